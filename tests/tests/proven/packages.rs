//! Drivers that are packages, whose traffic `.ci/traffic.sh` records afresh.

use std::{
    collections::BTreeSet,
    env, fs,
    path::{Path, PathBuf},
};

use inkgen::compare::{Comparer, Kind};
use inkgen_codegen::{builtin, model::Panel};
use inkgen_sim::Trace;

use crate::{
    assert_none,
    audit::{Audit, Found},
    recording::{Recording, Role},
    second_opinions,
};

/// How each of the recording's traces in `folder` differs from the panel's traffic and from the recorder's picture.
pub fn differences(panel: &Panel, recording: &Recording, folder: &Path) -> Vec<Found> {
    let (mut comparer, mut found) = (Comparer::new(panel), Vec::new());
    for (mode, name) in recording.traces.each().filter(|(mode, _)| panel.modes.contains(mode)) {
        let path = |extension| folder.join(format!("{name}.{extension}"));
        let trace = Trace::load(path("trace")).unwrap();
        let picture = inkgen::compare::known_picture(panel, &path("png")).unwrap();
        let comparison = comparer.trace(&trace, Some(mode), Some(&picture));
        let comparison = comparison.unwrap_or_else(|cause| panic!("{name}: {cause}"));
        found.extend(comparison.differences().map(|difference| (name.clone(), difference.clone())));
    }
    found
}

fn traces() -> PathBuf {
    env::var_os("INKGEN_TRACES").expect("INKGEN_TRACES names the recorder's folder").into()
}

#[test]
#[ignore = "needs the recorder's traces; .ci/traffic.sh runs it"]
fn every_trace_is_compared_and_every_proof_holds() {
    let (recordings, folder) = (Recording::all(), traces());
    let files = fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path());
    let written: BTreeSet<_> = files.map(|path| path.file_stem().unwrap().display().to_string()).collect();
    let named = recordings.iter().flat_map(|recording| recording.traces.each()).map(|(_, name)| name);
    assert_eq!(written, named.collect());

    assert_none(|panel| {
        let is_followed = |it: &Recording| !it.traces.is_empty() && it.role(panel).and_then(Role::evidence).is_some();
        if recordings.iter().any(is_followed) {
            Audit::of(panel, recordings, Some(&folder)).problems
        } else {
            Vec::new()
        }
    });
}

/// A spec does not follow a second opinion, so few of the differences need reasons. All are listed in a file, so that
/// any change is noticed.
#[test]
#[ignore = "needs the recorder's traces; .ci/traffic.sh runs it"]
fn second_opinions_differ_as_listed() {
    let (mut listing, mut problems, folder) = (String::new(), Vec::new(), traces());
    for recording in Recording::all().iter().filter(|recording| !recording.traces.is_empty()) {
        for panel in builtin().unwrap().panels.iter().filter(|it| recording.role(it) == Some(Role::SecondOpinion)) {
            listing += &format!("{} beside {}\n", panel.name, recording.driver);
            let mut found = differences(panel, recording, &folder);
            found.dedup();
            problems.extend(second_opinions::problems(panel, recording, &found));
            for (name, difference) in found {
                assert_ne!(difference.kind, Kind::Mode, "{name}");
                listing += &format!("  {}: {}\n", name.rsplit('-').next().unwrap(), difference.summary);
            }
        }
    }
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/proven/second-opinions.txt");
    if env::var_os("INKGEN_BLESS").is_some() {
        fs::write(&path, &listing).unwrap();
    }
    let kept = fs::read_to_string(&path).unwrap();
    let first_change = kept.lines().zip(listing.lines()).find(|(kept, now)| kept != now);
    assert!(problems.is_empty(), "{problems:#?}");
    assert!(kept == listing, "{first_change:#?}\nRun `INKGEN_BLESS=1 .ci/traffic.sh`, and review {}", path.display());
}
