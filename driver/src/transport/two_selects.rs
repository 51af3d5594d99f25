//! The transport for a panel whose two chips have a chip select each.

use embedded_hal::digital::OutputPin;
use inkgen_generated::program::op;

use super::spi::DEFAULT_WRITE;
use super::{AsyncTransport, Transport};
use crate::wires::set;
use crate::{Error, Pin};

/// The chips that commands go to, on a panel with two chip selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Chips {
    /// The one that drives the left half, which vendors call the master.
    First,
    /// The one that drives the right half.
    Second,
    /// The two at once.
    Both,
}

impl Chips {
    #[inline]
    pub(crate) const fn numbered(number: u16) -> Self {
        match number {
            op::chips::FIRST => Self::First,
            op::chips::SECOND => Self::Second,
            _ => Self::Both,
        }
    }
}

/// 4-wire SPI to a panel with two chip selects, in mode 0 with the highest bit first.
///
/// Some chips need their select low from an opcode to the end of its data, which no `SpiDevice` can keep up over many
/// writes. So this takes the `SpiBus`, and drives both selects itself. A write is at most 255 bytes.
#[derive(Debug)]
pub struct TwoSelects<B, Dc, First, Second> {
    bus: B,
    dc: Dc,
    first: First,
    second: Second,
    chips: Chips,
}

impl<B, Dc, First: OutputPin, Second: OutputPin> TwoSelects<B, Dc, First, Second> {
    /// `first` is the select that vendors call CS_M or CS0, and `second` is CS_S or CS1. Start both high.
    pub const fn new(bus: B, dc: Dc, first: First, second: Second) -> Self {
        Self { bus, dc, first, second, chips: Chips::Both }
    }

    /// Gives back the bus and the pins. After an error, a select may still be low.
    pub fn release(self) -> (B, Dc, First, Second) {
        (self.bus, self.dc, self.first, self.second)
    }

    fn set_selects(&mut self, first: bool, second: bool) -> Result<(), Error> {
        set(&mut self.first, first, Pin::ChipSelect)?;
        set(&mut self.second, second, Pin::ChipSelect)
    }
}

macro_rules! transport {
    ($transport:ident, $bus:path $(, $async:ident $await:ident)?) => {
        impl<B: $bus, Dc: OutputPin, First: OutputPin, Second: OutputPin> $transport for TwoSelects<B, Dc, First, Second> {
            $($async)? fn command(&mut self, opcode: u8) -> Result<(), Error> {
                self.set_selects(true, true)?;
                set(&mut self.dc, false, Pin::DataCommand)?;
                self.set_selects(self.chips == Chips::Second, self.chips == Chips::First)?;
                $transport::data(self, &[opcode])$(.$await)??;
                set(&mut self.dc, true, Pin::DataCommand)
            }

            $($async)? fn data(&mut self, bytes: &[u8]) -> Result<(), Error> {
                for transfer in bytes.chunks(DEFAULT_WRITE.into()) {
                    self.bus.write(transfer)$(.$await)?.map_err(Error::spi)?;
                }
                // A bus may return before its last bits are out, and a pin may change next.
                self.bus.flush()$(.$await)?.map_err(Error::spi)
            }

            fn set_lines_low(&mut self) -> Result<(), Error> {
                set(&mut self.dc, false, Pin::DataCommand).and(self.set_selects(false, false))
            }

            fn select_chips(&mut self, chips: Chips) -> Result<(), Error> {
                self.chips = chips;
                self.set_selects(true, true)
            }
        }
    };
}

transport!(Transport, embedded_hal::spi::SpiBus);
transport!(AsyncTransport, embedded_hal_async::spi::SpiBus, async await);
