//! What the stepper asks of a front end, and what it is told.

use crate::picture::CHUNK;
use crate::transport::Chips;

/// Room for data that is put together at run time.
pub(crate) type Scratch = [u8; 2 * CHUNK];
pub(crate) const SCRATCH: Scratch = [0; 2 * CHUNK];

/// What a front end does for an operation, while its program waits.
pub(crate) enum Turn<'a> {
    /// Send the opcode, if there is one, and then the data.
    Send { opcode: Option<u8>, data: &'a [u8] },
    /// Leave the loop.
    Stop(Stop),
}

/// One thing that a program does on the board.
pub(crate) enum Action {
    /// As [`Turn::Send`].
    Send { opcode: Option<u8>, data: &'static [u8] },
    /// Set the reset line, and then pause.
    Reset { high: bool, ms: u32 },
    /// Set the power pin.
    Supply { on: bool },
    /// Set the transport's lines low.
    LinesLow,
    /// End the last command, and choose who gets the next ones.
    Select(Chips),
    /// Pause, unless `ms` is 0.
    Delay { ms: u32 },
    /// Send the status command, if there is one, and look at BUSY. If it is not at this level, let up to `ms` pass.
    Watch { high: bool, ms: u32, status: Option<u8> },
}

impl Action {
    pub const NOTHING: Self = Self::Delay { ms: 0 };
}

/// How an [`Action`] went, if it did not fail.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Outcome {
    Done,
    /// BUSY did not reach the level.
    NotYet,
}

impl Outcome {
    #[inline]
    pub fn of_watch(reached: bool) -> Self {
        if reached { Self::Done } else { Self::NotYet }
    }
}

/// Why an operation has stopped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stop {
    /// The operation has succeeded.
    Done,
    /// Read the chip's reply or more of the picture, report how that went, and go on.
    ForInput,
    /// The refresh that `start` asked for is under way.
    InRefresh,
}
