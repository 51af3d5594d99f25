use std::{collections::BTreeMap, fmt, time::Duration};

use super::{Addressing, Chips, Command, CommandRole, EffectKind, Pair, Place, WaveformLayout, words};
use crate::Warning;

/// A controller chip.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Controller {
    /// Its name, in lower case.
    pub name: String,
    /// The generated marker type, such as `Ssd1681`.
    pub rust_name: String,
    /// The generated module under `controllers`.
    pub rust_module: String,
    /// A description.
    pub doc: String,
    /// Other names that the chip is sold under.
    pub aliases: Vec<String>,
    /// The controller that it extends, in lower case.
    pub extends: Option<String>,
    /// Documents, by title and revision.
    pub sources: Vec<String>,
    /// Faults in those documents that concern no single command.
    pub errata: Vec<String>,
    /// How complete the command table is.
    pub coverage: Coverage,
    /// How the simulator behaves, if it can stand in for this chip.
    pub family: Option<Family>,
    /// Whether the spec is only a command table. If so, it drives no panel, and `ram` and `busy` mean nothing.
    pub is_table_only: bool,
    /// The largest panel that one chip drives.
    pub ram: Size,
    /// How two of these chips share a panel, if they do.
    pub pair: Option<Pair>,
    /// The level of BUSY while the chip is busy.
    pub busy: Level,
    /// Whether BUSY shows busy all through deep sleep.
    pub busy_in_sleep: bool,
    /// Whether chip select must rise after each byte.
    pub select_each_byte: bool,
    /// The reset pulse. A panel has its own.
    pub reset: ResetTiming,
    /// Why its panels' timing need not be that of the drivers that prove them.
    pub timing: BTreeMap<Timed, String>,
    /// The deadline of a wait that is not for a refresh.
    pub timeout: Duration,
    /// The smallest window that the chip takes.
    pub min_window: Size,
    /// Whether the pictures in RAM can outlast deep sleep. A panel tells whether they do with its sequences.
    pub sleep_keeps_ram: bool,
    /// The command table, by rising opcode.
    pub commands: Vec<Command>,
    /// Whether the spec ships with inkgen and was only referred to by the files that were read.
    pub builtin: bool,
    /// Where its name is written.
    pub place: Place,
    /// What in its spec may not do what it seems to.
    pub warnings: Vec<Warning>,
    pub(crate) waveform_layout: WaveformLayout,
}

/// What one of a controller's reasons under `timing` is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Timed {
    /// The pause and the wait after a reset.
    Reset,
    /// How long and how often the reset line is low.
    ResetPulse,
    /// How many bytes go under one chip select.
    ChipSelect,
    /// The pause and the wait after this opcode, and whether it powers on before the pixels.
    Command(u8),
}

impl Controller {
    /// Finds a command by opcode.
    pub fn command(&self, opcode: u8) -> Option<&Command> {
        let index = self.commands.binary_search_by_key(&opcode, |command| command.opcode).ok()?;
        self.commands.get(index)
    }

    /// The largest panel, which on a pair is as wide as both chips' RAM.
    pub(crate) fn largest_panel(&self) -> Size {
        Size { width: self.ram.width * self.each_chip().len() as u16, ..self.ram }
    }

    /// Each chip behind a panel. An only one is [`Chips::Both`].
    #[doc(hidden)]
    pub fn each_chip(&self) -> &'static [Chips] {
        if self.pair.is_some() { &Chips::EACH } else { &[Chips::Both] }
    }

    /// Whether a panel on it has a chip select for each of two chips.
    #[doc(hidden)]
    pub fn has_two_selects(&self) -> bool {
        self.pair.as_ref().is_some_and(|pair| pair.by == Addressing::ChipSelect)
    }

    /// The opcode on the bus that gives `chips` the table's command `opcode`.
    pub(crate) fn opcode_for(&self, chips: Chips, opcode: u8) -> u8 {
        self.pair.as_ref().map_or(opcode, |pair| pair.opcode_for(chips, opcode))
    }

    /// Whether some command enters deep sleep.
    #[doc(hidden)]
    pub fn has_deep_sleep(&self) -> bool {
        self.declares(EffectKind::Sleep)
    }

    /// Whether some command has this effect. A table that marks none cannot be held to it.
    pub(crate) fn declares(&self, kind: EffectKind) -> bool {
        self.commands.iter().flat_map(|command| &command.effects).any(|effect| effect.kind == kind)
    }

    /// The command whose data bytes come before the pixels of `command`.
    #[doc(hidden)]
    pub fn header_of(&self, command: &Command) -> Option<&Command> {
        self.command(command.header?)
    }

    /// Finds the first command with this role.
    #[doc(hidden)]
    pub fn command_for(&self, role: CommandRole) -> Option<&Command> {
        self.commands.iter().find(|command| command.role == role)
    }

    /// The role of the command with this opcode, whether or not the table has one.
    #[doc(hidden)]
    pub fn role_of(&self, opcode: u8) -> CommandRole {
        self.command(opcode).map_or(CommandRole::Other, |command| command.role)
    }

    /// Finds a command by name.
    pub fn command_named(&self, name: &str) -> Option<&Command> {
        self.commands.iter().find(|command| command.name == name)
    }
}

/// A size in pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Size {
    /// Pixels along a row: sources.
    pub width: u16,
    /// Rows: gates.
    pub height: u16,
}

impl Size {
    /// Pixels in a row as it is sent: the width rounded up to 8.
    pub const fn stride(self) -> u16 {
        self.width.next_multiple_of(8)
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}x{}", self.width, self.height))
    }
}

/// How long each part of a hardware reset lasts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ResetTiming {
    /// High, before the pulse.
    pub before: Duration,
    /// The low pulse.
    pub low: Duration,
    /// High, before the first command.
    pub after: Duration,
}

words! {
    /// The level of a pin.
    Level {
        /// Logic 1.
        High = "high",
        /// Logic 0.
        Low = "low",
    }
}

words! {
    /// Where a command table comes from.
    #[non_exhaustive]
    Coverage {
        /// The whole table of the chip's datasheet.
        Datasheet = "datasheet",
        /// Only the commands that vendors' drivers send.
        Drivers = "drivers",
    }
}

words! {
    /// Chips that handle RAM, power and refreshes alike.
    #[non_exhaustive]
    Family {
        /// Two RAMs behind an address counter, and an update sequence chosen by flags.
        Solomon = "solomon",
        /// Old and new planes, a partial window, and commands for power on, refresh and power off.
        Ultrachip = "ultrachip",
        /// One plane of colour codes, with power commands like UltraChip's.
        PackedColor = "packed-color",
    }
}
