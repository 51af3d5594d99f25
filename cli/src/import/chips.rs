//! Which controllers' tables fit some traffic.

use std::{collections::BTreeSet, sync::Arc};

use inkgen_codegen::model::{CommandKind, Controller, FieldRole, Panel, Size};
use inkgen_sim::{
    Trace,
    audit::{departures, title},
    playback::{Playback, Snapshot},
};

/// How well one controller fits.
#[non_exhaustive]
pub struct Fit {
    /// The controller.
    pub controller: Arc<Controller>,
    /// How many of the trace's distinct commands its table allows.
    pub fitting: usize,
    /// How many there are.
    pub commands: usize,
    /// The first that it does not allow, and why.
    pub misfit: Option<String>,
    /// The largest picture that the trace shows on it, where the simulator can tell.
    pub picture: Option<Size>,
    /// The weighted sum of the misfits. An unknown opcode or a wrong length weighs more than a reserved code.
    faults: usize,
}

/// Those of `controllers` that allow most of the trace's commands and have room for `size`, best first.
pub fn fitting_chips(controllers: &[Arc<Controller>], trace: &Trace, size: Option<Size>) -> Vec<Fit> {
    let has_room = |chip: &&Arc<Controller>| {
        chip.pair.is_none() && size.is_none_or(|size| size.width <= chip.ram.width && size.height <= chip.ram.height)
    };
    let mut fits: Vec<_> = controllers.iter().filter(has_room).map(|chip| fit(chip, trace)).collect();
    fits.retain(|fit| fit.fitting * 2 > fit.commands);
    // Among chips that fit equally well, a panel's maker is likely to have chosen the smallest.
    let area = |size: Size| u32::from(size.width) * u32::from(size.height);
    fits.sort_by_key(|fit| (fit.faults, fit.picture.is_none(), area(fit.controller.ram)));
    fits
}

fn fit(chip: &Arc<Controller>, trace: &Trace) -> Fit {
    const SERIOUS_WEIGHT: usize = 3;
    let (mut seen, mut misfits) = (BTreeSet::new(), Vec::new());
    let ram_bits = usize::from(chip.ram.stride()) * usize::from(chip.ram.height);
    for (opcode, data) in trace.commands() {
        // Long data is taken for a picture and counts once for each length. Going by length, and not by the chip's
        // table, gives every chip the same total.
        let is_long = data.len() > 256;
        if !seen.insert((opcode, data.len(), (!is_long).then_some(data))) {
            continue;
        }
        let fault = match chip.command(opcode).map(|command| (command, command.kind)) {
            None => Some((SERIOUS_WEIGHT, "is not in its table".into())),
            Some((_, CommandKind::Read | CommandKind::ReadStream)) if data.is_empty() => None,
            Some((command, CommandKind::Read)) if data.len() <= command.layout.len() => None,
            Some((_, CommandKind::ReadStream)) => None,
            Some((_, CommandKind::Pixels { bits })) => (data.len() * 8 > ram_bits * usize::from(bits))
                .then(|| (SERIOUS_WEIGHT * SERIOUS_WEIGHT, "has more pixels than its RAM".into())),
            Some((command, _)) => departures(command, data).into_iter().next().map(|why| {
                let has_length = (command.layout.required..=command.layout.len()).contains(&data.len());
                (if has_length { 1 } else { SERIOUS_WEIGHT }, why)
            }),
        };
        misfits.extend(fault.map(|(weight, why)| (weight, format!("{}: {why}", title(chip, opcode)))));
    }
    let stand_in = Panel::stand_in(Arc::clone(chip));
    let fits_ram = |size: &Size| (1..=chip.ram.stride()).contains(&size.width) && size.height <= chip.ram.height;
    let snapshots = Playback::of(&stand_in, trace).map_or(Vec::new(), |playback| playback.snapshots);
    // A picture's size is known only if the host sets a width, or the picture fills the chip's default window.
    let gives_width = |opcode: &u8| {
        chip.command(*opcode).is_some_and(|it| {
            [FieldRole::Width, FieldRole::XEnd].into_iter().any(|role| it.layout.field_for(role).is_some())
        })
    };
    let is_sized = |it: &&Snapshot| it.planes.wrong_length.is_none() || it.registers.keys().any(gives_width);
    Fit {
        controller: Arc::clone(chip),
        fitting: seen.len() - misfits.len(),
        commands: seen.len(),
        faults: misfits.iter().map(|misfit| misfit.0).sum(),
        misfit: misfits.into_iter().next().map(|misfit| misfit.1),
        picture: snapshots
            .iter()
            .filter(is_sized)
            .filter_map(|snapshot| snapshot.planes.written)
            .filter(fits_ram)
            .max_by_key(|size| (size.width, size.height)),
    }
}
