//! Markdown: figures and verdicts for the terminal, and the figures alone for docs/performance.md.

use std::fmt::{self, Display};
use std::path::Path;

use anyhow::{Context, Result};

use crate::Section;

pub const TARGET_COLUMNS: [&str; 5] = ["Section", "Work", "Target", "Result", "Verdict"];

pub struct Table {
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(columns: &[&str]) -> Self {
        Self { rows: vec![columns.iter().map(ToString::to_string).collect()] }
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = String>) {
        self.rows.push(cells.into_iter().collect());
    }
}

impl Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cells = |column: usize| self.rows.iter().map(move |row| &row[column]);
        let is_number =
            |cell: &String| !cell.is_empty() && cell.chars().all(|c| c.is_ascii_digit() || ",.".contains(c));
        let columns: Vec<(usize, bool)> = (0..self.rows[0].len())
            .map(|column| {
                (cells(column).map(|cell| cell.chars().count()).fold(2, usize::max), cells(column).any(is_number))
            })
            .collect();
        for (index, row) in self.rows.iter().enumerate() {
            for (cell, &(width, is_numeric)) in row.iter().zip(&columns) {
                if is_numeric { write!(f, "| {cell:>width$} ") } else { write!(f, "| {cell:width$} ") }?;
            }
            writeln!(f, "|")?;
            if index == 0 {
                for &(width, is_numeric) in &columns {
                    write!(f, "|-{}{}", "-".repeat(width), if is_numeric { ':' } else { '-' })?;
                }
                writeln!(f, "|")?;
            }
        }
        Ok(())
    }
}

/// What a ratio or an amount must be.
#[derive(Clone, Copy)]
pub enum Goal {
    /// The other's figure over ours is at least this.
    TimesFewer(f64),
    /// Our figure over the other's is at most this.
    AtMostTimes(f64),
}

struct Target {
    work: String,
    goal: String,
    result: String,
    is_met: bool,
    /// Whether a figure that misses its target is no worse than the one that was reached.
    is_held: bool,
}

#[derive(Default)]
pub struct Report {
    blocks: Vec<String>,
    targets: Vec<Target>,
}

impl Report {
    /// Adds a table or a paragraph to the figures.
    pub fn add(&mut self, block: impl Display) {
        self.blocks.push(format!("{}\n", block.to_string().trim_end()));
    }

    pub fn target(&mut self, work: impl Display, goal: impl Display, result: impl Display, is_met: bool) {
        self.targets.push(Target {
            work: work.to_string(),
            goal: goal.to_string(),
            result: result.to_string(),
            is_met,
            is_held: false,
        });
    }

    /// A target on the ratio of `ours` to `theirs`, which is the figure of `other`.
    pub fn ratio(&mut self, work: impl Display, goal: Goal, ours: f64, theirs: f64, other: impl Display) {
        let (goal, ratio, is_met) = match goal {
            Goal::TimesFewer(n) => (format!("{n}× less than {other}"), theirs / ours, theirs >= ours * n),
            Goal::AtMostTimes(n) => (format!("at most {n}× {other}"), ours / theirs, ours <= theirs * n),
        };
        self.target(work, goal, format!("{ratio:.*}×", if ratio < 0.01 { 4 } else { 2 }), is_met);
    }

    /// Has `--check` accept a miss of the last target, as long as `ours` is at most what has been `reached`.
    pub fn hold(&mut self, ours: u64, reached: u64) {
        if let Some(target) = self.targets.last_mut() {
            target.is_held = ours <= reached;
        }
    }

    pub fn missed(&self) -> usize {
        self.targets.iter().filter(|target| !target.is_met && !target.is_held).count()
    }

    pub fn figures(&self) -> String {
        self.blocks.join("\n")
    }

    pub fn target_rows(&self, section: Section) -> impl Iterator<Item = Vec<String>> {
        self.targets.iter().map(move |Target { work, goal, result, is_met, .. }| {
            let verdict = if *is_met { "met" } else { "**missed**" };
            vec![format!("{section:?}"), work.clone(), goal.clone(), result.clone(), verdict.into()]
        })
    }

    /// Replaces this section's figures in the page.
    pub fn write_into(&self, path: &Path, section: Section) -> Result<()> {
        let mut page = std::fs::read_to_string(path).with_context(|| format!("reading {}", path.display()))?;
        page.replace_range(marked(&page, &format!("{section:?}"))?, &self.figures());
        std::fs::write(path, page).with_context(|| format!("writing {}", path.display()))
    }
}

/// The text between `<!-- figures: NAME -->` and the next `<!-- end -->`.
fn marked(page: &str, name: &str) -> Result<std::ops::Range<usize>> {
    let marker = format!("<!-- figures: {name} -->\n");
    let start = page.find(&marker).with_context(|| format!("the page has no {}", marker.trim()))? + marker.len();
    let len = page[start..].find("<!-- end -->").with_context(|| format!("the figures of {name} have no end"))?;
    Ok(start..start + len)
}

/// A count with its thousands set apart.
pub fn grouped(count: u64) -> String {
    match count {
        0..1000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1000), count % 1000),
    }
}
