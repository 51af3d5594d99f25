//! Steps and settings that name only the fields which matter, for an imported spec.

use inkgen_codegen::model::{Command, Field, Panel};

use super::{
    steps::{self, encodes_back, typed},
    values::{self, Audience, Value},
};
use crate::trace::Data;

/// Gives the term that stands for a field's value, if one does.
type Terms<'a> = &'a dyn Fn(&Field, i32) -> Option<String>;

/// The shortest step in named fields that encodes to `data`, or else the step that `decode` gives.
pub fn concise_step(panel: &Panel, opcode: u8, data: &Data, terms: Terms<'_>) -> String {
    let Some(command) = panel.controller.command(opcode) else { return steps::command(panel, opcode, data) };
    let term = |field: &Field| terms(field, field.value(data.filled())?);
    // A voltage, or a command's only field, is worth reading even at its power-on value.
    let is_minor = |field: &Field| command.layout.fields.len() > 1 && !field.is_voltage();
    let is_default = |field: &Field| {
        is_minor(field) && field.por.is_some() && field.code(data.filled()) == field.por && term(field).is_none()
    };
    let step = |gives_length: bool, with_terms: bool| {
        let mut fields = named(command, data, |field| !is_default(field), |field| term(field).filter(|_| with_terms));
        fields.extend(gives_length.then(|| ("send_bytes", Value::One(data.len().to_string()))));
        spell(command, &fields)
    };
    match [false, true].into_iter().find(|&gives_length| encodes_back(panel, &step(gives_length, false), opcode, data))
    {
        Some(gives_length) => step(gives_length, true),
        None => steps::command(panel, opcode, data),
    }
}

/// An entry for `settings` that turns `inherited` into `data`. `None` if the table cannot say `data`.
pub fn setting(panel: &Panel, opcode: u8, data: &Data, inherited: Option<&Data>) -> Option<String> {
    let command = panel.controller.command(opcode)?;
    let step = concise_step(panel, opcode, data, &|_, _| None);
    let step = match inherited {
        _ if step.starts_with("- raw") || step.contains("send_bytes") => return None,
        Some(inherited) if !step.contains("as_bytes") => {
            let differs = |field: &Field| {
                field.code(data.filled()).is_none_or(|code| field.code(inherited.filled()) != Some(code))
            };
            spell(command, &named(command, data, differs, |_| None))
        }
        _ => step,
    };
    step.contains(':').then(|| step.replacen("- ", "", 1).replace("\n  ", "\n"))
}

/// The `wanted` fields that `data` reaches. One with a reserved code says that the vendor sends it.
fn named<'a>(
    command: &'a Command,
    data: &Data,
    wanted: impl Fn(&Field) -> bool,
    term: impl Fn(&Field) -> Option<String>,
) -> Vec<(&'a str, Value)> {
    let values = values::fields(&command.layout, data, None, Audience::ShortSpec).into_iter();
    let spelled = values.filter_map(|(name, value)| {
        let field = command.layout.field(name).filter(|field| wanted(field))?;
        let reserved = field.code(data.filled()).filter(|code| !field.ty.accepts(*code));
        let reserved = reserved.map(|code| format!("{{ code: 0x{code:02X}, reason: The vendor sends it. }}"));
        Some((name, reserved.or_else(|| term(field)).map_or(value, Value::One)))
    });
    spelled.collect()
}

fn spell(command: &Command, fields: &[(&str, Value)]) -> String {
    match fields {
        [] => format!("- {}\n", command.name),
        [(name, Value::One(value))] if command.layout.fields.len() == 1 && *name != "send_bytes" => {
            format!("- {}: {value}\n", command.name)
        }
        _ => typed(&command.name, fields),
    }
}
