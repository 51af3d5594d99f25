//! The UC8176c datasheet A0.1. It omits 0x20 to 0x24, whose cases are the UC8151c's.

use inkgen_generated::controllers::uc8176::*;
use inkgen_tests::units::*;

use crate::{
    sheet::{Sheet, Summary},
    tables::{UC8151C_SOURCE, VCOM, uc8151_frame_rates, with_others},
    uc81xx::{self, state_bytes},
};

const IN_THE_SHEET: [u8; 36] = [
    0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x10, 0x11, 0x12, 0x13, 0x30, 0x40, 0x41, 0x42, 0x43, 0x50, 0x51,
    0x60, 0x61, 0x65, 0x70, 0x71, 0x80, 0x81, 0x82, 0x90, 0x91, 0x92, 0xA0, 0xA1, 0xA2, 0xE0, 0xE3, 0xE5,
];

#[rustfmt::skip]
const POWER_ON: &[(u8, &[u8])] = &[
    (0x01, &[0x03, 0x00, 0x26, 0x26, 0x03]), (0x06, &[0x17, 0x17, 0x17]), (0x20, &[0x00; 44]), (0x21, &[0x00; 42]),
    (0x22, &[0x00; 42]), (0x23, &[0x00; 42]), (0x24, &[0x00; 42]), (0x30, &[0x3C]), (0x50, &[0xD7]), (0x61, &[0x00; 4]),
    (0x65, &[0x00; 4]), (0x70, &[0x00]), (0x71, &[0x02]),
    (0x90, &[0x00, 0x00, 0x00, 0x07, 0x00, 0x00, 0x00, 0x00, 0x01]),
];

const SUMMARY: Summary = Summary {
    controller: "uc8176",
    ram: (400, 300),
    opcodes: &[&IN_THE_SHEET, &[0x20, 0x21, 0x22, 0x23, 0x24]],
    busy: uc81xx::BUSY,
    otp: &[0xA1],
    power_on: &[uc81xx::POWER_ON, POWER_ON],
};

#[test]
fn every_command() {
    let mut sheet = Sheet::new(SUMMARY);
    uc81xx_cases!(sheet);
    writes! { sheet;
        0x00 PanelSetting { size: PanelSettingSize::W320H240, register_luts: true, shift_right: false }
            => [0xAB];
        0x00 PanelSetting { size: PanelSettingSize::W320H300, black_white: true, scan_up: false, booster_on: false }
            => [0x55];
        0x00 PanelSetting { size: PanelSettingSize::W200H300 } => [0xCF];
        0x00 PanelSetting { size: PanelSettingSize::W400H300, soft_reset: PanelSettingSoftReset::Now } => [0x0E];
        // The second byte is not in the sheet. GxEPD2_420_M01 sends these two.
        0x00 PanelSetting { black_white: true, vendor: Some(0x0D) } => [0x1F, 0x0D];
        0x01 PowerSetting {
            internal_gate: false, vcom_from_gate: true,
            vgh: mv(14_000), vdh: mv(10_600), vdl: mv(-7_200), vdhr: Some(mv(4_200))
        } => [0x02, 0x06, 0x29, 0x18, 0x09];
        0x06 Booster {
            a_time: ms(20), a_strength: number(4), a_off_time: ns(800),
            b_time: ms(30), b_strength: number(7), b_off_time: ns(340),
            c_strength: number(2), c_off_time: ns(3340)
        } => [0x5C, 0xB1, 0x0E];
        0x20 LutVcom { groups: states!(vcom, 0), all_gates_on: Some(number(0)), high_voltage: Some(number(0)) }
            => [state_bytes(7), vec![0x00, 0x00]].concat();
        0x22 LutBlackToWhite { groups: states!(source, 0) } => state_bytes(7);
        0x23 LutWhiteToBlack { groups: states!(source, 0) } => state_bytes(7);
        0x24 LutBlackToBlack { groups: states!(source, 0) } => state_bytes(7);
        0x30 FrameRate { rate: hz(48) } => [0x2B];
        0x50 DataInterval { border: DataIntervalBorder::Lut2, interval: number(5) } => [0x9C];
        0x60 GateTiming { source_to_gate: ns(24 * 660), gate_to_source: ns(52 * 660) } => [0x5C];
        0x61 Resolution { width: px(328), height: px(172) } => [0x01, 0x48, 0x00, 0xAC];
        0x61 Resolution { width: px(128), height: px(272) } => [0x00, 0x80, 0x01, 0x10];
        0x65 Origin { x_start: px(264), y_start: px(37) } => [0x01, 0x08, 0x00, 0x25];
        0x65 Origin { x_start: px(40), y_start: px(259) } => [0x00, 0x28, 0x01, 0x03];
        0x90 PartialWindow { x_start: px(72), x_end: px(335), y_start: px(21), y_end: px(290), scan_all: false }
            => [0x00, 0x48, 0x01, 0x4F, 0x00, 0x15, 0x01, 0x22, 0x00];
        0x90 PartialWindow { x_start: px(264), x_end: px(335), y_start: px(259), y_end: px(290), scan_all: true }
            => [0x01, 0x08, 0x01, 0x4F, 0x01, 0x03, 0x01, 0x22, 0x01];
        0xA0 ProgramMode => [0xA5];
    }
    bits! { DataInterval[0] { accent_is_zero: 5, white_is_one: 4 }; }
    reads! { sheet; 0x70 Revision [0x5A] => { lut: 0x5A }; }
    sheet.stream(0xA2, ReadOtp, 1);
    sheet.finish();
}

/// The sheet prints the same tables as the UC8151c's.
#[test]
fn code_tables() {
    let power = PowerSetting::DEFAULT;
    let source = || with_others(&UC8151C_SOURCE, 11_000);
    mv_table(power.vgh, from_zero([16_000, 15_000, 14_000, 13_000]));
    mv_table(power.vdh, from_zero(source()));
    mv_table(power.vdl, from_zero(source().map(|level| -level)));
    mv_table(power.vdhr.unwrap(), from_zero(source()));
    mv_table(Vcom::DEFAULT.level, from_zero(VCOM).take(0x3B));
    hz_table(FrameRate::DEFAULT.rate, uc8151_frame_rates());
    number_table(DataInterval::DEFAULT.interval, from_zero((2..=17).rev()));
}

#[test]
fn pixel_ranges() {
    px_range(Resolution::DEFAULT.width, 8, 400, 8);
    px_range(Resolution::DEFAULT.height, 1, 300, 1);
    px_range(PartialWindow::DEFAULT.x_start, 0, 0x31 * 8, 8);
    px_range(PartialWindow::DEFAULT.x_end, 7, 0x31 * 8 + 7, 8);
    px_range(PartialWindow::DEFAULT.y_start, 0, 0x12B, 1);
    px_range(PartialWindow::DEFAULT.y_end, 0, 0x12B, 1);
}

uc81xx_tests!(gap_period_ns: 660);
