//! What a driver needs to know about a panel.

use core::ops::RangeInclusive;

use crate::{Colors, Controller, any_panel::Entry, program::Program};

/// A panel: its chip, its inks and the sequences that every panel has. Generated from a spec.
pub trait Panel:
    Offers<sequence::Wake> + Offers<sequence::Full> + Offers<sequence::PowerOff> + Offers<sequence::Sleep>
{
    /// Its chip.
    type Controller: Controller;
    /// One of the types in [`inks`].
    type Inks;

    #[doc(hidden)]
    fn profile(self) -> Profile;

    /// The program of a mode or of `restore`, which is empty if the panel lacks it.
    #[doc(hidden)]
    fn program_of(self, entry: Entry) -> Program;

    /// Its colours, if `Inks` does not vouch for them.
    #[doc(hidden)]
    #[inline(always)]
    fn run_time_colors(self) -> Option<Colors> {
        None
    }
}

/// A panel whose spec has the sequence `S`, one of the types in [`sequence`].
#[diagnostic::on_unimplemented(
    message = "the panel `{Self}` does not offer `{S}`",
    note = "`inkgen list` shows the modes of each panel; a spec adds one under `modes` and `sequences`"
)]
pub trait Offers<S>: Copy {
    #[doc(hidden)]
    fn program(self) -> Program;
}

/// A panel that can take the measurement `S`, one of the `Read` types in [`sequence`].
#[diagnostic::on_unimplemented(message = "the panel `{Self}` does not offer `{S}`")]
pub trait Measures<S>: Offers<S> {
    /// Room for the reply.
    #[doc(hidden)]
    fn buffer(self) -> impl AsMut<[u8]>;

    /// The result in `reply`, with a boolean as 0 or 1. `None` if the reply is not one that the table allows.
    #[doc(hidden)]
    fn value(self, reply: &[u8]) -> Option<i32>;
}

/// The figures that the driver works from.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Profile {
    pub width: u16,
    pub height: u16,
    /// Width and height.
    pub min_window: (u16, u16),
    /// Whether two chips share each row, so that a pixel instruction names its columns.
    pub is_pair: bool,
    pub has_two_selects: bool,
    /// Whether any command has more data than one instruction holds.
    pub has_long_commands: bool,
    /// Whether chip select must rise after each byte.
    pub selects_each_byte: bool,
    /// Tells this panel's saved state from another's.
    pub fingerprint: u16,
    pub busy_high: bool,
    pub busy_in_sleep: bool,
    pub busy_poll: Option<u8>,
    /// High, low and high again.
    pub reset_ms: [u32; 3],
    pub timeout_ms: u32,
    pub refresh_timeout_ms: u32,
    /// What a full refresh gets where BUSY is not wired; 0 if that is unknown.
    pub full_refresh_ticks: u16,
    pub sleep_keeps_ram: bool,
    /// Whether the panel has a third colour, which its partial update can neither draw nor erase.
    pub has_black_white_partial: bool,
    /// In sixteenths of a degree Celsius.
    pub supplied_temperature: Option<RangeInclusive<i32>>,
    /// Runs before `wake` on a board with no reset line. It may be empty.
    pub reset_by_command: Program,
    /// Applies the choices that `wake` does, to a chip that is set up. `None` if that takes all of `wake`.
    pub adjust: Option<Program>,
    /// What comes before and after the pixels of one band. Both may be empty.
    pub around_band: [Program; 2],
}

macro_rules! markers {
    ($(#[doc = $doc:literal] $name:ident,)+) => {
        $(
            #[doc = $doc]
            #[derive(Clone, Copy, Debug, PartialEq, Eq)]
            pub struct $name;
        )+
    };
}

/// The sets of colours that a [`Panel`] can have.
pub mod inks {
    markers! {
        /// Black and white.
        BlackWhite,
        /// Black, white and red.
        BlackWhiteRed,
        /// Black, white and yellow.
        BlackWhiteYellow,
        /// Black, white, red and yellow.
        BlackWhiteRedYellow,
        /// Black, white, red, yellow, blue and green.
        SixColor,
        /// Black, white, red, yellow, blue, green and orange.
        SevenColor,
        /// Those of an [`AnyPanel`](crate::AnyPanel), which are known only at run time.
        Any,
    }
}

/// The sequences that a panel can [offer](Offers).
pub mod sequence {
    markers! {
        /// Reset and set up.
        Wake,
        /// An update with the standard waveform, which flashes and clears ghosts.
        Full,
        /// An update of the whole panel with a shorter waveform.
        Fast,
        /// An update of a window, or of only the pixels that change.
        Partial,
        /// An update in four grays.
        Gray,
        /// As `Gray`, but a partial update if only black and white change, which leaves the grays around them alone.
        KeepGray,
        /// Write the picture that is on the glass into RAM, with no refresh.
        Restore,
        /// A full update in which the chip powers on, refreshes and powers off by itself.
        Auto,
        /// A full update with the firmware's waveform.
        CustomFull,
        /// An update of a window with the firmware's waveform.
        CustomPartial,
        /// An update in four grays with the firmware's waveform.
        CustomGray,
        /// Turn high voltage off.
        PowerOff,
        /// Enter deep sleep.
        Sleep,
        /// Measure the temperature.
        ReadTemperature,
        /// Measure VCOM.
        ReadVcom,
        /// Find whether the supply is low.
        ReadSupplyLow,
        /// Find whether the glass is broken.
        ReadGlassBroken,
    }
}
