//! Single commands and reads from firmware, and measurements.

use core::marker::PhantomData;

use inkgen_generated::program::{Program, op};
use inkgen_generated::{Effects, Panel, Query, Sendable, StreamQuery};

use super::{Chip, Engine, Goal, Kept, Operation, Scratch, SetUp, State, Task, Transfer, Wiring, instruction};
use crate::Error;
use crate::settings::Choices;

const SEND: [u8; 3] = instruction(op::FIRMWARE_COMMANDS, 0);
const SENT: [u8; 3] = instruction(op::SELECT, op::chips::BOTH);
const WORK_BEGINS: [u8; 3] = instruction(op::WORK_BEGINS, 0);
const REFRESH_BEGINS: [u8; 3] = instruction(op::REFRESH_BEGINS, 0);
const WORK_ENDS: [u8; 3] = instruction(op::WORK_ENDS, 0);
const REFRESH_ENDS: [u8; 3] = instruction(op::REFRESH_ENDS, 0);
const NOTHING: [u8; 3] = instruction(op::DELAY, 0);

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
    let during = if has(Effects::SLEEP) && !has(Effects::REFRESH) { Chip::Unknown } else { Chip::Working };
    Task { code, during: now.with_picture(picture).disturbed(during), after: State { set_up, picture, ..after } }
}

/// Sends one command, and waits if it raises BUSY.
pub(crate) struct SendCommand<C: Sendable> {
    data: C::Data,
    effects: Effects,
    has_begun: bool,
    is_due: bool,
}

impl<C: Sendable> SendCommand<C> {
    pub fn new(command: &C, wiring: Wiring) -> Result<Self, Error> {
        let data = command.data().map_err(|_| Error::BrokenRule { opcode: C::OPCODE })?;
        let effects = match command.effects() {
            // Work that the table does not explain may be a fill of RAM.
            Effects::NONE if C::RAISES_BUSY => Effects::WRITES_PIXELS,
            effects if effects.contains(Effects::SLEEP) && !wiring.reset => return Err(Error::Unsupported),
            effects => effects,
        };
        Ok(Self { data, effects, has_begun: false, is_due: false })
    }

    fn only_sleeps(&self) -> bool {
        self.effects.contains(Effects::SLEEP) && !self.effects.contains(Effects::REFRESH)
    }

    fn code(&self) -> &'static [u8] {
        match self.effects {
            _ if !C::RAISES_BUSY || self.only_sleeps() => const { [SEND, SENT].as_flattened() },
            Effects::REFRESH => const { [SEND, SENT, REFRESH_BEGINS, REFRESH_ENDS].as_flattened() },
            // With other effects too it may not refresh this time, and end before it is seen.
            effects if effects.contains(Effects::REFRESH) => {
                const { [SEND, SENT, WORK_BEGINS, REFRESH_ENDS].as_flattened() }
            }
            _ => const { [SEND, SENT, WORK_BEGINS, WORK_ENDS].as_flattened() },
        }
    }
}

impl<P: Panel, S: Choices, C: Sendable> Operation<P, S> for SendCommand<C> {
    fn next_task(&mut self, engine: &mut Engine<P, S>, wiring: Wiring) -> Option<Task> {
        if self.has_begun {
            return None;
        }
        let needs_power_off = self.only_sleeps() && engine.state.chip == Chip::HighVoltage;
        engine.towards(if needs_power_off { Goal::HighVoltageOff } else { Goal::Writable }, wiring).or_else(|| {
            self.has_begun = true;
            Some(task(self.code(), self.effects, engine.state))
        })
    }

    fn begin_commands(&mut self) {
        self.is_due = true;
    }

    fn transfer(&mut self, _: Option<u8>, _: &mut Scratch, _: P) -> Result<Transfer<'_>, Error> {
        let command = Transfer::Send { opcode: Some(C::OPCODE), data: self.data.as_ref() };
        Ok(if core::mem::take(&mut self.is_due) { command } else { Transfer::Done })
    }
}

/// Runs a program that reads one reply.
pub(crate) struct ReadReply {
    /// `None` once it has begun.
    code: Option<&'static [u8]>,
    effects: Effects,
    goal: Goal,
}

type ReadCode = [[u8; 3]; 5];

const fn read_code(opcode: u8, raises_busy: bool, effects: Effects, delay_us: u32) -> ReadCode {
    let (begins, ends) = match (effects.contains(Effects::REFRESH), raises_busy) {
        (true, _) => (WORK_BEGINS, REFRESH_ENDS),
        (false, true) => (WORK_BEGINS, WORK_ENDS),
        (false, false) => (NOTHING, NOTHING),
    };
    let delay = instruction(op::DELAY, delay_us.div_ceil(1000) as u16);
    [instruction(op::COMMAND, opcode as u16), delay, begins, ends, instruction(op::READ, 0)]
}

/// Holds the program of a read command in a constant.
struct CodeOf<Q>(PhantomData<Q>);

impl<Q: Query> CodeOf<Q> {
    const QUERY: &ReadCode = &read_code(Q::OPCODE, Q::RAISES_BUSY, Q::EFFECTS, Q::REPLY_DELAY_US);
}

impl<Q: StreamQuery> CodeOf<Q> {
    const STREAM: &ReadCode = &read_code(Q::OPCODE, Q::RAISES_BUSY, Effects::NONE, 0);
}

impl ReadReply {
    pub fn query<Q: Query>() -> Self {
        Self { code: Some(CodeOf::<Q>::QUERY.as_flattened()), effects: Q::EFFECTS, goal: Goal::Readable }
    }

    pub fn stream<Q: StreamQuery>() -> Self {
        Self { code: Some(CodeOf::<Q>::STREAM.as_flattened()), effects: Effects::NONE, goal: Goal::Readable }
    }

    #[inline]
    pub fn measurement<S: Choices>(program: Program, wiring: Wiring) -> Result<Self, Error> {
        wiring.check(program)?;
        Ok(Self { code: Some(program.code(S::ADJUSTABLE)), effects: Effects::NONE, goal: Goal::SetUp })
    }
}

impl<P: Panel, S: Choices> Operation<P, S> for ReadReply {
    fn next_task(&mut self, engine: &mut Engine<P, S>, wiring: Wiring) -> Option<Task> {
        // Both chips of a pair would answer.
        self.code.filter(|_| !engine.panel.profile().is_pair)?;
        engine.towards(self.goal, wiring).or_else(|| Some(task(self.code.take()?, self.effects, engine.state)))
    }
}
