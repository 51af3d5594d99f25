//! Image files to and from a panel's size and colours. Start at [`Conversion`].

mod conversion;
mod dither;
mod fit;
mod frame;
mod inks;
mod jpeg;
mod linear;
mod profile;
mod read;
mod tone;
mod write;

pub use conversion::Conversion;
pub use dither::Dither;
pub use fit::Fit;
pub(crate) use frame::frame;
pub use inkgen_driver::graphics::Rotation;
pub use inks::Inks;
pub use read::{Flaw, read, read_with_flaws};
pub use write::{FileFormat, pure_colors};
