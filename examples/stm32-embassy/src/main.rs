//! Draws on a 7.3 inch six-colour panel wired to an STM32G071, whose 36 KB of RAM hold a fifth of a frame.
//!
//! The clock is on PA5, data on PA7, chip select on PB0, D/C on PC7, reset on PA9 and BUSY on PA8.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_stm32::exti::{self, ExtiInput};
use embassy_stm32::gpio::{Level, Output, Pull, Speed};
use embassy_stm32::{bind_interrupts, dma, interrupt, peripherals::DMA1_CH1, spi, time::Hertz};
use embassy_time::Delay;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use embedded_hal_bus::spi::ExclusiveDevice;
use inkgen_driver::graphics::{Frame, SixColor};
use inkgen_driver::{Display, mode::Full, panels::Gdep073e01, picture::Bands, transport::FourWire};
use {defmt_rtt as _, panic_probe as _};

bind_interrupts!(struct Interrupts {
    DMA1_CHANNEL1 => dma::InterruptHandler<DMA1_CH1>;
    EXTI4_15 => exti::InterruptHandler<interrupt::typelevel::EXTI4_15>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let pins = embassy_stm32::init(Default::default());
    let mut config = spi::Config::default();
    config.frequency = Hertz(4_000_000);
    let bus = spi::Spi::new_txonly(pins.SPI1, pins.PA5, pins.PA7, pins.DMA1_CH1, Interrupts, config);
    let Ok(spi) = ExclusiveDevice::new(bus, Output::new(pins.PB0, Level::High, Speed::Low), Delay);
    let transport = FourWire::new(spi, Output::new(pins.PC7, Level::Low, Speed::Low));
    let reset = Output::new(pins.PA9, Level::High, Speed::Low);
    let busy = ExtiInput::new(pins.PA8, pins.EXTI8, Pull::None, Interrupts);
    let mut display = Display::new(Gdep073e01, transport, reset, busy, Delay).into_async();

    let band = defmt::unwrap!(Frame::band_for(Gdep073e01, [0; 8 * Gdep073e01::ROW_LEN]));
    let bars = Bands::new(band, |band| {
        let colors = [SixColor::Black, SixColor::Red, SixColor::Yellow, SixColor::Green, SixColor::Blue];
        (0..).zip(colors).try_for_each(|(index, color)| {
            band.fill_solid(&Rectangle::new(Point::new(50 + 150 * index, 40), Size::new(100, 400)), color)
        })
    });
    if let Err(error) = display.update(Full, bars).await.and(display.sleep().await) {
        defmt::error!("{}", error);
    }
    // Dropping the pins would let reset float.
    core::future::pending().await
}
