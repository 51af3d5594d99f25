//! Telling the chip what is on the glass.

use inkgen_generated::{Offers, Panel, sequence::Restore};

use super::feed::{Feed, Passes};
use super::{Chip, Engine, Goal, Kept, Operation, Request, Scratch, Task, Turn, Wiring};
use crate::picture::{ColorOf, Inks, Source, check_format, whole};
use crate::{Error, settings::Choices};

/// Writes the picture that is on the glass into RAM.
pub(crate) struct Resume<'a, P: Panel<Inks: Inks>, A> {
    feed: Feed<'a, P, ColorOf<P>, A>,
    /// `None` once it has begun.
    code: Option<&'static [u8]>,
}

impl<'a, P: Panel<Inks: Inks> + Offers<Restore>, A: Source<ColorOf<P>>> Resume<'a, P, A> {
    pub fn new(on_glass: &'a mut A, engine: &Engine<P, impl Choices, impl Wiring>) -> Result<Self, Error> {
        let (panel, code) = (engine.panel, engine.runnable(Offers::<Restore>::program(engine.panel))?);
        check_format(on_glass, panel)?;
        on_glass.prepare(&panel.profile())?;
        Ok(Self { feed: Feed::new(panel, on_glass, whole(&panel.profile())), code: Some(code) })
    }
}

impl<P: Panel<Inks: Inks>, A: Source<ColorOf<P>>> Operation<P> for Resume<'_, P, A> {
    fn next_task<S: Choices, W: Wiring>(&mut self, engine: &mut Engine<P, S, W>) -> Option<Task> {
        self.code?;
        let task = engine.towards(Goal::SetUp).or_else(|| {
            let (code, now) = (self.code.take()?, engine.state);
            Some(Task { code, during: now.disturbed(Chip::Working), after: now.with_picture(Kept::OnGlassAndInRam) })
        })?;
        // Firmware has said that the glass is not, or may not be, as the driver thought.
        Some(Task { during: task.during.with_picture(Kept::Nowhere), ..task })
    }

    fn serve<'a>(&'a mut self, request: Request, scratch: &'a mut Scratch) -> Result<Option<Turn<'a>>, Error> {
        self.feed.serve(request, false, scratch, Passes::Any)
    }
}
