//! The names that boards and other libraries give, sorted for the pages and for search.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    OtherName,
    model::{Panel, Specs},
};

#[derive(Default)]
pub struct Names<'a> {
    by_panel: BTreeMap<&'a str, BTreeSet<&'a str>>,
    /// By the reason why they have none.
    pub without_panel: BTreeMap<&'a str, BTreeSet<&'a str>>,
}

impl<'a> Names<'a> {
    /// The names of panels that `specs` lacks are left out.
    pub fn new(specs: &'a Specs, all: &'a [OtherName]) -> Self {
        let mut names = Self::default();
        for OtherName { name, panel } in all {
            let list = match panel.as_ref().map(|panel| specs.panel(panel)) {
                Ok(Some(panel)) => names.by_panel.entry(&panel.name),
                Ok(None) => continue,
                Err(reason) => names.without_panel.entry(reason),
            };
            list.or_default().insert(name);
        }
        names
    }

    pub fn of(&self, panel: &Panel) -> impl Iterator<Item = &'a str> {
        self.by_panel.get(panel.name.as_str()).into_iter().flatten().copied()
    }
}
