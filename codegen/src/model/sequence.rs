use std::time::Duration;

use super::{Chips, Color, Mode, words};

words! {
    /// A sequence that the driver starts from.
    #[non_exhaustive]
    Entry {
        /// Reset and set up.
        Wake = "wake",
        /// A full update.
        Full = "full",
        /// A fast update.
        Fast = "fast",
        /// An update of a window.
        Partial = "partial",
        /// An update in four grays.
        Gray = "gray",
        /// Write the picture that is on the glass into RAM, with no refresh.
        Restore = "restore",
        /// A full update in which the chip powers on and off by itself.
        Auto = "auto",
        /// A full update with the firmware's waveform.
        CustomFull = "custom_full",
        /// An update of a window with the firmware's waveform.
        CustomPartial = "custom_partial",
        /// An update in four grays with the firmware's waveform.
        CustomGray = "custom_gray",
        /// Turn high voltage off, whatever the state.
        PowerOff = "power_off",
        /// Enter deep sleep.
        Sleep = "sleep",
        /// Measure the temperature.
        ReadTemperature = "read_temperature",
        /// Measure VCOM.
        ReadVcom = "read_vcom",
        /// Find whether the supply is low.
        ReadSupplyLow = "read_supply_low",
        /// Find whether the glass is broken.
        ReadGlassBroken = "read_glass_broken",
        /// Return the registers to their power-on values, on a board with no reset line.
        ResetByCommand = "reset_by_command",
        /// Address one band of a picture, before each of its pixel steps.
        BeforeBand = "before_band",
        /// Undo that, after the step.
        AfterBand = "after_band",
    }
}

impl Entry {
    /// Whether it writes a picture and refreshes.
    pub const fn is_update(self) -> bool {
        matches!(self, Self::Full | Self::Fast | Self::Partial | Self::Gray | Self::Auto) || self.is_custom()
    }

    /// Whether it takes the firmware's waveform.
    pub const fn is_custom(self) -> bool {
        matches!(self, Self::CustomFull | Self::CustomPartial | Self::CustomGray)
    }

    /// Whether its window is chosen at run time.
    pub const fn is_windowed(self) -> bool {
        matches!(self, Self::Partial | Self::CustomPartial) || self.is_band()
    }

    /// Whether it goes round the pixels of a band. It then holds only commands that have no effect and raise no BUSY.
    #[doc(hidden)]
    pub const fn is_band(self) -> bool {
        matches!(self, Self::BeforeBand | Self::AfterBand)
    }

    /// Whether its picture is in [`Color::GRAYS`] and not the panel's palette.
    pub const fn is_gray(self) -> bool {
        matches!(self, Self::Gray | Self::CustomGray)
    }

    /// The mode that a panel must list to have it.
    pub(crate) const fn optional_mode(self) -> Option<Mode> {
        match self {
            Self::Fast => Some(Mode::Fast),
            Self::Gray => Some(Mode::Gray),
            Self::Partial | Self::Restore | Self::CustomPartial => Some(Mode::Partial),
            _ => None,
        }
    }

    /// Whether nothing that ran before it counts.
    pub(crate) const fn starts_afresh(self) -> bool {
        matches!(self, Self::Wake | Self::ResetByCommand)
    }

    /// Whether it is an update with the panel's own waveform.
    pub(crate) const fn is_own_update(self) -> bool {
        self.is_update() && !self.is_custom()
    }

    /// Whether it yields a value through a `read` step.
    pub const fn is_measurement(self) -> bool {
        matches!(self, Self::ReadTemperature | Self::ReadVcom | Self::ReadSupplyLow | Self::ReadGlassBroken)
    }
}

/// One step of a sequence. Times are whole milliseconds, at most 600 s.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// Pulse the reset line.
    Reset,
    /// Pause.
    Delay(Duration),
    /// Sends nothing. The [`Step::Wait`] that follows has a deadline of its own, although that equals the usual one.
    /// [`Panel::own_deadline`](super::Panel::own_deadline) answers for any wait.
    OwnDeadline,
    /// Wait until BUSY is idle.
    Wait {
        /// The deadline.
        timeout: Duration,
        /// Whether the chip is driving the glass meanwhile.
        refresh: bool,
    },
    /// Send a command of the table.
    Command {
        /// Its opcode.
        opcode: u8,
        /// Its data, with the bits of patched fields at 0. At most 16 bytes if there are patches.
        data: Vec<u8>,
        /// The fields that are filled in at run time.
        patches: Vec<Patch>,
    },
    /// Send bytes that the table does not allow.
    Raw {
        /// The opcode.
        opcode: u8,
        /// The data.
        data: Vec<u8>,
        /// Why.
        reason: String,
    },
    /// Send an opcode and then the window's pixels: rows from the top, the leftmost pixel in the highest bits.
    Pixels {
        /// The opcode.
        opcode: u8,
        /// Bits per pixel.
        bits: u8,
        /// The code of each colour of the picture, in the order of its palette.
        codes: Vec<(Color, u8)>,
    },
    /// Send a read command, wait if it raises BUSY, and take one field of its reply as the result.
    Read {
        /// The opcode.
        opcode: u8,
        /// The field's index in the reply: a temperature, a voltage or a boolean, as the sequence needs.
        field: usize,
        /// Whether the boolean is inverted.
        negated: bool,
    },
    /// Send the firmware's waveform commands.
    Waveform,
    /// On a pair, have the steps that follow go to these chips, which for pixels means their columns. Each list of
    /// steps begins and ends with both, and so does each choice in it. Opcodes stay those of the table.
    Select(Chips),
    /// Choose at run time.
    If {
        /// What to test.
        condition: Condition,
        /// The steps if it holds.
        then: Vec<Step>,
        /// The steps if not.
        otherwise: Vec<Step>,
    },
}

words! {
    /// A choice that firmware makes at run time. At most one border condition holds.
    #[non_exhaustive]
    Condition {
        /// High voltage stays on after the refresh.
        KeepPower = "keep_power",
        /// The firmware supplied a temperature.
        SuppliedTemperature = "supplied_temperature",
        /// The border is black.
        BlackBorder = "black_border",
        /// The border has the panel's third colour.
        AccentBorder = "accent_border",
    }
}

words! {
    /// A number that is known only at run time.
    #[non_exhaustive]
    Variable {
        /// The window's first column, a multiple of 8.
        XStart = "x_start",
        /// The window's last column, one less than a multiple of 8.
        XEnd = "x_end",
        /// The window's first row.
        YStart = "y_start",
        /// The window's last row.
        YEnd = "y_end",
        /// The supplied temperature, in sixteenths of a degree Celsius.
        Temperature = "temperature",
    }
}

/// Bits of one data byte that come from a run-time number. Every value that it can take is known to fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Patch {
    /// The index of the byte.
    pub byte: usize,
    /// The number.
    pub variable: Variable,
    /// Whether it is subtracted from `offset` and not added to it.
    pub negated: bool,
    /// The constant term.
    pub offset: i16,
    /// How far the sum is shifted right, arithmetically; negative for left. At least -7, at most 31.
    pub shift: i8,
    /// The bits of the byte that are then taken.
    pub mask: u8,
}

impl Patch {
    /// The bits to set in the byte when the variable is `value`.
    pub const fn bits(&self, value: i32) -> u8 {
        let sum = self.offset as i32 + if self.negated { -value } else { value };
        (if self.shift < 0 { sum << -self.shift } else { sum >> self.shift }) as u8 & self.mask
    }
}
