//! Sizes and times that fit the driver's integers.

use std::time::Duration;

use crate::{
    model::{Size, Unit},
    read::{
        Text,
        number::{self, Quantity},
    },
    report::Mistake,
};

const MAX_SIDE: u16 = 8192;
const MAX_WAIT: Duration = Duration::from_secs(600);

/// The sides of `200x200` or `0.2 mm × 0.1 mm`.
pub(crate) fn sides(text: &Text) -> Option<(Text, Text)> {
    text.split_once(['x', 'X', '×', '*']).map(|(left, right)| (text.part(left), text.part(right)))
}

pub(crate) fn size(text: &Text) -> Result<Size, Mistake> {
    let malformed =
        || text.span.error(format!("`{text}` is not a size")).help("write width by height, such as `200x200`");
    let (width, height) = sides(text).ok_or_else(malformed)?;
    let side = |side: &Text| {
        let fits = u16::try_from(number::unsigned(side)?).ok().filter(|side| (1..=MAX_SIDE).contains(side));
        fits.ok_or_else(|| side.span.error(format!("a side must be 1 to {MAX_SIDE} pixels, not {side}")))
    };
    Ok(Size { width: side(&width)?, height: side(&height)? })
}

pub(crate) fn positive(quantity: &Quantity, unit: impl Into<number::Measure>) -> Result<u32, Mistake> {
    let text = &quantity.text;
    let value = u32::try_from(quantity.exact(unit)?).ok().filter(|value| *value > 0);
    value.ok_or_else(|| text.span.error(format!("`{text}` must be more than zero")))
}

pub(crate) fn duration(text: &Text) -> Result<Duration, Mistake> {
    Ok(Duration::from_millis(positive(&Quantity::parse(text)?, Unit::Milliseconds)?.into()))
}

/// A delay, which may be zero.
pub(crate) fn pause(text: &Text) -> Result<Duration, Mistake> {
    if Quantity::parse(text)?.exact(Unit::Milliseconds)? == 0 { Ok(Duration::ZERO) } else { deadline(text) }
}

/// A delay of at most a second, which may be given in microseconds.
pub(crate) fn short_pause(text: &Text) -> Result<Duration, Mistake> {
    let time = Duration::from_micros(positive(&Quantity::parse(text)?, Unit::Microseconds)?.into());
    let too_long = || text.span.error(format!("`{text}` is longer than the limit of 1 s"));
    Some(time).filter(|time| *time <= Duration::from_secs(1)).ok_or_else(too_long)
}

pub(crate) fn deadline(text: &Text) -> Result<Duration, Mistake> {
    let too_long = || text.span.error(format!("`{text}` is longer than the limit of {} s", MAX_WAIT.as_secs()));
    Some(duration(text)?).filter(|time| *time <= MAX_WAIT).ok_or_else(too_long)
}

/// Prose with its line breaks and runs of spaces folded.
pub(crate) fn prose(text: &Text) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
