//! One of two panels, found by a name that the compiler cannot know.
#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use inkgen_bench_flash::{Busy, Delay, Output, Spi, frame, program};
use inkgen_driver::panels::{HinkE075a41, HinkE0154a45};
use inkgen_driver::{AnyPanel, Display, graphics::AnyFrame, mode::Full, transport::FourWire};

fn show() -> Option<()> {
    let panel = AnyPanel::find(&[HinkE0154a45::ANY, HinkE075a41::ANY], black_box("hink-e075a41"))?;
    let mut display =
        Display::new(panel, FourWire::new(Spi, Output::<0x2000_0008>), Output::<0x2000_000C>, Busy, Delay);
    let mut picture = AnyFrame::blank(panel, frame::<48_000>()).ok()?;
    let Ok(()) = picture.fill_solid(&black_box(Rectangle::zero()), black_box(Rgb888::RED));
    display.update(Full, &picture).ok()?;
    display.sleep().ok()
}

program!(show());
