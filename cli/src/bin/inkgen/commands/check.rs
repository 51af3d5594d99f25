use super::Outcome;
use crate::{
    console::{self, counted},
    specs::Paths,
};

#[derive(clap::Args)]
#[command(
    after_help = "Each panel is also run on the simulator, in every ordered pair of its modes, with and without \
    sleep between them, and with each border, a supplied temperature, high voltage kept on, no BUSY and no reset.\n\nExample:\n  inkgen check my-panel.yaml --deny-warnings"
)]
pub struct Args {
    #[command(flatten)]
    paths: Paths,
    /// Fail if there is a warning
    #[arg(long)]
    deny_warnings: bool,
}

pub fn run(args: &Args) -> Outcome {
    let (specs, catalogue) = args.paths.load_with_boards()?;
    let boards = catalogue.own_board_count();
    let mut warnings = specs.warnings().len();
    for checked in specs.panels.iter().map(inkgen::check_modes) {
        warnings += checked.warnings.len();
        console::warn(&checked.warnings);
        checked.notes.iter().for_each(|note| console::note(format_args!("note: {note}")));
    }
    if args.deny_warnings && warnings > 0 {
        return Err(format!("found {}, which `--deny-warnings` refuses", counted(warnings, "warning")).into());
    }
    let commands = specs.controllers.iter().map(|controller| controller.commands.len()).sum();
    console::print(format_args!(
        "ok: {}, {}, {}{}{}\n",
        counted(specs.controllers.len(), "controller"),
        counted(commands, "command"),
        counted(specs.panels.len(), "panel"),
        if boards > 0 { format!(", {}", counted(boards, "board")) } else { String::new() },
        if warnings > 0 { format!(", {}", counted(warnings, "warning")) } else { String::new() },
    ))
}
