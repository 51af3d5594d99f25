use std::{io::Cursor, path::Path};

use image::{ImageFormat, Rgb, RgbImage};
use inkgen_codegen::model::Color;
use inkgen_sim::Image;

use super::read::FORMATS;
use crate::Error;

/// A kind of image file that can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub struct FileFormat(ImageFormat);

impl FileFormat {
    /// The kind that the extension of `path` names. With no extension, as for a pipe, it is PNG.
    ///
    /// # Errors
    /// If that is not PNG, JPEG, BMP, GIF or WebP.
    pub fn of(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let Some(extension) = path.extension() else { return Ok(Self(ImageFormat::Png)) };
        ImageFormat::from_extension(extension).filter(|format| FORMATS.contains(format)).map(Self).ok_or_else(|| {
            let cure = "end the name in .png, .bmp, .gif, .webp or .jpg";
            Error::in_file(path, format_args!("an image cannot be written as .{}; {cure}", extension.display()))
        })
    }

    /// The bytes of a file that holds `image`. Only JPEG changes the pixels of a panel's picture.
    ///
    /// # Errors
    /// If the image is too large for the format.
    pub fn encode(self, image: &RgbImage) -> Result<Vec<u8>, Error> {
        let mut bytes = Cursor::new(Vec::new());
        image.write_to(&mut bytes, self.0).map_err(|cause| Error::new(format!("cannot encode the image: {cause}")))?;
        Ok(bytes.into_inner())
    }
}

/// `picture` with each ink as a pure colour.
#[doc(hidden)]
pub fn pure_colors(picture: &Image) -> RgbImage {
    painted(picture, Color::rgb)
}

pub(super) fn painted(picture: &Image, rgb: impl Fn(Color) -> [u8; 3]) -> RgbImage {
    let size = picture.size();
    RgbImage::from_fn(size.width.into(), size.height.into(), |x, y| Rgb(rgb(picture.pixel(x as u16, y as u16))))
}
