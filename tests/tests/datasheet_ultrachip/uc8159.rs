//! The UC8159c datasheet, revision B0.5, and the undocumented commands that GxEPD2 1.6.9 sends to it.

use inkgen_generated::controllers::uc8159::*;
use inkgen_tests::units::*;

use crate::sheet::{Sheet, Summary};

const IN_THE_SHEET: [u8; 37] = [
    0x00, 0x01, 0x02, 0x03, 0x04, 0x06, 0x07, 0x10, 0x11, 0x12, 0x13, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27,
    0x28, 0x29, 0x30, 0x40, 0x41, 0x42, 0x43, 0x50, 0x51, 0x60, 0x61, 0x65, 0x70, 0x71, 0x80, 0x81, 0x82, 0xE3,
];
const ADDED_BY_GXEPD2: [u8; 5] = [0x90, 0x91, 0x92, 0xAB, 0xE5];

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
    busy: &[0x02, 0x04, 0x11, 0x12, 0x13, 0x40, 0x80],
    otp: &[],
    power_on: &[POWER_ON],
};

#[test]
fn every_command() {
    let mut sheet = Sheet::new(SUMMARY);
    writes! { sheet;
        0x00 PanelSetting { size: PanelSettingSize::W600H448, scan_up: true, vendor: 0x08 } => [0xCF, 0x08];
        0x00 PanelSetting { size: PanelSettingSize::W600H450, soft_reset: PanelSettingSoftReset::Now } => [0x46, 0x00];
        0x00 PanelSetting { size: PanelSettingSize::W640H448 } => [0x87, 0x00];
        0x01 PowerSetting { vgh: mv(17_000), accent_high: Some(mv(15_000)), accent_low: Some(mv(-3_200)) }
            => [0x08, 0x03, 0x3C, 0x01];
        0x01 PowerSetting { accent_high: None, accent_low: None } => [0x08, 0x01];
        0x02 PowerOff => [];
        0x03 PowerOffTiming { delay: frames(4) } => [0x30];
        0x04 PowerOn => [];
        0x06 Booster {
            a_time: ms(40), a_strength: number(6), a_off_time: ns(260), b_time: ms(20), b_strength: number(2),
            b_off_time: ns(770), c_strength: number(4), c_off_time: ns(3_430)
        } => [0xF8, 0x5C, 0x2E];
        0x07 DeepSleep => [0xA5];
        0x12 Refresh => [];
        0x13 FindThinLines { start: true, widths: FindThinLinesWidths::UpToThree } => [0x14];
        0x13 FindThinLines { widths: FindThinLinesWidths::Two } => [0x01];
        0x13 FindThinLines { widths: FindThinLinesWidths::Three } => [0x02];
        0x13 FindThinLines { widths: FindThinLinesWidths::UpToTwo } => [0x03];
        0x30 FrameRate { rate: hz(100) } => [0x3A];
        0x41 Sensor { external: true, offset: sixteenths(-24) } => [0x8D];
        0x42 SensorWrite {
            length: SensorWriteLength::TwoBytes, address: number(1), pointer: number(2), high: 0x56, low: 0x78
        } => [0xCA, 0x56, 0x78];
        0x50 DataInterval { border: number(3), interval: number(10) } => [0x77];
        0x50 DataInterval { border: number(4), polarity: false, interval: number(2) } => [0x8F];
        0x60 GateTiming { source_to_gate: ns(4 * 500), gate_to_source: ns(64 * 500) } => [0x0F];
        0x61 Resolution { width: px(600), height: px(448) } => [0x02, 0x58, 0x01, 0xC0];
        0x65 FlashAccess { direct: true } => [0x01];
        0x80 MeasureVcom { time: ms(8_000), all_gates_on: true, analog: true } => [0x2A];
        0x80 MeasureVcom { time: ms(3_000), source_at_accent: true, start: true } => [0x05];
        0x82 Vcom { level: mv(-1_500) } => [0x1E];
        0x90 PartialWindow { x_start: px(264), x_end: px(599), y_start: px(2), y_end: px(447), scan_all: true }
            => [0x01, 0x08, 0x02, 0x57, 0x00, 0x02, 0x01, 0xBF, 0x01];
        0x91 PartialIn => [];
        0x92 PartialOut => [];
        0xAB WakeFlash => [];
        0xE3 PowerSaving { vcom_width: number(10), source_width: ns(3 * 500) } => [0xA3];
        0xE5 VendorE5 { data: 0x03 } => [0x03];
    }
    bits! {
        PanelSetting[0] { scan_up: 3, shift_right: 2, booster_on: 1 };
        PowerSetting[0] {
            external_data_low: 5, external_data_two_bits: 4, vcom_floats: 3, internal_source: 2, internal_accent: 1,
            internal_gate: 0
        };
    }
    reads! { sheet;
        0x11 DataStop [0x80] => { complete: true };
        0x40 Temperature [0x3B, 0x80] => { temperature: celsius(59), fraction: sixteenths(8) };
        0x43 SensorRead [0x56, 0x78] => { high: 0x56, low: 0x78 };
        0x51 SupplyCheck [0xFE] => { ok: false };
        0x70 Revision [0x34, 0x12] => { lut: 0x1234 };
        0x81 VcomReading [0x50] => { level: mv(-4_000) };
    }
    for bit in 0..8 {
        let status = sheet.read(0x71, Status, [1 << bit]);
        let StatusReply { idle, powered_off, powered_on, data_complete, i2c_idle, i2c_error, .. } = status;
        let from_bit_0 = [idle, powered_off, powered_on, data_complete, i2c_idle, i2c_error];
        assert_eq!(from_bit_0, std::array::from_fn(|index| index == bit), "status bit {bit}");
    }
    sheet.pixels(0x10, 4, |pixels| WritePixels { pixels });
    waveform_tables(&mut sheet);
    sheet.finish();
}

/// The sheet's two worked examples, in each of the 20 states. That of the gates has none.
fn waveform_tables(sheet: &mut Sheet) {
    use SourceGroupLevels::{AccentHigh, AccentLow, Vsh, Vsl};
    use VcomGroupLevels::{Dc, High, Low};

    let frames = [2, 1, 3, 1, 4, 1, 5, 1];
    let vcom = [VcomGroup { repeat: 8, levels: [High, Dc, Low, Dc, High, Dc, Low, Dc], frames }; 20];
    let gates = [GateGroup { repeat: 3, scanning: [true, true, false, true, false, false, false, false], frames }; 20];
    let levels = [Vsh, Vsl, AccentHigh, AccentLow, Vsh, Vsl, AccentHigh, AccentLow];
    let source = [SourceGroup { repeat: 4, levels, frames: [1, 2, 3, 4, 5, 6, 5, 1] }; 20];
    let bytes = [0x04, 0x12, 0x34, 0x12, 0x34, 1, 2, 3, 4, 5, 6, 5, 1].repeat(20);
    writes! { sheet;
        0x20 LutVcom { groups: vcom } => [0x08, 0x48, 0x48, 2, 1, 3, 1, 4, 1, 5, 1].repeat(20);
        0x21 LutBlack { groups: source } => bytes;
        0x22 LutWhite { groups: source } => bytes;
        0x23 LutGray1 { groups: source } => bytes;
        0x24 LutGray2 { groups: source } => bytes;
        0x25 LutRed0 { groups: source } => bytes;
        0x26 LutRed1 { groups: source } => bytes;
        0x27 LutRed2 { groups: source } => bytes;
        0x28 LutRed3 { groups: source } => bytes;
        0x29 LutGates { groups: gates } => [0x03, 0xD0, 2, 1, 3, 1, 4, 1, 5, 1].repeat(20);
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
    ns_table(Booster::DEFAULT.a_off_time, from_zero([260, 310, 360, 520, 770, 1_610, 3_430, 6_770]));
    number_table(Booster::DEFAULT.a_strength, (2..).zip(1..=6));
    ns_table(GateTiming::DEFAULT.source_to_gate, from_zero((1..=16).map(|row| row * 4 * 500)));
    let halves = [0, 1, 2, 3, 4, 5, 6, 7, -8, -7, -6, -5, -4, -3, -2, -1];
    sixteenths_table(Sensor::DEFAULT.offset, from_zero(halves.map(|halves| halves * 8)));
}
