//! The one chip or the two behind the glass, and which of them the host's bytes reach.

use std::{iter, time::Duration};

use inkgen_codegen::model::Chips;

use super::Board;
use crate::{Finding, FindingKind, Image, chip::Chip};

/// The second chip of a pair, and what tells it from the first.
pub(crate) struct Second {
    chip: Chip,
    /// The chips whose select lines are low.
    selected: Option<Chips>,
    /// Whether an opcode has come since a select line last changed.
    has_opcode: bool,
    /// The chips that the last opcode reached.
    addressed: Chips,
}

impl Second {
    pub fn new(chip: Chip) -> Self {
        Self { chip, selected: None, has_opcode: false, addressed: Chips::Both }
    }
}

impl Board {
    pub fn chips(&self) -> impl Iterator<Item = &Chip> {
        iter::once(&self.chip).chain(self.second.as_ref().map(|second| &second.chip))
    }

    pub fn chips_mut(&mut self) -> impl Iterator<Item = &mut Chip> {
        iter::once(&mut self.chip).chain(self.second.as_mut().map(|second| &mut second.chip))
    }

    pub(super) fn reached(&mut self, chips: Chips) -> impl Iterator<Item = &mut Chip> {
        self.chips_mut().zip(Chips::EACH).filter(move |(_, chip)| chips.reach(*chip)).map(|(chip, _)| chip)
    }

    pub fn advance_to(&mut self, time: Duration) {
        self.chips_mut().for_each(|chip| chip.advance_to(time));
    }

    /// When BUSY rose and when it will fall, if either chip has raised it.
    pub fn busy_period(&self) -> Option<(Duration, Duration)> {
        self.chips().filter_map(Chip::busy_period).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
    }

    pub fn glass(&self) -> Image {
        let left = &self.chip.core.glass.image;
        self.second.as_ref().map_or_else(|| left.clone(), |second| left.beside(&second.chip.core.glass.image))
    }

    /// What `of` gives for each chip, in order of time. What both chips found is given once.
    pub fn findings(&self, of: impl Fn(&Chip) -> Vec<Finding>) -> Vec<Finding> {
        let mut all = of(&self.chip);
        let Some(second) = &self.second else { return all };
        let mut own = of(&second.chip);
        own.retain(|finding| all.iter().all(|first| first.message != finding.message));
        all.extend(own.into_iter().map(|it| Finding { message: format!("on the second chip, {}", it.message), ..it }));
        all.sort_by_key(|finding| (finding.time, finding.line));
        all
    }

    pub(super) fn has_two_selects(&self) -> bool {
        self.second.is_some() && self.chip.core.controller.has_two_selects()
    }

    fn holds_select(&self) -> bool {
        self.second.is_some() && self.chip.core.controller.pair.as_ref().is_some_and(|pair| pair.holds_select)
    }

    /// Follows the select line of one chip.
    pub(super) fn set_select(&mut self, chip: Chips, high: bool) {
        let was = self.second.as_ref().and_then(|second| second.selected);
        let is_low = |own| if own == chip { !high } else { was.is_some_and(|chips| chips.reach(own)) };
        let selected = match Chips::EACH.map(is_low) {
            [true, true] => Some(Chips::Both),
            [true, false] => Some(Chips::First),
            [false, true] => Some(Chips::Second),
            [false, false] => None,
        };
        if selected != was {
            self.select(selected);
        }
    }

    pub fn select(&mut self, chips: Option<Chips>) {
        if let Some(second) = &mut self.second {
            (second.selected, second.has_opcode) = (chips, false);
        }
    }

    /// The chips that take part in what is on the bus. With none, that is reported.
    pub(super) fn listeners(&mut self) -> Option<Chips> {
        let Some(second) = self.second.as_ref().filter(|_| self.has_two_selects()) else { return Some(Chips::Both) };
        let selected = second.selected;
        if selected.is_none() {
            let message = "bytes are lost, since neither chip is selected; this panel has two chip selects";
            self.chip.core.report(FindingKind::Framing, message);
        }
        selected
    }

    /// The chips that an opcode for `listeners` reaches, and the table's opcode for it.
    pub(super) fn route(&mut self, listeners: Chips, opcode: u8) -> (Chips, u8) {
        let Some((second, pair)) = self.second.as_mut().zip(self.chip.core.controller.pair.as_ref()) else {
            return (listeners, opcode);
        };
        let routed = pair.route(listeners, opcode);
        (second.addressed, second.has_opcode) = (routed.0, true);
        routed
    }

    /// The chips that data for `listeners` reaches.
    pub(super) fn route_data(&self, listeners: Chips) -> Chips {
        self.second.as_ref().filter(|_| !self.has_two_selects()).map_or(listeners, |second| second.addressed)
    }

    /// How many of the next `length` bytes are opcodes.
    ///
    /// A chip that `holds_select` takes the first byte after its select falls, and the rest as data. Waveshare's driver
    /// for the 13.3 inch (E) never raises D/C.
    pub(super) fn opcodes_among(&mut self, length: usize, is_data: bool) -> usize {
        match self.second.as_ref().filter(|second| self.holds_select() && second.selected.is_some()) {
            Some(second) if second.has_opcode => 0,
            Some(_) => {
                if is_data && length > 0 {
                    let message =
                        "data is taken as an opcode; chip select must stay low from an opcode to its last byte";
                    self.chip.core.report(FindingKind::Framing, message);
                }
                length.min(1)
            }
            None if is_data => 0,
            None => length,
        }
    }

    /// The host looks at BUSY.
    pub(super) fn expect_command_ended(&mut self) {
        if self.holds_select() && self.second.as_ref().is_some_and(|second| second.has_opcode) {
            let message = "the host waits with chip select low, before which the command may not begin";
            self.chip.core.report(FindingKind::Risk, message);
        }
    }
}
