use std::collections::BTreeMap;

use inkgen_codegen::model::Panel;
use serde::Serialize;

use super::Outcome;
use crate::{console, specs::OwnSpecs};

#[derive(clap::Args)]
#[command(after_help = "EVIDENCE says what the modes rest on, and names any that rest on less:
  driver      a driver for this very panel
  same-glass  a driver for the same glass under another name
  documents   documents alone")]
pub struct Args {
    /// Print a JSON array of {name, controller, width, height, colors, modes, verified, evidence}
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
}

pub fn run(args: &Args) -> Outcome {
    let own = inkgen_codegen::load(&args.own.specs)?.panels;
    let builtin = inkgen_codegen::builtin()?.panels.iter().filter(|panel| own.iter().all(|own| own.name != panel.name));
    let panels: &[Panel] = &own.iter().chain(builtin).cloned().collect::<Vec<_>>();
    if args.json {
        let listings: Vec<_> = panels.iter().map(listing).collect();
        console::print(serde_json::to_string_pretty(&listings)? + "\n")
    } else {
        console::print(table(panels))
    }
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

fn table(panels: &[Panel]) -> String {
    let header =
        ["PANEL", "CONTROLLER", "SIZE", "COLORS", "MODES", "VERIFIED", "EVIDENCE", "ALSO SOLD AS"].map(str::to_owned);
    let row = |panel: &Panel| {
        let Listing { name, controller, colors, modes, verified, .. } = listing(panel);
        let (size, aliases) = (panel.size.to_string(), panel.aliases.join("; "));
        [name, controller, &size, colors, &modes.join(","), verified, &evidence(panel), &aliases].map(str::to_owned)
    };
    let rows: Vec<_> = [header].into_iter().chain(panels.iter().map(row)).collect();
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let line = |row: &[String; 8]| {
        let cells = row.iter().enumerate().map(|(column, cell)| format!("{cell:0$}  ", width(column)));
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}
