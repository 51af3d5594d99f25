//! Times BUSY, and shows that a long refresh is going on.

use std::{
    io::{self, IsTerminal, Write},
    time::{Duration, Instant},
};

/// How often the line is redrawn on a terminal, and how often a log gets another.
const TERMINAL_STEP: Duration = Duration::from_millis(200);
const LOG_STEP: Duration = Duration::from_secs(5);

/// One update, as the driver's looks at BUSY show it.
pub struct Progress {
    label: String,
    typical: Option<Duration>,
    is_terminal: bool,
    busy_since: Option<Instant>,
    last_shown: Instant,
    longest_busy: Duration,
}

impl Progress {
    /// `typical` is how long the spec says that the refresh takes.
    pub fn start(label: String, typical: Option<Duration>) -> Self {
        let is_terminal = io::stderr().is_terminal();
        let (busy_since, last_shown, longest_busy) = (None, Instant::now(), Duration::ZERO);
        let progress = Self { label, typical, is_terminal, busy_since, last_shown, longest_busy };
        progress.show("sending", false);
        progress
    }

    pub fn look(&mut self, is_busy: bool) {
        let now = Instant::now();
        let lasted = self.busy_since.map_or(Duration::ZERO, |since| now - since);
        self.longest_busy = self.longest_busy.max(lasted);
        self.busy_since = is_busy.then(|| self.busy_since.unwrap_or(now));
        if is_busy && now - self.last_shown >= if self.is_terminal { TERMINAL_STEP } else { LOG_STEP } {
            self.last_shown = now;
            let typical = self.typical.map(|time| format!(" of about {:.1} s", time.as_secs_f32())).unwrap_or_default();
            self.show(&format!("busy for {:.1} s{typical}", lasted.as_secs_f32()), false);
        }
    }

    /// Returns the longest that BUSY lasted, which is the refresh.
    pub fn finish(self, succeeded: bool) -> Duration {
        let outcome = if succeeded { "done" } else { "failed" };
        self.show(&format!("{outcome}; BUSY lasted {:.2} s", self.longest_busy.as_secs_f32()), true);
        self.longest_busy
    }

    fn show(&self, state: &str, is_last: bool) {
        const ERASE_LINE: &str = "\r\x1B[K";
        let start = if self.is_terminal { ERASE_LINE } else { "" };
        let end = if self.is_terminal && !is_last { "" } else { "\n" };
        let _nowhere_left_to_report = write!(io::stderr(), "{start}{}: {state}{end}", self.label);
    }
}
