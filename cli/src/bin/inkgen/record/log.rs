//! What the mocks log, a line for each thing that a demo does.

use std::time::Duration;

pub enum Entry {
    /// An output, by its index in [`Log::pins`], and whether it is high.
    Pin(usize, bool),
    Write(Vec<u8>),
    /// A reply of so many bytes.
    Read(usize),
    Sleep(Duration),
    /// A read of BUSY that found the chip busy.
    Busy,
    /// A read of BUSY that found the chip idle.
    Idle,
    /// The demo kept looking at an idle BUSY line, and was stopped.
    Stuck,
    /// The demo paused for over a day in all, and was stopped.
    Endless,
}

#[derive(Default)]
pub struct Log {
    pub entries: Vec<Entry>,
    /// The outputs, as the demo names them.
    pub pins: Vec<String>,
}

impl Log {
    pub fn parse(text: &str) -> Result<Self, String> {
        let mut log = Self::default();
        for line in text.lines() {
            let entry = log.entry(line).ok_or_else(|| format!("the log of the mocks is damaged at `{line:.40}`"))?;
            log.entries.push(entry);
        }
        Ok(log)
    }

    pub fn is_stuck(&self) -> bool {
        matches!(self.entries.last(), Some(Entry::Stuck))
    }

    /// Whether the demo reads BUSY as busy and at once as idle. A demo that reads it again to check how its wait ended
    /// does this at either BUSY level.
    pub fn looks_twice(&self) -> bool {
        self.entries.windows(2).any(|pair| matches!(pair, [Entry::Busy, Entry::Idle]))
    }

    fn entry(&mut self, line: &str) -> Option<Entry> {
        let (kind, rest) = line.split_once(' ').unwrap_or((line, ""));
        let byte = |start| u8::from_str_radix(rest.get(start..start + 2)?, 16).ok();
        Some(match kind {
            "pin" => {
                let (name, level) = rest.rsplit_once(' ')?;
                let known = self.pins.iter().position(|pin| pin == name);
                self.pins.extend(known.is_none().then(|| name.to_owned()));
                Entry::Pin(known.unwrap_or(self.pins.len() - 1), level == "1")
            }
            "write" => Entry::Write((0..rest.len()).step_by(2).map(byte).collect::<Option<_>>()?),
            "read" => Entry::Read(rest.parse().ok()?),
            "sleep" => Entry::Sleep(Duration::from_micros(rest.parse().ok()?)),
            "busy" => Entry::Busy,
            "idle" => Entry::Idle,
            "stuck" => Entry::Stuck,
            "endless" => Entry::Endless,
            _ => return None,
        })
    }
}
