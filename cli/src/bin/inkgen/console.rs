//! Printing that does not panic when the reader of a pipe has gone.

use std::{
    fmt::Display,
    io::{self, IsTerminal, Write},
    path::Path,
};

use crate::commands::Outcome;

/// Writes a command's result to standard output.
pub fn print(text: impl Display) -> Outcome {
    let mut out = io::stdout().lock();
    match write!(out, "{text}").and_then(|()| out.flush()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write the output: {cause}").into())
        }
        _ => Ok(()),
    }
}

/// Prints a `report` on what was written to `out`, and keeps it out of that if it is standard output.
pub fn report_on(out: &Path, report: impl Display) -> Outcome {
    if !inkgen_codegen::files::is_standard_output(out) {
        return print(report);
    }
    note(report.to_string().trim_end());
    Ok(())
}

/// Writes a line to standard error.
pub fn note(line: impl Display) {
    let _nowhere_left_to_report = writeln!(io::stderr(), "{line}");
}

/// Writes warnings to standard error, each with an empty line after it.
pub fn warn<'a>(warnings: impl IntoIterator<Item = &'a inkgen_codegen::Warning>) {
    warnings.into_iter().for_each(|warning| note(format_args!("{warning}\n")));
}

/// The columns of the terminal that standard output goes to, or `None` if it goes elsewhere.
pub fn terminal_width() -> Option<usize> {
    const USUAL_WIDTH: usize = 80;
    let measured = console::Term::stdout().size_checked().map(|(_, columns)| usize::from(columns));
    let width = measured.or_else(|| std::env::var("COLUMNS").ok()?.parse().ok()).unwrap_or(USUAL_WIDTH);
    io::stdout().is_terminal().then_some(width)
}

/// `1 panel`, `2 panels`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
