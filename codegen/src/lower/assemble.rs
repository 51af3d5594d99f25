//! From steps to bytes.

use std::time::Duration;

use super::{
    Program, any_step, bands, milliseconds,
    op::{self, after_refresh, chips, coding, condition, traits, variable},
    pixels,
};
use crate::model::{BusyTimes, Chips, Condition, EffectKind, Entry, Pair, Panel, Patch, Step, Variable};

pub(super) fn program(panel: &Panel, entry: Entry, steps: &[Step]) -> Program {
    let assemble = |is_guarded| {
        let mut assembler = Assembler {
            panel,
            entry,
            is_guarded,
            code: Vec::new(),
            traits: 0,
            guard: 0,
            written_guard: 0,
            follows_reset: false,
            chips: Chips::Both,
        };
        // A transport with one chip select refuses this before anything is sent. It also undoes what a failure left.
        if !steps.is_empty() {
            assembler.select(Chips::Both);
        }
        assembler.steps(steps, &[]);
        assembler
    };
    let arrival = if entry.is_update() { bands::traits(panel, entry, steps) } else { 0 };
    let (guarded, plain) = (assemble(true), assemble(false));
    Program { guarded: guarded.code, plain: plain.code, traits: guarded.traits | arrival }
}

/// The ticks that a refresh of `entry` gets where BUSY is not wired, or 0 if only firmware can know.
pub(super) fn refresh_allowance(panel: &Panel, entry: Entry) -> u16 {
    let BusyTimes { full, fast, partial, gray, .. } = panel.busy_times;
    let has_times = [full, fast, partial, gray] != [None; 4];
    let is_factory_mode = matches!(entry, Entry::Full | Entry::Auto | Entry::Fast | Entry::Partial | Entry::Gray);
    if has_times && is_factory_mode {
        ticks(panel.refresh_allowance(entry).unwrap_or(panel.refresh_timeout))
    } else {
        0
    }
}

fn ticks(time: Duration) -> u16 {
    op::ticks(milliseconds(time))
}

struct Assembler<'a> {
    panel: &'a Panel,
    entry: Entry,
    is_guarded: bool,
    code: Vec<u8>,
    traits: u16,
    /// The operand of `op::GUARD` for the next instruction, and the last that was written.
    guard: u16,
    written_guard: u16,
    /// Whether the last thing that the chip was made to do is a reset.
    follows_reset: bool,
    chips: Chips,
}

impl Assembler<'_> {
    /// `later` holds what follows in each list around this one, the innermost first.
    fn steps(&mut self, steps: &[Step], later: &[&[Step]]) {
        for (index, step) in steps.iter().enumerate() {
            self.step(step, self.panel.own_deadline(steps, index), &[&[&steps[index + 1..]], later].concat());
            // The transport ends a command at the next, so only a run of them needs ending.
            let next = steps.get(index + 1);
            if sends(step) && !next.is_some_and(|next| sends(next) || matches!(next, Step::Select(_))) {
                self.select(self.chips);
            }
        }
    }

    fn select(&mut self, chips: Chips) {
        self.chips = chips;
        if self.panel.controller.has_two_selects() {
            let number = match chips {
                Chips::First => chips::FIRST,
                Chips::Second => chips::SECOND,
                Chips::Both => chips::BOTH,
            };
            self.number(op::SELECT, number);
        }
    }

    /// The opcode that gives the table's command to the chips that are selected.
    fn on_bus(&self, opcode: u8) -> u8 {
        self.panel.controller.opcode_for(self.chips, opcode)
    }

    fn step(&mut self, step: &Step, own_deadline: Option<Duration>, later: &[&[Step]]) {
        match step {
            Step::Reset => {
                [op::RESET_BEFORE, op::RESET_LOW, op::RESET_AFTER].into_iter().for_each(|edge| self.number(edge, 0));
                self.traits |= traits::PULSES_RESET;
                self.note_reset();
            }
            Step::Delay(time) => self.delay(*time),
            Step::OwnDeadline => {}
            Step::Wait { refresh: false, .. } => self.wait(own_deadline),
            Step::Wait { refresh: true, .. } => {
                self.number(op::REFRESH_BEGINS, refresh_allowance(self.panel, self.entry));
                self.number(op::IN_REFRESH, self.after_refresh(&later.concat()).into());
                self.number(op::REFRESH_ENDS, own_deadline.map_or(0, ticks));
            }
            Step::Command { opcode, data, patches } if !patches.is_empty() => {
                self.payload(op::TEMPLATE, self.on_bus(*opcode), data);
                patches.iter().for_each(|patch| self.patch(patch));
                self.traits |= traits::HAS_TEMPLATES;
            }
            Step::Command { opcode, data, .. } | Step::Raw { opcode, data, .. } => self.command(*opcode, data),
            Step::Pixels { opcode, bits, codes } => self.pixels(*opcode, pixels::payload(*bits, codes)),
            Step::Select(chips) => self.select(*chips),
            Step::Read { opcode, .. } => self.read(*opcode),
            Step::Waveform => {
                self.number(op::FIRMWARE_COMMANDS, 0);
                self.traits |= traits::LEAVES_WAVEFORM;
            }
            Step::If { otherwise, .. } if !self.is_guarded => self.steps(otherwise, later),
            Step::If { condition, then, otherwise } => {
                let (outer, bit) = (self.guard, u16::from(condition_bit(*condition)));
                self.traits |= bit;
                for (guard, steps) in [(bit, then), (bit << 8, otherwise)] {
                    (self.guard, self.follows_reset) = (outer | guard, false);
                    self.steps(steps, later);
                }
                (self.guard, self.follows_reset) = (outer, false);
            }
        }
    }

    fn pixels(&mut self, opcode: u8, mut payload: Vec<u8>) {
        self.traits |= match payload[0] {
            coding::FILL => traits::FILLS,
            coding::INVERTED => traits::INVERTS,
            coding::TABLE => traits::HAS_CODE_TABLES,
            _ => 0,
        };
        if self.panel.controller.pair.is_some() {
            let columns = Pair::columns(self.panel.size, self.chips);
            payload.splice(..0, [columns.start, columns.end - columns.start].into_iter().flat_map(u16::to_le_bytes));
        }
        self.payload(op::PIXELS, self.on_bus(opcode), &payload);
    }

    fn note_reset(&mut self) {
        self.follows_reset = true;
        if self.guard == 0 {
            self.traits &= !traits::LEAVES_WAVEFORM;
        }
    }

    fn delay(&mut self, time: Duration) {
        let mut left = milliseconds(time);
        while left > 0 {
            let part = left.try_into().unwrap_or(u16::MAX);
            self.number(op::DELAY, part);
            left -= u32::from(part);
        }
    }

    fn wait(&mut self, own_deadline: Option<Duration>) {
        let BusyTimes { reset, command, .. } = self.panel.busy_times;
        // A step with a deadline of its own is no usual command.
        let typical = if self.follows_reset { reset } else { command }.filter(|_| own_deadline.is_none());
        let allowance = typical.map(|time| BusyTimes::with_margin(time).min(self.panel.controller.timeout));
        self.number(op::WORK_BEGINS, allowance.map_or(0, ticks));
        self.number(op::WORK_ENDS, own_deadline.map_or(0, ticks));
    }

    /// The number of `op::IN_REFRESH`, given the steps after that refresh.
    fn after_refresh(&self, rest: &[Step]) -> u8 {
        fn only_powers_off(steps: &[Step], power_off: Option<&Vec<Step>>) -> bool {
            match steps {
                [Step::If { then, otherwise, .. }] => {
                    [then, otherwise].iter().all(|steps| only_powers_off(steps, power_off))
                }
                _ => steps.is_empty() || power_off.is_some_and(|power_off| power_off == steps),
            }
        }
        if any_step(rest, &|step| matches!(step, Step::Wait { refresh: true, .. })) {
            after_refresh::REFRESH
        } else if only_powers_off(rest, self.panel.sequences.get(&Entry::PowerOff)) {
            after_refresh::POWER_OFF
        } else {
            after_refresh::TIDY
        }
    }

    fn command(&mut self, opcode: u8, data: &[u8]) {
        let mut parts = data.chunks(u8::MAX.into());
        self.payload(op::COMMAND, self.on_bus(opcode), parts.next().unwrap_or_default());
        parts.for_each(|part| self.payload(op::MORE_DATA, opcode, part));
        let effects = self.panel.controller.command(opcode).map_or(&[][..], |command| &command.effects);
        if effects.iter().any(|effect| effect.kind == EffectKind::Reset && effect.guard.is_none()) {
            self.note_reset();
        }
    }

    fn read(&mut self, opcode: u8) {
        self.command(opcode, &[]);
        if let Some(command) = self.panel.controller.command(opcode) {
            self.delay(command.reply_delay);
            if command.busy {
                self.wait(None);
            }
        }
        self.number(op::READ, 0);
    }

    fn patch(&mut self, patch: &Patch) {
        let [low, high] = patch.offset.to_le_bytes();
        let payload = [variable_index(patch.variable), patch.negated.into(), low, high, patch.shift as u8, patch.mask];
        self.payload(op::PATCH, patch.byte as u8, &payload);
    }

    fn payload(&mut self, operation: u8, opcode: u8, payload: &[u8]) {
        self.number(operation, u16::from_le_bytes([opcode, payload.len() as u8]));
        self.code.extend(payload);
        self.follows_reset = false;
    }

    fn number(&mut self, operation: u8, number: u16) {
        if self.guard != self.written_guard {
            self.written_guard = self.guard;
            self.number(op::GUARD, self.guard);
        }
        self.code.push(operation);
        self.code.extend(number.to_le_bytes());
    }
}

fn sends(step: &Step) -> bool {
    matches!(step, Step::Command { .. } | Step::Raw { .. } | Step::Pixels { .. } | Step::Waveform)
}

fn condition_bit(condition: Condition) -> u8 {
    match condition {
        Condition::KeepPower => condition::KEEP_POWER,
        Condition::SuppliedTemperature => condition::SUPPLIED_TEMPERATURE,
        Condition::BlackBorder => condition::BLACK_BORDER,
        Condition::AccentBorder => condition::ACCENT_BORDER,
    }
}

fn variable_index(variable: Variable) -> u8 {
    match variable {
        Variable::XStart => variable::X_START,
        Variable::XEnd => variable::X_END,
        Variable::YStart => variable::Y_START,
        Variable::YEnd => variable::Y_END,
        Variable::Temperature => variable::TEMPERATURE,
    }
}
