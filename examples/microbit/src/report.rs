//! Tells QEMU's host how a run went, and how much RAM it took.

use cortex_m_semihosting::{debug, hprintln};
use inkgen_driver::Error;

use crate::digest::Digest;

/// The bytes of static data, and the deepest that the stack has been: the start-up code paints it.
pub fn ram_used() -> (usize, usize) {
    unsafe extern "C" {
        static _ram_start: u32;
        static _stack_end: u32;
        static _stack_start: u32;
    }
    let (bottom, top) = (&raw const _stack_end, &raw const _stack_start);
    let mut deepest = bottom;
    // SAFETY: the words between these linker symbols are the stack's RAM.
    while deepest < top && unsafe { deepest.read_volatile() } == cortex_m_rt::STACK_PAINT_VALUE {
        deepest = deepest.wrapping_add(1);
    }
    (bottom.addr() - (&raw const _ram_start).addr(), top.addr() - deepest.addr())
}

#[inline(never)]
pub fn report(result: Result<Digest, Error>, (statics, stack): (usize, usize)) -> ! {
    match result {
        Ok(digest) => hprintln!("{}\nram: {} bytes, {} of them stack", digest, statics + stack, stack),
        Err(error) => hprintln!("error: {}", error),
    }
    exit(if result.is_ok() { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE })
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    hprintln!("{}", info);
    exit(debug::EXIT_FAILURE)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}
