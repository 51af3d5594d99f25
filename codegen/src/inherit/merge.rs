//! Lays a spec over the one that it extends. This works on the YAML, so every value keeps its place.

use std::mem;

use super::WITHDRAWN;
use crate::{
    read::{
        Content, Node, Text, number,
        shape::{Inherit, Record, Shape},
    },
    report::{Mistake, Report},
};

/// The keys of each kind of field. A field that changes its kind loses the keys of the old kind.
const FIELD_KINDS: [&[&str]; 6] = [
    &["type"],
    &["values"],
    &["flags", "combinations"],
    &["unit", "scale"],
    &["unit", "signed", "step", "range"],
    &["bytes", "fields"],
];

pub(super) type Entries = Vec<(Text, Node)>;

/// `over` with all that it inherits from `base`.
pub(super) fn merge(shape: &Shape, base: Node, over: &Node, report: &mut Report) -> Node {
    let entries = match (shape, base.content, &over.content) {
        (Shape::Steps, content, _) => {
            let base = Node { span: base.span, content };
            return report.ok(steps(&base, over)).unwrap_or(base);
        }
        // A scale or a citation is one value, though written as a map.
        (Shape::Entries(item), ..) if matches!(item(), Shape::Text) => return over.clone(),
        (Shape::Entries(_) | Shape::Record(_), content, Content::Empty) => return Node { span: base.span, content },
        (Shape::Entries(item), Content::Map(mut base), Content::Map(own)) => {
            if matches!(item(), Shape::Record(record) if record.shorthand == Some("code")) {
                drop_renamed_codes(&mut base, over);
            }
            merge_keys(base, own, report, |_, base, over, report| merge(&item(), base, over, report))
        }
        (Shape::Record(record), Content::Map(mut base), Content::Map(own)) => {
            base.retain(|(name, _)| record.key(name).is_none_or(|key| key.inherit != Inherit::Never));
            base.retain(|(key, _)| {
                over.get(key).is_some() || own.iter().all(|(other, _)| suit_one_field_kind(key, other))
            });
            drop_fields_not_in_rows(&mut base, over);
            merge_keys(base, own, report, |name, base, over, report| merge_member(record, name, base, over, report))
        }
        _ => return over.clone(),
    };
    Node { span: over.span, content: Content::Map(entries) }
}

fn merge_member(record: &Record, name: &str, mut base: Node, over: &Node, report: &mut Report) -> Node {
    let Some(key) = record.key(name) else { return over.clone() };
    let entries = match (key.inherit, base.entries_mut(), &over.content) {
        (Inherit::Whole, ..) => return over.clone(),
        (Inherit::EachWhole, Some(base), Content::Map(own)) => {
            merge_keys(mem::take(base), own, report, |_, _, over, _| over.clone())
        }
        (Inherit::Layered, Some(base), Content::Map(own)) => {
            for (name, value) in own {
                if is_withdrawn(value) {
                    withdraw(base, name, report)
                } else {
                    base.push((name.clone(), value.clone()))
                }
            }
            mem::take(base)
        }
        _ => return merge(&(key.shape)(), base, over, report),
    };
    Node { span: over.span, content: Content::Map(entries) }
}

/// `combine` is given the name and the values of a key that both have.
fn merge_keys(
    mut merged: Entries,
    own: &Entries,
    report: &mut Report,
    combine: impl Fn(&str, Node, &Node, &mut Report) -> Node,
) -> Entries {
    for (key, value) in own {
        match merged.iter().position(|(other, _)| other.value == key.value) {
            _ if is_withdrawn(value) => withdraw(&mut merged, key, report),
            Some(index) => {
                let (_, base) = merged.remove(index);
                merged.insert(index, (key.clone(), combine(key, base, value, report)));
            }
            None => merged.push((key.clone(), value.clone())),
        }
    }
    merged
}

pub(super) fn is_withdrawn(value: &Node) -> bool {
    matches!(&value.content, Content::Scalar(text) if text == WITHDRAWN)
}

fn withdraw(inherited: &mut Entries, key: &Text, report: &mut Report) {
    if inherited.iter().all(|(other, _)| other.value != key.value) {
        let cause = format!("no `{key}` is inherited, so it cannot be withdrawn");
        report.push(key.span.unknown(cause, key, inherited.iter().map(|(other, _)| &**other)));
    }
    inherited.retain(|(other, _)| other.value != key.value);
}

fn suit_one_field_kind(a: &str, b: &str) -> bool {
    let is_of_a_kind = |key| FIELD_KINDS.iter().any(|kind| kind.contains(&key));
    !is_of_a_kind(a) || !is_of_a_kind(b) || FIELD_KINDS.iter().any(|kind| kind.contains(&a) && kind.contains(&b))
}

/// A value that gives an inherited code a new name replaces the inherited value.
fn drop_renamed_codes(base: &mut Entries, over: &Node) {
    let code = |value: &Node| number::unsigned(&value.get("code").unwrap_or(value).text()?).ok();
    let taken: Vec<u32> = over.entries().iter().filter_map(|(_, value)| code(value)).collect();
    base.retain(|(name, value)| over.get(name).is_some() || code(value).is_none_or(|code| !taken.contains(&code)));
}

/// A spec that gives new `bytes` or `reply` rows inherits only the fields that it names in those rows or under
/// `fields`.
fn drop_fields_not_in_rows(base: &mut Entries, over: &Node) {
    let texts = |rows: &Node| -> Vec<Text> {
        match &rows.content {
            Content::List(rows) => rows.iter().filter_map(Node::text).collect(),
            _ => rows.text().into_iter().collect(),
        }
    };
    if over.get("bytes").or(over.get("reply")).is_none() {
        return;
    }
    let rows: Vec<Text> = ["bytes", "reply"].iter().filter_map(|key| over.get(key)).flat_map(texts).collect();
    let is_in_rows = |name: &str| rows.iter().flat_map(|row| row.split([' ', '['])).any(|word| word == name);
    let is_named = |name: &str| over.get("fields").is_some_and(|fields| fields.get(name).is_some());
    for (_, fields) in base.iter_mut().filter(|(key, _)| key.value == "fields") {
        fields.retain(|name| is_in_rows(name) || is_named(name));
    }
}

/// Whether `steps` add to an inherited sequence, and do not replace it.
pub(crate) fn is_addition(steps: &Node) -> bool {
    steps.get("before").or(steps.get("after")).is_some()
}

/// The sequence that `own` makes of the `inherited` one.
fn steps(inherited: &Node, own: &Node) -> Result<Node, Mistake> {
    if !is_addition(own) {
        return Ok(own.clone());
    }
    own.expect_keys(&["before", "after"], "an addition to a sequence")?;
    let mut all = Vec::new();
    for part in [own.get("before"), Some(inherited), own.get("after")].into_iter().flatten() {
        match &part.content {
            Content::Empty => {}
            Content::List(steps) => all.extend_from_slice(steps),
            _ => return Err(part.mismatch("a list of steps").help("start each step with `- `")),
        }
    }
    Ok(Node { span: own.span, content: Content::List(all) })
}
