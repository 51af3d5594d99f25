//! A panel has the sequences that it needs, and a spec defines none in vain.

use super::{Built, Definitions, conditions::is_named_in, steps::Expander};
use crate::{
    elaborate::Chip,
    inherit::WholePanel,
    model::{Entry, Mirror, Mode, Panel, Word},
    read::{
        Documents, Text,
        shape::{Keyword, items},
    },
    report::{Mistake, Report, closest},
};

const REQUIRED: [Entry; 4] = [Entry::Wake, Entry::Full, Entry::PowerOff, Entry::Sleep];

/// Comes before the sequences are built. A `mirror` that is wrong is taken off the panel.
pub(crate) fn check_panel(
    panel: &mut Panel,
    name: &Text,
    whole: &WholePanel<'_>,
    chip: &Chip<'_>,
    definitions: &Definitions<'_>,
    report: &mut Report,
) {
    let mut is_sound = !definitions.is_damaged;
    for own in definitions.own_sequences() {
        let is_unlisted = Mode::from_word(own).is_some_and(|mode| !panel.modes.contains(&mode));
        if !definitions.is_used(own) && is_sound {
            let known = definitions.names().filter(|name| *name != &**own).chain(Entry::words());
            report.push(own.span.unknown(format!("nothing runs sequence `{own}`"), own, known));
            is_sound = false;
        } else if is_unlisted && definitions.offers(own) && is_sound {
            let cause = format!("the panel's `modes` do not list `{own}`");
            report.push(own.span.error(cause).help("list it, or remove this sequence"));
        }
    }
    if is_sound {
        check_complete(name, panel, whole, chip, definitions, report);
    }
    if let Some(word) = &whole.mirror
        && report.ok(check_mirror(word, panel, whole, definitions)).is_none()
    {
        panel.mirror = None;
    }
}

fn check_complete(
    name: &Text,
    panel: &Panel,
    whole: &WholePanel<'_>,
    chip: &Chip<'_>,
    definitions: &Definitions<'_>,
    report: &mut Report,
) {
    let listed = items(&whole.modes).iter();
    let modes = listed.filter(|word| word.value != Mode::Full && panel.modes.contains(&word.value));
    // An empty `restore` says that the chip cannot be given the previous picture.
    let lacks_restore = definitions.sequence(Entry::Restore.word()).is_none();
    let partial = modes.clone().filter(|word| word.value == Mode::Partial && lacks_restore);
    let restore = partial.map(|word| (word.span, Entry::Restore));
    let needed =
        REQUIRED.iter().map(|entry| (name.span, *entry)).chain(modes.map(|word| (word.span, word.value.entry())));
    for (span, entry) in needed.chain(restore).filter(|(_, entry)| !definitions.offers(entry.word())) {
        let cause = format!("neither this panel nor controller `{}` has a `{entry}` sequence", chip.model.name);
        report.mode = entry.optional_mode();
        report.push(span.error(cause).help("add it under `sequences`"));
    }
    report.mode = None;
}

fn check_mirror(
    word: &Keyword<Mirror>,
    panel: &Panel,
    whole: &WholePanel<'_>,
    definitions: &Definitions<'_>,
) -> Result<(), Mistake> {
    if word.value != Mirror::Y && panel.controller.pair.is_some() {
        return Err(word.span.error("a panel on a pair of chips cannot be mirrored in X"));
    }
    // Rows are padded at their end, so a mirrored one would start with its padding.
    if word.value != Mirror::Y && panel.size.width != panel.size.stride() {
        return Err(word.span.error("a panel that is mirrored in X needs a width that is a multiple of 8"));
    }
    let has_own_steps = whole.lineage.specs.iter().any(|raw| raw.settings.is_some() || raw.sequences.is_some());
    let axes = [("mirror_x", Mirror::Y), ("mirror_y", Mirror::X)];
    match axes.iter().find(|(condition, other)| word.value != *other && !is_named_in(&whole.root, condition)) {
        Some((condition, _)) if !has_own_steps && !definitions.is_damaged => {
            let cause = format!("the sequences of `{}` do not test `{condition}`", panel.controller.name);
            Err(word.span.error(cause).help("undo the mirroring under `settings` or `sequences`"))
        }
        _ => Ok(()),
    }
}

/// The spec's own parts and waveforms that no sequence reached are still checked for wrong commands and values.
pub(crate) fn check_unreached(
    built: &[Built<'_>],
    panel: &Panel,
    chip: &Chip<'_>,
    definitions: &Definitions<'_>,
    report: &mut Report,
) {
    for name in definitions.own_sequences().filter(|name| built.iter().all(|built| !built.runs_part(name))) {
        Expander::new(panel, &chip.broken, definitions, None, report).run(name);
    }
    for name in unsent_waveforms(built, definitions) {
        Expander::new(panel, &chip.broken, definitions, None, report).waveform(name);
    }
}

fn unsent_waveforms<'a>(built: &[Built<'_>], definitions: &Definitions<'a>) -> Vec<&'a Text> {
    let own = definitions.waveforms.values().map(|(name, _)| *name).filter(|name| definitions.is_own(name.span));
    own.filter(|name| built.iter().all(|built| !built.waveforms.contains_key(&name.value))).collect()
}

/// The spec's own sequences that went into nothing. An empty one that the driver starts from is a withdrawal.
fn unrun_parts<'a>(built: &[Built<'_>], definitions: &Definitions<'a>) -> Vec<&'a Text> {
    let is_withdrawal = |name: &Text| Entry::from_word(name).is_some() && !definitions.offers(name);
    definitions
        .own_sequences()
        .filter(|name| !is_withdrawal(name) && built.iter().all(|built| !built.runs_part(name)))
        .collect()
}

fn never_run(name: &Text) -> Mistake {
    name.span.error(format!("no sequence that the driver starts from runs `{name}`, so it is never sent"))
}

pub(crate) fn warn_of_unreached(
    built: &[Built<'_>],
    chip: &Chip<'_>,
    definitions: &Definitions<'_>,
    report: &mut Report,
) {
    // A copy of the controller's part, as `explain` prints, changes nothing and so loses nothing.
    let is_copy = |name: &Text| {
        let inherited = chip.raw.root.get("sequences").and_then(|sequences| sequences.get(name));
        inherited.zip(definitions.sequence(name)).is_some_and(|(inherited, (_, own))| inherited.says_the_same(own))
    };
    for name in unrun_parts(built, definitions).into_iter().filter(|name| !is_copy(name)) {
        report.warn(never_run(name).help("run it or remove it; `inkgen explain` prints the sequences in full"));
    }
    for name in unsent_waveforms(built, definitions) {
        let help = format!("send it with `- waveform: {name}`, in a mode that the panel lists");
        report.warn(name.span.error(format!("no sequence sends waveform `{name}`")).help(help));
    }
}

/// A controller may hold parts for the specs in `others` to run. One that is nearly a sequence's name is a mistake.
pub(crate) fn check_controller(
    built: &[Built<'_>],
    others: &Documents,
    chip: &Chip<'_>,
    definitions: &Definitions<'_>,
    report: &mut Report,
) {
    let specs = others.panels.iter().map(|raw| &*raw.root).chain(others.written.iter().map(|root| &**root));
    let is_run = |name: &str| specs.clone().any(|root| root.refers_to("run", name));
    // The parts of a built-in controller are there for its users' panels.
    let unrun = unrun_parts(built, definitions).into_iter().filter(|name| !report.is_builtin(name.span));
    // Only black-white stand-ins list `fast`, but a panel in any colours may.
    for name in unrun.filter(|name| !is_run(name) && name.value != Entry::Fast.word()).collect::<Vec<_>>() {
        report.warn(never_run(name).help("run it here or in a panel, or remove it"));
    }
    if let Some(part) = chip.raw.settings_after.as_ref().filter(|part| definitions.sequence(part).is_none()) {
        report.push(part.span.unknown(format!("there is no sequence `{part}`"), part, definitions.names()));
    }
    let entries = Entry::ALL.iter().filter(|entry| !entry.is_band()).map(|entry| entry.word());
    let absent = entries.filter(|entry| definitions.sequence(entry).is_none());
    for name in definitions.own_sequences().filter(|name| !definitions.is_used(name)) {
        if let Some(entry) = closest(name, absent.clone()) {
            report.push(
                name.span.error(format!("nothing runs sequence `{name}`")).help(format!("did you mean `{entry}`?")),
            );
        }
    }
}
