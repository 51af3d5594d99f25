//! Errors that point at a place in a trace.

use std::fmt;

use inkgen_codegen::message::{Excerpt, Message, Severity, clipped};

/// Characters shown of a word, which can be as long as a frame.
const QUOTED: usize = 40;

/// Why a trace could not be read. It displays in rustc's style.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TraceError {
    rendered: String,
    position: Option<(usize, usize)>,
}

impl TraceError {
    pub(super) fn unreadable(error: inkgen_codegen::Error) -> Self {
        Self { rendered: error.to_string().trim_end().to_owned(), position: None }
    }

    /// A mistake that concerns the file `name` as a whole.
    pub(super) fn in_file(name: &str, cause: impl fmt::Display, help: Option<&str>) -> Self {
        Self::new(&format!("{name}: {cause}"), None, help)
    }

    fn new(cause: &str, place: Option<Excerpt<'_>>, help: Option<&str>) -> Self {
        let rendered = Message { severity: Severity::Error, cause, place, help, related: None }.render();
        Self { rendered, position: place.map(|place| (place.line, place.column())) }
    }

    /// The line and column of the mistake, counted from 1. `None` if the file itself could not be read.
    pub fn position(&self) -> Option<(usize, usize)> {
        self.position
    }
}

impl fmt::Display for TraceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.rendered)
    }
}

impl std::error::Error for TraceError {}

/// A mistake in a piece of the text that is being read.
pub(super) struct Problem<'a> {
    piece: &'a str,
    cause: String,
    help: Option<&'static str>,
}

impl<'a> Problem<'a> {
    pub fn new(piece: &'a str, cause: impl Into<String>) -> Self {
        Self { piece, cause: cause.into(), help: None }
    }

    pub fn help(self, help: &'static str) -> Self {
        Self { help: Some(help), ..self }
    }

    /// Finds the piece, which is a slice of `text`.
    pub fn locate(self, name: &str, text: &str) -> TraceError {
        self.locate_from(name, text, 1)
    }

    /// As `locate`, where `text` is the part of a streamed file that starts at `first_line`.
    pub fn locate_from(self, name: &str, text: &str, first_line: usize) -> TraceError {
        let offset = self.piece.as_ptr().addr().saturating_sub(text.as_ptr().addr());
        let (head, tail) = text.split_at_checked(offset).unwrap_or(("", text));
        let (line, before) = super::lines(head).last().unwrap_or((1, ""));
        let rest = tail.split(['\r', '\n']).next().unwrap_or("");
        let place = Excerpt { file: name, line: line + first_line - 1, before, rest, marked: self.piece.len() };
        TraceError::new(&self.cause, Some(place), self.help)
    }
}

/// A word of the input, in backticks and cut to a readable length.
pub(super) fn quoted(word: &str) -> String {
    format!("`{}`", clipped(word, QUOTED))
}
