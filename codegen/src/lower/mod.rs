//! From a checked panel to what the driver runs. Generated code and panels that are loaded at run time both use this.
#![allow(missing_docs)]

mod adjust;
mod assemble;
mod bands;
pub mod op;
mod pixels;

use std::{collections::BTreeMap, ops::RangeInclusive, time::Duration};

use crate::model::{Command, Entry, Field, Level, Panel, Step};

/// An assembled sequence.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Program {
    /// With the firmware's choices left for run time.
    pub guarded: Vec<u8>,
    /// For firmware that makes no choice.
    pub plain: Vec<u8>,
    /// Bits of `op::traits` and `op::condition`.
    pub traits: u16,
}

/// The fields of `inkgen_generated::Profile`, which describes them.
#[derive(Clone, Debug)]
pub struct Profile {
    pub width: u16,
    pub height: u16,
    pub min_window: (u16, u16),
    pub is_pair: bool,
    pub has_two_selects: bool,
    pub has_long_commands: bool,
    pub selects_each_byte: bool,
    pub fingerprint: u16,
    pub busy_high: bool,
    pub busy_in_sleep: bool,
    pub busy_poll: Option<u8>,
    pub reset_ms: [u32; 3],
    pub timeout_ms: u32,
    pub refresh_timeout_ms: u32,
    pub full_refresh_ticks: u16,
    pub sleep_keeps_ram: bool,
    pub has_black_white_partial: bool,
    pub supplied_temperature: Option<RangeInclusive<i32>>,
    pub reset_by_command: Program,
    pub adjust: Option<Program>,
    pub around_band: [Program; 2],
}

/// Where a measurement's result is.
#[derive(Clone, Copy, Debug)]
pub struct Reading<'a> {
    pub command: &'a Command,
    pub field: &'a Field,
    /// Whether the boolean is inverted.
    pub negated: bool,
}

pub fn profile(panel: &Panel) -> Profile {
    let chip = &panel.controller;
    let steps = |entry| panel.sequences.get(&entry).map_or(&[][..], Vec::as_slice);
    let is_long = |step: &Step| matches!(step, Step::Command { data, .. } | Step::Raw { data, .. } if data.len() > u8::MAX.into());
    let identity = format!("{} {} {} {}", panel.name, chip.name, panel.size, panel.colors);
    Profile {
        width: panel.size.width,
        height: panel.size.height,
        min_window: (panel.min_window().width, panel.min_window().height),
        is_pair: chip.pair.is_some(),
        has_two_selects: chip.has_two_selects(),
        has_long_commands: panel.sequences.values().any(|steps| any_step(steps, &is_long)),
        selects_each_byte: chip.select_each_byte,
        fingerprint: identity.bytes().fold(0, |hash: u16, byte| hash.wrapping_mul(251).wrapping_add(byte.into())),
        busy_high: chip.busy == Level::High,
        busy_in_sleep: chip.busy_in_sleep,
        busy_poll: panel.busy_poll,
        reset_ms: [panel.reset.before, panel.reset.low, panel.reset.after].map(milliseconds),
        timeout_ms: milliseconds(chip.timeout),
        refresh_timeout_ms: milliseconds(panel.refresh_timeout),
        full_refresh_ticks: assemble::refresh_allowance(panel, Entry::Full),
        sleep_keeps_ram: panel.sleep_keeps_ram,
        has_black_white_partial: panel.has_black_white_partial(),
        supplied_temperature: panel.supplied_temperature.clone(),
        reset_by_command: assemble::program(panel, Entry::ResetByCommand, steps(Entry::ResetByCommand)),
        adjust: adjust::choices(chip, steps(Entry::Wake)).map(|steps| assemble::program(panel, Entry::Wake, &steps)),
        around_band: [Entry::BeforeBand, Entry::AfterBand].map(|entry| assemble::program(panel, entry, steps(entry))),
    }
}

/// The programs that the driver asks for by name. The others are in the [`Profile`].
pub fn programs(panel: &Panel) -> BTreeMap<Entry, Program> {
    let named = panel.sequences.iter().filter(|(entry, _)| **entry != Entry::ResetByCommand && !entry.is_band());
    let mut programs: BTreeMap<_, _> =
        named.map(|(&entry, steps)| (entry, assemble::program(panel, entry, steps))).collect();
    if let Some(wake) = programs.get_mut(&Entry::Wake).filter(|_| !panel.controller.busy_in_sleep) {
        wake.guarded.splice(..0, op::LET_REFRESH_END);
        wake.plain.splice(..0, op::LET_REFRESH_END);
    }
    // The driver asks each panel that has `partial` for this, and makes a full update where it is empty.
    if programs.contains_key(&Entry::Partial) {
        programs.entry(Entry::Restore).or_default();
    }
    programs
}

/// `None` if `entry` is not one of the panel's measurements.
pub fn reading(panel: &Panel, entry: Entry) -> Option<Reading<'_>> {
    fn find<'a>(panel: &'a Panel, steps: &[Step]) -> Option<Reading<'a>> {
        steps.iter().find_map(|step| match step {
            Step::If { then, otherwise, .. } => find(panel, then).or_else(|| find(panel, otherwise)),
            Step::Read { opcode, field, negated } => {
                let command = panel.controller.command(*opcode)?;
                Some(Reading { command, field: command.layout.fields.get(*field)?, negated: *negated })
            }
            _ => None,
        })
    }
    find(panel, panel.sequences.get(&entry)?)
}

/// The program of the mode that keeps a page's grays, if the panel has that. It is that of `partial`.
pub fn keep_gray(panel: &Panel) -> Option<Program> {
    let partial = panel.sequences.get(&Entry::Partial).filter(|_| panel.partial_keeps_gray.is_some())?;
    let program = assemble::program(panel, Entry::Partial, partial);
    // A gray picture that arrives once cannot be told to have only black and white.
    Some(Program { traits: program.traits & !(op::traits::PLANES_IN_ORDER | op::traits::ONE_PASS), ..program })
}

/// Whether any of `steps` passes `test`, whatever firmware chooses.
fn any_step(steps: &[Step], test: &dyn Fn(&Step) -> bool) -> bool {
    steps.iter().any(|step| match step {
        Step::If { then, otherwise, .. } => any_step(then, test) || any_step(otherwise, test),
        _ => test(step),
    })
}

/// Rounded up. The checker keeps every time far below the largest.
fn milliseconds(time: Duration) -> u32 {
    time.as_micros().div_ceil(1000).try_into().unwrap_or(u32::MAX)
}
