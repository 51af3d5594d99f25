use std::{env, path::Path};

use image::RgbImage;
use inkgen_codegen::{
    files,
    model::{Color, Mode, Panel, Size},
};
use inkgen_sim::Image;

use super::{Dither, Fit, Inks, Rotation, dither, frame, inks::Measurements, linear, read, write::painted};
use crate::Error;

/// How to turn any image into a picture with a panel's size and inks.
///
/// ```
/// use inkgen::picture::{Conversion, Fit, Inks};
///
/// let panel = inkgen::load_panel("Waveshare 7.3 (E)")?;
/// let conversion = Conversion::new(&panel, inkgen::Mode::Full)?.fit(Fit::Cover).inks(Inks::Measured)?;
/// let picture = conversion.convert(&inkgen::image::RgbImage::new(40, 30));
/// assert_eq!(conversion.frame_bytes(&picture)?.len(), 800 * 480 / 2);
/// # Ok::<(), inkgen::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Conversion<'a> {
    panel: &'a Panel,
    is_gray: bool,
    /// `None` turns only an image that has the size of the panel on its side.
    rotation: Option<Rotation>,
    sideways: Rotation,
    fit: Fit,
    dither: Dither,
    measurements: Option<Measurements<'a>>,
}

impl<'a> Conversion<'a> {
    /// For pictures to show on `panel` in `mode`: whole, and dithered to pure inks by error diffusion. An image is
    /// turned only if it has exactly the size of the panel on its side.
    ///
    /// # Errors
    /// If the panel lacks that mode.
    pub fn new(panel: &'a Panel, mode: Mode) -> Result<Self, Error> {
        if !panel.modes.contains(&mode) {
            let offered: Vec<_> = panel.modes.iter().map(|mode| mode.word()).collect();
            let name = &panel.name;
            return Err(Error::new(format!("panel `{name}` has no {mode} mode; it offers {}", offered.join(", "))));
        }
        let (rotation, fit, dither) = Default::default();
        // Waveshare's drivers turn such an image a quarter to the left.
        let sideways = Rotation::Deg270;
        Ok(Self { panel, is_gray: mode == Mode::Gray, rotation, sideways, fit, dither, measurements: None })
    }

    /// Turns images clockwise on the panel.
    #[must_use]
    pub fn rotation(self, rotation: Rotation) -> Self {
        Self { rotation: Some(rotation), ..self }
    }

    pub(crate) fn sideways(self, sideways: Rotation) -> Self {
        Self { sideways, ..self }
    }

    /// Chooses what to do with an image of another shape.
    #[must_use]
    pub fn fit(self, fit: Fit) -> Self {
        Self { fit, ..self }
    }

    /// Chooses how to stand in for colours that the panel lacks.
    #[must_use]
    pub fn dither(self, dither: Dither) -> Self {
        Self { dither, ..self }
    }

    /// Chooses what the inks are taken to look like. A panel whose spec has no measured `inks` gets those of a
    /// built-in panel that has its colours, which [`measured_on`](Self::measured_on) names.
    ///
    /// # Errors
    /// If there is no such panel either.
    pub fn inks(self, inks: Inks) -> Result<Self, Error> {
        let measurements = match inks {
            Inks::Pure => None,
            Inks::Measured => Some(Measurements::find(self.panel)?),
        };
        Ok(Self { measurements, ..self })
    }

    /// The panel whose spec gives the measured inks, or `None` with pure ones.
    #[doc(hidden)]
    pub fn measured_on(&self) -> Option<&'a Panel> {
        self.measurements.as_ref().map(|measurements| measurements.of)
    }

    /// [Reads](read()) an image file and converts it.
    ///
    /// # Errors
    /// If the file cannot be read or decoded.
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Image, Error> {
        Ok(self.convert(&read(path)?))
    }

    /// The picture for `image`, in the panel's own orientation.
    pub fn convert(&self, image: &RgbImage) -> Image {
        let Size { width, height } = self.panel.size;
        let rotation = self.rotation_for(image);
        let upright = rotation.size(width, height);
        let page = self.fit.apply(image, upright.width, upright.height);
        let palette = if self.is_gray { Color::GRAYS } else { self.panel.colors.palette() };
        let colors = match &self.measurements {
            Some(measurements) => linear::dither(&page, palette, |color| measurements.rgb(color), self.dither),
            None => dither::dither(&page, palette, self.dither),
        };
        Image::from_fn(self.panel.size, |x, y| {
            let (column, row) = match rotation {
                Rotation::Deg0 => (x, y),
                Rotation::Deg90 => (y, width - 1 - x),
                Rotation::Deg180 => (width - 1 - x, height - 1 - y),
                Rotation::Deg270 => (height - 1 - y, x),
            };
            colors[usize::from(row) * upright.width as usize + usize::from(column)]
        })
    }

    fn rotation_for(&self, image: &RgbImage) -> Rotation {
        let Size { width, height } = self.panel.size;
        let lies_on_its_side = width != height && image.dimensions() == (height.into(), width.into());
        self.rotation.unwrap_or(if lies_on_its_side { self.sideways } else { Rotation::Deg0 })
    }

    /// How `picture` looks in the chosen [inks](Self::inks).
    pub fn preview(&self, picture: &Image) -> RgbImage {
        painted(picture, |color| self.measurements.as_ref().map_or(color.rgb(), |measured| measured.rgb(color)))
    }

    /// The bytes that the driver's `Frame::for_panel` takes, or in gray mode `Frame::<Gray2, _>::new`.
    ///
    /// # Errors
    /// If the picture does not have the size and colours of this panel and mode.
    pub fn frame_bytes(&self, picture: &Image) -> Result<Vec<u8>, Error> {
        Ok(frame(picture, self.panel.size, self.panel.colors, self.is_gray)?.into_buffer())
    }

    /// For a build script: writes the [frame's bytes](Self::frame_bytes) for `image` to the file `name` in `OUT_DIR`,
    /// and has cargo run the script again when the image changes.
    ///
    /// # Errors
    /// If the image cannot be read, the file cannot be written, or this is not a build script.
    pub fn build(&self, image: impl AsRef<Path>, name: &str) -> Result<(), Error> {
        let folder = env::var_os("OUT_DIR")
            .ok_or_else(|| Error::new("OUT_DIR is not set; call `Conversion::build` from build.rs".to_owned()))?;
        println!("cargo::rerun-if-changed={}", image.as_ref().display());
        Ok(files::write_file(Path::new(&folder).join(name), self.frame_bytes(&self.open(image)?)?)?)
    }
}
