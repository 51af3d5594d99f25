//! Turns timed words and line changes into events.

use std::{fmt, time::Duration};

use inkgen_codegen::model::{CommandKind, Controller, Level};

use super::super::{Data, Event, Trace, text::LONGEST_DELAY};
use crate::audit::counted;

/// The most data bytes in a capture, which is over 300 of the largest pictures.
const MOST_DATA_BYTES: usize = 64 << 20;

/// Where in the file a reader is.
#[derive(Clone, Copy)]
pub(super) enum Place {
    Line(usize),
    #[cfg(feature = "sigrok")]
    Sample(u64),
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(number) => write!(f, "line {number}"),
            #[cfg(feature = "sigrok")]
            Self::Sample(number) => write!(f, "sample {number}"),
        }
    }
}

/// Something that was left out or looked wrong, with the first place where it did and how often.
struct Note {
    what: &'static str,
    place: Place,
    count: usize,
}

pub(super) struct Builder<'a> {
    controller: Option<&'a Controller>,
    trace: Trace,
    /// What is being read, and its time in seconds.
    pub place: Place,
    pub time: Option<f64>,
    /// When the host last did something or saw BUSY fall.
    active: Option<f64>,
    /// The index of the last command.
    open: Option<usize>,
    busy: bool,
    data_bytes: usize,
    notes: Vec<Note>,
}

impl<'a> Builder<'a> {
    pub fn new(controller: Option<&'a Controller>) -> Self {
        let trace = Trace { is_capture: true, ..Trace::default() };
        Self {
            controller,
            trace,
            place: Place::Line(0),
            time: None,
            active: None,
            open: None,
            busy: false,
            data_bytes: 0,
            notes: Vec::new(),
        }
    }

    pub fn note(&mut self, what: &'static str) {
        match self.notes.iter_mut().find(|note| note.what == what) {
            Some(note) => note.count += 1,
            None => self.notes.push(Note { what, place: self.place, count: 1 }),
        }
    }

    fn push(&mut self, event: Event) -> Result<(), String> {
        let line = match self.place {
            Place::Line(number) => Some(number),
            #[cfg(feature = "sigrok")]
            Place::Sample(_) => None,
        };
        self.trace.push(line, event)
    }

    /// Records the time since the last activity, in whole milliseconds.
    pub fn pause(&mut self) -> Result<(), String> {
        let seconds = self.time.zip(self.active).map_or(0.0, |(now, then)| now - then);
        self.active = self.time;
        // The margin keeps a pause of exactly 10 ms from being rounded down to 9.
        let length = Duration::from_millis((seconds * 1e3 + 1e-3) as u64).min(LONGEST_DELAY);
        if length.is_zero() { Ok(()) } else { self.push(Event::Delay(length)) }
    }

    pub fn word(&mut self, is_data: bool, byte: u8) -> Result<(), String> {
        if is_data {
            (self.active, self.data_bytes) = (self.time, self.data_bytes + 1);
            if self.data_bytes > MOST_DATA_BYTES {
                return Err(format!("the capture holds more than {} MiB of data", MOST_DATA_BYTES >> 20));
            }
            let open = self.open.map(|index| &mut self.trace.events[index]);
            match open {
                Some(Event::Command { data, .. } | Event::Read { data, .. }) => data.push(Some(byte)),
                _ => self.note("a data byte with no command before it was left out"),
            }
            return Ok(());
        }
        if self.busy && !self.is_read(byte) {
            self.note("a command was sent while BUSY was raised");
        }
        self.pause()?;
        self.open = Some(self.trace.events.len());
        self.push(Event::Command { opcode: byte, data: Data::default() })
    }

    fn is_read(&self, opcode: u8) -> bool {
        let kind = self.controller.and_then(|controller| controller.command(opcode)).map(|command| command.kind);
        matches!(kind, Some(CommandKind::Read | CommandKind::ReadStream))
    }

    /// The reset line has risen.
    pub fn reset(&mut self) -> Result<(), String> {
        (self.active, self.open) = (self.time, None);
        self.push(Event::Reset)
    }

    pub fn set_busy_line(&mut self, high: bool) -> Result<(), String> {
        let busy = self.controller.is_some_and(|controller| high == (controller.busy == Level::High));
        if std::mem::replace(&mut self.busy, busy) && !busy && !self.trace.events.is_empty() {
            self.active = self.time;
            return self.push(Event::Wait);
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<Trace, &'static str> {
        // More opcodes in a row than any driver sends.
        const SUSPICIOUS: usize = 16;
        match (self.trace.commands().count(), self.data_bytes) {
            (0, 0) => return Err("the capture holds no bytes"),
            (0, _) => return Err("the capture holds no commands, since D/C is never low"),
            (SUSPICIOUS.., 0) => return Err("the capture holds no data, since D/C is never high"),
            _ => {}
        }
        // Both directions share the line, so only the table can tell which bytes were replies.
        for index in 0..self.trace.events.len() {
            if let Event::Command { opcode, data } = &self.trace.events[index]
                && !data.is_empty()
                && self.is_read(*opcode)
            {
                self.trace.events[index] = Event::Read { opcode: *opcode, data: data.clone() };
            }
        }
        let describe = |note: &Note| format!("{}: {} ({})", note.place, note.what, counted(note.count, "time"));
        self.trace.notes = self.notes.iter().map(describe).collect();
        Ok(self.trace)
    }
}
