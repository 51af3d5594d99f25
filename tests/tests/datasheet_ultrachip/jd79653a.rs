//! The JD79653A datasheet 0.01.

use inkgen_generated::controllers::jd79653a::*;
use inkgen_tests::units::*;

use crate::{
    sheet::{Sheet, Summary},
    tables::{VCOM, uc8151_frame_rates},
};

const IN_THE_SHEET: [u8; 57] = [
    0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x10, 0x11, 0x12, 0x13, 0x17, 0x18, 0x19, 0x20, 0x21, 0x22, 0x23,
    0x24, 0x25, 0x26, 0x2A, 0x30, 0x31, 0x40, 0x41, 0x42, 0x43, 0x44, 0x50, 0x51, 0x60, 0x61, 0x65, 0x68, 0x70, 0x71,
    0x7F, 0x80, 0x81, 0x82, 0x90, 0x91, 0x92, 0x94, 0x95, 0x96, 0x97, 0xA0, 0xA1, 0xA2, 0xE0, 0xE1, 0xE3, 0xE4, 0xE5,
];
const ADDED_BY_M5STACK: [u8; 5] = [0x4D, 0xAA, 0xB6, 0xE9, 0xF3];

/// Where the summary differs, the detail rows and their text. Fixed bits are set in 0x19 and 0x90, though printed as 0.
#[rustfmt::skip]
const POWER_ON: &[(u8, &[u8])] = &[
    (0x00, &[0x0F, 0x09]), (0x01, &[0x03, 0x0A, 0x39, 0x39, 0x06]), (0x03, &[0x00]), (0x06, &[0x17; 3]),
    (0x17, &[0xA5]), (0x19, &[0, 0, 0, 0, 0, 0x07, 0]), (0x20, &[0x00; 56]), (0x21, &[0x00; 42]), (0x22, &[0x00; 56]),
    (0x23, &[0x00; 56]), (0x24, &[0x00; 56]), (0x25, &[0x3C; 8]), (0x26, &[0x00]), (0x2A, &[0x00; 3]), (0x30, &[0x3C]),
    (0x31, &[0x01]), (0x41, &[0x00]), (0x42, &[0x00; 3]), (0x50, &[0xD7]), (0x60, &[0x22]), (0x61, &[0x00; 3]),
    (0x65, &[0x00; 3]), (0x68, &[0x00]), (0x70, &[0xFF, 0xFF, 0xF0]), (0x80, &[0x10]), (0x82, &[0x00]),
    (0x90, &[0x00, 0x07, 0x00, 0x00, 0x00, 0x00, 0x01]), (0xE0, &[0x00]), (0xE1, &[0x03]), (0xE3, &[0x00]),
    (0xE4, &[0x03]), (0xE5, &[0x00]),
];

const SUMMARY: Summary = Summary {
    controller: "jd79653a",
    ram: (200, 200),
    opcodes: &[&IN_THE_SHEET, &ADDED_BY_M5STACK],
    busy: &[0x02, 0x04, 0x11, 0x12, 0x17, 0x18, 0x40, 0x42, 0x43, 0x44, 0x51, 0x80, 0xA1, 0xA2],
    otp: &[0xA1],
    power_on: &[POWER_ON],
};

/// Groups with the levels 01 10 00 11, told apart by their repeat counts.
macro_rules! groups {
    ($group:ident, $level:ident [$a:ident, $b:ident, $c:ident, $d:ident]) => {
        std::array::from_fn(|index| $group {
            repeat: 5 + index as u8,
            level_a: $level::$a,
            frames_a: number(11),
            level_b: $level::$b,
            frames_b: number(22),
            level_c: $level::$c,
            frames_c: number(33),
            level_d: $level::$d,
            frames_d: number(44),
            first_repeat: 6,
            second_repeat: 7,
        })
    };
    () => {
        groups!(SourceGroup, SourceLevel[Vdh, Vdl, Ground, Vdhr])
    };
}

fn group_bytes(count: u8) -> Vec<u8> {
    (0..count).flat_map(|index| [5 + index, 0x4B, 0x96, 0x21, 0xEC, 0x06, 0x07]).collect()
}

#[test]
fn every_command() {
    let mut sheet = Sheet::new(SUMMARY);
    core_cases!(sheet);
    sensor_bus_cases!(sheet);
    later_cases!(sheet);
    writes! { sheet;
        0x00 PanelSetting {
            size: PanelSettingSize::W200H200, register_luts: true, shift_right: false,
            vcom_floats: true, sense_at_power_on: false, vgl_grounded: true
        } => [0xEB, 0x15];
        0x01 PowerSetting {
            internal_gate: false, vcom_from_gate: true,
            vgh: mv(17_000), vdh: mv(14_200), vdl: mv(-12_600), vdhr: Some(mv(9_300))
        } => [0x02, 0x17, 0x35, 0x2D, 0xC5];
        0x03 PowerOffTiming { delay: frames(3) } => [0x20];
        0x06 Booster {
            a_time: ms(20), a_strength: number(4), a_off_time: number(5),
            b_time: ms(30), b_strength: number(7), b_off_time: number(2),
            c_strength: number(2), c_off_time: number(7)
        } => [0x5C, 0xB1, 0x0E];
        0x18 SelfTest { once: SelfTestSwitch::On, repeating: SelfTestSwitch::Off } => [0xA5, 0x00];
        0x19 SelfTestPattern {
            pattern: SelfTestPatternPattern::Blocks, red_width: px(48), red_height: px(30),
            x_start: px(16), y_start: px(21), x_end: px(71), y_end: px(150)
        } => [0x04, 0x30, 0x1E, 0x10, 0x15, 0x47, 0x96];
        0x20 LutVcom { groups: groups!(VcomGroup, CommonLevel[High, Low, Dc, Floating]) } => group_bytes(8);
        0x21 LutWhiteToWhite { groups: groups!() } => group_bytes(6);
        0x22 LutBlackToWhite { groups: groups!() } => group_bytes(8);
        0x23 LutWhiteToBlack { groups: groups!() } => group_bytes(8);
        0x24 LutBlackToBlack { groups: groups!() } => group_bytes(8);
        0x25 GroupRates { groups: [200, 100, 67, 50, 40, 33, 48, 4].map(|rate| GroupRate { rate: hz(rate) }) }
            => [0x39, 0x3A, 0x3B, 0x3C, 0x3D, 0x3E, 0x2B, 0x0F];
        0x26 GroupCount { skipped: number(2) } => [0x02];
        0x2A LutOption { keep_sources: true, all_gates_on: 0x1235 } => [0x80, 0x35, 0x12];
        0x30 FrameRate { rate: hz(48) } => [0x2B];
        0x31 RateSource { one_rate: false } => [0x00];
        0x41 Sensor { external: true, fine_offset: sixteenths(8), offset: celsius(-3) } => [0xAD];
        0x50 DataInterval { border: DataIntervalBorder::Lut2, interval: number(5) } => [0x9C];
        0x60 GateTiming { source_to_gate: ns(24 * 660), gate_to_source: ns(52 * 660) } => [0x5C];
        0x61 Resolution { width: px(152), height: px(172) } => [0x98, 0x00, 0xAC];
        0x65 Origin { x_start: px(40), cascade_scan: true, y_start: px(37) } => [0x28, 0x10, 0x25];
        0x68 OtpSupply { supply: OtpSupplySupply::Internal } => [0xA7];
        0x90 PartialWindow { x_start: px(72), x_end: px(151), y_start: px(21), y_end: px(150), scan_all: false }
            => [0x48, 0x97, 0x00, 0x15, 0x00, 0x96, 0x00];
        0x91 PartialIn => [];
        0x92 PartialOut => [];
        0x94 ChecksumRam => [];
        0x95 ChecksumOtp => [];
        0x97 OtpKey { key: 0x1235 } => [0x12, 0x35];
        0xA0 ProgramMode => [];
        0xE1 OtpBank { settings_in_first: false } => [0x02];
        0xE3 PowerSaving { vcom_width: number(9), source_width: ns(4 * 660) } => [0x94];
        // The rest is M5Stack's.
        0x4D Vendor4d { data: 0x55 } => [0x55];
        0xAA VendorAa { data: 0x0F } => [0x0F];
        0xB6 VendorB6 { data: 0x11 } => [0x11];
        0xE9 VendorE9 { data: 0x02 } => [0x02];
        0xF3 VendorF3 { data: 0x0A } => [0x0A];
    }
    bits! {
        PanelSetting[0] { black_white: 4 };
        PanelSetting[1] {
            vcom_floats: 4, sense_at_power_on: 3, vgl_grounded: 2, vcom_grounded: 1, vcom_floats_after: 0
        };
        DataInterval[0] { accent_is_zero: 5, white_is_one: 4 };
    }
    flags! { sheet; 0x51 SupplyCheck { vgh_ok: 7, vdh_ok: 6, vdl_ok: 5, vdhr_ok: 4 } }
    flags! { sheet; 0x71 Status { connector_failed: 7, partial: 6, i2c_error: 5, i2c_idle: 4 } }
    let user_bytes = *b"sixteen in a row";
    reads! { sheet;
        0x40 Temperature [0x19, 0xC0] => { temperature: celsius(25), fraction: sixteenths(12) };
        0x70 Revision [0x5A, 0xC3, 0xF2] => { lut: 0xC35A, vendor: number(0xF), chip: number(2) };
        0x7F UserBytes user_bytes => { data: user_bytes };
        0x96 Checksum [0x1D, 0x0F] => { crc: 0x1D0F };
    }
    sheet.otp_replaces(&[0x01, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x2A, 0x82]);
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
    number_table(DataInterval::DEFAULT.interval, from_zero((2..=17).rev()));
    ns_table(GateTiming::DEFAULT.source_to_gate, formula(0..=15, |code| 4 * (code + 1) * 660));
    sixteenths_table(Sensor::DEFAULT.offset, from_zero((0..8).chain(-8..0).map(|degrees| degrees * 16)));
    hz_table(FrameRate::DEFAULT.rate, uc8151_frame_rates());
}
