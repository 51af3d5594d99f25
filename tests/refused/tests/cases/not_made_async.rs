use embedded_hal::digital::OutputPin;
use embedded_hal_async::{delay::DelayNs, digital::Wait, spi::SpiDevice};
use inkgen_driver::{Display, panels::Tse0154a44, transport::FourWire};

async fn _firmware<O: OutputPin>(spi: impl SpiDevice, dc: O, reset: O, busy: impl Wait, delay: impl DelayNs) {
    let mut display = Display::new(Tse0154a44, FourWire::new(spi, dc), reset, busy, delay);
    let _ = display.sleep().await;
}

fn main() {}
