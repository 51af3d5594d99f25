//! inkgen on a UC8179 panel that has modes to leave unused.
#![no_std]
#![no_main]

use inkgen_bench_flash::{BOARD, frame, program};
use inkgen_driver::generated::panels::Gdey075t7;

program!(BOARD.inkgen(Gdey075t7, frame::<48000>()));
