//! Turns a step's named values into a command's bytes.

use super::expression::{self, Number, Terms};
use crate::{
    elaborate::{layout::field_index, scale::fitting_code, value},
    model::{Color, Command, Field, Layout, Patch, Piece, Placement, Step, TypeKind, Word},
    read::{Content, Node, Text, number, quantity::prose},
    report::{Mistake, Report},
};

pub(crate) const AS_BYTES: &str = "as_bytes";
const SEND_BYTES: &str = "send_bytes";
const REASON: &str = "reason";
pub(in crate::elaborate) const ARGUMENT_WORDS: &[&str] = &[AS_BYTES, SEND_BYTES];

/// The driver assembles such commands on its stack.
const MAX_PATCHED_BYTES: usize = 16;

pub(super) type Argument<'a> = (Text, &'a Node);

pub(super) fn read<'a>(command: &Command, node: &'a Node) -> Result<Vec<Argument<'a>>, Mistake> {
    match (&node.content, command.layout.fields.as_slice()) {
        (Content::Empty, _) => Ok(Vec::new()),
        (Content::Map(entries), fields)
            if fields.len() != 1 || node.get(REASON).is_none() || fields[0].name == REASON =>
        {
            Ok(entries.iter().map(|(name, node)| (name.clone(), node)).collect())
        }
        (_, [field]) => Ok(vec![(Text { span: node.span, value: field.name.clone() }, node)]),
        (_, []) => Err(node.span.error(format!("`{}` takes no values", command.name))),
        (_, [first, ..]) => {
            let help = format!("name each, as in `{{ {}: ... }}`, or write `{{ {AS_BYTES}: ... }}`", first.name);
            Err(node.span.error(format!("`{}` has several fields", command.name)).help(help))
        }
    }
}

/// `base` with what `over` names replaced.
pub(super) fn merge<'a>(base: &[Argument<'a>], over: &[Argument<'a>]) -> Vec<Argument<'a>> {
    let is_kept =
        |(name, _): &&Argument<'a>| over.iter().all(|(other, _)| other.value != name.value && other.value != AS_BYTES);
    base.iter().filter(is_kept).chain(over).cloned().collect()
}

/// The step, and the reasons for any reserved codes in it.
pub(super) fn encode(
    name: &Text,
    command: &Command,
    arguments: &[Argument<'_>],
    terms: &mut Terms<'_>,
    report: &mut Report,
) -> Option<(Step, Option<String>)> {
    let layout = &command.layout;
    let special = |word: &str| arguments.iter().find(|(name, _)| name.value == word).map(|(_, node)| *node);
    let mark = report.mark();
    let mut data = layout.default_bytes();
    let mut given_len = 0;
    if let Some(node) = special(AS_BYTES) {
        let given = report.ok(given_bytes(node, layout))?;
        given_len = given.len();
        node.text().and_then(|text| number::mixed_radix(&text)).into_iter().for_each(|doubt| report.warn(doubt));
        data[..given_len].copy_from_slice(&given);
    }
    let mut len = layout.required.max(given_len);
    let (mut patches, mut reasons) = (Vec::new(), Vec::new());
    let mut named = vec![false; layout.fields.len()];
    for (field_name, node) in arguments.iter().filter(|(name, _)| !ARGUMENT_WORDS.contains(&&**name)) {
        let Some(index) = report.ok(field_index(layout, field_name)) else { continue };
        let field = &layout.fields[index];
        named[index] = true;
        len = len.max(field.bytes().end);
        report.ok(set_computed(field, node, &mut data, &mut patches, &mut reasons, terms));
    }
    if let Some(node) = special(SEND_BYTES) {
        len = report.ok(sent_length(node, layout, &named, &data, &patches))?;
    }
    if report.mark() != mark {
        return None;
    }
    let is_unset = |field: &Field| !has_power_on(field) && (given_len..len).contains(&field.bytes().start);
    let unset = layout.fields.iter().zip(&named).filter(|(field, named)| !**named && is_unset(field));
    let unset: Vec<_> = unset.map(|(field, _)| format!("`{}`", field.name)).collect();
    if !unset.is_empty() {
        let cause = format!("`{name}` needs a value for {}", unset.join(", "));
        return report.fail(name.span.error(cause).help("only a field with a power-on value can be left out"));
    }
    data.truncate(len);
    if !patches.is_empty() && len > MAX_PATCHED_BYTES {
        return report
            .fail(name.span.error(format!("a command with a run-time term has at most {MAX_PATCHED_BYTES} bytes")));
    }
    report.ok(check_rules(name, layout, arguments, &data, &patches, terms))?;
    Some((Step::Command { opcode: command.opcode, data, patches }, (!reasons.is_empty()).then(|| reasons.join(" "))))
}

/// An array that is left out is all zeros, which is how an unused waveform group is written.
fn has_power_on(field: &Field) -> bool {
    field.por.is_some() || matches!(field.placement, Placement::Array { .. })
}

fn given_bytes(node: &Node, layout: &Layout) -> Result<Vec<u8>, Mistake> {
    let bytes = number::hex_bytes(&node.expect_text("bytes in hex, such as `80 48`")?)?;
    check_length(node, bytes.len(), layout)?;
    let raw = "if a proven driver sends it all the same, use a `raw` step";
    let (mask, bits) = layout.all_fixed();
    let mut rebuilt = bits.clone();
    for leaf in layout.leaves() {
        let Some(code) = leaf.read(&bytes) else { continue };
        if !leaf.field.ty.accepts(code) && leaf.field.por != Some(code) {
            let help = format!(
                "if a proven driver sends it, name the fields and write `{{ code: {code:#04X}, reason: ... }}`"
            );
            return Err(node.span.error(format!("code {code:#04X} of `{}` is reserved", leaf.path)).help(help));
        }
        leaf.write(code, &mut rebuilt);
    }
    match bytes.iter().zip(&rebuilt).position(|(given, rebuilt)| given != rebuilt) {
        Some(index) => {
            let kind = if (bytes[index] ^ bits[index]) & mask[index] == 0 {
                "sets an unused bit"
            } else {
                "changes a fixed bit"
            };
            Err(node.span.error(format!("byte {} ({:02X}) {kind}", index + 1, bytes[index])).help(raw))
        }
        None => Ok(bytes),
    }
}

fn check_length(node: &Node, len: usize, layout: &Layout) -> Result<(), Mistake> {
    let (least, most) = (layout.required, layout.len());
    if (least..=most).contains(&len) {
        return Ok(());
    }
    let allowed = if least == most { most.to_string() } else { format!("{least} to {most}") };
    Err(node.span.error(format!("the command takes {allowed} bytes, not {len}")))
}

fn sent_length(node: &Node, layout: &Layout, named: &[bool], data: &[u8], patches: &[Patch]) -> Result<usize, Mistake> {
    let len = number::unsigned(&node.expect_text("a number of bytes")?)? as usize;
    check_length(node, len, layout)?;
    let defaults = layout.default_bytes();
    let loses_bits = |field: &Field| match &field.placement {
        _ if field.bytes().start >= len => true,
        Placement::Bits(_) => field.code(&data[..len]) != field.code(data),
        Placement::Array { .. } => field.bytes().any(|byte| byte >= len && data[byte] != defaults[byte]),
    };
    match layout.fields.iter().zip(named).find(|(field, named)| **named && loses_bits(field)) {
        Some((field, _)) => Err(node.span.error(format!("sending {len} would cut off part of `{}`", field.name))),
        None if patches.iter().any(|patch| patch.byte >= len) => {
            Err(node.span.error(format!("sending {len} would cut off a run-time term")))
        }
        None => Ok(len),
    }
}

/// As `set`, for a field of the command itself, whose value may be a sum.
fn set_computed(
    field: &Field,
    node: &Node,
    data: &mut [u8],
    patches: &mut Vec<Patch>,
    reasons: &mut Vec<String>,
    terms: &mut Terms<'_>,
) -> Result<(), Mistake> {
    let (Placement::Bits(pieces), Some(scale), Some(text)) =
        (&field.placement, field.ty.scale(), node.text().filter(expression::is_sum))
    else {
        return set(field, node, data, reasons);
    };
    let code = match terms.evaluate(&text, &field.name, scale, pieces)? {
        Number::Code(code) => code,
        Number::Patches(own) => {
            patches.extend(own);
            0
        }
    };
    pieces.iter().for_each(|piece| piece.write(code, data));
    Ok(())
}

/// The code of a value, or one that is given as `{ code, reason }` because the table reserves it.
fn code(node: &Node, field: &Field, reasons: &mut Vec<String>) -> Result<u32, Mistake> {
    let Some(code) = node.get("code") else { return value::code(node, field) };
    node.expect_keys(&["code", REASON], "a reserved code")?;
    let code = fitting_code(&code.expect_text("a code")?, field.ty.width)?;
    let reason = node.get(REASON).and_then(Node::text).map(|text| prose(&text)).filter(|reason| !reason.is_empty());
    let reason =
        reason.ok_or_else(|| node.span.error("a reserved code needs a `reason`").help("say where it comes from"))?;
    reasons.extend((!field.ty.accepts(code)).then_some(reason));
    Ok(code)
}

fn set(field: &Field, node: &Node, data: &mut [u8], reasons: &mut Vec<String>) -> Result<(), Mistake> {
    let (byte, count) = match &field.placement {
        Placement::Bits(pieces) => {
            let code = code(node, field, reasons)?;
            pieces.iter().for_each(|piece| piece.write(code, data));
            return Ok(());
        }
        Placement::Array { byte, count } => (*byte, *count),
    };
    let Content::List(elements) = &node.content else {
        return Err(node.mismatch(&format!("a list for `{}`", field.name)));
    };
    if let Some(extra) = elements.get(count) {
        return Err(extra.span.error(format!("`{}` has only {count} elements", field.name)));
    }
    for (index, element) in elements.iter().enumerate() {
        match (&field.ty.kind, &element.content) {
            (TypeKind::Group(group), Content::Map(members)) => {
                let data = &mut data[byte + index * group.len()..];
                members
                    .iter()
                    .try_for_each(|(name, node)| set(&group.fields[field_index(group, name)?], node, data, reasons))?;
            }
            (TypeKind::Group(group), Content::List(members)) => {
                if let Some(extra) = members.get(group.fields.len()) {
                    return Err(extra.span.error(format!(
                        "a group of `{}` has only {} fields",
                        field.name,
                        group.fields.len()
                    )));
                }
                let data = &mut data[byte + index * group.len()..];
                group.fields.iter().zip(members).try_for_each(|(field, node)| set(field, node, data, reasons))?;
            }
            (TypeKind::Group(_), _) => return Err(element.mismatch("a map or a list of the group's fields")),
            _ => Piece::element(byte, index, field.ty.width).write(code(element, field, reasons)?, data),
        }
    }
    Ok(())
}

fn check_rules(
    name: &Text,
    layout: &Layout,
    arguments: &[Argument<'_>],
    data: &[u8],
    patches: &[Patch],
    terms: &Terms<'_>,
) -> Result<(), Mistake> {
    for sample in terms.extremes() {
        let mut data = data.to_vec();
        patches.iter().for_each(|patch| data[patch.byte] |= patch.bits(sample.get(patch.variable)));
        let Some(rule) = layout.broken_rule(&data) else { continue };
        let fields = [&layout.fields[rule.left], &layout.fields[rule.right]];
        let [left, right] = fields.map(|field| {
            format!(
                "`{}` is {}",
                field.name,
                field.code(&data).and_then(|code| field.ty.describe(code)).unwrap_or_default()
            )
        });
        // The last one named is the nearest to the panel, where a setting caused it.
        let culprit = arguments.iter().rev().find(|(name, _)| fields.iter().any(|field| field.name == name.value));
        let mistake = culprit
            .map_or(name.span, |(_, node)| node.span)
            .error(format!("this breaks the rule `{}` of `{name}`", rule.text));
        let cure = if patches.is_empty() { "" } else { " for the smallest window; see the controller's `min_window`" };
        return Err(mistake.help(format!("{left} and {right}{cure}")));
    }
    Ok(())
}

/// The code of each colour of `palette`, or of each colour given if that is empty.
pub(super) fn color_codes(name: &Text, node: &Node, bits: u8, palette: &[Color]) -> Result<Vec<(Color, u8)>, Mistake> {
    let Content::Map(entries) = &node.content else {
        return Err(name
            .span
            .error(format!("`{name}` needs a code for each colour"))
            .help("write them as in `{ white: 1, black: 0 }`"));
    };
    let mut given = Vec::new();
    for (key, code) in entries {
        let color = Color::from_word(key)
            .ok_or_else(|| key.span.unknown(format!("unknown colour `{key}`"), key, Color::words()))?;
        given.push((color, fitting_code(&code.expect_text("a code")?, bits.into())? as u8));
    }
    if palette.is_empty() {
        return Ok(given);
    }
    let find = |color: &Color| given.iter().find(|(own, _)| own == color).copied();
    palette
        .iter()
        .map(|color| find(color).ok_or_else(|| name.span.error(format!("`{name}` has no code for {color}"))))
        .collect()
}
