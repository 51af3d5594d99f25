//! Telling the chip what is on the glass.

use inkgen_generated::program::Program;
use inkgen_generated::{Offers, Panel, sequence};

use super::feed::{Feed, Passes};
use super::{Chip, Engine, Goal, Kept, Need, Operation, Scratch, Task, Turn, Wiring};
use crate::Error;
use crate::graphics::Color;
use crate::picture::{Source, check_format, whole};
use crate::settings::Choices;

/// Writes the picture that is on the glass into RAM.
pub(crate) struct Resume<'a, C, A> {
    feed: Feed<'a, C, A>,
    /// `None` once it has begun.
    program: Option<Program>,
}

impl<'a, C: Color, A: Source<C>> Resume<'a, C, A> {
    #[inline(always)]
    pub fn new<P: Panel + Offers<sequence::Restore>>(
        on_glass: &'a mut A,
        panel: P,
        wiring: Wiring,
    ) -> Result<Self, Error> {
        let program = Offers::<sequence::Restore>::program(panel);
        wiring.check(program)?;
        check_format(on_glass, panel)?;
        on_glass.prepare(&panel.profile())?;
        Ok(Self { feed: Feed::new(on_glass, whole(&panel.profile())), program: Some(program) })
    }
}

impl<P: Panel, S: Choices, C: Color, A: Source<C>> Operation<P, S> for Resume<'_, C, A> {
    fn next_task(&mut self, engine: &mut Engine<P, S>, wiring: Wiring) -> Option<Task> {
        self.program?;
        let task = engine.towards(Goal::SetUp, wiring).or_else(|| {
            let (code, now) = (self.program.take()?.code(S::ADJUSTABLE), engine.state);
            Some(Task { code, during: now.disturbed(Chip::Working), after: now.with_picture(Kept::OnGlassAndInRam) })
        })?;
        // Firmware has said that the glass is not, or may not be, as the driver thought.
        Some(Task { during: task.during.with_picture(Kept::Nowhere), ..task })
    }

    fn serve<'b>(&'b mut self, need: Option<Need>, scratch: &'b mut Scratch, panel: P) -> Result<Turn<'b>, Error> {
        self.feed.serve(need, false, scratch, panel, Passes::Any)
    }
}
