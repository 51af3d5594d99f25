//! The inks of a frame as pure colours, and how to stand in for any other colour with them.

use embedded_graphics_core::pixelcolor::{
    Bgr555, Bgr565, Bgr666, Bgr888, Gray2, Gray4, Gray8, Rgb555, Rgb565, Rgb666, Rgb888, RgbColor,
};
use inkgen_generated::Colors;

use super::color::Code;
use super::{Format, FourColor, SevenColor, SixColor, ThreeColor};

/// The third ink of a three-colour panel.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Accent {
    /// Red.
    #[default]
    Red,
    /// Yellow.
    Yellow,
}

impl Accent {
    /// That of a panel with these colours. It is red if they are not three.
    #[inline]
    pub const fn of(colors: Colors) -> Self {
        if matches!(colors, Colors::BlackWhiteYellow) { Self::Yellow } else { Self::Red }
    }
}

/// A colour as luma and the blue and red differences of ITU-R BT.601. By [`Palette`]'s distance in these, no gray is
/// nearer to a coloured ink than to black or white.
pub(super) type Shade = [i32; 3];

const fn shade(color: [u8; 3]) -> Shade {
    let (red, green, blue) = (color[0] as i32, color[1] as i32, color[2] as i32);
    let luma = (77 * red + 150 * green + 29 * blue + 128) >> 8;
    [luma, ((blue - luma) * 145 + 128) >> 8, ((red - luma) * 183 + 128) >> 8]
}

fn channels(color: Rgb888) -> [u8; 3] {
    [color.r(), color.g(), color.b()]
}

#[derive(Clone, Copy, Debug)]
pub struct Ink {
    /// Its bits in a frame's memory.
    pub(super) code: u8,
    rgb: [u8; 3],
    pub(super) shade: Shade,
}

const fn ink(code: u8, rgb: [u8; 3]) -> Ink {
    Ink { code, rgb, shade: shade(rgb) }
}

const BLACK: [u8; 3] = [0, 0, 0];
const WHITE: [u8; 3] = [255, 255, 255];
const YELLOW: [u8; 3] = [255, 255, 0];
const RED: [u8; 3] = [255, 0, 0];
const ORANGE: [u8; 3] = [255, 128, 0];
const GREEN: [u8; 3] = [0, 255, 0];
const BLUE: [u8; 3] = [0, 0, 255];

const MOST_INKS: usize = 7;
/// The share of an ink that covers all of an area.
const WHOLE: u32 = 255;

/// The inks of a frame: black, any grays, white, and then those with a hue.
#[derive(Clone, Copy, Debug)]
pub struct Palette {
    inks: &'static [Ink],
    grays: u8,
}

impl Palette {
    #[inline]
    pub(super) const fn of(format: Format, accent: Accent) -> Self {
        use {FourColor as Four, SevenColor as Seven, SixColor as Six, ThreeColor as Three};
        const BLACK_WHITE: &[Ink] = &[ink(0, BLACK), ink(1, WHITE)];
        const GRAY: &[Ink] = &[ink(0, BLACK), ink(1, [85; 3]), ink(2, [170; 3]), ink(3, WHITE)];
        const fn three(accent: [u8; 3]) -> [Ink; 3] {
            [ink(Three::Black as u8, BLACK), ink(Three::White as u8, WHITE), ink(Three::Accent as u8, accent)]
        }
        const FOUR: &[Ink] = &[
            ink(Four::Black as u8, BLACK),
            ink(Four::White as u8, WHITE),
            ink(Four::Yellow as u8, YELLOW),
            ink(Four::Red as u8, RED),
        ];
        const SIX: &[Ink] = &[
            ink(Six::Black as u8, BLACK),
            ink(Six::White as u8, WHITE),
            ink(Six::Yellow as u8, YELLOW),
            ink(Six::Red as u8, RED),
            ink(Six::Green as u8, GREEN),
            ink(Six::Blue as u8, BLUE),
        ];
        const SEVEN: &[Ink] = &[
            ink(Seven::Black as u8, BLACK),
            ink(Seven::White as u8, WHITE),
            ink(Seven::Yellow as u8, YELLOW),
            ink(Seven::Red as u8, RED),
            ink(Seven::Green as u8, GREEN),
            ink(Seven::Blue as u8, BLUE),
            ink(Seven::Orange as u8, ORANGE),
        ];
        match (format, accent) {
            (Format::BlackWhite, _) => Self { inks: BLACK_WHITE, grays: 2 },
            (Format::Gray, _) => Self { inks: GRAY, grays: 4 },
            (Format::ThreeColor, Accent::Red) => Self { inks: &const { three(RED) }, grays: 2 },
            (Format::ThreeColor, Accent::Yellow) => Self { inks: &const { three(YELLOW) }, grays: 2 },
            (Format::FourColor, _) => Self { inks: FOUR, grays: 2 },
            (Format::SixColor, _) => Self { inks: SIX, grays: 2 },
            (Format::SevenColor, _) => Self { inks: SEVEN, grays: 2 },
        }
    }

    pub(super) fn has_hues(self) -> bool {
        self.inks.len() > self.grays.into()
    }

    /// Orange is the last ink of the one palette that has them all.
    fn has_orange(self) -> bool {
        self.inks.len() == MOST_INKS
    }

    pub(super) fn color_of(self, code: u8) -> Option<Rgb888> {
        let [red, green, blue] = self.inks.iter().find(|ink| ink.code == code)?.rgb;
        Some(Rgb888::new(red, green, blue))
    }

    /// The ink that is exactly `color`.
    pub(super) fn exact(self, color: Rgb888) -> Option<&'static Ink> {
        self.inks.iter().find(|ink| ink.rgb == channels(color))
    }

    pub(super) fn nearest(self, color: Rgb888) -> &'static Ink {
        self.nearest_to_shade(shade(channels(color)))
    }

    pub(super) fn nearest_to_shade(self, wanted: Shade) -> &'static Ink {
        // Unless hue counts double, a middle gray is nearer to orange than to black or white.
        let hue_weight = if self.has_orange() { 2 } else { 1 };
        let distance = |ink: &&Ink| {
            let part = |part: usize| (ink.shade[part] - wanted[part]).pow(2);
            part(0) + hue_weight * (part(1) + part(2))
        };
        self.inks.iter().min_by_key(distance).unwrap_or(&const { ink(0, BLACK) })
    }

    /// The shares of the inks that look like `color` together. A hue that they lack becomes a gray as bright.
    pub(super) fn mix(self, color: Rgb888) -> Mix {
        let mut shares = [0; MOST_INKS];
        let [red, green, blue] = channels(color).map(u32::from);
        let mut gray = shade(channels(color))[0] as u32;
        if self.has_hues() {
            gray = red.min(green).min(blue);
            let both = red.min(green);
            // Orange stands for equal shares of yellow and red.
            let half = if self.has_orange() { (both - gray).min(red - both) } else { 0 };
            let hues = [
                (YELLOW, both - gray - half),
                (ORANGE, 2 * half),
                (RED, red - both - half),
                (GREEN, green - both),
                (BLUE, blue - gray),
            ];
            for (hue, amount) in hues {
                match shares.iter_mut().zip(self.inks).find(|(_, ink)| ink.rgb == hue) {
                    Some((share, _)) => *share = amount,
                    None => gray += (amount * shade(hue)[0] as u32 + 128) >> 8,
                }
            }
        }
        // A gray takes from the levels on either side of it. Black fills what is left.
        let steps = u32::from(self.grays) - 1;
        for (level, share) in (1..=steps).zip(shares.iter_mut().skip(1)) {
            *share = WHOLE.saturating_sub((gray.min(WHOLE) * steps).abs_diff(level * WHOLE));
        }
        let taken: u32 = shares.iter().sum();
        shares[0] = WHOLE.saturating_sub(taken);
        Mix { inks: self.inks, shares, total: taken.max(WHOLE) }
    }
}

/// Inks side by side in an area.
pub(super) struct Mix {
    inks: &'static [Ink],
    shares: [u32; MOST_INKS],
    total: u32,
}

impl Mix {
    /// The ink at `place`, from 0 to 255, if they are laid in a row by their shares.
    pub fn ink_at(&self, place: u8) -> &'static Ink {
        let mut left = (u32::from(place) * self.total) >> 8;
        for (ink, share) in self.inks.iter().zip(self.shares) {
            match left.checked_sub(share) {
                Some(rest) => left = rest,
                None => return ink,
            }
        }
        &const { ink(0, BLACK) }
    }

    /// How the area looks from afar.
    pub fn shade(&self) -> Shade {
        core::array::from_fn(|part| {
            let sum: i32 = self.inks.iter().zip(self.shares).map(|(ink, share)| ink.shade[part] * share as i32).sum();
            sum.checked_div(self.total as i32).unwrap_or(0)
        })
    }
}

macro_rules! nearest_from {
    ($($source:ident)+) => {$(
        nearest_from!($source => ThreeColor, "The nearest of black, white and red.");
        nearest_from!($source => FourColor, "The nearest ink.");
        nearest_from!($source => SixColor, "The nearest ink.");
        nearest_from!($source => SevenColor, "The nearest ink.");
    )+};
    ($source:ident => $color:ident, $doc:literal) => {
        #[doc = $doc]
        impl From<$source> for $color {
            #[inline]
            fn from(color: $source) -> Self {
                Self::from_code(Palette::of(Format::$color, Accent::Red).nearest(color.into()).code)
            }
        }
    };
}

nearest_from!(Rgb555 Bgr555 Rgb565 Bgr565 Rgb666 Bgr666 Rgb888 Bgr888 Gray2 Gray4 Gray8);
