//! From a program's instructions to actions.

use inkgen_generated::Panel;
use inkgen_generated::program::op::TICK_MS;
use inkgen_generated::program::{Cursor, Instruction};

use super::wait::{Awaited, Wait};
use super::{Action, Chip, Engine, Need, Outcome, Wiring};
use crate::Error;
use crate::settings::Choices;
use crate::transport::Chips;

/// A program, and how far it has run.
#[derive(Debug)]
pub(super) struct Interpreter {
    pub cursor: Cursor,
    /// The firmware's choices as they were when it began.
    conditions: u8,
    chip_during: Chip,
    wait: Option<Wait>,
    /// What the latest work gets where BUSY cannot tell; 0 for its deadline.
    pub allowance_ticks: u16,
    /// Whether to go by that time although BUSY is wired.
    pub distrusts_busy: bool,
    /// Why the last call of `next` gave no action.
    pub need: Option<Need>,
}

impl Interpreter {
    #[inline(always)]
    pub const fn new() -> Self {
        Self {
            cursor: Cursor::new(&[]),
            conditions: 0,
            chip_during: Chip::Unknown,
            wait: None,
            allowance_ticks: 0,
            distrusts_busy: false,
            need: Some(Need::NextTask),
        }
    }

    #[inline(always)]
    pub fn begin<P: Panel, S: Choices>(&mut self, code: &'static [u8], engine: &Engine<P, S>, wiring: Wiring) {
        (self.cursor, self.wait) = (Cursor::new(code), None);
        (self.conditions, self.chip_during) = (engine.settings.chosen().conditions, engine.state.chip);
        // When BUSY has failed, what is waited for is the work that it failed in.
        if !wiring.busy || !self.goes_by_time(wiring) {
            self.allowance_ticks = engine.panel.profile().full_refresh_ticks;
        }
    }

    #[inline(always)]
    fn goes_by_time(&self, wiring: Wiring) -> bool {
        !wiring.busy || (!wiring.reset && self.distrusts_busy)
    }

    /// The next action, or else `None` and a [`need`](Self::need). `last` is how the action before went.
    #[inline(always)]
    pub fn next<P: Panel, S: Choices>(
        &mut self,
        last: Outcome,
        engine: &mut Engine<P, S>,
        wiring: Wiring,
    ) -> Result<Option<Action>, Error> {
        self.wait.take_if(|wait| last == Outcome::Done && wait.has_looked());
        let [before_ms, low_ms, after_ms] = engine.settings.chosen().times.reset_ms(engine.panel.profile().reset_ms);
        loop {
            if let Some(action) = self.go_on_waiting(engine, wiring)? {
                return Ok(Some(action));
            }
            let Some(instruction) = self.cursor.next(S::ADJUSTABLE.then_some(self.conditions)) else {
                return self.stop(Need::NextTask);
            };
            let (awaited, ticks) = match instruction {
                Instruction::WorkBegins { allowance_ticks } => (Awaited::WorkBegins, allowance_ticks),
                Instruction::RefreshBegins { allowance_ticks } => (Awaited::RefreshBegins, allowance_ticks),
                Instruction::WorkEnds { deadline_ticks } => (Awaited::WorkEnds, deadline_ticks),
                Instruction::RefreshEnds { deadline_ticks } => (Awaited::RefreshEnds, deadline_ticks),
                Instruction::ResetBefore => return Ok(Some(Action::Reset { high: true, ms: before_ms })),
                Instruction::ResetLow => {
                    // A chip that is held in reset cannot be waited for.
                    if engine.state.chip == Chip::Working {
                        engine.state.chip = Chip::Unknown;
                    }
                    engine.last_opcode = None;
                    return Ok(Some(Action::Reset { high: false, ms: low_ms }));
                }
                Instruction::ResetAfter => {
                    engine.state.chip = self.chip_during;
                    return Ok(Some(Action::Reset { high: true, ms: after_ms }));
                }
                Instruction::Delay { ms } => return Ok(Some(Action::Delay { ms: ms.into() })),
                Instruction::Supply { on } if wiring.power_pin => return Ok(Some(Action::Supply { on })),
                Instruction::LinesLow if wiring.power_pin => return Ok(Some(Action::LinesLow)),
                Instruction::Select { chips } if engine.panel.profile().has_two_selects => {
                    return Ok(Some(Action::Select(Chips::numbered(chips))));
                }
                Instruction::Supply { .. } | Instruction::LinesLow | Instruction::Select { .. } => continue,
                Instruction::Command(opcode, data) => {
                    engine.last_opcode = Some(opcode);
                    return Ok(Some(Action::Send { opcode: Some(opcode), data }));
                }
                Instruction::MoreData(data) => return Ok(Some(Action::Send { opcode: None, data })),
                Instruction::Template(opcode, template) => return self.stop(Need::Template(opcode, template)),
                Instruction::Pixels(opcode, coding) => return self.stop(Need::Pixels(opcode, coding)),
                Instruction::FirmwareCommands => return self.stop(Need::FirmwareCommands),
                Instruction::Read => return self.stop(Need::Reply),
                Instruction::InRefresh => return self.stop(Need::InRefresh),
            };
            self.begin_wait(awaited, ticks, engine, wiring);
        }
    }

    #[inline(always)]
    fn stop(&mut self, need: Need) -> Result<Option<Action>, Error> {
        self.need = Some(need);
        Ok(None)
    }

    /// `ticks` is the allowance of work that begins, or the step's own deadline for work to end.
    #[inline(always)]
    fn begin_wait<P: Panel, S: Choices>(
        &mut self,
        awaited: Awaited,
        ticks: u16,
        engine: &Engine<P, S>,
        wiring: Wiring,
    ) {
        if awaited.is_beginning() {
            self.allowance_ticks = ticks;
        }
        let deadline_ms = awaited.deadline_ms(if awaited.is_beginning() { 0 } else { ticks }, engine);
        let ms = match u32::from(self.allowance_ticks) * TICK_MS {
            _ if !self.goes_by_time(wiring) => deadline_ms,
            _ if awaited.is_beginning() => return,
            0 => deadline_ms,
            // Firmware's deadline may be meant for a quicker mode, so it only lengthens a time that the spec gives.
            allowance_ms => allowance_ms.max(awaited.chosen_ms(engine.settings.chosen().times)),
        };
        self.wait = Some(Wait::new(awaited, ms));
    }

    /// The next part of the wait that is under way, if there is one.
    #[inline(always)]
    fn go_on_waiting<P: Panel, S>(&mut self, engine: &Engine<P, S>, wiring: Wiring) -> Result<Option<Action>, Error> {
        if self.goes_by_time(wiring) {
            return Ok(self.wait.take().map(|wait| Action::Delay { ms: wait.deadline_ms }));
        }
        let Some(wait) = &mut self.wait else { return Ok(None) };
        let (profile, awaited) = (engine.panel.profile(), wait.awaited);
        // A status command would take the place of the command whose reply is due.
        let poll = profile.busy_poll.filter(|_| !self.cursor.awaits_reply());
        let status = poll.filter(|_| wait.has_looked());
        let Some(ms) = wait.next_look_ms(!wiring.waits_for_edges || poll.is_some()) else {
            self.wait = None;
            return awaited.missed(engine.last_opcode).map(|()| None);
        };
        Ok(Some(Action::Watch { high: profile.busy_high == awaited.is_beginning(), ms, status }))
    }
}
