//! Text of which only the part in memory is drawn.

use core::convert::Infallible;

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::{MonoFont, MonoTextStyle};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::renderer::{TextMetrics, TextRenderer};
use embedded_graphics::text::{Baseline, Text};

use super::{AnyFrame, Color, Frame};

impl<C: Color, B: AsRef<[u8]> + AsMut<[u8]>> Frame<C, B> {
    /// Gives the same pixels and next position as `text.draw(self)`, but spends no time on the glyphs, or parts of
    /// glyphs, that are outside this band. It needs the `text` feature.
    ///
    /// ```
    /// use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
    /// use embedded_graphics::{prelude::*, text::Text};
    /// use inkgen_driver::graphics::{BinaryColor, Frame};
    ///
    /// let mut band = Frame::band([0xFF; 8 * 25], 200, 200)?;
    /// band.move_band(24);
    /// band.draw_text(&Text::new("Hello", Point::new(10, 30), MonoTextStyle::new(&FONT_10X20, BinaryColor::On)));
    /// assert_eq!(band.pixel(Point::new(11, 25)), Some(BinaryColor::On));
    /// # Ok::<(), inkgen_driver::graphics::FrameError>(())
    /// ```
    pub fn draw_text(&mut self, text: &Text<'_, MonoTextStyle<'_, C>>) -> Point {
        draw_visible(text, self.visible_area(), self)
    }
}

impl<B: AsMut<[u8]>> AnyFrame<B> {
    /// As [`Frame::draw_text`].
    pub fn draw_text(&mut self, text: &Text<'_, MonoTextStyle<'_, Rgb888>>) -> Point {
        draw_visible(text, self.shape().held().rectangle(), self)
    }
}

fn draw_visible<T: DrawTarget<Error = Infallible>>(
    text: &Text<'_, MonoTextStyle<'_, T::Color>>,
    visible: Rectangle,
    target: &mut T,
) -> Point {
    let style = ClippedStyle { style: text.character_style, visible };
    let Ok(next) = Text::with_text_style(text.text, text.position, style, text.text_style).draw(target);
    next
}

/// Leaves lines, alignment and decorations to embedded-graphics, and draws the glyphs itself.
struct ClippedStyle<'a, C> {
    style: MonoTextStyle<'a, C>,
    visible: Rectangle,
}

impl<C: PixelColor> ClippedStyle<'_, C> {
    /// Draws the glyphs of a line, and the background between them.
    fn draw_glyphs<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        line: Rectangle,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let (font, visible) = (self.style.font, line.intersection(&self.visible));
        let pitch = font.character_size.width + font.character_spacing;
        if visible.is_zero_sized() || pitch == 0 {
            return Ok(());
        }
        let hidden = visible.top_left.x.abs_diff(line.top_left.x);
        let cells = hidden / pitch..(hidden + visible.size.width).div_ceil(pitch);
        for (character, cell) in text.chars().skip(cells.start as usize).zip(cells) {
            let cell = Rectangle::new(line.top_left + Size::new(cell * pitch, 0), font.character_size);
            if let Some(glyph) = glyph(font, character) {
                self.draw_part(cell.intersection(&visible), glyph - cell.top_left, target)?;
            }
            if let Some(background) = self.style.background_color {
                let gap = Size::new(font.character_spacing, cell.size.height);
                let gap = Rectangle::new(cell.top_left + cell.size.x_axis(), gap);
                target.fill_solid(&gap.intersection(&visible), background)?;
            }
        }
        Ok(())
    }

    /// Draws `area` from the part of the font's image that is `offset` away.
    fn draw_part<D: DrawTarget<Color = C>>(
        &self,
        area: Rectangle,
        offset: Point,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let MonoTextStyle { font, text_color, background_color, .. } = self.style;
        let (image, columns) = (font.image, area.columns());
        let points = area.rows().flat_map(|y| columns.clone().map(move |x| Point::new(x, y)));
        target.draw_iter(points.filter_map(|point| {
            let color = if image.pixel(point + offset)?.is_on() { text_color } else { background_color };
            Some(Pixel(point, color?))
        }))
    }
}

/// The top left of a character's glyph in the font's image, if all of the glyph is there.
fn glyph(font: &MonoFont<'_>, character: char) -> Option<Point> {
    let (image, size) = (font.image.size(), font.character_size);
    let (index, per_row) = (font.glyph_mapping.index(character) as u32, image.width.checked_div(size.width)?);
    let row = index.checked_div(per_row)?;
    let top_left = Size::new(index - row * per_row, row).component_mul(size);
    (top_left.height + size.height <= image.height).then(|| Point::zero() + top_left)
}

impl<C: PixelColor> TextRenderer for ClippedStyle<'_, C> {
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        // The measured height is that of the underline, if there is one.
        let Rectangle { top_left, size: Size { mut width, .. } } =
            self.measure_string(text, position, baseline).bounding_box;
        let line = Rectangle::new(top_left, Size::new(width, self.style.font.character_size.height));
        if self.style.text_color.is_some() || self.style.background_color.is_some() {
            self.draw_glyphs(text, line, target)?;
        } else if !text.is_empty() {
            // With neither colour, embedded-graphics also counts the gap after the last glyph.
            width += self.style.font.character_spacing;
        }
        let mut decorations = self.style;
        decorations.background_color = None;
        decorations.draw_whitespace(width, position, baseline, target)
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        self.style.draw_whitespace(width, position, baseline, target)
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        self.style.measure_string(text, position, baseline)
    }

    fn line_height(&self) -> u32 {
        self.style.line_height()
    }
}
