use std::{marker::PhantomData, time::Duration};

use embedded_hal::spi::{ErrorType, Operation};

use crate::{
    FindingKind, PartError, Wires,
    board::{Board, Shared, Timer},
};

/// A blocking and async `SpiDevice`, of bytes or of 9-bit words.
///
/// There is one data line, so a `Read` after a read command gives the reply, and so does a `Transfer`. Transfers take
/// no virtual time unless the [limits](crate::Limits) have a clock. An async transaction is pending once before it starts.
#[derive(Clone)]
pub struct Spi<Word = u8> {
    board: Shared,
    wires: Wires,
    word: PhantomData<Word>,
}

/// How words of one size cross the bus.
trait Word: Copy + 'static {
    /// What the line carries while the host only reads.
    const RELEASED: Self;
    const BITS: u32;

    /// Clocks a word out, and returns what was on the line.
    fn exchange(self, board: &mut Board, wires: Wires) -> Self;

    fn write(words: &[Self], board: &mut Board, wires: Wires);
}

impl Word for u8 {
    const RELEASED: Self = 0xFF;
    const BITS: u32 = 8;

    fn exchange(self, board: &mut Board, wires: Wires) -> Self {
        (0..8).rev().fold(0, |seen, bit| seen << 1 | u8::from(board.clock_bit(wires, self >> bit & 1 == 1)))
    }

    fn write(words: &[Self], board: &mut Board, wires: Wires) {
        if wires == Wires::Four {
            return board.write(board.data_selected, words);
        }
        for word in words {
            word.exchange(board, wires);
        }
    }
}

impl Word for u16 {
    const RELEASED: Self = 0x1FF;
    const BITS: u32 = 9;

    fn exchange(self, board: &mut Board, _: Wires) -> Self {
        let is_data = self & 0x100 != 0;
        if is_data && board.chip.is_replying() {
            return 0x100 | u16::from(board.reply());
        }
        board.write(is_data, &[self as u8]);
        self
    }

    fn write(words: &[Self], board: &mut Board, _: Wires) {
        for run in words.chunk_by(|a, b| (a ^ b) & 0x100 == 0) {
            board.write(run[0] & 0x100 != 0, &run.iter().map(|&word| word as u8).collect::<Vec<_>>());
        }
    }
}

fn read<W: Word>(words: &mut [W], board: &mut Board, wires: Wires) {
    words.fill(W::RELEASED);
    if wires == Wires::Four && !board.data_selected {
        board.chip.core.report(FindingKind::Framing, "the host read with D/C low; it must be high for a reply");
    } else if board.chip.is_replying() {
        words.iter_mut().for_each(|word| *word = word.exchange(board, wires));
    } else if !words.is_empty() {
        // This reports why there is no reply.
        board.chip.reply();
    }
}

fn transact<W: Word>(board: &mut Board, wires: Wires, operations: &mut [Operation<'_, W>]) -> Result<(), PartError> {
    if let Err(broken) = board.limits.check(operations) {
        board.chip.core.report(FindingKind::OverLimit, broken);
        return Err(PartError::OverLimit);
    }
    // The chip acts on a command when it has all of it.
    let bus_time = board.limits.bus_time(operations, W::BITS);
    if !bus_time.is_zero() {
        board.advance_to(board.now() + bus_time);
    }
    for operation in operations {
        board.in_transaction += match operation {
            Operation::Write(words) => {
                W::write(words, board, wires);
                words.len()
            }
            Operation::Read(words) => {
                read(words, board, wires);
                words.len()
            }
            Operation::Transfer(incoming, outgoing) => {
                let length = incoming.len().max(outgoing.len());
                for index in 0..length {
                    let seen = outgoing.get(index).unwrap_or(&W::RELEASED).exchange(board, wires);
                    incoming.get_mut(index).into_iter().for_each(|word| *word = seen);
                }
                length
            }
            Operation::TransferInPlace(words) => {
                words.iter_mut().for_each(|word| *word = word.exchange(board, wires));
                words.len()
            }
            Operation::DelayNs(ns) => {
                board.delay(Duration::from_nanos((*ns).into()));
                0
            }
        };
    }
    board.deselect();
    Ok(())
}

impl<Word> Spi<Word> {
    pub(crate) fn new(board: Shared, wires: Wires) -> Self {
        Self { board, wires, word: PhantomData }
    }
}

impl<Word> ErrorType for Spi<Word> {
    type Error = PartError;
}

macro_rules! spi_device {
    ($word:ty) => {
        impl embedded_hal::spi::SpiDevice<$word> for Spi<$word> {
            fn transaction(&mut self, operations: &mut [Operation<'_, $word>]) -> Result<(), PartError> {
                self.board.lock().operate(|board| transact(board, self.wires, operations))?
            }
        }

        impl embedded_hal_async::spi::SpiDevice<$word> for Spi<$word> {
            async fn transaction(&mut self, operations: &mut [Operation<'_, $word>]) -> Result<(), PartError> {
                Timer::new(&self.board).until(Board::now).await;
                embedded_hal::spi::SpiDevice::transaction(self, operations)
            }
        }
    };
}
spi_device!(u8);
spi_device!(u16);

/// A blocking and async `SpiBus` with no chip select of its own, for a panel that has two.
///
/// It is [`Spi`] in all else: each call counts as a transaction, and an async one is pending once.
#[derive(Clone)]
pub struct Bus(pub(crate) Spi);

impl ErrorType for Bus {
    type Error = PartError;
}

macro_rules! spi_bus {
    ($hal:ident $(, $async:ident $await:ident)?) => {
        impl $hal::spi::SpiBus for Bus {
            $($async)? fn read(&mut self, words: &mut [u8]) -> Result<(), PartError> {
                $hal::spi::SpiDevice::read(&mut self.0, words)$(.$await)?
            }

            $($async)? fn write(&mut self, words: &[u8]) -> Result<(), PartError> {
                $hal::spi::SpiDevice::write(&mut self.0, words)$(.$await)?
            }

            $($async)? fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), PartError> {
                $hal::spi::SpiDevice::transfer(&mut self.0, read, write)$(.$await)?
            }

            $($async)? fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), PartError> {
                $hal::spi::SpiDevice::transfer_in_place(&mut self.0, words)$(.$await)?
            }

            $($async)? fn flush(&mut self) -> Result<(), PartError> {
                Ok(())
            }
        }
    };
}
spi_bus!(embedded_hal);
spi_bus!(embedded_hal_async, async await);
