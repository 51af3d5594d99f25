use core::convert::Infallible;
use core::ops::Range;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::primitives::Rectangle;

use super::color::Code;
use super::geometry::Shape;
use super::palette::Palette;
use super::rgb::Surface;
use super::{
    Accent, BinaryColor, Bitmap, Color, ErrorDiffusion, Format, FourColor, Frame, FrameError, Gray2, NearestInk,
    OrderedDither, RgbTarget, Rotation, SevenColor, SixColor, ThreeColor,
};

/// A [`Frame`] whose colours are chosen at run time. It is drawn on in `Rgb888`, and each pixel takes the nearest ink.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
/// use inkgen_driver::graphics::{AnyFrame, Format};
///
/// for (format, shown) in [(Format::ThreeColor, Rgb888::RED), (Format::BlackWhite, Rgb888::BLACK)] {
///     let mut frame = AnyFrame::new(format, vec![0; format.buffer_len(16, 8)], 16, 8)?;
///     frame.clear(Rgb888::RED)?;
///     assert_eq!(frame.pixel(Point::zero()), Some(shown));
/// }
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum AnyFrame<B> {
    /// Black and white.
    BlackWhite(Frame<BinaryColor, B>),
    /// Black, white and an accent.
    ThreeColor(Frame<ThreeColor, B>),
    /// Four grays.
    Gray(Frame<Gray2, B>),
    /// Black, white, yellow and red.
    FourColor(Frame<FourColor, B>),
    /// Six colours.
    SixColor(Frame<SixColor, B>),
    /// Seven colours.
    SevenColor(Frame<SevenColor, B>),
}

/// Evaluates `$body` for the typed frame within an [`AnyFrame`].
macro_rules! typed {
    ($any:expr, $frame:pat => $body:expr) => {
        match $any {
            AnyFrame::BlackWhite($frame) => $body,
            AnyFrame::ThreeColor($frame) => $body,
            AnyFrame::Gray($frame) => $body,
            AnyFrame::FourColor($frame) => $body,
            AnyFrame::SixColor($frame) => $body,
            AnyFrame::SevenColor($frame) => $body,
        }
    };
}

pub(crate) use typed;

/// Wraps `$frame`, which is evaluated with the colour type of `$format`.
macro_rules! in_format {
    ($format:expr, $frame:expr) => {
        match $format {
            Format::BlackWhite => AnyFrame::BlackWhite($frame),
            Format::ThreeColor => AnyFrame::ThreeColor($frame),
            Format::Gray => AnyFrame::Gray($frame),
            Format::FourColor => AnyFrame::FourColor($frame),
            Format::SixColor => AnyFrame::SixColor($frame),
            Format::SevenColor => AnyFrame::SevenColor($frame),
        }
    };
}

impl<C: Color, B> From<Frame<C, B>> for AnyFrame<B> {
    #[inline]
    fn from(frame: Frame<C, B>) -> Self {
        in_format!(C::FORMAT, frame.retyped())
    }
}

impl<B> AnyFrame<B> {
    /// How it lies in memory.
    pub const fn format(&self) -> Format {
        match self {
            Self::BlackWhite(_) => Format::BlackWhite,
            Self::ThreeColor(_) => Format::ThreeColor,
            Self::Gray(_) => Format::Gray,
            Self::FourColor(_) => Format::FourColor,
            Self::SixColor(_) => Format::SixColor,
            Self::SevenColor(_) => Format::SevenColor,
        }
    }

    pub(super) const fn shape(&self) -> Shape {
        typed!(self, frame => frame.shape)
    }
}

impl<B: AsRef<[u8]>> AnyFrame<B> {
    /// As [`Frame::new`].
    pub fn new(format: Format, buffer: B, width: u16, height: u16) -> Result<Self, FrameError> {
        Ok(in_format!(format, Frame::new(buffer, width, height)?))
    }

    /// As [`Frame::band`].
    pub fn band(format: Format, buffer: B, width: u16, height: u16) -> Result<Self, FrameError> {
        Ok(in_format!(format, Frame::band(buffer, width, height)?))
    }

    /// As [`Frame::with_rotation`].
    #[must_use]
    pub fn with_rotation(mut self, rotation: Rotation) -> Self {
        typed!(&mut self, frame => frame.set_rotation(rotation));
        self
    }

    /// As [`Frame::with_accent`].
    #[must_use]
    pub fn with_accent(mut self, accent: Accent) -> Self {
        typed!(&mut self, frame => frame.shape.accent = accent);
        self
    }

    /// As [`Frame::rows`].
    pub fn rows(&self) -> Range<u16> {
        typed!(self, frame => frame.rows())
    }

    /// As [`Frame::is_visible`].
    pub fn is_visible(&self, area: Rectangle) -> bool {
        self.shape().clip(&area).is_some()
    }

    /// As [`Frame::pixel`], with the ink as a pure colour.
    pub fn pixel(&self, point: Point) -> Option<Rgb888> {
        let code = typed!(self, frame => frame.pixel(point)?.code());
        Palette::of(self.format(), self.shape().accent).color_of(code)
    }

    /// As [`Frame::changed_area`]. The frames must also have the same format.
    pub fn changed_area(&self, other: &AnyFrame<impl AsRef<[u8]>>) -> Result<Option<Rectangle>, FrameError> {
        match (self, other) {
            (Self::BlackWhite(own), AnyFrame::BlackWhite(other)) => own.changed_area(other),
            (Self::ThreeColor(own), AnyFrame::ThreeColor(other)) => own.changed_area(other),
            (Self::Gray(own), AnyFrame::Gray(other)) => own.changed_area(other),
            (Self::FourColor(own), AnyFrame::FourColor(other)) => own.changed_area(other),
            (Self::SixColor(own), AnyFrame::SixColor(other)) => own.changed_area(other),
            (Self::SevenColor(own), AnyFrame::SevenColor(other)) => own.changed_area(other),
            _ => Err(FrameError::Mismatch),
        }
    }

    /// Gives the memory back.
    pub fn into_buffer(self) -> B {
        typed!(self, frame => frame.into_buffer())
    }
}

impl<B: AsMut<[u8]>> AnyFrame<B> {
    /// As [`Frame::draw_bitmap`].
    pub fn draw_bitmap(&mut self, bitmap: Bitmap<'_>, top_left: Point, ink: Rgb888, paper: Option<Rgb888>) {
        let code = |color| self.palette().nearest(color).code;
        let (ink, paper) = (code(ink), paper.map(code));
        typed!(self, frame => frame.draw_bitmap(bitmap, top_left, Code::from_code(ink), paper.map(Code::from_code)));
    }

    /// As [`Frame::nearest_ink`].
    pub fn nearest_ink<S>(&mut self) -> RgbTarget<'_, Self, S, NearestInk> {
        RgbTarget::new(self, NearestInk(()))
    }

    /// As [`Frame::ordered_dither`].
    pub fn ordered_dither<S>(&mut self) -> RgbTarget<'_, Self, S, OrderedDither> {
        RgbTarget::new(self, OrderedDither(()))
    }

    /// As [`Frame::error_diffusion`].
    pub fn error_diffusion<'a, S>(
        &'a mut self,
        row: &'a mut [i16],
    ) -> Result<RgbTarget<'a, Self, S, ErrorDiffusion<'a>>, FrameError> {
        RgbTarget::diffusing(self, row)
    }

    /// Out of line, so that each kind of iterator does not get a copy for every format.
    #[inline(never)]
    fn set(&mut self, point: Point, code: u8) {
        if let Some(position) = self.shape().grid().position(point) {
            typed!(self, frame => frame.canvas().set_code(position, code));
        }
    }
}

impl<B: AsMut<[u8]>> Surface for AnyFrame<B> {
    fn format(&self) -> Format {
        Self::format(self)
    }

    fn shape(&self) -> Shape {
        Self::shape(self)
    }

    fn draw_codes(&mut self, pixels: impl Iterator<Item = (Point, u8)>) {
        pixels.for_each(|(point, code)| self.set(point, code));
    }

    fn fill_code(&mut self, area: &Rectangle, code: u8) {
        typed!(self, frame => frame.fill_code(area, code));
    }
}

impl<B> OriginDimensions for AnyFrame<B> {
    fn size(&self) -> Size {
        self.shape().size()
    }
}

impl<B: AsMut<[u8]>> DrawTarget for AnyFrame<B> {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        self.nearest_ink().draw_iter(pixels)
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Rgb888>,
    {
        self.nearest_ink().fill_contiguous(area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb888) -> Result<(), Infallible> {
        self.nearest_ink().fill_solid(area, color)
    }

    fn clear(&mut self, color: Rgb888) -> Result<(), Infallible> {
        let code = self.palette().nearest(color).code;
        typed!(self, frame => frame.clear(Code::from_code(code)))
    }
}
