//! Two-plane chips with no public datasheet, against what their drivers send.

use inkgen_generated::controllers;
use inkgen_tests::units::*;

use crate::sheet::{Sheet, Summary};

const IN_EVERY_DRIVER: &[u8] = &[0x00, 0x02, 0x04, 0x07, 0x10, 0x12, 0x13];

fn sheet(controller: &'static str, ram: (u16, u16), opcodes: &'static [&'static [u8]]) -> Sheet {
    Sheet::new(Summary { controller, ram, opcodes, busy: &[0x02, 0x04, 0x12], otp: &[], power_on: &[] })
}

/// A case for 0x00. The drivers' comments give the bits the places that they have on the UC8151.
macro_rules! panel_setting {
    ($sheet:ident; $size:literal, $black_white:literal, $upright:literal, $reset:ident, $vendor:expr => $bytes:expr) => {
        let command = PanelSetting {
            size: number($size),
            register_luts: false,
            black_white: $black_white,
            scan_up: $upright,
            shift_right: $upright,
            booster_on: true,
            soft_reset: PanelSettingSoftReset::$reset,
            vendor: $vendor,
        };
        $sheet.write(0x00, command, &$bytes, PanelSetting::decode);
    };
}

/// GxEPD2 1.6.9 (GxEPD2_370_GDEY037T03, GxEPD2_310_GDEQ031T10) and Adafruit_EPD (Adafruit_UC8253.cpp).
#[test]
fn uc8253() {
    use controllers::uc8253::*;

    let mut sheet = sheet("uc8253", (240, 416), &[IN_EVERY_DRIVER, &[0x50, 0x90, 0x91, 0x92, 0xE0, 0xE5]]);
    power_and_planes!(sheet);
    panel_setting!(sheet; 0, true, true, Now, Some(0x0D) => [0x1E, 0x0D]);
    panel_setting!(sheet; 3, false, true, Skip, Some(0x8D) => [0xCF, 0x8D]);
    writes! { sheet;
        0x50 DataInterval { data: 0x97 } => [0x97];
        0x90 PartialWindow { x_start: px(16), x_end: px(239), y_start: px(11), y_end: px(415), scan_all: true }
            => [0x10, 0xEF, 0x00, 0x0B, 0x01, 0x9F, 0x01];
        0x91 PartialIn => [];
        0x92 PartialOut => [];
        0xE0 Cascade { forced_temperature: true } => [0x02];
        0xE5 ForceTemperature { temperature: celsius(110) } => [0x6E];
    }
    sheet.finish();
}

/// GxEPD2 1.6.9 (GxEPD2_420c_Z21).
#[test]
fn uc8276() {
    use controllers::uc8276::*;

    let mut sheet = sheet("uc8276", (400, 300), &[IN_EVERY_DRIVER, &[0x50, 0x90, 0x91, 0x92]]);
    power_and_planes!(sheet);
    panel_setting!(sheet; 0, false, true, Skip, None => [0x0F]);
    writes! { sheet;
        0x50 DataInterval { data: 0xF7 } => [0xF7];
        0x90 PartialWindow { x_start: px(0), x_end: px(399), y_start: px(0), y_end: px(299), scan_all: true }
            => [0x00, 0x00, 0x01, 0x8F, 0x00, 0x00, 0x01, 0x2B, 0x01];
        0x91 PartialIn => [];
        0x92 PartialOut => [];
    }
    sheet.finish();
}

/// Waveshare's EPD_3in52b.c, and EPD_4in37b.c, which sends fewer commands.
#[test]
fn unnamed_3in52b() {
    use controllers::unnamed_3in52b::*;

    let mut sheet = sheet("unnamed-3in52b", (240, 480), &[IN_EVERY_DRIVER, &[0x06, 0x61]]);
    power_and_planes!(sheet);
    panel_setting!(sheet; 0, false, false, Skip, Some(0x0D) => [0x03, 0x0D]);
    writes! { sheet;
        0x06 Booster { data: [0x2F, 0x2F, 0x2E] } => [0x2F, 0x2F, 0x2E];
        0x61 Resolution { width: px(240), height: px(360) } => [0xF0, 0x01, 0x68];
    }
    sheet.finish();
}

/// Waveshare's EPD_5in84.c.
#[test]
fn unnamed_5in84() {
    use controllers::unnamed_5in84::*;

    let mut sheet = sheet("unnamed-5in84", (768, 256), &[IN_EVERY_DRIVER, &[0x61, 0x71, 0xF8]]);
    sheet.read(0x71, Status, [0]);
    power_and_planes!(sheet);
    panel_setting!(sheet; 3, true, true, Skip, None => [0xDF]);
    writes! { sheet;
        0x61 Resolution { width: px(768), height: px(256) } => [0x03, 0x00, 0x01, 0x00];
        0xF8 VendorF8 { address: 0x76, data: 0x1F } => [0x76, 0x1F];
    }
    sheet.finish();
}
