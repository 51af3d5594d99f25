//! The voltages in force at each mode's refresh, and what its waveform does, as comments.

use crate::model::{Command, CommandKind, Entry, Panel, Registers, waveform::summary};

pub(super) fn waveforms(panel: &Panel) -> String {
    let rows = summary::rows(panel);
    if rows.is_empty() {
        return String::new();
    }
    let assumed = if summary::has_assumptions(&rows) { format!("# {}\n", summary::ASSUMED_KEY) } else { String::new() };
    format!("\n# Uploaded waveforms. {}\n{}{assumed}", summary::KEY, columns(&rows))
}

pub(super) fn voltages(panel: &Panel) -> String {
    let head = ["".to_owned()].into_iter().chain(panel.at_refresh.keys().map(Entry::to_string));
    let mut rows = vec![head.collect::<Vec<_>>()];
    for command in
        panel.controller.commands.iter().filter(|command| command.kind == CommandKind::Write && !command.busy)
    {
        for (index, field) in command.layout.fields.iter().enumerate() {
            if field.is_voltage() {
                let values = panel.at_refresh.values().map(|registers| voltage(registers, command, index));
                rows.push([format!("{}.{}", command.name, field.name)].into_iter().chain(values).collect());
            }
        }
    }
    if rows.len() == 1 {
        return format!("\n# The table of `{}` gives no voltages.\n", panel.controller.name);
    }
    format!("\n# Voltages at each mode's refresh\n{}", columns(&rows))
}

fn columns(rows: &[Vec<String>]) -> String {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let line = |row: &Vec<String>| {
        let cells: String =
            row.iter().enumerate().map(|(column, cell)| format!("{cell:0$}  ", width(column))).collect();
        format!("# {}\n", cells.trim_end())
    };
    rows.iter().map(line).collect()
}

fn voltage(registers: &Registers, command: &Command, index: usize) -> String {
    let field = &command.layout.fields[index];
    let describe = |code| field.ty.describe(code).unwrap_or_else(|| format!("code {code:#04X}"));
    let written = registers.get(command.opcode).and_then(|data| field.code(data)).map(describe);
    match (written, registers.is_from_otp(command, index)) {
        (Some(written), true) => format!("OTP's (sent: {written})"),
        (None, true) => "OTP's".to_owned(),
        (Some(written), false) => written,
        (None, false) => field.por.map_or("not set".to_owned(), |code| format!("{} (power-on)", describe(code))),
    }
}
