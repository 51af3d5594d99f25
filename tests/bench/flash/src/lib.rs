//! A board of made-up registers, the same for every driver. Only its SPI can fail.
#![no_std]

pub mod emulated;

use core::convert::Infallible;
use core::future::poll_fn;
use core::hint::black_box;
use core::pin::{Pin, pin};
use core::task::{Context, Poll, Waker};

use embedded_hal::spi::{ErrorKind, Operation, SpiDevice};
use embedded_hal::{delay::DelayNs, digital, spi};
use inkgen_bench_sessions::Parts;

const SPI_DATA: usize = 0x2000_0000;
const SPI_STATUS: usize = 0x2000_0004;
const DC: usize = 0x2000_0008;
const RESET: usize = 0x2000_000C;
const BUSY: usize = 0x2000_0010;
const TIMER: usize = 0x2000_0014;
const RESULT: usize = 0x2000_0018;
const PENDING: usize = 0x2000_001C;
const EVENT: usize = 0x2000_0020;
const FUTURE_SIZE: usize = 0x2000_0024;

#[inline(always)]
fn write(register: usize, value: u32) {
    // SAFETY: no object lies there. The addresses are in the RAM of the emulated board, so that programs can run.
    unsafe { (register as *mut u32).write_volatile(value) }
}

#[inline(always)]
fn read(register: usize) -> u32 {
    // SAFETY: as above.
    unsafe { (register as *const u32).read_volatile() }
}

pub struct Spi;
pub struct Output<const REGISTER: usize>;
pub struct Busy;
pub struct Delay;

pub const BOARD: Parts<Spi, Output<DC>, Output<RESET>, Busy, Delay> =
    Parts { spi: Spi, dc: Output, reset: Output, busy: Busy, delay: Delay };

impl spi::ErrorType for Spi {
    type Error = ErrorKind;
}

impl SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        for operation in operations {
            if let Operation::Write(bytes) = operation {
                bytes.iter().for_each(|&byte| write(SPI_DATA, byte.into()));
            }
        }
        if read(SPI_STATUS) == 0 { Ok(()) } else { Err(ErrorKind::Other) }
    }
}

impl<const REGISTER: usize> digital::ErrorType for Output<REGISTER> {
    type Error = Infallible;
}

impl<const REGISTER: usize> digital::OutputPin for Output<REGISTER> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        write(REGISTER, 0);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        write(REGISTER, 1);
        Ok(())
    }
}

impl digital::ErrorType for Busy {
    type Error = Infallible;
}

impl digital::InputPin for Busy {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(read(BUSY) != 0)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(read(BUSY) == 0)
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        write(TIMER, ns);
    }
}

/// Waits for an interrupt, as far as the compiler can tell.
async fn done() {
    poll_fn(|_| if read(PENDING) == 0 { Poll::Ready(()) } else { Poll::Pending }).await;
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        done().await;
        SpiDevice::transaction(self, operations)
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        write(TIMER, ns);
        done().await;
    }
}

/// Implements `Wait` for a pin.
macro_rules! waits {
    ($pin:ty) => {
        impl embedded_hal_async::digital::Wait for $pin {
            $crate::waits!(wait_for_high: 0, wait_for_low: 1);
            $crate::waits!(wait_for_rising_edge: 2, wait_for_falling_edge: 3, wait_for_any_edge: 4);
        }
    };
    ($($name:ident: $event:literal),+) => {$(
        async fn $name(&mut self) -> Result<(), Infallible> {
            write($crate::EVENT, $event);
            $crate::done().await;
            Ok(())
        }
    )+};
}

use waits;

waits!(Busy);

/// The least that an executor can be. Like a real one, it polls its task through a pointer.
#[inline(always)]
pub fn block_on<F: Future>(future: F) -> F::Output {
    let poll: fn(Pin<&mut F>, &mut Context<'_>) -> Poll<F::Output> = black_box(F::poll);
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(output) = poll(future.as_mut(), &mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}

/// A frame in RAM whose contents the compiler cannot know.
#[inline(always)]
pub fn frame<const LEN: usize>() -> &'static mut [u8; LEN] {
    // SAFETY: the programs that call this are never run.
    unsafe { &mut *black_box(0x2000_0100 as *mut [u8; LEN]) }
}

#[inline(always)]
pub fn finish(result: Option<()>) -> ! {
    loop {
        write(RESULT, result.is_some().into());
    }
}

/// Defines the entry point as an expression that is `None` on failure.
#[macro_export]
macro_rules! program {
    ($body:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn _start() -> ! {
            $crate::finish($body)
        }
    };
}

/// A symbol that stays in the program exactly when a panic can be reached.
#[inline(never)]
fn panic_is_linked() -> ! {
    loop {
        write(RESULT, 2);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    panic_is_linked()
}
