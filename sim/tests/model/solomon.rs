//! Expectations from the SSD1681, SSD1680 and SSD1677 datasheets.

use inkgen_sim::{
    Color::{Black, Red, White},
    Drive, FindingKind, Simulator, Waveform,
};

use crate::{corner, custom, misuse, places, play, played, read};

const MONO: &str = "hink-e0154a45";
/// The internal sensor, white in RAM 0x24 and zeros in RAM 0x26.
const CLEAR: &str = "18 80; 47 F7; wait; 46 77; wait";
const FULL: &str = "22 F7; 20; wait";

fn black(panel: &str, writes: &str) -> Vec<(u16, u16)> {
    let simulator = played(panel, &format!("{CLEAR}; {writes}; {FULL}"));
    assert_eq!(simulator.misuse(), []);
    places(&simulator, Black)
}

#[test]
fn the_counter_follows_the_entry_mode_and_wraps_in_the_window() {
    let window = "44 01 02; 45 0A 00 0B 00; 4E 01; 4F 0A 00";
    assert_eq!(black(MONO, &format!("{window}; 24 7F BF DF")), [(8, 10), (17, 10), (10, 11)]);
    assert_eq!(black(MONO, &format!("11 07; {window}; 24 7F BF DF")), [(8, 10), (18, 10), (9, 11)]);
    assert_eq!(black(MONO, &format!("{window}; 24 00 FF FF FF FE")), [(15, 10)]);
    assert_eq!(black(MONO, &format!("{window}; 24 FF; 26 00; 24 7F")), [(8, 11)], "one counter serves both RAMs");
    assert_eq!(black(MONO, "11 01; 44 00 00; 45 C7 00 00 00; 4F C7 00; 24 7F BF"), [(1, 198), (0, 199)]);
    assert_eq!(black(MONO, "11 02; 44 18 00; 4E 18; 24 7F BF"), [(190, 0), (199, 0)]);
}

#[test]
fn the_scan_direction_and_the_wiring_mirror_the_glass() {
    assert_eq!(black(MONO, "01 C7 00 01; 24 7F"), [(0, 199)]);
    assert_eq!(black(MONO, "01 63 00 01; 24 7F"), [(0, 99)], "the scan turns about the gates in use");
    // The SSD1677 counts X in pixels, and this panel's gates run upwards.
    assert_eq!(black("gdeq0426t82", "01 DF 01 02; 4E 08 01; 4F 01 00; 24 BF"), [(265, 478)]);
}

#[test]
fn a_narrow_panel_is_wired_from_source_8() {
    assert_eq!(black("gdey0213b74", "21 00 80; 4E 00; 24 7F"), [(0, 0)]);
    assert_eq!(black("gdey0213b74", "21 00 00; 4E 01; 24 7F"), [(0, 0)]);
    assert_eq!(black("gdey0213b74", "21 00 80; 4E 0F; 24 00"), [(120, 0), (121, 0)]);
    assert_eq!(black("gdey027t91", "21 00 80; 24 7F"), [(8, 0)]);
}

#[test]
fn red_wins_and_ram_can_be_inverted_or_bypassed() {
    let shown = |panel, options| corner(&played(panel, &format!("18 80; 24 5F; 4E 00; 26 30; 21 {options}; {FULL}")));
    assert_eq!(shown("tse0154a44", "00"), [Black, White, Red, Red]);
    assert_eq!(shown("tse0154a44", "80"), [Red, Red, Black, White]);
    assert_eq!(shown("tse0154a44", "48"), [White, Black, White, Black]);
    assert_eq!(shown(MONO, "00"), [Black, White, Black, White]);
    assert_eq!(shown(MONO, "04"), [Black; 4]);
}

#[test]
fn ram_starts_as_noise_that_depends_on_the_seed() {
    let glass = |seed| {
        let simulator = Simulator::with_seed(crate::panel(MONO), seed).unwrap();
        play(&simulator, &format!("18 80; {FULL}"));
        assert!((18_000..22_000).contains(&places(&simulator, Black).len()));
        simulator.glass()
    };
    assert_eq!(glass(1), glass(1));
    assert_ne!(glass(1), glass(2));
}

#[test]
fn mode_2_drives_only_the_pixels_whose_bits_differ() {
    let two_updates = |setup: &str, between: &str| {
        let first = format!("{CLEAR}; 46 F7; wait; {setup}; 24 7F; 22 FF; 20; wait");
        played(MONO, &format!("{first}; {between}; 4E 00; 24 BF; 20; wait"))
    };
    let stale = two_updates("", "");
    assert_eq!((corner(&stale), misuse(&stale)), ([Black, Black], vec![FindingKind::StaleOldPlane]));
    for right in [two_updates("", "4E 00; 26 7F"), two_updates("37 00 00 00 00 00 40 00 00 00 00", "")] {
        assert_eq!((corner(&right), misuse(&right)), ([White, Black], vec![]));
        assert_eq!(right.refreshes()[1].drive, Drive::Differential);
    }
}

/// Pimoroni's driver for the later wHAT leaves 0x22 at 0xFF and the red RAM at 0, and its glass shows black.
#[test]
fn mode_2_drives_every_pixel_only_where_the_update_steps_are_preset() {
    let update = |panel| played(panel, &format!("{CLEAR}; 24 7F; 20; wait"));
    let preset = update("inky-what-ssd1683-black");
    assert_eq!((corner(&preset), preset.refreshes()[0].drive), ([Black, White], Drive::Full));
    assert_eq!(update("gdey042t81").refreshes()[0].drive, Drive::Differential);
}

#[test]
fn a_three_colour_waveform_is_judged_by_its_last_pushes() {
    // One group of two phases. A table's byte is 0x60 for VSH1 then VSL, 0x90 for the reverse, and 0xB0 for VSL then VSH2.
    let refreshed = |tables: [&str; 4]| {
        let levels = tables.map(|table| format!("{table}{}", " 00".repeat(6))).join(" ");
        let lut = format!("32 {levels}{} 0A 0A{}", " 00".repeat(7), " 00".repeat(33));
        played(
            "inky-phat-original-red",
            &format!("46 77; wait; 47 F7; wait; 24 5F; 4E 00; 26 30; {lut}; 22 C7; 20; wait"),
        )
    };
    let right = refreshed(["90", "B0", "60", "B0"]);
    assert_eq!((corner(&right), right.refreshes()[0].is_judged), ([Black, White, White, Red], true));
    for wrong in [["60", "90", "B0", "B0"], ["90", "60", "B0", "60"]] {
        assert!(!refreshed(wrong).refreshes()[0].is_judged);
    }
}

#[test]
fn only_the_deepest_sleep_loses_ram() {
    assert_eq!(black(MONO, "24 7F; 10 01; reset; 12; wait; 18 80"), [(0, 0)]);
    assert!(black(MONO, "24 7F; 10 03; reset; 18 80").len() > 18_000);
}

#[test]
fn a_refresh_without_power_waveform_or_temperature_changes_nothing() {
    for (script, kind) in [
        ("18 80; 22 B4; 20", FindingKind::NoPower),
        ("18 80; 22 C7; 20", FindingKind::NoWaveform),
        ("18 80; 22 B1; 20; wait; 12; wait; 22 C7; 20", FindingKind::NoWaveform),
        ("22 F7; 20", FindingKind::NoTemperature),
        ("18 80; 22 D7; 20", FindingKind::NoTemperature),
        ("1A 19 00; 22 F7; 20", FindingKind::NoTemperature),
    ] {
        let simulator = played(MONO, script);
        assert_eq!(misuse(&simulator), [kind], "{script}");
        assert_eq!((places(&simulator, Black), simulator.refreshes()), (vec![], vec![]), "{script}");
    }
}

#[test]
fn misuse_is_told_from_departures() {
    for (script, kind) in [
        ("18 80; 22 F7; 20; 3C 05", FindingKind::WhileBusy),
        ("10 01; 3C 05", FindingKind::WhileAsleep),
        ("10 01; wait", FindingKind::WhileAsleep),
        ("22 C0; 20; wait; 10 01", FindingKind::HighVoltageOn),
        ("10 02", FindingKind::SleepRefused),
        ("30", FindingKind::OtpBurn),
        ("18 80; 22 F7; 20; delay 100; reset", FindingKind::Interrupted),
        ("04 A8 41 32", FindingKind::BrokenRule),
        ("44 00 19; 24 FF*26", FindingKind::Geometry),
        ("18 80; 01 C7 00 02; 22 F7; 20", FindingKind::Geometry),
        ("15 04", FindingKind::NoPower),
        ("read 3C xx", FindingKind::Framing),
    ] {
        assert_eq!(misuse(&played(MONO, script)), [kind], "{script}");
    }
    let harmless = played(MONO, "74 54; 04 41 00 32; 18 80; 22 B1; 20; 4E 00; wait; 03 17 00; 03 17 00");
    assert_eq!(harmless.misuse(), []);
    assert_eq!(
        Vec::from_iter(harmless.findings().iter().map(|finding| format!("{} {finding}", finding.line.unwrap()))),
        [
            "1 harmless: 0x74: unknown opcode, not in the table of `ssd1681`",
            "2 harmless: 0x04 `source_voltage`: reserved code 0x00 in `vsh2`",
            "6 harmless: 0x4E `x_counter` came while BUSY was high, outside a refresh",
            "8 harmless: 0x03 `gate_voltage`: wrong length: 2 bytes where the table has 1 (2 times)",
        ]
    );
}

#[test]
fn a_refresh_keeps_the_registers_written_since_the_reset() {
    let simulator = played(MONO, "3C 01; 12; wait; 1A 19 80; 1A 64; 24 FF; 32 xx*153; 22 D7; 20");
    let refresh = &simulator.refreshes()[0];
    assert_eq!(refresh.registers, [(0x1A, vec![0x64, 0x80]), (0x22, vec![0xD7])].into());
    assert_eq!(refresh.withheld, [0x32].into());
    assert_eq!(refresh.waveform, Waveform::Forced { sixteenths_celsius: 100 * 16 + 8 });
    assert!(simulator.is_powered());
    simulator.settle();
    assert!(!simulator.is_powered());
}

#[test]
fn the_border_follows_its_table_or_level() {
    let border = |settings: &[&str]| {
        let script: String = settings.iter().map(|setting| format!("3C {setting}; {FULL};")).collect();
        played("tse0154a44", &format!("18 80; {script}")).border()
    };
    assert_eq!([border(&["04"]), border(&["04", "05"]), border(&["06"]), border(&["50"])], [Black, White, Red, Black]);
    assert_eq!([border(&["04", "02"]), border(&["04", "80"]), border(&["04", "C0"])], [Black; 3]);
}

#[test]
fn reads_come_from_the_environment() {
    let simulator = Simulator::builtin(MONO).unwrap();
    assert_eq!((read(&simulator, 0x1B, 2), read(&simulator, 0x2F, 1)), (vec![0x7F, 0xF0], vec![0x01]));
    simulator.set_environment(|world| {
        (world.sixteenths_celsius, world.supply_millivolts, world.vcom_millivolts) = (-25 * 16, 2450, -2000);
        world.user_id = vec![7, 8];
    });
    play(&simulator, "18 80; 22 E0; 20; wait; 15 05; wait");
    assert_eq!((read(&simulator, 0x1B, 2), read(&simulator, 0x2F, 1)), (vec![0xE7, 0x00], vec![0x01]));
    play(&simulator, "15 06; wait; 28; wait; 24 12 34; 4E 00; 26 56; 4E 00");
    assert_eq!((read(&simulator, 0x2F, 1), read(&simulator, 0x2D, 2)), (vec![0x11], vec![0x00, 0x50]));
    assert_eq!(read(&simulator, 0x2E, 3), [7, 8, 0]);
    assert_eq!(read(&simulator, 0x27, 3)[1..], [0x12, 0x34]);
    play(&simulator, "41 01; 4E 00");
    assert_eq!(read(&simulator, 0x27, 2)[1], 0x56);
    assert_eq!(simulator.misuse(), []);
}

#[test]
fn otp_gray_is_where_the_spec_says() {
    let simulator = custom(
        "controller: ssd1681\nsize: 200x200\nmodes: [full, gray]\nsequences:\n  gray:
    - write_bw: { white: 0, light: 1, dark: 0, black: 1 }
    - write_red: { white: 0, light: 0, dark: 1, black: 1 }
    - write_temperature: 90 °C
    - update_control: load_display_mode1
    - run: run_steps",
    );
    play(&simulator, "24 50; 4E 00; 26 30; 1A 5A 00; 22 D7; 20; wait");
    assert_eq!(corner(&simulator), [White, inkgen_sim::Color::Light, inkgen_sim::Color::Dark, Black]);
    play(&simulator, "1A 19 00; 20; wait");
    assert_eq!(corner(&simulator), [Black, White, Black, White]);
}

/// A waveform for each chip with one RAM command, with the levels of its first phase and ten frames.
fn one_phase(panel: &str, levels: &str) -> String {
    let rest = if panel == "gde0213b1" { "00*15 0A 00*12" } else { "00*19 0A 00*9" };
    format!("32 {levels} {rest}; 22 C7; 20; wait")
}

#[test]
fn one_ram_command_writes_two_rams_in_turn() {
    for panel in ["gdeh029a1", "gde0213b1"] {
        let (full, changes) = (one_phase(panel, "99"), one_phase(panel, "18"));
        let simulator = played(panel, &format!("24 3F; {full}; 4E 00; 24 5F; {changes}"));
        assert_eq!(corner(&simulator), [Black, White, Black, White], "{panel}");
        play(&simulator, &changes);
        assert_eq!(corner(&simulator), [Black, Black, White, White], "{panel} goes back to the picture before");
    }
}

#[test]
fn the_old_picture_can_be_bypassed_where_ram_toggles() {
    for (panel, old_is_white) in [("gdeh029a1", "90"), ("gde0213b1", "A0")] {
        let changes = one_phase(panel, "18");
        let shown = |options| corner(&played(panel, &format!("21 {options}; 24 5F; {changes}")));
        assert_eq!(shown(old_is_white), [Black, White, Black, White], "{panel}");
        assert_eq!(shown("80"), [White; 4], "{panel} takes black to be there already");
    }
}

#[test]
fn a_waveform_from_otp_brings_vcom_on_the_ssd1680_and_not_on_the_ssd1675a() {
    for (panel, is_replaced) in [("gdey0213b74", true), ("gdeh0213b72", false)] {
        let refresh = played(panel, "2C 50; 18 80; 22 F7; 20; wait").refreshes().remove(0);
        assert_eq!(refresh.unused.contains(&0x2C), is_replaced, "{panel}");
    }
}
