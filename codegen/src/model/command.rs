use std::time::Duration;

use super::{Color, Layout, Rule, words};

/// One row of a command table.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Command {
    /// Its name in specs.
    pub name: String,
    /// The generated struct.
    pub rust_name: String,
    /// The byte sent with D/C low.
    pub opcode: u8,
    /// The datasheet's abbreviation.
    pub mnemonic: Option<String>,
    /// A description.
    pub doc: String,
    /// Where it is documented.
    pub citations: Vec<Citation>,
    /// Where those documents are wrong or silent.
    pub errata: Vec<String>,
    /// What it is for.
    pub role: CommandRole,
    /// Whether it raises BUSY.
    pub busy: bool,
    /// Whether it burns one-time-programmable memory.
    pub otp: bool,
    /// The least time between its opcode and its reply.
    pub reply_delay: Duration,
    /// What it does to the chip's power state, in order. Those of a read are possible, and not certain.
    pub effects: Vec<Effect>,
    /// The indices of the fields that a waveform from OTP brings values of its own for.
    pub from_otp: Vec<usize>,
    /// If it enters a mode, the command that leaves that mode.
    pub ended_by: Option<u8>,
    /// Which way its data goes.
    pub kind: CommandKind,
    /// Its data bytes, or its reply. Empty for a pixel stream.
    pub layout: Layout,
    /// Relations between its fields that the datasheet asks for and some drivers ignore.
    pub advice: Vec<Rule>,
    /// For a stream of colour codes, the code of each ink, if the spec gives them.
    pub codes: Vec<(Color, u8)>,
    /// For a pixel stream, a command whose data bytes come before the pixels.
    pub header: Option<u8>,
}

impl Command {
    /// The generated struct of its reply, if it is a [`CommandKind::Read`].
    pub fn reply_name(&self) -> String {
        Self::reply_name_of(&self.rust_name)
    }

    /// Whether a waveform from OTP leaves nothing of what it sets.
    #[doc(hidden)]
    pub fn is_all_from_otp(&self) -> bool {
        !self.from_otp.is_empty() && self.from_otp.len() == self.layout.fields.len()
    }

    pub(crate) fn reply_name_of(rust_name: &str) -> String {
        format!("{}Reply", rust_name.trim_end_matches('_'))
    }
}

words! {
    /// What a command is for, where a check or a comparison of traffic must know.
    #[non_exhaustive]
    CommandRole {
        /// None of the others.
        Other = "other",
        /// It holds tables of a waveform.
        Waveform = "waveform",
        /// It sets the order in which gates and sources are scanned.
        Scan = "scan",
        /// It sets up or switches the supplies.
        Power = "power",
        /// It chooses or gives the temperature.
        Temperature = "temperature",
        /// It only steers the writing of pixels.
        Addressing = "addressing",
        /// It sets the address of the next pixel.
        Counter = "counter",
        /// It gives the window that limits both writing and refreshing.
        Window = "window",
        /// It puts that window in force.
        EnterWindow = "enter-window",
    }
}

impl CommandRole {
    /// Whether the command only says where pixels go.
    #[doc(hidden)]
    pub const fn steers_pixels(self) -> bool {
        matches!(self, Self::Addressing | Self::Counter | Self::Window | Self::EnterWindow)
    }
}

/// What follows an opcode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CommandKind {
    /// The host sends the layout's bytes, if there are any.
    Write,
    /// The host sends pixels.
    Pixels {
        /// Bits per pixel: 1, 2 or 4.
        bits: u8,
    },
    /// The chip sends the layout's bytes.
    Read,
    /// The chip sends the layout's dummy bytes, then as many more as the host clocks out.
    ReadStream,
}

/// A place in a document.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Citation {
    /// Title and revision.
    pub document: String,
    /// Section, page or function.
    pub section: String,
}

/// A change of state that a command causes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Effect {
    /// The change.
    pub kind: EffectKind,
    /// When it happens, if not always.
    pub guard: Option<Guard>,
}

words! {
    /// A change of the chip's state.
    #[non_exhaustive]
    EffectKind {
        /// High voltage comes on.
        PowerOn = "power_on",
        /// The glass is driven.
        Refresh = "refresh",
        /// High voltage goes off.
        PowerOff = "power_off",
        /// The chip enters deep sleep.
        Sleep = "sleep",
        /// Registers return to their power-on values.
        Reset = "reset",
        /// The waveform comes from OTP, and with it the fields that commands mark `from_otp`.
        LoadWaveform = "load_waveform",
        /// The pictures in RAM are lost or overwritten.
        LoseRam = "lose_ram",
    }
}

/// A test of the last value written to a field.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Guard {
    /// The command that holds the field.
    pub opcode: u8,
    /// The field's index in that command's layout.
    pub field: usize,
    /// How its code is compared with `code`.
    pub test: Test,
    /// The code to compare with.
    pub code: u32,
    /// The test as the spec words it.
    pub text: String,
}

impl Guard {
    /// Whether the test passes when the field holds `code`.
    pub fn passes(&self, code: u32) -> bool {
        match self.test {
            Test::Is => code == self.code,
            Test::IsNot => code != self.code,
            Test::Has => code & self.code == self.code,
        }
    }
}

words! {
    /// How a guard compares codes.
    #[non_exhaustive]
    Test {
        /// Equal.
        Is = "==",
        /// Not equal.
        IsNot = "!=",
        /// All of the bits are set.
        Has = "has",
    }
}
