//! The arguments that name a trace or a capture.

use std::{path::PathBuf, time::Duration};

use indicatif::{ProgressBar, ProgressStyle};
use inkgen_codegen::model::Panel;
use inkgen_sim::{
    Trace, Wires,
    trace::{Reader, SampleRate, Signal},
};

use crate::{commands::Outcome, console};

/// A file that is read sooner than this gets no progress bar.
const PATIENCE: Duration = Duration::from_millis(300);

#[derive(clap::Args)]
pub struct Traffic {
    /// A trace, or a logic analyser's capture as a sigrok session (.sr), VCD or CSV
    #[arg(value_name = "TRACE")]
    pub path: PathBuf,
    /// Take a signal (clock, data, dc, cs, reset or busy) from this channel of a capture, as in dc=D2
    #[arg(long = "column", value_name = "SIGNAL=HEADING", value_parser = column)]
    columns: Vec<(Signal, String)>,
    /// The capture holds 3-wire SPI, with D/C as the first of nine bits
    #[arg(long)]
    three_wire: bool,
    /// The rate of a sigrok capture that does not give its own, as in 24MHz
    #[arg(long, value_name = "RATE")]
    sample_rate: Option<SampleRate>,
}

fn column(text: &str) -> Result<(Signal, String), String> {
    let (signal, heading) = text.split_once('=').ok_or("expected a signal and a heading, as in \"dc=Channel 2\"")?;
    Ok((signal.parse()?, heading.to_owned()))
}

/// The one of `choices` that a spec spells as `text`.
pub fn word<T: Copy + ToString>(text: &str, choices: &[T]) -> Result<T, String> {
    let found = choices.iter().find(|choice| choice.to_string().eq_ignore_ascii_case(text));
    found
        .copied()
        .ok_or_else(|| format!("expected {}", choices.iter().map(T::to_string).collect::<Vec<_>>().join(", ")))
}

impl Traffic {
    /// Reads it as traffic to `panel`.
    pub fn load(&self, panel: &Panel) -> Outcome<Trace> {
        self.load_with(Reader::new(&panel.controller))
    }

    /// Reads it, and prints a warning for each thing that had to be left out.
    pub fn load_with(&self, reader: Reader<'_>) -> Outcome<Trace> {
        let reader = reader.wires(if self.three_wire { Wires::Three } else { Wires::Four });
        let reader = self.columns.iter().fold(reader, |reader, (signal, heading)| reader.column(*signal, heading));
        let reader = self.sample_rate.into_iter().fold(reader, Reader::sample_rate);

        // It draws only on a terminal.
        let bar = ProgressBar::no_length()
            .with_style(ProgressStyle::with_template("reading {wide_bar} {bytes} of {total_bytes}, {eta} left")?);
        let trace = reader.load_with_progress(&self.path, |done, total| {
            if bar.elapsed() > PATIENCE {
                bar.update(|state| {
                    state.set_len(total.max(done));
                    state.set_pos(done);
                });
            }
        });
        bar.finish_and_clear();

        let trace = trace?;
        for note in trace.notes() {
            console::note(format_args!("warning: {}: {note}", self.path.display()));
        }
        Ok(trace)
    }
}
