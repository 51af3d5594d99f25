//! `inkgen notices`.

use crate::Desk;

#[test]
fn a_panel_gets_the_notices_of_its_own_waveforms() {
    let desk = Desk::new();
    let notices = desk.ok("notices --panel gdew0154m09");
    assert!(notices.contains("gdew0154m09, quick: M5Core-Ink") && notices.contains("Copyright (c) 2020 M5Stack"));
    assert!(!notices.contains("gdey029t94, gray"));
    let plain = desk.ok("notices --panel gdey075z08");
    assert!(plain.contains("The inkgen contributors") && !plain.contains("M5Stack"), "{plain}");
    assert!(desk.ok("notices").contains("gdey029t94, gray: Adafruit_EPD"));
}

#[test]
fn a_waveform_from_elsewhere_is_listed_with_a_warning() {
    let desk = Desk::new();
    let waveform = "{ source: A friend, license: Zlib, steps: [lut: { timing: [{ a: 1 }] }] }";
    desk.write(
        "mine.yaml",
        format!("{{ format: 1, panel: mine, extends: gdey029t94, waveforms: {{ gray: {waveform} }} }}"),
    );
    let output = desk.run("notices --panel mine.yaml");
    assert!(String::from_utf8_lossy(&output.stdout).contains("mine, gray: A friend. Licence: Zlib"), "{output:?}");
    assert!(String::from_utf8_lossy(&output.stderr).contains("no notice for the waveform `gray`"));
}
