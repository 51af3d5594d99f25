//! Which of a capture's channels carries each signal.

use crate::{
    Wires,
    trace::{Reader, Signal, TraceError, error::quoted},
};

/// A name in lower case, without spaces and punctuation.
pub(in crate::trace) fn plain(name: &str) -> String {
    name.replace(['µ', 'μ'], "u").chars().filter(char::is_ascii_alphanumeric).collect::<String>().to_ascii_lowercase()
}

/// The index of each signal's channel.
#[derive(Clone, Copy)]
pub(super) struct Channels {
    /// `None` in the export of an SPI analyser, which holds words.
    pub clock: Option<usize>,
    pub data: usize,
    /// `None` on three wires.
    pub dc: Option<usize>,
    pub chip_select: Option<usize>,
    pub reset: Option<usize>,
    pub busy: Option<usize>,
}

/// Why the channels could not be told.
pub(super) struct Unassigned {
    pub cause: String,
    pub help: &'static str,
    /// The channel at fault, if one is.
    pub channel: Option<usize>,
}

impl Unassigned {
    pub fn lacking(signal: Signal) -> Self {
        let help = match signal {
            Signal::Dc => {
                "name the D/C channel `DC`, or choose it with `--column dc=NAME`; in an SPI analyser's export, take \
                 D/C as its MISO channel; for 9-bit words, pass `--three-wire`"
            }
            _ => "name the channels `CLK`, `MOSI` and `DC`, or choose each as in `--column clock=D0`",
        };
        Self { cause: format!("the capture has no column for the signal `{signal}`"), help, channel: None }
    }
}

impl Channels {
    /// Takes the channels that the user chose, or else those with the usual names.
    pub fn find(reader: &Reader<'_>, names: &[&str]) -> Result<Self, Unassigned> {
        let names: Vec<_> = names.iter().map(|name| plain(name)).collect();
        let channel = |signal| channel(reader, &names, signal);
        let clock = channel(Signal::Clock)?;
        let data = channel(Signal::Data)?.ok_or_else(|| Unassigned::lacking(Signal::Data))?;
        let dc = match reader.wires {
            Wires::Four => {
                let miso = names.iter().position(|name| name == "miso").filter(|_| clock.is_none());
                Some(channel(Signal::Dc)?.or(miso).ok_or_else(|| Unassigned::lacking(Signal::Dc))?)
            }
            Wires::Three => None,
        };
        let (chip_select, reset) = (channel(Signal::ChipSelect)?, channel(Signal::Reset)?);
        Ok(Self { clock, data, dc, chip_select, reset, busy: channel(Signal::Busy)? })
    }

    /// As [`find`](Self::find), in a file that can hold only levels and has no header line for an error to show.
    pub fn of_levels(reader: &Reader<'_>, file: &str, names: &[&str]) -> Result<Self, TraceError> {
        let clocked = |found: Self| found.clock.map(|_| found).ok_or_else(|| Unassigned::lacking(Signal::Clock));
        Self::find(reader, names).and_then(clocked).map_err(|Unassigned { cause, help, .. }| {
            const MOST_LISTED: usize = 16;
            let listed: Vec<_> = names.iter().take(MOST_LISTED).map(|name| quoted(name)).collect();
            let listed = if listed.is_empty() { "none".into() } else { listed.join(", ") };
            TraceError::in_file(file, format_args!("{cause}; its channels are {listed}"), Some(help))
        })
    }

    /// Every channel that is in use.
    pub fn used(self) -> impl Iterator<Item = usize> {
        [self.clock, Some(self.data), self.dc, self.chip_select, self.reset, self.busy].into_iter().flatten()
    }
}

fn channel(reader: &Reader<'_>, names: &[String], signal: Signal) -> Result<Option<usize>, Unassigned> {
    let chosen = reader.columns.iter().rfind(|column| column.0 == signal).map(|column| &column.1);
    let is_taken = |name: &str| reader.columns.iter().any(|column| plain(&column.1) == name);
    let mut matching = names.iter().enumerate().filter(|(_, name)| match chosen {
        Some(chosen) => **name == plain(chosen),
        None => signal.headings().contains(&name.as_str()) && !is_taken(name),
    });
    match (matching.next(), matching.next(), chosen) {
        (None, _, Some(chosen)) => Err(Unassigned {
            cause: format!("no column is headed {}", quoted(chosen)),
            help: "`--column` takes a channel's name as the capture spells it",
            channel: None,
        }),
        (_, Some((second, _)), _) => Err(Unassigned {
            cause: format!("two columns could be the signal `{signal}`"),
            help: "rename one, or choose with `--column SIGNAL=HEADING`",
            channel: Some(second),
        }),
        (first, ..) => Ok(first.map(|(index, _)| index)),
    }
}
