//! Doc comments. A spec's words are escaped, so that they stay text.

use proc_macro2::TokenStream;
use quote::quote;

use crate::model::{Command, Controller, Coverage, Field, Layout, Placement, Scale, TypeKind, Waveform};

const WIDTH: usize = 100;
const MAX_LISTED_SEGMENTS: usize = 6;

/// Doc attributes for Markdown of our own.
pub(super) fn markdown(text: &str) -> TokenStream {
    let lines = text.lines().map(|line| if line.is_empty() { String::new() } else { format!(" {line}") });
    quote!(#(#[doc = #lines])*)
}

/// `text` as one wrapped paragraph in which Markdown sees no markup.
pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    let mut column = 0;
    for word in text.split_whitespace() {
        if column > 0 && column + word.len() > WIDTH {
            escaped.push('\n');
            column = 0;
        } else if column > 0 {
            escaped.push(' ');
        }
        // At the start of a line, digits and then punctuation could open a list, and punctuation alone a block.
        let mut opens_block = column == 0;
        let mut previous = ' ';
        for (index, c) in word.char_indices() {
            let is_inside_word =
                previous.is_alphanumeric() && word[index + c.len_utf8()..].starts_with(char::is_alphanumeric);
            match c {
                '_' if is_inside_word => escaped.push(c),
                '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '&' | '|' | '~' | '#' | '$' => {
                    escaped.extend(['\\', c])
                }
                _ if opens_block && c.is_ascii_punctuation() => escaped.extend(['\\', c]),
                // Invisible characters can make source read differently from how it compiles.
                _ if !c.is_ascii_graphic() && c.escape_debug().len() > 1 => escaped.extend(c.escape_unicode()),
                _ => escaped.push(c),
            }
            opens_block &= c.is_ascii_digit();
            previous = c;
        }
        column += word.len() + 1;
    }
    escaped
}

/// The paragraphs that are not empty.
pub(super) fn paragraphs(parts: impl IntoIterator<Item = String>) -> TokenStream {
    markdown(&parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n\n"))
}

/// A paragraph for each waveform, with its source and its licence.
pub(super) fn credits<'a>(waveforms: impl IntoIterator<Item = &'a Waveform>) -> String {
    let credit = |Waveform { name, source, license, .. }: &Waveform| {
        escape(&format!("Holds the waveform \"{name}\", from {source}. Licence: {license}."))
    };
    waveforms.into_iter().map(credit).collect::<Vec<_>>().join("\n\n")
}

/// `text`, or the item's name where the spec gives none.
pub(super) fn described(text: &str, name: &str) -> String {
    if text.is_empty() { format!("`{name}`") } else { escape(text) }
}

pub(super) fn controller(controller: &Controller) -> TokenStream {
    let mut parts = vec![format!("The commands of the `{}`.", controller.name.to_uppercase()), escape(&controller.doc)];
    if controller.coverage == Coverage::Drivers {
        parts.push("These are only the commands that vendors' drivers send, not a datasheet's whole table.".to_owned());
    }
    parts.extend(controller.sources.iter().map(|source| escape(&format!("Source: {source}"))));
    paragraphs(parts)
}

pub(super) fn command(command: &Command) -> TokenStream {
    let mnemonic = command.mnemonic.as_ref().map(|mnemonic| format!("({mnemonic}) ")).unwrap_or_default();
    let summary = format!("{:#04X} {mnemonic}{}", command.opcode, command.doc);
    let mut parts = vec![escape(&summary), rows(&command.layout)];
    parts.extend(command.layout.rules.iter().map(|rule| format!("Rule: `{}`.", rule.text)));
    parts.extend(command.busy.then(|| "Raises BUSY.".to_owned()));
    parts.extend(command.otp.then(|| "**Burns OTP, for good.** It can only be sent inside `OtpBurn`.".to_owned()));
    parts.extend(command.errata.iter().map(|erratum| escape(&format!("Erratum: {erratum}"))));
    let citations: Vec<_> =
        command.citations.iter().map(|citation| format!("{}, {}", citation.document, citation.section)).collect();
    parts.extend((!citations.is_empty()).then(|| escape(&format!("Source: {}", citations.join("; ")))));
    paragraphs(parts)
}

/// The bytes as a spec draws them, with each field's bits counted in its code.
pub(super) fn rows(layout: &Layout) -> String {
    if layout.is_empty() {
        return String::new();
    }
    let mut text = "```text\nbyte  D7 .. D0\n".to_owned();
    let mut byte = 0;
    while byte < layout.len() {
        let array = layout.fields.iter().find_map(|field| match field.placement {
            Placement::Array { byte: first, count } if first == byte => Some((field, count)),
            _ => None,
        });
        let (row, end) = match array {
            Some((field, count)) => (
                format!("{}: {count} of {} bits, to byte {}", field.name, field.ty.width, field.bytes().end - 1),
                field.bytes().end,
            ),
            None => (row(layout, byte), byte + 1),
        };
        text += &format!("{byte:>4}  {row}{}\n", if byte >= layout.required { "  (optional)" } else { "" });
        byte = end;
    }
    text + "```"
}

fn row(layout: &Layout, byte: usize) -> String {
    let token = |bit: u32| {
        for field in &layout.fields {
            let Placement::Bits(pieces) = &field.placement else { continue };
            if let Some(piece) = pieces.iter().find(|piece| piece.byte == byte && piece.mask() >> bit & 1 == 1) {
                return (piece.shift == bit).then(|| match (field.ty.width, piece.width) {
                    (1, _) => field.name.clone(),
                    (_, 1) => format!("{}[{}]", field.name, piece.low),
                    _ => format!("{}[{}:{}]", field.name, piece.low + piece.width - 1, piece.low),
                });
            }
        }
        let is_fixed = layout.fixed_mask[byte] >> bit & 1 == 1;
        Some(if is_fixed { (layout.fixed_bits[byte] >> bit & 1).to_string() } else { "x".to_owned() })
    };
    (0..8).rev().filter_map(token).collect::<Vec<_>>().join(" ")
}

pub(super) fn field(field: &Field) -> TokenStream {
    let mut text = field.doc.clone();
    if let Some(alias) = &field.alias {
        text += &format!(" ({alias})");
    }
    if let TypeKind::Number(scale) = &field.ty.kind
        && !field.ty.is_unscaled()
    {
        let (low, high) = scale.bounds();
        text += &format!(" From {} to {}.", scale.format(low), scale.format(high));
    }
    if let Some(por) = field.por {
        text += &format!(" Power-on: {}.", field.ty.describe(por).unwrap_or(format!("the reserved code {por:#04X}")));
    }
    markdown(&described(text.trim(), &field.name))
}

pub(super) fn scale(scale: &Scale) -> String {
    let rows = scale.segments.iter().map(|segment| {
        let (first, (last_code, last)) = (scale.format(segment.first_value), segment.last());
        match (segment.count, segment.value_step) {
            (1, _) => format!("{last_code:#04X}: {first}"),
            (_, 0) => format!("{:#04X} to {last_code:#04X}: {first}", segment.first_code),
            (_, step) => format!(
                "{:#04X} to {last_code:#04X}: {first} to {}, by {}",
                segment.first_code,
                scale.format(last),
                scale.format(step)
            ),
        }
    });
    match scale.segments.len() {
        ..=MAX_LISTED_SEGMENTS => rows.map(|row| format!("- {row}")).collect::<Vec<_>>().join("\n"),
        _ => escape(&rows.collect::<Vec<_>>().join("; ")),
    }
}
