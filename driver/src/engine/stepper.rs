//! Runs an operation, one step at a time.
//!
//! The programs run in [`Stepper::next_action`], which is the same for every operation and so is linked once. Whatever
//! only the operation knows comes from [`Stepper::next_turn`].

use inkgen_generated::Panel;
use inkgen_generated::program::Variables;

use super::interpreter::Interpreter;
use super::recovery::Recovery;
use super::{Action, Engine, Need, Operation, Outcome, Scratch, State, Stop, Task, Turn, Wiring};
use crate::Error;
use crate::graphics::Region;
use crate::settings::Choices;

/// How far an operation has got.
#[derive(Debug)]
pub(crate) struct Stepper {
    interpreter: Interpreter,
    /// The state once the current task has succeeded.
    after: State,
    report: Result<Outcome, Error>,
    recovery: Option<Recovery>,
}

impl Stepper {
    #[inline(always)]
    pub const fn new() -> Self {
        Self { interpreter: Interpreter::new(), after: State::UNKNOWN, report: Ok(Outcome::Done), recovery: None }
    }

    /// Takes note of how the last action or turn went.
    #[inline(always)]
    pub fn report(&mut self, report: Result<Outcome, Error>) {
        self.report = report;
    }

    /// What the front end is to do for `operation` next.
    #[inline(always)]
    pub fn next_turn<'a, P: Panel, S: Choices>(
        &mut self,
        operation: &'a mut impl Operation<P, S>,
        scratch: &'a mut Scratch,
        engine: &mut Engine<P, S>,
        wiring: Wiring,
    ) -> Turn<'a> {
        let window = operation.window(engine.panel);
        let turn = match self.interpreter.need.take() {
            Some(Need::NextTask) => {
                let Some(task) = operation.next_task(engine, wiring) else { return Turn::Stop(Stop::Done) };
                self.begin(task, engine, wiring);
                Turn::Actions
            }
            // The checker keeps templates out of any other program, so other firmware links no code for them.
            Some(Need::Template(opcode, template)) if S::ADJUSTABLE || window.is_some() => {
                let variables = variables(window, engine.settings.chosen().temperature);
                Turn::Send {
                    opcode: Some(opcode),
                    data: self.interpreter.cursor.complete(template, variables, scratch),
                }
            }
            // A remedy is a program like any other, but the operation has no part in it.
            _ if self.report.is_err() || self.recovery.is_some() => Turn::Actions,
            need => operation.serve(need, scratch, engine.panel).unwrap_or_else(|error| {
                self.report = Err(error);
                Turn::Actions
            }),
        };
        if let Turn::Send { opcode: opcode @ Some(_), .. } = turn {
            engine.last_opcode = opcode;
        }
        turn
    }

    /// The next action of the current task, or `None` if the next turn is due. After a failure it gives the actions that
    /// get high voltage off, and only then the error.
    #[inline(always)]
    pub fn next_action<P: Panel, S: Choices>(
        &mut self,
        engine: &mut Engine<P, S>,
        wiring: Wiring,
    ) -> Result<Option<Action>, Error> {
        loop {
            let report = core::mem::replace(&mut self.report, Ok(Outcome::Done));
            let failure = match report.and_then(|last| self.interpreter.next(last, engine, wiring)) {
                Ok(None) if matches!(self.interpreter.need, Some(Need::NextTask)) => {
                    engine.state = self.after;
                    None
                }
                Ok(next) => return Ok(next),
                Err(error) => Some(error),
            };
            let recovery = match (self.recovery, failure) {
                (None, None) => return Ok(None),
                (None, Some(error)) => Recovery::new(error, engine.state.chip, wiring),
                (Some(recovery), _) => recovery.next(failure.is_none(), engine, wiring)?,
            };
            (self.recovery, self.interpreter.distrusts_busy) = (Some(recovery), recovery.distrusts_busy());
            self.begin(recovery.task(engine, wiring), engine, wiring);
        }
    }

    #[inline(never)]
    fn begin<P: Panel, S: Choices>(&mut self, task: Task, engine: &mut Engine<P, S>, wiring: Wiring) {
        (engine.state, self.after, self.interpreter.need) = (task.during, task.after, None);
        self.interpreter.begin(task.code, engine, wiring);
    }
}

#[inline(always)]
fn variables(window: Option<Region>, temperature: i16) -> Variables {
    let Region { x, y, width, height } = window.unwrap_or(Region { x: 0, y: 0, width: 1, height: 1 });
    Variables { x_start: x, x_end: (x + width - 1) | 7, y_start: y, y_end: y + height - 1, temperature }
}
