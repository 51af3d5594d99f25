//! Turns the levels of the lines into words, resets and waits.

use super::{builder::Builder, channels::Channels};
use crate::trace::{Reader, Trace};

pub(super) const CHECK_CHANNELS: &str = "check which channel is which, and sample at four times the SPI clock or more";

pub(super) struct Sampler<'a> {
    pub builder: Builder<'a>,
    channels: Channels,
    /// The last levels of the clock and of reset.
    clock: Option<bool>,
    reset: Option<bool>,
    /// The bits of the word so far, and how many they are.
    bits: u16,
    count: u8,
    in_gap: bool,
}

impl<'a> Sampler<'a> {
    pub fn new(reader: &Reader<'a>, channels: Channels) -> Self {
        let builder = Builder::new(reader.controller);
        Self { builder, channels, clock: None, reset: None, bits: 0, count: 0, in_gap: false }
    }

    /// Takes a sample. `level` gives that of a channel, or `None` where the analyser has none.
    pub fn sample(&mut self, level: impl Fn(usize) -> Option<bool>) -> Result<(), String> {
        let Channels { clock, data, dc, chip_select, .. } = self.channels;
        self.sample_reset_and_busy(&level)?;
        let low_if_absent = |channel: Option<usize>| channel.map_or(Some(false), &level);
        let levels = [low_if_absent(clock), level(data), low_if_absent(dc), low_if_absent(chip_select)];
        let [Some(clock), Some(bit), Some(is_data), Some(deselected)] = levels else {
            self.in_gap |= self.clock.take().is_some();
            return Ok(());
        };
        if std::mem::take(&mut self.in_gap) {
            self.builder.note("the capture has a gap, in which traffic may be missing");
            self.count = 0;
        }
        let rose = self.clock.replace(clock) == Some(false) && clock;
        // Packed 9-bit words leave a few bits of padding.
        if deselected && std::mem::take(&mut self.count) != 0 && dc.is_some() {
            self.builder.note("chip select rose within a word, which was left out");
        }
        if !rose || deselected {
            return Ok(());
        }
        (self.bits, self.count) = (self.bits << 1 | u16::from(bit), self.count + 1);
        if self.count < if dc.is_some() { 8 } else { 9 } {
            return Ok(());
        }
        self.count = 0;
        self.builder.word(if dc.is_some() { is_data } else { self.bits & 0x100 != 0 }, self.bits as u8)
    }

    /// The part of [`sample`](Self::sample) that a table of words can need too.
    pub fn sample_reset_and_busy(&mut self, level: impl Fn(usize) -> Option<bool>) -> Result<(), String> {
        match (std::mem::replace(&mut self.reset, self.channels.reset.and_then(&level)), self.reset) {
            (Some(true), Some(false)) => self.builder.pause()?,
            (Some(false), Some(true)) => self.builder.reset()?,
            _ => {}
        }
        self.channels.busy.and_then(level).map_or(Ok(()), |high| self.builder.set_busy_line(high))
    }

    pub fn finish(mut self) -> Result<Trace, &'static str> {
        if self.count != 0 {
            self.builder.note("the capture ends within a word, which was left out");
        }
        self.builder.finish()
    }
}
