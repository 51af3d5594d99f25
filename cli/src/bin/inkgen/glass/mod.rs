//! What `inkgen display` does with a real panel.

mod card;
mod progress;
mod report;
mod session;
mod slideshow;
mod state;
mod test_card;

use session::Session;
pub use slideshow::Slideshow;
pub use state::StateFile;
pub use test_card::test_card;
