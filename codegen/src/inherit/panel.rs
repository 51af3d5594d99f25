//! A panel's inheritance. A figure is not inherited if the panel's own keys may have made it untrue.

use std::{ops::Deref, ptr};

use super::{
    Ancestry, BrokenChain, attribute,
    merge::{is_withdrawn, merge},
};
use crate::{
    read::{
        Content, Document, Documents, Node, quantity,
        shape::{self, Inherit, Shape, Shaped},
        spec::{RawController, RawPanel},
    },
    report::{Mistake, Report, Span},
};

/// What a panel inherits from its controller.
const FROM_CONTROLLER: [&str; 4] = ["reset", "busy_times", "waveforms", "sequences"];

/// A panel and those that it extends, each as it is written.
pub(crate) type Lineage<'a> = Ancestry<'a, Document<RawPanel>>;

/// A panel with all that it inherits.
pub(crate) struct WholePanel<'a> {
    raw: RawPanel,
    pub root: Node,
    pub lineage: &'a Lineage<'a>,
}

impl Deref for WholePanel<'_> {
    type Target = RawPanel;

    fn deref(&self) -> &RawPanel {
        &self.raw
    }
}

impl<'a> Lineage<'a> {
    pub fn of(
        raw: &'a Document<RawPanel>,
        own: &'a Documents,
        library: &'a Documents,
    ) -> Result<Self, BrokenChain<'a, Document<RawPanel>>> {
        Self::follow(raw, |raw| raw.extends.clone(), |_, name| own.panel(name), |_, name| library.panel(name))
    }

    /// The panel itself.
    pub fn heir(&self) -> &'a Document<RawPanel> {
        self.specs[0]
    }

    /// Whether `span` lies in a built-in ancestor, which a later release may add to.
    pub fn is_builtin(&self, span: Span) -> bool {
        self.specs[self.own..].iter().any(|raw| raw.extent.contains(span))
    }

    /// The panel and its ancestors, nearest first, up to but not including the first for which `gives` is true.
    pub fn nearer_than(&self, gives: fn(&RawPanel) -> bool) -> impl Iterator<Item = &'a RawPanel> {
        self.specs.iter().map(|document| &document.raw).take_while(move |raw| !gives(raw))
    }

    /// Whether an inherited `refresh_time` still applies, because no nearer panel changes how the glass refreshes.
    pub fn refresh_time_holds(&self) -> bool {
        !self.nearer_than(|raw| raw.refresh_time.is_some()).any(changes_refreshes)
    }

    pub fn is_damaged(&self) -> bool {
        self.specs.iter().any(|raw| raw.damaged)
    }

    pub fn merge(&'a self, controller: Option<&Document<RawController>>, report: &mut Report) -> WholePanel<'a> {
        let mark = report.mark();
        let entries = controller.into_iter().flat_map(|chip| chip.root.entries());
        let inherited = entries.filter(|(key, _)| FROM_CONTROLLER.contains(&&**key)).cloned().collect();
        let base = Node { span: self.heir().extent, content: Content::Map(inherited) };
        let mut root = self.specs.iter().rfold(base, |mut parent, heir| {
            drop_outdated(&mut parent, heir, controller.and_then(|chip| chip.root.get("busy_times")));
            merge(&RawPanel::shape(), parent, &without_needless_withdrawals(&heir.root), report)
        });
        if let Some(errata) = root.get_mut("errata") {
            let author = self.specs[1..].iter().find(|raw| raw.extent.contains(errata.span));
            author.and_then(|raw| raw.panel.as_ref()).into_iter().for_each(|name| attribute(errata, name));
        }
        // Mistakes of shape were reported when each spec was read, so they are discarded here. Sequences are left out,
        // as they are large and later passes read them as YAML.
        let entries = root.entries().iter().filter(|(key, _)| key.value != "sequences").cloned().collect();
        let keys = Node { span: root.span, content: Content::Map(entries) };
        let mut raw: RawPanel = shape::read(&keys, &mut report.scratch()).unwrap_or_default();
        raw.damaged |= self.is_damaged() || report.mark() != mark;
        WholePanel { raw, root, lineage: self }
    }

    pub fn warn_of_namesakes(&self, own: &Documents, report: &mut Report) {
        let Some(heir) = &self.specs[self.own - 1].extends else { return };
        let is_bypassed = |users: &Document<RawPanel>| self.specs.iter().all(|raw| !ptr::eq(*raw, users));
        let parents = self.specs[self.own..].iter().filter_map(|raw| raw.extends.as_ref());
        for name in parents.filter(|name| own.panel(name).is_some_and(is_bypassed)) {
            let cause = format!("`{heir}` builds on the built-in `{name}`, and not on yours");
            report.warn(
                heir.span.error(cause).help(format!("rename your panel, or write `extends: {name}` to choose it")),
            );
        }
    }

    /// The error for a cycle of `extends`. It is the same whichever member the search began at, so it is shown once.
    pub fn cycle(mut members: Vec<&Document<RawPanel>>) -> Option<Mistake> {
        let first = (0..members.len()).min_by_key(|index| members[*index].panel.as_ref().map(|name| name.span))?;
        members.rotate_left(first);
        let path: Vec<&str> = members.iter().chain(&members[..1]).filter_map(|raw| raw.panel.as_deref()).collect();
        let mistake =
            members[0].extends.as_ref()?.span.error(format!("`extends` goes in a cycle: {}", path.join(" -> ")));
        Some(
            mistake.help("a panel needs another name than those it extends, and the last of them needs a `controller`"),
        )
    }
}

/// Whether a panel's own keys may make its refreshes take longer than its parent's.
fn changes_refreshes(raw: &RawPanel) -> bool {
    raw.sequences.is_some() || raw.colors.is_some() || raw.controller.is_some()
}

/// Removes from `parent` the figures that the heir's own keys make untrue.
fn drop_outdated(parent: &mut Node, heir: &RawPanel, controllers_times: Option<&Node>) {
    let parents_size = parent.get("size").and_then(Node::text).and_then(|text| quantity::size(&text).ok());
    if heir.size.as_ref().is_some_and(|text| quantity::size(text).ok() != parents_size) && heir.diagonal.is_none() {
        parent.retain(|key| key != "diagonal");
    }
    if changes_refreshes(heir) {
        parent.retain(|key| key != "partial_keeps_gray");
    }
    let Some(times) = parent.get_mut("busy_times") else { return };
    let full = times.entries().iter().find(|(key, _)| key.value == "full").map(|(key, _)| key.clone());
    if changes_refreshes(heir) {
        times.content = controllers_times.map_or(Content::Map(Vec::new()), |times| times.content.clone());
    }
    // The heir's `refresh_time` is nearer the truth than an inherited time for `full`.
    if let Some((key, time)) = full.zip(heir.refresh_time.as_ref()) {
        times.set(&key, Node { span: time.span, content: Content::Scalar(time.value.clone()) });
    }
}

/// The YAML without withdrawals of keys that are never inherited, since those have no effect.
fn without_needless_withdrawals(root: &Node) -> Node {
    let (mut kept, Shape::Record(record)) = (root.clone(), RawPanel::shape()) else { return root.clone() };
    let is_never_inherited = |name: &str| record.key(name).is_some_and(|key| key.inherit == Inherit::Never);
    kept.retain(|name| !(is_never_inherited(name) && root.get(name).is_some_and(is_withdrawn)));
    kept
}

/// A panel's own YAML, without the keys and entries that it withdraws.
pub(crate) fn without_withdrawals(root: &Node) -> Node {
    let mut own = root.clone();
    for entries in own.entries_mut().into_iter() {
        entries.retain(|(_, value)| !is_withdrawn(value));
        let maps =
            entries.iter_mut().filter(|(key, _)| key.value != "inks").filter_map(|(_, value)| value.entries_mut());
        maps.for_each(|entries| entries.retain(|(_, value)| !is_withdrawn(value)));
    }
    own
}
