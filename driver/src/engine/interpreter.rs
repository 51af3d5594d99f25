//! From a task's instructions to actions.

use inkgen_generated::Panel;
use inkgen_generated::program::{Cursor, Instruction};

use super::{Action, Chip, Engine, Request, State, Task, Wiring, wait::Wait};
use crate::{Error, settings::Choices, transport::Chips};

/// A task, and how far it has run.
#[derive(Debug, Default)]
pub(super) struct Interpreter {
    pub cursor: Cursor,
    /// The firmware's choices as they were when it began.
    conditions: u8,
    chip_during: Chip,
    /// The state once it has succeeded. `None` before the first task.
    after: Option<State>,
    /// It lasts for as long as each look at BUSY is in vain.
    pub wait: Option<Wait>,
    /// What the latest work gets where BUSY cannot tell; 0 for its deadline.
    allowance_ticks: u16,
    /// Whether to go by that time although BUSY is wired, as the remedies may on a board with no reset line.
    pub distrusts_busy: bool,
    /// What the program has stopped for.
    pub request: Option<Request>,
}

impl Interpreter {
    #[inline(never)]
    pub fn begin<P: Panel, W: Wiring>(&mut self, task: Task, engine: &mut Engine<P, impl Choices, W>) {
        (engine.state, self.chip_during, self.after) = (task.during, task.during.chip, Some(task.after));
        (self.cursor, self.wait, self.request) = (Cursor::new(task.code), None, None);
        self.conditions = engine.settings.chosen().conditions;
        // When BUSY has failed, what is waited for is the work that it failed in.
        if !W::HAS_BUSY || !self.goes_by_time::<W>() {
            self.allowance_ticks = engine.panel.profile().full_refresh_ticks;
        }
    }

    /// The next action, or `None` at a [`request`](Self::request) and at the end of the task.
    pub fn next<P: Panel, S: Choices, W: Wiring>(
        &mut self,
        engine: &mut Engine<P, S, W>,
    ) -> Result<Option<Action>, Error> {
        if self.request.is_some() {
            return Ok(None);
        }
        if self.wait.is_none() {
            let Some(instruction) = self.cursor.next(S::ADJUSTABLE.then_some(self.conditions)) else {
                engine.state = self.after.unwrap_or(engine.state);
                return Ok(None);
            };
            if let Some(action) = self.interpret(instruction, engine) {
                return Ok(Some(action));
            }
        }
        self.wait.as_mut().map(|wait| wait.next_look(&self.cursor, engine)).transpose()
    }

    /// The action of `instruction`, or `None` if it begins a wait or makes a request.
    fn interpret<P: Panel, W: Wiring>(
        &mut self,
        instruction: Instruction,
        engine: &mut Engine<P, impl Choices, W>,
    ) -> Option<Action> {
        let [before_ms, low_ms, after_ms] = engine.settings.chosen().times.reset_ms(engine.panel.profile().reset_ms);
        Some(match instruction {
            Instruction::Command(opcode, data) => {
                engine.history.last_opcode = Some(opcode);
                Action::Send { opcode: Some(opcode), data }
            }
            Instruction::MoreData(data) => Action::Send { opcode: None, data },
            Instruction::Wait { awaited, ticks } => {
                let wait = Wait::new(awaited, ticks, engine);
                if awaited.is_beginning() {
                    self.allowance_ticks = ticks;
                }
                if !self.goes_by_time::<W>() {
                    self.wait = Some(wait);
                    return None;
                }
                Action::Delay { ms: wait.pause_ms(self.allowance_ticks) }
            }
            Instruction::Delay { ms } => Action::Delay { ms: ms.into() },
            Instruction::ResetBefore => Action::Reset { high: true, ms: before_ms },
            Instruction::ResetLow => {
                // A chip that is held in reset cannot be waited for.
                if engine.state.chip == Chip::Working {
                    engine.state.chip = Chip::Unknown;
                }
                engine.history.last_opcode = None;
                Action::Reset { high: false, ms: low_ms }
            }
            Instruction::ResetAfter => {
                engine.state.chip = self.chip_during;
                Action::Reset { high: true, ms: after_ms }
            }
            Instruction::Supply { on } if W::HAS_POWER_PIN => Action::Supply { on },
            Instruction::LinesLow if W::HAS_POWER_PIN => Action::LinesLow,
            Instruction::Select { chips } if engine.panel.profile().has_two_selects => {
                Action::Select(Chips::numbered(chips))
            }
            Instruction::Supply { .. } | Instruction::LinesLow | Instruction::Select { .. } => Action::NOTHING,
            _ => {
                self.request = Some(Request { instruction, served: 0 });
                return None;
            }
        })
    }

    fn goes_by_time<W: Wiring>(&self) -> bool {
        !W::HAS_BUSY || (!W::HAS_RESET && self.distrusts_busy)
    }
}
