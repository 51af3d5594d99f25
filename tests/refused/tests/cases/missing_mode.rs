use embedded_hal::delay::DelayNs;
use inkgen_driver::{
    BusyPin, Display, ResetPin, mode::Fast, panels::Tse0154a44, picture::Stream, transport::ReadTransport,
};

fn _firmware(transport: impl ReadTransport, reset: impl ResetPin, busy: impl BusyPin, delay: impl DelayNs) {
    let mut display = Display::new(Tse0154a44, transport, reset, busy, delay);
    let _ = display.start(Fast, Stream::new([0; 10_000]));
}

fn main() {}
