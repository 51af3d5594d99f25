//! Runs a vendor's demo against mock pins and SPI, and turns what the mocks log into a trace.

mod demo;
mod framing;
mod log;
mod pins;
mod trace;

pub use self::{
    demo::Demo,
    trace::{Recording, Wiring},
};
