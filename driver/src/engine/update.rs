//! An update: whether it is needed, whether it can be partial, and which programs it takes.

use inkgen_generated::program::{Condition, Instruction, Program};
use inkgen_generated::{Offers, Panel, sequence};

use super::feed::{Feed, Passes, reads_picture_once};
use super::{Chip, Engine, Goal, Kept, Operation, Request, Scratch, SetUp, State, Stop, Task, Turn, Wiring};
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
    feed: Feed<'a, P, M::Color, A>,
    phase: Phase,
    pub stops_in_refresh: bool,
}

impl<'a, P: Panel, M: Mode<P>, A: Source<M::Color>> Update<'a, P, M, A> {
    /// Checks an update before anything is sent.
    #[inline(always)]
    pub fn new<S: Choices, W: Wiring>(
        mode: &'a M,
        picture: &'a mut A,
        engine: &mut Engine<P, S, W>,
    ) -> Result<Self, Error> {
        engine.history.last_update = None;
        let (panel, profile, chosen) = (engine.panel, engine.panel.profile(), engine.settings.chosen());
        // What a partial update becomes depends on the past, and what is refused must not.
        let codes = [engine.runnable(M::program(panel))?, engine.runnable(Self::whole_program(panel))?];
        let reads_once =
            |code| reads_picture_once::<M::Color>(code, S::ADJUSTABLE.then_some(chosen.conditions), &profile);
        if A::READ_ONCE && !codes.into_iter().all(reads_once) {
            return Err(Error::TwoPasses);
        }
        check_format(picture, panel)?;
        let changed = picture.prepare(&profile)?;
        let plan = Plan { phase: Phase::Finishing(Updated::NotNeeded), window: changed.unwrap_or(whole(&profile)) };
        let mut update = Self::from_plan(panel, mode, picture, plan);
        if changed.is_some() || M::restore(panel).is_none() || engine.state.picture == Kept::Nowhere {
            let may_be_partial = M::restore(panel).is_some()
                && !chosen.is_full_refresh_due(engine.history.partials)
                && !(profile.has_black_white_partial && update.feed.may_have_accent()?);
            update.phase = Phase::Preparing { may_be_partial };
        }
        Ok(update)
    }

    pub(super) fn from_plan(panel: P, mode: &'a M, picture: &'a mut A, Plan { phase, window }: Plan) -> Self {
        Self { mode, feed: Feed::new(panel, picture, window), phase, stops_in_refresh: false }
    }

    pub fn picture(&mut self) -> &mut A {
        self.feed.picture
    }

    /// What a `Pending` keeps of an update that has stopped.
    pub fn plan(&self) -> Plan {
        Plan { phase: self.phase, window: self.feed.window }
    }

    /// The program for when the whole panel is refreshed.
    fn whole_program(panel: P) -> Program {
        if M::restore(panel).is_some() { Offers::<sequence::Full>::program(panel) } else { M::program(panel) }
    }

    #[inline(always)]
    fn passes(panel: P) -> Passes {
        // The programs of a panel that is chosen at run time would have to be looked up for each transfer.
        if panel.run_time_colors().is_some() {
            return Passes::Any;
        }
        match [M::program(panel), Self::whole_program(panel), M::restore(panel).unwrap_or(Program::EMPTY)] {
            [a, b, c] if a.has_code_tables() || b.has_code_tables() || c.has_code_tables() => Passes::Any,
            [own, ..] if A::CONTIGUOUS && M::restore(panel).is_none() && !own.converts_pixels() => Passes::WholePlanes,
            _ => Passes::WithoutTables,
        }
    }

    /// A digest of the opcodes in the mode's waveform, if what they set outlasts the update.
    fn lasting_waveform(&self) -> Option<u16> {
        let opcodes = (0..).map_while(|index| self.mode.waveform(index)).map(|(opcode, _)| opcode);
        M::program(self.feed.panel).leaves_waveform().then(|| (digest::extend(digest::EMPTY, opcodes) >> 8) as u16)
    }

    #[inline(always)]
    fn prepare<S: Choices>(&mut self, may_be_partial: bool, engine: &mut Engine<P, S, impl Wiring>) -> Task {
        let (panel, waveform) = (engine.panel, self.lasting_waveform());
        // This waveform sets again all that the last one did.
        if waveform == Some(engine.history.waveform) && engine.state.set_up == SetUp::ChangedByWaveform {
            engine.state.set_up = SetUp::Done;
        }
        if let Some(task) = engine.towards(Goal::SetUp) {
            return task;
        }
        let (now, during) = (engine.state, engine.state.disturbed(Chip::Working));
        let restore = M::restore(panel).filter(|_| may_be_partial && A::HAS_PREVIOUS && now.picture == Kept::OnGlass);
        let restore = restore.and_then(|program| engine.runnable(program).ok());
        self.feed.picture.show_previous(restore.is_some());
        if let Some(code) = restore {
            return Task { code, during, after: now.with_picture(Kept::OnGlassAndInRam) };
        }
        let is_partial = may_be_partial && now.picture == Kept::OnGlassAndInRam;
        self.phase = Phase::Running(if is_partial { Updated::Partial } else { Updated::Full });
        engine.history.partials = engine.history.partials.saturating_add(is_partial.into());
        let is_own_program = is_partial || M::restore(panel).is_none();
        let waveform = waveform.filter(|_| is_own_program);
        engine.history.waveform = waveform.unwrap_or(engine.history.waveform);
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

impl<P: Panel, M: Mode<P>, A: Source<M::Color>> Operation<P> for Update<'_, P, M, A> {
    #[inline(always)]
    fn next_task<S: Choices, W: Wiring>(&mut self, engine: &mut Engine<P, S, W>) -> Option<Task> {
        let updated = match self.phase {
            Phase::Preparing { may_be_partial } => {
                let task = self.prepare(may_be_partial, engine);
                // If this update gets no further, the next may still be given its picture as the previous one.
                return Some(Task { during: task.during.with_picture(Kept::Nowhere), ..task });
            }
            Phase::Running(updated) | Phase::Finishing(updated) => updated,
        };
        self.phase = Phase::Finishing(updated);
        // High voltage may be left from before `keep_power` was changed, or from before an update that was not needed.
        if !engine.settings.chosen().holds(Condition::KeepPower)
            && let Some(task) = engine.towards(Goal::HighVoltageOff)
        {
            return Some(task);
        }
        if updated == Updated::Full {
            engine.history.partials = 0;
        }
        engine.history.last_update = Some(updated);
        None
    }

    fn window(&self) -> Option<Region> {
        M::restore(self.feed.panel).map(|_| self.feed.window)
    }

    #[inline(always)]
    fn serve<'b>(&'b mut self, request: Request, scratch: &'b mut Scratch) -> Result<Option<Turn<'b>>, Error> {
        match (request.instruction, self.phase) {
            (Instruction::FirmwareCommands, _) => {
                Ok(self.mode.waveform(request.served).map(|(opcode, data)| Turn::Send { opcode: Some(opcode), data }))
            }
            (Instruction::InRefresh, Phase::Running(_)) if self.stops_in_refresh => {
                Ok(Some(Turn::Stop(Stop::InRefresh)))
            }
            (_, phase) => self.feed.serve(
                request,
                phase == Phase::Running(Updated::Partial),
                scratch,
                Self::passes(self.feed.panel),
            ),
        }
    }
}
