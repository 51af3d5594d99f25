//! Refreshes from one plane of colour codes.

use inkgen_codegen::model::{Color, CommandKind, Entry, Family, Panel};

use super::{CASCADE, Core, DATA_INTERVAL, REFRESH, WRITE_OLD, Window, otp_waveform};
use crate::{
    Drive, Error, FindingKind,
    chip::{
        core::Plan,
        glass::Row,
        ram::{Noise, Ram},
        recipe::Recipe,
        registers::incomplete,
    },
    image::{PLANES, plane_bytes},
};

const FORCE_TEMPERATURE: u8 = 0xE6;

pub(super) struct Packed {
    pub ram: Ram,
    /// Bits per pixel.
    pub bits: usize,
    palette: Vec<(Color, u8)>,
}

impl Packed {
    pub fn new(panel: &Panel, noise: &mut Noise) -> Result<Self, Error> {
        let controller = &panel.controller;
        // Only where the chip's table lacks the codes does the panel's own sequence have to be believed.
        let sent = || Some(Recipe::of(panel, Entry::Full)?.codes(WRITE_OLD).to_vec());
        let palette = panel.ink_codes(WRITE_OLD).or_else(sent).unwrap_or_default();
        match controller.command(WRITE_OLD).map(|command| command.kind) {
            Some(CommandKind::Pixels { bits }) if !palette.is_empty() => {
                let bits = usize::from(bits);
                Ok(Self { ram: Ram::new(controller.ram, bits, noise), bits, palette })
            }
            _ => Err(incomplete(controller, Family::PackedColor, "a pixel command 0x10 that `full` sends".into())),
        }
    }

    fn color(&self, code: u8) -> Option<Color> {
        self.palette.iter().find(|entry| entry.1 == code).map(|entry| entry.0)
    }

    /// What the pixels of a RAM byte add to each plane and to the driven mask, a byte each, in their lowest bits.
    fn unpack(&self, byte: u8) -> u64 {
        (0..8).step_by(self.bits).fold(0, |lanes, shift| {
            let color = self.color(byte << shift >> (8 - self.bits));
            let pixel = |[a, b, c, d]: [u8; PLANES]| u64::from_le_bytes([a, b, c, d, 1, 0, 0, 0]) & 0x01_0101_0101;
            lanes << 1 | color.map(plane_bytes).map_or(0, pixel)
        })
    }

    pub fn refresh(&self, core: &mut Core, window: &Window) {
        let unpacked: [u64; 256] = std::array::from_fn(|byte| self.unpack(byte as u8));
        // The top three bits are the border's colour code, while bit 4 keeps the codes upright.
        let border = core
            .registers
            .byte(DATA_INTERVAL, 0)
            .filter(|byte| byte & 0x10 != 0)
            .and_then(|byte| self.color(byte >> 5));
        let (scan, windowed) = (window.scan(core), window.partial);
        let plan = Plan {
            scan,
            drive: Drive::Full,
            waveform: otp_waveform(core.registers.byte(CASCADE, 0), core.registers.byte(FORCE_TEMPERATURE, 0)),
            windowed,
            border,
            unused: Default::default(),
            is_judged: true,
        };
        let undriven = core.refresh(plan, |y, row: &mut Row| {
            for (column, bytes) in self.ram.row(y).chunks(self.bits).take(row.driven.len()).enumerate() {
                let lanes = bytes.iter().fold(0, |lanes, &byte| lanes << (8 / self.bits) | unpacked[usize::from(byte)]);
                let lanes = lanes.to_le_bytes();
                (0..PLANES).for_each(|plane| row.colors[plane][column] = lanes[plane]);
                row.driven[column] = lanes[PLANES];
            }
        });
        if undriven > 0 {
            core.report_command(FindingKind::Geometry, REFRESH, "shows pixel codes that are no colour of this panel");
        }
    }
}
