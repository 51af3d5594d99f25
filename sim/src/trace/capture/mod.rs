//! Reads what logic analysers write. Every reader streams, so that memory follows the traffic and not the samples.

mod builder;
mod channels;
mod csv;
mod rate;
mod sampler;
#[cfg(feature = "sigrok")]
pub(super) mod session;
mod stream;
mod unusable;
mod vcd;

use std::io::Read;

pub(super) use self::channels::plain;
pub use self::rate::SampleRate;
use self::stream::Text;
use super::{Reader, Trace, TraceError};

/// How much of a file's start is enough to tell its format and to hold its header.
pub(super) const HEAD_BYTES: u64 = 256 << 10;

/// Reads the text that is `head` followed by `rest`. `None`, with `rest` untouched, if it is not a capture.
pub(super) fn read(reader: &Reader<'_>, name: &str, head: &[u8], rest: impl Read) -> Option<Result<Trace, TraceError>> {
    let mut start = Vec::new();
    Text::new(head).read_to_end(&mut start).ok()?;
    let start = stream::to_str(&start);
    let text = Text::new(head.chain(rest));
    if vcd::recognises(&start) {
        return Some(vcd::read(reader, name, &start, text));
    }
    if let Some(problem) = unusable::recognise(&start) {
        return Some(Err(problem.locate(name, &start)));
    }
    csv::read(reader, name, &start, text)
}

pub(super) fn unreadable(name: &str, cause: impl std::fmt::Display) -> TraceError {
    TraceError::in_file(name, format_args!("cannot read it: {cause}"), None)
}

pub(super) fn saleae_session(name: &str) -> TraceError {
    let help = "open it in Logic, choose Export Data, and save the raw data of the digital channels as CSV";
    TraceError::in_file(name, "this is a session of Saleae Logic, whose own format cannot be read", Some(help))
}
