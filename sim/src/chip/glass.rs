//! The glass, and how RAM lands on it.

use std::ops::Range;

use inkgen_codegen::model::{Color, Mirror, Panel};

use super::{ram::Noise, waveform::Outcomes};
use crate::image::{Image, PLANES, plane_bytes};

/// Where RAM positions land along one axis: at `origin + position`, or `origin - position` if reversed.
#[derive(Clone, Copy)]
pub(crate) struct Axis {
    origin: isize,
    pub reversed: bool,
}

impl Axis {
    /// A scan over `length` outputs, the first of which is `first` on the glass.
    pub fn scan(first: isize, length: usize, reversed: bool) -> Self {
        Self { origin: if reversed { first + length as isize - 1 } else { first }, reversed }
    }

    fn mirrored_if(self, mirrored: bool, length: u16) -> Self {
        if mirrored { Self { origin: length as isize - 1 - self.origin, reversed: !self.reversed } } else { self }
    }

    pub fn place(self, position: usize, length: u16) -> Option<usize> {
        let place = if self.reversed { self.origin - position as isize } else { self.origin + position as isize };
        usize::try_from(place).ok().filter(|place| *place < usize::from(length))
    }

    /// Moves a row of bits from RAM's positions to the glass's.
    fn project(self, from: &[u8], to: &mut [u8]) {
        if !self.reversed && self.origin == 0 && from.len() >= to.len() {
            return to.copy_from_slice(&from[..to.len()]);
        }
        let byte = |index: isize| usize::try_from(index).ok().and_then(|index| from.get(index)).copied().unwrap_or(0);
        let eight_from =
            |bit: isize| (u16::from_be_bytes([byte(bit >> 3), byte((bit >> 3) + 1)]) << (bit & 7) >> 8) as u8;
        for (place, out) in (0..).step_by(8).zip(to) {
            *out = match self.reversed {
                false => eight_from(place - self.origin),
                true => eight_from(self.origin - place - 7).reverse_bits(),
            };
        }
    }
}

/// The part of RAM that a refresh shows, in pixels, and where it goes.
pub(crate) struct Scan {
    pub columns: Range<usize>,
    pub rows: Range<usize>,
    pub x: Axis,
    pub y: Axis,
}

/// One row of a refresh: the colour that each pixel is meant to have, and whether it is driven there.
pub(crate) struct Row {
    pub colors: [Vec<u8>; PLANES],
    pub driven: Vec<u8>,
}

impl Row {
    fn new(bytes: usize) -> Self {
        Self { colors: std::array::from_fn(|_| vec![0; bytes]), driven: vec![0; bytes] }
    }

    /// Fills the row from two planes, taking `outcomes` by `2 * high + low`.
    pub fn look_up(&mut self, high: &[u8], low: &[u8], outcomes: &Outcomes) {
        let select = |out: &mut [u8], table: [u8; 4]| {
            for (out, (&high, &low)) in out.iter_mut().zip(high.iter().zip(low)) {
                *out = !high & (!low & table[0] | low & table[1]) | high & (!low & table[2] | low & table[3]);
            }
        };
        let colors = outcomes.map(|outcome| plane_bytes(outcome.color()));
        for (plane, out) in self.colors.iter_mut().enumerate() {
            select(out, colors.map(|color| color[plane]));
        }
        select(&mut self.driven, outcomes.map(|outcome| if outcome.driven().is_some() { 0xFF } else { 0 }));
    }
}

pub(crate) struct Glass {
    pub image: Image,
    pub border: Color,
    /// The picture before the last refresh.
    before: Image,
    mirror: Option<Mirror>,
    first_source: isize,
    /// Whether a proven driver shows that grays outlast a refresh which does not drive them.
    keeps_gray: bool,
    /// Where the last refresh put the columns and the rows of RAM.
    pub landing: Option<(Axis, Axis)>,
}

impl Glass {
    pub fn new(panel: &Panel) -> Self {
        let image = Image::filled(panel.size, Color::White);
        Self {
            before: image.clone(),
            image,
            border: Color::White,
            mirror: panel.mirror,
            first_source: panel.first_source.unwrap_or(0) as isize,
            keeps_gray: panel.partial_keeps_gray.is_some(),
            landing: None,
        }
    }

    /// Drives the rows that `fill` gives, and counts the pixels that are left with a colour they were not meant to have.
    ///
    /// The waveform cannot move the ink `fixed`, so such pixels are right just if they are not driven.
    pub fn drive(&mut self, scan: &Scan, fixed: Option<Color>, mut fill: impl FnMut(usize, &mut Row)) -> u32 {
        self.before.planes.clone_from(&self.image.planes);
        let (size, row_bytes) = (self.image.size(), self.image.row_bytes());
        let x = Axis { origin: scan.x.origin - self.first_source, ..scan.x };
        let x = x.mirrored_if(matches!(self.mirror, Some(Mirror::X | Mirror::Xy)), size.width);
        let y = scan.y.mirrored_if(matches!(self.mirror, Some(Mirror::Y | Mirror::Xy)), size.height);
        self.landing = Some((x, y));
        let mut inside = vec![0; row_bytes];
        for place in scan.columns.clone().filter_map(|column| x.place(column, size.width)) {
            inside[place / 8] |= 0x80 >> (place % 8);
        }

        let (mut in_ram, mut on_glass) = (Row::new(scan.columns.end.div_ceil(8)), Row::new(row_bytes));
        let (mut wrong, mut movable) = (vec![0; row_bytes], inside.clone());
        let mut stale = 0;
        for (row, place) in scan.rows.clone().filter_map(|row| Some((row, y.place(row, size.height)?))) {
            fill(row, &mut in_ram);
            x.project(&in_ram.driven, &mut on_glass.driven);
            wrong.fill(0);
            if let Some(fixed) = fixed.map(plane_bytes) {
                for (index, (driven, wrong)) in on_glass.driven.iter().zip(&mut wrong).enumerate() {
                    let agrees = |plane: usize| !(self.image.planes[plane][place * row_bytes + index] ^ fixed[plane]);
                    let is_fixed = (0..PLANES).fold(inside[index], |all, plane| all & agrees(plane));
                    (movable[index], *wrong) = (inside[index] & !is_fixed, is_fixed & driven);
                }
            }
            for plane in 0..PLANES {
                x.project(&in_ram.colors[plane], &mut on_glass.colors[plane]);
                let shown = &mut self.image.planes[plane][place * row_bytes..][..row_bytes];
                let masks = movable.iter().zip(&on_glass.driven);
                for (((shown, wanted), wrong), (movable, driven)) in
                    shown.iter_mut().zip(&on_glass.colors[plane]).zip(&mut wrong).zip(masks)
                {
                    let change = (*shown ^ wanted) & movable;
                    *shown ^= change & driven;
                    *wrong |= change & !driven;
                }
            }
            for gray in [Color::Dark, Color::Light].map(plane_bytes).iter().filter(|_| self.keeps_gray) {
                for (index, wrong) in wrong.iter_mut().enumerate() {
                    *wrong &= (0..PLANES).fold(0, |differs, plane| {
                        differs | (self.image.planes[plane][place * row_bytes + index] ^ gray[plane])
                    });
                }
            }
            if wrong.iter().fold(0, |any, byte| any | byte) != 0 {
                stale += wrong.iter().map(|byte| byte.count_ones()).sum::<u32>();
            }
        }
        stale
    }

    /// Takes a random half of the last refresh's changes back.
    pub fn interrupt(&mut self, noise: &mut Noise) {
        let mut undone = vec![0; self.image.planes[0].len()];
        noise.fill(&mut undone);
        for (shown, before) in self.image.planes.iter_mut().zip(&self.before.planes) {
            for ((shown, before), undone) in shown.iter_mut().zip(before).zip(&undone) {
                *shown ^= (*shown ^ before) & undone;
            }
        }
    }
}
