use embedded_hal::delay::DelayNs;
use inkgen_driver::{BusyPin, Display, ResetPin, controllers::ssd1681, panels::HinkE0154a45, transport::ReadTransport};

fn _firmware(transport: impl ReadTransport, reset: impl ResetPin, busy: impl BusyPin, delay: impl DelayNs) {
    let mut display = Display::new(HinkE0154a45, transport, reset, busy, delay);
    let _ = display.send(ssd1681::ProgramWaveforms);
}

fn main() {}
