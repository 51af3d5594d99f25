//! Finds the name of each column, in a header row or in sigrok's comments.

use super::{
    super::{channels::Unassigned, plain},
    cells::{Splitter, is_blank},
    clock,
    sigrok::Comments,
};
use crate::trace::{Reader, Signal, error::Problem, text::is_keyword};

/// How far down the header may be, under titles and comments.
const MOST_TITLE_LINES: usize = 64;
/// sigrok's default label for every digital channel.
const UNNAMED: &str = "logic";

pub(super) struct Header<'a> {
    /// The line that names the channels.
    pub line: &'a str,
    /// How many lines come before the first row.
    pub line_count: usize,
    pub separator: u8,
    pub headings: Vec<&'a str>,
    pub comments: Comments<'a>,
}

impl<'a> Header<'a> {
    /// `None` if `start` is not the start of a table.
    pub fn find(reader: &Reader<'_>, start: &'a str) -> Option<Result<Self, Problem<'a>>> {
        let lines: Vec<_> = start.lines().take(MOST_TITLE_LINES).take_while(|line| !is_keyword(line)).collect();
        // A trace may quote a capture's comments in its own.
        if lines.iter().all(|line| is_comment(line) || is_blank(line)) && start.lines().nth(lines.len()).is_some() {
            return None;
        }
        let comments = Comments::find(&lines);
        let mut rest = lines.iter().copied().enumerate().skip(comments.line_count).filter(|(_, line)| !is_blank(line));
        if let Some((line, names)) = comments.channels.clone() {
            let mut rows = rest.by_ref().map(|(index, row)| (index, split(row, b",;\t| ")));
            // A title is narrower than the table.
            let first = rows.find(|(_, (separator, cells))| {
                filled(cells).len() >= names.len() && (*separator != b' ' || cells.len() <= names.len() + 2)
            });
            let (index, (separator, cells)) = first.unwrap_or((comments.line_count, (b',', Vec::new())));
            let later = rest.nth(1).map(|(_, row)| Splitter::new(separator).cells(row));
            let (headings, is_labelled) = sigrok_headings(&names, &cells, later.as_deref());
            return Some(Ok(Self {
                line,
                line_count: index + usize::from(is_labelled),
                separator,
                headings,
                comments,
            }));
        }
        let (index, line, (separator, headings)) = rest
            .filter(|(_, line)| !is_comment(line))
            .map(|(index, line)| (index, line, split(line, b",;\t")))
            .find(|(.., (_, headings))| is_header(reader, headings))?;
        if headings.iter().filter(|heading| **heading == UNNAMED).count() > 1 {
            let help = "export it with sigrok's comments (`header=true`), or with `label=channel`";
            return Some(Err(Problem::new(line, "the capture does not name its channels").help(help)));
        }
        Some(Ok(Self { line, line_count: index + 1, separator, headings, comments }))
    }

    /// The number of columns, without the empty ones that a spreadsheet adds.
    pub fn width(&self) -> usize {
        filled(&self.headings).len()
    }

    pub fn problem(&self, Unassigned { cause, help, channel }: Unassigned) -> Problem<'a> {
        Problem::new(channel.and_then(|channel| self.headings.get(channel)).unwrap_or(&self.line), cause).help(help)
    }
}

fn filled<'a, 'b>(cells: &'b [&'a str]) -> &'b [&'a str] {
    &cells[..cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)]
}

/// The one of `separators` that gives the most cells, and those cells. A space is the last resort.
fn split<'a>(line: &'a str, separators: &[u8]) -> (u8, Vec<&'a str>) {
    let each = separators.iter().map(|&separator| (separator, Splitter::new(separator).cells(line)));
    each.max_by_key(|(separator, cells)| if *separator == b' ' { cells.len().min(2) } else { cells.len() })
        .unwrap_or((b',', Vec::new()))
}

/// The headings under sigrok's comments, and whether `first` is a row of labels and not of samples.
///
/// The time may come before the channels and the trigger after them. With no labels, only the time rises past 1.
fn sigrok_headings<'a>(names: &[&'a str], first: &[&'a str], third: Option<&[&str]>) -> (Vec<&'a str>, bool) {
    let first = filled(first);
    let is_labelled = first.starts_with(names) || first.iter().any(|cell| cell.starts_with(char::is_alphabetic));
    let has_time = match first.len().saturating_sub(names.len()) {
        0 => false,
        1 if is_labelled => first.last() != Some(&"Trigger"),
        1 => third.is_some_and(|row| !matches!(row[0], "0" | "1")),
        _ => true,
    };
    let time = has_time.then(|| if is_labelled { first[0] } else { "Time" });
    let mut headings: Vec<_> = time.into_iter().chain(names.iter().copied()).collect();
    headings.extend((first.len() > headings.len()).then_some("Trigger"));
    // Labels that name the channels stand, since the columns may have been moved or renamed.
    let is_named = is_labelled && !first.iter().any(|cell| cell.eq_ignore_ascii_case(UNNAMED));
    (if is_named { first.to_vec() } else { headings }, is_labelled)
}

fn is_header(reader: &Reader<'_>, headings: &[&str]) -> bool {
    let is_named = |heading: &String| {
        clock::is_time(heading)
            || heading.starts_with("channel")
            || [UNNAMED, "d0", "d1"].contains(&heading.as_str())
            || Signal::ALL.iter().any(|signal| signal.headings().contains(&&**heading))
            || reader.columns.iter().any(|column| plain(&column.1) == *heading)
    };
    let plain: Vec<_> = headings.iter().map(|heading| plain(heading)).filter(|heading| !heading.is_empty()).collect();
    plain.len() > 1 && plain.iter().any(is_named)
}

/// Only lines above the header can be comments. Below it, `#N/A` starts a row that must not be skipped.
fn is_comment(line: &str) -> bool {
    let line = line.trim_start_matches(|letter: char| letter.is_whitespace() || letter == '"');
    line.starts_with('#') || line.starts_with("; ")
}
