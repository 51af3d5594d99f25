//! A transport for DMA that cannot read flash.

use super::{AsyncReadTransport, AsyncTransport, Chips, ReadTransport, Transport};
use crate::Error;

const BUFFER_LEN: usize = 64;

/// The transport `T`, given all data from 64 bytes of RAM, for an SPI device that refuses data in flash.
#[derive(Debug)]
pub struct ThroughRam<T>(pub T);

fn copy<'a>(part: &[u8], buffer: &'a mut [u8; BUFFER_LEN]) -> &'a [u8] {
    let len = buffer.iter_mut().zip(part).map(|(slot, byte)| *slot = *byte).count();
    buffer.get(..len).unwrap_or_default()
}

macro_rules! transport {
    ($transport:ident, $reads:ident $(, $async:ident $await:ident)?) => {
        impl<T: $transport> $transport for ThroughRam<T> {
            $($async)? fn command(&mut self, opcode: u8) -> Result<(), Error> {
                self.0.command(opcode)$(.$await)?
            }

            $($async)? fn data(&mut self, bytes: &[u8]) -> Result<(), Error> {
                let mut buffer = [0; BUFFER_LEN];
                for part in bytes.chunks(BUFFER_LEN) {
                    self.0.data(copy(part, &mut buffer))$(.$await)??;
                }
                Ok(())
            }

            fn set_lines_low(&mut self) -> Result<(), Error> {
                self.0.set_lines_low()
            }

            fn select_chips(&mut self, chips: Chips) -> Result<(), Error> {
                self.0.select_chips(chips)
            }
        }

        impl<T: $reads> $reads for ThroughRam<T> {
            $($async)? fn read(&mut self, skip: usize, reply: &mut [u8]) -> Result<(), Error> {
                self.0.read(skip, reply)$(.$await)?
            }
        }
    };
}

transport!(Transport, ReadTransport);
transport!(AsyncTransport, AsyncReadTransport, async await);
