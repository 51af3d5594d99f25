//! Where a setting cannot be in force at a refresh, a warning says why.

use std::collections::BTreeSet;

use super::Subject;
use crate::{
    elaborate::sequence::Setting,
    model::{Command, EffectKind, Entry},
    report::{Mistake, Report, list_all},
    walk::{Played, Run},
};

pub(crate) fn check(subject: &Subject<'_>, report: &mut Report) {
    for setting in &subject.definitions.settings {
        for run in subject.runs.iter().filter(|run| Setting::holds_in(run.entry)) {
            setting.contradictions(run).for_each(|raw| report.warn(contradiction(setting, raw)));
        }
        warn_if_otp_wins(setting, subject.runs, report);
    }
}

fn contradiction(setting: &Setting<'_>, raw: &Played<'_>) -> Mistake {
    let name = setting.name;
    let help = format!(
        "settings do not reach raw bytes; write a `{name}` step, with `{{ code, reason }}` for a reserved code"
    );
    let doubt = raw.placed.span.error(format!("this raw step undoes the setting of `{name}`"));
    doubt.help(help).related(name.span, "it is set here")
}

fn warn_if_otp_wins(setting: &Setting<'_>, runs: &[Run<'_>], report: &mut Report) {
    let loads_and_refreshes =
        |played: &&Played<'_>| played.does(EffectKind::LoadWaveform) && played.does(EffectKind::Refresh);
    let lost: Vec<_> =
        runs.iter().filter_map(|run| Some((run.entry, run.steps.iter().find(loads_and_refreshes)?))).collect();
    let Some((_, first)) = lost.first().filter(|_| setting.is_from_otp()) else { return };
    let entries: BTreeSet<Entry> = lost.iter().map(|(entry, _)| *entry).collect();
    let command = setting.command;
    let fields = setting.fields.iter().filter(|index| command.from_otp.contains(index));
    let cause = format!(
        "the setting of `{}` does not hold in {}, where the waveform from OTP brings its own {}",
        setting.name,
        list_all(entries.iter().map(|entry| entry.word())),
        list_all(fields.map(|index| command.layout.fields[*index].name.as_str())),
    );
    report.warn(setting.name.span.error(cause).help(cure_for_otp(first.command)));
}

/// What to do about a value that `loader` replaces from OTP as it refreshes.
pub(super) fn cure_for_otp(loader: Option<&Command>) -> &'static str {
    let guard = |kind| loader?.effects.iter().find(|effect| effect.kind == kind)?.guard.as_ref();
    if guard(EffectKind::LoadWaveform).is_some() && guard(EffectKind::Refresh).is_some() {
        "load the waveform in a step of its own, and then refresh without loading it"
    } else {
        "this chip uses such a value only with a waveform from its registers; send one, or remove the value"
    }
}
