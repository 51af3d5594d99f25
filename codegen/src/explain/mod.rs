//! Prints a spec with all that it inherits.

mod voltages;
mod yaml;

use std::path::Path;

use crate::{
    Error,
    find::{self, Target},
    load::Loaded,
    model::{BusyTimes, Entry, Mode, Panel, Word},
    read::{Content, Document, Documents, Node, Text, inherit, spec::RawPanel},
};

/// What a panel says of itself alone.
const NOT_INHERITED: [&str; 9] =
    ["doc", "aliases", "boards", "markings", "tell_by", "verified", "proven_by", "evidence", "differences"];
/// Those whose entries are inherited one by one. A panel starts from its controller's.
const BY_ENTRY: [&str; 5] = ["reset", "busy_times", "settings", "waveforms", "sequences"];

/// A panel or controller as YAML with nothing left to inherit. A panel's ends with each mode's voltages, in comments.
///
/// The name may be that of a built-in spec, a shop name or a file. Needs the `reference` feature.
///
/// # Errors
/// If there is no such spec, or a file is wrong or leaves a choice.
pub fn explain(name_or_path: impl AsRef<Path>, specs: &[impl AsRef<Path>]) -> Result<String, Error> {
    let has = |specs: &_, name: &str| find::controller(specs, name).is_some() || specs.panel(name).is_some();
    let target = Target::new(name_or_path.as_ref(), specs, has)?;
    let loaded = target.loaded();
    let explained = match target.panel()? {
        Some(panel) => whole_panel(panel, loaded).map(|root| yaml::print(&root) + &voltages::table(panel)),
        None => target
            .controller()?
            .and_then(|chip| loaded.own.controller(&chip.name))
            .map(|raw| yaml::print(&whole_controller(&raw.root))),
    };
    explained.ok_or_else(|| target.missing("panel or controller", ""))
}

fn whole_controller(root: &Node) -> Node {
    let mut whole = root.clone();
    whole.retain(|key| key != "extends");
    // An inherited type may have lost its last field, and with it the types of its own fields.
    loop {
        let all = whole.clone();
        let Some(types) = whole.get_mut("types") else { return whole };
        let count = types.entries().len();
        types.retain(|name| refers_to(&all, "type", name));
        if types.entries().len() == count {
            return whole;
        }
    }
}

fn refers_to(node: &Node, key: &str, name: &str) -> bool {
    match &node.content {
        Content::List(nodes) => nodes.iter().any(|node| refers_to(node, key, name)),
        _ => {
            node.get(key).and_then(Node::text).is_some_and(|text| text.value == name)
                || node.entries().iter().any(|(_, node)| refers_to(node, key, name))
        }
    }
}

fn whole_panel(panel: &Panel, loaded: &Loaded) -> Option<Node> {
    let documents = if panel.controller.builtin { &loaded.library } else { &loaded.own };
    let mut whole = Node::clone(&documents.controller(&panel.controller.name)?.root);
    whole.retain(|key| BY_ENTRY.contains(&key));
    let mut lineage = ancestry(&loaded.own, &panel.name);
    let builtin_parent = lineage.last()?.extends.as_ref();
    lineage.extend(builtin_parent.map(|name| ancestry(&loaded.library, name)).unwrap_or_default());
    for (distance, raw) in lineage.iter().enumerate().rev() {
        let is_inherited = |key: &str| key != "extends" && (distance == 0 || !NOT_INHERITED.contains(&key));
        for (key, value) in raw.root.entries().iter().filter(|(key, _)| is_inherited(key)) {
            set(&mut whole, key, |old| match old {
                Some(old) if BY_ENTRY.contains(&&**key) => overlaid(key, old, value),
                _ => value.clone(),
            });
        }
    }
    if let Some(sequences) = whole.get_mut("sequences") {
        // A sequence that another runs stays, even if the driver does not start from it. So does a withdrawal.
        let all = sequences.clone();
        sequences.retain(|name| {
            Entry::from_word(name).is_none_or(|entry| panel.sequences.contains_key(&entry))
                || refers_to(&all, "run", name)
                || all.get(name).is_some_and(|steps| matches!(&steps.content, Content::List(list) if list.is_empty()))
        });
    }
    if let Some(Node { content: Content::List(modes), .. }) = whole.get_mut("modes") {
        let is_offered = |word: Text| Mode::from_word(&word).is_none_or(|mode| panel.modes.contains(&mode));
        modes.retain(|mode| mode.text().is_none_or(is_offered));
    }
    if let Some(times) = whole.get_mut("busy_times") {
        keep_true_times(times, panel.busy_times);
    }
    whole.retain(|key| key != "inks" || panel.inks.is_some());
    whole.retain(|key| key != "diagonal" || panel.identity.diagonal.is_some());
    let rank = |key: &str| {
        ["format", "panel"]
            .iter()
            .position(|first| *first == key)
            .unwrap_or(2 + BY_ENTRY.iter().position(|last| *last == key).map_or(0, |index| index + 1))
    };
    whole.entries_mut()?.sort_by_key(|(key, _)| rank(key));
    Some(whole)
}

/// The panel of this name and those that it extends, as far as they are among `documents`.
fn ancestry<'a>(documents: &'a Documents, name: &str) -> Vec<&'a Document<RawPanel>> {
    std::iter::successors(documents.panel(name), |raw| documents.panel(raw.extends.as_ref()?)).collect()
}

/// A panel with sequences of its own does not inherit how long its parent's take.
fn keep_true_times(written: &mut Node, times: BusyTimes) {
    let BusyTimes { reset, command, full, fast, partial, gray } = times;
    let times =
        [("reset", reset), ("command", command), ("full", full), ("fast", fast), ("partial", partial), ("gray", gray)];
    for (key, time) in times {
        match (time, written.get_mut(key)) {
            (Some(time), Some(node)) => node.content = Content::Scalar(format!("{} ms", time.as_millis())),
            _ => written.retain(|other| other != key),
        }
    }
}

fn overlaid(section: &str, old: &Node, new: &Node) -> Node {
    let mut whole =
        if old.is_empty() { Node { span: old.span, content: Content::Map(Vec::new()) } } else { old.clone() };
    let names_fields = |node: &Node| !node.entries().is_empty() && node.get("if").or(node.get("reason")).is_none();
    for (key, value) in new.entries() {
        set(&mut whole, key, |old| match (section, old) {
            ("sequences", Some(old)) => inherit::steps(old, value).unwrap_or_else(|_| value.clone()),
            ("settings", Some(old)) if names_fields(old) && names_fields(value) && value.get("as_bytes").is_none() => {
                overlaid("", old, value)
            }
            _ => value.clone(),
        });
    }
    whole
}

fn set(map: &mut Node, key: &Text, value: impl FnOnce(Option<&Node>) -> Node) {
    let value = value(map.get(key));
    match map.get_mut(key) {
        Some(old) => *old = value,
        None => map.entries_mut().into_iter().for_each(|entries| entries.push((key.clone(), value.clone()))),
    }
}
