//! All that lies between the host and the chip: lines, time, faults and records.

mod chips;
mod fault;
mod limits;
mod lines;
mod recorder;
mod replay;
mod timers;
mod wire;

use std::{
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use inkgen_codegen::model::{Chips, Level, Panel};

use self::{chips::Second, fault::Verdict, wire::Shifter};
pub use self::{fault::Fault, limits::Limits, wire::Wires};
pub(crate) use self::{
    fault::Faults,
    lines::Line,
    recorder::Recorder,
    timers::{Timer, Timers},
};
use crate::{Error, FindingKind, PartError, chip::Chip, pair};

/// How long a host may wait for BUSY before it counts as hung.
pub(crate) const PATIENCE: Duration = Duration::from_secs(60 * 60);
/// The time that passes when a host looks at BUSY again without pausing.
const SPIN: Duration = Duration::from_millis(1);
/// UltraChip's figure. Solomon's datasheets give none.
const SHORTEST_RESET: Duration = Duration::from_micros(50);

/// Counts of what the host did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Statistics {
    /// Bus and pin operations, as [`Fault`] counts them.
    pub operations: u64,
    /// Those that a fault made fail.
    pub failed_operations: u64,
    /// SPI transactions, or times that a bit-banged chip select was low.
    pub transactions: u64,
    /// Opcodes and data bytes that the chip received.
    pub bytes: u64,
    /// Bytes that the chip sent.
    pub bytes_read: u64,
    /// The most SPI words in one transaction.
    pub largest_transfer: usize,
    /// The sum of the delays, but for those between looks at BUSY.
    pub delay: Duration,
    /// The sum of the delays between looks at BUSY.
    pub polling: Duration,
    /// The longest time from a look that found BUSY raised to a later one, with no other command between them.
    pub longest_wait: Duration,
}

/// The board behind every handle.
#[derive(Clone)]
pub(crate) struct Shared(Arc<Mutex<Board>>);

impl Shared {
    pub fn new(panel: &Panel, seed: u64) -> Result<Self, Error> {
        let chip = |chip, seed| Chip::new(&pair::part_of(panel, chip), seed);
        let second = panel.controller.pair.as_ref().map(|_| chip(Chips::Second, !seed)).transpose()?;
        Ok(Self::with(chip(Chips::First, seed)?, second))
    }

    /// A board on which `chip` gets all the traffic, even if it is one of a pair.
    pub fn alone(chip: Chip) -> Self {
        Self::with(chip, None)
    }

    fn with(chip: Chip, second: Option<Chip>) -> Self {
        Self(Arc::new(Mutex::new(Board {
            chip,
            second: second.map(Second::new),
            faults: Faults::default(),
            limits: Limits::default(),
            high_lines: Vec::new(),
            recorder: Recorder::default(),
            statistics: Statistics::default(),
            timers: Timers::default(),
            shifter: Shifter::default(),
            banged: BangedLines::default(),
            data_selected: false,
            reset_since: None,
            supply: None,
            waiting: None,
            in_transaction: 0,
            written_in_transaction: 0,
        })))
    }

    /// A test that panicked elsewhere may still ask what happened.
    pub fn lock(&self) -> MutexGuard<'_, Board> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The levels of the bit-banged lines.
#[derive(Default)]
pub(crate) struct BangedLines {
    pub selected: bool,
    pub clock: bool,
    /// What the host puts on the data line, and what the line held at the last rising edge.
    pub data: bool,
    pub latched: bool,
}

/// The times of the first and the latest look that found BUSY raised.
#[derive(Clone, Copy)]
struct Waiting {
    since: Duration,
    latest: Duration,
}

pub(crate) struct Board {
    /// The only chip, or the first of two. It also keeps the time, and the findings about the board.
    pub chip: Chip,
    second: Option<Second>,
    pub faults: Faults,
    pub limits: Limits,
    /// The lines that the host drives high.
    high_lines: Vec<Line>,
    pub recorder: Recorder,
    pub statistics: Statistics,
    pub timers: Timers,
    pub banged: BangedLines,
    /// The level of D/C.
    pub data_selected: bool,
    /// The level of the power pin, if the board has one.
    pub supply: Option<bool>,
    /// SPI words since chip select fell.
    pub in_transaction: usize,
    /// Opcodes and data bytes that the chip has been sent since then.
    written_in_transaction: usize,
    shifter: Shifter,
    reset_since: Option<Duration>,
    waiting: Option<Waiting>,
}

impl Board {
    pub fn now(&self) -> Duration {
        self.chip.core.now
    }

    /// Counts an operation, and carries it out unless a fault says otherwise.
    pub fn operate<T>(&mut self, operation: impl FnOnce(&mut Self) -> T) -> Result<T, PartError> {
        let verdict = self.faults.verdict(self.statistics.operations);
        self.statistics.operations += 1;
        let result = (verdict != Verdict::Fails).then(|| operation(self));
        self.statistics.failed_operations += u64::from(verdict != Verdict::Works);
        result.filter(|_| verdict == Verdict::Works).ok_or(PartError::Injected)
    }

    /// Bytes with D/C high (`is_data`) or low.
    pub fn write(&mut self, is_data: bool, bytes: &[u8]) {
        self.written_in_transaction += bytes.len();
        let (opcodes, data) = bytes.split_at(self.opcodes_among(bytes.len(), is_data));
        opcodes.iter().for_each(|&opcode| self.command(opcode));
        self.data(data, true);
    }

    fn command(&mut self, opcode: u8) {
        self.statistics.bytes += 1;
        let Some(listeners) = self.listeners() else { return };
        self.recorder.command(listeners, opcode);
        let (chips, opcode) = self.route(listeners, opcode);
        let (has_supply, is_in_reset) = (self.supply != Some(false), self.reset_since.is_some());
        for chip in self.reached(chips) {
            if !has_supply {
                chip.miss(opcode, FindingKind::NoSupply, "is lost, since the power pin is low");
            } else if is_in_reset {
                chip.miss(opcode, FindingKind::ResetTiming, "is lost, since the reset line is low");
            } else {
                chip.command(opcode);
            }
        }
        // Only a status poll can be part of a wait.
        if !self.chip.is_replying() {
            self.waiting = None;
        }
    }

    fn data(&mut self, bytes: &[u8], known: bool) {
        if !bytes.is_empty()
            && let Some(listeners) = self.listeners()
        {
            self.statistics.bytes += bytes.len() as u64;
            self.recorder.data(listeners, bytes, known);
            self.reached(self.route_data(listeners)).for_each(|chip| chip.data(bytes, known));
        }
    }

    pub fn reply(&mut self) -> u8 {
        let byte = self.chip.reply();
        self.statistics.bytes_read += 1;
        self.recorder.reply(byte);
        byte
    }

    pub fn delay(&mut self, length: Duration) {
        self.advance_to(self.now() + length);
        self.note_delay(length);
    }

    /// Forgets the statistics, and the wait that is under way.
    pub fn clear_statistics(&mut self) {
        (self.statistics, self.waiting) = (Statistics::default(), None);
    }

    pub fn note_delay(&mut self, length: Duration) {
        *if self.waiting.is_some() { &mut self.statistics.polling } else { &mut self.statistics.delay } += length;
        if self.reset_since.is_none() {
            self.recorder.delay(length);
        }
    }

    pub fn set_reset(&mut self, high: bool) {
        match (self.reset_since, high) {
            (None, false) => {
                (self.reset_since, self.waiting) = (Some(self.now()), None);
                self.chips_mut().for_each(Chip::reset);
            }
            (Some(since), true) => {
                if self.now() - since < SHORTEST_RESET {
                    self.chip.core.report(FindingKind::ResetTiming, "a reset pulse was shorter than 50 us");
                } else if self.chip.core.asked_reset.is_some_and(|asked| self.now() - since < asked) {
                    self.chip.core.report(FindingKind::Risk, "a reset pulse was shorter than the panel's spec asks");
                }
                self.reset_since = None;
                self.recorder.reset();
                self.chips_mut().for_each(Chip::reset);
            }
            _ => {}
        }
    }

    pub fn set_supply(&mut self, on: bool) {
        if self.supply.replace(on).unwrap_or(true) == on {
            return;
        }
        if self.chips().any(|chip| chip.core.powered) {
            self.chip.core.report(FindingKind::HighVoltageOn, "the supply was cut with high voltage on");
        }
        self.chips_mut().for_each(|chip| chip.halt("a loss of supply"));
        if !on {
            self.chips_mut().for_each(Chip::lose_ram);
        }
    }

    /// The level of BUSY that means busy.
    pub fn busy_level(&self) -> bool {
        self.chip.core.controller.busy == Level::High
    }

    /// The next time, from now on, at which BUSY reads as `busy` if the host does nothing.
    pub fn next_time(&self, busy: bool) -> Option<Duration> {
        let now = self.now();
        let unpowered = (self.supply == Some(false)).then(|| !self.busy_level());
        if let Some(fixed) = self.limits.busy_missing.then_some(false).or(self.faults.stuck).or(unpowered) {
            return (fixed == busy).then_some(now);
        }
        match self.busy_period().map(|(since, until)| (since + self.faults.late, until)) {
            Some((rise, fall)) if busy => (rise < fall).then_some(rise.max(now)),
            Some((rise, fall)) if rise <= now => (fall != Duration::MAX).then_some(fall),
            _ => (!busy).then_some(now),
        }
    }

    pub fn reads_busy(&self) -> bool {
        self.next_time(true) == Some(self.now())
    }

    /// Takes note that the host saw BUSY, and tells whether it is raised.
    pub fn observe_busy(&mut self) -> bool {
        let (busy, now) = (self.reads_busy(), self.now());
        self.expect_command_ended();
        self.recorder.look(busy);
        let waited = self.waiting.map_or(Duration::ZERO, |waiting| now - waiting.since);
        self.statistics.longest_wait = self.statistics.longest_wait.max(waited);
        self.waiting = busy.then(|| Waiting { since: self.waiting.map_or(now, |waiting| waiting.since), latest: now });
        busy
    }

    /// The level of BUSY, for a host that polls.
    pub fn look(&mut self) -> Result<bool, PartError> {
        let now = self.now();
        match self.waiting {
            // Leave room for a host that looks once, sleeps for hours and looks again.
            Some(waiting) if waiting.latest - waiting.since >= PATIENCE && self.reads_busy() => {
                self.waiting = None;
                return Err(PartError::Hung);
            }
            Some(waiting) if waiting.latest == now => self.advance_to(now + SPIN),
            _ => {}
        }
        Ok(self.observe_busy() == self.busy_level())
    }
}
