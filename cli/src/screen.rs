//! The driver behind one type, whatever the panel and the wiring.

use embedded_graphics_core::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{Point, Size},
    pixelcolor::{BinaryColor, Gray2},
    primitives::Rectangle,
};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use inkgen_codegen::model::{Color, Entry, Mode, Panel};
use inkgen_driver::{
    Adjustable, Blocking, BusyPin, Display,
    graphics::{self, FourColor, Frame, Region, SixColor, ThreeColor},
    mode::{Auto, Fast, Full, Gray, Partial},
    picture::{Change, Inks},
    transport::{FourWire, Transport},
};
use inkgen_sim::{Image, Simulator};

use crate::{
    Error,
    runtime_panel::{AnyPanel, RuntimePanel},
};

type DriverResult = Result<(), inkgen_driver::Error>;

/// A panel and its wiring, both chosen at run time. It remembers what is on the glass, for partial updates.
pub struct Screen {
    display: Box<dyn Drive>,
    on_glass: Option<Image>,
}

impl Screen {
    /// A screen for `panel` on `simulator`. Nothing is sent yet.
    pub fn simulated(panel: &Panel, simulator: &Simulator) -> Self {
        let display = match AnyPanel::new(panel) {
            AnyPanel::BlackWhite(panel) => simulated(panel, simulator),
            AnyPanel::ThreeColor(panel) => simulated(panel, simulator),
            AnyPanel::FourColor(panel) => simulated(panel, simulator),
            AnyPanel::SixColor(panel) => simulated(panel, simulator),
        };
        Self { display, on_glass: None }
    }

    /// Resets the chip and sets it up. An update does this by itself when it is needed.
    pub fn wake(&mut self) -> Result<(), Error> {
        Ok(self.display.wake()?)
    }

    /// Shows `picture`, and returns when the refresh has ended.
    ///
    /// A partial update sends what differs from the last picture. It is a full one if there is none, or that was gray.
    pub fn show(&mut self, mode: Mode, picture: &Image) -> Result<(), Error> {
        let entry = match mode {
            Mode::Full => Entry::Full,
            Mode::Fast => Entry::Fast,
            Mode::Partial => Entry::Partial,
            Mode::Gray => Entry::Gray,
            _ => return Err(inkgen_driver::Error::Unsupported.into()),
        };
        self.update(entry, picture, None)
    }

    /// As [`show`](Self::show), for any update that needs no waveform from the firmware. A partial one sends `window`,
    /// if there is one.
    #[doc(hidden)]
    pub fn update(&mut self, entry: Entry, picture: &Image, window: Option<Region>) -> Result<(), Error> {
        self.display.update(entry, self.on_glass.take().as_ref(), picture, window)?;
        self.on_glass = (!entry.is_gray()).then(|| picture.clone());
        Ok(())
    }

    /// Chooses whether high voltage stays on between updates, which makes a run of them quicker.
    pub fn set_keep_power(&mut self, keep: bool) {
        self.display.set_keep_power(keep);
    }

    /// Turns high voltage off and enters deep sleep.
    pub fn sleep(&mut self) -> Result<(), Error> {
        Ok(self.display.sleep()?)
    }
}

fn simulated<I: Inks<Color: FromInk> + Copy + 'static>(panel: RuntimePanel<I>, on: &Simulator) -> Box<dyn Drive> {
    Box::new(Display::new(panel, FourWire::new(on.spi(), on.dc()), on.reset(), on.busy(), on.delay()).adjustable())
}

trait Drive {
    fn wake(&mut self) -> DriverResult;
    fn update(&mut self, entry: Entry, previous: Option<&Image>, next: &Image, window: Option<Region>) -> DriverResult;
    fn set_keep_power(&mut self, keep: bool);
    fn sleep(&mut self) -> DriverResult;
}

impl<I, T, R, B, D> Drive for Display<RuntimePanel<I>, T, R, B, D, Blocking, Adjustable>
where
    I: Inks<Color: FromInk> + Copy,
    T: Transport,
    R: OutputPin,
    B: BusyPin,
    D: DelayNs,
{
    fn wake(&mut self) -> DriverResult {
        self.wake()
    }

    fn update(&mut self, entry: Entry, previous: Option<&Image>, next: &Image, window: Option<Region>) -> DriverResult {
        match (entry, previous) {
            (Entry::Full, _) | (Entry::Partial, None) => self.update(Full, &frame(next)?),
            (Entry::Fast, _) => self.update(Fast, &frame(next)?),
            (Entry::Auto, _) => self.update(Auto, &frame(next)?),
            (Entry::Gray, _) => self.update(Gray, &frame(next)?),
            (Entry::Partial, Some(previous)) => {
                let (previous, next) = (frame::<I::Color>(previous)?, frame(next)?);
                let change = match window {
                    Some(Region { x, y, width, height }) => {
                        let size = Size::new(width.into(), height.into());
                        Change::new(&previous, &next, Rectangle::new(Point::new(x.into(), y.into()), size))
                    }
                    None => Change::between(&previous, &next),
                };
                self.update(Partial, change)
            }
            _ => Err(inkgen_driver::Error::Unsupported),
        }
    }

    fn set_keep_power(&mut self, keep: bool) {
        self.set_keep_power(keep);
    }

    fn sleep(&mut self) -> DriverResult {
        self.sleep()
    }
}

fn frame<C: FromInk>(picture: &Image) -> Result<Frame<C, Vec<u8>>, graphics::FrameError> {
    let (width, height) = (picture.size().width, picture.size().height);
    let mut frame = Frame::new(vec![0; C::FORMAT.buffer_len(width, height)], width, height)?;
    let Ok(()) = frame.clear(C::PAPER);
    let row_bytes = usize::from(width.div_ceil(8));
    // Ink by ink, so that blank paper costs next to nothing.
    for &ink in Color::ALL.iter().filter(|ink| **ink != Color::White) {
        for (index, &byte) in picture.mask(ink).unwrap_or_default().iter().enumerate().filter(|(_, byte)| **byte != 0) {
            let (left, y) = ((index % row_bytes * 8) as i32, (index / row_bytes) as i32);
            let points = (0..8).filter(|bit| byte << bit & 0x80 != 0).map(|bit| Point::new(left + bit, y));
            let Ok(()) = frame.draw_iter(points.map(|point| Pixel(point, C::from_ink(ink))));
        }
    }
    Ok(frame)
}

trait FromInk: graphics::Color {
    fn from_ink(ink: Color) -> Self;
}

impl FromInk for BinaryColor {
    fn from_ink(ink: Color) -> Self {
        Self::from(ink == Color::Black)
    }
}

impl FromInk for Gray2 {
    fn from_ink(ink: Color) -> Self {
        Self::new(ink.rgb()[0] >> 6)
    }
}

impl FromInk for ThreeColor {
    fn from_ink(ink: Color) -> Self {
        match ink {
            Color::Black => Self::Black,
            Color::White => Self::White,
            _ => Self::Accent,
        }
    }
}

impl FromInk for FourColor {
    fn from_ink(ink: Color) -> Self {
        match ink {
            Color::Black => Self::Black,
            Color::Red => Self::Red,
            Color::Yellow => Self::Yellow,
            _ => Self::White,
        }
    }
}

impl FromInk for SixColor {
    fn from_ink(ink: Color) -> Self {
        match ink {
            Color::Black => Self::Black,
            Color::Red => Self::Red,
            Color::Yellow => Self::Yellow,
            Color::Blue => Self::Blue,
            Color::Green => Self::Green,
            _ => Self::White,
        }
    }
}
