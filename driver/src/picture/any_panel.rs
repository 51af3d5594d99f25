//! Frames for a panel that is chosen at run time.

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::Dimensions;
use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};
use inkgen_generated::{AnyPanel, Panel, inks};

use super::{Change, ColorOf, Inks};
use crate::graphics::{Accent, AnyFrame, BinaryColor, Color, Format, FrameError};

/// An [`AnyFrame`] fits any such panel. A typed frame is in black and white, and an update refuses it on other panels.
impl Inks for inks::Any {
    type Color = BinaryColor;
}

/// How the pictures of `panel` lie in memory, outside gray mode.
#[inline(always)]
pub(crate) fn format_of<P: Panel<Inks: Inks>>(panel: P) -> Format {
    panel.run_time_colors().map_or(ColorOf::<P>::FORMAT, Format::of)
}

/// Frames for an [`AnyPanel`]. One in gray comes from [`AnyFrame::new`] or [`AnyFrame::band`].
impl<'a> AnyFrame<&'a mut [u8]> {
    /// A white picture for `panel`, at the start of `memory`, which can so be sized for the largest panel.
    pub fn blank(panel: AnyPanel, memory: &'a mut [u8]) -> Result<Self, FrameError> {
        let (expected, actual) = (AnyFrame::len_for(panel), memory.len());
        let buffer = memory.get_mut(..expected).ok_or(FrameError::BufferLength { expected, actual })?;
        let mut frame = Self::for_panel(panel, buffer)?;
        let Ok(()) = frame.clear(Rgb888::WHITE);
        Ok(frame)
    }

    /// A band for `panel`, of as many rows as fit in `memory`, to give to [`Bands::any`](super::Bands::any).
    pub fn band_for(panel: AnyPanel, memory: &'a mut [u8]) -> Result<Self, FrameError> {
        let (format, actual) = (Format::of(panel.colors()), memory.len());
        let row = format.buffer_len(panel.width(), 1);
        let rows = actual.checked_div(row).unwrap_or(0).clamp(1, panel.height().into());
        let buffer = memory.get_mut(..rows * row).ok_or(FrameError::BandLength { row, actual })?;
        Ok(Self::band(format, buffer, panel.width(), panel.height())?.with_accent(Accent::of(panel.colors())))
    }

    /// Bytes that a frame for `panel` takes.
    pub const fn len_for(panel: AnyPanel) -> usize {
        Format::of(panel.colors()).buffer_len(panel.width(), panel.height())
    }
}

impl<B: AsRef<[u8]>> AnyFrame<B> {
    /// The picture for `panel` that is in `bytes`, whose length must be [`len_for`](AnyFrame::len_for) it.
    pub fn for_panel(panel: AnyPanel, bytes: B) -> Result<Self, FrameError> {
        let frame = Self::new(Format::of(panel.colors()), bytes, panel.width(), panel.height())?;
        Ok(frame.with_accent(Accent::of(panel.colors())))
    }

    /// As [`Change::between`], from `previous` to this frame.
    pub fn change_from<'a, A: AsRef<[u8]>>(&'a self, previous: &'a AnyFrame<A>) -> Change<&'a AnyFrame<A>, &'a Self> {
        // Frames that cannot be compared do not both fit the panel, so the update refuses them.
        let area = self.changed_area(previous).unwrap_or(Some(self.bounding_box()));
        Change::new(previous, self, area.unwrap_or_default()).around_all_differences()
    }
}
