//! limits.txt: the most that CI allows each figure to be. A line is `Section: name = limit`.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::{Section, tools};

const HEADING: &str = "# The most that `--check` allows each figure to be. `--set-limits` writes this file.\n";

pub struct Held {
    pub name: String,
    pub figure: u64,
    pub margin: Margin,
}

/// How far above a figure its limit is set.
#[derive(Clone, Copy)]
pub enum Margin {
    None,
    /// For traffic, which only a change of the driver or a spec moves.
    Count,
    /// For sizes and instructions, which differ from one compiler to the next.
    Compiler,
}

impl Held {
    fn key(&self, section: Section) -> String {
        format!("{section:?}: {}", self.name)
    }

    fn limit(&self) -> u64 {
        let percent = match self.margin {
            Margin::None => 0,
            Margin::Count => 1,
            Margin::Compiler => 4,
        };
        self.figure + (self.figure * percent).div_ceil(100)
    }
}

fn path() -> PathBuf {
    tools::bench().join("limits.txt")
}

fn read() -> Result<BTreeMap<String, u64>> {
    let text = fs::read_to_string(path()).with_context(|| format!("reading {}", path().display()))?;
    let entries = text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).map(|line| {
        let entry = line.rsplit_once(" = ").and_then(|(key, limit)| Some((key.to_string(), limit.parse().ok()?)));
        entry.with_context(|| format!("{}: `{line}` does not end in ` = ` and a number", path().display()))
    });
    entries.collect()
}

/// A line for each figure that is above its limit, or has none.
pub fn exceeded(section: Section, held: &[Held]) -> Result<Vec<String>> {
    let limits = read()?;
    let complaint = |held: &Held| {
        let (key, figure) = (held.key(section), held.figure);
        match limits.get(&key) {
            Some(&limit) => (figure > limit).then(|| format!("{key} is {figure}, above its limit of {limit}")),
            None => Some(format!("{key} has no limit")),
        }
    };
    Ok(held.iter().filter_map(complaint).collect())
}

/// Replaces the limits of one section.
pub fn set(section: Section, held: &[Held]) -> Result<()> {
    let mut limits = read()?;
    limits.retain(|key, _| !key.starts_with(&format!("{section:?}: ")));
    limits.extend(held.iter().map(|held| (held.key(section), held.limit())));
    let lines: String = limits.iter().map(|(key, limit)| format!("{key} = {limit}\n")).collect();
    Ok(fs::write(path(), format!("{HEADING}{lines}"))?)
}
