//! Sample rates, as sigrok and its users write them.

use std::{num::NonZeroU64, str::FromStr};

/// Samples a second. It is parsed from text such as `24 MHz`, `1.5M` or `500000`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SampleRate(NonZeroU64);

impl SampleRate {
    const HIGHEST_HERTZ: f64 = 1e12;

    pub(super) fn hertz(self) -> u64 {
        self.0.get()
    }

    /// The seconds between samples.
    pub(super) fn period(self) -> f64 {
        1.0 / self.hertz() as f64
    }
}

impl FromStr for SampleRate {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let lower = text.trim().to_ascii_lowercase();
        let number = lower.strip_suffix("hz").unwrap_or(&lower);
        let prefixes = [('k', 1e3), ('m', 1e6), ('g', 1e9)];
        let scaled = prefixes.into_iter().find_map(|(prefix, factor)| Some((number.strip_suffix(prefix)?, factor)));
        let (digits, factor) = scaled.unwrap_or((number, 1.0));
        let hertz = digits.trim().parse::<f64>().ok().map(|number| (number * factor).round());
        hertz
            .filter(|hertz| *hertz <= Self::HIGHEST_HERTZ)
            .and_then(|hertz| NonZeroU64::new(hertz as u64))
            .map(Self)
            .ok_or_else(|| "expected a sample rate from 1 Hz to 1000 GHz, such as `24 MHz`".into())
    }
}

pub(super) const UNKNOWN: &str = "the capture does not give its sample rate, so its times cannot be known";
pub(super) const HOW_TO_GIVE: &str = "give the rate, as in `--sample-rate 24MHz`";
