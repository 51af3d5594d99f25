//! Code size on Cortex-M0.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};

use crate::firmware::Programs;
use crate::report::{Report, grouped};
use crate::tools;

/// The size that the others are measured above. On the way, checks that panics and formatting are noticed, and that
/// neither drawing nor a panel chosen at run time links any.
pub fn baseline() -> Result<u64> {
    let programs = Programs::build(&tools::bench().join("flash"))?;
    let control = programs.inspect("control")?;
    ensure!(control.has_panic && control.has_formatting, "panics or formatting go unnoticed in the control program");
    for name in ["graphics", "any_panel"] {
        ensure!(!programs.inspect(name)?.can_panic_or_format(), "the program {name} links panic or formatting code");
    }
    Ok(programs.inspect("baseline")?.flash)
}

/// Builds the same programs from a copy of the repository that has only the panels and modes that they need.
pub fn unused() -> Result<Report> {
    const PROGRAMS: [(&str, &str); 3] = [
        ("hink-e0154a45` or `hink-e075a41", "any_panel"),
        ("gdey0154d67", "inkgen_modes_ssd1681"),
        ("gdey075t7", "inkgen_modes_uc8179"),
    ];
    let sizes = |root: &Path| -> Result<Vec<u64>> {
        let programs = Programs::build(&root.join("tests/bench/flash"))?;
        let baseline = programs.inspect("baseline")?.flash;
        PROGRAMS.iter().map(|(_, program)| Ok(programs.inspect(program)?.flash - baseline)).collect()
    };
    let copy = tools::scratch("pruned")?;
    for part in ["Cargo.toml", "README.md", "specs", "codegen", "generated", "driver", "tests/bench"] {
        copy_sources(&tools::repository().join(part), &copy.join(part))?;
    }
    let kept = prune(&copy.join("specs/panels"), &["gdey0154d67", "gdey075t7", "hink-e0154a45", "hink-e075a41"])?;
    let (pruned, whole) = (sizes(&copy)?, sizes(tools::repository())?);

    let mut figures = Vec::new();
    for (((panel, _), whole), pruned) in PROGRAMS.into_iter().zip(whole).zip(pruned) {
        figures.push(format!("{} for `{panel}`", grouped(whole)));
        ensure!(whole <= pruned, "other panels and modes add {} bytes to `{panel}`", whole - pruned);
    }
    let mut report = Report::default();
    report
        .add(format!("No larger than with {kept} panels and no fast or gray mode, in bytes:\n{}.", figures.join(", ")));
    Ok(report)
}

fn copy_sources(from: &Path, to: &Path) -> Result<()> {
    if from.is_file() {
        fs::copy(from, to)?;
    } else if !from.ends_with("target") {
        fs::create_dir_all(to)?;
        for entry in fs::read_dir(from)? {
            let name = entry?.file_name();
            copy_sources(&from.join(&name), &to.join(&name))?;
        }
    }
    Ok(())
}

/// Leaves only the `wanted` panels and those that they extend, without fast and gray modes. Returns how many are left.
fn prune(folder: &Path, wanted: &[&str]) -> Result<usize> {
    let mut kept = std::collections::BTreeMap::new();
    let mut pending: Vec<String> = wanted.iter().map(ToString::to_string).collect();
    while let Some(panel) = pending.pop() {
        let path = folder.join(format!("{panel}.yaml"));
        let text = fs::read_to_string(&path)?;
        pending.extend(text.lines().find_map(|line| line.strip_prefix("extends: ")).map(String::from));
        kept.insert(path, without_fast_and_gray(&text));
    }
    fs::remove_dir_all(folder)?;
    fs::create_dir(folder)?;
    kept.iter().try_for_each(|(path, text)| fs::write(path, text))?;
    Ok(kept.len())
}

/// `partial` stays, because offering it changes what a full update leaves in RAM.
fn without_fast_and_gray(spec: &str) -> String {
    let mut entries: Vec<String> = Vec::new();
    for line in spec.lines() {
        match entries.last_mut() {
            Some(entry) if line.starts_with(' ') => *entry += &format!("{line}\n"),
            _ => entries.push(format!("{line}\n")),
        }
    }
    // In the panels that are measured, these keys serve nothing but gray, send nothing, or name panels that are gone.
    let is_left_out = |entry: &str| {
        ["needs_waveform: [gray]", "evidence:", "waveforms:\n  gray:", "sequences:\n  gray:"]
            .into_iter()
            .chain(["partial_keeps_gray:", "differences:"])
            .any(|start| entry.starts_with(start))
    };
    let without_modes = |entry: String| match entry.starts_with("modes:") {
        true => entry.replace(", fast", "").replace(", gray", ""),
        false => entry,
    };
    entries.into_iter().filter(|entry| !is_left_out(entry)).map(without_modes).collect()
}
