//! Each way through each sequence, as a plain list of what is sent and what that does.

use super::placed::{self, Action, Encoded, Placed};
use crate::model::{Chips, Command, CommandKind, Condition, Controller, EffectKind, Entry, Registers, Step};

/// A sequence under one choice of run-time conditions, as one chip sees it.
pub(super) struct Run<'a> {
    pub entry: Entry,
    /// What comes before it. Empty for `wake` itself.
    pub wake: Vec<Played<'a>>,
    pub steps: Vec<Played<'a>>,
}

pub(super) struct Played<'a> {
    pub placed: &'a Placed,
    /// The command of the table that it sends.
    pub command: Option<&'a Command>,
    /// Its data, unless that is pixels or a reply.
    pub data: Option<&'a [u8]>,
    effects: Vec<EffectKind>,
}

impl<'a> Run<'a> {
    pub fn after_wake(&self) -> impl DoubleEndedIterator<Item = &Played<'a>> {
        self.wake.iter().chain(&self.steps)
    }
}

impl<'a> Played<'a> {
    /// The register, if all that this does is set one to something other than its power-on value.
    pub fn stored_value(&self) -> Option<&'a Command> {
        let (command, data) = self.command.zip(self.data)?;
        let only_stores = !self.acts() && !self.does(EffectKind::Reset);
        (only_stores && !command.layout.default_bytes().starts_with(data)).then_some(command)
    }

    pub fn does(&self, effect: EffectKind) -> bool {
        self.effects.contains(&effect)
    }

    /// Whether the chip does something with its registers here, as opposed to storing one.
    pub fn acts(&self) -> bool {
        let is_action =
            |command: &Command| command.busy || command.kind != CommandKind::Write || command.layout.is_empty();
        !self.does(EffectKind::Reset) && (!self.effects.is_empty() || self.command.is_some_and(is_action))
    }
}

pub(super) fn of<'a>(sequences: &'a [Encoded<'_>], controller: &'a Controller) -> Vec<Run<'a>> {
    let wake = sequences.iter().find(|own| own.entry == Entry::Wake).map_or(&[][..], |own| &own.steps);
    let mut runs = Vec::new();
    for Encoded { entry, steps, .. } in sequences {
        let wake = if *entry == Entry::Wake { &[] } else { wake };
        for conditions in placed::choices(&[wake, steps]) {
            for &chip in controller.each_chip() {
                let mut player =
                    Player { controller, chip, conditions: conditions.clone(), registers: Registers::default() };
                runs.push(Run { entry: *entry, wake: player.play(wake), steps: player.play(steps) });
            }
        }
    }
    runs
}

struct Player<'a> {
    controller: &'a Controller,
    chip: Chips,
    conditions: Vec<Condition>,
    registers: Registers<'a>,
}

impl<'a> Player<'a> {
    fn play(&mut self, steps: &'a [Placed]) -> Vec<Played<'a>> {
        let mut played = Vec::new();
        let chip = self.chip;
        for placed in steps.iter().filter(|placed| placed.chips.reach(chip)) {
            let command = placed.opcode().and_then(|opcode| self.controller.command(opcode));
            let (mut data, mut effects) = (None, Vec::new());
            match &placed.action {
                Action::If(condition, then, otherwise) => {
                    played.extend(self.play(if self.conditions.contains(condition) { then } else { otherwise }));
                    continue;
                }
                Action::Step(Step::Reset) => {
                    self.registers.reset();
                    effects.push(EffectKind::Reset);
                }
                Action::Step(Step::Command { data: sent, .. } | Step::Raw { data: sent, .. }) => data = Some(&sent[..]),
                _ => {}
            }
            if let Some(command) = command {
                effects = self.registers.send(self.controller, command, data);
            }
            played.push(Played { placed, command, data, effects });
        }
        played
    }
}
