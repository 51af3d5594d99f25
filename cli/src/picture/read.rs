use std::{
    fmt,
    io::{Cursor, Read},
    path::Path,
};

use image::{
    DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Rgb, RgbImage, RgbaImage, metadata::Orientation,
};

use super::{
    jpeg::{self, Condition},
    profile,
};
use crate::Error;

pub(super) const FORMATS: [ImageFormat; 5] =
    [ImageFormat::Png, ImageFormat::Jpeg, ImageFormat::Bmp, ImageFormat::Gif, ImageFormat::WebP];

const MAX_FILE_BYTES: u64 = 256 << 20;
const MAX_SIDE: u32 = 16_384;
const MAX_PIXELS: u64 = 128_000_000;

/// A PNG, JPEG, BMP, GIF or WebP file as a viewer shows it on white paper: upright, in sRGB, and with its
/// transparent parts white. Of an animation, it is the first frame.
///
/// # Errors
/// If the file is unreadable or damaged, or has over 16,384 pixels a side or 128 megapixels.
pub fn read(path: impl AsRef<Path>) -> Result<RgbImage, Error> {
    match read_with_flaws(&path)? {
        (_, flaws) if flaws.contains(&Flaw::Damaged) => Err(Error::in_file(path.as_ref(), Flaw::Damaged)),
        (image, _) => Ok(image),
    }
}

/// Something wrong with an image that can still be shown.
#[derive(Clone, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Flaw {
    Damaged,
    UnusableProfile,
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Damaged => "the JPEG is damaged, so a part of the picture may be wrong",
            Self::UnusableProfile => "its colour profile cannot be applied, so the colours may be off; save it as sRGB",
        })
    }
}

/// As [`read`], for a caller that can warn.
#[doc(hidden)]
pub fn read_with_flaws(path: impl AsRef<Path>) -> Result<(RgbImage, Vec<Flaw>), Error> {
    let path = path.as_ref();
    let (image, flaws) = decode(path).map_err(|cause| Error::in_file(path, cause))?;
    let on_white = RgbImage::from_fn(image.width(), image.height(), |x, y| {
        let [red, green, blue, alpha] = image.get_pixel(x, y).0.map(u32::from);
        Rgb([red, green, blue].map(|channel| ((channel * alpha + 255 * (255 - alpha) + 127) / 255) as u8))
    });
    Ok((on_white, flaws))
}

fn decode(path: &Path) -> Result<(RgbaImage, Vec<Flaw>), String> {
    let mut bytes = Vec::new();
    inkgen_codegen::files::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|cause| format!("cannot read it: {cause}"))?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        return Err(format!("the file is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20));
    }
    let format = image::guess_format(&bytes).ok().filter(|format| FORMATS.contains(format));
    let format = format.ok_or_else(|| refusal(&bytes))?;
    let damaged = |cause: ImageError| format!("cannot decode the image: {cause}");
    let mut decoder = ImageReader::with_format(Cursor::new(&bytes), format).into_decoder().map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    if width.max(height) > MAX_SIDE || u64::from(width) * u64::from(height) > MAX_PIXELS || width.min(height) == 0 {
        let megapixels = MAX_PIXELS / 1_000_000;
        return Err(format!(
            "the image is {width}x{height}; the limits are 1 to {MAX_SIDE} pixels a side and {megapixels} megapixels"
        ));
    }
    let mut flaws = match (format == ImageFormat::Jpeg).then(|| jpeg::condition(&bytes)) {
        Some(Condition::CutShort) => return Err("the JPEG is cut short".to_owned()),
        Some(Condition::Damaged) => vec![Flaw::Damaged],
        Some(Condition::Sound) | None => Vec::new(),
    };
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let icc_profile = decoder.icc_profile().ok().flatten();
    let mut image = DynamicImage::from_decoder(decoder).map_err(damaged)?;
    image.apply_orientation(orientation);
    let mut image = image.into_rgba8();
    if icc_profile.is_some_and(|icc_profile| profile::apply(&icc_profile, &mut image).is_err()) {
        flaws.push(Flaw::UnusableProfile);
    }
    Ok((image, flaws))
}

/// Why a file in none of the [`FORMATS`] is refused, with its own format if that can be told.
fn refusal(bytes: &[u8]) -> String {
    const MAGICK: &str = "magick FILE picture.png";
    let opening = &bytes[..bytes.len().min(256)];
    let has = |text: &str| opening.windows(text.len()).any(|part| part == text.as_bytes());
    let is_iso_media = opening.get(4..8) == Some(b"ftyp");
    let found = match opening {
        _ if is_iso_media && (has("avif") || has("avis")) => Some(("AVIF", "avifdec FILE picture.png")),
        _ if is_iso_media && ["heic", "heix", "hevc", "mif1"].into_iter().any(has) => {
            Some(("HEIC", "heif-convert FILE picture.jpg"))
        }
        [b'I', b'I', b'*', 0, ..] | [b'M', b'M', 0, b'*', ..] => Some(("TIFF or a camera's raw file", MAGICK)),
        [0xFF, 0x0A, ..] | [0, 0, 0, 12, b'J', b'X', b'L', ..] => Some(("JPEG XL", "djxl FILE picture.png")),
        [b'P', b'1'..=b'7', b'\n' | b'\r' | b' ', ..] => Some(("Netpbm", MAGICK)),
        [b'%', b'P', b'D', b'F', ..] => Some(("PDF", "pdftoppm -png -singlefile FILE picture")),
        _ if has("<svg") => Some(("SVG", "rsvg-convert FILE -o picture.png")),
        _ => None,
    };
    let cure = found.map(|(name, command)| format!(", but {name}\n  = help: convert it first, as with `{command}`"));
    format!("this is not a PNG, JPEG, BMP, GIF or WebP image{}", cure.unwrap_or_default())
}
