use embedded_hal::{delay::DelayNs, digital, spi::SpiBus};
use inkgen_driver::{Display, panels::Tse0154a44, transport::FourWire};

fn _firmware<O: digital::OutputPin>(
    bus: impl SpiBus,
    dc: O,
    reset: O,
    busy: impl digital::InputPin,
    delay: impl DelayNs,
) {
    let mut display = Display::new(Tse0154a44, FourWire::new(bus, dc), reset, busy, delay);
    let _ = display.sleep();
}

fn main() {}
