//! Sending a picture that arrives once.

use embedded_hal::digital::OutputPin;
use inkgen_generated::Panel;
use inkgen_generated::program::{Instruction, decode, instructions, op};

use super::{BusyPin, DelayNs, FnMut, Io, Transport, bisync};
use crate::engine::{Arrival, Band, Code, KeptRow, PIECE_LEN, Pass, Progress, Stop, columns_and_coding};
use crate::graphics::Region;
use crate::mode::Mode;
use crate::picture::{Inks, Piece, Sent, ToCome, whole};
use crate::transport::Chips;
use crate::{Display, Error, ResetPin, Settings, SourceError};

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
    /// Whether [`update_from`](Self::update_from) works in `mode`.
    pub fn takes_bytes(&self, mode: impl Mode<P>) -> bool {
        self.engine.check_arrival(&mode, Arrival::Bytes).is_ok()
    }

    /// Whether [`begin`](Self::begin) works in `mode`.
    pub fn takes_bands(&self, mode: impl Mode<P>) -> bool {
        self.engine.check_arrival(&mode, Arrival::Bands).is_ok()
    }

    /// Shows a picture that can be read only once, as from a socket or a card.
    ///
    /// `read` fills some of a buffer and returns how much, like `Read::read`. It is asked for exactly the bytes of a
    /// frame, in [order](crate::graphics::Format). If it fails or ends early, the glass stays as it was.
    ///
    /// # Errors
    /// [`Error::TwoPasses`], before anything is read, if the chip cannot be sent the picture in that order.
    /// [`takes_bytes`](Self::takes_bytes) tells beforehand.
    pub async fn update_from<M: Mode<P>, E>(
        &mut self,
        mode: M,
        mut read: impl FnMut(&mut [u8]) -> Result<usize, E>,
    ) -> Result<(), SourceError<E>> {
        let (mut progress, is_in_order) = self.play_up_to_pixels(&mode, Arrival::Bytes).await?;
        let format = mode.format(self.engine.panel);
        for plane in 0..format.planes() {
            if is_in_order && plane > 0 {
                self.play(&mut progress, &mode, &mut ToCome(format), Stop::End).await?;
            }
            if let Err(failure) = self.relay_plane(plane, &mut progress.code, is_in_order, &mode, &mut read).await {
                self.recover(if let SourceError::Display(error) = failure { error } else { Error::Picture }).await;
                return Err(failure);
            }
        }
        self.play(&mut progress, &mode, &mut Sent::new(), Stop::End).await?;
        self.engine.end_update(&mode, progress.is_partial);
        Ok(())
    }

    /// Begins an update, and runs it as far as its first pixels. Also returns whether it takes them as they arrive;
    /// if not, each band needs a window.
    pub(super) async fn play_up_to_pixels(
        &mut self,
        mode: &impl Mode<P>,
        arrival: Arrival,
    ) -> Result<(Progress, bool), Error> {
        self.engine.history.last_update = None;
        self.engine.check_arrival(mode, arrival)?;
        let mut picture = ToCome(mode.format(self.engine.panel));
        let mut progress = self.prepare(mode, &mut picture).await?.ok_or(Error::Unsupported)?;
        self.play(&mut progress, mode, &mut picture, Stop::End).await?;
        Ok((progress, arrival.is_in_order_for(mode.program_if(progress.is_partial, self.engine.panel))))
    }

    /// Reads one plane, and sends it by the pixel instructions at the start of `code`.
    async fn relay_plane<E>(
        &mut self,
        plane: usize,
        code: &mut Code,
        is_in_order: bool,
        mode: &impl Mode<P>,
        read: &mut impl FnMut(&mut [u8]) -> Result<usize, E>,
    ) -> Result<(), SourceError<E>> {
        let (panel, mut buffer, mut kept) = (self.engine.panel, [0; PIECE_LEN], KeptRow::EMPTY);
        let (row_len, height) = (mode.format(panel).row_len(panel.profile().width), panel.profile().height);
        let piece_len = if is_in_order { PIECE_LEN } else { PIECE_LEN - PIECE_LEN.checked_rem(row_len).unwrap_or(0) };
        let (instruction, rest) = decode(code).ok_or(Error::Unsupported)?;
        if is_in_order {
            *code = rest;
            self.send_bytes(Some(instruction.opcode()), &[]).await?;
        }
        let (mut left, mut top) = (row_len as u32 * u32::from(height), 0);
        while left > 0 {
            let piece = buffer.get_mut(..left.min(piece_len as u32) as usize).unwrap_or_default();
            fill(piece, read).await?;
            left -= piece.len() as u32;
            if is_in_order {
                self.send_piece(instruction, [piece; 2], mode).await?;
            } else {
                let band =
                    Band { rows: top..top + piece.len().checked_div(row_len).unwrap_or(0) as u16, planes: [piece; 2] };
                top = band.rows.end;
                self.send_by_window(&band, Some(plane), &mut kept, code, mode).await?;
            }
        }
        Ok(())
    }

    /// Writes a band by each pixel instruction before the refresh in `code`, or by those that read `only_plane`.
    pub(super) async fn send_by_window(
        &mut self,
        band: &Band<'_>,
        only_plane: Option<usize>,
        kept: &mut KeptRow,
        code: Code,
        mode: &impl Mode<P>,
    ) -> Result<(), Error> {
        let (panel, format) = (self.engine.panel, mode.format(self.engine.panel));
        if let Some((window, row_before)) = kept.window_for(band, format, panel) {
            let before_refresh = instructions(code).take_while(|next| next.operation != op::IN_REFRESH);
            for instruction in before_refresh.filter(|next| next.operation == op::PIXELS) {
                let (columns, coding) = columns_and_coding(instruction.payload, panel);
                if !coding
                    .plane()
                    .is_some_and(|read| format.planes() == 1 || only_plane.is_none_or(|only| only == read))
                {
                    continue;
                }
                self.run_band_program(0, window).await?;
                self.select(if columns.is_some_and(|(x, _)| x > 0) { Chips::Second } else { Chips::First })?;
                self.send_bytes(Some(instruction.opcode()), &[]).await?;
                for planes in [row_before, band.planes] {
                    self.send_piece(instruction, planes, mode).await?;
                }
                self.select(Chips::Both)?;
                self.run_band_program(1, window).await?;
            }
        }
        kept.keep_last_row_of(band, format, panel);
        // What follows expects the window that the mode itself has set.
        if band.rows.end == panel.profile().height {
            for index in 0..2 {
                let window = whole(&panel.profile());
                self.run_band_program(index, window).await?;
            }
        }
        Ok(())
    }

    /// Runs the program that comes before a band's pixels, or with `index` 1 that after them.
    async fn run_band_program(&mut self, index: usize, window: Region) -> Result<(), Error> {
        let mut code = self.engine.panel.profile().around_band[index & 1].code(S::ADJUSTABLE);
        self.run(&mut code, Some(&window)).await
    }

    /// Sends more of the data of a pixel instruction.
    pub(super) async fn send_piece(
        &mut self,
        instruction: Instruction,
        planes: [&[u8]; 2],
        mode: &impl Mode<P>,
    ) -> Result<(), Error> {
        let (panel, format) = (self.engine.panel, mode.format(self.engine.panel));
        let (mut pass, mut piece, mut scratch) =
            (Pass::over(instruction.payload, planes[0].len(), format, panel), Piece(format, planes), None);
        while let Some(bytes) = pass.next(&mut piece, &mut scratch, mode, panel)? {
            self.send_bytes(None, bytes).await?;
        }
        Ok(())
    }
}

/// Reads until `room` is full.
#[bisync]
async fn fill<E>(
    mut room: &mut [u8],
    read: &mut impl FnMut(&mut [u8]) -> Result<usize, E>,
) -> Result<(), SourceError<E>> {
    while !room.is_empty() {
        let count = read(room).await.map_err(SourceError::Source)?;
        room = room.get_mut(count..).filter(|_| count > 0).ok_or(Error::PictureSize)?;
    }
    Ok(())
}
