//! `check` covers every way in which firmware can run a panel.

use inkgen_codegen::model::{Entry, Step};

use crate::sequences::{panel, sent};

fn heir(rest: &str) -> inkgen::Panel {
    panel(&format!("format: 1\npanel: mine\n{rest}"))
}

#[test]
fn a_fault_that_takes_an_option_is_warned_of_with_that_option() {
    let small = "controller: ssd1681\nsize: 32x32\nmodes: [full, partial]\n";
    let red = "controller: uc8151\nsize: 32x32\ncolors: black-white-red\n";
    for (spec, rest, expected) in [
        (
            small,
            "sequences: { window: { after: [{ if: black_border, then: [y_counter: 1] }] } }",
            "with a black border leaves a wrong picture",
        ),
        (
            small,
            "sequences: { set_border: [border: { drive: lut, lut: { if: black_border, then: 1, else: 0 } }] }",
            "leaves the border white, and not black",
        ),
        (
            red,
            "sequences: { border: { after: [{ if: accent_border, then: [data_interval: { border: lut2 }] }] } }",
            "with a coloured border leaves a wrong picture",
        ),
        (
            small,
            "sequences: { write_mode2_new: { before: [{ if: supplied_temperature, then: [{ if: keep_power, then: [y_counter: 31] }] }] } }",
            "with a supplied temperature and `keep_power`",
        ),
        (small, "busy_times: { full: 2 s, partial: 15 ms }", "with no BUSY line"),
        (red, "busy_times: { command: 1 ms }", "with no BUSY line"),
        (
            red,
            "sequences: { reset_by_command: [panel_setting: { soft_reset: now }, partial_in, partial_window: { x_start: 0, x_end: 15, y_start: 0, y_end: 7 }] }",
            "with no reset line",
        ),
        // These two got past `check` as mutants.
        (
            "extends: gdey029t94\n",
            "sequences: { ignore_red: [run: run_steps] }",
            "the old plane did not match the glass",
        ),
        (
            "extends: waveshare-2in13-v3\n",
            "sequences: { write_mode2_new: [write_bw: { white: 1, black: 1 }] }",
            "`partial` after `partial` leaves a wrong picture",
        ),
    ] {
        let warnings = inkgen::check_modes(&heir(&format!("{spec}{rest}"))).warnings;
        assert!(warnings.iter().any(|warning| warning.to_string().contains(expected)), "{rest}\n{warnings:?}");
    }
}

#[test]
fn a_note_names_what_the_simulator_does_not_model() {
    for (rest, expected) in [
        ("extends: gdey075t7\nsettings: { dual_spi: { enabled: true } }", Some("`dual_spi.enabled`,")),
        (
            "extends: gdey075t7\nsettings: { power_setting: { internal_gate: false } }",
            Some("in `power_setting.internal_gate`,"),
        ),
        ("extends: gdey0213b74\nsequences: { init: { after: [gate_start: 40] } }", Some("`gate_start.gate`,")),
        (
            "extends: gdey0213b74\nsequences: { init: { after: [raw: { bytes: 7E 3B, reason: A test. }] } }",
            Some("0x7E,"),
        ),
        ("extends: gdey075t7\nsettings: { data_interval: { border_floats: true } }", None),
        ("extends: htew0154t8", None),
    ] {
        let note = inkgen::unmodelled_settings(&heir(rest));
        assert_eq!(note.is_some(), expected.is_some(), "{rest}: {note:?}");
        assert!(note.zip(expected).is_none_or(|(note, expected)| note.contains(expected)), "{rest}");
    }
    assert_eq!(
        inkgen::check_modes(&heir("controller: ssd1680\nsize: 32x32\nsettings: { gate_start: 8 }")).notes.len(),
        1
    );
}

#[test]
fn the_simulator_finds_a_field_by_its_role_whatever_its_name() {
    let checked = |role: &str| {
        let field = format!("line: {{ type: row, doc: A row., {role} }}");
        let counter = format!(
            "{{ opcode: 0x4F, doc: A counter., bytes: ['line[7:0]', '0 0 0 0 0 0 0 line[8]'], fields: {{ {field} }} }}"
        );
        let chip = format!("controller: own\nextends: ssd1681\ncommands: {{ y_counter: {counter} }}");
        let own = "panel: mine\ncontroller: own\nsize: 32x32\nmodes: [full, partial]";
        inkgen_sim::Simulator::new(&panel(&format!("format: 1\n{chip}\n---\nformat: 1\n{own}"))).map(drop)
    };
    checked("role: y-address").unwrap();
    assert!(checked("").unwrap_err().to_string().contains("a field `y_address`"));
}

#[test]
fn packed_colours_are_judged_by_the_chips_codes() {
    let swapped = heir(
        "controller: jd79661\nsize: 32x32\ncolors: black-white-red-yellow\nsequences: { write_inks: [write_pixels: { black: 0, white: 1, yellow: 3, red: 2 }] }",
    );
    let warnings = inkgen::check_modes(&swapped).warnings;
    assert!(matches!(&warnings[..], [only] if only.to_string().contains("wrong picture")), "{warnings:?}");
}

#[test]
fn a_setting_that_wake_sends_only_in_some_cases_is_sent_once() {
    // Waveshare's EPD_13in3e.c and Pimoroni's inky_el133uf1.py send each of these once, to the first chip.
    let wake = |panel: inkgen::Panel| panel.sequences[&Entry::Wake].clone();
    let pair = wake(heir("extends: waveshare-13in3-e\nsettings: { booster1: { as_bytes: E0 20 } }"));
    assert_eq!(
        pair.iter().filter(|step| matches!(step, Step::Command { data, .. } if *data == [0xE0, 0x20])).count(),
        1
    );
    let inky = wake(inkgen::load_panel("el133uf1").unwrap());
    assert_eq!([0x74, 0x05, 0x06].map(|opcode| sent(&inky, opcode).len()), [1; 3]);
    let chosen = "extends: gdey0213b74\nsettings: { gate_start: 8 }\nsequences: { init: { after: [{ if: black_border, then: [gate_start] }] } }";
    assert_eq!(sent(&wake(heir(chosen)), 0x0F).len(), 1);
}

#[test]
fn an_inherited_erratum_says_whose_it_is() {
    let errata =
        |chip: &str| inkgen_codegen::builtin().unwrap().controller(chip).unwrap().command(0x01).unwrap().errata.clone();
    assert!(errata("ssd1680")[0].starts_with("Section 8.1"));
    let spec = "format: 1\ncontroller: mine\nextends: ssd1680\nsources: { chip: My sheet }\nsource: { chip: page 1 }\n---\nformat: 1\npanel: mine\ncontroller: mine\nsize: 8x16";
    assert!(panel(spec).controller.command(0x01).unwrap().errata[0].starts_with("Noted for `ssd1680`"));
    assert!(heir("extends: htew0154t8").errata.iter().all(|erratum| erratum.starts_with("Noted for `htew0154t8`")));
}
