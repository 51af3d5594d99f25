//! Differences that register values do not show: the order of power-on and pixels, waits and pauses.

use std::{collections::BTreeMap, ops::Range, time::Duration};

use inkgen_codegen::model::{Controller, EffectKind, Timed};
use inkgen_sim::{
    playback::{Act, Played},
    trace::Event,
};

use super::{Difference, Kind, Update};

/// Drivers pause this long to yield to other tasks, and a capture's times are rounded to it.
const NEGLIGIBLE: Duration = Duration::from_millis(1);
const MOST_YIELDS: usize = 3;
/// A pause of this length between updates is there to let people see the picture.
const DEMO_PAUSE: Duration = Duration::from_secs(1);

/// What a host does between one command and the next.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Gap {
    pub waits: bool,
    pub pause: Duration,
    /// The opcode that comes next.
    pub next: Option<u8>,
}

impl Gap {
    /// The gap after `events[index]`. It leaves out pauses that BUSY covers and those that the panel does not need,
    /// such as yields and a demo's pauses.
    pub fn after(events: &[Played<'_>], index: usize) -> Self {
        let act = events[index].act;
        let length = events[index + 1..].iter().take_while(|played| played.act == Act::Idle).count();
        let (idle, next) = (&events[index + 1..][..length], events.get(index + 1 + length));
        let wait = idle.iter().position(|played| *played.event == Event::Wait);
        // A refresh outlasts any pause before the wait for it, and a driver with no BUSY line pauses in its place.
        let counted = if act == Act::Refresh { &idle[wait.unwrap_or(length)..] } else { idle };
        let delays = counted.iter().filter_map(|played| match played.event {
            Event::Delay(length) => Some(*length),
            _ => None,
        });
        let mut pause: Duration = delays.clone().sum();
        let is_yield = pause <= NEGLIGIBLE * delays.take(MOST_YIELDS).count() as u32;
        let is_at_rest = || {
            let starts_work =
                |played: &&Played<'_>| played.act.is_reset() || matches!(played.act, Act::PowerOn | Act::Refresh);
            events[..=index].iter().rfind(starts_work).is_some_and(|played| played.act == Act::Refresh)
        };
        let is_after_last_work = act == Act::Sleep || next.is_none_or(|next| next.act == Act::HardwareReset);
        if is_after_last_work || is_yield || (pause >= DEMO_PAUSE && is_at_rest()) {
            pause = Duration::ZERO;
        }
        Self { waits: wait.is_some() && act != Act::Sleep, pause, next: next.and_then(Played::command).map(|it| it.0) }
    }

    pub fn longest(self, other: Self) -> Self {
        Self { waits: self.waits || other.waits, pause: self.pause.max(other.pause), next: self.next.or(other.next) }
    }

    /// Whether its pause is longer than `ours`. A capture measures a little more than was asked for.
    pub fn outlasts(self, ours: Duration) -> bool {
        self.pause > ours + NEGLIGIBLE.max(ours / 20)
    }

    pub fn millis(self) -> u128 {
        self.pause.as_nanos().div_ceil(1_000_000)
    }
}

/// The longest gap after each kind of event, by what it did and its opcode.
pub(crate) type Pauses = BTreeMap<(Act, Option<u8>), Gap>;

pub(super) fn observe(events: &[Played<'_>], span: Range<usize>) -> Pauses {
    let mut pauses = Pauses::new();
    for index in span.filter(|&index| events[index].act != Act::Idle) {
        let longest = pauses.entry((events[index].act, events[index].command().map(|it| it.0))).or_default();
        *longest = longest.longest(Gap::after(events, index));
    }
    pauses
}

pub(super) fn pauses(chip: &Controller, ours: [&Update; 2], theirs: &Update) -> Vec<Difference> {
    let mut found = Vec::new();
    for (key @ &(act, opcode), their_gap) in &theirs.pauses {
        let our_gap = ours.iter().filter_map(|update| update.pauses.get(key).copied()).reduce(Gap::longest);
        // A reason for a pause after a reset is given under the command that it delays.
        let about = |kind, text: &str| match opcode {
            Some(opcode) => Difference::about(chip, opcode, kind, format_args!("is followed by {text}"))
                .timing_of(Timed::Command(opcode)),
            None => Difference::new(their_gap.next, kind, format!("the reset is followed by {text}"))
                .timing_of(Timed::Reset),
        };
        // If we never send the command, that is reported as a difference of its own.
        if their_gap.waits && our_gap.map_or(act == Act::Register, |gap| !gap.waits) {
            found.push(about(Kind::Wait, "a wait for BUSY in theirs alone").needs(&["wait", "waits"]));
        }
        let our_gap = our_gap.unwrap_or_default();
        if their_gap.outlasts(our_gap.pause) {
            let ours = if our_gap.pause.is_zero() { "none".into() } else { format!("{} ms", our_gap.millis()) };
            let theirs = format!("{} ms", their_gap.millis());
            found.push(about(Kind::Pause, &format!("a pause: ours {ours}, theirs {theirs}")).needs(&[&theirs]));
        }
    }
    found
}

/// Whether high voltage came on before the last pixels. `None` if it was on throughout, or there were none.
pub(super) fn powers_on_first(before: &[Played<'_>], refresh: &Played<'_>) -> Option<bool> {
    let last_pixels = before.iter().rfind(|played| played.act == Act::Pixels)?;
    before.iter().chain([refresh]).any(|played| !played.was_powered).then_some(last_pixels.was_powered)
}

pub(super) fn order(chip: &Controller, ours: &Update, theirs: &Update) -> Option<Difference> {
    let (_, theirs_first) = ours.powers_on_first.zip(theirs.powers_on_first).filter(|(ours, theirs)| ours != theirs)?;
    let powers_on =
        chip.commands.iter().find(|command| command.effects.iter().any(|it| it.kind == EffectKind::PowerOn))?;
    let [ours, theirs] = if theirs_first { ["after", "before"] } else { ["before", "after"] };
    let text = format!("turns high voltage on in another order: ours {ours} the pixels, theirs {theirs} them");
    Some(
        Difference::about(chip, powers_on.opcode, Kind::Order, text)
            .timing_of(Timed::Command(powers_on.opcode))
            .needs(&["before"]),
    )
}
