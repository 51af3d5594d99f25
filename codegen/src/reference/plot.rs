//! An uploaded waveform as level against time.

use crate::model::{
    Controller, Drives, Entry, Panel, Registers,
    waveform::{Group, PhaseRun, Slot, Table, Upload, summary, times},
};

/// The codes of the levels from top to bottom: positive, second positive, ground and negative.
const LANES: [u32; 4] = [0b01, 0b11, 0b00, 0b10];
/// Repeats multiply, and more pulses than this would only be a smear.
const MOST_PULSES: usize = 2000;

/// The waveform that one kind of update runs.
pub struct Plot {
    /// Those of its longest table.
    pub frames: u64,
    pub hertz: Option<f64>,
    pub traces: Vec<Trace>,
}

/// The levels of one table.
pub struct Trace {
    /// What it drives, such as `black to white`.
    pub name: String,
    pub frames: u64,
    /// Its net drive with the unit, if it drives pixels.
    pub charge: Option<String>,
    /// The levels, from top to bottom.
    pub lanes: Vec<String>,
    /// `None` if they are too many.
    pub pulses: Option<Vec<Pulse>>,
}

#[derive(Clone, Copy)]
pub struct Pulse {
    pub lane: usize,
    pub frames: usize,
}

impl Plot {
    /// `None` if the refresh of `entry` runs no uploaded table that can be drawn.
    pub fn of(panel: &Panel, entry: Entry) -> Option<Self> {
        let (controller, registers) = (&*panel.controller, panel.at_refresh.get(&entry)?);
        let upload = Upload::of(controller, registers)?;
        let trace = |&(table, frames): &(&Table, u64)| {
            let data = registers.get(table.opcode)?;
            let groups = table.running(table.groups.get(table.own_groups.clone()?)?, data);
            let pulses: Vec<_> = groups.flat_map(|group| pulses(group, data)).collect();
            let charge = upload.pixels.iter().find(|(own, _)| own.name == table.name).map(|(_, net)| match net {
                Some(_) => format!("{} volt-frames", summary::charge(*net)),
                None => summary::charge(None),
            });
            let (lanes, pulses) =
                (lanes(controller, registers, table)?, Some(pulses).filter(|all| all.len() <= MOST_PULSES));
            Some(Trace { name: table.label(), frames, charge, lanes, pulses })
        };
        let traces: Vec<_> = upload.tables.iter().filter(|(_, frames)| *frames > 0).filter_map(trace).collect();
        (!traces.is_empty()).then_some(Self { frames: upload.frames, hertz: upload.hertz, traces })
    }
}

/// The name of each level, with its voltage where that is known. VCOM's levels are offsets, so they get none.
fn lanes(controller: &Controller, registers: &Registers, table: &Table) -> Option<Vec<String>> {
    let levels = &table.groups.first()?.runs.first()?.phases.first()?.level.ty;
    let label = |code| {
        let name = levels.describe(code).unwrap_or_default();
        let formula = controller.waveform_layout.volts.get(&name).filter(|_| table.drives != Drives::Vcom);
        match formula.and_then(|formula| formula.estimate(controller, registers)) {
            _ if table.floats_at.contains(&name) => "floating".to_owned(),
            Some(volts) => format!("{name} {}{:.1} V", if volts.is_assumed { "~" } else { "" }, volts.value),
            None => name,
        }
    };
    (levels.width == 2).then(|| LANES.map(label).into())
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
