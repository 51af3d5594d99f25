//! What `inkgen display` does with a real panel.

mod card;
mod progress;
mod report;
mod session;
mod test_card;

pub use session::Session;
pub use test_card::test_card;
