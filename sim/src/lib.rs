//! A simulated e-paper panel behind the embedded-hal traits, and a reader and decoder for bus traces.
//!
//! A [`Simulator`] hands out [`parts`] for any driver to use. It interprets their traffic as the chip would, in virtual
//! time, and shows the result as an [`Image`] and a list of [`Finding`]s.
//!
//! ```
//! use inkgen_sim::{FindingKind, Simulator, Trace};
//!
//! let panel = Simulator::builtin("gdey075t7")?;
//! // A driver would take `panel.spi()`, `panel.dc()`, `panel.reset()`, `panel.busy()` and `panel.delay()`.
//! panel.replay(&Trace::parse("example", "cmd 00 1F\ncmd 12\nwait")?);
//! assert_eq!(panel.misuse()[0].kind, FindingKind::NoPower);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[doc(hidden)]
pub mod audit;
mod board;
mod chip;
pub mod decode;
mod environment;
mod error;
mod finding;
mod image;
mod pair;
pub mod parts;
#[doc(hidden)]
pub mod playback;
mod refresh;
mod simulator;
pub mod trace;

use std::task::{Context, Poll, Waker};

pub use inkgen_codegen::model::{Chips, Color, Size};

pub use self::{
    board::{Fault, Limits, Statistics, Wires},
    chip::is_modelled,
    environment::Environment,
    error::{Error, PartError},
    finding::{Finding, FindingKind},
    image::Image,
    refresh::{Drive, Refresh, Waveform},
    simulator::Simulator,
    trace::Trace,
};

/// Runs a future that waits only on simulated parts. Any other executor works too.
pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    let mut future = std::pin::pin!(future);
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}
