//! The serial interface, a bit at a time.

use super::Board;
use crate::FindingKind;

/// How the chip tells commands from data, which its BS pin selects on a real board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wires {
    /// Eight bits a byte, and a D/C line.
    Four,
    /// Nine bits a byte, of which the first is D/C.
    Three,
}

/// The chip's shift register.
#[derive(Default)]
pub(crate) struct Shifter {
    /// The bits since the start of the word, and how many they are.
    bits: u16,
    count: u8,
    /// The byte that is being read.
    reply: Option<u8>,
}

impl Board {
    /// The level that the chip puts on the data line for the next rising edge, if it drives it.
    pub fn next_bit(&mut self, wires: Wires) -> Option<bool> {
        let Shifter { bits, count, reply } = self.shifter;
        let (is_data, sent) = match wires {
            Wires::Four => (self.data_selected, count),
            Wires::Three => (bits >> count.checked_sub(1)? == 1, count - 1),
        };
        if !(is_data && self.chip.is_replying()) {
            return None;
        }
        let byte = reply.unwrap_or_else(|| self.reply());
        self.shifter.reply = Some(byte);
        Some(byte << sent.min(7) & 0x80 != 0)
    }

    /// A rising edge of the clock with the host's `level` on the data line. Returns what the line really holds.
    pub fn clock_bit(&mut self, wires: Wires, level: bool) -> bool {
        let level = self.next_bit(wires).unwrap_or(level);
        self.shifter.bits = self.shifter.bits << 1 | u16::from(level);
        self.shifter.count += 1;
        if self.shifter.count >= if wires == Wires::Four { 8 } else { 9 } {
            let Shifter { bits, reply, .. } = std::mem::take(&mut self.shifter);
            if reply.is_none() {
                self.write(if wires == Wires::Four { self.data_selected } else { bits & 0x100 != 0 }, &[bits as u8]);
            }
        }
        level
    }

    /// Chip select rises, which drops the bits of an unfinished word.
    pub fn deselect(&mut self) {
        self.shifter = Shifter::default();
        if std::mem::take(&mut self.written_in_transaction) > 1 && self.chip.core.controller.select_each_byte {
            let message = "several bytes came under one chip select, and this chip needs a select for each";
            self.chip.core.report(FindingKind::Framing, message);
        }
        let bytes = std::mem::take(&mut self.in_transaction);
        self.statistics.transactions += 1;
        self.statistics.largest_transfer = self.statistics.largest_transfer.max(bytes);
    }
}
