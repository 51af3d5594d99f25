use core::convert::Infallible;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::primitives::Rectangle;

use super::canvas::{Canvas, locate};
use super::color::pattern;
use super::geometry::{Bounds, Grid};
use super::{Color, Frame, Rotation};

impl<C: Color, B: AsMut<[u8]>> DrawTarget for Frame<C, B> {
    type Color = C;
    type Error = Infallible;

    #[inline]
    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        let grid = self.shape.grid();
        draw_pixels(self.canvas(), &grid, pixels.into_iter());
        Ok(())
    }

    #[inline]
    fn fill_contiguous<I: IntoIterator<Item = C>>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible> {
        if let Some(visible) = self.shape.clip(area) {
            fill_contiguous(self.canvas(), area, visible, colors.into_iter());
        }
        Ok(())
    }

    #[inline]
    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Infallible> {
        if let Some(visible) = self.shape.clip(area) {
            let area = self.shape.to_panel(visible);
            self.canvas().fill(area, color);
        }
        Ok(())
    }

    #[inline]
    fn clear(&mut self, color: C) -> Result<(), Infallible> {
        self.canvas().each_plane(|plane, bytes| bytes.fill(pattern(color, plane)));
        Ok(())
    }
}

/// Sets single pixels. Out of line and with `for_each`, the iterator's state stays in registers.
#[inline(never)]
fn draw_pixels<C: Color>(mut canvas: Canvas<'_, C>, grid: &Grid, pixels: impl Iterator<Item = Pixel<C>>) {
    pixels.for_each(|Pixel(point, color)| {
        if let Some(position) = grid.position(point) {
            canvas.set(locate::<C>(position), color);
        }
    });
}

/// Sets the `visible` part of `area`, skips the colours before and beside it, and leaves those after it unread.
#[inline(never)]
fn fill_contiguous<C: Color>(
    mut canvas: Canvas<'_, C>,
    area: &Rectangle,
    visible: Bounds,
    mut colors: impl Iterator<Item = C>,
) -> Option<()> {
    let (grid, rotation, count) = (canvas.shape.grid(), canvas.shape.rotation, visible.x.len());
    let mut hidden = hidden_before(area, visible);
    let beside = area.size.width - count;
    let is_row = matches!(rotation, Rotation::Deg0 | Rotation::Deg180);
    let is_backward = matches!(rotation, Rotation::Deg180 | Rotation::Deg270);
    let row_step = if is_backward { canvas.row_len.wrapping_neg() } else { canvas.row_len };
    let mut start = grid.position(Point::new(visible.x.start, visible.y.start))?;
    for _ in 0..visible.y.len() {
        skip(&mut colors, hidden)?;
        if is_row {
            canvas.set_row(start, is_backward, count, &mut colors)?;
        } else {
            canvas.set_column(start, row_step, count, &mut colors)?;
        }
        (start, hidden) = (start.wrapping_add(grid.down), beside.into());
    }
    Some(())
}

/// How many pixels of `area` come before the first that is `visible`.
#[inline(always)]
pub(super) fn hidden_before(area: &Rectangle, visible: Bounds) -> u64 {
    let rows_above = visible.y.start.abs_diff(area.top_left.y);
    u64::from(rows_above) * u64::from(area.size.width) + u64::from(visible.x.start.abs_diff(area.top_left.x))
}

/// Drops `count` items, which may be more than a `usize` holds. `None` if the iterator ends first.
#[inline]
pub(super) fn skip(items: &mut impl Iterator, mut count: u64) -> Option<()> {
    while count > 0 {
        let step = usize::try_from(count).unwrap_or(usize::MAX);
        items.nth(step - 1)?;
        count -= step as u64;
    }
    Some(())
}
