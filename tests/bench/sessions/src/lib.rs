//! The programs that are measured, with each driver.
//!
//! The same functions run on the simulator, which checks their picture, and are built for Cortex-M0 to be sized.
//! Each returns `None` if its driver reports an error.
#![no_std]

#[cfg(feature = "clock")]
pub mod clock;
#[cfg(feature = "epdsi-blocking")]
mod one_frame;
mod wiring;

pub use ::epdsi::prelude as epdsi;
pub use epd_waveshare;
pub use inkgen_driver::panels;

pub struct Parts<S, C, R, B, D> {
    pub spi: S,
    pub dc: C,
    pub reset: R,
    pub busy: B,
    pub delay: D,
}
