//! Rules compare two numbers of one unit.

use crate::{
    model::{Comparison, Layout, Placement, Rule, Unit},
    read::Text,
    report::{Mistake, Report},
};

pub(super) fn check(texts: &[Text], layout: &Layout, report: &mut Report) -> Option<Vec<Rule>> {
    let rules: Vec<_> = texts.iter().map(|text| report.ok(rule(text, layout))).collect();
    rules.into_iter().collect()
}

/// The parts of `a >= b`.
pub(super) fn split(text: &Text) -> Option<(Text, Comparison, Text)> {
    Comparison::ALL
        .iter()
        .find_map(|comparison| text.halves(comparison.word()).map(|(left, right)| (left, *comparison, right)))
}

fn rule(text: &Text, layout: &Layout) -> Result<Rule, Mistake> {
    let (left_name, comparison, right_name) = split(text).ok_or_else(|| {
        text.span.error(format!("`{text}` is not a rule")).help("compare two fields, as in `vsh1 >= vsh2`")
    })?;
    let ((left, left_unit), (right, right_unit)) = (operand(&left_name, layout)?, operand(&right_name, layout)?);
    if left == right {
        return Err(text.span.error("a rule compares two different fields"));
    }
    if left_unit != right_unit {
        return Err(text.span.error(format!("`{left_name}` and `{right_name}` have different units")));
    }
    Ok(Rule { left, comparison, right, text: format!("{left_name} {comparison} {right_name}") })
}

fn operand(name: &Text, layout: &Layout) -> Result<(usize, Unit), Mistake> {
    let index = super::layout::field_index(layout, name)?;
    let field = &layout.fields[index];
    match (field.ty.scale(), &field.placement) {
        (Some(scale), Placement::Bits(_)) => Ok((index, scale.unit)),
        _ => Err(name.span.error(format!("`{name}` is not a number, so a rule cannot compare it"))),
    }
}
