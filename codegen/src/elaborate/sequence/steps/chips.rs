//! Which chip of a pair each step goes to.

use super::{Expander, failed};
use crate::{
    model::{Addressing, Chips, Pair, Step},
    read::{Node, Text},
    walk::{Action, Placed},
};

impl Expander<'_> {
    /// The chip that a step's name stands for. A table may have commands of these names, which then come first.
    pub(super) fn chip_named(&self, name: &str) -> Option<Chips> {
        let chips = Chips::EACH.into_iter().find(|chips| name.strip_suffix("_chip") == Some(chips.word()));
        chips.filter(|_| self.panel.controller.command_named(name).is_none())
    }

    pub(super) fn for_chip(&mut self, chips: Chips, name: &Text, steps: &Node) -> Option<Vec<Placed>> {
        if self.panel.controller.pair.is_none() {
            let cause = format!("controller `{}` is not a `pair`, so it has no `{name}`", self.panel.controller.name);
            return self.report.fail(name.span.error(cause));
        }
        if !self.chips.reach(chips) {
            return self.report.fail(name.span.error(format!("`{name}` is among the steps of the other chip")));
        }
        let outer = std::mem::replace(&mut self.chips, chips);
        let placed = self.list(steps);
        self.chips = outer;
        Some(placed)
    }

    /// Gives each step that has no chip yet the current one. One that cannot go to both at once goes to each in turn.
    pub(super) fn address(&mut self, steps: Vec<Placed>) -> Vec<Placed> {
        let Some(pair) = &self.panel.controller.pair else { return steps };
        let mut addressed = Vec::new();
        for placed in steps {
            match recipients(pair, self.chips, &placed) {
                Ok(each) => addressed.extend(each.into_iter().map(|chips| Placed { chips, ..placed.clone() })),
                Err(cause) => {
                    self.report.push(placed.span.error(cause));
                    addressed.extend(failed(placed.span));
                }
            }
        }
        addressed
    }
}

fn recipients(pair: &Pair, wanted: Chips, placed: &Placed) -> Result<Vec<Chips>, &'static str> {
    let (Action::Step(step), Chips::Both) = (&placed.action, placed.chips) else { return Ok(vec![placed.chips]) };
    let has_second_opcode = placed.opcode().is_some_and(|opcode| pair.opcodes.contains_key(&opcode));
    match step {
        Step::Delay(_) => Ok(vec![Chips::Both]),
        Step::Read { .. } => Err("a pair of chips cannot be read, as both would answer"),
        Step::Pixels { .. } if wanted == Chips::Both => Ok(Chips::EACH.into()),
        _ if wanted == Chips::Both => Ok(if has_second_opcode { Chips::EACH.into() } else { vec![Chips::Both] }),
        Step::Reset => Err("the reset line reaches both chips, so this step cannot be for one"),
        Step::Waveform => Err("the firmware's waveform reaches both chips, so this step cannot be for one"),
        _ if pair.by == Addressing::Opcode && !has_second_opcode => {
            Err("this command is not among the pair's `opcodes`, so it reaches both chips and cannot be for one")
        }
        _ => Ok(vec![wanted]),
    }
}
