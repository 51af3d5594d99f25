//! Answers a program's requests for the pixels of a picture.

use core::marker::PhantomData;

use inkgen_generated::Profile;
use inkgen_generated::program::{Coding, Cursor, Instruction};

use super::pixels::Pixels;
use super::{Scratch, Transfer};
use crate::Error;
use crate::graphics::{Color, Region};
use crate::picture::{Source, whole};

/// A picture, and the pass over it that is under way.
pub(super) struct Feed<'a, C, A> {
    pub picture: &'a mut A,
    /// The part that a partial update sends.
    pub window: Region,
    pass: Pass,
    color: PhantomData<C>,
}

enum Pass {
    None,
    /// The first plane or the second, straight from the caller's memory.
    WholePlane(bool),
    Pixels(Pixels),
}

/// Where methods take `is_plain`, that says that every pass is a whole plane. It is a constant for most firmware, which
/// then links nothing else.
impl<'a, C: Color, A: Source<C>> Feed<'a, C, A> {
    #[inline(always)]
    pub fn new(picture: &'a mut A, window: Region) -> Self {
        Self { picture, window, pass: Pass::None, color: PhantomData }
    }

    #[inline(always)]
    pub fn begin_pass(&mut self, mut coding: &'static [u8], is_windowed: bool, panel: &Profile, is_plain: bool) {
        let mut window = if is_windowed { self.window } else { whole(panel) };
        if let (true, &[x_low, x_high, low, high, ref rest @ ..]) = (panel.is_pair, coding) {
            (window.x, window.width) = (u16::from_le_bytes([x_low, x_high]), u16::from_le_bytes([low, high]));
            coding = rest;
        }
        self.pass = match Coding::new(coding) {
            coding if !is_plain => Pass::Pixels(Pixels::new(self.picture.format(), coding, window, panel.width)),
            coding => Pass::WholePlane(matches!(coding, Coding::Plane(true))),
        };
    }

    /// The next part of the pass. `opcode` goes before the first.
    #[inline(always)]
    pub fn transfer<'b>(
        &'b mut self,
        opcode: Option<u8>,
        scratch: &'b mut Scratch,
        is_plain: bool,
    ) -> Result<Transfer<'b>, Error> {
        if is_plain {
            let Pass::WholePlane(second) = self.pass else { return Ok(Transfer::Done) };
            self.pass = Pass::None;
            return Ok(Transfer::Send { opcode, data: self.picture.planes(0, u32::MAX)?[usize::from(second)] });
        }
        if matches!(&self.pass, Pass::Pixels(pixels) if pixels.is_done()) {
            self.pass = Pass::None;
            self.picture.end_pass()?;
        }
        Ok(match &mut self.pass {
            Pass::Pixels(_) if opcode.is_some() => Transfer::Send { opcode, data: &[] },
            Pass::Pixels(pixels) if pixels.reads_picture() && self.picture.needs_input() => Transfer::NeedsInput,
            Pass::Pixels(pixels) => Transfer::Send { opcode, data: pixels.next(self.picture, scratch)? },
            _ => Transfer::Done,
        })
    }
}

/// Whether `code` reads each byte of a picture in the colours `C` once, in order, and before any refresh.
pub(super) fn reads_picture_once<C: Color>(code: &'static [u8], conditions: Option<u8>, panel: &Profile) -> bool {
    // Each chip takes its half of all the rows in turn.
    if panel.is_pair {
        return false;
    }
    let (mut cursor, mut planes_read) = (Cursor::new(code), 0);
    let mut has_refreshed = false;
    while let Some(instruction) = cursor.next(conditions) {
        has_refreshed |= matches!(instruction, Instruction::RefreshBegins { .. });
        let Instruction::Pixels(_, coding) = instruction else { continue };
        let plane = match Coding::new(coding) {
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
