//! A waveform's source and licence go wherever its bytes go.

use std::{fs, path::Path};

use inkgen_codegen::{
    generate, load_text,
    model::{CommandRole, Step},
    reference::Format,
};
use inkgen_specs::NOTICE;

use crate::{builtin, file};

#[test]
fn the_notice_and_the_packages_cover_every_builtin_waveform() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let manifests =
        ["specs", "generated", "cli"].map(|name| fs::read_to_string(root.join(name).join("Cargo.toml")).unwrap());
    for panel in &inkgen_codegen::builtin().unwrap().panels {
        let is_table = |step: &Step| {
            matches!(step, Step::Command { opcode, data, .. } | Step::Raw { opcode, data, .. }
                if panel.controller.role_of(*opcode) == CommandRole::Waveform && data.len() > 5)
        };
        let sends_table = panel.sequences.values().flatten().any(is_table);
        assert!(!sends_table || !panel.waveforms.is_empty(), "{} sends a table outside `waveforms`", panel.name);
        for waveform in &panel.waveforms {
            let (name, licence) = (&panel.name, waveform.license.split([',', ' ']).next().unwrap());
            assert!(waveform.is_in_notice(), "specs/NOTICE lacks the project of {name}'s `{}`", waveform.source);
            assert!(NOTICE.contains(&format!("The {licence} terms:")), "specs/NOTICE lacks {name}'s {licence}");
            assert!(manifests.iter().all(|text| text.contains(&format!(" AND {licence}"))), "{name}'s {licence}");
        }
    }
    assert!(file(builtin(Format::Html), "index.html").contains("Copyright (c) 2020 M5Stack"));
}

#[test]
fn generated_code_credits_each_table_and_carries_the_notice() {
    let panels = |parent: &str| {
        let specs = load_text("mine.yaml", &format!("{{ format: 1, panel: mine, extends: {parent} }}")).unwrap();
        file(&generate(&specs).unwrap(), "panels.rs").to_owned()
    };
    let code = panels("gdey029t94");
    let item = |start: &str| code.split("\n\n").find(|item| item.contains(start)).unwrap();
    for holder in ["pub struct Mine;", "pub const ANY", "impl rt::Offers<rt::sequence::Gray>"] {
        assert!(item(holder).contains("from Adafruit_EPD") && item(holder).contains("MIT"), "{holder}");
    }
    assert!(!item("impl rt::Offers<rt::sequence::Full>").contains("Adafruit"));
    assert!(code.contains("//     Copyright (c) 2025 limor fried") && code.contains("// Permission is hereby granted"));
    assert!(!panels("gdey075z08").contains("Permission is hereby granted"));
}
