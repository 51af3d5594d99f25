//! A picture that arrives once: which updates can take it, and where each band goes.

use core::ops::Range;

use inkgen_generated::Panel;
use inkgen_generated::program::Program;

use super::{Engine, Wiring};
use crate::Error;
use crate::graphics::{Format, Region};
use crate::mode::Mode;
use crate::settings::Choices;

/// The most bytes in a row of one plane that `update_from` can gather for a window. It is enough for 1,408 pixels.
pub(crate) const PIECE_LEN: usize = 176;

/// The most bytes in a row that is kept, over all planes. It is enough for 800 pixels in three colours.
const KEPT_ROW_LEN: usize = 200;

/// The form in which a picture arrives.
#[derive(Clone, Copy)]
pub(crate) enum Arrival {
    /// Rows from the top, each with all its planes.
    Bands,
    /// The bytes of a frame, one plane after the other.
    Bytes,
}

impl Arrival {
    /// Whether `program` asks for pixels in the very order in which they arrive.
    #[inline]
    pub fn is_in_order_for(self, program: Program) -> bool {
        match self {
            Self::Bands => program.has_one_pass(),
            Self::Bytes => program.reads_planes_in_order(),
        }
    }
}

impl<P: Panel, S: Choices, W: Wiring> Engine<P, S, W> {
    /// Refuses a mode that cannot take a picture which arrives once, whether or not the update stays partial.
    pub fn check_arrival(&self, mode: &impl Mode<P>, arrival: Arrival) -> Result<(), Error> {
        let (profile, format) = (self.panel.profile(), mode.format(self.panel));
        let rows_fit = |program: Program| {
            let can_keep_row = profile.min_window.1 <= 1 || format.buffer_len(profile.width, 1) <= KEPT_ROW_LEN;
            let needs_planes_together = format.planes() > 1 && program.codings().has_tables();
            let can_gather_row = format.row_len(profile.width) <= PIECE_LEN && !needs_planes_together;
            can_keep_row && (matches!(arrival, Arrival::Bands) || can_gather_row)
        };
        for program in [mode.program(self.panel), mode.whole_program(self.panel)] {
            self.runnable(program)?;
            if !(arrival.is_in_order_for(program) || program.takes_bands_by_window() && rows_fit(program)) {
                return Err(Error::TwoPasses);
            }
        }
        Ok(())
    }
}

/// Some whole rows of a picture. A single plane is given twice.
#[derive(Clone)]
pub(crate) struct Band<'a> {
    pub rows: Range<u16>,
    pub planes: [&'a [u8]; 2],
}

/// The last row that has arrived. Some chips take no window of one row, so a band of one is sent together with it.
pub(crate) struct KeptRow([u8; KEPT_ROW_LEN]);

impl KeptRow {
    pub const EMPTY: Self = Self([0; KEPT_ROW_LEN]);

    /// The window in which to write `band`, and the planes of the row before it if that begins with this one. `None`
    /// if the band must wait for the next.
    pub fn window_for(&self, band: &Band<'_>, format: Format, panel: impl Panel) -> Option<(Region, [&[u8]; 2])> {
        let (Range { start, end }, profile) = (band.rows.clone(), panel.profile());
        let needs_two_rows = profile.min_window.1 > 1;
        // A first band of one row has not been sent.
        let top = if needs_two_rows && (end - start == 1 || start == 1) { start.checked_sub(1)? } else { start };
        let len = if top < start { format.row_len(profile.width) } else { 0 };
        let plane = |index: usize| self.0.get(index * len..(index + 1) * len).unwrap_or_default();
        Some((Region { x: 0, y: top, width: profile.width, height: end - top }, [plane(0), plane(format.planes() - 1)]))
    }

    pub fn keep_last_row_of(&mut self, band: &Band<'_>, format: Format, panel: impl Panel) {
        let len = format.row_len(panel.profile().width);
        let last_row = |plane: usize| band.planes[plane].iter().skip(band.planes[plane].len().saturating_sub(len));
        self.0.iter_mut().zip(last_row(0).chain(last_row(1))).for_each(|(kept, byte)| *kept = *byte);
    }
}
