//! The ways to choose an ink for each pixel of an RGB picture.

use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::pixelcolor::Rgb888;

use super::FrameError;
use super::palette::{Ink, Palette, Shade};

/// Not exported, as only this module's types make sense in an [`RgbTarget`](super::RgbTarget).
pub trait Dither {
    /// Whether a pixel's ink depends on those drawn before it, so that a band needs the pixels outside it too.
    const CARRIES_ERROR: bool = false;

    /// The ink for a pixel that is within the picture.
    fn ink(&mut self, palette: Palette, point: Point, color: Rgb888) -> &'static Ink;

    /// The ink of an area of `color`, if all its pixels get the same.
    fn solid_ink(palette: Palette, color: Rgb888) -> Option<&'static Ink> {
        palette.exact(color)
    }
}

/// Gives each pixel the nearest ink. See [`Frame::nearest_ink`](super::Frame::nearest_ink).
#[derive(Debug)]
pub struct NearestInk(pub(super) ());

impl Dither for NearestInk {
    fn ink(&mut self, palette: Palette, _: Point, color: Rgb888) -> &'static Ink {
        palette.nearest(color)
    }

    fn solid_ink(palette: Palette, color: Rgb888) -> Option<&'static Ink> {
        Some(palette.nearest(color))
    }
}

/// Mixes inks in a fixed pattern. See [`Frame::ordered_dither`](super::Frame::ordered_dither).
#[derive(Debug)]
pub struct OrderedDither(pub(super) ());

impl Dither for OrderedDither {
    fn ink(&mut self, palette: Palette, point: Point, color: Rgb888) -> &'static Ink {
        palette.mix(color).ink_at(bayer_rank(point.x as usize, point.y as usize) * 4 + 2)
    }
}

/// A pixel's place in the 8x8 Bayer matrix, from 0 to 63.
#[doc(hidden)]
pub fn bayer_rank(x: usize, y: usize) -> u8 {
    (0..3).fold(0, |rank, bit| rank << 2 | ((x ^ y) >> bit & 1) << 1 | y >> bit & 1) as u8
}

/// Floyd and Steinberg's error diffusion. See [`Frame::error_diffusion`](super::Frame::error_diffusion).
#[derive(Debug)]
pub struct ErrorDiffusion<'a> {
    /// For each column, the error that its next pixel inherits: in luma, and with hues in all three parts of a shade.
    columns: &'a mut [i16],
    /// The pixel that inherits `right`. `below_right` is for the one below that.
    next: Point,
    right: Shade,
    below_right: Shade,
}

impl<'a> ErrorDiffusion<'a> {
    pub(super) fn new(memory: &'a mut [i16], expected: usize) -> Result<Self, FrameError> {
        let actual = memory.len();
        let columns = memory.get_mut(..expected).ok_or(FrameError::DiffusionLength { expected, actual })?;
        columns.fill(0);
        Ok(Self { columns, next: Point::zero(), right: [0; 3], below_right: [0; 3] })
    }
}

impl Dither for ErrorDiffusion<'_> {
    const CARRIES_ERROR: bool = true;

    fn ink(&mut self, palette: Palette, point: Point, color: Rgb888) -> &'static Ink {
        let continues_row = point == self.next;
        if !continues_row {
            (self.right, self.below_right) = ([0; 3], [0; 3]);
        }
        self.next = Point::new(point.x + 1, point.y);
        let parts = if palette.has_hues() { 3 } else { 1 };
        let column = point.x as usize * parts;

        // A pixel that has an ink's colour keeps it, so that text and lines stay clean.
        let (ink, wanted) = match palette.exact(color) {
            Some(ink) => (ink, ink.shade),
            None => {
                let mut wanted = palette.mix(color).shade();
                let above = self.columns.iter().skip(column).take(parts);
                for ((wanted, above), left) in wanted.iter_mut().zip(above).zip(self.right) {
                    // Bounded, as pixels that are drawn out of order could pile up error.
                    *wanted += (i32::from(*above) + left).clamp(-255, 255);
                }
                (palette.nearest_to_shade(wanted), wanted)
            }
        };

        for (part, (wanted, shown)) in wanted.into_iter().zip(ink.shade).enumerate().take(parts) {
            let error = wanted - shown;
            let [below_left, below, below_right] = [3, 5, 1].map(|sixteenths| error * sixteenths / 16);
            if continues_row && let Some(carry) = self.columns.get_mut((column + part).wrapping_sub(parts)) {
                *carry += below_left as i16;
            }
            if let Some(carry) = self.columns.get_mut(column + part) {
                *carry = (below + self.below_right[part]) as i16;
            }
            self.below_right[part] = below_right;
            self.right[part] = error - below_left - below - below_right;
        }
        ink
    }
}
