//! An effect's guard names a real field and value.

use super::{layout::field_index, value};
use crate::{
    model::{Command, CommandKind, Effect, EffectKind, Guard, Placement, Test, Word},
    read::{Content, Document, Node, Text, shape::items, spec::RawController},
    report::{Mistake, Report},
};

/// Fills in the effects, once all the commands that a guard could name are known.
pub(super) fn attach(raw: &RawController, commands: &mut Vec<Command>, broken: &mut Vec<String>, report: &mut Report) {
    let mut failed = Vec::new();
    for (name, raw_command) in items(&raw.commands) {
        let Some(texts) = raw_command.as_ref().and_then(|raw| raw.effects.as_ref()) else { continue };
        let Some(index) = commands.iter().position(|command| command.name == name.value) else { continue };
        let effects: Vec<_> =
            texts.iter().map(|text| report.ok(effect(text, &commands[index], commands, broken)).flatten()).collect();
        match effects.into_iter().collect() {
            Some(effects) => commands[index].effects = effects,
            None => failed.push(name.value.clone()),
        }
    }
    commands.retain(|command| !failed.contains(&command.name));
    broken.extend(failed);
}

/// Fills in the commands that end a mode, and those that give a pixel stream its header.
pub(super) fn attach_links(
    raw: &Document<RawController>,
    commands: &mut [Command],
    broken: &[String],
    report: &mut Report,
) {
    for (name, own) in items(&raw.commands).iter().filter_map(|(name, own)| Some((name, own.as_ref()?))) {
        let mut opcode = |name: Option<&Text>| {
            report.ok(named(name.filter(|name| !broken.contains(&name.value))?, commands)).map(|other| other.opcode)
        };
        // An heir may have withdrawn the header's command before it was one.
        let header = own.header.as_ref().filter(|name| raw.extent.contains(name.span) || named(name, commands).is_ok());
        let links = (opcode(own.ended_by.as_ref()), opcode(header));
        if let Some(command) = commands.iter_mut().find(|command| command.name == name.value) {
            (command.ended_by, command.header) = links;
        }
    }
}

pub(super) fn named<'a>(name: &Text, commands: &'a [Command]) -> Result<&'a Command, Mistake> {
    let names = commands.iter().map(|command| command.name.as_str());
    let unknown = || name.span.unknown(format!("there is no command `{name}`"), name, names);
    commands.iter().find(|command| command.name == name.value).ok_or_else(unknown)
}

/// `None` if it depends on a broken command.
fn effect(text: &Text, own: &Command, commands: &[Command], broken: &[String]) -> Result<Option<Effect>, Mistake> {
    let words: Vec<Text> = text.words().collect();
    let (kind, test) = match words.as_slice() {
        [kind] => (kind, None),
        [kind, keyword, _, _, _, ..] if keyword.value == "if" => (kind, Some(&words[2..])),
        _ => {
            return Err(text
                .span
                .error(format!("`{text}` is not an effect"))
                .help("write `sleep`, or `sleep if mode != normal`"));
        }
    };
    let kind = word::<EffectKind>("effect", kind)?;
    match test {
        None => Ok(Some(Effect { kind, guard: None })),
        Some([path, ..]) if path.halves(".").is_some_and(|(name, _)| broken.contains(&name.value)) => Ok(None),
        Some(words) => Ok(Some(Effect { kind, guard: Some(guard(text, words, Some(own), commands)?) })),
    }
}

/// The test that `words`, the last of `text`, spell. A field with no command before it is one of `own`.
pub(super) fn guard(
    text: &Text,
    words: &[Text],
    own: Option<&Command>,
    commands: &[Command],
) -> Result<Guard, Mistake> {
    let [path, test, first, ..] = words else {
        return Err(text.span.error(format!("`{text}` is not a test")).help("write one like `border.drive == lut`"));
    };
    let operand = text.split_once(&format!(" {test} ")).map_or_else(|| first.clone(), |(_, rest)| text.part(rest));
    let (command, index) = field_at(path, own, commands)?;
    let field = &command.layout.fields[index];
    if command.kind != CommandKind::Write || field.optional || matches!(field.placement, Placement::Array { .. }) {
        return Err(path.span.error("an effect can only depend on a single field that is always written"));
    }
    let node = Node { span: operand.span, content: Content::Scalar(operand.value.clone()) };
    let code = value::code(&node, field)?;
    let text = format!("{path} {test} {operand}");
    Ok(Guard { opcode: command.opcode, field: index, test: word::<Test>("test", test)?, code, text })
}

/// The command that `command.field` names, and the field's index.
pub(super) fn field_at<'a>(
    path: &Text,
    own: Option<&'a Command>,
    commands: &'a [Command],
) -> Result<(&'a Command, usize), Mistake> {
    let (command, field) = match path.halves(".") {
        Some((name, field)) => (named(&name, commands)?, field),
        None => {
            (own.ok_or_else(|| path.span.error(format!("expected `command.field`, found `{path}`")))?, path.clone())
        }
    };
    Ok((command, field_index(&command.layout, &field)?))
}

fn word<W: Word>(kind: &str, text: &Text) -> Result<W, Mistake> {
    W::from_word(text).ok_or_else(|| text.span.unknown(format!("unknown {kind} `{text}`"), text, W::words()))
}
