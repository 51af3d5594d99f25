//! An update between `start` and `finish`.

use inkgen_generated::Panel;

use super::update::Plan;
use super::{Chip, Engine, Stepper, Stop, Update};
use crate::mode::Mode;
use crate::picture::Source;
use crate::{Error, ticket};

/// An update whose refresh has started. It holds the picture, which some chips must be sent again afterwards.
#[derive(Debug)]
#[must_use = "high voltage may stay on until this is passed to `finish`"]
pub struct Pending<M, A> {
    mode: M,
    picture: A,
    ticket: u16,
    /// `None` if nothing is left to do.
    progress: Option<(Stepper, Plan)>,
}

impl<M, A> Pending<M, A> {
    pub(crate) fn new<P, S, W>(
        mode: M,
        picture: A,
        (stop, stepper, plan): (Stop, Stepper, Plan),
        engine: &mut Engine<P, S, W>,
    ) -> Self {
        let ticket = ticket::next();
        engine.history.ticket = ticket;
        if stop == Stop::InRefresh {
            engine.state.chip = Chip::Refreshing;
        }
        Self { mode, picture, ticket, progress: (stop == Stop::InRefresh).then_some((stepper, plan)) }
    }

    /// What is left of the update, if anything.
    #[allow(clippy::type_complexity)]
    pub(crate) fn proceed<P: Panel, S, W>(
        &mut self,
        engine: &mut Engine<P, S, W>,
    ) -> Result<Option<(&mut Stepper, Update<'_, P, M, A>)>, Error>
    where
        M: Mode<P>,
        A: Source<M::Color>,
    {
        match &mut self.progress {
            _ if self.ticket != engine.history.ticket => Err(Error::Abandoned),
            None => Ok(None),
            Some(_) if engine.state.chip != Chip::Refreshing => Err(Error::Abandoned),
            Some((stepper, plan)) => {
                engine.state.chip = Chip::Working;
                Ok(Some((stepper, Update::from_plan(engine.panel, &self.mode, &mut self.picture, *plan))))
            }
        }
    }
}
