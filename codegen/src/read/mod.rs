//! From YAML text to spec records that remember where each value was written.
//!
//! serde_yaml keeps no positions, stops at the first mistake and forgets how a number was spelled. So `tree` first
//! indexes the text, `shape` reports and repairs whatever does not fit the records, and then
//! serde_yaml deserialises them by name, with every scalar as text beside its span.

pub(crate) mod number;
pub(crate) mod quantity;
pub(crate) mod shape;
pub(crate) mod spec;
mod tree;

use std::{collections::HashMap, ops::Deref, sync::Arc};

pub(crate) use tree::{Content, Node, Text, parse};

use crate::{
    Error, inherit,
    report::{Mistake, Report, Span, closest_part, could_be_one_glass},
};
use spec::{RawController, RawPanel};

/// The newest `format` that this version reads.
const FORMAT: u32 = 1;

/// A controller or a panel.
pub(crate) struct Document<T> {
    pub raw: T,
    /// Its YAML. That of a controller holds what it inherits.
    pub root: Arc<Node>,
    /// Its own text.
    pub extent: Span,
}

impl<T> Deref for Document<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.raw
    }
}

/// The controllers and panels of some files, not yet checked.
#[derive(Default)]
pub(crate) struct Documents {
    /// Empty until `resolve_controllers`.
    pub controllers: Vec<Document<RawController>>,
    pub panels: Vec<Document<RawPanel>>,
    /// The controllers as they are written.
    pub written: Vec<Arc<Node>>,
    controller_index: Index,
    panel_index: Index,
    written_index: Index,
    /// Something could not be read, so a name that is not found may be defined there.
    pub incomplete: bool,
}

/// The positions in a list at which each name is found, in any letter case.
#[derive(Default)]
struct Index(HashMap<String, Vec<usize>>);

impl Index {
    fn add(&mut self, name: Option<&Text>, position: usize) {
        if let Some(name) = name {
            self.0.entry(name.to_ascii_lowercase()).or_default().push(position);
        }
    }

    fn find<'a, T>(&'a self, name: &str, list: &'a [T]) -> impl Iterator<Item = &'a T> + use<'a, T> {
        self.0.get(&name.to_ascii_lowercase()).into_iter().flatten().map(|position| &list[*position])
    }
}

impl Documents {
    pub fn read(&mut self, name: String, text: String, report: &mut Report) {
        let Some(roots) = parse(name, text, report) else {
            self.incomplete = true;
            return;
        };
        // An empty document beside others is only a stray `---`.
        let is_blank = roots.iter().all(Node::is_empty);
        for root in roots.into_iter().filter(|root| is_blank || !root.is_empty()) {
            self.incomplete |= self.add(root, report).is_none();
        }
    }

    pub fn unreadable(&mut self, error: Error, report: &mut Report) {
        self.incomplete = true;
        report.push_error(error);
    }

    /// A built-in file that these documents need, and that `library` does not hold yet.
    pub fn wanted_file(&self, library: &Self) -> Option<String> {
        let is_own = |name: &Text| self.written(name).next().is_some();
        let own_chips = self.panels.iter().filter_map(|raw| raw.controller.clone()).filter(|name| !is_own(name));
        let own_parents = self.written.iter().filter(|root| self.parent(root).is_none()).filter_map(extends);
        // A built-in spec means the built-in controller or parent, whatever the user's are called.
        let chips = library.panels.iter().filter_map(|raw| raw.controller.clone());
        let mut controllers =
            own_chips.chain(own_parents).chain(chips).chain(library.written.iter().filter_map(extends));
        let parents =
            self.panels.iter().filter_map(|raw| raw.extends.clone()).filter(|name| self.panel(name).is_none());
        let mut panels = parents.chain(library.panels.iter().filter_map(|raw| raw.extends.clone()));
        let path = |folder, name: Text| format!("{folder}/{}.yaml", name.to_lowercase());
        let controller = controllers.find(|name| library.written(name).next().is_none());
        controller
            .map(|name| path("controllers", name))
            .or_else(|| panels.find(|name| library.panel(name).is_none()).map(|name| path("panels", name)))
    }

    /// In lower case.
    pub fn controller_names(&self) -> impl Iterator<Item = String> {
        self.written_index.0.keys().cloned()
    }

    /// The names that the panels give, in lower case.
    pub fn controllers_of_panels(&self) -> impl Iterator<Item = String> {
        self.panels.iter().filter_map(|raw| Some(raw.controller.as_ref()?.to_ascii_lowercase()))
    }

    /// Adds a controller that holds what it inherits, or notes that one could not be read.
    pub fn add_controller(&mut self, controller: Option<Document<RawController>>) {
        let name = controller.as_ref().and_then(|raw| raw.controller.as_ref());
        self.incomplete |= name.is_none();
        self.controller_index.add(name, self.controllers.len());
        self.controllers.extend(controller);
    }

    pub fn controller(&self, name: &str) -> Option<&Document<RawController>> {
        self.controller_index.find(name, &self.controllers).next()
    }

    pub fn panel(&self, name: &str) -> Option<&Document<RawPanel>> {
        self.panel_index.find(name, &self.panels).next()
    }

    fn written(&self, name: &str) -> impl Iterator<Item = &Arc<Node>> + use<'_> {
        self.written_index.find(name, &self.written)
    }

    /// A controller that extends its own name means the built-in one.
    pub fn parent(&self, child: &Arc<Node>) -> Option<&Arc<Node>> {
        self.written(&extends(child)?).find(|root| !Arc::ptr_eq(root, child))
    }

    fn add(&mut self, mut root: Node, report: &mut Report) -> Option<()> {
        if !matches!(root.content, Content::Map(_)) {
            let help = "a spec starts with `format: 1` and then `panel: NAME` or `controller: NAME`";
            return report.fail(root.span.error("expected a panel or a controller").help(help));
        }
        if let Some(format) = root.get("format").and_then(Node::text) {
            match report.ok(number::unsigned(&format))? {
                FORMAT => {}
                0 => return report.fail(format.span.error("there is no format 0").help("write `format: 1`")),
                newer => {
                    let cause = format!("format {newer} is newer than this version of inkgen, which reads {FORMAT}");
                    return report.fail(format.span.error(cause).help("update inkgen"));
                }
            }
        }
        let has = |key| root.get(key).is_some();
        // Boards and lists of names have a reader of their own, in the `inkgen` crate.
        if (has("board") || has("library")) && !(has("controller") || has("extends") || has("size")) {
            return Some(());
        }
        let extends_a_controller = has("controller") && has("extends") && !has("size");
        if !has("panel") && (has("commands") || has("ram") || has("busy") || extends_a_controller) {
            let root = Arc::new(root);
            self.written_index.add(controller_name(&root).as_ref(), self.written.len());
            self.written.push(root);
            return Some(());
        }
        let extent = root.extent();
        inherit::borrow::resolve(&mut root, report).then_some(())?;
        let raw: RawPanel = shape::read(&inherit::without_withdrawals(&root), report)?;
        let panel = Document { raw, extent, root: root.into() };
        let named = panel.panel.is_some();
        self.panel_index.add(panel.panel.as_ref(), self.panels.len());
        self.panels.push(panel);
        named.then_some(())
    }
}

pub(crate) fn controller_name(root: &Arc<Node>) -> Option<Text> {
    root.get("controller")?.text()
}

pub(crate) fn extends(root: &Arc<Node>) -> Option<Text> {
    root.get("extends")?.text()
}

/// A panel or controller that is none of `known`.
pub(crate) fn unknown_part<'a>(kind: &str, name: &Text, known: impl Iterator<Item = &'a str>) -> Mistake {
    let help = match closest_part(name, known.filter(|other| kind != "panel" || could_be_one_glass(name, other))) {
        Some(near) => format!("did you mean `{near}`?"),
        None => "if it is in another file, name that file too, as with `--specs`; `inkgen list` shows what is built in"
            .to_owned(),
    };
    name.span.error(format!("there is no {kind} `{name}`")).help(help)
}
