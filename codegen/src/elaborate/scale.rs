//! A number's codes fit its bits, and each has one exact value.

use crate::{
    model::{Scale, Segment, Unit},
    read::{
        Text,
        number::{self, Measure, Quantity},
        shape::{is_set, items},
        spec::RawField,
    },
    report::{Mistake, Report},
};

const MAX_ENTRIES: usize = 1024;

pub(super) fn fitting_code(text: &Text, width: u32) -> Result<u32, Mistake> {
    let code = number::unsigned(text)?;
    if code >> width == 0 {
        return Ok(code);
    }
    let mistake =
        text.span.error(format!("`{text}` does not fit in {width} {}", if width == 1 { "bit" } else { "bits" }));
    let looks_binary = text.len() == width as usize && text.chars().all(|c| c.is_digit(2));
    Err(mistake.help(if looks_binary {
        format!("for binary, write `0b{text}`")
    } else {
        format!("the highest code is {:#04X}", (1 << width) - 1)
    }))
}

/// Reads the numbers of one field's definition.
struct Reader {
    unit: Unit,
    /// What a bare number is in.
    declared: Option<Measure>,
    width: u32,
}

pub(super) fn check(
    name: &Text,
    raw: &RawField,
    width: u32,
    omitted: u32,
    implied: u32,
    report: &mut Report,
) -> Option<Scale> {
    let (unit, declared) = match &raw.unit {
        None => (Unit::Count, None),
        Some(text) => {
            let measure = report.ok(Measure::parse(text))?;
            let unit = measure.stored_as().ok_or_else(|| text.span.error("a field cannot be a length"));
            (report.ok(unit)?, Some(measure))
        }
    };
    let reader = Reader { unit, declared, width };
    let segments = match &raw.scale {
        Some(_) if raw.step.is_some() || raw.signed.is_some() => {
            return report
                .fail(name.span.error(format!("`{name}` has a `scale`, so it cannot have `step` or `signed`")));
        }
        Some(_) => reader.table(name, items(&raw.scale), report)?,
        None => report.ok(reader.linear(name, raw, omitted, implied))?,
    };
    let scale = Scale { unit, segments };
    match &raw.range {
        Some(range) => report.ok(reader.clip(name, scale, range)),
        None => Some(scale),
    }
}

impl Reader {
    fn value(&self, quantity: Quantity) -> Result<i32, Mistake> {
        quantity.or(self.declared).exact(self.unit)
    }

    fn linear(&self, name: &Text, raw: &RawField, omitted: u32, implied: u32) -> Result<Vec<Segment>, Mistake> {
        let one = Text { span: name.span, value: "1".to_owned() };
        let step_text = raw.step.as_ref().unwrap_or(&one);
        let step = i64::from(self.value(Quantity::parse(step_text)?)?);
        if step == 0 {
            return Err(step_text.span.error("a step cannot be zero"));
        }
        let segment = |first_code: u32, count: u32, first: i64| {
            let value = |index: i64| i32::try_from((((first + index) << omitted) + i64::from(implied)) * step).ok();
            value(i64::from(count) - 1)?;
            Some(Segment {
                first_code,
                code_step: 1,
                count,
                first_value: value(0)?,
                value_step: i32::try_from(step << omitted).ok()?,
            })
        };
        let half = 1 << (self.width - 1);
        let segments = match is_set(raw.signed) {
            true => vec![segment(0, half, 0), segment(half, half, -i64::from(half))],
            false => vec![segment(0, 2 * half, 0)],
        };
        segments
            .into_iter()
            .collect::<Option<_>>()
            .ok_or_else(|| name.span.error(format!("the values of `{name}` do not fit in 32 bits")))
    }

    fn table(&self, name: &Text, entries: &[(Text, Option<Text>)], report: &mut Report) -> Option<Vec<Segment>> {
        if !(1..=MAX_ENTRIES).contains(&entries.len()) {
            return report.fail(name.span.error(format!("a `scale` has 1 to {MAX_ENTRIES} entries")));
        }
        let mut segments: Vec<(Segment, &Text)> = Vec::new();
        for (codes, values) in entries {
            let Some(segment) = values.as_ref().and_then(|values| report.ok(self.segment(codes, values))) else {
                continue;
            };
            match segments.iter().find_map(|(other, first)| Some((shared_code(&segment, other)?, first))) {
                Some((code, first)) => report.push(
                    codes
                        .span
                        .error(format!("code {code:#04X} already has a value"))
                        .related(first.span, "first given here"),
                ),
                None => segments.push((segment, codes)),
            }
        }
        (segments.len() == entries.len()).then(|| segments.into_iter().map(|(segment, _)| segment).collect())
    }

    fn segment(&self, codes: &Text, values: &Text) -> Result<Segment, Mistake> {
        let (range, code_step) = match codes.halves(" by ") {
            Some((range, step)) => (range, number::unsigned(&step)?),
            None => (codes.clone(), 1),
        };
        let (first, last) = range.halves("..").unwrap_or((range.clone(), range));
        let (first_code, last_code) = (fitting_code(&first, self.width)?, fitting_code(&last, self.width)?);
        let gaps = last_code.checked_sub(first_code).filter(|span| code_step > 0 && span % code_step == 0);
        let gaps = gaps
            .ok_or_else(|| codes.span.error("the codes must rise from the first to the last in whole steps"))?
            / code_step;
        let (first, last) = number::range(values)?;
        let (first_value, last_value) = (self.value(first)?, self.value(last)?);
        let rise = i64::from(last_value) - i64::from(first_value);
        let value_step = rise.checked_div(gaps.into()).unwrap_or(0);
        let value_step = i32::try_from(value_step)
            .ok()
            .filter(|step| i64::from(*step) * i64::from(gaps) == rise)
            .ok_or_else(|| {
                values
                    .span
                    .error(format!("`{values}` cannot be spread evenly over {} codes", gaps + 1))
                    .help("check both ends against the datasheet")
            })?;
        Ok(Segment { first_code, code_step, count: gaps + 1, first_value, value_step })
    }

    fn clip(&self, name: &Text, scale: Scale, range: &Text) -> Result<Scale, Mistake> {
        let (first, last) = number::range(range)?;
        let end = |quantity: Quantity| {
            let quantity = quantity.or(self.declared);
            super::value::on_scale(&quantity, name, &scale)?;
            quantity.exact(self.unit)
        };
        let (first, last) = (end(first)?, end(last)?);
        let (low, high) = (i64::from(first.min(last)), i64::from(first.max(last)));
        let clipped = scale.segments.iter().filter_map(|segment| {
            let (start, step) = (i64::from(segment.first_value), i64::from(segment.value_step));
            if step == 0 {
                return (low..=high).contains(&start).then_some(*segment);
            }
            let (near, far) = if step > 0 { (low - start, high - start) } else { (start - high, start - low) };
            let from = (near + step.abs() - 1).div_euclid(step.abs()).max(0);
            let to = far.div_euclid(step.abs()).min(i64::from(segment.count) - 1);
            (from <= to).then(|| {
                let (first_code, first_value) = segment.entry(from as u32);
                Segment { first_code, first_value, count: (to - from + 1) as u32, ..*segment }
            })
        });
        Ok(Scale { unit: scale.unit, segments: clipped.collect() })
    }
}

fn shared_code(a: &Segment, b: &Segment) -> Option<u32> {
    let (sparse, dense) = if a.code_step >= b.code_step { (a, b) } else { (b, a) };
    let from = dense.first_code.saturating_sub(sparse.first_code).div_ceil(sparse.code_step);
    // The codes' remainders repeat within `code_step` tries.
    let tries = (from..sparse.count).take(dense.code_step as usize);
    tries.map(|index| sparse.entry(index).0).find(|code| dense.value(*code).is_some())
}
