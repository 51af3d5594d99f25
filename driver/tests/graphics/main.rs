//! Frames against a plain per-pixel reference.

mod construction;
mod properties;
mod reference;
mod rgb;
#[cfg(feature = "text")]
mod text;
