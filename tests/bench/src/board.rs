//! A simulated panel, its picture, and what a session cost on it.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use embedded_hal::digital::{ErrorType, InputPin};
use inkgen_bench_sessions::Parts;
use inkgen_codegen::model::Panel;
use inkgen_sim::parts::{Busy, Delay, Pin, Spi};
use inkgen_sim::{Image, PartError, Simulator, Size};

pub const CLOCK_HZ: u32 = 4_000_000;
/// A byte at that clock, and what a HAL spends on each transaction.
pub const BYTE_TIME: Duration = Duration::from_nanos(8_000_000_000 / CLOCK_HZ as u64);
pub const TRANSACTION_TIME: Duration = Duration::from_micros(20);
/// More looks at BUSY than any session needs.
const MOST_LOOKS: u32 = 100_000;

pub type SimulatedParts = Parts<Spi, Pin, Pin, QuickBusy, Delay>;

pub struct Board {
    pub simulator: Simulator,
    pub size: Size,
    selects_each_byte: bool,
    looks: Rc<Cell<u32>>,
}

#[derive(Clone, Copy)]
pub struct Traffic {
    pub bytes: u64,
    pub transactions: u64,
    /// Delays, but for those between looks at BUSY.
    pub delay: Duration,
    /// Whether the chip needs a transaction for each byte, which no driver can save.
    pub selects_each_byte: bool,
}

impl Traffic {
    pub fn since(self, earlier: Self) -> Self {
        Self {
            bytes: self.bytes - earlier.bytes,
            transactions: self.transactions - earlier.transactions,
            delay: self.delay - earlier.delay,
            ..self
        }
    }

    /// The time awake if transactions cost nothing.
    pub fn bytes_and_delays(self) -> Duration {
        let select = if self.selects_each_byte { TRANSACTION_TIME } else { Duration::ZERO };
        (BYTE_TIME + select) * self.bytes as u32 + self.delay
    }

    /// The time outside waits for BUSY.
    pub fn awake(self) -> Duration {
        BYTE_TIME * self.bytes as u32 + self.delay + TRANSACTION_TIME * self.transactions as u32
    }
}

/// The built-in panel with this part number or shop name.
pub fn panel(name: &str) -> Result<&'static Panel> {
    inkgen_codegen::builtin()?.panel(name).with_context(|| format!("no panel is called {name}"))
}

/// A pattern with no symmetry.
pub fn is_black(x: u16, y: u16) -> bool {
    (u32::from(x).pow(2) + 3 * u32::from(y).pow(2) + u32::from(x)) % 23 < 9
}

impl Board {
    pub fn new(name: &str) -> Result<Self> {
        let panel = panel(name)?;
        Ok(Self {
            simulator: Simulator::new(panel)?,
            size: panel.size,
            selects_each_byte: panel.controller.select_each_byte,
            looks: Rc::default(),
        })
    }

    /// A board that grants what vendors' drivers rely on and no datasheet promises.
    pub fn lenient(name: &str) -> Result<Self> {
        let board = Self::new(name)?;
        board.simulator.set_environment(|environment| environment.lenient = true);
        Ok(board)
    }

    pub fn parts(&self) -> SimulatedParts {
        let sim = &self.simulator;
        let busy = QuickBusy { pin: sim.busy(), simulator: sim.clone(), looks: self.looks.clone() };
        Parts { spi: sim.spi(), dc: sim.dc(), reset: sim.reset(), busy, delay: sim.delay() }
    }

    /// One bit for each pixel.
    pub fn plane(&self, bit: impl Fn(u16, u16) -> bool) -> Vec<u8> {
        pack(self.size, 1, |x, y| bit(x, y).into())
    }

    /// The traffic so far, provided that the glass shows `expected`.
    pub fn traffic(&self, expected: &Image) -> Result<Traffic> {
        ensure!(self.looks.get() < MOST_LOOKS, "waits for ever on an idle chip");
        self.simulator.settle();
        if let Some(mismatch) = self.simulator.glass().mismatch(expected) {
            bail!("wrong picture: {mismatch}");
        }
        let counts = self.simulator.statistics();
        Ok(Traffic {
            bytes: counts.bytes,
            transactions: counts.transactions,
            delay: counts.delay,
            selects_each_byte: self.selects_each_byte,
        })
    }

    pub fn check_no_misuse(&self) -> Result<()> {
        let misuse = self.simulator.misuse();
        ensure!(misuse.is_empty(), "misused the chip: {misuse:?}");
        Ok(())
    }
}

/// Rows of `bits` for each pixel, padded to 8 pixels.
pub fn pack(size: Size, bits: u16, code: impl Fn(u16, u16) -> u8) -> Vec<u8> {
    let per_byte = 8 / bits;
    let byte = |x: u16, y: u16| (x..x + per_byte).fold(0, |byte, x| (byte << bits) | code(x, y));
    let row = |y| (0..size.width.next_multiple_of(8)).step_by(per_byte.into()).map(move |x| byte(x, y));
    (0..size.height).flat_map(row).collect()
}

/// BUSY of a chip that ends its work as soon as it has been seen working, so that no count depends on how often a
/// driver polls. It fails a driver that would poll for ever.
pub struct QuickBusy {
    pin: Busy,
    simulator: Simulator,
    looks: Rc<Cell<u32>>,
}

impl ErrorType for QuickBusy {
    type Error = PartError;
}

impl InputPin for QuickBusy {
    fn is_high(&mut self) -> Result<bool, PartError> {
        if self.looks.replace(self.looks.get() + 1) >= MOST_LOOKS {
            return Err(PartError::Hung);
        }
        let is_high = self.pin.is_high()?;
        if self.simulator.is_busy() {
            self.simulator.settle();
        }
        Ok(is_high)
    }

    fn is_low(&mut self) -> Result<bool, PartError> {
        Ok(!self.is_high()?)
    }
}

macro_rules! waits {
    ($($name:ident),+) => {$(
        async fn $name(&mut self) -> Result<(), PartError> {
            self.pin.$name().await
        }
    )+};
}

impl embedded_hal_async::digital::Wait for QuickBusy {
    waits!(wait_for_high, wait_for_low, wait_for_rising_edge, wait_for_falling_edge, wait_for_any_edge);
}
