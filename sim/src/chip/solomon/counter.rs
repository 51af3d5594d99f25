//! The address counter, which both RAMs share.

use inkgen_codegen::model::{FieldRole, Panel, Step};

use super::{Core, DATA_ENTRY, Ram, Sweep, WRITE_NEW, WRITE_OLD, X_WINDOW, Y_ADDRESS, Y_WINDOW};
use crate::chip::recipe::every_step;

/// How the counter moves along one axis.
#[derive(Clone, Copy, Default)]
struct Travel {
    start: usize,
    end: usize,
    rising: bool,
    /// Where a counter that never meets `end` rolls over.
    modulus: usize,
}

impl Travel {
    /// Moves on by one, and tells whether that wrapped to the start.
    fn step(self, position: &mut usize) -> bool {
        let wraps = *position == self.end;
        *position = if wraps {
            self.start
        } else {
            (*position + if self.rising { 1 } else { self.modulus - 1 }) % self.modulus
        };
        wraps
    }
}

/// X counts bytes, whatever unit the chip's registers use.
#[derive(Default)]
pub(super) struct Counter {
    pub column: usize,
    pub row: usize,
    x: Travel,
    y: Travel,
    y_first: bool,
}

impl Counter {
    /// Takes the window and the direction from the registers.
    ///
    /// The window starts as the whole RAM. The SSD1681's table lists another, which would scramble the frames of
    /// drivers that work without setting it.
    pub fn configure(&mut self, core: &Core, ram: &Ram) {
        let entry = core.registers.byte(DATA_ENTRY, 0).unwrap_or(0x03);
        let travel = |opcode, [start, end]: [FieldRole; 2], unit: usize, length: usize, rising| {
            let start = core.pixels(opcode, start).map_or(0, |pixels| pixels / unit);
            let end = core.pixels(opcode, end).map_or(length - 1, |pixels| pixels / unit);
            Travel { start, end, rising, modulus: length.max(start.max(end) + 1).next_power_of_two() }
        };
        self.x = travel(X_WINDOW, [FieldRole::XStart, FieldRole::XEnd], 8, ram.row_bytes, entry & 1 != 0);
        self.y = travel(Y_WINDOW, [FieldRole::YStart, FieldRole::YEnd], 1, ram.rows, entry & 2 != 0);
        self.y_first = entry & 4 != 0;
    }

    pub fn sweep(&self) -> Sweep {
        let span =
            |travel: Travel, unit| travel.start.min(travel.end) * unit..(travel.start.max(travel.end) + 1) * unit;
        let (columns, rows) = (span(self.x, 8), span(self.y, 1));
        Sweep { columns, rows, leftwards: !self.x.rising, upwards: !self.y.rising, by_columns: self.y_first }
    }

    fn step(&mut self) {
        if self.y_first {
            if self.y.step(&mut self.row) {
                self.x.step(&mut self.column);
            }
        } else if self.x.step(&mut self.column) {
            self.y.step(&mut self.row);
        }
    }

    /// A byte's first pixel lies at the side that the counter comes from.
    fn orient(&self, byte: u8) -> u8 {
        if self.x.rising { byte } else { byte.reverse_bits() }
    }

    /// Tells whether all the bytes fell inside RAM.
    pub fn write(&mut self, ram: &mut Ram, mut bytes: &[u8]) -> bool {
        let mut inside = true;
        while let Some(&first) = bytes.first() {
            let mut length = 1;
            if self.x.rising && !self.y_first && self.column <= self.x.end {
                length = bytes.len().min(self.x.end - self.column + 1);
                inside &= ram.store(self.column, self.row, &bytes[..length]);
                self.column += length - 1;
            } else {
                inside &= ram.store(self.column, self.row, &[self.orient(first)]);
            }
            self.step();
            bytes = &bytes[length..];
        }
        inside
    }

    pub fn read(&mut self, ram: &Ram) -> Option<u8> {
        let byte = ram.get(self.column, self.row).map(|byte| self.orient(byte));
        self.step();
        byte
    }
}

/// Whether the panel's sequences write one RAM after the other, and always set the counter between them.
pub(super) fn is_set_for_each_ram(panel: &Panel) -> bool {
    let orders: Vec<_> = panel.sequences.values().map(|steps| addresses_and_writes(steps)).collect();
    let has = |run: &[u8]| orders.iter().any(|order| order.windows(run.len()).any(|own| own == run));
    has(&[WRITE_NEW, Y_ADDRESS, WRITE_OLD]) && !has(&[WRITE_NEW, WRITE_OLD]) && !has(&[WRITE_OLD, WRITE_NEW])
}

fn addresses_and_writes(steps: &[Step]) -> Vec<u8> {
    let opcode = |step: &Step| match step {
        Step::Pixels { opcode, .. } => Some(*opcode),
        Step::Command { opcode: Y_ADDRESS, .. } | Step::Raw { opcode: Y_ADDRESS, .. } => Some(Y_ADDRESS),
        _ => None,
    };
    every_step(steps).into_iter().filter_map(opcode).collect()
}
