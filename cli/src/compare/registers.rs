//! Differences in the values of commands, field by field.

use std::collections::BTreeSet;

use inkgen_codegen::model::{CommandRole, Controller, Entry, Layout, Leaf, Mode, Panel};
use inkgen_sim::{playback::Commands, trace::Data};

use super::{
    Difference, Kind, Update,
    rehearsal::opcodes_in,
    update::{is_addressing, is_table},
};

const MOST_BYTES_SHOWN: usize = 12;
const MOST_FIELDS_SHOWN: usize = 8;
/// A reason must have one of these words when only one side sends a command and there are no bytes to quote.
const WORDS_FOR_SENDING: [&str; 6] = ["send", "sends", "sent", "unsent", "power off", "powers off"];

pub(super) fn at_refresh(chip: &Controller, mode: Mode, ours: &Update, theirs: &Update) -> Vec<Difference> {
    let in_effect = |update: &Update| {
        let mut registers = update.refresh.clone();
        // A window has no effect outside partial mode.
        if let (Some(enter), Some(window)) =
            (chip.command_for(CommandRole::EnterWindow), chip.command_for(CommandRole::Window))
            && mode != Mode::Partial
            && !registers.contains_key(&enter.opcode)
        {
            registers.remove(&window.opcode);
        }
        registers.retain(|&opcode, _| !(theirs.is_banded && is_addressing(chip, opcode)));
        registers
    };
    let mut found = between(chip, "at the refresh", &in_effect(ours), &in_effect(theirs));
    found.extend(theirs_alone(chip, "before", &ours.other_commands, &theirs.other_commands));
    found
}

/// The commands that only they send, `when` being "before" or "after" the refresh.
fn theirs_alone(chip: &Controller, when: &str, ours: &[(u8, Data)], theirs: &[(u8, Data)]) -> Vec<Difference> {
    let difference = |(opcode, data): &(u8, Data)| {
        let with = if data.is_empty() { String::new() } else { format!(", with {}", data.abridged(MOST_BYTES_SHOWN)) };
        let text = format!("is sent {when} the refresh by them alone{with}");
        let mut difference = Difference::about(chip, *opcode, Kind::Value, text);
        difference.theirs = Some(data.clone());
        difference.needs_bytes(*opcode, data, 0..data.len()).or_needs(&WORDS_FOR_SENDING)
    };
    theirs.iter().filter(|command| !ours.contains(command)).map(difference).collect()
}

pub(super) fn after_refresh(panel: &Panel, ours: &Update, theirs: &Update) -> Vec<Difference> {
    let stages = [
        ("to power off", Entry::PowerOff, &ours.power_off, &theirs.power_off),
        ("to sleep", Entry::Sleep, &ours.sleep, &theirs.sleep),
    ];
    // After the refresh, a driver may repeat set-up commands that we send only once. Those are not differences.
    let sent: Vec<_> = ours.refresh.clone().into_iter().chain(ours.unknown_after.clone()).collect();
    let mut found = theirs_alone(&panel.controller, "after", &sent, &theirs.unknown_after);
    for (stage, entry, ours, theirs) in stages {
        // Powering off or sleeping where they do not is only safer.
        let Some((mut ours, theirs)) = ours.clone().zip(theirs.as_ref().filter(|it| !it.is_empty())) else { continue };
        // Our update may end with settings for the next update, which are not part of this stage.
        let in_stage = opcodes_in(panel, entry);
        let acts =
            |opcode| panel.controller.command(opcode).is_some_and(|it| it.effects.iter().any(|it| it.guard.is_none()));
        ours.retain(|opcode, _| theirs.contains_key(opcode) || in_stage.contains(opcode) || acts(*opcode));
        found.extend(commands(&panel.controller, stage, &ours, theirs, |_| Vec::new()));
    }
    found
}

/// How two sets of registers differ at `stage`. A byte that one side never wrote counts at its power-on value.
pub fn between(chip: &Controller, stage: &str, ours: &Commands, theirs: &Commands) -> Vec<Difference> {
    commands(chip, stage, ours, theirs, |opcode| chip.command(opcode).map_or(Vec::new(), |it| power_on(&it.layout)))
}

/// A register's bytes at power-on, or `None` for one with a field whose value the datasheet does not give.
pub(crate) fn power_on(layout: &Layout) -> Vec<Option<u8>> {
    // A command with only fixed bytes is a key or a switch. It acts by being sent, so it has no power-on value.
    if layout.fields.is_empty() {
        return Vec::new();
    }
    let known = |index| layout.fields.iter().all(|field| field.por.is_some() || !field.bytes().contains(&index));
    layout.default_bytes().into_iter().enumerate().map(|(index, byte)| known(index).then_some(byte)).collect()
}

/// How two sets of commands differ at `stage`. `unwritten` gives the bytes to assume where a side sent none.
fn commands(
    chip: &Controller,
    stage: &str,
    ours: &Commands,
    theirs: &Commands,
    unwritten: impl Fn(u8) -> Vec<Option<u8>>,
) -> Vec<Difference> {
    let opcodes: BTreeSet<u8> = ours.keys().chain(theirs.keys()).copied().collect();
    let difference = |opcode| {
        let sides = [ours.get(&opcode), theirs.get(&opcode)];
        if sides[0] == sides[1] {
            return None;
        }
        let unwritten = unwritten(opcode);
        let sides = sides.map(|sent| Side { sent, unwritten: &unwritten });
        let length = sides.iter().filter_map(|side| side.sent).map(Data::len).max().unwrap_or(0);
        let is_comparable = |index: &usize| {
            sides.iter().any(|side| side.sent.is_none()) || sides.iter().all(|side| !side.is_withheld(*index))
        };
        let differs = |index: &usize| {
            sides[0].byte(*index) != sides[1].byte(*index) || sides.iter().any(|side| side.is_withheld(*index))
        };
        let differing: Vec<_> = (0..length).filter(is_comparable).filter(differs).collect();
        if differing.is_empty() && length > 0 {
            return None;
        }
        let [our_bytes, their_bytes] = sides.map(Side::describe_bytes);
        let text = format!("{stage}: ours {our_bytes}, theirs {their_bytes}");
        let mut difference = Difference::about(chip, opcode, Kind::Value, text);
        difference.details =
            chip.command(opcode).map_or(Vec::new(), |command| fields(&command.layout, sides, &differing));
        [difference.ours, difference.theirs] = sides.map(|side| side.sent.cloned());
        if is_table(chip, opcode) {
            let checksum = checksum(sides);
            return Some(difference.detail(&format!("checksum of the two: {checksum}")).needs(&[&checksum]));
        }
        let quoted = |difference: Difference, data| difference.needs_bytes(opcode, data, differing.iter().copied());
        Some(sides.iter().filter_map(|side| side.sent).fold(difference, quoted).or_needs(&WORDS_FOR_SENDING))
    };
    opcodes.into_iter().filter_map(difference).collect()
}

/// The checksum that a reason quotes in place of two tables, which are too long. It is the CRC-32 of a line of hex for
/// each.
fn checksum(sides: [Side<'_>; 2]) -> String {
    let lines = sides.map(|side| side.sent.map_or(String::new(), |data| data.abridged(usize::MAX)));
    format!("{:08X}", crc32fast::hash(lines.join("\n").as_bytes()))
}

#[derive(Clone, Copy)]
struct Side<'a> {
    sent: Option<&'a Data>,
    unwritten: &'a [Option<u8>],
}

impl Side<'_> {
    fn has_sent(self, index: usize) -> bool {
        self.sent.is_some_and(|data| index < data.len())
    }

    fn is_withheld(self, index: usize) -> bool {
        self.sent.is_some_and(|data| data.is_unknown(index))
    }

    fn byte(self, index: usize) -> Option<u8> {
        if self.has_sent(index) { self.sent?.get(index) } else { *self.unwritten.get(index)? }
    }

    fn describe_bytes(self) -> String {
        match self.sent {
            None => "unsent".into(),
            Some(data) if data.is_empty() => "sent".into(),
            Some(data) => data.abridged(MOST_BYTES_SHOWN),
        }
    }

    /// A field's code, if it is known, and how to show its value.
    fn value(self, leaf: &Leaf<'_>) -> (Option<u32>, String) {
        let describe = |code| leaf.field.ty.describe(code).unwrap_or_else(|| format!("reserved 0x{code:02X}"));
        let power_on = leaf.field.por.filter(|code| !self.unwritten.is_empty() && leaf.field.ty.accepts(*code));
        if leaf.pieces.iter().any(|piece| self.is_withheld(piece.byte)) {
            return (None, "withheld".into());
        }
        match (self.sent.and_then(|data| leaf.read(data.filled())), power_on) {
            (Some(code), _) => (Some(code), describe(code)),
            (None, Some(code)) => (Some(code), format!("{} from power-on", describe(code))),
            (None, None) => (None, "unset".into()),
        }
    }
}

/// A line for each field that has bits in the `differing` bytes, and two values.
fn fields(layout: &Layout, sides: [Side<'_>; 2], differing: &[usize]) -> Vec<String> {
    let line = |leaf: &Leaf<'_>| {
        let [(our_code, ours), (their_code, theirs)] = sides.map(|side| side.value(leaf));
        let is_touched = leaf.pieces.iter().any(|piece| differing.binary_search(&piece.byte).is_ok());
        let number = |code: Option<u32>| leaf.field.ty.scale()?.value(code?);
        let is_same_value = number(our_code).is_some() && number(our_code) == number(their_code);
        let aside = if is_same_value { ", by another code" } else { "" };
        (is_touched && our_code != their_code).then(|| format!("{}: ours {ours}, theirs {theirs}{aside}", leaf.path))
    };
    if sides.iter().any(|side| side.is_withheld(0)) {
        return Vec::new();
    }
    let mut lines: Vec<_> = layout.leaves().iter().filter_map(line).collect();
    if lines.len() > MOST_FIELDS_SHOWN {
        let more = lines.split_off(MOST_FIELDS_SHOWN - 1).len();
        lines.push(format!("and {more} more fields"));
    }
    lines
}
