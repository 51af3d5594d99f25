//! The right picture, drawn one pixel at a time.

use std::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use inkgen_bench_drawing::{HEIGHT, Rotation, WIDTH};

use crate::scene::Scene;

/// Whether each pixel of the unrotated panel is `On`, row by row.
pub type Picture = Vec<bool>;

struct Reference {
    rotation: Rotation,
    picture: Picture,
}

pub fn draw(rotation: Rotation, scene: Scene<'_>) -> Picture {
    let mut reference = Reference { rotation, picture: vec![false; usize::from(WIDTH) * usize::from(HEIGHT)] };
    scene.draw(&mut reference);
    reference.picture
}

/// Reads a buffer in which a pixel that is `On` has the bit `on`.
pub fn unpack(buffer: &[u8], on: u8) -> Picture {
    buffer.iter().flat_map(|byte| (0..8).rev().map(move |bit| (byte >> bit) & 1 == on)).collect()
}

impl OriginDimensions for Reference {
    fn size(&self) -> Size {
        match self.rotation {
            Rotation::Deg0 | Rotation::Deg180 => Size::new(WIDTH.into(), HEIGHT.into()),
            Rotation::Deg90 | Rotation::Deg270 => Size::new(HEIGHT.into(), WIDTH.into()),
        }
    }
}

impl DrawTarget for Reference {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        let (width, height) = (i32::from(WIDTH), i32::from(HEIGHT));
        for Pixel(Point { x, y }, color) in pixels {
            let (x, y) = match self.rotation {
                Rotation::Deg0 => (x, y),
                Rotation::Deg90 => (width - 1 - y, x),
                Rotation::Deg180 => (width - 1 - x, height - 1 - y),
                Rotation::Deg270 => (y, height - 1 - x),
            };
            if (0..width).contains(&x) && (0..height).contains(&y) {
                self.picture[(y * width + x) as usize] = color.is_on();
            }
        }
        Ok(())
    }
}
