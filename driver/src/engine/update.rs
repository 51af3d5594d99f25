//! An update: whether it is needed, whether it can be partial, and which programs it takes.

use inkgen_generated::program::{Condition, Program};
use inkgen_generated::{Offers, Panel, sequence};

use super::feed::{Feed, Passes, reads_picture_once};
use super::{Chip, Engine, Goal, Kept, Need, Operation, Scratch, SetUp, State, Stop, Task, Turn, Wiring};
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
    Preparing { may_be_partial: bool },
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
        Self::check(M::program(panel), engine, wiring)?;
        Self::check(Self::whole_program(panel), engine, wiring)?;
        check_format(picture, panel)?;
        let changed = picture.prepare(&profile)?;
        let is_needed = changed.is_some() || M::restore(panel).is_none() || engine.state.picture == Kept::Nowhere;
        let plan = Plan { phase: Phase::Finishing(Updated::NotNeeded), window: changed.unwrap_or(whole(&profile)) };
        let mut update = Self::from_plan(mode, picture, plan);
        if is_needed {
            let may_be_partial = M::restore(panel).is_some()
                && !engine.settings.chosen().is_full_refresh_due(engine.partials)
                && !(profile.has_black_white_partial && update.feed.may_have_accent(&profile)?);
            update.phase = Phase::Preparing { may_be_partial };
        }
        Ok(update)
    }

    #[inline(always)]
    fn check<S: Choices>(program: Program, engine: &Engine<P, S>, wiring: Wiring) -> Result<(), Error> {
        let (code, conditions) =
            (program.code(S::ADJUSTABLE), S::ADJUSTABLE.then_some(engine.settings.chosen().conditions));
        wiring.check(program)?;
        if A::READ_ONCE && !reads_picture_once::<M::Color>(code, conditions, &engine.panel.profile()) {
            return Err(Error::TwoPasses);
        }
        Ok(())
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

    #[inline(always)]
    fn passes(panel: P) -> Passes {
        // The programs of a panel that is chosen at run time would have to be looked up for each transfer.
        if panel.run_time_colors().is_some() {
            return Passes::Any;
        }
        let programs = [M::program(panel), Self::whole_program(panel), M::restore(panel).unwrap_or(Program::EMPTY)];
        match programs {
            [a, b, c] if a.has_code_tables() || b.has_code_tables() || c.has_code_tables() => Passes::Any,
            [own, ..] if A::CONTIGUOUS && M::restore(panel).is_none() && !own.converts_pixels() => Passes::WholePlanes,
            _ => Passes::WithoutTables,
        }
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
    fn prepare<S: Choices>(&mut self, may_be_partial: bool, engine: &mut Engine<P, S>, wiring: Wiring) -> Task {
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
        let restore = M::restore(panel).filter(|_| may_be_partial);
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
            chip: if engine.settings.chosen().holds(Condition::KeepPower) { Chip::HighVoltage } else { Chip::Idle },
            set_up: if waveform.is_some() { SetUp::ChangedByWaveform } else { SetUp::Done },
            picture: match M::Color::FORMAT {
                Format::Gray => Kept::Nowhere,
                // The third colour is in the RAM where a partial update needs the previous picture.
                _ if panel.profile().has_black_white_partial && !is_partial => Kept::OnGlass,
                _ => Kept::OnGlassAndInRam,
            },
        };
        let program = if is_own_program { M::program(panel) } else { Self::whole_program(panel) };
        Task { code: program.code(S::ADJUSTABLE), during, after }
    }
}

impl<P: Panel, S: Choices, M: Mode<P>, A: Source<M::Color>> Operation<P, S> for Update<'_, P, M, A> {
    #[inline(always)]
    fn next_task(&mut self, engine: &mut Engine<P, S>, wiring: Wiring) -> Option<Task> {
        let updated = match self.phase {
            Phase::Preparing { may_be_partial } => {
                let task = self.prepare(may_be_partial, engine, wiring);
                // If this update gets no further, the next may still be given its picture as the previous one.
                return Some(Task { during: task.during.with_picture(Kept::Nowhere), ..task });
            }
            Phase::Running(updated) | Phase::Finishing(updated) => updated,
        };
        self.phase = Phase::Finishing(updated);
        // High voltage may be left from before `keep_power` was changed, or from before an update that was not needed.
        if !engine.settings.chosen().holds(Condition::KeepPower)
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
    fn window(&self, panel: P) -> Option<Region> {
        M::restore(panel).map(|_| self.feed.window)
    }

    #[inline(always)]
    fn serve<'b>(&'b mut self, need: Option<Need>, scratch: &'b mut Scratch, panel: P) -> Result<Turn<'b>, Error> {
        match (need, self.phase) {
            (Some(Need::FirmwareCommands), _) => self.waveform_sent = Some(0),
            (Some(Need::InRefresh), Phase::Running(_)) if self.stops_in_refresh => {
                return Ok(Turn::Stop(Stop::InRefresh));
            }
            _ => {}
        }
        if let Some(sent) = self.waveform_sent.take()
            && let Some((opcode, data)) = self.mode.waveform(sent)
        {
            self.waveform_sent = Some(sent + 1);
            return Ok(Turn::Send { opcode: Some(opcode), data });
        }
        let is_windowed = self.phase == Phase::Running(Updated::Partial);
        self.feed.serve(need, is_windowed, scratch, panel, Self::passes(panel))
    }
}
