//! The test card.
//!
//! | Part | Shows |
//! |---|---|
//! | Text, and a triangle at the top left | Mirroring |
//! | A named patch of each colour | Swapped colours |
//! | A line along each edge | A shifted or cut picture |
//! | A box that is chequered and then emptied | Ghosts, and in partial mode a shifted window |

use std::convert::Infallible;

use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_6X10},
    pixelcolor::Rgb888,
    prelude::*,
    primitives::{PrimitiveStyle, Rectangle, StrokeAlignment, Triangle},
    text::{Baseline, Text},
};
use inkgen::{
    Image,
    image::{Rgb, RgbImage},
    picture::Conversion,
};
use inkgen_codegen::model::{Color, Mode, Panel};

use crate::commands::Outcome;

/// The card is laid out in dots, of which the shorter side of a panel has at least this many if it can.
const LEAST_DOTS: u32 = 110;
const MARGIN: i32 = 4;
const LINE_HEIGHT: i32 = 11;
const PATCH: Size = Size::new(11, 9);
/// A patch, and the longest name of a colour.
const PATCH_COLUMN: i32 = 54;

/// What the box holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    Empty,
    /// Squares, which a poor refresh leaves a ghost of.
    Chequered,
    /// A mark in each corner and a word. This is the card that the user is asked about.
    Marked,
}

pub fn card(panel: &Panel, mode: Mode, stage: Stage) -> Outcome<Image> {
    let (width, height) = (u32::from(panel.size.width), u32::from(panel.size.height));
    let dot = (width.min(height) / LEAST_DOTS).max(1);
    let mut sheet = Sheet { image: RgbImage::from_pixel(width, height, Rgb([255; 3])), dot };
    // The patches show that a partial update spares the colours that it cannot draw.
    let palette = panel.palette(if mode == Mode::Partial { Mode::Full } else { mode });
    let Ok(area) = sheet.draw_card(&format!("{mode} mode"), palette);
    let Ok(()) = sheet.draw_box(area, panel.palette(mode), stage);
    // In pixels, as the size need not be a whole number of dots.
    sheet.dot = 1;
    let Ok(()) = sheet.outline(sheet.bounding_box(), dot);
    Ok(Conversion::new(panel, mode)?.convert(&sheet.image))
}

/// An image that is drawn on in square dots of `dot` pixels.
struct Sheet {
    image: RgbImage,
    dot: u32,
}

impl Sheet {
    /// Returns where the box goes.
    fn draw_card(&mut self, title: &str, palette: &[Color]) -> Result<Rectangle, Infallible> {
        let Size { width, height } = self.size();
        let corner = Triangle::new(Point::zero(), Point::new(18, 0), Point::new(0, 18));
        corner.into_styled(PrimitiveStyle::with_fill(Rgb888::BLACK)).draw(self)?;
        self.text("TOP LEFT", Point::new(20, MARGIN))?;
        self.text(title, Point::new(14, MARGIN + LINE_HEIGHT))?;

        let columns = ((width as i32 - 2 * MARGIN) / PATCH_COLUMN).max(1);
        let mut top = 0;
        for (index, color) in (0..).zip(palette) {
            top = 2 * MARGIN + (2 + index / columns) * LINE_HEIGHT;
            let patch = Rectangle::new(Point::new(MARGIN + index % columns * PATCH_COLUMN, top), PATCH);
            let [red, green, blue] = color.rgb();
            self.fill_solid(&patch, Rgb888::new(red, green, blue))?;
            self.outline(patch, 1)?;
            self.text(color.word(), patch.top_left + Point::new(PATCH.width as i32 + 3, 0))?;
        }

        // Off centre, and on no byte's edge, so that a mirrored or rounded window lands elsewhere.
        let top_left = Point::new(11, top + LINE_HEIGHT + MARGIN);
        let size = Size::new(width * 4 / 5, height.saturating_sub(7)).saturating_sub(Size::new(11, top_left.y as u32));
        Ok(Rectangle::new(top_left, size))
    }

    fn draw_box(&mut self, area: Rectangle, palette: &[Color], stage: Stage) -> Result<(), Infallible> {
        self.outline(area, 1)?;
        let inside = area.offset(-3);
        match stage {
            Stage::Empty => Ok(()),
            Stage::Chequered => {
                let inks: Vec<_> = palette.iter().filter(|color| **color != Color::White).collect();
                let square = |point: Point| {
                    let Point { x, y } = (point - inside.top_left) / 8;
                    let [red, green, blue] =
                        if (x + y) % 2 == 0 { inks[y as usize % inks.len()].rgb() } else { [255; 3] };
                    Pixel(point, Rgb888::new(red, green, blue))
                };
                self.draw_iter(inside.points().map(square))
            }
            Stage::Marked => {
                use embedded_graphics::geometry::AnchorPoint::{BottomLeft, BottomRight, TopLeft, TopRight};
                for corner in [TopLeft, TopRight, BottomLeft, BottomRight] {
                    self.fill_solid(&inside.resized(Size::new_equal(3), corner), Rgb888::BLACK)?;
                }
                self.text("clean", inside.center() - Point::new(14, 4))
            }
        }
    }

    fn outline(&mut self, area: Rectangle, thickness: u32) -> Result<(), Infallible> {
        let mut style = PrimitiveStyle::with_stroke(Rgb888::BLACK, thickness);
        style.stroke_alignment = StrokeAlignment::Inside;
        area.into_styled(style).draw(self)
    }

    fn text(&mut self, text: &str, top_left: Point) -> Result<(), Infallible> {
        let style = MonoTextStyle::new(&FONT_6X10, Rgb888::BLACK);
        Text::with_baseline(text, top_left, style, Baseline::Top).draw(self).map(drop)
    }
}

impl OriginDimensions for Sheet {
    fn size(&self) -> Size {
        Size::from(self.image.dimensions()) / self.dot
    }
}

impl DrawTarget for Sheet {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(&mut self, dots: I) -> Result<(), Infallible> {
        let bounds = self.bounding_box();
        for Pixel(point, color) in dots.into_iter().filter(|dot| bounds.contains(dot.0)) {
            for Point { x, y } in Rectangle::new(point * self.dot as i32, Size::new_equal(self.dot)).points() {
                self.image.put_pixel(x as u32, y as u32, Rgb([color.r(), color.g(), color.b()]));
            }
        }
        Ok(())
    }
}
