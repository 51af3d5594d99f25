//! What the pages say. The bytes and values of real chips are from their datasheets.

use inkgen_codegen::{
    load_text,
    reference::{Format, is_rendered, render},
};

use crate::{builtin, file, odd_specs};

/// The part of a Markdown page from an anchor to the next heading's.
fn part<'a>(page: &'a str, anchor: &str) -> &'a str {
    let (_, rest) = page.split_once(&format!("<a id=\"{anchor}\">")).unwrap_or_else(|| panic!("no {anchor}"));
    rest.split("\n<a id=").next().unwrap()
}

/// Asserts that `text` holds each of `lines`, whatever the spacing.
#[track_caller]
fn assert_says(text: &str, lines: &[&str]) {
    let squeeze = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    for line in lines {
        assert!(squeeze(text).contains(&squeeze(line)), "`{line}` is not in:\n{text}");
    }
}

#[test]
fn a_command_shows_its_bits_scales_rules_and_warnings() {
    let files = builtin(Format::Markdown);
    let page = file(&files, "controllers/ssd1681.md");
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
    let lut = part(file(&files, "controllers/ssd1681.md"), "op-32");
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

/// The caption and the path of each plot of a panel that sends `step` when it wakes.
fn plots(controller: &str, step: &str) -> Vec<String> {
    let yaml = format!(
        "{{ format: 1, panel: mine, controller: {controller}, size: 64x64, sequences: {{ wake: {{ after: [{step}] }} }} }}"
    );
    let files = render(&load_text("mine.yaml", &yaml).unwrap(), Format::Html);
    let between = |text: &str, start, end| text.split_once(start).unwrap().1.split_once(end).unwrap().0.to_owned();
    let wake = between(file(&files, "panels/mine.html"), "<section id=\"seq-wake\"", "</section>");
    let figures = wake.split("<figure").skip(1);
    figures.map(|it| between(it, "<figcaption>", "<") + " " + &between(it, "class=\"level\" d=\"", "\"")).collect()
}

/// Lane 0 is the positive level, 2 is ground and 3 is the negative one.
#[test]
fn a_plot_unrolls_the_repeats_as_each_datasheet_does() {
    let timing = "timing: [{ a: 10, b: 20, repeat_ab: 2, c: 5, d: 0, repeat_cd: 1, repeat: 1 }]";
    let shared = plots("ssd1681", &format!("lut: {{ lut0: [{{ a: vsh1, b: vsl, c: vss, d: vss }}], {timing} }}"));
    assert_eq!(shared[0], "lut0: 65 frames M0 0h10V3h20V0h10V3h20V2h5");
    assert_eq!(shared[1], "lut1: 65 frames M0 2h10V2h20V2h10V2h20V2h5");
    assert_eq!(shared.len(), 5);

    let state = |repeat| format!("{{ levels: [vdl, vdh, ground, ground], frames: [3, 4, 0, 0], repeat: {repeat} }}");
    let states = format!("lut_white_to_white: {{ groups: [{}, {}, {}] }}", state(2), state(0), state(1));
    assert_eq!(plots("uc8151d", &states), ["groups: 14 frames M0 3h3V0h4V3h3V0h4"]);

    let group = |frames| format!("{{ level_a: vsh1, a: {frames}, repeat: 1, repeat_ab: 1 }}");
    let groups = [7, 0, 9].map(group).join(", ");
    let tables = plots("ssd1683", &format!("lut: {{ groups: [{groups}], frame_rate: hz50, all_gates_on: 0 }}"));
    assert_eq!(tables, ["groups[0..1]: 7 frames M0 0h7", "groups[2..3]: 9 frames M0 0h9"]);

    let halves = "level_a: vdl, frames_a: 4, first_repeat: 2, level_c: vdh, frames_c: 3, second_repeat: 1, repeat: 1";
    let halves = plots("jd79653a", &format!("lut_white_to_white: {{ groups: [{{ {halves} }}] }}"));
    assert_eq!(halves, ["groups: 11 frames M0 3h4V3h4V0h3"]);

    let phases = "phases: [{ to_black: vsh }, { to_black: vsl }], timing: [{ a: 15, b: 1, repeat: 2 }]";
    let pairs = plots("ssd1673", &format!("lut: {{ {phases} }}"));
    assert_eq!((pairs.len(), &*pairs[1]), (4, "to_black: 32 frames M0 0h15V3h1V0h15V3h1"));
}

#[test]
fn every_panel_that_uploads_a_waveform_has_plots() {
    let files = builtin(Format::Html);
    for panel in inkgen_codegen::builtin().unwrap().panels.iter().filter(|panel| !panel.waveforms.is_empty()) {
        assert!(file(&files, &format!("panels/{}.html", panel.name)).contains("class=\"level\""), "{}", panel.name);
    }
}
