//! From bytes to instructions.

use super::Codings;
use super::op::{self, coding, variable};

/// The most bytes of data in a command that is completed at run time.
pub const LONGEST_TEMPLATE: usize = 16;

/// One step of a program. [`op`] says what its parts mean in each operation.
#[derive(Clone, Copy, Debug)]
pub struct Instruction {
    pub operation: u8,
    pub low: u8,
    pub high: u8,
    pub payload: &'static [u8],
}

impl Instruction {
    #[inline]
    pub const fn number(self) -> u16 {
        u16::from_le_bytes([self.low, self.high])
    }

    #[inline]
    pub const fn opcode(self) -> u8 {
        self.low
    }

    /// What it waits for, if it is a wait.
    #[inline]
    pub const fn awaited(self) -> Awaited {
        Awaited(self.operation)
    }
}

/// What a wait for BUSY is for: the beginning or the end of a refresh, or of other work.
#[derive(Clone, Copy, Debug)]
pub struct Awaited(u8);

impl Awaited {
    #[inline]
    pub const fn is_beginning(self) -> bool {
        self.0 < op::WORK_ENDS
    }

    #[inline]
    pub const fn is_refresh(self) -> bool {
        self.0 & 1 == op::REFRESH_ENDS & 1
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
    /// The bits in a pixel as it is sent, where those need not be a frame's.
    #[inline]
    pub const fn bits(self) -> Option<usize> {
        if let Self::Table(bits, _) = self { Some(bits as usize) } else { None }
    }

    /// The first plane that it reads, if it reads the picture.
    #[inline]
    pub const fn plane(self) -> Option<usize> {
        match self {
            Self::Plane(second) | Self::Inverted(second) => Some(second as usize),
            Self::Table(..) => Some(0),
            Self::Fill(_) => None,
        }
    }

    /// `payload` must be in one of the `possible` codings. Where those are a constant, no other is linked.
    #[inline(always)]
    pub const fn new(payload: &'static [u8], possible: Codings) -> Self {
        match *payload {
            [coding::INVERTED, plane] if possible.inverts() => Self::Inverted(plane == 1),
            [coding::FILL, byte] if possible.fills() => Self::Fill(byte),
            [coding::TABLE, bits, ref codes @ ..] if possible.has_tables() => Self::Table(bits, codes),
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

/// The first instruction of `code`, and the code after it.
#[inline(always)]
pub fn decode(code: &'static [u8]) -> Option<(Instruction, &'static [u8])> {
    let &[operation, low, high, ref rest @ ..] = code else { return None };
    let (payload, rest) = rest.split_at_checked(if operation >= op::PATCH { high.into() } else { 0 })?;
    Some((Instruction { operation, low, high, payload }, rest))
}

/// Each instruction of `code`, whatever its guard.
pub fn instructions(mut code: &'static [u8]) -> impl Iterator<Item = Instruction> {
    core::iter::from_fn(move || {
        let instruction;
        (instruction, code) = decode(code)?;
        Some(instruction)
    })
}

/// Completes the data of a template in `room`, by the patches with which `code` begins.
pub fn complete<'a>(
    template: &[u8],
    mut code: &[u8],
    values: Variables,
    room: &'a mut [u8; LONGEST_TEMPLATE],
) -> &'a [u8] {
    let data = room.get_mut(..template.len()).unwrap_or_default();
    data.iter_mut().zip(template).for_each(|(byte, fixed)| *byte = *fixed);
    while let &[op::PATCH, byte, _, variable, negated, low, high, shift, mask, ref rest @ ..] = code {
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
        code = rest;
    }
    data
}

/// Whether only waits lie between the start of `code` and a read.
pub fn awaits_reply(mut code: &[u8]) -> bool {
    while let [op::WORK_ENDS | op::REFRESH_ENDS, _, _, rest @ ..] = code {
        code = rest;
    }
    matches!(code, [op::READ, ..])
}
