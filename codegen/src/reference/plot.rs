//! An uploaded waveform as level against time.

use crate::model::{
    Controller,
    waveform::{Group, PhaseRun, Slot, Table, times},
};

/// The codes of the levels from top to bottom: positive, second positive, ground and negative.
const LANES: [u32; 4] = [0b01, 0b11, 0b00, 0b10];
/// Repeats multiply, and more pulses than this would only be a smear.
const MOST_PULSES: usize = 2000;

/// The levels of one table.
pub struct Trace {
    /// Such as `lut0`, or `groups[6..10]` for a part of an array.
    pub name: String,
    /// The names of the levels, from top to bottom.
    pub lanes: Vec<String>,
    pub pulses: Vec<Pulse>,
}

#[derive(Clone, Copy)]
pub struct Pulse {
    pub lane: usize,
    pub frames: usize,
}

impl Trace {
    pub fn frames(&self) -> usize {
        self.pulses.iter().map(|pulse| pulse.frames).sum()
    }
}

/// A trace for each table in a command's `data` that lasts any time.
pub fn traces(controller: &Controller, opcode: u8, data: &[u8]) -> Vec<Trace> {
    let tables: Vec<_> = controller.waveform_layout.tables.iter().filter(|table| table.opcode == opcode).collect();
    let mut traces = Vec::new();
    for (index, table) in tables.iter().enumerate() {
        if tables[..index].iter().all(|earlier| earlier.field != table.field) {
            let mut same_field = tables.iter().filter(|other| other.field == table.field);
            let is_shared = same_field.any(|table| table.own_groups.as_ref().is_none_or(|own| own.start > 0));
            traces.extend(field_traces(table, is_shared, data).unwrap_or_default());
        }
    }
    traces.retain(|trace| (1..=MOST_PULSES).contains(&trace.pulses.len()));
    traces
}

/// One step does not tell how a mode will divide a shared field, so that is drawn in parts between its empty groups.
fn field_traces(table: &Table, is_shared: bool, data: &[u8]) -> Option<Vec<Trace>> {
    let levels = &table.groups.first()?.runs.first()?.phases.first()?.level.ty;
    let lanes = (levels.width == 2).then(|| LANES.map(|code| levels.describe(code).unwrap_or_default()))?;
    let trace = |name: String, groups: &[Vec<Pulse>]| Trace { name, lanes: lanes.to_vec(), pulses: groups.concat() };
    let groups: Vec<_> = table.running(&table.groups, data).map(|group| pulses(group, data)).collect();
    if !is_shared {
        return Some(vec![trace(table.field.clone(), &groups)]);
    }
    let mut next = 0;
    let named = |part: &[Vec<Pulse>]| {
        let (start, end) = (next, next + part.len());
        next = end + 1;
        trace(format!("{}[{start}..{end}]", table.field), part)
    };
    Some(groups.split(Vec::is_empty).map(named).collect())
}

/// One group with its repeats unrolled, cut off just past the most that are drawn.
fn pulses(group: &Group, data: &[u8]) -> Vec<Pulse> {
    let repeated = |pulses: Vec<Pulse>, repeat: Option<&Slot>| -> Vec<Pulse> {
        let count = (pulses.len() as u64).saturating_mul(times(repeat, data)).min(MOST_PULSES as u64 + 1);
        pulses.into_iter().cycle().take(count as usize).collect()
    };
    let unrolled = |run: &PhaseRun| {
        let pulses = run.phases.iter().filter_map(|phase| {
            let lane = LANES.iter().position(|lane| *lane == phase.level.code(data))?;
            Some(Pulse { lane, frames: phase.frames.count(data) as usize }).filter(|pulse| pulse.frames > 0)
        });
        repeated(pulses.collect(), run.repeat.as_ref())
    };
    repeated(group.runs.iter().flat_map(unrolled).collect(), group.repeat.as_ref())
}
