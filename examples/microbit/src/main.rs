//! Draws an 800x480 picture one row at a time on a Cortex-M0, and reports the bytes sent and the RAM used.
#![no_std]
#![no_main]

mod board;
mod digest;
mod report;
mod scene;

use core::cell::Cell;

use inkgen_driver::{
    Display, Error, graphics::Frame, mode::Full, panels::HinkE075a41, picture::Bands, transport::FourWire,
};

use crate::{
    board::{NoDelay, Pin, Spi},
    digest::Digest,
    report::{ram_used, report},
};

#[inline(never)]
fn show() -> Result<Digest, Error> {
    let (digest, [dc, reset, busy]) = (Cell::new(Digest::EMPTY), [const { Cell::new(false) }; 3]);
    let transport = FourWire::new(Spi { dc: &dc, digest: &digest }, Pin(&dc));
    let mut display = Display::new(HinkE075a41, transport, Pin(&reset), Pin(&busy), NoDelay);

    let mut row = [0; HinkE075a41::ROW_LEN];
    display.update(Full, Bands::new(Frame::band_for(HinkE075a41, &mut row)?, scene::draw))?;
    display.sleep()?;
    Ok(digest.get())
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let result = show();
    report(result, ram_used())
}
