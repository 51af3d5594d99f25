//! `list`, `check`, `generate` and `schema`.

use serde_json::{Value, json};

use crate::Desk;

const PANEL: &str = "format: 1\npanel: my-154\ncontroller: SSD1681\nsize: 200x200\ncolors: black-white-red\n";

#[test]
fn list_has_every_panel() {
    let desk = Desk::new();
    let panels: Vec<Value> = serde_json::from_str(&desk.ok("list --json")).unwrap();
    let red = json!({
        "name": "tse0154a44", "controller": "ssd1681", "width": 200, "height": 200,
        "colors": "black-white-red", "modes": ["full"], "verified": "datasheet",
        "evidence": { "full": "documents" }, "diagonal": 1.54, "aliases": [], "boards": [], "markings": [],
    });
    assert!(panels.contains(&red));
    assert!(panels.iter().all(|panel| panel["verified"] != "hardware"));
    assert_eq!(desk.ok("list").lines().count(), panels.len() + 1);
    assert!(
        desk.ok("list")
            .lines()
            .any(|row| row.starts_with("gdey075t7") && row.contains("driver,full:same-glass,gray:same-glass"))
    );
}

#[test]
fn list_narrows_by_words() {
    let desk = Desk::new();
    let found = desk.ok("list 2.9 red");
    assert!(found.contains("\ngdeh029z13 ") && !found.contains("gdey029t94") && !found.contains("gdey0213z98"));
    assert!(desk.fails("list 2.9 purple", 1).contains("no panel fits all of `2.9 purple`"));
    assert_eq!(desk.ok("list 2.9 purple --json"), "[]\n");
}

/// The command reads only the specs that a name needs, and this process has read them all.
#[test]
fn a_name_means_the_same_as_in_the_whole_catalogue() {
    let (desk, all) = (Desk::new(), inkgen_codegen::builtin().unwrap());
    let heirs = all.panels.iter().filter(|panel| panel.extends.is_some()).map(|panel| &*panel.name).take(4);
    let others = ["GDEY075T7", "waveshare 7.5 v2", "WeAct 4.2", "Adafruit 6381", "ssd1607", "IL3829"];
    for name in heirs.chain(others) {
        let output = desk.command().args(["explain", name]).output().unwrap();
        assert!(output.stdout == inkgen_codegen::explain(name, &[""; 0]).unwrap().as_bytes(), "{name}");
    }
    desk.write("empty.trace", "reset\n");
    let warned = desk.command().args(["decode", "--panel", "Waveshare 7.5 V2", "empty.trace"]).output().unwrap();
    let expected = inkgen_codegen::other_glass_warning("Waveshare 7.5 V2", all.panel("gdey075t7").unwrap()).unwrap();
    assert_eq!(String::from_utf8(warned.stderr).unwrap().trim_end(), expected);
}

#[test]
fn check_reports_every_file_in_one_run() {
    let desk = Desk::new();
    desk.write("a.yaml", PANEL);
    assert_eq!(desk.ok("check a.yaml ."), "ok: 0 controllers, 0 commands, 1 panel\n");
    desk.write("a.yaml", PANEL.replace("size", "sise"));
    desk.write("b.yml", PANEL.replace("my-154", "other").replace("200x200", "200x999"));
    let message = desk.fails("check a.yaml b.yml c.yaml", 1);
    for place in ["--> a.yaml:4:1", "--> b.yml:4:7", "c.yaml: cannot read it", "found 3 mistakes"] {
        assert!(message.contains(place), "{message}");
    }
}

#[test]
fn generate_is_reproducible_and_keeps_its_output_on_failure() {
    let desk = Desk::new();
    desk.ok("generate --out one");
    desk.ok("generate --out two");
    for file in ["mod.rs", "panels.rs", "controllers/ssd1681.rs"] {
        assert!(desk.read(&format!("one/{file}")) == desk.read(&format!("two/{file}")), "{file}");
    }
    desk.write("my.yaml", PANEL.replace("200x200", "0x0"));
    desk.fails("generate my.yaml --out one", 1);
    assert!(desk.read("one/panels.rs") == desk.read("two/panels.rs"));
    desk.write("my.yaml", PANEL);
    desk.ok("generate my.yaml --out one");
    assert!(desk.read("one/panels.rs").contains("pub struct My154"));
    assert!(!desk.path("one/controllers/ssd1681.rs").exists());
}

#[test]
fn generate_does_not_replace_a_file_of_the_users() {
    let desk = Desk::new();
    desk.write("mod.rs", "mine");
    assert!(desk.fails("generate --out .", 1).contains("mod.rs: inkgen did not write this file"));
    assert!(desk.read("mod.rs") == "mine" && !desk.path("panels.rs").exists());
}

#[test]
fn schema_is_json_and_bad_usage_is_status_2() {
    let desk = Desk::new();
    let schema: Value = serde_json::from_str(&desk.ok("schema")).unwrap();
    assert!(schema["definitions"]["panel"]["properties"]["size"]["description"].is_string());
    assert!(desk.fails("generate", 2).contains("--out"));
}

/// What a run that succeeds writes to standard error.
fn remarks(desk: &Desk, line: &str) -> String {
    let output = desk.run(line);
    assert!(output.status.success(), "inkgen {line}");
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn a_warning_is_fatal_only_on_request() {
    let desk = Desk::new();
    desk.write("my.yaml", "format: 1\npanel: mine\nextends: gdey0154d67\nsequences:\n  wake: [run: restart]\n");
    for line in ["check my.yaml", "generate my.yaml --out api"] {
        let message = remarks(&desk, line);
        assert!(
            message.starts_with("warning: `wake` does not start") && message.contains("--> my.yaml:5:3"),
            "{message}"
        );
    }
    assert!(desk.fails("check my.yaml --deny-warnings", 1).ends_with("which `--deny-warnings` refuses\n"));
}

#[test]
fn check_runs_the_modes_in_pairs() {
    let desk = Desk::new();
    for (rest, expected) in [
        (
            "fast: { before: [soft_start: { strength1: 8 }] }",
            "warning: `fast` leaves `soft_start` behind: in `full` it is then FB 9C 96 0F",
        ),
        ("write_picture: [run: window, write_bw: { white: 0, black: 1 }]", "warning: `full` leaves a wrong picture"),
        (
            "write_picture: [run: window, write_bw: { white: 1, black: 0 }]",
            "warning: `partial` after `full` leaves a wrong picture",
        ),
        ("sleep: { before: [raw: { bytes: 47 F7, reason: A test. }, wait] }", ""),
        (
            "fast: [run: write_picture, raw: { bytes: 32 01 02, reason: A test. }, update_control: display_mode1, run: run_steps]",
            "note: the simulator cannot judge the waveform that `mine` sends in `fast`",
        ),
    ] {
        desk.write("my.yaml", format!("format: 1\npanel: mine\nextends: gdey0154d67\nsequences:\n  {rest}\n"));
        let message = remarks(&desk, "check my.yaml");
        assert!(message.contains(expected) && message.is_empty() == expected.is_empty(), "{rest}: {message}");
        assert_eq!(message.contains("--> my.yaml:5:"), expected.starts_with("warning"), "{message}");
    }
    desk.write("my.yaml", "format: 1\npanel: mine\nextends: gdey0154d67\nsettings: { write_temperature: 20 °C }\n");
    assert!(remarks(&desk, "check my.yaml").contains("the setting of `write_temperature` has no effect in `full`"));
    desk.write(
        "my.yaml",
        "format: 1\npanel: mine\nextends: gdeh0154d67\nsequences: { init: { after: [write_temperature: 20 °C] } }\n",
    );
    assert!(remarks(&desk, "check my.yaml").starts_with("warning: this `write_temperature` has no effect"));
    for sets_vcom in ["settings: { vcom: -1.5 V }", "sequences: { init: { after: [vcom: -1.5 V] } }"] {
        desk.write("my.yaml", format!("format: 1\npanel: mine\nextends: htew0154t8\n{sets_vcom}\n"));
        let said = remarks(&desk, "check my.yaml --deny-warnings");
        assert!(said.contains("does not say whether a waveform from OTP overrides"), "{sets_vcom}");
    }
}

#[test]
fn specs_names_one_of_several_panels_on_a_controller_of_ones_own() {
    let desk = Desk::new();
    let panel = |name| format!("format: 1\npanel: {name}\ncontroller: qq1234\nsize: 128x296\n");
    desk.write("chip.yaml", "format: 1\ncontroller: qq1234\nextends: uc8151d\n");
    desk.write("two.yaml", panel("a") + "---\n" + &panel("b"));
    desk.write("bus.trace", "cmd 04\n");
    let message = desk.fails("decode --panel two.yaml bus.trace", 1);
    assert!(message.contains("`--specs`") && !message.contains("uc8179"), "{message}");
    assert!(desk.fails("decode --panel two.yaml --specs chip.yaml bus.trace", 1).contains("add `--specs two.yaml`"));
    assert!(desk.ok("decode --panel B --specs chip.yaml --specs two.yaml bus.trace").contains("power_on"));
    assert!(desk.ok("list --specs .").lines().nth(1).unwrap().starts_with("a "));
    assert!(desk.ok("decode --panel gdey0154d67 --specs . bus.trace").contains("source_voltage"));
}

#[test]
fn a_command_table_alone_is_checked_generated_documented_and_decodes() {
    let desk = Desk::new();
    desk.write(
        "table.yaml",
        "format: 1\ncontroller: lamp\ncommands:\n  dim: { opcode: 0x51, bytes: ['level[7:0]'], fields: { level: } }\n",
    );
    desk.write("bus.trace", "cmd 51 2A\n");
    assert_eq!(desk.ok("check table.yaml --deny-warnings"), "ok: 1 controller, 1 command, 0 panels\n");
    desk.ok("generate table.yaml --out api --derive PartialOrd");
    assert!(desk.read("api/controllers/lamp.rs").contains("Hash, PartialOrd)]\npub struct Dim"));
    desk.ok("docs table.yaml --format markdown --out site");
    assert!(!desk.read("site/controllers/lamp.md").contains("Largest panel"));
    assert!(desk.ok("decode --controller table.yaml bus.trace").contains("dim: level = 0x2A"));
    assert_eq!(desk.ok("decode --panel table.yaml bus.trace --yaml"), "- dim: 0x2A\n");
}

#[test]
fn explain_shows_each_modes_voltages() {
    let desk = Desk::new();
    let row = |text: &str, field: &str| {
        let row = text.lines().find(|line| line.starts_with(&format!("# {field}"))).unwrap();
        row.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).skip(1).map(str::to_owned).collect::<Vec<_>>()
    };
    // GxEPD2 sends 15 V, and Waveshare's gray mode leaves the power-on 14 V.
    let (full, gray) = ("OTP's (sent: 15.00 V)", "OTP's (sent: 14.00 V)");
    assert_eq!(row(&desk.ok("explain gdey075t7"), "power_setting.vdh "), [full, full, full, gray, full]);
    desk.write("my.yaml", "format: 1\npanel: mine\nextends: gdeh0154d67\nsettings: { vcom: -1.5 V }\n");
    assert_eq!(row(&desk.ok("explain my.yaml"), "vcom.level"), ["-1.50 V"; 2]);
    assert!(desk.ok("explain IL0373").contains("\n  load_waveform:\n"));
}
