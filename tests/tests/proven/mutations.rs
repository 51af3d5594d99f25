//! Shows that the audit fails when it should, on faulty variants of one proven panel.

use inkgen_codegen::{load_text, model::Panel};

use crate::{
    audit,
    recording::{Recording, Role},
};

const CLAIM: &str = "verified: driver\nproven_by: GxEPD2 1.6.9, GxEPD2_154_D67\n";
const REASON: &str = "differences:\n  update_control: FF, not FC.\n";

fn variant(yaml: &str) -> Panel {
    let text = format!("format: 1\npanel: variant\nextends: gdeh0154d67\n{yaml}");
    load_text("variant.yaml", &text).unwrap_or_else(|error| panic!("{error}")).panels.remove(0)
}

/// The problems of a variant whose proof is that of the original.
fn problems(yaml: &str) -> Vec<String> {
    let mut recordings = Recording::all();
    recordings.retain(|recording| recording.panels.get("gdeh0154d67") == Some(&Role::Proof));
    recordings[0].panels.insert("variant".into(), Role::Proof);
    audit::problems(&variant(yaml), &recordings, None)
}

#[track_caller]
fn assert_caught(yaml: &str, message: &str) {
    let problems = problems(yaml);
    assert!(!problems.is_empty() && problems.iter().all(|problem| problem.contains(message)), "{problems:#?}");
}

#[test]
fn a_faithful_copy_passes() {
    assert_eq!(problems(&format!("{CLAIM}{REASON}")), [""; 0]);
}

#[test]
fn a_difference_needs_a_reason_that_quotes_its_bytes() {
    assert_caught(CLAIM, "`update_control` at the refresh: ours FF, theirs FC; match it");
    assert_caught(&format!("{CLAIM}differences:\n  update_control: Unlike FC.\n"), "does not mention FF");
}

#[test]
fn a_stale_reason_fails() {
    assert_caught(&format!("{CLAIM}{REASON}  border: It once differed.\n"), "3C has a reason");
}

#[test]
fn a_register_that_one_side_never_writes_counts_at_its_power_on_value() {
    let with_strength = |strength| format!("{CLAIM}{REASON}settings:\n  soft_start: {{ strength1: {strength} }}\n");
    assert_eq!(problems(&with_strength(1)), [""; 0]);
    assert_caught(&with_strength(8), "`soft_start` at the refresh: ours FB 9C 96 0F, theirs unsent");
}

#[test]
fn planes_power_off_and_sleep_are_compared() {
    let with = |sequence| format!("{CLAIM}{REASON}sequences:\n  {sequence}\n");
    let full = "full: [run: window, write_bw: { white: 1, black: 0 }, update_control: update_mode1, run: run_steps, \
                run: restore]";
    assert_caught(&with(full), "`write_red` has other codes: ours is not written");
    let power_off = "power_off: [update_control: [analog_off, clock_off], run: run_steps]";
    assert_caught(&with(power_off), "`update_control` to power off: ours 03, theirs 83");
    assert_caught(&with("sleep: [deep_sleep: lose_ram]"), "`deep_sleep` to sleep: ours 03, theirs 01");
}

#[test]
fn claims_must_match_the_recordings() {
    assert_caught(&format!("{CLAIM}{REASON}modes: [full, fast, partial]\n"), "it offers fast");
    assert_caught(&format!("{CLAIM}{REASON}evidence: {{ full: documents }}\n"), "`evidence` for full is `documents`");
    assert_caught(&format!("verified: driver\nproven_by: Another\n{REASON}"), "`proven_by` does not name");
    assert_eq!(
        audit::problems(&variant(CLAIM), &[], None),
        ["it is `verified: driver`, but no recording is its proof"]
    );
    assert_eq!(audit::problems(&variant(""), &[], None), [""; 0]);
}
