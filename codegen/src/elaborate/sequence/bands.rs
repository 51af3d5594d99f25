//! The optional sequences that go round each band of a picture.
//!
//! They came after specs that do not allow for them, so where they do not fit, a panel simply has none.

use super::{Definitions, steps::Expander};
use crate::{
    elaborate::Chip,
    model::{CommandKind, Controller, Entry, Panel, Step},
    report::Report,
    walk::{self, Action, Placed, Sequence},
};

pub(super) fn expand<'a>(panel: &Panel, chip: &Chip<'_>, definitions: &Definitions<'a>) -> Vec<Sequence<'a>> {
    if !definitions.offers(Entry::BeforeBand.word()) {
        return Vec::new();
    }
    let (mut bands, mut mistakes) = (Vec::new(), Report::default());
    for entry in [Entry::BeforeBand, Entry::AfterBand].into_iter().filter(|entry| definitions.offers(entry.word())) {
        let Some((name, _)) = definitions.sequence(entry.word()) else { continue };
        let steps = Expander::new(panel, &chip.broken, definitions, Some(entry), &mut mistakes).run(name);
        bands.push(Sequence { entry, name, steps });
    }
    let are_plain = bands.iter().flat_map(|band| walk::all(&band.steps)).all(|placed| is_plain(placed, &chip.model));
    if are_plain && mistakes.mark() == 0 { bands } else { Vec::new() }
}

fn is_plain(placed: &Placed, controller: &Controller) -> bool {
    match placed.action {
        Action::If(..) => true,
        Action::Step(Step::Command { opcode, .. }) => controller.command(opcode).is_some_and(|command| {
            command.kind == CommandKind::Write && !command.busy && !command.otp && command.effects.is_empty()
        }),
        _ => false,
    }
}
