//! Finds the specs that a panel names.

use std::{collections::HashMap, rc::Rc};

use crate::{
    elaborate::{Chip, Origin},
    inherit::{BrokenChain, Lineage},
    read::{self, Document, Documents, Text, shape::items, spec::RawPanel},
    report::Report,
};

/// What a panel can refer to.
pub(super) struct Lookup<'a> {
    pub own: &'a Documents,
    library: &'a Documents,
    /// The user's controllers, by lower-case name. One is `None` if it has too many mistakes to check a panel against.
    pub own_chips: HashMap<String, Option<Rc<Chip<'a>>>>,
    builtin_chips: HashMap<String, Option<Rc<Chip<'a>>>>,
}

impl<'a> Lookup<'a> {
    pub fn new(own: &'a Documents, library: &'a Documents) -> Self {
        Self { own, library, own_chips: HashMap::new(), builtin_chips: HashMap::new() }
    }

    pub fn lineage(&self, raw: &'a Document<RawPanel>, report: &mut Report) -> Option<Lineage<'a>> {
        match Lineage::of(raw, self.own, self.library) {
            Ok(lineage) => Some(lineage),
            Err(BrokenChain::TooDeep(mistake)) => report.fail(mistake),
            Err(BrokenChain::Cycle(mut specs, start)) => report.fail(Lineage::cycle(specs.split_off(start))?),
            Err(BrokenChain::Unknown(name)) => {
                let known = self.own.panels.iter().chain(&self.library.panels).map(|raw| (&raw.panel, &raw.aliases));
                self.unknown("panel", &name, known, report)
            }
        }
    }

    /// The user's controller of that name, or else the built-in one.
    pub fn chip(&mut self, name: &Text, report: &mut Report) -> Option<Rc<Chip<'a>>> {
        match self.own_chips.get(&name.to_lowercase()) {
            Some(own) => own.clone(),
            None => self.builtin_chip(name, report),
        }
    }

    pub fn builtin_chip(&mut self, name: &Text, report: &mut Report) -> Option<Rc<Chip<'a>>> {
        let Some(raw) = self.library.controller(name) else {
            let known = self.own.controllers.iter().chain(&self.library.controllers);
            return self.unknown("controller", name, known.map(|raw| (&raw.controller, &raw.aliases)), report);
        };
        let check = || super::controller(raw, self.own, Origin::Library, report).map(Rc::new);
        self.builtin_chips.entry(name.to_lowercase()).or_insert_with(check).clone()
    }

    /// Reports an unknown name. `known` holds the valid names with their aliases. An alias can move to another part, so
    /// a spec may not use one.
    fn unknown<'n, T>(
        &self,
        kind: &str,
        name: &Text,
        known: impl Iterator<Item = (&'n Option<Text>, &'n Option<Vec<Text>>)> + Clone,
        report: &mut Report,
    ) -> Option<T> {
        if self.own.incomplete {
            return None;
        }
        let cause = format!("there is no {kind} `{name}`");
        let is_alias = |aliases| items(aliases).iter().any(|alias: &Text| alias.eq_ignore_ascii_case(name));
        report.fail(match known.clone().find(|(_, aliases)| is_alias(aliases)).and_then(|(own, _)| own.as_ref()) {
            Some(own) => name.span.error(cause).help(format!("that is another name for `{own}`; write this one")),
            None => read::unknown_part(kind, name, known.filter_map(|(own, _)| own.as_deref())),
        })
    }
}
