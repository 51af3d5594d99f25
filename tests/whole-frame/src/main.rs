//! The manual's first example with an 800x480 panel, on the board of the micro:bit example.
#![no_std]
#![no_main]

#[path = "../../../examples/microbit/src/board.rs"]
mod board;
#[path = "../../../examples/microbit/src/digest.rs"]
mod digest;
#[path = "../../../examples/microbit/src/report.rs"]
mod report;
#[path = "../../../examples/microbit/src/scene.rs"]
mod scene;

use core::cell::Cell;

use inkgen_driver::{Display, Error, graphics::Frame, mode::Full, panels::HinkE075a41, transport::FourWire};
use static_cell::ConstStaticCell;

use crate::{
    board::{NoDelay, Pin, Spi},
    digest::Digest,
};

static MEMORY: ConstStaticCell<[u8; HinkE075a41::FRAME_LEN]> = ConstStaticCell::new([0; HinkE075a41::FRAME_LEN]);

#[inline(never)]
fn show() -> Result<Digest, Error> {
    let (digest, [dc, reset, busy]) = (Cell::new(Digest::EMPTY), [const { Cell::new(false) }; 3]);
    let transport = FourWire::new(Spi { dc: &dc, digest: &digest }, Pin(&dc));
    let mut display = Display::new(HinkE075a41, transport, Pin(&reset), Pin(&busy), NoDelay);

    let mut frame = Frame::blank(HinkE075a41, MEMORY.take())?;
    scene::draw(&mut frame)?;
    display.update(Full, &frame)?;
    display.sleep()?;
    Ok(digest.get())
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let result = show();
    report::report(result, report::ram_used())
}
