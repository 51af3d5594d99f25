//! The UC8171c datasheet C0.8.

use inkgen_generated::controllers::uc8171::*;
use inkgen_tests::units::*;

use crate::{
    sheet::{Sheet, Summary},
    tables::{VCOM, with_others},
    uc81xx::{self, state_bytes},
    uc8171_and_79,
};

const IN_THE_SHEET: [u8; 48] = [
    0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x10, 0x11, 0x12, 0x13, 0x17, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25,
    0x2A, 0x2B, 0x30, 0x40, 0x41, 0x42, 0x43, 0x44, 0x50, 0x51, 0x52, 0x60, 0x61, 0x65, 0x70, 0x71, 0x80, 0x81, 0x82,
    0x90, 0x91, 0x92, 0xA0, 0xA1, 0xA2, 0xE0, 0xE3, 0xE4, 0xE5,
];

/// The sheet disagrees with itself on the first two bytes of 0x01. These are the defaults that its text marks.
#[rustfmt::skip]
const POWER_ON: &[(u8, &[u8])] = &[
    (0x01, &[0x07, 0x07, 0x26, 0x26, 0x03]), (0x06, &[0x17; 3]), (0x30, &[0x04]), (0x61, &[0xF0, 0x02, 0x00]),
    (0x65, &[0x00; 3]), (0x70, &[0xFF, 0x0C]), (0x90, &[0x00, 0xEF, 0x00, 0x00, 0x01, 0xFF, 0x01]),
];

const SUMMARY: Summary = Summary {
    controller: "uc8171",
    ram: (240, 512),
    opcodes: &[&IN_THE_SHEET],
    busy: uc81xx::BUSY,
    otp: &[0xA1],
    power_on: &[uc81xx::POWER_ON, uc8171_and_79::POWER_ON, POWER_ON],
};

#[test]
fn every_command() {
    let mut sheet = Sheet::new(SUMMARY);
    uc8171_and_79_cases!(sheet);
    writes! { sheet;
        0x01 PowerSetting {
            internal_gate: false, vcom_from_gate: true,
            vgh: mv(17_000), vdh: mv(14_200), vdl: mv(-12_600), vdhr: Some(mv(4_200))
        } => [0x06, 0x0C, 0x3B, 0x33, 0x09];
        0x06 Booster {
            a_time: ms(20), a_strength: number(4), a_off_time: ns(800),
            b_time: ms(30), b_strength: number(7), b_off_time: ns(340),
            c_strength: number(2), c_off_time: ns(3340)
        } => [0x5C, 0xB1, 0x0E];
        0x30 FrameRate { rate: hz(120) } => [0x0B];
        0x50 DataInterval {
            border_floats: true, border: DataIntervalBorder::Lut2, source_end: Some(true), interval: Some(number(5))
        } => [0xA1, 0x1C];
        0x61 Resolution { width: px(128), height: px(272) } => [0x80, 0x01, 0x10];
        0x65 Origin { x_start: px(40), y_start: px(259) } => [0x28, 0x01, 0x03];
        0x90 PartialWindow { x_start: px(72), x_end: px(207), y_start: px(21), y_end: px(290), scan_all: false }
            => [0x48, 0xCF, 0x00, 0x15, 0x01, 0x22, 0x00];
    }
    reads! { sheet; 0x70 Revision [0x5A, 0x0C] => { lut: 0x5A, chip: number(0xC) }; }
    sheet.otp_replaces(&[0x01, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x2A, 0x2B, 0x30, 0x52, 0x82]);
    sheet.finish();
}

#[test]
fn vcom_and_frame_rate_tables() {
    mv_table(Vcom::DEFAULT.level, from_zero(with_others(&VCOM[..=0x3A], -3_000)));
    mv_table(VcomReadingReply::decode(&[0]).unwrap().level, from_zero(VCOM).take(0x3C));
    hz_table(FrameRate::DEFAULT.rate, formula(0..=0xE, |code| 10 * (code + 1)).chain([(0xF, 200)]));
}

#[test]
fn pixel_ranges() {
    px_range(Resolution::DEFAULT.width, 8, 0x1E * 8, 8);
    px_range(Resolution::DEFAULT.height, 1, 0x200, 1);
    px_range(Origin::DEFAULT.x_start, 0, 0x1D * 8, 8);
    px_range(Origin::DEFAULT.y_start, 0, 0x1FF, 1);
    px_range(PartialWindow::DEFAULT.x_start, 0, 0x1D * 8, 8);
    px_range(PartialWindow::DEFAULT.x_end, 7, 0x1D * 8 + 7, 8);
    px_range(PartialWindow::DEFAULT.y_start, 0, 0x1FF, 1);
    px_range(PartialWindow::DEFAULT.y_end, 0, 0x1FF, 1);
}

uc8171_and_79_tests!();
