//! A picture that is never in memory.

use inkgen_generated::Profile;

use super::{CHUNK, Picture, Source, row_len, whole_if};
use crate::Error;
use crate::graphics::{Color, Region};

/// A picture whose bytes come from an iterator, in the order of a frame's [`Format`](crate::graphics::Format).
///
/// ```
/// use inkgen_driver::{Display, mode::Full, panels::Gdey075t7, picture::Stream, transport::FourWire};
/// # let sim = inkgen_sim::Simulator::builtin("gdey075t7")?;
/// # let mut display = Display::new(Gdey075t7, FourWire::new(sim.spi(), sim.dc()), sim.reset(), sim.busy(), sim.delay());
///
/// let stripes = core::iter::repeat_n(0xF0, Gdey075t7::FRAME_LEN);
/// display.update(Full, Stream::new(stripes))?;
/// # assert_eq!(sim.glass().pixel(4, 0), inkgen_sim::Color::Black);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// The iterator is cloned to count its bytes before any is sent, and for each pass over the picture.
pub struct Stream<I> {
    bytes: I,
    /// The bytes of each plane from `position` on.
    planes: [I; 2],
    position: u32,
    plane_len: u32,
    chunks: [[u8; CHUNK]; 2],
}

impl<I: Iterator<Item = u8> + Clone> Stream<I> {
    /// A picture of exactly these bytes.
    pub fn new(bytes: impl IntoIterator<IntoIter = I>) -> Self {
        let bytes = bytes.into_iter();
        let planes = [bytes.clone(), bytes.clone()];
        Self { bytes, planes, position: u32::MAX, plane_len: 0, chunks: [[0; CHUNK]; 2] }
    }
}

/// Drops `count` bytes, which may be more than a `usize` holds, or returns `false` if there are fewer.
fn skip(bytes: &mut impl Iterator<Item = u8>, count: u32) -> bool {
    (0..count).all(|_| bytes.next().is_some())
}

impl<C: Color, I: Iterator<Item = u8> + Clone> Picture<C> for Stream<I> {}

impl<C: Color, I: Iterator<Item = u8> + Clone> Source<C> for Stream<I> {
    fn prepare(&mut self, panel: &Profile) -> Result<Option<Region>, Error> {
        self.plane_len = row_len::<C>(panel.width) * u32::from(panel.height);
        let mut bytes = self.bytes.clone();
        whole_if(skip(&mut bytes, self.plane_len * C::FORMAT.planes() as u32) && bytes.next().is_none(), panel)
    }

    fn planes(&mut self, offset: u32, wanted: u32) -> Result<[&[u8]; 2], Error> {
        let len = wanted.min(CHUNK as u32) as usize;
        let mut filled = len;
        let planes = self.planes.iter_mut().zip(&mut self.chunks).take(C::FORMAT.planes());
        for ((bytes, chunk), plane_start) in planes.zip([0, self.plane_len]) {
            let gap = offset.checked_sub(self.position).unwrap_or_else(|| {
                *bytes = self.bytes.clone();
                plane_start + offset
            });
            skip(bytes, gap);
            filled = filled.min(chunk[..len].iter_mut().zip(bytes).map(|(slot, byte)| *slot = byte).count());
        }
        self.position = offset + len as u32;
        if filled < len {
            return Err(Error::PictureSize);
        }
        Ok([&self.chunks[0][..len], &self.chunks[C::FORMAT.planes() - 1][..len]])
    }
}
