//! Errors that point at a place in a trace.

use std::fmt;

/// Characters shown on each side of the mistake, since a line can hold a whole frame.
const CONTEXT: usize = 40;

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
        let help = help.map(|help| format!("\n  = help: {help}")).unwrap_or_default();
        Self { rendered: format!("error: {name}: {cause}{help}"), position: None }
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
        let line = line + first_line - 1;
        let after = tail.split(['\r', '\n']).next().unwrap_or("");
        let column = before.chars().count() + 1;

        let skipped = (column - 1).saturating_sub(CONTEXT);
        let before = format!("{}{}", if skipped > 0 { "..." } else { "" }, printable(before.chars().skip(skipped)));
        let marked = self.piece.chars().take(CONTEXT).count().max(1);
        let ellipsis = if after.chars().nth(marked + CONTEXT).is_some() { "..." } else { "" };
        let after = printable(after.chars().take(marked + CONTEXT));

        let (gutter, indent) = (" ".repeat(line.to_string().len()), " ".repeat(before.chars().count()));
        let mut rendered = format!(
            "error: {}\n{gutter}--> {name}:{line}:{column}\n{gutter} |\n{line} | {before}{after}{ellipsis}\n\
             {gutter} | {indent}{}",
            self.cause,
            "^".repeat(marked),
        );
        rendered.extend(self.help.map(|help| format!("\n{gutter} = help: {help}")));
        TraceError { rendered, position: Some((line, column)) }
    }
}

/// Keeps control characters from reaching the terminal.
fn printable(letters: impl Iterator<Item = char>) -> String {
    letters
        .map(|letter| {
            if letter == '\t' {
                ' '
            } else if letter.is_control() {
                '\u{FFFD}'
            } else {
                letter
            }
        })
        .collect()
}

/// A word of the input, in backticks and cut to a readable length.
pub(super) fn quoted(word: &str) -> String {
    format!(
        "`{}{}`",
        printable(word.chars().take(CONTEXT)),
        if word.chars().nth(CONTEXT).is_some() { "..." } else { "" }
    )
}
