//! For programs that run under QEMU, where the registers are the first words of RAM, to find how much stack they use.

use core::arch::asm;
use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::digital::{ErrorType, InputPin};
use inkgen_bench_sessions::Parts;

use crate::{BUSY, DC, Delay, FUTURE_SIZE, Output, RESET, Spi, read, write};

const STACK: core::ops::Range<usize> = 0x2000_0100..0x2000_4000;
const PAINT: u32 = 0xC5C5_C5C5;
/// Arm's semihosting operations, and the reason for an exit that is no failure.
const WRITE_BYTE: u32 = 0x03;
const EXIT: u32 = 0x18;
const APPLICATION_EXIT: usize = 0x2_0026;

pub const BOARD: Parts<Spi, Output<DC>, Output<RESET>, Flickering, Delay> =
    Parts { spi: Spi, dc: Output, reset: Output, busy: Flickering, delay: Delay };

/// A BUSY that changes at each look, so that every wait for either level ends.
pub struct Flickering;

impl ErrorType for Flickering {
    type Error = Infallible;
}

impl InputPin for Flickering {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        let level = read(BUSY);
        write(BUSY, !level);
        Ok(level != 0)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(!self.is_high()?)
    }
}

crate::waits!(Flickering);

/// Three minutes, though the compiler cannot know that.
pub fn minutes() -> impl Iterator<Item = u16> {
    black_box(0..3)
}

/// Also notes the future's size.
#[inline(always)]
pub fn block_on<F: Future>(future: F) -> F::Output {
    write(FUTURE_SIZE, size_of::<F>() as u32);
    crate::block_on(future)
}

fn semihost(operation: u32, argument: usize) {
    // SAFETY: QEMU reads at most one byte at `argument`, and changes only r0.
    unsafe { asm!("bkpt 0xAB", inout("r0") operation => _, in("r1") argument, options(nostack)) }
}

/// Prints five bytes: whether `program` succeeded, then its stack and its future's size, each low byte first.
#[inline(never)]
pub fn run(program: fn() -> Option<()>) -> ! {
    let top: usize;
    // SAFETY: this only reads a register.
    unsafe { asm!("mov {}, sp", out(reg) top, options(nomem, nostack)) }
    let mut deepest = top;
    while deepest > STACK.start {
        deepest -= 4;
        write(deepest, PAINT);
    }
    let succeeded = black_box(program)().is_some();
    while read(deepest) == PAINT && deepest < top {
        deepest += 4;
    }
    let (stack, future) = (top - deepest, read(FUTURE_SIZE));
    for byte in &[succeeded.into(), stack as u8, (stack >> 8) as u8, future as u8, (future >> 8) as u8] {
        semihost(WRITE_BYTE, core::ptr::from_ref::<u8>(byte).expose_provenance());
    }
    loop {
        semihost(EXIT, APPLICATION_EXIT);
    }
}

/// As [`program!`](crate::program), for a program that is run.
#[macro_export]
macro_rules! emulated {
    ($body:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn _start() -> ! {
            $crate::emulated::run(|| $body)
        }
    };
}
