//! Writes a panel's spec from another driver's traffic.
//!
//! The vendor's flow is first written out in full, and mended until the simulator accepts it. Then each mend and each
//! sequence is taken out again if the comparison with the trace gets no worse, which leaves only what differs from the
//! controller's sequences. A result that lacks any of the vendor's values is an error.

mod chips;
mod draft;
mod flow;
mod glass;
mod notes;
mod search;
mod sequences;
mod window;

use std::collections::BTreeSet;

use image::RgbImage;
use inkgen_codegen::model::{Chips, Color, Colors, Controller, Mirror, Mode, Panel, Size};
use inkgen_sim::{
    Trace,
    playback::{Commands, Playback, Window, selector_of},
};

pub use self::chips::{Fit, fitting_chips};
use self::{flow::Vendor, glass::Glass, search::Search};
use crate::compare::{Rehearsal, picture};

/// How every imported file starts.
pub const FIRST_WORDS: &str = "# Imported from ";

/// The panel to write a spec for.
pub struct Request<'a> {
    /// Its name.
    pub name: &'a str,
    /// What to call the trace in the spec.
    pub source: &'a str,
    /// Its chip.
    pub controller: &'a Controller,
    /// Its size.
    pub size: Size,
    /// Its inks.
    pub colors: Colors,
    /// The modes to take from the trace. With none, all that it shows.
    pub modes: &'a [Mode],
    /// The picture that the driver showed last, pixel for pixel.
    pub picture: Option<&'a RgbImage>,
    /// Reads a spec's text.
    pub load: &'a dyn Fn(&str) -> Result<Panel, String>,
}

impl Request<'_> {
    fn wants(&self, mode: Mode) -> bool {
        self.modes.is_empty() || self.modes.contains(&mode)
    }
}

/// A spec, and what its comments say.
#[non_exhaustive]
pub struct Imported {
    /// The text of the file.
    pub yaml: String,
    /// The modes that it offers.
    pub modes: Vec<Mode>,
    /// What was mended, left out or not inferred, a sentence each.
    pub notes: Vec<String>,
    /// How many commands depart from the trace, each with an entry under `differences` to be reviewed.
    pub reasons: usize,
}

/// The panel with the controller's sequences alone.
///
/// # Errors
/// If the controller does not drive a panel of that size and those inks.
pub fn base_panel(request: &Request<'_>) -> Result<Panel, String> {
    if request.controller.pair.is_some() {
        let help = "write the steps with `inkgen decode --yaml`, and check them with `inkgen compare`";
        return Err(format!(
            "`{}` is a pair of chips, which cannot be imported\n  = help: {help}",
            request.controller.name
        ));
    }
    (request.load)(&draft::heading(request, &[Mode::Full], &Glass::default()))
}

/// The sets of inks that have every colour of `picture`, smallest first. Grays count as black and white.
pub fn colors_with(picture: &RgbImage) -> impl Iterator<Item = Colors> + use<> {
    let pixels: BTreeSet<_> = picture.pixels().map(|pixel| pixel.0).collect();
    let seen = pixels.into_iter().map(|pixel| picture::nearest(Color::ALL, pixel));
    let inks: BTreeSet<_> = seen.filter(|ink| !Color::GRAYS.contains(ink)).collect();
    Colors::ALL.iter().copied().filter(move |colors| inks.iter().all(|ink| colors.palette().contains(ink)))
}

/// Writes a spec that sends every voltage, waveform and setting that `trace` does.
///
/// # Errors
/// If no such spec is found, or the trace has no refresh, or does not suit the controller, the size or the picture.
pub fn import(request: &Request<'_>, trace: &Trace) -> Result<Imported, String> {
    let candidates = Glass::candidates(&base_panel(request)?, trace)?;
    if candidates.len() > 1 && request.picture.is_none() {
        return Err(format!(
            "its rows are longer than those of a panel of {}\n  = help: check `--size`; if it is right, `--picture` tells \
             which part of them the glass shows",
            request.size
        ));
    }
    let mut attempts = candidates.iter().map(|glass| import_as_pictured(glass, request, trace));
    let first = attempts.next().ok_or("the glass has no place in the picture")?;
    first.or_else(|cause| attempts.find_map(Result::ok).ok_or(cause))
}

/// Imports for the `assumed` glass, or for that glass turned as the picture shows.
fn import_as_pictured(assumed: &Glass, request: &Request<'_>, trace: &Trace) -> Result<Imported, String> {
    let (imported, panel) = import_for(assumed, request, trace)?;
    let Some(given) = request.picture else { return Ok(imported) };

    // The simulator needs a finished spec to tell what the vendor's waveforms and presets put on the glass.
    let (shown, given) = (Playback::of(&panel, trace)?.glass, picture::in_inks(&panel, given)?);
    let Some(difference) = picture::difference(&shown, &given) else { return Ok(imported) };
    let (corrected, help) = (
        assumed.corrected(&shown, &given),
        "give the last picture that the driver was given, \
        pixel for pixel, and check `--controller` and `--colors`; `inkgen replay` draws what a trace shows",
    );
    match import_for(&corrected, request, trace) {
        Ok((imported, panel)) if picture::difference(&Playback::of(&panel, trace)?.glass, &given).is_none() => {
            Ok(imported)
        }
        _ => Err(format!("{}, and no spec was found that sets it right\n  = help: {help}", difference.summary)),
    }
}

fn import_for(glass: &Glass, request: &Request<'_>, trace: &Trace) -> Result<(Imported, Panel), String> {
    let (mut base, registers) = base_panel_and_registers(glass.mirror, glass, request)?;
    // If the vendor never writes the register that selects what a refresh does, its power-on value is taken to suit the
    // glass.
    let selectors = request.controller.commands.iter().filter_map(selector_of);
    base.presets.extend(selectors.filter(|selector| trace.commands().all(|(opcode, _)| opcode != *selector)));
    let mut vendor = Vendor::read(request, glass, &Playback::of(&base, trace)?, &registers)?;
    if glass.is_redirected() {
        vendor.redirect(&base_panel_and_registers(glass.mirror_as_sent, glass, request)?.1);
    }
    let best = Search { request, trace, vendor: &vendor }.best()?;
    let mut notes = vendor.notes.clone();
    notes.extend(notes::about(&best.draft, &best.differences, request));
    let one_sided = best.panel.warnings.iter().filter_map(|warning| warning.one_sided_waveform());
    notes.extend(one_sided.map(|cause| format!("Kept, with a warning from `check`: {cause}.")));
    let (reasons, text) = notes::reasons(&base.controller, &best.differences);
    let yaml = format!("{}{}{text}", notes::comments(request.source, &notes), best.yaml);
    let modes = (request.load)(&yaml)?.modes;
    Ok((Imported { yaml, modes, notes, reasons }, best.panel))
}

/// The panel with the controller's sequences alone, and its registers at a full refresh.
fn base_panel_and_registers(
    mirror: Option<Mirror>,
    glass: &Glass,
    request: &Request<'_>,
) -> Result<(Panel, Commands), String> {
    // The controller's sequences assume the default first source, so they are simulated with that default.
    let usual = Glass { mirror, ..Glass::default() };
    let mut panel = (request.load)(&draft::heading(request, &[Mode::Full], &usual))?;
    // Only the registers matter here, so OTP may be taken to preset whatever those sequences leave out.
    let mut preset = panel.clone();
    preset.presets.extend(0..=u8::MAX);
    let update = Rehearsal::new(&preset).update(Mode::Full, Chips::Both, Window::whole(panel.size), false)?;
    panel.first_source = glass.first_source;
    Ok((panel, update.refresh.clone()))
}
