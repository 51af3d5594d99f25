//! A trace as sequence steps.

use std::collections::BTreeMap;

use inkgen_codegen::model::{Chips, Command, CommandKind, Panel, Step};

use super::{
    WIDTH,
    pixels::{self, Polarity},
    values::{self, Audience, Value},
    wrap,
};
use crate::{
    audit::{self, counted},
    trace::{Data, Event, Trace},
};

/// The limits of the spec format.
const LONGEST_DELAY_MS: u128 = 600_000;
const MOST_BYTES: usize = 4096;

/// Writes the events as a YAML list of steps, to paste into one of the panel's sequences.
///
/// Each command's step is checked to encode back to the same bytes. It names its fields where the table can say those
/// bytes, and is `raw`, with the reason, where it cannot. What no step can hold is described in a comment: a picture
/// becomes a pixel step with the trace's polarity, and bytes withheld as `xx` become a `waveform` step.
pub fn steps(panel: &Panel, trace: &Trace) -> String {
    let polarity = Polarity::new(panel, trace);
    let mut written = BTreeMap::new();
    let events: Vec<_> = trace.routed(&panel.controller).collect();
    let (mut all, mut in_waveform, mut last_chips) = (String::new(), false, Chips::Both);
    for (index, (chips, event)) in events.iter().enumerate() {
        let was_in_waveform = std::mem::take(&mut in_waveform);
        let mut text = String::new();
        match &**event {
            Event::Select(_) => continue,
            Event::Reset | Event::Wait => text += &format!("- {event}\n"),
            Event::Delay(length) => text += &delay(length.as_nanos().div_ceil(1_000_000)),
            Event::Read { opcode, data } => {
                let (step, size) = (command(panel, *opcode, &Data::default()), counted(data.len(), "byte"));
                text += &format!("{} # the host read {size}: {}\n", step.trim_end(), data.abridged(16));
            }
            Event::Command { opcode, data } => match (panel.controller.command(*opcode), data.known()) {
                (Some(Command { name, header: Some(_), .. }), _) => {
                    text += &format!("# Left out: {name}, since no step can send the bytes before its pixels\n");
                }
                (Some(Command { name, kind: CommandKind::Pixels { bits }, .. }), _) if !data.is_empty() => {
                    let codes = polarity.codes(index, *opcode, data, *bits);
                    let codes: Vec<_> = codes.iter().map(|(color, code)| format!("{color}: {code}")).collect();
                    text += &format!("- {name}: {{ {} }} # {}\n", codes.join(", "), pixels::summary(data, *bits));
                }
                (_, Some(bytes)) if bytes.len() <= MOST_BYTES => {
                    text += written.entry((*opcode, data)).or_insert_with(|| command(panel, *opcode, data)).as_str();
                }
                (_, None) if trace.is_from_c => {
                    text +=
                        &format!("# Left out: {}, whose data is computed\n", audit::title(&panel.controller, *opcode));
                }
                (_, known) => {
                    let (title, size) = (audit::title(&panel.controller, *opcode), counted(data.len(), "byte"));
                    in_waveform = known.is_none();
                    text += &match (in_waveform, was_in_waveform) {
                        (true, false) => format!("- waveform # withheld in the trace: {title} with {size}\n"),
                        (true, true) => format!("  # and {title} with {size}\n"),
                        (false, _) => format!("# Left out: {title} with {size}, which is more than a step can hold\n"),
                    };
                }
            },
        }
        if std::mem::replace(&mut last_chips, *chips) != *chips && *chips != Chips::Both {
            all += &format!("- {chips}_chip:\n");
        }
        let indent = if *chips == Chips::Both { "" } else { "    " };
        all.extend(text.lines().map(|line| format!("{indent}{line}\n")));
    }
    all
}

fn delay(millis: u128) -> String {
    let whole = format!("- delay: {LONGEST_DELAY_MS} ms\n").repeat((millis / LONGEST_DELAY_MS) as usize);
    match millis % LONGEST_DELAY_MS {
        0 if millis == 0 => "# A delay of no length\n".into(),
        0 => whole,
        rest => format!("{whole}- delay: {rest} ms\n"),
    }
}

/// The most readable step that encodes to `data`.
pub(super) fn command(panel: &Panel, opcode: u8, data: &Data) -> String {
    let bytes = data.filled();
    let Some(command) = panel.controller.command(opcode) else {
        return raw(opcode, bytes, &format!("unknown opcode, not in the table of {}", panel.controller.name));
    };
    let name = &command.name;
    let mut fields = values::fields(&command.layout, data, None, Audience::Spec);
    let mut candidates = match &fields[..] {
        [] => vec![format!("- {name}\n")],
        [(_, Value::One(value))] if command.layout.fields.len() == 1 => vec![format!("- {name}: {value}\n")],
        _ => Vec::new(),
    };
    candidates.push(typed(name, &fields));
    fields.push(("send_bytes", Value::One(bytes.len().to_string())));
    candidates.push(typed(name, &fields));
    candidates.push(format!("- {name}: {{ as_bytes: \"{data}\" }}\n"));

    candidates.into_iter().find(|step| encodes_back(panel, step, opcode, data)).unwrap_or_else(|| {
        let mut reasons = audit::departures(command, data);
        reasons.extend(command.layout.broken_rule(bytes).map(|rule| format!("breaks the rule {}", rule.text)));
        let reason = match (reasons.len(), command.kind) {
            (0, CommandKind::Pixels { .. }) => "sent with no pixels".into(),
            (0, _) => "no typed step gives these bytes".into(),
            (1..=3, _) => reasons.join("; "),
            (count, _) => format!("{}, and {} more", reasons[0], count - 1),
        };
        raw(opcode, bytes, &format!("{name}: {reason}"))
    })
}

pub(super) fn encodes_back(panel: &Panel, step: &str, opcode: u8, data: &Data) -> bool {
    let mut steps = inkgen_codegen::read_steps(panel, step).unwrap_or_default();
    // On a pair, a step may be repeated for each chip.
    steps.retain(|step| !matches!(step, Step::Select(_)));
    steps.dedup();
    match &steps[..] {
        [Step::Command { opcode: sent, data: bytes, .. } | Step::Raw { opcode: sent, data: bytes, .. }] => {
            *sent == opcode && bytes == data.filled()
        }
        _ => false,
    }
}

pub(super) fn typed(name: &str, fields: &[(&str, Value)]) -> String {
    let inline: Vec<_> = fields.iter().map(|(field, value)| format!("{field}: {}", value.inline())).collect();
    let line = format!("- {name}: {{ {} }}\n", inline.join(", "));
    if line.len() <= WIDTH {
        return line;
    }
    let block = fields.iter().zip(inline).map(|((field, value), inline)| match value {
        Value::List(items) if inline.len() > WIDTH && items.iter().any(|item| item.starts_with('{')) => {
            format!("    {field}:\n{}", items.iter().map(|item| format!("      - {item}\n")).collect::<String>())
        }
        Value::List(items) if inline.len() > WIDTH => {
            format!("    {field}:\n      [{}]\n", wrap(items, WIDTH - 8).join("\n       "))
        }
        _ => format!("    {inline}\n"),
    });
    format!("- {name}:\n{}", block.collect::<String>())
}

fn raw(opcode: u8, data: &[u8], reason: &str) -> String {
    let bytes = Data::from([&[opcode], data].concat());
    let reason = reason.replace('`', "").replace('\\', "\\\\").replace('"', "\\\"");
    format!("- raw: {{ bytes: \"{bytes}\", reason: \"{reason}\" }}\n")
}
