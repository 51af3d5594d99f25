//! How a chip reads the tables of an uploaded waveform, and what such a waveform does to the glass.

mod formula;
#[cfg(feature = "reference")]
pub(crate) mod summary;
mod upload;

use std::{collections::BTreeMap, ops::Range, sync::Arc};

pub(crate) use formula::{Formula, Operator};
pub(crate) use upload::Upload;

use super::{Controller, Guard, Piece, Registers, Type, layout, words};

#[derive(Clone, Debug, Default)]
pub(crate) struct WaveformLayout {
    pub tables: Vec<Table>,
    /// By the name of a level.
    pub volts: BTreeMap<String, Formula>,
    pub frame_rate: Option<(Tests, Formula)>,
    pub borders: Vec<Border>,
}

/// The levels that one electrode or one kind of pixel is given, phase by phase.
#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub name: String,
    pub opcode: u8,
    pub drives: Drives,
    pub tests: Tests,
    /// All the groups of the field that holds its levels, which other tables may share.
    pub groups: Vec<Group>,
    /// Those that are its own, or `None` if the spec does not say how several tables share them.
    pub own_groups: Option<Range<usize>>,
    pub ends_at_empty_group: bool,
    pub floats_at: Vec<String>,
}

words! {
    /// What follows a table of a waveform.
    Drives {
        /// Pixels whose old and new bits both mean black.
        BlackToBlack = "black-to-black",
        /// Pixels that go from black to white.
        BlackToWhite = "black-to-white",
        /// Pixels that go from white to black.
        WhiteToBlack = "white-to-black",
        /// Pixels whose old and new bits both mean white.
        WhiteToWhite = "white-to-white",
        /// Pixels that are to be black, whatever they were.
        Black = "black",
        /// Pixels that are to be white, whatever they were.
        White = "white",
        /// Pixels of another colour.
        Color = "color",
        /// The border.
        Border = "border",
        /// The common electrode.
        Vcom = "vcom",
    }
}

/// Guards, each with whether it has to pass or to fail.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tests(pub Vec<(Guard, bool)>);

impl Tests {
    pub fn pass(&self, controller: &Controller, registers: &Registers) -> bool {
        self.0.iter().all(|(guard, wanted)| registers.passes(controller, guard) == *wanted)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Border {
    pub tests: Tests,
    /// The opcode and the index of the field that chooses.
    pub by: (u8, usize),
    /// For each of its codes, the name of a table. If there are none, the field names a level.
    pub follows: Vec<Option<String>>,
}

/// Runs of phases that repeat together.
#[derive(Clone, Debug)]
pub(crate) struct Group {
    pub repeat: Option<Slot>,
    pub runs: Vec<PhaseRun>,
}

#[derive(Clone, Debug)]
pub(crate) struct PhaseRun {
    pub repeat: Option<Slot>,
    pub phases: Vec<Phase>,
}

#[derive(Clone, Debug)]
pub(crate) struct Phase {
    pub level: Slot,
    pub frames: Slot,
}

/// One value among a command's bytes.
#[derive(Clone, Debug)]
pub(crate) struct Slot {
    pub pieces: Vec<Piece>,
    pub ty: Arc<Type>,
}

impl Slot {
    /// Its code, which is 0 if its bytes were not sent.
    pub fn code(&self, data: &[u8]) -> u32 {
        layout::read(&self.pieces, data).unwrap_or(0)
    }

    pub fn count(&self, data: &[u8]) -> u64 {
        let value = layout::read(&self.pieces, data).and_then(|code| self.ty.scale()?.value(code));
        value.and_then(|value| value.try_into().ok()).unwrap_or(0)
    }
}

/// How often a part with this `repeat` runs.
pub(crate) fn times(repeat: Option<&Slot>, data: &[u8]) -> u64 {
    repeat.map_or(1, |slot| slot.count(data))
}

impl Group {
    /// Each phase that lasts any time, with its frames over all repeats.
    pub fn totals<'a>(&'a self, data: &'a [u8]) -> impl Iterator<Item = (&'a Phase, u64)> {
        let totals = self.runs.iter().flat_map(move |run| {
            let times = times(self.repeat.as_ref(), data).saturating_mul(times(run.repeat.as_ref(), data));
            run.phases.iter().map(move |phase| (phase, phase.frames.count(data).saturating_mul(times)))
        });
        totals.filter(|(_, frames)| *frames > 0)
    }
}

impl Table {
    /// What it drives, in words.
    pub fn label(&self) -> String {
        match self.drives {
            Drives::Color => self.name.replace('_', " "),
            Drives::Vcom => "VCOM".to_owned(),
            drives => drives.word().replace('-', " "),
        }
    }

    /// Those of `groups` that the chip runs with this data.
    pub fn running<'a>(&self, groups: &'a [Group], data: &'a [u8]) -> impl Iterator<Item = &'a Group> + use<'a> {
        let ends_at_empty = self.ends_at_empty_group;
        groups.iter().take_while(move |group| !ends_at_empty || group.totals(data).next().is_some())
    }
}
