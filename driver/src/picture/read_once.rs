//! A picture that the front end reads, a little at a time, from a source that cannot go back.

use inkgen_generated::Profile;

use super::{Source, row_len, whole};
use crate::graphics::{Color, Region};
use crate::{Error, SourceError};

/// A multiple of the bytes that 8 pixels can take.
const BUFFER_LEN: usize = 128;

pub(crate) struct ReadOnce<E> {
    buffer: [u8; BUFFER_LEN],
    /// How much of the buffer this round takes, how much of that has been read, and how much of that sent.
    len: usize,
    filled: usize,
    sent: usize,
    plane_len: u32,
    /// What is left of the plane after this round.
    left: u32,
    /// Why the source failed.
    cause: Option<E>,
}

impl<E> ReadOnce<E> {
    pub const fn new() -> Self {
        Self { buffer: [0; BUFFER_LEN], len: 0, filled: 0, sent: 0, plane_len: 0, left: 0, cause: None }
    }

    /// Where the next bytes go. It never reaches past the end of a plane.
    pub fn room(&mut self) -> &mut [u8] {
        if self.sent == self.len {
            let left = if self.left == 0 { self.plane_len } else { self.left };
            let len = left.min(BUFFER_LEN as u32);
            (self.len, self.filled, self.sent, self.left) = (len as usize, 0, 0, left - len);
        }
        self.buffer.get_mut(self.filled..self.len).unwrap_or_default()
    }

    /// Takes note of how many bytes of the room were read.
    pub fn fill(&mut self, count: Result<usize, E>) -> Result<(), Error> {
        let count = count.map_err(|cause| {
            self.cause = Some(cause);
            Error::Picture
        })?;
        if count == 0 || count > self.len - self.filled {
            return Err(Error::PictureSize);
        }
        self.filled += count;
        Ok(())
    }

    /// What firmware is told of an update that ended in `error`.
    pub fn blame(&mut self, error: Error) -> SourceError<E> {
        self.cause.take().map_or(SourceError::Display(error), SourceError::Source)
    }
}

impl<C: Color, E> Source<C> for ReadOnce<E> {
    const READ_ONCE: bool = true;

    fn prepare(&mut self, panel: &Profile) -> Result<Option<Region>, Error> {
        self.plane_len = row_len::<C>(panel.width) * u32::from(panel.height);
        Ok(Some(whole(panel)))
    }

    fn planes(&mut self, _: u32, wanted: u32) -> Result<[&[u8]; 2], Error> {
        let start = self.sent;
        self.sent = self.len.min(start + wanted.min(BUFFER_LEN as u32) as usize);
        Ok([self.buffer.get(start..self.sent).unwrap_or_default(); 2])
    }

    fn needs_input(&self) -> bool {
        self.filled < self.len || self.sent == self.len
    }
}
