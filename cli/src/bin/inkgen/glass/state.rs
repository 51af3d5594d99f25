//! The file of `--state`, which carries the picture on the glass from one run to the next.
//!
//! It holds [`HEADING`], a line that names the panel and its wiring, the count of partial updates as 16 bits, a mask for
//! each ink, and a CRC-32 of all that. Numbers have their low byte first.

use std::{
    fs::File,
    io::{self, Read, Seek, Write},
    path::{Path, PathBuf},
};

use inkgen::{Color, Image, Panel, linux::Wiring};

use crate::{commands::Outcome, console, output::Writer};

const HEADING: &[u8] = b"inkgen state 1\n";
/// The state of the largest panel is a small part of this.
const MAX_BYTES: u64 = 64 << 20;

pub struct State {
    pub picture: Image,
    /// The partial updates since the last full refresh.
    pub partials: u16,
}

/// The open state file, which stays locked until this is dropped.
pub struct StateFile<'a> {
    path: PathBuf,
    file: File,
    panel: &'a Panel,
    /// The start of a valid file: the heading, and the line that names the panel and its wiring.
    opening: Vec<u8>,
}

impl<'a> StateFile<'a> {
    /// Opens and locks the file, waiting for any other run to end. It also returns the saved state, if that is
    /// undamaged and is for this panel and wiring.
    pub fn open(path: &Path, writer: &Writer, panel: &'a Panel, wiring: &Wiring) -> Outcome<(Self, Option<State>)> {
        let Wiring { spi, dc, reset, busy, chip_select, .. } = wiring;
        let Panel { name, size, colors, mirror, .. } = panel;
        let mirror = mirror.map(|axes| axes.to_string()).unwrap_or_default();
        let select = chip_select.map(|line| line.to_string()).unwrap_or_default();
        let glass = format!("{name},{size},{colors},{mirror},{},{dc},{reset},{busy},{select}\n", spi.display());
        let opening = [HEADING, glass.as_bytes()].concat();
        let this = Self { path: path.to_owned(), file: writer.open_locked(path)?, panel, opening };

        let mut bytes = Vec::new();
        (&this.file).take(MAX_BYTES).read_to_end(&mut bytes).map_err(|cause| this.failed(&cause))?;
        if !bytes.starts_with(HEADING) && !HEADING.starts_with(&bytes) {
            writer.set_aside(path, &bytes, "a state file")?;
        }
        let state = this.decode(&bytes);
        if state.is_none() && bytes.len() > HEADING.len() {
            let path = path.display();
            console::note(format_args!("note: {path} is damaged or is another panel's, so the refresh is a full one"));
        }
        Ok((this, state))
    }

    /// Call this before the glass changes, so that a run that dies leaves no state that is out of date.
    pub fn forget(&mut self) -> Outcome {
        self.store(HEADING)
    }

    pub fn save(&mut self, state: &State) -> Outcome {
        let mut bytes = [&self.opening[..], &state.partials.to_le_bytes()].concat();
        for ink in self.inks() {
            bytes.extend(state.picture.mask(ink).unwrap_or_else(|| vec![0; self.mask_len()]));
        }
        bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
        self.store(&bytes)
    }

    fn decode(&self, bytes: &[u8]) -> Option<State> {
        let (body, sum) = bytes.split_last_chunk()?;
        let (partials, masks) = body.strip_prefix(&self.opening[..])?.split_first_chunk()?;
        if crc32fast::hash(body) != u32::from_le_bytes(*sum) || masks.len() != self.inks().count() * self.mask_len() {
            return None;
        }
        let masks: Vec<_> = self.inks().zip(masks.chunks(self.mask_len())).collect();
        let picture = Image::from_fn(self.panel.size, |x, y| {
            let (index, bit) = (usize::from(y) * self.row_len() + usize::from(x / 8), 0x80 >> (x % 8));
            masks.iter().find(|(_, mask)| mask[index] & bit != 0).map_or(Color::White, |(ink, _)| *ink)
        });
        Some(State { picture, partials: u16::from_le_bytes(*partials) })
    }

    /// Rewrites the file in place, since a new file would not have the lock. The checksum reveals a write that was cut
    /// short.
    fn store(&mut self, bytes: &[u8]) -> Outcome {
        let mut file = &self.file;
        let stored = file.set_len(0).and_then(|()| file.rewind()).and_then(|()| file.write_all(bytes));
        Ok(stored.and_then(|()| file.sync_data()).map_err(|cause| self.failed(&cause))?)
    }

    fn failed(&self, cause: &io::Error) -> String {
        format!("{}: cannot keep the state here: {cause}", self.path.display())
    }

    fn inks(&self) -> impl Iterator<Item = Color> {
        self.panel.colors.palette().iter().copied().filter(|ink| *ink != Color::White)
    }

    fn row_len(&self) -> usize {
        self.panel.size.width.div_ceil(8).into()
    }

    fn mask_len(&self) -> usize {
        self.row_len() * usize::from(self.panel.size.height)
    }
}
