use std::path::PathBuf;

use inkgen_codegen::reference;

use super::Outcome;
use crate::{
    console,
    output::{Folder, Writer},
    specs::Paths,
};

#[derive(clap::Args)]
#[command(after_help = "The site works from disk with no network: open index.html. Pages that an earlier run wrote \
    for specs that are now gone are removed unless they were edited, and no other file is touched.\n\nExamples:\n  \
    inkgen docs --out site\n  inkgen docs my-panel.yaml --format markdown --out docs/display")]
pub struct Args {
    #[command(flatten)]
    paths: Paths,
    /// The folder for the pages
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// The form of the pages
    #[arg(long, value_enum, ignore_case = true, default_value_t = Format::Html)]
    format: Format,
    /// Replace a page of an earlier run even if it has been edited
    #[arg(long)]
    force: bool,
    /// Write only the front page and this controller's, as Markdown: the sample in inkgen's own manual
    #[arg(long, value_name = "CONTROLLER", conflicts_with = "format", hide = true)]
    sample: Option<String>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// A site with search and a calculator for each command
    Html,
    /// Pages for reading in a repository
    Markdown,
}

pub fn run(args: &Args) -> Outcome {
    let format = match args.format {
        _ if args.sample.is_some() => reference::Format::Markdown,
        Format::Html => reference::Format::Html,
        Format::Markdown => reference::Format::Markdown,
    };
    let (specs, catalogue) = args.paths.load_with_boards()?;
    let mut names = catalogue.other_names();
    // What inkgen does not support is no concern of a reference to the user's own specs.
    names.retain(|name| name.panel.is_ok() || args.paths.are_builtin());
    let outputs = match &args.sample {
        Some(name) => {
            let controller = specs.controller(name).ok_or_else(|| format!("there is no controller `{name}`"))?;
            reference::render_sample(&specs, controller)
        }
        None => reference::render_with_names(&specs, format, &names),
    };
    let per_spec = (reference::PAGE_FOLDERS, format.extension());
    // The sample is kept in git, which changes it behind the record's back.
    let writer = Writer::protecting(args.paths.inputs()).replacing_edits(args.force || args.sample.is_some());
    let report = Folder { path: &args.out, per_spec, is_marked: reference::is_rendered }.write(&writer, &outputs)?;
    console::print(format_args!("{report}; start at {}\n", args.out.join(&outputs[0].path).display()))
}
