//! A picture that arrives a little at a time.

use inkgen_generated::Profile;

use super::{Picture, Source, whole};
use crate::Error;
use crate::graphics::{Color, Format, Region};

/// Whether the pixels of a picture can be read now.
#[derive(PartialEq, Eq)]
pub enum Availability {
    Readable,
    ToCome,
    Sent,
}

/// Stands for a picture whose pixels are still to come.
pub(crate) struct ToCome(pub Format);

impl<C: Color> Source<C> for ToCome {
    const PIXELS: Availability = Availability::ToCome;

    fn format(&self) -> Format {
        self.0
    }

    fn prepare(&mut self, panel: &Profile) -> Result<Option<Region>, Error> {
        Ok(Some(whole(panel)))
    }

    fn planes(&mut self, _: u32, _: u32) -> Result<[&[u8]; 2], Error> {
        Err(Error::TwoPasses)
    }
}

/// Stands for the picture of a [`Pending`](crate::Pending) update that needs it no more.
#[derive(Debug)]
pub struct Sent(());

impl Sent {
    pub(crate) const fn new() -> Self {
        Self(())
    }
}

impl<C: Color> Picture<C> for Sent {}

impl<C: Color> Source<C> for Sent {
    const PIXELS: Availability = Availability::Sent;

    fn prepare(&mut self, _: &Profile) -> Result<Option<Region>, Error> {
        Err(Error::TwoPasses)
    }

    fn planes(&mut self, _: u32, _: u32) -> Result<[&[u8]; 2], Error> {
        Err(Error::TwoPasses)
    }
}

/// The bytes of both planes that have just arrived.
pub(crate) struct Piece<'a>(pub Format, pub [&'a [u8]; 2]);

impl<C: Color> Source<C> for Piece<'_> {
    fn format(&self) -> Format {
        self.0
    }

    fn prepare(&mut self, _: &Profile) -> Result<Option<Region>, Error> {
        Err(Error::PictureSize)
    }

    fn planes(&mut self, offset: u32, _: u32) -> Result<[&[u8]; 2], Error> {
        Ok(self.1.map(|plane| plane.get(offset as usize..).unwrap_or_default()))
    }
}
