//! The length and charge of uploaded waveforms.

use inkgen_codegen::{builtin, explain};

use crate::sequences::panel;

/// The cells of a row in the table of waveforms that `explain` prints.
fn row(explained: &str, name: &str) -> Vec<String> {
    let table = explained.split_once("# Uploaded waveforms").map_or("", |(_, table)| table);
    let cells = table.lines().find_map(|line| line.strip_prefix(&format!("# {name}  "))).unwrap_or_default();
    cells.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).map(str::to_owned).collect()
}

fn explained(name: &str) -> String {
    explain(name, &[""; 0]).unwrap()
}

/// The times are those that GxEPD2 1.6.9 measured on real panels, with the same tables or ones as long. They take in
/// a few frames before and after the tables.
#[test]
fn lengths_are_a_little_under_those_measured_on_glass() {
    for (name, column, measured) in [
        ("gdew027w3", 0, 1980),
        ("gdew027c44", 0, 15525),
        ("gdew029m06", 0, 538),
        ("gdew0213i5f", 0, 2057),
        ("gdeh029a1", 0, 1741),
    ] {
        let length: u32 = row(&explained(name), "length")[column].split(' ').next().unwrap().parse().unwrap();
        assert!((measured * 85 / 100..=measured).contains(&length), "{name}: {length} ms");
    }
}

/// Vendors balance their waveforms, so a table that was read wrongly would show here. This also holds `check`'s bound
/// to the figures that the manual gives for it.
#[test]
fn the_builtin_waveforms_are_balanced() {
    let (mut most, mut most_that_adds_up) = (0, 0);
    for panel in builtin().unwrap().panels.iter().filter(|panel| !panel.waveforms.is_empty()) {
        let explained = explained(&panel.name);
        // These quote their own figure as a reason, or have levels that no datasheet gives in volts.
        if explained.contains(" volt-frames.") || panel.name.ends_with("-original-yellow") {
            continue;
        }
        let largest = |names: &[&str]| {
            let cells = names.iter().flat_map(|name| row(&explained, name)).filter(|cell| cell != "-");
            cells.map(|cell| cell.trim_start_matches('~').parse::<i32>().unwrap().abs()).max()
        };
        most_that_adds_up =
            most_that_adds_up.max(largest(&["round trip", "white to white", "black to black"]).expect(&panel.name));
        most = most
            .max(largest(&["black to white", "white to black", "white", "black", "third color", "border"]).unwrap());
    }
    assert_eq!((most, most_that_adds_up), (465, 360));
}

fn warnings(controller: &str, steps: &str, rest: &str) -> String {
    let spec = format!(
        "format: 1\npanel: mine\ncontroller: {controller}\nsize: 64x64\nmodes: [partial]\n{rest}
waveforms: {{ quick: {{ source: A test, license: MIT, steps: [{steps}] }} }}
sequences: {{ partial: [{{ run: custom_partial, waveform: quick }}] }}"
    );
    panel(&spec).warnings.iter().map(ToString::to_string).collect()
}

#[test]
fn a_reason_covers_only_the_net_drive_that_it_quotes() {
    let warned = |frames: u32, reason: &str| {
        let lut = format!("{{ lut: {{ lut0: [[vsh1]], timing: [{{ a: {frames} }}] }}, reason: {reason} }}");
        warnings("ssd1680", &format!("source_voltage, {lut}"), "").contains("can ruin the panel")
    };
    // 15 V for 100 frames.
    assert!(!warned(100, "The maker's table has +1500 volt-frames."));
    assert!(warned(101, "The maker's table has +1500 volt-frames."));
    assert!(warned(100, "The maker sends it."));
}

#[test]
fn a_waveform_that_is_one_sided_or_too_long_is_warned_of_on_each_layout() {
    let ultrachip = |[vcom, same, to_white, to_black]: [&str; 4], repeat: u32| {
        let table = |name, level| {
            format!("lut_{name}: {{ groups: [{{ levels: [{level}], frames: [20], repeat: {repeat} }}] }}")
        };
        let tables = [
            ("vcom", vcom),
            ("white_to_white", same),
            ("black_to_white", to_white),
            ("white_to_black", to_black),
            ("black_to_black", "ground"),
        ];
        tables.map(|(name, level)| table(name, level)).join(", ")
    };
    let balanced = ["dc", "ground", "vdl", "vdh"];
    let solomon = "lut: { lut1: [[vsl]], lut2: [[vsh1]], timing: [{ a: 100 }, { a: 100 }] }";
    let ssd1683 = |frames| {
        let group = format!("{{ level_a: vsh1, a: {frames}, repeat: 1, repeat_ab: 1 }}");
        format!("lut: {{ groups: [{}{group}], frame_rate: hz50, all_gates_on: 0 }}", "{}, ".repeat(6))
    };
    // The power-on levels are 14 V on the UC8151d and 15 V on Solomon's chips.
    for (controller, steps, rest, expected) in [
        ("uc8151d", ultrachip(balanced, 2), "", ""),
        ("uc8151d", ultrachip(["dc", "vdh", "vdl", "vdh"], 2), "", "`white to white` is +560"),
        ("uc8151d", ultrachip(["dc", "ground", "vdh", "vdh"], 1), "", "`round trip` is +560"),
        ("uc8151d", ultrachip(["high", "ground", "vdl", "vdh"], 1), "", "`round trip` is -560"),
        ("uc8151d", ultrachip(balanced, 7), "", "is +1960"),
        ("uc8151d", ultrachip(balanced, 2) + ", frame_rate: 10 Hz", "", "is +2800"),
        ("uc8151d", ultrachip(balanced, 5), "refresh_timeout: 2 s", "100 frames, or 2.0 s, which is past its deadline"),
        ("uc8151d", ultrachip(balanced, 5), "busy_times: { partial: 1 s }", "is given 1500 ms"),
        ("ssd1681", solomon.to_owned(), "", ""),
        ("ssd1681", format!("{solomon}, border: {{ drive: fixed, level: vsh1 }}"), "", "`border` is +3000"),
        ("ssd1683", ssd1683(30), "", ""),
        ("ssd1683", ssd1683(32), "", "`white to white` is +480"),
    ] {
        let found = warnings(controller, &steps, rest);
        assert!(found.contains(expected) && found.is_empty() == expected.is_empty(), "{steps}\n{found}");
    }
}

#[test]
fn no_builtin_command_has_its_role_by_default() {
    for chip in &builtin().unwrap().controllers {
        let whole: serde_yaml::Value = serde_yaml::from_str(&explained(&chip.name)).unwrap();
        for command in chip.commands.iter().filter(|command| command.role.word() != "other") {
            assert_eq!(whole["commands"][&command.name]["role"], command.role.word(), "{} {}", chip.name, command.name);
        }
    }
}

#[test]
fn the_manuals_tuning_has_the_figures_that_it_gives() {
    let page = include_str!("../../../docs/adding-a-panel.md").replace("\r\n", "\n");
    let spec = page.split("# my-290.yaml").nth(1).unwrap().split("```").next().unwrap();
    let darker = spec.replace("[[vsh1], [vsh1]]", "[[vsh1, vsh1], [vsh1]]").replace("a: 10,", "a: 10, b: 12,");
    let balanced = darker.replace("[[vsl], [vsl]]", "[[vsl, vsl], [vsl]]");
    let folder = tempfile::tempdir().unwrap();
    let [plain, darker, balanced] = [spec, &darker, &balanced].map(|text| {
        let path = folder.path().join("my-290.yaml");
        std::fs::write(&path, text).unwrap();
        (explain(&path, &[""; 0]).unwrap(), inkgen_codegen::load(&[&path]).unwrap().warnings().len())
    });
    assert!(page.contains(plain.0.split_once("# Uploaded").unwrap().1));
    assert_eq!([row(&darker.0, "white to black"), row(&darker.0, "round trip")], [["+1005"], ["+540"]]);
    assert_eq!([row(&balanced.0, "frames"), row(&balanced.0, "round trip")], [["68"], ["0"]]);
    assert_eq!([plain.1, darker.1, balanced.1], [0, 1, 0]);
}
