//! One wait for BUSY: how long it may last, and when to look.

use inkgen_generated::Panel;
use inkgen_generated::program::{Awaited, Cursor, op::TICK_MS};

use super::{Action, Engine, Wiring};
use crate::{Error, settings::Choices};

/// How long BUSY may take to rise after a command, and for a refresh. Only a fault waits the second out.
const SETTLE_MS: u32 = 5;
const REFRESH_RISE_MS: u32 = 300;

/// The coarsest tick that a delay commonly rounds up to: that of a scheduler at 100 Hz.
const SCHEDULER_TICK_MS: u32 = 10;

#[derive(Clone, Copy, Debug)]
pub(super) struct Wait {
    awaited: Awaited,
    /// What firmware chose in place of the usual deadline, or 0.
    chosen_ms: u32,
    deadline_ms: u32,
    waited_ms: u32,
}

impl Wait {
    /// Firmware's choice replaces the usual deadline, and can only lengthen one that a step has of its own. That is
    /// `ticks`, in a wait for an end.
    #[inline(always)]
    pub fn new<P: Panel, W>(awaited: Awaited, ticks: u16, engine: &Engine<P, impl Choices, W>) -> Self {
        let (times, profile) = (engine.settings.chosen().times, engine.panel.profile());
        let (chosen_ms, usual_ms) = match awaited {
            Awaited::WorkBegins => (times.settle_ms.into(), SETTLE_MS),
            Awaited::RefreshBegins => (0, REFRESH_RISE_MS),
            Awaited::WorkEnds => (to_ms(times.timeout_ticks), profile.timeout_ms),
            Awaited::RefreshEnds => (to_ms(times.refresh_timeout_ticks), profile.refresh_timeout_ms),
        };
        let set_ms = if awaited.is_beginning() { chosen_ms } else { chosen_ms.max(to_ms(ticks)) };
        Self { awaited, chosen_ms, deadline_ms: if set_ms == 0 { usual_ms } else { set_ms }, waited_ms: 0 }
    }

    /// The pause that takes its place where BUSY cannot tell, given the spec's time for the work, or 0.
    pub fn pause_ms(&self, allowance_ticks: u16) -> u32 {
        match allowance_ticks {
            _ if self.awaited.is_beginning() => 0,
            0 => self.deadline_ms,
            // Firmware's deadline may be meant for a quicker mode, so it only lengthens a time that the spec gives.
            ticks => to_ms(ticks).max(self.chosen_ms),
        }
    }

    /// The next look at BUSY. The one at the deadline takes no time, and after it there is none.
    ///
    /// There is no clock, so only the pauses that are asked for can be counted. Polls start 1 ms apart and soon grow to
    /// a scheduler's tick, and then with the time waited, so that a delay which rounds up adds little in all.
    pub fn next_look<P: Panel, S, W: Wiring>(
        &mut self,
        rest: &Cursor,
        engine: &Engine<P, S, W>,
    ) -> Result<Action, Error> {
        let Some(left) = self.deadline_ms.checked_sub(self.waited_ms) else {
            return match (self.awaited, engine.history.last_opcode) {
                (Awaited::WorkBegins, _) => Ok(Action::NOTHING),
                (_, None) => Err(Error::ResetTimeout),
                (Awaited::RefreshBegins, Some(opcode)) => Err(Error::NoRefresh { opcode }),
                (_, Some(opcode)) => Err(Error::Timeout { opcode }),
            };
        };
        // A status command would take the place of the command whose reply is due.
        let poll = engine.panel.profile().busy_poll.filter(|_| !rest.awaits_reply());
        let has_room_to_grow = self.awaited.is_beginning() || self.deadline_ms >= 4 * SCHEDULER_TICK_MS;
        let ms = match self.waited_ms {
            _ if W::WAITS_FOR_EDGES && poll.is_none() => left,
            waited @ ..SCHEDULER_TICK_MS if has_room_to_grow => left.min(waited + 1),
            waited => left.min(SCHEDULER_TICK_MS.max(waited / 64)),
        };
        let status = poll.filter(|_| self.waited_ms > 0);
        self.waited_ms += ms.max(1);
        Ok(Action::Watch { high: engine.panel.profile().busy_high == self.awaited.is_beginning(), ms, status })
    }
}

fn to_ms(ticks: u16) -> u32 {
    u32::from(ticks) * TICK_MS
}
