//! One way in which two drivers' traffic differs, and what a reason for it must say.

use std::fmt;

use inkgen_codegen::model::Controller;
use inkgen_sim::audit::title;

use super::Update;

/// What a [`Difference`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// The data of a command, or whether it is sent.
    Value,
    /// The codes of the colours in a plane.
    Plane,
    /// The number of bytes in a plane.
    Length,
    /// The corner of the glass at which the pixels start.
    Orientation,
    /// Whether high voltage comes on before the pixels.
    Order,
    /// A wait for BUSY.
    Wait,
    /// A pause.
    Pause,
    /// A mode that the panel does not offer.
    Mode,
    /// What the glass shows.
    Picture,
}

/// One way in which the other driver's traffic differs from ours.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// What it is about.
    pub kind: Kind,
    /// The command under which a reason for it is given.
    pub opcode: Option<u8>,
    /// The difference in one line.
    pub summary: String,
    /// The fields that differ, in real units.
    pub details: Vec<String>,
    /// The bytes or words that a reason must quote, or it would excuse any later change too.
    pub(crate) quotes: Vec<String>,
}

impl Difference {
    pub(super) fn new(opcode: Option<u8>, kind: Kind, summary: String) -> Self {
        Self { kind, opcode, summary, details: Vec::new(), quotes: Vec::new() }
    }

    /// One whose summary starts with a command's name.
    pub(super) fn about(chip: &Controller, opcode: u8, kind: Kind, text: fmt::Arguments<'_>) -> Self {
        Self::new(Some(opcode), kind, format!("{} {text}", title(chip, opcode)))
    }

    pub(super) fn not_offered(theirs: &Update) -> Self {
        let summary = format!("it looks like a `{}` update, which the panel does not offer", theirs.apparent_mode);
        Self::new(Some(theirs.refresh_opcode), Kind::Mode, summary).needs(theirs.apparent_mode.word())
    }

    pub(super) fn detail(mut self, line: &str) -> Self {
        self.details.push(line.into());
        self
    }

    pub(super) fn needs(mut self, quote: impl Into<String>) -> Self {
        let quote = quote.into();
        if !self.quotes.contains(&quote) {
            self.quotes.push(quote);
        }
        self
    }

    pub(super) fn needs_bytes(self, bytes: impl Iterator<Item = u8>) -> Self {
        bytes.fold(self, |difference, byte| difference.needs(format!("{byte:02X}")))
    }

    /// What `reason` should quote and does not.
    pub fn unquoted(&self, reason: &str) -> Vec<&str> {
        let words = words(reason);
        let is_quoted = |quote: &&str| {
            let wanted = self::words(quote);
            words.windows(wanted.len()).any(|run| run == wanted)
        };
        self.quotes.iter().map(String::as_str).filter(|quote| !is_quoted(quote)).collect()
    }

    /// Whether `reason`, given for its command, covers it. One that quotes no bytes covers any value.
    pub fn is_explained_by(&self, reason: &str) -> bool {
        self.unquoted(reason).is_empty() || self.kind == Kind::Value && !quotes_bytes(reason)
    }
}

fn quotes_bytes(reason: &str) -> bool {
    const UNITS: [&str; 7] = ["V", "s", "ms", "Hz", "C", "px", "frames"];
    let words = words(reason);
    let is_hex = |word: &str| word.len() == 2 && word.bytes().all(|digit| matches!(digit, b'0'..=b'9' | b'A'..=b'F'));
    (0..words.len()).any(|index| is_hex(words[index]) && !words.get(index + 1).is_some_and(|next| UNITS.contains(next)))
}

fn words(text: &str) -> Vec<&str> {
    let words = text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    words.map(|word| word.strip_prefix("0x").unwrap_or(word)).collect()
}
