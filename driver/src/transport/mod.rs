//! How commands and data reach the chip.
//!
//! | Transport | Wires besides chip select and clock | Reads |
//! |---|---|---|
//! | [`FourWire`] | Data, D/C | If the SPI device is half-duplex |
//! | [`ThreeWire`] | Data, with D/C as a ninth bit | No |
//! | [`BitBang`] | Either, on plain pins | Yes |
//! | [`TwoSelects`] | Data, D/C, a second chip select | No |
//!
//! For another bus, such as dual SPI, implement [`Transport`] or [`AsyncTransport`].

mod bit_bang;
mod spi;
mod through_ram;
mod two_selects;

pub use bit_bang::BitBang;
pub use spi::{FourWire, ThreeWire};
pub use through_ram::ThroughRam;
pub use two_selects::{Chips, TwoSelects};

use crate::Error;

/// Declares the traits for writing and for reading, and has a borrowed transport be one too.
macro_rules! traits {
    ($(#[$doc:meta])* $transport:ident, $(#[$read_doc:meta])* $reads:ident $(, $async:ident $await:ident)?) => {
        $(#[$doc])*
        #[allow(async_fn_in_trait)]
        #[diagnostic::on_unimplemented(
            note = "`FourWire` and `ThreeWire` take an `SpiDevice`; make one from an `SpiBus` and the chip select with `ExclusiveDevice` of embedded-hal-bus",
            note = "a display is blocking at first; for async SPI, pins and delay, call `into_async` on it"
        )]
        pub trait $transport {
            /// Sends an opcode.
            $($async)? fn command(&mut self, opcode: u8) -> Result<(), Error>;

            /// Sends data for the last opcode. It may come in any number of pieces, which may be empty or in flash.
            $($async)? fn data(&mut self, bytes: &[u8]) -> Result<(), Error>;

            /// Sets low each line that the transport owns, before the chip's supply goes off. An opcode comes next.
            fn set_lines_low(&mut self) -> Result<(), Error> {
                Ok(())
            }

            /// On a panel with two chip selects: ends the last command by raising both, and has the next ones go to
            /// `chips`. A transport with one chip select leaves this as it is, and gives [`Error::Unsupported`].
            fn select_chips(&mut self, _chips: Chips) -> Result<(), Error> {
                Err(Error::Unsupported)
            }
        }

        $(#[$read_doc])*
        #[allow(async_fn_in_trait)]
        pub trait $reads: $transport {
            /// Reads the reply to the last opcode: drops `skip` dummy bytes, then fills `reply`.
            $($async)? fn read(&mut self, skip: usize, reply: &mut [u8]) -> Result<(), Error>;
        }

        impl<T: $transport + ?Sized> $transport for &mut T {
            $($async)? fn command(&mut self, opcode: u8) -> Result<(), Error> {
                T::command(self, opcode)$(.$await)?
            }

            $($async)? fn data(&mut self, bytes: &[u8]) -> Result<(), Error> {
                T::data(self, bytes)$(.$await)?
            }

            fn set_lines_low(&mut self) -> Result<(), Error> {
                T::set_lines_low(self)
            }

            fn select_chips(&mut self, chips: Chips) -> Result<(), Error> {
                T::select_chips(self, chips)
            }
        }

        impl<T: $reads + ?Sized> $reads for &mut T {
            $($async)? fn read(&mut self, skip: usize, reply: &mut [u8]) -> Result<(), Error> {
                T::read(self, skip, reply)$(.$await)?
            }
        }
    };
}

traits! {
    /// A bus that writes to the chip.
    Transport,
    /// A bus that can also read from the chip.
    ReadTransport
}

traits! {
    /// As [`Transport`], for an async display.
    AsyncTransport,
    /// As [`ReadTransport`], for an async display.
    AsyncReadTransport,
    async await
}
