//! The time of each row, from a column or from the sample rate.

use super::{
    super::{SampleRate, plain, rate},
    cells,
    header::Header,
};
use crate::trace::{Reader, error::Problem};

#[derive(Clone, Copy, PartialEq)]
enum Unit {
    /// This many seconds.
    Stated(f64),
    Samples,
    /// A bare `Time`. sigrok's unit follows from the sample rate, and other programs mean seconds.
    Unstated,
}

fn unit(heading: &str) -> Option<Unit> {
    Some(match heading {
        "time" | "timesamplerate" => Unit::Unstated,
        "sample" | "samples" | "samplenumber" | "samplenum" | "sampleno" | "sampleindex" | "samplecount" => {
            Unit::Samples
        }
        "times" | "timesec" | "starttime" | "seconds" => Unit::Stated(1.0),
        "timems" | "milliseconds" => Unit::Stated(1e-3),
        "timeus" | "microseconds" => Unit::Stated(1e-6),
        "timens" | "nanoseconds" => Unit::Stated(1e-9),
        "timeps" | "picoseconds" => Unit::Stated(1e-12),
        _ => return None,
    })
}

pub(super) fn is_time(plain_heading: &str) -> bool {
    unit(plain_heading).is_some()
}

pub(super) enum Clock {
    /// Nothing tells the time.
    Absent,
    /// Each row is one sample, of this many seconds.
    Rows(f64),
    Column {
        index: usize,
        seconds_per_unit: f64,
    },
    /// A bare `Time` with no sample rate. Fractions are seconds, and whole numbers could be anything.
    Doubtful {
        index: usize,
        saw_fraction: bool,
        saw_time_pass: bool,
    },
    /// sigrok writes a column of zeros when it learns the rate late. The rows are samples unless it dropped repeats.
    Zeros(f64),
}

impl Clock {
    /// `first_rows` are the first two rows' cells.
    pub fn find<'a>(reader: &Reader<'_>, header: &Header<'a>, first_rows: &[Vec<&str>]) -> Result<Self, Problem<'a>> {
        let rate = if reader.sample_rate.is_some() { reader.sample_rate } else { header.comments.rate()? };
        let is_sigrok = header.comments.line_count > 0;
        let headings: Vec<_> = header.headings.iter().map(|heading| plain(heading)).collect();
        let no_rate = || Problem::new(header.line, rate::UNKNOWN).help(rate::HOW_TO_GIVE);
        let may_be_time = |heading: &String| ["time", "sample", "tick"].iter().any(|start| heading.starts_with(start));
        let Some((index, unit)) = headings.iter().enumerate().find_map(|(index, it)| Some((index, unit(it)?))) else {
            return match (rate, headings.iter().position(may_be_time)) {
                (Some(_), Some(index)) => Err(unknown_unit(header.headings[index])),
                (Some(rate), None) => Ok(Self::Rows(rate.period())),
                (None, _) if is_sigrok => Err(no_rate()),
                (None, _) => Ok(Self::Absent),
            };
        };
        let is_zero = |row: &Vec<&str>| row.get(index) == Some(&"0");
        let seconds_per_unit = match (unit, rate) {
            (Unit::Samples | Unit::Unstated, Some(rate)) if first_rows.iter().all(is_zero) => {
                return Ok(Self::Zeros(rate.period()));
            }
            (Unit::Samples, Some(rate)) => rate.period(),
            (Unit::Stated(seconds), Some(rate)) if seconds != 1.0 / sigrok_scale(rate) as f64 => seconds,
            (_, Some(rate)) => {
                // Version 0.5 adds a whole number of units for each sample, from the first: 41 ns at 24 MHz.
                let starts_late = !first_rows.first().is_some_and(is_zero);
                let rounds_down = header.comments.version.map_or(starts_late, |version| version.starts_with("0.5"));
                let scale = sigrok_scale(rate);
                if rounds_down { rate.period() / (scale / rate.hertz()) as f64 } else { 1.0 / scale as f64 }
            }
            (Unit::Stated(seconds), None) => seconds,
            (Unit::Unstated, None) if !is_sigrok => {
                return Ok(Self::Doubtful { index, saw_fraction: false, saw_time_pass: false });
            }
            (_, None) => return Err(no_rate()),
        };
        Ok(Self::Column { index, seconds_per_unit })
    }

    /// The column that holds times.
    pub fn column(&self) -> Option<usize> {
        match self {
            Self::Column { index, .. } | Self::Doubtful { index, .. } => Some(*index),
            _ => None,
        }
    }

    /// The time in seconds of `row`, which has `rows_before` it.
    pub fn time<'a>(&mut self, row: &[&'a str], rows_before: u64) -> Result<Option<f64>, Problem<'a>> {
        Ok(match self {
            Self::Absent => None,
            Self::Rows(period) | Self::Zeros(period) => Some(rows_before as f64 * *period),
            Self::Column { index, seconds_per_unit } => Some(cells::time(row[*index])? * *seconds_per_unit),
            Self::Doubtful { index, saw_fraction, saw_time_pass } => {
                let time = cells::time(row[*index])?;
                *saw_fraction |= time.fract() != 0.0;
                *saw_time_pass |= time != 0.0;
                Some(time)
            }
        })
    }

    /// Refuses times that could not be known, or gives a warning about them.
    pub fn verdict<'a>(
        &self,
        header: &Header<'a>,
        rows: u64,
        repeats: u64,
    ) -> Result<Option<&'static str>, Problem<'a>> {
        match *self {
            Self::Absent => Ok(Some("the capture has no times, so its pauses are unknown; pass `--sample-rate`")),
            Self::Doubtful { saw_fraction: true, .. } => {
                Ok(Some("the times have no unit, and are read as seconds; head their column `Time [s]` to confirm it"))
            }
            Self::Doubtful { index, saw_time_pass: true, .. } => Err(unknown_unit(header.headings[index])),
            Self::Zeros(_) if repeats * 8 < rows => {
                let cause = "every time in the capture is 0, and rows that repeat seem to have been dropped";
                Err(Problem::new(header.line, cause).help("give the `.sr` file, or export it without `dedup`"))
            }
            _ => Ok(None),
        }
    }
}

/// How many of sigrok's units are in a second: the first power of 1000 that reaches the rate.
fn sigrok_scale(rate: SampleRate) -> u64 {
    std::iter::successors(Some(1), |scale| Some(scale * 1000)).find(|scale| *scale >= rate.hertz()).unwrap_or(1)
}

fn unknown_unit(heading: &str) -> Problem<'_> {
    Problem::new(heading, "the unit of these times cannot be known").help(
        "put the unit in the heading, as in `Time [us]`; for sigrok's export, give its rate, as in `--sample-rate 24MHz`",
    )
}
