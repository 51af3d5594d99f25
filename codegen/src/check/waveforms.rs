//! A mode that needs a waveform uploads one, and that does not drive the glass one way.

use super::{Subject, case};
use crate::{
    model::{Command, CommandRole, Drives, waveform::Upload},
    report::{Report, Span},
    walk::{Played, Run},
};

/// The most net drive in any built-in waveform that gives no `reason`, in volt-frames: 15 V for 31 frames, in
/// Waveshare's partial update of the 2.9 inch V2.
const MOST_PROVEN: f64 = 465.0;
/// A pixel that changes may get this many times as much, and so may the border, which follows the same tables.
const MARGIN: f64 = 4.0;
/// The slowest rate of a built-in waveform, in hertz. A longer frame counts for more.
const PROVEN_RATE: f64 = 50.0;

/// A mode that OTP is known to lack is offered only with tables.
pub(crate) fn are_sent(Subject { definitions, runs, .. }: &Subject<'_>, report: &mut Report) {
    let is_table = |command: &Command| command.role == CommandRole::Waveform;
    for mode in &definitions.needs_waveform {
        let mut own = runs.iter().filter(|run| run.entry == mode.value.entry());
        if own.any(|run| !run.after_wake().any(|played| played.command.is_some_and(is_table))) {
            let cause = format!("this panel `needs_waveform` for `{}`, but that sequence sends none", mode.value);
            let help = "give it one under `waveforms`, or write `needs_waveform: []` if your panel's OTP has one";
            report.warn(mode.span.error(cause).help(help));
        }
    }
}

pub(crate) fn are_balanced(subject: &Subject<'_>, report: &mut Report) {
    let mut warned = Vec::new();
    for run in subject.runs.iter().filter(|run| run.entry.is_own_update()) {
        for (upload, span) in run.steps.iter().filter_map(|played| uploaded(subject, run, played)) {
            let weight = upload.hertz.map_or(1.0, |hertz| (PROVEN_RATE / hertz).max(1.0));
            let charges = upload.charges().into_iter().filter_map(|(name, drives, net)| {
                // What a round trip or an unchanged pixel is left with adds up from one update to the next.
                let adds_up = matches!(drives, None | Some(Drives::BlackToBlack | Drives::WhiteToWhite));
                Some((name, net?.value * weight, if adds_up { MOST_PROVEN } else { MOST_PROVEN * MARGIN }))
            });
            let excess = |(_, net, bound): &(String, f64, f64)| net.abs() / bound;
            let worst = charges.filter(|charge| excess(charge) > 1.0).max_by(|a, b| excess(a).total_cmp(&excess(b)));
            // A reason must quote the figure, so that it does not also cover a later change of the tables or voltages.
            let reason = subject.definitions.reasons.get(&span);
            let is_meant = |net: f64| reason.is_some_and(|reason| reason.contains(&format!("{net:+.0} volt-frames")));
            if let Some((name, net, bound)) = worst.filter(|(_, net, _)| !is_meant(*net) && !warned.contains(&span)) {
                let cause = format!(
                    "this waveform's net drive of `{name}` is {net:+.0} volt-frames, past the bound of {bound}, which can ruin the panel"
                );
                let help = "balance its positive and negative frames; `inkgen explain` gives the charge of each table";
                report.warn(span.error(cause).in_case(&case(run)).help(help).about_charge());
                warned.push(span);
            }
        }
    }
}

/// The uploaded waveform that a step refreshes with, and the last step before it that sends a table.
pub(super) fn uploaded<'a>(subject: &Subject<'a>, run: &Run<'_>, played: &Played<'_>) -> Option<(Upload<'a>, Span)> {
    let upload = Upload::of(&subject.panel.controller, played.at_refresh.as_ref()?)?;
    let earlier = run.wake.iter().chain(run.steps.iter().take_while(|step| step.position < played.position));
    let tables = earlier.filter(|step| step.command.is_some_and(|command| command.role == CommandRole::Waveform));
    Some((upload, tables.last().unwrap_or(played).placed.span))
}
