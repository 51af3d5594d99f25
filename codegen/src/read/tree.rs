//! YAML as a tree with spans, without the features that would make a spec hard to proofread.

use std::{collections::HashMap, ops::Deref};

use saphyr_parser::{Event, Parser, ScalarStyle, ScanError, StrInput};
use serde::{Deserialize, Serialize};

use crate::report::{Mistake, Report, Span};

const MAX_DEPTH: usize = 32;

/// A scalar as it was spelled.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub(crate) struct Text {
    pub span: Span,
    pub value: String,
}

impl Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        &self.value
    }
}

impl std::fmt::Display for Text {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.value)
    }
}

impl Text {
    /// `slice`, which must borrow from this text, with its own span where escapes and folding allow.
    pub fn part(&self, slice: &str) -> Self {
        let slice = slice.trim();
        let offset = slice.as_ptr().addr().wrapping_sub(self.value.as_ptr().addr());
        let span = match (self.span.end - self.span.start).checked_sub(self.value.len()) {
            Some(quotes @ (0 | 2)) if offset <= self.value.len() => {
                let start = self.span.start + quotes / 2 + offset;
                Span { start, end: start + slice.len(), ..self.span }
            }
            _ => self.span,
        };
        Self { span, value: slice.to_owned() }
    }

    pub fn words(&self) -> impl Iterator<Item = Self> {
        self.split_whitespace().map(|word| self.part(word))
    }

    pub fn halves(&self, separator: &str) -> Option<(Self, Self)> {
        self.split_once(separator).map(|(left, right)| (self.part(left), self.part(right)))
    }
}

#[derive(Clone, Debug, Deserialize, Serialize)]
pub(crate) struct Node {
    pub span: Span,
    pub content: Content,
}

#[derive(Clone, Debug, Deserialize, Serialize)]
pub(crate) enum Content {
    Empty,
    Scalar(String),
    List(Vec<Node>),
    Map(Vec<(Text, Node)>),
}

impl Node {
    pub fn is_empty(&self) -> bool {
        matches!(self.content, Content::Empty)
    }

    pub fn text(&self) -> Option<Text> {
        match &self.content {
            Content::Scalar(value) => Some(Text { span: self.span, value: value.clone() }),
            _ => None,
        }
    }

    pub fn expect_text(&self, wanted: &str) -> Result<Text, Mistake> {
        self.text().ok_or_else(|| self.mismatch(wanted))
    }

    /// Those of a map, and none for anything else.
    pub fn entries(&self) -> &[(Text, Self)] {
        match &self.content {
            Content::Map(entries) => entries,
            _ => &[],
        }
    }

    pub fn entries_mut(&mut self) -> Option<&mut Vec<(Text, Self)>> {
        match &mut self.content {
            Content::Map(entries) => Some(entries),
            _ => None,
        }
    }

    pub fn get(&self, name: &str) -> Option<&Self> {
        self.entries().iter().find(|(key, _)| key.value == name).map(|(_, value)| value)
    }

    pub fn get_mut(&mut self, name: &str) -> Option<&mut Self> {
        self.entries_mut()?.iter_mut().find(|(key, _)| key.value == name).map(|(_, value)| value)
    }

    /// Replaces the value of a map's key, or adds the key.
    pub fn set(&mut self, key: &Text, value: Self) {
        if let Some(old) = self.get_mut(key) {
            *old = value;
        } else if let Some(entries) = self.entries_mut() {
            entries.push((key.clone(), value));
        }
    }

    pub fn retain(&mut self, keeps_key: impl Fn(&str) -> bool) {
        if let Some(entries) = self.entries_mut() {
            entries.retain(|(key, _)| keeps_key(key));
        }
    }

    pub fn expect_keys(&self, keys: &[&'static str], owner: &str) -> Result<(), Mistake> {
        match self.entries().iter().find(|(key, _)| !keys.contains(&&**key)) {
            Some((key, _)) => {
                Err(key.span.unknown(format!("unknown key `{key}` in {owner}"), key, keys.iter().copied()))
            }
            None => Ok(()),
        }
    }

    /// Whether it is spelled as `other` is, wherever that stands.
    pub fn says_the_same(&self, other: &Self) -> bool {
        match (&self.content, &other.content) {
            (Content::Empty, Content::Empty) => true,
            (Content::Scalar(a), Content::Scalar(b)) => a == b,
            (Content::List(a), Content::List(b)) => {
                a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.says_the_same(b))
            }
            (Content::Map(a), Content::Map(b)) => {
                a.len() == b.len()
                    && a.iter().all(|(key, value)| other.get(key).is_some_and(|it| it.says_the_same(value)))
            }
            _ => false,
        }
    }

    /// Whether a map in it, at any depth, has this key.
    pub fn has_key(&self, name: &str) -> bool {
        match &self.content {
            Content::List(nodes) => nodes.iter().any(|node| node.has_key(name)),
            _ => self.entries().iter().any(|(key, node)| key.value == name || node.has_key(name)),
        }
    }

    /// Whether a map in it, at any depth, has `key: name`.
    pub fn refers_to(&self, key: &str, name: &str) -> bool {
        match &self.content {
            Content::List(nodes) => nodes.iter().any(|node| node.refers_to(key, name)),
            _ => {
                self.get(key).and_then(Self::text).is_some_and(|text| text.value == name)
                    || self.entries().iter().any(|(_, node)| node.refers_to(key, name))
            }
        }
    }

    /// From its start to the end of the last thing in it.
    pub fn extent(&self) -> Span {
        let last = match &self.content {
            Content::List(nodes) => nodes.last(),
            _ => self.entries().last().map(|(_, value)| value),
        };
        Span { end: last.map_or(self.span, Self::extent).end, ..self.span }
    }

    pub fn mismatch(&self, wanted: &str) -> Mistake {
        let found = match &self.content {
            Content::Empty => "nothing".to_owned(),
            Content::Scalar(value) => format!("`{value}`"),
            Content::List(_) => "a list".to_owned(),
            Content::Map(_) => "a map".to_owned(),
        };
        self.span.error(format!("expected {wanted}, found {found}"))
    }
}

/// The file's documents, at least one, or `None` if it is not YAML that a spec can be written in.
pub(crate) fn parse(name: String, text: String, report: &mut Report) -> Option<Vec<Node>> {
    let file = report.add_file(name, text.clone());
    let offsets = if text.is_ascii() { Vec::new() } else { text.char_indices().map(|(at, _)| at).collect() };
    let mut reader = Reader { parser: Parser::new_from_str(&text), text: &text, offsets, file, report, refused: false };
    let roots = reader.documents();
    let refused = reader.refused;
    // A tab at the margin can also parse, as something else than was meant.
    if let Some(tab) = tab_indent(&text, file, roots.is_err()) {
        let help = "YAML indents with spaces only; replace each tab with two spaces";
        return report.fail(tab.error("this line is indented with a tab").help(help));
    }
    if let Some(space) = structural_no_break_space(&text, file) {
        let help = "it comes from copying a web page or a PDF; type a plain space";
        return report.fail(space.error("this is a no-break space, which YAML does not take for a space").help(help));
    }
    report.ok(roots).filter(|_| !refused)
}

fn tab_indent(text: &str, file: usize, after_spaces: bool) -> Option<Span> {
    text.lines().find_map(|line| {
        let rest = if after_spaces { line.trim_start_matches(' ') } else { line };
        let content = rest.trim_start();
        let start = rest.as_ptr().addr() - text.as_ptr().addr();
        (rest.starts_with('\t') && !content.is_empty() && !content.starts_with('#')).then_some(Span {
            file,
            start,
            end: start + 1,
        })
    })
}

/// One that stands in an indent, or after a list's dash or a key's colon.
fn structural_no_break_space(text: &str, file: usize) -> Option<Span> {
    text.lines().find_map(|line| {
        let (before, _) = line.split_once('\u{A0}')?;
        let start = line.as_ptr().addr() - text.as_ptr().addr() + before.len();
        let word = before.trim_start_matches([' ', '-']);
        let is_structural = word.is_empty() || (word.ends_with(':') && !word.contains([' ', '#']));
        is_structural.then_some(Span { file, start, end: start + '\u{A0}'.len_utf8() })
    })
}

struct Reader<'a> {
    parser: Parser<'a, StrInput<'a>>,
    text: &'a str,
    /// The byte offset of each character, which is what the parser counts. Empty for ASCII.
    offsets: Vec<usize>,
    file: usize,
    report: &'a mut Report,
    /// Part of the tree is not what its author meant, so checking it would only mislead.
    refused: bool,
}

impl<'a> Reader<'a> {
    fn documents(&mut self) -> Result<Vec<Node>, Mistake> {
        let mut roots = Vec::new();
        loop {
            match self.next()? {
                (Event::StreamEnd, _) => break,
                (Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd, _) => {}
                (event, span) => roots.push(self.node(event, span, 0)?),
            }
        }
        if roots.is_empty() {
            roots.push(Node { span: self.span(0, 0), content: Content::Empty });
        }
        Ok(roots)
    }

    fn span(&self, start: usize, end: usize) -> Span {
        let byte = |index: usize| match self.offsets.as_slice() {
            [] => index.min(self.text.len()),
            offsets => offsets.get(index).copied().unwrap_or(self.text.len()),
        };
        Span { file: self.file, start: byte(start), end: byte(end.max(start)) }
    }

    fn next(&mut self) -> Result<(Event<'a>, Span), Mistake> {
        match self.parser.next_event() {
            Some(Ok((event, span))) => Ok((event, self.span(span.start.index(), span.end.index()))),
            Some(Err(error)) => Err(self.syntax(&error)),
            None => Err(self.span(usize::MAX, usize::MAX).error("the file ends too early")),
        }
    }

    fn syntax(&self, error: &ScanError) -> Mistake {
        let at = error.marker().index();
        let mistake = self.span(at, at + 1).error(format!("this is not valid YAML: {}", error.info()));
        if error.info().contains("mapping values") {
            mistake.help("check the indentation, and put quotes round text that holds `: `")
        } else if error.info().contains("flow") {
            mistake.help("close each `[` and `{`, and inside them put quotes round text that holds `,`, `[` or `]`")
        } else {
            mistake
        }
    }

    fn refuse(&mut self, mistake: Mistake) {
        self.refused = true;
        self.report.push(mistake);
    }

    fn node(&mut self, event: Event<'a>, span: Span, depth: usize) -> Result<Node, Mistake> {
        if depth > MAX_DEPTH {
            return Err(span.error(format!("this is nested deeper than the limit of {MAX_DEPTH}")));
        }
        if let Event::Scalar(.., Some(_)) | Event::SequenceStart(_, Some(_)) | Event::MappingStart(_, Some(_)) = event {
            self.refuse(span.error("YAML tags are not allowed").help("put quotes round text that starts with `!`"));
        }
        let content = match event {
            Event::Scalar(value, ScalarStyle::Plain, ..) if value.is_empty() || value == "~" => Content::Empty,
            Event::Scalar(value, ..) => Content::Scalar(value.into_owned()),
            Event::SequenceStart(..) => self.list(depth)?,
            Event::MappingStart(..) => self.map(depth)?,
            _ => return Err(span.error("YAML aliases are not allowed").help(SHARING)),
        };
        let span = match &content {
            Content::Map(entries) => entries.first().map_or(span, |(key, _)| key.span),
            _ => span,
        };
        Ok(Node { span, content })
    }

    fn list(&mut self, depth: usize) -> Result<Content, Mistake> {
        let mut items = Vec::new();
        loop {
            match self.next()? {
                (Event::SequenceEnd, _) => return Ok(Content::List(items)),
                (event, span) => items.push(self.node(event, span, depth + 1)?),
            }
        }
    }

    fn map(&mut self, depth: usize) -> Result<Content, Mistake> {
        let mut entries = Vec::new();
        let mut seen = HashMap::new();
        loop {
            let key = match self.next()? {
                (Event::MappingEnd, _) => return Ok(Content::Map(entries)),
                (event, span) => self.node(event, span, depth + 1)?.expect_text("a key")?,
            };
            if key.value == "<<" {
                return Err(key.span.error("YAML merge keys are not allowed").help(SHARING));
            }
            let (event, span) = self.next()?;
            let mut value = self.node(event, span, depth + 1)?;
            if value.is_empty() {
                if self.continues_bytes(&key, entries.last_mut()) {
                    continue;
                }
                value.span = key.span;
                self.refuse_split_value(&key, entries.last());
            }
            match seen.get(&key.value) {
                Some(first) => {
                    self.report
                        .push(key.span.error(format!("duplicate key `{key}`")).related(*first, "first given here"));
                }
                None => {
                    seen.insert(key.value.clone(), key.span);
                    entries.push((key, value));
                }
            }
        }
    }

    /// In `{ as_bytes: 0x50, 0xAA }`, as pasted from C, YAML takes each byte after the first for a key.
    fn continues_bytes(&mut self, byte: &Text, previous: Option<&mut (Text, Node)>) -> bool {
        let Some((name, Node { span, content: Content::Scalar(bytes) })) = previous else { return false };
        if !matches!(&**name, "as_bytes" | "bytes") || super::number::hex_bytes(byte).is_err() {
            return false;
        }
        // C reads a number with no `0x` as decimal, and a spec's bytes are hex.
        if ![&*bytes, &byte.value].iter().all(|text| text.to_lowercase().starts_with("0x")) {
            let help = "write bytes in hex with spaces between them, as in `50 AA`, or each with `0x`";
            let start = Span { end: span.start + 1, ..*span };
            self.refuse(start.error("inside `{ }`, a comma ends these bytes").help(help));
        }
        *bytes += &format!(", {byte}");
        span.end = byte.span.end;
        true
    }

    /// In `{ level: 1,5 V }` YAML ends the value at the comma, and takes the rest for a key.
    fn refuse_split_value(&mut self, key: &Text, previous: Option<&(Text, Node)>) {
        let Some(value) = previous.and_then(|(_, value)| value.text()) else { return };
        let span = Span { end: key.span.end, ..value.span };
        let digit = |c: char| c.is_ascii_digit();
        if self.text.get(value.span.end..key.span.start) == Some(",")
            && value.ends_with(digit)
            && key.starts_with(digit)
        {
            self.refuse(super::number::decimal_comma(&Text { span, value: format!("{value},{key}") }));
        }
    }
}

const SHARING: &str = "share fields with `types`, steps with `run` and whole specs with `extends`";
