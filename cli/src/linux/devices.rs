//! The kernel's devices behind the embedded-hal traits.

use std::{
    fs::File,
    io,
    path::PathBuf,
    sync::{Arc, Mutex, PoisonError},
    thread,
    time::{Duration, Instant},
};

use embedded_hal::{
    delay::DelayNs,
    digital::{self, InputPin, OutputPin},
    spi::{self, Operation, SpiDevice},
};
use gpiocdev_uapi::v2::{self, LineValues};
use spidev::{Spidev, SpidevTransfer};

use super::Watch;
use crate::screen::LastFault;

/// The time between reads of BUSY after a failure. It also covers a BUSY that rises late.
const POLL: Duration = Duration::from_millis(20);

/// One requested line.
pub struct Line {
    pub file: File,
    pub name: String,
}

/// What all the devices share: BUSY, and the place for a failure's cause.
pub struct Monitor {
    pub busy: Line,
    pub high_when_busy: bool,
    pub watch: Mutex<Watch>,
    pub refresh_timeout: Duration,
    pub last_fault: LastFault,
}

impl Monitor {
    fn is_busy(&self) -> gpiocdev_uapi::Result<bool> {
        let mut values = LineValues { bits: 0, mask: 1 };
        v2::get_line_values(&self.busy.file, &mut values)?;
        let is_busy = (values.bits & 1 == 1) == self.high_when_busy;
        (self.watch.lock().unwrap_or_else(PoisonError::into_inner))(is_busy);
        Ok(is_busy)
    }

    /// Records a failure, and waits until the chip is idle or the refresh's deadline has passed. The driver resets the
    /// chip after a failure, which would otherwise cut a refresh short.
    fn fail(&self, cause: String) {
        if self.last_fault.note(cause) {
            let start = Instant::now();
            thread::sleep(POLL);
            while self.is_busy().unwrap_or(true) && start.elapsed() < self.refresh_timeout {
                thread::sleep(POLL);
            }
        }
    }
}

pub struct Spi {
    pub device: Spidev,
    pub path: PathBuf,
    /// Chip select, where the kernel does not drive it.
    pub select: Option<Output>,
    pub monitor: Arc<Monitor>,
}

impl Spi {
    fn send(&self, operations: &[Operation<'_, u8>]) -> io::Result<()> {
        let transfers = operations.iter().map(|operation| match operation {
            Operation::Write(bytes) => Ok(SpidevTransfer::write(bytes)),
            // A HAT has no MISO, and a `Screen` never reads.
            _ => Err(io::ErrorKind::Unsupported),
        });
        self.device.transfer_multiple(&mut transfers.collect::<Result<Vec<_>, _>>()?)
    }
}

impl spi::ErrorType for Spi {
    type Error = spi::ErrorKind;
}

impl SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), spi::ErrorKind> {
        let select =
            |high| self.select.as_ref().map_or(Ok(()), |pin| pin.set(high)).or(Err(spi::ErrorKind::ChipSelectFault));
        select(false)?;
        let sent = self.send(operations).map_err(|cause| {
            self.monitor.fail(format!("cannot write to {}: {cause}", self.path.display()));
            spi::ErrorKind::Other
        });
        sent.and(select(true))
    }
}

/// This is for a panel whose chip selects are GPIO pins. The SPI device's own chip select is then not connected.
impl spi::SpiBus for Spi {
    fn write(&mut self, bytes: &[u8]) -> Result<(), spi::ErrorKind> {
        self.transaction(&mut [Operation::Write(bytes)])
    }

    /// A write returns only when its last bit is out.
    fn flush(&mut self) -> Result<(), spi::ErrorKind> {
        Ok(())
    }

    fn read(&mut self, bytes: &mut [u8]) -> Result<(), spi::ErrorKind> {
        self.transaction(&mut [Operation::Read(bytes)])
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), spi::ErrorKind> {
        self.transaction(&mut [Operation::Transfer(read, write)])
    }

    fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), spi::ErrorKind> {
        self.transaction(&mut [Operation::TransferInPlace(bytes)])
    }
}

#[derive(Clone)]
pub struct Output(pub Arc<Line>, pub Arc<Monitor>);

impl Output {
    fn set(&self, high: bool) -> Result<(), digital::ErrorKind> {
        let Self(line, monitor) = self;
        v2::set_line_values(&line.file, &LineValues::from_slice(&[high])).map_err(|cause| {
            monitor.fail(format!("cannot set {}: {cause}", line.name));
            digital::ErrorKind::Other
        })
    }
}

impl digital::ErrorType for Output {
    type Error = digital::ErrorKind;
}

impl OutputPin for Output {
    fn set_low(&mut self) -> Result<(), digital::ErrorKind> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), digital::ErrorKind> {
        self.set(true)
    }
}

/// The pin that switches the supply. A GPIO chip select is switched with it, or it would feed a chip that has no
/// supply.
pub struct Supply {
    pub power: Output,
    pub select: Option<Output>,
}

impl Supply {
    fn set(&self, high: bool) -> Result<(), digital::ErrorKind> {
        [&self.power].into_iter().chain(&self.select).try_for_each(|pin| pin.set(high))
    }
}

impl digital::ErrorType for Supply {
    type Error = digital::ErrorKind;
}

impl OutputPin for Supply {
    fn set_low(&mut self) -> Result<(), digital::ErrorKind> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), digital::ErrorKind> {
        self.set(true)
    }
}

pub struct Busy(pub Arc<Monitor>);

impl digital::ErrorType for Busy {
    type Error = digital::ErrorKind;
}

impl InputPin for Busy {
    fn is_high(&mut self) -> Result<bool, digital::ErrorKind> {
        let Self(monitor) = self;
        monitor.is_busy().map(|is_busy| is_busy == monitor.high_when_busy).map_err(|cause| {
            monitor.fail(format!("cannot read {}: {cause}", monitor.busy.name));
            digital::ErrorKind::Other
        })
    }

    fn is_low(&mut self) -> Result<bool, digital::ErrorKind> {
        self.is_high().map(|high| !high)
    }
}

pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        thread::sleep(Duration::from_nanos(ns.into()));
    }
}
