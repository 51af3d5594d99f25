//! The host's output pins.

use inkgen_codegen::model::Chips;

use super::{Board, Wires};
use crate::FindingKind;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Line {
    DataCommand,
    Reset,
    Power,
    ChipSelect,
    /// That of one chip of a pair.
    Select(Chips),
    Clock(Wires),
    Data,
}

impl Line {
    fn name(self) -> &'static str {
        match self {
            Self::DataCommand => "D/C",
            Self::Reset => "reset",
            Self::Power => "power",
            Self::ChipSelect | Self::Select(_) => "chip select",
            Self::Clock(_) => "the clock",
            Self::Data => "the data line",
        }
    }
}

impl Board {
    pub fn drive(&mut self, line: Line, high: bool) {
        match line {
            Line::Reset if self.limits.reset_missing => return,
            Line::DataCommand => self.data_selected = high,
            Line::Reset => self.set_reset(high),
            Line::Power => self.set_supply(high),
            Line::Data => self.banged.data = high,
            Line::Select(chip) => self.set_select(chip, high),
            Line::ChipSelect => {
                if std::mem::replace(&mut self.banged.selected, !high) && high {
                    self.deselect();
                }
            }
            Line::Clock(wires) => {
                if !std::mem::replace(&mut self.banged.clock, high) && high && self.banged.selected {
                    self.banged.latched = self.clock_bit(wires, self.banged.data);
                }
            }
        }
        self.high_lines.retain(|other| *other != line);
        self.high_lines.extend(high.then_some(line));
        if self.limits.lines_feed_chip && self.supply == Some(false) {
            for line in &self.high_lines {
                let message = format!("{} is high while the supply is off, which feeds the chip", line.name());
                self.chip.core.report(FindingKind::BackPowered, message);
            }
        }
    }

    /// The host lets go of its pins. The board pulls chip select and reset high, and the others low.
    pub fn release_lines(&mut self) {
        self.high_lines.clear();
        self.waiting = None;
        if std::mem::take(&mut self.banged).selected {
            self.deselect();
        }
        self.select(None);
        self.data_selected = false;
        self.set_reset(true);
        if self.supply.is_some() {
            self.set_supply(false);
        }
    }
}
