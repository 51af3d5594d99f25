//! Prints YAML as specs are written: in one line where that fits, and with quotes only where they are needed.

use crate::read::{Content, Node};

const WIDTH: usize = 120;
/// Each of their items gets a line.
const LISTED: [&str; 8] = ["bytes", "reply", "errata", "steps", "fields", "values", "flags", "combinations"];
/// Each of their entries gets a paragraph.
const SECTIONS: [&str; 4] = ["types", "commands", "waveforms", "sequences"];

pub(super) fn print(root: &Node) -> String {
    let mut text = String::new();
    for (key, value) in root.entries() {
        if SECTIONS.contains(&&**key) && !value.entries().is_empty() {
            let paragraphs: Vec<_> = value.entries().iter().map(|(name, value)| entry(name, value, 2, true)).collect();
            text += &format!("\n{key}:\n{}", paragraphs.join("\n"));
        } else {
            text += &entry(key, value, 0, false);
        }
    }
    text
}

fn entry(key: &str, value: &Node, indent: usize, in_lines: bool) -> String {
    let head = format!("{:indent$}{}:", "", scalar(key, false));
    let is_listed = LISTED.contains(&key) && matches!(value.content, Content::List(_) | Content::Map(_));
    let line = format!("{head} {}", flow(value, false));
    let fits = line.chars().count() <= WIDTH && !in_lines && !is_listed;
    match &value.content {
        Content::List(items) if !fits && !items.is_empty() => {
            format!("{head}\n{}", items.iter().map(|node| item(node, indent + 2)).collect::<String>())
        }
        Content::Map(entries) if !fits && !entries.is_empty() => format!("{head}\n{}", lines(value, indent + 2)),
        _ => format!("{}\n", line.trim_end()),
    }
}

fn lines(map: &Node, indent: usize) -> String {
    map.entries().iter().map(|(key, value)| entry(key, value, indent, false)).collect()
}

fn item(node: &Node, indent: usize) -> String {
    let text = if node.entries().len() == 1 || node.get("if").is_some() {
        lines(node, indent + 2)
    } else {
        flow(node, false) + "\n"
    };
    format!("{:indent$}- {}", "", text.trim_start_matches(' '))
}

fn flow(node: &Node, is_nested: bool) -> String {
    let pair = |(key, value): &(crate::read::Text, Node)| format!("{}: {}", scalar(key, true), flow(value, true));
    match &node.content {
        Content::Empty if is_nested => "~".to_owned(),
        Content::Empty => String::new(),
        Content::Scalar(text) => scalar(text, is_nested),
        Content::List(nodes) => {
            let item = |node: &Node| if let [only] = node.entries() { pair(only) } else { flow(node, true) };
            format!("[{}]", nodes.iter().map(item).collect::<Vec<_>>().join(", "))
        }
        Content::Map(entries) if entries.is_empty() => "{}".to_owned(),
        Content::Map(entries) => format!("{{ {} }}", entries.iter().map(pair).collect::<Vec<_>>().join(", ")),
    }
}

fn scalar(text: &str, is_nested: bool) -> String {
    let starts_plainly = text.strip_prefix('-').unwrap_or(text).starts_with(char::is_alphanumeric);
    let is_special = |c: char| c.is_control() || (c.is_whitespace() && c != ' ') || (is_nested && ",[]{}".contains(c));
    if starts_plainly
        && !text.contains(is_special)
        && !text.contains(": ")
        && !text.contains(" #")
        && !text.ends_with([':', ' '])
    {
        return text.to_owned();
    }
    // A JSON string is a YAML one.
    serde_json::Value::from(text).to_string()
}
