//! The voltages in force at each mode's refresh.

use std::collections::BTreeSet;

use crate::model::{Command, CommandKind, EffectKind, Entry, Panel, Registers, Step, Unit};

pub(super) fn table(panel: &Panel) -> String {
    let entries: Vec<Entry> =
        panel.sequences.keys().copied().filter(|entry| entry.is_update() && !entry.is_custom()).collect();
    let chips: Vec<Chip<'_>> = entries.iter().map(|entry| Chip::at_refresh(panel, *entry)).collect();
    let mut rows = vec![["".to_owned()].into_iter().chain(entries.iter().map(Entry::to_string)).collect::<Vec<_>>()];
    for command in
        panel.controller.commands.iter().filter(|command| command.kind == CommandKind::Write && !command.busy)
    {
        for (index, field) in command.layout.fields.iter().enumerate() {
            if field.ty.scale().is_some_and(|scale| scale.unit == Unit::Millivolts) {
                let values = chips.iter().map(|chip| chip.voltage(command, index));
                rows.push([format!("{}.{}", command.name, field.name)].into_iter().chain(values).collect());
            }
        }
    }
    if rows.len() == 1 {
        return format!("\n# The table of `{}` gives no voltages.\n", panel.controller.name);
    }
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let line = |row: &Vec<String>| {
        let cells: String =
            row.iter().enumerate().map(|(column, cell)| format!("{cell:0$}  ", width(column))).collect();
        format!("# {}\n", cells.trim_end())
    };
    format!("\n# Voltages at each mode's refresh\n{}", rows.iter().map(line).collect::<String>())
}

/// The chip after `wake` and one update, with every run-time choice at its default.
#[derive(Default)]
struct Chip<'a> {
    registers: Registers<'a>,
    /// The commands that have not been sent since the last waveform came from OTP.
    reloaded: BTreeSet<u8>,
}

impl<'a> Chip<'a> {
    fn at_refresh(panel: &'a Panel, update: Entry) -> Self {
        let mut chip = Self::default();
        for steps in [Entry::Wake, update].iter().filter_map(|entry| panel.sequences.get(entry)) {
            chip.follow(panel, steps);
        }
        chip
    }

    /// Returns whether it reached a refresh.
    fn follow(&mut self, panel: &Panel, steps: &'a [Step]) -> bool {
        steps.iter().any(|step| match step {
            Step::Command { opcode, data, .. } | Step::Raw { opcode, data, .. } => self.send(panel, *opcode, data),
            Step::If { otherwise, .. } => self.follow(panel, otherwise),
            Step::Reset => {
                *self = Self::default();
                false
            }
            _ => false,
        })
    }

    fn send(&mut self, panel: &Panel, opcode: u8, data: &'a [u8]) -> bool {
        let chip = &panel.controller;
        let Some(command) = chip.command(opcode) else { return false };
        let effects = self.registers.send(chip, command, Some(data));
        self.reloaded.remove(&opcode);
        if effects.contains(&EffectKind::Reset) {
            self.reloaded.clear();
        }
        if effects.contains(&EffectKind::LoadWaveform) {
            self.reloaded = chip.commands.iter().map(|command| command.opcode).collect();
        }
        effects.contains(&EffectKind::Refresh)
    }

    fn voltage(&self, command: &Command, index: usize) -> String {
        let field = &command.layout.fields[index];
        let describe = |code| field.ty.describe(code).unwrap_or_else(|| format!("code {code:#04X}"));
        let written = self.registers.get(command.opcode).and_then(|data| field.code(data)).map(describe);
        match (written, command.from_otp.contains(&index) && self.reloaded.contains(&command.opcode)) {
            (Some(written), true) => format!("OTP's (sent: {written})"),
            (None, true) => "OTP's".to_owned(),
            (Some(written), false) => written,
            (None, false) => field.por.map_or("not set".to_owned(), |code| format!("{} (power-on)", describe(code))),
        }
    }
}
