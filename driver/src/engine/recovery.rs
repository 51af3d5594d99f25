//! Getting high voltage off after a failure, by whatever means still work.

use inkgen_generated::{Panel, program::op, sequence};

use super::route::{AWAIT_EARLIER_WORK, AWAIT_WORK};
use super::{Chip, Engine, Task, Wiring, instruction};
use crate::{Error, Pin, settings::Choices};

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
#[derive(Debug)]
pub(super) struct Recovery {
    error: Error,
    last: Option<Remedy>,
    /// Whether a line may still be high.
    left_a_line: bool,
}

impl Recovery {
    pub fn new(error: Error) -> Self {
        Self { error, last: None, left_a_line: false }
    }

    /// Whether the failure shows that BUSY does not tell what the chip is doing.
    pub fn distrusts_busy(&self) -> bool {
        matches!(self.error, Error::NoRefresh { .. } | Error::Pin(Pin::Busy))
    }

    /// The next remedy, or the error if none is left. `has_failed` tells how the task before went.
    pub fn next_task<P: Panel, W: Wiring>(
        &mut self,
        has_failed: bool,
        engine: &mut Engine<P, impl Choices, W>,
    ) -> Result<Task, Error> {
        let has_supply = !W::HAS_POWER_PIN || engine.state.chip != Chip::MaybeUnpowered;
        // Otherwise a deadline has passed already, or the picture failed, which is never during work.
        let may_be_at_work = matches!(self.error, Error::Spi(_) | Error::Pin(_) | Error::NoRefresh { .. });
        let await_work = if W::HAS_BUSY && !self.distrusts_busy() { AWAIT_WORK } else { AWAIT_EARLIER_WORK };
        let power_off = engine.code::<sequence::PowerOff>();
        self.left_a_line |=
            W::HAS_POWER_PIN && has_failed && matches!(self.last, Some(Remedy::Reset | Remedy::LinesLow));
        let (remedy, code) = match self.last {
            None if W::HAS_RESET => (Remedy::Reset, if W::HAS_POWER_PIN { RESET_LOW } else { RESET_PULSE }),
            None if has_supply && may_be_at_work => (Remedy::AwaitWork, await_work),
            None | Some(Remedy::Reset) if has_supply && has_failed => (Remedy::PowerOff, power_off),
            Some(Remedy::AwaitWork) if !W::HAS_RESET => (Remedy::PowerOff, power_off),
            None | Some(Remedy::Reset | Remedy::PowerOff) if W::HAS_POWER_PIN => (Remedy::LinesLow, LINES_LOW),
            Some(Remedy::LinesLow) if W::HAS_POWER_PIN => (Remedy::SupplyOff, SUPPLY_OFF),
            _ => {
                // The work may go on, and a later wait for it must not blame the power-off.
                if let (Error::Timeout { opcode }, false) = (self.error, W::HAS_RESET) {
                    engine.history.last_opcode = Some(opcode);
                }
                return Err(self.error);
            }
        };
        self.last = Some(remedy);
        let (during, after) = match remedy {
            Remedy::SupplyOff if !self.left_a_line => (Chip::MaybeUnpowered, Chip::Unpowered),
            _ if remedy == Remedy::SupplyOff || !has_supply => (Chip::MaybeUnpowered, Chip::MaybeUnpowered),
            _ if W::HAS_RESET => (Chip::Unknown, Chip::Unknown),
            // Without a reset nothing shows that a remedy worked, so the next operation repeats them.
            _ => (Chip::Working, Chip::Working),
        };
        Ok(Task { code, during: engine.state.disturbed(during), after: engine.state.disturbed(after) })
    }
}
