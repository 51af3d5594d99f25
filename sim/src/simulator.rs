//! The simulator that tests hold.

use std::{fmt, time::Duration};

use inkgen_codegen::model::{Chips, Color, Panel};

use crate::{
    Environment, Error, Fault, Finding, FindingKind, Image, Limits, Refresh, Statistics, Wires,
    board::{Faults, Line, Recorder, Shared},
    chip::Chip,
    parts::{BitBang, Bus, Busy, DataLine, Delay, Pin, Spi},
    trace::Trace,
};

/// A panel on a board. A clone is another handle to the same one.
///
/// ```
/// use embedded_hal::spi::SpiDevice;
/// use inkgen_sim::{PartError, Simulator};
///
/// let panel = Simulator::builtin("gdey0154d67")?;
/// panel.set_limits(|limits| limits.longest_transfer = Some(4096));
/// assert_eq!(panel.spi().write(&[0; 5000]), Err(PartError::OverLimit));
/// # Ok::<(), inkgen_sim::Error>(())
/// ```
///
/// It starts awake, with high voltage off, white glass and noise in RAM.
#[derive(Clone)]
pub struct Simulator(Shared);

/// Making one.
impl Simulator {
    /// Simulates `panel`.
    ///
    /// # Errors
    /// If its controller has no `family`, or lacks a command or a field that the family needs.
    pub fn new(panel: &Panel) -> Result<Self, Error> {
        Self::with_seed(panel, 0)
    }

    /// Simulates a built-in panel, named by part number or shop name in any letter case.
    ///
    /// # Errors
    /// If there is no such panel.
    pub fn builtin(name: &str) -> Result<Self, Error> {
        let specs = inkgen_codegen::builtin().map_err(|error| Error::Specs(error.to_string()))?;
        Self::new(specs.panel(name).ok_or_else(|| Error::UnknownPanel(name.to_owned()))?)
    }

    /// As [`new`](Self::new), with other noise in RAM.
    ///
    /// # Errors
    /// As for `new`.
    pub fn with_seed(panel: &Panel, seed: u64) -> Result<Self, Error> {
        Ok(Self(Shared::new(panel, seed)?))
    }
}

/// The parts to give to a driver.
impl Simulator {
    /// 4-wire SPI, which goes with [`dc`](Self::dc).
    pub fn spi(&self) -> Spi {
        Spi::new(self.0.clone(), Wires::Four)
    }

    /// 3-wire SPI in 9-bit words, with D/C in bit 8.
    pub fn spi_9bit(&self) -> Spi<u16> {
        Spi::new(self.0.clone(), Wires::Three)
    }

    /// 3-wire SPI with the 9-bit words packed into bytes. Bits left over at the end of a transaction are dropped.
    pub fn spi_packed(&self) -> Spi {
        Spi::new(self.0.clone(), Wires::Three)
    }

    /// Clock, data and chip select as plain pins. They may be used in turn with an SPI handle, as for reads.
    pub fn bit_bang(&self, wires: Wires) -> BitBang {
        let (clock, chip_select) = (self.pin(Line::Clock(wires)), self.pin(Line::ChipSelect));
        BitBang { clock, data: DataLine(self.0.clone(), wires), chip_select }
    }

    /// 4-wire SPI to a panel with two chip selects, which goes with [`chip_selects`](Self::chip_selects) and
    /// [`dc`](Self::dc).
    pub fn spi_bus(&self) -> Bus {
        Bus(self.spi())
    }

    /// The selects of the first chip and the second, active low, on a panel that has two.
    pub fn chip_selects(&self) -> [Pin; 2] {
        Chips::EACH.map(|chip| self.pin(Line::Select(chip)))
    }

    /// The D/C line: low for an opcode, high for data.
    pub fn dc(&self) -> Pin {
        self.pin(Line::DataCommand)
    }

    /// The reset line, active low.
    pub fn reset(&self) -> Pin {
        self.pin(Line::Reset)
    }

    /// A switch for the supply, active high. From the first call, the panel has no supply until the pin is set high.
    pub fn power(&self) -> Pin {
        let mut board = self.0.lock();
        if board.supply.is_none() {
            board.set_supply(false);
        }
        self.pin(Line::Power)
    }

    /// The BUSY line.
    pub fn busy(&self) -> Busy {
        Busy(self.0.clone())
    }

    /// Delays in virtual time.
    pub fn delay(&self) -> Delay {
        Delay(self.0.clone())
    }

    fn pin(&self, line: Line) -> Pin {
        Pin(self.0.clone(), line)
    }
}

/// Acting on it.
impl Simulator {
    /// Does what `trace` says, as a host would. The trace's replies are not compared with the simulator's.
    pub fn replay(&self, trace: &Trace) {
        self.0.lock().replay(trace);
    }

    /// Lets time pass until the chip has finished its work, as if the host slept meanwhile.
    pub fn settle(&self) {
        self.0.lock().finish_work();
    }

    /// Changes what the chip senses and holds in OTP.
    pub fn set_environment(&self, change: impl FnOnce(&mut Environment)) {
        // The lock is not held meanwhile, so `change` may use the simulator.
        let mut environment = self.0.lock().chip.core.environment.clone();
        change(&mut environment);
        self.0.lock().chips_mut().for_each(|chip| chip.core.environment = environment.clone());
    }

    /// Changes what the host's board can do.
    pub fn set_limits(&self, change: impl FnOnce(&mut Limits)) {
        let mut limits = self.0.lock().limits.clone();
        change(&mut limits);
        self.0.lock().limits = limits;
    }

    /// Has the host let go of its pins, as a restart does. The chip goes on with what it was doing, unless there is a
    /// [`power`](Self::power) pin, which goes low. Make a new driver afterwards.
    pub fn restart_mcu(&self) {
        self.0.lock().release_lines();
    }

    /// Takes the panel's supply away for a moment, as a change of battery does. Only the glass stays as it is.
    pub fn interrupt_supply(&self) {
        for chip in self.0.lock().chips_mut() {
            chip.halt("a loss of supply");
            chip.lose_ram();
        }
    }

    /// Adds a fault to those in force.
    pub fn inject(&self, fault: Fault) {
        let board = &mut *self.0.lock();
        board.faults.inject(fault, board.statistics.operations);
        let shortest = 2 * board.faults.late;
        board.chips_mut().for_each(|chip| chip.core.shortest_busy = shortest);
    }

    /// Ends all faults.
    pub fn clear_faults(&self) {
        let mut board = self.0.lock();
        board.faults = Faults::default();
        board.chips_mut().for_each(|chip| chip.core.shortest_busy = Duration::ZERO);
    }

    /// Forgets the trace, the findings, the refreshes and the statistics so far, and ends all faults. The chip, the
    /// glass and the time stay as they are.
    pub fn clear_records(&self) {
        self.clear_faults();
        let mut board = self.0.lock();
        board.recorder = Recorder::default();
        board.clear_statistics();
        for chip in board.chips_mut() {
            chip.core.refreshes.clear();
            chip.clear_findings();
        }
    }
}

/// Asking what happened.
impl Simulator {
    /// What the glass shows, or will show when the refresh that is under way ends.
    pub fn glass(&self) -> Image {
        self.0.lock().glass()
    }

    /// The colour of the border around the picture.
    pub fn border(&self) -> Color {
        self.0.lock().chip.core.glass.border
    }

    /// Whether high voltage is on, in either chip of a pair.
    pub fn is_powered(&self) -> bool {
        self.0.lock().chips().any(|chip| chip.core.powered)
    }

    /// Whether the chip is in deep sleep, or both chips of a pair.
    pub fn is_asleep(&self) -> bool {
        self.0.lock().chips().all(|chip| chip.core.asleep)
    }

    /// Whether the chip is at work, whatever the BUSY line shows.
    pub fn is_busy(&self) -> bool {
        self.0.lock().chips().any(|chip| chip.core.busy.is_some())
    }

    /// Whether the panel has its supply, which only a [`power`](Self::power) pin takes away.
    pub fn has_supply(&self) -> bool {
        self.0.lock().supply != Some(false)
    }

    /// The virtual time since the start.
    pub fn elapsed(&self) -> Duration {
        self.0.lock().now()
    }

    /// All that the host did wrong, in order.
    pub fn misuse(&self) -> Vec<Finding> {
        self.0.lock().findings(Chip::noticed).into_iter().filter(Finding::is_misuse).collect()
    }

    /// Misuse, and what has gone wrong on real glass. It is much quicker than [`findings`](Self::findings).
    #[doc(hidden)]
    pub fn concerns(&self) -> Vec<Finding> {
        self.0.lock().findings(Chip::noticed).into_iter().filter(|it| it.kind != FindingKind::Departure).collect()
    }

    /// Misuse and harmless departures from the tables, in order.
    pub fn findings(&self) -> Vec<Finding> {
        self.0.lock().findings(Chip::findings)
    }

    /// Each refresh that drove the glass. On a pair, these are the first chip's.
    pub fn refreshes(&self) -> Vec<Refresh> {
        self.0.lock().chip.core.refreshes.clone()
    }

    /// The traffic so far. A run of looks at BUSY that ends with the chip idle is one `wait`.
    pub fn trace(&self) -> Trace {
        self.0.lock().recorder.events.iter().cloned().collect()
    }

    /// Counts of bus traffic and delays.
    pub fn statistics(&self) -> Statistics {
        self.0.lock().statistics
    }
}

impl fmt::Debug for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Simulator")
            .field("elapsed", &self.elapsed())
            .field("powered", &self.is_powered())
            .field("asleep", &self.is_asleep())
            .finish_non_exhaustive()
    }
}
