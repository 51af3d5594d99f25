//! The arguments that say where a panel is plugged in.

use std::{fmt, path::PathBuf, str::FromStr};

use inkgen::linux::Wiring;

#[derive(clap::Args)]
#[command(next_help_heading = "Wiring (a pin is a line of the GPIO chip: on a Raspberry Pi, its GPIO number)")]
pub struct WiringFlags {
    /// The SPI device, which also drives chip select
    #[arg(long, value_name = "DEVICE", default_value_os_t = Wiring::default().spi)]
    spi: PathBuf,
    /// The SPI clock, such as 2MHz or 500kHz [default: 4MHz, or the panel's limit if that is lower]
    #[arg(long, value_name = "RATE", value_parser = hertz)]
    clock: Option<u32>,
    /// The GPIO chip [default: /dev/gpiochip0, or the header's on a Raspberry Pi 5]
    #[arg(long, value_name = "DEVICE")]
    gpio: Option<PathBuf>,
    /// The pin for D/C
    #[arg(long, value_name = "PIN", default_value_t = Wiring::default().dc)]
    dc: u32,
    /// The pin for reset
    #[arg(long, value_name = "PIN", default_value_t = Wiring::default().reset)]
    reset: u32,
    /// The pin for BUSY
    #[arg(long, value_name = "PIN", default_value_t = Wiring::default().busy)]
    busy: u32,
    /// The pin that switches the panel's supply on, or none
    #[arg(long, value_name = "PIN", default_value_t = OptionalPin(Wiring::default().power))]
    power: OptionalPin,
    /// The pin for the first chip select (CS_M), on a panel that has two
    #[arg(long, value_name = "PIN", default_value_t = Wiring::default().chip_selects[0])]
    cs0: u32,
    /// The pin for the second chip select (CS_S)
    #[arg(long, value_name = "PIN", default_value_t = Wiring::default().chip_selects[1])]
    cs1: u32,
}

impl WiringFlags {
    pub fn wiring(&self) -> Wiring {
        let mut wiring = Wiring::default();
        (wiring.spi, wiring.clock_hz, wiring.gpio) = (self.spi.clone(), self.clock, self.gpio.clone());
        (wiring.dc, wiring.reset, wiring.busy, wiring.power) = (self.dc, self.reset, self.busy, self.power.0);
        wiring.chip_selects = [self.cs0, self.cs1];
        wiring
    }
}

#[derive(Clone, Copy)]
pub struct OptionalPin(pub Option<u32>);

impl FromStr for OptionalPin {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if text.eq_ignore_ascii_case("none") {
            return Ok(Self(None));
        }
        text.parse().map(|line| Self(Some(line))).map_err(|_| "expected the number of a pin, or none")
    }
}

impl fmt::Display for OptionalPin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(line) => line.fmt(f),
            None => f.write_str("none"),
        }
    }
}

fn hertz(text: &str) -> Result<u32, &'static str> {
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
    usable.map(|hertz| hertz as u32).ok_or("expected a clock of at least 1kHz, such as 4MHz or 500kHz")
}
