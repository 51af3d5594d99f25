//! Shows a picture straight from flash on a 7.5 inch panel wired to an nRF52840.
//!
//! The clock is on P1.15, data on P1.13, chip select on P1.12, D/C on P1.11, reset on P1.10 and BUSY on P1.08.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_nrf::gpio::{Input, Level, Output, OutputDrive, Pull};
use embassy_nrf::{bind_interrupts, peripherals::SPI2, spim};
use embassy_time::Delay;
use embedded_hal_bus::spi::ExclusiveDevice;
use inkgen_driver::{Display, graphics::Frame, mode::Full, panels::Gdey075t7, transport::FourWire};
use {defmt_rtt as _, panic_probe as _};

bind_interrupts!(struct Interrupts {
    SPI2 => spim::InterruptHandler<SPI2>;
});

/// Stripes. For a picture of your own, use `*include_bytes!` on the output of `inkgen convert`.
static PICTURE: [u8; Gdey075t7::FRAME_LEN] = [0xF0; Gdey075t7::FRAME_LEN];

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let pins = embassy_nrf::init(Default::default());
    let mut config = spim::Config::default();
    config.frequency = spim::Frequency::M4;
    let bus = spim::Spim::new_txonly(pins.SPI2, Interrupts, pins.P1_15, pins.P1_13, config);
    let Ok(spi) = ExclusiveDevice::new(bus, Output::new(pins.P1_12, Level::High, OutputDrive::Standard), Delay);
    let transport = FourWire::new(spi, Output::new(pins.P1_11, Level::Low, OutputDrive::Standard));
    let reset = Output::new(pins.P1_10, Level::High, OutputDrive::Standard);
    let mut display = Display::new(Gdey075t7, transport, reset, Input::new(pins.P1_08, Pull::None), Delay).into_async();

    let frame = defmt::unwrap!(Frame::for_panel(Gdey075t7, &PICTURE));
    if let Err(error) = display.update(Full, &frame).await.and(display.sleep().await) {
        defmt::error!("{}", error);
    }
    // Dropping the pins would let reset float.
    core::future::pending().await
}
