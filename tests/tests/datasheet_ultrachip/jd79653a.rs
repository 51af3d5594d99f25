//! The JD79653A datasheet 0.01.

use inkgen_generated::controllers::jd79653a::*;
use inkgen_tests::units::*;

use crate::{
    sheet::{Sheet, Summary},
    tables::{VCOM, uc8151_frame_rates},
    uc81xx,
};

const IN_THE_SHEET: [u8; 57] = [
    0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x10, 0x11, 0x12, 0x13, 0x17, 0x18, 0x19, 0x20, 0x21, 0x22, 0x23,
    0x24, 0x25, 0x26, 0x2A, 0x30, 0x31, 0x40, 0x41, 0x42, 0x43, 0x44, 0x50, 0x51, 0x60, 0x61, 0x65, 0x68, 0x70, 0x71,
    0x7F, 0x80, 0x81, 0x82, 0x90, 0x91, 0x92, 0x94, 0x95, 0x96, 0x97, 0xA0, 0xA1, 0xA2, 0xE0, 0xE1, 0xE3, 0xE4, 0xE5,
];
const ADDED_BY_M5STACK: [u8; 5] = [0x4D, 0xAA, 0xB6, 0xE9, 0xF3];

/// The sheet gives none for most replies. Those of 0x51, 0x70 and 0x71 are what a sound, idle chip would answer.
#[rustfmt::skip]
const POWER_ON: &[(u8, &[u8])] = &[
    (0x00, &[0x0F, 0x09]), (0x01, &[0x03, 0x0A, 0x39, 0x39, 0x06]), (0x06, &[0x17; 3]),
    (0x19, &[0x00, 0x00, 0x00, 0x00, 0x00, 0x07, 0x00]), (0x20, &[0x00; 56]), (0x21, &[0x00; 42]), (0x22, &[0x00; 56]),
    (0x23, &[0x00; 56]), (0x24, &[0x00; 56]), (0x25, &[0x3C; 8]), (0x26, &[0x00]), (0x2A, &[0x00; 3]), (0x30, &[0x3C]),
    (0x31, &[0x01]), (0x50, &[0xD7]), (0x51, &[0xF1]), (0x61, &[0x00; 3]), (0x65, &[0x00; 3]), (0x68, &[0x00]),
    (0x70, &[0xFF, 0xFF, 0xF0]), (0x71, &[0x13]), (0x90, &[0x00, 0x07, 0x00, 0x00, 0x00, 0x00, 0x01]), (0xE1, &[0x03]),
];

const SUMMARY: Summary = Summary {
    controller: "jd79653a",
    ram: (200, 200),
    opcodes: &[&IN_THE_SHEET, &ADDED_BY_M5STACK],
    busy: &[0x02, 0x04, 0x11, 0x12, 0x17, 0x18, 0x40, 0x42, 0x43, 0x44, 0x51, 0x80, 0xA1, 0xA2],
    otp: &[0xA1],
    power_on: &[POWER_ON, uc81xx::POWER_ON],
};

/// Groups with the levels 01 10 11 00, in which no two counts are equal.
macro_rules! groups {
    ($group:ident, $level:ident [$a:ident, $b:ident, $c:ident, $d:ident]) => {
        std::array::from_fn(|index| $group {
            repeat: 0x80 + index as u8,
            level_a: $level::$a,
            frames_a: number(index as i32),
            level_b: $level::$b,
            frames_b: number(0x10),
            level_c: $level::$c,
            frames_c: number(0x20),
            level_d: $level::$d,
            frames_d: number(0x3F),
            first_repeat: 0x51,
            second_repeat: 0x62,
        })
    };
    () => {
        groups!(SourceGroup, SourceLevel[Vdh, Vdl, Vdhr, Ground])
    };
}

fn group_bytes(count: u8) -> Vec<u8> {
    (0..count).flat_map(|index| [0x80 + index, 0x40 + index, 0x90, 0xE0, 0x3F, 0x51, 0x62]).collect()
}

#[test]
fn every_command() {
    let mut sheet = Sheet::new(SUMMARY);
    power_and_planes!(sheet);
    later_cases!(sheet);
    writes! { sheet;
        0x00 PanelSetting {
            size: PanelSettingSize::W200H200, black_white: true, vgl_grounded: true, vcom_grounded: true,
            vcom_floats_after: false
        } => [0xDF, 0x0E];
        0x00 PanelSetting { register_luts: true, scan_up: false, vcom_floats: true, sense_at_power_on: false }
            => [0x27, 0x11];
        0x01 PowerSetting {
            vcom_from_gate: true, vgh: mv(16_000), vdh: mv(12_000), vdl: mv(-3_800), vdhr: Some(mv(15_000))
        } => [0x03, 0x16, 0x2A, 0x01, 0x3F];
        0x01 PowerSetting { vdhr: Some(mv(12_500)) } => [0x03, 0x0A, 0x39, 0x39, 0xE5];
        0x03 PowerOffTiming { delay: frames(2) } => [0x10];
        0x05 PowerOnMeasure => [];
        0x06 Booster { a_time: ms(40), a_strength: number(1), b_strength: number(2), c_off_time: number(5) }
            => [0xC7, 0x0F, 0x14];
        0x18 SelfTest { once: SelfTestSwitch::On, repeating: SelfTestSwitch::Off } => [0xA5, 0x00];
        0x19 SelfTestPattern {
            pattern: SelfTestPatternPattern::Blocks, red_width: px(16), red_height: px(9),
            x_start: px(24), y_start: px(3), x_end: px(47), y_end: px(100)
        } => [0x04, 0x10, 0x09, 0x18, 0x03, 0x2F, 0x64];
        0x20 LutVcom { groups: groups!(VcomGroup, CommonLevel[High, Low, Floating, Dc]) } => group_bytes(8);
        0x21 LutWhiteToWhite { groups: groups!() } => group_bytes(6);
        0x22 LutBlackToWhite { groups: groups!() } => group_bytes(8);
        0x23 LutWhiteToBlack { groups: groups!() } => group_bytes(8);
        0x24 LutBlackToBlack { groups: groups!() } => group_bytes(8);
        0x25 GroupRates { groups: [200, 100, 67, 50, 40, 33, 171, 86].map(|rate| GroupRate { rate: hz(rate) }) }
            => [0x39, 0x3A, 0x3B, 0x3C, 0x3D, 0x3E, 0x31, 0x32];
        0x26 GroupCount { skipped: number(2) } => [0x02];
        0x2A LutOption { keep_sources: true, all_gates_on: 0x8003 } => [0x80, 0x03, 0x80];
        0x30 FrameRate { rate: hz(100) } => [0x3A];
        0x31 RateSource { one_rate: false } => [0x00];
        0x41 Sensor { external: true, fine_offset: sixteenths(8), offset: celsius(-1) } => [0xAF];
        0x42 SensorWrite { length: SensorWriteLength::Pointer, pointer: number(7) } => [0x47, 0x00, 0x00];
        0x4D Vendor4d { data: 0x55 } => [0x55];
        0x50 DataInterval { accent_is_zero: true } => [0xF7];
        0x60 GateTiming { source_to_gate: ns(4 * 660), gate_to_source: ns(4 * 660) } => [0x00];
        0x61 Resolution { width: px(200), height: px(199) } => [0xC8, 0x00, 0xC7];
        0x65 Origin { x_start: px(8), cascade_scan: true, y_start: px(129) } => [0x08, 0x10, 0x81];
        0x68 OtpSupply { supply: OtpSupplySupply::Internal } => [0xA7];
        0x80 MeasureVcom { time: ms(3_000), analog: true, start: true } => [0x03];
        0x82 Vcom { level: mv(-1_000) } => [0x12];
        0x90 PartialWindow { x_start: px(16), x_end: px(199), y_start: px(11), y_end: px(199), scan_all: false }
            => [0x10, 0xC7, 0x00, 0x0B, 0x00, 0xC7, 0x00];
        0x91 PartialIn => [];
        0x92 PartialOut => [];
        0x94 ChecksumRam => [];
        0x95 ChecksumOtp => [];
        0x97 OtpKey { key: 0x1234 } => [0x12, 0x34];
        0xA0 ProgramMode => [];
        0xA1 ProgramOtp => [];
        0xAA VendorAa { data: 0x0F } => [0x0F];
        0xB6 VendorB6 { data: 0x11 } => [0x11];
        0xE0 Cascade { forced_temperature: true } => [0x02];
        0xE1 OtpBank { luts_in_first: false } => [0x01];
        0xE3 PowerSaving { vcom_width: number(1), source_width: ns(2 * 660) } => [0x12];
        0xE5 ForceTemperature { temperature: celsius(25) } => [0x19];
        0xE9 VendorE9 { data: 0x02 } => [0x02];
        0xF3 VendorF3 { data: 0x0A } => [0x0A];
    }
    reads! { sheet;
        0x11 DataStop [0x80] => { complete: true };
        0x40 Temperature [0x19, 0x40] => { temperature: celsius(25), fraction: sixteenths(4) };
        0x43 SensorRead [0x12, 0x34] => { high: 0x12, low: 0x34 };
        0x51 SupplyCheck [0xA1] => { vgh_ok: true, vdh_ok: false, vdl_ok: true, vdhr_ok: false, ok: true };
        0x70 Revision [0x34, 0x12, 0xF1] => { lut: 0x1234, vendor: number(0xF), chip: number(1) };
        0x71 Status [0xC4] => { connector_failed: true, partial: true, powered_on: true, idle: false };
        0x7F UserBytes [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]
            => { data: std::array::from_fn::<u8, 16, _>(|index| index as u8 + 1) };
        0x81 VcomReading [0x3A] => { level: mv(-3_000) };
        0x96 Checksum [0x12, 0x34] => { crc: 0x1234 };
    }
    sheet.stream(0xA2, ReadOtp, 1);
    sheet.finish();
}

#[test]
fn code_tables() {
    let power = PowerSetting::DEFAULT;
    mv_table(power.vgh, formula(0..=12, |code| 10_000 + 1_000 * code));
    mv_table(power.vdh, formula(0..=0x3F, |code| 3_600 + 200 * code.min(0x39)));
    mv_table(power.vdl, formula(0..=0x3F, |code| -3_600 - 200 * code.min(0x39)));
    let fine = formula(0x80..=0xFE, |code| 2_400 + 100 * (code - 0x80));
    mv_table(power.vdhr.unwrap(), formula(0..=0x3F, |code| 2_400 + 200 * code).chain(fine));
    mv_table(Vcom::DEFAULT.level, from_zero(VCOM).take(0x3B));
    hz_table(FrameRate::DEFAULT.rate, uc8151_frame_rates());
}
