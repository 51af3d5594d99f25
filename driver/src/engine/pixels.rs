//! From a window of a picture to the bytes that follow a pixel command.

use inkgen_generated::program::Coding;

use super::Scratch;
use crate::Error;
use crate::graphics::{Color, Format, Region};
use crate::picture::Source;

/// One pass over a window. Offsets count the bytes of one plane of the picture.
pub(super) struct Pixels {
    coding: Coding,
    offset: u32,
    /// The end of the row; in a window as wide as the panel, that of the last row.
    run_end: u32,
    end: u32,
    /// The bytes in a row of the window and of the panel.
    width: u32,
    stride: u32,
}

impl Pixels {
    #[inline(always)]
    pub fn new(format: Format, coding: Coding, window: Region, panel_width: u16) -> Self {
        let row_len = |pixels| format.row_len(pixels) as u32;
        let width = row_len(window.width);
        // Where a fill's bytes lie makes no difference, so its rows can follow each other.
        let stride = if let Coding::Fill(_) = coding { width } else { row_len(panel_width) };
        let offset = u32::from(window.y) * stride + row_len(window.x);
        let end = offset + u32::from(window.height - 1) * stride + width;
        let run_end = if width == stride { end } else { offset + width };
        Self { coding, offset, run_end, end, width, stride }
    }

    #[inline]
    pub fn is_done(&self) -> bool {
        self.offset >= self.end
    }

    #[inline]
    pub fn reads_picture(&self) -> bool {
        !matches!(self.coding, Coding::Fill(_))
    }

    /// The next bytes to send. Long runs that need no conversion are the picture's own; the rest is gathered in
    /// `scratch`, to save transfers.
    #[inline(always)]
    pub fn next<'a, C: Color, A: Source<C>>(
        &mut self,
        picture: &'a mut A,
        scratch: &'a mut Scratch,
        has_tables: bool,
    ) -> Result<&'a [u8], Error> {
        let is_long = self.width == self.stride || self.width as usize >= scratch.len();
        let mut written = 0;
        match self.coding {
            Coding::Plane(second) if is_long && !A::HAS_PREVIOUS => {
                return Ok(self.take(picture, u32::MAX)?[usize::from(second)]);
            }
            Coding::Fill(byte) => {
                scratch.fill(byte);
                written = (self.end - self.offset).min(scratch.len() as u32) as usize;
                self.offset += written as u32;
            }
            coding => {
                let format = picture.format();
                while let Some(rest @ [_, ..]) = scratch.get_mut(written..)
                    && !self.is_done()
                    && !picture.needs_input()
                {
                    let room = (rest.len() >> bits_log2(format, coding)) * format.bits_per_pixel();
                    let planes = self.take(picture, room as u32)?;
                    match coding {
                        Coding::Table(bits, codes) if has_tables => convert(planes, format, bits.into(), codes, rest),
                        Coding::Inverted(second) => copy(planes[usize::from(second)], 0xFF, rest),
                        _ => copy(planes[usize::from(matches!(coding, Coding::Plane(true)))], 0, rest),
                    }
                    written += (planes[0].len() / format.bits_per_pixel()) << bits_log2(format, coding);
                }
            }
        }
        Ok(scratch.get(..written).unwrap_or(&[]))
    }

    /// Some of the current row, but at most `most` bytes.
    #[inline(always)]
    fn take<'a, C: Color>(&mut self, picture: &'a mut impl Source<C>, most: u32) -> Result<[&'a [u8]; 2], Error> {
        if self.offset == self.run_end {
            self.run_end += self.stride;
            self.offset = self.run_end - self.width;
        }
        let wanted = most.min(self.run_end - self.offset);
        let [a, b] = picture.planes(self.offset, wanted)?;
        let len = a.len().min(b.len()).min(wanted.try_into().unwrap_or(usize::MAX));
        self.offset += len as u32;
        match (a.get(..len), b.get(..len)) {
            (Some(a @ [_, ..]), Some(b)) => Ok([a, b]),
            _ => Err(Error::PictureSize),
        }
    }
}

/// A pixel is sent in 1, 2 or 4 bits, and so eight of them in as many bytes.
#[inline]
fn bits_log2(format: Format, coding: Coding) -> usize {
    (if let Coding::Table(bits, _) = coding { bits.into() } else { format.bits_per_pixel() }) / 2
}

#[inline]
fn copy(plane: &[u8], flipped: u8, out: &mut [u8]) {
    out.iter_mut().zip(plane).for_each(|(byte, stored)| *byte = stored ^ flipped);
}

/// Writes `codes[stored code]` for each pixel, in `bits` bits. It is out of line so that its stack is not held while a
/// band is drawn.
#[inline(never)]
fn convert([a, b]: [&[u8]; 2], format: Format, bits: usize, codes: &[u8], out: &mut [u8]) {
    let stored_bits = format.bits_per_pixel();
    // Stored codes past the table name no colour and are white, as code 1 is wherever there are such.
    let code = |stored: u32| codes.get(stored as usize).or(codes.get(1)).copied().unwrap_or(0);
    if let (1, 1, &[neither, only_b, only_a, both]) = (stored_bits, bits, codes) {
        for (byte, (a, b)) in out.iter_mut().zip(a.iter().zip(b)) {
            *byte = ((!a & !b) * neither) | ((!a & b) * only_b) | ((a & !b) * only_a) | ((a & b) * both);
        }
        return;
    }
    let mut out = out.iter_mut();
    for (a, &b) in a.chunks_exact(stored_bits).zip(b) {
        let a = a.iter().fold(0, |word, &byte| word << 8 | u32::from(byte));
        let word = (0..8).rev().fold(0, |word, pixel| {
            let stored = a >> (pixel * stored_bits) & ((1 << stored_bits) - 1);
            let stored = if stored_bits == 1 { stored << 1 | u32::from(b) >> pixel & 1 } else { stored };
            word << bits | u32::from(code(stored))
        });
        (0..bits).rev().zip(&mut out).for_each(|(index, byte)| *byte = (word >> (8 * index)) as u8);
    }
}
