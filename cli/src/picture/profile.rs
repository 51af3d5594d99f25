//! Colour profiles, such as the Display P3 of a phone's photograph.

use image::RgbaImage;
use moxcms::{CmsError, ColorProfile, DataColorSpace, Layout, TransformOptions};

/// A profile that changes no channel by more than this is treated as sRGB.
const ROUNDING: u8 = 2;

/// Converts `image` from the ICC `profile` to sRGB.
pub fn apply(profile: &[u8], image: &mut RgbaImage) -> Result<(), CmsError> {
    let profile = ColorProfile::new_from_slice(profile)?;
    let (layout, channels): (_, &[usize]) = match profile.color_space {
        DataColorSpace::Gray => (Layout::Gray, &[0]),
        _ => (Layout::Rgb, &[0, 1, 2]),
    };
    let transform =
        profile.create_transform_8bit(layout, &ColorProfile::new_srgb(), Layout::Rgb, TransformOptions::default())?;
    let convert = |rgba: &mut [u8]| {
        let pixels = rgba.as_chunks_mut::<4>().0;
        let source: Vec<_> = pixels.iter().flat_map(|pixel| channels.iter().map(|channel| pixel[*channel])).collect();
        let mut srgb = vec![0; pixels.len() * 3];
        transform.transform(&source, &mut srgb)?;
        for (pixel, rgb) in pixels.iter_mut().zip(srgb.chunks(3)) {
            // Pure black and white are kept, or rounding would make a drawing's text and background dither.
            if !matches!(pixel, [0, 0, 0, _] | [255, 255, 255, _]) {
                pixel[..3].copy_from_slice(rgb);
            }
        }
        Ok(())
    };

    let shades = |level: u8| [[level, level, level, 255], [level, 128, 64, 255], [64, level, 128, 255]];
    let kinds = if layout == Layout::Gray { 1 } else { 3 };
    let probe: Vec<u8> =
        [64, 128, 192, 240].into_iter().flat_map(|level| shades(level).into_iter().take(kinds)).flatten().collect();
    let mut converted = probe.clone();
    convert(&mut converted)?;
    if probe.iter().zip(&converted).all(|(before, after)| before.abs_diff(*after) <= ROUNDING) {
        return Ok(());
    }
    let row_len = image.width() as usize * 4;
    image.chunks_mut(row_len).try_for_each(convert)
}
