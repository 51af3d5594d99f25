use embedded_graphics_core::pixelcolor::raw::{RawData, RawU2, RawU4};
use embedded_graphics_core::pixelcolor::{BinaryColor, Gray2, GrayColor, PixelColor};

use super::Format;

/// A colour type that a [`Frame`](super::Frame) can hold: [`BinaryColor`] (`On` is black ink), [`ThreeColor`],
/// [`Gray2`], [`FourColor`], [`SixColor`] or [`SevenColor`].
pub trait Color: PixelColor + Code {
    /// How pictures in these colours lie in memory.
    const FORMAT: Format;
    /// Black ink.
    const INK: Self;
    /// Blank white.
    const PAPER: Self;
}

/// A colour's bits in memory, the first plane's highest. Not exported, which seals [`Color`].
pub trait Code: Copy {
    fn code(self) -> u8;
    fn from_code(code: u8) -> Self;
}

/// A byte of `plane` in which every pixel has this colour.
#[inline(always)]
pub(super) fn pattern<C: Color>(color: C, plane: usize) -> u8 {
    C::FORMAT.pattern(color.code(), plane)
}

impl Color for BinaryColor {
    const FORMAT: Format = Format::BlackWhite;
    const INK: Self = Self::On;
    const PAPER: Self = Self::Off;
}

impl Code for BinaryColor {
    #[inline(always)]
    fn code(self) -> u8 {
        u8::from(matches!(self, Self::Off))
    }

    #[inline]
    fn from_code(code: u8) -> Self {
        Self::from(code == 0)
    }
}

impl Color for Gray2 {
    const FORMAT: Format = Format::Gray;
    const INK: Self = Self::BLACK;
    const PAPER: Self = Self::WHITE;
}

impl Code for Gray2 {
    #[inline(always)]
    fn code(self) -> u8 {
        self.luma()
    }

    #[inline]
    fn from_code(code: u8) -> Self {
        Self::new(code)
    }
}

/// Defines a colour type whose discriminants are its bits in memory, and in an `ImageRaw`. Any other code reads as the
/// colour after `else`.
macro_rules! palette {
    ($(#[$doc:meta])* $name:ident($raw:ident) { $($(#[$about:meta])* $color:ident = $code:literal,)* } else $other:ident) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub enum $name {
            $($(#[$about])* #[doc = concat!(stringify!($color), ".")] $color = $code,)*
        }

        impl PixelColor for $name {
            type Raw = $raw;
        }

        impl Code for $name {
            #[inline(always)]
            fn code(self) -> u8 {
                self as u8
            }

            #[inline]
            fn from_code(code: u8) -> Self {
                match code {
                    $($code => Self::$color,)*
                    _ => Self::$other,
                }
            }
        }

        impl Color for $name {
            const FORMAT: Format = Format::$name;
            const INK: Self = Self::Black;
            const PAPER: Self = Self::White;
        }

        impl From<$raw> for $name {
            #[inline]
            fn from(raw: $raw) -> Self {
                Self::from_code(raw.into_inner())
            }
        }

        impl From<$name> for $raw {
            #[inline]
            fn from(color: $name) -> Self {
                Self::new(color.code())
            }
        }

        impl From<BinaryColor> for $name {
            #[inline]
            fn from(color: BinaryColor) -> Self {
                if color.is_on() { Self::Black } else { Self::White }
            }
        }
    };
}

palette! {
    /// The colours of a panel with black, white and one accent, which is red or yellow.
    ThreeColor(RawU2) { Black = 0, #[default] White = 2, Accent = 3, } else Accent
}

palette! {
    /// The colours of a black, white, yellow and red panel.
    FourColor(RawU2) { Black = 0, #[default] White = 1, Yellow = 2, Red = 3, } else Red
}

palette! {
    /// The colours of a six-colour panel. The codes that name no colour read as white.
    SixColor(RawU4) { Black = 0, #[default] White = 1, Yellow = 2, Red = 3, Blue = 5, Green = 6, } else White
}

palette! {
    /// The colours of a seven-colour panel. The codes that name no colour read as white.
    SevenColor(RawU4) {
        Black = 0, #[default] White = 1, Green = 2, Blue = 3, Red = 4, Yellow = 5, Orange = 6,
    } else White
}
