//! The Holitech HINK-E075A41 specification A0 and the UC8179c datasheet C0.6.

use inkgen_generated::controllers::uc8179::*;
use inkgen_tests::units::*;

use crate::{
    sheet::{Sheet, Summary},
    tables::VCOM,
    uc81xx::{self, state_bytes},
    uc8171_and_79,
};

const IN_BOTH_SHEETS: [u8; 50] = [
    0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x10, 0x11, 0x12, 0x13, 0x15, 0x17, 0x20, 0x21, 0x22, 0x23, 0x24,
    0x25, 0x2A, 0x2B, 0x30, 0x40, 0x41, 0x42, 0x43, 0x44, 0x50, 0x51, 0x52, 0x60, 0x61, 0x65, 0x70, 0x71, 0x80, 0x81,
    0x82, 0x90, 0x91, 0x92, 0xA0, 0xA1, 0xA2, 0xE0, 0xE3, 0xE4, 0xE5, 0xE7,
];

#[rustfmt::skip]
const POWER_ON: &[(u8, &[u8])] = &[
    (0x01, &[0x07, 0x17, 0x3A, 0x3A, 0x03]), (0x06, &[0x17; 4]), (0x15, &[0x00]), (0x30, &[0x06]),
    (0x61, &[0x03, 0x20, 0x02, 0x58]), (0x65, &[0x00; 4]), (0x70, &[0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x0C]),
    (0x90, &[0x00, 0x00, 0x03, 0x1F, 0x00, 0x00, 0x02, 0x57, 0x01]), (0xE7, &[0x00]),
];

const SUMMARY: Summary = Summary {
    controller: "uc8179",
    ram: (800, 600),
    opcodes: &[&IN_BOTH_SHEETS],
    busy: uc81xx::BUSY,
    otp: &[0xA1],
    power_on: &[uc81xx::POWER_ON, uc8171_and_79::POWER_ON, POWER_ON],
};

#[test]
fn every_command() {
    let mut sheet = Sheet::new(SUMMARY);
    uc8171_and_79_cases!(sheet);
    writes! { sheet;
        0x01 PowerSetting {
            border_regulator: true, internal_vdhr: false, internal_gate: false, vcom_slew: false,
            vgh: mv(12_000), vdh: mv(15_000), vdl: mv(-11_200), vdhr: Some(mv(4_200))
        } => [0x12, 0x03, 0x3F, 0x2C, 0x09];
        0x06 Booster {
            a_time: ms(20), a_strength: number(5), a_off_time: ns(400),
            b_time: ms(40), b_strength: number(2), b_off_time: ns(1540),
            c_strength: number(8), c_off_time: ns(540),
            use_cold: true, cold_strength: number(4), cold_off_time: ns(3340)
        } => [0x62, 0xCD, 0x3B, 0x9E];
        0x15 DualSpi { mm_pin: true } => [0x20];
        0x15 DualSpi { enabled: true } => [0x10];
        0x30 FrameRate { rate: hz(130) } => [0x0D];
        0x61 Resolution { width: px(648), height: px(480) } => [0x02, 0x88, 0x01, 0xE0];
        0x65 Origin { x_start: px(264), y_start: px(515) } => [0x01, 0x08, 0x02, 0x03];
        0x82 Vcom { level: mv(-4_050) } => [0x4F];
        0x90 PartialWindow { x_start: px(264), x_end: px(783), y_start: px(259), y_end: px(598), scan_all: false }
            => [0x01, 0x08, 0x03, 0x0F, 0x01, 0x03, 0x02, 0x56, 0x00];
        0xE7 BoosterColdLimit { temperature: celsius(-10) } => [0xF6];
    }
    bits! {
        PowerSetting[0] { border_regulator: 4 };
        PowerSetting[1] { vcom_slew: 4 };
    }
    reads! { sheet;
        0x70 Revision [0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x0C]
            => { product: number(0x01_0203), lut: number(0x04_0506), chip: 0x0C };
        0x81 VcomReading [0x4F] => { level: mv(-4_050) };
    }
    sheet.finish();
}

#[test]
fn vcom_and_frame_rate_tables() {
    mv_table(Vcom::DEFAULT.level, from_zero(VCOM));
    mv_table(VcomReadingReply::decode(&[0]).unwrap().level, from_zero(VCOM));
    let rates = [5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 130, 150, 200];
    hz_table(FrameRate::DEFAULT.rate, from_zero(rates));
}

#[test]
fn pixel_ranges() {
    px_range(Resolution::DEFAULT.width, 8, 0x64 * 8, 8);
    px_range(Resolution::DEFAULT.height, 1, 0x258, 1);
    px_range(Origin::DEFAULT.x_start, 0, 0x63 * 8, 8);
    px_range(Origin::DEFAULT.y_start, 0, 0x257, 1);
    px_range(PartialWindow::DEFAULT.x_start, 0, 0x63 * 8, 8);
    px_range(PartialWindow::DEFAULT.x_end, 7, 0x63 * 8 + 7, 8);
    px_range(PartialWindow::DEFAULT.y_start, 0, 0x257, 1);
    px_range(PartialWindow::DEFAULT.y_end, 0, 0x257, 1);
}

uc8171_and_79_tests!();
