//! Where other chips depart from the UC8151, after the UC8175c, JD79653A, IL91874 and IL0376F datasheets.

use inkgen_sim::{
    Color::{Black, Dark, Light, Red, White},
    FindingKind, Simulator,
};

use crate::{corner, misuse, play, played};

/// Old bits 0011 and new bits 0101, shown on white glass.
const SHOW_PAIRS: &str = "10 30; 13 50; 04; wait; 12; wait";

#[test]
fn a_chip_with_two_tables_can_spare_pixels_that_do_not_change() {
    let tables = "00 6F; 23 80 14 00 00 00 01 00*36; 24 40 14 00 00 00 01 00*36";
    let shown = |setting| {
        let white = "50 D2; 13 FF; 04; wait; 12; wait";
        corner(&played("gdew0102t4", &format!("{tables}; {white}; 50 {setting}; {SHOW_PAIRS}")))
    };
    assert_eq!(shown("D2"), [Black, White, Black, White]);
    assert_eq!(shown("C2"), [White, Black, White, Black]);
    assert_eq!(shown("F2"), [White, White, Black, White]);
}

#[test]
fn groups_of_seven_bytes_are_judged() {
    // The second state comes last, unless its count is 0.
    let shown = |second: &str| {
        let tables = ["21", "22", "23", "24"].map(|lut| format!("{lut} 01 8A 00 4A 00 01 {second} 00*35;")).concat();
        corner(&played("gdew0154m09", &format!("00 FF 0E; 61 C8 00 C8; 20 00*56; {tables} {SHOW_PAIRS}")))
    };
    assert_eq!([shown("01"), shown("00")], [[Black; 4], [White; 4]]);
}

#[test]
fn three_colour_tables_are_judged_only_if_each_ends_on_its_colour() {
    let is_judged = |white: &str, black: &str| {
        let table = |lut, levels| format!("{lut} {levels} 14 00 00 00 01 00*36;");
        let tables = [table("22", "C0"), table("23", white), table("24", black)].concat();
        played("gdew027c44", &format!("00 AF; 20 00*44; {tables} {SHOW_PAIRS}")).refreshes()[0].is_judged
    };
    assert_eq!([is_judged("80", "40"), is_judged("40", "80")], [true, false]);
}

/// Waveshare's EPD_3in52b.c sends 0 for white in both planes, and EPD_4in37b.c only in the second.
#[test]
fn with_no_0x50_the_polarity_is_the_panels_own() {
    assert_eq!(corner(&played("waveshare-4in37-b", &format!("00 0F; {SHOW_PAIRS}"))), [Black, Red, White, Red]);
    assert_eq!(corner(&played("waveshare-3in52-b", &format!("00 03; {SHOW_PAIRS}"))), [White, Red, Black, Red]);
}

#[test]
fn a_window_that_travels_with_its_command_is_reported() {
    let is_reported =
        |traffic: &str| played("gdew027w3", traffic).findings().iter().any(|it| it.kind == FindingKind::Risk);
    let window = "00 10 00 0B 00 08 00 01";
    assert!(is_reported(&format!("15 {window} FF")) && is_reported(&format!("16 {window}")));
    assert!(!is_reported("16 00"));
}

#[test]
fn a_chip_with_two_stages_draws_four_levels_and_then_the_third_colour() {
    let tables = |luts: &[u8]| luts.iter().map(|lut| format!("{lut:02X} 00*15;")).collect::<String>();
    let (first, second) = (tables(&[0x20, 0x21, 0x22, 0x23, 0x24]), tables(&[0x25, 0x26, 0x27]));
    let show = |setup: &str| played("gdew0154z04", &format!("{setup}; 10 1B FF; 13 F7; 04; wait; 12; wait"));
    assert_eq!(corner(&show(&format!("{first}{second} 00 CF"))), [Black, Dark, Light, White, Red, White]);
    assert_eq!(corner(&show(&format!("{first}{second} 00 CF; 50 07"))), [Red, Red, Red, Red, Black, Red]);
    assert_eq!(corner(&show(&format!("{first} 00 DF; 50 07"))), [White, Light, Dark, Black, Black, Black]);
    assert_eq!(misuse(&show(&format!("{first} 00 CF"))), [FindingKind::NoWaveform]);
    assert!(!played("gdew0154z04", "07 A5").is_asleep());
}

/// Pervasive Displays' drivers send 1 for black in the first plane, and zeros in the second.
#[test]
fn three_colour_mode_suits_only_black_white_glass_that_is_made_for_it() {
    let show = |panel, second| played(panel, &format!("00 CF; 10 50*5624; 13 {second}*5624; 04; wait; 12; wait"));
    let blank = show("e2266ks0c1", "00");
    assert_eq!((corner(&blank), misuse(&blank)), ([White, Black, White, Black], vec![]));
    let is_refused = |panel, second| show(panel, second).misuse().iter().any(|it| it.message.contains("three colours"));
    assert!(is_refused("e2266ks0c1", "01") && is_refused("gdew026m01", "00"));
}

#[test]
fn a_preset_size_is_what_its_value_says_or_else_what_its_name_does() {
    let second_row = |value: &str| {
        let chip = "format: 1\ncontroller: chip\nextends: uc8151d";
        let commands = format!("commands: {{ panel_setting: {{ fields: {{ size: {{ values: {{ {value} }} }} }} }} }}");
        let text = format!("{chip}\n{commands}\n---\nformat: 1\npanel: glass\ncontroller: chip\nsize: 32x16");
        let simulator = Simulator::new(&inkgen_codegen::load_text("a.yaml", &text).unwrap().panels[0]).unwrap();
        play(&simulator, "00 DF; 13 FF FF 00 FF FF FF; 04; wait; 12; wait");
        simulator.glass().pixel(0, 1)
    };
    // The third byte starts the second row only if rows are 16 pixels long.
    let values = ["narrow: { code: 3, size: 16x16 }", "w16_h16: 3", "w16_h16: { code: 3, size: 32x16 }"];
    assert_eq!(values.map(second_row), [Black, Black, White]);
}
