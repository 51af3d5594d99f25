//! Code size on Cortex-M0.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};

use crate::firmware::{Linked, Programs};
use crate::report::{Goal, Report, Table, grouped};
use crate::{bus, tools};

pub fn run() -> Result<Report> {
    bus::check_sized_sessions()?;
    let programs = Programs::build(&tools::bench().join("flash"))?;
    let control = programs.inspect("control")?;
    ensure!(control.has_panic && control.has_formatting, "panics or formatting go unnoticed in the control program");
    let baseline = programs.inspect("baseline")?.flash;

    let mut table = Table::new(&["Chip", "Driver", "Bytes", "Deadlines", "Panic or formatting code"]);
    let mut add = |chip: &str, driver: &str, program: &str, deadlines: &str| -> Result<Linked> {
        let linked = programs.inspect(program)?;
        let linked = Linked { flash: linked.flash - baseline, ..linked };
        table.row([chip, driver, &grouped(linked.flash), deadlines, extras(linked)].map(String::from));
        Ok(linked)
    };
    let ours = add("SSD1681", "inkgen", "inkgen_ssd1681", "yes")?;
    let epdsi = add("SSD1681", "epdsi", "epdsi_ssd1681", "yes")?;
    add("SSD1681", "epd-waveshare", "waveshare_ssd1681", "no")?;
    let ours_large = add("UC8179", "inkgen", "inkgen_modes_uc8179", "yes")?;
    let waveshare = add("UC8179", "epd-waveshare", "waveshare_uc8179", "no")?;

    let mut report = Report::default();
    report.add(format!("Bytes above a baseline of {baseline}, with {}:", programs.rust_version));
    report.add(table);
    report.ratio("SSD1681", Goal::AtMostTimes(1.0), ours.flash as f64, epdsi.flash as f64, "epdsi");
    report.hold(ours.flash, 2_500);
    report.ratio("UC8179", Goal::AtMostTimes(1.5), ours_large.flash as f64, waveshare.flash as f64, "epd-waveshare");
    report.hold(ours_large.flash, 3_700);
    let (drawing, chosen) = (programs.inspect("graphics")?, programs.inspect("any_panel")?);
    for (work, linked) in
        [("SSD1681", ours), ("UC8179", ours_large), ("All drawing", drawing), ("Run-time panels", chosen)]
    {
        report.target(work, "no panic or formatting code", extras(linked), !linked.has_panic && !linked.has_formatting);
    }
    Ok(report)
}

fn extras(linked: Linked) -> &'static str {
    match (linked.has_panic, linked.has_formatting) {
        (false, false) => "none",
        (true, false) => "panic",
        (false, true) => "formatting",
        (true, true) => "both",
    }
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

    let all = format!("Bytes with all {} panels", inkgen_codegen::builtin()?.panels.len());
    let mut table = Table::new(&["Panel", &all, &format!("With {kept} panels and no fast or gray mode")]);
    let mut report = Report::default();
    for (((panel, _), whole), pruned) in PROGRAMS.into_iter().zip(whole).zip(pruned) {
        table.row([format!("`{panel}`"), grouped(whole), grouped(pruned)]);
        let added = format!("{} bytes", whole as i64 - pruned as i64);
        report.target(format!("Other panels and modes, `{panel}`"), "add nothing", added, whole <= pruned);
    }
    report.add(table);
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
    // In the panels that are measured, these keys serve nothing but gray.
    let serves_gray = |entry: &str| {
        ["needs_waveform: [gray]", "evidence: { gray:", "waveforms:\n  gray:", "sequences:\n  gray:"]
            .iter()
            .any(|start| entry.starts_with(start))
    };
    let without_modes = |entry: String| match entry.starts_with("modes:") {
        true => entry.replace(", fast", "").replace(", gray", ""),
        false => entry,
    };
    entries.into_iter().filter(|entry| !serves_gray(entry)).map(without_modes).collect()
}
