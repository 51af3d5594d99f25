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

pub(crate) use action::{Action, Need, Outcome, SCRATCH, Scratch, Stop, Turn};
pub(crate) use commands::Exchange;
use inkgen_generated::program::Program;
use inkgen_generated::{Offers, Panel};
pub use pending::Pending;
pub(crate) use resume::Resume;
pub(crate) use route::{Goal, Reach};
pub(crate) use saved::LoadState;
pub use saved::SavedState;
pub(crate) use state::{Chip, Kept, SetUp, State};
pub(crate) use stepper::Stepper;
pub(crate) use update::Update;
pub use update::Updated;

use crate::Error;
use crate::graphics::Region;
use crate::settings::Choices;

/// What lasts from one operation to the next.
#[derive(Debug)]
pub(crate) struct Engine<P, S> {
    pub panel: P,
    pub settings: S,
    pub state: State,
    /// The last command since a reset pulse, for errors to name.
    pub last_opcode: Option<u8>,
    pub last_update: Option<Updated>,
    /// Partial updates since the last one of the whole panel.
    pub partials: u16,
    /// A digest of the opcodes of the waveform behind [`SetUp::ChangedByWaveform`].
    pub waveform: u16,
    /// That of the latest [`Pending`].
    pub ticket: u16,
}

impl<P, S> Engine<P, S> {
    #[inline]
    pub const fn new(panel: P, settings: S) -> Self {
        Self {
            panel,
            settings,
            state: State::UNKNOWN,
            last_opcode: None,
            last_update: None,
            partials: 0,
            waveform: 0,
            ticket: 0,
        }
    }

    #[inline]
    pub fn map_settings<S2>(self, change: impl FnOnce(S) -> S2) -> Engine<P, S2> {
        let Self { panel, settings, state, last_opcode, last_update, partials, waveform, ticket } = self;
        Engine { panel, settings: change(settings), state, last_opcode, last_update, partials, waveform, ticket }
    }
}

impl<P: Panel, S: Choices> Engine<P, S> {
    /// The code of one of the panel's sequences.
    #[inline(always)]
    fn code<Sequence>(&self) -> &'static [u8]
    where
        P: Offers<Sequence>,
    {
        Offers::<Sequence>::program(self.panel).code(S::ADJUSTABLE)
    }
}

/// What the board and the front end provide. It is constant for a type of display, so the other cases are not linked.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wiring {
    pub reset: bool,
    pub busy: bool,
    pub power_pin: bool,
    /// Whether one look at BUSY can last until the level changes.
    pub waits_for_edges: bool,
}

impl Wiring {
    /// Refuses a program that the panel lacks, as one that is chosen at run time may, or that the board cannot run.
    #[inline(always)]
    fn check(self, program: Program) -> Result<(), Error> {
        if program.is_empty() || (program.pulses_reset() && !self.reset) { Err(Error::Unsupported) } else { Ok(()) }
    }
}

/// A program to run, and what is known of the chip meanwhile and once it has succeeded.
///
/// `during` must be true at every point at which the program can fail or its future can be dropped.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Task {
    code: &'static [u8],
    during: State,
    after: State,
}

/// Something that firmware asked for.
pub(crate) trait Operation<P, S> {
    /// `None` when it is done. The task before has succeeded.
    fn next_task(&mut self, engine: &mut Engine<P, S>, wiring: Wiring) -> Option<Task>;

    /// The window whose edges its programs may name.
    #[inline(always)]
    fn window(&self, _panel: P) -> Option<Region> {
        None
    }

    /// The next turn towards what its program needs, or [`Turn::Actions`] once that is met. Only the first turn is told
    /// the need.
    #[inline(always)]
    fn serve<'a>(&'a mut self, _: Option<Need>, _: &'a mut Scratch, _panel: P) -> Result<Turn<'a>, Error> {
        Ok(Turn::Actions)
    }
}

/// One instruction of the driver's own programs.
const fn instruction(operation: u8, number: u16) -> [u8; 3] {
    let [low, high] = number.to_le_bytes();
    [operation, low, high]
}
