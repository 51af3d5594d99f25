//! Refreshes in two stages, after the IL0376F datasheet: four levels from one plane, then the third colour from another.

use inkgen_codegen::model::{Color, Panel};

use super::{BLACK_WHITE_MODE, Core, DATA_INTERVAL, Refusal, Window, panel_setting};
use crate::{
    Drive, FindingKind, Waveform,
    chip::{
        core::Plan,
        glass::Row,
        ram::{Noise, Ram},
        waveform::Pulses,
    },
    image::plane_bytes,
};

/// The bits of a pixel in the first plane.
pub(super) const LEVEL_BITS: u8 = 2;

/// VCOM, white, black and two grays.
const LEVEL_LUTS: [u8; 5] = [0x20, WHITE_LUT, BLACK_LUT, 0x23, 0x24];
/// VCOM, the third colour and the rest.
const ACCENT_LUTS: [u8; 3] = [0x25, ACCENT_LUT, 0x27];
const WHITE_LUT: u8 = 0x21;
const BLACK_LUT: u8 = 0x22;
const ACCENT_LUT: u8 = 0x26;

const DATA_INTERVAL_AT_RESET: u8 = 0x17;
const WHITE_IS_ONES: u8 = 0x10;

pub(super) struct Stages {
    /// RAM 0x10.
    pub levels: Ram,
    /// RAM 0x13.
    pub accent: Ram,
}

impl Stages {
    pub fn new(panel: &Panel, noise: &mut Noise) -> Self {
        let size = panel.controller.ram;
        Self { levels: Ram::new(size, LEVEL_BITS.into(), noise), accent: Ram::new(size, 1, noise) }
    }

    pub fn refresh(&self, core: &mut Core, window: &Window) -> Result<(), Refusal> {
        let accent = core.accent().filter(|_| panel_setting(core) & BLACK_WHITE_MODE == 0);
        let mut needed = LEVEL_LUTS.iter().chain(ACCENT_LUTS.iter().filter(|_| accent.is_some()));
        if needed.any(|&lut| core.registers.get(lut).is_none()) {
            return Err((FindingKind::NoWaveform, "refreshes before all its tables were written, and OTP holds none"));
        }
        let setting = core.registers.byte(DATA_INTERVAL, 0).unwrap_or(DATA_INTERVAL_AT_RESET);
        let inversion = if setting & WHITE_IS_ONES == 0 { 0xFF } else { 0x00 };
        let color = |x: usize, y: usize| {
            let level = (self.levels.row(y)[x / 4] ^ inversion) << (x % 4 * 2) >> 6;
            let is_accent = (self.accent.row(y)[x / 8] ^ inversion) & 0x80 >> (x % 8) == 0;
            let shade = [Color::Black, Color::Dark, Color::Light, Color::White][usize::from(level)];
            accent.filter(|_| is_accent).unwrap_or(shade)
        };
        let scan = window.scan(core);
        let columns = scan.columns.clone();
        let plan = Plan {
            scan,
            drive: Drive::Full,
            waveform: Waveform::Uploaded,
            windowed: false,
            // The sheet does not say which table a border that is driven follows.
            border: None,
            unused: Default::default(),
            is_judged: tables_end_right(core, accent.is_some()),
        };
        core.refresh(plan, |y, row: &mut Row| {
            row.driven.fill(0xFF);
            for x in columns.clone() {
                let mask = 0x80 >> (x % 8);
                for (plane, bits) in row.colors.iter_mut().zip(plane_bytes(color(x, y))) {
                    plane[x / 8] = plane[x / 8] & !mask | bits & mask;
                }
            }
        });
        Ok(())
    }
}

/// Whether the tables for white and black push that way last, and the third colour's away from white.
fn tables_end_right(core: &Core, has_accent: bool) -> bool {
    let ends_on = |lut, color| pulses(core, lut).and_then(|table| table.color()) == Some(color);
    ends_on(WHITE_LUT, Color::White)
        && ends_on(BLACK_LUT, Color::Black)
        && (!has_accent || ends_on(ACCENT_LUT, Color::Black))
}

/// A table of groups of three bytes: two phases and a count. A floating source gives no push.
fn pulses(core: &Core, opcode: u8) -> Option<Pulses> {
    let phase = |byte: u8| (if byte >> 6 == 3 { 0 } else { byte >> 6 }, byte & 0x3F);
    let mut pulses = Pulses::default();
    for &[first, second, times] in core.registers.get(opcode)?.known()?.as_chunks().0 {
        pulses.repeat(&[phase(first), phase(second)], times.into());
    }
    Some(pulses)
}
