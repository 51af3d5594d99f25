//! No sequence can harm a panel or hang, whatever the firmware chooses at run time.

use std::collections::HashSet;

use super::{Subject, case};
use crate::{
    model::{Chips, Condition, Controller, EffectKind, Entry, Step},
    report::{Mistake, Report},
    walk::{self, Action, Played, Run, Sequence, State},
};

/// A fault is an error if the sequence has it by itself. One that takes a choice in `wake` or an earlier sequence to
/// bring out is a warning, as released specs may have it.
pub(crate) fn check(subject: &Subject<'_>, report: &mut Report) {
    let controller = &subject.panel.controller;
    let mut warned = HashSet::new();
    for run in subject.runs.iter().chain(&walk::runs_after_others(subject.runs, controller)) {
        report.mode = run.entry.optional_mode();
        for fault in faults(run, controller) {
            let is_alone = run.conditions.iter().all(|condition| walk::tests(&run.sequence.steps, *condition));
            if is_alone && run.previous.is_none() {
                report.push(fault);
            } else if warned.insert((fault.span(), fault.cause().to_owned())) {
                report.warn(fault.in_case(&case(run)));
            }
        }
    }
    report.mode = None;
}

fn faults(run: &Run<'_>, controller: &Controller) -> Vec<Mistake> {
    let mut faults = if run.entry.is_measurement() { other_results(run.sequence) } else { Vec::new() };
    let mut has_read = false;
    for played in &run.steps {
        faults.extend(out_of_place(run.entry, played, has_read));
        faults.extend(untimely(played));
        faults.extend(harm(played, controller));
        has_read |= matches!(played.step(), Some(Step::Read { .. }));
    }
    faults.extend(not_waited_for(run.end));
    faults.extend(bad_ending(run, controller));
    faults
}

/// The generated code decodes a measurement in one way, whichever branch read it.
fn other_results(sequence: &Sequence<'_>) -> Vec<Mistake> {
    let mut reads = walk::all(&sequence.steps).into_iter().filter_map(|placed| match &placed.action {
        Action::Step(read @ Step::Read { .. }) => Some((placed.span, read)),
        _ => None,
    });
    let Some((_, first)) = reads.next() else { return Vec::new() };
    let cause = "this `read` differs from the sequence's first, and a measurement has one result";
    reads.filter(|(_, read)| *read != first).map(|(span, _)| span.error(cause)).collect()
}

/// A step that needs something of the firmware that the sequence is not given.
fn out_of_place(entry: Entry, played: &Played<'_>, has_read: bool) -> Option<Mistake> {
    let cannot = |what| played.placed.span.error(format!("sequence `{entry}` cannot {what}"));
    match played.step()? {
        Step::Pixels { .. } if !has_picture(entry) => Some(cannot("write pixels, as it has no picture")),
        Step::Read { .. } if !entry.is_measurement() || has_read => Some(cannot("use the result of this `read`")),
        Step::Waveform if !entry.is_custom() => Some(
            cannot("send a waveform; only the `custom_` sequences get one")
                .help("name one of your `waveforms`, as in `{ run: custom_full, waveform: quick }`"),
        ),
        _ => None,
    }
}

pub(super) fn has_picture(entry: Entry) -> bool {
    entry.is_update() || entry == Entry::Restore
}

/// A step that comes while the chip is busy or asleep.
fn untimely(played: &Played<'_>) -> Vec<Mistake> {
    let action = &played.placed.action;
    let sends = played.placed.opcode().is_some() || matches!(action, Action::Failed(Some(_)));
    let needs_idle = sends || matches!(action, Action::Step(Step::Reset | Step::Waveform));
    let in_sleep = match action {
        Action::Wait { .. } => Some("BUSY may never go idle in deep sleep, so this wait could hang"),
        _ => sends.then_some("the chip ignores this command in deep sleep"),
    };
    let in_sleep = in_sleep.zip(played.before.asleep).map(|(cause, sleep)| {
        let mistake = played.placed.span.error(cause).help("remove this step; only `reset` ends deep sleep");
        mistake.related(sleep, "the chip sleeps here")
    });
    not_waited_for(played.before).filter(|_| needs_idle).into_iter().chain(in_sleep).collect()
}

fn not_waited_for(state: State<'_>) -> Option<Mistake> {
    let busy = state.busy?;
    let cause = format!("`{}` raises BUSY, but nothing waits for it", busy.command.name);
    Some(busy.span.error(cause).help("add `- wait` after it"))
}

fn harm(played: &Played<'_>, controller: &Controller) -> Vec<Mistake> {
    let span = played.placed.span;
    if let Some(command) = played.command.filter(|command| command.otp) {
        let help = "a burn cannot be undone; send it once from firmware, wrapped in `OtpBurn`";
        return vec![span.error(format!("`{}` burns OTP, which no sequence may do", command.name)).help(help)];
    }
    let is_certain = !played.before.is_uncertain && played.step().is_some();
    let harms = played.changes.iter().filter(|_| is_certain).filter_map(|change| match (change.kind, change.power) {
        (EffectKind::Refresh, None) if controller.declares(EffectKind::PowerOn) => {
            Some(span.error("this refreshes with high voltage off").help("power on first, and wait"))
        }
        (EffectKind::Sleep, Some(on)) => {
            let mistake = span.error("this sleeps with high voltage on, which can ruin the panel");
            Some(mistake.help("power off first, and wait").related(on, "it comes on here"))
        }
        _ => None,
    });
    harms.collect()
}

/// The sequence has not done its job, or leaves high voltage on.
fn bad_ending(run: &Run<'_>, controller: &Controller) -> Option<Mistake> {
    let (entry, end, name) = (run.entry, run.end, run.sequence.name);
    if end.is_uncertain {
        return None;
    }
    let lacks = |is_wanted: fn(&Step) -> bool| !run.steps.iter().filter_map(Played::step).any(is_wanted);
    let refreshes = run.steps.iter().any(|played| played.does(EffectKind::Refresh));
    let shortcomings = [
        (
            entry == Entry::PowerOff && end.power.is_some() && controller.declares(EffectKind::PowerOn),
            "does not turn high voltage off",
        ),
        (
            entry == Entry::Sleep && end.asleep.is_none() && controller.declares(EffectKind::Sleep),
            "does not enter deep sleep",
        ),
        (entry != Entry::Sleep && end.asleep.is_some(), "ends in deep sleep, which only `sleep` may"),
        (has_picture(entry) && lacks(|step| matches!(step, Step::Pixels { .. })), "writes no pixels"),
        (entry.is_update() && !refreshes && controller.declares(EffectKind::Refresh), "does not refresh"),
        (entry.is_measurement() && lacks(|step| matches!(step, Step::Read { .. })), "has no `read` step"),
        (entry.is_custom() && lacks(|step| *step == Step::Waveform), "has no `waveform` step"),
    ];
    if let Some((_, shortcoming)) = shortcomings.iter().find(|(applies, _)| *applies) {
        let whose = if run.chip == Chips::Both { String::new() } else { format!(" on the {} chip", run.chip) };
        return Some(name.span.error(format!("sequence `{name}` {shortcoming}{whose}")));
    }
    let may_keep_power = entry.is_update() && run.conditions.contains(&Condition::KeepPower);
    let on = end.power.filter(|_| !may_keep_power && entry != Entry::PowerOff)?;
    let help = match entry {
        Entry::Wake => "power on in each update, just before the refresh",
        _ => "power off before the end, and wait",
    };
    Some(on.error("high voltage comes on here and is left on, which can ruin the panel").help(help))
}
