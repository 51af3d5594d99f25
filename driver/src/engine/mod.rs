//! Everything that the driver decides, with no I/O.
//!
//! An [`Operation`] is what firmware asked for. It hands out [`Task`]s: a program, and what is known of the chip
//! during it and after it. The [`Stepper`] runs them, and yields one [`Action`] at a time for a front end to carry out.

mod action;
mod commands;
mod feed;
mod interpreter;
mod pending;
mod pixels;
mod recovery;
mod resume;
mod route;
mod saved;
mod state;
mod stepper;
mod update;
mod wait;

use core::marker::PhantomData;

use inkgen_generated::program::{Instruction, Program};
use inkgen_generated::{Offers, Panel};

pub(crate) use self::action::{Action, Outcome, SCRATCH, Scratch, Stop, Turn};
pub(crate) use self::state::{Chip, Kept, SetUp, State};
pub(crate) use self::{commands::Exchange, resume::Resume, route::Goal, stepper::Stepper, update::Update};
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
    /// A digest of the opcodes of the waveform behind [`SetUp::ChangedByWaveform`].
    waveform: u16,
    /// That of the latest [`Pending`].
    ticket: u16,
}

impl History {
    pub const EMPTY: Self = Self { last_opcode: None, last_update: None, partials: 0, waveform: 0, ticket: 0 };
}

/// What the board and the front end provide. These are constants, so the other cases are not linked.
pub(crate) trait Wiring {
    const HAS_RESET: bool;
    const HAS_BUSY: bool;
    const HAS_POWER_PIN: bool;
    /// Whether one look at BUSY can last until the level changes.
    const WAITS_FOR_EDGES: bool;
}

impl<P: Panel, S: Choices, W: Wiring> Engine<P, S, W> {
    /// The code of one of the panel's sequences.
    fn code<Sequence>(&self) -> &'static [u8]
    where
        P: Offers<Sequence>,
    {
        Offers::<Sequence>::program(self.panel).code(S::ADJUSTABLE)
    }

    /// The code of `program`, unless the panel lacks it, as one that is chosen at run time may, or the board cannot
    /// run it. It is inlined so that only the code for these settings is linked.
    #[inline(always)]
    fn runnable(&self, program: Program) -> Result<&'static [u8], Error> {
        let is_runnable = !program.is_empty() && (W::HAS_RESET || !program.pulses_reset());
        if is_runnable { Ok(program.code(S::ADJUSTABLE)) } else { Err(Error::Unsupported) }
    }
}

/// A program to run, and what is known of the chip meanwhile and once it has succeeded.
///
/// `during` must be true at every point at which the program can fail or its future can be dropped.
pub(crate) struct Task {
    code: &'static [u8],
    during: State,
    after: State,
}

/// Something that firmware asked for.
pub(crate) trait Operation<P> {
    /// `None` when it is done. The task before has succeeded.
    fn next_task<S: Choices, W: Wiring>(&mut self, engine: &mut Engine<P, S, W>) -> Option<Task>;

    /// The window whose edges its programs may name.
    fn window(&self) -> Option<Region> {
        None
    }

    /// The next turn for an instruction that a program cannot carry out by itself, or `None` after the last.
    fn serve<'a>(&'a mut self, _: Request, _: &'a mut Scratch) -> Result<Option<Turn<'a>>, Error> {
        Ok(None)
    }
}

/// An instruction that is left to the operation, such as one for pixels.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Request {
    instruction: Instruction,
    /// How many turns it has had.
    served: usize,
}

/// One instruction of the driver's own programs.
const fn instruction(operation: u8, number: u16) -> [u8; 3] {
    let [low, high] = number.to_le_bytes();
    [operation, low, high]
}
