//! What RAM holds at a refresh: the code of each colour in each plane, and which way up the picture was sent.

use std::{
    collections::{BTreeMap, HashSet},
    ops::Range,
};

use inkgen_codegen::model::{Color, CommandKind, Size};

use super::{Act, Played};
use crate::{
    Image,
    chip::{Axis, Chip, Meaning, Ram, Sweep},
};

/// The code of each colour that the picture has. `None` where pixels of one colour have several.
pub type Codes = BTreeMap<Color, Option<u8>>;

/// How a stream of pixels lands on the glass.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Orientation {
    pub from_right: bool,
    pub from_bottom: bool,
    pub by_columns: bool,
}

/// A rectangle of the glass, in pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Window {
    /// Its first column.
    pub x: u16,
    /// Its first row.
    pub y: u16,
    /// Its columns.
    pub width: u16,
    /// Its rows.
    pub height: u16,
}

impl Window {
    /// All of a glass.
    pub fn whole(size: Size) -> Self {
        Self { x: 0, y: 0, width: size.width, height: size.height }
    }
}

impl Orientation {
    pub const UPRIGHT: Self = Self { from_right: false, from_bottom: false, by_columns: false };

    pub fn describe(self) -> String {
        let vertical = if self.from_bottom { "bottom" } else { "top" };
        let horizontal = if self.from_right { "right" } else { "left" };
        format!("{} from the {vertical} {horizontal}", if self.by_columns { "columns" } else { "rows" })
    }
}

#[derive(Clone)]
pub struct Planes {
    /// For each plane that was written since the refresh before.
    pub codes: BTreeMap<u8, Codes>,
    /// The opcode of the plane that holds the new picture.
    pub main: Option<u8>,
    pub meaning: Option<Meaning>,
    /// Where the main plane was last written, and the size of its picture as it was sent.
    pub sweep: Option<Sweep>,
    pub written: Option<Size>,
    pub window: Window,
    /// The column of the glass at which that picture starts, even if it lies past the edge.
    pub leftmost: Option<u16>,
    pub orientation: Option<Orientation>,
    /// How many bytes the main plane was sent and how many its window holds, where those differ.
    pub wrong_length: Option<(usize, usize)>,
    pub is_banded: bool,
    /// Whether the second plane holds a picture that is neither the new one nor the one before.
    pub hold_two_pictures: bool,
}

/// RAM and the glass, which a refresh changes.
pub(super) struct BeforeRefresh {
    /// Each pixel command's opcode, bits per pixel and RAM.
    planes: Vec<(u8, usize, Ram)>,
    glass: Image,
}

impl Planes {
    pub(super) fn before_refresh(chip: &Chip) -> BeforeRefresh {
        let planes = chip.core.controller.commands.iter().filter_map(|command| match command.kind {
            CommandKind::Pixels { bits } => Some((command.opcode, bits.into(), chip.ram(command.opcode).clone())),
            _ => None,
        });
        BeforeRefresh { planes: planes.collect(), glass: chip.core.glass.image.clone() }
    }
}

/// A pixel command.
struct Write<'a> {
    opcode: u8,
    sweep: &'a Sweep,
    length: usize,
    is_known: bool,
}

impl BeforeRefresh {
    /// Reads the planes, once `chip` has made the refresh that follows `events`.
    pub fn read(&self, chip: &mut Chip, events: &[Played<'_>]) -> Planes {
        let latest_first = events.iter().rev().take_while(|played| played.act != Act::Refresh);
        let writes = latest_first.filter_map(|played| {
            let ((opcode, data), sweep) = played.command().zip(played.sweep.as_ref())?;
            Some(Write { opcode, sweep, length: data.len(), is_known: data.known().is_some() })
        });
        let writes: Vec<_> = writes.collect();
        let meaning = chip.core.meaning.take();
        let main = meaning.map(|meaning| meaning.planes[1]).or(writes.first().map(|write| write.opcode));
        let mut main_writes: Vec<_> = writes.iter().filter(|write| Some(write.opcode) == main).collect();
        let size = self.glass.size();
        // A driver with no frame buffer clears all of RAM, and then draws over it in small windows.
        let covers_glass = |write: &&Write<'_>| {
            write.sweep.columns.len() >= size.width.into() && write.sweep.rows.len() >= size.height.into()
        };
        let drawn_over = main_writes.iter().position(covers_glass).unwrap_or(0);
        main_writes.drain(..drawn_over);
        let mut planes = Planes {
            codes: writes.iter().map(|write| (write.opcode, Codes::new())).collect(),
            main,
            meaning,
            sweep: main_writes.first().map(|write| write.sweep.clone()),
            written: None,
            window: Window::whole(size),
            leftmost: None,
            orientation: None,
            wrong_length: None,
            is_banded: false,
            hold_two_pictures: false,
        };
        let (Some((x_axis, y_axis)), Some(last)) = (chip.landing(), main_writes.first()) else { return planes };

        let rows = rows_of_bands(&main_writes);
        planes.is_banded = drawn_over > 0 || rows != last.sweep.rows || main_writes.len() > MOST_WHOLE_WRITES;
        let (columns, rows) =
            (landed(x_axis, last.sweep.columns.clone(), size.width), landed(y_axis, rows, size.height));
        if let Some(((x, width), (y, height))) = extent(&columns).zip(extent(&rows)) {
            planes.window = Window { x, y, width, height };
        }
        planes.leftmost = extent(&landed(x_axis, last.sweep.columns.clone(), u16::MAX)).map(|(first, _)| first);
        planes.orientation = Some(Orientation {
            from_right: last.sweep.leftwards != x_axis.reversed,
            from_bottom: last.sweep.upwards != y_axis.reversed,
            by_columns: last.sweep.by_columns,
        });
        let row_bytes = last.sweep.columns.len() * chip.core.pixel_bits(last.opcode) / 8;
        let total: usize = main_writes.iter().map(|write| write.length).sum();
        let sent = if planes.is_banded { total.min(row_bytes * rows.len()) } else { last.length };
        let side = |pixels: usize| u16::try_from(pixels).unwrap_or(u16::MAX);
        planes.written = Some(Size { width: side(last.sweep.columns.len()), height: side(sent / row_bytes.max(1)) });
        if last.length > row_bytes * last.sweep.rows.len() || total < row_bytes * rows.len() {
            planes.wrong_length = Some((last.length, row_bytes * rows.len()));
        }
        if writes.iter().any(|write| !write.is_known) {
            return planes;
        }

        // For each plane and colour, `seen` has a bit for each code that occurs. `seen_before` has the same for the
        // second plane, against the colours that the glass had before the refresh.
        let mut seen = vec![[0_u16; Color::ALL.len()]; self.planes.len()];
        let mut seen_before = [0_u16; Color::ALL.len()];
        let mut distinct = HashSet::new();
        for &(row, y) in &rows {
            // A row that is like an earlier one, in RAM and on the glass, adds nothing.
            let in_ram = self.planes.iter().filter(|(.., ram)| row < ram.rows).map(|(.., ram)| ram.row(row));
            let on_glass = self.glass.row_planes(y).chain(chip.core.glass.image.row_planes(y));
            if !distinct.insert(in_ram.chain(on_glass).collect::<Vec<_>>()) {
                continue;
            }
            for &(column, x) in &columns {
                let code = |opcode| self.code(opcode, column, row);
                let color = match meaning {
                    Some(meaning) => {
                        seen_before[self.glass.pixel(x, y) as usize] |= 1 << code(meaning.planes[0]);
                        meaning.colors[usize::from(2 * code(meaning.planes[0]) + code(meaning.planes[1])) & 3]
                    }
                    None => chip.core.glass.image.pixel(x, y),
                };
                for (seen, (opcode, ..)) in seen.iter_mut().zip(&self.planes) {
                    seen[color as usize] |= 1 << code(*opcode);
                }
            }
        }
        for (seen, (opcode, ..)) in seen.iter().zip(&self.planes) {
            planes.codes.entry(*opcode).and_modify(|codes| *codes = to_codes(seen));
        }
        let is_mixed = |codes: &Codes| codes.values().any(Option::is_none);
        planes.hold_two_pictures = planes.codes.values().any(is_mixed) && is_mixed(&to_codes(&seen_before));
        planes
    }

    fn code(&self, opcode: u8, column: usize, row: usize) -> u8 {
        let Some((_, bits, ram)) = self.planes.iter().find(|plane| plane.0 == opcode) else { return 0 };
        ram.get(column * bits / 8, row).unwrap_or(0) << (column * bits % 8) >> (8 - bits)
    }
}

/// A driver may clear a plane, write it and write it again. One that writes it more often does so row by row.
const MOST_WHOLE_WRITES: usize = 4;

/// The rows of the last write, and of the bands before it that adjoin it.
fn rows_of_bands(latest_first: &[&Write<'_>]) -> Range<usize> {
    let last = latest_first[0].sweep;
    let mut rows = last.rows.clone();
    for Write { sweep, .. } in &latest_first[1..] {
        if sweep.columns != last.columns || (sweep.rows.end != rows.start && sweep.rows.start != rows.end) {
            break;
        }
        rows = rows.start.min(sweep.rows.start)..rows.end.max(sweep.rows.end);
    }
    rows
}

/// Each position in RAM that reaches the glass, with its place there.
fn landed(axis: Axis, positions: Range<usize>, length: u16) -> Vec<(usize, u16)> {
    positions.filter_map(|position| Some((position, axis.place(position, length)? as u16))).collect()
}

/// The lowest of the places on the glass, and how many there are.
fn extent(landed: &[(usize, u16)]) -> Option<(u16, u16)> {
    Some((landed.iter().map(|pair| pair.1).min()?, landed.len() as u16))
}

/// The code of each colour, from a bit set of the codes that were seen for it.
fn to_codes(seen: &[u16]) -> Codes {
    let present = Color::ALL.iter().zip(seen).filter(|(_, codes)| **codes != 0);
    present.map(|(color, codes)| (*color, codes.is_power_of_two().then_some(codes.trailing_zeros() as u8))).collect()
}
