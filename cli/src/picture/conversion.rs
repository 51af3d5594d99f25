use std::path::Path;

use image::RgbImage;
use inkgen_codegen::model::{Color, Mode, Panel, Size};
use inkgen_sim::Image;

use super::{Dither, Rotation, dither::dither, fit::fit, read};
use crate::Error;

/// How to turn any image into a picture with a panel's size and inks.
#[derive(Clone, Debug)]
pub struct Conversion {
    size: Size,
    palette: &'static [Color],
    rotation: Rotation,
    dither: Dither,
}

impl Conversion {
    /// For pictures to show on `panel` in `mode`: unrotated, fitted on white, and dithered by error diffusion.
    ///
    /// # Errors
    /// If the panel lacks that mode.
    pub fn new(panel: &Panel, mode: Mode) -> Result<Self, Error> {
        if !panel.modes.contains(&mode) {
            let offered: Vec<_> = panel.modes.iter().map(|mode| mode.word()).collect();
            let name = &panel.name;
            return Err(Error::new(format!("panel `{name}` has no {mode} mode; it offers {}", offered.join(", "))));
        }
        let palette = if mode == Mode::Gray { Color::GRAYS } else { panel.colors.palette() };
        Ok(Self { size: panel.size, palette, rotation: Rotation::Deg0, dither: Dither::default() })
    }

    /// Turns images clockwise on the panel.
    #[must_use]
    pub fn rotation(self, rotation: Rotation) -> Self {
        Self { rotation, ..self }
    }

    /// Chooses how to stand in for colours that the panel lacks.
    #[must_use]
    pub fn dither(self, dither: Dither) -> Self {
        Self { dither, ..self }
    }

    /// [Reads](read) an image file and converts it.
    ///
    /// # Errors
    /// If the file cannot be read or decoded.
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Image, Error> {
        Ok(self.convert(&read(path)?))
    }

    /// The picture for `image`, in the panel's own orientation.
    pub fn convert(&self, image: &RgbImage) -> Image {
        let Size { width, height } = self.size;
        let upright = self.rotation.size(width, height);
        let colors = dither(&fit(image.clone(), upright.width, upright.height), self.palette, self.dither);
        Image::from_fn(self.size, |x, y| {
            let (column, row) = match self.rotation {
                Rotation::Deg0 => (x, y),
                Rotation::Deg90 => (y, width - 1 - x),
                Rotation::Deg180 => (width - 1 - x, height - 1 - y),
                Rotation::Deg270 => (height - 1 - y, x),
            };
            colors[usize::from(row) * upright.width as usize + usize::from(column)]
        })
    }
}
