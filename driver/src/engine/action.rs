//! What the stepper asks of a front end, and what it is told.

use crate::picture::CHUNK;
use crate::transport::Chips;

/// Room for data that is put together at run time.
pub(crate) type Scratch = [u8; 2 * CHUNK];
pub(crate) const SCRATCH: Scratch = [0; 2 * CHUNK];

/// Why a program has no action to give.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Need {
    /// It has ended.
    NextTask,
    /// This opcode must be sent, with its data completed.
    Template(u8, &'static [u8]),
    /// This opcode must be sent, and then pixels in this encoded coding.
    Pixels(u8, &'static [u8]),
    FirmwareCommands,
    Reply,
    /// A refresh is under way, so the operation may return to firmware.
    InRefresh,
}

/// What a front end does next for an operation.
pub(crate) enum Turn<'a> {
    /// Carry out the stepper's actions, for as long as it gives any.
    Actions,
    /// Send the opcode, if there is one, and then the data.
    Send {
        opcode: Option<u8>,
        data: &'a [u8],
    },
    Stop(Stop),
}

/// One thing that a program does on the board.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Action {
    /// Send the opcode, if there is one, and then the data.
    Send {
        opcode: Option<u8>,
        data: &'static [u8],
    },
    /// Set the reset line, and then pause.
    Reset {
        high: bool,
        ms: u32,
    },
    /// Set the power pin.
    Supply {
        on: bool,
    },
    /// Set the transport's lines low.
    LinesLow,
    /// End the last command, and choose who gets the next ones.
    Select(Chips),
    Delay {
        ms: u32,
    },
    /// Send the status command, if there is one, and look at BUSY. If it is not at this level, let up to `ms` pass.
    Watch {
        high: bool,
        ms: u32,
        status: Option<u8>,
    },
}

/// How an [`Action`] went, if it did not fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    /// The operation has succeeded.
    Done,
    /// Read the chip's reply or more of the picture, report how that went, and go on.
    ForInput,
    /// The refresh that `start` asked for is under way.
    InRefresh,
}
