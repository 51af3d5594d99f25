//! Plays a trace's events on the board.

use std::time::Duration;

use inkgen_codegen::model::Chips;

use super::Board;
use crate::{
    FindingKind,
    trace::{Event, Trace},
};

/// A trace does not say how long the reset line was low.
const RESET_PULSE: Duration = Duration::from_millis(2);

impl Board {
    pub fn replay(&mut self, trace: &Trace) {
        self.select(Some(Chips::Both));
        for (line, event) in trace.numbered() {
            self.chips_mut().for_each(|chip| chip.core.line = line);
            self.play(event);
            if trace.is_capture {
                self.finish_work();
            }
        }
        self.select(None);
        self.chips_mut().for_each(|chip| chip.core.line = None);
    }

    /// Lets time pass until each chip has done what it is doing.
    pub fn finish_work(&mut self) {
        if let Some(until) = self.chips().filter_map(|chip| Some(chip.core.busy?.until)).max() {
            self.advance_to(until);
        }
    }

    pub fn play(&mut self, event: &Event) {
        match event {
            Event::Reset => {
                self.set_reset(false);
                self.advance_to(self.now() + self.chip.core.asked_reset.unwrap_or(RESET_PULSE));
                self.set_reset(true);
            }
            Event::Select(chips) if self.has_two_selects() => self.select(Some(*chips)),
            Event::Select(_) => {
                self.chip
                    .core
                    .report(FindingKind::Framing, "the trace selects a chip, but the panel has one chip select");
            }
            Event::Delay(length) => self.delay(*length),
            Event::Wait => {
                self.finish_work();
                self.recorder.look(false);
                if self.busy_period().is_some() {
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
                self.advance_to(self.now() + pause.unwrap_or_default());
                for _ in 0..data.len() {
                    self.reply();
                }
            }
        }
    }
}
