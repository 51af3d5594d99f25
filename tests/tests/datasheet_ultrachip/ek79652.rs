//! Good Display's IL91874 specification 0.3, which describes the registers that the EK79652AA datasheet only lists.

use inkgen_generated::controllers::ek79652::*;
use inkgen_tests::units::*;

use crate::{
    sheet::{Sheet, Summary},
    tables::{UC8151C_SOURCE, VCOM},
    uc81xx::state_bytes,
};

const IN_THE_SHEET: [u8; 40] = [
    0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x20, 0x21, 0x22, 0x23,
    0x24, 0x30, 0x40, 0x41, 0x42, 0x43, 0x50, 0x51, 0x60, 0x61, 0x62, 0x70, 0x71, 0x80, 0x81, 0x82, 0xA0, 0xA1, 0xA2,
    0xE0, 0xE5,
];
const ADDED_BY_WAVESHARE: [u8; 1] = [0xF8];

/// For 0x06, the defaults that the text marks. The sheet gives none for 0x40, nor for the offset in 0x41.
#[rustfmt::skip]
const POWER_ON: &[(u8, &[u8])] = &[
    (0x00, &[0x07]), (0x01, &[0x03, 0x00, 0x26, 0x26, 0x03]), (0x03, &[0x00]), (0x06, &[0x17; 3]), (0x11, &[0x00]),
    (0x16, &[0x00; 8]), (0x20, &[0x00; 44]), (0x21, &[0x00; 42]), (0x22, &[0x00; 42]), (0x23, &[0x00; 42]),
    (0x24, &[0x00; 42]), (0x30, &[0x3C]), (0x41, &[0x00]), (0x42, &[0x00; 3]), (0x43, &[0x00; 2]), (0x50, &[0xD7]),
    (0x51, &[0x01]), (0x60, &[0x22]), (0x61, &[0x00; 4]), (0x62, &[0x00; 4]), (0x70, &[0x00]), (0x71, &[0x02]),
    (0x80, &[0x10]), (0x81, &[0x00]), (0x82, &[0x00]), (0xE0, &[0x00]), (0xE5, &[0x00]),
];

const SUMMARY: Summary = Summary {
    controller: "ek79652",
    ram: (320, 300),
    opcodes: &[&IN_THE_SHEET, &ADDED_BY_WAVESHARE],
    busy: &[0x02, 0x04, 0x11, 0x12, 0x16, 0x40, 0x43, 0x80, 0xA1],
    otp: &[0xA1],
    power_on: &[POWER_ON],
};

#[test]
fn every_command() {
    let mut sheet = Sheet::new(SUMMARY);
    core_cases!(sheet);
    sensor_bus_cases!(sheet);
    writes! { sheet;
        0x00 PanelSetting { size: PanelSettingSize::W160H296, register_luts: true, scan_up: true, shift_right: false }
            => [0xAB];
        0x00 PanelSetting { size: PanelSettingSize::W200H300, black_white: true, booster_on: false } => [0x55];
        0x00 PanelSetting { size: PanelSettingSize::W128H296 } => [0xC7];
        0x01 PowerSetting {
            internal_gate: false, vcom_from_gate: true,
            vgh: mv(14_000), vdh: mv(10_600), vdl: mv(-7_200), vdhr: Some(mv(-4_200))
        } => [0x02, 0x06, 0x29, 0x18, 0x49];
        0x03 PowerOffTiming { vdh: ms(10), vdl: ms(20), vdhr: ms(40) } => [0x1B];
        0x06 Booster {
            a_time: ms(100), a_strength: number(4), a_off_time: ns(800),
            b_time: ms(30), b_strength: number(7), b_off_time: ns(340),
            c_strength: number(2), c_off_time: ns(3340)
        } => [0xDC, 0xB1, 0x0E];
        0x16 PartialRefresh { only_changes: true, x_start: px(264), y_start: px(21), width: px(48), height: px(270) }
            => [0x81, 0x08, 0x00, 0x15, 0x00, 0x30, 0x01, 0x0E];
        0x20 LutVcom { all_gates_on: number(0x35), high_voltage: number(0x4A), groups: states!(vcom, 0) }
            => [vec![0x35, 0x4A], state_bytes(7)].concat();
        0x21 LutWhiteToWhite { groups: states!(source, 0) } => state_bytes(7);
        0x22 LutBlackToWhite { groups: states!(source, 0) } => state_bytes(7);
        0x23 LutWhiteToBlack { groups: states!(source, 0) } => state_bytes(7);
        0x24 LutBlackToBlack { groups: states!(source, 0) } => state_bytes(7);
        0x30 FrameRate { divider: number(4), trim: number(16) } => [0x90];
        0x41 Sensor { external: true, offset: celsius(-3) } => [0x8B];
        0x50 DataInterval { border: DataIntervalBorder::Lut2, interval: number(5) } => [0x9C];
        0x60 GateTiming { source_to_gate: ns(24 * 660), gate_to_source: ns(52 * 660) } => [0x5C];
        0x61 Resolution { width: px(298), height: px(172) } => [0x01, 0x2A, 0x00, 0xAC];
        0x62 Origin { x_start: px(261), cascade_scan: true, y_start: px(37) } => [0x01, 0x05, 0x10, 0x25];
        0x62 Origin { x_start: px(40), y_start: px(259) } => [0x00, 0x28, 0x01, 0x03];
        0x82 Vcom { level: mv(-3_550) } => [0x45];
        0xA0 ProgramMode => [0xA5];
        0xF8 VendorF8 { address: 0x60, data: 0xA5 } => [0x60, 0xA5];
    }
    bits! {
        DataInterval[0] { accent_is_zero: 5, white_is_one: 4 };
        Cascade[0] { select: 3, leftwards: 2 };
    }
    flags! { sheet; 0x71 Status { i2c_error: 5, i2c_idle: 4 } }
    reads! { sheet;
        0x40 Temperature [0xEE, 0xA0] => { temperature: celsius(-18), fraction: sixteenths(10) };
        0x70 Revision [0x5A] => { lut: 0x5A };
        0x81 VcomReading [0x45] => { level: mv(-3_550) };
    }
    sheet.otp_replaces(&[0x01, 0x20, 0x21, 0x22, 0x23, 0x24, 0x30, 0x82]);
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
    number_table(DataInterval::DEFAULT.interval, from_zero((2..=17).rev()));
    ns_table(GateTiming::DEFAULT.source_to_gate, formula(0..=15, |code| 4 * (code + 1) * 660));
    sixteenths_table(Sensor::DEFAULT.offset, from_zero((0..8).chain((-7..=0).rev()).map(|degrees| degrees * 16)));
    ms_table(Booster::DEFAULT.b_time, from_zero([10, 20, 30, 100]));
    ms_table(PowerOffTiming::DEFAULT.vdl, from_zero([5, 10, 20, 40]));
}

/// The ends of each run of the sheet's table, against the formula in the command's description.
#[test]
fn frame_rates() {
    let codes = [0x00, 0x0F, 0x20, 0x3F, 0x40, 0x5F, 0x60, 0x7F, 0x80, 0x9F, 0xA0, 0xBA, 0xC2, 0xDF];
    let rates = [156.25, 197.61, 153.49, 68.01, 78.13, 120.86, 76.75, 34.01, 39.06, 60.43, 38.37, 20.45, 20.22, 30.22];
    for (code, hertz) in codes.into_iter().zip(rates) {
        let FrameRate { divider, trim } = FrameRate::decode(&[code]).unwrap();
        let rate = (156.25 + 2.757 * f64::from(trim.to_number().unwrap())) / f64::from(divider.to_number().unwrap());
        assert!((rate - hertz).abs() < 0.02, "{code:#04X} gives {rate} Hz");
    }
}
