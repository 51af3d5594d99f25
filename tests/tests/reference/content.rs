//! What the pages say. The bytes and values of real chips are from their datasheets.

use inkgen_codegen::{
    load_text,
    reference::{Format, is_rendered, render},
};

use crate::{assert_says, builtin, file, odd_specs, part};

#[test]
fn a_command_shows_its_bits_scales_rules_and_warnings() {
    let files = builtin(Format::Markdown);
    let page = file(files, "controllers/ssd1681.md");
    assert_says(part(page, "op-01"), &["0 | gates[7:0] | C7", "| 0 | gates[8] | 00", "`ssd1681::DriverOutput`"]);
    assert_says(
        part(page, "op-04"),
        &[
            "| `0x23` to `0x4B` | 9.00 V to 17.00 V | 0.20 V |",
            "-5.00 V to -17.00 V in steps of 0.50 V, as codes `0x0A` to `0x3A` by 2. Other codes are reserved.",
            "**Rule.** `vsh1 >= vsh2`",
            "| **Power-on** | `41 A8 32` |",
            "**Erratum.**",
            "SSD1681 datasheet",
        ],
    );
    assert_says(part(page, "op-2a"), &["**Burns OTP.**", "**Raises BUSY.**"]);
    assert!(!part(page, "op-2c").contains("**Burns OTP.**"));
}

#[test]
fn a_waveform_is_shown_by_its_structure() {
    let files = builtin(Format::Markdown);
    let lut = part(file(files, "controllers/ssd1681.md"), "op-32");
    assert_says(lut, &["60–143 | timing: 12 × 7 bytes |", "| **Data** | 153 bytes |"]);
    assert!(lut.split("```").nth(1).unwrap().lines().count() < 12);

    let files = render(&odd_specs(), Format::Markdown);
    assert_says(
        part(file(&files, "panels/on-builtin.md"), "seq-wake"),
        &["`32 + 153 bytes`", "0A 14 00 00 00 00 02", "| 0 | vsh1 | vsl | vss | vss |", "`lut1` is all zero bytes."],
    );
}

#[test]
fn diagrams_keep_the_bit_numbers_of_the_spec_and_invent_no_power_on_value() {
    let files = render(&odd_specs(), Format::Markdown);
    let page = file(&files, "controllers/odd.md");
    assert_says(part(page, "op-03"), &["| x_end[7:3] | 1 | 1 | 1 |", "| **Power-on** | not stated |"]);
    assert_says(part(page, "op-00"), &["| type[1:0] | x | 1 | fourth | 0 | second | first |", "`xx 00 20`"]);
    assert_says(part(page, "op-01"), &["2 (optional) |", "power-on `0x02`, which is outside the usable values"]);
}

#[test]
fn a_sequence_shows_bytes_conditions_and_run_time_values() {
    let files = render(&odd_specs(), Format::Markdown);
    let page = file(&files, "panels/odd-panel.md");
    assert_says(
        part(page, "seq-partial"),
        &[
            "1. `03 xx xx xx` [window](../controllers/odd.md#cmd-window): x_start = run-time `x_start`, \
             x_end = run-time `x_end`, row = run-time `63 - y_start`",
            "2. **If** the firmware supplied a temperature: 1. `01 xx xx`",
            "**Otherwise** 1. Pause for 5 ms.",
            "black as `0`, white as `1`",
            "5. Wait until the refresh ends, for at most 30 s.",
        ],
    );
    assert_says(
        part(page, "seq-wake"),
        &["`74 54` **Outside the table**", r"| 0 | \[up, down, ground, up\] | 5.00 V |"],
    );
}

#[test]
fn only_a_spec_that_claims_hardware_is_said_to_have_run_on_it() {
    for (verified, has_run) in [("datasheet", false), ("driver\nproven_by: x", false), ("hardware\nproven_by: x", true)]
    {
        let yaml = format!("format: 1\npanel: mine\ncontroller: ssd1681\nsize: 200x200\nverified: {verified}\n");
        let files = render(&load_text("mine.yaml", &yaml).unwrap(), Format::Markdown);
        assert_eq!(file(&files, "panels/mine.md").contains("not been run on hardware"), !has_run);
        assert_eq!(file(&files, "README.md").contains("None of these specs has been run"), !has_run);
    }
}

#[test]
fn a_panel_brings_the_page_of_its_builtin_controller() {
    let paths: Vec<_> = render(&odd_specs(), Format::Markdown).into_iter().map(|file| file.path).collect();
    let expected = "README.md controllers/odd.md controllers/ssd1681.md panels/odd-panel.md panels/on-builtin.md";
    assert_eq!(paths.join(" "), expected);
}

#[test]
fn output_is_reproducible_and_marked() {
    for format in [Format::Html, Format::Markdown] {
        let files = render(&odd_specs(), format);
        assert!(files == render(&odd_specs(), format));
        assert!(files.iter().all(|file| is_rendered(&file.contents)));
    }
}

#[test]
fn a_panel_says_where_its_glass_starts_and_what_its_otp_presets() {
    let yaml = "{ format: 1, panel: mine, controller: uc8151, size: 128x296, first_source: 8, presets: [resolution] }";
    let files = render(&load_text("mine.yaml", yaml).unwrap(), Format::Markdown);
    assert_says(file(&files, "panels/mine.md"), &["starts at output S8", "**Preset in OTP** | `0x61` [resolution]"]);
}
