//! What is drawn. Every library gets the same calls.

use std::convert::Infallible;

use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Baseline, Text};
use inkgen_bench_drawing::Workload;

pub const IMAGE_SIDE: u16 = 480;
const LINE: &str = "The quick brown fox jumps over the lazy dog 0123";

#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub workload: Workload,
    pub noise: &'a [u8],
}

/// A library's black and white.
pub trait Colors: PixelColor {
    const INK: Self;
    const PAPER: Self;

    fn draw_image<T: DrawTarget<Color = Self>>(image: RawImage<'_>, target: &mut T) -> Result<(), T::Error>;
}

type RawImage<'a> = Image<'a, ImageRaw<'a, BinaryColor>>;

impl Colors for BinaryColor {
    const INK: Self = Self::On;
    const PAPER: Self = Self::Off;

    fn draw_image<T: DrawTarget<Color = Self>>(image: RawImage<'_>, target: &mut T) -> Result<(), T::Error> {
        image.draw(target)
    }
}

impl Colors for epd_waveshare::color::Color {
    const INK: Self = Self::Black;
    const PAPER: Self = Self::White;

    /// This colour type has no raw form, so it cannot be that of an `ImageRaw`.
    fn draw_image<T: DrawTarget<Color = Self>>(image: RawImage<'_>, target: &mut T) -> Result<(), T::Error> {
        image.draw(&mut target.color_converted())
    }
}

impl Scene<'_> {
    /// Draws through embedded-graphics.
    pub fn draw<T: DrawTarget<Color: Colors, Error = Infallible>>(self, target: &mut T) {
        let Ok(()) = match self.workload {
            Workload::Clear => target.clear(Colors::INK),
            Workload::Rectangles => rectangles(target, 1),
            Workload::AlignedRectangles => rectangles(target, 8),
            Workload::Text => text(target, None, 0),
            Workload::OpaqueText => text(target, Some(Colors::PAPER), 0),
            Workload::DrawText(offset) => text(target, None, offset),
            Workload::Image => image(target, self.noise, 0),
            Workload::Bitmap(x) => image(target, self.noise, x),
        };
    }
}

#[inline(never)]
fn rectangles<T: DrawTarget<Color: Colors>>(target: &mut T, align: i32) -> Result<(), T::Error> {
    (0..100).try_for_each(|i| {
        let top_left = Point::new((37 * i % 380) & -align, 53 * i % 420);
        // Some are white, or the overlaps would hide a wrong edge.
        let style = PrimitiveStyle::with_fill(if i % 4 == 3 { Colors::PAPER } else { Colors::INK });
        Rectangle::new(top_left, Size::new(100, 60)).into_styled(style).draw(target)
    })
}

pub fn lines<C: Colors>(
    background: Option<C>,
    offset: i32,
) -> impl Iterator<Item = Text<'static, MonoTextStyle<'static, C>>> {
    let mut style = MonoTextStyle::new(&FONT_10X20, C::INK);
    style.background_color = background;
    (0..24).map(move |line| Text::with_baseline(LINE, Point::new(offset, offset + 20 * line), style, Baseline::Top))
}

#[inline(never)]
fn text<T: DrawTarget<Color: Colors>>(
    target: &mut T,
    background: Option<T::Color>,
    offset: i32,
) -> Result<(), T::Error> {
    lines(background, offset).try_for_each(|line| line.draw(target).map(drop))
}

#[inline(never)]
fn image<T: DrawTarget<Color: Colors>>(target: &mut T, noise: &[u8], x: i32) -> Result<(), T::Error> {
    Colors::draw_image(Image::new(&ImageRaw::new(noise, IMAGE_SIDE.into()), Point::new(x, 0)), target)
}
