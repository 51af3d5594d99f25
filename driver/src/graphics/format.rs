use inkgen_generated::Colors;

/// How a picture lies in memory.
///
/// Rows run from the top of the unrotated panel and are padded to a multiple of 8 pixels. The leftmost pixel of a byte
/// is in its highest bits. A second plane follows the whole of the first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Format {
    /// One plane: 0 is black and 1 is white.
    BlackWhite,
    /// Two planes: the first has 0 for black and 1 otherwise, the second has 1 for the accent.
    ThreeColor,
    /// Two planes: the high and then the low bit of a level from 0 (black) to 3 (white).
    Gray,
    /// One plane of 2 bits a pixel: 0 black, 1 white, 2 yellow, 3 red.
    FourColor,
    /// One plane of 4 bits a pixel: 0 black, 1 white, 2 yellow, 3 red, 5 blue, 6 green.
    SixColor,
    /// One plane of 4 bits a pixel: 0 black, 1 white, 2 green, 3 blue, 4 red, 5 yellow, 6 orange.
    SevenColor,
}

impl Format {
    /// That of a panel with these colours, outside gray mode.
    #[inline]
    pub const fn of(colors: Colors) -> Self {
        match colors {
            Colors::BlackWhiteRed | Colors::BlackWhiteYellow => Self::ThreeColor,
            Colors::BlackWhiteRedYellow => Self::FourColor,
            Colors::SixColor => Self::SixColor,
            Colors::SevenColor => Self::SevenColor,
            _ => Self::BlackWhite,
        }
    }

    /// How many planes a picture has.
    #[inline]
    pub const fn planes(self) -> usize {
        match self {
            Self::ThreeColor | Self::Gray => 2,
            Self::BlackWhite | Self::FourColor | Self::SixColor | Self::SevenColor => 1,
        }
    }

    /// Bits that a pixel takes in each plane, which is also the bytes that 8 pixels take.
    #[inline]
    pub const fn bits_per_pixel(self) -> usize {
        match self {
            Self::BlackWhite | Self::ThreeColor | Self::Gray => 1,
            Self::FourColor => 2,
            Self::SixColor | Self::SevenColor => 4,
        }
    }

    /// A byte of `plane` in which every pixel has the bits `code`.
    #[inline(always)]
    pub(super) const fn pattern(self, code: u8, plane: usize) -> u8 {
        match self.bits_per_pixel() {
            1 => ((code >> (self.planes() - 1 - plane)) & 1).wrapping_neg(),
            2 => code * 0x55,
            _ => code * 0x11,
        }
    }

    /// A bit for each pixel that is gray or has the third colour, given a byte of both planes.
    #[inline]
    pub(crate) const fn other_inks(self, [first, second]: [u8; 2]) -> u8 {
        match self {
            Self::ThreeColor => second,
            Self::Gray => first ^ second,
            _ => 0,
        }
    }

    /// A bit for each code of four bits that is an ink, in a format that has others too.
    #[inline]
    pub(crate) const fn ink_codes(self) -> Option<u16> {
        match self {
            Self::SixColor => Some(0b110_1111),
            Self::SevenColor => Some(0b111_1111),
            _ => None,
        }
    }

    /// Bytes in one row of one plane.
    #[inline]
    pub const fn row_len(self, width: u16) -> usize {
        width.div_ceil(8) as usize * self.bits_per_pixel()
    }

    /// Bytes in a buffer for `rows` rows: the panel's height for a whole frame, or fewer for a band.
    ///
    /// A length beyond a 16-bit address space comes out as `usize::MAX`, which no buffer has.
    #[inline]
    pub const fn buffer_len(self, width: u16, rows: u16) -> usize {
        (self.row_len(width) * self.planes()).saturating_mul(rows as usize)
    }

    /// Items in the row that [error diffusion](super::Frame::error_diffusion) needs, where drawing sees `width`.
    #[inline]
    pub const fn diffusion_len(self, width: u16) -> usize {
        match self {
            Self::BlackWhite | Self::Gray => width as usize,
            Self::ThreeColor | Self::FourColor | Self::SixColor | Self::SevenColor => {
                (width as usize).saturating_mul(3)
            }
        }
    }
}
