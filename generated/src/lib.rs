//! Typed commands and panels for e-paper displays, generated from the specs in `inkgen-specs`.
//!
//! Each chip is a module of [`controllers`], with a struct for each command, and each panel is a type in [`panels`].
//! `inkgen-driver` sends them, and re-exports this crate. By itself it turns values into bytes and back, with no I/O:
//!
//! ```
//! use inkgen_generated::{Value, controllers::ssd1681::GateVoltage};
//!
//! // 15_100 or 21_000 would not compile.
//! let command = GateVoltage { vgh: Value::millivolts::<15_000>() };
//! assert_eq!((GateVoltage::OPCODE, command.encode()), (0x03, [0x0D]));
//! ```
//!
//! Some panels hold waveforms from other projects, and their pages say so. Firmware for one of those must be shipped
//! with this package's `NOTICE`.
#![no_std]

#[doc(hidden)]
pub mod any_panel;
mod command;
mod error;
mod panel;
#[doc(hidden)]
pub mod program;
#[cfg(feature = "serde")]
#[doc(hidden)]
pub mod saved;
mod value;
#[doc(hidden)]
pub mod wire;

#[doc(inline)]
pub use any_panel::{AnyController, AnyPanel, Colors};
pub use command::{Command, Controller, Effects, OtpBurn, Payload, Query, Sendable, StreamQuery};
pub use error::{BrokenRule, DecodeError, ValueError};
pub use panel::{Measures, Offers, Panel, Profile, inks, sequence};
pub use value::{Bits, Scale, Segment, Value, unit};

include!(concat!(env!("OUT_DIR"), "/inkgen/mod.rs"));
