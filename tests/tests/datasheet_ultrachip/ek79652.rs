//! Good Display's IL91874 specification 0.3, which describes the registers that the EK79652AA datasheet only lists.

use inkgen_generated::controllers::ek79652::*;
use inkgen_tests::units::*;

use crate::{
    sheet::{Sheet, Summary},
    tables::{UC8151C_SOURCE, VCOM},
    uc81xx::{self, state_bytes},
};

const IN_THE_SHEET: [u8; 40] = [
    0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x20, 0x21, 0x22, 0x23,
    0x24, 0x30, 0x40, 0x41, 0x42, 0x43, 0x50, 0x51, 0x60, 0x61, 0x62, 0x70, 0x71, 0x80, 0x81, 0x82, 0xA0, 0xA1, 0xA2,
    0xE0, 0xE5,
];
const ADDED_BY_WAVESHARE: [u8; 1] = [0xF8];

/// For 0x06, the defaults that the text marks.
#[rustfmt::skip]
const POWER_ON: &[(u8, &[u8])] = &[
    (0x00, &[0x07]), (0x01, &[0x03, 0x00, 0x26, 0x26, 0x03]), (0x06, &[0x17; 3]), (0x16, &[0x00; 8]),
    (0x20, &[0x00; 44]), (0x21, &[0x00; 42]), (0x22, &[0x00; 42]), (0x23, &[0x00; 42]), (0x24, &[0x00; 42]),
    (0x30, &[0x3C]), (0x50, &[0xD7]), (0x61, &[0x00; 4]), (0x62, &[0x00; 4]), (0x70, &[0x00]), (0x71, &[0x02]),
];

const SUMMARY: Summary = Summary {
    controller: "ek79652",
    ram: (320, 300),
    opcodes: &[&IN_THE_SHEET, &ADDED_BY_WAVESHARE],
    busy: &[0x02, 0x04, 0x11, 0x12, 0x16, 0x40, 0x43, 0x80, 0xA1],
    otp: &[0xA1],
    power_on: &[POWER_ON, uc81xx::POWER_ON],
};

#[test]
fn every_command() {
    let mut sheet = Sheet::new(SUMMARY);
    power_and_planes!(sheet);
    writes! { sheet;
        0x00 PanelSetting { size: PanelSettingSize::W160H296, register_luts: true, scan_up: true } => [0xAF];
        0x00 PanelSetting { size: PanelSettingSize::W200H300, black_white: true, shift_right: false } => [0x53];
        0x00 PanelSetting { size: PanelSettingSize::W128H296, booster_on: false } => [0xC5];
        0x01 PowerSetting {
            internal_gate: false, vcom_from_gate: true,
            vgh: mv(15_000), vdh: mv(7_000), vdl: mv(-11_000), vdhr: Some(mv(-2_800))
        } => [0x02, 0x05, 0x17, 0x2B, 0x42];
        0x03 PowerOffTiming { vdh: ms(10), vdl: ms(20), vdhr: ms(40) } => [0x1B];
        0x05 PowerOnMeasure => [];
        0x06 Booster { a_time: ms(100), a_strength: number(1), b_off_time: ns(400), c_strength: number(8) }
            => [0xC7, 0x12, 0x3F];
        0x16 PartialRefresh {
            only_changes: true, x_start: px(264), y_start: px(257), width: px(40), height: px(21)
        } => [0x81, 0x08, 0x01, 0x01, 0x00, 0x28, 0x00, 0x15];
        0x20 LutVcom { all_gates_on: number(0x43), high_voltage: number(0x05), groups: states!(vcom, 0) }
            => [vec![0x43, 0x05], state_bytes(7)].concat();
        0x21 LutWhiteToWhite { groups: states!(source, 0) } => state_bytes(7);
        0x22 LutBlackToWhite { groups: states!(source, 0) } => state_bytes(7);
        0x23 LutWhiteToBlack { groups: states!(source, 0) } => state_bytes(7);
        0x24 LutBlackToBlack { groups: states!(source, 0) } => state_bytes(7);
        // 50.09 Hz and 81.8 Hz in the sheet's table.
        0x30 FrameRate { divider: number(4), trim: number(16) } => [0x90];
        0x30 FrameRate { divider: number(1), trim: number(-27) } => [0x3A];
        0x41 Sensor { external: true, offset: celsius(-4) } => [0x8C];
        0x41 Sensor { offset: celsius(-1) } => [0x09];
        0x42 SensorWrite {
            length: SensorWriteLength::TwoBytes, address: number(1), pointer: number(2), high: 0x12, low: 0x34
        } => [0xCA, 0x12, 0x34];
        0x50 DataInterval { border: DataIntervalBorder::Lut2, white_is_one: false } => [0x87];
        0x60 GateTiming { source_to_gate: ns(8 * 660), gate_to_source: ns(64 * 660) } => [0x1F];
        0x61 Resolution { width: px(320), height: px(240) } => [0x01, 0x40, 0x00, 0xF0];
        0x61 Resolution { width: px(174), height: px(264) } => [0x00, 0xAE, 0x01, 0x08];
        0x62 Origin { x_start: px(257), y_start: px(258) } => [0x01, 0x01, 0x01, 0x02];
        0x80 MeasureVcom { time: ms(10_000), source_at_vdhr: true, start: true } => [0x35];
        0x82 Vcom { level: mv(-4_000) } => [0x4E];
        0xA0 ProgramMode => [0xA5];
        0xA1 ProgramOtp => [];
        0xE0 Cascade { select: true, forced_temperature: true } => [0x0A];
        0xE0 Cascade { leftwards: true, clock_out: true } => [0x05];
        0xE5 ForceTemperature { temperature: celsius(25) } => [0x19];
        0xF8 VendorF8 { address: 0x60, data: 0xA5 } => [0x60, 0xA5];
    }
    reads! { sheet;
        0x11 DataStop [0x80] => { complete: true };
        0x40 Temperature [0xF6, 0x00] => { temperature: celsius(-10) };
        0x43 SensorRead [0x12, 0x34] => { high: 0x12, low: 0x34 };
        0x51 SupplyCheck [0x00] => { ok: false };
        0x70 Revision [0x5A] => { lut: 0x5A };
        0x71 Status [0x2C] => { i2c_error: true, i2c_idle: false, data_complete: true, powered_on: true, idle: false };
        0x81 VcomReading [0x3A] => { level: mv(-3_000) };
    }
    sheet.pixels(0x14, 1, |pixels| PartialWriteOld { pixels });
    sheet.pixels(0x15, 1, |pixels| PartialWriteNew { pixels });
    sheet.stream(0xA2, ReadOtp, 1);
    sheet.finish();
}

#[test]
fn code_tables() {
    let (power, negative) = (PowerSetting::DEFAULT, UC8151C_SOURCE.map(|level| -level));
    mv_table(power.vgh, from_zero([16_000, 15_000, 14_000, 13_000]));
    mv_table(power.vdh, from_zero(UC8151C_SOURCE));
    mv_table(power.vdl, from_zero(negative));
    mv_table(power.vdhr.unwrap(), from_zero(UC8151C_SOURCE).chain(listed(0x40, negative)));
    mv_table(Vcom::DEFAULT.level, from_zero(VCOM).take(0x4F));
    ms_table(Booster::DEFAULT.b_time, from_zero([10, 20, 30, 100]));
    ms_table(PowerOffTiming::DEFAULT.vdl, from_zero([5, 10, 20, 40]));
}
