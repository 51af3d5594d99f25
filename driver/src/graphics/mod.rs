//! Frame buffers that [embedded-graphics](https://docs.rs/embedded-graphics) draws into.
//!
//! A [`Frame`] lives in memory that the caller owns, and holds a whole picture or a band of its rows. The memory is
//! always in the panel's own orientation, laid out as [`Format`] says; a [`Rotation`] changes only the coordinates that
//! drawing uses. Images, and anything else in RGB or gray, are drawn through an [`RgbTarget`].

mod any_frame;
mod bitmap;
mod canvas;
mod changes;
mod color;
mod dither;
mod draw;
mod error;
mod format;
mod frame;
mod geometry;
mod palette;
mod rgb;
#[cfg(feature = "text")]
mod text;
mod tracked;

pub use any_frame::AnyFrame;
pub(crate) use any_frame::typed;
pub use bitmap::Bitmap;
pub use color::{Color, FourColor, SevenColor, SixColor, ThreeColor};
pub use dither::{ErrorDiffusion, NearestInk, OrderedDither, bayer_rank};
pub use embedded_graphics_core::pixelcolor::{BinaryColor, Gray2};
pub use error::FrameError;
pub use format::Format;
pub use frame::{Frame, FrameRef};
pub use geometry::{Region, Rotation};
pub use palette::Accent;
pub use rgb::RgbTarget;
pub(crate) use tracked::{Changes, Trackable, Tracked};
