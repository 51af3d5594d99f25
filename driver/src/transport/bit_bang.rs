//! A transport on plain pins.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};

use super::{AsyncReadTransport, AsyncTransport, ReadTransport, Transport};
use crate::wires::set;
use crate::{Error, NoPin, Pin};

/// SPI on plain pins, which can read on the shared data line. It blocks, also under an async display.
///
/// The data pin must let the chip drive the line while it is set high, as an open-drain pin with a pull-up does.
#[derive(Debug)]
pub struct BitBang<Cs, Clock, Data, Dc, D> {
    select: Cs,
    clock: Clock,
    data: Data,
    dc: Option<Dc>,
    delay: D,
    half_period_ns: u16,
    select_per_byte: bool,
}

impl<Cs, Clock, Data, Dc, D> BitBang<Cs, Clock, Data, Dc, D> {
    /// 4-wire SPI, at no more than 500 kHz.
    pub const fn four_wire(select: Cs, clock: Clock, data: Data, dc: Dc, delay: D) -> Self {
        Self { select, clock, data, dc: Some(dc), delay, half_period_ns: 1000, select_per_byte: false }
    }

    /// Sets how long the clock stays at each level. The pull-up must raise the data line in that time.
    #[must_use]
    pub const fn with_half_period_ns(mut self, ns: u16) -> Self {
        self.half_period_ns = ns;
        self
    }

    /// Raises chip select after each byte. Otherwise it stays low from an opcode to the end of its data, and all through a
    /// reply. It rises between an opcode and its reply, as in drivers that are known to work.
    #[must_use]
    pub const fn with_chip_select_per_byte(mut self) -> Self {
        self.select_per_byte = true;
        self
    }

    /// Gives back the chip select, clock, data and D/C pins and the delay.
    pub fn release(self) -> (Cs, Clock, Data, Option<Dc>, D) {
        (self.select, self.clock, self.data, self.dc, self.delay)
    }
}

impl<Cs, Clock, Data, D> BitBang<Cs, Clock, Data, NoPin, D> {
    /// 3-wire SPI with 9-bit words, at no more than 500 kHz.
    pub const fn three_wire(select: Cs, clock: Clock, data: Data, delay: D) -> Self {
        Self { select, clock, data, dc: None, delay, half_period_ns: 1000, select_per_byte: false }
    }
}

impl<Cs: OutputPin, Clock: OutputPin, Data: InputPin + OutputPin, Dc: OutputPin, D: DelayNs>
    BitBang<Cs, Clock, Data, Dc, D>
{
    fn deselect(&mut self) -> Result<(), Error> {
        self.delay.delay_ns(self.half_period_ns.into());
        set(&mut self.select, true, Pin::ChipSelect)?;
        set(&mut self.clock, false, Pin::Clock)?;
        self.delay.delay_ns(self.half_period_ns.into());
        Ok(())
    }

    /// One clock pulse with `bit` on the data line, or with the line released, in which case it returns the chip's bit.
    fn pulse(&mut self, bit: Option<bool>) -> Result<bool, Error> {
        set(&mut self.data, bit.unwrap_or(true), Pin::Data)?;
        self.delay.delay_ns(self.half_period_ns.into());
        let level = bit.is_none() && self.data.is_high().map_err(|_| Error::Pin(Pin::Data))?;
        set(&mut self.clock, true, Pin::Clock)?;
        self.delay.delay_ns(self.half_period_ns.into());
        set(&mut self.clock, false, Pin::Clock)?;
        Ok(level)
    }

    /// Writes `byte`, or reads one.
    fn word(&mut self, is_data: bool, byte: Option<u8>) -> Result<u8, Error> {
        if let Some(dc) = &mut self.dc {
            set(dc, is_data, Pin::DataCommand)?;
        }
        set(&mut self.select, false, Pin::ChipSelect)?;
        if self.dc.is_none() {
            self.pulse(Some(is_data))?;
        }
        let mut read = 0;
        for bit in (0..8).rev() {
            read |= u8::from(self.pulse(byte.map(|byte| byte >> bit & 1 == 1))?) << bit;
        }
        // The chip may answer at once, and must not find the line held low.
        set(&mut self.data, true, Pin::Data)?;
        if self.select_per_byte {
            self.deselect()?;
        }
        Ok(read)
    }
}

macro_rules! transport {
    ($transport:ident, $reads:ident $(, $async:ident)?) => {
        impl<Cs: OutputPin, Clock: OutputPin, Data: InputPin + OutputPin, Dc: OutputPin, D: DelayNs> $transport
            for BitBang<Cs, Clock, Data, Dc, D>
        {
            $($async)? fn command(&mut self, opcode: u8) -> Result<(), Error> {
                self.deselect()?;
                self.word(false, Some(opcode)).map(drop)
            }

            $($async)? fn data(&mut self, bytes: &[u8]) -> Result<(), Error> {
                bytes.iter().try_for_each(|&byte| self.word(true, Some(byte)).map(drop))?;
                self.deselect()
            }

            fn set_lines_low(&mut self) -> Result<(), Error> {
                set(&mut self.clock, false, Pin::Clock)?;
                set(&mut self.data, false, Pin::Data)?;
                self.dc.as_mut().map_or(Ok(()), |dc| set(dc, false, Pin::DataCommand))?;
                set(&mut self.select, false, Pin::ChipSelect)
            }
        }

        impl<Cs: OutputPin, Clock: OutputPin, Data: InputPin + OutputPin, Dc: OutputPin, D: DelayNs> $reads
            for BitBang<Cs, Clock, Data, Dc, D>
        {
            $($async)? fn read(&mut self, skip: usize, reply: &mut [u8]) -> Result<(), Error> {
                (0..skip).try_for_each(|_| self.word(true, None).map(drop))?;
                reply.iter_mut().try_for_each(|byte| self.word(true, None).map(|read| *byte = read))?;
                self.deselect()
            }
        }
    };
}

transport!(Transport, ReadTransport);
transport!(AsyncTransport, AsyncReadTransport, async);
