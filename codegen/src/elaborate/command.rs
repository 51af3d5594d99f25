use std::{collections::HashMap, time::Duration};

use super::{defaults, field::Types, layout, names, rules, scale::fitting_code, sequence::STEP_WORDS};
use crate::{
    model::{Citation, Color, Command, CommandKind, CommandRole, Layout, Word},
    read::{
        Document, Text, number,
        quantity::{self, prose},
        shape::{is_set, items},
        spec::{RawCommand, RawController},
    },
    report::{Mistake, Report, Span},
};

/// The opcodes in use, each with its command's name and its place.
pub(super) type Opcodes = HashMap<u8, (String, Span)>;

pub(super) fn check(
    name: &Text,
    raw: &RawCommand,
    controller: &Document<RawController>,
    opcodes: &mut Opcodes,
    types: &mut Types<'_>,
    report: &mut Report,
) -> Option<Command> {
    let rust_name = names::pascal(name);
    let is_named = types.scope.claim("command", name, &rust_name, report);
    if STEP_WORDS.contains(&&**name) {
        let cause = format!("`{name}` is a step of its own, so no command can have that name");
        report.push(name.span.error(cause).help(format!("rename it, say to `{name}_command`")));
    }
    let opcode = raw.opcode.as_ref().and_then(|text| report.ok(opcode(name, text, opcodes)));
    let citations = citations(raw, controller, report);
    if raw.damaged || !is_named {
        return None;
    }
    let kind = report.ok(kind(name, raw))?;
    let rows = if raw.reply.is_some() { &raw.reply } else { &raw.bytes };
    let mut layout = layout::check(name, items(rows), items(&raw.fields), types, report)?;
    layout.rules = rules::check(items(&raw.rules), &layout, report)?;
    if let Some(required) = &raw.required {
        report.ok(make_optional(&mut layout, required))?;
    }
    if kind == CommandKind::Read {
        types.scope.claim("the reply of", name, &Command::reply_name_of(&rust_name), report);
    }
    let usual_role = || match kind {
        CommandKind::Write => defaults::command_role(name, &layout, !items(&raw.from_otp).is_empty()),
        _ => CommandRole::Other,
    };
    Some(Command {
        name: name.value.clone(),
        rust_name,
        opcode: opcode?,
        mnemonic: raw.mnemonic.as_ref().map(prose),
        doc: raw.doc.as_ref().map(prose).unwrap_or_default(),
        citations,
        errata: items(&raw.errata).iter().map(prose).collect(),
        role: raw.role.map_or_else(usual_role, |word| word.value),
        busy: is_set(raw.busy),
        otp: is_set(raw.otp),
        reply_delay: report.ok(reply_delay(raw, kind))?,
        effects: Vec::new(),
        from_otp: report.ok(from_otp(raw, &layout))?,
        ended_by: None,
        kind,
        // An heir's rows or bits may not suit these, which came after it.
        advice: own_misfits(controller, report, |report| rules::check(items(&raw.advice), &layout, report)),
        codes: own_misfits(controller, report, |report| report.ok(codes(raw, kind))),
        header: None,
        layout,
    })
}

/// What `read` gives, or nothing if it finds a mistake. That is reported only if the controller itself wrote it.
fn own_misfits<T: Default>(
    controller: &Document<RawController>,
    report: &mut Report,
    read: impl FnOnce(&mut Report) -> Option<T>,
) -> T {
    let mut scratch = report.scratch();
    let value = read(&mut scratch);
    if scratch.first_mistake_in(None).is_some_and(|mistake| controller.extent.contains(mistake.span())) {
        report.absorb(scratch);
    }
    value.unwrap_or_default()
}

fn codes(raw: &RawCommand, kind: CommandKind) -> Result<Vec<(Color, u8)>, Mistake> {
    let code = |(name, text): (&Text, &Text)| {
        let CommandKind::Pixels { bits } = kind else { return Err(name.span.error("only a pixel stream has `codes`")) };
        let unknown = || name.span.unknown(format!("unknown colour `{name}`"), name, Color::words());
        Ok((Color::from_word(name).ok_or_else(unknown)?, fitting_code(text, bits.into())? as u8))
    };
    items(&raw.codes).iter().filter_map(|(name, text)| Some((name, text.as_ref()?))).map(code).collect()
}

fn opcode(name: &Text, text: &Text, opcodes: &mut Opcodes) -> Result<u8, Mistake> {
    let opcode = number::byte(text)?;
    if let Some((first, span)) = opcodes.get(&opcode) {
        let cause = format!("opcode {opcode:#04X} is already that of `{first}`");
        return Err(text.span.error(cause).related(*span, "first given here"));
    }
    opcodes.insert(opcode, (name.value.clone(), text.span));
    Ok(opcode)
}

fn citations(raw: &RawCommand, controller: &RawController, report: &mut Report) -> Vec<Citation> {
    let sources = items(&controller.sources);
    let cite = |(key, section): &(Text, Option<Text>)| match sources.iter().find(|(own, _)| own.value == key.value) {
        Some((_, title)) => Some(Citation { document: prose(title.as_ref()?), section: prose(section.as_ref()?) }),
        None if controller.damaged => None,
        None => {
            let cause = format!("the controller's `sources` have no `{key}`");
            report.fail(key.span.unknown(cause, key, sources.iter().map(|(own, _)| &**own)))
        }
    };
    items(if raw.source.is_some() { &raw.source } else { &controller.source }).iter().filter_map(cite).collect()
}

fn kind(name: &Text, raw: &RawCommand) -> Result<CommandKind, Mistake> {
    let given = [
        ("bytes", raw.bytes.is_some()),
        ("reply", raw.reply.is_some()),
        ("fields", raw.fields.is_some()),
        ("rules", raw.rules.is_some()),
        ("required", raw.required.is_some()),
        ("stream", is_set(raw.stream)),
        ("otp", is_set(raw.otp)),
        ("effects", raw.effects.is_some()),
        ("from_otp", raw.from_otp.is_some()),
    ];
    let (key, kind, allowed): (_, _, &[&str]) = if let Some(text) = &raw.pixels {
        let bits = number::byte(text)?;
        if !matches!(bits, 1 | 2 | 4) {
            return Err(text.span.error("a pixel has 1, 2 or 4 bits"));
        }
        ("pixels", CommandKind::Pixels { bits }, &[])
    } else if is_set(raw.stream) {
        ("stream", CommandKind::ReadStream, &["stream", "reply"])
    } else if raw.reply.is_some() {
        ("reply", CommandKind::Read, &["reply", "fields", "effects"])
    } else {
        return Ok(CommandKind::Write);
    };
    match given.iter().find(|(other, is_given)| *is_given && !allowed.contains(other)) {
        Some((other, _)) => Err(name.span.error(format!("a command with `{key}` cannot have `{other}`"))),
        None if kind == CommandKind::Read && items(&raw.reply).is_empty() => {
            Err(name.span.error("the reply has no rows"))
        }
        None => Ok(kind),
    }
}

fn reply_delay(raw: &RawCommand, kind: CommandKind) -> Result<Duration, Mistake> {
    match &raw.reply_delay {
        None => Ok(Duration::ZERO),
        Some(text) if kind == CommandKind::Read => quantity::short_pause(text),
        Some(text) => Err(text.span.error("only a command with a `reply` of fixed length can have a `reply_delay`")),
    }
}

fn from_otp(raw: &RawCommand, layout: &Layout) -> Result<Vec<usize>, Mistake> {
    match items(&raw.from_otp) {
        [word] if word.value == "true" => Ok((0..layout.fields.len()).collect()),
        [word] if word.value == "false" => Ok(Vec::new()),
        names => {
            let named: Vec<_> = names.iter().map(|name| layout::field_index(layout, name)).collect::<Result<_, _>>()?;
            Ok((0..layout.fields.len()).filter(|index| named.contains(index)).collect())
        }
    }
}

fn make_optional(layout: &mut Layout, required: &Text) -> Result<(), Mistake> {
    let count = number::unsigned(required)? as usize;
    if count > layout.len() {
        return Err(required.span.error(format!("{count} bytes are required, but only {} are drawn", layout.len())));
    }
    layout.required = count;
    for field in &mut layout.fields {
        field.optional = field.bytes().start >= count;
    }
    match layout.rules.iter().find(|rule| layout.fields[rule.left].optional || layout.fields[rule.right].optional) {
        Some(rule) => {
            Err(required.span.error(format!("the rule `{}` needs a field that this makes optional", rule.text)))
        }
        None => Ok(()),
    }
}
