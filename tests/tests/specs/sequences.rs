//! Inheritance, settings and run-time terms. Bytes are from the SSD1681 and UC8179c datasheets' tables.

use inkgen_codegen::{
    load_panel, load_text,
    model::{Entry, Evidence, Mode, Panel, Step, Variable, Verified},
    read_steps,
};

const PANEL: &str = "format: 1\npanel: mine\ncontroller: ssd1681\nsize: 200x200\n";

pub fn panel(spec: &str) -> Panel {
    load_text("my.yaml", spec).unwrap().panel("mine").unwrap().clone()
}

/// The data of each step that sends `wanted`, in either branch.
pub fn sent(steps: &[Step], wanted: u8) -> Vec<Vec<u8>> {
    let each = steps.iter().flat_map(|step| match step {
        Step::Command { opcode, data, .. } if *opcode == wanted => vec![data.clone()],
        Step::If { then, otherwise, .. } => [sent(then, wanted), sent(otherwise, wanted)].concat(),
        _ => Vec::new(),
    });
    each.collect()
}

#[test]
fn a_setting_changes_only_its_fields_or_adds_its_command() {
    let panel = panel(&format!("{PANEL}settings:\n  driver_output: {{ reverse_scan: true }}\n  vcom: -2 V\n"));
    assert_eq!(sent(&panel.sequences[&Entry::Wake], 0x01), [[0xC7, 0x00, 0x01]]);
    assert_eq!(sent(&panel.sequences[&Entry::Wake], 0x2C), [[0x50]]);
}

#[test]
fn settings_merge_down_a_chain_of_panels() {
    let parent = PANEL.replace("mine", "parent") + "settings: { source_voltage: { vsh1: 12 V, vsl: -12 V } }\n";
    let panel = panel(&format!(
        "{parent}---\nformat: 1\npanel: mine\nextends: Parent\nsettings: {{ source_voltage: {{ vsl: -10 V }} }}"
    ));
    assert_eq!(sent(&panel.sequences[&Entry::Wake], 0x04), [[0x32, 0xA8, 0x1E]]);
}

#[test]
fn a_mode_rests_on_what_verified_says_or_on_less() {
    let claim = "modes: [partial]\nverified: driver\nproven_by: A driver\n";
    let evidence = panel(&format!("{PANEL}{claim}evidence: {{ partial: same-glass }}\n")).evidence;
    assert_eq!(evidence, [(Mode::Full, Evidence::Driver), (Mode::Partial, Evidence::SameGlass)].into());
    for (entry, cause) in
        [("full: hardware", "claims more than `verified: driver`"), ("gray: driver", "no mode `gray`")]
    {
        let error = inkgen_codegen::load_text("my.yaml", &format!("{PANEL}{claim}evidence: {{ {entry} }}\n"));
        assert!(error.unwrap_err().to_string().contains(cause));
    }
}

#[test]
fn proof_is_not_inherited() {
    let parent =
        PANEL.replace("mine", "parent") + "modes: [partial]\naliases: [Shop]\nverified: driver\nproven_by: A driver\n";
    let panel = panel(&format!("{parent}---\nformat: 1\npanel: mine\nextends: parent\n"));
    assert_eq!(panel.modes, [Mode::Full, Mode::Partial]);
    assert_eq!((panel.verified, panel.proven_by, panel.aliases.len()), (Verified::Datasheet, None, 0));
}

#[test]
fn a_condition_can_compare_the_size() {
    let spec = format!("{PANEL}sequences:\n  init: [{{ if: width > 160, then: [vcom: -1 V], else: [vcom: -2 V] }}]\n");
    assert_eq!(sent(&panel(&spec).sequences[&Entry::Wake], 0x2C), [[0x28]]);
    assert_eq!(sent(&panel(&spec.replace("200x200", "160x200")).sequences[&Entry::Wake], 0x2C), [[0x50]]);
}

fn at_run_time(panel: &str, step: &str, value: impl Fn(Variable) -> i32) -> Vec<u8> {
    let steps = read_steps(&load_panel(panel).unwrap(), step).unwrap();
    let [Step::Command { data, patches, .. }] = steps.as_slice() else { panic!("{steps:?}") };
    let mut data = data.clone();
    patches.iter().for_each(|patch| data[patch.byte] |= patch.bits(value(patch.variable)));
    data
}

#[test]
fn run_time_terms_land_in_their_bits() {
    let flipped = "- y_window: { y_start: height - 1 - y_start, y_end: height - 1 - y_end }";
    let rows = |variable| if variable == Variable::YStart { 0 } else { 199 };
    assert_eq!(at_run_time("hink-e0154a45", flipped, rows), [0xC7, 0x00, 0x00, 0x00]);
    assert_eq!(at_run_time("gdeh0154d67", "- write_temperature: temperature", |_| -4), [0xFF, 0xC0]);
    let window = "- partial_window: { x_start: x_start, x_end: x_end, y_start: y_start, y_end: y_end }";
    let corner = |variable| match variable {
        Variable::XStart => 360,
        Variable::XEnd => 559,
        Variable::YStart => 263,
        _ => 393,
    };
    assert_eq!(at_run_time("hink-e075a41", window, corner)[..8], [0x01, 0x68, 0x02, 0x2F, 0x01, 0x07, 0x01, 0x89]);
}

#[test]
fn a_value_can_depend_on_a_condition() {
    let step = "data_entry: { x_direction: { if: mirror_x, then: decrement }, y_first: not mirror_y }";
    let entry = |mirror| {
        sent(
            &panel(&format!("{PANEL}mirror: {mirror}\nsequences: {{ set_direction: [{step}] }}")).sequences
                [&Entry::Wake],
            0x11,
        )
    };
    assert_eq!([entry("x"), entry("y"), entry("xy")], [[[0b110]], [[0b011]], [[0b010]]]);
    let chosen =
        panel(&format!("{PANEL}settings: {{ soft_start: {{ strength1: {{ if: black_border, then: 8, else: 2 }} }} }}"));
    assert_eq!(sent(&chosen.sequences[&Entry::Wake], 0x0C), [[0xFB, 0x9C, 0x96, 0x0F], [0x9B, 0x9C, 0x96, 0x0F]]);
}

#[test]
fn a_typed_step_can_carry_a_reserved_code() {
    // As in Waveshare's 1.54 inch V2 driver.
    let step = "- source_voltage: { vsh2: { code: 0x00, reason: Waveshare sends it. } }";
    let steps = read_steps(&panel(PANEL), step).unwrap();
    assert_eq!(steps, [Step::Raw { opcode: 0x04, data: vec![0x41, 0x00, 0x32], reason: "Waveshare sends it.".into() }]);
}

#[test]
fn bytes_can_be_pasted_from_c() {
    let steps = read_steps(
        &panel(PANEL),
        "- user_id: { as_bytes: 0x50, 0xAA, 0x55, 0x50, 0x0, 0x0, 0x0, 0x0, 0x0,\n    0x01, }",
    )
    .unwrap();
    assert_eq!(sent(&steps, 0x38), [[0x50, 0xAA, 0x55, 0x50, 0, 0, 0, 0, 0, 1]]);
}

#[test]
fn the_manuals_waveform_is_the_vendors() {
    let page = include_str!("../../../docs/adding-a-panel.md").replace("\r\n", "\n");
    let spec = page.split("# my-290.yaml").nth(1).unwrap().split("```").next().unwrap();
    let panel = load_text("my-290.yaml", spec).unwrap().panels.remove(0);
    // The bytes of `_WF_PARTIAL_2IN9` in Waveshare's EPD_2in9_V2.c that are not zero.
    let mut table = vec![0; 153];
    for (index, byte) in
        [(1, 0x40), (12, 0x80), (13, 0x80), (24, 0x40), (25, 0x40), (37, 0x80), (60, 0x0A), (66, 2), (67, 1), (74, 1)]
    {
        table[index] = byte;
    }
    table[144..150].fill(0x22);
    assert_eq!(sent(&panel.sequences[&Entry::Partial], 0x32), [table]);
    assert_eq!(sent(&panel.sequences[&Entry::Partial], 0x04), [[0x41, 0xB0, 0x32]]);
    assert_eq!(panel.waveforms[0].license, "MIT");
}

#[test]
fn a_wait_tells_its_own_deadline_from_the_usual_one() {
    // The usual deadline of the SSD1681 is 1 s.
    let panel = panel(PANEL);
    let steps = read_steps(&panel, "[wait, wait: 1 s, wait, wait: 1010 ms]").unwrap();
    let waits = (0..steps.len()).filter(|index| matches!(steps[*index], Step::Wait { .. }));
    let own: Vec<_> = waits.map(|index| panel.own_deadline(&steps, index).map(|time| time.as_millis())).collect();
    assert_eq!(own, [None, Some(1000), None, Some(1010)]);
}

#[test]
fn bands_are_offered_only_where_their_steps_fit() {
    let bands = |rest: &str| {
        let panel = panel(&format!("format: 1\npanel: mine\n{rest}"));
        [Entry::BeforeBand, Entry::AfterBand].map(|entry| panel.sequences.get(&entry).map(Vec::len))
    };
    // GxEPD2 sends 0x91, 0x90 and then 0x92 to an UltraChip, and the window and the counters to a Solomon chip.
    assert_eq!(bands("extends: gdey075t7"), [Some(2), Some(1)]);
    assert_eq!(bands("extends: gdey0154d67"), [Some(4), None]);
    assert_eq!(bands("extends: gdew027w3"), [None, None]);
    assert_eq!(bands("extends: gdey0154d67\nsequences: { window: { after: [delay: 1 ms] } }"), [None, None]);
}
