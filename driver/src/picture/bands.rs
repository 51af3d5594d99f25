//! A picture that is drawn a few rows at a time.

use core::convert::Infallible;
use core::marker::PhantomData;
use core::num::NonZeroU32;
use core::ops::Range;

use inkgen_generated::Profile;

use super::rows::Band;
use super::{Picture, Source, whole_if};
use crate::graphics::{AnyFrame, Color, Format, Frame, Region, Rotation};
use crate::{Error, digest};

/// A picture that a closure draws band by band, into a buffer as small as one row.
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
/// use inkgen_driver::{Display, graphics::Frame, mode::Full, panels::Gdey075t7, picture::Bands};
/// # let sim = inkgen_sim::Simulator::builtin("gdey075t7")?;
/// # let transport = inkgen_driver::transport::FourWire::new(sim.spi(), sim.dc());
/// # let mut display = Display::new(Gdey075t7, transport, sim.reset(), sim.busy(), sim.delay());
///
/// let disc = Circle::new(Point::new(300, 140), 200).into_styled(PrimitiveStyle::with_fill(BinaryColor::On));
/// let mut rows = [0; 8 * Gdey075t7::ROW_LEN];
/// display.update(Full, Bands::new(Frame::band_for(Gdey075t7, &mut rows)?, |band| disc.draw(band)))?;
/// # assert_eq!(sim.glass().pixel(400, 240), inkgen_sim::Color::Black);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Bands<C, B, F, E = Infallible, T = Frame<C, B>> {
    band: T,
    draw: F,
    is_drawn: bool,
    error: Option<E>,
    /// What this pass over the picture has drawn so far, and what the one before drew.
    pass: Option<Drawn>,
    last_pass: Option<Drawn>,
    frame: PhantomData<Frame<C, B>>,
}

#[derive(Clone, Copy)]
struct Drawn {
    /// The tops of the first and the last band.
    tops: (u16, u16),
    digest: NonZeroU32,
}

impl<C: Color, B, F: FnMut(&mut Frame<C, B>) -> Result<(), Infallible>> Bands<C, B, F> {
    /// `draw` gets `band`, white and at a new place, whenever its rows are needed. It must draw the same whole picture
    /// each time: the band keeps its own part, and many panels need each band more than once. A picture that differs the
    /// second time gives [`Error::TwoPasses`].
    pub fn new(band: Frame<C, B>, draw: F) -> Self {
        Self::try_new(band, draw)
    }
}

impl<C: Color, B, F: FnMut(&mut Frame<C, B>) -> Result<(), E>, E> Bands<C, B, F, E> {
    /// As [`new`](Bands::new), for a closure that can fail, as when it reads a card.
    ///
    /// A failure ends the update with [`Error::Picture`], and the glass is never refreshed with half a picture. Pass
    /// `&mut bands` to the update to be able to [take the cause](Self::take_error).
    pub fn try_new(band: Frame<C, B>, draw: F) -> Self {
        Self::of(band, draw)
    }
}

impl<C: Color, B, F: FnMut(&mut AnyFrame<B>) -> Result<(), E>, E> Bands<C, B, F, E, AnyFrame<B>> {
    /// As [`try_new`](Bands::try_new), for a panel that is chosen at run time.
    pub fn any(band: AnyFrame<B>, draw: F) -> Self {
        Self::of(band, draw)
    }
}

impl<C, B, F, E, T> Bands<C, B, F, E, T> {
    #[inline(always)]
    fn of(band: T, draw: F) -> Self {
        Self { band, draw, is_drawn: false, error: None, pass: None, last_pass: None, frame: PhantomData }
    }

    /// The error that the closure last returned.
    pub fn take_error(&mut self) -> Option<E> {
        self.error.take()
    }
}

impl<C: Color, B, F: FnMut(&mut T) -> Result<(), E>, E, T: Band<C>> Bands<C, B, F, E, T> {
    fn draw_from(&mut self, top: u16) -> Result<(), Error> {
        // Each band starts in the same rotation, even if the closure turns it.
        let rotation = self.band.rotation();
        self.band.place(top, rotation);
        self.band.whiten();
        self.error = (self.draw)(&mut self.band).err();
        self.band.place(top, rotation);
        self.is_drawn = self.error.is_none();

        let bytes = (0..self.band.format().planes()).filter_map(|plane| self.band.plane(plane));
        let (first, so_far) = self.pass.map_or((top, digest::EMPTY), |pass| (pass.tops.0, pass.digest.get()));
        let digest = bytes.fold(so_far, |digest, plane| digest::extend(digest, plane.iter().copied()));
        self.pass = Some(Drawn { tops: (first, top), digest: NonZeroU32::new(digest).unwrap_or(NonZeroU32::MAX) });
        if self.is_drawn { Ok(()) } else { Err(Error::Picture) }
    }
}

impl<C: Color, B, F, E, T> Picture<C> for Bands<C, B, F, E, T> where Self: Source<C> {}

impl<C: Color, B, F: FnMut(&mut T) -> Result<(), E>, E, T: Band<C>> Source<C> for Bands<C, B, F, E, T> {
    #[inline(always)]
    fn format(&self) -> Format {
        self.band.format()
    }

    fn prepare(&mut self, panel: &Profile) -> Result<Option<Region>, Error> {
        (self.is_drawn, self.pass, self.last_pass) = (false, None, None);
        whole_if(self.band.panel_size() == (panel.width, panel.height), panel)
    }

    fn planes(&mut self, offset: u32, _: u32) -> Result<[&[u8]; 2], Error> {
        let row_len = self.band.format().row_len(self.band.panel_size().0) as u32;
        let start_of = |row: u16| u32::from(row) * row_len;
        let (Range { start, end }, height) = (self.band.rows(), self.band.panel_size().1);
        if !(self.is_drawn && (start_of(start)..start_of(end)).contains(&offset)) {
            // A pass goes downwards, so this is short. Small cores have no instruction to divide.
            let mut row = if offset < start_of(start) { 0 } else { start };
            while row < height && start_of(row + 1) <= offset {
                row += 1;
            }
            self.draw_from(row)?;
        }
        Ok(self.band.planes_from(offset - start_of(self.band.rows().start)))
    }

    fn end_pass(&mut self) -> Result<(), Error> {
        let Some(pass) = self.pass.take() else { return Ok(()) };
        match self.last_pass.replace(pass) {
            Some(last) if last.tops == pass.tops && last.digest != pass.digest => Err(Error::TwoPasses),
            _ => Ok(()),
        }
    }

    fn rotation(&self) -> Rotation {
        self.band.rotation()
    }
}

impl<C: Color, B, F, E, T> Picture<C> for &mut Bands<C, B, F, E, T> where Self: Source<C> {}

impl<C: Color, B, F, E, T> Source<C> for &mut Bands<C, B, F, E, T>
where
    Bands<C, B, F, E, T>: Source<C>,
{
    #[inline(always)]
    fn format(&self) -> Format {
        (**self).format()
    }

    fn prepare(&mut self, panel: &Profile) -> Result<Option<Region>, Error> {
        (**self).prepare(panel)
    }

    fn planes(&mut self, offset: u32, wanted: u32) -> Result<[&[u8]; 2], Error> {
        (**self).planes(offset, wanted)
    }

    fn end_pass(&mut self) -> Result<(), Error> {
        (**self).end_pass()
    }

    fn rotation(&self) -> Rotation {
        (**self).rotation()
    }
}
