//! Encodes sequences for a panel.

mod arguments;
mod book;
mod expression;
mod placed;
mod safety;
mod steps;

use std::collections::HashSet;

pub(super) use arguments::ARGUMENT_WORDS;
use book::Book;
use placed::Placed;
use steps::Encoder;
pub(super) use steps::STEP_WORDS;

use super::{controller::Chip, panel::Lineage};
use crate::{
    model::{Colors, Entry, Facts, Mirror, Mode, Panel, Step, Verified, Word},
    read::{
        Node, Text,
        shape::{Keyword, items},
    },
    report::{Mistake, Report, closest},
};

const REQUIRED: [Entry; 4] = [Entry::Wake, Entry::Full, Entry::PowerOff, Entry::Sleep];

pub(crate) fn loose_steps(panel: &Panel, steps: &Node, report: &mut Report) -> Vec<Step> {
    let book = Book::default();
    placed::lower(Encoder::new(panel, &[], &book, None, report).list(steps))
}

/// Checks a controller's own sequences, on stand-in panels that between them take each build-time branch.
pub(super) fn check_controller(chip: &Chip<'_>, report: &mut Report) {
    let book = Book::new(chip, &[], report);
    let mut visited = HashSet::new();
    for colors in &chip.colors {
        let mut panel = stand_in(chip, *colors);
        if *colors == Colors::BlackWhite {
            let mut full_featured = Panel { modes: Mode::ALL.to_vec(), mirror: Some(Mirror::Xy), ..panel.clone() };
            visited.extend(encode(&mut full_featured, chip, &book, report));
        }
        visited.extend(encode(&mut panel, chip, &book, report));
    }
    if let Some(colors) = chip.colors.last() {
        let names = items(&chip.raw.sequences).iter().map(|(name, _)| name);
        check_unvisited(names, &visited, &stand_in(chip, *colors), chip, &book, report);
    }
    for (name, _) in items(&chip.raw.sequences).iter().filter(|(name, _)| !book.is_used(name)) {
        if let Some(entry) = closest(name, Entry::words().filter(|entry| book.sequence(entry).is_none())) {
            report.push(
                name.span.error(format!("nothing runs sequence `{name}`")).help(format!("did you mean `{entry}`?")),
            );
        }
    }
}

pub(super) fn check_panel(panel: &mut Panel, name: &Text, lineage: &Lineage<'_>, chip: &Chip<'_>, report: &mut Report) {
    let mut book = Book::new(chip, &lineage.0, report);
    book.place_settings(panel, chip);
    let own = items(&lineage.0[0].sequences).iter().map(|(name, _)| name);
    let mut is_sound = !lineage.is_damaged() && !chip.raw.damaged;
    for own in own.clone() {
        if !book.is_used(own) && is_sound {
            let known = book.names().filter(|name| *name != &**own).chain(Entry::words());
            report.push(own.span.unknown(format!("nothing runs sequence `{own}`"), own, known));
            is_sound = false;
        } else if Mode::from_word(own).is_some_and(|mode| !panel.modes.contains(&mode)) && book.offers(own) && is_sound
        {
            report.push(
                own.span
                    .error(format!("the panel's `modes` do not list `{own}`"))
                    .help("list it, or remove this sequence"),
            );
        }
    }
    if is_sound {
        check_complete(name, lineage, chip, &book, report);
    }
    if let Some(word) = lineage.get(|raw| &raw.mirror)
        && report.ok(check_mirror(word, panel, lineage, &book)).is_none()
    {
        panel.mirror = None;
    }
    let visited = encode(panel, chip, &book, report);
    check_unvisited(own, &visited, panel, chip, &book, report);
}

fn check_complete(name: &Text, lineage: &Lineage<'_>, chip: &Chip<'_>, book: &Book<'_>, report: &mut Report) {
    let modes = lineage.get(|raw| &raw.modes).into_iter().flatten().filter(|word| word.value != Mode::Full);
    let restore =
        modes.clone().filter(|word| word.value == Mode::Partial).map(|word| (word.span, Entry::Restore.word()));
    let needed =
        REQUIRED.iter().map(|entry| (name.span, entry.word())).chain(modes.map(|word| (word.span, word.value.word())));
    for (span, entry) in needed.chain(restore).filter(|(_, entry)| !book.offers(entry)) {
        let cause = format!("neither this panel nor controller `{}` has a `{entry}` sequence", chip.model.name);
        report.push(span.error(cause).help("add it under `sequences`"));
    }
}

fn check_mirror(word: &Keyword<Mirror>, panel: &Panel, lineage: &Lineage<'_>, book: &Book<'_>) -> Result<(), Mistake> {
    // Rows are padded at their end, so a mirrored one would start with its padding.
    if word.value != Mirror::Y && panel.size.width != panel.size.stride() {
        return Err(word.span.error("a panel that is mirrored in X needs a width that is a multiple of 8"));
    }
    let has_own_steps = lineage.0.iter().any(|raw| raw.settings.is_some() || raw.sequences.is_some());
    let axes = [("mirror_x", Mirror::Y), ("mirror_y", Mirror::X)];
    match axes.iter().find(|(condition, other)| word.value != *other && !book.tested.contains(condition)) {
        Some((condition, _)) if !has_own_steps && !book.is_damaged => {
            let cause = format!("the sequences of `{}` do not test `{condition}`", panel.controller.name);
            Err(word.span.error(cause).help("undo the mirroring under `settings` or `sequences`"))
        }
        _ => Ok(()),
    }
}

fn is_wanted(entry: Entry, panel: &Panel) -> bool {
    let offers = |mode| panel.modes.contains(&mode);
    match entry {
        _ if entry.is_custom() && panel.colors != Colors::BlackWhite => false,
        Entry::Fast => offers(Mode::Fast),
        Entry::Gray => offers(Mode::Gray),
        Entry::Partial | Entry::Restore | Entry::CustomPartial => offers(Mode::Partial),
        _ => true,
    }
}

/// Fills in the panel's sequences, and gives the names of all that they ran.
fn encode(panel: &mut Panel, chip: &Chip<'_>, book: &Book<'_>, report: &mut Report) -> HashSet<String> {
    let mut visited = HashSet::new();
    let mut encoded: Vec<(Entry, &Text, Vec<Placed>)> = Vec::new();
    let mut temperatures = None;
    for entry in Entry::ALL.iter().filter(|entry| is_wanted(**entry, panel) && book.offers(entry.word())) {
        let Some((name, _)) = book.sequence(entry.word()) else { continue };
        let mut encoder = Encoder::new(panel, &chip.broken, book, Some(*entry), report);
        encoder.temperatures = temperatures;
        encoded.push((*entry, name, encoder.run(name)));
        temperatures = encoder.temperatures;
        visited.extend(encoder.visited);
    }
    let wake = encoded.iter().find(|(entry, ..)| *entry == Entry::Wake).map_or(&[][..], |(.., steps)| steps);
    for (entry, name, steps) in &encoded {
        safety::check(*entry, name, steps, wake, &chip.model, report);
    }
    panel.supplied_temperature = temperatures;
    panel.sequences = encoded.into_iter().map(|(entry, _, steps)| (entry, placed::lower(steps))).collect();
    visited
}

/// Parts that nothing ran are still checked for wrong commands and values.
fn check_unvisited<'a>(
    names: impl Iterator<Item = &'a Text>,
    visited: &HashSet<String>,
    panel: &Panel,
    chip: &Chip<'_>,
    book: &Book<'_>,
    report: &mut Report,
) {
    for name in names.filter(|name| !visited.contains(&name.value)) {
        Encoder::new(panel, &chip.broken, book, None, report).run(name);
    }
}

fn stand_in(chip: &Chip<'_>, colors: Colors) -> Panel {
    Panel {
        name: String::new(),
        rust_name: String::new(),
        doc: String::new(),
        aliases: Vec::new(),
        extends: None,
        controller: chip.model.clone(),
        size: chip.model.ram,
        colors,
        modes: vec![Mode::Full],
        mirror: None,
        facts: Facts::default(),
        sources: Vec::new(),
        errata: Vec::new(),
        verified: Verified::Datasheet,
        proven_by: None,
        evidence: Default::default(),
        differences: Vec::new(),
        refresh_timeout: chip.refresh_timeout,
        busy_times: chip.busy_times,
        busy_poll: None,
        supplied_temperature: None,
        sequences: Default::default(),
    }
}
