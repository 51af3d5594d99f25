use core::fmt;
use core::marker::PhantomData;
use core::ops::Range;

use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::canvas::{Canvas, locate};
use super::geometry::Shape;
use super::{Accent, Color, FrameError, Rotation};

/// A picture in the colours `C`, or a band of its rows, in the memory `B`: a slice, an array or a vector of bytes.
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
/// use inkgen_driver::{graphics::Frame, panels::Gdey075t7};
/// use static_cell::ConstStaticCell;
///
/// // Too large for most stacks.
/// static MEMORY: ConstStaticCell<[u8; Gdey075t7::FRAME_LEN]> = ConstStaticCell::new([0; Gdey075t7::FRAME_LEN]);
///
/// let mut frame = Frame::blank(Gdey075t7, MEMORY.take())?;
/// Pixel(Point::new(3, 4), BinaryColor::On).draw(&mut frame)?;
/// assert_eq!(frame.pixel(Point::new(3, 4)), Some(BinaryColor::On));
/// # Ok::<(), inkgen_driver::Error>(())
/// ```
///
/// If the memory is writable, the frame is an embedded-graphics draw target. A band has the size of the whole picture,
/// so the same code draws every band, and what falls outside the rows that it holds is dropped.
#[derive(Clone, Copy)]
pub struct Frame<C, B> {
    buffer: B,
    pub(super) shape: Shape,
    /// Rows that the buffer has room for. The last band may hold fewer.
    capacity: u16,
    color: PhantomData<C>,
}

/// A frame that can only be read, such as a picture in flash.
pub type FrameRef<'a, C> = Frame<C, &'a [u8]>;

impl<'a, C: Color> FrameRef<'a, C> {
    /// As [`Frame::new`], but usable in a constant.
    #[inline]
    pub const fn from_bytes(bytes: &'a [u8], width: u16, height: u16) -> Result<Self, FrameError> {
        match check_len(C::FORMAT.buffer_len(width, height), bytes.len()) {
            Ok(()) => Ok(Self::assemble(bytes, width, height, height)),
            Err(error) => Err(error),
        }
    }
}

#[inline]
pub(super) const fn check_len(expected: usize, actual: usize) -> Result<(), FrameError> {
    match expected {
        0 => Err(FrameError::Empty),
        _ if expected != actual => Err(FrameError::BufferLength { expected, actual }),
        _ => Ok(()),
    }
}

impl<C: Color, B: AsRef<[u8]>> Frame<C, B> {
    /// A whole picture for a panel of `width` by `height`, unrotated. The buffer keeps its contents.
    ///
    /// Its length must be [`C::FORMAT.buffer_len(width, height)`](super::Format::buffer_len).
    #[inline]
    pub fn new(buffer: B, width: u16, height: u16) -> Result<Self, FrameError> {
        check_len(C::FORMAT.buffer_len(width, height), buffer.as_ref().len())?;
        Ok(Self::assemble(buffer, width, height, height))
    }

    /// The top band of a picture for a panel of `width` by `height`. The buffer keeps its contents.
    ///
    /// Its length must be [`C::FORMAT.buffer_len(width, rows)`](super::Format::buffer_len) for 1 to `height` rows.
    #[inline]
    pub fn band(buffer: B, width: u16, height: u16) -> Result<Self, FrameError> {
        let (row, actual) = (C::FORMAT.buffer_len(width, 1), buffer.as_ref().len());
        if row == 0 || height == 0 {
            return Err(FrameError::Empty);
        }
        let rows = actual / row;
        if rows == 0 || rows > height.into() || rows * row != actual {
            return Err(FrameError::BandLength { row, actual });
        }
        Ok(Self::assemble(buffer, width, height, rows as u16))
    }

    #[inline]
    const fn assemble(buffer: B, width: u16, height: u16, rows: u16) -> Self {
        let shape = Shape { rows, ..Shape::whole(width, height, Rotation::Deg0) };
        Self { buffer, shape, capacity: rows, color: PhantomData }
    }

    /// This frame, drawn and read in another rotation. Nothing in memory moves.
    #[inline]
    #[must_use]
    pub const fn with_rotation(mut self, rotation: Rotation) -> Self {
        self.set_rotation(rotation);
        self
    }

    /// Changes the rotation of what is drawn and read from now on. Nothing in memory moves.
    #[inline]
    pub const fn set_rotation(&mut self, rotation: Rotation) {
        self.shape.rotation = rotation;
    }

    /// The rotation of what is drawn and read.
    #[inline]
    pub const fn rotation(&self) -> Rotation {
        self.shape.rotation
    }

    /// This frame for a three-colour panel whose third ink is `accent`, which matters when drawing in RGB.
    ///
    /// A frame that was made for a panel has that panel's. Any other starts with red.
    #[inline]
    #[must_use]
    pub const fn with_accent(mut self, accent: Accent) -> Self {
        self.shape.accent = accent;
        self
    }

    /// The width and height of the unrotated panel.
    #[inline]
    pub const fn panel_size(&self) -> (u16, u16) {
        (self.shape.width, self.shape.height)
    }

    /// The rows of the unrotated panel that are in memory.
    #[inline]
    pub const fn rows(&self) -> Range<u16> {
        self.shape.top..self.shape.top + self.shape.rows
    }

    /// Moves a band to start at the panel's row `top`, or returns `false` if there is no such row.
    ///
    /// The band ends early at the bottom of the panel. The buffer keeps its contents, so clear it before drawing.
    #[inline]
    pub fn move_band(&mut self, top: u16) -> bool {
        let exists = top < self.shape.height;
        if exists {
            self.shape.top = top;
            self.shape.rows = self.capacity.min(self.shape.height - top);
        }
        exists
    }

    /// Moves a band to the rows below it as [`move_band`](Self::move_band) does, or returns `false` if it is the last.
    #[inline]
    pub fn next_band(&mut self) -> bool {
        self.move_band(self.rows().end)
    }

    /// The part of the picture that is in memory, in drawing coordinates.
    #[inline]
    pub fn visible_area(&self) -> Rectangle {
        self.shape.held().rectangle()
    }

    /// Whether any of `area` is in memory. If not, drawing it in this band can be skipped.
    #[inline]
    pub fn is_visible(&self, area: Rectangle) -> bool {
        self.shape.clip(&area).is_some()
    }

    /// The colour at `point`, in drawing coordinates, or `None` outside the [visible area](Self::visible_area).
    pub fn pixel(&self, point: Point) -> Option<C> {
        let (index, shift) = locate::<C>(self.shape.grid().position(point)?);
        let bits = C::FORMAT.bits_per_pixel();
        let mut code = 0;
        for plane in 0..C::FORMAT.planes() {
            code = (code << bits) | ((self.plane(plane)?.get(index)? >> shift) & ((1 << bits) - 1));
        }
        Some(C::from_code(code))
    }

    /// The bytes of one plane for the [rows in memory](Self::rows), or `None` if the format has no such plane.
    #[inline]
    pub fn plane(&self, plane: usize) -> Option<&[u8]> {
        if plane >= C::FORMAT.planes() {
            return None;
        }
        let row_len = C::FORMAT.row_len(self.shape.width);
        let rest = self.buffer.as_ref().get(plane * row_len * usize::from(self.capacity)..)?;
        rest.get(..row_len * usize::from(self.shape.rows))
    }

    /// The bytes of the unrotated panel's row `y` in one plane, or `None` if they are not in memory.
    #[inline]
    pub fn row(&self, plane: usize, y: u16) -> Option<&[u8]> {
        let row = y.checked_sub(self.shape.top).filter(|&row| row < self.shape.rows)?;
        let row_len = C::FORMAT.row_len(self.shape.width);
        self.plane(plane)?.get(usize::from(row) * row_len..)?.get(..row_len)
    }

    /// The same picture, borrowed for reading.
    #[inline]
    pub fn view(&self) -> FrameRef<'_, C> {
        Frame { buffer: self.buffer.as_ref(), shape: self.shape, capacity: self.capacity, color: PhantomData }
    }

    /// Gives the memory back.
    #[inline]
    pub fn into_buffer(self) -> B {
        self.buffer
    }
}

impl<C: Color, B: AsMut<[u8]>> Frame<C, B> {
    #[inline(always)]
    pub(super) fn canvas(&mut self) -> Canvas<'_, C> {
        Canvas::new(self.buffer.as_mut(), self.shape)
    }
}

impl<C, B> Frame<C, B> {
    /// The same frame under another colour type, which must have the same format.
    #[inline(always)]
    pub(super) fn retyped<D>(self) -> Frame<D, B> {
        Frame { buffer: self.buffer, shape: self.shape, capacity: self.capacity, color: PhantomData }
    }
}

impl<C, B> OriginDimensions for Frame<C, B> {
    #[inline]
    fn size(&self) -> Size {
        self.shape.size()
    }
}

impl<C: Color, B> fmt::Debug for Frame<C, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Frame").field("format", &C::FORMAT).field("shape", &self.shape).finish_non_exhaustive()
    }
}
