//! Prints the pages as a static site. `maud` escapes all that is not marked `PreEscaped`.

mod blocks;
mod data;
mod plot;

use maud::{Markup, PreEscaped, html};

use self::blocks::Printer;
use super::{
    Format, NOTICE,
    document::{Anchor, Block, Page, Place},
};
use crate::{
    files::Output,
    model::{Controller, Panel},
};

const ASSETS: [(&str, &str); 7] = [
    ("page.css", include_str!("assets/page.css")),
    ("registers.css", include_str!("assets/registers.css")),
    ("search.js", include_str!("assets/search.js")),
    ("codec.js", include_str!("assets/codec.js")),
    ("rust.js", include_str!("assets/rust.js")),
    ("controls.js", include_str!("assets/controls.js")),
    ("calculator.js", include_str!("assets/calculator.js")),
];

/// Nothing inline runs and nothing remote loads, whatever a spec holds.
const POLICY: &str = "default-src 'none'; style-src 'self' file:; script-src 'self' file:; img-src data:";

pub fn site(pages: &[Page<'_>], controllers: &[&Controller], panels: &[Panel]) -> Vec<Output> {
    let page = |page: &Page<'_>| Output {
        path: page.place.path(Format::Html),
        contents: format!("<!DOCTYPE html><!-- {NOTICE} -->\n{}\n", frame(page).into_string()),
    };
    let asset = |(name, text): (&str, &str)| Output {
        path: format!("assets/{name}"),
        contents: format!("/* {NOTICE} */\n{text}"),
    };
    // A script, because a page on disk may not fetch JSON.
    let (entries, rules) = (data::search_index(controllers, panels), data::search_rules());
    let index = format!("const SEARCH_INDEX = {entries};\nconst SEARCH_RULES = {rules};\n");
    pages.iter().map(page).chain(ASSETS.map(asset)).chain([asset(("search-index.js", &index))]).collect()
}

fn frame(page: &Page<'_>) -> Markup {
    let (root, printer) = (page.place.root(), Printer { place: page.place });
    let front = |topic: Option<_>| topic.map_or(Place::Index.top(), |topic| Place::Index.at(Anchor::Topic(topic)));
    let front = |topic| front(topic).url(page.place, Format::Html);
    let calculator: &[&str] = match page.place {
        Place::Controller(_) => &["codec", "rust", "controls", "calculator"],
        Place::Index | Place::Panel(_) => &[],
    };
    html! {
        html lang="en" {
            head {
                meta charset="utf-8";
                meta http-equiv="Content-Security-Policy" content=(POLICY);
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta name="color-scheme" content="light dark";
                title { (page.title) " · inkgen" }
                link rel="icon" href="data:,";
                @for sheet in ["page", "registers"] {
                    link rel="stylesheet" href={ (root) "assets/" (sheet) ".css" };
                }
                @for script in ["search-index", "search"].iter().chain(calculator) {
                    script defer src={ (root) "assets/" (script) ".js" } {}
                }
            }
            body data-root=(root) data-page=(page.place.path(Format::Html)) {
                a.skip href="#content" { "Skip to content" }
                header {
                    nav aria-label="Site" {
                        a.home href=(front(None)) { "inkgen" span { " reference" } }
                        a href=(front(Some("controllers"))) { "Controllers" }
                    }
                    (search())
                }
                div.columns {
                    main #content tabindex="-1" {
                        h1 { (page.title) }
                        (printer.blocks(&page.body, 2))
                    }
                    @if page.place != Place::Index {
                        nav.outline aria-label="On this page" { (outline(&printer, &page.body)) }
                    }
                }
            }
        }
    }
}

/// Hidden until its script runs.
fn search() -> Markup {
    html! {
        div.search role="search" hidden {
            input #search type="search" role="combobox" aria-label="Search" aria-controls="results"
                aria-expanded="false" aria-autocomplete="list" aria-keyshortcuts="/" autocomplete="off"
                autocapitalize="off" spellcheck="false" placeholder="Opcode, name or panel";
            div.found hidden {
                div #results role="listbox" aria-label="Results" {}
                p #result-count role="status" {}
            }
        }
    }
}

fn outline(printer: &Printer<'_>, blocks: &[Block<'_>]) -> Markup {
    let sections =
        blocks.iter().filter_map(|block| if let Block::Section(section) = block { Some(section) } else { None });
    let sections: Vec<_> = sections.collect();
    html! {
        @if !sections.is_empty() {
            ul {
                @for section in sections {
                    li {
                        a href={ "#" (section.anchor.id()) } { (printer.text(&section.title)) }
                        (outline(printer, &section.body))
                    }
                }
            }
        }
    }
}

/// A line break, which keeps the source readable and its diffs small.
const BREAK: PreEscaped<&str> = PreEscaped("\n");
