//! Prints the pages as a static site. `maud` escapes all that is not marked `PreEscaped`.

mod blocks;
mod data;
mod plot;

use maud::{Markup, PreEscaped, html};

use self::blocks::Printer;
use super::{
    Format, NOTICE,
    document::{Anchor, Block, Page, Place},
    names::Names,
};
use crate::{
    files::Output,
    model::{Controller, Panel},
};

const STYLES: [(&str, &str); 2] =
    [("page.css", include_str!("assets/page.css")), ("registers.css", include_str!("assets/registers.css"))];
/// In the order in which a page runs them.
const SCRIPTS: [(&str, &str); 3] = [
    ("page.js", include_str!("assets/page.js")),
    ("ranking.js", include_str!("assets/ranking.js")),
    ("search.js", include_str!("assets/search.js")),
];
/// A controller's page runs these after the others.
const CALCULATOR_SCRIPTS: [(&str, &str); 7] = [
    ("codec.js", include_str!("assets/codec.js")),
    ("paste.js", include_str!("assets/paste.js")),
    ("rust.js", include_str!("assets/rust.js")),
    ("steps.js", include_str!("assets/steps.js")),
    ("controls.js", include_str!("assets/controls.js")),
    ("calculator.js", include_str!("assets/calculator.js")),
    ("decoder.js", include_str!("assets/decoder.js")),
];
const SEARCH_INDEX: &str = "search-index.js";

/// Nothing inline runs and nothing remote loads, whatever a spec holds.
const POLICY: &str = "default-src 'none'; style-src 'self' file:; script-src 'self' file:; img-src data:";

pub fn site(pages: &[Page<'_>], controllers: &[&Controller], panels: &[Panel], names: &Names<'_>) -> Vec<Output> {
    let page = |page: &Page<'_>| Output {
        path: page.place.path(Format::Html),
        contents: format!("<!DOCTYPE html><!-- {NOTICE} -->\n{}\n", frame(page).into_string()),
    };
    let asset = |(name, text): (&str, &str)| Output {
        path: format!("assets/{name}"),
        contents: format!("/* {NOTICE} */\n{text}"),
    };
    // A script, because a page on disk may not fetch JSON.
    let (entries, rules) = (data::search_index(controllers, panels, names), data::search_rules());
    let index = format!("const SEARCH_INDEX = {entries};\nconst SEARCH_RULES = {rules};\n");
    let assets = STYLES.into_iter().chain(SCRIPTS).chain(CALCULATOR_SCRIPTS).chain([(SEARCH_INDEX, &*index)]);
    pages.iter().map(page).chain(assets.map(asset)).collect()
}

fn frame(page: &Page<'_>) -> Markup {
    let (root, printer) = (page.place.root(), Printer { place: page.place });
    let front = |topic: Option<_>| topic.map_or(Place::Index.top(), |topic| Place::Index.at(Anchor::Topic(topic)));
    let front = |topic| front(topic).url(page.place, Format::Html);
    let calculator: &[_] = match page.place {
        Place::Controller(_) => &CALCULATOR_SCRIPTS,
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
                @for (sheet, _) in STYLES { link rel="stylesheet" href={ (root) "assets/" (sheet) }; }
                @for (script, _) in [(SEARCH_INDEX, "")].iter().chain(&SCRIPTS).chain(calculator) {
                    script defer src={ (root) "assets/" (script) } {}
                }
            }
            body data-root=(root) data-page=(page.place.path(Format::Html)) {
                a.skip href="#content" { "Skip to content" }
                header {
                    nav aria-label="Site" {
                        a.home href=(front(None)) { "inkgen" span { " reference" } }
                        a href=(front(Some("controllers"))) { "Controllers" }
                        @if page.place != Place::Index { a.here href="#content" { (page.title) } }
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
                autocapitalize="off" spellcheck="false" placeholder="Bytes or name";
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
