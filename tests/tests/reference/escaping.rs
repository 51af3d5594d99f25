//! Spec text stays text, as an independent Markdown parser sees it.

use std::collections::BTreeSet;

use inkgen_codegen::reference::{Format, render};
use pulldown_cmark::{Event, Options, Parser, Tag};

use crate::{builtin, file, hostile, odd_specs};

fn events(markdown: &str) -> Parser<'_> {
    Parser::new_ext(markdown, Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH | Options::ENABLE_MATH)
}

/// What a reader sees, with a line break wherever markup starts or ends.
fn visible(markdown: &str) -> String {
    let text = |event| match event {
        Event::Text(text) | Event::Code(text) => text.into_string(),
        Event::InlineHtml(_) => String::new(),
        _ => "\n".into(),
    };
    events(markdown).map(text).collect()
}

#[test]
fn hostile_text_reads_back_whole_from_markdown() {
    let files = render(&odd_specs(), Format::Markdown);
    for path in ["README.md", "controllers/odd.md", "panels/odd-panel.md"] {
        let markdown = file(&files, path);
        let written = markdown.matches("example.invalid/a").count();
        assert!(written > 0, "{path}");
        assert_eq!(visible(markdown).matches(hostile()).count(), written, "{path}");
        // GitHub links bare addresses, which this parser does not.
        assert!(!markdown.contains("https://") && !markdown.contains("www."), "{path}");
    }
}

#[test]
fn text_that_looks_like_a_block_stays_in_its_line() {
    let seen = visible(file(&render(&odd_specs(), Format::Markdown), "controllers/odd.md"));
    for text in ["1. not a list", "- not a list", "# not a heading", "not code", "===", r"a|b\|c <i> ]"] {
        assert!(seen.contains(&format!(" {text}\n")), "{text}");
    }
}

#[test]
fn no_hostile_markup_reaches_the_site() {
    let files = render(&odd_specs(), Format::Html);
    for path in ["index.html", "controllers/odd.html", "panels/odd-panel.html", "assets/search-index.js"] {
        let contents = file(&files, path);
        assert!(contents.contains("window.pwned"), "{path}");
        for markup in ["<script>", "<img", "<i>", "<!-- \""] {
            assert!(!contents.contains(markup), "{path} holds {markup}");
        }
    }
}

#[test]
fn every_markdown_link_leads_somewhere() {
    for files in [builtin(Format::Markdown), &render(&odd_specs(), Format::Markdown)] {
        let mut spots = BTreeSet::new();
        let mut links = BTreeSet::new();
        for file in files {
            spots.insert(file.path.clone());
            for event in events(&file.contents) {
                match event {
                    Event::InlineHtml(tag) => {
                        spots.extend(tag.split('"').nth(1).map(|id| format!("{}#{id}", file.path)));
                    }
                    Event::Start(Tag::Link { dest_url, .. }) => {
                        let page = if dest_url.starts_with('#') { &file.path } else { "" };
                        assert!(!page.is_empty() || dest_url.starts_with("../") == file.path.contains('/'));
                        links.insert(format!("{page}{}", dest_url.trim_start_matches("../")));
                    }
                    _ => {}
                }
            }
        }
        assert!(links.len() > files.len());
        assert_eq!(links.difference(&spots).next(), None);
    }
}
