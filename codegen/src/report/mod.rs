//! Collects the mistakes and warnings of a run, each with its place.

mod suggest;
mod warning;

use std::{collections::BTreeMap, mem, sync::Arc};

use serde::{Deserialize, Serialize};
pub(crate) use suggest::{closest, closest_part, could_be_one_glass, list, list_all};
pub use warning::{Place, Warning};

use crate::{
    Error,
    message::{Excerpt, Message, Severity},
    model::Mode,
};

/// More than anyone reads, and a bound on the work that a garbage file causes.
const MAX_SHOWN: usize = 100;
/// Enough for the fields of a command, but not for a command table.
const MAX_LISTED: usize = 36;

/// A range of bytes in one of a report's files.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize, Serialize)]
#[serde(from = "[usize; 3]", into = "[usize; 3]")]
pub(crate) struct Span {
    pub file: usize,
    pub start: usize,
    pub end: usize,
}

// Every value has a span, and a map for each would slow the reading of a spec for nothing.
impl From<[usize; 3]> for Span {
    fn from([file, start, end]: [usize; 3]) -> Self {
        Self { file, start, end }
    }
}

impl From<Span> for [usize; 3] {
    fn from(span: Span) -> Self {
        [span.file, span.start, span.end]
    }
}

impl Span {
    pub fn contains(self, other: Self) -> bool {
        self.file == other.file && (self.start..=self.end).contains(&other.start)
    }

    pub fn error(self, cause: impl Into<String>) -> Mistake {
        Mistake { span: self, cause: cause.into(), related: None, help: None, is_about_charge: false }
    }

    /// A name that is none of `known`, with the nearest one or a list of them.
    pub fn unknown<'a>(self, cause: String, name: &str, mut known: impl Iterator<Item = &'a str>) -> Mistake {
        self.error(cause).suggest(name, &mut known)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Mistake {
    span: Span,
    cause: String,
    related: Option<Box<(Span, String)>>,
    help: Option<String>,
    is_about_charge: bool,
}

impl Mistake {
    /// It has many callers and is not generic, so that a build script compiles it once.
    fn suggest(self, name: &str, known: &mut dyn Iterator<Item = &str>) -> Self {
        let known: Vec<&str> = known.collect();
        match (closest(name, known.iter().copied()), known.len()) {
            (Some(near), _) => self.help(format!("did you mean `{near}`?")),
            (None, 1..=MAX_LISTED) => self.help(format!("expected {}", list(known.into_iter()))),
            (None, _) => self,
        }
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    pub fn related(mut self, span: Span, note: impl Into<String>) -> Self {
        self.related = Some(Box::new((span, note.into())));
        self
    }

    /// Marks a warning of a one-sided waveform.
    pub fn about_charge(self) -> Self {
        Self { is_about_charge: true, ..self }
    }

    pub fn span(&self) -> Span {
        self.span
    }

    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// Says in what case it happens.
    pub fn in_case(self, case: &str) -> Self {
        Self { cause: format!("{case}, {}", self.cause), ..self }
    }

    pub fn because(self, reason: Self) -> Self {
        self.related(reason.span, reason.cause)
    }
}

#[derive(Default)]
struct File {
    name: String,
    text: String,
    /// Whether it is one of inkgen's own specs, unchanged.
    is_builtin: bool,
}

impl File {
    fn excerpt(&self, span: Span) -> Excerpt<'_> {
        Excerpt::of(&self.name, &self.text, span.start..span.end)
    }
}

/// Keyed by place and cause, as a shared sequence is checked once for each panel.
type Mistakes = BTreeMap<(Span, String), Mistake>;

#[derive(Default)]
pub(crate) struct Report {
    files: Arc<Vec<Arc<File>>>,
    mistakes: Mistakes,
    warnings: Mistakes,
    unplaced: Vec<Error>,
    pushed: usize,
    /// The spec being checked and a note that names it, to explain what shows up in a file that it inherits from.
    pub subject: Option<(Span, String)>,
    /// The optional mode whose sequences are being built or checked.
    pub mode: Option<Mode>,
    /// For each value that `mode` has had at a mistake, the mistake that comes first in the files.
    first_by_mode: BTreeMap<Option<Mode>, Mistake>,
}

impl Report {
    pub fn add_file(&mut self, name: String, text: String) -> usize {
        let is_builtin = inkgen_specs::FILES.iter().any(|file| file.bytes == text.as_bytes());
        Arc::make_mut(&mut self.files).push(Arc::new(File { name, text, is_builtin }));
        self.files.len() - 1
    }

    /// An empty report on the same files, whose findings count only if it is given to `absorb`.
    pub fn scratch(&self) -> Self {
        Self { files: self.files.clone(), ..Self::default() }
    }

    pub fn absorb(&mut self, scratch: Self) {
        scratch.mistakes.into_values().for_each(|mistake| self.push(mistake));
        scratch.warnings.into_values().for_each(|doubt| self.warn(doubt));
    }

    /// The first mistake in the sequences of `mode`, or with `None` outside any optional mode.
    pub fn first_mistake_in(&self, mode: Option<Mode>) -> Option<&Mistake> {
        self.first_by_mode.get(&mode)
    }

    pub fn is_builtin(&self, span: Span) -> bool {
        self.files.get(span.file).is_some_and(|file| file.is_builtin)
    }

    pub fn place(&self, span: Span) -> Place {
        Place { file: self.files[span.file].clone(), span }
    }

    pub fn push(&mut self, mistake: Mistake) {
        self.pushed += 1;
        if self
            .first_mistake_in(self.mode)
            .is_none_or(|first| (mistake.span, &mistake.cause) < (first.span, &first.cause))
        {
            self.first_by_mode.insert(self.mode, mistake.clone());
        }
        Self::record(&mut self.mistakes, mistake, self.subject.as_ref());
    }

    /// Records something that does not stop the spec from being used.
    pub fn warn(&mut self, doubt: Mistake) {
        Self::record(&mut self.warnings, doubt, self.subject.as_ref());
    }

    fn record(all: &mut Mistakes, mut mistake: Mistake, subject: Option<&(Span, String)>) {
        if let Some((span, note)) = subject
            && span.file != mistake.span.file
            && mistake.related.as_ref().is_none_or(|related| related.0.file != span.file)
        {
            mistake = mistake.related(*span, note);
        }
        if all.len() <= MAX_SHOWN {
            all.entry((mistake.span, mistake.cause.clone())).or_insert(mistake);
        }
    }

    /// The warnings since the last call.
    pub fn take_warnings(&mut self) -> Vec<Warning> {
        let warnings = mem::take(&mut self.warnings).into_values();
        let finished = |doubt: Mistake| Warning {
            rendered: self.render(Severity::Warning, &doubt),
            span: doubt.span,
            cause: doubt.cause,
            is_about_charge: doubt.is_about_charge,
        };
        warnings.map(finished).collect()
    }

    fn render(&self, severity: Severity, mistake: &Mistake) -> String {
        let excerpt = |span: Span| self.files[span.file].excerpt(span);
        let related = mistake.related.as_deref().map(|(span, note)| (excerpt(*span), note.as_str()));
        let place = Some(excerpt(mistake.span));
        Message { severity, cause: &mistake.cause, place, help: mistake.help.as_deref(), related }.render()
    }

    pub fn push_error(&mut self, error: Error) {
        self.unplaced.push(error);
    }

    /// The value, or `None` after recording the mistake.
    pub fn ok<T>(&mut self, result: Result<T, Mistake>) -> Option<T> {
        result.map_err(|mistake| self.push(mistake)).ok()
    }

    /// Records the mistake and gives `None`, for `return report.fail(..)`.
    pub fn fail<T>(&mut self, mistake: Mistake) -> Option<T> {
        self.ok(Err(mistake))
    }

    /// A number that grows with each mistake, repeats included.
    pub fn mark(&self) -> usize {
        self.pushed
    }

    /// Whether so much is wrong that checking on is pointless.
    pub fn is_full(&self) -> bool {
        self.mistakes.len() > MAX_SHOWN
    }

    pub fn finish<T>(self, value: T) -> Result<T, Error> {
        let placed = self.mistakes.values().take(MAX_SHOWN).map(|mistake| self.render(Severity::Error, mistake));
        let mut parts: Vec<String> = self.unplaced.iter().map(Error::to_string).chain(placed).collect();
        match parts.len() {
            0 => return Ok(value),
            1 => {}
            count if self.is_full() => parts.push(format!("error: stopped after {count} mistakes")),
            count => parts.push(format!("error: found {count} mistakes")),
        }
        Err(Error::new(parts.join("\n\n")))
    }
}
