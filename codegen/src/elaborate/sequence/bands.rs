//! The optional sequences that go round each band of a picture.
//!
//! They came after specs that do not allow for them, so where they do not fit, a panel simply has none.

use super::{Built, Definitions, steps::Expander};
use crate::{
    elaborate::Chip,
    model::{CommandKind, Controller, Entry, Panel, Step},
    report::Report,
    walk::{self, Action, Placed, Sequence},
};

pub(super) fn add<'a>(built: &mut Built<'a>, panel: &Panel, chip: &Chip<'_>, definitions: &Definitions<'a>) {
    if !definitions.offers(Entry::BeforeBand.word()) {
        return;
    }
    let (mut bands, mut parts, mut mistakes) = (Vec::new(), Vec::new(), Report::default());
    for entry in [Entry::BeforeBand, Entry::AfterBand].into_iter().filter(|entry| definitions.offers(entry.word())) {
        let Some((name, _)) = definitions.sequence(entry.word()) else { continue };
        let mut expander = Expander::new(panel, &chip.broken, definitions, Some(entry), &mut mistakes);
        bands.push(Sequence { entry, name, steps: expander.run(name) });
        parts.push((entry, expander.visited));
    }
    let are_plain = bands.iter().flat_map(|band| walk::all(&band.steps)).all(|placed| is_plain(placed, &chip.model));
    if are_plain && mistakes.mark() == 0 {
        built.bands = bands;
        built.parts.extend(parts);
    }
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
