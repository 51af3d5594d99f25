//! Each sequence does its own job and leaves the chip fit for the next.

use std::collections::BTreeSet;

use super::{Subject, safety::has_picture, values_used::stored_value};
use crate::{
    elaborate::Chip,
    model::{Command, Condition, EffectKind, Entry, FieldRole, Step, Variable},
    read::shape::is_set,
    report::{Report, list_all},
    walk::{self, Action, Placed, Played, Run},
};

pub(crate) fn check(Subject { chip, runs, .. }: &Subject<'_>, report: &mut Report) {
    if !runs.is_empty() {
        effects_are_marked(chip, report);
    }
    for run in *runs {
        if run.entry == Entry::Wake {
            wake_starts_with_reset(run, report);
        }
        only_updates_refresh(run, report);
        modes_are_left(run, runs, chip, report);
        if !matches!(run.entry, Entry::Wake | Entry::Sleep | Entry::ResetByCommand) {
            set_up_outlasts_resets(run, runs, report);
            resolution_outlasts_resets(run, report);
            only_pictures_change_ram(run, report);
        }
    }
}

fn effects_are_marked(chip: &Chip<'_>, report: &mut Report) {
    let Some(name) = &chip.raw.controller else { return };
    let needed = [EffectKind::PowerOn, EffectKind::Refresh, EffectKind::PowerOff, EffectKind::Sleep];
    let is_excused = |kind| kind == EffectKind::Sleep && is_set(chip.raw.lacks_deep_sleep);
    let missing: Vec<_> = needed.into_iter().filter(|&kind| !chip.model.declares(kind) && !is_excused(kind)).collect();
    if !missing.is_empty() {
        let words = list_all(missing.iter().map(|kind| kind.word()));
        let harm = if missing.contains(&EffectKind::Refresh) {
            format!("a refresh gets only the {} s of a plain wait", chip.model.timeout.as_secs_f32())
        } else {
            "nothing can tell whether high voltage is left on".to_owned()
        };
        let doubt = name.span.error(format!("the `effects` of `{name}` lack {words}, so {harm}"));
        report.warn(doubt.help(format!("mark the commands that do so, as in `effects: [{}]`", missing[0])));
    }
    let refreshes = |command: &Command| command.effects.iter().any(|effect| effect.kind == EffectKind::Refresh);
    for command in chip.model.commands.iter().filter(|command| refreshes(command) && !command.busy) {
        let doubt = chip
            .span_of(command)
            .error(format!("`{}` refreshes but is not `busy`, so nothing has to wait for it", command.name));
        report.warn(doubt.help("add `busy: true`"));
    }
}

fn wake_starts_with_reset(run: &Run<'_>, report: &mut Report) {
    let mut actions = run.steps.iter().map(|played| &played.placed.action);
    if !matches!(
        actions.find(|action| !matches!(action, Action::Step(Step::Delay(_)))),
        Some(Action::Step(Step::Reset))
    ) {
        let cause = "`wake` does not start with `reset`, which alone ends deep sleep and switches a power pin on";
        report
            .warn(run.sequence.name.span.error(cause).help("put `- reset` first; a board with no reset line skips it"));
    }
}

fn only_updates_refresh(run: &Run<'_>, report: &mut Report) {
    for played in run.steps.iter().filter(|played| !run.entry.is_update() && played.does(EffectKind::Refresh)) {
        let cause = format!("this refreshes in `{}`, where the driver takes the glass to stay as it is", run.entry);
        report.warn(played.placed.span.error(cause).help("refresh only in an update, such as `full`"));
    }
}

/// The driver runs `wake` once, so what a later reset clears must be sent again.
fn set_up_outlasts_resets(run: &Run<'_>, runs: &[Run<'_>], report: &mut Report) {
    let Some(reset) = run.steps.iter().rfind(|played| played.does(EffectKind::Reset)) else { return };
    let sent = |run: &Run<'_>| -> BTreeSet<u8> {
        since_reset(&run.steps).iter().filter_map(|played| played.placed.opcode()).collect()
    };
    let (own, updates) = (sent(run), runs.iter().filter(|other| other.entry.is_own_update()).map(sent));
    let updates: Vec<_> = updates.collect();
    let is_lost = |opcode| !own.contains(&opcode) && !updates.iter().all(|sent| sent.contains(&opcode));
    let set_up = since_reset(&run.wake).iter().filter_map(stored_value);
    let lost: Vec<_> = set_up.filter(|command| is_lost(command.opcode)).map(|command| command.name.as_str()).collect();
    if !lost.is_empty() {
        let cause =
            format!("this reset in `{}` loses {}, which only `wake` sets", run.entry, list_all(lost.into_iter()));
        report.warn(reset.placed.span.error(cause).help("run the set-up again after it, as with `- run: init`"));
    }
}

/// A small window may lie within the power-on resolution, so a run on the simulator can miss this.
fn resolution_outlasts_resets(run: &Run<'_>, report: &mut Report) {
    let Some(refresh) = run.steps.iter().position(|played| played.does(EffectKind::Refresh)) else { return };
    let before = &run.steps[..refresh];
    let Some(reset) = before.iter().rfind(|played| played.does(EffectKind::Reset)) else { return };
    let is_sent = |opcode| since_reset(before).iter().any(|played| played.placed.opcode() == Some(opcode));
    let mut set_up = since_reset(&run.wake).iter().filter_map(stored_value);
    if let Some(lost) = set_up.find(|it| it.layout.field_for(FieldRole::Width).is_some() && !is_sent(it.opcode)) {
        let cause = format!("this reset in `{}` loses `{}` before the refresh", run.entry, lost.name);
        report.warn(reset.placed.span.error(cause).help("run the set-up again after it, as with `- run: init`"));
    }
}

fn since_reset<'s, 'a>(steps: &'s [Played<'a>]) -> &'s [Played<'a>] {
    steps.rsplit(|played| played.does(EffectKind::Reset)).next().unwrap_or_default()
}

fn only_pictures_change_ram(run: &Run<'_>, report: &mut Report) {
    for played in run.steps.iter().filter(|played| !has_picture(run.entry) && played.does(EffectKind::LoseRam)) {
        let cause = format!("this changes RAM in `{}`, where the driver takes it to keep the picture", run.entry);
        report.warn(played.placed.span.error(cause).help("move it to `wake` or to an update"));
    }
}

/// A mode such as the partial window ends in the sequence that entered it, unless every other update sees to that.
fn modes_are_left(run: &Run<'_>, runs: &[Run<'_>], chip: &Chip<'_>, report: &mut Report) {
    // Only the last step that enters a mode can leave it on.
    let mut entered = BTreeSet::new();
    for (index, played) in
        run.steps.iter().enumerate().rev().filter(|(_, played)| entered.insert(played.placed.opcode()))
    {
        let Some((command, end)) =
            played.command.and_then(|command| Some((command, chip.model.command(command.ended_by?)?)))
        else {
            continue;
        };
        let ends = |step: &Played<'_>| step.does(EffectKind::Reset) || step.placed.opcode() == Some(end.opcode);
        let suffers = |other: &&Run<'_>| {
            let decides = |step: &Played<'_>| ends(step) || step.placed.opcode() == Some(command.opcode);
            let mut opening =
                other.steps.iter().take_while(|step| !matches!(step.placed.action, Action::Step(Step::Pixels { .. })));
            other.entry.is_update() && !opening.any(decides)
        };
        if !run.steps[index..].iter().any(ends)
            && let Some(victim) = runs.iter().find(suffers)
        {
            let cause = format!("`{}` is still in force when `{}` runs next", command.name, victim.entry);
            report.warn(played.placed.span.error(cause).help(format!("send `{}` before the sequence ends", end.name)));
        }
    }
}

/// A sequence that asks whether there is a supplied temperature gives the chip that temperature before OTP is loaded.
pub(crate) fn supplied_temperature_is_sent(Subject { runs, built, .. }: &Subject<'_>, report: &mut Report) {
    let supplied = Condition::SuppliedTemperature;
    let sends_it = |played: &Played<'_>| match played.step() {
        Some(Step::Command { patches, .. }) => patches.iter().any(|patch| patch.variable == Variable::Temperature),
        _ => false,
    };
    let runs = runs.iter().filter(|run| built.takes_temperature() && run.entry.is_own_update());
    for run in runs.filter(|run| run.conditions.contains(&supplied)) {
        let is_choice = |placed: &&Placed| matches!(placed.action, Action::If(own, ..) if own == supplied);
        let Some(choice) = walk::all(&run.sequence.steps).into_iter().find(is_choice) else { continue };
        if run.steps.iter().any(|played| played.does(EffectKind::LoadWaveform)) && !run.after_wake().any(sends_it) {
            let cause = format!("`{}` loads its waveform from OTP and never sends the supplied temperature", run.entry);
            report.warn(choice.span.error(cause).help("send `temperature` in this branch, as the other modes do"));
        }
    }
}

/// No step of the spec's own, and no setting, goes against what the datasheet advises.
pub(crate) fn advice_is_followed(Subject { runs, definitions, .. }: &Subject<'_>, report: &mut Report) {
    for played in runs.iter().flat_map(|run| &run.steps) {
        let Some((command, data)) = played.command.zip(played.data) else { continue };
        let Some(rule) = command.advice.iter().find(|rule| command.layout.breaks(rule, data)) else { continue };
        let setting = definitions.setting(command.opcode).map(|setting| setting.name.span);
        let own = [played.placed.span].into_iter().chain(setting).find(|span| definitions.is_own(*span));
        if let Some(span) = own.filter(|span| !definitions.reasons.contains_key(span)) {
            let cause =
                format!("the datasheet advises `{}` in `{}`, and these values break that", rule.text, command.name);
            report.warn(
                span.error(cause).help("if a proven driver sends them all the same, add a `reason` beside the step"),
            );
        }
    }
}
