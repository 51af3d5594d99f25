//! What a controller's page says about related chips.

use super::{command_link, controller::hardware, controller_link, hex, listed, part_number};
use crate::{
    model::{Command, Controller, Coverage},
    reference::{
        document::{Anchor, Block, Fold, Narrow, Place, Text, Tone, prose, table, text},
        kin::{Comparison, extends},
    },
};

/// A fold for each comparison. The first, which the marks on commands go by, is open.
pub fn comparisons<'a>(chip: &'a Controller, kin: &[Comparison<'a>]) -> Vec<Block<'a>> {
    let Some(nearest) = kin.first() else { return Vec::new() };
    let key = text![
        "Commands are matched by opcode, and their fields by name. On this page, ",
        Text::Badge(Tone::Info, "New"),
        " and ",
        Text::Badge(Tone::Info, "Changed"),
        " mark a command beside the ",
        controller_link(nearest.other),
        ".",
    ];
    let folds = kin.iter().enumerate().map(|(index, comparison)| {
        let Comparison { other, added, changed, lacking } = comparison;
        let relation = match (extends(chip, other), extends(other, chip)) {
            (true, _) => ", which it extends",
            (_, true) => ", which extends it",
            _ => "",
        };
        let (name, added, changed, lacking) = (part_number(&other.name), added.len(), changed.len(), lacking.len());
        Block::Folded(Fold {
            summary: format!("Beside the {name}{relation}: adds {added}, changes {changed}, lacks {lacking}"),
            anchor: Some(Anchor::Beside(&other.name)),
            is_open: index == 0,
            body: differences(chip, comparison),
        })
    });
    [Block::Paragraph(key)].into_iter().chain(folds).collect()
}

fn differences<'a>(chip: &'a Controller, comparison: &Comparison<'a>) -> Vec<Block<'a>> {
    let other = comparison.other;
    let name = part_number(&other.name);
    let back = Place::Controller(&other.name).at(Anchor::Beside(&chip.name));
    let mut intro = vec![Text::from(format!("The same from the {name}'s side")).link(back), ".".into()];
    if [chip, other].iter().any(|chip| chip.coverage == Coverage::Drivers) {
        intro.push(" A table that is made from drivers may lack what its chip has.".into());
    }
    let facts = hardware(chip).into_iter().zip(hardware(other)).filter_map(|((label, own), (_, theirs))| {
        let (own, theirs) = own.zip(theirs).filter(|(own, theirs)| own != theirs)?;
        Some((label, text![own, Text::from(format!(" ({name}: {theirs})")).muted()]))
    });
    let facts: Vec<_> = facts.collect();

    let row = |verb: &str, owner: &'a Controller, command: &'a Command, detail| {
        vec![verb.into(), hex(command.opcode), command_link(owner, command), detail]
    };
    let purpose = |command| super::command::first_sentence(command).muted();
    let added = comparison.added.iter().map(|command| row("Adds", chip, command, purpose(command)));
    let changed = comparison.changed.iter().map(|(command, changes)| {
        row("Changes", chip, command, text![sentence(changes), " ", counterpart(other, command)])
    });
    let lacking = comparison.lacking.iter().map(|command| row("Lacks", other, command, purpose(command)));
    let rows: Vec<_> = added.chain(changed).chain(lacking).collect();

    let mut blocks = vec![Block::Paragraph(Text::Run(intro))];
    blocks.extend((!facts.is_empty()).then_some(Block::Facts(facts)));
    blocks.extend((!rows.is_empty()).then(|| table(Narrow::Lines, &["This chip", "Opcode", "Command", "How"], rows)));
    blocks
}

fn sentence<'a>(changes: &[String]) -> Text<'a> {
    prose(&(changes.join("; ") + "."))
}

/// A link to the command with the same opcode on `other`.
fn counterpart<'a>(other: &'a Controller, command: &Command) -> Text<'a> {
    Text::from(part_number(&other.name)).link(Place::Controller(&other.name).at(Anchor::Opcode(command.opcode)))
}

pub fn badge<'a>(command: &Command, kin: &[Comparison<'_>]) -> Option<Text<'a>> {
    let nearest = kin.first()?;
    let label = if nearest.adds(command) { "New" } else { nearest.changes(command).map(|_| "Changed")? };
    Some(Text::Badge(Tone::Info, label))
}

pub fn note<'a>(command: &Command, kin: &[Comparison<'a>]) -> Option<Block<'a>> {
    let nearest = kin.first()?;
    Some(if nearest.adds(command) {
        Block::Note(Tone::Info, "New", text!["The ", controller_link(nearest.other), " lacks it."])
    } else {
        let changes = sentence(nearest.changes(command)?);
        Block::Note(Tone::Info, "Changed", text!["Beside the ", counterpart(nearest.other, command), ": ", changes])
    })
}

pub fn differs_on<'a>(command: &Command, kin: &[Comparison<'a>]) -> Option<Text<'a>> {
    listed(kin.iter().filter(|it| it.changes(command).is_some()).map(|it| counterpart(it.other, command)))
}

pub fn not_on<'a>(command: &Command, kin: &[Comparison<'a>]) -> Option<Text<'a>> {
    listed(kin.iter().filter(|it| it.adds(command)).map(|it| controller_link(it.other)))
}
