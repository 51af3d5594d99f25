//! What a reason under `differences` must name to excuse a difference.

use std::{collections::BTreeMap, fmt};

use inkgen_codegen::model::{Panel, Timed};
use inkgen_sim::trace::Data;

use super::Difference;

/// How `import` starts each reason that it writes. It has done so in every release.
pub(crate) const UNREVIEWED: &str = "Not as in the trace, so review it";

/// A panel's `differences`, by opcode, and its controller's `timing`.
#[derive(Clone)]
pub(super) struct Reasons {
    own: BTreeMap<u8, String>,
    timing: BTreeMap<Timed, String>,
}

impl Reasons {
    pub fn of(panel: &Panel) -> Self {
        let own = panel.differences.iter().map(|it| (it.opcode, it.reason.clone())).collect();
        Self { own, timing: panel.controller.timing.clone() }
    }

    /// The reason that excuses `difference`, or else the panel's for its command.
    pub fn nearest(&self, difference: &Difference) -> Option<&str> {
        let timing = difference.timed.and_then(|subject| self.timing.get(&subject));
        let covering = timing.filter(|reason| difference.objection(reason).is_none());
        covering.or_else(|| self.own.get(&difference.opcode?)).map(String::as_str)
    }

    pub fn excuse(&self, difference: &Difference) -> bool {
        self.nearest(difference).is_some_and(|reason| difference.objection(reason).is_none())
    }
}

/// One thing that a reason must name, or it would excuse other differences too.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Mention {
    /// Any one of these words or phrases, in either case.
    Words(Vec<String>),
    /// The bytes of `data` at these places, in hex.
    Bytes { opcode: u8, data: Data, places: Vec<usize> },
}

impl Mention {
    pub fn is_in(&self, reason: &str) -> bool {
        match self {
            Self::Words(choices) => {
                let reason = words(reason);
                choices.iter().map(|it| words(it)).any(|wanted| reason.windows(wanted.len()).any(|run| run == wanted))
            }
            Self::Bytes { opcode, data, places } => {
                // A run of bytes must match `data` as a whole, so a byte quoted for one value cannot excuse another.
                let runs = byte_runs(reason);
                let values = runs.iter().flat_map(|run| [Some(&run[..]), run.strip_prefix(&[*opcode])]).flatten();
                let is_at = |value: &[u8], start| (start..).zip(value).all(|(at, byte)| data.get(at) == Some(*byte));
                let covers = |value: &[u8], place: usize| {
                    ((place + 1).saturating_sub(value.len())..=place).any(|start| is_at(value, start))
                };
                places.iter().all(|place| values.clone().any(|value| covers(value, *place)))
            }
        }
    }
}

impl fmt::Display for Mention {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Words(choices) => f.write_str(&choices[0]),
            Self::Bytes { data, places, .. } => {
                let span = data.iter().take(places[places.len() - 1] + 1).skip(places[0]);
                f.write_str(&span.flatten().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" "))
            }
        }
    }
}

fn words(text: &str) -> Vec<String> {
    text.split(|letter: char| !letter.is_alphanumeric()).filter(|it| !it.is_empty()).map(str::to_lowercase).collect()
}

/// Each run of hex bytes that are separated only by spaces. A number with a unit, as in `10 ms`, is not a byte.
fn byte_runs(text: &str) -> Vec<Vec<u8>> {
    const UNITS: [&str; 8] = ["V", "s", "ms", "Hz", "C", "px", "frames", "lines"];
    let is_punctuation = |letter: char| !letter.is_alphanumeric();
    let words: Vec<_> = text.split_whitespace().collect();
    let mut runs = vec![Vec::new()];
    for (index, word) in words.iter().enumerate() {
        let bare = word.trim_matches(is_punctuation);
        let digits = bare.strip_prefix("0x").unwrap_or(bare);
        let has_unit = words.get(index + 1).is_some_and(|next| UNITS.contains(&next.trim_matches(is_punctuation)));
        let is_byte = digits.len() == 2 && !digits.contains(char::is_lowercase) && !(has_unit && word.ends_with(bare));
        let byte = u8::from_str_radix(digits, 16).ok().filter(|_| is_byte);
        if byte.is_none() || !word.starts_with(bare) {
            runs.push(Vec::new());
        }
        runs.last_mut().into_iter().for_each(|run| run.extend(byte));
        if !word.ends_with(bare) {
            runs.push(Vec::new());
        }
    }
    runs.retain(|run| !run.is_empty());
    runs
}
