use std::path::PathBuf;

use inkgen::compare::Comparer;
use inkgen_codegen::model::Mode;

use super::Outcome;
use crate::{
    console::{self, counted},
    specs::PanelChoice,
    traffic::Traffic,
};

#[derive(clap::Args)]
#[command(after_help = "Exit status 1 means a difference that the panel's `differences` give no reason for.

Examples:
  inkgen compare --panel my-panel.yaml vendor.sr
  inkgen compare --panel gdey075t7 demo.trace --mode gray --picture demo.png")]
pub struct Args {
    #[command(flatten)]
    panel: PanelChoice,
    #[command(flatten)]
    traffic: Traffic,
    /// Compare only this mode: full, fast, partial or gray [default: each refresh with its nearest mode]
    #[arg(long, value_parser = |word: &str| crate::traffic::word(word, Mode::ALL))]
    mode: Option<Mode>,
    /// The picture that the other driver showed last, pixel for pixel. It settles orientation and colour codes
    #[arg(long, value_name = "IMAGE")]
    picture: Option<PathBuf>,
}

pub fn run(args: &Args) -> Outcome {
    let panel = args.panel.load()?;
    let picture = args.picture.as_deref().map(|path| inkgen::compare::known_picture(&panel, path)).transpose()?;
    let trace = args.traffic.load(&panel)?;
    let name = args.traffic.path.display();
    let comparison = Comparer::new(&panel).trace(&trace, args.mode, picture.as_ref());
    let comparison = comparison.map_err(|cause| format!("{name}: {cause}"))?;
    console::print(&comparison)?;
    match comparison.unexplained().count() {
        0 => Ok(()),
        count => Err(format!(
            "{name}: {} with no reason\n  = help: change the spec to match, or give the reason under `differences`",
            counted(count, "difference")
        )
        .into()),
    }
}
