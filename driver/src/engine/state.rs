//! What the driver knows about the chip. `docs/architecture.md` has the table of states.

use crate::graphics::Format;

/// What the chip is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Chip {
    /// The power pin and every other line are low.
    Unpowered,
    /// There is a power pin, and its level is not known.
    MaybeUnpowered,
    /// This driver has sent it nothing, so a refresh from before a restart of the MCU may be under way.
    Unseen,
    /// It has its supply, and may be doing anything, even sleeping.
    Unknown,
    /// It is in deep sleep, which only a reset pulse ends.
    Asleep,
    /// It takes commands, and high voltage is off.
    Idle,
    /// It takes commands, and high voltage may be on.
    HighVoltage,
    /// Work that was left unfinished has ended, and its power-off is due.
    WorkEnded,
    /// It is in a refresh, or in what follows that in the program.
    Refreshing,
    /// It is awake in the middle of a program, so it may be busy and high voltage may be on.
    Working,
}

/// What is in the registers of a chip that takes commands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SetUp {
    /// Anything.
    Lost,
    /// Their power-on values, from `reset_by_command`.
    AtPowerOn,
    /// Firmware sent a reset, and may be setting them by itself.
    LeftToFirmware,
    /// The values from `wake`, except where a waveform has changed them.
    ChangedByWaveform,
    /// The values from `wake`.
    Done,
}

/// Whether the glass shows the last picture that was sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Glass {
    Unknown,
    /// It does, in the panel's own colours.
    Shown,
    ShownInGray,
    /// It will once the refresh has ended. The update has not returned, so firmware may think that the old one is there.
    Unconfirmed,
}

impl Glass {
    #[inline]
    pub fn showing(format: Format) -> Self {
        if format == Format::Gray { Self::ShownInGray } else { Self::Shown }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct State {
    pub chip: Chip,
    pub set_up: SetUp,
    pub glass: Glass,
    /// Whether the picture on the glass is also in RAM, ready for a partial update.
    pub is_in_ram: bool,
}

impl State {
    pub const UNSEEN: Self = Self { chip: Chip::Unseen, set_up: SetUp::Lost, glass: Glass::Unknown, is_in_ram: false };

    /// Whether `set_up` and `is_in_ram` hold. While a program runs they may not, and if it never ends, the next move
    /// forgets them.
    #[inline]
    pub fn is_settled(self) -> bool {
        matches!(self.chip, Chip::Asleep | Chip::Idle | Chip::HighVoltage | Chip::WorkEnded | Chip::Refreshing)
    }
}
