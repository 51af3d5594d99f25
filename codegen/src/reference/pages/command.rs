//! One command's part of its controller's page.

use super::{counted, facts, fields, hex, hex_bytes, kin, listed, panel_link};
use crate::{
    model::{Command, CommandKind, Controller, Effect, EffectKind, Panel, Step},
    reference::{
        diagram::{Diagram, Origin, power_on_bytes},
        document::{Anchor, Block, Section, Text, Tone, code, paragraphs, prose, text},
        kin::Comparison,
    },
};

pub fn section<'a>(
    controller: &'a Controller,
    command: &'a Command,
    kin: &[Comparison<'a>],
    panels: &'a [Panel],
) -> Block<'a> {
    let layout = &command.layout;
    let mut body = paragraphs(&command.doc);
    body.extend(warnings(command));
    body.extend(kin::note(command, kin));
    if !layout.is_empty() {
        body.push(Block::Diagram(Diagram::new(layout, Origin::Command)));
    }
    if let Some(header) = controller.header_of(command) {
        let count =
            format!("These {} come before the pixels. They are those of ", counted(header.layout.len(), "byte"));
        body.push(Block::Paragraph(text![count, super::command_link(controller, header), "."]));
        body.push(Block::Diagram(Diagram::new(&header.layout, Origin::Command)));
    }
    body.extend(fields::describe(layout));
    body.extend(layout.rules.iter().map(|rule| {
        let rule = text![code(&rule.text), " must hold. The encoder refuses values that break it."];
        Block::Note(Tone::Caution, "Rule", rule)
    }));
    body.extend(command.advice.iter().map(|rule| {
        Block::Note(
            Tone::Caution,
            "Advice",
            text!["The datasheet asks for ", code(&rule.text), ". The encoder does not insist."],
        )
    }));
    body.extend(command.errata.iter().map(|erratum| Block::Note(Tone::Info, "Erratum", prose(erratum))));
    body.push(summary(controller, command, kin, panels));
    body.push(Block::Calculator(controller, command));

    let mut title = vec![hex(command.opcode), (&command.name).into()];
    title.extend(command.mnemonic.as_ref().map(|mnemonic| Text::from(format!("({mnemonic})")).muted()));
    Block::Section(Section {
        anchor: Anchor::Command(&command.name),
        alias: Some(Anchor::Opcode(command.opcode)),
        title: Text::join(title, " "),
        body,
    })
}

/// What follows the opcode, in a few words.
pub fn data_summary(command: &Command) -> String {
    let (length, required) = (command.layout.len(), command.layout.required);
    match command.kind {
        CommandKind::Write if length == 0 => "no data".into(),
        CommandKind::Write if required < length => format!("{required} to {}", counted(length, "byte")),
        CommandKind::Write => counted(length, "byte"),
        CommandKind::Pixels { bits } => format!("{bits}-bit pixels"),
        CommandKind::Read => format!("reads {}", counted(length, "byte")),
        CommandKind::ReadStream => "reads a stream".into(),
    }
}

pub fn first_sentence(command: &Command) -> Text<'_> {
    let doc = command.doc.split("\n\n").next().unwrap_or_default();
    let ends_sentence = |end: &usize| {
        let rest = &doc[*end..];
        rest.starts_with(char::is_whitespace) && !rest.trim_start().starts_with(char::is_lowercase)
    };
    let end = doc.match_indices('.').map(|(index, _)| index + 1).find(ends_sentence).unwrap_or(doc.len());
    prose(&doc[..end])
}

fn warnings<'a>(command: &Command) -> impl Iterator<Item = Block<'a>> {
    let otp = text![
        "This cannot be undone, and a wrong burn can ruin the panel. The driver sends it only inside ",
        code("OtpBurn::irreversibly"),
        ".",
    ];
    let busy = match command.kind {
        CommandKind::Read | CommandKind::ReadStream => "Wait until the chip is idle before reading the reply.",
        CommandKind::Write | CommandKind::Pixels { .. } => "Wait until the chip is idle before the next command.",
    };
    let otp = command.otp.then_some(Block::Note(Tone::Danger, "Burns OTP", otp));
    otp.into_iter().chain(command.busy.then(|| Block::Note(Tone::Caution, "Raises BUSY", busy.into())))
}

fn summary<'a>(
    controller: &'a Controller,
    command: &'a Command,
    kin: &[Comparison<'a>],
    panels: &'a [Panel],
) -> Block<'a> {
    let data = match (command.kind, command.layout.len()) {
        (CommandKind::Pixels { bits }, _) => {
            format!("{} pixels a byte, the leftmost in the highest bits", 8 / bits)
        }
        (CommandKind::ReadStream, 0) => "reads as many bytes as the host clocks out".into(),
        (CommandKind::ReadStream, dummies) => {
            format!("reads {}, then as many as the host clocks out", counted(dummies, "dummy byte"))
        }
        _ => data_summary(command),
    };
    let mut rust = code(format!("{}::{}", controller.rust_module, command.rust_name));
    if command.kind == CommandKind::Read {
        rust = text![rust, ", which gives ", code(command.reply_name())];
    }
    let sources = command.citations.iter().map(|cited| text![prose(&cited.document), ": ", prose(&cited.section)]);
    let senders = panels.iter().filter(|panel| {
        panel.controller.name == controller.name && panel.sequences.values().any(|steps| sends(steps, command.opcode))
    });
    let effects = command.effects.iter().map(effect);
    facts([
        ("Data", Some(data.into())),
        ("Power-on", power_on(command)),
        ("Effects", (!command.effects.is_empty()).then(|| Text::join(effects, "; then "))),
        ("Replaced from OTP", listed(command.from_otp.iter().map(|index| code(&command.layout.fields[*index].name)))),
        (
            "Ended by",
            command.ended_by.and_then(|end| controller.command(end)).map(|end| super::command_link(controller, end)),
        ),
        ("Rust", Some(rust)),
        ("Differs on", kin::differs_on(command, kin)),
        ("Not on", kin::not_on(command, kin)),
        ("Sent by", listed(senders.map(panel_link))),
        ("Source", (!command.citations.is_empty()).then(|| Text::join(sources, "; "))),
    ])
}

fn power_on<'a>(command: &Command) -> Option<Text<'a>> {
    let layout = &command.layout;
    let bytes = power_on_bytes(layout);
    let stated = layout.leaves().iter().any(|leaf| leaf.field.por.is_some());
    match bytes[..] {
        _ if layout.fields.is_empty() => None,
        _ if !stated => (command.kind == CommandKind::Write).then(|| "not stated".into()),
        [first, ..] if bytes.len() > 8 && bytes.iter().all(|byte| *byte == first) => {
            Some(text![code(hex_bytes(&[first])), " in every byte"])
        }
        _ => Some(code(hex_bytes(&bytes))),
    }
}

fn effect<'a>(effect: &Effect) -> Text<'a> {
    let words = match effect.kind {
        EffectKind::PowerOn => "turns high voltage on",
        EffectKind::Refresh => "drives the glass",
        EffectKind::PowerOff => "turns high voltage off",
        EffectKind::Sleep => "enters deep sleep",
        EffectKind::Reset => "returns the registers to their power-on values",
        EffectKind::LoadWaveform => "takes the waveform from OTP",
        EffectKind::LoseRam => "loses the pictures in RAM",
    };
    match &effect.guard {
        Some(guard) => text![words, " if ", code(&guard.text)],
        None => words.into(),
    }
}

fn sends(steps: &[Step], wanted: u8) -> bool {
    steps.iter().any(|step| match step {
        Step::Command { opcode, .. }
        | Step::Raw { opcode, .. }
        | Step::Pixels { opcode, .. }
        | Step::Read { opcode, .. } => *opcode == wanted,
        Step::If { then, otherwise, .. } => sends(then, wanted) || sends(otherwise, wanted),
        Step::Reset | Step::Delay(_) | Step::OwnDeadline | Step::Wait { .. } | Step::Select(_) | Step::Waveform => {
            false
        }
    })
}
