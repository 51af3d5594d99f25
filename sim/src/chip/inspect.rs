//! Where pixels go in RAM and on the glass, which neither the registers nor the picture show.

use std::ops::Range;

use super::{Axis, Chip, Ram};
use crate::FindingKind;

/// The part of RAM that a pixel command fills, in pixels, and the order in which it does.
#[derive(Clone, PartialEq, Eq)]
pub struct Sweep {
    /// Its columns.
    pub columns: Range<usize>,
    /// Its rows.
    pub rows: Range<usize>,
    /// Whether X falls.
    pub leftwards: bool,
    /// Whether Y falls.
    pub upwards: bool,
    /// Whether Y moves first.
    pub by_columns: bool,
}

impl Chip {
    /// The RAM that the pixel command `opcode` writes.
    pub fn ram(&self, opcode: u8) -> &Ram {
        self.family.ram(opcode)
    }

    /// Where the last pixel command writes.
    pub fn sweep(&self) -> Sweep {
        self.family.sweep(&self.core)
    }

    /// Where the last refresh put the columns and the rows of RAM.
    pub fn landing(&self) -> Option<(Axis, Axis)> {
        self.core.glass.landing
    }

    /// Reports a whole picture for the glass that went into rows of another length.
    pub(super) fn check_row_length(&mut self, opcode: u8, bytes_sent: usize) {
        let (size, sweep) = (self.core.glass.image.size(), self.sweep());
        let stride = usize::from(size.stride());
        let picture_bytes = stride / 8 * self.core.pixel_bits(opcode) * usize::from(size.height);
        self.core.has_whole_picture = bytes_sent == picture_bytes;
        if self.core.has_whole_picture && !sweep.by_columns && sweep.columns.len() != stride {
            let why = format!(
                "sends rows of {stride} pixels into rows of {}, which scrambles the picture; set the resolution or \
                 the window",
                sweep.columns.len()
            );
            self.core.report_command(FindingKind::Geometry, opcode, &why);
        }
    }
}
