//! Checks what a panel's spec claims against the recordings.

use std::{
    collections::{BTreeMap, BTreeSet},
    path::Path,
};

use inkgen::compare::{Comparer, Comparison, Difference, Kind};
use inkgen_codegen::model::{Coverage, Evidence, Mode, Panel, Timed, Verified};

use crate::{
    packages,
    recording::{Recording, Role},
    run::Run,
    second_opinions, signalling,
};

/// A difference, with the driver and the mode in which it was found.
pub type Found = (String, Difference);

pub struct Audit<'a> {
    /// All that is wrong with the panel, a line each.
    pub problems: Vec<String>,
    /// The reasons under its controller's `timing` that it needs.
    pub timing_used: BTreeSet<Timed>,
    panel: &'a Panel,
    comparer: Comparer<'a>,
}

impl<'a> Audit<'a> {
    /// A panel that claims only its datasheet needs no recording.
    ///
    /// `traces` is the recorder's folder. Without it, only the `runs` that are stored in `recordings/` are compared.
    pub fn of(panel: &'a Panel, recordings: &[Recording], traces: Option<&Path>) -> Self {
        let with_role = recordings.iter().filter_map(|recording| Some((recording, recording.role(panel)?)));
        let (mut followed, opinions): (Vec<_>, Vec<_>) = with_role.partition(|(_, role)| role.evidence().is_some());
        if followed.iter().any(|(_, role)| *role != Role::StandIn) {
            followed.retain(|(_, role)| *role != Role::StandIn);
        }
        let problems = false_claims(panel, &followed);
        let mut audit = Self { problems, timing_used: BTreeSet::new(), panel, comparer: Comparer::new(panel) };

        let mut found = Vec::new();
        for &(recording, role) in &followed {
            for run in offered(panel, recording) {
                found.extend(audit.check_followed_run(recording, role, run));
            }
            found.extend(traces.into_iter().flat_map(|folder| packages::differences(panel, recording, folder)));
        }
        found.retain(|(_, difference)| !audit.is_excused_by_timing(difference));
        let reasons = panel.differences.iter().map(|it| (it.opcode, it.reason.as_str())).collect();
        audit.problems.extend(unexplained(&found, &reasons));
        if traces.is_some() || followed.iter().all(|(recording, _)| recording.traces.is_empty()) {
            audit.problems.extend(stale(&found, &reasons));
        }

        for (recording, _) in opinions.iter().filter(|(recording, _)| !recording.runs.is_empty()) {
            let mut found = Vec::new();
            for run in offered(panel, recording) {
                let (place, comparison) = audit.compare(recording, run);
                found.extend(differences(&comparison, run).map(|difference| (place.clone(), difference.clone())));
            }
            audit.problems.extend(second_opinions::problems(panel, recording, &found));
        }
        audit
    }

    /// A name for the run in messages, and the result of `inkgen compare --mode --picture` on it.
    fn compare(&mut self, recording: &Recording, run: &Run) -> (String, Comparison) {
        let place = format!("{}, {}", recording.driver, run.mode);
        let (trace, picture) = (run.trace(self.panel.size), run.picture(self.panel));
        let comparison = self.comparer.trace(&trace, Some(run.mode), Some(&picture));
        let comparison = comparison.unwrap_or_else(|cause| panic!("{place}: {cause}"));
        (place, comparison)
    }

    /// Checks a run of a driver that the spec follows. What the panel's `differences` cannot excuse goes into
    /// `problems`, and the other differences are returned.
    fn check_followed_run(&mut self, recording: &Recording, role: Role, run: &Run) -> Vec<Found> {
        let (place, comparison) = self.compare(recording, run);
        let (sections, chip) = (comparison.sections(), &self.panel.controller);
        let is_evidence = role != Role::StandIn && run.inexact.is_none();
        let has_no_datasheet = role == Role::Proof && chip.coverage == Coverage::Drivers;
        let (mut faults, mut found) = (Vec::new(), Vec::new());
        if sections.iter().filter(|section| section.has_last).count() < chip.each_chip().len() {
            faults.push("its last refresh is nearer to another mode".to_owned());
        }
        faults.extend(sections.iter().filter(|_| is_evidence).flat_map(|section| section.remarks.clone()));
        for difference in differences(&comparison, run) {
            let summary = &difference.summary;
            match difference.kind {
                Kind::Picture if is_evidence => faults.push(format!("{summary}; so the run is `inexact`")),
                Kind::Picture => {}
                _ if has_no_datasheet && difference.timed.is_some() => {
                    faults.push(format!("{summary}; {NO_DATASHEET}"))
                }
                _ => found.push((place.clone(), difference.clone())),
            }
        }
        if run.upside_down {
            // With no picture to go by, `inkgen compare` reports the orientation, so that needs a reason too.
            let without_picture = self.comparer.trace(&run.trace(self.panel.size), Some(run.mode), None).unwrap();
            let turned = differences(&without_picture, run).filter(|difference| difference.kind == Kind::Orientation);
            found.extend(turned.map(|difference| (place.clone(), difference.clone())));
        }
        if has_no_datasheet {
            faults.extend(
                signalling::order_and_polling_faults(self.panel, run)
                    .iter()
                    .map(|fault| format!("{fault}; {NO_DATASHEET}")),
            );
        }
        let chip_select = recording.chip_select.unwrap_or_else(|| panic!("{place}: `chip_select` is not given"));
        for signalling::Departure { subject, summary, mention } in signalling::departures(self.panel, run, chip_select)
        {
            match chip.timing.get(&subject) {
                _ if has_no_datasheet && subject == Timed::ResetPulse => {
                    faults.push(format!("{summary}; {NO_DATASHEET}"))
                }
                Some(reason) if reason.contains(&format!(" {mention}")) => drop(self.timing_used.insert(subject)),
                _ => faults.push(format!("{summary}; match it, or name `{mention}` under the controller's `timing`")),
            }
        }
        self.problems.extend(faults.iter().map(|fault| format!("{place}: {fault}")));
        found
    }

    fn is_excused_by_timing(&mut self, difference: &Difference) -> bool {
        let timing = &self.panel.controller.timing;
        let covers = |subject: &Timed| timing.get(subject).is_some_and(|it| difference.objection(it).is_none());
        let subject = difference.timed.filter(covers);
        self.timing_used.extend(subject);
        subject.is_some()
    }
}

const NO_DATASHEET: &str = "the chip has no datasheet, so match it";

/// The differences that count for a run. In a partial run, the earlier refreshes only prepare the last one and are left
/// out.
fn differences<'a>(comparison: &'a Comparison, run: &'a Run) -> impl Iterator<Item = &'a Difference> {
    let sections = comparison.sections().iter().filter(|section| section.has_last || run.mode != Mode::Partial);
    let picture = comparison.differences().filter(|difference| difference.kind == Kind::Picture);
    sections.flat_map(|section| &section.differences).chain(picture)
}

fn offered<'a>(panel: &'a Panel, recording: &'a Recording) -> impl Iterator<Item = &'a Run> {
    recording.runs.iter().filter(|run| panel.modes.contains(&run.mode))
}

/// A line for each claim in `verified`, `proven_by` and `evidence` that the recordings do not support.
fn false_claims(panel: &Panel, followed: &[(&Recording, Role)]) -> Vec<String> {
    let mut problems = Vec::new();
    let proofs: Vec<_> = followed.iter().filter(|(_, role)| *role != Role::StandIn).map(|it| &it.0.driver).collect();
    match (panel.verified, proofs.is_empty()) {
        (Verified::Driver, true) => problems.push("it is `verified: driver`, but no recording is its proof".into()),
        (Verified::Datasheet, false) => problems.push("it has a proof, but is not `verified: driver`".into()),
        _ => {}
    }
    for driver in proofs {
        if !panel.proven_by.as_ref().is_some_and(|credit| credit.split("; ").any(|name| name == driver)) {
            problems.push(format!("`proven_by` does not name {driver}"));
        }
    }
    for (&mode, &claimed) in panel.evidence.iter().filter(|_| !followed.is_empty()) {
        let shown = followed.iter().flat_map(|(recording, role)| {
            let exact = recording.modes().filter(move |shown| shown.0 == mode).map(|shown| shown.1);
            exact.map(|is_exact| role.evidence().filter(|_| is_exact).unwrap_or(Evidence::Documents))
        });
        match shown.max() {
            None => problems.push(format!("it offers {mode}, which no recording shows")),
            Some(earned) if earned != claimed && claimed != Evidence::Hardware => {
                problems.push(format!("its `evidence` for {mode} is `{claimed}`, and the recordings give `{earned}`"));
            }
            Some(_) => {}
        }
    }
    if panel.verified == Verified::Driver && panel.evidence.values().all(|it| *it == Evidence::Documents) {
        problems.push("it is `verified: driver`, but every mode rests on documents".into());
    }
    problems
}

/// A line for each difference that has no reason, or one that does not quote it.
pub fn unexplained(found: &[Found], reasons: &BTreeMap<u8, &str>) -> Vec<String> {
    let problem = |(place, difference): &Found| {
        let summary = &difference.summary;
        match difference.opcode.and_then(|opcode| reasons.get(&opcode)) {
            None => {
                let lacks = difference.objection("").unwrap_or_default();
                Some(format!("{place}: {summary}; match it, or give a reason in `differences`. An empty one {lacks}"))
            }
            Some(reason) => Some(format!("{place}: {summary}; its reason {}", difference.objection(reason)?)),
        }
    };
    found.iter().filter_map(problem).collect()
}

/// A line for each reason that explains nothing.
pub fn stale(found: &[Found], reasons: &BTreeMap<u8, &str>) -> Vec<String> {
    let stale = reasons.keys().filter(|&&opcode| found.iter().all(|(_, difference)| difference.opcode != Some(opcode)));
    stale.map(|opcode| format!("{opcode:02X} has a reason in `differences`, but does not differ")).collect()
}
