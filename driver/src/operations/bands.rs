//! An update to which firmware writes its picture band by band.

use core::fmt;

use embedded_hal::digital::OutputPin;
use inkgen_generated::Panel;
use inkgen_generated::program::decode;

use super::{AnyDisplay, BusyPin, DelayNs, Io, Transport, bisync, only_sync};
use crate::engine::{Arrival, Band, Chip, KeptRow, Pending, Progress, SetUp, Stop};
use crate::mode::Mode;
use crate::picture::{FrameIn, Inks, Sent};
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
    /// Begins an update whose picture is written band by band, each band once and whenever firmware has it.
    ///
    /// # Errors
    /// [`Error::TwoPasses`], before anything is sent, if the chip cannot be sent the picture in that order.
    /// [`takes_bands`](Self::takes_bands) tells beforehand.
    pub async fn begin<M: Mode<P>>(&mut self, mode: M) -> Result<Update<'_, Self, M>, Error> {
        Update::begin(self, mode).await
    }
}

/// An update in the mode `M` on the display `D`, from `begin`, that waits for its picture. The glass stays as it was
/// until [`refresh`](Self::refresh) or [`start`](Self::start).
///
/// Some panels have high voltage on meanwhile. Dropping a blocking update turns it off; after dropping an async one,
/// call `sleep` or `power_off`.
#[must_use = "nothing is shown until `refresh`"]
pub struct Update<'a, D: AnyDisplay, M> {
    display: Unfinished<'a, D>,
    mode: M,
    progress: Progress,
    /// Whether the chip takes the bands as one stream. If not, each gets a window.
    is_in_order: bool,
    /// `None` once a write has failed or been dropped.
    next_row: Option<u16>,
    kept: KeptRow,
}

/// The display of an update, until that has been refreshed.
struct Unfinished<'a, D: AnyDisplay>(Option<&'a mut D>);

#[only_sync]
impl<D: AnyDisplay> Drop for Unfinished<'_, D> {
    fn drop(&mut self) {
        if let Some(display) = self.0.take() {
            // After a failure this has tried the other remedies, and the next operation tries again.
            let _ = display.power_off();
        }
    }
}

#[bisync]
impl<'a, D: AnyDisplay, M: Mode<D::Panel>> Update<'a, D, M> {
    pub(super) async fn begin(display: &'a mut D, mode: M) -> Result<Self, Error> {
        let (progress, is_in_order) = display.as_display().play_up_to_pixels(&mode, Arrival::Bands).await?;
        // If this update is dropped, the next operation must not wait for work: with no BUSY wire that is a long pause.
        if !<D::BusyLine as BusyPin>::IS_WIRED {
            let state = &mut display.as_display().engine.state;
            (state.chip, state.set_up, state.is_in_ram) = (Chip::HighVoltage, SetUp::Lost, false);
        }
        let (display, kept) = (Unfinished(Some(display)), KeptRow::EMPTY);
        Ok(Self { display, mode, progress, is_in_order, next_row: Some(0), kept })
    }

    /// Sends the rows that `band` holds. The first band starts at the top, and each other where the last one ended.
    ///
    /// # Errors
    /// [`Error::Window`] for a band at another place, and [`Error::PictureSize`] or [`Error::PictureColors`] for one of
    /// another panel; the update then goes on. Any other error ends it, and later calls give [`Error::Abandoned`].
    pub async fn write(&mut self, band: &impl FrameIn<M::Color>) -> Result<(), Error> {
        let Self { display: Unfinished(Some(display)), mode, progress, next_row: Some(top), kept, .. } = self else {
            return Err(Error::Abandoned);
        };
        let display = display.as_display();
        let (size, rows) = (display.size(), band.rows());
        if band.format() != mode.format(display.panel()) {
            return Err(Error::PictureColors);
        } else if band.panel_size() != (size.width as u16, size.height as u16) {
            return Err(Error::PictureSize);
        } else if rows.start != *top {
            return Err(Error::Window);
        }
        let (instruction, _) = decode(progress.code).ok_or(Error::Unsupported)?;
        let band = Band { rows, planes: band.planes_from(0) };
        self.next_row = None;
        let sent = if !self.is_in_order {
            display.send_by_window(&band, None, kept, progress.code, mode).await
        } else if band.rows.start == 0
            && let Err(error) = display.send_bytes(Some(instruction.opcode()), &[]).await
        {
            Err(error)
        } else {
            display.send_piece(instruction, band.planes, mode).await
        };
        match sent {
            Ok(()) => self.next_row = Some(band.rows.end),
            Err(error) => {
                display.recover(error).await;
                self.display.0 = None;
            }
        }
        sent
    }

    /// Shows the picture, and returns when the refresh has ended and high voltage is off.
    ///
    /// # Errors
    /// [`Error::PictureSize`] if rows are missing. The glass then stays as it was.
    pub async fn refresh(mut self) -> Result<(), Error> {
        let display = self.take_display().await?.as_display();
        display.play(&mut self.progress, &self.mode, &mut Sent::new(), Stop::End).await?;
        display.engine.end_update(&self.mode, self.progress.is_partial);
        Ok(())
    }

    /// As [`refresh`](Self::refresh), but returns as soon as the refresh has begun. Pass the result to `finish`.
    pub async fn start(mut self) -> Result<Pending<M, Sent>, Error> {
        let display = self.take_display().await?.as_display();
        let rest = display.play_into_refresh(self.progress, &self.mode, &mut Sent::new()).await?;
        Ok(Pending::new(self.mode, Sent::new(), rest, &mut display.engine))
    }

    /// The display, ready to go on with the program, if all of the picture has been written.
    async fn take_display(&mut self) -> Result<&'a mut D, Error> {
        let display = self.display.0.take().ok_or(Error::Abandoned)?;
        if self.next_row.map(u32::from) != Some(display.size().height) {
            let error = self.next_row.map_or(Error::Abandoned, |_| Error::PictureSize);
            display.as_display().recover(error).await;
            return Err(error);
        }
        display.as_display().engine.state.chip = Chip::Working;
        Ok(display)
    }
}

impl<D: AnyDisplay, M> fmt::Debug for Update<'_, D, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Update").field("next_row", &self.next_row).finish_non_exhaustive()
    }
}
