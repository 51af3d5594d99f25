//! Image files to and from a panel's size and colours.

mod conversion;
mod dither;
mod file;
mod fit;

pub use conversion::Conversion;
pub use dither::Dither;
pub use file::{png, read};
pub use inkgen_driver::graphics::Rotation;
