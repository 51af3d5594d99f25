//! Draws errors and warnings as rustc would, for specs and for traces.

use std::{borrow::Cow, ops::Range};

use annotate_snippets::{Annotation, AnnotationKind, Level, Renderer, Snippet};

/// A line can be megabytes long. Of one with more bytes than this, only the underline's surroundings are shown.
const WHOLE_LINE: usize = 160;
/// Characters kept on each side of the underline's start.
const CONTEXT: usize = 60;
const MAX_MESSAGE: usize = 600;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

/// A marked piece of one line.
#[derive(Clone, Copy, Debug)]
pub struct Excerpt<'a> {
    pub file: &'a str,
    /// Counted from 1.
    pub line: usize,
    pub before: &'a str,
    /// The line from the piece on.
    pub rest: &'a str,
    /// The length of the piece in bytes.
    pub marked: usize,
}

impl<'a> Excerpt<'a> {
    /// The bytes `marked` of `text`, whose lines end in `\n`.
    pub fn of(file: &'a str, text: &'a str, marked: Range<usize>) -> Self {
        let (head, tail) = text.split_at_checked(marked.start).unwrap_or((text, ""));
        Self {
            file,
            line: head.matches('\n').count() + 1,
            before: head.rsplit('\n').next().unwrap_or_default(),
            rest: tail.lines().next().unwrap_or_default(),
            marked: marked.len(),
        }
    }

    /// Counted from 1, in characters.
    pub fn column(&self) -> usize {
        self.before.chars().count() + 1
    }

    fn context(&self) -> usize {
        if self.before.len() + self.rest.len() <= WHOLE_LINE { WHOLE_LINE } else { CONTEXT }
    }

    fn shown_before(&self) -> String {
        match self.before.char_indices().nth_back(self.context()) {
            Some((cut, _)) => format!("...{}", clipped(&self.before[cut..], usize::MAX)),
            None => clipped(self.before, usize::MAX),
        }
    }

    fn snippet(&self) -> Snippet<'a, Annotation<'a>> {
        let before = self.shown_before();
        let piece = clipped(self.rest.get(..self.marked).unwrap_or(self.rest), self.context());
        let underline = AnnotationKind::Primary.span(before.len()..before.len() + piece.len());
        let source = before + &clipped(self.rest, self.context());
        Snippet::source(source).path(self.file).line_start(self.line).annotation(underline)
    }

    /// annotate-snippets counts columns in the line that it was given, which may be clipped.
    fn correct_column(&self, rendered: &str) -> String {
        let [shown, real] =
            [self.shown_before().chars().count() + 1, self.column()].map(|column| format!(":{}:{column}\n", self.line));
        rendered.replacen(&shown, &real, 1)
    }
}

/// A cause at its place.
#[derive(Clone, Copy, Debug)]
pub struct Message<'a> {
    pub severity: Severity,
    pub cause: &'a str,
    /// `None` for a message about no one line.
    pub place: Option<Excerpt<'a>>,
    pub help: Option<&'a str>,
    /// A second place, and what it has to do with the first.
    pub related: Option<(Excerpt<'a>, &'a str)>,
}

impl Message<'_> {
    pub fn render(&self) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
        };
        let short = |text| Cow::from(clipped(text, MAX_MESSAGE));
        let help = self.help.map(|help| Level::HELP.message(short(help)));
        let place = self.place.as_ref().map(Excerpt::snippet);
        let mut groups = vec![level.primary_title(short(self.cause)).elements(place).elements(help)];
        if let Some((place, note)) = self.related {
            groups.push(Level::NOTE.secondary_title(short(note)).element(place.snippet()));
        }
        // Lines are clipped already.
        let rendered = Renderer::plain().term_width(usize::from(u16::MAX)).render(&groups);
        if self.place.is_none() {
            // With no snippet, an empty line of gutter only parts the help from its cause.
            return rendered.replacen("\n |\n", "\n ", 1);
        }
        let places = self.place.iter().chain(self.related.iter().map(|(place, _)| place));
        places.fold(rendered, |text, place| place.correct_column(&text))
    }
}

/// The start of `text`, with nothing that a terminal would act on.
pub fn clipped(text: &str, limit: usize) -> String {
    let shown = text.chars().take(limit).map(|c| match c {
        '\t' => "    ".to_owned(),
        _ if c.is_control() => c.escape_default().to_string(),
        _ => c.to_string(),
    });
    shown.chain(text.chars().nth(limit).map(|_| "...".to_owned())).collect()
}
