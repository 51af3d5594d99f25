use std::path::{Path, PathBuf};

use super::Outcome;
use crate::{
    console,
    specs::{OwnSpecs, warn_about},
};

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
    let explain = |name: &Path| inkgen_codegen::explain(name, &args.specs.specs);
    let unknown = match explain(&args.name) {
        Ok(text) => return console::print(text),
        Err(unknown) => unknown,
    };
    // Boards and other libraries' names are known only here.
    let catalogue = args.specs.catalogue()?;
    match catalogue.find(&args.name).inspect(warn_about) {
        Ok(hardware) => console::print(explain(Path::new(&hardware.panel.name))?),
        Err(reason) if catalogue.knows(&args.name.to_string_lossy()) => Err(reason.into()),
        Err(_) => Err(unknown.into()),
    }
}
