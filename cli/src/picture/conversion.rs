use std::{borrow::Cow, env, path::Path};

use image::{Rgb, RgbImage};
use inkgen_codegen::{
    files,
    model::{Color, Mode, Panel, Size},
};
use inkgen_sim::Image;

use super::{
    Dither, Fit, Inks, Rotation, dither, frame,
    inks::Measurements,
    linear, read,
    tone::{self, Tone},
    write::painted,
};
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
    /// With `None`, an image is turned only if it has the size of the panel on its side, and then by `sideways`.
    rotation: Option<Rotation>,
    sideways: Rotation,
    fit: Fit,
    dither: Dither,
    tone: Tone,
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
        Ok(Self {
            panel,
            is_gray: mode == Mode::Gray,
            rotation,
            sideways,
            fit,
            dither,
            tone: Tone::UNCHANGED,
            measurements: None,
        })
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

    /// Multiplies how far each colour is from gray. 1 changes nothing, and 0 leaves no colour.
    #[must_use]
    pub fn saturation(self, factor: f32) -> Self {
        Self { tone: Tone { saturation: factor, ..self.tone }, ..self }
    }

    /// Multiplies how far each colour is from the middle gray. 1 changes nothing.
    #[must_use]
    pub fn contrast(self, factor: f32) -> Self {
        Self { tone: Tone { contrast: factor, ..self.tone }, ..self }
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
        let mut image = Cow::Borrowed(image);
        if self.is_gray {
            tone::match_grays(&mut image);
        }
        self.tone.apply(&mut image);
        self.place(&image, |page| match &self.measurements {
            Some(measurements) => linear::dither(page, self.palette(), |color| measurements.rgb(color), self.dither),
            None => dither::dither(page, self.palette(), self.dither),
        })
    }

    /// A white picture, for [layers](Self::add_layer).
    pub fn blank(&self) -> Image {
        Image::filled(self.panel.size, Color::White)
    }

    /// Puts `ink` on `picture` wherever `layer` is dark or strongly coloured, for art that has a file for each ink.
    /// The layer is turned and fitted as an image is.
    ///
    /// # Errors
    /// If the panel and mode lack that ink, or the picture has another size.
    pub fn add_layer(&self, picture: &mut Image, ink: Color, layer: &RgbImage) -> Result<(), Error> {
        let Panel { name, size, .. } = self.panel;
        if !self.palette().contains(&ink) {
            let inks: Vec<_> = self.palette().iter().map(|ink| ink.word()).collect();
            return Err(Error::new(format!("panel `{name}` has no {ink} here; it has {}", inks.join(", "))));
        }
        if picture.size() != *size {
            return Err(Error::new(format!("the picture is {}, but the panel is {size}", picture.size())));
        }
        let marked =
            |pixel: &Rgb<u8>| if pixel.0.iter().any(|channel| *channel < 128) { Color::Black } else { Color::White };
        let mask = self.place(layer, |page| page.pixels().map(marked).collect());
        *picture =
            Image::from_fn(*size, |x, y| if mask.pixel(x, y) == Color::Black { ink } else { picture.pixel(x, y) });
        Ok(())
    }

    /// Whether no rotation was chosen, and `image` is wide where the panel is tall, or tall where it is wide.
    #[doc(hidden)]
    pub fn would_fit_better_turned(&self, image: &RgbImage) -> bool {
        let Size { width, height } = self.panel.size;
        let is_across = width != height && image.width().cmp(&image.height()) == height.cmp(&width);
        is_across && self.rotation.is_none() && self.rotation_for(image) == Rotation::Deg0
    }

    fn palette(&self) -> &'static [Color] {
        if self.is_gray { Color::GRAYS } else { self.panel.colors.palette() }
    }

    /// Fits `image` to a page, has `paint` give that page's inks row by row, and turns it onto the panel.
    fn place(&self, image: &RgbImage, paint: impl FnOnce(&RgbImage) -> Vec<Color>) -> Image {
        let Size { width, height } = self.panel.size;
        let rotation = self.rotation_for(image);
        let upright = rotation.size(width, height);
        let colors = paint(&self.fit.apply(image, upright.width, upright.height));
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
