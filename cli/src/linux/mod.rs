//! A real panel on Linux, through spidev and the GPIO character device.

#[cfg(target_os = "linux")]
mod devices;
#[cfg(target_os = "linux")]
mod open;

use std::path::PathBuf;

use inkgen_codegen::model::Panel;

use crate::{Error, Screen};

/// Where a panel is plugged in. The default is Waveshare's e-Paper HAT on a Raspberry Pi.
///
/// Pins are the numbers of lines on the GPIO chip, which on a Raspberry Pi are its GPIO (BCM) numbers.
///
/// ```no_run
/// let panel = inkgen::load_panel("gdey075t7")?;
/// let mut wiring = inkgen::linux::Wiring::default();
/// wiring.power = None;
/// let screen = wiring.open(&panel)?;
/// # Ok::<(), inkgen::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Wiring {
    /// The SPI device, which also drives chip select unless the panel has two.
    pub spi: PathBuf,
    /// The SPI clock. `None` is 4 MHz, or the panel's limit if that is lower.
    pub clock_hz: Option<u32>,
    /// The GPIO chip. `None` is `/dev/gpiochip0`, or `/dev/gpiochip4` where that is the header of a Raspberry Pi 5.
    pub gpio: Option<PathBuf>,
    /// The pin for D/C.
    pub dc: u32,
    /// The pin for reset.
    pub reset: u32,
    /// The pin for BUSY.
    pub busy: u32,
    /// The pin that switches the panel's supply on when high, if there is one.
    pub power: Option<u32>,
    /// The pins for the first and the second chip select, on a panel that has two. Other panels leave them alone.
    pub chip_selects: [u32; 2],
}

/// As in `epdconfig.py` of Waveshare's e-Paper drivers, and `DEV_Config.h` of that for its 13.3 inch (E).
impl Default for Wiring {
    fn default() -> Self {
        let spi = "/dev/spidev0.0".into();
        Self { spi, clock_hz: None, gpio: None, dc: 25, reset: 17, busy: 24, power: Some(18), chip_selects: [8, 7] }
    }
}

type Watch = Box<dyn FnMut(bool) + Send>;

const USUAL_CLOCK_HZ: u32 = 4_000_000;

impl Wiring {
    /// Takes the SPI device and the pins. The screen puts the panel to sleep when it is dropped.
    ///
    /// # Errors
    /// With a remedy, if a device is missing or forbidden, a pin is in use, the clock is beyond the panel's limit, or
    /// this is not Linux.
    pub fn open(&self, panel: &Panel) -> Result<Screen, Error> {
        self.open_watching(panel, |_| {})
    }

    /// As [`open`](Self::open). Each look at BUSY calls `watch` with whether the chip is busy, which during a refresh
    /// is about once a millisecond.
    ///
    /// # Errors
    /// As for [`open`](Self::open).
    #[doc(hidden)]
    pub fn open_watching(&self, panel: &Panel, watch: impl FnMut(bool) + Send + 'static) -> Result<Screen, Error> {
        self.check_pins(panel)?;
        open::screen(self, self.clock_hz_for(panel)?, panel, Box::new(watch))
    }

    /// The SPI clock that `panel` gets.
    ///
    /// # Errors
    /// If the chosen clock is zero or beyond the panel's limit.
    #[doc(hidden)]
    pub fn clock_hz_for(&self, panel: &Panel) -> Result<u32, Error> {
        let limit = panel.facts.write_clock_hz.unwrap_or(u32::MAX);
        match self.clock_hz {
            None => Ok(USUAL_CLOCK_HZ.min(limit)),
            // To spidev, 0 means as fast as the controller goes.
            Some(0) => Err(Error::new("the SPI clock cannot be 0 Hz".to_owned())),
            Some(hertz) if hertz > limit => {
                Err(Error::new(format!("a clock of {hertz} Hz is too fast: `{}` takes up to {limit} Hz", panel.name)))
            }
            Some(hertz) => Ok(hertz),
        }
    }

    fn selects_of(&self, panel: &Panel) -> Option<[u32; 2]> {
        panel.controller.has_two_selects().then_some(self.chip_selects)
    }

    fn check_pins(&self, panel: &Panel) -> Result<(), Error> {
        let mut pins = vec![("D/C", self.dc), ("reset", self.reset), ("BUSY", self.busy)];
        pins.extend(self.power.map(|line| ("power", line)));
        pins.extend(["CS0", "CS1"].into_iter().zip(self.selects_of(panel).into_iter().flatten()));
        for (index, (role, line)) in pins.iter().enumerate() {
            if let Some((other, _)) = pins[..index].iter().find(|(_, taken)| taken == line) {
                return Err(Error::new(format!("{other} and {role} cannot both be on pin {line}")));
            }
        }
        Ok(())
    }
}

#[cfg(not(target_os = "linux"))]
mod open {
    use super::{Error, Panel, Screen, Watch, Wiring};

    pub fn screen(_: &Wiring, _: u32, _: &Panel, _: Watch) -> Result<Screen, Error> {
        Err(Error::new("a real panel can be driven only on Linux; `inkgen show` previews one anywhere".to_owned()))
    }
}
