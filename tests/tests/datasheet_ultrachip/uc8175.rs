//! The UC8175c datasheet B0.8.

use inkgen_generated::controllers::uc8175::*;
use inkgen_tests::units::*;

use crate::{
    sheet::{Sheet, Summary},
    tables::{UC8151C_SOURCE, VCOM, with_others},
    uc81xx::{self, state_bytes},
};

const IN_THE_SHEET: [u8; 41] = [
    0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x10, 0x11, 0x12, 0x13, 0x17, 0x23, 0x24, 0x2A, 0x30, 0x40, 0x41,
    0x44, 0x50, 0x51, 0x60, 0x61, 0x65, 0x70, 0x71, 0x72, 0x80, 0x81, 0x82, 0x90, 0x91, 0x92, 0xA0, 0xA1, 0xA2, 0xE0,
    0xE3, 0xE4, 0xE5,
];
const ADDED_BY_WAVESHARE: [u8; 1] = [0xD2];

#[rustfmt::skip]
const POWER_ON: &[(u8, &[u8])] = &[
    (0x01, &[0x03, 0x00, 0x26, 0x26]), (0x06, &[0x0F]), (0x23, &[0x00; 42]), (0x24, &[0x00; 42]), (0x2A, &[0x00]),
    (0x30, &[0x13]), (0x40, &[0x00]), (0x50, &[0xD2]), (0x61, &[0x00; 2]), (0x65, &[0x00; 2]),
    (0x70, &[0xFF, 0xFF, 0x0E]), (0x71, &[0x02]), (0x72, &[0xFF, 0xFF]), (0x90, &[0x00, 0x07, 0x00, 0x00, 0x01]),
    (0xA0, &[0x04]), (0xE3, &[0x33]),
];

const SUMMARY: Summary = Summary {
    controller: "uc8175",
    ram: (80, 160),
    opcodes: &[&IN_THE_SHEET, &ADDED_BY_WAVESHARE],
    busy: uc81xx::BUSY,
    otp: &[0xA1],
    power_on: &[POWER_ON, uc81xx::POWER_ON],
};

#[test]
fn every_command() {
    let mut sheet = Sheet::new(SUMMARY);
    core_cases!(sheet);
    later_cases!(sheet);
    let groups = states!(SourceGroup, SourceGroupLevels [Vdh, Vdl, Floating, Ground], 0);
    writes! { sheet;
        0x00 PanelSetting { size: PanelSettingSize::W64H128, otp_luts: true, shift_right: false } => [0x9B];
        0x00 PanelSetting { size: PanelSettingSize::W80H128, register_luts: true, scan_up: false, booster_on: false }
            => [0x65];
        0x00 PanelSetting { size: PanelSettingSize::W64H96 } => [0xCF];
        0x01 PowerSetting { internal_gate: false, vgh: mv(12_000), vdh: mv(10_600), vdl: mv(-7_200) }
            => [0x02, 0x04, 0x29, 0x18];
        0x03 PowerOffTiming { delay: frames(3) } => [0x20];
        0x06 Booster { time: ms(40), strength: number(2), frequency: hz(8_000) } => [0x27];
        0x23 LutWhite { groups: groups } => state_bytes(7);
        0x24 LutBlack { groups: groups } => state_bytes(7);
        0x2A LutOption { end_option: true, all_gates_on: number(0x35) } => [0xB5];
        // 72.5 Hz, in steps of 2.5 Hz.
        0x30 FrameRate { rate: number(29) } => [0x1C];
        0x41 Sensor { offset: celsius(-3) } => [0x0D];
        0x50 DataInterval { border: DataIntervalBorder::Lut2, interval: number(3) } => [0x94];
        0x60 GateTiming { source_to_gate: ns(24 * 2_000), gate_to_source: ns(52 * 2_000) } => [0x5C];
        0x61 Resolution { width: px(64), height: px(128) } => [0x40, 0x80];
        0x65 Origin { x_start: px(8), y_start: px(16) } => [0x08, 0x10];
        0x90 PartialWindow { x_start: px(16), x_end: px(71), y_start: px(21), y_end: px(150), scan_all: false }
            => [0x10, 0x47, 0x15, 0x96, 0x00];
        0x91 PartialIn => [];
        0x92 PartialOut => [];
        0xA0 ProgramMode { range: ProgramModeRange::Lower } => [0x02];
        0xA0 ProgramMode { range: ProgramModeRange::Upper } => [0x03];
        0xD2 VendorD2 { data: 0x3F } => [0x3F];
        0xE3 PowerSaving { vcom_width: number(9), source_width: ns(4 * 2_000) } => [0x94];
    }
    bits! { DataInterval[0] { only_changes: 5, white_is_one: 4 }; }
    flags! { sheet; 0x71 Status { pump_ready: 7, partial: 6 } }
    reads! { sheet;
        0x40 Temperature [0xEE] => { temperature: celsius(-18) };
        0x70 Revision [0x5A, 0xC3, 0x0E] => { lut0: 0x5A, lut1: 0xC3, chip: 0x0E };
        0x72 Crc [0x1D, 0x0F] => { crc: 0x1D0F };
    }
    sheet.otp_replaces(&[0x01, 0x23, 0x24, 0x2A, 0x30, 0x82]);
    sheet.stream(0xA2, ReadOtp, 1);
    sheet.finish();
}

#[test]
fn code_tables() {
    let (power, booster) = (PowerSetting::DEFAULT, Booster::DEFAULT);
    let source = || with_others(&UC8151C_SOURCE, 11_000);
    mv_table(power.vgh, from_zero([16_000, 15_000, 14_000, 13_000, 12_000, 11_000, 11_000, 11_000]));
    mv_table(power.vdh, from_zero(source()));
    mv_table(power.vdl, from_zero(source().map(|level| -level)));
    mv_table(Vcom::DEFAULT.level, from_zero(with_others(&VCOM[..=0x3A], -3_000)));
    mv_table(VcomReadingReply::decode(&[0]).unwrap().level, from_zero(VCOM).take(0x3C));
    number_table(booster.strength, from_zero(1..=4));
    ms_table(booster.time, from_zero([20, 30, 40, 50]));
    hz_table(booster.frequency, from_zero([1_000, 2_000, 4_000, 8_000]));
    number_table(FrameRate::DEFAULT.rate, from_zero((1..=64).map(|steps| steps.min(40))));
    number_table(DataInterval::DEFAULT.interval, from_zero([7, 6, 5, 4, 3, 2, 2, 2]));
    ns_table(GateTiming::DEFAULT.source_to_gate, formula(0..=15, |code| 4 * (code + 1) * 2_000));
    sixteenths_table(Sensor::DEFAULT.offset, from_zero((0..8).chain(-8..0).map(|degrees| degrees * 16)));
    px_range(PartialWindow::DEFAULT.x_start, 0, 9 * 8, 8);
    px_range(PartialWindow::DEFAULT.x_end, 7, 9 * 8 + 7, 8);
    px_range(PartialWindow::DEFAULT.y_start, 0, 0x9F, 1);
    px_range(PartialWindow::DEFAULT.y_end, 0, 0x9F, 1);
}
