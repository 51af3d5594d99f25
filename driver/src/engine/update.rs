//! An update: whether it is needed, whether it can be partial, and which programs it takes.

use inkgen_generated::program::{Condition, Program, Variables};
use inkgen_generated::{Offers, Panel, sequence};

use super::feed::{Feed, reads_picture_once};
use super::{Chip, Engine, Goal, Kept, Operation, Scratch, SetUp, State, Task, Transfer, Wiring};
use crate::graphics::{Color, Format, Region};
use crate::mode::Mode;
use crate::picture::{Source, check_format, whole};
use crate::settings::Choices;
use crate::{Error, digest};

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

#[derive(Clone, Copy, Debug)]
pub(crate) struct Plan {
    phase: Phase,
    window: Region,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    /// Waking the chip, and giving it the previous picture.
    Preparing,
    /// In the mode's own program.
    Running(Updated),
    /// Seeing to it that high voltage is off.
    Finishing(Updated),
}

pub(crate) struct Update<'a, P, M: Mode<P>, A> {
    mode: &'a M,
    feed: Feed<'a, M::Color, A>,
    phase: Phase,
    /// How many of the mode's waveform commands have been sent, while they are being.
    waveform_sent: Option<usize>,
    pub stops_in_refresh: bool,
}

impl<'a, P: Panel, M: Mode<P>, A: Source<M::Color>> Update<'a, P, M, A> {
    /// Checks an update before anything is sent.
    #[inline(always)]
    pub fn new<S: Choices>(
        mode: &'a M,
        picture: &'a mut A,
        engine: &mut Engine<P, S>,
        wiring: Wiring,
    ) -> Result<Self, Error> {
        engine.last_update = None;
        let (panel, profile) = (engine.panel, engine.panel.profile());
        // What a partial update becomes depends on the past, and what is refused must not.
        for program in [M::program(panel), Self::whole_program(panel)] {
            wiring.check(program)?;
            let conditions = S::ADJUSTABLE.then_some(engine.settings.conditions());
            if A::READ_ONCE && !reads_picture_once::<M::Color>(program.code(S::ADJUSTABLE), conditions, &profile) {
                return Err(Error::TwoPasses);
            }
        }
        check_format(picture, panel)?;
        let changed = picture.prepare(&profile)?;
        let is_needed = changed.is_some() || M::restore(panel).is_none() || engine.state.picture == Kept::Nowhere;
        let phase = if is_needed { Phase::Preparing } else { Phase::Finishing(Updated::NotNeeded) };
        Ok(Self::from_plan(mode, picture, Plan { phase, window: changed.unwrap_or(whole(&profile)) }))
    }

    #[inline(always)]
    pub(super) fn from_plan(mode: &'a M, picture: &'a mut A, Plan { phase, window }: Plan) -> Self {
        Self { mode, feed: Feed::new(picture, window), phase, waveform_sent: None, stops_in_refresh: false }
    }

    pub fn picture(&mut self) -> &mut A {
        self.feed.picture
    }

    /// What a `Pending` keeps of an update that has stopped.
    pub fn plan(&self) -> Plan {
        Plan { phase: self.phase, window: self.feed.window }
    }

    /// The program for when the whole panel is refreshed.
    #[inline(always)]
    fn whole_program(panel: P) -> Program {
        if M::restore(panel).is_some() { Offers::<sequence::Full>::program(panel) } else { M::program(panel) }
    }

    /// Whether it only ever sends whole planes as they lie in memory.
    #[inline(always)]
    fn is_plain(panel: P) -> bool {
        A::CONTIGUOUS && M::restore(panel).is_none() && !M::program(panel).converts_pixels()
    }

    /// A digest of the opcodes in the mode's waveform, if what they set outlasts the update.
    #[inline(always)]
    fn lasting_waveform(&self, panel: P) -> Option<u16> {
        M::program(panel).leaves_waveform().then(|| {
            let opcodes = (0..).map_while(|index| self.mode.waveform(index)).map(|(opcode, _)| opcode);
            (digest::extend(digest::EMPTY, opcodes) >> 8) as u16
        })
    }

    #[inline(always)]
    fn prepare<S: Choices>(&mut self, engine: &mut Engine<P, S>, wiring: Wiring) -> Task {
        let (panel, waveform) = (engine.panel, self.lasting_waveform(engine.panel));
        // This waveform sets again all that the last one did.
        if waveform == Some(engine.waveform) && engine.state.set_up == SetUp::ChangedByWaveform {
            engine.state.set_up = SetUp::Done;
        }
        if let Some(task) = engine.towards(Goal::SetUp, wiring) {
            return task;
        }
        let now = engine.state;
        let during = now.disturbed(Chip::Working);
        let restore = M::restore(panel).filter(|_| !engine.settings.is_full_refresh_due(engine.partials));
        let is_partial = match (restore, now.picture) {
            (Some(_), Kept::OnGlassAndInRam) => true,
            (Some(restore), Kept::OnGlass) if A::HAS_PREVIOUS && wiring.check(restore).is_ok() => {
                self.feed.picture.show_previous(true);
                return Task {
                    code: restore.code(S::ADJUSTABLE),
                    during,
                    after: now.with_picture(Kept::OnGlassAndInRam),
                };
            }
            _ => false,
        };
        self.feed.picture.show_previous(false);
        self.phase = Phase::Running(if is_partial { Updated::Partial } else { Updated::Full });
        engine.partials = engine.partials.saturating_add(is_partial.into());
        let is_own_program = is_partial || M::restore(panel).is_none();
        let waveform = waveform.filter(|_| is_own_program);
        engine.waveform = waveform.unwrap_or(engine.waveform);
        let after = State {
            chip: if engine.settings.holds(Condition::KeepPower) { Chip::HighVoltage } else { Chip::Idle },
            set_up: if waveform.is_some() { SetUp::ChangedByWaveform } else { SetUp::Done },
            picture: if M::Color::FORMAT == Format::Gray { Kept::Nowhere } else { Kept::OnGlassAndInRam },
        };
        let program = if is_own_program { M::program(panel) } else { Self::whole_program(panel) };
        Task { code: program.code(S::ADJUSTABLE), during, after }
    }
}

impl<P: Panel, S: Choices, M: Mode<P>, A: Source<M::Color>> Operation<P, S> for Update<'_, P, M, A> {
    #[inline(always)]
    fn has_window(&self, panel: P) -> bool {
        M::restore(panel).is_some()
    }

    #[inline(always)]
    fn next_task(&mut self, engine: &mut Engine<P, S>, wiring: Wiring) -> Option<Task> {
        let updated = match self.phase {
            Phase::Preparing => {
                let task = self.prepare(engine, wiring);
                // If this update gets no further, the next may still be given its picture as the previous one.
                return Some(Task { during: task.during.with_picture(Kept::Nowhere), ..task });
            }
            Phase::Running(updated) | Phase::Finishing(updated) => updated,
        };
        self.phase = Phase::Finishing(updated);
        // High voltage may be left from before `keep_power` was changed, or from before an update that was not needed.
        if !engine.settings.holds(Condition::KeepPower)
            && let Some(task) = engine.towards(Goal::HighVoltageOff, wiring)
        {
            return Some(task);
        }
        if updated == Updated::Full {
            engine.partials = 0;
        }
        engine.last_update = Some(updated);
        None
    }

    #[inline(always)]
    fn locate(&self, variables: Variables) -> Variables {
        let Region { x, y, width, height } = self.feed.window;
        Variables { x_start: x, x_end: (x + width - 1) | 7, y_start: y, y_end: y + height - 1, ..variables }
    }

    #[inline(always)]
    fn begin_pixels(&mut self, coding: &'static [u8], panel: P) {
        let is_windowed = self.phase == Phase::Running(Updated::Partial);
        self.feed.begin_pass(coding, is_windowed, &panel.profile(), Self::is_plain(panel));
    }

    #[inline(always)]
    fn begin_commands(&mut self) {
        self.waveform_sent = Some(0);
    }

    #[inline(always)]
    fn transfer<'b>(
        &'b mut self,
        opcode: Option<u8>,
        scratch: &'b mut Scratch,
        panel: P,
    ) -> Result<Transfer<'b>, Error> {
        if let Some(sent) = self.waveform_sent.take()
            && let Some((opcode, data)) = self.mode.waveform(sent)
        {
            self.waveform_sent = Some(sent + 1);
            return Ok(Transfer::Send { opcode: Some(opcode), data });
        }
        self.feed.transfer(opcode, scratch, Self::is_plain(panel))
    }

    #[inline(always)]
    fn stops_in_refresh(&self) -> bool {
        self.stops_in_refresh && matches!(self.phase, Phase::Running(_))
    }
}
