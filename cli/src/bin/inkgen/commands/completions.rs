use std::collections::BTreeSet;

use clap::{Command, CommandFactory, builder::PossibleValuesParser};
use clap_complete::Shell;

use super::Outcome;
use crate::{Cli, console, specs::OwnSpecs};

#[derive(clap::Args)]
#[command(after_help = "Shop names and boards are completed with hyphens for spaces, which --panel also takes.

Examples:
  inkgen completions bash > ~/.local/share/bash-completion/completions/inkgen
  inkgen completions fish > ~/.config/fish/completions/inkgen.fish")]
pub struct Args {
    /// The shell
    #[arg(value_enum, ignore_case = true)]
    shell: Shell,
    #[command(flatten)]
    own: OwnSpecs,
}

pub fn run(args: &Args) -> Outcome {
    let catalogue = args.own.catalogue()?;
    let boards: BTreeSet<_> = catalogue.board_names().map(|(name, ..)| one_word(&name)).collect();
    let mut panels = boards.clone();
    for panel in catalogue.panels()? {
        let names = [&panel.name].into_iter().chain(&panel.aliases).chain(&panel.identity.boards);
        panels.extend(names.map(|name| one_word(name)));
    }
    let offer = |command: Command| {
        command.mut_args(|flag| match flag.get_id().as_str() {
            "panel" | "name" => flag.value_parser(PossibleValuesParser::new(&panels)),
            "board" => flag.value_parser(PossibleValuesParser::new(&boards)),
            _ => flag,
        })
    };
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command().mut_subcommands(offer), "inkgen", &mut script);
    console::print(String::from_utf8(script)?)
}

/// `name` with nothing that a shell would split it at, or act on.
fn one_word(name: &str) -> String {
    let words = name.split(|letter: char| !letter.is_alphanumeric() && !"._".contains(letter));
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-").to_lowercase()
}
