//! Turns what happens on the wires into trace events.

use std::{collections::BTreeMap, time::Duration};

use inkgen_codegen::model::Chips;

use crate::trace::{Data, Event};

#[derive(Default)]
pub(crate) struct Recorder {
    pub events: Vec<Event>,
    /// The index of the last command, which takes any further data.
    open: Option<usize>,
    /// The same for each choice of chip selects, as a host may take turns between the chips within a command.
    open_for: BTreeMap<Chips, usize>,
    /// The chips of the last `select`.
    selected: Option<Chips>,
    polling: Option<Polling>,
}

/// A run of looks at BUSY, which becomes one `wait` if it ends with the chip idle.
#[derive(Clone, Copy)]
struct Polling {
    /// How many events there were at the first look, and at the latest.
    first: usize,
    latest: usize,
    /// The last command before the first look, which a driver may repeat before each.
    command: Option<usize>,
}

impl Recorder {
    pub fn command(&mut self, chips: Chips, opcode: u8) {
        if self.selected.replace(chips).unwrap_or(Chips::Both) != chips {
            self.events.push(Event::Select(chips));
        }
        self.open = Some(self.events.len());
        self.open_for.insert(chips, self.events.len());
        self.events.push(Event::Command { opcode, data: Data::default() });
    }

    fn open_event(&mut self) -> Option<&mut Event> {
        self.events.get_mut(self.open?)
    }

    pub fn data(&mut self, chips: Chips, bytes: &[u8], known: bool) {
        let open = if self.selected == Some(chips) { self.open } else { self.open_for.get(&chips).copied() };
        match open.and_then(|index| self.events.get_mut(index)) {
            Some(Event::Command { data, .. }) if known => data.extend(bytes),
            Some(Event::Command { data, .. }) => bytes.iter().for_each(|_| data.push(None)),
            _ => {}
        }
    }

    pub fn reply(&mut self, byte: u8) {
        let Some(event) = self.open_event() else { return };
        match event {
            Event::Command { opcode, data } if data.is_empty() => {
                *event = Event::Read { opcode: *opcode, data: vec![byte].into() };
            }
            Event::Read { data, .. } => data.push(Some(byte)),
            _ => {}
        }
    }

    pub fn reset(&mut self) {
        self.open = None;
        self.open_for.clear();
        self.events.push(Event::Reset);
    }

    pub fn delay(&mut self, length: Duration) {
        let starts_poll = self.polling.is_some_and(|polling| polling.first == self.events.len());
        match self.events.last_mut() {
            _ if length.is_zero() => {}
            Some(Event::Delay(total)) if !starts_poll => *total += length,
            _ => self.events.push(Event::Delay(length)),
        }
    }

    pub fn look(&mut self, busy: bool) {
        let polling = self.polling.take().filter(|polling| self.only_polled(polling));
        if busy {
            let (first, command) = polling.map_or((self.events.len(), self.open), |run| (run.first, run.command));
            self.polling = Some(Polling { first, latest: self.events.len(), command });
            return;
        }
        if let Some(polling) = polling {
            self.events.truncate(polling.first);
            self.open = polling.command;
        }
        if self.events.last() != Some(&Event::Wait) {
            self.events.push(Event::Wait);
        }
    }

    fn only_polled(&self, polling: &Polling) -> bool {
        let repeated = polling.command.map(|index| &self.events[index]);
        self.events[polling.latest..].iter().all(|event| match event {
            Event::Delay(_) => true,
            Event::Command { data, .. } => data.is_empty() && Some(event) == repeated,
            _ => false,
        })
    }
}
