//! Reads and checks YAML specs of e-paper controllers and panels, and turns them into typed Rust.
//!
//! A firmware crate with a panel of its own needs only this `build.rs`, and `inkgen_driver::include_panels!();`
//! in its source:
//!
//! ```no_run
//! inkgen_codegen::build(&["panel.yaml"]);
//! ```
//!
//! Tools use [`load`] or [`builtin`] to get the checked [`model`], and [`generate`] to get the Rust.

mod build_script;
mod check;
mod emit;
mod error;
pub mod files;
mod load;
#[doc(hidden)]
pub mod lower;
pub mod model;
mod read;
#[cfg(feature = "reference")]
pub mod reference;
mod report;
#[cfg(feature = "schema")]
mod schema;

pub use build_script::{build, build_builtin};
pub use emit::{generate, is_generated};
pub use error::Error;
pub use load::{builtin, load, load_panel, load_text, read_steps};
#[cfg(feature = "schema")]
pub use schema::schema;
