//! An update: whether it is needed, whether it can be partial, and which programs it takes.

use inkgen_generated::Panel;

use super::pixels::{may_have_accent, reads_picture_once};
use super::{Chip, Code, Engine, SetUp, Wiring};
use crate::graphics::{Color, Format, Region};
use crate::picture::{Source, check_format, whole};
use crate::{Error, digest, mode::Mode, settings::Choices};

/// What an update turned out to be. See [`Display::last_update`](crate::Display::last_update).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Updated {
    /// The whole panel was refreshed: in the mode that was asked for, or in `Full` in place of a partial update.
    Full,
    /// A partial update stayed one.
    Partial,
    /// The glass showed the picture already.
    NotNeeded,
}

/// A mode and a picture that suit the panel.
pub(crate) struct Checked {
    pub code: &'static [u8],
    /// The part that a partial update sends, if any.
    changed: Option<Region>,
}

/// An update that is needed.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    /// `None` if it cannot be partial.
    window: Option<Region>,
}

/// A program that sends a picture, and how far it has run.
#[derive(Debug)]
pub(crate) struct Progress {
    pub code: Code,
    pub after: Chip,
    /// The part of the picture that it sends.
    pub window: Region,
    pub is_partial: bool,
}

/// A place at which a program that sends a picture can stop.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stop {
    End,
    InRefresh,
    /// At a pixel instruction, with its opcode and payload, whose pixels are still to come.
    ForPixels(u8, &'static [u8]),
}

impl<P: Panel, S: Choices, W: Wiring> Engine<P, S, W> {
    /// Refuses a mode that cannot run, and a picture that does not fit the panel.
    #[inline]
    pub fn check<M: Mode<P>>(&self, mode: &M, picture: &mut impl Source<M::Color>) -> Result<Checked, Error> {
        let code = self.runnable(mode.program(self.panel))?;
        check_format(picture, self.panel)?;
        Ok(Checked { code, changed: picture.prepare(&self.panel.profile())? })
    }

    /// Checks an update before anything is sent. `None` if the glass shows the picture already.
    #[inline]
    pub fn plan<M: Mode<P>, A: Source<M::Color>>(&mut self, mode: &M, picture: &mut A) -> Result<Option<Plan>, Error> {
        self.history.last_update = None;
        let (panel, profile, chosen) = (self.panel, self.panel.profile(), self.settings.chosen());
        // What a partial update becomes depends on the past, and what is refused must not.
        let codes = [self.runnable(mode.program(panel))?, self.runnable(mode.whole_program(panel))?];
        let reads_once =
            |code| reads_picture_once::<M::Color>(code, S::ADJUSTABLE.then_some(chosen.conditions), &profile);
        if !A::IS_AT_HAND && !codes.into_iter().all(reads_once) {
            return Err(Error::TwoPasses);
        }
        let changed = self.check(mode, picture)?.changed;
        let is_windowed = mode.restore(panel).is_some();
        if is_windowed && changed.is_none() && self.state.is_on_glass {
            return Ok(None);
        }
        let window = changed.unwrap_or(whole(&profile));
        let may_be_partial = is_windowed
            && self.state.is_on_glass
            && !chosen.is_full_refresh_due(self.history.partials)
            && !(profile.has_black_white_partial && may_have_accent(picture, window, panel)?);
        // This waveform sets again all that the last one did.
        if lasting_waveform(mode, panel) == Some(self.history.waveform) && self.state.set_up == SetUp::ChangedByWaveform
        {
            self.state.set_up = SetUp::Done;
        }
        // If this update gets no further, the next may still be given its picture as the previous one.
        self.state.is_on_glass = false;
        Ok(Some(Plan { window: may_be_partial.then_some(window) }))
    }

    /// The code that gives the chip back the previous picture, if that lets the update be partial.
    #[inline]
    pub fn restore_for<M: Mode<P>, A: Source<M::Color>>(&self, plan: Plan, mode: &M, _: &A) -> Option<&'static [u8]> {
        let helps = A::HAS_PREVIOUS && plan.window.is_some() && !self.state.is_in_ram;
        self.runnable(mode.restore(self.panel).filter(|_| helps)?).ok()
    }

    /// Begins to write the picture that is on the glass into RAM.
    #[inline]
    pub fn begin_restore(&mut self, code: &'static [u8]) -> Progress {
        self.state.is_in_ram = true;
        let after = self.state.chip;
        self.begin(Chip::Working);
        Progress { code, after, window: whole(&self.panel.profile()), is_partial: false }
    }

    /// Begins the mode's program, or that for the whole panel if the chip lacks the previous picture.
    #[inline]
    pub fn begin_update<M: Mode<P>>(&mut self, plan: Plan, mode: &M) -> Progress {
        let (panel, profile) = (self.panel, self.panel.profile());
        let is_windowed = mode.restore(panel).is_some();
        let window = plan.window.filter(|_| is_windowed && self.state.is_in_ram);
        let is_own_program = window.is_some() || !is_windowed;
        let waveform = lasting_waveform(mode, panel).filter(|_| is_own_program);
        self.history.waveform = waveform.unwrap_or(self.history.waveform);
        self.history.partials = self.history.partials.saturating_add(window.is_some().into());
        self.state.set_up = if waveform.is_some() { SetUp::ChangedByWaveform } else { SetUp::Done };
        // The third colour is in the RAM where a partial update needs the previous picture.
        self.state.is_in_ram = !profile.has_black_white_partial || window.is_some();
        let program = if is_own_program { mode.program(panel) } else { mode.whole_program(panel) };
        let after = if self.keeps_power() { Chip::HighVoltage } else { Chip::Idle };
        self.begin(Chip::Working);
        Progress {
            code: program.code(S::ADJUSTABLE),
            after,
            window: window.unwrap_or(whole(&profile)),
            is_partial: window.is_some(),
        }
    }

    /// Takes note that the program of an update has run to its end.
    #[inline]
    pub fn end_update<M: Mode<P>>(&mut self, _: &M, is_partial: bool) {
        self.state.is_on_glass = M::Color::FORMAT != Format::Gray;
        if !is_partial {
            self.history.partials = 0;
        }
        self.history.last_update = Some(if is_partial { Updated::Partial } else { Updated::Full });
    }
}

/// A digest of the opcodes in the mode's waveform, if what they set outlasts the update.
#[inline]
fn lasting_waveform<P: Panel>(mode: &impl Mode<P>, panel: P) -> Option<u16> {
    let opcodes = (0..).map_while(|index| mode.waveform(index)).map(|(opcode, _)| opcode);
    mode.program(panel).leaves_waveform().then(|| (digest::extend(digest::EMPTY, opcodes) >> 8) as u16)
}
