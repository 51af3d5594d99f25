//! Reading text as people save it, and writing output so that a failure changes nothing.

mod output;
mod text;

pub use output::{Output, write_file, write_files, write_folder};
pub use text::{decode_text, read_text};
