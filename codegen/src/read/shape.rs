//! Fits a YAML tree to the spec records, reporting every place where it does not.

use std::ops::Deref;

use serde::{
    Deserialize, Deserializer, Serialize,
    de::{DeserializeOwned, Error},
};
use serde_yaml::{Mapping, Value};

use super::{Content, Node, Text};
use crate::{
    model::Word,
    report::{Report, Span, closest, list},
};

/// The YAML that a type is read from. The JSON Schema is made from the same description.
pub(crate) enum Shape {
    Text,
    /// One of these words, each with its description.
    Word(Vec<(&'static str, &'static str)>),
    /// Anything; a later check makes sense of it.
    Any,
    /// A list of steps, which only the command table makes sense of.
    Steps,
    List(fn() -> Shape),
    /// A map whose keys are names that the spec chooses.
    Entries(fn() -> Shape),
    Record(Record),
}

pub(crate) struct Record {
    pub name: &'static str,
    pub keys: &'static [Key],
    /// The key that a lone scalar stands for.
    pub shorthand: Option<&'static str>,
}

impl Record {
    pub fn key(&self, name: &str) -> Option<&'static Key> {
        self.keys.iter().find(|key| key.name == name)
    }
}

pub(crate) struct Key {
    pub name: &'static str,
    #[cfg_attr(not(feature = "schema"), expect(dead_code))]
    pub doc: &'static str,
    pub required: bool,
    pub inherit: Inherit,
    pub shape: fn() -> Shape,
}

/// How a key passes to a spec that extends the one that has it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Inherit {
    /// A map is changed key by key, steps can be added to, and anything else is replaced.
    ByShape,
    /// It speaks of one spec alone.
    Never,
    /// The heir's value replaces it.
    Whole,
    /// Each of the heir's entries replaces the one of its name.
    EachWhole,
    /// The heir's entries follow the inherited ones, as it takes the command table to combine those of one name.
    Layered,
}

pub(crate) trait Shaped: DeserializeOwned {
    fn shape() -> Shape;
}

/// Declares a record. Every member is an `Option`: absent, or reported as wrong. `=>` gives its [`Inherit`].
macro_rules! record {
    (
        $name:ident $title:literal $(or $shorthand:literal)? {
            $(#[doc = $doc:literal] $member:ident $(as $key:literal)? : $ty:ty $(= $required:ident)? $(=> $inherit:ident)?,)+
        }
    ) => {
        #[derive(Default, serde::Deserialize)]
        #[allow(dead_code, reason = "`format` is checked before, and not every record's damage matters")]
        pub(crate) struct $name {
            /// A key was dropped as wrong, so what depends on the missing ones cannot be judged.
            #[serde(default)]
            pub damaged: bool,
            $($(#[serde(rename = $key)])? pub $member: Option<$ty>,)+
        }

        impl Shaped for $name {
            fn shape() -> Shape {
                const KEYS: &[Key] = &[$(Key {
                    name: [$($key,)? stringify!($member)][0],
                    doc: $doc,
                    required: !stringify!($($required)?).is_empty(),
                    inherit: [$($crate::read::shape::Inherit::$inherit,)? $crate::read::shape::Inherit::ByShape][0],
                    shape: <$ty>::shape,
                }),+];
                Shape::Record(Record { name: $title, keys: KEYS, shorthand: [$(Some($shorthand),)? None][0] })
            }
        }
    };
}
pub(crate) use record;

/// A word of a fixed set.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(bound = "W: Word")]
pub(crate) struct Keyword<W> {
    pub span: Span,
    #[serde(deserialize_with = "word")]
    pub value: W,
}

fn word<'de, W: Word, D: Deserializer<'de>>(deserializer: D) -> Result<W, D::Error> {
    W::from_word(&String::deserialize(deserializer)?).ok_or_else(|| Error::custom("unknown word"))
}

impl Word for bool {
    const WORDS: &'static [(Self, &'static str, &'static str)] = &[(true, "true", ""), (false, "false", "")];
}

pub(crate) fn is_set(flag: Option<Keyword<bool>>) -> bool {
    flag.is_some_and(|flag| flag.value)
}

/// Named items in the order written. An item is `None` if it was reported as wrong.
#[derive(Deserialize)]
pub(crate) struct Entries<T>(Vec<(Text, Option<T>)>);

impl<T> Deref for Entries<T> {
    type Target = [(Text, Option<T>)];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

/// The items of a map or list that may be absent.
pub(crate) fn items<T>(list: &Option<impl Deref<Target = [T]>>) -> &[T] {
    list.as_deref().unwrap_or_default()
}

#[derive(Deserialize)]
pub(crate) struct Steps(pub Node);

macro_rules! shaped {
    ($(impl$(<$param:ident: $bound:ident>)? for $ty:ty => $shape:expr;)+) => {$(
        impl$(<$param: $bound>)? Shaped for $ty {
            fn shape() -> Shape {
                $shape
            }
        }
    )+};
}

shaped! {
    impl for Text => Shape::Text;
    impl for Node => Shape::Any;
    impl for Steps => Shape::Steps;
    impl<W: Word> for Keyword<W> => Shape::Word(W::WORDS.iter().map(|(_, word, doc)| (*word, *doc)).collect());
    impl<T: Shaped> for Vec<T> => Shape::List(T::shape);
    impl<T: Shaped> for Entries<T> => Shape::Entries(T::shape);
}

pub(crate) fn read<T: Shaped>(node: &Node, report: &mut Report) -> Option<T> {
    let value = fit(&T::shape(), node, node.span, report)?;
    report.ok(serde_yaml::from_value(value).map_err(|cause| node.span.error(cause.to_string())))
}

/// What serde reads for `node`. `owner` is where a missing key is reported.
fn fit(shape: &Shape, node: &Node, owner: Span, report: &mut Report) -> Option<Value> {
    match (shape, &node.content) {
        (Shape::Any | Shape::Steps, _) => with_spans(node),
        (Shape::Text, Content::Scalar(_)) => with_spans(node.text()),
        (Shape::Text, Content::Map(_)) => {
            report.fail(node.mismatch("text or a number").help("put quotes round text that holds `: `"))
        }
        (Shape::Text, _) => report.fail(node.mismatch("text or a number")),
        (Shape::Word(words), _) => {
            let text = report.ok(node.expect_text("a word"))?;
            let words = words.iter().map(|(word, _)| *word);
            match words.clone().find(|word| word.eq_ignore_ascii_case(text.trim())) {
                Some(word) => with_spans(Text { span: node.span, value: word.to_owned() }),
                None => report.fail(node.span.unknown(format!("unknown value `{text}`"), &text, words)),
            }
        }
        (Shape::List(_) | Shape::Entries(_), Content::Empty) => Some(Value::Sequence(Vec::new())),
        (Shape::List(item), Content::Scalar(_)) => Some(vec![fit(&item(), node, owner, report)?].into()),
        (Shape::List(item), Content::List(nodes)) => {
            let shape = item();
            let values: Vec<_> = nodes.iter().map(|node| fit(&shape, node, node.span, report)).collect();
            values.into_iter().collect::<Option<_>>().map(Value::Sequence)
        }
        (Shape::List(_), _) => report.fail(node.mismatch("a list")),
        (Shape::Entries(item), Content::Map(entries)) => {
            let shape = item();
            let entry = |(key, node): &(Text, Node)| {
                Some(Value::from(vec![with_spans(key)?, fit(&shape, node, key.span, report).unwrap_or_default()]))
            };
            entries.iter().map(entry).collect()
        }
        (Shape::Record(record), Content::Map(entries)) => Some(fit_record(record, entries, owner, report)),
        (Shape::Record(record), Content::Empty) => Some(fit_record(record, &[], owner, report)),
        (Shape::Record(record @ Record { shorthand: Some(key), .. }), Content::Scalar(_)) => {
            let key = Text { span: node.span, value: (*key).to_owned() };
            Some(fit_record(record, &[(key, node.clone())], owner, report))
        }
        (Shape::Entries(_) | Shape::Record(_), _) => report.fail(node.mismatch("a map of `key: value`")),
    }
}

fn fit_record(record: &Record, entries: &[(Text, Node)], owner: Span, report: &mut Report) -> Value {
    let mut members = Mapping::new();
    let mut damaged = false;
    let mut unexplained = false;
    let mut unused: Vec<&Key> =
        record.keys.iter().filter(|key| entries.iter().all(|(name, _)| name.value != key.name)).collect();
    for (name, node) in entries {
        let key = record.key(name).or_else(|| {
            let cause = format!("unknown key `{name}` in a {}", record.name);
            let meant = closest(name, unused.iter().map(|key| key.name));
            report.push(match meant {
                Some(meant) => name.span.error(cause).help(format!("did you mean `{meant}`?")),
                None if node.is_empty() => {
                    name.span.error(cause).help("inside `{ }`, put quotes round text that holds a comma")
                }
                None => name.span.error(cause).help(match closest(name, record.keys.iter().map(|key| key.name)) {
                    Some(near) => format!("did you mean `{near}`?"),
                    None => format!("expected {}", list(record.keys.iter().map(|key| key.name))),
                }),
            });
            // Carry on as if the slip were mended, so that it causes no second message.
            Some(unused.remove(unused.iter().position(|key| Some(key.name) == meant)?))
        });
        unexplained |= key.is_none();
        match key.and_then(|key| Some((key, fit(&(key.shape)(), node, name.span, report)?))) {
            Some((key, value)) => drop(members.insert(key.name.into(), value)),
            None => damaged = true,
        }
    }
    for key in unused.iter().filter(|key| key.required) {
        damaged = true;
        // An unknown key may be the missing one under another name.
        if !unexplained {
            report.push(owner.error(format!("this {} has no `{}`", record.name, key.name)));
        }
    }
    if damaged {
        members.insert("damaged".into(), true.into());
    }
    members.into()
}

/// A part of the tree as serde_yaml holds it, with each span beside its text.
fn with_spans(part: impl Serialize) -> Option<Value> {
    serde_yaml::to_value(part).ok()
}
