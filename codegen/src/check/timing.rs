//! A refresh ends within its deadline, and within the time that a board with no BUSY line gives it.

use std::time::Duration;

use super::{Subject, waveforms::uploaded};
use crate::{
    model::{Entry, Mode},
    report::{Mistake, Report, Span},
    walk::{Action, Run},
};

/// No built-in chip's table has a higher frame rate, in hertz. It stands in for one that is unknown.
const FASTEST_RATE: f64 = 200.0;

pub(crate) fn check(subject: &Subject<'_>, report: &mut Report) {
    full_time_is_allowed(subject).into_iter().for_each(|doubt| report.warn(doubt));
    // `auto` has the waveform and the times of `full`.
    for run in subject.runs.iter().filter(|run| Mode::ALL.iter().any(|mode| mode.entry() == run.entry)) {
        waveforms_end_in_time(subject, run, report);
    }
}

fn full_time_is_allowed(subject: &Subject<'_>) -> Option<Mistake> {
    let (panel, spec) = (subject.panel, subject.spec?);
    let (typical, allowance) = (panel.facts.refresh_time?, panel.refresh_allowance(Entry::Full)?);
    let (given, stated) = (time_of(subject, Entry::Full)?, spec.refresh_time.as_ref()?);
    // A deadline that is too short has its own message.
    (allowance < typical.min(panel.refresh_timeout) && spec.lineage.refresh_time_holds())
        .then(|| too_short(given, Entry::Full, allowance, &format!("typically takes {stated}")))
}

fn waveforms_end_in_time(subject: &Subject<'_>, run: &Run<'_>, report: &mut Report) {
    for (index, played) in run.steps.iter().enumerate() {
        let Some((upload, table)) = uploaded(subject, run, played) else { continue };
        let seconds = upload.frames as f64 / upload.hertz.unwrap_or(FASTEST_RATE);
        let least = if upload.hertz.is_some() { "" } else { "at least " };
        let length = format!("lasts {} frames, or {least}{seconds:.1} s", upload.frames);
        let own_deadline = run.steps[index..].iter().find_map(|step| match step.placed.action {
            Action::Wait { own_deadline, .. } => Some(own_deadline),
            _ => None,
        });
        let deadline = own_deadline.flatten().unwrap_or(subject.panel.refresh_timeout).as_secs_f64();
        if seconds >= deadline {
            let cause =
                format!("in `{}`, this waveform {length}, which is past its deadline of {deadline} s", run.entry);
            report.warn(
                table.error(cause).help("check its frames and repeats; the driver would reset the chip in the refresh"),
            );
        } else if let Some(allowance) =
            subject.panel.refresh_allowance(run.entry).filter(|time| seconds > time.as_secs_f64())
        {
            report.warn(too_short(time_of(subject, run.entry).unwrap_or(table), run.entry, allowance, &length));
        }
    }
}

/// Where the mode's time is written.
fn time_of(subject: &Subject<'_>, entry: Entry) -> Option<Span> {
    Some(subject.spec?.root.get("busy_times")?.get(entry.word())?.span)
}

fn too_short(time: Span, entry: Entry, allowance: Duration, length: &str) -> Mistake {
    let cause = format!("with no BUSY line, `{entry}` is given {} ms, but its refresh {length}", allowance.as_millis());
    time.error(cause)
        .help(format!("correct `{entry}` under `busy_times`, or the driver goes on in the middle of the refresh"))
}
