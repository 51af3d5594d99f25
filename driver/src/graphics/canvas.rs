//! Writes to a frame's memory.
//!
//! Callers clip first. Indexing still goes through `get`, so that no panic is linked.

use core::marker::PhantomData;

use super::color::{Color, pattern};
use super::geometry::{Bounds, Shape};

pub(super) struct Canvas<'a, C> {
    planes: [&'a mut [u8]; 2],
    pub row_len: usize,
    pub shape: Shape,
    color: PhantomData<C>,
}

/// Replaces the bits of `byte` that `mask` selects.
#[inline(always)]
pub(super) fn merge(byte: &mut u8, value: u8, mask: u8) {
    *byte ^= (*byte ^ value) & mask;
}

/// The byte that holds the pixel at `position` in a plane, and how far up in that byte its bits are.
#[inline(always)]
pub(super) fn locate<C: Color>(position: u32) -> (usize, u32) {
    let bits = C::FORMAT.bits_per_pixel() as u32;
    ((position / (8 / bits)) as usize, !position % (8 / bits) * bits)
}

impl<'a, C: Color> Canvas<'a, C> {
    const BITS: usize = C::FORMAT.bits_per_pixel();
    const PER_BYTE: usize = 8 / Self::BITS;

    #[inline(always)]
    pub fn new(buffer: &'a mut [u8], shape: Shape) -> Self {
        let (first, second) = buffer.split_at_mut(buffer.len() / C::FORMAT.planes());
        Self { planes: [first, second], row_len: C::FORMAT.row_len(shape.width), shape, color: PhantomData }
    }

    #[inline(always)]
    pub fn each_plane(&mut self, mut write: impl FnMut(usize, &mut [u8])) {
        write(0, self.planes[0]);
        if C::FORMAT.planes() == 2 {
            write(1, self.planes[1]);
        }
    }

    /// Sets a pixel, given as [`locate`] gives it.
    #[inline(always)]
    pub fn set(&mut self, (index, shift): (usize, u32), color: C) {
        let mask = (0xFF >> (8 - Self::BITS)) << shift;
        self.each_plane(|plane, bytes| {
            if let Some(byte) = bytes.get_mut(index) {
                merge(byte, pattern(color, plane), mask);
            }
        });
    }

    /// Sets the pixel at `position` to the colour whose bits are `code`.
    #[inline(always)]
    pub fn set_code(&mut self, position: u32, code: u8) {
        self.set(locate::<C>(position), C::from_code(code));
    }

    /// Sets `count` pixels of a column, `step` bytes apart. `None` if the colours run out.
    #[inline(always)]
    pub fn set_column(
        &mut self,
        start: u32,
        step: usize,
        count: u32,
        colors: &mut impl Iterator<Item = C>,
    ) -> Option<()> {
        let (mut index, shift) = locate::<C>(start);
        for _ in 0..count {
            self.set((index, shift), colors.next()?);
            index = index.wrapping_add(step);
        }
        Some(())
    }

    /// Sets `count` pixels of a row, gathering each byte's before it is written. `None` if the colours run out.
    #[inline(always)]
    pub fn set_row(
        &mut self,
        start: u32,
        leftward: bool,
        mut count: u32,
        colors: &mut impl Iterator<Item = C>,
    ) -> Option<()> {
        let (mut index, _) = locate::<C>(start);
        let before = (if leftward { !start } else { start }) as usize % Self::PER_BYTE * Self::BITS;
        let end = before as u32 + count * Self::BITS as u32;
        // A marker bit rises ahead of the last plane's pixels until the byte is full. A plane before it is 16 bits up.
        let (mut gathered, mut mask) = (1_u32 << before, 0xFF >> before);
        while count > 0 {
            let Some(color) = colors.next() else { break };
            let code = u32::from(color.code());
            let spread = if C::FORMAT.planes() == 2 { (code | (code << 15)) & 0x1_0001 } else { code };
            (gathered, count) = ((gathered << Self::BITS) | spread, count - 1);
            if gathered & 0x100 != 0 {
                self.set_byte(index, gathered, mask, leftward);
                (index, gathered, mask) = (index.wrapping_add_signed(if leftward { -1 } else { 1 }), 1, 0xFF);
            }
        }
        let after = 8 - end.wrapping_sub(count * Self::BITS as u32) % 8;
        self.set_byte(index, gathered << after, mask & (0xFF << after), leftward);
        (count == 0).then_some(())
    }

    #[inline(always)]
    fn set_byte(&mut self, index: usize, gathered: u32, mask: u32, leftward: bool) {
        self.each_plane(|plane, bytes| {
            let value = (gathered >> (16 * (C::FORMAT.planes() - 1 - plane))) as u8;
            match bytes.get_mut(index) {
                Some(byte) if leftward => Self::merge_reversed(byte, value, mask as u8),
                Some(byte) => merge(byte, value, mask as u8),
                None => {}
            }
        });
    }

    /// Out of line, or the compiler reverses every byte and then chooses.
    #[inline(never)]
    fn merge_reversed(byte: &mut u8, value: u8, mask: u8) {
        let reverse = |byte: u8| match Self::BITS {
            1 => byte.reverse_bits(),
            2 => (byte & 0x33).rotate_right(2) | (byte & 0xCC).rotate_left(2),
            _ => byte.rotate_left(4),
        };
        merge(byte, reverse(value), reverse(mask));
    }

    /// Fills a clipped rectangle of the unrotated panel. Out of line, its loop keeps its values in registers.
    #[inline(never)]
    pub fn fill(&mut self, area: Bounds, color: C) {
        let (left, right) = (area.x.start as usize, area.x.end as usize - 1);
        let (first, last) = (left / Self::PER_BYTE, right / Self::PER_BYTE);
        let first_mask = 0xFF >> (left % Self::PER_BYTE * Self::BITS);
        let last_mask = 0xFF << ((Self::PER_BYTE - 1 - right % Self::PER_BYTE) * Self::BITS);
        let row_len = self.row_len;
        let top = (area.y.start as usize - usize::from(self.shape.top)) * row_len;
        self.each_plane(|plane, bytes| {
            let value = pattern(color, plane);
            let mut rest = bytes.get_mut(top + first..).unwrap_or_default();
            for _ in 0..area.y.len() {
                match rest.get_mut(..=last - first) {
                    Some([only]) => merge(only, value, first_mask & last_mask),
                    Some([head, middle @ .., tail]) => {
                        merge(head, value, first_mask);
                        merge(tail, value, last_mask);
                        middle.fill(value);
                    }
                    _ => return,
                }
                rest = rest.get_mut(row_len..).unwrap_or_default();
            }
        });
    }
}
