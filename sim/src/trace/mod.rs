//! Bus traffic as a list of events, read from text or from a logic analyser's capture, and written as text.

mod capture;
mod data;
mod error;
mod reader;
mod source;
mod text;

use std::{borrow::Cow, fmt, path::Path, time::Duration};

use inkgen_codegen::model::{Chips, Controller};

pub use self::{
    capture::SampleRate,
    data::Data,
    error::TraceError,
    reader::{Reader, Signal},
};

/// One thing that the host did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// It pulsed the reset line.
    Reset,
    /// It paused.
    Delay(Duration),
    /// It sent an opcode and data.
    Command {
        /// The opcode.
        opcode: u8,
        /// All the bytes up to the next opcode.
        data: Data,
    },
    /// It sent an opcode and read a reply.
    Read {
        /// The opcode.
        opcode: u8,
        /// The bytes that came back.
        data: Data,
    },
    /// It waited until BUSY went idle.
    Wait,
    /// On a panel with two chip selects, it sent the commands that follow to these chips. A trace begins with both.
    Select(Chips),
}

/// A line of a trace, without its ending. Delays are rounded up to whole milliseconds.
impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (word, opcode, data) = match self {
            Self::Reset => return f.write_str("reset"),
            Self::Wait => return f.write_str("wait"),
            Self::Select(chips) => return write!(f, "select {chips}"),
            Self::Delay(length) => return write!(f, "delay {}", length.as_nanos().div_ceil(1_000_000)),
            Self::Command { opcode, data } => ("cmd", opcode, data),
            Self::Read { opcode, data } => ("read", opcode, data),
        };
        write!(f, "{word} {opcode:02X}{}{data}", if data.is_empty() { "" } else { " " })
    }
}

/// A recording of bus traffic. It displays as the text that [`Trace::parse`] reads.
///
/// Two traces are equal if their events are.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    events: Vec<Event>,
    /// The line of each event, if they were read from text.
    lines: Vec<usize>,
    notes: Vec<String>,
    /// Whether it was captured from a real chip, whose timing is not the simulator's.
    pub(crate) is_capture: bool,
    /// Whether it was read from source, where an unknown byte is one that is computed.
    pub(crate) is_from_c: bool,
}

impl Trace {
    /// The largest file that [`Trace::load`] reads, in bytes.
    pub const MAX_BYTES: u64 = 256 << 20;
    /// The most events that a file may hold.
    pub const MAX_EVENTS: usize = 1_000_000;

    /// Reads the text of a trace, which errors call `name`. A [`Reader`] takes a logic analyser's capture too.
    ///
    /// # Errors
    /// At the first line that cannot be understood.
    pub fn parse(name: &str, text: &str) -> Result<Self, TraceError> {
        let text = text.trim_start_matches('\u{FEFF}');
        text::parse(text).map_err(|problem| problem.locate(name, text))
    }

    /// Reads a trace from a file in UTF-8, UTF-16 or Windows-1252.
    ///
    /// # Errors
    /// If it cannot be read or understood, or is larger than [`Trace::MAX_BYTES`].
    pub fn load(path: impl AsRef<Path>) -> Result<Self, TraceError> {
        let path = path.as_ref();
        let text = inkgen_codegen::files::read_text(path, Self::MAX_BYTES).map_err(TraceError::unreadable)?;
        Self::parse(&path.display().to_string(), &text)
    }

    /// What had to be left out of a capture or of C source, and what looked wrong in it.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The events, in order.
    pub fn events(&self) -> &[Event] {
        &self.events
    }

    /// Each opcode that was sent with its data or its reply, without resets, delays and waits.
    pub fn commands(&self) -> impl Iterator<Item = (u8, &Data)> {
        self.events.iter().filter_map(|event| match event {
            Event::Command { opcode, data } | Event::Read { opcode, data } => Some((*opcode, data)),
            _ => None,
        })
    }

    /// Each event with the line that it was read from.
    pub(crate) fn numbered(&self) -> impl Iterator<Item = (Option<usize>, &Event)> {
        self.events.iter().enumerate().map(|(index, event)| (self.lines.get(index).copied(), event))
    }

    /// For each event, the chips that it reaches, and the event as they take it: with the opcode of the table.
    pub(crate) fn routed<'a>(&'a self, controller: &'a Controller) -> impl Iterator<Item = (Chips, Cow<'a, Event>)> {
        self.events.iter().scan(Chips::Both, |selected, event| {
            Some(match (event, &controller.pair) {
                (Event::Select(chips), _) => {
                    *selected = *chips;
                    (Chips::Both, Cow::Borrowed(event))
                }
                (Event::Command { opcode, data }, Some(pair)) => {
                    let (chips, opcode) = pair.route(*selected, *opcode);
                    (chips, Cow::Owned(Event::Command { opcode, data: data.clone() }))
                }
                (Event::Command { .. } | Event::Read { .. }, _) => (*selected, Cow::Borrowed(event)),
                _ => (Chips::Both, Cow::Borrowed(event)),
            })
        })
    }

    /// What one chip of a pair gets of it. An only chip gets all.
    pub(crate) fn seen_by(&self, controller: &Controller, chip: Chips) -> Cow<'_, Self> {
        if controller.pair.is_none() {
            return Cow::Borrowed(self);
        }
        let mut seen = Self { is_capture: self.is_capture, ..Self::default() };
        for ((line, _), (chips, event)) in self.numbered().zip(self.routed(controller)) {
            if chips.reach(chip) && !matches!(*event, Event::Select(_)) {
                seen.events.push(event.into_owned());
                seen.lines.extend(line);
            }
        }
        Cow::Owned(seen)
    }

    /// Adds an event that was read at `line`, or says why not.
    fn push(&mut self, line: Option<usize>, event: Event) -> Result<(), String> {
        if self.events.len() == Self::MAX_EVENTS {
            return Err(format!("the trace has more than {} events", Self::MAX_EVENTS));
        }
        self.events.push(event);
        self.lines.extend(line);
        Ok(())
    }
}

impl PartialEq for Trace {
    fn eq(&self, other: &Self) -> bool {
        self.events == other.events
    }
}

impl Eq for Trace {}

impl FromIterator<Event> for Trace {
    fn from_iter<I: IntoIterator<Item = Event>>(events: I) -> Self {
        Self { events: events.into_iter().collect(), ..Self::default() }
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.events.iter().try_for_each(|event| writeln!(f, "{event}"))
    }
}

/// The lines of `text`, numbered from 1, whichever of LF, CRLF and CR ends them.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.split('\n').flat_map(|line| line.strip_suffix('\r').unwrap_or(line).split('\r')))
}
