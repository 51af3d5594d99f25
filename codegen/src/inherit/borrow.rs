//! `{ as_in: PANEL }` under a panel's `waveforms` or `differences` stands for what a built-in panel has in that place.

use std::collections::HashMap;

use crate::{
    read::{self, Content, Node, Text},
    report::{Mistake, Report},
};

pub(crate) const AS_IN: &str = "as_in";
pub(crate) const SECTIONS: [&str; 2] = ["waveforms", "differences"];

/// Replaces each `as_in` reference by its value, and tells whether all of them were resolved.
pub(crate) fn resolve(panel: &mut Node, report: &mut Report) -> bool {
    let mut lenders = Resolver { parsed: HashMap::new(), report };
    let sections = panel.entries_mut().into_iter().flatten().filter(|(key, _)| SECTIONS.contains(&&**key));
    sections.fold(true, |is_sound, (key, node)| lenders.resolve_under(node, &mut vec![key.value.clone()]) && is_sound)
}

struct Resolver<'a> {
    parsed: HashMap<String, Node>,
    report: &'a mut Report,
}

impl Resolver<'_> {
    /// Resolves the references under `node`. `path` holds the keys that lead to it, and a step's key is its command's
    /// name.
    fn resolve_under(&mut self, node: &mut Node, path: &mut Vec<String>) -> bool {
        if let [(key, panel_name)] = node.entries()
            && key.value == AS_IN
        {
            let referenced =
                panel_name.expect_text("the name of a built-in panel").and_then(|name| self.referenced(&name, path));
            return self.report.ok(referenced).map(|referenced| *node = referenced).is_some();
        }
        let mut is_sound = true;
        match &mut node.content {
            Content::List(items) => items.iter_mut().for_each(|item| is_sound &= self.resolve_under(item, path)),
            Content::Map(entries) => {
                for (key, value) in entries {
                    path.push(key.value.clone());
                    is_sound &= self.resolve_under(value, path);
                    path.pop();
                }
            }
            Content::Scalar(_) | Content::Empty => {}
        }
        is_sound
    }

    fn referenced(&mut self, name: &Text, path: &[String]) -> Result<Node, Mistake> {
        let referenced = path.iter().try_fold(self.panel(name)?, |node, key| match &node.content {
            Content::List(steps) => steps.iter().find_map(|step| step.get(key)),
            _ => node.get(key),
        });
        let lacking = || name.span.error(format!("`{name}` does not itself spell out `{}`", path.join(".")));
        referenced.filter(|referenced| !referenced.has_key(AS_IN)).cloned().ok_or_else(lacking)
    }

    fn panel(&mut self, name: &Text) -> Result<&Node, Mistake> {
        let mut panels = inkgen_specs::FILES
            .iter()
            .filter_map(|file| Some((file.path.strip_prefix("panels/")?.strip_suffix(".yaml")?, file)));
        let unknown = || name.span.error(format!("there is no built-in panel `{name}`"));
        let (key, file) = panels.find(|(own, _)| own.eq_ignore_ascii_case(name)).ok_or_else(unknown)?;
        if !self.parsed.contains_key(key) {
            let text = String::from_utf8_lossy(file.bytes).into_owned();
            let root = read::parse(format!("specs/{}", file.path), text, self.report).and_then(|mut roots| roots.pop());
            self.parsed.extend(root.map(|root| (key.to_owned(), root)));
        }
        self.parsed.get(key).ok_or_else(unknown)
    }
}
