//! A value that a spec's own steps write is still there when the chip needs it.

use std::{
    cell::LazyCell,
    collections::{BTreeMap, BTreeSet, HashMap, HashSet},
};

use super::{Subject, settings::cure_for_otp};
use crate::{
    elaborate::sequence::Definitions,
    model::{Command, EffectKind, Entry, Field, FieldRole, Placement, Step},
    report::{Mistake, Report, Span, list_all},
    walk::{Action, Played, Run},
};

/// What becomes of one step's value, over all runs.
#[derive(Default)]
struct Usage<'a> {
    /// The sequences in which the chip uses it.
    used_in: BTreeSet<Entry>,
    /// The first step that was seen to replace it before any use.
    wasted_by: Option<&'a Played<'a>>,
    /// Whether OTP replaces it in one of the panel's own modes.
    is_lost_in_a_mode: bool,
    /// The fields that are followed, if OTP replaces those and not the whole command.
    fields: Vec<&'a str>,
    /// For a step of `wake`, a later sequence that leaves OTP's value in its place.
    reloaded_by: Option<(Entry, Span)>,
}

/// Where things happen in a run, by rising index, so that no step has to search the rest of it.
struct Timeline {
    resets: Vec<usize>,
    loads: Vec<usize>,
    refreshes: Vec<usize>,
    actions: Vec<usize>,
    /// For each step, the next that sends its command with another value.
    overwritten_at: Vec<Option<usize>>,
}

impl Timeline {
    fn of(played: &[&Played<'_>]) -> Self {
        let those =
            |test: &dyn Fn(&Played<'_>) -> bool| (0..played.len()).filter(|index| test(played[*index])).collect();
        let doing = |effect| those(&|step| step.does(effect));
        // By opcode, the later sends, nearest last. Of several alike in a row, only the nearest can matter.
        let mut later: HashMap<u8, Vec<usize>> = HashMap::new();
        let mut overwritten_at = vec![None; played.len()];
        for (index, write) in played.iter().enumerate().rev() {
            let Some(sends) = write.placed.opcode().map(|opcode| later.entry(opcode).or_default()) else { continue };
            overwritten_at[index] = sends.iter().copied().rfind(|other| replaces(played[*other], write));
            sends.pop_if(|other| played[*other].step() == write.step());
            sends.push(index);
        }
        Self {
            resets: doing(EffectKind::Reset),
            loads: doing(EffectKind::LoadWaveform),
            refreshes: doing(EffectKind::Refresh),
            actions: those(&|step| step.acts()),
            overwritten_at,
        }
    }
}

/// The first of `indices` after `index`.
fn next(indices: &[usize], index: usize) -> Option<usize> {
    indices.get(indices.partition_point(|other| *other <= index)).copied()
}

pub(crate) fn check(&Subject { definitions, runs, .. }: &Subject<'_>, report: &mut Report) {
    let mut usages: BTreeMap<(Span, &str), Usage<'_>> = BTreeMap::new();
    let wakes = runs.iter().filter(|run| run.entry == Entry::Wake);
    let in_wake: HashSet<Span> = wakes.flat_map(|run| &run.steps).map(|played| played.placed.span).collect();
    let mut watched = HashMap::new();
    for run in runs {
        // What `wake` writes is for the panel's own modes. A custom one is there whether or not it is ever used.
        let counts_wake = run.entry == Entry::Wake || run.entry.is_own_update();
        let played: Vec<_> = run.after_wake().collect();
        let first = if counts_wake { 0 } else { run.wake.len() };
        let timeline = LazyCell::new(|| Timeline::of(&played));
        for (index, write) in played.iter().enumerate().skip(first) {
            let Some((command, data)) = write.command.zip(write.data) else { continue };
            if !*watched
                .entry((write.placed.span, command.opcode, data))
                .or_insert_with(|| is_watched(write, definitions))
            {
                continue;
            }
            let usage = usages.entry((write.placed.span, &command.name)).or_default();
            let fields = changed_otp_fields(write);
            let is_for_waveform = command.is_all_from_otp() || !fields.is_empty();
            let is_replaced_by =
                |step: &Played<'_>| replaces(step, write) || (is_for_waveform && step.does(EffectKind::LoadWaveform));
            let load = next(&timeline.loads, index).filter(|_| is_for_waveform);
            let end = [next(&timeline.resets, index), load, timeline.overwritten_at[index]].into_iter().flatten().min();
            let need = next(if is_for_waveform { &timeline.refreshes } else { &timeline.actions }, index);
            // What a sequence leaves in force may be for the next. A step of `wake` is followed there in full.
            let is_for_later = end.is_none() && !in_wake.contains(&write.placed.span);
            let culprit = match end {
                None if is_for_later && run.entry.is_own_update() && command.is_all_from_otp() => {
                    load_before_any_use(runs, is_replaced_by)
                }
                _ => end.map(|end| played[end]),
            };
            if (is_for_later && culprit.is_none()) || need.is_some_and(|need| end.is_none_or(|end| need < end)) {
                usage.used_in.insert(run.entry);
            } else if let Some(culprit) = culprit {
                usage.is_lost_in_a_mode |= run.entry.is_own_update() && culprit.does(EffectKind::LoadWaveform);
                if usage.wasted_by.is_none() {
                    (usage.wasted_by, usage.fields) = (Some(culprit), fields);
                }
            }
            let changes = |step: &&&Played<'_>| is_replaced_by(step) || step.placed.span == write.placed.span;
            if index < run.wake.len()
                && let Some(last_load) = load.and(timeline.loads.last())
                && let Some(load) =
                    played[*last_load..].iter().rfind(changes).filter(|step| step.does(EffectKind::LoadWaveform))
            {
                usage.reloaded_by.get_or_insert((run.entry, load.placed.span));
            }
        }
    }
    for ((span, name), usage) in usages {
        // A use by a waveform that the firmware may never supply is no excuse.
        let is_unused = !usage.used_in.iter().any(|entry| entry.is_own_update() || !usage.is_lost_in_a_mode);
        match (usage.used_in.iter().find(|entry| **entry != Entry::Wake), usage.wasted_by, usage.reloaded_by) {
            (_, Some(culprit), _) if is_unused => report.warn(wasted(span, name, &usage.fields, culprit)),
            (Some(user), _, Some((loader, load))) => {
                let cause = format!("`{user}` counts on this `{name}`, but `{loader}` may have replaced it from OTP");
                let doubt = span.error(cause).help(format!("send it in `{user}`, and not in `wake`"));
                report.warn(doubt.related(load, "OTP is loaded here"));
            }
            _ => {}
        }
    }
}

/// A step that loads OTP over a value left for the next update, if no mode refreshes with that value.
fn load_before_any_use<'a>(
    runs: &'a [Run<'a>],
    is_replaced_by: impl Fn(&Played<'_>) -> bool,
) -> Option<&'a Played<'a>> {
    let modes = runs.iter().filter(|run| run.entry.is_own_update());
    let firsts = modes.map(|run| run.steps.iter().find(|step| is_replaced_by(step) || step.does(EffectKind::Refresh)));
    let culprits: Option<Vec<_>> = firsts.map(|step| step.filter(|step| is_replaced_by(step))).collect();
    culprits?.into_iter().find(|step| step.does(EffectKind::LoadWaveform))
}

/// The register, if all that the step does is set one to something other than its power-on value.
pub(super) fn stored_value<'a>(played: &Played<'a>) -> Option<&'a Command> {
    let (command, data) = played.command.zip(played.data)?;
    let only_stores = !played.acts() && !played.does(EffectKind::Reset);
    (only_stores && !command.layout.default_bytes().starts_with(data)).then_some(command)
}

/// Settings have their own check, and a step with a `reason` is meant as it stands.
fn is_watched(write: &Played<'_>, definitions: &Definitions<'_>) -> bool {
    let span = write.placed.span;
    let is_set_elsewhere = |command: &Command| definitions.setting(command.opcode).is_some();
    definitions.is_own(span)
        && !definitions.reasons.contains_key(&span)
        && stored_value(write).is_some_and(|own| !is_set_elsewhere(own))
}

/// Where OTP replaces only some of a command's fields, those of them that the step changes from their power-on values.
fn changed_otp_fields<'a>(write: &Played<'a>) -> Vec<&'a str> {
    let Some((command, data)) = write.command.filter(|command| !command.is_all_from_otp()).zip(write.data) else {
        return Vec::new();
    };
    let is_changed = |field: &&Field| match field.placement {
        Placement::Bits(_) => field.code(data).is_some_and(|code| Some(code) != field.por),
        Placement::Array { .. } => {
            data.get(field.bytes()).is_some_and(|own| *own != command.layout.default_bytes()[field.bytes()])
        }
    };
    let fields = command.from_otp.iter().map(|index| &command.layout.fields[*index]);
    fields.filter(is_changed).map(|field| &*field.name).collect()
}

fn replaces(step: &Played<'_>, write: &Played<'_>) -> bool {
    // Two raw steps are both meant, as when one opens a vendor's commands and the other closes them.
    let is_meant = [step, write].iter().all(|played| matches!(played.placed.action, Action::Step(Step::Raw { .. })));
    let is_indexed =
        write.command.and_then(|it| it.layout.field_for(FieldRole::Index)).is_some_and(|it| it.bytes().contains(&0));
    let overwrites = |(new, old): (&[u8], &[u8])| {
        new.len() >= old.len() && !new.starts_with(old) && (!is_indexed || new.first() == old.first())
    };
    step.does(EffectKind::Reset)
        || (!is_meant
            && step.placed.opcode() == write.placed.opcode()
            && step.data.zip(write.data).is_some_and(overwrites))
}

fn wasted(span: Span, name: &str, fields: &[&str], culprit: &Played<'_>) -> Mistake {
    let (how, help) = if culprit.does(EffectKind::Reset) {
        ("reset", "move it after the reset")
    } else if !culprit.does(EffectKind::LoadWaveform) {
        ("overwritten", "move it after that step, or put the values under `settings`, which reach every step")
    } else if culprit.does(EffectKind::Refresh) {
        ("replaced from OTP", cure_for_otp(culprit.command))
    } else {
        ("replaced from OTP", "move it after the waveform is loaded")
    };
    let doubt = if fields.is_empty() {
        span.error(format!("this `{name}` is {how} before anything uses it")).help(help)
    } else {
        let cause =
            format!("what this `{name}` gives {} is {how} before a refresh uses it", list_all(fields.iter().copied()));
        span.error(cause)
            .help(format!("{help}; if a proven driver sends it all the same, add a `reason` beside `{name}`"))
    };
    doubt.related(culprit.placed.span, format!("it is {how} here"))
}
