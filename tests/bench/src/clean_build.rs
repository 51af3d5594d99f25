//! CPU time of a clean build of a small firmware crate, and what a second build does.

use std::path::Path;

use anyhow::{Result, ensure};

use crate::report::{Report, Table, grouped, times};
use crate::tools;

/// A busy host can add half to one build's time, so the least of several counts.
const ROUNDS: usize = 3;

struct Build {
    seconds: f64,
    /// The crates that were compiled, or whose build script ran.
    crates: Vec<String>,
}

pub fn run() -> Result<Report> {
    let our_target = tools::scratch("build-inkgen")?;
    let other_target = tools::scratch("build-other")?;
    let round = || -> Result<[Build; 3]> {
        Ok([
            clean_build("inkgen", "", &our_target)?,
            clean_build("inkgen", "hink-e0154a45", &other_target)?,
            clean_build("device-driver", "", &other_target)?,
        ])
    };
    let mut least = round()?;
    for _ in 1..ROUNDS {
        for (best, next) in least.iter_mut().zip(round()?) {
            best.seconds = best.seconds.min(next.seconds);
        }
    }
    let [ours, named, theirs] = least;
    ensure!(ours.crates.iter().any(|name| name == "inkgen-generated"), "the clean build generated nothing");
    let source = std::fs::File::options().append(true).open(tools::bench().join("builds/inkgen/src/lib.rs"))?;
    source.set_modified(std::time::SystemTime::now())?;
    let again = build("inkgen", "", &our_target)?;

    let mut table = Table::new(&["Build", "CPU seconds", "Of device-driver's", "Crates"]);
    for (name, build) in [
        ("inkgen, with every panel", &ours),
        ("inkgen, with its panel in `INKGEN_PANELS`", &named),
        ("device-driver", &theirs),
        ("inkgen, after an edit of the firmware", &again),
    ] {
        let share = times(build.seconds / theirs.seconds);
        table.row([name.into(), format!("{:.1}", build.seconds), share, grouped(build.crates.len() as u64)]);
    }
    let mut report = Report::default();
    report.add(table);
    ensure!(again.crates == ["firmware"], "an edit of the firmware rebuilt {}", again.crates.join(", "));
    [our_target, other_target].iter().try_for_each(std::fs::remove_dir_all)?;
    Ok(report)
}

fn clean_build(name: &str, panels: &str, target: &Path) -> Result<Build> {
    if target.exists() {
        std::fs::remove_dir_all(target)?;
    }
    build(name, panels, target)
}

fn build(name: &str, panels: &str, target: &Path) -> Result<Build> {
    let folder = tools::bench().join("builds").join(name);
    tools::run(tools::cargo(&folder).arg("fetch"))?;
    let arguments = ["build", "--offline", "--color=never", "--target-dir"];
    let mut cargo = tools::cargo(&folder);
    // Cargo compiles path dependencies incrementally, which costs time, but never those from a registry or git.
    cargo.args(arguments).arg(target).env("RUSTC_WRAPPER", "").env("CARGO_INCREMENTAL", "0");
    cargo.env("INKGEN_PANELS", panels);
    let (seconds, output) = tools::cpu_seconds(&mut cargo)?;
    let log = String::from_utf8(output.stderr)?;
    let crates = log.lines().filter_map(|line| line.trim().strip_prefix("Compiling ")?.split(' ').next());
    Ok(Build { seconds, crates: crates.map(String::from).collect() })
}
