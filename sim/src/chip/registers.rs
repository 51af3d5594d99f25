//! The bytes written since the last reset.

use std::collections::BTreeMap;

use inkgen_codegen::model::{Controller, Family, Field, FieldRole};

use crate::{Error, trace::Data};

/// Opcode to data. A short write leaves the later bytes as they were.
#[derive(Clone, Default)]
pub(crate) struct Registers(pub BTreeMap<u8, Data>);

impl Registers {
    pub fn write(&mut self, opcode: u8, at: usize, byte: Option<u8>) {
        self.0.entry(opcode).or_default().set(at, byte);
    }

    pub fn get(&self, opcode: u8) -> Option<&Data> {
        self.0.get(&opcode)
    }

    /// A byte, if it was written and is known.
    pub fn byte(&self, opcode: u8, index: usize) -> Option<u8> {
        self.get(opcode)?.get(index)
    }

    /// A field that the spec gives in pixels, if it was written.
    pub fn pixels(&self, controller: &Controller, opcode: u8, role: FieldRole) -> Option<usize> {
        let field = controller.command(opcode)?.layout.field_for(role)?;
        count(field, field.code(self.get(opcode)?.known()?)?)
    }
}

/// The value of `code`. A counter does not know that a code is past the table's range, so the scale is extended.
pub(crate) fn count(field: &Field, code: u32) -> Option<usize> {
    let scale = field.ty.scale()?;
    let extended = || {
        let run = scale.segments.first()?;
        let steps = (i64::from(code) - i64::from(run.first_code)) / i64::from(run.code_step);
        Some(i64::from(run.first_value) + steps * i64::from(run.value_step))
    };
    // No RAM is this large, and the bound keeps later sums small.
    usize::try_from(scale.value(code).map(i64::from).or_else(extended)?.clamp(0, 0xFFFF)).ok()
}

pub(crate) fn incomplete(controller: &Controller, family: Family, needs: String) -> Error {
    Error::Incomplete { controller: controller.name.clone(), family, needs }
}

/// Checks that each of these commands, if the table has it, holds the number fields that the family reads.
pub(crate) fn require_fields(
    controller: &Controller,
    family: Family,
    wanted: &[(u8, &[FieldRole])],
) -> Result<(), Error> {
    for &(opcode, roles) in wanted {
        let Some(command) = controller.command(opcode) else { continue };
        let is_number = |role| command.layout.field_for(role).is_some_and(|field| field.ty.scale().is_some());
        if let Some(role) = roles.iter().find(|role| !is_number(**role)) {
            let name = role.usual_name();
            let needs = format!("a field `{name}`, in pixels, in command 0x{opcode:02X} `{}`", command.name);
            return Err(incomplete(controller, family, needs));
        }
    }
    Ok(())
}

/// Checks that the table has each of these commands, which are given with their jobs.
pub(crate) fn require_commands(controller: &Controller, family: Family, wanted: &[(u8, &str)]) -> Result<(), Error> {
    match wanted.iter().find(|(opcode, _)| controller.command(*opcode).is_none()) {
        Some((opcode, job)) => Err(incomplete(controller, family, format!("a command 0x{opcode:02X}, which {job}"))),
        None => Ok(()),
    }
}
