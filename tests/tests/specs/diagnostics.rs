//! Each kind of mistake with its exact message.
//!
//! A file in `cases/` is a run of `=== title`, a spec, a line `--- says`, and the message. After changing a message,
//! run with `INKGEN_BLESS=1` and read the diff.

use std::{env, fs, path::Path};

use inkgen_codegen::{Error, load_text, model::Specs};

const SAYS: &str = "--- says\n";

fn check_cases(topic: &str) {
    check_messages(topic, |loaded| Some(loaded.err()?.to_string()));
}

fn check_messages(topic: &str, message: fn(Result<Specs, Error>) -> Option<String>) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/specs/cases/{topic}.txt"));
    let cases = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    let mut blessed = String::new();
    for case in cases.split("=== ").skip(1) {
        let (title, rest) = case.split_once('\n').unwrap();
        let (spec, expected) = rest.split_once(SAYS).unwrap_or((rest, ""));
        let error = message(load_text("my.yaml", spec)).unwrap_or_else(|| panic!("`{title}` passed"));
        // Lines of the built-in specs move with every edit there.
        let error = if error.contains("--> specs/") { without_line_numbers(&error) } else { error };
        blessed += &format!("=== {title}\n{spec}{SAYS}{error}\n\n");
        if env::var_os("INKGEN_BLESS").is_none() {
            assert!(error == expected.trim_end(), "`{title}` says\n{error}\n\nin place of\n{expected}");
        }
    }
    assert!(!blessed.is_empty());
    if env::var_os("INKGEN_BLESS").is_some() {
        fs::write(path, blessed).unwrap();
    }
}

fn without_line_numbers(message: &str) -> String {
    let plain = |line: &str| match line.split_once("--> specs/") {
        Some((_, place)) => format!("--> specs/{}", place.split(':').next().unwrap()),
        None => line.trim_start_matches(|c: char| c.is_ascii_digit() || c == ' ').to_owned(),
    };
    message.lines().map(plain).collect::<Vec<_>>().join("\n")
}

#[test]
fn yaml_and_keys() {
    check_cases("yaml");
}

#[test]
fn command_tables() {
    check_cases("tables");
}

#[test]
fn pairs() {
    check_cases("pairs");
}

#[test]
fn panels() {
    check_cases("panels");
}

#[test]
fn steps() {
    check_cases("steps");
}

#[test]
fn unsafe_sequences() {
    check_cases("safety");
}

#[test]
fn inheritance_and_waveforms() {
    check_cases("extends");
}

#[test]
fn warnings() {
    check_messages("warnings", |loaded| {
        let all: Vec<_> = loaded.unwrap().warnings().iter().map(ToString::to_string).collect();
        (!all.is_empty()).then(|| all.join("\n\n"))
    });
}
