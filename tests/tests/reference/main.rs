//! The register reference, as far as it can be tested without a browser. `.ci/browser.sh` tests the rest.

mod content;
mod current;
mod escaping;
mod kin;
mod licences;
mod plots;

use std::sync::OnceLock;

use inkgen_codegen::{
    files::Output,
    model::Specs,
    reference::{Format, render},
};

/// Text that would do harm if it were taken as HTML, JSON or Markdown.
fn hostile() -> &'static str {
    include_str!("hostile.txt").trim_end()
}

fn odd_specs() -> Specs {
    let yaml = include_str!("odd.yaml").replace("$TEXT", &serde_json::to_string(hostile()).unwrap());
    inkgen_codegen::load_text("odd.yaml", &yaml).unwrap_or_else(|error| panic!("{error}"))
}

fn builtin(format: Format) -> &'static [Output] {
    static RENDERED: [OnceLock<Vec<Output>>; 2] = [OnceLock::new(), OnceLock::new()];
    RENDERED[usize::from(format == Format::Html)].get_or_init(|| render(inkgen_codegen::builtin().unwrap(), format))
}

fn file<'a>(files: &'a [Output], path: &str) -> &'a str {
    &files.iter().find(|file| file.path == path).unwrap_or_else(|| panic!("there is no {path}")).contents
}

/// The part of a Markdown page from an anchor to the next heading's.
fn part<'a>(page: &'a str, anchor: &str) -> &'a str {
    let (_, rest) = page.split_once(&format!("<a id=\"{anchor}\">")).unwrap_or_else(|| panic!("no {anchor}"));
    rest.split("\n<a id=").next().unwrap()
}

/// Asserts that `text` holds each of `lines`, whatever the spacing.
#[track_caller]
fn assert_says(text: &str, lines: &[&str]) {
    let squeeze = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    for line in lines {
        assert!(squeeze(text).contains(&squeeze(line)), "`{line}` is not in:\n{text}");
    }
}
