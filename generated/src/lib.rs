//! Typed commands and panels for e-paper displays, generated from the specs in `inkgen-specs`.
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
