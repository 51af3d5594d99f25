//! Holds what a panel's spec claims against the recordings.

use std::{collections::BTreeMap, path::Path};

use inkgen::compare::{Comparer, Difference};
use inkgen_codegen::model::{Evidence, Panel, Verified};

use crate::{
    packages,
    recording::{Recording, Role},
};

/// All that is wrong with `panel`, a line each. One that claims only its datasheet needs no recording.
///
/// `traces` is the recorder's folder. Without it, only kept values are compared.
pub fn problems(panel: &Panel, recordings: &[Recording], traces: Option<&Path>) -> Vec<String> {
    let evidence = |recording: &Recording| recording.role(panel)?.evidence();
    let rests_on = |least| recordings.iter().filter(|it| evidence(it) >= Some(least)).collect::<Vec<_>>();
    let proofs = rests_on(Evidence::SameGlass);
    let followed = if proofs.is_empty() { rests_on(Evidence::Documents) } else { proofs.clone() };

    let mut problems = Vec::new();
    match (panel.verified, proofs.is_empty()) {
        (Verified::Driver, true) => problems.push("it is `verified: driver`, but no recording is its proof".into()),
        (Verified::Datasheet, false) => problems.push("it has a proof, but is not `verified: driver`".into()),
        _ => {}
    }
    for Recording { driver, .. } in proofs {
        if !panel.proven_by.as_ref().is_some_and(|credit| credit.split("; ").any(|name| name == driver)) {
            problems.push(format!("`proven_by` does not name {driver}"));
        }
    }
    for (&mode, &claimed) in panel.evidence.iter().filter(|_| !followed.is_empty()) {
        let shown = followed.iter().flat_map(|recording| {
            let exact = recording.modes().filter(move |shown| shown.0 == mode).map(|shown| shown.1);
            exact.map(|is_exact| evidence(recording).filter(|_| is_exact).unwrap_or(Evidence::Documents))
        });
        match shown.max() {
            None => problems.push(format!("it offers {mode}, which no recording shows")),
            Some(earned) if earned != claimed && claimed != Evidence::Hardware => {
                problems.push(format!("its `evidence` for {mode} is `{claimed}`, and the recordings give `{earned}`"));
            }
            Some(_) => {}
        }
    }

    let mut comparer = Comparer::new(panel);
    let mut found: Vec<_> = followed.iter().flat_map(|it| in_kept_values(&mut comparer, panel, it)).collect();
    for (recording, folder) in followed.iter().filter_map(|recording| Some((recording, traces?))) {
        found.extend(packages::differences(panel, recording, folder));
    }
    let reasons = panel.differences.iter().map(|difference| (difference.opcode, difference.reason.as_str())).collect();
    problems.extend(unexplained(&found, &reasons));
    if traces.is_some() || followed.iter().all(|recording| recording.traces.is_empty()) {
        problems.extend(stale(&found, &reasons));
    }

    for recording in recordings.iter().filter(|recording| recording.role(panel) == Some(Role::SecondOpinion)) {
        let opcode = |name| panel.controller.command_named(name).unwrap_or_else(|| panic!("no command {name}")).opcode;
        let reasons = recording.differences.iter().map(|(name, reason)| (opcode(name), reason.as_str())).collect();
        let found = in_kept_values(&mut comparer, panel, recording);
        problems.extend(unexplained(&found, &reasons).into_iter().chain(stale(&found, &reasons)));
    }
    problems
}

/// A difference, with the driver and the mode in which it was found.
pub type Found = (String, Difference);

fn in_kept_values(comparer: &mut Comparer<'_>, panel: &Panel, recording: &Recording) -> Vec<Found> {
    let mut found = Vec::new();
    let chips = recording.updates.iter().map(|update| update.chip());
    let in_turn = panel.controller.each_chip().iter().copied().cycle();
    let count = recording.updates.len().next_multiple_of(panel.controller.each_chip().len());
    assert!(chips.eq(in_turn.take(count)), "{}: each update is given for every chip in turn", recording.driver);
    for update in recording.updates.iter().filter(|update| panel.modes.contains(&update.mode)) {
        let differences = comparer.update(update.mode, &update.values(panel)).unwrap();
        found.extend(differences.into_iter().map(|it| (format!("{}, {}", recording.driver, update.mode), it)));
    }
    found
}

/// A line for each difference that has no reason, or one that does not quote it.
fn unexplained(found: &[Found], reasons: &BTreeMap<u8, &str>) -> Vec<String> {
    let problem = |(place, difference): &Found| {
        let summary = &difference.summary;
        match difference.opcode.and_then(|opcode| reasons.get(&opcode)) {
            None => Some(format!("{place}: {summary}; match it, or give a reason in `differences`")),
            Some(reason) => Some(format!("{place}: {summary}; its reason {}", difference.objection(reason)?)),
        }
    };
    found.iter().filter_map(problem).collect()
}

/// A line for each reason that explains nothing.
fn stale(found: &[Found], reasons: &BTreeMap<u8, &str>) -> Vec<String> {
    let stale = reasons.keys().filter(|&&opcode| found.iter().all(|(_, difference)| difference.opcode != Some(opcode)));
    stale.map(|opcode| format!("{opcode:02X} has a reason in `differences`, but does not differ")).collect()
}
