//! A trace in words.

use inkgen_codegen::model::{Chips, Command, CommandKind, Controller};

use super::{
    WIDTH, pixels,
    values::{self, Audience, Value},
    wrap,
};
use crate::{
    audit::{self, counted},
    trace::{Data, Event, Trace},
};

/// The width of the column of bytes, and how many data bytes fit in it after the opcode of a command and of a read.
const BYTES_WIDTH: usize = 23;
const COMMAND_BYTES: usize = 7;
const READ_BYTES: usize = 5;

/// Explains each event: its line, a command's bytes, its name, and its fields in real units.
///
/// Pixels are summarised. A line that starts with `!` flags a wrong length, a reserved code, a wrong fixed or unused
/// bit, a broken rule or an OTP burn.
pub fn explain(controller: &Controller, trace: &Trace) -> String {
    let mut text = String::new();
    let gutter = trace.numbered().last().and_then(|(line, _)| line).unwrap_or(trace.events().len()).to_string().len();
    for (index, ((line, event), (chips, taken))) in trace.numbered().zip(trace.routed(controller)).enumerate() {
        let (bytes, mut lines) = match (event, &*taken) {
            (Event::Command { opcode: sent, .. }, Event::Command { opcode, data }) => {
                (format!("{sent:02X} {}", data.abridged(COMMAND_BYTES)), command(controller, *opcode, data, false))
            }
            (Event::Read { opcode, data }, _) => {
                (format!("read {opcode:02X} {}", data.abridged(READ_BYTES)), command(controller, *opcode, data, true))
            }
            (Event::Delay(_), _) => (format!("{event} ms"), Vec::new()),
            _ => (event.to_string(), Vec::new()),
        };
        if let Some(first) = lines.first_mut().filter(|_| chips != Chips::Both) {
            *first = format!("{chips} chip, {first}");
        }
        let (number, mut lines) = (line.unwrap_or(index + 1), lines.into_iter());
        text += format!("{number:>gutter$}  {bytes:BYTES_WIDTH$}  {}", lines.next().unwrap_or_default()).trim_end();
        text.push('\n');
        text.extend(lines.map(|line| format!("{:gutter$}  {:BYTES_WIDTH$}    {line}\n", "", "")));
    }
    text
}

fn command(controller: &Controller, opcode: u8, data: &Data, is_reply: bool) -> Vec<String> {
    let Some(command) = controller.command(opcode) else {
        let heading = format!("unknown opcode, with {}", counted(data.len(), "byte"));
        return [heading].into_iter().chain((data.len() > READ_BYTES).then(|| data.abridged(24))).collect();
    };
    let name = command.mnemonic.as_ref().map_or(command.name.clone(), |short| format!("{} ({short})", command.name));
    let is_read = matches!(command.kind, CommandKind::Read | CommandKind::ReadStream);
    let mut lines = match command.kind {
        _ if is_read != is_reply => vec![name],
        CommandKind::Pixels { bits } => match controller.header_of(command) {
            None => vec![format!("{name}: {}", pixels::summary(data, bits))],
            Some(header) => {
                let length = header.layout.len();
                let mut lines = fields(name, header, &data.iter().take(length).collect());
                lines.push(format!("  then {}", pixels::summary(&data.iter().skip(length).collect(), bits)));
                lines
            }
        },
        CommandKind::ReadStream => {
            vec![format!("{name}: {}", counted(data.len().saturating_sub(command.layout.len()), "byte"))]
        }
        _ if !data.is_empty() && data.iter().all(|byte| byte.is_none()) => {
            vec![format!("{name}: {} withheld", counted(data.len(), "byte"))]
        }
        _ => fields(name, command, data),
    };
    lines.extend(flags(command, data, is_read, is_reply).into_iter().map(|flag| format!("! {flag}")));
    lines
}

fn fields(name: String, command: &Command, data: &Data) -> Vec<String> {
    let room = WIDTH - BYTES_WIDTH - 8;
    let (mut short, mut long) = (Vec::new(), Vec::new());
    for (field, value) in values::fields(&command.layout, data, None, Audience::Person) {
        match (value.inline(), value) {
            (inline, Value::List(items)) if inline.len() + field.len() > room => {
                long.push(format!("{field} ="));
                long.extend(wrap(&items, room).into_iter().map(|line| format!("  {line}")));
            }
            (inline, _) => short.push(format!("{field} = {inline}")),
        }
    }
    match short.first_mut() {
        Some(first) => *first = format!("{name}: {first}"),
        None => short.push(name),
    }
    wrap(&short, room).into_iter().chain(long).collect()
}

fn flags(command: &Command, data: &Data, is_read: bool, is_reply: bool) -> Vec<String> {
    let mut flags = match (is_reply, is_read) {
        (false, _) => audit::departures(command, data),
        (true, false) => vec!["read, but the table gives it no reply".into()],
        (true, true) if command.kind == CommandKind::Read && data.len() > command.layout.len() => {
            vec![format!("wrong length: {} where the reply has {}", counted(data.len(), "byte"), command.layout.len())]
        }
        (true, true) => audit::reserved_codes(command, data),
    };
    let broken = data.known().and_then(|bytes| command.layout.broken_rule(bytes));
    flags.extend(broken.map(|rule| format!("breaks the rule `{}`", rule.text)));
    flags.extend(command.otp.then(|| "burns OTP, which cannot be undone".into()));
    flags
}
