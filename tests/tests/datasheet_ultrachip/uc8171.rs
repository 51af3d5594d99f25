//! The UC8171c datasheet C0.8.

use inkgen_generated::controllers::uc8171::*;
use inkgen_tests::units::*;

use crate::{
    sheet::{Sheet, Summary},
    tables::{UC8179_SOURCE, VCOM, with_others},
    uc81xx::{self, state_bytes},
};

const IN_THE_SHEET: [u8; 48] = [
    0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x10, 0x11, 0x12, 0x13, 0x17, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25,
    0x2A, 0x2B, 0x30, 0x40, 0x41, 0x42, 0x43, 0x44, 0x50, 0x51, 0x52, 0x60, 0x61, 0x65, 0x70, 0x71, 0x80, 0x81, 0x82,
    0x90, 0x91, 0x92, 0xA0, 0xA1, 0xA2, 0xE0, 0xE3, 0xE4, 0xE5,
];

/// The sheet disagrees with itself on the first two bytes of 0x01. These are the defaults that its text marks.
#[rustfmt::skip]
const POWER_ON: &[(u8, &[u8])] = &[
    (0x01, &[0x07, 0x07, 0x26, 0x26, 0x03]), (0x06, &[0x17; 3]), (0x2B, &[0x00; 3]), (0x30, &[0x04]),
    (0x50, &[0x31, 0x07]), (0x52, &[0x02]), (0x61, &[0xF0, 0x02, 0x00]), (0x65, &[0x00; 3]), (0x70, &[0xFF, 0x0C]),
    (0x71, &[0x13]), (0x90, &[0x00, 0xEF, 0x00, 0x00, 0x01, 0xFF, 0x01]),
];

const SUMMARY: Summary = Summary {
    controller: "uc8171",
    ram: (240, 512),
    opcodes: &[&IN_THE_SHEET],
    busy: uc81xx::BUSY,
    otp: &[0xA1],
    power_on: &[uc81xx::POWER_ON, POWER_ON],
};

#[test]
fn every_command() {
    let mut sheet = Sheet::new(SUMMARY);
    uc81xx_cases!(sheet);
    later_cases!(sheet);
    writes! { sheet;
        0x00 PanelSetting { register_luts: true, black_white: true, shift_right: false } => [0x3B];
        0x01 PowerSetting {
            internal_source: false, vcom_from_gate: true,
            vgh: mv(17_000), vdh: mv(12_600), vdl: mv(-15_000), vdhr: Some(mv(5_800))
        } => [0x05, 0x0C, 0x33, 0x3F, 0x11];
        0x06 Booster { a_time: ms(40), b_strength: number(1), c_strength: number(4), c_off_time: ns(1540) }
            => [0xD7, 0x07, 0x1D];
        0x20 LutVcom { groups: states!(vcom, 0), extra_groups: Some(states!(vcom, 7)) } => state_bytes(10);
        0x22 LutBlackToWhite { groups: states!(source, 0), extra_groups: Some(states!(source, 7)) } => state_bytes(10);
        0x23 LutWhiteToBlack { groups: states!(source, 0), extra_groups: Some(states!(source, 7)) } => state_bytes(10);
        0x24 LutBlackToBlack { groups: states!(source, 0), extra_groups: Some(states!(source, 7)) } => state_bytes(10);
        0x25 LutBorder { groups: states!(BorderGroup, BorderGroupLevels [High, Low, Vdhr, Vcom], 0) } => state_bytes(7);
        0x2A LutOption { all_gates_on: number(0x103) } => [0x40, 0x03];
        0x2B BlackWhiteOption { always: true, states: number(0x20B) } => [0x01, 0x80, 0x0B];
        0x30 FrameRate { rate: hz(140) } => [0x0D];
        0x50 DataInterval {
            border_floats: true, border: DataIntervalBorder::Lut1, copy_to_old: true, white_is_one: false,
            source_end: Some(true), interval: Some(number(2))
        } => [0x98, 0x1F];
        0x52 EndVoltage { vcom_floats: true, border: EndVoltageBorder::Ground } => [0x08];
        0x60 GateTiming { source_to_gate: ns(64 * 667), gate_to_source: ns(4 * 667) } => [0xF0];
        0x61 Resolution { width: px(128), height: px(272) } => [0x80, 0x01, 0x10];
        0x61 Resolution { width: px(240), height: px(512) } => [0xF0, 0x02, 0x00];
        0x65 Origin { x_start: px(32), y_start: px(288) } => [0x20, 0x01, 0x20];
        0x90 PartialWindow { x_start: px(136), x_end: px(231), y_start: px(257), y_end: px(415), scan_all: false }
            => [0x88, 0xE7, 0x01, 0x01, 0x01, 0x9F, 0x00];
        0xA0 ProgramMode => [];
    }
    reads! { sheet; 0x70 Revision [0x21, 0xFC] => { lut: 0x21, chip: number(0xC) }; }
    sheet.stream(0xA2, ReadOtp, 0);
    sheet.finish();
}

#[test]
fn code_tables() {
    let power = PowerSetting::DEFAULT;
    mv_table(power.vgh, from_zero([9_000, 10_000, 11_000, 12_000, 17_000, 18_000, 19_000, 20_000]));
    mv_table(power.vdh, from_zero(UC8179_SOURCE));
    mv_table(power.vdl, from_zero(UC8179_SOURCE.map(|level| -level)));
    mv_table(power.vdhr.unwrap(), from_zero(UC8179_SOURCE));
    mv_table(Vcom::DEFAULT.level, from_zero(with_others(&VCOM[..=0x3A], -3_000)));
    mv_table(VcomReadingReply::decode(&[0]).unwrap().level, from_zero(VCOM).take(0x3C));
    let rates = [10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 200];
    hz_table(FrameRate::DEFAULT.rate, from_zero(rates));
}

#[test]
fn pixel_ranges() {
    px_range(Resolution::DEFAULT.width, 8, 0x1E * 8, 8);
    px_range(Resolution::DEFAULT.height, 1, 0x200, 1);
    px_range(Origin::DEFAULT.x_start, 0, 0x1D * 8, 8);
    px_range(Origin::DEFAULT.y_start, 0, 0x1FF, 1);
    px_range(PartialWindow::DEFAULT.x_end, 7, 0x1D * 8 + 7, 8);
    px_range(PartialWindow::DEFAULT.y_end, 0, 0x1FF, 1);
}

uc81xx_tests!(gap_period_ns: 667);
