//! A panel from a spec that was read at run time, for the real driver to run with no compile step.

use std::{collections::BTreeMap, marker::PhantomData, time::Duration};

use inkgen_codegen::model::{self, Color, Colors, Entry, Level};
use inkgen_driver::generated::program::{self, Condition, Form, Ink, Patch, Program, Step, Variable};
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
        let programs = spec.sequences.iter().map(|(&entry, steps)| (entry, assemble(spec, steps))).collect();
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
                self.lowered.programs.get(&Entry::$name).copied().unwrap_or(Program::new(&[], &[]))
            }
        }
    )+};
}

macro_rules! measures {
    ($($name:ident)+) => {$(
        offers!($name);

        impl<I: Copy> Measures<sequence::$name> for RuntimePanel<I> {
            fn buffer(self) -> impl AsMut<[u8]> {
                vec![0; self.lowered.read(Entry::$name).map_or(0, |(layout, ..)| layout.len())]
            }

            fn value(self, reply: &[u8]) -> Option<i32> {
                let (layout, field, negated) = self.lowered.read(Entry::$name)?;
                let field = layout.fields.get(field)?;
                if field.ty.scale().is_some() { field.value(reply) } else { Some(((field.code(reply)? == 1) != negated).into()) }
            }
        }
    )+};
}

offers!(Wake Full Fast Partial Gray Restore Auto CustomFull CustomPartial CustomGray PowerOff Sleep ResetByCommand);
measures!(ReadTemperature ReadVcom ReadSupplyLow ReadGlassBroken);

impl Lowered {
    /// The reply that a measurement reads, the index of its result, and whether that is negated.
    fn read(&self, entry: Entry) -> Option<(&model::Layout, usize, bool)> {
        fn find(steps: &[model::Step]) -> Option<(u8, usize, bool)> {
            steps.iter().find_map(|step| match step {
                model::Step::Read { opcode, field, negated } => Some((*opcode, *field, *negated)),
                model::Step::If { then, otherwise, .. } => find(then).or_else(|| find(otherwise)),
                _ => None,
            })
        }
        let (opcode, field, negated) = find(self.spec.sequences.get(&entry)?)?;
        Some((&self.spec.controller.command(opcode)?.layout, field, negated))
    }
}

fn profile(spec: &model::Panel) -> Profile {
    let chip = &spec.controller;
    Profile {
        width: spec.size.width,
        height: spec.size.height,
        min_window: (chip.min_window.width, chip.min_window.height),
        busy_high: chip.busy == Level::High,
        busy_poll: spec.busy_poll,
        reset_ms: [chip.reset.before, chip.reset.low, chip.reset.after].map(milliseconds),
        timeout_ms: milliseconds(chip.timeout),
        refresh_timeout_ms: milliseconds(spec.refresh_timeout),
        sleep_keeps_ram: chip.sleep_keeps_ram,
        supplied_temperature: spec.supplied_temperature.clone(),
    }
}

fn assemble(spec: &model::Panel, sequence: &[model::Step]) -> Program {
    let steps = steps(spec, sequence);
    let code = |form| {
        let mut code = vec![0; program::assemble_into(steps, form, &mut [])];
        program::assemble_into(steps, form, &mut code);
        code.leak()
    };
    Program::new(code(Form::Guarded), code(Form::Plain))
}

fn steps<'a>(spec: &model::Panel, sequence: &'a [model::Step]) -> &'a [Step<'a>] {
    list(sequence, |step| match step {
        model::Step::Reset => Step::Reset,
        model::Step::Delay(time) => Step::Delay(milliseconds(*time)),
        model::Step::Wait { timeout, refresh: false } => Step::Wait(milliseconds(*timeout)),
        model::Step::Wait { timeout, refresh: true } => Step::WaitForRefresh(milliseconds(*timeout)),
        model::Step::Command { opcode, data, patches } if !patches.is_empty() => {
            Step::Template(*opcode, data, list(patches, patch))
        }
        model::Step::Command { opcode, data, .. } | model::Step::Raw { opcode, data, .. } => {
            Step::Command(*opcode, data)
        }
        model::Step::Pixels { opcode, bits, codes } => {
            Step::Pixels(*opcode, *bits, list(codes, |&(color, code)| (ink(color), code)))
        }
        model::Step::Read { opcode, .. } => {
            let waits = spec.controller.command(*opcode).is_some_and(|command| command.busy);
            Step::Read(*opcode, waits.then(|| milliseconds(spec.controller.timeout)))
        }
        model::Step::Waveform => Step::Waveform,
        model::Step::If { condition: test, then, otherwise } => {
            Step::If(condition(*test), steps(spec, then), steps(spec, otherwise))
        }
        other => unreachable!("{other:?} has no counterpart in a program"),
    })
}

fn list<'a, T, U>(items: &'a [T], convert: impl Fn(&'a T) -> U) -> &'a [U] {
    Vec::leak(items.iter().map(convert).collect())
}

fn patch(patch: &model::Patch) -> Patch {
    let model::Patch { negated, offset, shift, mask, .. } = *patch;
    Patch { byte: patch.byte as u8, variable: variable(patch.variable), negated, offset, shift, mask }
}

fn milliseconds(time: Duration) -> u32 {
    time.as_millis() as u32
}

macro_rules! counterparts {
    ($($function:ident: $from:ty => $to:ident { $($variant:ident)+ })+) => {$(
        fn $function(value: $from) -> $to {
            match value {
                $(<$from>::$variant => $to::$variant,)+
                other => unreachable!("{other:?} has no counterpart in a program"),
            }
        }
    )+};
}

counterparts! {
    ink: Color => Ink { Black White Red Yellow Blue Green Dark Light }
    condition: model::Condition => Condition { KeepPower SuppliedTemperature BlackBorder AccentBorder }
    variable: model::Variable => Variable { XStart XEnd YStart YEnd Temperature }
}
