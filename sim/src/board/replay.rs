//! Plays a trace's events on the board.

use std::time::Duration;

use super::Board;
use crate::{
    FindingKind,
    trace::{Event, Trace},
};

/// A trace does not say how long the reset line was low.
const RESET_PULSE: Duration = Duration::from_millis(2);

impl Board {
    pub fn replay(&mut self, trace: &Trace) {
        for (line, event) in trace.numbered() {
            self.chip.core.line = line;
            self.play(event);
            if trace.is_capture {
                self.finish_work();
            }
        }
        self.chip.core.line = None;
    }

    /// Lets time pass until the chip has done what it is doing.
    pub fn finish_work(&mut self) {
        if let Some(busy) = self.chip.core.busy {
            self.chip.advance_to(busy.until);
        }
    }

    pub fn play(&mut self, event: &Event) {
        match event {
            Event::Reset => {
                self.set_reset(false);
                self.chip.advance_to(self.now() + self.chip.core.asked_reset.unwrap_or(RESET_PULSE));
                self.set_reset(true);
            }
            Event::Delay(length) => self.delay(*length),
            Event::Wait => {
                self.finish_work();
                self.recorder.look(false);
                if self.chip.busy_period().is_some() {
                    let message = "the host waits for BUSY in deep sleep, where it never goes idle";
                    self.chip.core.report(FindingKind::WhileAsleep, message);
                }
            }
            Event::Command { opcode, data } => {
                self.command(*opcode);
                match data.known() {
                    Some(bytes) => self.data(bytes, true),
                    None => data.iter().for_each(|byte| self.data(&[byte.unwrap_or(0)], byte.is_some())),
                }
            }
            Event::Read { opcode, data } => {
                let was_idle = self.chip.core.busy.is_none();
                self.command(*opcode);
                // The event has no room for a wait between the opcode and the reply.
                if was_idle {
                    self.finish_work();
                }
                let pause = self.chip.core.controller.command(*opcode).map(|command| command.reply_delay);
                self.chip.advance_to(self.now() + pause.unwrap_or_default());
                for _ in 0..data.len() {
                    self.reply();
                }
            }
        }
    }
}
