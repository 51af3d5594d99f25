//! Encodes sequences for a panel.

mod arguments;
mod book;
mod conditions;
mod conduct;
mod expression;
mod placed;
mod runs;
mod safety;
mod settings_hold;
mod steps;
mod values_used;

use std::collections::{BTreeSet, HashSet};

pub(super) use arguments::ARGUMENT_WORDS;
use book::Book;
use placed::Encoded;
use steps::Encoder;
pub(super) use steps::STEP_WORDS;

use super::{controller::Chip, lineage::Lineage, quantity::prose};
use crate::{
    model::{Colors, EffectKind, Entry, Mirror, Mode, Panel, Setting, Step, Waveform, Word},
    read::{
        Node, Text,
        shape::{Keyword, items},
    },
    report::{Mistake, Report, closest},
};

const REQUIRED: [Entry; 4] = [Entry::Wake, Entry::Full, Entry::PowerOff, Entry::Sleep];

pub(crate) fn loose_steps(panel: &Panel, steps: &Node, report: &mut Report) -> Vec<Step> {
    let book = Book::default();
    placed::lower(Encoder::new(panel, &[], &book, None, report).list(steps), panel)
}

/// Checks a controller's own sequences, on stand-in panels that between them take each build-time branch.
pub(super) fn check_controller(chip: &Chip<'_>, report: &mut Report) {
    let book = Book::new(chip, &[], report);
    let own = items(&chip.raw.sequences).iter().map(|(name, _)| name).filter(|name| book.is_own(name.span));
    let mut visited = HashSet::new();
    for colors in &chip.colors {
        let mut panel = stand_in(chip, *colors);
        if *colors == Colors::BlackWhite {
            let mut full_featured = Panel { modes: Mode::ALL.to_vec(), mirror: Some(Mirror::Xy), ..panel.clone() };
            visited.extend(encode(&mut full_featured, chip, &book, &[], report));
        }
        visited.extend(encode(&mut panel, chip, &book, &[], report));
    }
    if let Some(colors) = chip.colors.last() {
        let panel = stand_in(chip, *colors);
        check_unvisited(own.clone(), &visited, &panel, chip, &book, report);
        for (name, _) in book.waveforms.values().filter(|(name, _)| book.is_own(name.span)) {
            Encoder::new(&panel, &chip.broken, &book, None, report).waveform(name);
        }
    }
    for name in own.filter(|name| !book.is_used(name)) {
        if let Some(entry) = closest(name, Entry::words().filter(|entry| book.sequence(entry).is_none())) {
            report.push(
                name.span.error(format!("nothing runs sequence `{name}`")).help(format!("did you mean `{entry}`?")),
            );
        }
    }
}

pub(super) fn check_panel(panel: &mut Panel, name: &Text, lineage: &Lineage<'_>, chip: &Chip<'_>, report: &mut Report) {
    let mut book = Book::new(chip, &lineage.panels, report);
    book.place_settings(panel, chip);
    let own = items(&lineage.panels[0].sequences).iter().map(|(name, _)| name);
    let mut is_sound = !book.is_damaged;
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
        check_complete(name, panel, lineage, chip, &book, report);
    }
    if let Some(word) = lineage.get(|raw| &raw.mirror)
        && report.ok(check_mirror(word, panel, lineage, &book)).is_none()
    {
        panel.mirror = None;
    }
    let lacking = lineage.get(|raw| &raw.needs_waveform).into_iter().flatten();
    let modes = lineage.get(|raw| &raw.modes).into_iter().flatten();
    let not_in_otp: Vec<_> =
        lacking.map(|lacking| modes.clone().find(|mode| mode.value == lacking.value).unwrap_or(lacking)).collect();
    let visited = encode(panel, chip, &book, &not_in_otp, report);
    check_unvisited(own, &visited, panel, chip, &book, report);
    for (name, _) in items(&lineage.panels[0].waveforms)
        .iter()
        .filter(|(name, _)| panel.waveforms.iter().all(|sent| sent.name != name.value))
    {
        Encoder::new(panel, &chip.broken, &book, None, report).waveform(name);
        let help = format!("send it with `- waveform: {name}`, in a mode that the panel lists");
        report.warn(name.span.error(format!("no sequence sends waveform `{name}`")).help(help));
    }
    let settings = book
        .settings
        .iter()
        .map(|setting| Setting { opcode: setting.command.opcode, place: report.place(setting.name.span) });
    panel.settings = settings.collect();
}

fn check_complete(
    name: &Text,
    panel: &Panel,
    lineage: &Lineage<'_>,
    chip: &Chip<'_>,
    book: &Book<'_>,
    report: &mut Report,
) {
    let listed = lineage.get(|raw| &raw.modes).into_iter().flatten();
    let modes = listed.filter(|word| word.value != Mode::Full && panel.modes.contains(&word.value));
    // An empty `restore` says that the chip cannot be given the previous picture.
    let lacks_restore = book.sequence(Entry::Restore.word()).is_none();
    let partial = modes.clone().filter(|word| word.value == Mode::Partial && lacks_restore);
    let restore = partial.map(|word| (word.span, Entry::Restore.word()));
    let needed =
        REQUIRED.iter().map(|entry| (name.span, entry.word())).chain(modes.map(|word| (word.span, word.value.word())));
    for (span, entry) in needed.chain(restore).filter(|(_, entry)| !book.offers(entry)) {
        let cause = format!("neither this panel nor controller `{}` has a `{entry}` sequence", chip.model.name);
        report.push(span.error(cause).help("add it under `sequences`"));
    }
}

fn check_mirror(word: &Keyword<Mirror>, panel: &Panel, lineage: &Lineage<'_>, book: &Book<'_>) -> Result<(), Mistake> {
    if word.value != Mirror::Y && panel.controller.pair.is_some() {
        return Err(word.span.error("a panel on a pair of chips cannot be mirrored in X"));
    }
    // Rows are padded at their end, so a mirrored one would start with its padding.
    if word.value != Mirror::Y && panel.size.width != panel.size.stride() {
        return Err(word.span.error("a panel that is mirrored in X needs a width that is a multiple of 8"));
    }
    let has_own_steps = lineage.panels.iter().any(|raw| raw.settings.is_some() || raw.sequences.is_some());
    let axes = [("mirror_x", Mirror::Y), ("mirror_y", Mirror::X)];
    match axes.iter().find(|(condition, other)| word.value != *other && !book.mentioned.contains(condition)) {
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
fn encode(
    panel: &mut Panel,
    chip: &Chip<'_>,
    book: &Book<'_>,
    not_in_otp: &[&Keyword<Mode>],
    report: &mut Report,
) -> HashSet<String> {
    let (mut visited, mut waveforms) = (HashSet::new(), BTreeSet::new());
    let mut encoded = Vec::new();
    let mut temperatures = None;
    for &entry in Entry::ALL.iter().filter(|entry| is_wanted(**entry, panel) && book.offers(entry.word())) {
        let Some((name, _)) = book.sequence(entry.word()) else { continue };
        let mut encoder = Encoder::new(panel, &chip.broken, book, Some(entry), report);
        encoder.temperatures = temperatures;
        encoded.push(Encoded { entry, name, steps: encoder.run(name) });
        temperatures = encoder.temperatures;
        visited.extend(encoder.visited);
        waveforms.extend(encoder.waveforms);
    }
    settings_hold::enforce(&mut encoded, book, &chip.model, report);
    let wake = encoded.iter().find(|own| own.entry == Entry::Wake).map_or(&[][..], |own| &own.steps);
    for Encoded { entry, name, steps } in &encoded {
        safety::check(*entry, name, steps, wake, &chip.model, report);
    }
    let runs = runs::of(&encoded, &chip.model);
    conduct::check(&encoded, &runs, chip, report);
    conduct::waveforms_are_sent(not_in_otp, &runs, report);
    values_used::check(&runs, book, report);

    let round_sleep = runs.iter().filter(|run| matches!(run.entry, Entry::Sleep | Entry::ResetByCommand | Entry::Wake));
    let loses_ram = round_sleep.flat_map(|run| &run.steps).any(|played| played.does(EffectKind::LoseRam));
    panel.sleep_keeps_ram = chip.model.sleep_keeps_ram && !loses_ram;
    panel.supplied_temperature = temperatures;
    panel.waveforms = waveforms.into_iter().filter_map(|name| credit(name, book)).collect();
    encoded.iter().for_each(|own| note_places(panel, own, book, report));
    panel.sequences = encoded.into_iter().map(|own| (own.entry, placed::lower(own.steps, panel))).collect();
    visited
}

fn credit(name: String, book: &Book<'_>) -> Option<Waveform> {
    let raw = book.waveforms.get(&*name)?.1?;
    let doc = raw.doc.as_ref().map(prose).unwrap_or_default();
    Some(Waveform { name, doc, source: prose(raw.source.as_ref()?), license: prose(raw.license.as_ref()?) })
}

fn note_places(panel: &mut Panel, sequence: &Encoded<'_>, book: &Book<'_>, report: &Report) {
    let steps = placed::all(&sequence.steps).into_iter().map(|placed| (placed.opcode(), placed.span));
    for (opcode, span) in [(None, sequence.name.span)].into_iter().chain(steps).filter(|(_, span)| book.is_own(*span)) {
        panel.places.entry((sequence.entry, None)).or_insert_with(|| report.place(span));
        panel.places.extend(opcode.map(|opcode| ((sequence.entry, Some(opcode)), report.place(span))));
    }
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
    Panel { colors, refresh_timeout: chip.refresh_timeout, ..Panel::stand_in(chip.model.clone()) }
}
