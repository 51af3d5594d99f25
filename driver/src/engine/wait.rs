//! One wait for BUSY: how long it may last, and when to look.

use inkgen_generated::Panel;
use inkgen_generated::program::op::TICK_MS;

use super::Engine;
use crate::Error;
use crate::settings::{Choices, Times};

/// How long BUSY may take to rise after a command, and for a refresh. Only a fault waits the second out.
const SETTLE_MS: u32 = 5;
const REFRESH_RISE_MS: u32 = 300;

/// The coarsest tick that a delay commonly rounds up to: that of a scheduler at 100 Hz.
const SCHEDULER_TICK_MS: u32 = 10;

/// What is waited for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Awaited {
    /// BUSY rises, which it need not: the work may be over before the first look.
    WorkBegins,
    RefreshBegins,
    WorkEnds,
    RefreshEnds,
}

impl Awaited {
    #[inline]
    pub fn is_beginning(self) -> bool {
        matches!(self, Self::WorkBegins | Self::RefreshBegins)
    }

    /// What firmware chose in place of the usual deadline, or 0.
    #[inline(always)]
    pub fn chosen_ms(self, times: Times) -> u32 {
        match self {
            Self::WorkBegins => times.settle_ms.into(),
            Self::RefreshBegins => 0,
            Self::WorkEnds => u32::from(times.timeout_ticks) * TICK_MS,
            Self::RefreshEnds => u32::from(times.refresh_timeout_ticks) * TICK_MS,
        }
    }

    /// Firmware's choice replaces the usual deadline, and can only lengthen one that a step has of its own.
    #[inline(always)]
    pub fn deadline_ms<P: Panel>(self, own_ticks: u16, engine: &Engine<P, impl Choices>) -> u32 {
        match (self.chosen_ms(engine.settings.chosen().times).max(u32::from(own_ticks) * TICK_MS), self) {
            (0, Self::WorkBegins) => SETTLE_MS,
            (0, Self::RefreshBegins) => REFRESH_RISE_MS,
            (0, Self::WorkEnds) => engine.panel.profile().timeout_ms,
            (0, Self::RefreshEnds) => engine.panel.profile().refresh_timeout_ms,
            (ms, _) => ms,
        }
    }

    /// What it means that the deadline has passed, after the command `opcode`.
    #[inline(always)]
    pub fn missed(self, opcode: Option<u8>) -> Result<(), Error> {
        match (self, opcode) {
            (Self::WorkBegins, _) => Ok(()),
            (_, None) => Err(Error::ResetTimeout),
            (Self::RefreshBegins, Some(opcode)) => Err(Error::NoRefresh { opcode }),
            (_, Some(opcode)) => Err(Error::Timeout { opcode }),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Wait {
    pub awaited: Awaited,
    waited_ms: u32,
    pub deadline_ms: u32,
}

impl Wait {
    #[inline]
    pub fn new(awaited: Awaited, deadline_ms: u32) -> Self {
        Self { awaited, waited_ms: 0, deadline_ms }
    }

    #[inline]
    pub fn has_looked(&self) -> bool {
        self.waited_ms > 0
    }

    /// How long the next look may last. The one at the deadline takes no time, and after it there is none.
    ///
    /// There is no clock, so only the pauses that are asked for can be counted. Polls start 1 ms apart and soon grow to
    /// a scheduler's tick, and then with the time waited, so that a delay which rounds up adds little in all.
    #[inline(always)]
    pub fn next_look_ms(&mut self, polls: bool) -> Option<u32> {
        let left = self.deadline_ms.checked_sub(self.waited_ms)?;
        let has_room_to_grow = self.awaited.is_beginning() || self.deadline_ms >= 4 * SCHEDULER_TICK_MS;
        let ms = match self.waited_ms {
            _ if !polls => left,
            waited @ ..SCHEDULER_TICK_MS if has_room_to_grow => left.min(waited + 1),
            waited => left.min(SCHEDULER_TICK_MS.max(waited / 64)),
        };
        self.waited_ms += ms.max(1);
        Some(ms)
    }
}
