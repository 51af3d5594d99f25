//! An update between `start` and `finish`.

use super::{Chip, Engine, Progress};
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
    pub(crate) fn new<P, S, W>(mode: M, picture: A, progress: Option<Progress>, engine: &mut Engine<P, S, W>) -> Self {
        engine.history.ticket = ticket::next();
        if progress.is_some() {
            engine.state.chip = Chip::Refreshing;
        }
        Self { mode, picture, ticket: engine.history.ticket, progress }
    }

    /// What is left of the update, if anything.
    #[allow(clippy::type_complexity)]
    pub(crate) fn take_up<P, S, W>(
        &mut self,
        engine: &mut Engine<P, S, W>,
    ) -> Result<Option<(&mut Progress, &M, &mut A)>, Error> {
        match &mut self.progress {
            _ if self.ticket != engine.history.ticket => Err(Error::Abandoned),
            None => Ok(None),
            Some(_) if engine.state.chip != Chip::Refreshing => Err(Error::Abandoned),
            Some(progress) => {
                engine.state.chip = Chip::Working;
                Ok(Some((progress, &self.mode, &mut self.picture)))
            }
        }
    }
}
