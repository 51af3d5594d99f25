//! Reading text as people save it, and writing output so that a failure changes nothing.
//!
//! The path `-` stands for standard input or standard output.

mod destination;
mod identity;
mod output;
mod staging;
mod text;

pub use destination::{is_standard_output, resolve};
pub use identity::{is_dash, open, would_overwrite};
pub use output::{Output, write_file, write_files, write_folder};
pub use staging::exit_without_leftovers;
pub use text::{decode_text, read_text};
