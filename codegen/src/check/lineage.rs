//! Each `extends` of a panel leads to another, and the chain ends.

use std::ptr;

use super::World;
use crate::{
    read::{Document, MAX_EXTENDS, Text, spec::RawPanel},
    report::{Mistake, Report, Span},
};

/// A panel and those it extends.
pub(super) struct Lineage<'a> {
    /// Nearest first.
    pub panels: Vec<&'a Document<RawPanel>>,
    /// How many of them are the user's. The rest are built in.
    own: usize,
}

impl<'a> Lineage<'a> {
    pub fn of(raw: &'a Document<RawPanel>, world: &World<'a>, report: &mut Report) -> Option<Self> {
        let (mut panels, mut own) = (vec![raw], 1);
        while let Some(name) = &panels[panels.len() - 1].extends {
            // A built-in panel means the built-in parent, whatever the user's are called.
            let users = world.own.panel(name).filter(|_| own == panels.len());
            let Some(parent) = users.or_else(|| world.library.panel(name)) else {
                let known = world.own.panels.iter().chain(&world.library.panels).map(|raw| (&raw.panel, &raw.aliases));
                return world.unknown("panel", name, known, report);
            };
            if let Some(start) = panels.iter().position(|seen| ptr::eq(*seen, parent)) {
                return report.fail(cycle(panels.split_off(start))?);
            }
            if panels.len() > MAX_EXTENDS {
                let cause = format!("`extends` goes deeper than the limit of {MAX_EXTENDS}");
                return report.fail(raw.extends.as_ref()?.span.error(cause));
            }
            own += usize::from(users.is_some());
            panels.push(parent);
        }
        let lineage = Self { panels, own };
        lineage.warn_of_namesakes(world, report);
        Some(lineage)
    }

    fn warn_of_namesakes(&self, world: &World<'a>, report: &mut Report) {
        let Some(heir) = &self.panels[self.own - 1].extends else { return };
        let is_bypassed = |users: &Document<RawPanel>| self.panels.iter().all(|raw| !ptr::eq(*raw, users));
        let parents = self.panels[self.own..].iter().filter_map(|raw| raw.extends.as_ref());
        for name in parents.filter(|name| world.own.panel(name).is_some_and(is_bypassed)) {
            let cause = format!("`{heir}` builds on the built-in `{name}`, and not on yours");
            report.warn(
                heir.span.error(cause).help(format!("rename your panel, or write `extends: {name}` to choose it")),
            );
        }
    }

    /// Whether this is written in a built-in ancestor, which a later release may add to.
    pub fn is_builtin(&self, span: Span) -> bool {
        self.panels[self.own..].iter().any(|raw| raw.extent.contains(span))
    }

    pub fn get<T>(&self, key: impl Fn(&'a RawPanel) -> &'a Option<T>) -> Option<&'a T> {
        self.panels.iter().find_map(|raw| key(raw).as_ref())
    }

    pub fn parse<T>(
        &self,
        key: impl Fn(&'a RawPanel) -> &'a Option<Text>,
        parse: impl Fn(&Text) -> Result<T, Mistake>,
        report: &mut Report,
    ) -> Option<T> {
        report.ok(parse(self.get(key)?))
    }

    pub fn is_damaged(&self) -> bool {
        self.panels.iter().any(|raw| raw.damaged)
    }

    pub fn require(&self, key: &str, value: Option<&'a Text>, name: &Text, report: &mut Report) -> Option<&'a Text> {
        if value.is_none() && !self.is_damaged() {
            report.push(
                name.span.error(format!("this panel has no `{key}`")).help("give one, or name a panel in `extends`"),
            );
        }
        value
    }
}

/// The same message from whichever member the cycle is found, so that it is shown once.
fn cycle(mut members: Vec<&Document<RawPanel>>) -> Option<Mistake> {
    let first = (0..members.len()).min_by_key(|index| members[*index].panel.as_ref().map(|name| name.span))?;
    members.rotate_left(first);
    let path: Vec<&str> = members.iter().chain(&members[..1]).filter_map(|raw| raw.panel.as_deref()).collect();
    let mistake = members[0].extends.as_ref()?.span.error(format!("`extends` goes in a cycle: {}", path.join(" -> ")));
    Some(mistake.help("a panel needs another name than those it extends, and the last of them needs a `controller`"))
}
