//! Prints a spec with all that it inherits.

mod figures;
mod yaml;

use std::path::Path;

use crate::{
    Error,
    find::{self, Target},
    inherit::Lineage,
    load::Loaded,
    model::{BusyTimes, Entry, Mode, Panel, Word},
    read::{Content, Node, Text},
    report::Report,
};

/// A panel's keys that are printed first, and those that are printed last.
const FIRST_KEYS: [&str; 2] = ["format", "panel"];
const LAST_KEYS: [&str; 5] = ["reset", "busy_times", "settings", "waveforms", "sequences"];

/// A panel or controller as YAML with nothing left to inherit. A panel's ends with each mode's voltages, and the length
/// and charge of each uploaded waveform, in comments.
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
        Some(panel) => whole_panel(panel, loaded)
            .map(|root| yaml::print(&root) + &figures::voltages(panel) + &figures::waveforms(panel)),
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
    // Remove the types that no field uses. This repeats, since a removed type may have been the only user of another.
    loop {
        let all = whole.clone();
        let Some(types) = whole.get_mut("types") else { return whole };
        let count = types.entries().len();
        types.retain(|name| all.refers_to("type", name));
        if types.entries().len() == count {
            return whole;
        }
    }
}

fn whole_panel(panel: &Panel, loaded: &Loaded) -> Option<Node> {
    let documents = if panel.controller.builtin { &loaded.library } else { &loaded.own };
    let lineage = Lineage::of(loaded.own.panel(&panel.name)?, &loaded.own, &loaded.library).ok()?;
    let mut whole = lineage.merge(documents.controller(&panel.controller.name), &mut Report::default()).root;
    whole.retain(|key| key != "extends" && key != "superseded");
    if let Some(layers) = whole.get_mut("settings").and_then(Node::entries_mut) {
        *layers = one_entry_each(layers);
    }
    if let Some(sequences) = whole.get_mut("sequences") {
        // A sequence that another runs is kept, even if the driver does not start from it. So is an empty one, which
        // withdraws an inherited sequence.
        let all = sequences.clone();
        sequences.retain(|name| {
            Entry::from_word(name).is_none_or(|entry| panel.sequences.contains_key(&entry))
                || all.refers_to("run", name)
                || all.get(name).is_some_and(|steps| matches!(&steps.content, Content::List(list) if list.is_empty()))
        });
    }
    if let Some(Node { content: Content::List(modes), .. }) = whole.get_mut("modes") {
        let is_offered = |word: Text| Mode::from_word(&word).is_none_or(|mode| panel.modes.contains(&mode));
        modes.retain(|mode| mode.text().is_none_or(is_offered));
    }
    if let Some(times) = whole.get_mut("busy_times") {
        in_milliseconds(times, panel.busy_times);
    }
    whole.retain(|key| key != "inks" || panel.inks.is_some());
    let position = |keys: &[&str], key: &str| keys.iter().position(|listed| *listed == key);
    let rank = |key: &str| (position(&FIRST_KEYS, key).unwrap_or(FIRST_KEYS.len()), position(&LAST_KEYS, key));
    whole.entries_mut()?.sort_by_key(|(key, _)| rank(key));
    Some(whole)
}

/// Rewrites each of the `written` times as the model's value in milliseconds, and removes those that the model lacks.
fn in_milliseconds(written: &mut Node, times: BusyTimes) {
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

/// The layers of a panel's settings, with those of one command folded into one.
fn one_entry_each(layers: &[(Text, Node)]) -> Vec<(Text, Node)> {
    let names_fields = |node: &Node| !node.entries().is_empty() && node.get("if").or(node.get("reason")).is_none();
    let mut folded: Vec<(Text, Node)> = Vec::new();
    for (name, value) in layers {
        match folded.iter_mut().find(|(other, _)| other.value == name.value) {
            Some((_, old)) if names_fields(old) && names_fields(value) && value.get("as_bytes").is_none() => {
                value.entries().iter().for_each(|(field, value)| old.set(field, value.clone()));
            }
            Some((_, old)) => *old = value.clone(),
            None => folded.push((name.clone(), value.clone())),
        }
    }
    folded
}
