use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::Accent;

/// How far the picture is turned clockwise on the panel.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// The panel's own orientation.
    #[default]
    Deg0,
    /// The picture's origin is at the panel's top right.
    Deg90,
    /// The picture's origin is at the panel's bottom right.
    Deg180,
    /// The picture's origin is at the panel's bottom left.
    Deg270,
}

/// A rectangle of pixels on the unrotated panel.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Region {
    /// The leftmost column.
    pub x: u16,
    /// The top row.
    pub y: u16,
    /// How many columns.
    pub width: u16,
    /// How many rows.
    pub height: u16,
}

impl Rotation {
    /// The size that drawing sees on a panel of `width` by `height`.
    #[inline]
    pub const fn size(self, width: u16, height: u16) -> Size {
        match self {
            Self::Deg0 | Self::Deg180 => Size::new(width as u32, height as u32),
            Self::Deg90 | Self::Deg270 => Size::new(height as u32, width as u32),
        }
    }

    /// Where `area`, in drawing coordinates, lies on a panel of `width` by `height`.
    ///
    /// What lies off the panel is cut away. The result is `None` if nothing is left.
    #[inline]
    pub fn to_panel(self, area: Rectangle, width: u16, height: u16) -> Option<Region> {
        let shape = Shape::whole(width, height, self);
        let Bounds { x, y } = shape.to_panel(shape.clip(&area)?);
        Some(Region { x: x.start as u16, y: y.start as u16, width: x.len() as u16, height: y.len() as u16 })
    }

    /// The reverse of [`to_panel`](Self::to_panel).
    pub(crate) fn to_drawing(self, region: Region, width: u16, height: u16) -> Rectangle {
        let x = Span::new(region.x.into(), region.width.into());
        let y = Span::new(region.y.into(), region.height.into());
        Shape::whole(width, height, self).to_drawing(Bounds { x, y }).rectangle()
    }
}

/// The coordinates `start..end`.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub start: i32,
    pub end: i32,
}

impl Span {
    #[inline(always)]
    pub fn new(start: i32, len: u32) -> Self {
        Self { start, end: start.saturating_add_unsigned(len) }
    }

    #[inline(always)]
    pub fn len(self) -> u32 {
        self.end.wrapping_sub(self.start) as u32
    }

    #[inline(always)]
    fn overlap(self, other: Self) -> Option<Self> {
        let (start, end) = (self.start.max(other.start), self.end.min(other.end));
        (start < end).then_some(Self { start, end })
    }

    /// The same pixels, counted from the other end of `extent`.
    #[inline(always)]
    fn mirror(self, extent: u16) -> Self {
        Self { start: i32::from(extent) - self.end, end: i32::from(extent) - self.start }
    }
}

/// A rectangle by its edges. Unlike those of a `Rectangle`, they cannot overflow.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    pub x: Span,
    pub y: Span,
}

impl Bounds {
    #[inline]
    pub fn rectangle(self) -> Rectangle {
        Rectangle::new(Point::new(self.x.start, self.y.start), Size::new(self.x.len(), self.y.len()))
    }
}

/// A panel's size and accent, the rows of it that are in memory, and how drawing is turned on it.
#[derive(Debug, Clone, Copy)]
pub struct Shape {
    pub width: u16,
    pub height: u16,
    pub top: u16,
    pub rows: u16,
    pub rotation: Rotation,
    /// Here it takes a byte that would be padding, so no frame grows.
    pub accent: Accent,
}

impl Shape {
    #[inline]
    pub const fn whole(width: u16, height: u16, rotation: Rotation) -> Self {
        Self { width, height, top: 0, rows: height, rotation, accent: Accent::Red }
    }

    /// The size that drawing sees.
    #[inline]
    pub const fn size(self) -> Size {
        self.rotation.size(self.width, self.height)
    }

    /// The rows in memory, in drawing coordinates.
    #[inline(always)]
    pub(super) fn held(self) -> Bounds {
        let x = Span { start: 0, end: self.width.into() };
        let y = Span { start: self.top.into(), end: i32::from(self.top) + i32::from(self.rows) };
        self.to_drawing(Bounds { x, y })
    }

    /// The part of `area` that is in memory, in drawing coordinates.
    #[inline(always)]
    pub(super) fn clip(self, area: &Rectangle) -> Option<Bounds> {
        let held = self.held();
        let y = Span::new(area.top_left.y, area.size.height).overlap(held.y)?;
        let x = Span::new(area.top_left.x, area.size.width).overlap(held.x)?;
        Some(Bounds { x, y })
    }

    #[inline(always)]
    pub(super) fn to_panel(self, Bounds { x, y }: Bounds) -> Bounds {
        match self.rotation {
            Rotation::Deg0 => Bounds { x, y },
            Rotation::Deg90 => Bounds { x: y.mirror(self.width), y: x },
            Rotation::Deg180 => Bounds { x: x.mirror(self.width), y: y.mirror(self.height) },
            Rotation::Deg270 => Bounds { x: y, y: x.mirror(self.height) },
        }
    }

    #[inline(always)]
    pub(super) fn to_drawing(self, Bounds { x, y }: Bounds) -> Bounds {
        match self.rotation {
            Rotation::Deg0 => Bounds { x, y },
            Rotation::Deg90 => Bounds { x: y, y: x.mirror(self.width) },
            Rotation::Deg180 => Bounds { x: x.mirror(self.width), y: y.mirror(self.height) },
            Rotation::Deg270 => Bounds { x: y.mirror(self.height), y: x },
        }
    }

    #[inline(always)]
    pub(super) fn grid(self) -> Grid {
        let stride = u32::from(self.width).next_multiple_of(8);
        let (last_column, last_row) = (u32::from(self.width) - 1, (u32::from(self.rows) - 1) * stride);
        let (corner, right, down) = match self.rotation {
            Rotation::Deg0 => (0, 1, stride),
            Rotation::Deg90 => (last_column, stride, u32::MAX),
            Rotation::Deg180 => (last_row + last_column, u32::MAX, stride.wrapping_neg()),
            Rotation::Deg270 => (last_row, stride.wrapping_neg(), 1),
        };
        Grid { held: self.held(), corner, right, down }
    }
}

/// Turns drawing coordinates into a pixel's position in a plane, counted in pixels, with no branch on the rotation.
#[derive(Clone, Copy)]
pub(super) struct Grid {
    held: Bounds,
    /// The position of the top left of `held`, and the wrapping steps from a pixel to its neighbours.
    corner: u32,
    right: u32,
    pub down: u32,
}

impl Grid {
    #[inline(always)]
    pub fn position(self, point: Point) -> Option<u32> {
        let (x, y) = (point.x.wrapping_sub(self.held.x.start) as u32, point.y.wrapping_sub(self.held.y.start) as u32);
        (y < self.held.y.len() && x < self.held.x.len())
            .then(|| self.corner.wrapping_add(x.wrapping_mul(self.right)).wrapping_add(y.wrapping_mul(self.down)))
    }
}
