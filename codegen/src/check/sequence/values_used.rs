//! A value that a spec's own steps write is still there when the chip needs it.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    book::Book,
    placed::Action,
    runs::{Played, Run},
    settings_hold::cure_for_otp,
};
use crate::{
    model::{EffectKind, Entry, Step},
    report::{Mistake, Report, Span},
};

/// What becomes of one step's value, over all runs.
#[derive(Default)]
struct Fate<'a> {
    /// The sequences in which the chip uses it.
    used_in: BTreeSet<Entry>,
    /// The first step that was seen to replace it before any use.
    wasted_by: Option<&'a Played<'a>>,
    /// For a step of `wake`, a later sequence that leaves OTP's value in its place.
    reloaded_by: Option<(Entry, Span)>,
}

pub(super) fn check(runs: &[Run<'_>], book: &Book<'_>, report: &mut Report) {
    let mut fates: BTreeMap<(Span, &str), Fate<'_>> = BTreeMap::new();
    let wakes = runs.iter().filter(|run| run.entry == Entry::Wake);
    let in_wake: BTreeSet<Span> = wakes.flat_map(|run| &run.steps).map(|played| played.placed.span).collect();
    for run in runs {
        // What `wake` writes is for the panel's own modes. A custom one is there whether or not it is ever used.
        let counts_wake = run.entry == Entry::Wake || (run.entry.is_update() && !run.entry.is_custom());
        let played: Vec<_> = run.after_wake().collect();
        let first = if counts_wake { 0 } else { run.wake.len() };
        for (index, write) in played.iter().enumerate().skip(first).filter(|(_, write)| is_watched(write, book)) {
            let Some(command) = write.command else { continue };
            let fate = fates.entry((write.placed.span, &command.name)).or_default();
            let later = &played[index + 1..];
            let end = later.iter().position(|step| replaces(step, write));
            let needs_it = |step: &&Played<'_>| {
                if command.is_all_from_otp() { step.does(EffectKind::Refresh) } else { step.acts() }
            };
            // What a sequence leaves in force may be for the next. A step of `wake` is followed there in full.
            let is_for_later = end.is_none() && !in_wake.contains(&write.placed.span);
            if is_for_later || later[..end.unwrap_or(later.len())].iter().any(needs_it) {
                fate.used_in.insert(run.entry);
            } else if let Some(end) = end {
                fate.wasted_by.get_or_insert(later[end]);
            }
            let changes = |step: &&&Played<'_>| replaces(step, write) || step.placed.span == write.placed.span;
            if index < run.wake.len()
                && let Some(load) = later.iter().rfind(changes).filter(|step| step.does(EffectKind::LoadWaveform))
            {
                fate.reloaded_by.get_or_insert((run.entry, load.placed.span));
            }
        }
    }
    for ((span, name), fate) in fates {
        match (fate.used_in.iter().find(|entry| **entry != Entry::Wake), fate.wasted_by, fate.reloaded_by) {
            (_, Some(culprit), _) if fate.used_in.is_empty() => report.warn(wasted(span, name, culprit)),
            (Some(user), _, Some((loader, load))) => {
                let cause = format!("`{user}` counts on this `{name}`, but `{loader}` may have replaced it from OTP");
                let doubt = span.error(cause).help(format!("send it in `{user}`, and not in `wake`"));
                report.warn(doubt.related(load, "OTP is loaded here"));
            }
            _ => {}
        }
    }
}

/// Settings have their own check.
fn is_watched(write: &Played<'_>, book: &Book<'_>) -> bool {
    book.is_own(write.placed.span) && write.stored_value().is_some_and(|command| book.setting(command.opcode).is_none())
}

fn replaces(step: &Played<'_>, write: &Played<'_>) -> bool {
    // Two raw steps are both meant, as when one opens a vendor's commands and the other closes them.
    let is_meant = [step, write].iter().all(|played| matches!(played.placed.action, Action::Step(Step::Raw { .. })));
    let is_indexed = write.command.and_then(|it| it.layout.field("address")).is_some_and(|it| it.bytes().contains(&0));
    let overwrites = |(new, old): (&[u8], &[u8])| {
        new.len() >= old.len() && !new.starts_with(old) && (!is_indexed || new.first() == old.first())
    };
    step.does(EffectKind::Reset)
        || (step.does(EffectKind::LoadWaveform) && write.command.is_some_and(|command| command.is_all_from_otp()))
        || (!is_meant
            && step.placed.opcode() == write.placed.opcode()
            && step.data.zip(write.data).is_some_and(overwrites))
}

fn wasted(span: Span, name: &str, culprit: &Played<'_>) -> Mistake {
    let (how, help) = if culprit.does(EffectKind::Reset) {
        ("reset", "move it after the reset")
    } else if !culprit.does(EffectKind::LoadWaveform) {
        ("overwritten", "move it after that step, or put the values under `settings`, which reach every step")
    } else if culprit.does(EffectKind::Refresh) {
        ("replaced from OTP", cure_for_otp(culprit.command))
    } else {
        ("replaced from OTP", "move it after the waveform is loaded")
    };
    let doubt = span.error(format!("this `{name}` is {how} before anything uses it")).help(help);
    doubt.related(culprit.placed.span, format!("it is {how} here"))
}
