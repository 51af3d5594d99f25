//! Pictures, held as bit planes so that whole frames are copied and compared a byte at a time.

use std::{fmt, fs, io, path::Path};

use inkgen_codegen::model::{Color, Size};

/// Bits in a colour's index.
pub(crate) const PLANES: usize = 4;
const _: () = assert!(Color::ALL.len() <= 1 << PLANES);

/// For each plane, a byte of eight pixels in `color`.
pub(crate) fn plane_bytes(color: Color) -> [u8; PLANES] {
    std::array::from_fn(|plane| if color as u8 >> plane & 1 == 1 { 0xFF } else { 0 })
}

/// A picture in a panel's colours, with the origin at the top left.
#[derive(Clone, PartialEq, Eq)]
pub struct Image {
    size: Size,
    /// Rows of whole bytes. The bits past the width are 0.
    pub(crate) planes: [Vec<u8>; PLANES],
}

impl Image {
    /// A picture of one colour.
    pub fn filled(size: Size, color: Color) -> Self {
        let row = solid_row(size);
        let rows = usize::from(size.height);
        let plane = |byte| if byte == 0 { vec![0; row.len() * rows] } else { row.repeat(rows) };
        Self { size, planes: plane_bytes(color).map(plane) }
    }

    /// A picture whose pixel at `x`, `y` is `color(x, y)`.
    pub fn from_fn(size: Size, mut color: impl FnMut(u16, u16) -> Color) -> Self {
        Self::draw(size, &mut color)
    }

    // Not generic, so that it is optimised with this crate and not with the caller's tests.
    fn draw(size: Size, color: &mut dyn FnMut(u16, u16) -> Color) -> Self {
        let mut image = Self::filled(size, Color::Black);
        for y in 0..size.height {
            for x in 0..size.width {
                image.set_pixel(x, y, color(x, y));
            }
        }
        image
    }

    /// The bytes of row `y` in each plane.
    pub(crate) fn row_planes(&self, y: u16) -> impl Iterator<Item = &[u8]> {
        let length = usize::from(self.size.width).div_ceil(8);
        self.planes.iter().map(move |plane| &plane[usize::from(y) * length..][..length])
    }

    /// Its width and height.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The colour at `x`, `y`.
    ///
    /// # Panics
    /// If that is outside the picture.
    pub fn pixel(&self, x: u16, y: u16) -> Color {
        let (byte, bit) = self.locate(x, y);
        let index = self.planes.iter().rev().fold(0, |index, plane| index << 1 | usize::from(plane[byte] & bit != 0));
        Color::ALL[index]
    }

    /// Changes the colour at `x`, `y`.
    ///
    /// # Panics
    /// If that is outside the picture.
    pub fn set_pixel(&mut self, x: u16, y: u16, color: Color) {
        let (byte, bit) = self.locate(x, y);
        for (plane, value) in self.planes.iter_mut().zip(plane_bytes(color)) {
            plane[byte] = plane[byte] & !bit | value & bit;
        }
    }

    /// Every pixel's colour, row by row.
    pub fn pixels(&self) -> impl Iterator<Item = Color> + '_ {
        (0..self.size.height).flat_map(move |y| (0..self.size.width).map(move |x| self.pixel(x, y)))
    }

    /// Red, green and blue bytes for every pixel, row by row.
    pub fn to_rgb(&self) -> Vec<u8> {
        self.pixels().flat_map(Color::rgb).collect()
    }

    /// Saves it as a PNG file in pure colours, in place of any file at `path`.
    ///
    /// # Errors
    /// If the file cannot be written.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.size.width.into(), self.size.height.into());
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&self.to_rgb())?;
        writer.finish()?;
        let path = path.as_ref();
        fs::write(path, bytes).map_err(|error| io::Error::new(error.kind(), format!("{}: {error}", path.display())))
    }

    /// A bit for each pixel, set where it is `color`, or `None` if none is. Rows are padded to whole bytes, and the
    /// leftmost pixel of a byte is its highest bit.
    #[doc(hidden)]
    pub fn mask(&self, color: Color) -> Option<Vec<u8>> {
        let mut mask = solid_row(self.size).repeat(self.size.height.into());
        for (plane, wanted) in self.planes.iter().zip(plane_bytes(color)) {
            mask.iter_mut().zip(plane).for_each(|(mask, byte)| *mask &= !(byte ^ wanted));
        }
        mask.iter().any(|byte| *byte != 0).then_some(mask)
    }

    /// How this picture differs from `expected`, in words for a failed test, or `None` if they are equal.
    pub fn mismatch(&self, expected: &Self) -> Option<String> {
        if self == expected {
            return None;
        }
        if self.size != expected.size {
            return Some(format!("the picture is {}, not {}", self.size, expected.size));
        }
        let places = (0..self.size.height).flat_map(|y| (0..self.size.width).map(move |x| (x, y)));
        let mut wrong = places.filter(|&(x, y)| self.pixel(x, y) != expected.pixel(x, y));
        let (x, y) = wrong.next()?;
        let (count, found, wanted) = (wrong.count() + 1, self.pixel(x, y), expected.pixel(x, y));
        Some(format!("pixels that differ: {count}; the first, at ({x}, {y}), is {found}, not {wanted}"))
    }

    /// This picture with `right`, which is as high, at its right edge.
    #[doc(hidden)]
    pub fn beside(&self, right: &Self) -> Self {
        let mut whole = Self::filled(Size { width: self.size.width + right.size.width, ..self.size }, Color::Black);
        let row_bytes = whole.row_bytes();
        for (part, left_edge) in [(self, 0), (right, usize::from(self.size.width))] {
            for (to, from) in whole.planes.iter_mut().zip(&part.planes) {
                for (to, from) in to.chunks_mut(row_bytes).zip(from.chunks(part.row_bytes())) {
                    let mut carried = 0;
                    for (to, &byte) in to[left_edge / 8..].iter_mut().zip(from.iter().chain(&[0])) {
                        *to |= (u16::from_be_bytes([carried, byte]) >> (left_edge % 8)) as u8;
                        carried = byte;
                    }
                }
            }
        }
        whole
    }

    pub(crate) fn row_bytes(&self) -> usize {
        row_bytes(self.size)
    }

    fn locate(&self, x: u16, y: u16) -> (usize, u8) {
        assert!(x < self.size.width && y < self.size.height, "({x}, {y}) is outside a picture of {}", self.size);
        (usize::from(y) * self.row_bytes() + usize::from(x / 8), 0x80 >> (x % 8))
    }
}

fn row_bytes(size: Size) -> usize {
    usize::from(size.width).div_ceil(8)
}

/// A row with the bit of each pixel set.
fn solid_row(size: Size) -> Vec<u8> {
    let mut row = vec![0xFF; row_bytes(size)];
    if let Some(last) = row.last_mut() {
        *last <<= size.width.wrapping_neg() % 8;
    }
    row
}

/// Draws a thumbnail, so that a failed `assert_eq!` is readable.
impl fmt::Debug for Image {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let step = usize::from(self.size.width.max(self.size.height / 2).div_ceil(64).max(1));
        writeln!(f, "Image {}, one pixel in {step} across and in {} down:", self.size, step * 2)?;
        for y in (0..self.size.height).step_by(step * 2) {
            let letter = |x| match self.pixel(x, y) {
                Color::Black => '#',
                Color::White => '.',
                other => other.word().chars().next().unwrap_or('?'),
            };
            writeln!(f, "{}", (0..self.size.width).step_by(step).map(letter).collect::<String>())?;
        }
        Ok(())
    }
}
