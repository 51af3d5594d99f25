//! Frames as draw targets for RGB and gray colours.

use core::convert::Infallible;
use core::marker::PhantomData;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::pixelcolor::{PixelColor, Rgb888};
use embedded_graphics_core::primitives::Rectangle;

use super::dither::{Dither, ErrorDiffusion, NearestInk, OrderedDither};
use super::draw::{hidden_before, skip};
use super::geometry::Shape;
use super::palette::Palette;
use super::{Color, Format, Frame, FrameError};

/// The frame `F` as a draw target for the colours `S`, with black as black. `D` chooses each pixel's ink.
///
/// `S` is any of embedded-graphics' colour types. As there, and unlike on a frame itself, `BinaryColor::On` is white.
///
/// ```
/// use embedded_graphics::{image::{Image, ImageRaw}, pixelcolor::Rgb888, prelude::*};
/// use inkgen_driver::graphics::{Format, Frame, ThreeColor};
///
/// let logo = ImageRaw::<Rgb888>::new(&[10, 10, 10, 200, 30, 40], 2);
/// let mut frame = Frame::<ThreeColor, _>::new([0; Format::ThreeColor.buffer_len(8, 1)], 8, 1)?;
/// Image::new(&logo, Point::zero()).draw(&mut frame.nearest_ink())?;
/// assert_eq!(frame.pixel(Point::new(1, 0)), Some(ThreeColor::Accent));
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct RgbTarget<'a, F, S, D> {
    frame: &'a mut F,
    dither: D,
    source: PhantomData<S>,
}

/// A frame that takes inks by their codes. Not exported.
pub trait Surface {
    fn format(&self) -> Format;
    fn shape(&self) -> Shape;
    fn draw_codes(&mut self, pixels: impl Iterator<Item = (Point, u8)>);
    fn fill_code(&mut self, area: &Rectangle, code: u8);

    #[inline]
    fn palette(&self) -> Palette {
        Palette::of(self.format(), self.shape().accent)
    }
}

impl<C: Color, B: AsMut<[u8]>> Surface for Frame<C, B> {
    fn format(&self) -> Format {
        C::FORMAT
    }

    fn shape(&self) -> Shape {
        self.shape
    }

    fn draw_codes(&mut self, pixels: impl Iterator<Item = (Point, u8)>) {
        let Ok(()) = self.draw_iter(pixels.map(|(point, code)| Pixel(point, C::from_code(code))));
    }

    fn fill_code(&mut self, area: &Rectangle, code: u8) {
        let Ok(()) = self.fill_solid(area, C::from_code(code));
    }
}

/// Drawing in RGB and gray.
impl<C: Color, B: AsMut<[u8]>> Frame<C, B> {
    /// This frame as a target for any colour type. Each pixel takes the nearest ink, which suits logos and text.
    pub fn nearest_ink<S>(&mut self) -> RgbTarget<'_, Self, S, NearestInk> {
        RgbTarget::new(self, NearestInk(()))
    }

    /// This frame as a target for any colour type. Inks are mixed in a fixed pattern, which needs no memory and is the
    /// same in any banding.
    pub fn ordered_dither<S>(&mut self) -> RgbTarget<'_, Self, S, OrderedDither> {
        RgbTarget::new(self, OrderedDither(()))
    }

    /// This frame as a target for any colour type. Each pixel passes its error on to its neighbours, which suits
    /// photographs. A band gets the same pixels as a whole frame, and takes as long.
    ///
    /// # Errors
    /// If `row` is shorter than [`Format::diffusion_len`] for the width that drawing sees.
    pub fn error_diffusion<'a, S>(
        &'a mut self,
        row: &'a mut [i16],
    ) -> Result<RgbTarget<'a, Self, S, ErrorDiffusion<'a>>, FrameError> {
        RgbTarget::diffusing(self, row)
    }
}

impl<'a, F: Surface, S, D: Dither> RgbTarget<'a, F, S, D> {
    pub(super) fn new(frame: &'a mut F, dither: D) -> Self {
        Self { frame, dither, source: PhantomData }
    }

    /// The rows whose pixels must be looked at.
    fn needed(&self) -> Shape {
        let shape = self.frame.shape();
        if D::CARRIES_ERROR { Shape { top: 0, rows: shape.height, ..shape } } else { shape }
    }
}

impl<'a, F: Surface, S> RgbTarget<'a, F, S, ErrorDiffusion<'a>> {
    pub(super) fn diffusing(frame: &'a mut F, row: &'a mut [i16]) -> Result<Self, FrameError> {
        let len = frame.format().diffusion_len(frame.shape().size().width as u16);
        Ok(Self::new(frame, ErrorDiffusion::new(row, len)?))
    }
}

impl<F: Surface, S, D> OriginDimensions for RgbTarget<'_, F, S, D> {
    fn size(&self) -> Size {
        self.frame.shape().size()
    }
}

impl<F: Surface, S: PixelColor + Into<Rgb888>, D: Dither> DrawTarget for RgbTarget<'_, F, S, D> {
    type Color = S;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<S>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        let (palette, needed) = (self.frame.palette(), self.needed().grid());
        let pixels = pixels.into_iter().filter(|Pixel(point, _)| needed.position(*point).is_some());
        let code = |Pixel(point, color): Pixel<S>| (point, self.dither.ink(palette, point, color.into()).code);
        self.frame.draw_codes(pixels.map(code));
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = S>>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible> {
        let Some(needed) = self.needed().clip(area) else { return Ok(()) };
        let (mut colors, mut hidden) = (colors.into_iter(), hidden_before(area, needed));
        for y in needed.y.start..needed.y.end {
            if skip(&mut colors, hidden).is_none() {
                break;
            }
            let row = (needed.x.start..needed.x.end).zip(&mut colors);
            self.draw_iter(row.map(|(x, color)| Pixel(Point::new(x, y), color)))?;
            hidden = (area.size.width - needed.x.len()).into();
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: S) -> Result<(), Infallible> {
        if let Some(ink) = D::solid_ink(self.frame.palette(), color.into()) {
            self.frame.fill_code(area, ink.code);
        } else if let Some(needed) = self.needed().clip(area) {
            self.fill_contiguous(&needed.rectangle(), core::iter::repeat(color))?;
        }
        Ok(())
    }
}
