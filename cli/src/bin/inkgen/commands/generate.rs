use std::path::PathBuf;

use super::Outcome;
use crate::{
    console,
    output::{Folder, Force, Writer},
    specs::Paths,
};

#[derive(clap::Args)]
#[command(after_help = "The output is a module for a crate that depends on inkgen-driver. To generate it at build \
    time, call inkgen_codegen::build from build.rs.\n\nExample:\n  inkgen generate my-panel.yaml --out src/display")]
pub struct Args {
    #[command(flatten)]
    paths: Paths,
    /// The folder for mod.rs and the files that it includes
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// A trait for the commands and their types to derive as well, such as serde::Serialize. May be repeated
    #[arg(long, value_name = "PATH")]
    derive: Vec<String>,
    #[command(flatten)]
    replace: Force,
}

pub fn run(args: &Args) -> Outcome {
    let outputs = inkgen_codegen::generate_with_derives(&args.paths.load()?, &args.derive)?;
    let folder =
        Folder { path: &args.out, per_spec: (&["controllers"], "rs"), is_marked: inkgen_codegen::is_generated };
    let writer = Writer::protecting(args.paths.inputs()).replacing_edits(args.replace.force);
    console::print(folder.write(&writer, &outputs)? + "\n")
}
