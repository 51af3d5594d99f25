//! A blocking and async driver for e-paper panels, on embedded-hal. It needs no allocator.
//!
//! What the driver sends comes from each panel's spec: see [`panels`] for the built-in ones, and [`include_panels!`]
//! for your own. Start at [`Display`].
#![no_std]

mod any;
mod asynchronous;
mod blocking;
mod digest;
mod display;
mod engine;
mod error;
pub mod graphics;
pub mod mode;
pub mod picture;
mod settings;
mod ticket;
pub mod transport;
mod wires;

pub use any::{AnyAsyncDisplay, AnyDisplay};
pub use display::{Async, Blocking, Display};
pub use engine::{Pending, SavedState, Updated};
pub use error::{Error, Pin, SourceError};
pub use inkgen_generated::{self as generated, AnyPanel, controllers, panels};
pub use settings::{Adjustable, Border, Fixed, Settings};
pub use wires::{AsyncBusyPin, BusyPin, NoBusy, NoPin, NoReset, ResetPin};

/// Includes the `controllers` and `panels` modules that `inkgen_codegen::build` wrote from a build script.
#[macro_export]
macro_rules! include_panels {
    () => {
        include!(concat!(env!("OUT_DIR"), "/inkgen/mod.rs"));
    };
}
