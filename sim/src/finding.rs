//! What the simulator has to say about the traffic.

use std::{collections::HashMap, fmt, time::Duration};

/// Something that the host did wrong, or did differently from the tables.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// What kind of thing it is.
    pub kind: FindingKind,
    /// What happened, in a sentence.
    pub message: String,
    /// The virtual time at which it first happened.
    pub time: Duration,
    /// The line on which it first happened, in a trace that was read from text.
    pub line: Option<usize>,
    /// How often it happened.
    pub count: usize,
}

impl Finding {
    /// Whether it can spoil the picture, drain the battery or harm the panel. If not, it is a departure or a risk.
    pub fn is_misuse(&self) -> bool {
        !matches!(self.kind, FindingKind::Departure | FindingKind::Risk)
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verdict = match self.kind {
            FindingKind::Departure => "harmless",
            FindingKind::Risk => "risky",
            _ => "misuse",
        };
        write!(f, "{verdict}: {}", self.message)?;
        if self.count > 1 {
            write!(f, " ({} times)", self.count)?;
        }
        Ok(())
    }
}

/// The kinds of [`Finding`]. All but `Departure` and `Risk` are misuse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FindingKind {
    /// Traffic that the tables do not allow, of a kind that working drivers send too.
    Departure,
    /// A command or a read while the chip is busy.
    WhileBusy,
    /// A command in deep sleep.
    WhileAsleep,
    /// A command while the power pin is low.
    NoSupply,
    /// A reset pulse that is too short, or a command during or too soon after one.
    ResetTiming,
    /// A refresh or a measurement with high voltage off.
    NoPower,
    /// A refresh with no waveform loaded, or one that drives nothing.
    NoWaveform,
    /// A refresh whose waveform was chosen with no temperature.
    NoTemperature,
    /// A differential refresh left pixels as they were, because the old plane did not match the glass.
    StaleOldPlane,
    /// A reset or a loss of supply in the middle of a refresh.
    Interrupted,
    /// Deep sleep or a loss of supply with high voltage on.
    HighVoltageOn,
    /// A sleep command that the chip ignores.
    SleepRefused,
    /// A command that burns one-time-programmable memory.
    OtpBurn,
    /// Values that break a rule of the table.
    BrokenRule,
    /// Pixels outside RAM, a colour that the panel lacks, or a scan that does not fit the glass.
    Geometry,
    /// Data with no command before it, a read where the chip has nothing to send, or several bytes under one chip
    /// select on a chip that needs one for each.
    Framing,
    /// A transaction that the board's [`Limits`](crate::Limits) do not allow.
    OverLimit,
    /// A line that is high while the supply is off, on a board that does not isolate it.
    BackPowered,
    /// Traffic that some working drivers send, but that a datasheet warns against or that has gone wrong on real glass.
    Risk,
}

/// Findings in order, with repeats counted.
#[derive(Default)]
pub(crate) struct Findings {
    pub list: Vec<Finding>,
    by_message: HashMap<String, usize>,
}

impl Findings {
    pub fn add(&mut self, finding: Finding) {
        if let Some(&index) = self.by_message.get(&finding.message) {
            self.list[index].count += finding.count;
        } else {
            self.by_message.insert(finding.message.clone(), self.list.len());
            self.list.push(finding);
        }
    }
}
