//! What the driver knows about the chip. `docs/architecture.md` has the table of states.

/// What the chip is doing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
// Padding in a `State` would cost code wherever one is built.
#[repr(u16)]
pub(crate) enum Chip {
    /// The power pin and every other line are low.
    Unpowered,
    /// There is a power pin, and its level is not known.
    MaybeUnpowered,
    /// It has its supply, and may be doing anything, even sleeping.
    #[default]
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

/// Where the last picture that was sent is known to be, in the panel's own colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kept {
    Nowhere,
    OnGlass,
    /// On the glass, and in RAM ready for a partial update.
    OnGlassAndInRam,
}

impl Kept {
    pub fn without_ram(self) -> Self {
        if self == Self::OnGlassAndInRam { Self::OnGlass } else { self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
// One word, which is copied far more cheaply than its fields.
#[repr(align(4))]
pub(crate) struct State {
    pub chip: Chip,
    pub set_up: SetUp,
    pub picture: Kept,
}

impl State {
    pub const UNKNOWN: Self = Self { chip: Chip::Unknown, set_up: SetUp::Lost, picture: Kept::Nowhere };

    pub fn with_chip(self, chip: Chip) -> Self {
        Self { chip, ..self }
    }

    pub fn with_picture(self, picture: Kept) -> Self {
        Self { picture, ..self }
    }

    /// This state when nothing inside the chip can be relied on any more.
    pub fn disturbed(self, chip: Chip) -> Self {
        Self { chip, set_up: SetUp::Lost, picture: self.picture.without_ram() }
    }
}
