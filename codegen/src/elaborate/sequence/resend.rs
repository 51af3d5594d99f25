//! Sends a setting again where a sequence loses it.
//!
//! Each sequence may count on the settings when it starts. Where one loses a setting, to a reset or to OTP, the
//! setting is sent again before high voltage next comes on, or else at the sequence's end.

use std::{collections::BTreeSet, mem};

use super::settings::Setting;
use crate::{
    model::{Chips, Controller, EffectKind, Entry, Step},
    walk::{self, Action, Placed, Run, Sequence},
};

/// Where a setting is sent again: before the step at a position in a sequence, or at its end.
type Spot = (Entry, Option<usize>);

#[derive(PartialEq, Eq)]
enum State {
    InForce,
    Lost,
    /// A raw step sent another value, which stands until the sequence ends.
    Contradicted,
}

pub(super) fn resend(setting: &Setting<'_>, sequences: &mut [Sequence<'_>], controller: &Controller) {
    let Some(wake) = sequences.iter().find(|own| own.entry == Entry::Wake) else { return };
    let last_for = |&chip| last_send(&wake.steps, setting, chip);
    let mut again: Vec<_> = controller.each_chip().iter().filter_map(last_for).collect();
    // What goes to both chips comes first, and once.
    again.sort_by_key(|placed| placed.chips != Chips::Both);
    again.dedup_by(|a, b| (a.span, a.chips) == (b.span, b.chips) && a.opcode().is_some());

    let runs = walk::runs(sequences, controller);
    // What `wake` never gave a chip, the chip cannot lose.
    let was_sent = |run: &Run<'_>| {
        let wake = if run.entry == Entry::Wake { &run.steps } else { &run.wake };
        wake.iter().any(|played| setting.is_sent_by(played.placed))
    };
    let runs = runs.iter().filter(|run| Setting::holds_in(run.entry) && was_sent(run));
    let spots: BTreeSet<(Spot, Chips)> =
        runs.flat_map(|run| spots(setting, run).into_iter().map(|spot| (spot, run.chip))).collect();
    for Sequence { entry, steps, .. } in sequences {
        let sent_at = |position| -> Vec<Placed> {
            let lost_by = || controller.each_chip().iter().filter(|chip| spots.contains(&((*entry, position), **chip)));
            again.iter().filter(|placed| lost_by().any(|chip| placed.chips.reach(*chip))).cloned().collect()
        };
        *steps =
            walk::rewrite(mem::take(steps), &mut |position, placed| [sent_at(Some(position)), vec![placed]].concat());
        steps.extend(sent_at(None));
    }
}

fn spots(setting: &Setting<'_>, run: &Run<'_>) -> Vec<Spot> {
    let contradictions: BTreeSet<_> = setting.contradictions(run).map(|raw| raw.position).collect();
    let (mut spots, mut state) = (Vec::new(), State::InForce);
    for played in &run.steps {
        if setting.is_sent_by(played.placed) {
            state = State::InForce;
        } else if contradictions.contains(&played.position) {
            state = State::Contradicted;
        }
        // The firmware's waveform has the last word, so the setting comes before it.
        let needs_it = played.does(EffectKind::PowerOn)
            || played.does(EffectKind::Refresh)
            || played.step() == Some(&Step::Waveform);
        if played.does(EffectKind::Reset) || (played.does(EffectKind::LoadWaveform) && setting.is_from_otp()) {
            state = State::Lost;
        } else if state == State::Lost && needs_it {
            spots.push((run.entry, Some(played.position)));
            state = State::InForce;
        }
    }
    spots.extend((state != State::InForce).then_some((run.entry, None)));
    spots
}

/// The last step that sends `chip` the command, or the choice that it is in with the other steps left out.
fn last_send(steps: &[Placed], setting: &Setting<'_>, chip: Chips) -> Option<Placed> {
    let sends = |placed| {
        walk::all(std::slice::from_ref(placed))
            .iter()
            .any(|placed| setting.is_sent_by(placed) && placed.chips.reach(chip))
    };
    let mut last = steps.iter().rfind(|placed| sends(*placed))?.clone();
    if let Action::If(_, then, otherwise) = &mut last.action {
        for branch in [then, otherwise] {
            *branch = last_send(branch, setting, chip).into_iter().collect();
        }
    }
    Some(last)
}
