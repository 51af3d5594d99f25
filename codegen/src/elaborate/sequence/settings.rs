//! The values that a panel puts into every step that sends a command.

use super::arguments;
use crate::{
    model::{Command, EffectKind, Entry, Placement, Step},
    read::{Node, Text},
    walk::{Action, Placed, Played, Run},
};

/// A command whose values a panel's `settings` give.
pub(crate) struct Setting<'a> {
    /// Where the nearest panel sets it.
    pub name: &'a Text,
    pub command: &'a Command,
    /// Its values in each panel, the nearest last.
    pub layers: Vec<&'a Node>,
    /// The indices of the fields that it sets.
    pub fields: Vec<usize>,
    /// `wake` does not send the command by itself.
    pub(super) is_added: bool,
}

impl Setting<'_> {
    pub fn is_from_otp(&self) -> bool {
        self.fields.iter().any(|field| self.command.from_otp.contains(field))
    }

    /// Whether a sequence has to leave it in force. Those that are not followed by `wake` do.
    pub fn holds_in(entry: Entry) -> bool {
        !matches!(entry, Entry::Sleep | Entry::ResetByCommand)
    }

    /// Whether the step sends the command with the setting's values, which a raw step does not.
    pub(super) fn is_sent_by(&self, placed: &Placed) -> bool {
        matches!(placed.action, Action::Step(Step::Command { opcode, .. }) if opcode == self.command.opcode)
    }

    /// The raw steps of `run` that give one of its fields another value.
    pub fn contradictions<'r>(&self, run: &'r Run<'r>) -> impl Iterator<Item = &'r Played<'r>> {
        let wanted = run.after_wake().rfind(|played| self.is_sent_by(played.placed));
        let wanted = wanted.and_then(|played| played.data).unwrap_or_default();
        run.steps.iter().filter(move |played| {
            matches!(played.step(), Some(Step::Raw { opcode, data, .. })
                if *opcode == self.command.opcode && contradicts(self, wanted, data))
        })
    }
}

fn contradicts(setting: &Setting<'_>, wanted: &[u8], raw: &[u8]) -> bool {
    let mut fields = setting.fields.iter().map(|index| &setting.command.layout.fields[*index]);
    fields.any(|field| match field.placement {
        Placement::Bits(_) => field.code(raw).is_some_and(|code| Some(code) != field.code(wanted)),
        Placement::Array { .. } => {
            field.bytes().any(|byte| raw.get(byte).is_some_and(|own| Some(own) != wanted.get(byte)))
        }
    })
}

/// Whether sending it does more than store a value.
pub(super) fn is_action(command: &Command) -> bool {
    let acts = |kind| matches!(kind, EffectKind::PowerOn | EffectKind::Refresh | EffectKind::Sleep);
    command.busy || command.effects.iter().any(|effect| acts(effect.kind))
}

/// A setting that names no field, or gives bytes, sets them all.
pub(super) fn named_fields(command: &Command, node: &Node) -> Vec<usize> {
    let fields = &command.layout.fields;
    if node.get("if").is_some() && command.layout.field("if").is_none() {
        return ["then", "else"]
            .iter()
            .filter_map(|key| node.get(key))
            .flat_map(|node| named_fields(command, node))
            .collect();
    }
    let named: Vec<_> = (0..fields.len()).filter(|index| node.get(&fields[*index].name).is_some()).collect();
    if named.is_empty() || node.get(arguments::AS_BYTES).is_some() { (0..fields.len()).collect() } else { named }
}
