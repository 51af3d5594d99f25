//! The UC8159c datasheet, revision B0.5, and the undocumented commands that GxEPD2 1.6.9 sends to it.

use inkgen_generated::controllers::uc8159::*;
use inkgen_tests::units::*;

use crate::sheet::{Sheet, Summary};

const IN_THE_SHEET: [u8; 37] = [
    0x00, 0x01, 0x02, 0x03, 0x04, 0x06, 0x07, 0x10, 0x11, 0x12, 0x13, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27,
    0x28, 0x29, 0x30, 0x40, 0x41, 0x42, 0x43, 0x50, 0x51, 0x60, 0x61, 0x65, 0x70, 0x71, 0x80, 0x81, 0x82, 0xE3,
];
const ADDED_BY_GXEPD2: [u8; 5] = [0x90, 0x91, 0x92, 0xAB, 0xE5];

/// For 0x50, the detail row's value. The summary has 0xF7.
#[rustfmt::skip]
const POWER_ON: &[(u8, &[u8])] = &[
    (0x00, &[0x07, 0x00]), (0x01, &[0x08, 0x01, 0x05, 0x05]), (0x03, &[0x00]), (0x06, &[0x17, 0x17, 0x17]),
    (0x11, &[0x00]), (0x13, &[0x00]), (0x20, &[0; 220]), (0x21, &[0; 260]), (0x22, &[0; 260]), (0x23, &[0; 260]),
    (0x24, &[0; 260]), (0x25, &[0; 260]), (0x26, &[0; 260]), (0x27, &[0; 260]), (0x28, &[0; 260]), (0x29, &[0; 200]),
    (0x30, &[0x3C]), (0x40, &[0x00, 0x00]), (0x41, &[0x00]), (0x42, &[0x00; 3]), (0x43, &[0x00; 2]), (0x50, &[0x17]),
    (0x51, &[0x01]), (0x60, &[0x22]), (0x61, &[0x00; 4]), (0x65, &[0x00]), (0x70, &[0x00; 2]), (0x71, &[0x02]),
    (0x80, &[0x10]), (0x81, &[0x00]), (0x82, &[0x02]), (0xE3, &[0x00]),
];

const SUMMARY: Summary = Summary {
    controller: "uc8159",
    ram: (640, 480),
    opcodes: &[&IN_THE_SHEET, &ADDED_BY_GXEPD2],
    // The sheet is silent on 0x80, which raises BUSY on the family's other chips.
    busy: &[0x02, 0x04, 0x11, 0x12, 0x13, 0x40, 0x80],
    otp: &[],
    power_on: &[POWER_ON],
};

#[test]
fn every_command() {
    let mut sheet = Sheet::new(SUMMARY);
    sensor_bus_cases!(sheet);
    writes! { sheet;
        0x00 PanelSetting { size: PanelSettingSize::W640H448, scan_up: true, shift_right: false } => [0x8B, 0x00];
        0x00 PanelSetting { size: PanelSettingSize::W600H450, booster_on: false } => [0x45, 0x00];
        0x00 PanelSetting { size: PanelSettingSize::W600H448, soft_reset: PanelSettingSoftReset::Now } => [0xC6, 0x00];
        0x01 PowerSetting {
            external_data_low: true, internal_accent: true,
            vgh: mv(18_000), accent_high: Some(mv(10_000)), accent_low: Some(mv(-4_600))
        } => [0x2A, 0x02, 0x23, 0x08];
        0x02 PowerOff => [];
        0x03 PowerOffTiming { delay: frames(3) } => [0x20];
        0x04 PowerOn => [];
        0x06 Booster {
            a_time: ms(20), a_strength: number(2), a_off_time: ns(770),
            b_time: ms(30), b_strength: number(5), b_off_time: ns(310),
            c_strength: number(3), c_off_time: ns(3430)
        } => [0x5C, 0xB1, 0x26];
        0x07 DeepSleep => [0xA5];
        0x12 Refresh => [];
        0x13 FindThinLines { start: true, widths: FindThinLinesWidths::UpToTwo } => [0x13];
        0x13 FindThinLines { widths: FindThinLinesWidths::Two } => [0x01];
        0x13 FindThinLines { widths: FindThinLinesWidths::Three } => [0x02];
        0x13 FindThinLines { widths: FindThinLinesWidths::UpToThree } => [0x04];
        0x30 FrameRate { rate: hz(48) } => [0x2B];
        0x41 Sensor { external: true, offset: sixteenths(-24) } => [0x8D];
        0x50 DataInterval { border: number(3), interval: number(5) } => [0x7C];
        0x50 DataInterval { border: number(4), polarity: false, interval: number(14) } => [0x83];
        0x60 GateTiming { source_to_gate: ns(24 * 500), gate_to_source: ns(52 * 500) } => [0x5C];
        0x61 Resolution { width: px(598), height: px(300) } => [0x02, 0x56, 0x01, 0x2C];
        0x65 FlashAccess { direct: true } => [0x01];
        0x80 MeasureVcom { time: ms(8_000), all_gates_on: true, analog: true } => [0x2A];
        0x80 MeasureVcom { time: ms(3_000), all_gates_on: true, source_at_accent: true, start: true } => [0x0D];
        0x82 Vcom { level: mv(-3_450) } => [0x45];
        0xE3 PowerSaving { vcom_width: number(9), source_width: ns(4 * 500) } => [0x94];
        // The rest is GxEPD2's.
        0x00 PanelSetting { size: PanelSettingSize::W600H448, scan_up: true, vendor: 0x08 } => [0xCF, 0x08];
        0x01 PowerSetting { accent_high: None, accent_low: None } => [0x08, 0x01];
        0x90 PartialWindow { x_start: px(264), x_end: px(599), y_start: px(2), y_end: px(447), scan_all: true }
            => [0x01, 0x08, 0x02, 0x57, 0x00, 0x02, 0x01, 0xBF, 0x01];
        0x91 PartialIn => [];
        0x92 PartialOut => [];
        0xAB WakeFlash => [];
        0xE5 VendorE5 { data: 0x03 } => [0x03];
    }
    bits! {
        PanelSetting[0] { scan_up: 3, shift_right: 2, booster_on: 1 };
        PowerSetting[0] {
            external_data_low: 5, external_data_two_bits: 4, vcom_floats: 3, internal_source: 2, internal_accent: 1,
            internal_gate: 0
        };
    }
    flags! { sheet; 0x11 DataStop { complete: 7 } }
    flags! { sheet; 0x51 SupplyCheck { ok: 0 } }
    flags! { sheet;
        0x71 Status { i2c_error: 5, i2c_idle: 4, data_complete: 3, powered_on: 2, powered_off: 1, idle: 0 }
    }
    reads! { sheet;
        0x40 Temperature [0x19, 0x80] => { temperature: celsius(25), fraction: sixteenths(8) };
        0x70 Revision [0x5A, 0xC3] => { lut: 0xC35A };
        0x81 VcomReading [0x45] => { level: mv(-3_450) };
    }
    sheet.pixels(0x10, 4, |pixels| WritePixels { pixels });
    waveform_tables(&mut sheet);
    sheet.finish();
}

/// A state with every level, 20 times over.
fn waveform_tables(sheet: &mut Sheet) {
    use SourceGroupLevels::{AccentHigh, AccentLow, ExternalHigh, ExternalLow, Ground, Vsh, Vsl};
    use VcomGroupLevels::{Dc, Floating, High, Low};

    let (repeat, frames) = (9, [1, 2, 3, 4, 5, 6, 7, 8]);
    let table = |levels: &[u8]| [&[repeat], levels, &frames].concat().repeat(20);
    let vcom = [VcomGroup { repeat, levels: [High, Low, Dc, Floating, Floating, Dc, High, Low], frames }; 20];
    let gates = [GateGroup { repeat, scanning: [true, false, true, false, false, false, false, false], frames }; 20];
    let levels = [Vsh, Vsl, AccentHigh, AccentLow, ExternalHigh, ExternalLow, SourceGroupLevels::Floating, Ground];
    let (source, bytes) = ([SourceGroup { repeat, levels, frames }; 20], table(&[0x12, 0x34, 0x56, 0x70]));
    writes! { sheet;
        0x20 LutVcom { groups: vcom } => table(&[0x63, 0xC6]);
        0x21 LutBlack { groups: source } => bytes;
        0x22 LutWhite { groups: source } => bytes;
        0x23 LutGray1 { groups: source } => bytes;
        0x24 LutGray2 { groups: source } => bytes;
        0x25 LutRed0 { groups: source } => bytes;
        0x26 LutRed1 { groups: source } => bytes;
        0x27 LutRed2 { groups: source } => bytes;
        0x28 LutRed3 { groups: source } => bytes;
        0x29 LutGates { groups: gates } => table(&[0xA0]);
    }
}

#[test]
fn voltage_tables() {
    mv_table(PowerSetting::DEFAULT.vgh, from_zero([20_000, 19_000, 18_000, 17_000]));
    let levels = || (3_000..=15_000).step_by(200);
    mv_table(PowerSetting::DEFAULT.accent_high.unwrap(), from_zero(levels()));
    mv_table(PowerSetting::DEFAULT.accent_low.unwrap(), from_zero(levels().map(|level: i32| -level)));
    let vcom = || from_zero((0..128).map(|code: i32| -50 * code.min(0x50)));
    mv_table(VcomReadingReply::decode(&[0]).unwrap().level, vcom());
    mv_table(Vcom::DEFAULT.level, vcom().skip(2));
}

#[test]
fn timing_tables() {
    let rates = [
        [29, 14, 10, 5, 7, 6, 5],
        [57, 29, 19, 14, 11, 10, 8],
        [86, 43, 29, 21, 17, 14, 12],
        [114, 59, 38, 29, 23, 19, 16],
        [143, 71, 48, 36, 29, 24, 20],
        [171, 86, 57, 43, 34, 29, 24],
        [200, 100, 67, 50, 40, 33, 29],
    ];
    let rows = (1..).zip(rates).flat_map(|(m, row)| (1..).zip(row).map(move |(n, rate)| (m << 3 | n, rate)));
    hz_table(FrameRate::DEFAULT.rate, rows);
    ms_table(Booster::DEFAULT.a_time, from_zero([10, 20, 30, 40]));
    ns_table(Booster::DEFAULT.a_off_time, from_zero([260, 310, 360, 520, 770, 1_610, 3_430, 6_770]));
    number_table(Booster::DEFAULT.a_strength, (2..).zip(1..=6));
    ns_table(GateTiming::DEFAULT.source_to_gate, from_zero((1..=16).map(|row| row * 4 * 500)));
    number_table(DataInterval::DEFAULT.interval, from_zero((2..=17).rev()));
    let halves = [0, 1, 2, 3, 4, 5, 6, 7, -8, -7, -6, -5, -4, -3, -2, -1];
    sixteenths_table(Sensor::DEFAULT.offset, from_zero(halves.map(|halves| halves * 8)));
}
