//! A value is one that its field can hold.

use super::scale::fitting_code;
use crate::{
    model::{Field, Scale, TypeKind, Unit, Variant},
    read::{
        Content, Node, Text,
        number::{self, Quantity},
    },
    report::Mistake,
};

/// The code of one value of `field`, or of one element if it is an array.
pub(super) fn code(node: &Node, field: &Field) -> Result<u32, Mistake> {
    let name = &field.name;
    if let (TypeKind::Flags { .. }, Content::List(nodes)) = (&field.ty.kind, &node.content) {
        return nodes.iter().try_fold(0, |all, node| Ok(all | code(node, field)?));
    }
    let text = node.expect_text(&format!("a value for `{name}`"))?;
    if let Some(code_text) = text.strip_prefix("code ") {
        return listed_code(&text.part(code_text), field);
    }
    match &field.ty.kind {
        TypeKind::Number(scale) => on_scale(&Quantity::parse(&text)?, name, scale),
        TypeKind::Enum(variants) => named(&text, variants.iter(), field),
        TypeKind::Flags { flags, combinations } => named(&text, combinations.iter().chain(flags), field),
        TypeKind::Bool => match text.to_ascii_lowercase().as_str() {
            "true" => Ok(1),
            "false" => Ok(0),
            _ if number::unsigned(&text).is_ok() => fitting_code(&text, 1),
            _ => Err(text.span.error(format!("`{name}` is `true` or `false`, not `{text}`"))),
        },
        TypeKind::Group(_) => Err(text.span.error(format!("`{name}` is a group, so its values belong on its fields"))),
    }
}

/// As [`code`], but a bare number is a code, as datasheets print power-on values, and may be off the scale.
pub(super) fn power_on(node: &Node, field: &Field) -> Result<u32, Mistake> {
    match node.text().filter(|_| field.ty.scale().is_some()) {
        Some(text) if !text.starts_with("code ") && Quantity::parse(&text)?.measure.is_none() => {
            fitting_code(&text, field.ty.width)
        }
        _ => code(node, field),
    }
}

/// A `por` in plain decimal that could as well be a value as a code.
pub(super) fn ambiguous_power_on(node: &Node, field: &Field) -> Option<Mistake> {
    let text = node.text().filter(|text| text.chars().all(|c| c.is_ascii_digit()))?;
    let (scale, code) = (field.ty.scale()?, field.por?);
    let read = scale.value(code).map_or("reserved".to_owned(), |value| scale.format(value));
    // The field's own unit is not kept, so try each that it could be written in.
    let readings =
        ["V", "mV", "°C", "s", "ms", "us", "ns", "MHz", "kHz", "Hz", "px", "frames", ""].into_iter().flat_map(|unit| {
            let number = |sign| Text { span: text.span, value: format!("{sign}{text} {unit}") };
            ["", "-"].map(|sign| Quantity::parse(&number(sign)).and_then(|quantity| quantity.exact(scale.unit)).ok())
        });
    let meant: Vec<i32> = readings.flatten().filter(|value| scale.code(*value).is_some()).collect();
    let other = *meant.first().filter(|_| scale.value(code).is_none_or(|value| !meant.contains(&value)))?;
    let cause = format!("a bare `por` is a code, so this is {read} and not {}", scale.format(other));
    let value = if scale.unit == Unit::Count { format!("{:#04X}", scale.code(other)?) } else { scale.format(other) };
    Some(text.span.error(cause).help(format!("write `{value}` for that value, or `{code:#04X}` for the code")))
}

fn named<'a>(text: &Text, variants: impl Iterator<Item = &'a Variant> + Clone, field: &Field) -> Result<u32, Mistake> {
    if let Some(variant) = variants.clone().find(|variant| variant.name == text.value) {
        return Ok(variant.code);
    }
    if number::unsigned(text).is_ok() || text.chars().all(|c| c.is_ascii_digit()) {
        return listed_code(text, field);
    }
    let cause = format!("`{}` has no value `{text}`", field.name);
    Err(text.span.unknown(cause, text, variants.map(|variant| variant.name.as_str())))
}

fn listed_code(text: &Text, field: &Field) -> Result<u32, Mistake> {
    let code = fitting_code(text, field.ty.width)?;
    if field.ty.accepts(code) || field.por == Some(code) {
        return Ok(code);
    }
    let help = format!("a step can send it all the same as `{{ code: {text}, reason: ... }}`");
    Err(text.span.error(format!("code {text} of `{}` is reserved", field.name)).help(help))
}

pub(super) fn on_scale(quantity: &Quantity, name: &str, scale: &Scale) -> Result<u32, Mistake> {
    let value = quantity.rounded(scale.unit)?;
    let code = i32::try_from(value.floor).ok().filter(|_| value.is_exact).and_then(|value| scale.code(value));
    code.ok_or_else(|| off_scale(&quantity.text, &format!("`{}`", quantity.text), value.floor, name, scale))
}

/// Explains why `value`, spoken of as `subject`, has no code.
pub(super) fn off_scale(text: &Text, subject: &str, value: i64, name: &str, scale: &Scale) -> Mistake {
    match scale.neighbours(value) {
        (Some(below), Some(above)) => text
            .span
            .error(format!("{subject} lies between two steps of `{name}`"))
            .help(format!("the nearest are {} and {}", scale.format(below), scale.format(above))),
        _ => {
            let (low, high) = scale.bounds();
            let help = format!("`{name}` goes from {} to {}", scale.format(low), scale.format(high));
            text.span.error(format!("{subject} is out of range for `{name}`")).help(help)
        }
    }
}
