//! The IL0376F specification of 2016-04-07. The same reader made the spec and these cases.

use inkgen_generated::controllers::il0376f::*;
use inkgen_tests::units::*;

use crate::sheet::{Sheet, Summary};

const IN_THE_SHEET: [u8; 33] = [
    0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x10, 0x11, 0x12, 0x13, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27,
    0x30, 0x40, 0x41, 0x42, 0x43, 0x50, 0x51, 0x60, 0x61, 0x70, 0x71, 0x80, 0x81, 0x82,
];

#[rustfmt::skip]
const POWER_ON: &[(u8, &[u8])] = &[
    (0x00, &[0x0F]), (0x01, &[0x03, 0x00, 0x08, 0x08]), (0x03, &[0x00]), (0x06, &[0x0F, 0x0E, 0x0D]),
    (0x20, &[0; 15]), (0x21, &[0; 15]), (0x22, &[0; 15]), (0x23, &[0; 15]), (0x24, &[0; 15]), (0x25, &[0; 15]),
    (0x26, &[0; 15]), (0x27, &[0; 15]), (0x30, &[0x2A]), (0x40, &[0; 2]), (0x41, &[0x00]), (0x42, &[0; 3]),
    (0x43, &[0; 2]), (0x50, &[0x17]), (0x51, &[0x01]), (0x60, &[0x22]), (0x61, &[0; 3]), (0x70, &[0x00]),
    (0x71, &[0x02]), (0x80, &[0x10]), (0x81, &[0x00]), (0x82, &[0x00]),
];

const SUMMARY: Summary = Summary {
    controller: "il0376f",
    ram: (200, 300),
    opcodes: &[&IN_THE_SHEET],
    busy: &[0x02, 0x04, 0x11, 0x12, 0x40, 0x80],
    otp: &[],
    power_on: &[POWER_ON],
};

#[test]
fn every_command() {
    let mut sheet = Sheet::new(SUMMARY);
    let mut groups = LutVcom::DEFAULT.groups;
    groups[0] = Groups { level_a: Level::High, a: frames(63), level_b: Level::Low, b: frames(5), repeat: 200 };
    groups[4] = Groups { level_a: Level::Floating, a: frames(1), level_b: Level::Ground, b: frames(32), repeat: 1 };
    let table = [0x7F, 0x85, 0xC8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xC1, 0x20, 0x01];
    writes! { sheet;
        0x00 PanelSetting { size: PanelSettingSize::W128H296, black_white: true, scan_up: false } => [0x97];
        0x00 PanelSetting { size: PanelSettingSize::W94H252, shift_right: false } => [0x4B];
        0x00 PanelSetting { size: PanelSettingSize::W200H300, soft_reset: PanelSettingSoftReset::Now } => [0xCE];
        0x01 PowerSetting { full_high: true, internal_gate: false, vgh: mv(18_000), vdps: mv(7_400), vdns: mv(-3_000) }
            => [0x0A, 0x02, 0x19, 0x03];
        0x01 PowerSetting { full_low: true, internal_source: false } => [0x05, 0x00, 0x08, 0x08];
        0x02 PowerOff => [];
        0x03 PowerOffTiming { delay: frames(3) } => [0x20];
        0x04 PowerOn => [];
        0x05 PowerOnMeasure => [];
        0x06 Booster { a_time: ms(30), a_strength: number(4), a_off_time: ns(340) } => [0x59, 0x0E, 0x0D];
        0x06 Booster { b_time: ms(20), b_strength: number(3), c_strength: number(1), c_off_time: ns(800) }
            => [0x0F, 0x36, 0x04];
        0x12 Refresh => [];
        0x20 LutVcom { groups: groups } => table;
        0x21 LutWhite { groups: groups } => table;
        0x22 LutBlack { groups: groups } => table;
        0x23 LutDark { groups: groups } => table;
        0x24 LutLight { groups: groups } => table;
        0x25 LutAccentVcom { groups: groups } => table;
        0x26 LutAccent { groups: groups } => table;
        0x27 LutNoAccent { groups: groups } => table;
        0x30 FrameRate { rate: hz(68) } => [0x3A];
        0x41 Sensor { external: true } => [0x80];
        0x42 SensorWrite { length: SensorWriteLength::OneByte, address: number(5), pointer: number(1), high: 0x12, low: 0x34 }
            => [0xA9, 0x12, 0x34];
        0x50 DataInterval { border_floats: true, white_is_one: false, interval: number(5) } => [0x2C];
        0x60 GateTiming { source_to_gate: ns(24 * 500), gate_to_source: ns(56 * 500) } => [0x5D];
        0x61 Resolution { width: px(94), height: px(296) } => [0x5E, 0x01, 0x28];
        0x80 MeasureVcom { time: ms(8_000), start: true } => [0x21];
        0x80 MeasureVcom { analog: true } => [0x12];
        0x82 Vcom { level: mv(-300) } => [0x03];
    }
    sheet.pixels(0x10, 2, |pixels| WriteLevels { pixels });
    sheet.pixels(0x13, 1, |pixels| WriteAccent { pixels });
    flags! { sheet; 0x11 DataStop { complete: 7 } }
    flags! { sheet; 0x51 SupplyCheck { ok: 0 } }
    flags! { sheet; 0x71 Status { i2c_error: 5, i2c_idle: 4, data_complete: 3, powered_on: 2, powered_off: 1, idle: 0 } }
    reads! { sheet;
        0x40 Temperature [0x19, 0xA0] => { reading: number(0xCD) };
        0x43 SensorRead [0x12, 0x34] => { high: 0x12, low: 0x34 };
        0x70 Revision [0x00] => { revision: 0 };
        0x81 VcomReading [0x29] => { level: mv(-4_100) };
    }
    sheet.otp_replaces(&[]);
    sheet.finish();
}

#[test]
fn code_tables() {
    let (power, booster) = (PowerSetting::DEFAULT, Booster::DEFAULT);
    mv_table(power.vgh, from_zero([20_000, 19_000, 18_000, 17_000]));
    mv_table(power.vdps, formula(0..=0x1C, |code| 2_400 + 200 * code));
    mv_table(power.vdns, formula(0..=0x1C, |code| -2_400 - 200 * code));
    mv_table(Vcom::DEFAULT.level, formula(0..=0x3F, |code| -100 * code.min(30)));
    ns_table(booster.a_off_time, from_zero([270, 340, 400, 540, 800, 1_540, 3_340, 6_580]));
    ns_table(GateTiming::DEFAULT.source_to_gate, formula(0..=13, |code| 4 * (code + 1) * 500));
    // The sheet's table, by multiplier and then by divider.
    let rates = [
        [20, 10, 7, 5, 4, 3, 3],
        [39, 20, 13, 10, 8, 7, 6],
        [59, 29, 20, 15, 12, 10, 8],
        [78, 39, 26, 20, 16, 13, 11],
        [98, 50, 33, 24, 20, 16, 14],
        [117, 59, 39, 29, 23, 20, 17],
        [137, 68, 46, 34, 27, 23, 20],
    ];
    hz_table(FrameRate::DEFAULT.rate, (1..).zip(rates).flat_map(|(multiplier, row)| listed(8 * multiplier + 1, row)));
}
