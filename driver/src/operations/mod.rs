//! Everything that touches the board. It is written once, as async code, and compiled twice: `blocking` and
//! `asynchronous` each include it, and give it the traits of their form under these names.

mod any;
mod bands;
mod buffered;
mod chip;
mod program;
mod read;
mod route;
mod stream;
mod update;

pub use self::{any::AnyDisplay, bands::Update, buffered::Buffered};
use super::{ASYNC, BusyPin, DelayNs, FnMut, Io, ReadTransport, Transport, bisync, only_sync};
