//! A clock: for each minute it draws the time, updates the digits and puts the panel to sleep. The first update is a
//! full one. Each driver does the least that gives the right picture on the simulator.

use core::convert::Infallible;

use embedded_graphics::mono_font::{MonoTextStyleBuilder, ascii::FONT_10X20};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::{Baseline, Text};
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::{delay::DelayNs, spi::SpiDevice};
use embedded_hal_async as hal_async;
use epdsi::prelude::{ColorChannel, EpdDriver, EpdPanel, GDEY0266T90, PageBuffer, SpiBusWrapper};
use epdsi::prelude::{Ssd1680Controller, Ssd1680RefreshMode};
use inkgen_driver::graphics::Frame;
use inkgen_driver::panels::{Gdey0266t90, Waveshare2in9V2};
use inkgen_driver::picture::{Bands, Window};
use inkgen_driver::{Display, mode::Partial, transport::FourWire};

use crate::Parts;
use crate::wiring::View;

/// Whole bytes, around five characters.
pub const DIGITS: Rectangle = Rectangle::new(Point::new(40, 100), Size::new(56, BAND_ROWS));
const BAND_ROWS: u32 = 20;

pub fn draw_time<T: DrawTarget<Error = Infallible>>(target: &mut T, minute: u16, ink: T::Color, paper: T::Color) {
    let [hours, minutes] = [minute / 60 % 24, minute % 60].map(|number| number as u8);
    let text = [b'0' + hours / 10, b'0' + hours % 10, b':', b'0' + minutes / 10, b'0' + minutes % 10];
    let style = MonoTextStyleBuilder::new().font(&FONT_10X20).text_color(ink).background_color(paper).build();
    let text = Text::with_baseline(str::from_utf8(&text).unwrap_or_default(), DIGITS.top_left, style, Baseline::Top);
    let Ok(_) = text.draw(target);
}

macro_rules! inkgen_clocks {
    ($with_frame:ident, $with_bands:ident $(, $async:ident $await:ident $into_async:ident)?) => {
        pub $($async)? fn $with_frame(self, minutes: impl Iterator<Item = u16>) -> Option<()> {
            let (panel, transport) = (Waveshare2in9V2, FourWire::new(self.spi, self.dc));
            let mut display = Display::new(panel, transport, self.reset, self.busy, self.delay)$(.$into_async())?;
            let mut memory = [0; Waveshare2in9V2::FRAME_LEN];
            let mut frame = Frame::blank(panel, &mut memory).ok()?;
            for minute in minutes {
                draw_time(&mut frame, minute, BinaryColor::On, BinaryColor::Off);
                display.update(Partial, Window::new(&frame, DIGITS))$(.$await)?.ok()?;
                display.sleep()$(.$await)?.ok()?;
            }
            Some(())
        }

        pub $($async)? fn $with_bands(self, minutes: impl Iterator<Item = u16>) -> Option<()> {
            let (panel, transport) = (Gdey0266t90, FourWire::new(self.spi, self.dc));
            let mut display = Display::new(panel, transport, self.reset, self.busy, self.delay)$(.$into_async())?;
            let mut memory = [0; Gdey0266t90::ROW_LEN * BAND_ROWS as usize];
            for minute in minutes {
                let bands = Bands::new(Frame::band_for(panel, &mut memory).ok()?, |band| {
                    draw_time(band, minute, BinaryColor::On, BinaryColor::Off);
                    Ok(())
                });
                display.update(Partial, Window::new(bands, DIGITS))$(.$await)?.ok()?;
                display.sleep()$(.$await)?.ok()?;
            }
            Some(())
        }
    };
}

/// epdsi's own loop over bands always sends the whole panel, so this one takes its place.
macro_rules! epdsi_clock {
    ($name:ident $(, $async:ident $await:ident)?) => {
        pub $($async)? fn $name(mut self, minutes: impl Iterator<Item = u16>) -> Option<()> {
            const ROW_LEN: usize = GDEY0266T90::WIDTH as usize / 8;
            let (width, height) = (GDEY0266T90::WIDTH, GDEY0266T90::HEIGHT);
            let bus = SpiBusWrapper::new(self.spi, self.dc, self.reset, self.busy);
            let mut driver = EpdDriver::<_, _, GDEY0266T90>::new(bus, Ssd1680Controller::new(width, height));
            let mut memory = [0; ROW_LEN * BAND_ROWS as usize];
            let (mut rows, mut channels) = (0..height, &[ColorChannel::BlackWhite, ColorChannel::RedYellow][..]);
            for minute in minutes {
                driver.init(&mut self.delay)$(.$await)?.ok()?;
                for top in rows.step_by(BAND_ROWS as usize) {
                    let count = BAND_ROWS.min(height - top);
                    let mut band = PageBuffer::new(memory.get_mut(..ROW_LEN * count as usize)?, width, count, top);
                    band.clear_byte(0xFF);
                    draw_time(&mut band, minute, BinaryColor::On, BinaryColor::Off);
                    driver.set_window(0, top, width - 1, top + count - 1)$(.$await)?.ok()?;
                    for &channel in channels {
                        driver.set_cursor(0, top)$(.$await)?.ok()?;
                        driver.write_frame(channel, band.as_slice())$(.$await)?.ok()?;
                    }
                }
                driver.refresh(&mut self.delay)$(.$await)?.ok()?;
                driver.sleep(&mut self.delay)$(.$await)?.ok()?;
                driver.controller_mut().set_refresh_mode(Ssd1680RefreshMode::Partial);
                rows = DIGITS.top_left.y as u32..DIGITS.top_left.y as u32 + BAND_ROWS;
                channels = &[ColorChannel::BlackWhite];
            }
            Some(())
        }
    };
}

impl<S: SpiDevice, C: OutputPin, R: OutputPin, B: InputPin, D: DelayNs> Parts<S, C, R, B, D> {
    inkgen_clocks!(inkgen_clock, inkgen_band_clock);
    #[cfg(feature = "epdsi-blocking")]
    epdsi_clock!(epdsi_clock);

    /// It has no windows on this panel.
    pub fn waveshare_clock(self, minutes: impl Iterator<Item = u16>) -> Option<()> {
        use epd_waveshare::epd2in9_v2::{Display2in9, Epd2in9};
        use epd_waveshare::prelude::{Color, QuickRefresh, WaveshareDisplay};

        let Self { mut spi, dc, reset, busy, mut delay } = self;
        let mut driver = Epd2in9::new(&mut spi, busy, dc, reset, &mut delay, None).ok()?;
        let mut frame = Display2in9::default();
        let Ok(()) = frame.clear(Color::White);
        for (index, minute) in minutes.enumerate() {
            draw_time(&mut frame, minute, Color::Black, Color::White);
            if index == 0 {
                driver.update_old_frame(&mut spi, frame.buffer(), &mut delay).ok()?;
                driver.update_and_display_frame(&mut spi, frame.buffer(), &mut delay).ok()?;
            } else {
                driver.wake_up(&mut spi, &mut delay).ok()?;
                driver.update_and_display_new_frame(&mut spi, frame.buffer(), &mut delay).ok()?;
            }
            driver.sleep(&mut spi, &mut delay).ok()?;
        }
        Some(())
    }
}

impl<S, C, R, B, D> Parts<S, C, R, B, D>
where
    S: hal_async::spi::SpiDevice,
    C: OutputPin,
    R: OutputPin,
    B: InputPin + hal_async::digital::Wait,
    D: hal_async::delay::DelayNs,
{
    inkgen_clocks!(inkgen_async_clock, inkgen_async_band_clock, async await into_async);
    #[cfg(not(feature = "epdsi-blocking"))]
    epdsi_clock!(epdsi_async_clock, async await);

    /// Its window is the rows that hold the digits.
    pub async fn waveshare_async_clock(self, mut minutes: impl Iterator<Item = u16>) -> Option<()> {
        use epd_waveshare_async::epd2in9_v2::{self as epd, Epd2In9V2, RefreshMode};
        use epd_waveshare_async::{DisplayPartial, DisplaySimple, Sleep, Wake};
        const ROW_LEN: usize = epd::DISPLAY_WIDTH as usize / 8;
        const ROWS: Rectangle = Rectangle::new(DIGITS.top_left.y_axis(), Size::new(epd::DISPLAY_WIDTH, BAND_ROWS));

        let (mut spi, wiring) = self.into_wiring(epd::DEFAULT_BUSY_WHEN);
        let mut frame = epd::new_binary_buffer();
        let Ok(()) = frame.clear(BinaryColor::On);
        draw_time(&mut frame, minutes.next()?, BinaryColor::Off, BinaryColor::On);
        let mut driver = Epd2In9V2::new(wiring).init(&mut spi, RefreshMode::Full).await.ok()?;
        driver.write_base_framebuffer(&mut spi, &frame).await.ok()?;
        driver.display_framebuffer(&mut spi, &frame).await.ok()?;
        driver.set_refresh_mode(&mut spi, RefreshMode::Partial).await.ok()?;
        loop {
            let asleep = driver.sleep(&mut spi).await.ok()?;
            let Some(minute) = minutes.next() else { return Some(()) };
            draw_time(&mut frame, minute, BinaryColor::Off, BinaryColor::On);
            let rows = frame.data().get(ROW_LEN * ROWS.top_left.y as usize..)?.get(..ROW_LEN * BAND_ROWS as usize)?;
            driver = asleep.wake(&mut spi).await.ok()?;
            driver.display_framebuffer(&mut spi, &View(rows, ROWS)).await.ok()?;
        }
    }
}
