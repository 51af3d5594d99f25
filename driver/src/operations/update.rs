//! Showing a picture that can be read as often as the panel needs.

use embedded_hal::digital::OutputPin;
use inkgen_generated::program::{Coding, decode, op};
use inkgen_generated::{Offers, Panel, sequence};

use super::{ASYNC, BusyPin, DelayNs, Io, Transport, bisync};
use crate::engine::{BusyLine, Chip, Glass, Goal, Pass, Pending, Progress, Stop, Updated, shared_pixel_command};
use crate::mode::{Mode, Resume};
use crate::picture::{Availability, ColorOf, Inks, Picture, Source};
use crate::{Display, Error, ResetPin, Settings};

#[bisync]
impl<P, T, R, B, D, S, W> Display<P, T, R, B, D, Io, S, W>
where
    P: Panel<Inks: Inks>,
    T: Transport,
    R: ResetPin,
    B: BusyPin,
    D: DelayNs,
    S: Settings,
    W: OutputPin,
{
    /// Whether the panel has `mode` and the wiring allows it. If not, an update in it gives [`Error::Unsupported`].
    pub fn offers(&self, mode: impl Mode<P>) -> bool {
        self.engine.check_mode(&mode).is_ok()
    }

    /// Shows `picture`, and returns when the refresh has ended and high voltage is off.
    ///
    /// A partial update becomes a full one when the glass is not known to show the previous picture: after power-up,
    /// gray or a failed update. It also does when the chip has lost that picture, unless `picture` is a
    /// [`Change`](crate::picture::Change). [`last_update`](Self::last_update) tells which it was.
    pub fn update<M: Mode<P>, A: Picture<M::Color>>(
        &mut self,
        mode: M,
        mut picture: A,
    ) -> Eventually![Result<(), Error>] {
        async move {
            let Some(mut progress) = self.prepare(&mode, &mut picture).await? else { return Ok(()) };
            self.play(&mut progress, &mode, &mut picture, Stop::End).await?;
            self.engine.end_update(&mode, progress.is_partial);
            Ok(())
        }
    }

    /// As [`update`](Self::update), but returns as soon as the refresh has begun, so that the MCU can sleep until BUSY
    /// goes idle, or [draw the next picture](Pending::without_picture). Then call [`finish`](Self::finish).
    pub fn start<M: Mode<P>, A: Picture<M::Color>>(
        &mut self,
        mode: M,
        mut picture: A,
    ) -> Eventually![Result<Pending<M, A>, Error>] {
        async move {
            let rest = match self.prepare(&mode, &mut picture).await? {
                Some(progress) => self.play_into_refresh(progress, &mode, &mut picture).await?,
                None => None,
            };
            Ok(Pending::new(mode, picture, rest, &mut self.engine))
        }
    }

    /// Waits for what is left of the refresh that [`start`](Self::start) began, and completes the update.
    pub fn finish<M: Mode<P>, A: Picture<M::Color>>(
        &mut self,
        mut pending: Pending<M, A>,
    ) -> Eventually![Result<(), Error>] {
        async move {
            let Some((progress, mode, picture)) = pending.remainder(&self.engine)? else { return Ok(()) };
            if ASYNC {
                self.engine.note_picture(mode, picture);
            }
            let must_rise = B::IS_WIRED && progress.is_sure_to_raise_busy();
            self.engine.history.busy_line = BusyLine::NotSeenRising;
            self.play(progress, mode, picture, Stop::End).await?;
            if must_rise && self.engine.history.busy_line != BusyLine::SeenRising {
                self.outlast_refresh().await?;
            }
            // `keep_power` may have been changed since `start`.
            if !self.engine.keeps_power() {
                self.power_off().await?;
            }
            self.engine.end_update(mode, progress.is_partial);
            Ok(())
        }
    }

    /// Tells a new driver what is on the glass, so that its first update can be partial. Nothing is refreshed, but the
    /// whole picture is sent; [`load_state`](Self::load_state) avoids that.
    pub fn resume(&mut self, mut on_glass: impl Picture<ColorOf<P>>) -> Eventually![Result<(), Error>]
    where
        P: Offers<sequence::Restore>,
    {
        async move { self.restore(&Resume, &mut on_glass).await }
    }

    /// Writes the picture that is on the glass into RAM, by the mode's program for that.
    pub(super) async fn restore<M: Mode<P>>(
        &mut self,
        mode: &M,
        picture: &mut impl Source<M::Color>,
    ) -> Result<(), Error> {
        let panel = self.engine.panel;
        let code = self.engine.runnable(mode.restore(panel).unwrap_or(mode.program(panel)))?;
        self.engine.check_picture(mode, picture)?;
        // Firmware has said that the glass is not, or may not be, as the driver thought.
        self.engine.state.glass = Glass::Unknown;
        self.reach(Goal::SetUp).await?;
        let mut progress = self.engine.begin_restore(code, Glass::showing(picture.format()));
        self.play(&mut progress, mode, picture, Stop::End).await.map(drop)
    }

    /// Checks an update, wakes the chip, gives it the previous picture if that helps, and begins the mode's program.
    /// `None` if the update is not needed.
    pub(super) async fn prepare<M: Mode<P>, A: Source<M::Color>>(
        &mut self,
        mode: &M,
        picture: &mut A,
    ) -> Result<Option<Progress>, Error> {
        let plan = self.engine.plan(mode, picture)?;
        // High voltage may be left from before `keep_power` was changed.
        if plan.is_some() || !self.engine.keeps_power() {
            self.reach(if plan.is_some() { Goal::SetUp } else { Goal::HighVoltageOff }).await?;
        }
        let Some(plan) = plan else {
            self.engine.history.last_update = Some(Updated::NotNeeded);
            return Ok(None);
        };
        let mut sent_early = None;
        // `plan` implies the first test, but the compiler cannot see through a future's state to leave this out.
        if A::HAS_PREVIOUS
            && let Some(code) = self.engine.restore_for(plan, mode)
        {
            sent_early = shared_pixel_command(self.engine.check_mode(mode)?, code);
            let mut progress = Progress { sent_early, ..self.engine.begin_restore(code, Glass::Unknown) };
            picture.show_previous(true);
            self.play(&mut progress, mode, picture, Stop::End).await?;
        }
        picture.show_previous(false);
        Ok(Some(Progress { sent_early, ..self.engine.begin_update(plan, mode) }))
    }

    /// Runs an update's program until its refresh has begun, and returns what is left of it, if anything.
    pub(super) async fn play_into_refresh<M: Mode<P>>(
        &mut self,
        mut progress: Progress,
        mode: &M,
        picture: &mut impl Source<M::Color>,
    ) -> Result<Option<Progress>, Error> {
        if self.play(&mut progress, mode, picture, Stop::InRefresh).await? == Stop::InRefresh {
            return Ok(Some(progress));
        }
        self.engine.end_update(mode, progress.is_partial);
        Ok(None)
    }

    /// Runs a program that sends a picture as far as `until`, or to pixels that are still to come.
    pub(super) async fn play<M: Mode<P>>(
        &mut self,
        progress: &mut Progress,
        mode: &M,
        picture: &mut impl Source<M::Color>,
        until: Stop,
    ) -> Result<Stop, Error> {
        let stop = self.play_until_failure(progress, mode, picture, until).await;
        if let Err(error) = stop {
            self.recover(error).await;
        }
        stop
    }

    async fn play_until_failure<M: Mode<P>, A: Source<M::Color>>(
        &mut self,
        progress: &mut Progress,
        mode: &M,
        picture: &mut A,
        until: Stop,
    ) -> Result<Stop, Error> {
        let panel = self.engine.panel;
        loop {
            let mut code = progress.code;
            self.run(&mut code, mode.restore(panel).and(Some(&progress.window))).await?;
            let Some((instruction, rest)) = decode(code) else { break };
            progress.code = rest;
            match instruction.operation {
                op::PIXELS => {
                    if A::HAS_PREVIOUS
                        && let Some(early) = progress.sent_early
                    {
                        if progress.is_partial {
                            progress.sent_early = None;
                            continue;
                        }
                        picture.show_previous(instruction.opcode() != early);
                    }
                    let mut pass = Pass::new(instruction.payload, progress.window, picture.format(), mode, panel);
                    let is_fill = matches!(pass.coding, Coding::Fill(_));
                    if A::PIXELS == Availability::ToCome && !is_fill {
                        progress.code = code;
                        return Ok(Stop::ForPixels);
                    }
                    if A::PIXELS == Availability::Sent && !is_fill {
                        // Before the refresh these went out band by band. After it they are left out.
                        progress.after.is_in_ram &= self.engine.state.chip != Chip::Refreshing;
                        continue;
                    }
                    self.send_bytes(Some(instruction.opcode()), pass.whole_plane(picture, mode, panel)?).await?;
                    let mut scratch = None;
                    while let Some(bytes) = pass.next(picture, &mut scratch, mode, panel)? {
                        self.send_bytes(None, bytes).await?;
                    }
                    picture.end_pass()?;
                }
                op::FIRMWARE_COMMANDS => {
                    for (opcode, data) in (0..).map_while(|index| mode.waveform(index)) {
                        self.send_bytes(Some(opcode), data).await?;
                    }
                }
                op::IN_REFRESH if ASYNC || until == Stop::InRefresh || A::PIXELS == Availability::Sent => {
                    self.engine.note_refresh(instruction.low, progress.after);
                    if until == Stop::InRefresh {
                        return Ok(Stop::InRefresh);
                    }
                    if ASYNC {
                        self.engine.note_picture(mode, picture);
                    }
                }
                _ => {}
            }
        }
        self.engine.state = progress.after;
        Ok(Stop::End)
    }
}
