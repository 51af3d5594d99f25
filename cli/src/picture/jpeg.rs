//! Finds damage in a JPEG, which has no checksum and which decoders paper over.
//!
//! A scan must hold exactly the codes for its blocks, and lost or changed bytes seldom leave it so. This follows the
//! codes as ITU-T T.81 has them in annexes F and G, and computes no pixel. zune-jpeg's strict mode does not notice a
//! scan that ends early or has bytes to spare.

use std::collections::HashMap;

const BASELINE: u8 = 0xC0;
const EXTENDED: u8 = 0xC1;
const PROGRESSIVE: u8 = 0xC2;
const HUFFMAN_TABLES: u8 = 0xC4;
const END_OF_IMAGE: u8 = 0xD9;
const START_OF_SCAN: u8 = 0xDA;
const RESTART_INTERVAL: u8 = 0xDD;
const LAST_COEFFICIENT: u32 = 63;

#[derive(Debug, PartialEq, Eq)]
pub enum Condition {
    /// Nothing is wrong, or the file is of a kind that cannot be judged.
    Sound,
    CutShort,
    Damaged,
}

pub fn condition(file: &[u8]) -> Condition {
    let mut frame = Frame::default();
    let mut condition = Condition::Sound;
    let mut rest = file.get(2..).unwrap_or_default();
    loop {
        let (marker, length) = match *split_at_marker(rest).1 {
            [_, END_OF_IMAGE, ..] => return condition,
            [_, marker, high, low, ..] => (marker, usize::from(u16::from_be_bytes([high, low]))),
            _ => return Condition::CutShort,
        };
        let Some((segment, after)) = split_at_marker(rest).1[2..].split_at_checked(length.max(2)) else {
            return Condition::CutShort;
        };
        rest = after;
        if marker != START_OF_SCAN {
            frame.read_header(marker, &segment[2..]);
        } else if frame.is_sound_scan(&segment[2..], split_at_marker(rest).0) == Some(false) {
            condition = Condition::Damaged;
        }
    }
}

/// Splits where the next marker starts that is not a restart.
fn split_at_marker(bytes: &[u8]) -> (&[u8], &[u8]) {
    let is_marker = |pair: &[u8]| matches!(pair, [0xFF, 0xC0..=0xCF | 0xD8..=0xFE]);
    bytes.split_at(bytes.windows(2).position(is_marker).unwrap_or(bytes.len()))
}

#[derive(Default)]
struct Frame {
    width: usize,
    height: usize,
    is_progressive: bool,
    components: Vec<Component>,
    /// By the byte that gives a table's class and number.
    tables: HashMap<u8, Table>,
    restart_interval: usize,
    /// For each component and block, a bit for each coefficient that an earlier scan has made nonzero.
    nonzero: HashMap<u8, Vec<u64>>,
}

#[derive(Clone, Copy)]
struct Component {
    id: u8,
    across: usize,
    down: usize,
}

struct Table {
    /// How many codes there are of each length from 1 to 16.
    counts: [u8; 16],
    symbols: Vec<u8>,
}

impl Frame {
    fn read_header(&mut self, marker: u8, mut body: &[u8]) {
        let number = |high, low| usize::from(u16::from_be_bytes([high, low]));
        match (marker, body) {
            (BASELINE | EXTENDED | PROGRESSIVE, &[_, y_high, y_low, x_high, x_low, _, ref components @ ..])
                if self.components.is_empty() =>
            {
                (self.width, self.height) = (number(x_high, x_low), number(y_high, y_low));
                self.is_progressive = marker == PROGRESSIVE;
                let component = |&[id, sampling, _]: &[u8; 3]| Component {
                    id,
                    across: usize::from(sampling >> 4).max(1),
                    down: usize::from(sampling & 15).max(1),
                };
                self.components = components.as_chunks().0.iter().map(component).collect();
            }
            (RESTART_INTERVAL, &[high, low]) => self.restart_interval = number(high, low),
            (HUFFMAN_TABLES, _) => {
                while let Some((&[id, counts @ ..], rest)) = body.split_first_chunk::<17>()
                    && let Some((symbols, rest)) = rest.split_at_checked(counts.iter().map(|n| usize::from(*n)).sum())
                {
                    self.tables.insert(id, Table { counts, symbols: symbols.to_vec() });
                    body = rest;
                }
            }
            _ => {}
        }
    }

    /// `None` if the headers do not say enough, as when a camera leaves out the usual tables.
    fn is_sound_scan(&mut self, header: &[u8], data: &[u8]) -> Option<bool> {
        let (selectors, &[first, last, approximation]) = header.get(1..)?.split_last_chunk()?;
        let band = match self.is_progressive {
            true => Band { first: first.into(), last: last.into(), refines: approximation >> 4 != 0 },
            false => Band { first: 0, last: LAST_COEFFICIENT, refines: false },
        };
        let most_across = self.components.iter().map(|component| component.across).max()?;
        let most_down = self.components.iter().map(|component| component.down).max()?;
        // The blocks of one minimum coded unit, each as its tables for the DC and the AC coefficients.
        let mut unit = Vec::new();
        let mut units = self.width.div_ceil(8 * most_across) * self.height.div_ceil(8 * most_down);
        for &[id, tables] in selectors.as_chunks().0 {
            let Component { across, down, .. } = *self.components.iter().find(|component| component.id == id)?;
            let (dc, ac) = (self.tables.get(&(tables >> 4)), self.tables.get(&(0x10 | tables & 15)));
            if (dc.is_none() && band.first == 0 && !band.refines) || (ac.is_none() && band.last > 0) {
                return None;
            }
            if selectors.len() == 2 {
                units = (self.width * across).div_ceil(8 * most_across) * (self.height * down).div_ceil(8 * most_down);
            }
            unit.extend(vec![(dc, ac); if selectors.len() == 2 { 1 } else { across * down }]);
        }
        let nonzero = self.nonzero.entry(*selectors.first()?).or_default();
        nonzero.resize(nonzero.len().max(units), 0);

        let interval = if self.restart_interval == 0 { units } else { self.restart_interval };
        let mut pieces = restart_pieces(data).into_iter();
        Some(nonzero[..units].chunks_mut(interval.max(1)).all(|units| {
            let mut codes = Codes { bytes: pieces.next().unwrap_or_default(), place: 0, empty_bands: 0 };
            let is_whole =
                |nonzero: &mut u64| unit.iter().all(|(dc, ac)| codes.block(band, *dc, *ac, nonzero).is_some());
            units.iter_mut().all(is_whole) && codes.has_only_padding_left()
        }))
    }
}

/// The bytes between one restart marker and the next, without the zeros that are stuffed after 0xFF.
fn restart_pieces(data: &[u8]) -> Vec<Vec<u8>> {
    let (mut pieces, mut piece, mut previous) = (Vec::new(), Vec::new(), 0);
    for &byte in data {
        match (previous, byte) {
            (_, 0xFF) => {}
            (0xFF, 0xD0..=0xD7) => pieces.push(std::mem::take(&mut piece)),
            (0xFF, _) => piece.push(0xFF),
            _ => piece.push(byte),
        }
        previous = byte;
    }
    pieces.push(piece);
    pieces
}

/// The coefficients that a scan holds.
#[derive(Clone, Copy)]
struct Band {
    first: u32,
    last: u32,
    /// Whether it adds a bit to what an earlier scan gave.
    refines: bool,
}

/// Reads a scan's Huffman codes. Each method gives `None` if the bits run out or are not a valid code.
struct Codes {
    bytes: Vec<u8>,
    /// In bits.
    place: usize,
    /// The end-of-band run (EOBRUN in T.81): how many more blocks have nothing new in this band.
    empty_bands: u32,
}

impl Codes {
    fn bits(&mut self, count: u32) -> Option<u32> {
        (0..count).try_fold(0, |value: u32, _| {
            let bit = self.bytes.get(self.place / 8)? >> (7 - self.place % 8) & 1;
            self.place += 1;
            Some(value << 1 | u32::from(bit))
        })
    }

    fn symbol(&mut self, table: &Table) -> Option<u32> {
        // The codes of one length count up from twice the end of the shorter ones.
        let (mut offset, mut skipped) = (0, 0);
        for count in table.counts.map(u32::from) {
            offset = offset << 1 | self.bits(1)?;
            if offset < count {
                return table.symbols.get((skipped + offset) as usize).map(|symbol| u32::from(*symbol));
            }
            (offset, skipped) = (offset - count, skipped + count);
        }
        None
    }

    fn block(&mut self, band: Band, dc: Option<&Table>, ac: Option<&Table>, nonzero: &mut u64) -> Option<()> {
        if band.first == 0 {
            let length = if band.refines { 1 } else { self.symbol(dc?)? };
            self.bits(length)?;
        }
        let (mut index, last) = (band.first.max(1), band.last.min(LAST_COEFFICIENT));
        while index <= last && self.empty_bands == 0 {
            let symbol = self.symbol(ac?)?;
            let (zeros, length) = (symbol >> 4, symbol & 15);
            if length == 0 && zeros < 15 {
                self.empty_bands = if band.first == 0 { 1 } else { (1 << zeros) + self.bits(zeros)? };
                break;
            }
            self.bits(length)?;
            index = if band.refines { self.pass_zeros(index, last, zeros, *nonzero)? } else { index + zeros };
            if length > 0 {
                *nonzero |= 1u64.checked_shl(index).filter(|_| index <= last)?;
            }
            index += 1;
        }
        if self.empty_bands > 0 {
            self.empty_bands -= 1;
            if band.refines {
                self.pass_zeros(index, last, u32::MAX, *nonzero)?;
            }
        }
        Some(())
    }

    /// Skips `zeros` zero coefficients, and gives the index of the next zero. Each nonzero coefficient on the way has
    /// one correction bit.
    fn pass_zeros(&mut self, from: u32, last: u32, mut zeros: u32, nonzero: u64) -> Option<u32> {
        for index in from..=last {
            if nonzero >> index & 1 == 1 {
                self.bits(1)?;
            } else if zeros == 0 {
                return Some(index);
            } else {
                zeros -= 1;
            }
        }
        Some(last + 1)
    }

    /// Some cameras fill a scan up with zeros, or leave a few bytes of their buffer.
    fn has_only_padding_left(&self) -> bool {
        const MOST_STRAY_BYTES: usize = 3;
        let rest = &self.bytes[self.place.div_ceil(8)..];
        rest.len() <= MOST_STRAY_BYTES || rest.iter().all(|byte| *byte == 0)
    }
}
