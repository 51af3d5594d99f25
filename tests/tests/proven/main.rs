//! Our traffic beside that of public drivers proven on real panels. See docs/verification.md.

mod audit;
mod mutations;
mod packages;
mod recording;
mod run;
mod second_opinions;
mod signalling;

use std::{collections::BTreeSet, sync::Mutex, thread};

use inkgen::compare::{Commands, Rehearsal, Window, register_differences};
use inkgen_codegen::{
    builtin,
    model::{Mode, Panel, Verified},
};

use crate::{
    audit::Audit,
    recording::{Recording, Role},
};

/// Asserts that no built-in panel has `problems`. Two threads check half of the panels each.
fn assert_none(problems: impl Fn(&Panel) -> Vec<String> + Sync) {
    let lines = |panel: &Panel| problems(panel).iter().map(|line| format!("{}: {line}\n", panel.name)).collect();
    let half =
        |first| builtin().unwrap().panels.iter().skip(first).step_by(2).map::<String, _>(lines).collect::<String>();
    let report: String = thread::scope(|scope| {
        let other = scope.spawn(|| half(1));
        [half(0), other.join().unwrap()].concat()
    });
    assert!(report.is_empty(), "\n{report}");
}

#[test]
fn every_panel_matches_its_recordings_or_says_why_not() {
    let used = Mutex::new(BTreeSet::new());
    assert_none(|panel| {
        let audit = Audit::of(panel, Recording::all(), None);
        used.lock()
            .unwrap()
            .extend(audit.timing_used.into_iter().map(|subject| (panel.controller.name.clone(), subject)));
        audit.problems
    });
    let given =
        builtin().unwrap().controllers.iter().flat_map(|chip| chip.timing.keys().map(|it| (chip.name.clone(), *it)));
    let stale: Vec<_> = given.filter(|reason| !used.lock().unwrap().contains(reason)).collect();
    assert!(stale.is_empty(), "these reasons under `timing` explain nothing: {stale:02X?}");
}

#[test]
fn at_least_24_panels_on_7_controllers_are_proven() {
    // A panel that extends another may be the same glass.
    let counts = |panel: &&Panel| panel.verified == Verified::Driver && panel.extends.is_none();
    let mut chips: Vec<_> = builtin().unwrap().panels.iter().filter(counts).map(|it| &it.controller.name).collect();
    assert!(chips.len() >= 24, "{} panels", chips.len());
    chips.sort();
    chips.dedup();
    assert!(chips.len() >= 7, "{chips:?}");
}

#[test]
fn every_recording_is_credited_and_used() {
    for recording in Recording::all() {
        let driver = &recording.driver;
        assert!(!recording.author.is_empty(), "{driver} has no author");
        let find = |name: &String| builtin().unwrap().panels.iter().find(|panel| panel.name == *name);
        let panels: Option<Vec<_>> = recording.panels.keys().map(find).collect();
        let panels = panels.unwrap_or_else(|| panic!("{driver} names a panel that does not exist"));
        for (mode, _) in recording.modes() {
            let offered = panels.iter().any(|panel| panel.modes.contains(&mode));
            assert!(offered, "{driver}: none of its panels offers {mode}");
        }
        let is_opinion = recording.panels.values().any(|role| *role == Role::SecondOpinion);
        assert!(is_opinion || recording.differences.is_empty(), "{driver}: its reasons belong in the panel's spec");
    }
}

/// Recordings start from a reset. This test shows that an update has the same registers after one in another mode, so
/// the recordings cover that case too.
#[test]
fn no_mode_leaves_a_setting_behind_for_the_next() {
    assert_none(|panel| {
        let (chip, window) = (&panel.controller, Window { x: 8, y: 3, width: 24, height: 10 });
        let refresh = |modes: &[Mode]| {
            let simulator = Rehearsal::new(panel).run(modes, window, false).unwrap();
            let mut refresh = simulator.refreshes().pop().unwrap();
            // Whether these are in use is compared through `waveform` and `windowed`.
            for name in ["write_temperature", "force_temperature", "partial_window"] {
                refresh.registers.retain(|&opcode, _| chip.command(opcode).is_none_or(|command| command.name != name));
            }
            // A waveform from OTP leaves aside the tables that an earlier mode sent.
            let is_table = |opcode| chip.command(opcode).is_some_and(|command| command.name.starts_with("lut"));
            refresh.registers.retain(|&opcode, _| !(is_table(opcode) && refresh.unused.contains(&opcode)));
            let registers: Commands =
                refresh.registers.into_iter().map(|(opcode, data)| (opcode, data.into())).collect();
            ((refresh.waveform, refresh.drive, refresh.windowed), registers)
        };
        let mut problems = Vec::new();
        for &mode in panel.modes.iter().filter(|_| panel.modes.len() > 1) {
            let (kind, registers) = refresh(&[Mode::Full, mode]);
            // After gray, the driver makes a partial update a full one.
            for &earlier in panel.modes[1..].iter().filter(|&&earlier| (earlier, mode) != (Mode::Gray, Mode::Partial)) {
                let (stage, later) = (format!("in {mode} after {earlier}"), refresh(&[Mode::Full, earlier, mode]));
                assert_eq!(later.0, kind, "{} {stage}", panel.name);
                let found = register_differences(chip, &stage, &later.1, &registers);
                problems.extend(found.into_iter().map(|difference| difference.summary));
            }
        }
        problems
    });
}
