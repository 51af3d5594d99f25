//! Dithering in linear light, in which dots of ink really add up, against the colours that the inks really have.
//!
//! The eye takes the panel's white as white, so the image's white and black are mapped to those inks. Each colour then
//! becomes the mix of inks that is nearest to it in CIELAB. Dithering only ever aims at such a mix, so error does not
//! pile up where the image has a colour that the panel cannot reach.

use std::{array, collections::HashMap};

use image::RgbImage;
use inkgen_codegen::model::Color;

use super::dither::{Diffusion, Dither, bayer};

/// CIE XYZ, scaled so that the panel's white is 1 in each.
type Light = [f32; 3];

/// How much a miss in hue counts beside one in lightness when a single dot is chosen. The eye resolves hue less finely.
const HUE_WEIGHT: f32 = 0.6;
/// More steps towards the nearest mix gain under 0.02 in mean colour error.
const MOST_MIXING_STEPS: usize = 12;
/// In squared CIELAB units. A step that gains less is not worth taking.
const LEAST_GAIN: f32 = 0.002;

/// A colour of `palette` for each pixel, row by row. `measured` gives the sRGB of an ink.
pub fn dither(image: &RgbImage, palette: &[Color], measured: impl Fn(Color) -> [u8; 3], kind: Dither) -> Vec<Color> {
    let exact = |rgb: [u8; 3]| palette.iter().copied().find(|color| color.rgb() == rgb);
    if let Some(unchanged) = image.pixels().map(|pixel| exact(pixel.0)).collect() {
        return unchanged;
    }
    let gamut = Gamut::new(palette, measured);
    let mut mixes = HashMap::new();
    let width = image.width() as usize;
    let mut diffusion = Diffusion::new(kind, width);
    let mut colors = vec![Color::White; width * image.height() as usize];
    for (y, row) in colors.chunks_mut(width).enumerate() {
        // Turning round at each row breaks up the diagonal streaks of error diffusion.
        let leftward = y % 2 == 1;
        for x in (0..width).map(|step| if leftward { width - 1 - step } else { step }) {
            let rgb = image.get_pixel(x as u32, y as u32).0;
            // Text and lines stay clean. In a photograph, a gray that happens to equal a level is not meant as one.
            if let Some(color) = exact(rgb).filter(|color| !matches!(color, Color::Dark | Color::Light)) {
                row[x] = color;
                continue;
            }
            let shares: &Vec<f32> = mixes.entry(rgb).or_insert_with(|| gamut.nearest_mix(gamut.light_of(rgb)));
            row[x] = match kind {
                Dither::None => gamut.nearest_ink(shares),
                Dither::Ordered => gamut.ink_at(shares, bayer(x, y)),
                Dither::FloydSteinberg | Dither::Atkinson => {
                    let (color, error) = gamut.next_dot(shares, diffusion.inherited(x));
                    diffusion.spread(x, error, leftward);
                    color
                }
            };
        }
        diffusion.next_row();
    }
    colors
}

/// The colours that a panel can show. A mix is the share of the area that each of `inks` covers.
struct Gamut {
    /// The grays from black to white, and then the inks with a hue.
    inks: Vec<(Color, Light)>,
    grays: usize,
    /// The black ink in linear RGB, as a share of the white.
    black: [f32; 3],
}

impl Gamut {
    fn new(palette: &[Color], measured: impl Fn(Color) -> [u8; 3]) -> Self {
        let white = measured(Color::White).map(linear);
        let relative = |color| array::from_fn(|channel| linear(measured(color)[channel]) / white[channel]);
        let grays = Color::GRAYS.iter().filter(|color| palette.contains(color));
        let hues = palette.iter().filter(|color| !Color::GRAYS.contains(color));
        let inks = grays.clone().chain(hues).map(|&color| (color, xyz(relative(color)))).collect();
        Self { inks, grays: grays.count(), black: relative(Color::Black) }
    }

    /// A colour of the image, within the panel's range from black to white.
    fn light_of(&self, rgb: [u8; 3]) -> Light {
        xyz(array::from_fn(|channel| self.black[channel] + linear(rgb[channel]) * (1.0 - self.black[channel])))
    }

    fn light_of_mix(&self, shares: &[f32]) -> Light {
        array::from_fn(|axis| self.inks.iter().zip(shares).map(|((_, ink), share)| ink[axis] * share).sum())
    }

    /// Starts from the gray that is as bright, and moves area from one ink to another for as long as that helps.
    fn nearest_mix(&self, wanted: Light) -> Vec<f32> {
        let mut shares = vec![0.0; self.inks.len()];
        let luminance = |index: usize| self.inks[index].1[1];
        let upper = (1..self.grays).find(|index| luminance(*index) >= wanted[1]).unwrap_or(self.grays - 1);
        let step = (luminance(upper) - luminance(upper - 1)).max(f32::EPSILON);
        shares[upper] = ((wanted[1] - luminance(upper - 1)) / step).clamp(0.0, 1.0);
        shares[upper - 1] = 1.0 - shares[upper];
        if self.inks.len() > self.grays {
            let goal = lab(wanted);
            for _ in 0..MOST_MIXING_STEPS {
                let Some(Trade { from, to, share }) = self.best_trade(&shares, goal) else { break };
                shares[from] -= share;
                shares[to] += share;
            }
        }
        shares
    }

    /// The trade that brings a mix nearest to `goal`, with CIELAB taken as linear around the mix.
    fn best_trade(&self, shares: &[f32], goal: [f32; 3]) -> Option<Trade> {
        let current = self.light_of_mix(shares);
        let (miss, slopes) = (difference(goal, lab(current)), current.map(compression_slope));
        let (mut best, mut best_gain) = (None, LEAST_GAIN);
        for (from, (_, given_up)) in self.inks.iter().enumerate().filter(|(from, _)| shares[*from] > 0.0) {
            for (to, (_, taken)) in self.inks.iter().enumerate() {
                let direction = opponents(array::from_fn(|axis| (taken[axis] - given_up[axis]) * slopes[axis]));
                let (along, length) = (dot(miss, direction), dot(direction, direction).max(f32::EPSILON));
                let share = (along / length).clamp(0.0, shares[from]);
                let gain = share * (2.0 * along - share * length);
                if gain > best_gain {
                    (best, best_gain) = (Some(Trade { from, to, share }), gain);
                }
            }
        }
        best
    }

    /// The ink with the least `distance`. Where the mix has no hue it is a gray, so gray text gets no coloured dots.
    fn closest(&self, shares: &[f32], distance: impl Fn(Light) -> f32) -> (Color, Light) {
        let has_hue = shares[self.grays..].iter().any(|share| *share > 0.0);
        let allowed = if has_hue { &self.inks[..] } else { &self.inks[..self.grays] };
        *allowed.iter().min_by(|a, b| distance(a.1).total_cmp(&distance(b.1))).unwrap_or(&self.inks[0])
    }

    fn nearest_ink(&self, shares: &[f32]) -> Color {
        let goal = lab(self.light_of_mix(shares));
        let distance = |ink| {
            let miss = difference(goal, lab(ink));
            dot(miss, miss)
        };
        self.closest(shares, distance).0
    }

    /// The ink at `place`, from 0 to 1, if those of a mix are laid in a row.
    fn ink_at(&self, shares: &[f32], mut place: f32) -> Color {
        let found = self.inks.iter().zip(shares).find(|(_, share)| {
            place -= **share;
            place < 0.0
        });
        found.map_or(Color::White, |((color, _), _)| *color)
    }

    /// The ink for a pixel that `inherits` error, and the error that it leaves.
    fn next_dot(&self, shares: &[f32], inherits: Light) -> (Color, Light) {
        let mix = self.light_of_mix(shares);
        let wanted = array::from_fn(|axis| mix[axis] + inherits[axis]);
        let (color, shown) = self.closest(shares, |ink| {
            let [lightness, a, b] = opponents(difference(wanted, ink));
            lightness * lightness + HUE_WEIGHT * HUE_WEIGHT * (a * a + b * b)
        });
        (color, difference(wanted, shown).map(|error| error.clamp(-1.0, 1.0)))
    }
}

/// A share of the area that goes from one ink to another.
struct Trade {
    from: usize,
    to: usize,
    share: f32,
}

/// The sRGB gray that is `part` of the way from `black` to `white` in lightness.
pub fn gray_between(black: [u8; 3], white: [u8; 3], part: f32) -> [u8; 3] {
    array::from_fn(|channel| {
        let lightness = |code| compress(linear(code));
        let wanted = lightness(black[channel]) * (1.0 - part) + lightness(white[channel]) * part;
        let miss = |code: &u8| (lightness(*code) - wanted).abs();
        (0..=u8::MAX).min_by(|a, b| miss(a).total_cmp(&miss(b))).unwrap_or_default()
    })
}

/// The light that an sRGB code stands for, from 0 to 1.
fn linear(code: u8) -> f32 {
    let value = f32::from(code) / 255.0;
    if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) }
}

/// The matrix of sRGB, with each row divided by its sum.
fn xyz(rgb: [f32; 3]) -> Light {
    [[0.4339, 0.3762, 0.1899], [0.2126, 0.7152, 0.0722], [0.0177, 0.1095, 0.8728]].map(|row| dot(row, rgb))
}

/// CIELAB, without its constant offset of lightness.
fn lab(light: Light) -> [f32; 3] {
    opponents(light.map(compress))
}

fn opponents([x, y, z]: [f32; 3]) -> [f32; 3] {
    [116.0 * y, 500.0 * (x - y), 200.0 * (y - z)]
}

/// Below this, CIELAB's cube root gives way to a straight line.
const KNEE: f32 = 216.0 / 24389.0;

fn compress(light: f32) -> f32 {
    if light > KNEE { light.cbrt() } else { light * compression_slope(KNEE) + 4.0 / 29.0 }
}

fn compression_slope(light: f32) -> f32 {
    light.max(KNEE).cbrt().powi(-2) / 3.0
}

fn dot(a: [f32; 3], b: [f32; 3]) -> f32 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn difference(a: [f32; 3], b: [f32; 3]) -> [f32; 3] {
    [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
}
