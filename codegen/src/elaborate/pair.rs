//! Each chip of a pair can be reached, and has a half of the glass that whole bytes can fill.

use std::collections::BTreeMap;

use super::controller::find_command;
use crate::{
    model::{Addressing, CommandKind, Controller, Pair, Size},
    read::{
        Text, number,
        shape::{is_set, items},
        spec::RawPair,
    },
    report::{Mistake, Report},
};

pub(super) fn check(raw: &RawPair, controller: &Controller, broken: &[String], report: &mut Report) -> Option<Pair> {
    let (by, mark) = (raw.by?, report.mark());
    let mut opcodes = BTreeMap::new();
    for (name, text) in items(&raw.opcodes) {
        let Some((command, text)) = find_command(controller, broken, name, report).zip(text.as_ref()) else { continue };
        let Some(opcode) = report.ok(number::byte(text)) else { continue };
        if by.value != Addressing::Opcode {
            report.push(name.span.error("only a pair `by: opcode` has `opcodes`"));
        } else if controller.command(opcode).is_some() || opcodes.values().any(|taken| *taken == opcode) {
            report.push(text.span.error(format!("opcode {opcode:#04X} already has another meaning")));
        }
        opcodes.insert(command.opcode, opcode);
    }
    if let Some(flag) = raw.holds_select.filter(|flag| flag.value && by.value != Addressing::ChipSelect) {
        report.push(flag.span.error("only a pair `by: chip-select` has `holds_select`"));
    }
    if by.value == Addressing::Opcode && report.mark() == mark && !raw.damaged {
        let pixels = controller.commands.iter().filter(|command| matches!(command.kind, CommandKind::Pixels { .. }));
        for command in pixels.filter(|command| !opcodes.contains_key(&command.opcode)) {
            let cause = format!("`{}` would give both chips the same pixels", command.name);
            report.push(by.span.error(cause).help("give the second chip's opcode for it under `opcodes`"));
        }
    }
    (report.mark() == mark).then(|| Pair {
        by: by.value,
        opcodes,
        holds_select: is_set(raw.holds_select),
        mirrored: is_set(raw.mirrored),
    })
}

/// A chip's first source must be at the edge of a byte of the picture.
pub(super) fn check_width(text: &Text, size: Size, pair: &Pair) -> Result<(), Mistake> {
    let multiple = if pair.mirrored { 8 } else { 16 };
    if size.width.is_multiple_of(multiple) {
        return Ok(());
    }
    Err(text.span.error(format!("a panel on this pair of chips needs a width that is a multiple of {multiple}")))
}
