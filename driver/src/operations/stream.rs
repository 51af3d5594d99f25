//! Showing a picture that can be read only once.

use embedded_hal::digital::OutputPin;
use inkgen_generated::Panel;

use super::{BusyPin, DelayNs, FnMut, Io, Transport, bisync};
use crate::engine::{Pass, Stop};
use crate::graphics::Color;
use crate::mode::Mode;
use crate::picture::{Inks, Piece, ToCome};
use crate::{Display, Error, ResetPin, Settings, SourceError};

/// How much is read at a time. It is a multiple of the bytes that 8 pixels can take.
const PIECE_LEN: usize = 128;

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
    /// Shows a picture that can be read only once, as from a socket or a card.
    ///
    /// `read` fills some of a buffer and returns how much, like `Read::read`. It is asked for exactly the bytes of a
    /// frame, in [order](crate::graphics::Format). If it fails or ends early, the glass stays as it was.
    ///
    /// # Errors
    /// [`Error::TwoPasses`], before anything is read, if the panel must be sent the picture twice in this mode.
    pub async fn update_from<M: Mode<P>, E>(
        &mut self,
        mode: M,
        mut read: impl FnMut(&mut [u8]) -> Result<usize, E>,
    ) -> Result<(), SourceError<E>> {
        let Some(mut progress) = self.prepare(&mode, &mut ToCome).await? else { return Ok(()) };
        while let Stop::ForPixels(opcode, payload) = self.play(&mut progress, &mode, &mut ToCome, Stop::End).await? {
            if let Err(failure) = self.relay_plane(opcode, payload, &mode, &mut read).await {
                self.recover(if let SourceError::Display(error) = failure { error } else { Error::Picture }).await;
                return Err(failure);
            }
        }
        self.engine.end_update(&mode, progress.is_partial);
        Ok(())
    }

    async fn relay_plane<M: Mode<P>, E>(
        &mut self,
        opcode: u8,
        payload: &'static [u8],
        mode: &M,
        read: &mut impl FnMut(&mut [u8]) -> Result<usize, E>,
    ) -> Result<(), SourceError<E>> {
        let (panel, mut buffer, mut scratch) = (self.engine.panel, [0; PIECE_LEN], None);
        let mut left = M::Color::FORMAT.row_len(panel.profile().width) as u32 * u32::from(panel.profile().height);
        self.send_bytes(Some(opcode), &[]).await?;
        while left > 0 {
            let piece = buffer.get_mut(..left.min(PIECE_LEN as u32) as usize).unwrap_or_default();
            fill(piece, read).await?;
            left -= piece.len() as u32;
            let (mut pass, mut piece) = (Pass::over(payload, piece.len()), Piece(piece));
            while let Some(bytes) = pass.next(&mut piece, &mut scratch, mode, panel)? {
                self.send_bytes(None, bytes).await?;
            }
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
