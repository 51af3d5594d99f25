//! The part of `wake` that applies a changed choice, such as the border, with no reset.

use std::collections::BTreeSet;

use crate::model::{Controller, Step};

/// The run-time choices in `wake`, if running only those leaves the chip as running all of it would.
///
/// That holds when each writes the same plain registers whichever way it goes, and nothing after it writes them again
/// or starts work that could use them.
pub(super) fn choices(chip: &Controller, wake: &[Step]) -> Option<Vec<Step>> {
    let mut choices = Vec::new();
    let mut chosen = BTreeSet::new();
    for step in wake {
        if let Step::If { .. } = step {
            chosen.extend(registers(chip, std::slice::from_ref(step))?);
            choices.push(step.clone());
        } else if !choices.is_empty() && !registers(chip, std::slice::from_ref(step))?.is_disjoint(&chosen) {
            return None;
        }
    }
    Some(choices)
}

/// The opcodes that `steps` write. `None` if they do anything else, or if that depends on a choice.
fn registers(chip: &Controller, steps: &[Step]) -> Option<BTreeSet<u8>> {
    let mut written = BTreeSet::new();
    for step in steps {
        match step {
            Step::Command { opcode, .. } | Step::Raw { opcode, .. } => {
                chip.command(*opcode).filter(|command| !command.busy && command.effects.is_empty())?;
                written.insert(*opcode);
            }
            Step::If { then, otherwise, .. } => {
                written.extend(registers(chip, then).filter(|then| Some(then) == registers(chip, otherwise).as_ref())?);
            }
            _ => return None,
        }
    }
    Some(written)
}
