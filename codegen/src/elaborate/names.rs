//! Every name becomes a Rust identifier of its own.

use std::{
    collections::{HashMap, HashSet},
    sync::LazyLock,
};

use crate::{read::Text, report::Report};

const MAX_NAME: usize = 80;

/// Keywords, and names that the generated code needs for itself. They get a trailing `_`.
const RESERVED: &str = "abstract as async await become box break const continue crate do dyn else enum extern false \
    final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self static struct \
    super trait true try type typeof unsafe unsized use virtual where while yield rt core std alloc bool char str \
    u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 \
    Self Option Some None Result Ok Err Default Clone Copy Debug PartialEq Eq Hash EMPTY";

/// The Rust names in use in one namespace.
#[derive(Default)]
pub(crate) struct Scope {
    taken: HashMap<String, (&'static str, Text)>,
}

impl Scope {
    /// Whether `name` is well formed and `rust_name` was free.
    pub fn claim(&mut self, kind: &'static str, name: &Text, rust_name: &str, report: &mut Report) -> bool {
        if !is_valid(kind, name, report) {
            return false;
        }
        let Some((first_kind, first)) = self.taken.get(rust_name) else {
            self.taken.insert(rust_name.to_owned(), (kind, name.clone()));
            return true;
        };
        let mistake =
            if kind == *first_kind && name.eq_ignore_ascii_case(first) && matches!(kind, "panel" | "controller") {
                name.span.error(format!("{kind} `{name}` is defined twice"))
            } else {
                let cause = format!("{kind} `{name}` and {first_kind} `{first}` would both be `{rust_name}` in Rust");
                name.span.error(cause).help("rename one of them")
            };
        report.push(mistake.related(first.span, "the other is here"));
        false
    }
}

pub(super) fn is_valid(kind: &str, name: &Text, report: &mut Report) -> bool {
    let allowed = |c: char| c.is_ascii_alphanumeric() || matches!(c, '_' | '-') || (c == '.' && kind == "panel");
    let valid =
        name.len() <= MAX_NAME && name.chars().all(allowed) && name.contains(|c: char| c.is_ascii_alphanumeric());
    if !valid {
        let help = format!("use up to {MAX_NAME} ASCII letters, digits, `_` and `-`");
        report.push(name.span.error(format!("`{name}` cannot be the name of a {kind}")).help(help));
    }
    valid
}

/// Lower-case words, split at punctuation and at the humps of camel case.
fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut after_lower = false;
    for c in name.chars() {
        if after_lower && c.is_ascii_uppercase() {
            spaced.push(' ');
        }
        spaced.push(if c.is_ascii_alphanumeric() { c.to_ascii_lowercase() } else { ' ' });
        after_lower = c.is_ascii_lowercase();
    }
    let mut words: Vec<String> = spaced.split_whitespace().map(str::to_owned).collect();
    if let Some(first) = words.first_mut().filter(|word| word.starts_with(|c: char| c.is_ascii_digit())) {
        first.insert(0, 'n');
    }
    words
}

fn unreserved(mut name: String) -> String {
    static WORDS: LazyLock<HashSet<&str>> = LazyLock::new(|| RESERVED.split(' ').collect());
    if WORDS.contains(&*name) {
        name.push('_');
    }
    name
}

pub(super) fn pascal(name: &str) -> String {
    unreserved(capitalized(name))
}

/// A variant is always named through its enum, so only a keyword is in its way.
pub(super) fn variant(name: &str) -> String {
    let name = capitalized(name);
    if name == "Self" { unreserved(name) } else { name }
}

fn capitalized(name: &str) -> String {
    let mut joined = String::new();
    for word in words(name) {
        let (head, tail) = word.split_at(1);
        // Keeps `v2_4` apart from `v24`.
        if joined.ends_with(|c: char| c.is_ascii_digit()) && head.starts_with(|c: char| c.is_ascii_digit()) {
            joined.push('_');
        }
        joined += &head.to_ascii_uppercase();
        joined += tail;
    }
    joined
}

/// The type of a panel or controller, whose name counts in no letter case.
pub(crate) fn type_name(name: &str) -> String {
    pascal(&name.to_lowercase())
}

pub(super) fn snake(name: &str) -> String {
    unreserved(words(name).join("_"))
}

pub(super) fn constant(name: &str) -> String {
    unreserved(words(name).join("_").to_ascii_uppercase())
}
