//! A panel's figures have the right units.

use std::ops::RangeInclusive;

use super::{lineage::Lineage, quantity};
use crate::{
    model::{Facts, Unit},
    read::{
        Text,
        number::{self, Measure, Quantity},
    },
    report::{Mistake, Report},
};

pub(super) fn check(lineage: &Lineage<'_>, report: &mut Report) -> Facts {
    Facts {
        pixel_pitch_nm: lineage.parse(|raw| &raw.pixel_pitch, pitch, report),
        temperature: lineage.parse(|raw| &raw.temperature, |text| span(text, Unit::SixteenthsCelsius), report),
        supply: lineage.parse(|raw| &raw.supply, |text| span(text, Unit::Millivolts), report),
        write_clock_hz: lineage.parse(|raw| &raw.write_clock, clock, report),
        read_clock_hz: lineage.parse(|raw| &raw.read_clock, clock, report),
        refresh_time: lineage.parse(|raw| &raw.refresh_time, quantity::duration, report),
        update_interval: lineage.parse(|raw| &raw.update_interval, quantity::duration, report),
    }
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
