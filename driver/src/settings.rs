//! What firmware can choose.

use inkgen_generated::program::{Condition, op::ticks};
use inkgen_generated::sequence::{Full, Wake};
use inkgen_generated::{Offers, Panel};

use crate::{Display, Error};

/// The colour of the margin around the pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Border {
    /// White.
    #[default]
    White,
    /// Black.
    Black,
    /// The panel's third colour.
    Accent,
}

/// Marks a [`Display`] that keeps to its spec's defaults, and spends no flash or RAM on choices.
#[derive(Debug)]
pub struct Fixed(pub(crate) ());

/// The settings of an [adjustable](Display::adjustable) display.
#[derive(Debug)]
pub struct Adjustable {
    /// A set of [`Condition`]s.
    pub(crate) conditions: u8,
    /// The set as it was when the current program began.
    program_conditions: u8,
    /// Whether a choice that `wake` applies has changed since it ran.
    pub(crate) is_ahead_of_chip: bool,
    /// In sixteenths of a degree Celsius.
    pub(crate) temperature: i16,
    /// How many partial updates may follow each other; 0 for any number.
    most_partials: u16,
    /// The times that firmware chose in place of the spec's are 0 where it chose none. Reset is high, low and high again.
    pub(crate) reset_ms: [u16; 3],
    pub(crate) settle_ms: u8,
    pub(crate) timeout_ticks: u16,
    pub(crate) refresh_timeout_ticks: u16,
}

const NO_CHOICE: Adjustable = Adjustable {
    conditions: 0,
    program_conditions: 0,
    is_ahead_of_chip: false,
    temperature: 0,
    most_partials: 0,
    reset_ms: [0; 3],
    settle_ms: 0,
    timeout_ticks: 0,
    refresh_timeout_ticks: 0,
};

impl Default for Adjustable {
    fn default() -> Self {
        NO_CHOICE
    }
}

impl Adjustable {
    #[inline(always)]
    pub(crate) fn holds(&self, condition: Condition) -> bool {
        self.conditions & condition as u8 != 0
    }

    /// Whether a guard of the current program lets its instructions run.
    #[inline]
    pub(crate) fn passes(&self, required: u8, forbidden: u8) -> bool {
        required & !self.program_conditions | forbidden & self.program_conditions == 0
    }

    /// `partials` is how many have followed each other.
    #[inline(always)]
    pub(crate) fn is_full_refresh_due(&self, partials: u16) -> bool {
        self.most_partials != 0 && partials >= self.most_partials
    }
}

/// [`Fixed`] or [`Adjustable`].
pub trait Settings: Choices {}

impl Settings for Fixed {}

impl Settings for Adjustable {}

/// Not exported, which seals [`Settings`].
pub trait Choices {
    const ADJUSTABLE: bool;

    fn chosen(&self) -> &Adjustable;

    /// Takes note that the chip is being sent the current choices.
    #[inline(always)]
    fn note_applied(&mut self) {}

    /// Has the program that begins keep to the current choices, even if they change before it ends.
    #[inline(always)]
    fn note_program_begins(&mut self) {}
}

impl Choices for Fixed {
    const ADJUSTABLE: bool = false;

    #[inline(always)]
    fn chosen(&self) -> &Adjustable {
        &NO_CHOICE
    }
}

impl Choices for Adjustable {
    const ADJUSTABLE: bool = true;

    #[inline(always)]
    fn chosen(&self) -> &Adjustable {
        self
    }

    #[inline(always)]
    fn note_applied(&mut self) {
        self.is_ahead_of_chip = false;
    }

    #[inline(always)]
    fn note_program_begins(&mut self) {
        self.program_conditions = self.conditions;
    }
}

/// Settings, for a display that has been made [`adjustable`](Display::adjustable).
impl<P: Panel, T, R, B, D, Io, W> Display<P, T, R, B, D, Io, Adjustable, W> {
    /// Chooses the border's colour from the next full update on.
    ///
    /// # Errors
    /// [`Error::Unsupported`] if the panel's sequences do not provide for that colour.
    pub fn set_border(&mut self, border: Border) -> Result<(), Error> {
        let (black, accent) = (border == Border::Black, border == Border::Accent);
        let programs = [Offers::<Wake>::program(self.engine.panel), Offers::<Full>::program(self.engine.panel)];
        let offered = |condition| programs.iter().any(|program| program.tests(condition));
        if black && !offered(Condition::BlackBorder) || accent && !offered(Condition::AccentBorder) {
            return Err(Error::Unsupported);
        }
        self.choose(Condition::BlackBorder, black);
        self.choose(Condition::AccentBorder, accent);
        Ok(())
    }

    /// Has waveforms chosen by this temperature, in sixteenths of a degree Celsius. `None` returns to the chip's sensor.
    ///
    /// # Errors
    /// [`Error::Unsupported`] if the panel's sequences take no temperature, and [`Error::Temperature`] if not this one.
    pub fn supply_temperature(&mut self, sixteenths_celsius: Option<i16>) -> Result<(), Error> {
        if let Some(temperature) = sixteenths_celsius {
            let range = self.engine.panel.profile().supplied_temperature.ok_or(Error::Unsupported)?;
            if !range.contains(&temperature.into()) {
                return Err(Error::Temperature);
            }
            let wake_sends_it = Offers::<Wake>::program(self.engine.panel).has_templates();
            let settings = &mut self.engine.settings;
            settings.is_ahead_of_chip |= wake_sends_it && temperature != settings.temperature;
            settings.temperature = temperature;
        }
        self.choose(Condition::SuppliedTemperature, sixteenths_celsius.is_some());
        Ok(())
    }

    /// Leaves high voltage on after an update, where the panel's sequence allows. It saves time in a quick run of them.
    ///
    /// High voltage that stays on for long damages the glass, so end the run with `power_off` or `sleep`.
    pub fn set_keep_power(&mut self, keep: bool) {
        self.choose(Condition::KeepPower, keep);
    }

    /// Makes a partial update a full one after `partials` of them in a row, to clear ghosts. 0, the default, never does.
    pub fn set_full_refresh_after(&mut self, partials: u16) {
        self.engine.settings.most_partials = partials;
    }

    /// Sets how long the reset line is high before its pulse, low, and high after it. 0 returns to the spec's time.
    pub fn set_reset_timing_ms(&mut self, before: u16, low: u16, after: u16) {
        self.engine.settings.reset_ms = [before, low, after];
    }

    /// Sets how long after a command BUSY may take to rise. 0 returns to 5 ms. A refresh always gets 300 ms.
    pub fn set_settle_ms(&mut self, ms: u8) {
        self.engine.settings.settle_ms = ms;
    }

    /// Replaces the deadlines of waits that are not for a refresh, up to 655 s. 0 returns to the spec's.
    ///
    /// A step with a deadline of its own, such as the measurement of VCOM, never gets less than that.
    pub fn set_timeout_ms(&mut self, ms: u32) {
        self.engine.settings.timeout_ticks = ticks(ms);
    }

    /// Replaces the deadlines of refreshes, up to 655 s. 0 returns to the spec's.
    ///
    /// A step with a deadline of its own never gets less than that. With [`NoBusy`](crate::NoBusy) each refresh gets this
    /// long, but never less than the spec says that its mode needs.
    pub fn set_refresh_timeout_ms(&mut self, ms: u32) {
        self.engine.settings.refresh_timeout_ticks = ticks(ms);
    }

    fn choose(&mut self, condition: Condition, holds: bool) {
        let settings = &mut self.engine.settings;
        if settings.holds(condition) != holds {
            settings.conditions ^= condition as u8;
            settings.is_ahead_of_chip |= Offers::<Wake>::program(self.engine.panel).tests(condition);
        }
    }
}
