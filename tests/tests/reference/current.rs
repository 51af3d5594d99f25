//! The sample of the reference in the repository says nothing that the specs do not.

use std::{collections::BTreeSet, fs, path::Path};

use inkgen_codegen::{files::Output, reference::render_sample};

use crate::file;

const REFRESH: &str = "Refresh it with: cargo run -p inkgen -- docs --sample ssd1681 --out docs/reference";

fn sample() -> Vec<Output> {
    let specs = inkgen_codegen::builtin().unwrap();
    render_sample(specs, specs.controller("ssd1681").unwrap())
}

fn committed(path: &str) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/reference").join(path);
    // Git may have changed the line endings on checkout.
    fs::read_to_string(path).unwrap().replace("\r\n", "\n")
}

/// It may lack the row of a new panel or controller, so that adding one takes no edit here.
#[test]
fn the_committed_front_page_has_no_outdated_line() {
    let (sample, committed) = (sample(), committed("README.md"));
    let current: BTreeSet<_> = file(&sample, "README.md").lines().collect();
    let outdated: Vec<_> = committed.lines().filter(|line| !current.contains(line)).collect();
    assert!(outdated.is_empty(), "docs/reference/README.md is out of date:\n{}\n{REFRESH}", outdated.join("\n"));
    assert!(committed.contains("| GDEY075T7 |"), "the table of panels is missing. {REFRESH}");
}

#[test]
fn the_committed_controller_is_current() {
    let path = "controllers/ssd1681.md";
    assert!(committed(path) == file(&sample(), path), "docs/reference/{path} is out of date. {REFRESH}");
}

#[test]
fn the_sample_links_only_to_its_own_pages() {
    let sample = sample();
    let links = sample.iter().flat_map(|page| page.contents.split("](").skip(1));
    let targets: BTreeSet<_> = links.filter_map(|link| link.split([')', '#']).next()).collect();
    assert_eq!(targets, BTreeSet::from(["", "../README.md", "controllers/ssd1681.md"]));
}
