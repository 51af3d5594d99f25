//! What a page says, in no particular markup. All strings here are plain text.

use super::{Format, diagram::Diagram, plot::Plot};
use crate::model::{Command, Controller};

pub const CONTROLLERS: &str = "controllers";
pub const PANELS: &str = "panels";

pub struct Page<'a> {
    pub place: Place<'a>,
    pub title: String,
    pub body: Vec<Block<'a>>,
}

/// Which page.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place<'a> {
    Index,
    Controller(&'a str),
    Panel(&'a str),
}

impl<'a> Place<'a> {
    pub fn path(self, format: Format) -> String {
        match (self, format) {
            (Self::Index, Format::Html) => "index.html".into(),
            (Self::Index, Format::Markdown) => "README.md".into(),
            (Self::Controller(name), _) => format!("{CONTROLLERS}/{name}.{}", format.extension()),
            (Self::Panel(name), _) => format!("{PANELS}/{name}.{}", format.extension()),
        }
    }

    /// The way from this page to the top folder.
    pub fn root(self) -> &'static str {
        if self == Self::Index { "" } else { "../" }
    }

    pub fn top(self) -> Target<'a> {
        Target { place: self, anchor: None }
    }

    pub fn at(self, anchor: Anchor<'a>) -> Target<'a> {
        Target { place: self, anchor: Some(anchor) }
    }
}

/// A spot on a page. People link to these, so their spelling must not change.
#[derive(Clone, Copy)]
pub enum Anchor<'a> {
    Topic(&'static str),
    Command(&'a str),
    Opcode(u8),
    Sequence(&'static str),
    /// The plots of a sequence's waveform.
    Waveform(&'static str),
    /// The comparison with another controller.
    Beside(&'a str),
}

impl Anchor<'_> {
    pub fn id(self) -> String {
        match self {
            Self::Topic(topic) => topic.into(),
            Self::Command(name) => format!("cmd-{name}"),
            Self::Opcode(opcode) => format!("op-{opcode:02x}"),
            Self::Sequence(name) => format!("seq-{name}"),
            Self::Waveform(name) => format!("waveform-{name}"),
            Self::Beside(name) => format!("beside-{name}"),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Target<'a> {
    pub place: Place<'a>,
    anchor: Option<Anchor<'a>>,
}

impl Target<'_> {
    /// The relative URL, as seen from the page `from`.
    pub fn url(self, from: Place<'_>, format: Format) -> String {
        match self.anchor.map(|anchor| format!("#{}", anchor.id())) {
            Some(fragment) if self.place == from => fragment,
            fragment => format!("{}{}{}", from.root(), self.place.path(format), fragment.unwrap_or_default()),
        }
    }
}

pub enum Block<'a> {
    Section(Section<'a>),
    Paragraph(Text<'a>),
    Note(Tone, &'static str, Text<'a>),
    List(Vec<Text<'a>>),
    Facts(Vec<(&'static str, Text<'a>)>),
    Table(Table<'a>),
    /// Many short codes with their values, set in columns.
    Lookup(Vec<(String, String)>),
    Diagram(Diagram),
    /// A waveform as level against time, and its credit. Only the site draws it.
    Plot(Plot, Text<'a>),
    /// A field's description, in the colour that the diagram gives it.
    Field {
        hue: Hue,
        title: Text<'a>,
        body: Vec<Block<'a>>,
    },
    Steps(Vec<Vec<Block<'a>>>),
    Folded(Fold<'a>),
    /// An opcode and its data, in rows.
    Listing(String),
    /// Text that keeps its lines.
    Verbatim(&'static str),
    Calculator(&'a Controller, &'a Command),
    /// A box that decodes a whole sequence with the page's commands. Only the site has it.
    Decoder,
}

/// Detail that can be hidden.
pub struct Fold<'a> {
    /// Words of our own, with no markup.
    pub summary: String,
    pub anchor: Option<Anchor<'a>>,
    pub is_open: bool,
    pub body: Vec<Block<'a>>,
}

pub struct Section<'a> {
    pub anchor: Anchor<'a>,
    /// A second anchor for the same spot.
    pub alias: Option<Anchor<'a>>,
    pub title: Text<'a>,
    pub body: Vec<Block<'a>>,
}

pub struct Table<'a> {
    pub head: Vec<String>,
    pub rows: Vec<Vec<Text<'a>>>,
    pub narrow: Narrow,
}

/// What becomes of a table on a narrow screen.
#[derive(Clone, Copy)]
pub enum Narrow {
    /// It stays a grid, and scrolls by itself.
    Scroll,
    /// Each row runs on as a line, with its last cell below.
    Lines,
    /// Each row is a card of labelled cells.
    Cards,
}

#[derive(Clone, Copy)]
pub enum Tone {
    Info,
    Caution,
    Danger,
}

/// A field's place in its layout, which picks its colour.
#[derive(Clone, Copy)]
pub struct Hue(pub usize);

#[derive(Clone)]
pub enum Text<'a> {
    Plain(String),
    Code(String),
    /// Bytes on the bus, opcode first.
    Bytes(String),
    Muted(Box<Text<'a>>),
    Link(Box<Text<'a>>, Target<'a>),
    Badge(Tone, &'static str),
    Run(Vec<Text<'a>>),
}

/// Strings and texts, one after another.
macro_rules! text {
    ($($part:expr),* $(,)?) => {
        $crate::reference::document::Text::Run(vec![$($part.into()),*])
    };
}
pub(super) use text;

impl<'a> Text<'a> {
    pub fn muted(self) -> Self {
        Self::Muted(Box::new(self))
    }

    pub fn link(self, target: Target<'a>) -> Self {
        Self::Link(Box::new(self), target)
    }

    pub fn join(parts: impl IntoIterator<Item = impl Into<Self>>, separator: &str) -> Self {
        Self::Run(parts.into_iter().flat_map(|part| [separator.into(), part.into()]).skip(1).collect())
    }
}

impl From<&str> for Text<'_> {
    fn from(text: &str) -> Self {
        Self::Plain(printable(text))
    }
}

impl From<&String> for Text<'_> {
    fn from(text: &String) -> Self {
        text.as_str().into()
    }
}

impl From<String> for Text<'_> {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

pub fn code<'a>(text: impl AsRef<str>) -> Text<'a> {
    Text::Code(printable(text.as_ref()))
}

/// A spec's description on one line. Its only markup is a pair of single backticks, for code.
pub fn prose<'a>(text: &str) -> Text<'a> {
    let line = text.split_whitespace().collect::<Vec<_>>().join(" ");
    if line.contains("``") || !line.matches('`').count().is_multiple_of(2) {
        return line.into();
    }
    let part = |(index, part): (usize, &str)| if index.is_multiple_of(2) { part.into() } else { code(part) };
    Text::Run(line.split('`').enumerate().map(part).collect())
}

/// A spec's description, split at blank lines.
pub fn paragraphs<'a>(text: &str) -> Vec<Block<'a>> {
    text.split("\n\n").filter(|part| !part.trim().is_empty()).map(|part| Block::Paragraph(prose(part))).collect()
}

pub fn section<'a>(anchor: Anchor<'a>, title: impl Into<Text<'a>>, body: Vec<Block<'a>>) -> Block<'a> {
    Block::Section(Section { anchor, alias: None, title: title.into(), body })
}

pub fn folded<'a>(summary: &str, body: Vec<Block<'a>>) -> Block<'a> {
    Block::Folded(Fold { summary: summary.into(), anchor: None, is_open: false, body })
}

pub fn table<'a>(narrow: Narrow, head: &[&str], rows: impl IntoIterator<Item = Vec<Text<'a>>>) -> Block<'a> {
    let head = head.iter().map(ToString::to_string).collect();
    Block::Table(Table { head, rows: rows.into_iter().collect(), narrow })
}

/// Takes out line breaks, control codes, and the marks that would reverse the text that follows.
pub fn printable(text: &str) -> String {
    let replace = |c: char| match c {
        _ if c.is_whitespace() => ' ',
        '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        _ if c.is_control() => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    text.chars().map(replace).collect()
}
