use std::{
    collections::{BTreeMap, BTreeSet},
    ops::RangeInclusive,
    sync::Arc,
    time::Duration,
};

use super::{Controller, Entry, Evidence, Identity, Pair, Place, Registers, ResetTiming, Size, Step, words};
use crate::Warning;

/// A panel, with all that it inherits filled in and its sequences encoded.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Panel {
    /// Its part number, in lower case.
    pub name: String,
    /// The generated type under `panels`.
    pub rust_name: String,
    /// A description.
    pub doc: String,
    /// Names that shops sell it under.
    pub aliases: Vec<String>,
    /// What else a buyer can know it by.
    pub identity: Identity,
    /// The panel that it extends, in lower case.
    pub extends: Option<String>,
    /// Its chip.
    pub controller: Arc<Controller>,
    /// Its size, unrotated.
    pub size: Size,
    /// The colours that it shows.
    pub colors: Colors,
    /// The modes that it offers, in order; `full` is always first.
    pub modes: Vec<Mode>,
    /// The axes on which the glass is wired against the RAM's direction.
    pub mirror: Option<Mirror>,
    /// The source output at which the glass starts, where that is not the chip's usual one.
    pub first_source: Option<u16>,
    /// The opcodes of the registers that its OTP presets to suit the glass.
    pub presets: BTreeSet<u8>,
    /// What its sheet states.
    pub facts: Facts,
    /// How its inks look, if they have been measured.
    pub inks: Option<MeasuredInks>,
    /// Documents, by title and revision.
    pub sources: Vec<String>,
    /// Faults in those documents.
    pub errata: Vec<String>,
    /// How far it has been checked.
    pub verified: Verified,
    /// The driver or test behind `verified`.
    pub proven_by: Option<String>,
    /// What each mode that it offers rests on.
    pub evidence: BTreeMap<Mode, Evidence>,
    /// Where its registers differ from that driver's at a refresh.
    pub differences: Vec<Difference>,
    /// The deadline of a refresh, where a step gives none.
    pub refresh_timeout: Duration,
    /// How long BUSY typically lasts.
    pub busy_times: BusyTimes,
    /// The reset pulse.
    pub reset: ResetTiming,
    /// Whether the pictures in RAM outlast its `sleep` and `wake`.
    pub sleep_keeps_ram: bool,
    /// The proven driver that shows that `partial` leaves a page's grays alone, if both planes hold the page in black
    /// and white. Only a panel that offers both modes has one.
    pub partial_keeps_gray: Option<String>,
    /// The opcode to send before each look at BUSY.
    pub busy_poll: Option<u8>,
    /// The temperatures that firmware may supply, in sixteenths of a degree, if the sequences take one.
    pub supplied_temperature: Option<RangeInclusive<i32>>,
    /// The sequences that it offers, with `run` expanded and build-time conditions decided.
    pub sequences: BTreeMap<Entry, Vec<Step>>,
    /// The commands under its `settings`.
    pub settings: Vec<Setting>,
    /// The named waveforms that its sequences send.
    pub waveforms: Vec<Waveform>,
    /// What in its spec or its controller's may not do what it seems to.
    pub warnings: Vec<Warning>,
    /// Where its name is written.
    pub place: Place,
    /// For each sequence, where its own spec last sends an opcode in it, or with `None` has a hand in it at all.
    pub(crate) places: BTreeMap<(Entry, Option<u8>), Place>,
    /// The opcodes that a user's settings or steps give a value, each with the index of the field if it is in the table.
    #[doc(hidden)]
    pub users_values: BTreeSet<(u8, Option<usize>)>,
    /// The registers at the refresh of each of its own updates, with every run-time choice at its default.
    pub(crate) at_refresh: BTreeMap<Entry, Registers>,
}

impl Panel {
    pub(crate) const USUAL_REFRESH_TIMEOUT: Duration = Duration::from_secs(30);

    /// A black-white panel with no name and no sequences that fills the controller's RAM, to read steps or traffic by.
    #[doc(hidden)]
    pub fn stand_in(controller: Arc<Controller>) -> Self {
        Self {
            name: String::new(),
            rust_name: String::new(),
            doc: String::new(),
            aliases: Vec::new(),
            identity: Identity::default(),
            extends: None,
            size: controller.largest_panel(),
            colors: Colors::BlackWhite,
            modes: vec![Mode::Full],
            mirror: None,
            first_source: None,
            presets: BTreeSet::new(),
            facts: Facts::default(),
            inks: None,
            sources: Vec::new(),
            errata: Vec::new(),
            verified: Verified::Datasheet,
            proven_by: None,
            evidence: BTreeMap::new(),
            differences: Vec::new(),
            refresh_timeout: Self::USUAL_REFRESH_TIMEOUT,
            busy_times: BusyTimes::default(),
            reset: controller.reset,
            sleep_keeps_ram: false,
            partial_keeps_gray: None,
            busy_poll: None,
            supplied_temperature: None,
            sequences: BTreeMap::new(),
            settings: Vec::new(),
            waveforms: Vec::new(),
            warnings: controller.warnings.clone(),
            place: controller.place.clone(),
            places: BTreeMap::new(),
            users_values: BTreeSet::new(),
            at_refresh: BTreeMap::new(),
            controller,
        }
    }

    /// The deadline of the wait at `index` of `steps`, if its step gives one. Any other wait has the usual deadline,
    /// which firmware may change.
    #[doc(hidden)]
    pub fn own_deadline(&self, steps: &[Step], index: usize) -> Option<Duration> {
        let Step::Wait { timeout, refresh } = *steps.get(index)? else { return None };
        let is_marked = steps[..index].last() == Some(&Step::OwnDeadline);
        (is_marked || timeout != self.usual_deadline(refresh)).then_some(timeout)
    }

    /// How long the refresh of `entry` is given where BUSY is not wired, if the spec has a time for it.
    #[doc(hidden)]
    pub fn refresh_allowance(&self, entry: Entry) -> Option<Duration> {
        let with_margin = BusyTimes::with_margin;
        let allowance = match entry {
            // The mode for the cold, in which waveforms are longest.
            Entry::Full | Entry::Auto => self.busy_times.full? * 2,
            Entry::Fast => with_margin(self.busy_times.fast?),
            Entry::Partial => with_margin(self.busy_times.partial?),
            Entry::Gray => with_margin(self.busy_times.gray?),
            _ => return None,
        };
        Some(allowance.min(self.refresh_timeout))
    }

    pub(crate) fn waveforms_of(&self, entry: Entry) -> impl Iterator<Item = &Waveform> {
        self.waveforms.iter().filter(move |waveform| waveform.sent_by.contains(&entry))
    }

    pub(crate) fn usual_deadline(&self, is_refresh: bool) -> Duration {
        if is_refresh { self.refresh_timeout } else { self.controller.timeout }
    }

    /// The part of the glass that one chip drives.
    #[doc(hidden)]
    pub fn size_per_chip(&self) -> Size {
        if self.controller.pair.is_some() { Pair::half(self.size) } else { self.size }
    }

    /// The smallest window of a partial update. On a pair that is whole rows, so each chip always has its half of them.
    #[doc(hidden)]
    pub fn min_window(&self) -> Size {
        let least = self.controller.min_window;
        if self.controller.pair.is_some() { Size { width: self.size.stride(), ..least } } else { least }
    }

    /// A key that sorts panels as a shop does: by diagonal, then by pixels and colours.
    #[cfg(feature = "reference")]
    pub(crate) fn shelf_order(&self) -> impl Ord + use<> {
        (self.identity.diagonal, u32::from(self.size.width) * u32::from(self.size.height), self.colors)
    }

    /// The first place where its own spec, and not what that inherits, has a hand in a sequence.
    #[doc(hidden)]
    pub fn own_part(&self, entry: Entry) -> Option<&Place> {
        self.places.get(&(entry, None))
    }

    /// The last step of its own spec that sends `opcode` in a sequence.
    #[doc(hidden)]
    pub fn own_step(&self, entry: Entry, opcode: u8) -> Option<&Place> {
        self.places.get(&(entry, Some(opcode)))
    }
}

/// A command whose values a panel sets.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Setting {
    /// The command.
    pub opcode: u8,
    /// Where it is set.
    pub place: Place,
}

/// Where the figures of a waveform come from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Waveform {
    /// Its name in specs.
    pub name: String,
    /// A description.
    pub doc: String,
    /// The datasheet or the driver.
    pub source: String,
    /// The terms that they are under there.
    pub license: String,
    pub(crate) sent_by: BTreeSet<Entry>,
}

/// How a panel's inks look.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MeasuredInks {
    /// Who measured them, and on what.
    pub source: String,
    /// Each in sRGB: all of the panel's colours, and perhaps the grays.
    pub colors: BTreeMap<Color, [u8; 3]>,
}

/// Figures from a panel's sheet. `None` where it is silent.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Facts {
    /// The distance between pixels along X and Y, in nanometres.
    pub pixel_pitch_nm: Option<(u32, u32)>,
    /// The operating temperature, in sixteenths of a degree Celsius.
    pub temperature: Option<RangeInclusive<i32>>,
    /// The supply, in millivolts.
    pub supply: Option<RangeInclusive<i32>>,
    /// The highest SPI clock for writes.
    pub write_clock_hz: Option<u32>,
    /// The highest SPI clock for reads.
    pub read_clock_hz: Option<u32>,
    /// How long a full refresh typically takes.
    pub refresh_time: Option<Duration>,
    /// The least time between updates.
    pub update_interval: Option<Duration>,
}

/// How long BUSY typically lasts at room temperature. `None` where the spec is silent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct BusyTimes {
    /// After a reset, by the line or by a command.
    pub reset: Option<Duration>,
    /// After the slowest other command that does not refresh.
    pub command: Option<Duration>,
    /// In a full refresh.
    pub full: Option<Duration>,
    /// In a fast refresh.
    pub fast: Option<Duration>,
    /// In a partial refresh.
    pub partial: Option<Duration>,
    /// In a gray refresh.
    pub gray: Option<Duration>,
}

impl BusyTimes {
    /// The time that work of a `typical` length is given where BUSY is not wired.
    pub(crate) fn with_margin(typical: Duration) -> Duration {
        typical * 3 / 2
    }
}

/// A register that deliberately differs from a proven driver's.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Difference {
    /// The register.
    pub opcode: u8,
    /// Why it differs.
    pub reason: String,
}

words! {
    /// A colour that a pixel can take.
    #[non_exhaustive]
    Color {
        /// Black.
        Black = "black",
        /// White.
        White = "white",
        /// Red.
        Red = "red",
        /// Yellow.
        Yellow = "yellow",
        /// Blue.
        Blue = "blue",
        /// Green.
        Green = "green",
        /// Dark gray, in gray mode.
        Dark = "dark",
        /// Light gray, in gray mode.
        Light = "light",
        /// Orange.
        Orange = "orange",
    }
}

impl Color {
    /// The colours of gray mode, darkest first.
    pub const GRAYS: &'static [Self] = &[Self::Black, Self::Dark, Self::Light, Self::White];

    /// The pure red, green and blue values that stand for it in images.
    pub const fn rgb(self) -> [u8; 3] {
        match self {
            Self::Black => [0, 0, 0],
            Self::White => [255, 255, 255],
            Self::Red => [255, 0, 0],
            Self::Yellow => [255, 255, 0],
            Self::Blue => [0, 0, 255],
            Self::Green => [0, 255, 0],
            Self::Orange => [255, 128, 0],
            Self::Dark => [85, 85, 85],
            Self::Light => [170, 170, 170],
        }
    }
}

words! {
    /// The inks of a panel.
    #[non_exhaustive]
    Colors {
        /// Black and white.
        BlackWhite = "black-white",
        /// Black, white and red.
        BlackWhiteRed = "black-white-red",
        /// Black, white and yellow.
        BlackWhiteYellow = "black-white-yellow",
        /// Black, white, red and yellow.
        BlackWhiteRedYellow = "black-white-red-yellow",
        /// Black, white, red, yellow, blue and green.
        SixColor = "six-color",
        /// Black, white, red, yellow, blue, green and orange.
        SevenColor = "seven-color",
    }
}

impl Colors {
    /// The colours that a pixel can take outside gray mode.
    pub const fn palette(self) -> &'static [Color] {
        use Color::{Black, Blue, Green, Orange, Red, White, Yellow};
        match self {
            Self::BlackWhite => &[Black, White],
            Self::BlackWhiteRed => &[Black, White, Red],
            Self::BlackWhiteYellow => &[Black, White, Yellow],
            Self::BlackWhiteRedYellow => &[Black, White, Red, Yellow],
            Self::SixColor => &[Black, White, Red, Yellow, Blue, Green],
            Self::SevenColor => &[Black, White, Red, Yellow, Blue, Green, Orange],
        }
    }
}

words! {
    /// A way to refresh the glass.
    #[non_exhaustive]
    Mode {
        /// The panel's standard waveform, which clears ghosts.
        Full = "full",
        /// A shorter waveform over the whole panel.
        Fast = "fast",
        /// Only a window, or only the pixels that change.
        Partial = "partial",
        /// Four levels of gray.
        Gray = "gray",
    }
}

impl Mode {
    /// The sequence that updates in this mode.
    #[doc(hidden)]
    pub const fn entry(self) -> Entry {
        match self {
            Self::Full => Entry::Full,
            Self::Fast => Entry::Fast,
            Self::Partial => Entry::Partial,
            Self::Gray => Entry::Gray,
        }
    }
}

words! {
    /// The axes on which the glass is mirrored.
    Mirror {
        /// Left and right.
        X = "x",
        /// Top and bottom.
        Y = "y",
        /// Both.
        Xy = "xy",
    }
}

words! {
    /// How far a panel's spec has been checked.
    #[non_exhaustive]
    Verified {
        /// Written from the datasheet only.
        Datasheet = "datasheet",
        /// Its traffic matches that of a public driver proven on the panel.
        Driver = "driver",
        /// Run on a real panel.
        Hardware = "hardware",
    }
}
