//! The ways in which firmware can run a panel.

use std::fmt;

use inkgen_codegen::model::{Color, Condition, Panel, Step};
use inkgen_driver::{
    AnyPanel, Border, BusyPin, Display, NoBusy, NoReset, ResetPin,
    transport::{FourWire, Transport, TwoSelects},
};
use inkgen_sim::Simulator;

use crate::Screen;

/// Room temperature, in sixteenths of a degree Celsius.
const TEMPERATURE: i32 = 20 * 16;

/// The firmware's choices and the board's wiring.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Options {
    pub border: Border,
    pub supplies_temperature: bool,
    pub keeps_power: bool,
    pub lacks_busy: bool,
    pub lacks_reset: bool,
}

impl Options {
    /// Every combination of the choices that the panel's sequences test. Boards without BUSY, reset or both are added
    /// twice: with no choice made, and with all of them. The simplest options come first.
    pub fn all_for(panel: &Panel) -> Vec<Self> {
        let is_tested = |condition| panel.sequences.values().any(|steps| tests_condition(steps, condition));
        let mut all = vec![Self::default()];
        let borders = [(Condition::BlackBorder, Border::Black), (Condition::AccentBorder, Border::Accent)];
        all.extend(
            borders.into_iter().filter(|it| is_tested(it.0)).map(|(_, border)| Self { border, ..Self::default() }),
        );
        if panel.supplied_temperature.is_some() {
            all.extend(all.clone().into_iter().map(|others| Self { supplies_temperature: true, ..others }));
        }
        if is_tested(Condition::KeepPower) {
            all.extend(all.clone().into_iter().map(|others| Self { keeps_power: true, ..others }));
        }
        // With `keep_power` the driver runs `power_off` before sleep, even if no sequence tests that choice.
        let ends = [all[0], Self { keeps_power: true, ..all[all.len() - 1] }];
        for (lacks_busy, lacks_reset) in [(true, false), (false, true), (true, true)] {
            all.extend(ends.map(|choices| Self { lacks_busy, lacks_reset, ..choices }));
        }
        all.dedup();
        all.sort_by_key(|options| options.words().len());
        all
    }

    /// The colour that a full update is to give the border, if the firmware chose one.
    pub fn border_color(self, panel: &Panel) -> Option<Color> {
        match self.border {
            Border::Black => Some(Color::Black),
            Border::Accent if panel.colors.palette().len() == 3 => panel.colors.palette().last().copied(),
            _ => None,
        }
    }

    /// `None` if the driver refuses one of the choices for this panel.
    pub fn screen(self, panel: &Panel, lowered: AnyPanel, simulator: &Simulator) -> Option<Screen> {
        let board = Board { options: self, panel, lowered, simulator };
        match (self.lacks_reset, self.lacks_busy) {
            (false, false) => board.with_lines(simulator.reset(), simulator.busy()),
            (false, true) => board.with_lines(simulator.reset(), NoBusy),
            (true, false) => board.with_lines(NoReset, simulator.busy()),
            (true, true) => board.with_lines(NoReset, NoBusy),
        }
    }

    pub fn is_mix(self) -> bool {
        self.words().len() > 1
    }

    fn words(self) -> Vec<&'static str> {
        let words = [
            (self.border == Border::Black, "a black border"),
            (self.border == Border::Accent, "a coloured border"),
            (self.supplies_temperature, "a supplied temperature"),
            (self.keeps_power, "`keep_power`"),
            (self.lacks_busy, "no BUSY line"),
            (self.lacks_reset, "no reset line"),
        ];
        words.into_iter().filter(|(applies, _)| *applies).map(|(_, words)| words).collect()
    }
}

/// Such as ` with a black border and no BUSY line`, or nothing.
impl fmt::Display for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words = self.words();
        if words.is_empty() { Ok(()) } else { write!(f, " with {}", words.join(" and ")) }
    }
}

fn tests_condition(steps: &[Step], wanted: Condition) -> bool {
    steps.iter().any(|step| {
        matches!(step, Step::If { condition, then, otherwise } if *condition == wanted || tests_condition(then, wanted) || tests_condition(otherwise, wanted))
    })
}

struct Board<'a> {
    options: Options,
    panel: &'a Panel,
    lowered: AnyPanel,
    simulator: &'a Simulator,
}

impl Board<'_> {
    fn with_lines(&self, reset: impl ResetPin + Send + 'static, busy: impl BusyPin + Send + 'static) -> Option<Screen> {
        let simulator = self.simulator;
        if self.panel.controller.has_two_selects() {
            let [first, second] = simulator.chip_selects();
            self.with_transport(TwoSelects::new(simulator.spi_bus(), simulator.dc(), first, second), reset, busy)
        } else {
            self.with_transport(FourWire::new(simulator.spi(), simulator.dc()), reset, busy)
        }
    }

    fn with_transport(
        &self,
        transport: impl Transport + Send + 'static,
        reset: impl ResetPin + Send + 'static,
        busy: impl BusyPin + Send + 'static,
    ) -> Option<Screen> {
        let mut display = Display::new(self.lowered, transport, reset, busy, self.simulator.delay()).adjustable();
        display.set_border(self.options.border).ok()?;
        display.set_keep_power(self.options.keeps_power);
        if let Some(range) = self.panel.supplied_temperature.as_ref().filter(|_| self.options.supplies_temperature) {
            let temperature = TEMPERATURE.max(*range.start()).min(*range.end());
            display.supply_temperature(Some(temperature.try_into().ok()?)).ok()?;
        }
        Some(Screen::new(self.panel, display, None))
    }
}
