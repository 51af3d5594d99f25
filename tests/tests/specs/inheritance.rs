//! Controllers that extend others, additions to sequences, and what follows from them.

use std::{collections::HashSet, time::Duration};

use inkgen_codegen::{
    builtin, explain, generate, load_text,
    model::{Entry, Mode, Step},
};

use crate::sequences::{panel, sent};

const NO_SPECS: &[&str] = &[];

#[test]
fn a_controller_adds_changes_and_withdraws() {
    let spec = "format: 1\ncontroller: mine\nextends: ssd1680\nsources: { chip: My sheet }
types: { row: { range: 0..99 } }
commands:
  gate_start: withdrawn
  analog: { opcode: 0x74, bytes: [0x54], source: { chip: page 3 } }
  soft_start: { bytes: ['1 strength1[2:0] off_time1[3:0]'], fields: { strength1: { values: { weak: 0 }, por: weak } } }
  driver_output: { fields: { gates: { scale: { 0..99: 1..100 }, por: withdrawn } } }
ram: 176x100
sequences: { init: { before: [analog] }, read_vcom: withdrawn }
---\nformat: 1\npanel: mine\ncontroller: mine\nsize: 128x100";
    let panel = panel(spec);
    let chip = &panel.controller;
    assert!(chip.command(0x0F).is_none() && !panel.sequences.contains_key(&Entry::ReadVcom));
    assert_eq!(chip.command(0x0C).unwrap().layout.default_bytes(), [0x8B]);
    assert_eq!(chip.command(0x01).unwrap().layout.fields[0].por, None);
    assert_eq!(chip.command(0x4F).unwrap().layout.fields[0].ty.scale().unwrap().bounds(), (0, 99));
    assert_eq!(sent(&panel.sequences[&Entry::Wake], 0x74), [[0x54]]);
    let cited = |opcode| chip.command(opcode).unwrap().citations[0].document.as_str();
    assert_eq!([cited(0x74), cited(0x2C)], ["My sheet", "Solomon Systech SSD1680 datasheet, revision 0.14"]);
}

#[test]
fn each_builtin_command_cites_only_its_own_chips_documents() {
    for chip in builtin().unwrap().controllers.iter().filter(|chip| chip.extends.is_some()) {
        let text =
            inkgen_specs::FILES.iter().find(|file| file.path == format!("controllers/{}.yaml", chip.name)).unwrap();
        let text = String::from_utf8_lossy(text.bytes);
        for command in &chip.commands {
            let is_own = |document: &String| text.contains(document);
            let cites_own =
                !command.citations.is_empty() && command.citations.iter().all(|cited| is_own(&cited.document));
            assert!(cites_own, "{} {}", chip.name, command.name);
        }
    }
}

/// A line is repeated if it is in a run of three that an earlier file has too.
#[test]
fn under_a_fifth_of_the_controllers_lines_are_repeated() {
    let (mut seen, mut total, mut repeated) = (HashSet::new(), 0, 0);
    for file in inkgen_specs::FILES.iter().filter(|file| file.path.starts_with("controllers/")) {
        let lines: Vec<_> =
            str::from_utf8(file.bytes).unwrap().lines().map(str::trim).filter(|line| !line.is_empty()).collect();
        let runs = lines.windows(3).enumerate().filter(|(_, run)| seen.contains(*run));
        repeated += runs.flat_map(|(start, _)| start..start + 3).collect::<HashSet<_>>().len();
        total += lines.len();
        seen.extend(lines.windows(3).map(<[_]>::to_vec));
    }
    assert!(repeated * 5 < total, "{repeated} of {total} lines are repeated");
}

#[test]
fn no_chip_is_more_than_two_steps_from_its_familys_base() {
    let specs = builtin().unwrap();
    for chip in &specs.controllers {
        let parent = chip.extends.as_ref().unwrap();
        let base = specs.controller(parent).map_or(parent, |parent| parent.extends.as_ref().unwrap());
        assert!(specs.controller(base).is_none(), "{} descends from `{base}`, which is a chip", chip.name);
    }
}

#[test]
fn a_table_or_a_reason_that_panels_share_stands_once() {
    const SHORTEST: usize = 48;
    let mut seen = HashSet::new();
    for file in inkgen_specs::FILES.iter().filter(|file| file.path.starts_with("panels/")) {
        let Ok(spec) = serde_yaml::from_slice::<serde_yaml::Value>(file.bytes) else { continue };
        let entries = |value: &serde_yaml::Value| value.as_mapping().cloned().unwrap_or_default();
        let reasons = entries(&spec["differences"])
            .into_iter()
            .filter(|(_, reason)| reason.as_str().is_some_and(|it| it.len() >= SHORTEST));
        let tables = entries(&spec["waveforms"]).into_iter().map(|(name, waveform)| {
            let steps = waveform["steps"].as_sequence().into_iter().flatten();
            (
                name,
                steps
                    .filter(|step| entries(step).keys().any(|key| key.as_str().unwrap().starts_with("lut")))
                    .cloned()
                    .collect(),
            )
        });
        for entry in reasons.chain(tables).filter(|entry| !format!("{entry:?}").contains("as_in")) {
            assert!(seen.insert(entry.clone()), "{} repeats {entry:?}", file.path);
        }
    }
}

#[test]
fn a_users_controller_does_not_reach_builtin_ones_that_extend_its_name() {
    let own = "format: 1\ncontroller: ssd1680\ncommands: { nop: { opcode: 0x7F } }\n---\n";
    let spec = "format: 1\npanel: mine\ncontroller: ssd1681\nsize: 200x200\n";
    assert_eq!(panel(&format!("{own}{spec}")).sequences, panel(spec).sequences);
}

#[test]
fn a_users_panel_does_not_reach_builtin_ones_that_extend_its_name() {
    let expected = builtin().unwrap().panel("depg0290bs").unwrap();
    let heir = "format: 1\npanel: mine\nextends: depg0290bs\n";
    for namesake in ["extends: depg0290bs", "controller: ssd1681\nsize: 200x200"] {
        let mine = panel(&format!("{heir}---\nformat: 1\npanel: waveshare-2in9-v2\n{namesake}\n"));
        assert_eq!((mine.size, &mine.sequences), (expected.size, &expected.sequences), "{namesake}");
    }
}

#[test]
fn a_builtin_parents_mode_is_left_out_where_it_cannot_work() {
    let spec = |rest: &str| format!("format: 1\npanel: mine\nextends: depg0290bs\n{rest}");
    let without_tables = "sequences: { custom_full: [], custom_gray: [] }\n";
    let mine = panel(&spec(without_tables));
    assert_eq!((&mine.modes[..], mine.warnings.len()), (&[Mode::Full, Mode::Partial][..], 2));
    assert!(!mine.sequences.contains_key(&Entry::Gray));

    // A mode that the panel lists or writes for itself must work.
    for asked_for in [&format!("{without_tables}modes: [full, gray]"), "sequences: { gray: [activate] }"] {
        assert!(load_text("my.yaml", &spec(asked_for)).is_err(), "{asked_for}");
    }
}

#[test]
fn what_explain_prints_of_an_heir_is_the_same_spec() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.yaml");
    let spec = "format: 1\npanel: waveshare-2in9-v2\nextends: depg0290bs\nsequences: { custom_gray: [] }\n";
    std::fs::write(&path, spec).unwrap();
    let [original, again] =
        [spec, &explain(&path, NO_SPECS).unwrap()].map(|text| load_text("my.yaml", text).unwrap().panels.remove(0));
    assert_eq!((again.modes, again.sequences), (original.modes, original.sequences));
}

#[test]
fn two_controllers_of_one_name_are_told_apart_in_rust() {
    let spec = "format: 1\ncontroller: ssd1681\ncommands: { nop: { opcode: 0x7F } }\n---\nformat: 1\npanel: mine\nextends: gdey0154d67";
    let outputs = generate(&load_text("my.yaml", spec).unwrap()).unwrap();
    assert!(outputs.last().unwrap().contents.contains("type Controller = rt::controllers::ssd1681::Ssd1681;"));
}

#[test]
fn steps_are_added_down_a_chain_of_panels() {
    let raw = |byte| format!("[raw: {{ bytes: 74 {byte}, reason: A test. }}]");
    let layer =
        |before, after| format!("sequences: {{ init: {{ before: {}, after: {} }} }}\n", raw(before), raw(after));
    let spec = format!(
        "format: 1\npanel: parent\nextends: gdey0154d67\n{}---\nformat: 1\npanel: mine\nextends: parent\n{}",
        layer(2, 3),
        layer(1, 4)
    );
    let marks = panel(&spec).sequences[&Entry::Wake].clone().into_iter().filter_map(|step| match step {
        Step::Raw { data, .. } => Some(data[0]),
        Step::Command { opcode: 0x01, .. } => Some(0),
        _ => None,
    });
    assert_eq!(marks.collect::<Vec<_>>(), [1, 2, 0, 3, 4]);
}

#[test]
fn a_panel_withdraws_as_a_controller_does() {
    let heir = |rest: &str| panel(&format!("format: 1\npanel: mine\nextends: htew0154t8\n{rest}"));
    let mine = heir("supply: withdrawn\nsettings: { booster: withdrawn }\nsequences: { read_vcom: withdrawn }");
    assert_eq!((mine.facts.supply, sent(&mine.sequences[&Entry::Wake], 0x06).len()), (None, 0));
    assert!(!mine.sequences.contains_key(&Entry::ReadVcom));
    let whole = heir("");
    assert!(whole.facts.supply.is_some() && whole.sequences.contains_key(&Entry::ReadVcom));
    assert_eq!(sent(&whole.sequences[&Entry::Wake], 0x06).len(), 1);
}

#[test]
fn a_panel_changes_the_reset_one_time_at_a_time() {
    let reset = panel("format: 1\npanel: mine\nextends: tink-epd154a45\nreset: { after: 100 ms }").reset;
    assert_eq!([reset.before, reset.low, reset.after], [20, 10, 100].map(Duration::from_millis));
}

#[test]
fn what_sleep_keeps_follows_from_the_sequences() {
    let keeps = |rest: &str| panel(&format!("format: 1\npanel: mine\nextends: gdey0154d67\n{rest}")).sleep_keeps_ram;
    assert!(keeps(""));
    for loses in [
        "sequences: { sleep: [deep_sleep: lose_ram] }",
        "sequences: { sleep: [raw: { bytes: 10 03, reason: A test. }] }",
        "settings: { deep_sleep: lose_ram }",
        "sequences: { wake: { after: [fill_bw, wait] } }",
    ] {
        assert!(!keeps(loses), "{loses}");
    }
}

#[test]
fn what_explain_prints_is_the_same_spec() {
    let specs = builtin().unwrap();
    for original in &specs.panels {
        let again = load_text("explained.yaml", &explain(&original.name, NO_SPECS).unwrap()).unwrap().panels.remove(0);
        assert_eq!(again.sequences, original.sequences, "{}", original.name);
        assert_eq!(
            (again.reset, again.busy_times, &again.errata),
            (original.reset, original.busy_times, &original.errata)
        );
    }
    for original in &specs.controllers {
        let again =
            load_text("explained.yaml", &explain(&original.name, NO_SPECS).unwrap()).unwrap().controllers.remove(0);
        assert!(format!("{:?}", again.commands) == format!("{:?}", original.commands), "{}", original.name);
    }
}
