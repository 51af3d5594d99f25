//! An update between `start` and `finish`.

use inkgen_generated::program::{instructions, op};

use super::{Chip, Engine, Memo, Progress};
use crate::picture::Sent;
use crate::{Error, ticket};

/// An update whose refresh has started. It holds the picture, which some chips must be sent again afterwards.
#[derive(Debug)]
#[must_use = "high voltage may stay on until this is passed to `finish`"]
pub struct Pending<M, A> {
    mode: M,
    picture: A,
    ticket: u16,
    /// `None` if nothing is left to do.
    progress: Option<Progress>,
}

impl<M, A> Pending<M, A> {
    /// Lets go of the picture, so that firmware can draw the next one in its memory while the glass refreshes.
    ///
    /// # Errors
    /// It gives itself back if pixels follow the refresh, as in a partial update on many panels.
    #[allow(clippy::result_large_err)]
    pub fn without_picture(self) -> Result<Pending<M, Sent>, Self> {
        let sends_pixels = |progress: Progress| instructions(progress.code).any(|next| next.operation == op::PIXELS);
        if self.progress.is_some_and(sends_pixels) {
            return Err(self);
        }
        Ok(Pending { mode: self.mode, picture: Sent::new(), ticket: self.ticket, progress: self.progress })
    }

    pub(crate) fn new<P, S, W>(mode: M, picture: A, progress: Option<Progress>, engine: &mut Engine<P, S, W>) -> Self {
        let ticket = ticket::next();
        engine.history.memo = Memo::Started(ticket);
        Self { mode, picture, ticket, progress }
    }

    /// Whether the chip will have the picture in RAM, ready for a partial update.
    pub(crate) fn leaves_picture_in_ram(&self) -> bool {
        self.progress.is_none_or(|progress| progress.after.is_in_ram)
    }

    /// What is left of the update, if anything.
    #[allow(clippy::type_complexity)]
    pub(crate) fn remainder<P, S, W>(
        &mut self,
        engine: &Engine<P, S, W>,
    ) -> Result<Option<(&mut Progress, &M, &mut A)>, Error> {
        match &mut self.progress {
            _ if engine.history.memo != Memo::Started(self.ticket) => Err(Error::Abandoned),
            None => Ok(None),
            Some(_) if engine.state.chip != Chip::Refreshing => Err(Error::Abandoned),
            Some(progress) => Ok(Some((progress, &self.mode, &mut self.picture))),
        }
    }
}
