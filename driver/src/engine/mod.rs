//! Everything that the driver decides, with no I/O: which program runs next, and what is then known of the chip.
//! The module `operations` carries it out.

mod bands;
mod commands;
mod inspect;
mod pending;
mod pixels;
mod route;
mod saved;
mod state;
mod update;
mod wait;

use core::marker::PhantomData;

use inkgen_generated::program::{Condition, Program, Variables, op};
use inkgen_generated::{Offers, Panel};

pub(crate) use self::bands::{Arrival, Band, KeptRow, PIECE_LEN};
pub(crate) use self::pixels::{Pass, columns_and_coding};
pub(crate) use self::route::{AWAIT_EARLIER_WORK, AWAIT_WORK, Goal};
pub(crate) use self::state::{Chip, Glass, SetUp, State};
pub(crate) use self::update::{Progress, Stop, shared_pixel_command};
pub(crate) use self::{commands::Exchange, wait::Wait};
pub use self::{pending::Pending, saved::SavedState, update::Updated};
use crate::{Error, graphics::Region, settings::Choices};

/// What lasts from one operation to the next, for the panel `P` with the settings `S` and the [`Wiring`] `W`.
#[derive(Debug)]
pub(crate) struct Engine<P, S, W> {
    pub panel: P,
    pub settings: S,
    pub state: State,
    pub history: History,
    pub wiring: PhantomData<W>,
}

/// What the driver has done so far.
#[derive(Debug)]
pub(crate) struct History {
    /// The last command since a reset pulse, for errors to name.
    pub last_opcode: Option<u8>,
    pub last_update: Option<Updated>,
    /// Partial updates since the last one of the whole panel.
    partials: u16,
    memo: Memo,
    /// How long to pause for the latest command if BUSY cannot be read. 0 stands for its deadline.
    pub allowance_ticks: u16,
    pub busy_line: BusyLine,
}

impl History {
    pub const EMPTY: Self = Self {
        last_opcode: None,
        last_update: None,
        partials: 0,
        memo: Memo::Nothing,
        allowance_ticks: 0,
        busy_line: BusyLine::NotSeenRising,
    };
}

/// What a later operation may need to know of the last update.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Memo {
    Nothing,
    /// The update was started, and its [`Pending`] has this ticket.
    Started(u16),
    /// The update was async, and reached the refresh of the picture with this digest.
    Picture(inspect::Digest),
    /// The update ended, and left the registers of a waveform whose opcodes have this digest.
    Waveform(u16),
}

/// What BUSY has done since the program began.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BusyLine {
    NotSeenRising,
    SeenRising,
    /// The line has failed, so the current program pauses in place of each wait.
    Distrusted,
}

/// What the board provides. These are constants, so the other cases are not linked.
pub(crate) trait Wiring {
    const HAS_RESET: bool;
    const HAS_BUSY: bool;
    const HAS_POWER_PIN: bool;
    /// Whether one look at BUSY can last until the level changes.
    const WAITS_FOR_EDGES: bool;
    /// Whether an operation is a future, which can be dropped in the middle.
    const CAN_BE_DROPPED: bool;
}

/// A program, or what is left of one.
pub(crate) type Code = &'static [u8];

impl<P: Panel, S: Choices, W: Wiring> Engine<P, S, W> {
    /// Records what the chip is doing during a program, before any of it is sent. That must be true at every point at
    /// which the program can fail or its future can be dropped, so that nothing has to be undone then.
    #[inline]
    pub fn begin(&mut self, during: Chip) {
        self.state.chip = during;
        self.settings.note_program_begins();
        if !(W::HAS_BUSY && W::HAS_RESET) {
            self.history.allowance_ticks = self.panel.profile().full_refresh_ticks;
            self.history.busy_line = BusyLine::NotSeenRising;
        }
    }

    pub fn keeps_power(&self) -> bool {
        self.settings.chosen().holds(Condition::KeepPower)
    }

    /// The pause after an edge of the reset pulse, by its operation.
    pub fn reset_ms(&self, operation: u8) -> u32 {
        let (chosen, usual) = (self.settings.chosen().reset_ms, self.panel.profile().reset_ms);
        let time = |edge: usize| if chosen[edge] == 0 { usual[edge] } else { chosen[edge].into() };
        match operation {
            op::RESET_BEFORE => time(0),
            op::RESET_LOW => time(1),
            op::RESET_AFTER => time(2),
            _ => 0,
        }
    }

    /// The numbers that complete a template.
    pub fn variables(&self, window: Option<&Region>) -> Variables {
        let Region { x, y, width, height } = *window.unwrap_or(&Region { x: 0, y: 0, width: 1, height: 1 });
        let temperature = self.settings.chosen().temperature;
        Variables { x_start: x, x_end: (x + width - 1) | 7, y_start: y, y_end: y + height - 1, temperature }
    }

    /// The code of one of the panel's sequences.
    pub fn code<Sequence>(&self) -> &'static [u8]
    where
        P: Offers<Sequence>,
    {
        Offers::<Sequence>::program(self.panel).code(S::ADJUSTABLE)
    }

    /// The code of `program`, unless the panel lacks it, as one that is chosen at run time may, or the board cannot
    /// run it. It is inlined so that only the code for these settings is linked.
    #[inline(always)]
    pub fn runnable(&self, program: Program) -> Result<&'static [u8], Error> {
        let is_runnable = !program.is_empty() && (W::HAS_RESET || !program.pulses_reset());
        if is_runnable { Ok(program.code(S::ADJUSTABLE)) } else { Err(Error::Unsupported) }
    }
}

/// One instruction of the driver's own programs.
pub(crate) const fn instruction(operation: u8, number: u16) -> [u8; 3] {
    let [low, high] = number.to_le_bytes();
    [operation, low, high]
}
