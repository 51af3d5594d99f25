//! Transports on an SPI device, in mode 0 with the highest bit first.

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::Operation;

use super::{AsyncReadTransport, AsyncTransport, ReadTransport, Transport};
use crate::wires::set;
use crate::{Error, Pin};

/// The least that a HAL is known to take in one write: embassy-nrf copies data in flash through 255 bytes or more.
pub(super) const DEFAULT_WRITE: u16 = 255;
/// A chip may end a read when chip select rises, so these are as long as can be: spidev's default buffer, or the most
/// that a DMA with a 16-bit count moves.
const DEFAULT_READ: u16 = if cfg!(target_os = "linux") { 4096 } else { 0xFFFF };
/// Linux counts each part of a transaction as a multiple of up to this many bytes.
const SPIDEV_ALIGNMENT: usize = 128;

/// 4-wire SPI, in which a D/C pin tells commands from data.
///
/// ```
/// use inkgen_driver::transport::{FourWire, Transport};
///
/// let sim = inkgen_sim::Simulator::builtin("gdey0154d67")?;
/// let mut transport = FourWire::new(sim.spi(), sim.dc());
/// transport.command(0x24)?;
/// transport.data(&[0xFF; 5000])?;
/// assert_eq!(sim.statistics().largest_transfer, 255);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// The chip answers reads on its one data line, so they need an SPI device that releases that line to read.
#[derive(Debug)]
// When `S` lacks a trait, the compiler takes no note of ours but quotes this line. So the cure stands on it.
#[rustfmt::skip]
pub struct FourWire<S, Dc> { // Wrap an `SpiBus` in `ExclusiveDevice`. With async SPI, call `Display::into_async`.
    spi: S,
    dc: Dc,
    /// The most bytes in a transfer, or 0 for no limit.
    longest_write: u16,
    longest_read: u16,
}

impl<S, Dc> FourWire<S, Dc> {
    /// A write is at most 255 bytes, which every common HAL takes even from flash. A read is at most 4,096 bytes on
    /// Linux, and 65,535 elsewhere.
    #[inline]
    pub const fn new(spi: S, dc: Dc) -> Self {
        Self { spi, dc, longest_write: DEFAULT_WRITE, longest_read: DEFAULT_READ }
    }

    /// Splits writes and reads into transfers of at most this many bytes. 0 lifts the limit.
    #[must_use]
    pub const fn with_max_transfer(mut self, bytes: u16) -> Self {
        (self.longest_write, self.longest_read) = (bytes, bytes);
        self
    }

    /// Raises chip select after each byte, which some sheets advise against noise.
    #[must_use]
    pub const fn with_chip_select_per_byte(self) -> Self {
        self.with_max_transfer(1)
    }

    /// Gives back the SPI device and the D/C pin.
    pub fn release(self) -> (S, Dc) {
        (self.spi, self.dc)
    }
}

#[inline]
fn limit(longest: u16) -> usize {
    if longest == 0 { usize::MAX } else { longest.into() }
}

/// How much of a reply fits a transaction that starts with a dummy byte.
fn room_after_dummy(limit: usize) -> usize {
    if limit >= 2 * SPIDEV_ALIGNMENT { (limit / SPIDEV_ALIGNMENT - 1) * SPIDEV_ALIGNMENT } else { limit - 1 }
}

/// 3-wire SPI, in which a bit before each byte tells commands from data.
///
/// The 9-bit words are packed into bytes, so any 8-bit SPI device will do. The chip drops the spare bits at the end of
/// a transfer, when chip select rises. To read, use [`BitBang::three_wire`](super::BitBang::three_wire).
#[derive(Debug)]
#[rustfmt::skip]
pub struct ThreeWire<S> { // Wrap an `SpiBus` in `ExclusiveDevice`. With async SPI, call `Display::into_async`.
    spi: S,
    words: u8,
}

/// The most words in a transfer, and the bytes that they fill.
const WORDS: u8 = 32;
type Packed = [u8; WORDS as usize / 8 * 9];

impl<S> ThreeWire<S> {
    /// Transfers are at most 36 bytes.
    pub const fn new(spi: S) -> Self {
        Self { spi, words: WORDS }
    }

    /// Raises chip select after each word, which some sheets advise against noise.
    #[must_use]
    pub const fn with_chip_select_per_byte(mut self) -> Self {
        self.words = 1;
        self
    }

    /// Gives back the SPI device.
    pub fn release(self) -> S {
        self.spi
    }
}

/// Packs each byte of data behind a 1.
fn pack<'a>(bytes: &[u8], packed: &'a mut Packed) -> &'a [u8] {
    packed.fill(0);
    for (index, &byte) in bytes.iter().take(WORDS.into()).enumerate() {
        let word = u16::from_be_bytes([1, byte]) << (7 - index % 8);
        let slots = packed.iter_mut().skip(index + index / 8);
        slots.zip(word.to_be_bytes()).for_each(|(slot, bits)| *slot |= bits);
    }
    packed.get(..(bytes.len() * 9).div_ceil(8)).unwrap_or(&[])
}

macro_rules! transports {
    ($transport:ident, $reads:ident, $device:path $(, $async:ident $await:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<S: $device, Dc: OutputPin> $transport for FourWire<S, Dc> {
            $($async)? fn command(&mut self, opcode: u8) -> Result<(), Error> {
                set(&mut self.dc, false, Pin::DataCommand)?;
                $transport::data(self, &[opcode])$(.$await)??;
                set(&mut self.dc, true, Pin::DataCommand)
            }

            $($async)? fn data(&mut self, mut bytes: &[u8]) -> Result<(), Error> {
                while !bytes.is_empty() {
                    let (transfer, rest) = bytes.split_at(bytes.len().min(limit(self.longest_write)));
                    self.spi.write(transfer)$(.$await)?.map_err(Error::spi)?;
                    bytes = rest;
                }
                Ok(())
            }

            fn set_lines_low(&mut self) -> Result<(), Error> {
                set(&mut self.dc, false, Pin::DataCommand)
            }
        }

        impl<S: $device, Dc: OutputPin> $reads for FourWire<S, Dc> {
            $($async)? fn read(&mut self, mut skip: usize, reply: &mut [u8]) -> Result<(), Error> {
                let limit = limit(self.longest_read);
                // The last dummy byte shares a transfer with the reply, since a chip may end a read with chip select.
                while skip > usize::from(limit > 1) {
                    self.spi.read(&mut [0])$(.$await)?.map_err(Error::spi)?;
                    skip -= 1;
                }
                let room = if skip == 1 { room_after_dummy(limit) } else { limit };
                let (first, rest) = reply.split_at_mut(reply.len().min(room));
                if skip == 1 {
                    let mut dummy = [0];
                    let mut operations = [Operation::Read(&mut dummy), Operation::Read(first)];
                    self.spi.transaction(&mut operations)$(.$await)?.map_err(Error::spi)?;
                } else {
                    self.spi.read(first)$(.$await)?.map_err(Error::spi)?;
                }
                for transfer in rest.chunks_mut(limit) {
                    self.spi.read(transfer)$(.$await)?.map_err(Error::spi)?;
                }
                Ok(())
            }
        }

        #[diagnostic::do_not_recommend]
        impl<S: $device> $transport for ThreeWire<S> {
            $($async)? fn command(&mut self, opcode: u8) -> Result<(), Error> {
                self.spi.write(&[opcode >> 1, opcode << 7])$(.$await)?.map_err(Error::spi)
            }

            $($async)? fn data(&mut self, bytes: &[u8]) -> Result<(), Error> {
                let mut packed = [0; size_of::<Packed>()];
                for words in bytes.chunks(self.words.max(1).into()) {
                    self.spi.write(pack(words, &mut packed))$(.$await)?.map_err(Error::spi)?;
                }
                Ok(())
            }
        }
    };
}

transports!(Transport, ReadTransport, embedded_hal::spi::SpiDevice);
transports!(AsyncTransport, AsyncReadTransport, embedded_hal_async::spi::SpiDevice, async await);
