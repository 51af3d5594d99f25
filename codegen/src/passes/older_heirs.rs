//! Keeps a user's panel loading after a release changes the built-in panel that it extends. The release may add a mode,
//! or a controller that has the same name as one of the user's.

use super::{lookup::Lookup, panel_on_chip};
use crate::{
    elaborate::{Chip, panel::missing},
    inherit::Lineage,
    model::{Mode, Panel},
    read::{Text, shape::items},
    report::{Mistake, Report},
};

/// A panel on one chip, and what was found in it.
struct Attempt {
    panel: Option<Panel>,
    report: Report,
}

impl Attempt {
    fn is_sound(&self) -> bool {
        self.panel.is_some() && self.report.mark() == 0
    }
}

pub(super) fn open<'a>(
    name: &Text,
    lineage: &Lineage<'a>,
    lookup: &mut Lookup<'a>,
    report: &mut Report,
) -> Option<Panel> {
    let chip_name = lineage.specs.iter().find_map(|raw| raw.controller.as_ref());
    if chip_name.is_none() && !lineage.is_damaged() {
        report.push(missing("controller", name));
    }
    let chip = chip_name.and_then(|chip_name| lookup.chip(chip_name, report));
    let mut attempt = with_working_modes(name, lineage, chip.as_deref(), report);
    let is_shadowed =
        |chip_name: &&Text| lineage.is_builtin(chip_name.span) && lookup.own.controller(chip_name).is_some();
    if let Some((chip_name, parent)) = chip_name.filter(is_shadowed).zip(lineage.heir().extends.as_ref()) {
        // The user's controller takes the place of the built-in one where it can.
        let mut cause =
            format!("`{name}` runs on your `{chip_name}`, and not on the built-in one that its parent was written for");
        if !attempt.is_sound() {
            let builtin = lookup.builtin_chip(chip_name, report);
            let on_builtin = with_working_modes(name, lineage, builtin.as_deref(), report);
            if on_builtin.is_sound() {
                attempt = on_builtin;
                cause = format!("`{name}` runs on the built-in `{chip_name}`, as yours lacks what its parent needs");
            }
        }
        let help = format!("rename your controller, or write `controller: {chip_name}` in this panel to choose yours");
        report.warn(parent.span.error(cause).help(help));
    }
    report.absorb(attempt.report);
    attempt.panel
}

/// Builds the panel. If modes from a built-in ancestor have mistakes and the panel is sound without them, they are left
/// out with a warning.
fn with_working_modes(name: &Text, lineage: &Lineage<'_>, chip: Option<&Chip<'_>>, report: &Report) -> Attempt {
    let without = |left_out: &[Mode]| {
        let mut report = report.scratch();
        Attempt { panel: panel_on_chip(name, lineage, chip, left_out, &mut report), report }
    };
    let whole = without(&[]);
    let broken: Vec<_> =
        inherited_modes(lineage).filter_map(|mode| Some((mode, fault_of(mode, &whole.report)?))).collect();
    let Some(parent) = lineage.heir().extends.as_ref().filter(|_| !broken.is_empty()) else { return whole };
    let mut reduced = without(&broken.iter().map(|(mode, _)| *mode).collect::<Vec<_>>());
    if !reduced.is_sound() {
        return whole;
    }
    for (mode, mistake) in broken {
        let cause = format!("the `{mode}` mode of `{parent}` does not work on this panel, so it is left out");
        reduced.report.warn(parent.span.error(cause).because(mistake).help("give this panel its own list of `modes`"));
    }
    reduced
}

fn fault_of(mode: Mode, report: &Report) -> Option<Mistake> {
    // Only `partial` can change the sequences that all modes share, through `offers_partial`. So a mistake in those
    // sequences may be due to it.
    let elsewhere = report.first_mistake_in(None).filter(|_| mode == Mode::Partial);
    report.first_mistake_in(Some(mode)).or(elsewhere).cloned()
}

/// The optional modes, if a built-in ancestor lists them.
fn inherited_modes(lineage: &Lineage<'_>) -> impl Iterator<Item = Mode> {
    let listed = lineage.specs.iter().find(|raw| raw.modes.is_some()).map_or(&[][..], |raw| items(&raw.modes));
    listed.iter().filter(|word| word.value != Mode::Full && lineage.is_builtin(word.span)).map(|word| word.value)
}
