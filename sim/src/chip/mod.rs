//! The controller: splits bytes into commands, and hands them to its family.

mod core;
mod filed_waveforms;
mod glass;
mod inspect;
mod modelled;
mod ram;
mod recipe;
mod registers;
mod report;
mod solomon;
mod ultrachip;
mod waveform;

use std::{collections::BTreeMap, time::Duration};

use inkgen_codegen::model::{CommandKind, Family, Panel};

use self::core::Task;
pub(crate) use self::{core::Core, glass::Axis, ram::Ram};
pub use self::{inspect::Sweep, modelled::is_modelled, recipe::Recipe, waveform::Meaning};
use crate::{Error, FindingKind, trace::Data};

/// How long BUSY lasts where the length is unknown and short.
const MOMENT: Duration = Duration::from_millis(1);

/// What follows an opcode.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    /// Bytes that are kept in a register.
    Register,
    /// Bytes that only say how to act.
    Action,
    Pixels,
    Reply,
    /// Anything, since the chip did not take the command.
    Ignored,
}

/// What a family of chips does with commands.
trait Behaviour: Send {
    /// Reports a command that comes while the chip is busy, and tells whether it is carried out.
    fn accepts_while_busy(&self, core: &mut Core, opcode: u8, task: Task) -> bool;
    /// Acts on an opcode. `None` for one that the family leaves to the table.
    fn begin(&mut self, core: &mut Core, opcode: u8) -> Option<Role>;
    /// Acts on a data byte, after it was stored.
    fn parameter(&mut self, core: &mut Core, opcode: u8, index: usize, byte: u8);
    fn pixels(&mut self, core: &mut Core, opcode: u8, bytes: &[u8]);
    /// The RAM that the pixel command `opcode` writes.
    fn ram(&self, opcode: u8) -> &Ram;
    /// Where the last pixel command writes.
    fn sweep(&self, core: &Core) -> Sweep;
    /// A byte of a reply. `None` for one that has the table's power-on value.
    fn reply(&mut self, core: &mut Core, opcode: u8, index: usize) -> Option<u8>;
    /// Follows a hardware reset or a change of supply.
    fn restart(&mut self, core: &mut Core, was_asleep: bool);
    /// Whether vendors' drivers count on the registers outlasting a reset pulse while the chip is awake.
    fn may_keep_registers(&self) -> bool;
    fn lose_ram(&mut self, core: &mut Core);
    fn burns_otp(&self, opcode: u8) -> bool;
    fn busy_in_sleep(&self) -> bool;
}

/// The command whose data is on the bus.
struct Open {
    opcode: u8,
    role: Role,
    data: Data,
    replied: usize,
    pixel_bytes: usize,
    seen: Seen,
}

#[derive(Clone, Copy)]
struct Seen {
    time: Duration,
    line: Option<usize>,
    count: usize,
}

pub(crate) struct Chip {
    pub core: Core,
    family: Box<dyn Behaviour>,
    open: Option<Open>,
    /// Each distinct command. Comparing them with the table is slow, so it waits until someone asks.
    sent: BTreeMap<(u8, Data), Seen>,
}

impl Chip {
    pub fn new(panel: &Panel, seed: u64) -> Result<Self, Error> {
        let mut core = Core::new(panel, seed);
        let family: Box<dyn Behaviour> = match panel.controller.family {
            Some(Family::Solomon) => Box::new(solomon::Solomon::new(panel, &mut core.noise)?),
            Some(Family::Ultrachip) => Box::new(ultrachip::Ultrachip::two_planes(panel, &mut core.noise)?),
            Some(Family::PackedColor) => Box::new(ultrachip::Ultrachip::packed(panel, &mut core.noise)?),
            _ => return Err(Error::NoFamily(panel.controller.name.clone())),
        };
        Ok(Self { core, family, open: None, sent: BTreeMap::new() })
    }

    pub fn advance_to(&mut self, time: Duration) {
        let core = &mut self.core;
        core.now = core.now.max(time);
        if let Some(done) = core.busy.take_if(|busy| busy.until <= core.now) {
            core.powered &= !done.then_power_off;
            core.asleep |= done.then_sleep;
        }
    }

    /// When BUSY rose and when it will fall, if it is raised.
    pub fn busy_period(&self) -> Option<(Duration, Duration)> {
        if self.core.asleep && self.family.busy_in_sleep() {
            return Some((Duration::ZERO, Duration::MAX));
        }
        self.core.busy.map(|busy| (busy.since, busy.until))
    }

    pub fn command(&mut self, opcode: u8) {
        self.close();
        let role = if self.accepts(opcode) { self.begin(opcode) } else { Role::Ignored };
        self.open_as(opcode, role);
    }

    /// Takes note of a command that never reached the chip's logic.
    pub fn miss(&mut self, opcode: u8, kind: FindingKind, why: &str) {
        self.close();
        self.core.report_command(kind, opcode, why);
        self.open_as(opcode, Role::Ignored);
    }

    fn open_as(&mut self, opcode: u8, role: Role) {
        let seen = Seen { time: self.core.now, line: self.core.line, count: 1 };
        self.open = Some(Open { opcode, role, data: Data::default(), replied: 0, pixel_bytes: 0, seen });
    }

    fn accepts(&mut self, opcode: u8) -> bool {
        if self.core.asleep {
            let why = "is ignored in deep sleep, which only a hardware reset ends";
            self.core.report_command(FindingKind::WhileAsleep, opcode, why);
            return false;
        }
        self.core.task().is_none_or(|task| self.family.accepts_while_busy(&mut self.core, opcode, task))
    }

    fn begin(&mut self, opcode: u8) -> Role {
        let listed = self.core.controller.command(opcode).map(|command| (command.kind, command.busy, command.otp));
        let (kind, busy, otp) = listed.unwrap_or((CommandKind::Write, false, false));
        if otp || self.family.burns_otp(opcode) {
            self.core.report_command(FindingKind::OtpBurn, opcode, "burns OTP, which cannot be undone");
        }
        self.family.begin(&mut self.core, opcode).unwrap_or_else(|| {
            if busy {
                self.core.work(Task::Command(opcode), MOMENT);
            }
            match kind {
                CommandKind::Write => Role::Register,
                CommandKind::Pixels { .. } => Role::Ignored,
                _ => Role::Reply,
            }
        })
    }

    /// Takes data bytes. If they are not `known`, their values mean nothing.
    pub fn data(&mut self, bytes: &[u8], known: bool) {
        let Some(open) = &mut self.open else {
            return self.core.report(FindingKind::Framing, "data came with no command before it; check the D/C line");
        };
        open.pixel_bytes += if open.role == Role::Pixels { bytes.len() } else { 0 };
        match open.role {
            Role::Ignored => {}
            Role::Pixels if known => self.family.pixels(&mut self.core, open.opcode, bytes),
            Role::Pixels => {
                let mut noise = vec![0; bytes.len()];
                self.core.noise.fill(&mut noise);
                self.family.pixels(&mut self.core, open.opcode, &noise);
            }
            Role::Register | Role::Action | Role::Reply => {
                for &byte in bytes {
                    let (index, value) = (open.data.len(), known.then_some(byte));
                    open.data.set(index, value);
                    if open.role == Role::Register {
                        self.core.registers.write(open.opcode, index, value);
                    }
                    if known && !self.core.asleep {
                        self.family.parameter(&mut self.core, open.opcode, index, byte);
                    }
                }
            }
        }
    }

    /// Whether the chip drives the data line.
    pub fn is_replying(&self) -> bool {
        self.open.as_ref().is_some_and(|open| open.role == Role::Reply)
    }

    /// The next byte of a reply. An undriven line reads as ones.
    pub fn reply(&mut self) -> u8 {
        let core = &mut self.core;
        match &mut self.open {
            Some(Open { opcode, role: Role::Reply, replied, .. }) => {
                let (opcode, index) = (*opcode, *replied);
                *replied += 1;
                if core.task() == Some(Task::Command(opcode)) {
                    core.report_command(FindingKind::WhileBusy, opcode, "was read before BUSY said that it is ready");
                    return 0xFF;
                }
                let reply = self.family.reply(core, opcode, index);
                let power_on = || core.controller.command(opcode)?.layout.default_bytes().get(index).copied();
                return reply.or_else(power_on).unwrap_or(0xFF);
            }
            Some(Open { role: Role::Ignored, .. }) => {}
            Some(open) => core.report_command(FindingKind::Framing, open.opcode, "was read, but has no reply"),
            None => core.report(FindingKind::Framing, "the host read with no command before it"),
        }
        0xFF
    }

    fn close(&mut self) {
        if let Some(open) = self.open.take().filter(|open| open.role != Role::Ignored) {
            if open.role == Role::Pixels {
                self.check_row_length(open.opcode, open.pixel_bytes);
            }
            if let Some(finding) = self.broken_rule(&open) {
                self.core.findings.add(finding);
            }
            self.sent.entry((open.opcode, open.data)).and_modify(|seen| seen.count += 1).or_insert(open.seen);
        }
    }

    /// Follows an edge of the reset line.
    pub fn reset(&mut self) {
        let core = &self.core;
        if core.environment.lenient && self.family.may_keep_registers() && !core.asleep && core.busy.is_none() {
            self.close();
            self.core.powered = false;
        } else {
            self.halt("a reset");
        }
    }

    /// Stops the chip, as the reset line or a loss of supply does.
    pub fn halt(&mut self, cause: &str) {
        self.close();
        let was_asleep = self.core.asleep;
        self.core.abort(cause);
        self.family.restart(&mut self.core, was_asleep);
    }

    pub fn lose_ram(&mut self) {
        self.family.lose_ram(&mut self.core);
    }
}
