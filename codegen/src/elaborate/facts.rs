//! A panel's figures have the right units.

use std::ops::RangeInclusive;

use crate::{
    model::{Facts, Unit},
    read::{
        Text,
        number::{self, Measure, Quantity},
        quantity,
        spec::RawPanel,
    },
    report::{Mistake, Report},
};

pub(super) fn check(raw: &RawPanel, report: &mut Report) -> Facts {
    Facts {
        pixel_pitch_nm: parse(&raw.pixel_pitch, pitch, report),
        temperature: parse(&raw.temperature, |text| span(text, Unit::SixteenthsCelsius), report),
        supply: parse(&raw.supply, |text| span(text, Unit::Millivolts), report),
        write_clock_hz: parse(&raw.write_clock, clock, report),
        read_clock_hz: parse(&raw.read_clock, clock, report),
        refresh_time: parse(&raw.refresh_time, quantity::duration, report),
        update_interval: parse(&raw.update_interval, quantity::duration, report),
    }
}

pub(super) fn parse<T>(
    text: &Option<Text>,
    parse: impl Fn(&Text) -> Result<T, Mistake>,
    report: &mut Report,
) -> Option<T> {
    report.ok(parse(text.as_ref()?))
}

fn pitch(text: &Text) -> Result<(u32, u32), Mistake> {
    let (x, y) = quantity::sides(text).unwrap_or((text.clone(), text.clone()));
    let y = Quantity::parse(&y)?;
    let x = Quantity::parse(&x)?.or(y.measure);
    Ok((quantity::positive(&x, Measure::NANOMETRES)?, quantity::positive(&y, Measure::NANOMETRES)?))
}

fn clock(text: &Text) -> Result<u32, Mistake> {
    quantity::positive(&Quantity::parse(text)?, Unit::Hertz)
}

fn span(text: &Text, unit: Unit) -> Result<RangeInclusive<i32>, Mistake> {
    let (low, high) = number::range(text)?;
    let range = low.exact(unit)?..=high.exact(unit)?;
    if range.is_empty() { Err(text.span.error("the lower end comes first")) } else { Ok(range) }
}
