use std::path::PathBuf;

use super::Outcome;
use crate::{console, specs::OwnSpecs};

#[derive(clap::Args)]
#[command(after_help = "The output is a spec, so a sequence can be copied from it. A panel's ends with the voltages \
    at each mode's refresh.\n\nExamples:\n  inkgen explain gdey075t7\n  inkgen explain ssd1681\n  inkgen explain my-panel.yaml")]
pub struct Args {
    /// A panel's part number or shop name, a controller's name, or a YAML file that defines one of them
    #[arg(value_name = "NAME")]
    name: PathBuf,
    #[command(flatten)]
    specs: OwnSpecs,
}

pub fn run(args: &Args) -> Outcome {
    console::print(inkgen_codegen::explain(&args.name, &args.specs.specs)?)
}
