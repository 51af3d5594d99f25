//! Wiring as a board's spec or the command's flags give it, where any part may be left out.

use std::{fmt, path::PathBuf, str::FromStr};

use inkgen_codegen::model::Panel;
use serde::Deserialize;

use crate::linux::{Bias, Wiring};

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "cli", derive(clap::Args))]
#[expect(missing_docs, reason = "clap would take a doc comment for the command's")]
pub struct WiringSpec {
    /// The SPI device [default: /dev/spidev0.0]
    #[cfg_attr(feature = "cli", arg(long, value_name = "DEVICE"))]
    spi: Option<PathBuf>,
    /// The SPI clock, such as 2MHz or 500kHz [default: the board's, or 4MHz, or the panel's limit if that is lower]
    #[cfg_attr(feature = "cli", arg(long, value_name = "RATE"))]
    clock: Option<Clock>,
    /// The GPIO chip [default: that of a Raspberry Pi's header, or else /dev/gpiochip0]
    #[cfg_attr(feature = "cli", arg(long, value_name = "DEVICE"))]
    gpio: Option<PathBuf>,
    /// The pin for D/C
    #[cfg_attr(feature = "cli", arg(long, value_name = "PIN"))]
    dc: Option<Pin>,
    /// The pin for reset
    #[cfg_attr(feature = "cli", arg(long, value_name = "PIN"))]
    reset: Option<Pin>,
    /// The pin for BUSY
    #[cfg_attr(feature = "cli", arg(long, value_name = "PIN"))]
    busy: Option<Pin>,
    /// The resistor on BUSY: pull-up, pull-down or none [default: the board's, or else towards idle]
    #[cfg_attr(feature = "cli", arg(long, value_name = "PULL"))]
    bias: Option<Bias>,
    /// The pin that switches the panel's supply on, or none
    #[cfg_attr(feature = "cli", arg(long, value_name = "PIN"))]
    power: Option<PinOrNone>,
    /// The pin for chip select, on a panel that has one [default: the board's, or else the SPI device's own]
    #[cfg_attr(feature = "cli", arg(long, value_name = "PIN"))]
    cs: Option<Pin>,
    /// The pin for the first chip select (CS_M), on a panel that has two
    #[cfg_attr(feature = "cli", arg(long, value_name = "PIN"))]
    cs0: Option<Pin>,
    /// The pin for the second chip select (CS_S)
    #[cfg_attr(feature = "cli", arg(long, value_name = "PIN"))]
    cs1: Option<Pin>,
}

impl WiringSpec {
    /// This, with what it leaves out taken from `board`.
    pub(super) fn over(&self, board: &Self) -> Self {
        Self {
            spi: self.spi.clone().or_else(|| board.spi.clone()),
            clock: self.clock.or(board.clock),
            gpio: self.gpio.clone().or_else(|| board.gpio.clone()),
            dc: self.dc.or(board.dc),
            reset: self.reset.or(board.reset),
            busy: self.busy.or(board.busy),
            bias: self.bias.or(board.bias),
            power: self.power.or(board.power),
            cs: self.cs.or(board.cs),
            cs0: self.cs0.or(board.cs0),
            cs1: self.cs1.or(board.cs1),
        }
    }

    /// Refuses a chip select that `panel` has no use for.
    pub(super) fn check_selects_suit(&self, panel: &Panel) -> Result<(), String> {
        let name = &panel.name;
        match (panel.controller.has_two_selects(), self.cs, self.cs0.or(self.cs1)) {
            (true, Some(_), _) => Err(format!("`{name}` has two chip selects, so it takes --cs0 and --cs1, not --cs")),
            (false, _, Some(_)) => Err(format!("`{name}` has one chip select, so it takes --cs, not --cs0 or --cs1")),
            _ => Ok(()),
        }
    }

    /// The whole wiring, or else the keys of the pins that are missing.
    pub(super) fn complete(&self, has_two_selects: bool) -> Result<Wiring, Vec<&'static str>> {
        let mut missing = Vec::new();
        let mut line = |key, pin: Option<Pin>, is_needed: bool| {
            missing.extend((is_needed && pin.is_none()).then_some(key));
            pin.map_or(0, |pin| pin.0)
        };
        let wiring = Wiring {
            spi: self.spi.clone().unwrap_or_else(|| Wiring::USUAL_SPI.into()),
            clock_hz: self.clock.map(|clock| clock.0),
            gpio: self.gpio.clone(),
            dc: line("dc", self.dc, true),
            reset: line("reset", self.reset, true),
            busy: line("busy", self.busy, true),
            busy_bias: self.bias,
            power: self.power.and_then(|power| power.0),
            chip_select: self.cs.map(|pin| pin.0),
            chip_selects: [line("cs0", self.cs0, has_two_selects), line("cs1", self.cs1, has_two_selects)],
        };
        if missing.is_empty() { Ok(wiring) } else { Err(missing) }
    }

    /// Whether it names no pin for D/C, reset or BUSY.
    pub fn has_no_pins(&self) -> bool {
        self.dc.or(self.reset).or(self.busy).is_none()
    }

    /// Whether it gives both chip selects of a panel that has two.
    pub(super) fn has_two_selects(&self) -> bool {
        self.cs0.or(self.cs1).is_some()
    }
}

/// A line of the GPIO chip.
#[derive(Clone, Copy, Debug)]
pub struct Pin(u32);

impl FromStr for Pin {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.to_lowercase();
        let number = ["gpio", "bcm"].iter().find_map(|prefix| text.strip_prefix(prefix)).unwrap_or(&text);
        number.trim().parse().map(Self).map_err(|_| "expected the number of a pin")
    }
}

/// A line of the GPIO chip, or `none`.
#[derive(Clone, Copy, Debug)]
pub struct PinOrNone(pub Option<u32>);

impl FromStr for PinOrNone {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if text.eq_ignore_ascii_case("none") {
            return Ok(Self(None));
        }
        text.parse().map(|Pin(line)| Self(Some(line))).map_err(|_| "expected the number of a pin, or none")
    }
}

impl fmt::Display for PinOrNone {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(line) => line.fmt(f),
            None => f.write_str("none"),
        }
    }
}

/// An SPI clock in hertz.
#[derive(Clone, Copy, Debug)]
pub struct Clock(u32);

impl FromStr for Clock {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.to_lowercase();
        let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
        let scale = match unit.trim() {
            "" | "hz" => Some(1.0),
            "k" | "khz" => Some(1e3),
            "m" | "mhz" => Some(1e6),
            _ => None,
        };
        let hertz = number.trim().parse().ok().zip(scale).map(|(number, scale): (f64, f64)| (number * scale).round());
        // A bare 4 is surely meant as 4 MHz, and at 4 Hz a picture would take hours.
        let usable = hertz.filter(|hertz| (1e3..=f64::from(u32::MAX)).contains(hertz));
        usable.map(|hertz| Self(hertz as u32)).ok_or("expected a clock of at least 1kHz, such as 4MHz or 500kHz")
    }
}
