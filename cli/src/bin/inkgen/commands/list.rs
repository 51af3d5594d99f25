use std::collections::BTreeMap;

use inkgen_codegen::model::{Diagonal, Panel};
use serde::Serialize;

use super::Outcome;
use crate::{console, specs::OwnSpecs};

#[derive(clap::Args)]
#[command(after_help = "EVIDENCE says what the modes rest on, and names any that rest on less:
  driver      a driver for this very panel
  same-glass  a driver for the same glass under another name
  documents   documents alone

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
    let own = inkgen_codegen::load(&args.own.specs)?.panels;
    let builtin = inkgen_codegen::builtin()?.panels.iter().filter(|panel| own.iter().all(|own| own.name != panel.name));
    let query = args.words.join(" ");
    let panels: Vec<_> = own.iter().chain(builtin).filter(|panel| panel.matches(&query)).collect();
    if args.json {
        let listings: Vec<_> = panels.into_iter().map(listing).collect();
        console::print(serde_json::to_string_pretty(&listings)? + "\n")
    } else if panels.is_empty() {
        Err(format!("no panel fits all of `{query}`\n  = help: try fewer words, such as the diagonal alone").into())
    } else if query.is_empty() {
        console::print(table(&panels))
    } else {
        console::print(table(&panels) + &hints(&panels))
    }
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

fn table(panels: &[&Panel]) -> String {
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
    let rows: Vec<_> = [header].into_iter().chain(panels.iter().map(row)).collect();
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let line = |row: &[String; 10]| {
        let cells = row.iter().enumerate().map(|(column, cell)| format!("{cell:0$}  ", width(column)));
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}
