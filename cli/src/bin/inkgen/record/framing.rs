//! How many bytes a demo sends under one chip select, which a trace does not hold.

use std::fmt;

use super::{
    log::{Entry, Log},
    pins::Pins,
};

#[derive(Clone, Copy)]
pub enum Framing {
    EachByte,
    Block,
    Command,
}

impl Framing {
    /// If the demo drives no chip select pin, the SPI driver is taken to select the chip once for each write.
    pub fn of(log: &Log, pins: &Pins) -> Self {
        let (mut is_data, mut length, mut has_opcode) = (false, 0, false);
        let (mut longest, mut is_split) = (0, false);
        for entry in &log.entries {
            match entry {
                Entry::Pin(pin, high) if *pin == pins.dc => is_data = *high,
                Entry::Pin(pin, true) if Some(*pin) == pins.select => (length, has_opcode) = (0, false),
                Entry::Write(bytes) => {
                    if pins.select.is_none() {
                        (length, has_opcode) = (0, false);
                    }
                    length += bytes.len();
                    has_opcode |= !is_data;
                    is_split |= !has_opcode;
                    longest = longest.max(length);
                }
                _ => {}
            }
        }
        match (longest, is_split) {
            (..=1, _) => Self::EachByte,
            (_, true) => Self::Block,
            (_, false) => Self::Command,
        }
    }
}

impl fmt::Display for Framing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::EachByte => "each byte",
            Self::Block => "each block of bytes",
            Self::Command => "each command with its data",
        })
    }
}
