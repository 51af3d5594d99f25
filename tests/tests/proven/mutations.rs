//! Shows that the audit fails when it should, on faulty variants of one proven panel.

use inkgen_codegen::{builtin, load_text, model::Panel};

use crate::{
    audit::Audit,
    recording::{ChipSelect, Recording, Role},
};

const CLAIM: &str = "verified: driver\nproven_by: GxEPD2 1.6.9, GxEPD2_154_D67\n";
const REASON: &str = "differences:\n  update_control: FF, not FC.\n";

fn variant(yaml: &str) -> Panel {
    let text = format!("format: 1\npanel: variant\nextends: gdeh0154d67\n{yaml}");
    load_text("variant.yaml", &text).unwrap_or_else(|error| panic!("{error}")).panels.remove(0)
}

/// The problems of a variant whose proof is that of the original.
fn problems(yaml: &str) -> Vec<String> {
    Audit::of(&variant(yaml), &[proof_of("gdeh0154d67")], None).problems
}

fn proof_of(panel: &str) -> Recording {
    let is_proof = |recording: &&Recording| recording.panels.get(panel) == Some(&Role::Proof);
    let mut recording = Recording::all().iter().find(is_proof).unwrap().clone();
    recording.panels.insert("variant".into(), Role::Proof);
    recording
}

/// Replaces one step in the first run of a built-in panel's proof, and asserts that the audit reports `message`.
#[track_caller]
fn assert_caught_in_proof(panel: &str, (step, others): (&str, &[&str]), message: &str) {
    let mut proof = proof_of(panel);
    let traffic = &mut proof.runs[0].traffic;
    let place = traffic.iter().position(|it| it.starts_with(step)).unwrap();
    traffic.splice(place..=place, others.iter().map(|it| (*it).to_owned()));
    let problems = Audit::of(builtin().unwrap().panel(panel).unwrap(), &[proof], None).problems;
    assert!(problems.iter().any(|problem| problem.contains(message)), "{problems:#?}");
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
        Audit::of(&variant(CLAIM), &[], None).problems,
        ["it is `verified: driver`, but no recording is its proof"]
    );
    assert_eq!(Audit::of(&variant(""), &[], None).problems, [""; 0]);
}

#[test]
fn timing_and_the_picture_are_compared() {
    let caught = |change, message| assert_caught_in_proof("gdeh0154z90", change, message);
    caught(("3C", &["3C 05", "7 ms"]), "theirs 7 ms");
    caught(("3C", &["3C 05", "wait"]), "a wait for BUSY in theirs alone");
    caught(("reset", &["reset 30 ms"]), "the reset line is low: ours 2 ms, theirs 30 ms");
    caught(("reset", &["reset 2 ms", "reset 2 ms"]), "theirs 2 pulses");
    caught(("24 new", &["24 new x0..199 y199..0 as 0 1 1"]), "so the run is `inexact`");

    let proof = Recording { chip_select: Some(ChipSelect::Command), ..proof_of("gdeh0154z90") };
    let problems = Audit::of(builtin().unwrap().panel("gdeh0154z90").unwrap(), &[proof], None).problems;
    assert!(problems[0].contains("they hold chip select"), "{problems:#?}");
}

#[test]
fn a_chip_with_no_datasheet_is_held_to_its_driver_s_order_and_pauses() {
    let caught = |change, message| assert_caught_in_proof("waveshare-4in37-b", change, message);
    caught(("00", &["00 0F", "7 ms"]), "theirs 7 ms; the chip has no datasheet");
    caught(("04", &["00 0F", "04"]), "another order");
    caught(("wait", &["71", "wait"]), "they poll with 71");
}

#[test]
fn a_second_opinion_s_voltage_needs_a_reason() {
    let mut opinion = proof_of("waveshare-4in37-g");
    *opinion.runs[0].traffic.iter_mut().find(|step| *step == "01 3F").unwrap() = "01 3E".into();
    opinion.panels.insert("waveshare-4in37-g".into(), Role::SecondOpinion);
    let recordings = [proof_of("waveshare-4in37-g"), opinion];
    let problems = Audit::of(builtin().unwrap().panel("waveshare-4in37-g").unwrap(), &recordings, None).problems;
    assert!(problems.len() == 1 && problems[0].contains("ours 3F, theirs 3E"), "{problems:#?}");
}
