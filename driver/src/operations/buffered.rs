//! A display and its frame as one draw target.

use core::convert::Infallible;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{OriginDimensions, Size};
use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};
use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::digital::OutputPin;
use inkgen_generated::Panel;

use super::{AnyDisplay, BusyPin, DelayNs, Io, Transport, bisync};
use crate::engine::{Goal, Pending};
use crate::graphics::{AnyFrame, Changes, Format, FrameError, Rotation, Tracked};
use crate::mode::{Flush, Mode};
use crate::picture::{ColorOf, DrawableFrame, Flushed, FrameIn, Inks, Rows, Sent, accent_of, format_of};
use crate::{Display, Error, ResetPin, Settings, Updated};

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
    /// This display and `frame` as one draw target, which sends what has changed when it is flushed.
    pub fn buffered<F: DrawableFrame<ColorOf<P>>>(self, frame: F) -> Buffered<Self, F> {
        Buffered::new(self, frame)
    }

    /// As [`buffered`](Self::buffered), with a white frame in `memory` that is drawn on in `Rgb888`. Each colour takes
    /// the nearest ink, so black is black on every panel, as toolkits expect.
    ///
    /// # Errors
    /// If the length of `memory` is not [`frame_len`](Self::frame_len).
    pub fn buffered_rgb<M: AsRef<[u8]> + AsMut<[u8]>>(
        self,
        memory: M,
    ) -> Result<Buffered<Self, AnyFrame<M>>, FrameError> {
        Buffered::in_rgb(self, memory)
    }
}

/// The display `D` and its one frame `F`, from `buffered` or `buffered_rgb`. Draw on it, and [`flush`](Self::flush) it.
#[derive(Debug)]
pub struct Buffered<D, F> {
    display: D,
    tracked: Tracked<F>,
    /// The flush that `start_flush` has left to end.
    pending: Option<Pending<Flush, Sent>>,
}

impl<D: AnyDisplay, M: AsRef<[u8]> + AsMut<[u8]>> Buffered<D, AnyFrame<M>> {
    pub(super) fn in_rgb(display: D, memory: M) -> Result<Self, FrameError> {
        let (panel, profile) = (display.panel(), display.panel().profile());
        let mut frame = AnyFrame::new(format_of(panel), memory, profile.width, profile.height)?;
        let Ok(()) = frame.clear(Rgb888::WHITE);
        Ok(Self::new(display, frame.with_accent(accent_of(panel))))
    }
}

#[bisync]
impl<D: AnyDisplay, F: DrawableFrame<D::Color>> Buffered<D, F> {
    pub(super) fn new(display: D, frame: F) -> Self {
        Self { display, tracked: Tracked { frame, changes: Changes::ALL }, pending: None }
    }

    /// Shows what has been drawn. It does nothing if nothing has changed. Otherwise it is a partial update where the
    /// panel has that mode, and a full one when that is due or the chip lacks the previous picture.
    ///
    /// A frame in gray gets a gray update, or a partial one where [`KeepGray`](crate::mode::KeepGray) would.
    pub async fn flush(&mut self) -> Result<(), Error> {
        self.flush_in(self.mode()).await
    }

    /// Shows the frame in `mode`. `Full` clears ghosts, even if nothing has changed.
    pub async fn flush_in<M: Mode<D::Panel>>(&mut self, mode: M) -> Result<(), Error>
    where
        F: FrameIn<M::Color>,
    {
        self.finish_flush().await?;
        let display = self.display.as_display();
        display.engine.check_mode(&mode)?;
        // If this fails, the driver knows that the glass may not show the frame.
        let changes = core::mem::replace(&mut self.tracked.changes, Changes::NONE);
        display.update(mode, Flushed(&self.tracked.frame, changes)).await?;
        if self.last_update() == Some(Updated::Full) {
            self.give_back_picture().await?;
        }
        Ok(())
    }

    /// As [`flush`](Self::flush), but returns as soon as the refresh has begun if no pixels follow it, so that firmware
    /// can draw the next picture meanwhile. The next operation, such as `sleep`, completes the update.
    pub async fn start_flush(&mut self) -> Result<(), Error> {
        self.finish_flush().await?;
        let (mode, changes) = (self.mode(), core::mem::replace(&mut self.tracked.changes, Changes::NONE));
        let display = self.display.as_display();
        let mut pending = display.start(mode, Flushed(&self.tracked.frame, changes)).await?;
        if pending.leaves_picture_in_ram() || mode.restore(display.panel()).is_none() {
            match pending.without_picture() {
                Ok(left_to_end) => {
                    self.pending = Some(left_to_end);
                    return Ok(());
                }
                Err(with_picture) => pending = with_picture,
            }
        }
        display.finish(pending).await?;
        self.give_back_picture().await
    }

    /// Waits for the refresh that [`start_flush`](Self::start_flush) began, if any, and turns high voltage off.
    pub async fn finish_flush(&mut self) -> Result<(), Error> {
        let Some(pending) = self.pending.take() else { return Ok(()) };
        self.display.as_display().finish(pending).await
    }

    /// As `Display::sleep`. Call [`wake`](Self::wake) before drawing again.
    ///
    /// A chip that would lose the picture for good, as only a refresh can give it back, is left in standby with high
    /// voltage off. For deep sleep and then a full update, use [`display_mut`](Self::display_mut).
    pub async fn sleep(&mut self) -> Result<(), Error> {
        self.finish_flush().await?;
        if self.loses_picture_for_good() { self.display.power_off().await } else { self.display.sleep().await }
    }

    /// As `Display::power_off`. The chip stays awake, and keeps the picture.
    pub async fn power_off(&mut self) -> Result<(), Error> {
        self.finish_flush().await?;
        self.display.power_off().await
    }

    /// Wakes the chip and gives it back the picture if it has lost that, so that the next flush is partial.
    ///
    /// Call it before drawing, while the frame still is what the glass shows: after `sleep`, and after a flush whose
    /// future was dropped. Without it the next flush is a full one on a panel that does not keep its RAM.
    pub async fn wake(&mut self) -> Result<(), Error> {
        self.finish_flush().await?;
        self.display.as_display().reach(Goal::SetUp).await?;
        self.give_back_picture().await
    }

    /// Whether the panel has partial updates, but nothing that gives the chip the previous picture after deep sleep.
    fn loses_picture_for_good(&self) -> bool {
        let panel = self.display.panel();
        !panel.profile().sleep_keeps_ram && self.mode().restore(panel).is_some_and(|program| program.is_empty())
    }

    /// Writes the frame into RAM, if the glass shows it and a partial update needs that.
    async fn give_back_picture(&mut self) -> Result<(), Error> {
        let (mode, display) = (self.mode(), self.display.as_display());
        let mut picture = Flushed(&self.tracked.frame, self.tracked.changes);
        let can_restore = mode.restore(display.panel()).is_some_and(|program| display.engine.runnable(program).is_ok());
        let is_on_glass = self.tracked.changes.are_none() && display.engine.knows_glass(&mode, &mut picture);
        if can_restore && is_on_glass && !display.engine.state.is_in_ram {
            display.restore(&mode, &mut picture).await?;
        }
        Ok(())
    }

    fn mode(&self) -> Flush {
        let is_gray = Rows::<D::Color>::format(&self.tracked.frame) == Format::Gray;
        Flush::new(is_gray, |partial| self.display.offers(partial))
    }

    /// What the last flush turned out to be. `None` if there was none, or it failed or is not finished.
    pub fn last_update(&self) -> Option<Updated> {
        self.display.last_update()
    }

    /// Changes the rotation of what is drawn from now on.
    pub fn set_rotation(&mut self, rotation: Rotation) {
        self.tracked.frame.rotate_to(rotation);
    }

    /// The frame, to read.
    pub fn frame(&self) -> &F {
        &self.tracked.frame
    }

    /// The frame, to dither an image into or to draw on quickly. All of it then counts as changed.
    pub fn frame_mut(&mut self) -> &mut F {
        self.tracked.changes = Changes::ALL;
        &mut self.tracked.frame
    }

    /// The display, for its settings and reads. All of the frame then counts as changed, since the display may be
    /// given another picture. Call [`finish_flush`](Self::finish_flush) first, and `wake` if it sleeps.
    pub fn display_mut(&mut self) -> &mut D {
        (self.tracked.changes, self.pending) = (Changes::ALL, None);
        &mut self.display
    }

    /// Gives back the display and the frame. Call `sleep` first.
    pub fn release(self) -> (D, F) {
        (self.display, self.tracked.frame)
    }
}

impl<D: AnyDisplay, F: DrawableFrame<D::Color>> OriginDimensions for Buffered<D, F> {
    fn size(&self) -> Size {
        self.tracked.size()
    }
}

impl<D: AnyDisplay, F: DrawableFrame<D::Color>> DrawTarget for Buffered<D, F> {
    type Color = F::Color;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<F::Color>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        self.tracked.draw_iter(pixels)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: F::Color) -> Result<(), Infallible> {
        self.tracked.fill_solid(area, color)
    }
}
