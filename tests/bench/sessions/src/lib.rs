//! Wake, one frame, refresh and sleep with each blocking driver.
//!
//! The same functions run on the simulator, which checks their picture, and are built for Cortex-M0 to be sized.
//! Each returns `None` if its driver reports an error.
#![no_std]

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::SpiDevice;
use epd_waveshare::prelude::WaveshareDisplay;
use epdsi::prelude::{ColorChannel, EpdDriver, GDEM0154Z90, SpiBusWrapper, Ssd1681Controller};
use inkgen_driver::generated::Panel;
use inkgen_driver::graphics::Frame;
use inkgen_driver::picture::Inks;
use inkgen_driver::transport::FourWire;
use inkgen_driver::{Display, mode};

pub struct Parts<S, C, R, B, D> {
    pub spi: S,
    pub dc: C,
    pub reset: R,
    pub busy: B,
    pub delay: D,
}

impl<S: SpiDevice, C: OutputPin, R: OutputPin, B: InputPin, D: DelayNs> Parts<S, C, R, B, D> {
    #[inline(always)]
    pub fn inkgen(self, panel: impl Panel<Inks: Inks>, frame: &[u8]) -> Option<()> {
        let transport = FourWire::new(self.spi, self.dc);
        let mut display = Display::new(panel, transport, self.reset, self.busy, self.delay);
        display.update(mode::Full, &Frame::for_panel(panel, frame).ok()?).ok()?;
        display.sleep().ok()
    }

    #[inline(always)]
    pub fn epdsi_ssd1681(mut self, frame: &[u8], accent: Option<&[u8]>) -> Option<()> {
        let bus = SpiBusWrapper::new(self.spi, self.dc, self.reset, self.busy);
        let mut driver = EpdDriver::<_, _, GDEM0154Z90>::new(bus, Ssd1681Controller::new(200, 200));
        driver.init(&mut self.delay).ok()?;
        driver.write_frame(ColorChannel::BlackWhite, frame).ok()?;
        if let Some(accent) = accent {
            driver.write_frame(ColorChannel::RedYellow, accent).ok()?;
        }
        driver.refresh(&mut self.delay).ok()?;
        driver.sleep(&mut self.delay).ok()
    }

    #[inline(always)]
    pub fn waveshare_ssd1681(self, frame: &[u8]) -> Option<()> {
        self.waveshare::<epd_waveshare::epd1in54_v2::Epd1in54<S, B, C, R, D>>(frame)
    }

    #[inline(always)]
    pub fn waveshare_uc8179(self, frame: &[u8]) -> Option<()> {
        self.waveshare::<epd_waveshare::epd7in5_v2::Epd7in5<S, B, C, R, D>>(frame)
    }

    #[inline(always)]
    fn waveshare<E: WaveshareDisplay<S, B, C, R, D>>(self, frame: &[u8]) -> Option<()> {
        let Self { mut spi, dc, reset, busy, mut delay } = self;
        let mut driver = E::new(&mut spi, busy, dc, reset, &mut delay, None).ok()?;
        driver.update_and_display_frame(&mut spi, frame, &mut delay).ok()?;
        driver.sleep(&mut spi, &mut delay).ok()
    }
}
