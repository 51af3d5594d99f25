//! Compares a command's bytes with the table, for the simulator and the decoder alike.

use inkgen_codegen::model::{Command, CommandKind, Controller, Leaf};

use crate::trace::Data;

/// Such as ``0x82 `vcom` ``.
pub fn title(controller: &Controller, opcode: u8) -> String {
    match controller.command(opcode) {
        Some(command) => format!("0x{opcode:02X} `{}`", command.name),
        None => format!("0x{opcode:02X}"),
    }
}

/// Such as `1 byte` or `2 bytes`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Each way in which `data`, sent after the opcode, departs from the table. Rules between fields are left out.
pub fn departures(command: &Command, data: &Data) -> Vec<String> {
    match command.kind {
        CommandKind::Write => {
            let mut found = Vec::from_iter(wrong_length(command, data.len()));
            found.extend(reserved_codes(command, data));
            found.extend(wrong_bits(command, data));
            found
        }
        CommandKind::Pixels { .. } => Vec::new(),
        _ if data.is_empty() => Vec::new(),
        _ => vec![format!("wrong length: {} written to a command that is read", counted(data.len(), "byte"))],
    }
}

fn wrong_length(command: &Command, sent: usize) -> Option<String> {
    let (least, most) = (command.layout.required, command.layout.len());
    let expected = if least == most { most.to_string() } else { format!("{least} to {most}") };
    (!(least..=most).contains(&sent))
        .then(|| format!("wrong length: {} where the table has {expected}", counted(sent, "byte")))
}

pub fn reserved_codes(command: &Command, data: &Data) -> Vec<String> {
    let reserved = |leaf: &Leaf<'_>| {
        let known = leaf.pieces.iter().all(|piece| !data.is_unknown(piece.byte));
        let code = leaf.read(data.filled()).filter(|code| known && !leaf.field.ty.accepts(*code))?;
        Some(format!("reserved code 0x{code:02X} in `{}`", leaf.path))
    };
    command.layout.leaves().iter().filter_map(reserved).collect()
}

/// Fixed bits of the wrong value, and unused bits that are set.
fn wrong_bits(command: &Command, data: &Data) -> Vec<String> {
    let mut found = Vec::new();
    let (fixed_mask, fixed_bits) = command.layout.all_fixed();
    let mut used = fixed_mask.clone();
    for piece in command.layout.leaves().iter().flat_map(|leaf| &leaf.pieces) {
        used[piece.byte] |= piece.mask();
    }
    for (index, byte) in data.iter().enumerate().take(used.len()) {
        let Some(byte) = byte else { continue };
        let (number, mask, bits) = (index + 1, fixed_mask[index], fixed_bits[index]);
        if byte & mask != bits {
            let expected = byte & !mask | bits;
            found.push(format!("byte {number} is 0x{byte:02X}, and its fixed bits would make it 0x{expected:02X}"));
        }
        if byte & !used[index] != 0 {
            found.push(format!("byte {number} sets the unused bits 0x{:02X}", byte & !used[index]));
        }
    }
    found
}
