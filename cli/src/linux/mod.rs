//! A real panel on Linux, through spidev and the GPIO character device.

#[cfg(target_os = "linux")]
mod devices;
mod eeprom;
#[cfg(target_os = "linux")]
mod gpio;
#[cfg(target_os = "linux")]
mod open;

use std::{path::PathBuf, str::FromStr};

pub(crate) use eeprom::InkyEeprom;
use inkgen_codegen::model::Panel;

use crate::{Error, Screen};

/// Where a panel is plugged in. The default is Waveshare's e-Paper HAT on a Raspberry Pi;
/// [`Hardware::wiring`](crate::Hardware::wiring) gives that of any board.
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
    /// The SPI device.
    pub spi: PathBuf,
    /// The SPI clock. `None` is 4 MHz, or the panel's limit if that is lower.
    pub clock_hz: Option<u32>,
    /// The GPIO chip. `None` is the one with the label of a Raspberry Pi's header, or else `/dev/gpiochip0`.
    pub gpio: Option<PathBuf>,
    /// The pin for D/C.
    pub dc: u32,
    /// The pin for reset.
    pub reset: u32,
    /// The pin for BUSY.
    pub busy: u32,
    /// The resistor on BUSY. `None` pulls towards idle, so that a loose wire shows as a refresh that never began.
    pub busy_bias: Option<Bias>,
    /// The pin that switches the panel's supply on when high, if there is one.
    pub power: Option<u32>,
    /// The pin for chip select, on a panel that has one. `None` is the SPI device's own. It is driven as a plain pin
    /// unless the kernel drives it.
    pub chip_select: Option<u32>,
    /// The pins for the first and the second chip select, on a panel that has two. Other panels leave them alone.
    pub chip_selects: [u32; 2],
}

/// A resistor inside the GPIO chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Bias {
    /// To the supply.
    PullUp,
    /// To ground.
    PullDown,
    /// No resistor.
    Disabled,
}

impl FromStr for Bias {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.to_lowercase().as_str() {
            "pull-up" => Ok(Self::PullUp),
            "pull-down" => Ok(Self::PullDown),
            "none" => Ok(Self::Disabled),
            _ => Err("expected pull-up, pull-down or none"),
        }
    }
}

type Watch = Box<dyn FnMut(bool) + Send>;

const USUAL_CLOCK_HZ: u32 = 4_000_000;

impl Wiring {
    pub(crate) const USUAL_SPI: &str = "/dev/spidev0.0";

    /// Takes the SPI device and the pins. The screen puts the panel to sleep when it is dropped.
    ///
    /// # Errors
    /// With a remedy, if a device is missing or forbidden, a pin is in use, the clock is beyond the panel's limit, or
    /// this is not Linux. Also if these are the default pins, and `panel` was loaded by the name of a board with others.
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
        if let Some(board) = panel.identity.named_board.as_ref().filter(|_| self.has_usual_pins()) {
            let help = "open it with `Hardware::find(name)?.open()`";
            return Err(Error::new(format!("`{board}` does not have the pins of Waveshare's HAT\n  = help: {help}")));
        }
        self.check_pins(panel.controller.has_two_selects()).map_err(Error::new)?;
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

    pub(crate) fn has_usual_pins(&self) -> bool {
        let usual = Self::default();
        (self.dc, self.reset, self.busy) == (usual.dc, usual.reset, usual.busy)
    }

    /// Refuses a pin that has two roles.
    pub(crate) fn check_pins(&self, has_two_selects: bool) -> Result<(), String> {
        let mut pins = vec![("D/C", self.dc), ("reset", self.reset), ("BUSY", self.busy)];
        pins.extend(self.power.map(|line| ("power", line)));
        if has_two_selects {
            pins.extend(["CS0", "CS1"].into_iter().zip(self.chip_selects));
        } else {
            pins.extend(self.chip_select.map(|line| ("chip select", line)));
        }
        for (index, (role, line)) in pins.iter().enumerate() {
            if let Some((other, _)) = pins[..index].iter().find(|(_, taken)| taken == line) {
                return Err(format!("{other} and {role} cannot both be on pin {line}"));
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
