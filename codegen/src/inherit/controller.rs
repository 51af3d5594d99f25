//! A controller's inheritance. An inherited command still cites the document that it came from.

use std::{collections::HashSet, ops::Deref, sync::Arc};

use super::{
    Ancestry, BrokenChain, attribute,
    lost_units::lost_units,
    merge::{Entries, merge},
};
use crate::{
    read::{
        Content, Document, Documents, Node, Text, controller_name, extends,
        shape::{self, Shaped},
        spec::RawController,
        unknown_part,
    },
    report::Report,
};

impl Documents {
    /// Reads the controllers, or `only` those, each with what it inherits from another of them or from `library`.
    pub fn resolve_controllers(&mut self, library: Option<&Self>, only: Option<&HashSet<String>>, report: &mut Report) {
        let is_wanted = |root: &&Arc<Node>| {
            only.zip(controller_name(root)).is_none_or(|(only, name)| only.contains(&name.to_ascii_lowercase()))
        };
        let wanted = self.written.iter().filter(|root| !is_base(root)).filter(is_wanted);
        let controllers: Vec<_> = wanted.map(|root| whole(root, self, library.unwrap_or(self), report)).collect();
        controllers.into_iter().for_each(|controller| self.add_controller(controller));
    }
}

/// A base is incomplete, so it is checked only as a part of those that extend it.
fn is_base(root: &Node) -> bool {
    root.get("base").and_then(Node::text).is_some_and(|word| word.trim().eq_ignore_ascii_case("true"))
}

fn whole(
    root: &Arc<Node>,
    own: &Documents,
    library: &Documents,
    report: &mut Report,
) -> Option<Document<RawController>> {
    let ancestry = match Ancestry::follow(root, extends, |heir, _| own.parent(heir), |heir, _| library.parent(heir)) {
        Ok(ancestry) => ancestry,
        Err(BrokenChain::TooDeep(mistake)) => return report.fail(mistake),
        Err(BrokenChain::Cycle(specs, _)) => {
            let first = specs.into_iter().filter_map(extends).map(|name| name.span).min()?;
            return report.fail(first.error("`extends` goes in a cycle"));
        }
        Err(BrokenChain::Unknown(_)) if own.incomplete => return None,
        Err(BrokenChain::Unknown(name)) => {
            let others = own.written.iter().chain(&library.written).filter(|other| !other.extent().contains(name.span));
            let known: Vec<Text> = others.filter_map(controller_name).collect();
            return report.fail(unknown_part("controller", &name, known.iter().map(Deref::deref)));
        }
    };
    let (eldest, heirs) = ancestry.specs.split_last()?;
    let mut whole = heirs.iter().rfold(Arc::clone(eldest), |parent, heir| {
        let mut parent = Arc::unwrap_or_clone(parent);
        let parent_sources = take_citations(&mut parent, heir.get("source").is_none());
        let lost = lost_units(&parent, heir);
        let mut merged = merge(&RawController::shape(), parent, heir, report);
        lost.into_iter().for_each(|lost| lost.report(&mut merged, report));
        add_cited_sources(&mut merged, parent_sources);
        Arc::new(merged)
    });
    if !heirs.is_empty() {
        attribute_errata(Arc::make_mut(&mut whole), &ancestry.specs[1..]);
    }
    Some(Document { raw: shape::read(&whole, report)?, root: whole, extent: root.extent() })
}

/// Names the ancestor in each inherited erratum whose command no longer cites that ancestor's documents.
fn attribute_errata(whole: &mut Node, ancestors: &[&Arc<Node>]) {
    let ancestors: Vec<_> = ancestors.iter().filter_map(|root| Some((root.extent(), controller_name(root)?))).collect();
    let author = |node: &Node| ancestors.iter().find(|(extent, _)| extent.contains(node.span));
    for (_, command) in whole.get_mut("commands").and_then(Node::entries_mut).into_iter().flatten() {
        let cited = command.get("source").and_then(author);
        let Some(errata) = command.get_mut("errata") else { continue };
        if let Some((_, name)) = author(errata).filter(|(extent, _)| cited.is_none_or(|cited| cited.0 != *extent)) {
            attribute(errata, name);
        }
    }
}

/// Prefixes each command's citation with the parent's name if `keep` is set, and otherwise removes the citation.
/// Returns the parent's `sources`, with the same prefix.
fn take_citations(parent: &mut Node, keep: bool) -> Entries {
    let name = parent.get("controller").and_then(Node::text).map(|name| name.value).unwrap_or_default();
    let qualified = |source: &Node| -> Entries {
        let rename = |key: &Text| Text { span: key.span, value: format!("{name}.{key}") };
        source.entries().iter().map(|(key, value)| (rename(key), value.clone())).collect()
    };
    let default_source = parent.entries().iter().find(|(key, _)| key.value == "source").cloned();
    let sources = parent.get("sources").map(qualified).unwrap_or_default();
    for (_, command) in parent.get_mut("commands").and_then(Node::entries_mut).into_iter().flatten() {
        let Some(keys) = command.entries_mut() else { continue };
        let own = keys.iter().position(|(key, _)| key.value == "source").map(|index| keys.remove(index));
        if let Some((key, source)) = own.or(default_source.clone()).filter(|_| keep) {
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
