//! A setting is in force at every refresh, as the simulator sees it. Codes are from the SSD1680 datasheet's tables.

use inkgen::{Color, Image, Mode, Screen, Simulator};
use inkgen_codegen::model::{Entry, Panel};
use inkgen_sim::{Refresh, Waveform};

use crate::sequences::{panel, sent};

/// Shows a picture in each mode twice.
pub fn run_modes(panel: &Panel, keep_power: bool) -> Simulator {
    let simulator = Simulator::new(panel).unwrap();
    let mut screen = Screen::simulated(panel, &simulator);
    screen.set_keep_power(keep_power);
    let mut picture = Image::filled(panel.size, Color::White);
    for (turn, mode) in (0..).zip(panel.modes.iter().chain(&panel.modes)) {
        picture.set_pixel(turn, 2, Color::Black);
        screen.show(*mode, &picture).unwrap();
        assert_eq!(simulator.glass().mismatch(&picture), None, "{mode}");
    }
    assert_eq!(simulator.misuse(), []);
    simulator
}

fn refreshes(panel: &Panel, keep_power: bool) -> Vec<Refresh> {
    run_modes(panel, keep_power).refreshes()
}

fn in_force(refresh: &Refresh, opcode: u8) -> Option<&[u8]> {
    refresh.registers.get(&opcode).filter(|_| !refresh.unused.contains(&opcode)).map(Vec::as_slice)
}

#[test]
fn voltages_outlast_the_waveform_from_otp_on_each_solomon_chip() {
    for parent in ["gdey029t94", "gdey0154d67", "gdey042t81", "gdey042z98", "gdeq0426t82"] {
        let plain = format!("format: 1\npanel: mine\nextends: {parent}\n");
        let tuned = panel(&format!("{plain}settings: {{ source_voltage: {{ vsh1: 14 V }}, vcom: -1.2 V }}"));
        assert_eq!(tuned.warnings, []);
        for keep_power in [false, true] {
            let (tuned, plain) = (refreshes(&tuned, keep_power), refreshes(&panel(&plain), keep_power));
            assert!(tuned.len() >= 4 && tuned.len() == plain.len());
            for (tuned, plain) in tuned.iter().zip(plain) {
                // An uploaded waveform keeps the level that the setting does not name.
                let vsh2 = in_force(&plain, 0x04).map_or(0xA8, |levels| levels[1]);
                assert_eq!(in_force(tuned, 0x04), Some(&[0x3C, vsh2, 0x32][..]), "{parent}");
                assert_eq!(in_force(tuned, 0x2C), Some(&[0x30][..]), "{parent}");
                assert_eq!((tuned.waveform, tuned.drive), (plain.waveform, plain.drive), "{parent}");
            }
        }
    }
}

#[test]
fn the_simulator_sees_a_setting_lost_to_otp() {
    let spec = "format: 1\npanel: mine\nextends: depg0290bs\nsettings: { vcom: -1.2 V }
sequences: { full: [run: write_picture, update_control: update_mode1, run: run_steps] }";
    let refresh = &refreshes(&panel(spec), false)[0];
    assert_eq!((refresh.waveform, in_force(refresh, 0x2C)), (Waveform::Sensed, None));
}

#[test]
fn a_step_that_otp_partly_replaces_needs_a_reason_or_a_waveform_that_uses_it() {
    let with =
        |parent, sequences: &str| panel(&format!("format: 1\npanel: mine\nextends: {parent}\nsequences: {sequences}"));
    let lower = "power_setting: { vdh: 12 V }";
    let bare = with("hink-e075a41", &format!("{{ analog: [{lower}] }}"));
    let explained = with("hink-e075a41", &format!("{{ analog: [{{ {lower}, reason: A test. }}] }}"));
    assert_eq!((bare.warnings.len(), explained.warnings.len()), (1, 0));
    assert_eq!(bare.sequences, explained.sequences);
    assert_eq!(with("hink-e075a41", "{ analog: [power_setting: { vcom_slew: false }] }").warnings, []);
    assert_eq!(with("gdew075t7", &format!("{{ uploaded_analog: [{lower}] }}")).warnings, []);
}

#[test]
fn a_setting_is_sent_again_after_a_reset_or_a_measurement() {
    let spec = "format: 1\npanel: mine\nextends: depg0290bs\nsettings: { soft_start: { strength1: 8 }, vcom: -1.2 V }
sequences:
  full: { before: [software_reset, delay: 10 ms, wait, temperature_sensor: internal, run: choose_sources] }";
    let panel = panel(spec);
    assert!(refreshes(&panel, false).iter().all(|refresh| in_force(refresh, 0x0C) == Some(&[0xFB, 0x9C, 0x96, 0x0F])));
    assert_eq!(sent(&panel.sequences[&Entry::ReadTemperature], 0x2C), [[0x30]]);
}

#[test]
fn a_setting_reaches_a_wake_that_runs_no_init() {
    let spec = "format: 1\npanel: mine\nextends: depg0290bs\nsettings: { soft_start: { strength1: 8 } }
sequences: { wake: [reset, wait, temperature_sensor: internal] }";
    assert_eq!(sent(&panel(spec).sequences[&Entry::Wake], 0x0C), [[0xFB, 0x9C, 0x96, 0x0F]]);
}

#[test]
fn a_setting_of_an_action_changes_only_the_steps_that_send_it() {
    let deeper =
        panel("format: 1\npanel: mine\nextends: gdey029t94\nsettings: { deep_sleep: lose_ram, detect_supply: 2.6 V }");
    assert_eq!(sent(&deeper.sequences[&Entry::Sleep], 0x10), [[0x03]]);
    assert_eq!(sent(&deeper.sequences[&Entry::ReadSupplyLow], 0x15), [[0x07]]);
    assert!(sent(&deeper.sequences[&Entry::Wake], 0x10).is_empty());
    let windowed =
        panel("format: 1\npanel: mine\nextends: htew0154t8\nsettings: { partial_window: { scan_all: false } }");
    assert_eq!(sent(&windowed.sequences[&Entry::Partial], 0x90)[0].last(), Some(&0));
    assert!(windowed.modes.contains(&Mode::Partial) && sent(&windowed.sequences[&Entry::Wake], 0x90).is_empty());
}
