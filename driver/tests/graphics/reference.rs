//! A picture as one colour per pixel, packed by the documented layout. It shares no code with the driver.

use std::fmt::Debug;
use std::ops::Range;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use inkgen_driver::graphics::{BinaryColor, Color, FourColor, Gray2, Rotation, SevenColor, SixColor, ThreeColor};

pub const ROTATIONS: [Rotation; 4] = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];

pub trait Palette: Color + Debug + 'static {
    /// Each colour with its bits in each plane.
    const COLORS: &[(Self, &[&str])];

    fn random(rng: &mut fastrand::Rng) -> Self {
        Self::COLORS[rng.usize(..Self::COLORS.len())].0
    }

    fn bits(self) -> &'static [&'static str] {
        Self::COLORS.iter().find(|(color, _)| *color == self).unwrap().1
    }
}

impl Palette for BinaryColor {
    const COLORS: &[(Self, &[&str])] = &[(Self::On, &["0"]), (Self::Off, &["1"])];
}

impl Palette for ThreeColor {
    const COLORS: &[(Self, &[&str])] =
        &[(Self::Black, &["0", "0"]), (Self::White, &["1", "0"]), (Self::Accent, &["1", "1"])];
}

impl Palette for Gray2 {
    const COLORS: &[(Self, &[&str])] = &[
        (Self::new(0), &["0", "0"]),
        (Self::new(1), &["0", "1"]),
        (Self::new(2), &["1", "0"]),
        (Self::new(3), &["1", "1"]),
    ];
}

impl Palette for FourColor {
    const COLORS: &[(Self, &[&str])] =
        &[(Self::Black, &["00"]), (Self::White, &["01"]), (Self::Yellow, &["10"]), (Self::Red, &["11"])];
}

impl Palette for SixColor {
    const COLORS: &[(Self, &[&str])] = &[
        (Self::Black, &["0000"]),
        (Self::White, &["0001"]),
        (Self::Yellow, &["0010"]),
        (Self::Red, &["0011"]),
        (Self::Blue, &["0101"]),
        (Self::Green, &["0110"]),
    ];
}

impl Palette for SevenColor {
    const COLORS: &[(Self, &[&str])] = &[
        (Self::Black, &["0000"]),
        (Self::White, &["0001"]),
        (Self::Green, &["0010"]),
        (Self::Blue, &["0011"]),
        (Self::Red, &["0100"]),
        (Self::Yellow, &["0101"]),
        (Self::Orange, &["0110"]),
    ];
}

#[derive(Clone)]
pub struct Reference<C> {
    pub width: u16,
    pub height: u16,
    pub rotation: Rotation,
    /// Unrotated rows, with their padding.
    pub rows: Vec<Vec<C>>,
}

impl<C: Palette> Reference<C> {
    pub fn noise(rng: &mut fastrand::Rng) -> Self {
        let width = [1, 7, 8, 9, 16, 122, 128, rng.u16(1..70), rng.u16(1..70)][rng.usize(..9)];
        let height = rng.u16(1..36);
        let rows = (0..height).map(|_| (0..width.next_multiple_of(8)).map(|_| C::random(rng)).collect()).collect();
        Self { width, height, rotation: ROTATIONS[rng.usize(..4)], rows }
    }

    /// Every pixel as its point in drawing coordinates, its column and its row.
    pub fn points(&self) -> impl Iterator<Item = (Point, usize, usize)> + use<C> {
        let (width, height, rotation) = (i32::from(self.width), i32::from(self.height), self.rotation);
        (0..height).flat_map(move |y| {
            (0..width).map(move |x| {
                let point = match rotation {
                    Rotation::Deg0 => Point::new(x, y),
                    Rotation::Deg90 => Point::new(y, width - 1 - x),
                    Rotation::Deg180 => Point::new(width - 1 - x, height - 1 - y),
                    Rotation::Deg270 => Point::new(height - 1 - y, x),
                };
                (point, x as usize, y as usize)
            })
        })
    }

    /// Gives each pixel in `area` the colour that `paint` returns for its offset there.
    pub fn paint(&mut self, area: Rectangle, paint: impl Fn(u64, u64) -> Option<C>) {
        for (point, x, y) in self.points() {
            if let Some(color) = offset(area, point).and_then(|(dx, dy)| paint(dx, dy)) {
                self.rows[y][x] = color;
            }
        }
    }

    pub fn plane(&self, plane: usize, rows: Range<u16>) -> Vec<u8> {
        let pixels = self.rows[rows.start.into()..rows.end.into()].iter().flatten();
        let bits: Vec<u8> = pixels.flat_map(|color| color.bits()[plane].bytes()).collect();
        bits.chunks(8).map(|byte| byte.iter().fold(0, |value, digit| value * 2 + (digit - b'0'))).collect()
    }

    /// A buffer with room for `capacity` rows that holds `rows`.
    pub fn buffer(&self, rows: Range<u16>, capacity: u16) -> Vec<u8> {
        let planes = (0..C::INK.bits().len()).map(|plane| {
            let mut bytes = self.plane(plane, rows.clone());
            bytes.resize(bytes.len() / rows.len() * usize::from(capacity), 0xA5);
            bytes
        });
        planes.flatten().collect()
    }
}

/// Where `point` is within `area`, if it is.
pub fn offset(area: Rectangle, point: Point) -> Option<(u64, u64)> {
    let dx = u64::try_from(i64::from(point.x) - i64::from(area.top_left.x)).ok()?;
    let dy = u64::try_from(i64::from(point.y) - i64::from(area.top_left.y)).ok()?;
    (dx < area.size.width.into() && dy < area.size.height.into()).then_some((dx, dy))
}

/// The smallest rectangle around `points`.
pub fn enclose(points: impl Iterator<Item = Point>) -> Option<Rectangle> {
    let corners = points.map(|point| (point, point)).reduce(|a, b| (a.0.component_min(b.0), a.1.component_max(b.1)));
    corners.map(|(min, max)| Rectangle::with_corners(min, max))
}
