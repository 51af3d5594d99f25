//! What a section found: Markdown for the terminal and docs/performance.md, and the figures that CI holds.

use std::fmt::{self, Display};
use std::path::Path;

use anyhow::{Context, Result};

use crate::Section;
use crate::limits::{Held, Margin};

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
            |cell: &String| !cell.is_empty() && cell.chars().all(|c| c.is_ascii_digit() || ",.× /".contains(c));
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

#[derive(Default)]
pub struct Report {
    blocks: Vec<String>,
    details: Vec<String>,
    pub held: Vec<Held>,
}

impl Report {
    /// Adds a table or a paragraph to the figures.
    pub fn add(&mut self, block: impl Display) {
        self.blocks.push(format!("{}\n", block.to_string().trim_end()));
    }

    /// Adds one that is printed, but is too long for the page.
    pub fn add_detail(&mut self, block: impl Display) {
        self.details.push(format!("{}\n\n", block.to_string().trim_end()));
    }

    /// Has `--check` compare a figure with its limit.
    pub fn hold(&mut self, name: impl Display, figure: u64, margin: Margin) {
        self.held.push(Held { name: name.to_string(), figure, margin });
    }

    pub fn figures(&self) -> String {
        self.blocks.join("\n")
    }

    pub fn details(&self) -> String {
        self.details.concat()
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

pub fn times(ratio: f64) -> String {
    format!("{ratio:.2}×")
}
