//! From a window of a picture to the bytes that follow a pixel command.

use inkgen_generated::program::{Coding, Codings, Instruction, decode, op};
use inkgen_generated::{Panel, Profile};

use crate::Error;
use crate::graphics::{Color, Format, Region};
use crate::mode::Mode;
use crate::picture::{CHUNK, Source};

/// Room for pixels that are converted or gathered. It is aligned so that it is set a word at a time.
#[repr(align(4))]
pub(crate) struct Scratch([u8; 2 * CHUNK]);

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
        mut payload: &'static [u8],
        window: Region,
        format: Format,
        mode: &impl Mode<P>,
        panel: P,
    ) -> Self {
        let (needs, profile) = (Needs::of(mode, panel), panel.profile());
        let mut window = if needs.windows { window } else { crate::picture::whole(&profile) };
        if let (true, &[x_low, x_high, low, high, ref rest @ ..]) = (profile.is_pair, payload) {
            (window.x, window.width) = (u16::from_le_bytes([x_low, x_high]), u16::from_le_bytes([low, high]));
            payload = rest;
        }
        Self::in_window(Coding::new(payload, needs.codings), window, format, profile.width)
    }

    /// A pass over the first `len` bytes.
    pub fn over(payload: &'static [u8], len: usize) -> Self {
        let end = len as u32;
        Self { coding: Coding::new(payload, Codings::ALL), offset: 0, run_end: end, end, width: end, stride: end }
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
                Ok(picture.planes(0, u32::MAX)?[usize::from(second)])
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
        self.next_for(Needs::of(mode, panel), picture, scratch)
    }

    #[inline(always)]
    fn next_for<'a, C: Color, A: Source<C>>(
        &mut self,
        needs: Needs,
        picture: &'a mut A,
        scratch: &'a mut Option<Scratch>,
    ) -> Result<Option<&'a [u8]>, Error> {
        let is_long = !needs.windows || self.width == self.stride || self.width as usize >= size_of::<Scratch>();
        if self.offset >= self.end {
            return Ok(None);
        }
        if A::CONTIGUOUS && !needs.windows && !needs.codings.has_tables() {
            let (second, kept, flipped) = match self.coding {
                Coding::Inverted(second) => (second, 0xFF, 0xFF),
                Coding::Fill(byte) => (false, 0, byte),
                _ => return Ok(None),
            };
            let plane = picture.planes(self.offset, u32::MAX)?[usize::from(second)];
            let bytes = &scratch
                .insert(Scratch(core::array::from_fn(|index| plane.get(index).map_or(0, |byte| byte & kept ^ flipped))))
                .0;
            self.offset += bytes.len() as u32;
            return Ok(bytes.get(..plane.len().min(bytes.len())));
        }
        let (mut written, scratch) = (0, &mut scratch.insert(Scratch([0; 2 * CHUNK])).0);
        match self.coding {
            Coding::Plane(_) if A::CONTIGUOUS && !needs.windows => return Ok(None),
            Coding::Plane(second) if is_long && !A::HAS_PREVIOUS => {
                return Ok(Some(self.take(picture, u32::MAX, needs)?[usize::from(second)]));
            }
            Coding::Fill(byte) if needs.codings.fills() => {
                scratch.fill(byte);
                written = (self.end - self.offset).min(scratch.len() as u32) as usize;
                self.offset += written as u32;
            }
            coding => {
                let format = picture.format();
                let bits_log2 =
                    if needs.codings.has_tables() { bits_log2(format, coding) } else { format.bits_per_pixel() / 2 };
                while let Some(rest @ [_, ..]) = scratch.get_mut(written..)
                    && self.offset < self.end
                {
                    let room = (rest.len() >> bits_log2) * format.bits_per_pixel();
                    let planes = self.take(picture, room as u32, needs)?;
                    match coding {
                        Coding::Table(bits, codes) if needs.codings.has_tables() => {
                            convert(planes, format, bits.into(), codes, rest);
                        }
                        Coding::Inverted(second) => copy(planes[usize::from(second)], 0xFF, rest),
                        _ => copy(planes[usize::from(matches!(coding, Coding::Plane(true)))], 0, rest),
                    }
                    written += (planes[0].len() / format.bits_per_pixel()) << bits_log2;
                }
            }
        }
        Ok(scratch.get(..written))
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
        let [a, b] = picture.planes(self.offset, wanted)?;
        let len = a.len().min(b.len()).min(wanted.try_into().unwrap_or(usize::MAX));
        self.offset += len as u32;
        match (a.get(..len), b.get(..len)) {
            (Some(a @ [_, ..]), Some(b)) => Ok([a, b]),
            _ => Err(Error::PictureSize),
        }
    }
}

/// Whether the window of a three-colour picture may hold that colour, on the glass or afterwards.
pub(super) fn may_have_accent<C: Color, A: Source<C>>(
    picture: &mut A,
    window: Region,
    panel: impl Panel,
) -> Result<bool, Error> {
    let (mut found, mut scratch) = (!A::HAS_PREVIOUS, None);
    let needs = Needs { windows: true, codings: Codings::PLANES };
    for previous in [true, false] {
        picture.show_previous(previous);
        let mut accent = Pass::in_window(Coding::Plane(true), window, picture.format(), panel.profile().width);
        while !found && let Some(bytes) = accent.next_for(needs, picture, &mut scratch)? {
            found = bytes.iter().any(|byte| *byte != 0);
        }
        picture.end_pass()?;
    }
    Ok(found)
}

/// Whether `code` reads each byte of a picture in the colours `C` once, in order, and before any refresh.
pub(super) fn reads_picture_once<C: Color>(mut code: &'static [u8], conditions: Option<u8>, panel: &Profile) -> bool {
    // Each chip takes its half of all the rows in turn.
    if panel.is_pair {
        return false;
    }
    let (mut planes_read, mut has_refreshed, mut is_skipping) = (0, false, false);
    while let Some((instruction, rest)) = decode(code) {
        code = rest;
        let Instruction { operation, low, high, payload: coding } = instruction;
        if let (op::GUARD, Some(conditions)) = (operation, conditions) {
            is_skipping = low & !conditions | high & conditions != 0;
        }
        has_refreshed |= !is_skipping && operation == op::IN_REFRESH;
        if is_skipping || operation != op::PIXELS {
            continue;
        }
        let plane = match Coding::new(coding, Codings::ALL) {
            Coding::Fill(_) => continue,
            Coding::Plane(second) | Coding::Inverted(second) => usize::from(second),
            Coding::Table(..) if C::FORMAT.planes() == 1 => 0,
            Coding::Table(..) => return false,
        };
        if plane != planes_read || has_refreshed {
            return false;
        }
        planes_read += 1;
    }
    planes_read == C::FORMAT.planes()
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
