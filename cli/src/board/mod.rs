//! Boards as specs, and the names that people type for them and for panels.

mod catalogue;
mod hardware;
mod read;
mod spec;
mod title;
mod wiring;

pub use catalogue::{Catalogue, Search};
pub use hardware::{Hardware, load_panel};
pub use wiring::{Clock, Pin, PinOrNone, WiringSpec};
