//! CPU time of a clean build of a small firmware crate, and what a second build does.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use crate::report::{Report, Table, grouped, times};
use crate::tools;

/// A busy host can double one build's time, so the least of several counts.
const ROUNDS: usize = 3;
const PANEL: &str = "hink-e0154a45";

struct Build {
    seconds: f64,
    target: PathBuf,
    /// The crates that were compiled, or whose build script ran.
    crates: Vec<String>,
}

pub fn run() -> Result<Report> {
    let round = || -> Result<[Build; 4]> {
        let ours = build("inkgen", "", &tools::scratch("build-inkgen")?)?;
        let named = build("inkgen", PANEL, &tools::scratch("build-named")?)?;
        let own_crates = build_own_crates_again(&named)?;
        Ok([ours, named, own_crates, build("device-driver", "", &tools::scratch("build-device-driver")?)?])
    };
    let mut least = round()?;
    for _ in 1..ROUNDS {
        for (best, next) in least.iter_mut().zip(round()?) {
            best.seconds = best.seconds.min(next.seconds);
        }
    }
    let [ours, named, own_crates, theirs] = least;
    ensure!(ours.crates.iter().any(|name| name == "inkgen-generated"), "the clean build generated nothing");
    let source = std::fs::File::options().append(true).open(tools::bench().join("builds/inkgen/src/lib.rs"))?;
    source.set_modified(std::time::SystemTime::now())?;
    let again = build("inkgen", "", &ours.target)?;

    let mut table = Table::new(&["Build", "CPU seconds", "Of device-driver's", "Crates"]);
    for (name, build) in [
        ("inkgen, with every panel", &ours),
        ("inkgen, with its panel in `INKGEN_PANELS`", &named),
        ("Of that, all but the dependencies", &own_crates),
        ("device-driver", &theirs),
        ("inkgen, after an edit of the firmware", &again),
    ] {
        let share = times(build.seconds / theirs.seconds);
        table.row([name.into(), format!("{:.1}", build.seconds), share, grouped(build.crates.len() as u64)]);
    }
    let mut report = Report::default();
    report.add(table);
    ensure!(again.crates == ["firmware"], "an edit of the firmware rebuilt {}", again.crates.join(", "));
    [ours.target, named.target, theirs.target].iter().try_for_each(std::fs::remove_dir_all)?;
    Ok(report)
}

fn build_own_crates_again(named: &Build) -> Result<Build> {
    let own = named.crates.iter().filter(|name| name.starts_with("inkgen"));
    let mut cargo = tools::cargo(&tools::bench().join("builds/inkgen"));
    tools::run(
        cargo.args(["clean", "--target-dir"]).arg(&named.target).args(own.map(|name| format!("--package={name}"))),
    )?;
    build("inkgen", PANEL, &named.target)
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
    Ok(Build { seconds, target: target.into(), crates: crates.map(String::from).collect() })
}
