//! Answers a program's requests for the pixels of a picture.

use core::marker::PhantomData;

use inkgen_generated::program::{Awaited, Coding, Cursor, Instruction};
use inkgen_generated::{Panel, Profile};

use super::pixels::Pixels;
use super::{Request, SCRATCH, Scratch, Stop, Turn};
use crate::Error;
use crate::graphics::{Color, Region};
use crate::picture::{Source, whole};

/// A picture for the panel `P`, and the pass over it that is under way.
pub(super) struct Feed<'a, P, C, A> {
    pub panel: P,
    pub picture: &'a mut A,
    /// The part that a partial update sends.
    pub window: Region,
    pass: Option<Pixels>,
    color: PhantomData<C>,
}

/// What the passes of an operation can be. It is a constant for most firmware, which then links no code for others.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Passes {
    /// Each is a plane, straight from the caller's memory.
    WholePlanes,
    WithoutTables,
    Any,
}

impl<'a, P: Panel, C: Color, A: Source<C>> Feed<'a, P, C, A> {
    pub fn new(panel: P, picture: &'a mut A, window: Region) -> Self {
        Self { panel, picture, window, pass: None, color: PhantomData }
    }

    /// As [`Operation::serve`](super::Operation::serve), for pixels.
    #[inline(always)]
    pub fn serve<'b>(
        &'b mut self,
        request: Request,
        is_windowed: bool,
        scratch: &'b mut Scratch,
        passes: Passes,
    ) -> Result<Option<Turn<'b>>, Error> {
        let Instruction::Pixels(opcode, coding) = request.instruction else { return Ok(None) };
        match (request.served, passes) {
            (0, Passes::WholePlanes) => {
                let second = matches!(Coding::new(coding), Coding::Plane(true));
                let data = self.picture.planes(0, u32::MAX)?[usize::from(second)];
                Ok(Some(Turn::Send { opcode: Some(opcode), data }))
            }
            (_, Passes::WholePlanes) => Ok(None),
            (0, _) => {
                self.begin_pass(coding, is_windowed);
                Ok(Some(Turn::Send { opcode: Some(opcode), data: &[] }))
            }
            _ => self.go_on(scratch, passes == Passes::Any),
        }
    }

    #[inline(always)]
    fn begin_pass(&mut self, mut coding: &'static [u8], is_windowed: bool) {
        let panel = self.panel.profile();
        let mut window = if is_windowed { self.window } else { whole(&panel) };
        if let (true, &[x_low, x_high, low, high, ref rest @ ..]) = (panel.is_pair, coding) {
            (window.x, window.width) = (u16::from_le_bytes([x_low, x_high]), u16::from_le_bytes([low, high]));
            coding = rest;
        }
        self.pass = Some(Pixels::new(self.picture.format(), Coding::new(coding), window, panel.width));
    }

    fn go_on<'b>(&'b mut self, scratch: &'b mut Scratch, has_tables: bool) -> Result<Option<Turn<'b>>, Error> {
        let Some(pixels) = self.pass.as_mut().filter(|pixels| !pixels.is_done()) else {
            return self.picture.end_pass().map(|()| None);
        };
        if pixels.reads_picture() && self.picture.needs_input() {
            return Ok(Some(Turn::Stop(Stop::ForInput)));
        }
        Ok(Some(Turn::Send { opcode: None, data: pixels.next(self.picture, scratch, has_tables)? }))
    }

    /// Whether the window of a three-colour picture may hold that colour, on the glass or afterwards.
    pub fn may_have_accent(&mut self) -> Result<bool, Error> {
        let (mut found, mut scratch, width) = (!A::HAS_PREVIOUS, SCRATCH, self.panel.profile().width);
        for previous in [true, false] {
            self.picture.show_previous(previous);
            let mut accent = Pixels::new(self.picture.format(), Coding::Plane(true), self.window, width);
            while !found && !accent.is_done() {
                found = accent.next(self.picture, &mut scratch, false)?.iter().any(|byte| *byte != 0);
            }
            self.picture.end_pass()?;
        }
        Ok(found)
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
        has_refreshed |= matches!(instruction, Instruction::Wait { awaited: Awaited::RefreshBegins, .. });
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
