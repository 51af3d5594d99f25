//! What the driver knows about the chip. `docs/architecture.md` has the table of states.

/// What the chip is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Chip {
    /// The power pin and every other line are low.
    Unpowered,
    /// There is a power pin, and its level is not known.
    MaybeUnpowered,
    /// It has its supply, and may be doing anything, even sleeping.
    Unknown,
    /// It is in deep sleep, which only a reset pulse ends.
    Asleep,
    /// It takes commands, and high voltage is off.
    Idle,
    /// It takes commands, and high voltage may be on.
    HighVoltage,
    /// It is in the refresh that `start` began.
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
    /// The work of `wake`, but for what a waveform set.
    ChangedByWaveform,
    /// The work of `wake`.
    Done,
}

/// `set_up` and `is_in_ram` say what holds once the current program has ended. If it does not end, `chip` stays
/// `Unknown`, `Working` or `MaybeUnpowered`, and every route from there forgets them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct State {
    pub chip: Chip,
    pub set_up: SetUp,
    /// Whether the glass is known to show the last picture that was sent, in the panel's own colours.
    pub is_on_glass: bool,
    /// Whether that picture is also in RAM, ready for a partial update.
    pub is_in_ram: bool,
}

impl State {
    pub const UNKNOWN: Self = Self { chip: Chip::Unknown, set_up: SetUp::Lost, is_on_glass: false, is_in_ram: false };

    /// Whether the last program ran to its end.
    #[inline]
    pub fn is_settled(self) -> bool {
        matches!(self.chip, Chip::Asleep | Chip::Idle | Chip::HighVoltage)
    }
}
