use embedded_hal::delay::DelayNs;
use inkgen_driver::{BusyPin, Display, ResetPin, graphics::Frame, mode::Full, panels::*, transport::ReadTransport};

fn _firmware(transport: impl ReadTransport, reset: impl ResetPin, busy: impl BusyPin, delay: impl DelayNs) {
    let mut display = Display::new(HinkE0154a45, transport, reset, busy, delay);
    let _ = display.update(Full, &Frame::blank(Tse0154a44, [0; Tse0154a44::FRAME_LEN]).unwrap());
}

fn main() {}
