use std::{
    io::{Cursor, Read},
    path::Path,
};

use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Rgb, RgbImage, metadata::Orientation};

use crate::Error;

pub(super) const FORMATS: [ImageFormat; 5] =
    [ImageFormat::Png, ImageFormat::Jpeg, ImageFormat::Bmp, ImageFormat::Gif, ImageFormat::WebP];

const MAX_FILE_BYTES: u64 = 256 << 20;
const MAX_SIDE: u32 = 16_384;
const MAX_PIXELS: u64 = 128_000_000;

/// A PNG, JPEG, BMP, GIF or WebP file as a viewer shows it on white paper: upright, and with its transparent parts
/// white. Of an animation, it is the first frame.
///
/// # Errors
/// If the file is unreadable or damaged, or has over 16,384 pixels a side or 128 megapixels.
pub fn read(path: impl AsRef<Path>) -> Result<RgbImage, Error> {
    let path = path.as_ref();
    let image = decode(path).map_err(|cause| Error::in_file(path, cause))?.into_rgba8();
    Ok(RgbImage::from_fn(image.width(), image.height(), |x, y| {
        let [red, green, blue, alpha] = image.get_pixel(x, y).0.map(u32::from);
        Rgb([red, green, blue].map(|channel| ((channel * alpha + 255 * (255 - alpha) + 127) / 255) as u8))
    }))
}

fn decode(path: &Path) -> Result<DynamicImage, String> {
    let mut bytes = Vec::new();
    inkgen_codegen::files::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|cause| format!("cannot read it: {cause}"))?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        return Err(format!("the file is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20));
    }
    let format = match image::guess_format(&bytes) {
        Ok(ImageFormat::Jpeg) if !jpeg_has_end(&bytes) => return Err("the JPEG is cut short".to_owned()),
        Ok(format) if FORMATS.contains(&format) => format,
        _ => return Err("this is not a PNG, JPEG, BMP, GIF or WebP image".to_owned()),
    };
    let damaged = |cause: ImageError| format!("cannot decode the image: {cause}");
    let mut decoder = ImageReader::with_format(Cursor::new(bytes), format).into_decoder().map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    if width.max(height) > MAX_SIDE || u64::from(width) * u64::from(height) > MAX_PIXELS || width.min(height) == 0 {
        let megapixels = MAX_PIXELS / 1_000_000;
        return Err(format!(
            "the image is {width}x{height}; the limits are 1 to {MAX_SIDE} pixels a side and {megapixels} megapixels"
        ));
    }
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let mut image = DynamicImage::from_decoder(decoder).map_err(damaged)?;
    image.apply_orientation(orientation);
    Ok(image)
}

/// The decoder would fill the missing part of a truncated JPEG with gray, and say nothing.
fn jpeg_has_end(bytes: &[u8]) -> bool {
    const START_OF_SCAN: u8 = 0xDA;
    const END_OF_IMAGE: [u8; 2] = [0xFF, 0xD9];
    // Skip the headers, where a thumbnail has an end of its own.
    let mut rest = bytes.get(2..).unwrap_or_default();
    while let [0xFF, marker @ 0xC0..=0xFE, high, low, ..] = *rest
        && marker != START_OF_SCAN
    {
        rest = rest.get(2 + usize::from(u16::from_be_bytes([high, low]))..).unwrap_or_default();
    }
    rest.windows(2).any(|marker| marker == END_OF_IMAGE)
}
