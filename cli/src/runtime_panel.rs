//! A panel from a spec that was read at run time, for the real driver to run with no compile step.

use std::{collections::BTreeMap, marker::PhantomData};

use inkgen_codegen::lower::{self, Reading};
use inkgen_codegen::model::{self, Colors, Entry};
use inkgen_driver::generated::program::Program;
use inkgen_driver::generated::{Controller, Measures, Offers, Panel, Profile, inks, sequence};

/// A panel with the inks `I`. It claims every sequence; one that its spec lacks gives `Error::Unsupported`.
#[derive(Clone, Copy)]
pub struct RuntimePanel<I> {
    lowered: &'static Lowered,
    inks: PhantomData<I>,
}

/// A [`RuntimePanel`] by the colour type of its frames.
#[derive(Clone, Copy)]
pub enum AnyPanel {
    /// Frames in `BinaryColor`.
    BlackWhite(RuntimePanel<inks::BlackWhite>),
    /// Frames in `ThreeColor`, whether the accent is red or yellow.
    ThreeColor(RuntimePanel<inks::BlackWhiteRed>),
    /// Frames in `FourColor`.
    FourColor(RuntimePanel<inks::BlackWhiteRedYellow>),
    /// Frames in `SixColor`.
    SixColor(RuntimePanel<inks::SixColor>),
}

/// The chip of a [`RuntimePanel`], which has no typed commands.
pub enum AnyController {}

impl Controller for AnyController {
    const NAME: &'static str = "any";
}

struct Lowered {
    spec: model::Panel,
    profile: Profile,
    programs: BTreeMap<Entry, Program>,
}

impl AnyPanel {
    /// Assembles the panel's sequences. Like a generated panel's they last for good, so call this once for each panel.
    pub fn new(spec: &model::Panel) -> Self {
        let programs = lower::programs(spec).into_iter().map(|(entry, code)| (entry, program(code))).collect();
        let lowered = Box::leak(Box::new(Lowered { spec: spec.clone(), profile: profile(spec), programs }));
        match spec.colors {
            Colors::BlackWhite => Self::BlackWhite(RuntimePanel { lowered, inks: PhantomData }),
            Colors::BlackWhiteRedYellow => Self::FourColor(RuntimePanel { lowered, inks: PhantomData }),
            Colors::SixColor => Self::SixColor(RuntimePanel { lowered, inks: PhantomData }),
            _ => Self::ThreeColor(RuntimePanel { lowered, inks: PhantomData }),
        }
    }
}

impl<I: Copy> Panel for RuntimePanel<I> {
    type Controller = AnyController;
    type Inks = I;

    fn profile(self) -> Profile {
        self.lowered.profile.clone()
    }
}

macro_rules! offers {
    ($($name:ident)+) => {$(
        impl<I: Copy> Offers<sequence::$name> for RuntimePanel<I> {
            fn program(self) -> Program {
                self.lowered.programs.get(&Entry::$name).copied().unwrap_or(Program::EMPTY)
            }
        }
    )+};
}

macro_rules! measures {
    ($($name:ident)+) => {$(
        offers!($name);

        impl<I: Copy> Measures<sequence::$name> for RuntimePanel<I> {
            fn buffer(self) -> impl AsMut<[u8]> {
                vec![0; lower::reading(&self.lowered.spec, Entry::$name).map_or(0, |reading| reading.command.layout.len())]
            }

            fn value(self, reply: &[u8]) -> Option<i32> {
                let Reading { field, negated, .. } = lower::reading(&self.lowered.spec, Entry::$name)?;
                if field.ty.scale().is_some() { field.value(reply) } else { Some(((field.code(reply)? == 1) != negated).into()) }
            }
        }
    )+};
}

offers!(Wake Full Fast Partial Gray Restore Auto CustomFull CustomPartial CustomGray PowerOff Sleep);
measures!(ReadTemperature ReadVcom ReadSupplyLow ReadGlassBroken);

fn profile(spec: &model::Panel) -> Profile {
    let lowered = lower::profile(spec);
    Profile {
        width: lowered.width,
        height: lowered.height,
        min_window: lowered.min_window,
        fingerprint: lowered.fingerprint,
        busy_high: lowered.busy_high,
        busy_in_sleep: lowered.busy_in_sleep,
        busy_poll: lowered.busy_poll,
        reset_ms: lowered.reset_ms,
        timeout_ms: lowered.timeout_ms,
        refresh_timeout_ms: lowered.refresh_timeout_ms,
        full_refresh_ticks: lowered.full_refresh_ticks,
        sleep_keeps_ram: lowered.sleep_keeps_ram,
        supplied_temperature: lowered.supplied_temperature,
        reset_by_command: program(lowered.reset_by_command),
        adjust: lowered.adjust.map(program),
    }
}

fn program(lowered: lower::Program) -> Program {
    Program::new(lowered.guarded.leak(), lowered.plain.leak(), lowered.traits)
}
