//! Follows every path through each sequence, and lists what is sent and what that does to the chip.
//!
//! The walk reports no mistakes itself. Code that needs the chip's state at a step reads it from a [`Run`].

mod placed;

use std::collections::{BTreeSet, HashSet};

pub(crate) use placed::{Action, Placed, Sequence, all, rewrite, tests};

use crate::{
    model::{Chips, Command, CommandKind, Condition, Controller, EffectKind, Entry, Registers, Step},
    report::Span,
};

/// A sequence under one choice of run-time conditions, as one chip sees it.
pub(crate) struct Run<'a> {
    pub entry: Entry,
    pub sequence: &'a Sequence<'a>,
    /// The conditions that hold.
    pub conditions: Vec<Condition>,
    pub chip: Chips,
    /// The sequence that ran last, if that was not `wake`.
    pub previous: Option<Entry>,
    /// The steps of `wake` that come before the sequence. It is empty for `wake` itself, and if `previous` is set.
    pub wake: Vec<Played<'a>>,
    pub steps: Vec<Played<'a>>,
    pub end: State<'a>,
    pub registers_at_end: Registers,
}

/// One step of a run.
pub(crate) struct Played<'a> {
    pub placed: &'a Placed,
    /// The step's index in [`all`] the steps of its sequence.
    pub position: usize,
    /// The command of the table that it sends.
    pub command: Option<&'a Command>,
    /// Its data, unless that is pixels or a reply.
    pub data: Option<&'a [u8]>,
    pub before: State<'a>,
    pub changes: Vec<Change>,
    /// The registers, if it refreshes.
    pub at_refresh: Option<Registers>,
}

/// An effect that a step has.
pub(crate) struct Change {
    pub kind: EffectKind,
    /// The step that turned high voltage on, if it is on just before the effect.
    pub power: Option<Span>,
}

/// What is known of the chip at one point. Each span is the step that caused it.
#[derive(Clone, Copy, Default)]
pub(crate) struct State<'a> {
    pub power: Option<Span>,
    pub asleep: Option<Span>,
    pub busy: Option<Busy<'a>>,
    /// Whether an earlier step had a mistake, which makes the rest of this state a guess.
    pub is_uncertain: bool,
}

/// A command that raised BUSY and has not been waited for.
#[derive(Clone, Copy)]
pub(crate) struct Busy<'a> {
    pub span: Span,
    pub command: &'a Command,
    pub refreshes: bool,
}

impl<'a> Run<'a> {
    pub fn after_wake(&self) -> impl DoubleEndedIterator<Item = &Played<'a>> {
        self.wake.iter().chain(&self.steps)
    }
}

impl Played<'_> {
    pub fn does(&self, effect: EffectKind) -> bool {
        self.changes.iter().any(|change| change.kind == effect)
    }

    /// Whether the chip does something with its registers here, as opposed to storing one.
    pub fn acts(&self) -> bool {
        let is_action =
            |command: &Command| command.busy || command.kind != CommandKind::Write || command.layout.is_empty();
        !self.does(EffectKind::Reset) && (!self.changes.is_empty() || self.command.is_some_and(is_action))
    }

    /// The step, unless it is a wait or was reported as wrong.
    pub fn step(&self) -> Option<&Step> {
        match &self.placed.action {
            Action::Step(step) => Some(step),
            _ => None,
        }
    }
}

/// A run of each sequence after `wake`, for each chip and each combination of the conditions that the sequence or
/// `wake` tests.
pub(crate) fn runs<'a>(sequences: &'a [Sequence<'a>], controller: &'a Controller) -> Vec<Run<'a>> {
    let wake = sequences.iter().find(|own| own.entry == Entry::Wake).map_or(&[][..], |own| &own.steps);
    let mut runs = Vec::new();
    for sequence in sequences {
        let wake = if sequence.entry == Entry::Wake { &[] } else { wake };
        for conditions in choices(&[wake, &sequence.steps]) {
            for &chip in controller.each_chip() {
                runs.push(Walker::new(controller, chip, conditions.clone()).run(wake, sequence));
            }
        }
    }
    runs
}

/// Further runs for each sequence whose power state depends on a register that it does not set. The sequence is walked
/// again after each sequence that leaves a different value in that register.
pub(crate) fn runs_after_others<'a>(runs: &[Run<'a>], controller: &'a Controller) -> Vec<Run<'a>> {
    let Some(wake) = runs.iter().find(|run| run.entry == Entry::Wake) else { return Vec::new() };
    let in_wake = |run: &Run<'_>| -> Vec<Condition> {
        run.conditions.iter().copied().filter(|condition| tests(&wake.sequence.steps, *condition)).collect()
    };
    let mut later = Vec::new();
    for run in runs.iter().filter(|run| !run.entry.starts_afresh()) {
        let opcodes = unset_selectors(run);
        if opcodes.is_empty() {
            continue;
        }
        let mut seen = HashSet::new();
        for other in runs.iter().filter(|other| other.chip == run.chip && other.entry != Entry::Sleep) {
            let values: Vec<_> = opcodes.iter().map(|opcode| other.registers_at_end.get(*opcode)).collect();
            if other.entry != Entry::ResetByCommand && in_wake(other) == in_wake(run) && seen.insert(values) {
                let walker = Walker::new(controller, run.chip, run.conditions.clone());
                let walker = Walker { registers: other.registers_at_end.clone(), ..walker };
                later.push(Run { previous: Some(other.entry), ..walker.run(&[], run.sequence) });
            }
        }
    }
    later
}

/// The registers that decide whether a step of the run powers on, refreshes, powers off or sleeps, and that no
/// earlier step of it sets.
fn unset_selectors(run: &Run<'_>) -> BTreeSet<u8> {
    let (mut sent, mut unset) = (BTreeSet::new(), BTreeSet::new());
    for command in run.steps.iter().filter_map(|played| played.command) {
        sent.insert(command.opcode);
        let effects = command.effects.iter().filter(|effect| effect.kind != EffectKind::LoadWaveform);
        unset.extend(effects.filter_map(|effect| Some(effect.guard.as_ref()?.opcode)).filter(|it| !sent.contains(it)));
    }
    unset
}

/// Each set of conditions that can hold at once, of those that the sequences test. The empty one is first.
fn choices(sequences: &[&[Placed]]) -> Vec<Vec<Condition>> {
    let mut choices = vec![Vec::new()];
    for &condition in Condition::ALL.iter().filter(|condition| sequences.iter().any(|steps| tests(steps, **condition)))
    {
        choices.extend(choices.clone().into_iter().map(|chosen: Vec<_>| [chosen, vec![condition]].concat()));
    }
    choices.retain(|chosen| !(chosen.contains(&Condition::BlackBorder) && chosen.contains(&Condition::AccentBorder)));
    choices
}

struct Walker<'a> {
    controller: &'a Controller,
    chip: Chips,
    conditions: Vec<Condition>,
    registers: Registers,
    state: State<'a>,
}

impl<'a> Walker<'a> {
    fn new(controller: &'a Controller, chip: Chips, conditions: Vec<Condition>) -> Self {
        Self { controller, chip, conditions, registers: Registers::default(), state: State::default() }
    }

    fn run(mut self, wake: &'a [Placed], sequence: &'a Sequence<'a>) -> Run<'a> {
        let wake = self.walk(wake, 0);
        // Only the registers carry over from `wake`. `power_off` must work from any state, so it starts with high
        // voltage on.
        let power = (sequence.entry == Entry::PowerOff).then_some(sequence.name.span);
        self.state = State { power, ..State::default() };
        let steps = self.walk(&sequence.steps, 0);
        let Self { chip, conditions, registers, state, .. } = self;
        Run {
            entry: sequence.entry,
            sequence,
            conditions,
            chip,
            previous: None,
            wake,
            steps,
            end: state,
            registers_at_end: registers,
        }
    }

    /// Walks `steps`, the first of which is at `position` in its sequence.
    fn walk(&mut self, steps: &'a [Placed], mut position: usize) -> Vec<Played<'a>> {
        let mut played = Vec::new();
        for placed in steps {
            if let Action::If(condition, then, otherwise) = &placed.action {
                let otherwise_at = position + 1 + all(then).len();
                played.extend(match self.conditions.contains(condition) {
                    true => self.walk(then, position + 1),
                    false => self.walk(otherwise, otherwise_at),
                });
                position = otherwise_at + all(otherwise).len();
            } else {
                played.extend(placed.chips.reach(self.chip).then(|| self.play(placed, position)));
                position += 1;
            }
        }
        played
    }

    fn play(&mut self, placed: &'a Placed, position: usize) -> Played<'a> {
        let before = self.state;
        let mut played =
            Played { placed, position, command: None, data: None, before, changes: Vec::new(), at_refresh: None };
        match &placed.action {
            Action::Step(Step::Command { opcode, data, .. } | Step::Raw { opcode, data, .. }) => {
                played.data = Some(data);
                self.send(*opcode, &mut played);
            }
            Action::Step(Step::Pixels { opcode, .. }) => self.send(*opcode, &mut played),
            // A read waits by itself.
            Action::Step(Step::Read { opcode, .. }) => {
                self.send(*opcode, &mut played);
                self.state.busy = None;
            }
            Action::Step(Step::Reset) => {
                played.changes.push(Change { kind: EffectKind::Reset, power: before.power });
                self.state = State { is_uncertain: before.is_uncertain, ..State::default() };
                self.registers = Registers::default();
            }
            Action::Wait { .. } | Action::Step(Step::Waveform) => self.state.busy = None,
            Action::Failed(Some(opcode)) => {
                self.state.is_uncertain = true;
                self.send(*opcode, &mut played);
            }
            Action::Failed(None) => self.state = State { power: before.power, is_uncertain: true, ..State::default() },
            Action::Step(_) | Action::If(..) => {}
        }
        played
    }

    fn send(&mut self, opcode: u8, played: &mut Played<'a>) {
        let span = played.placed.span;
        self.state.busy = None;
        played.command = self.controller.command(opcode);
        // A command that programs OTP is always refused, so its effects are not followed.
        let Some(command) = played.command.filter(|command| !command.otp) else { return };
        for kind in self.registers.send(self.controller, command, played.data) {
            played.changes.push(Change { kind, power: self.state.power });
            match kind {
                EffectKind::PowerOn => self.state.power = Some(span),
                EffectKind::PowerOff => self.state.power = None,
                EffectKind::Sleep => (self.state.power, self.state.asleep) = (None, Some(span)),
                EffectKind::Refresh => played.at_refresh = Some(self.registers.clone()),
                EffectKind::Reset | EffectKind::LoadWaveform | EffectKind::LoseRam => {}
            }
        }
        if command.busy && self.state.asleep.is_none() {
            self.state.busy = Some(Busy { span, command, refreshes: played.at_refresh.is_some() });
        }
    }
}
