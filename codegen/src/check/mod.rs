//! From spec records to the model. A part that is wrong is reported once and left out, with no follow-on message.

mod busy_times;
mod command;
mod controller;
mod effects;
mod evidence;
mod facts;
mod field;
mod identity;
mod inks;
mod layout;
mod lineage;
mod modes;
mod names;
mod pair;
mod panel;
mod quantity;
mod rows;
mod rules;
mod scale;
mod sequence;
mod value;

use std::{collections::HashMap, rc::Rc};

use controller::{Chip, Origin};
use names::Scope;
pub(crate) use quantity::prose;
pub(crate) use sequence::loose_steps;

use crate::{
    model::Specs,
    read::{self, Document, Documents, Text, shape::items, spec::RawPanel},
    report::Report,
};

/// Checks `own`, which may refer to `library`.
pub(crate) fn specs(own: &Documents, library: &Documents, report: &mut Report) -> Specs {
    check(own, &own.panels, library, Origin::Own, report)
}

/// Checks some `panels` of built-in `documents`, and the controllers' tables.
pub(crate) fn builtin_part(documents: &Documents, panels: &[Document<RawPanel>], report: &mut Report) -> Specs {
    check(documents, panels, &Documents::default(), Origin::Catalogue, report)
}

fn check(
    own: &Documents,
    panels: &[Document<RawPanel>],
    library: &Documents,
    origin: Origin,
    report: &mut Report,
) -> Specs {
    let mut world = World { own, library, own_chips: HashMap::new(), builtin_chips: HashMap::new() };
    let mut specs = Specs::default();
    let mut scope = Scope::default();
    for raw in &own.controllers {
        let Some(name) = &raw.controller else { continue };
        let chip = controller::check(raw, origin, report);
        if scope.claim("controller", name, &names::type_name(name), report) {
            specs.controllers.extend(chip.iter().map(|chip| chip.model.clone()));
            world.own_chips.insert(name.to_lowercase(), chip.map(Rc::new));
        }
    }
    let mut scope = Scope::default();
    for raw in panels {
        let Some(name) = &raw.panel else { continue };
        scope.claim("panel", name, &names::type_name(name), report);
        specs.panels.extend(panel::check(raw, &mut world, report));
    }
    panel::check_aliases(panels, report);
    specs.controllers.sort_by(|a, b| a.name.cmp(&b.name));
    specs.panels.sort_by(|a, b| a.name.cmp(&b.name));
    specs
}

/// What a panel can refer to.
struct World<'a> {
    own: &'a Documents,
    library: &'a Documents,
    /// By lower-case name; `None` if too damaged to check a panel against.
    own_chips: HashMap<String, Option<Rc<Chip<'a>>>>,
    builtin_chips: HashMap<String, Option<Rc<Chip<'a>>>>,
}

impl<'a> World<'a> {
    /// The user's controller of that name, or else the built-in one.
    fn chip(&mut self, name: &Text, report: &mut Report) -> Option<Rc<Chip<'a>>> {
        match self.own_chips.get(&name.to_lowercase()) {
            Some(own) => own.clone(),
            None => self.builtin_chip(name, report),
        }
    }

    fn builtin_chip(&mut self, name: &Text, report: &mut Report) -> Option<Rc<Chip<'a>>> {
        let Some(raw) = self.library.controller(name) else {
            let known = self.own.controllers.iter().chain(&self.library.controllers);
            return self.unknown("controller", name, known.map(|raw| (&raw.controller, &raw.aliases)), report);
        };
        let check = || controller::check(raw, Origin::Library, report).map(Rc::new);
        self.builtin_chips.entry(name.to_lowercase()).or_insert_with(check).clone()
    }

    /// `known` are names with their aliases. An alias can move to another part, so a spec may not rely on one.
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
