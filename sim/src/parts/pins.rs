use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use crate::{
    PartError, Wires,
    board::{Board, Line, Shared},
};

/// An `OutputPin`: D/C, reset, power, a chip select, or a bit-banged clock.
#[derive(Clone)]
pub struct Pin(pub(crate) Shared, pub(crate) Line);

impl Pin {
    fn set(&self, high: bool) -> Result<(), PartError> {
        self.0.lock().operate(|board| board.drive(self.1, high))
    }
}

impl ErrorType for Pin {
    type Error = PartError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), PartError> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), PartError> {
        self.set(true)
    }
}

/// The data line that host and chip share, as an `OutputPin` and an `InputPin`.
///
/// During a reply the chip's level wins. It changes when the clock falls.
#[derive(Clone)]
pub struct DataLine(pub(crate) Shared, pub(crate) Wires);

impl ErrorType for DataLine {
    type Error = PartError;
}

impl OutputPin for DataLine {
    fn set_low(&mut self) -> Result<(), PartError> {
        self.0.lock().operate(|board| board.drive(Line::Data, false))
    }

    fn set_high(&mut self) -> Result<(), PartError> {
        self.0.lock().operate(|board| board.drive(Line::Data, true))
    }
}

impl InputPin for DataLine {
    fn is_high(&mut self) -> Result<bool, PartError> {
        self.0.lock().operate(|board: &mut Board| match (board.banged.selected, board.banged.clock) {
            (false, _) => board.banged.data,
            (true, true) => board.banged.latched,
            (true, false) => board.next_bit(self.1).unwrap_or(board.banged.data),
        })
    }

    fn is_low(&mut self) -> Result<bool, PartError> {
        self.is_high().map(|high| !high)
    }
}

/// The lines of a bit-banged bus, in SPI mode 0 with the highest bit first.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BitBang {
    /// The clock. The chip samples when it rises.
    pub clock: Pin,
    /// The data line.
    pub data: DataLine,
    /// Chip select, active low.
    pub chip_select: Pin,
}
