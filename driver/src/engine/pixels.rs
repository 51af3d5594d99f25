//! From a window of a picture to the bytes that follow a pixel command.

use inkgen_generated::Panel;
use inkgen_generated::program::{Coding, Codings};

use crate::Error;
use crate::graphics::{Color, Format, Region};
use crate::mode::Mode;
use crate::picture::{CHUNK, Source};

/// Room for pixels that are converted or gathered. It is aligned so that it is set a word at a time.
#[repr(align(4))]
pub(crate) struct Scratch([u8; SCRATCH_LEN]);

const SCRATCH_LEN: usize = 2 * CHUNK;

/// What the passes of an update can need. It is a constant for a panel's type, which then links no code for the rest.
#[derive(Clone, Copy)]
struct Needs {
    windows: bool,
    codings: Codings,
}

impl Needs {
    #[inline(always)]
    fn of<P: Panel>(mode: &impl Mode<P>, panel: P) -> Self {
        // The programs of a panel that is chosen at run time would have to be looked up for each transfer.
        if panel.run_time_colors().is_some() {
            return Self { windows: true, codings: Codings::ALL };
        }
        let (own, restore) = (mode.program(panel), mode.restore(panel));
        let codings = own.codings().and(mode.whole_program(panel).codings()).and(restore.unwrap_or(own).codings());
        Self { windows: restore.is_some() || panel.profile().is_pair, codings }
    }
}

/// One pass over a window. Offsets count the bytes of one plane of the picture.
pub(crate) struct Pass {
    pub coding: Coding,
    offset: u32,
    /// The end of the row; in a window as wide as the panel, that of the last row.
    run_end: u32,
    end: u32,
    /// The bytes in a row of the window and of the panel.
    width: u32,
    stride: u32,
}

impl Pass {
    /// The pass of the pixel instruction that has this payload.
    #[inline(always)]
    pub fn new<P: Panel>(
        payload: &'static [u8],
        window: Region,
        format: Format,
        mode: &impl Mode<P>,
        panel: P,
    ) -> Self {
        let (needs, profile) = (Needs::of(mode, panel), panel.profile());
        let mut window = if needs.windows { window } else { crate::picture::whole(&profile) };
        let (columns, payload) = split_columns(payload, panel);
        (window.x, window.width) = columns.unwrap_or((window.x, window.width));
        Self::in_window(Coding::new(payload, needs.codings), window, format, profile.width)
    }

    /// A pass over the first `len` bytes, which on a pair of chips must be whole rows.
    pub fn over(payload: &'static [u8], len: usize, format: Format, panel: impl Panel) -> Self {
        let ((columns, coding), panel_width) = (columns_and_coding(payload, panel), panel.profile().width);
        match (columns, len.checked_div(format.row_len(panel_width))) {
            (Some((x, width)), Some(rows @ 1..)) => {
                Self::in_window(coding, Region { x, y: 0, width, height: rows as u16 }, format, panel_width)
            }
            _ => {
                let end = len as u32;
                Self { coding, offset: 0, run_end: end, end, width: end, stride: end }
            }
        }
    }

    #[inline(always)]
    fn in_window(coding: Coding, window: Region, format: Format, panel_width: u16) -> Self {
        let row_len = |pixels| format.row_len(pixels) as u32;
        let width = row_len(window.width);
        // Where a fill's bytes lie makes no difference, so its rows can follow each other.
        let stride = if let Coding::Fill(_) = coding { width } else { row_len(panel_width) };
        let offset = u32::from(window.y) * stride + row_len(window.x);
        let end = offset + u32::from(window.height - 1) * stride + width;
        let run_end = if width == stride { end } else { offset + width };
        Self { coding, offset, run_end, end, width, stride }
    }

    /// All the bytes of the pass if they are a whole plane in memory, and otherwise none.
    #[inline(always)]
    pub fn whole_plane<'a, P: Panel, C: Color, A: Source<C>>(
        &mut self,
        picture: &'a mut A,
        mode: &impl Mode<P>,
        panel: P,
    ) -> Result<&'a [u8], Error> {
        match self.coding {
            Coding::Plane(second) if A::CONTIGUOUS && !Needs::of(mode, panel).windows => {
                self.offset = self.end;
                let format = picture.format();
                only_inks(format, picture.planes(0, u32::MAX)?[usize::from(second)])
            }
            _ => Ok(&[]),
        }
    }

    /// The next bytes to send. Long runs that need no conversion are the picture's own; the rest is gathered in
    /// `scratch`, to save transfers.
    #[inline(always)]
    pub fn next<'a, P: Panel, C: Color, A: Source<C>>(
        &mut self,
        picture: &'a mut A,
        scratch: &'a mut Option<Scratch>,
        mode: &impl Mode<P, Color = C>,
        panel: P,
    ) -> Result<Option<&'a [u8]>, Error> {
        let needs = Needs::of(mode, panel);
        let (format, coding) = (picture.format(), self.coding);
        let is_long = !needs.windows || self.width == self.stride || self.width as usize >= SCRATCH_LEN;
        // Eight pixels take as many bytes as one takes bits.
        let (stored_bits, sent_bits) = (format.bits_per_pixel(), coding.bits().unwrap_or(format.bits_per_pixel()));
        let (to_stored, to_sent) =
            (|len: usize| (len >> (sent_bits / 2)) * stored_bits, |len: usize| (len / stored_bits) << (sent_bits / 2));
        match coding {
            _ if self.offset >= self.end => Ok(None),
            Coding::Plane(_) if A::CONTIGUOUS && !needs.windows => Ok(None),
            Coding::Plane(second) if is_long && picture.has_long_runs() => {
                Ok(Some(self.take(picture, u32::MAX, needs)?[usize::from(second)]))
            }
            // A frame in memory fills the scratch in one go, so the scratch needs no clearing first.
            _ if A::CONTIGUOUS && !needs.windows => {
                let planes = picture.planes(self.offset, u32::MAX)?;
                let bytes = core::array::from_fn(|index| sent_byte(planes, index, format, coding, needs));
                self.offset += to_stored(SCRATCH_LEN) as u32;
                Ok(scratch.insert(Scratch(bytes)).0.get(..to_sent(planes[0].len().min(to_stored(SCRATCH_LEN)))))
            }
            Coding::Fill(byte) if needs.codings.fills() => {
                let len = (self.end - self.offset).min(SCRATCH_LEN as u32);
                self.offset += len;
                Ok(scratch.insert(Scratch([byte; SCRATCH_LEN])).0.get(..len as usize))
            }
            _ => {
                let (mut written, Scratch(bytes)) = (0, scratch.insert(Scratch([0; SCRATCH_LEN])));
                while let Some(rest @ [_, ..]) = bytes.get_mut(written..)
                    && self.offset < self.end
                {
                    let planes = self.take(picture, to_stored(rest.len()) as u32, needs)?;
                    for (index, byte) in rest.iter_mut().take(to_sent(planes[0].len())).enumerate() {
                        *byte = sent_byte(planes, index, format, coding, needs);
                    }
                    written += to_sent(planes[0].len());
                }
                Ok(bytes.get(..written))
            }
        }
    }

    /// Some of the current row, but at most `most` bytes.
    #[inline(always)]
    fn take<'a, C: Color>(
        &mut self,
        picture: &'a mut impl Source<C>,
        most: u32,
        needs: Needs,
    ) -> Result<[&'a [u8]; 2], Error> {
        if needs.windows && self.offset == self.run_end {
            self.run_end += self.stride;
            self.offset = self.run_end - self.width;
        }
        let wanted = most.min(self.run_end - self.offset);
        let format = picture.format();
        let [a, b] = picture.planes(self.offset, wanted)?;
        let len = a.len().min(b.len()).min(wanted.try_into().unwrap_or(usize::MAX));
        self.offset += len as u32;
        match (a.get(..len), b.get(..len)) {
            (Some(a @ [_, ..]), Some(b)) if matches!(self.coding, Coding::Table(..)) => Ok([a, b]),
            (Some(a @ [_, ..]), Some(b)) => Ok([only_inks(format, a)?, b]),
            _ => Err(Error::PictureSize),
        }
    }
}

/// The first column and the number of columns that a pixel instruction names on a pair of chips, and its coding.
#[inline(always)]
pub(crate) fn columns_and_coding(payload: &'static [u8], panel: impl Panel) -> (Option<(u16, u16)>, Coding) {
    let (columns, payload) = split_columns(payload, panel);
    (columns, Coding::new(payload, Codings::ALL))
}

#[inline(always)]
fn split_columns(payload: &'static [u8], panel: impl Panel) -> (Option<(u16, u16)>, &'static [u8]) {
    match payload {
        &[x_low, x_high, low, high, ref rest @ ..] if panel.profile().is_pair => {
            (Some((u16::from_le_bytes([x_low, x_high]), u16::from_le_bytes([low, high]))), rest)
        }
        _ => (None, payload),
    }
}

/// Refuses bytes that go to the chip as they are, if they hold a code that is no ink. A table makes those white.
#[inline(always)]
fn only_inks(format: Format, bytes: &[u8]) -> Result<&[u8], Error> {
    let Some(inks) = format.ink_codes() else { return Ok(bytes) };
    let are_inks = bytes.iter().all(|byte| (inks >> (byte >> 4)) & (inks >> (byte & 0xF)) & 1 == 1);
    if are_inks { Ok(bytes) } else { Err(Error::PictureColors) }
}

/// The byte at `index` of those that are sent for `planes`.
#[inline]
fn sent_byte(planes: [&[u8]; 2], index: usize, format: Format, coding: Coding, needs: Needs) -> u8 {
    let stored = |plane: bool, index: usize| planes[usize::from(plane)].get(index).copied().unwrap_or_default();
    match coding {
        Coding::Fill(byte) if needs.codings.fills() => byte,
        Coding::Inverted(second) if needs.codings.inverts() => !stored(second, index),
        Coding::Table(bits, codes) if needs.codings.has_tables() => {
            let (stored_bits, count) = (format.bits_per_pixel(), 8 >> (bits / 2));
            (index * count..(index + 1) * count).fold(0, |byte, pixel| {
                let (place, shift) = (pixel * stored_bits / 8, 8 - stored_bits - pixel * stored_bits % 8);
                let in_plane = |plane| stored(plane, place) >> shift & ((1 << stored_bits) - 1);
                let code = if stored_bits == 1 { in_plane(false) << 1 | in_plane(true) } else { in_plane(false) };
                // Codes past the table name no colour and are white, as code 1 is wherever there are such.
                byte << bits | codes.get(usize::from(code)).or(codes.get(1)).copied().unwrap_or_default()
            })
        }
        _ => stored(matches!(coding, Coding::Plane(true)), index),
    }
}
