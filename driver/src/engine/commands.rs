//! Single commands and reads from firmware, and measurements.

use inkgen_generated::program::{Program, op};
use inkgen_generated::{Effects, Panel, Query, Sendable, StreamQuery};

use super::{Chip, Engine, Glass, Goal, SetUp, Wiring};
use crate::{Error, engine::instruction, settings::Choices};

/// With two chip selects, a command ends only when they are raised.
const END_COMMAND: [u8; 3] = instruction(op::SELECT, op::chips::BOTH);
const WORK_BEGINS: [u8; 3] = instruction(op::WORK_BEGINS, 0);
const REFRESH_BEGINS: [u8; 3] = instruction(op::REFRESH_BEGINS, 0);
const WORK_ENDS: [u8; 3] = instruction(op::WORK_ENDS, 0);
const REFRESH_ENDS: [u8; 3] = instruction(op::REFRESH_ENDS, 0);
const NOTHING: [u8; 3] = instruction(op::DELAY, 0);

fn only_sleeps(effects: Effects) -> bool {
    effects.contains(Effects::SLEEP) && !effects.contains(Effects::REFRESH)
}

/// A program that reads a reply, or that follows a command from firmware.
#[derive(Clone, Copy)]
pub(crate) struct Exchange {
    pub code: &'static [u8],
    effects: Effects,
    /// The state that the chip must be in first.
    pub goal: Goal,
}

impl Exchange {
    /// Ends `command`, and waits if it raises BUSY.
    pub fn command<C: Sendable, P: Panel, S, W: Wiring>(command: &C, engine: &Engine<P, S, W>) -> Result<Self, Error> {
        let effects = match command.effects() {
            // Work that the table does not explain may be a fill of RAM.
            Effects::NONE if C::RAISES_BUSY => Effects::WRITES_PIXELS,
            effects if effects.contains(Effects::SLEEP) && !W::HAS_RESET => return Err(Error::Unsupported),
            effects => effects,
        };
        let code: &[u8] = match effects {
            _ if !C::RAISES_BUSY || only_sleeps(effects) => &END_COMMAND,
            Effects::REFRESH => const { [END_COMMAND, REFRESH_BEGINS, REFRESH_ENDS].as_flattened() },
            // With other effects too it may not refresh this time, and end before it is seen.
            _ if effects.contains(Effects::REFRESH) => {
                const { [END_COMMAND, WORK_BEGINS, REFRESH_ENDS].as_flattened() }
            }
            _ => const { [END_COMMAND, WORK_BEGINS, WORK_ENDS].as_flattened() },
        };
        let code = if engine.panel.profile().has_two_selects { code } else { &code[END_COMMAND.len()..] };
        Ok(Self { code, effects, goal: Goal::Writable })
    }

    pub fn query<Q: Query>() -> Self {
        let code = const { &read_code(Q::OPCODE, Q::RAISES_BUSY, Q::EFFECTS, Q::REPLY_DELAY_US) };
        Self { code: code.as_flattened(), effects: Q::EFFECTS, goal: Goal::Readable }
    }

    pub fn stream<Q: StreamQuery>() -> Self {
        let code = const { &read_code(Q::OPCODE, Q::RAISES_BUSY, Effects::NONE, 0) };
        Self { code: code.as_flattened(), effects: Effects::NONE, goal: Goal::Readable }
    }

    #[inline]
    pub fn measurement(
        program: Program,
        engine: &Engine<impl Panel, impl Choices, impl Wiring>,
    ) -> Result<Self, Error> {
        Ok(Self { code: engine.runnable(program)?, effects: Effects::NONE, goal: Goal::SetUp })
    }

    pub fn only_sleeps(self) -> bool {
        only_sleeps(self.effects)
    }

    /// Records its effects on the registers, RAM and the glass, and returns what the chip is doing after it.
    pub fn begin(self, engine: &mut Engine<impl Panel, impl Choices, impl Wiring>) -> Chip {
        let state = &mut engine.state;
        let has = |effect| self.effects.contains(effect);
        if has(Effects::REFRESH) {
            state.glass = Glass::Unknown;
        }
        state.is_in_ram &= !(has(Effects::WRITES_PIXELS) || has(Effects::RESET) || has(Effects::SLEEP));
        if has(Effects::RESET) {
            state.set_up = SetUp::LeftToFirmware;
        }
        // An effect may depend on another register, so a power-off is not counted on.
        let after = match (has(Effects::SLEEP), has(Effects::POWER_ON)) {
            (true, _) => Chip::Asleep,
            (false, true) => Chip::HighVoltage,
            (false, false) => state.chip,
        };
        // A chip that may be asleep may hold BUSY for good, so it is waited for only if it may be refreshing too.
        let during = if only_sleeps(self.effects) { Chip::Unknown } else { Chip::Working };
        engine.begin(during);
        after
    }
}

const fn read_code(opcode: u8, raises_busy: bool, effects: Effects, delay_us: u32) -> [[u8; 3]; 5] {
    let (begins, ends) = match (effects.contains(Effects::REFRESH), raises_busy) {
        (true, _) => (WORK_BEGINS, REFRESH_ENDS),
        (false, true) => (WORK_BEGINS, WORK_ENDS),
        (false, false) => (NOTHING, NOTHING),
    };
    let delay = instruction(op::DELAY, delay_us.div_ceil(1000) as u16);
    [instruction(op::COMMAND, opcode as u16), delay, begins, ends, instruction(op::READ, 0)]
}
