//! Wake, one frame, refresh and sleep. A frame of three colours is one plane after the other.

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::SpiDevice;
use embedded_hal_async as hal_async;
use epd_waveshare::prelude::{WaveshareDisplay, WaveshareThreeColorDisplay};
use epd_waveshare_async::{DisplaySimple, Sleep, epd2in9, epd2in9_v2, epd7in5_v2};
use epdsi::prelude::{ColorChannel, ColorMode, EpdController, EpdDriver, EpdPanel, SpiBusWrapper};
use inkgen_driver::generated::Panel;
use inkgen_driver::graphics::Frame;
use inkgen_driver::picture::Inks;
use inkgen_driver::transport::FourWire;
use inkgen_driver::{Display, mode};

use crate::Parts;
use crate::wiring::View;

impl<S: SpiDevice, C: OutputPin, R: OutputPin, B: InputPin, D: DelayNs> Parts<S, C, R, B, D> {
    #[inline(always)]
    pub fn inkgen(self, panel: impl Panel<Inks: Inks>, frame: &[u8]) -> Option<()> {
        let transport = FourWire::new(self.spi, self.dc);
        let mut display = Display::new(panel, transport, self.reset, self.busy, self.delay);
        display.update(mode::Full, &Frame::for_panel(panel, frame).ok()?).ok()?;
        display.sleep().ok()
    }

    #[inline(always)]
    pub fn epdsi<P, K>(mut self, _: P, frame: &[u8], controller: impl FnOnce(u32, u32) -> K) -> Option<()>
    where
        P: EpdPanel,
        K: EpdController<SpiBusWrapper<S, C, R, B>>,
    {
        let bus = SpiBusWrapper::new(self.spi, self.dc, self.reset, self.busy);
        let mut driver = EpdDriver::<_, _, P>::new(bus, controller(P::WIDTH, P::HEIGHT));
        driver.init(&mut self.delay).ok()?;
        match P::COLOR_MODE {
            ColorMode::TriColor => {
                let (black, accent) = frame.split_at(frame.len() / 2);
                driver.write_frame(ColorChannel::BlackWhite, black).ok()?;
                driver.write_frame(ColorChannel::RedYellow, accent).ok()?;
            }
            ColorMode::SevenColor => driver.write_frame(ColorChannel::Color7(0), frame).ok()?,
            _ => driver.write_frame(ColorChannel::BlackWhite, frame).ok()?,
        }
        driver.refresh(&mut self.delay).ok()?;
        driver.sleep(&mut self.delay).ok()
    }

    #[inline(always)]
    pub fn waveshare<E: WaveshareDisplay<S, B, C, R, D>>(self, frame: &[u8]) -> Option<()> {
        let Self { mut spi, dc, reset, busy, mut delay } = self;
        let mut driver = E::new(&mut spi, busy, dc, reset, &mut delay, None).ok()?;
        driver.update_and_display_frame(&mut spi, frame, &mut delay).ok()?;
        driver.sleep(&mut spi, &mut delay).ok()
    }

    #[inline(always)]
    pub fn waveshare_color<E: WaveshareThreeColorDisplay<S, B, C, R, D>>(self, frame: &[u8]) -> Option<()> {
        let Self { mut spi, dc, reset, busy, mut delay } = self;
        let (black, accent) = frame.split_at(frame.len() / 2);
        let mut driver = E::new(&mut spi, busy, dc, reset, &mut delay, None).ok()?;
        driver.update_color_frame(&mut spi, &mut delay, black, accent).ok()?;
        driver.display_frame(&mut spi, &mut delay).ok()?;
        driver.sleep(&mut spi, &mut delay).ok()
    }
}

/// The drivers of epd-waveshare-async share no trait for `new` and `init`.
macro_rules! waveshare_async {
    ($name:ident, $module:ident::$epd:ident) => {
        pub async fn $name(self, frame: &[u8]) -> Option<()> {
            let (mut spi, wiring) = self.into_wiring($module::DEFAULT_BUSY_WHEN);
            let size = Size::new($module::DISPLAY_WIDTH as u32, $module::DISPLAY_HEIGHT as u32);
            let view = View(frame, Rectangle::new(Point::zero(), size));
            let mut driver = $module::$epd::new(wiring).init(&mut spi, $module::RefreshMode::Full).await.ok()?;
            driver.display_framebuffer(&mut spi, &view).await.ok()?;
            driver.sleep(&mut spi).await.ok().map(drop)
        }
    };
}

impl<S, C, R, B, D> Parts<S, C, R, B, D>
where
    S: hal_async::spi::SpiDevice,
    C: OutputPin,
    R: OutputPin,
    B: InputPin + hal_async::digital::Wait,
    D: hal_async::delay::DelayNs,
{
    waveshare_async!(async_2in9, epd2in9::Epd2In9);
    waveshare_async!(async_2in9_v2, epd2in9_v2::Epd2In9V2);
    waveshare_async!(async_7in5_v2, epd7in5_v2::Epd7In5V2);
}
