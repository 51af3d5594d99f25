//! From bytes to instructions.

use super::op::{self, coding, variable};

/// One step of a program. [`op`] describes each, and its number.
#[derive(Clone, Copy, Debug)]
pub enum Instruction {
    ResetBefore,
    ResetLow,
    ResetAfter,
    /// `ticks` is the allowance of work that begins, or the step's own deadline for work to end.
    Wait {
        awaited: Awaited,
        ticks: u16,
    },
    Delay {
        ms: u16,
    },
    InRefresh,
    FirmwareCommands,
    Read,
    Supply {
        on: bool,
    },
    LinesLow,
    Select {
        chips: u16,
    },
    MoreData(&'static [u8]),
    Command(u8, &'static [u8]),
    /// The data is for [`Cursor::complete`].
    Template(u8, &'static [u8]),
    /// The payload is for [`Coding::new`].
    Pixels(u8, &'static [u8]),
}

/// What a wait for BUSY is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Awaited {
    /// BUSY rises, which it need not: the work may be over before the first look.
    WorkBegins,
    RefreshBegins,
    WorkEnds,
    RefreshEnds,
}

impl Awaited {
    #[inline]
    pub const fn is_beginning(self) -> bool {
        matches!(self, Self::WorkBegins | Self::RefreshBegins)
    }
}

/// How a frame's pixels are sent.
#[derive(Clone, Copy, Debug)]
pub enum Coding {
    /// Plane 0 or 1, as it is.
    Plane(bool),
    /// The same with each bit inverted.
    Inverted(bool),
    /// This byte, whatever the picture.
    Fill(u8),
    /// The bits in a pixel as it is sent, and the code to send for each code in a frame.
    Table(u8, &'static [u8]),
}

impl Coding {
    #[inline]
    pub const fn new(payload: &'static [u8]) -> Self {
        match *payload {
            [coding::INVERTED, plane] => Self::Inverted(plane == 1),
            [coding::FILL, byte] => Self::Fill(byte),
            [coding::TABLE, bits, ref codes @ ..] => Self::Table(bits, codes),
            _ => Self::Plane(matches!(payload, [_, 1])),
        }
    }
}

/// The numbers that are known only at run time.
#[derive(Clone, Copy, Debug, Default)]
pub struct Variables {
    pub x_start: u16,
    pub x_end: u16,
    pub y_start: u16,
    pub y_end: u16,
    pub temperature: i16,
}

/// A place in a program.
#[derive(Clone, Debug, Default)]
pub struct Cursor {
    rest: &'static [u8],
    skipping: bool,
}

impl Cursor {
    /// The start of `code`.
    #[inline]
    pub const fn new(code: &'static [u8]) -> Self {
        Self { rest: code, skipping: false }
    }

    /// The next instruction. Guarded code needs the set of [conditions](super::Condition) that hold.
    // Inlined so that this match and the caller's become one.
    #[inline(always)]
    pub fn next(&mut self, conditions: Option<u8>) -> Option<Instruction> {
        loop {
            let (operation, [low, high], payload, rest) = split(self.rest)?;
            let (opcode, number) = (low, u16::from_le_bytes([low, high]));
            self.rest = rest;
            if let (op::GUARD, Some(conditions)) = (operation, conditions) {
                self.skipping = low & !conditions | high & conditions != 0;
            }
            return Some(match operation {
                _ if conditions.is_some() && self.skipping => continue,
                op::RESET_BEFORE => Instruction::ResetBefore,
                op::RESET_LOW => Instruction::ResetLow,
                op::RESET_AFTER => Instruction::ResetAfter,
                op::WORK_BEGINS => Instruction::Wait { awaited: Awaited::WorkBegins, ticks: number },
                op::REFRESH_BEGINS => Instruction::Wait { awaited: Awaited::RefreshBegins, ticks: number },
                op::WORK_ENDS => Instruction::Wait { awaited: Awaited::WorkEnds, ticks: number },
                op::REFRESH_ENDS => Instruction::Wait { awaited: Awaited::RefreshEnds, ticks: number },
                op::DELAY => Instruction::Delay { ms: number },
                op::FIRMWARE_COMMANDS => Instruction::FirmwareCommands,
                op::IN_REFRESH => Instruction::InRefresh,
                op::READ => Instruction::Read,
                op::SUPPLY => Instruction::Supply { on: number != 0 },
                op::LINES_LOW => Instruction::LinesLow,
                op::SELECT => Instruction::Select { chips: number },
                op::MORE_DATA => Instruction::MoreData(payload),
                op::COMMAND => Instruction::Command(opcode, payload),
                op::TEMPLATE => Instruction::Template(opcode, payload),
                op::PIXELS => Instruction::Pixels(opcode, payload),
                _ => continue,
            });
        }
    }

    /// Completes the data of the template that was just read, in `room`, which must hold 16 bytes.
    pub fn complete<'a>(&self, template: &[u8], values: Variables, room: &'a mut [u8]) -> &'a [u8] {
        let mut patches = self.rest;
        let data = room.get_mut(..template.len()).unwrap_or_default();
        data.iter_mut().zip(template).for_each(|(byte, fixed)| *byte = *fixed);
        while let Some((op::PATCH, [byte, _], &[variable, negated, low, high, shift, mask], rest)) = split(patches) {
            let value: i32 = match variable {
                variable::X_START => values.x_start.into(),
                variable::X_END => values.x_end.into(),
                variable::Y_START => values.y_start.into(),
                variable::Y_END => values.y_end.into(),
                _ => values.temperature.into(),
            };
            let sum = i32::from(i16::from_le_bytes([low, high])) + if negated == 0 { value } else { -value };
            let shift = shift as i8;
            let bits = if shift < 0 { sum << -shift } else { sum >> shift };
            if let Some(byte) = data.get_mut(usize::from(byte)) {
                *byte |= bits as u8 & mask;
            }
            patches = rest;
        }
        data
    }

    /// Whether only waits lie between here and a read.
    pub fn awaits_reply(&self) -> bool {
        let mut rest = self.rest;
        while let Some((op::WORK_ENDS | op::REFRESH_ENDS, _, _, tail)) = split(rest) {
            rest = tail;
        }
        matches!(rest, [op::READ, ..])
    }
}

type Split = (u8, [u8; 2], &'static [u8], &'static [u8]);

/// The first instruction's operation, operand and payload, and the code after it.
#[inline(always)]
const fn split(code: &'static [u8]) -> Option<Split> {
    let [operation, low, high, rest @ ..] = code else { return None };
    match rest.split_at_checked(if *operation >= op::PATCH { *high as usize } else { 0 }) {
        Some((payload, rest)) => Some((*operation, [*low, *high], payload, rest)),
        None => None,
    }
}
