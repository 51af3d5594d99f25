//! The register reference: a page for each controller and panel, as a static site or as Markdown.
//!
//! Needs the `reference` feature.

// `pages` turns the model into a `document`, which `html` and `markdown` print. So both formats say the same, and
// spec text is escaped in those two places only.
mod diagram;
mod document;
mod html;
mod kin;
mod markdown;
mod names;
mod pages;
mod plot;

use std::collections::BTreeMap;

use self::names::Names;
use crate::{
    OtherName,
    files::Output,
    model::{Controller, Specs},
};

/// The first line of every file holds this, in a comment.
const NOTICE: &str = "Written by inkgen docs. Edit the specs, not this file.";

/// The folders that hold a page for each controller and for each panel.
pub const PAGE_FOLDERS: &[&str] = &[document::CONTROLLERS, document::PANELS];

/// The form that the reference takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A site that works from disk, with search and calculators. It starts at `index.html`.
    Html,
    /// Pages for reading in a repository. They start at `README.md`.
    Markdown,
}

impl Format {
    /// The ending of its pages' file names, without the dot.
    pub const fn extension(self) -> &'static str {
        match self {
            Self::Html => "html",
            Self::Markdown => "md",
        }
    }
}

/// The files of the reference, the front page first. The same specs always give the same files.
///
/// A built-in controller gets a page too if one of the panels uses it, or one of the controllers extends it.
pub fn render(specs: &Specs, format: Format) -> Vec<Output> {
    render_with_names(specs, format, &[])
}

/// As [`render`], with more names for the pages to list and for search to find.
#[doc(hidden)]
pub fn render_with_names(specs: &Specs, format: Format, names: &[OtherName]) -> Vec<Output> {
    let (controllers, names) = (controllers(specs), Names::new(specs, names));
    let pages = pages::all(&controllers, &specs.panels, &names);
    match format {
        Format::Html => html::site(&pages, &controllers, &specs.panels, &names),
        Format::Markdown => pages.iter().map(|page| markdown::page(page, &|_| true)).collect(),
    }
}

/// The front page and one controller's, as Markdown with no link to any other page. inkgen's own manual holds these.
#[doc(hidden)]
pub fn render_sample(specs: &Specs, controller: &Controller) -> Vec<Output> {
    let pages = pages::sample(&controllers(specs), &specs.panels, controller);
    let has_page = |place: document::Place<'_>| pages.iter().any(|page| page.place == place);
    pages.iter().map(|page| markdown::page(page, &has_page)).collect()
}

/// Whether a file that starts with `text` came from [`render`], and so can be replaced without loss.
pub fn is_rendered(text: &str) -> bool {
    text.lines().next().is_some_and(|line| line.contains(NOTICE))
}

fn controllers(specs: &Specs) -> Vec<&Controller> {
    let used = specs.panels.iter().map(|panel| &panel.controller);
    let parents = specs.controllers.iter().filter_map(|chip| chip.extends.as_ref());
    let parents = parents.filter(|name| specs.controller(name).is_none());
    let parents = parents.filter_map(|name| crate::builtin().ok()?.controller(name));
    let by_name: BTreeMap<_, _> =
        parents.chain(used).chain(&specs.controllers).map(|chip| (&chip.name, &**chip)).collect();
    by_name.into_values().collect()
}
