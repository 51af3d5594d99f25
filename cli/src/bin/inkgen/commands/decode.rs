use inkgen_sim::decode;

use super::Outcome;
use crate::{console, specs::TableChoice, traffic::Traffic};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  inkgen decode --panel gdey075t7 vendor.trace
  inkgen decode --panel gdey075t7 capture.csv --column \"dc=Channel 3\" --yaml")]
pub struct Args {
    #[command(flatten)]
    panel: TableChoice,
    #[command(flatten)]
    traffic: Traffic,
    /// Print sequence steps to paste into a panel's spec
    #[arg(long)]
    yaml: bool,
}

pub fn run(args: &Args) -> Outcome {
    let panel = args.panel.load()?;
    let trace = args.traffic.load(&panel)?;
    console::print(if args.yaml { decode::steps(&panel, &trace) } else { decode::explain(&panel.controller, &trace) })
}
