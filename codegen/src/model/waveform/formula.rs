//! Arithmetic on the values in a chip's registers.

use crate::model::{Controller, Registers, Unit};

#[derive(Clone, Debug)]
pub(crate) enum Formula {
    Number(f64),
    /// In volts, seconds, hertz or a plain count. The codes of an enum have the numbers in `named`.
    Field {
        opcode: u8,
        index: usize,
        named: Vec<(u32, f64)>,
    },
    Operation(Box<Self>, Operator, Box<Self>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
}

#[derive(Clone, Copy)]
pub(crate) struct Estimate {
    pub value: f64,
    /// A field came from OTP or had a reserved code, so its power-on value stood in.
    pub is_assumed: bool,
}

impl Formula {
    pub fn estimate(&self, controller: &Controller, registers: &Registers) -> Option<Estimate> {
        match self {
            Self::Number(value) => Some(Estimate { value: *value, is_assumed: false }),
            Self::Field { opcode, index, named } => {
                let command = controller.command(*opcode)?;
                let field = command.layout.fields.get(*index)?;
                let number = |code| match field.ty.scale() {
                    Some(scale) => Some(f64::from(scale.value(code)?) / per_base_unit(scale.unit)),
                    None => named.iter().find(|(own, _)| *own == code).map(|(_, number)| *number),
                };
                let code = registers.get(*opcode).and_then(|data| field.code(data)).or(field.por);
                match code.and_then(number).filter(|_| !registers.is_from_otp(command, *index)) {
                    Some(value) => Some(Estimate { value, is_assumed: false }),
                    None => Some(Estimate { value: number(field.por?)?, is_assumed: true }),
                }
            }
            Self::Operation(left, operator, right) => {
                let (left, right) = (left.estimate(controller, registers)?, right.estimate(controller, registers)?);
                let value = match operator {
                    Operator::Add => left.value + right.value,
                    Operator::Subtract => left.value - right.value,
                    Operator::Multiply => left.value * right.value,
                    Operator::Divide => left.value / right.value,
                };
                value.is_finite().then_some(Estimate { value, is_assumed: left.is_assumed || right.is_assumed })
            }
        }
    }
}

fn per_base_unit(unit: Unit) -> f64 {
    match unit {
        Unit::Millivolts | Unit::Milliseconds => 1e3,
        Unit::Microseconds => 1e6,
        Unit::Nanoseconds => 1e9,
        Unit::SixteenthsCelsius => 16.0,
        Unit::Count | Unit::Hertz | Unit::Pixels | Unit::Frames => 1.0,
    }
}
