//! The resolution, the partial window, and the cursor that fills them.

use std::ops::Range;

use inkgen_codegen::model::{FieldRole, TypeKind};

use super::{Core, FIRST_OUTPUTS, PANEL_SETTING, RESOLUTION, Sweep, panel_setting};
use crate::{
    FindingKind,
    chip::{
        glass::{Axis, Scan},
        ram::Ram,
        registers,
    },
};

const SCAN_UP: u8 = 0x08;
const SHIFT_RIGHT: u8 = 0x04;

/// The part of RAM that is in use, in pixels.
pub(super) struct Window {
    resolution: (usize, usize),
    columns: Range<usize>,
    rows: Range<usize>,
    pub partial: bool,
}

impl Window {
    /// The whole resolution, or the partial window in the register `limit`.
    pub fn new(core: &Core, limit: Option<u8>) -> Self {
        let resolution = resolution(core);
        let span = |start, end, length: usize| {
            let bound = |role| core.pixels(limit?, role);
            bound(start).unwrap_or(0)..bound(end).map_or(length, |last| last + 1)
        };
        let (columns, rows) = (
            span(FieldRole::XStart, FieldRole::XEnd, resolution.0),
            span(FieldRole::YStart, FieldRole::YEnd, resolution.1),
        );
        Self { resolution, columns, rows, partial: limit.is_some() }
    }

    fn bytes(&self, bits: usize) -> Range<usize> {
        self.columns.start * bits / 8..(self.columns.end * bits).div_ceil(8)
    }

    pub fn cursor(&self, bits: usize) -> Cursor {
        let columns = self.bytes(bits);
        Cursor { column: columns.start, rows: self.rows.clone(), columns }
    }

    pub fn sweep(&self) -> Sweep {
        let columns = self.columns.start / 8 * 8..self.columns.end.next_multiple_of(8);
        Sweep { columns, rows: self.rows.clone(), leftwards: false, upwards: false, by_columns: false }
    }

    pub fn scan(&self, core: &Core) -> Scan {
        let ram = core.controller.ram;
        let (width, height) = (self.resolution.0.min(ram.stride().into()), self.resolution.1.min(ram.height.into()));
        let first = |role| core.pixels(FIRST_OUTPUTS, role).unwrap_or(0) as isize;
        Scan {
            columns: self.columns.start..self.columns.end.min(width),
            rows: self.rows.start..self.rows.end.min(height),
            x: Axis::scan(first(FieldRole::XStart), width, panel_setting(core) & SHIFT_RIGHT == 0),
            y: Axis::scan(first(FieldRole::YStart), height, panel_setting(core) & SCAN_UP == 0),
        }
    }

    /// Copies the window from one plane to the other.
    pub fn copy(&self, from: &Ram, to: &mut Ram) {
        let bytes = self.bytes(1);
        for y in self.rows.start..self.rows.end.min(from.rows) {
            if let Some(run) = from.row(y).get(bytes.start..bytes.end.min(from.row_bytes)) {
                to.store(bytes.start, y, run);
            }
        }
    }
}

/// What the host set; failing that, what the table gives at power-on, unless OTP presets it; failing that, the panel's size.
fn resolution(core: &Core) -> (usize, usize) {
    let size = core.glass.image.size();
    let written = || core.pixels(RESOLUTION, FieldRole::Width).zip(core.pixels(RESOLUTION, FieldRole::Height));
    let at_power_on = |role| {
        let field = core.controller.command(RESOLUTION)?.layout.field_for(role)?;
        registers::count(field, field.por?).filter(|pixels| *pixels > 0)
    };
    let listed = || preset(core).or_else(|| at_power_on(FieldRole::Width).zip(at_power_on(FieldRole::Height)));
    let fallback = || listed().filter(|_| !(core.has_real_size && core.is_preset(RESOLUTION)));
    written().or_else(fallback).unwrap_or((size.stride().into(), size.height.into()))
}

/// The size that the `size` field of the panel setting selects.
fn preset(core: &Core) -> Option<(usize, usize)> {
    let field = core.controller.command(PANEL_SETTING)?.layout.field_for(FieldRole::Size)?;
    let TypeKind::Enum(variants) = &field.ty.kind else { return None };
    let code = field.code(&[panel_setting(core)])?;
    let size = variants.iter().find(|variant| variant.code == code)?.size?;
    Some((size.width.into(), size.height.into()))
}

/// Where the next pixel byte goes. Each pixel command starts a new one.
#[derive(Default)]
pub(super) struct Cursor {
    columns: Range<usize>,
    /// The rows that are still to be filled.
    rows: Range<usize>,
    column: usize,
}

impl Cursor {
    pub fn is_complete(&self) -> bool {
        self.rows.is_empty() && !self.columns.is_empty()
    }

    pub fn write(&mut self, ram: &mut Ram, mut bytes: &[u8]) -> Result<(), (FindingKind, &'static str)> {
        let mut result = Ok(());
        while !bytes.is_empty() {
            if self.columns.is_empty() || self.rows.start > self.rows.end {
                return Err((FindingKind::Geometry, "writes to a window that ends before it starts"));
            }
            if self.rows.is_empty() {
                let surplus = "sends more pixels than the resolution or the window holds; the rest are dropped";
                return Err((FindingKind::Geometry, surplus));
            }
            let (run, rest) = bytes.split_at(bytes.len().min(self.columns.end - self.column));
            if !ram.store(self.column, self.rows.start, run) {
                result = Err((FindingKind::Geometry, "writes outside RAM; check the resolution and the window"));
            }
            self.column += run.len();
            if self.column == self.columns.end {
                self.column = self.columns.start;
                self.rows.start += 1;
            }
            bytes = rest;
        }
        result
    }
}
