//! The `inkgen` command: arguments, files and printing.

mod commands;
mod console;
mod glass;
mod interrupt;
mod output;
mod pictures;
mod record;
mod specs;
mod table;
mod traffic;

use std::process::ExitCode;

use clap::Parser;

/// Typed e-paper drivers from YAML transcriptions of their datasheets.
#[derive(Parser)]
#[command(
    version,
    after_help = "In place of a file, - is standard input or output.\nExit status: 0 fine, 1 bad input, 2 bad usage."
)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

fn main() -> ExitCode {
    match Cli::parse().command.run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            let message = error.to_string();
            let prefix = if message.starts_with("error") { "" } else { "error: " };
            console::note(format_args!("{prefix}{message}"));
            ExitCode::FAILURE
        }
    }
}
