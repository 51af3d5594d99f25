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
mod catalogue;
mod check;
mod elaborate;
mod emit;
mod error;
#[cfg(feature = "reference")]
mod explain;
pub mod files;
mod find;
mod inherit;
mod load;
#[doc(hidden)]
pub mod lower;
#[doc(hidden)]
pub mod message;
pub mod model;
mod notice;
mod passes;
mod read;
#[cfg(feature = "reference")]
pub mod reference;
mod report;
#[cfg(feature = "schema")]
mod schema;
mod search;
mod selection;
mod walk;

pub use build_script::{Build, build, build_builtin};
pub use emit::{generate, generate_with_derives, is_generated};
pub use error::Error;
#[cfg(feature = "reference")]
pub use explain::explain;
pub use find::{builtin_panel, choice_among, find_controller, find_panel, load_panel};
pub use load::{builtin, load, load_draft, load_text, read_steps, spec_files};
pub use notice::notice_for;
pub use report::Warning;
#[cfg(feature = "schema")]
pub use schema::schema;
pub use search::{OtherName, other_glass_warning};
