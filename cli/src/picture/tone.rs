//! Changes to an image's colours before it is dithered.

use std::{borrow::Cow, collections::BTreeSet};

use image::RgbImage;
use inkgen_codegen::model::Color;

use super::dither::luma;

/// The levels of the gray pictures that come with Waveshare's drivers.
const VENDOR_GRAYS: [u8; 4] = [0, 128, 192, 255];

/// Gives an image that is drawn in four grays the panel's own four, whatever levels it has for them.
pub fn match_grays(image: &mut Cow<'_, RgbImage>) {
    let mut levels = BTreeSet::new();
    for &[red, green, blue] in image.pixels().map(|pixel| &pixel.0) {
        levels.insert(red);
        if red != green || red != blue || levels.len() > Color::GRAYS.len() {
            return;
        }
    }
    // An image with three levels is matched only if they are the vendor's, which tells which gray is missing.
    if levels.len() == 3 && levels.iter().all(|level| VENDOR_GRAYS.contains(level)) {
        levels.extend(VENDOR_GRAYS);
    }
    if levels.len() == Color::GRAYS.len() {
        for pixel in image.to_mut().pixels_mut() {
            pixel.0 = Color::GRAYS[levels.range(..pixel[0]).count()].rgb();
        }
    }
}

/// Factors by which to spread colours away from gray, and from the middle gray. 1 changes nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tone {
    pub saturation: f32,
    pub contrast: f32,
}

impl Tone {
    pub const UNCHANGED: Self = Self { saturation: 1.0, contrast: 1.0 };

    pub fn apply(self, image: &mut Cow<'_, RgbImage>) {
        const MIDDLE: f32 = 127.5;
        if self == Self::UNCHANGED {
            return;
        }
        for pixel in image.to_mut().pixels_mut() {
            let rgb = pixel.0.map(f32::from);
            let gray = luma(rgb);
            let saturated = rgb.map(|channel| gray + (channel - gray) * self.saturation);
            pixel.0 = saturated.map(|channel| (MIDDLE + (channel - MIDDLE) * self.contrast).round() as u8);
        }
    }
}
