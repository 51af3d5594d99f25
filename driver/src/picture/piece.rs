//! A picture that arrives a little at a time.

use inkgen_generated::Profile;

use super::{Source, whole};
use crate::Error;
use crate::graphics::{Color, Region};

/// Stands for a picture whose pixels are still to come.
pub(crate) struct ToCome;

impl<C: Color> Source<C> for ToCome {
    const IS_AT_HAND: bool = false;

    fn prepare(&mut self, panel: &Profile) -> Result<Option<Region>, Error> {
        Ok(Some(whole(panel)))
    }

    fn planes(&mut self, _: u32, _: u32) -> Result<[&[u8]; 2], Error> {
        Err(Error::TwoPasses)
    }
}

/// The bytes of one plane that have just arrived.
pub(crate) struct Piece<'a>(pub &'a [u8]);

impl<C: Color> Source<C> for Piece<'_> {
    fn prepare(&mut self, _: &Profile) -> Result<Option<Region>, Error> {
        Err(Error::PictureSize)
    }

    fn planes(&mut self, offset: u32, _: u32) -> Result<[&[u8]; 2], Error> {
        Ok([self.0.get(offset as usize..).unwrap_or_default(); 2])
    }
}
