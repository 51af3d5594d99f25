//! One way in which two drivers' traffic differs, and what a reason for it must say.

use std::fmt;

use inkgen_codegen::model::{Controller, Timed};
use inkgen_sim::{audit::title, trace::Data};

use super::{
    Update,
    reason::{Mention, UNREVIEWED},
};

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
    /// For a difference in timing, the entry of the controller's `timing` that may explain it too.
    pub timed: Option<Timed>,
    /// The difference in one line.
    pub summary: String,
    /// The fields that differ, in real units.
    pub details: Vec<String>,
    /// For a difference in a value, what we send, if we do.
    pub(crate) ours: Option<Data>,
    /// For a difference in a value, what they send, if they do.
    pub(crate) theirs: Option<Data>,
    /// What a reason must name. The list is never empty.
    mentions: Vec<Mention>,
}

impl Difference {
    pub(super) fn new(opcode: Option<u8>, kind: Kind, summary: String) -> Self {
        Self { kind, opcode, timed: None, summary, details: Vec::new(), ours: None, theirs: None, mentions: Vec::new() }
    }

    /// A difference whose summary starts with a command's name.
    pub(super) fn about(chip: &Controller, opcode: u8, kind: Kind, text: impl fmt::Display) -> Self {
        Self::new(Some(opcode), kind, format!("{} {text}", title(chip, opcode)))
    }

    pub(super) fn not_offered(theirs: &Update) -> Self {
        let summary = format!("it looks like a `{}` update, which the panel does not offer", theirs.apparent_mode);
        Self::new(Some(theirs.refresh_opcode), Kind::Mode, summary).needs(&[theirs.apparent_mode.word()])
    }

    pub(super) fn timing_of(self, subject: Timed) -> Self {
        Self { timed: Some(subject), ..self }
    }

    pub(super) fn detail(mut self, line: &str) -> Self {
        self.details.push(line.into());
        self
    }

    /// A reason must have one of these words or phrases. The first is the one that messages suggest.
    pub(super) fn needs(mut self, choices: &[&str]) -> Self {
        self.mentions.push(Mention::Words(choices.iter().map(|choice| (*choice).to_owned()).collect()));
        self
    }

    /// A reason must quote the bytes that `data` has at `places`.
    pub(super) fn needs_bytes(mut self, opcode: u8, data: &Data, places: impl Iterator<Item = usize>) -> Self {
        let places: Vec<_> = places.filter(|place| data.get(*place).is_some()).collect();
        self.mentions.extend((!places.is_empty()).then(|| Mention::Bytes { opcode, data: data.clone(), places }));
        self
    }

    /// Applies [`needs`](Self::needs) only if nothing is required yet, as when there are no bytes to quote.
    pub(super) fn or_needs(self, choices: &[&str]) -> Self {
        if self.mentions.is_empty() { self.needs(choices) } else { self }
    }

    /// What `reason` should name and does not.
    pub(crate) fn unmentioned(&self, reason: &str) -> Vec<String> {
        self.mentions.iter().filter(|mention| !mention.is_in(reason)).map(Mention::to_string).collect()
    }

    /// Why `reason` does not excuse this difference, or `None` if it does. The text completes a sentence whose subject
    /// is the reason.
    pub fn objection(&self, reason: &str) -> Option<String> {
        if reason.contains(UNREVIEWED) {
            return Some("was written by `inkgen import`, and excuses nothing until it is rewritten".into());
        }
        let missing = self.unmentioned(reason);
        (!missing.is_empty()).then(|| format!("does not mention {}, and so does not cover this", missing.join(", ")))
    }
}
