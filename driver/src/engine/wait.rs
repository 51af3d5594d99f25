//! One wait for BUSY: how long it may last, and when to look.

use inkgen_generated::Panel;
use inkgen_generated::program::{Awaited, awaits_reply, op::TICK_MS};

use super::{BusyLine, Code, Engine, Wiring};
use crate::{Error, settings::Choices};

/// How long BUSY may take to rise after a command, and for a refresh. Only a fault waits the second out.
const SETTLE_MS: u32 = 5;
const REFRESH_RISE_MS: u32 = 300;

/// The coarsest tick that a delay commonly rounds up to: that of a scheduler at 100 Hz.
const SCHEDULER_TICK_MS: u32 = 10;

pub(crate) struct Wait {
    awaited: Awaited,
    /// Whether the chip may be sent its status command, if it has one.
    may_poll: bool,
    deadline_ms: u32,
    waited_ms: u32,
}

/// Send the status command, if there is one, and look at BUSY. If it is not at this level, let up to `ms` pass.
pub(crate) struct Look {
    pub status_command: Option<u8>,
    pub high: bool,
    pub ms: u32,
}

impl Wait {
    pub fn new<P: Panel>(
        awaited: Awaited,
        ticks: u16,
        rest: Code,
        engine: &Engine<P, impl Choices, impl Wiring>,
    ) -> Self {
        // A status command would take the place of the command whose reply is due.
        let may_poll = engine.panel.profile().busy_poll.is_some() && !awaits_reply(rest);
        Self { awaited, may_poll, deadline_ms: engine.deadline_ms(awaited, ticks), waited_ms: 0 }
    }

    /// The next look at BUSY. The one at the deadline takes no time, and after it there is none.
    ///
    /// There is no clock, so only the pauses that are asked for can be counted. Polls start 1 ms apart and soon grow to
    /// a scheduler's tick, and then with the time waited, so that a delay which rounds up adds little in all.
    pub fn next_look<P: Panel, S, W: Wiring>(&mut self, engine: &Engine<P, S, W>) -> Look {
        let left = self.deadline_ms - self.waited_ms;
        let poll = engine.panel.profile().busy_poll.filter(|_| self.may_poll);
        let has_room_to_grow = self.awaited.is_beginning() || self.deadline_ms >= 4 * SCHEDULER_TICK_MS;
        let ms = left.min(match self.waited_ms {
            _ if W::WAITS_FOR_EDGES && poll.is_none() => left,
            waited @ ..SCHEDULER_TICK_MS if has_room_to_grow => waited + 1,
            waited => SCHEDULER_TICK_MS.max(waited / 64),
        });
        let status_command = poll.filter(|_| self.waited_ms > 0);
        self.waited_ms += ms;
        Look { status_command, high: engine.panel.profile().busy_high == self.awaited.is_beginning(), ms }
    }

    /// What it means that the deadline has passed.
    pub fn expire(&self, engine: &Engine<impl Panel, impl Choices, impl Wiring>) -> Result<(), Error> {
        match engine.history.last_opcode {
            // The work may have been over before the first look.
            _ if self.awaited.is_beginning() && !self.awaited.is_refresh() => Ok(()),
            // BUSY that never falls on a chip which has not been reset is no fault yet.
            None if engine.can_see_earlier_refresh() && self.awaited.is_refresh() => Ok(()),
            None => Err(Error::ResetTimeout),
            Some(opcode) if self.awaited.is_beginning() => Err(Error::NoRefresh { opcode }),
            Some(opcode) => Err(Error::Timeout { opcode }),
        }
    }
}

impl<P: Panel, S: Choices, W: Wiring> Engine<P, S, W> {
    /// How long to pause for a full refresh if BUSY cannot be read.
    pub fn full_refresh_ms(&self) -> u32 {
        let profile = self.panel.profile();
        let usual = if profile.full_refresh_ticks == 0 {
            profile.refresh_timeout_ms
        } else {
            to_ms(profile.full_refresh_ticks)
        };
        usual.max(to_ms(self.settings.chosen().refresh_timeout_ticks))
    }

    /// Has the rest of the program pause in place of each wait. The work that is under way gets `allowance_ticks`.
    pub fn distrust_busy(&mut self, allowance_ticks: u16) {
        (self.history.allowance_ticks, self.history.busy_line) = (allowance_ticks, BusyLine::Distrusted);
    }

    /// The pause that takes the place of a wait if BUSY is missing or has failed. Otherwise `None`.
    pub fn pause_in_place_of_wait(&mut self, awaited: Awaited, ticks: u16) -> Option<u32> {
        if W::HAS_BUSY && W::HAS_RESET {
            return None;
        }
        if awaited.is_beginning() {
            self.history.allowance_ticks = ticks;
        }
        (!W::HAS_BUSY || self.history.busy_line == BusyLine::Distrusted).then(|| match self.history.allowance_ticks {
            _ if awaited.is_beginning() => 0,
            0 => self.deadline_ms(awaited, ticks),
            // Firmware's deadline may be meant for a quicker mode, so it only lengthens a time that the spec gives.
            allowance => to_ms(allowance).max(self.chosen_ms(awaited)),
        })
    }

    /// Firmware's choice replaces the usual deadline, but can only lengthen a step's own. In a wait for BUSY to fall,
    /// `ticks` is the step's own deadline, or 0.
    fn deadline_ms(&self, awaited: Awaited, ticks: u16) -> u32 {
        let (profile, is_beginning) = (self.panel.profile(), awaited.is_beginning());
        match self.chosen_ms(awaited).max(if is_beginning { 0 } else { to_ms(ticks) }) {
            0 if is_beginning && awaited.is_refresh() => REFRESH_RISE_MS,
            0 if is_beginning => SETTLE_MS,
            0 if awaited.is_refresh() => profile.refresh_timeout_ms,
            0 => profile.timeout_ms,
            ms => ms,
        }
    }

    /// What firmware chose in place of the usual deadline, or 0.
    fn chosen_ms(&self, awaited: Awaited) -> u32 {
        let chosen = self.settings.chosen();
        match (awaited.is_beginning(), awaited.is_refresh()) {
            (true, false) => chosen.settle_ms.into(),
            (true, true) => 0,
            (false, false) => to_ms(chosen.timeout_ticks),
            (false, true) => to_ms(chosen.refresh_timeout_ticks),
        }
    }
}

#[inline]
fn to_ms(ticks: u16) -> u32 {
    u32::from(ticks) * TICK_MS
}
