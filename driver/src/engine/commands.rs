//! Single commands and reads from firmware, and measurements.

use inkgen_generated::program::{Instruction, Program, op};
use inkgen_generated::{Effects, Panel, Query, Sendable, StreamQuery};

use super::{Chip, Engine, Goal, Kept, Operation, Request, Scratch, SetUp, State, Stop, Task, Turn, Wiring};
use crate::{Error, engine::instruction, settings::Choices};

const SEND: [u8; 3] = instruction(op::FIRMWARE_COMMANDS, 0);
const SENT: [u8; 3] = instruction(op::SELECT, op::chips::BOTH);
const WORK_BEGINS: [u8; 3] = instruction(op::WORK_BEGINS, 0);
const REFRESH_BEGINS: [u8; 3] = instruction(op::REFRESH_BEGINS, 0);
const WORK_ENDS: [u8; 3] = instruction(op::WORK_ENDS, 0);
const REFRESH_ENDS: [u8; 3] = instruction(op::REFRESH_ENDS, 0);
const NOTHING: [u8; 3] = instruction(op::DELAY, 0);

fn only_sleeps(effects: Effects) -> bool {
    effects.contains(Effects::SLEEP) && !effects.contains(Effects::REFRESH)
}

/// The task of running `code`, which has these effects.
fn task(code: &'static [u8], effects: Effects, now: State) -> Task {
    let has = |effect| effects.contains(effect);
    let picture = if has(Effects::REFRESH) {
        Kept::Nowhere
    } else if has(Effects::WRITES_PIXELS) || has(Effects::RESET) || has(Effects::SLEEP) {
        now.picture.without_ram()
    } else {
        now.picture
    };
    // An effect may depend on another register, so a power-off is not counted on.
    let after = match (has(Effects::SLEEP), has(Effects::POWER_ON)) {
        (true, _) => now.disturbed(Chip::Asleep),
        (false, true) => now.with_chip(Chip::HighVoltage),
        (false, false) => now,
    };
    let set_up = if has(Effects::RESET) { SetUp::LeftToFirmware } else { after.set_up };
    // A chip that may be asleep may hold BUSY for good, so it is waited for only if it may be refreshing too.
    let during = if only_sleeps(effects) { Chip::Unknown } else { Chip::Working };
    Task { code, during: now.with_picture(picture).disturbed(during), after: State { set_up, picture, ..after } }
}

/// Runs one program, which sends firmware's command with the data `D`, or reads a reply.
pub(crate) struct Exchange<D = [u8; 0]> {
    /// `None` once it has begun.
    code: Option<&'static [u8]>,
    effects: Effects,
    goal: Goal,
    command: Option<(u8, D)>,
}

impl<D> Exchange<D> {
    /// Sends `command`, and waits if it raises BUSY.
    pub fn send<C: Sendable<Data = D>, P, S, W: Wiring>(command: &C, _: &Engine<P, S, W>) -> Result<Self, Error> {
        let data = command.data().map_err(|_| Error::BrokenRule { opcode: C::OPCODE })?;
        let effects = match command.effects() {
            // Work that the table does not explain may be a fill of RAM.
            Effects::NONE if C::RAISES_BUSY => Effects::WRITES_PIXELS,
            effects if effects.contains(Effects::SLEEP) && !W::HAS_RESET => return Err(Error::Unsupported),
            effects => effects,
        };
        let code = match effects {
            _ if !C::RAISES_BUSY || only_sleeps(effects) => const { [SEND, SENT].as_flattened() },
            Effects::REFRESH => const { [SEND, SENT, REFRESH_BEGINS, REFRESH_ENDS].as_flattened() },
            // With other effects too it may not refresh this time, and end before it is seen.
            _ if effects.contains(Effects::REFRESH) => const { [SEND, SENT, WORK_BEGINS, REFRESH_ENDS].as_flattened() },
            _ => const { [SEND, SENT, WORK_BEGINS, WORK_ENDS].as_flattened() },
        };
        Ok(Self { code: Some(code), effects, goal: Goal::Writable, command: Some((C::OPCODE, data)) })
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

impl Exchange {
    pub fn query<Q: Query>() -> Self {
        let code = const { &read_code(Q::OPCODE, Q::RAISES_BUSY, Q::EFFECTS, Q::REPLY_DELAY_US) };
        Self { code: Some(code.as_flattened()), effects: Q::EFFECTS, goal: Goal::Readable, command: None }
    }

    pub fn stream<Q: StreamQuery>() -> Self {
        let code = const { &read_code(Q::OPCODE, Q::RAISES_BUSY, Effects::NONE, 0) };
        Self { code: Some(code.as_flattened()), effects: Effects::NONE, goal: Goal::Readable, command: None }
    }

    #[inline]
    pub fn measurement(
        program: Program,
        engine: &Engine<impl Panel, impl Choices, impl Wiring>,
    ) -> Result<Self, Error> {
        Ok(Self { code: Some(engine.runnable(program)?), effects: Effects::NONE, goal: Goal::SetUp, command: None })
    }
}

impl<P: Panel, D: AsRef<[u8]>> Operation<P> for Exchange<D> {
    fn next_task<S: Choices, W: Wiring>(&mut self, engine: &mut Engine<P, S, W>) -> Option<Task> {
        // Both chips of a pair would answer a read.
        self.code.filter(|_| self.command.is_some() || !engine.panel.profile().is_pair)?;
        let needs_power_off = only_sleeps(self.effects) && engine.state.chip == Chip::HighVoltage;
        let goal = if needs_power_off { Goal::HighVoltageOff } else { self.goal };
        engine.towards(goal).or_else(|| Some(task(self.code.take()?, self.effects, engine.state)))
    }

    fn serve(&mut self, request: Request, _: &mut Scratch) -> Result<Option<Turn<'_>>, Error> {
        Ok(match (request.instruction, request.served, &self.command) {
            (Instruction::FirmwareCommands, 0, Some((opcode, data))) => {
                Some(Turn::Send { opcode: Some(*opcode), data: data.as_ref() })
            }
            (Instruction::Read, 0, _) => Some(Turn::Stop(Stop::ForInput)),
            _ => None,
        })
    }
}
