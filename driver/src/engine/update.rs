//! An update: whether it is needed, whether it can be partial, and which programs it takes.

use inkgen_generated::Panel;
use inkgen_generated::program::op::{self, after_refresh};
use inkgen_generated::program::{Instruction, instructions};

use super::inspect::{Digest, digest_of, may_have_other_inks};
use super::{Chip, Code, Engine, Glass, Memo, SetUp, State, Wiring};
use crate::graphics::{Format, Region};
use crate::picture::{Source, whole};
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

/// An update that is needed.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    /// The window, if the update may be partial. It also needs the previous picture in RAM when it begins.
    window: Option<Region>,
    /// Whether firmware supplied the previous picture, which can then be written to RAM.
    can_restore: bool,
}

/// A program that sends a picture, and how far it has run.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Progress {
    /// What is left of it.
    pub code: Code,
    /// The part of the picture that it sends.
    pub window: Region,
    pub after: State,
    pub is_partial: bool,
    /// The pixel command of a partial update that `restore` sends with the new picture, so that it is not sent twice.
    pub sent_early: Option<u8>,
}

impl Progress {
    /// Whether BUSY must rise in the rest of the program: it powers off, by a command for which the spec has a time.
    pub fn is_sure_to_raise_busy(&self) -> bool {
        let mut pairs = instructions(self.code).zip(instructions(self.code).skip(1));
        let is_timed = |next: Instruction| next.operation == op::WORK_BEGINS && next.number() > 0;
        self.after.chip == Chip::Idle && pairs.any(|(sent, next)| sent.operation == op::COMMAND && is_timed(next))
    }
}

/// A place at which a program that sends a picture can stop.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stop {
    End,
    InRefresh,
    /// Before an instruction whose pixels are still to come.
    ForPixels,
}

impl<P: Panel, S: Choices, W: Wiring> Engine<P, S, W> {
    /// Refuses a mode that the panel lacks, or that the board cannot run. A partial update may fall back on a full one,
    /// so both programs are checked, and the answer is the same in every state.
    #[inline]
    pub fn check_mode(&self, mode: &impl Mode<P>) -> Result<Code, Error> {
        self.runnable(mode.whole_program(self.panel))?;
        self.runnable(mode.program(self.panel))
    }

    /// Refuses a picture that does not fit the panel. Returns the part that a partial update sends, if any.
    #[inline]
    pub fn check_picture<M: Mode<P>>(
        &self,
        mode: &M,
        picture: &mut impl Source<M::Color>,
    ) -> Result<Option<Region>, Error> {
        // Where the panel and the picture are types, this costs nothing.
        if picture.format() != mode.format(self.panel) {
            return Err(Error::PictureColors);
        }
        picture.prepare(&self.panel.profile())
    }

    /// Checks an update before anything is sent. `None` if the glass shows the picture already.
    #[inline]
    pub fn plan<M: Mode<P>, A: Source<M::Color>>(&mut self, mode: &M, picture: &mut A) -> Result<Option<Plan>, Error> {
        self.history.last_update = None;
        self.check_mode(mode)?;
        let changed = self.check_picture(mode, picture)?;
        let (panel, profile) = (self.panel, self.panel.profile());
        let is_known = mode.skips_unchanged(panel) && self.knows_glass(mode, picture);
        if is_known && changed.is_none() {
            return Ok(None);
        }
        let window = changed.filter(|_| is_known).unwrap_or(whole(&profile));
        // A partial update draws black and white, and leaves a gray or a third colour as it is.
        let has_other_inks = profile.has_black_white_partial || mode.format(panel) == Format::Gray;
        // After a dropped refresh the chip has the picture that is on the glass, so a whole new one can be partial.
        let chip_knows_glass = self.state.glass == Glass::Unconfirmed && !has_other_inks;
        let may_be_partial = mode.restore(panel).is_some()
            && (is_known || chip_knows_glass)
            && !self.settings.chosen().is_full_refresh_due(self.history.partials)
            && !(has_other_inks && may_have_other_inks(picture, window, profile.width)?);
        // This waveform overwrites every register that the last one changed, so no reset is needed.
        if self.state.set_up == SetUp::ChangedByWaveform
            && lasting_waveform(mode, panel).is_some_and(|waveform| self.history.memo == Memo::Waveform(waveform))
        {
            self.state.set_up = SetUp::Done;
        }
        // If this update fails, firmware may still pass its picture as the previous one, which must not be trusted.
        self.state.glass = Glass::Unknown;
        Ok(Some(Plan { window: may_be_partial.then_some(window), can_restore: A::HAS_PREVIOUS && is_known }))
    }

    /// Whether the glass shows what `picture` takes to be the previous one.
    #[inline]
    pub fn knows_glass<M: Mode<P>, A: Source<M::Color>>(&self, mode: &M, picture: &mut A) -> bool {
        let format = mode.format(self.panel);
        match (self.state.glass, self.history.memo) {
            (Glass::Unconfirmed, _) if format == Format::Gray => false,
            (Glass::Unconfirmed, _) if A::FOLLOWS_GLASS => true,
            (Glass::Unconfirmed, Memo::Picture(sent)) if A::HAS_PREVIOUS && W::CAN_BE_DROPPED => {
                picture.show_previous(true);
                digest_of(picture, &self.panel.profile()) == Some(sent)
            }
            (glass, _) => glass == Glass::showing(format),
        }
    }

    /// The code that gives the chip back the previous picture, if that lets the update be partial.
    #[inline]
    pub fn restore_for(&self, plan: Plan, mode: &impl Mode<P>) -> Option<Code> {
        let helps = plan.can_restore && plan.window.is_some() && !self.state.is_in_ram;
        self.runnable(mode.restore(self.panel).filter(|_| helps)?).ok()
    }

    /// Begins to write the picture that is on the glass into RAM. `glass` is what is known of that afterwards.
    #[inline]
    pub fn begin_restore(&mut self, code: Code, glass: Glass) -> Progress {
        let after = State { is_in_ram: true, glass, ..self.state };
        self.begin(Chip::Working);
        Progress { code, window: whole(&self.panel.profile()), after, is_partial: false, sent_early: None }
    }

    /// Begins the mode's program, or that for the whole panel if the chip lacks the previous picture.
    #[inline]
    pub fn begin_update(&mut self, plan: Plan, mode: &impl Mode<P>) -> Progress {
        let (panel, profile, format) = (self.panel, self.panel.profile(), mode.format(self.panel));
        let window = plan.window.filter(|_| mode.restore(panel).is_some() && self.state.is_in_ram);
        let program = mode.program_if(window.is_some(), panel);
        self.history.partials = self.history.partials.saturating_add(window.is_some().into());
        let after = State {
            chip: if self.keeps_power() { Chip::HighVoltage } else { Chip::Idle },
            set_up: if program.leaves_waveform() { SetUp::ChangedByWaveform } else { SetUp::Done },
            glass: Glass::showing(format),
            // The third colour, or half of each gray, is in the RAM where a partial update needs the previous picture.
            is_in_ram: window.is_some() || !(profile.has_black_white_partial || format == Format::Gray),
        };
        self.begin(Chip::Working);
        let code = program.code(S::ADJUSTABLE);
        Progress {
            code,
            window: window.unwrap_or(whole(&profile)),
            after,
            is_partial: window.is_some(),
            sent_early: None,
        }
    }

    /// Records the state that holds if the update is abandoned during its refresh. `rest` is one of [`after_refresh`],
    /// and says what the program has still to do.
    #[inline]
    pub fn note_refresh(&mut self, rest: u8, after: State) {
        let only_powers_off = rest == after_refresh::POWER_OFF;
        let is_last = rest != after_refresh::REFRESH && after.glass == Glass::Shown;
        self.state = State {
            chip: Chip::Refreshing,
            set_up: if only_powers_off { after.set_up } else { SetUp::Lost },
            glass: if is_last { Glass::Unconfirmed } else { Glass::Unknown },
            is_in_ram: only_powers_off && after.is_in_ram,
        };
    }

    /// Keeps a digest of the picture, in case the future is dropped. The next `Change` can then prove that its previous
    /// picture is the one on the glass.
    #[inline]
    pub fn note_picture<M: Mode<P>, A: Source<M::Color>>(&mut self, _: &M, picture: &mut A) {
        let is_whole = A::CONTIGUOUS || A::HAS_PREVIOUS;
        let digest: Option<Digest> =
            if is_whole && !A::FOLLOWS_GLASS { digest_of(picture, &self.panel.profile()) } else { None };
        self.history.memo = digest.map_or(Memo::Nothing, Memo::Picture);
    }

    /// Takes note that the program of an update has run to its end.
    #[inline]
    pub fn end_update(&mut self, mode: &impl Mode<P>, is_partial: bool) {
        if let Some(waveform) = lasting_waveform(mode, self.panel) {
            self.history.memo = Memo::Waveform(waveform);
        }
        if !is_partial {
            self.history.partials = 0;
        }
        self.history.last_update = Some(if is_partial { Updated::Partial } else { Updated::Full });
    }
}

/// The opcode of the one pixel instruction before the refresh in `partial`, if `restore` has the very same.
pub(crate) fn shared_pixel_command(partial: Code, restore: Code) -> Option<u8> {
    let unguarded_pixels = |code| {
        let before_refresh = instructions(code).take_while(|next| next.operation != op::IN_REFRESH);
        let marked = before_refresh.scan(false, |is_guarded, next| {
            *is_guarded = if next.operation == op::GUARD { next.number() != 0 } else { *is_guarded };
            Some((next, *is_guarded))
        });
        marked
            .filter(|(next, _)| next.operation == op::PIXELS)
            .map(|(next, is_guarded)| (!is_guarded).then_some((next.opcode(), next.payload)))
    };
    let mut own = unguarded_pixels(partial);
    let only = own.next().flatten().filter(|_| own.next().is_none())?;
    unguarded_pixels(restore).any(|pixels| pixels == Some(only)).then_some(only.0)
}

/// A digest of the opcodes in the mode's waveform, if what they set outlasts the update.
#[inline]
fn lasting_waveform<P: Panel>(mode: &impl Mode<P>, panel: P) -> Option<u16> {
    let opcodes = (0..).map_while(|index| mode.waveform(index)).map(|(opcode, _)| opcode);
    mode.program(panel).leaves_waveform().then(|| (digest::extend(digest::EMPTY, opcodes) >> 8) as u16)
}
