//! Shows the time since power-up on a 2.9 inch panel wired to an ESP32-C3, which deep-sleeps between updates.
//!
//! The clock is on GPIO 6, data on 7, chip select on 10, D/C on 3, reset on 4 and BUSY on 5.
#![no_std]
#![no_main]

use core::convert::Infallible;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle, text::Baseline, text::Text};
use embedded_hal_bus::spi::ExclusiveDevice;
use esp_hal::gpio::{Input, InputConfig, Level, Output, OutputConfig};
use esp_hal::rtc_cntl::{Rtc, sleep::LowPower, sleep::RtcSleepConfig};
use esp_hal::spi::master::{Config, Spi};
use esp_hal::{delay::Delay, time::Duration, time::Instant, time::Rate};
use inkgen_driver::graphics::{Frame, Rotation};
use inkgen_driver::picture::{Bands, Change, Picture};
use inkgen_driver::{AnyDisplay, Display, Error, SavedState, mode::Partial, panels::Gdey029t94, transport::FourWire};

esp_bootloader_esp_idf::esp_app_desc!();

/// Both outlast deep sleep, and are lost with the supply, as the panel's RAM is.
#[esp_hal::ram(unstable(rtc_fast, persistent))]
static mut SAVED: SavedState = [0; 8];
#[esp_hal::ram(unstable(rtc_fast, persistent))]
static mut MINUTE_SHOWN: u32 = 0;

const DIGITS: Rectangle = Rectangle::new(Point::new(120, 54), Size::new(50, 20));

#[esp_hal::main]
fn main() -> ! {
    let pins = esp_hal::init(esp_hal::Config::default());
    let rtc = Rtc::new(pins.RTC_TIMER);
    // SAFETY: nothing else uses these statics.
    let (saved, shown) = unsafe { (&mut *(&raw mut SAVED), &mut *(&raw mut MINUTE_SHOWN)) };

    let config = Config::default().with_frequency(Rate::from_mhz(4));
    let bus = Spi::new(pins.SPI2, config).expect("4 MHz is in range").with_sck(pins.GPIO6).with_mosi(pins.GPIO7);
    let Ok(spi) =
        ExclusiveDevice::new(bus, Output::new(pins.GPIO10, Level::High, OutputConfig::default()), Delay::new());
    let transport = FourWire::new(spi, Output::new(pins.GPIO3, Level::Low, OutputConfig::default()));
    let reset = Output::new(pins.GPIO4, Level::High, OutputConfig::default());
    let busy = Input::new(pins.GPIO5, InputConfig::default());
    let mut display = Display::new(Gdey029t94, transport, reset, busy, Delay::new()).adjustable();
    display.set_full_refresh_after(30);

    // After power-up or any failure, the update is a full one by itself, so the next minute puts things right.
    let minute = rtc.time_since_power_up().as_minutes() as u32;
    let _ = display.load_state(saved).and_then(|_| show(&mut display, *shown, minute));
    *shown = minute;
    let (_, mut reset, ..) = display.save_state(saved);
    // A reset line that floated could wake the panel's chip.
    reset.set_pad_hold(true);

    let mut power = LowPower::new(pins.LPWR);
    power.set_wakeup_deadline(Instant::now() + Duration::from_secs(60 - rtc.time_since_power_up().as_secs() % 60));
    let mut sleep = RtcSleepConfig::deep();
    sleep.set_rtc_fastmem_pd_en(false);
    power.sleep_deep(sleep)
}

fn show(display: &mut impl AnyDisplay<Panel = Gdey029t94>, previous: u32, minute: u32) -> Result<(), Error> {
    display.update(Partial, Change::new(face(previous)?, face(minute)?, DIGITS))?;
    display.sleep()
}

fn face(minute: u32) -> Result<impl Picture<BinaryColor>, Error> {
    let band = Frame::band_for(Gdey029t94, [0; 16 * Gdey029t94::ROW_LEN])?.with_rotation(Rotation::Deg90);
    Ok(Bands::new(band, move |band| draw(band, minute)))
}

fn draw(target: &mut impl DrawTarget<Color = BinaryColor, Error = Infallible>, minute: u32) -> Result<(), Infallible> {
    let [hours, minutes] = [minute / 60 % 24, minute % 60].map(|number| number as u8);
    let text = [b'0' + hours / 10, b'0' + hours % 10, b':', b'0' + minutes / 10, b'0' + minutes % 10];
    let style = MonoTextStyle::new(&FONT_10X20, BinaryColor::On);
    Text::with_baseline(str::from_utf8(&text).unwrap_or_default(), DIGITS.top_left, style, Baseline::Top)
        .draw(target)?;
    Ok(())
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    esp_hal::system::software_reset()
}
