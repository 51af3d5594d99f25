//! The values that serde is given, each beside the impl that reads it back.
//!
//! All are plain sequences. That needs no derive, which would add a tenth to a firmware's clean build.

use std::{fmt, marker::PhantomData};

use serde::{
    Deserialize, Deserializer,
    de::{Error, SeqAccess, Visitor},
};
use serde_yaml::Value;

use super::{
    Content, Node, Text,
    shape::{Entries, Keyword, Steps},
};
use crate::{model::Word, report::Span};

pub(super) fn spanned(span: Span, value: Value) -> Value {
    vec![Value::from(vec![span.file, span.start, span.end]), value].into()
}

impl<'de> Deserialize<'de> for Span {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Deserialize::deserialize(deserializer).map(|(file, start, end)| Self { file, start, end })
    }
}

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Deserialize::deserialize(deserializer).map(|(span, value)| Self { span, value })
    }
}

impl<'de, W: Word> Deserialize<'de> for Keyword<W> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = Text::deserialize(deserializer)?;
        let value = W::from_word(&text).ok_or_else(|| Error::custom("unknown word"))?;
        Ok(Self { span: text.span, value })
    }
}

pub(super) fn pair(key: &Text, value: Value) -> Value {
    vec![spanned(key.span, key.value.as_str().into()), value].into()
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Entries<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Vec::deserialize(deserializer).map(Self)
    }
}

/// A scalar, a list and a map, of which at most one is not null.
pub(super) fn any(node: &Node) -> Value {
    let [mut scalar, mut list, mut map] = [const { Value::Null }; 3];
    match &node.content {
        Content::Empty => {}
        Content::Scalar(text) => scalar = text.as_str().into(),
        Content::List(nodes) => list = nodes.iter().map(any).collect(),
        Content::Map(entries) => map = entries.iter().map(|(key, node)| pair(key, any(node))).collect(),
    }
    spanned(node.span, vec![scalar, list, map].into())
}

impl<'de> Deserialize<'de> for Node {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (span, parts) = Deserialize::deserialize(deserializer)?;
        let content = match parts {
            (Some(text), _, _) => Content::Scalar(text),
            (_, Some(nodes), _) => Content::List(nodes),
            (_, _, Some(entries)) => Content::Map(entries),
            (None, None, None) => Content::Empty,
        };
        Ok(Self { span, content })
    }
}

impl<'de> Deserialize<'de> for Steps {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Node::deserialize(deserializer).map(Self)
    }
}

/// A record, which is given as whether it is damaged and then each member in turn, null where it is absent.
pub(crate) trait FromMembers: Sized {
    fn from_members<'de, A: SeqAccess<'de>>(members: A) -> Result<Self, A::Error>;
}

pub(crate) fn record<'de, R: FromMembers, D: Deserializer<'de>>(deserializer: D) -> Result<R, D::Error> {
    struct Members<R>(PhantomData<R>);

    impl<'de, R: FromMembers> Visitor<'de> for Members<R> {
        type Value = R;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("the members of a record")
        }

        fn visit_seq<A: SeqAccess<'de>>(self, members: A) -> Result<R, A::Error> {
            R::from_members(members)
        }
    }

    deserializer.deserialize_seq(Members(PhantomData))
}
