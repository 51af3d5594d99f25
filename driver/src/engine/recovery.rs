//! Getting high voltage off after a failure, by whatever means still work.

use inkgen_generated::program::op;
use inkgen_generated::{Panel, sequence};

use super::route::{AWAIT_EARLIER_WORK, AWAIT_WORK};
use super::{Chip, Engine, Task, Wiring, instruction};
use crate::Error;
use crate::settings::Choices;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Remedy {
    /// It needs neither the bus nor BUSY, so it comes first where the line is wired.
    Reset,
    AwaitWork,
    PowerOff,
    LinesLow,
    SupplyOff,
}

const RESET_PULSE: &[u8] =
    [instruction(op::RESET_BEFORE, 0), instruction(op::RESET_LOW, 0), instruction(op::RESET_AFTER, 0)].as_flattened();
const RESET_LOW: &[u8] = &instruction(op::RESET_LOW, 0);
const LINES_LOW: &[u8] = &instruction(op::LINES_LOW, 0);
const SUPPLY_OFF: &[u8] = &instruction(op::SUPPLY, 0);

/// A failure, and how far the way back to safety has got.
#[derive(Clone, Copy, Debug)]
// As `State`, it is copied as one word.
#[repr(align(4))]
pub(super) struct Recovery {
    error: Error,
    remedy: Remedy,
    /// Whether a line may still be high.
    left_a_line: bool,
}

impl Recovery {
    #[inline(always)]
    pub fn new(error: Error, chip: Chip, wiring: Wiring) -> Self {
        let remedy = match error {
            _ if wiring.reset => Remedy::Reset,
            _ if chip == Chip::MaybeUnpowered => Remedy::LinesLow,
            Error::Spi(_) | Error::Pin(_) | Error::NoRefresh { .. } => Remedy::AwaitWork,
            // A deadline has passed already, or else the picture failed, which is never during work.
            _ => Remedy::PowerOff,
        };
        Self { error, remedy, left_a_line: false }
    }

    /// Whether the failure shows that BUSY does not tell what the chip is doing.
    #[inline(always)]
    pub fn distrusts_busy(&self) -> bool {
        matches!(self.error, Error::NoRefresh { .. } | Error::Pin(crate::Pin::Busy))
    }

    /// The remedy after one that has ended, or the error if none is left.
    #[inline(always)]
    pub fn next<P, S>(mut self, succeeded: bool, engine: &mut Engine<P, S>, wiring: Wiring) -> Result<Self, Error> {
        let chip = engine.state.chip;
        self.left_a_line |= wiring.power_pin && !succeeded && matches!(self.remedy, Remedy::Reset | Remedy::LinesLow);
        self.remedy = match self.remedy {
            Remedy::Reset if !(succeeded || wiring.power_pin && chip == Chip::MaybeUnpowered) => Remedy::PowerOff,
            Remedy::AwaitWork if !wiring.reset => Remedy::PowerOff,
            Remedy::Reset | Remedy::PowerOff if wiring.power_pin => Remedy::LinesLow,
            Remedy::LinesLow if wiring.power_pin => Remedy::SupplyOff,
            _ => {
                // The work may go on, and a later wait for it must not blame the power-off.
                if let (Error::Timeout { opcode }, false) = (self.error, wiring.reset) {
                    engine.last_opcode = Some(opcode);
                }
                return Err(self.error);
            }
        };
        Ok(self)
    }

    #[inline(always)]
    pub fn task<P: Panel, S: Choices>(&self, engine: &Engine<P, S>, wiring: Wiring) -> Task {
        // Without a reset nothing shows that a remedy worked, so the next operation repeats them.
        let doubtful = match engine.state.chip {
            Chip::MaybeUnpowered if wiring.power_pin => Chip::MaybeUnpowered,
            _ if wiring.reset => Chip::Unknown,
            _ => Chip::Working,
        };
        let (code, during, after) = match self.remedy {
            Remedy::Reset => (if wiring.power_pin { RESET_LOW } else { RESET_PULSE }, doubtful, doubtful),
            Remedy::AwaitWork if !wiring.reset => (
                if wiring.busy && !self.distrusts_busy() { AWAIT_WORK } else { AWAIT_EARLIER_WORK },
                doubtful,
                doubtful,
            ),
            Remedy::LinesLow if wiring.power_pin => (LINES_LOW, doubtful, doubtful),
            Remedy::SupplyOff if wiring.power_pin => {
                let after = if self.left_a_line { Chip::MaybeUnpowered } else { Chip::Unpowered };
                (SUPPLY_OFF, Chip::MaybeUnpowered, after)
            }
            _ => (engine.code::<sequence::PowerOff>(), doubtful, doubtful),
        };
        Task { code, during: engine.state.disturbed(during), after: engine.state.disturbed(after) }
    }
}
