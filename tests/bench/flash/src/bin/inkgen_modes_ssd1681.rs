//! inkgen on an SSD1681 panel that has modes to leave unused.
#![no_std]
#![no_main]

use inkgen_bench_flash::{BOARD, frame, program};
use inkgen_driver::generated::panels::Gdey0154d67;

program!(BOARD.inkgen(Gdey0154d67, frame::<5000>()));
