//! Boards as specs, and the names that people type for them and for panels.

mod catalogue;
mod hardware;
mod read;
mod search;
mod spec;
mod title;
mod wiring;

pub use catalogue::Catalogue;
pub use hardware::{Hardware, load_panel};
pub use search::Search;
pub use wiring::{Clock, Pin, PinOrNone, WiringSpec};
