//! A setting is in force at every refresh, or a warning says why it cannot be.
//!
//! Each sequence may count on the settings when it starts. Where one loses a setting, to a reset or to OTP, the
//! setting is sent again before high voltage next comes on, or else at the sequence's end.

use std::{collections::BTreeSet, ptr};

use super::{
    book::{Book, Setting},
    placed::{self, Action, Encoded, Placed},
    runs::{self, Played, Run},
};
use crate::{
    model::{Chips, Command, Controller, EffectKind, Entry, Placement, Step},
    report::{Mistake, Report, list_all},
};

/// Where a setting is sent again: before a step of a sequence, or at its end.
type Spot = (Entry, Option<*const Placed>);

#[derive(PartialEq, Eq)]
enum State {
    InForce,
    Lost,
    /// A raw step sent another value, which stands until the sequence ends.
    Contradicted,
}

pub(super) fn enforce(sequences: &mut [Encoded<'_>], book: &Book<'_>, controller: &Controller, report: &mut Report) {
    for setting in &book.settings {
        let mut spots = BTreeSet::new();
        let runs = runs::of(sequences, controller);
        for run in runs.iter().filter(|run| !matches!(run.entry, Entry::Sleep | Entry::ResetByCommand)) {
            follow(setting, run, &mut spots, report);
        }
        warn_if_otp_wins(setting, &runs, report);
        let wake = sequences.iter().find(|own| own.entry == Entry::Wake);
        let Some(wake) = wake else { continue };
        let last_for = |&chip| last_send(&wake.steps, setting.command.opcode, chip);
        let mut again: Vec<_> = controller.each_chip().iter().filter_map(last_for).collect();
        // What goes to both chips comes first, and once.
        again.sort_by_key(|placed| placed.chips != Chips::Both);
        again.dedup_by(|a, b| (a.span, a.chips) == (b.span, b.chips) && a.opcode().is_some());
        for own in sequences.iter_mut() {
            let mut steps = with_resends(&own.steps, &again, &|placed| spots.contains(&(own.entry, Some(placed))));
            steps.extend(spots.contains(&(own.entry, None)).then(|| again.clone()).into_iter().flatten());
            own.steps = steps;
        }
    }
}

fn follow(setting: &Setting<'_>, run: &Run<'_>, spots: &mut BTreeSet<Spot>, report: &mut Report) {
    let wanted = run.after_wake().rfind(|played| is_typed_send(played.placed, setting.command.opcode));
    let wanted = wanted.and_then(|played| played.data).unwrap_or_default();
    let mut state = State::InForce;
    for played in &run.steps {
        match &played.placed.action {
            _ if is_typed_send(played.placed, setting.command.opcode) => state = State::InForce,
            Action::Step(Step::Raw { opcode, data, .. })
                if *opcode == setting.command.opcode && contradicts(setting, wanted, data) =>
            {
                report.warn(contradiction(setting, played));
                state = State::Contradicted;
            }
            // The firmware's waveform has the last word.
            Action::Step(Step::Waveform) if state == State::Lost => {
                spots.insert((run.entry, Some(ptr::from_ref(played.placed))));
                state = State::InForce;
            }
            _ => {}
        }
        if played.does(EffectKind::Reset) || (played.does(EffectKind::LoadWaveform) && setting.is_from_otp()) {
            state = State::Lost;
        } else if state == State::Lost && (played.does(EffectKind::PowerOn) || played.does(EffectKind::Refresh)) {
            spots.insert((run.entry, Some(ptr::from_ref(played.placed))));
            state = State::InForce;
        }
    }
    if state != State::InForce {
        spots.insert((run.entry, None));
    }
}

fn is_typed_send(placed: &Placed, wanted: u8) -> bool {
    matches!(placed.action, Action::Step(Step::Command { opcode, .. }) if opcode == wanted)
}

fn contradicts(setting: &Setting<'_>, wanted: &[u8], raw: &[u8]) -> bool {
    let mut fields = setting.fields.iter().map(|index| &setting.command.layout.fields[*index]);
    fields.any(|field| match field.placement {
        Placement::Bits(_) => field.code(raw).is_some_and(|code| Some(code) != field.code(wanted)),
        Placement::Array { .. } => {
            field.bytes().any(|byte| raw.get(byte).is_some_and(|own| Some(own) != wanted.get(byte)))
        }
    })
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

/// The last step that sends `chip` the command, or the choice that it is in with the other steps left out.
fn last_send(steps: &[Placed], opcode: u8, chip: Chips) -> Option<Placed> {
    let sends = |placed| {
        placed::all(std::slice::from_ref(placed))
            .iter()
            .any(|placed| is_typed_send(placed, opcode) && placed.chips.reach(chip))
    };
    let mut last = steps.iter().rfind(|placed| sends(*placed))?.clone();
    if let Action::If(_, then, otherwise) = &mut last.action {
        for branch in [then, otherwise] {
            *branch = last_send(branch, opcode, chip).into_iter().collect();
        }
    }
    Some(last)
}

fn with_resends(steps: &[Placed], again: &[Placed], is_spot: &impl Fn(*const Placed) -> bool) -> Vec<Placed> {
    let mut all = Vec::new();
    for placed in steps {
        all.extend(is_spot(placed).then_some(again).into_iter().flatten().cloned());
        all.push(match &placed.action {
            Action::If(condition, then, otherwise) => {
                let [then, otherwise] = [then, otherwise].map(|branch| with_resends(branch, again, is_spot));
                Placed::new(placed.span, Action::If(*condition, then, otherwise))
            }
            _ => placed.clone(),
        });
    }
    all
}
