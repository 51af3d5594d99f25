//! What a panel's own sequences tell about its OTP and its wiring, which no datasheet of the chip can.

use std::collections::BTreeMap;

use inkgen_codegen::model::{Color, Entry, Panel, Step};

/// The state in which one of the spec's updates refreshes, with every run-time choice at its default.
#[derive(Default)]
pub struct Recipe<'a> {
    data: BTreeMap<u8, &'a [u8]>,
    codes: BTreeMap<u8, &'a [(Color, u8)]>,
}

impl<'a> Recipe<'a> {
    /// `None` if the panel lacks that update.
    pub fn of(panel: &'a Panel, update: Entry) -> Option<Self> {
        let steps = panel.sequences.get(&update)?;
        let mut recipe = Self::default();
        recipe.follow(panel.sequences.get(&Entry::Wake).map_or(&[], Vec::as_slice));
        recipe.follow(steps);
        Some(recipe)
    }

    /// Returns whether it reached a refresh.
    fn follow(&mut self, steps: &'a [Step]) -> bool {
        for step in steps {
            match step {
                Step::Command { opcode, data, .. } | Step::Raw { opcode, data, .. } => {
                    self.data.insert(*opcode, data);
                }
                Step::Pixels { opcode, codes, .. } => {
                    self.codes.insert(*opcode, codes);
                }
                Step::Wait { refresh: true, .. } => return true,
                Step::If { otherwise, .. } if self.follow(otherwise) => return true,
                _ => {}
            }
        }
        false
    }

    /// A byte of the data that `opcode` was last sent with.
    pub fn byte(&self, opcode: u8, index: usize) -> Option<u8> {
        self.data.get(&opcode)?.get(index).copied()
    }

    /// The code of each colour in the plane that `opcode` writes.
    pub fn codes(&self, opcode: u8) -> &'a [(Color, u8)] {
        self.codes.get(&opcode).copied().unwrap_or_default()
    }

    /// Whether `color` is sent as a set bit in the plane that `opcode` writes.
    pub fn bit(&self, opcode: u8, color: Color) -> Option<bool> {
        self.codes(opcode).iter().find(|entry| entry.0 == color).map(|entry| entry.1 != 0)
    }
}

/// The steps in the order written, with those in either branch of a choice in its place.
pub(super) fn every_step(steps: &[Step]) -> Vec<&Step> {
    let mut all = Vec::new();
    for step in steps {
        match step {
            Step::If { then, otherwise, .. } => all.extend(every_step(then).into_iter().chain(every_step(otherwise))),
            _ => all.push(step),
        }
    }
    all
}
