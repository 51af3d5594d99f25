use std::collections::BTreeMap;

use inkgen::board::{Catalogue, Search};
use inkgen_codegen::model::{Diagonal, Panel};
use serde::Serialize;

use super::Outcome;
use crate::{console, specs::OwnSpecs, table};

#[derive(clap::Args)]
#[command(after_help = "EVIDENCE says what the modes rest on, and names any that rest on less:
  driver      a driver for this very panel
  same-glass  a driver for the same glass under another name
  documents   documents alone

On a terminal, IN SLEEP says whether the chip keeps its RAM. One that loses it must be given the old picture again
before a partial update. INKS has the initials of black, white, red and yellow, or else their number.

Examples:
  inkgen list 2.9 red
  inkgen list waveshare 7.5 v2
  inkgen list FPC-A002")]
pub struct Args {
    /// List only panels that fit every word: inches, pixels, colour, mode, part number, shop name, board or cable marking
    words: Vec<String>,
    /// Print a JSON array of {name, controller, width, height, colors, modes, verified, evidence, diagonal,
    /// aliases, boards, markings}
    #[arg(long)]
    json: bool,
    /// List the boards that have a spec, with their panel and whether their pins are known
    #[arg(long, conflicts_with_all = ["json", "words"])]
    boards: bool,
    #[command(flatten)]
    own: OwnSpecs,
}

#[derive(Serialize)]
struct Listing<'a> {
    name: &'a str,
    controller: &'a str,
    width: u16,
    height: u16,
    colors: &'a str,
    modes: Vec<&'a str>,
    verified: &'a str,
    evidence: BTreeMap<&'a str, &'a str>,
    diagonal: Option<f64>,
    aliases: &'a [String],
    boards: &'a [String],
    markings: &'a [String],
}

pub fn run(args: &Args) -> Outcome {
    let catalogue = args.own.catalogue()?;
    if args.boards {
        return console::print(board_table(&catalogue));
    }
    let query = args.words.join(" ");
    let Search { panels, notes } = catalogue.search(&query)?;
    let panels: Vec<_> = panels.iter().collect();
    if panels.is_empty() && !args.json {
        let nothing =
            || format!("no panel fits all of `{query}`\n  = help: try fewer words, such as the diagonal alone");
        return Err(notes.into_iter().next().unwrap_or_else(nothing).into());
    }
    if args.json {
        let listings: Vec<_> = panels.into_iter().map(listing).collect();
        console::print(serde_json::to_string_pretty(&listings)? + "\n")?;
    } else {
        let hints = if query.is_empty() { String::new() } else { hints(&panels) };
        console::print(match console::terminal_width() {
            Some(width) => fitted_table(&panels, width) + &table::wrapped(&hints, 0, width),
            None => whole_table(&panels) + &hints,
        })?;
    }
    for note in notes {
        console::note(note.strip_prefix("error").map_or(note.clone(), |rest| format!("note{rest}")));
    }
    Ok(())
}

fn board_table(catalogue: &Catalogue) -> String {
    let row = |(board, panel, is_wired)| vec![board, panel, if is_wired { "known" } else { "" }.to_owned()];
    let header = ["BOARD", "PANEL", "PINS"].map(str::to_owned).to_vec();
    table::aligned(&[header].into_iter().chain(catalogue.board_names().map(row)).collect::<Vec<_>>()).concat()
}

/// How to tell apart the panels that a search found.
fn hints(panels: &[&Panel]) -> String {
    let hint = |panel: &&Panel| Some(format!("{}: {}\n", panel.name, panel.identity.tell_by.as_ref()?));
    let hints: String = panels.iter().filter_map(hint).collect();
    if hints.is_empty() { hints } else { format!("\n{hints}") }
}

fn listing(panel: &Panel) -> Listing<'_> {
    Listing {
        name: &panel.name,
        controller: &panel.controller.name,
        width: panel.size.width,
        height: panel.size.height,
        colors: panel.colors.word(),
        modes: panel.modes.iter().map(|mode| mode.word()).collect(),
        verified: panel.verified.word(),
        evidence: panel.evidence.iter().map(|(mode, evidence)| (mode.word(), evidence.word())).collect(),
        diagonal: panel.identity.diagonal.map(Diagonal::inches),
        aliases: &panel.aliases,
        boards: &panel.identity.boards,
        markings: &panel.identity.markings,
    }
}

/// What the modes rest on, then the modes that rest on less, as in `driver,gray:same-glass`.
fn evidence(panel: &Panel) -> String {
    let groups = panel.modes_by_evidence();
    let strongest = groups.first().map(|(evidence, _)| evidence.to_string());
    let weaker =
        groups.iter().skip(1).flat_map(|(evidence, modes)| modes.iter().map(move |mode| format!("{mode}:{evidence}")));
    strongest.into_iter().chain(weaker).collect::<Vec<_>>().join(",")
}

/// Every column, however wide that gets. Scripts read this one.
fn whole_table(panels: &[&Panel]) -> String {
    let header =
        ["PANEL", "CONTROLLER", "SIZE", "COLORS", "MODES", "VERIFIED", "EVIDENCE", "INCHES", "CABLE", "ALSO SOLD AS"]
            .map(str::to_owned);
    let row = |panel: &&Panel| {
        let Listing { name, controller, colors, modes, verified, aliases, boards, markings, .. } = listing(panel);
        let (size, modes, sold_as) = (panel.size.to_string(), modes.join(","), [aliases, boards].concat().join("; "));
        let inches = panel.identity.diagonal.map(|inches| inches.to_string()).unwrap_or_default();
        [name, controller, &size, colors, &modes, verified, &evidence(panel), &inches, &markings.join("; "), &sold_as]
            .map(str::to_owned)
    };
    table::aligned(&[header].into_iter().chain(panels.iter().map(row)).map(Vec::from).collect::<Vec<_>>()).concat()
}

/// A column of the table for a terminal: its heading, its label below the row where it does not fit, and its cell.
type Column = (&'static str, &'static str, fn(&Panel) -> String);

/// The most useful come first.
const COLUMNS: &[Column] = &[
    ("PANEL", "", |panel| panel.name.clone()),
    ("INCHES", "inches", |panel| panel.identity.diagonal.map(|inches| inches.to_string()).unwrap_or_default()),
    ("SIZE", "size", |panel| panel.size.to_string()),
    ("INKS", "inks", |panel| match panel.colors.palette() {
        many @ [_, _, _, _, _, ..] => many.len().to_string(),
        few => few.iter().map(|color| color.word()[..1].to_uppercase()).collect(),
    }),
    ("MODES", "modes", |panel| listing(panel).modes.join(",")),
    ("IN SLEEP", "in sleep", |panel| if panel.sleep_keeps_ram { "keeps RAM" } else { "loses RAM" }.to_owned()),
    ("CONTROLLER", "controller", |panel| panel.controller.name.clone()),
    ("EVIDENCE", "evidence", evidence),
    ("VERIFIED", "verified", |panel| panel.verified.to_string()),
    ("CABLE", "cable", |panel| panel.identity.markings.join(", ")),
    ("ALSO SOLD AS", "sold as", |panel| [&panel.aliases[..], &panel.identity.boards].concat().join(", ")),
];

/// As many columns as fit `width`. The rest goes on lines below each row.
fn fitted_table(panels: &[&Panel], width: usize) -> String {
    let lines = |columns: &[Column]| {
        let header = columns.iter().map(|(heading, ..)| heading.to_string()).collect();
        let rows = panels.iter().map(|panel| columns.iter().map(|(.., cell)| cell(panel)).collect());
        table::aligned(&[header].into_iter().chain(rows).collect::<Vec<_>>())
    };
    let fits = |count: &usize| lines(&COLUMNS[..*count]).iter().all(|line| table::width(line.trim_end()) <= width);
    let (shown, rest) = COLUMNS.split_at((2..=COLUMNS.len()).take_while(fits).last().unwrap_or(1));
    let details = |panel: &&Panel| {
        let cells = rest.iter().map(|(_, label, cell)| (label, cell(panel))).filter(|(_, cell)| !cell.is_empty());
        table::wrapped(&cells.map(|(label, cell)| format!("{label}: {cell}")).collect::<Vec<_>>().join("; "), 4, width)
    };
    let below = [String::new()].into_iter().chain(panels.iter().map(details));
    lines(shown).into_iter().zip(below).map(|(line, details)| line + &details).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_terminal_gets_every_fact_within_its_width() {
        let panel = inkgen::load_panel("gdeh0154d67").unwrap();
        for width in [30, 80, 300] {
            let text = fitted_table(&[&panel], width);
            assert!(text.lines().all(|line| table::width(line) <= width), "{text}");
            let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
            assert!(["200x200", "keeps RAM", "ssd1681", "Watchy"].iter().all(|fact| words.contains(fact)), "{text}");
        }
    }
}
