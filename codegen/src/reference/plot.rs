//! An uploaded waveform as level against time, read from a command whose fields have the names that
//! `docs/spec-format.md` lists under "Waveforms".

use std::collections::HashMap;

use crate::model::{Layout, Leaf, Placement, Type, TypeKind};

const PHASES: [&str; 4] = ["a", "b", "c", "d"];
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

/// A trace for each table in `data` that lasts any time.
pub fn traces(layout: &Layout, data: &[u8]) -> Vec<Trace> {
    let values = Values { leaves: layout.leaves().into_iter().map(|leaf| (leaf.path.clone(), leaf)).collect(), data };
    let arrays = layout.fields.iter().filter_map(|field| match (&field.placement, &field.ty.kind) {
        (Placement::Array { count, .. }, TypeKind::Group(group)) => Some(values.array(&field.name, *count, group)),
        _ => None,
    });
    arrays.flatten().filter(|trace| (1..=MOST_PULSES).contains(&trace.pulses.len())).collect()
}

/// The ways in which a group names its levels.
#[derive(Clone, Copy)]
enum Naming<'a> {
    /// `a` to `d`, timed by the same group of the array `timing`.
    SharedTiming,
    /// `levels`, timed by `frames`. The first group that lasts no time ends the waveform.
    Arrays,
    /// `level_a` to `level_d`, timed by `a` to `d`. Groups that last no time pad the tables that share the array.
    PerPhase,
    /// `level_a` to `level_d`, timed by `frames_a` to `frames_d`.
    OwnFrames,
    /// An element is one phase, with this field for the table. `a` and `b` of the array `timing` time each pair.
    Pairs(&'a str),
}

impl Naming<'_> {
    /// The paths of a phase's level and of its number of frames.
    fn paths(self, array: &str, group: usize, phase: usize) -> [String; 2] {
        let letter = PHASES[phase];
        let (level, frames) = match self {
            Self::SharedTiming => (letter.to_owned(), letter.to_owned()),
            Self::Arrays => (format!("levels[{phase}]"), format!("frames[{phase}]")),
            Self::PerPhase => (format!("level_{letter}"), letter.to_owned()),
            Self::OwnFrames => (format!("level_{letter}"), format!("frames_{letter}")),
            Self::Pairs(table) => {
                return [format!("{array}[{}].{table}", 2 * group + phase), format!("timing[{group}].{letter}")];
            }
        };
        [format!("{array}[{group}].{level}"), format!("{}[{group}].{frames}", self.timing(array))]
    }

    fn timing(self, array: &str) -> &str {
        if matches!(self, Self::SharedTiming | Self::Pairs(_)) { "timing" } else { array }
    }
}

struct Values<'a> {
    leaves: HashMap<String, Leaf<'a>>,
    data: &'a [u8],
}

impl Values<'_> {
    fn array(&self, array: &str, count: usize, group: &Layout) -> Vec<Trace> {
        let traces = |naming| self.traces(naming, array, count);
        let whole =
            [Naming::SharedTiming, Naming::Arrays, Naming::OwnFrames, Naming::PerPhase].into_iter().find_map(traces);
        whole.unwrap_or_else(|| {
            group.fields.iter().filter_map(|field| traces(Naming::Pairs(&field.name))).flatten().collect()
        })
    }

    fn traces(&self, naming: Naming<'_>, array: &str, count: usize) -> Option<Vec<Trace>> {
        let levels = self.levels(naming, array)?;
        let lanes = LANES.map(|code| levels.describe(code).unwrap_or_default()).to_vec();
        let trace = |name: String, groups: &[Vec<Pulse>]| Trace { name, lanes: lanes.clone(), pulses: groups.concat() };
        let groups: Vec<_> = (0..count).map_while(|group| self.pulses(naming, array, group)).collect();
        let mut runs = groups.split(Vec::is_empty);
        Some(match naming {
            Naming::SharedTiming | Naming::OwnFrames => vec![trace(array.to_owned(), &groups)],
            Naming::Pairs(table) => vec![trace(table.to_owned(), &groups)],
            Naming::Arrays => vec![trace(array.to_owned(), runs.next()?)],
            Naming::PerPhase => {
                let mut next = 0;
                let named = |run: &[Vec<Pulse>]| {
                    let (start, end) = (next, next + run.len());
                    next = end + 1;
                    trace(format!("{array}[{start}..{end}]"), run)
                };
                runs.map(named).collect()
            }
        })
    }

    /// The type of the array's levels, if it names them and their frames in this way.
    fn levels(&self, naming: Naming<'_>, array: &str) -> Option<&Type> {
        let [level, frames] = naming.paths(array, 0, 0);
        let ty = &*self.leaves.get(&level)?.field.ty;
        (matches!(ty.kind, TypeKind::Enum(_)) && ty.width == 2 && self.leaves.contains_key(&frames)).then_some(ty)
    }

    /// One group with its repeats unrolled, cut off just past the most that are drawn. `None` if it is not sent.
    fn pulses(&self, naming: Naming<'_>, array: &str, group: usize) -> Option<Vec<Pulse>> {
        let pulse = |phase| {
            let [level, frames] = naming.paths(array, group, phase);
            let code = self.leaves.get(&level)?.read(self.data)?;
            Some(Pulse { lane: LANES.iter().position(|lane| *lane == code)?, frames: self.number(&frames)? })
        };
        let repeated = |pulses: &[Pulse], key: &str| -> Vec<Pulse> {
            let times = self.number(&format!("{}[{group}].{key}", naming.timing(array))).unwrap_or(1);
            let lasting: Vec<_> = pulses.iter().copied().filter(|pulse| pulse.frames > 0).collect();
            lasting.iter().copied().cycle().take(lasting.len().saturating_mul(times).min(MOST_PULSES + 1)).collect()
        };
        let halves = match naming {
            Naming::Pairs(_) => return Some(repeated(&[pulse(0)?, pulse(1)?], "repeat")),
            Naming::OwnFrames => ["first_repeat", "second_repeat"],
            _ => ["repeat_ab", "repeat_cd"],
        };
        let pairs = [repeated(&[pulse(0)?, pulse(1)?], halves[0]), repeated(&[pulse(2)?, pulse(3)?], halves[1])];
        Some(repeated(&pairs.concat(), "repeat"))
    }

    fn number(&self, path: &str) -> Option<usize> {
        let leaf = self.leaves.get(path)?;
        leaf.field.ty.scale()?.value(leaf.read(self.data)?)?.try_into().ok()
    }
}
