//! Lays a spec over the one that it extends. This works on the YAML, so every value keeps its place.

use super::{
    Content, Node, Text, number,
    shape::{Shape, Shaped},
    spec::RawController,
};
use crate::report::{Mistake, Report};

/// The value that removes an inherited key.
pub(crate) const WITHDRAWN: &str = "withdrawn";

/// These speak of one chip and its documents.
const NOT_INHERITED: [&str; 7] = ["format", "controller", "extends", "doc", "aliases", "errata", "source"];

/// The keys that can stand together in a field. A field that changes its kind loses those of the old one.
const FIELD_KINDS: [&[&str]; 6] = [
    &["type"],
    &["values"],
    &["flags", "combinations"],
    &["unit", "scale"],
    &["unit", "signed", "step", "range"],
    &["bytes", "fields"],
];

type Entries = Vec<(Text, Node)>;

/// `child` with all that it inherits from `base`.
pub(super) fn controller(mut base: Node, child: &Node, report: &mut Report) -> Node {
    let parent_sources = take_citations(&mut base, child.get("source").is_none());
    base.retain(|key| !NOT_INHERITED.contains(&key) && key != "sources");
    let mut merged = merge(&RawController::shape(), base, child, report);
    add_cited_sources(&mut merged, parent_sources);
    merged
}

/// Ties each command's citation to the parent's documents, which it returns, or else drops it.
fn take_citations(parent: &mut Node, keep: bool) -> Entries {
    let name = parent.get("controller").and_then(Node::text).map(|name| name.value).unwrap_or_default();
    let qualified = |source: &Node| -> Entries {
        let rename = |key: &Text| Text { span: key.span, value: format!("{name}.{key}") };
        source.entries().iter().map(|(key, value)| (rename(key), value.clone())).collect()
    };
    let usual = parent.entries().iter().find(|(key, _)| key.value == "source").cloned();
    let sources = parent.get("sources").map(qualified).unwrap_or_default();
    for (_, command) in parent.get_mut("commands").and_then(Node::entries_mut).into_iter().flatten() {
        let Some(keys) = command.entries_mut() else { continue };
        let own = keys.iter().position(|(key, _)| key.value == "source").map(|index| keys.remove(index));
        if let Some((key, source)) = own.or(usual.clone()).filter(|_| keep) {
            keys.push((key, Node { span: source.span, content: Content::Map(qualified(&source)) }));
        }
    }
    sources
}

fn add_cited_sources(merged: &mut Node, mut inherited: Entries) {
    let commands = merged.get("commands").map_or(&[][..], Node::entries);
    inherited.retain(|(key, _)| {
        commands.iter().any(|(_, command)| command.get("source").is_some_and(|source| source.get(key).is_some()))
    });
    let Some((first, _)) = inherited.first() else { return };
    let span = first.span;
    match merged.get_mut("sources") {
        Some(Node { content: Content::Map(own), .. }) => own.extend(inherited),
        Some(own) if own.is_empty() => own.content = Content::Map(inherited),
        Some(_) => {}
        None => {
            let sources = (Text { span, value: "sources".to_owned() }, Node { span, content: Content::Map(inherited) });
            merged.entries_mut().into_iter().for_each(|keys| keys.push(sources.clone()));
        }
    }
}

fn merge(shape: &Shape, base: Node, over: &Node, report: &mut Report) -> Node {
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
            merge_keys(base, own, |_| item(), report)
        }
        (Shape::Record(record), Content::Map(mut base), Content::Map(own)) => {
            base.retain(|(key, _)| over.get(key).is_some() || own.iter().all(|(other, _)| go_together(key, other)));
            drop_undrawn_fields(&mut base, over);
            let shape_of =
                |name: &str| record.keys.iter().find(|key| key.name == name).map_or(Shape::Any, |key| (key.shape)());
            merge_keys(base, own, shape_of, report)
        }
        _ => return over.clone(),
    };
    Node { span: over.span, content: Content::Map(entries) }
}

fn merge_keys(mut merged: Entries, own: &Entries, shape_of: impl Fn(&str) -> Shape, report: &mut Report) -> Entries {
    for (key, value) in own {
        let is_withdrawn = value.text().is_some_and(|text| text.value == WITHDRAWN);
        match (merged.iter().position(|(other, _)| other.value == key.value), is_withdrawn) {
            (Some(index), true) => drop(merged.remove(index)),
            (Some(index), false) => {
                let (_, base) = merged.remove(index);
                merged.insert(index, (key.clone(), merge(&shape_of(key), base, value, report)));
            }
            (None, true) => {
                let cause = format!("no `{key}` is inherited, so it cannot be withdrawn");
                report.push(key.span.unknown(cause, key, merged.iter().map(|(other, _)| &**other)));
            }
            (None, false) => merged.push((key.clone(), value.clone())),
        }
    }
    merged
}

fn go_together(a: &str, b: &str) -> bool {
    let is_of_a_kind = |key| FIELD_KINDS.iter().any(|kind| kind.contains(&key));
    !is_of_a_kind(a) || !is_of_a_kind(b) || FIELD_KINDS.iter().any(|kind| kind.contains(&a) && kind.contains(&b))
}

/// A new name for an inherited code takes the old one's place.
fn drop_renamed_codes(base: &mut Entries, over: &Node) {
    let code = |value: &Node| number::unsigned(&value.get("code").unwrap_or(value).text()?).ok();
    let taken: Vec<u32> = over.entries().iter().filter_map(|(_, value)| code(value)).collect();
    base.retain(|(name, value)| over.get(name).is_some() || code(value).is_none_or(|code| !taken.contains(&code)));
}

/// New rows take with them only the inherited fields that they draw.
fn drop_undrawn_fields(base: &mut Entries, over: &Node) {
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
    let is_drawn = |name: &str| rows.iter().flat_map(|row| row.split([' ', '['])).any(|word| word == name);
    let is_named = |name: &str| over.get("fields").is_some_and(|fields| fields.get(name).is_some());
    for (_, fields) in base.iter_mut().filter(|(key, _)| key.value == "fields") {
        fields.retain(|name| is_drawn(name) || is_named(name));
    }
}

/// Whether `steps` add to an inherited sequence, and do not replace it.
pub(crate) fn is_addition(steps: &Node) -> bool {
    steps.get("before").or(steps.get("after")).is_some()
}

/// The sequence that `own` makes of the `inherited` one.
pub(crate) fn steps(inherited: &Node, own: &Node) -> Result<Node, Mistake> {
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
