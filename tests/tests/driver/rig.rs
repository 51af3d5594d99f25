//! A driver wired to a simulator, for any panel.

use std::{collections::BTreeSet, sync::LazyLock, time::Duration};

use inkgen_codegen::{
    lower,
    model::{self, Entry},
};
use inkgen_driver::{
    Adjustable, AnyPanel, Blocking, Display, Error,
    generated::{
        Panel,
        program::{Instruction, instructions, op},
    },
    graphics::Gray2,
    mode::{Auto, Fast, Full, Gray, Partial},
    picture::{Change, Inks, Picture},
};
use inkgen_sim::{
    Color, Image, Simulator,
    parts::{Busy, Delay, Pin},
};

use crate::{
    art::{Art, rectangle},
    link::Link,
    waveforms,
};

pub type Wired<P, Io = Blocking, S = Adjustable> = Display<P, Link, Pin, Busy, Delay, Io, S>;
pub type Loaded = (model::Panel, AnyPanel);

pub static PANELS: LazyLock<Vec<Loaded>> = LazyLock::new(|| specs().iter().cloned().map(load).collect());

/// Each panel's sequences on a strip of its glass, for tests that run thousands of updates.
pub static STRIPS: LazyLock<Vec<Loaded>> = LazyLock::new(|| {
    let strip = |panel: &model::Panel| {
        let gates = panel.controller.commands.iter().find_map(|command| command.layout.field("gates")?.ty.scale());
        let rows = gates.map_or(0, |scale| scale.bounds().0).max(16);
        // Narrow chips choose their sources by the panel's width.
        let columns = if panel.controller.ram.width < 200 { panel.size.width } else { 32 };
        format!("---\nformat: 1\npanel: {0}-strip\nextends: {0}\nsize: {columns}x{rows}\n", panel.name)
    };
    let strips = inkgen_codegen::load_text("strips.yaml", &specs().iter().map(strip).collect::<String>());
    strips.unwrap_or_else(|error| panic!("{error}")).panels.into_iter().map(load).collect()
});

/// The first strip of each distinct shape, for sweeps of faults. The driver does not look at a command's opcode or
/// data, so it runs alike on panels whose programs have the same operations, but for the number of commands in a row.
pub static SHAPES: LazyLock<Vec<Loaded>> = LazyLock::new(|| {
    let shape = |(spec, _): &Loaded| {
        let operations = |code: Vec<u8>| {
            let step =
                |next: Instruction| (next.operation, (next.operation == op::PIXELS).then(|| next.payload.to_vec()));
            let mut steps: Vec<_> = instructions(code.leak()).map(step).collect();
            steps.dedup();
            steps
        };
        let programs = lower::programs(spec).into_iter().map(|(entry, code)| (entry, operations(code.guarded)));
        let lower::Profile {
            selects_each_byte, busy_high, busy_in_sleep, busy_poll, sleep_keeps_ram, min_window, ..
        } = lower::profile(spec);
        let chip = (selects_each_byte, busy_high, busy_in_sleep, busy_poll, sleep_keeps_ram, min_window);
        (spec.controller.family.map(model::Family::word), chip, programs.collect::<Vec<_>>())
    };
    let mut seen = BTreeSet::new();
    STRIPS.iter().filter(|strip| seen.insert(shape(strip))).cloned().collect()
});

fn specs() -> &'static [model::Panel] {
    &inkgen_codegen::builtin().unwrap().panels
}

pub fn spec(name: &str) -> &'static model::Panel {
    specs().iter().find(|panel| panel.name == name).unwrap()
}

fn load(spec: model::Panel) -> Loaded {
    let panel = inkgen::any_panel(&spec);
    (spec, panel)
}

/// A panel from the YAML after its name.
pub fn panel_from(yaml: &str) -> &'static [Loaded] {
    let specs = inkgen_codegen::load_text("test.yaml", &format!("format: 1\npanel: test\n{yaml}"));
    vec![load(specs.unwrap_or_else(|error| panic!("{error}")).panels.remove(0))].leak()
}

/// Evaluates an expression for a panel with a type for its inks. Red stands for either accent.
macro_rules! with_any {
    ($any:expr, $panel:ident => $body:expr) => {{
        use inkgen_driver::{generated::inks, graphics::Format};
        match Format::of($any.colors()) {
            Format::BlackWhite => with_any!($any, inks::BlackWhite, $panel => $body),
            Format::ThreeColor => with_any!($any, inks::BlackWhiteRed, $panel => $body),
            Format::FourColor => with_any!($any, inks::BlackWhiteRedYellow, $panel => $body),
            Format::SixColor => with_any!($any, inks::SixColor, $panel => $body),
            _ => with_any!($any, inks::SevenColor, $panel => $body),
        }
    }};
    ($any:expr, $inks:ty, $panel:ident => $body:expr) => {{
        let $panel = $any.with_inks::<$inks>();
        $body
    }};
}

/// Calls a function, generic over inks, with a fresh rig for each panel of a list.
macro_rules! each {
    ($panels:expr, $test:ident) => {
        for (spec, panel) in $panels.iter() {
            // Shown if the test fails.
            println!("{}", spec.name);
            with_any!(*panel, panel => $test($crate::rig::Rig::new(spec, panel)))
        }
    };
}

/// A simulator whose work is over in a few polls.
pub fn quick(spec: &model::Panel) -> Simulator {
    let sim = Simulator::new(spec).unwrap();
    sim.set_environment(|environment| environment.longest_busy = Some(Duration::from_millis(2)));
    sim
}

pub fn wire<P: Panel>(panel: P, sim: &Simulator) -> Wired<P, Blocking, inkgen_driver::Fixed> {
    Display::new(panel, Link::new(panel, sim), sim.reset(), sim.busy(), sim.delay())
}

/// Checks the picture, and that nothing so far was misuse.
#[track_caller]
pub fn assert_shows(sim: &Simulator, expected: &Image, context: impl std::fmt::Debug) {
    assert_eq!(sim.misuse(), [], "{context:?}");
    assert_eq!(sim.glass().mismatch(expected), None, "{context:?}");
}

/// Checks that high voltage is off, and that the chip is in deep sleep if it has that.
#[track_caller]
pub fn assert_asleep(sim: &Simulator, spec: &model::Panel, context: impl std::fmt::Debug) {
    assert_eq!((sim.is_asleep(), sim.is_powered()), (spec.controller.has_deep_sleep(), false), "{context:?}");
}

/// Each opcode that was sent, with its data.
pub fn commands(sim: &Simulator) -> Vec<(u8, Vec<u8>)> {
    let trace = sim.trace();
    trace.commands().map(|(opcode, data)| (opcode, data.known().unwrap().to_vec())).collect()
}

/// The data of each time that a command was sent.
pub fn sent(sim: &Simulator, opcode: u8) -> Vec<Vec<u8>> {
    commands(sim).into_iter().filter(|command| command.0 == opcode).map(|command| command.1).collect()
}

pub trait AnyInks: Inks + Copy {}

impl<I: Inks + Copy> AnyInks for I {}

pub struct Rig<I> {
    pub spec: &'static model::Panel,
    pub panel: AnyPanel<I>,
    pub sim: Simulator,
    pub display: Wired<AnyPanel<I>>,
}

impl<I: AnyInks> Rig<I> {
    pub fn new(spec: &'static model::Panel, panel: AnyPanel<I>) -> Self {
        let sim = quick(spec);
        Self { spec, panel, display: wire(panel, &sim).adjustable(), sim }
    }

    /// The same panel, new from the box.
    pub fn fresh(&self) -> Self {
        Self::new(self.spec, self.panel)
    }

    /// The MCU starts again. The panel stays as it is.
    pub fn restart(&mut self) {
        self.display = wire(self.panel, &self.sim).adjustable();
    }

    pub fn offers(&self, entry: Entry) -> bool {
        self.spec.sequences.contains_key(&entry)
    }

    pub fn updates(&self) -> Vec<Entry> {
        self.spec.sequences.keys().copied().filter(|entry| entry.is_update()).collect()
    }

    pub fn measurements(&self) -> Vec<Entry> {
        self.spec.sequences.keys().copied().filter(|entry| entry.is_measurement()).collect()
    }

    pub fn measure(&mut self, entry: Entry) -> Result<i32, Error> {
        match entry {
            Entry::ReadTemperature => self.display.read_temperature(),
            Entry::ReadVcom => self.display.read_vcom(),
            Entry::ReadSupplyLow => self.display.read_supply_low().map(i32::from),
            _ => self.display.read_glass_broken().map(i32::from),
        }
    }

    pub fn art(&self, seed: u32) -> &'static Art {
        self.art_for(Entry::Full, seed)
    }

    /// In only the colours that a partial update draws.
    pub fn partial_art(&self, seed: u32) -> &'static Art {
        Art::with_inks(self.spec.size, self.spec.colors.palette(), self.spec.palette(model::Mode::Partial), seed)
    }

    pub fn art_for(&self, entry: Entry, seed: u32) -> &'static Art {
        Art::get(self.spec.size, if entry.is_gray() { Color::GRAYS } else { self.spec.colors.palette() }, seed)
    }

    pub fn update(&mut self, entry: Entry, picture: impl Picture<I::Color>) -> Result<(), Error> {
        match entry {
            Entry::Full => self.display.update(Full, picture),
            Entry::Fast => self.display.update(Fast, picture),
            Entry::Auto => self.display.update(Auto, picture),
            Entry::Partial => self.display.update(Partial, picture),
            Entry::CustomFull => custom!(self, entry, Full, picture),
            Entry::CustomPartial => custom!(self, entry, Partial, picture),
            _ => panic!("{entry} takes no such picture"),
        }
    }

    pub fn update_gray(&mut self, entry: Entry, picture: impl Picture<Gray2>) -> Result<(), Error> {
        if entry == Entry::Gray { self.display.update(Gray, picture) } else { custom!(self, entry, Gray, picture) }
    }

    /// Shows all of a picture in any mode.
    pub fn show(&mut self, entry: Entry, art: &Art) -> Result<(), Error> {
        if entry.is_gray() { self.update_gray(entry, &art.frame()) } else { self.update(entry, &art.frame()) }
    }

    /// As `show`, but a partial update changes a small rectangle of the previous picture.
    pub fn change(&mut self, entry: Entry, previous: &Art, next: &Art) -> Result<(), Error> {
        if !entry.is_windowed() {
            return self.show(entry, next);
        }
        self.update(entry, Change::new(&previous.frame(), &next.frame(), rectangle(3, 2, 9, 5)))
    }
}

macro_rules! custom {
    ($rig:ident, $entry:ident, $mode:ident, $picture:ident) => {
        if $rig.spec.controller.family == Some(model::Family::Solomon) {
            $rig.display.update(inkgen_driver::mode::Custom($mode, &waveforms::solomon($rig.spec, $entry)), $picture)
        } else {
            $rig.display.update(inkgen_driver::mode::Custom($mode, &waveforms::ultrachip($rig.spec, $entry)), $picture)
        }
    };
}
use custom;
