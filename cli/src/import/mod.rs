//! Writes a panel's spec from another driver's traffic.
//!
//! The vendor's flow is first written out in full, and mended until the simulator accepts it. Then each mend and each
//! sequence is taken out again if the comparison with the trace gets no worse, which leaves only what differs from the
//! controller's sequences.

mod chips;
mod draft;
mod flow;
mod notes;
mod sequences;
mod window;

use inkgen_codegen::model::{Chips, Colors, Controller, Mode, Panel, Size};
use inkgen_sim::{
    Trace,
    playback::{Playback, Window},
};

pub use self::chips::{Fit, fitting_chips};
use self::{
    draft::{Choice, Draft, Part},
    flow::Vendor,
};
use crate::{
    check_modes,
    compare::{Comparer, Difference, Rehearsal},
};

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
    /// Reads a spec's text.
    pub load: &'a dyn Fn(&str) -> Result<Panel, String>,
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
    /// How many commands have a reason under `differences`.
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
    (request.load)(&draft::heading(request, &[Mode::Full], None))
}

/// Writes a spec that sends what `trace` does.
///
/// # Errors
/// If the trace has no refresh, or does not suit the controller or the size.
pub fn import(request: &Request<'_>, trace: &Trace) -> Result<Imported, String> {
    let unmirrored = base_panel(request)?;
    let mirror = flow::mirror(&Playback::of(&unmirrored, trace)?)?;
    let base = (request.load)(&draft::heading(request, &[Mode::Full], mirror))?;
    let base_update = Rehearsal::new(&base).update(Mode::Full, Chips::Both, Window::whole(base.size), false)?;
    let vendor = Vendor::read(&Playback::of(&base, trace)?, &base_update.refresh)?;

    let best = Search { request, trace, vendor: &vendor }.best()?;
    let mut notes = vendor.notes.clone();
    notes.extend(notes::about(&best.draft, &best.failure));
    let (reasons, text) = notes::reasons(&base.controller, &best.differences);
    let yaml = format!("{}{}{text}", notes::comments(request.source, &notes), best.yaml);
    let finished = (request.load)(&yaml)?;
    let comparison = Comparer::new(&finished).trace(trace, None, None)?;
    if let Some(difference) = comparison.unexplained().next() {
        return Err(format!("no spec could be found that matches it: {}", difference.summary));
    }
    Ok(Imported { yaml, modes: finished.modes, notes, reasons })
}

/// A draft that the simulator accepts.
struct Tried<'a> {
    draft: Draft<'a>,
    yaml: String,
    differences: Vec<Difference>,
    /// Why the vendor's flow could not be taken as it is.
    failure: Option<String>,
}

struct Search<'a> {
    request: &'a Request<'a>,
    trace: &'a Trace,
    vendor: &'a Vendor<'a>,
}

impl<'a> Search<'a> {
    fn best(&self) -> Result<Tried<'a>, String> {
        let modes = self.vendor.modes();
        if let Ok(exact) = self.attempt(Draft::inherited(self.vendor, modes.clone()), 0) {
            return Ok(exact);
        }
        if let Ok(faithful) = self.attempt(Draft::faithful(self.vendor, modes.clone()), usize::MAX) {
            return Ok(self.shortened(faithful));
        }
        // A mode that fails even when mended is not offered. The set-up is that of the first, which must stay.
        let first = self.vendor.flows.first().map_or(Mode::Full, |flow| flow.mode);
        let optional: Vec<_> = modes.iter().rev().copied().filter(|mode| ![Mode::Full, first].contains(mode)).collect();
        let mut omissions = vec![&optional[..0]];
        omissions.extend(optional.chunks(1).chain((optional.len() > 1).then_some(&optional[..])));
        let mut failure = None;
        for omitted in omissions {
            let offered = modes.iter().copied().filter(|mode| !omitted.contains(mode)).collect();
            match self.attempt(Draft::mended(self.vendor, offered), usize::MAX) {
                Ok(mended) => return Ok(Tried { failure, ..self.shortened(mended) }),
                Err(cause) => failure = failure.or(Some(cause)),
            }
        }
        Ok(Tried { failure, ..self.attempt(Draft::factory(self.vendor), usize::MAX)? })
    }

    /// Changes one choice at a time, and keeps each change that adds no difference.
    fn shortened(&self, mut best: Tried<'a>) -> Tried<'a> {
        let mends = best.draft.choices.iter().copied().filter(|choice| !matches!(choice, Choice::Own(_)));
        let modes = best.draft.modes.iter().map(|mode| Part::Update(*mode));
        let parts =
            [Part::PowerOff, Part::Sleep, Part::Restore, Part::Window].into_iter().chain(modes).chain([Part::Init]);
        for choice in mends.chain(parts.map(Choice::Own)).collect::<Vec<_>>() {
            let is_addition = !best.draft.has(choice);
            let Some(most) = best.differences.len().checked_sub(is_addition.into()) else { continue };
            let draft = best.draft.toggled(choice);
            if draft.yaml(self.request) == best.yaml {
                best.draft = if is_addition { best.draft } else { draft };
            } else if let Ok(tried) = self.attempt(draft, most) {
                best = tried;
            }
        }
        best
    }

    /// Tries a draft, which may have no warning and at `most` so many differences.
    fn attempt(&self, draft: Draft<'a>, most: usize) -> Result<Tried<'a>, String> {
        let yaml = draft.yaml(self.request);
        let panel = (self.request.load)(&yaml)?;
        let comparison = Comparer::new(&panel).trace(self.trace, None, None)?;
        let mut differences: Vec<Difference> = Vec::new();
        for difference in comparison.differences() {
            if !differences.contains(difference) {
                differences.push(difference.clone());
            }
        }
        if differences.len() > most {
            return Err("it differs more".into());
        }
        let warning = panel.warnings.first().cloned().or_else(|| check_modes(&panel).warnings.into_iter().next());
        warning.map(|warning| warning.to_string()).map_or(Ok(Tried { draft, yaml, differences, failure: None }), Err)
    }
}
