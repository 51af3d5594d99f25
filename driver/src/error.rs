//! Why an operation failed.

use core::convert::Infallible;
use core::fmt;

use embedded_hal::spi;

use crate::graphics::FrameError;

/// Why an operation failed.
///
/// After a failure of the bus, a pin, BUSY or a picture's source, the driver has tried to turn high voltage off, and the next operation
/// starts from a reset. The other errors leave the panel as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error {
    /// The SPI device reported an error.
    Spi(#[cfg_attr(feature = "defmt", defmt(Debug2Format))] spi::ErrorKind),
    /// A pin could not be set or read.
    Pin(Pin),
    /// BUSY did not go idle after a reset. Check its wire, the supply, and that the panel type names the right chip.
    ResetTimeout,
    /// BUSY did not go idle after a command. Check the supply, the booster circuit and the cable, or allow longer.
    Timeout {
        /// The command.
        opcode: u8,
    },
    /// BUSY never rose for a refresh. Check the BUSY, chip select, D/C, clock and data wires.
    NoRefresh {
        /// The command that should have started it.
        opcode: u8,
    },
    /// The picture does not have the panel's size, or its buffer has the wrong length.
    PictureSize,
    /// The window is empty, leaves the panel or is not one that the chip can address. Take it from
    /// [`Display::widen`](crate::Display::widen), or use a [`Change`](crate::picture::Change). Or a band does not
    /// start where the last one ended.
    Window,
    /// The temperature is outside the range that the chip takes.
    Temperature,
    /// The panel's spec or the wiring does not provide for this.
    Unsupported,
    /// The fields of a command break one of its rules. Its `encode` says which.
    BrokenRule {
        /// The command.
        opcode: u8,
    },
    /// A command raises BUSY or changes the chip's state, so it cannot be part of a waveform.
    NotAWaveform {
        /// The command.
        opcode: u8,
    },
    /// A reply is not one that the command table allows. Check that the data line can be read, and the read clock.
    BadReply {
        /// The command.
        opcode: u8,
    },
    /// Another operation came between `start` and `finish`, or `start` was another display's. Or an earlier write
    /// to this update has failed.
    Abandoned,
    /// The closure of [`Bands::try_new`](crate::picture::Bands::try_new) failed. `take_error` gives the cause.
    Picture,
    /// The panel must be sent the picture twice in this mode, and it can be read only once or was not the same again.
    /// [`takes_bytes`](crate::Display::takes_bytes) and [`takes_bands`](crate::Display::takes_bands) tell beforehand.
    /// Read it into a frame, or use `Bands` over a source that can go back.
    TwoPasses,
    /// The picture does not have the colours of the panel and the mode. This needs a panel or a frame that was chosen at
    /// run time, as otherwise it does not compile. Or a pixel in six or seven colours has a code that is no ink, as in
    /// memory that is filled with `0xFF`.
    PictureColors,
}

/// Why [`update_from`](crate::Display::update_from) failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum SourceError<E> {
    /// The picture could not be read. The glass is as it was.
    Source(E),
    /// Anything else. A picture that ends early gives [`Error::PictureSize`].
    Display(Error),
}

/// A pin of the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Pin {
    /// BUSY.
    Busy,
    /// Reset.
    Reset,
    /// D/C.
    DataCommand,
    /// The switch of the panel's supply.
    Power,
    /// Chip select, where it is bit-banged.
    ChipSelect,
    /// The clock, where it is bit-banged.
    Clock,
    /// The data line, where it is bit-banged.
    Data,
}

impl Error {
    #[inline]
    pub(crate) fn spi(error: impl spi::Error) -> Self {
        Self::Spi(error.kind())
    }
}

impl From<FrameError> for Error {
    fn from(_: FrameError) -> Self {
        Self::PictureSize
    }
}

/// So that `?` works on drawing, which cannot fail.
impl From<Infallible> for Error {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl<E> From<Error> for SourceError<E> {
    fn from(error: Error) -> Self {
        Self::Display(error)
    }
}

impl<E: fmt::Display> fmt::Display for SourceError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Source(cause) => write!(f, "the picture could not be read: {cause}"),
            Self::Display(error) => error.fmt(f),
        }
    }
}

impl<E: fmt::Debug + fmt::Display> core::error::Error for SourceError<E> {}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(kind) => write!(f, "the SPI transfer failed: {kind}"),
            Self::Pin(pin) => write!(f, "the {pin:?} pin could not be set or read"),
            Self::ResetTimeout => {
                f.write_str("BUSY did not go idle after reset; check the BUSY wire, the supply and the panel type")
            }
            Self::Timeout { opcode } => write!(
                f,
                "BUSY did not go idle after command {opcode:#04X}; check the supply, the booster circuit and the \
                 cable, or allow longer"
            ),
            Self::NoRefresh { opcode } => write!(
                f,
                "BUSY did not rise after the refresh command {opcode:#04X}; check the BUSY, chip select, D/C, clock \
                 and data wires"
            ),
            Self::PictureSize => f.write_str("the picture or its buffer does not have the panel's size"),
            Self::PictureColors => f.write_str("the picture does not have the colours of the panel and the mode"),
            Self::Window => f.write_str("the chip cannot address this window; take it from `Display::widen`"),
            Self::Temperature => f.write_str("the temperature is outside the range that the chip takes"),
            Self::Unsupported => f.write_str("the panel's spec or the wiring does not provide for this"),
            Self::BrokenRule { opcode } => write!(f, "the fields of command {opcode:#04X} break one of its rules"),
            Self::NotAWaveform { opcode } => {
                write!(f, "command {opcode:#04X} raises BUSY or changes the chip's state, so it is no waveform")
            }
            Self::BadReply { opcode } => {
                write!(f, "the reply to command {opcode:#04X} is not valid; check the data line and the read clock")
            }
            Self::Abandoned => {
                f.write_str("another operation came between `start` and `finish`, or `start` was another display's")
            }
            Self::Picture => f.write_str("the picture could not be drawn"),
            Self::TwoPasses => f.write_str(
                "the panel must be sent the picture twice, and it can be read only once or was not the same again",
            ),
        }
    }
}

impl core::error::Error for Error {}
