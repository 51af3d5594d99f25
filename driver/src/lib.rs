//! A blocking and async driver for e-paper panels, on embedded-hal. It needs no allocator.
//!
//! What the driver sends comes from each panel's spec: see [`panels`] for the built-in ones, and [`include_panels!`]
//! for your own. Start at [`Display`], and at [`Buffered`] to draw on it and flush.
//!
//! ```
//! use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
//! use inkgen_driver::{Display, graphics::Frame, panels::Gdey0213b74, transport::FourWire};
//!
//! // On a board, these five come from your HAL.
//! let sim = inkgen_sim::Simulator::builtin("gdey0213b74")?;
//! let (spi, dc, reset, busy, delay) = (sim.spi(), sim.dc(), sim.reset(), sim.busy(), sim.delay());
//!
//! let mut memory = [0; Gdey0213b74::FRAME_LEN];
//! let frame = Frame::blank(Gdey0213b74, &mut memory)?;
//! let mut display = Display::new(Gdey0213b74, FourWire::new(spi, dc), reset, busy, delay).buffered(frame);
//! display.fill_solid(&Rectangle::new(Point::new(10, 10), Size::new(40, 20)), BinaryColor::On)?;
//! display.flush()?;
//! display.sleep()?;
//! assert_eq!(sim.glass().pixel(20, 20), inkgen_sim::Color::Black);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Some panels hold waveforms from other projects, and their pages say so. `inkgen notices --panel NAME` prints what to
//! ship with firmware for one.
#![no_std]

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

/// As [`AnyDisplay`], for an async display.
///
pub use asynchronous::operations::AnyDisplay as AnyAsyncDisplay;
pub use asynchronous::operations::{Buffered as AsyncBuffered, Update as AsyncUpdate};
/// Any blocking [`Display`], whatever its panel, wiring and settings.
///
/// ```
/// use embedded_graphics::{prelude::*, primitives::Rectangle};
/// use inkgen_driver::graphics::{Color, Frame};
/// use inkgen_driver::{AnyDisplay, Display, Error, mode::Full, panels::Gdey0213z98, transport::FourWire};
///
/// fn show_left_half<D: AnyDisplay>(display: &mut D, memory: &mut [u8]) -> Result<(), Error> {
///     let mut frame = Frame::blank(display.panel(), &mut memory[..display.frame_len()])?;
///     let half = Rectangle::new(Point::zero(), display.size().component_div(Size::new(2, 1)));
///     frame.fill_solid(&half, Color::INK)?;
///     display.update(Full, &frame)?;
///     display.sleep()
/// }
///
/// let sim = inkgen_sim::Simulator::builtin("gdey0213z98")?;
/// let transport = FourWire::new(sim.spi(), sim.dc());
/// show_left_half(&mut Display::new(Gdey0213z98, transport, sim.reset(), sim.busy(), sim.delay()), &mut [0; 8000])?;
/// # assert_eq!(sim.glass().pixel(60, 9), inkgen_sim::Color::Black);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Narrow it as in `AnyDisplay<Color = BinaryColor>`, or `AnyDisplay<Panel: PartialPanel>` for
/// [partial updates](crate::mode::PartialPanel).
///
pub use blocking::operations::AnyDisplay;
pub use blocking::operations::{Buffered, Update};
pub use display::{Async, AsyncSpiDisplay, Blocking, Display, SpiDisplay};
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
