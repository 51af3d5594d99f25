//! What datasheets and other drivers ask for, and the simulator's rule for each. Every rule is seen to fire.

use std::time::Duration;

use inkgen::{Color, Image, Mode, Screen, Simulator};
use inkgen_codegen::{
    builtin, load_panel,
    model::{Entry, Panel},
};
use inkgen_sim::Finding;

use crate::{
    sequences::{panel, sent},
    settings::run_modes,
};

fn findings(panel: &Panel) -> Vec<Finding> {
    run_modes(panel, true).findings()
}

#[test]
fn the_builtin_specs_have_no_warnings_and_no_findings() {
    let specs = builtin().unwrap();
    assert!(specs.warnings().is_empty(), "{:?}", specs.warnings());
    for panel in &specs.panels {
        let checked = inkgen::check_modes(panel);
        assert!(checked.warnings.is_empty() && checked.notes.is_empty(), "{checked:?}");
        // A spec can send these only with a reason.
        let is_deliberate = |finding: &Finding| {
            ["reserved code", "unknown opcode", "wrong length"].iter().any(|words| finding.message.contains(words))
        };
        let unexpected: Vec<_> = findings(panel).into_iter().filter(|finding| !is_deliberate(finding)).collect();
        assert_eq!(unexpected, [], "{}", panel.name);
    }
}

#[test]
fn a_panel_of_other_inks_or_on_another_chip_inherits_no_uploaded_waveform() {
    let modes = |yaml: &str| {
        let panel = panel(&format!("format: 1\npanel: mine\n{yaml}"));
        assert_eq!(panel.warnings, [], "{yaml}");
        panel.modes.iter().map(|mode| mode.word()).collect::<Vec<_>>()
    };
    assert_eq!(modes("extends: waveshare-2in9-v2\nsize: 128x200"), ["full", "fast", "partial", "gray"]);
    assert_eq!(modes("extends: waveshare-2in9-v2\ncolors: black-white-red"), ["full"]);
    assert_eq!(modes("extends: gdey029t94\ncontroller: ssd1683"), ["full", "fast", "partial"]);
}

#[test]
fn the_simulator_finds_each_fault_that_was_corrected() {
    let uc8179 = "controller: uc8179\nsize: 800x480\nsequences: { write_picture: [run: write_planes] }";
    let keeps_power = "{ full: [write_pixels: { black: 0, white: 1, yellow: 2, red: 3, blue: 5, green: 6 }, power_on, wait, \
        refresh, wait, { if: not keep_power, then: [run: power_off] }] }";
    for (rest, expected) in [
        ("extends: gdey029t94\nsequences: { restart: [software_reset, wait, run: init] }", "within 10 ms"),
        ("extends: gdeq0426t82\nsettings: { border: { drive: lut, lut: 1 } }", "black ring"),
        (&format!("extends: gdep073e01\nsequences: {keeps_power}"), "no power-off since"),
        (uc8179, "every pixel counts as unchanged"),
        ("controller: uc8151\nsize: 152x152", "every pixel counts as unchanged"),
    ] {
        let found = findings(&panel(&format!("format: 1\npanel: mine\n{rest}")));
        assert!(matches!(&found[..], [only] if only.message.contains(expected) && !only.is_misuse()), "{found:?}");
    }
}

#[test]
fn check_warns_of_a_risk_that_only_kept_power_brings_out() {
    let spec = "format: 1\npanel: mine\nextends: gdey0213f51\nsequences:
  full: [write_pixels: { black: 0, white: 1, yellow: 2, red: 3 }, power_on, wait, refresh, wait, run: end]
  end: [{ if: not keep_power, then: [run: power_off] }]";
    let warnings = inkgen::check_modes(&panel(spec)).warnings;
    assert!(matches!(&warnings[..], [only] if only.to_string().contains("with `keep_power`")), "{warnings:?}");
}

#[test]
fn the_simulator_finds_a_set_up_that_was_meant_for_other_glass() {
    for (driven_as, mode, glass, expected) in [
        ("gdew075t7", Mode::Full, "gdey075t7", "fades"),
        ("tink-epd154a45\nreset: { low: 2 ms }", Mode::Full, "tink-epd154a45", "reset pulse"),
        ("tink-epd154a45\nsequences: { before_second_ram: [] }", Mode::Full, "tink-epd154a45", "wrapping"),
        ("gdey042t81", Mode::Fast, "gye042a87", "under 110 °C, but this glass is known to have 100 °C"),
        ("gdey037t03", Mode::Fast, "gdey037t03\nsequences: { fast: [run: full] }", "under 90 °C"),
    ] {
        let [driven_as, glass] =
            [driven_as, glass].map(|rest| panel(&format!("format: 1\npanel: mine\nextends: {rest}")));
        let simulator = Simulator::new(&glass).unwrap();
        Screen::simulated(&driven_as, &simulator).show(mode, &Image::filled(driven_as.size, Color::Black)).unwrap();
        let found = simulator.findings();
        assert!(matches!(&found[..], [only] if only.message.contains(expected)), "{found:?}");
    }
}

/// GxEPD2's pull request 60 reports refreshes of 40 s.
#[test]
fn check_warns_of_the_deadline_that_was_too_thin() {
    for name in ["gdew075z08", "gdey075z08"] {
        let warnings = panel(&format!("format: 1\npanel: mine\nextends: {name}\nrefresh_timeout: 60 s")).warnings;
        assert!(matches!(&warnings[..], [only] if only.to_string().contains("slower in the cold")), "{warnings:?}");
    }
}

#[test]
fn the_corrected_bytes_are_those_of_their_sources() {
    let sends = |name, entry, opcode| sent(&load_panel(name).unwrap().sequences[&entry], opcode);
    // Waveshare's epd4in26.py and epd3in97.py.
    assert_eq!(sends("gdeq0426t82", Entry::Partial, 0x3C)[0], [0x80]);
    assert_eq!(sends("gdem0397t81", Entry::Partial, 0x3C)[0], [0x80]);
    // GxEPD2_420_GYE042A87.
    assert_eq!(sends("WeAct 4.2", Entry::Fast, 0x1A), [[0x64]]);
    // Section 15.2 of the TINK-EPD154A45 sheet.
    assert_eq!(sends("tink-epd154a45", Entry::Full, 0x4E).len(), 2);
    assert_eq!(load_panel("tink-epd154a45").unwrap().reset.low, Duration::from_millis(10));
    // GxEPD2's pull request 60 reports 40 s.
    for name in ["gdew075z08", "gdey075z08"] {
        assert!(load_panel(name).unwrap().refresh_timeout >= Duration::from_secs(2 * 40));
    }
}
