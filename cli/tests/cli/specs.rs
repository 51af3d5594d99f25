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
        "evidence": { "full": "documents" },
    });
    assert!(panels.contains(&red));
    assert!(panels.iter().all(|panel| panel["verified"] != "hardware"));
    assert_eq!(desk.ok("list").lines().count(), panels.len() + 1);
    assert!(desk.ok("list").lines().any(|row| row.starts_with("gdey075t7") && row.contains("driver,gray:same-glass")));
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
