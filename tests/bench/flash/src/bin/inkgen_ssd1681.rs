//! inkgen on an SSD1681.
#![no_std]
#![no_main]

use inkgen_bench_flash::{BOARD, frame, program};
use inkgen_driver::generated::panels::HinkE0154a45;

program!(BOARD.inkgen(HinkE0154a45, frame::<5000>()));
