//! Runs an operation's tasks one step at a time, and after a failure the remedies.
//!
//! The programs run in [`Stepper::next_action`], which is the same for every operation and so is linked once. Whatever
//! only the operation knows comes from [`Stepper::next_turn`].

use inkgen_generated::Panel;
use inkgen_generated::program::{Instruction, Variables};

use super::{Action, Engine, Operation, Outcome, Request, Scratch, Stop, Turn, Wiring};
use super::{interpreter::Interpreter, recovery::Recovery};
use crate::{Error, graphics::Region, settings::Choices};

/// How far an operation has got.
#[derive(Debug, Default)]
pub(crate) struct Stepper {
    interpreter: Interpreter,
    /// What went wrong in the current task.
    failure: Option<Error>,
    recovery: Option<Recovery>,
}

impl Stepper {
    /// Out of line, as every operation begins with it.
    #[inline(never)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes note of how the last action went.
    pub fn report(&mut self, result: Result<Outcome, Error>) {
        match result {
            Ok(Outcome::Done) => self.interpreter.wait = None,
            Ok(Outcome::NotYet) => {}
            Err(error) => self.failure = Some(error),
        }
    }

    /// The next action of the current task, or `None` if the operation's turn has come. After a failure it gives the
    /// actions that get high voltage off, and only then the error.
    #[inline(always)]
    pub fn next_action<P: Panel, W: Wiring>(
        &mut self,
        engine: &mut Engine<P, impl Choices, W>,
    ) -> Result<Option<Action>, Error> {
        loop {
            let step = self.failure.take().map_or_else(|| self.interpreter.next(engine), Err);
            let (recovery, has_failed) = match (step, &mut self.recovery) {
                (Ok(None), Some(recovery)) if self.interpreter.request.is_none() => (recovery, false),
                (Ok(action), _) => return Ok(action),
                (Err(error), recovery) => (recovery.get_or_insert(Recovery::new(error)), true),
            };
            self.interpreter.distrusts_busy = !W::HAS_RESET && recovery.distrusts_busy();
            self.interpreter.begin(recovery.next_task(has_failed, engine)?, engine);
        }
    }

    /// Has `operation` serve the program's request, or give its next task. `None` if the next action is due.
    #[inline(always)]
    pub fn next_turn<'a, P: Panel, S: Choices>(
        &mut self,
        operation: &'a mut impl Operation<P>,
        scratch: &'a mut Scratch,
        engine: &mut Engine<P, S, impl Wiring>,
    ) -> Option<Turn<'a>> {
        let Some(open) = &mut self.interpreter.request else {
            let Some(task) = operation.next_task(engine) else { return Some(Turn::Stop(Stop::Done)) };
            self.interpreter.begin(task, engine);
            return None;
        };
        let (request @ Request { instruction, served }, window) = (*open, operation.window());
        open.served = served.saturating_add(1);
        let turn = match instruction {
            // The checker keeps templates out of any other program, so other firmware links no code for them.
            Instruction::Template(opcode, template) if served == 0 && (S::ADJUSTABLE || window.is_some()) => {
                let variables = variables(window, engine.settings.chosen().temperature);
                let data = self.interpreter.cursor.complete(template, variables, scratch);
                Some(Turn::Send { opcode: Some(opcode), data })
            }
            // A remedy is a program like any other, but the operation has no part in it.
            _ if self.recovery.is_some() => None,
            _ => operation.serve(request, scratch).unwrap_or_else(|error| {
                self.failure = Some(error);
                None
            }),
        };
        match turn {
            Some(Turn::Send { opcode: Some(opcode), .. }) => engine.history.last_opcode = Some(opcode),
            Some(_) => {}
            None => self.interpreter.request = None,
        }
        turn
    }
}

fn variables(window: Option<Region>, temperature: i16) -> Variables {
    let Region { x, y, width, height } = window.unwrap_or(Region { x: 0, y: 0, width: 1, height: 1 });
    Variables { x_start: x, x_end: (x + width - 1) | 7, y_start: y, y_end: y + height - 1, temperature }
}
