use inkgen_sim::{decode, trace::Reader};

use super::Outcome;
use crate::{console, specs::TableChoice, traffic::Traffic};

#[derive(clap::Args)]
#[command(
    after_help = "TRACE may also be a piece of a vendor's C, with calls such as SendCommand(0x01) and SendData(0x07).

Examples:
  inkgen decode --controller uc8179 init.c
  inkgen decode --panel gdey075t7 vendor.trace
  inkgen decode --panel gdey075t7 capture.csv --column \"dc=Channel 3\" --yaml"
)]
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
    let trace = args.traffic.load_with(Reader::new(&panel.controller).taking_c())?;
    console::print(if args.yaml { decode::steps(&panel, &trace) } else { decode::explain(&panel.controller, &trace) })
}
