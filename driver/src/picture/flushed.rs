//! The frame of a buffered display, as a picture.

use inkgen_generated::Profile;

use super::rows::Rows;
use super::{Picture, Source, widen};
use crate::Error;
use crate::graphics::{Changes, Color, Format, Region};

/// A frame, and what has changed in it since it was last sent.
pub(crate) struct Flushed<'a, F>(pub &'a F, pub Changes);

impl<C: Color, F: Rows<C>> Picture<C> for Flushed<'_, F> {}

impl<C: Color, F: Rows<C>> Source<C> for Flushed<'_, F> {
    const CONTIGUOUS: bool = true;
    const FOLLOWS_GLASS: bool = true;

    #[inline]
    fn format(&self) -> Format {
        self.0.format()
    }

    fn prepare(&mut self, panel: &Profile) -> Result<Option<Region>, Error> {
        if self.0.panel_size() != (panel.width, panel.height) || self.0.rows() != (0..panel.height) {
            return Err(Error::PictureSize);
        }
        let changed = self.1.region(panel.width, panel.height, self.0.format().bits_per_pixel() as u32);
        Ok(changed.map(|region| widen(region, panel)))
    }

    #[inline]
    fn planes(&mut self, offset: u32, _: u32) -> Result<[&[u8]; 2], Error> {
        Ok(self.0.planes_from(offset))
    }

    fn may_have_lost_other_inks(&self) -> bool {
        self.1.has_lost_other_inks
    }
}
