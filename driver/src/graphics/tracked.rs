//! A frame that knows which part of it drawing has changed.

use core::convert::Infallible;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Size};
use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::primitives::Rectangle;

use super::geometry::Bounds;
use super::rgb::Surface;
use super::{AnyFrame, Color, Frame, Region, Rotation, typed};

/// What drawing has done to a frame since it was last sent.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Changes {
    /// The first and the last of the changed rows, and of the changed bytes in a row. `None` if nothing has changed.
    extent: Option<[[u16; 2]; 2]>,
    /// Whether a pixel may have had a gray or a third colour before.
    pub has_lost_other_inks: bool,
}

impl Changes {
    pub const NONE: Self = Self { extent: None, has_lost_other_inks: false };
    pub const ALL: Self = Self { extent: Some([[0, u16::MAX]; 2]), has_lost_other_inks: true };

    pub fn are_none(self) -> bool {
        self.extent.is_none()
    }

    /// The changed part of a panel of this size, whose pixels take `bits` bits in a plane.
    pub fn region(self, width: u16, height: u16, bits: u32) -> Option<Region> {
        let [[top, bottom], [first, last]] = self.extent?;
        let (x, end) = ((u32::from(first) * 8 / bits) as u16, (u32::from(last) + 1) * 8 / bits);
        Some(Region { x, y: top, width: end.min(width.into()) as u16 - x, height: bottom.min(height - 1) - top + 1 })
    }

    fn include(&mut self, row: u16, byte: u16) {
        let [rows, bytes] = self.extent.unwrap_or([[row; 2], [byte; 2]]);
        self.extent = Some([[rows[0].min(row), rows[1].max(row)], [bytes[0].min(byte), bytes[1].max(byte)]]);
    }
}

/// A frame whose changes can be tracked. Not exported.
pub trait Trackable: Surface + DrawTarget<Error = Infallible> {
    /// The bits that `color` gets in memory.
    fn code_of(&self, color: Self::Color) -> u8;
    /// A single plane is given twice.
    fn both_planes(&self) -> [&[u8]; 2];
    fn rotate_to(&mut self, rotation: Rotation);
}

impl<C: Color, B: AsRef<[u8]> + AsMut<[u8]>> Trackable for Frame<C, B> {
    fn code_of(&self, color: C) -> u8 {
        color.code()
    }

    fn both_planes(&self) -> [&[u8]; 2] {
        [0, C::FORMAT.planes() - 1].map(|plane| self.plane(plane).unwrap_or_default())
    }

    fn rotate_to(&mut self, rotation: Rotation) {
        self.set_rotation(rotation);
    }
}

impl<B: AsRef<[u8]> + AsMut<[u8]>> Trackable for AnyFrame<B> {
    fn code_of(&self, color: Rgb888) -> u8 {
        self.palette().nearest(color).code
    }

    fn both_planes(&self) -> [&[u8]; 2] {
        typed!(self, frame => frame.both_planes())
    }

    fn rotate_to(&mut self, rotation: Rotation) {
        typed!(self, frame => frame.set_rotation(rotation));
    }
}

/// The frame `F`, as a draw target that compares each pixel with what was there.
#[derive(Debug)]
pub(crate) struct Tracked<F> {
    pub frame: F,
    pub changes: Changes,
}

impl<F: Trackable> Tracked<F> {
    /// Gives `area`, in drawing coordinates, the colour whose bits are `code`.
    fn fill(&mut self, area: &Rectangle, code: u8) {
        let shape = self.frame.shape();
        if shape.clip(area).is_some_and(|visible| self.note_differences(shape.to_panel(visible), code)) {
            self.frame.fill_code(area, code);
        }
    }

    /// Takes note of the pixels in `area` of the unrotated panel that are not `code`, and returns whether any is.
    fn note_differences(&mut self, area: Bounds, code: u8) -> bool {
        let (format, shape, planes) = (self.frame.format(), self.frame.shape(), self.frame.both_planes());
        let patterns = [0, format.planes() - 1].map(|plane| format.pattern(code, plane));
        let [start, end] = [area.x.start, area.x.end].map(|x| x as u32 * format.bits_per_pixel() as u32);
        let mut differs = false;
        for row in area.y.start as u16..area.y.end as u16 {
            let row_start = usize::from(row - shape.top) * format.row_len(shape.width);
            for byte in start / 8..end.div_ceil(8) {
                let bits_from = |edge: u32| (0xFF_u32 >> edge.saturating_sub(byte * 8).min(8)) as u8;
                let old = planes.map(|plane| plane.get(row_start + byte as usize).copied().unwrap_or_default());
                let changed = ((old[0] ^ patterns[0]) | (old[1] ^ patterns[1])) & bits_from(start) & !bits_from(end);
                if changed != 0 {
                    self.changes.include(row, byte as u16);
                    self.changes.has_lost_other_inks |= format.other_inks(old) & changed != 0;
                    differs = true;
                }
            }
        }
        differs
    }
}

impl<F: Trackable> OriginDimensions for Tracked<F> {
    fn size(&self) -> Size {
        self.frame.shape().size()
    }
}

impl<F: Trackable> DrawTarget for Tracked<F> {
    type Color = F::Color;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<F::Color>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            self.fill(&Rectangle::new(point, Size::new_equal(1)), self.frame.code_of(color));
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: F::Color) -> Result<(), Infallible> {
        self.fill(area, self.frame.code_of(color));
        Ok(())
    }
}
