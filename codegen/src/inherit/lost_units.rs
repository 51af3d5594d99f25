//! A field that trades its inherited `type` for a scale of its own loses that type's unit, which is easy to miss.

use crate::{
    model::Unit,
    read::{Node, Text, number},
    report::Report,
};

const SCALE_KEYS: [&str; 4] = ["scale", "range", "step", "signed"];

pub(super) struct LostUnit {
    command: Text,
    field: Text,
    type_name: Text,
    unit: Node,
    /// Whether the heir's numbers cannot be read with no unit.
    is_needed: bool,
}

pub(super) fn lost_units(parent: &Node, heir: &Node) -> Vec<LostUnit> {
    let lost = |command: &Text, field: &Text, own: &Node| {
        let type_name = parent.get("commands")?.get(command)?.get("fields")?.get(field)?.get("type")?.text()?;
        let unit = parent.get("types")?.get(&type_name)?.get("unit")?.clone();
        let scale = SCALE_KEYS.iter().find_map(|key| own.get(key)).filter(|_| own.get("unit").is_none())?;
        let needs_unit = |node: &Node| {
            let ends = node.text().and_then(|text| number::range(&text).ok());
            ends.is_some_and(|(first, last)| first.exact(Unit::Count).and(last.exact(Unit::Count)).is_err())
        };
        let is_needed = needs_unit(scale) || scale.entries().iter().any(|(_, values)| needs_unit(values));
        Some(LostUnit { command: command.clone(), field: field.clone(), type_name, unit, is_needed })
    };
    let commands = heir.get("commands").map_or(&[][..], Node::entries).iter();
    let fields = commands.flat_map(|(name, command)| {
        command.get("fields").map_or(&[][..], Node::entries).iter().map(move |field| (name, field))
    });
    fields.filter_map(|(command, (field, own))| lost(command, field, own)).collect()
}

impl LostUnit {
    /// Reports the lost unit, as an error if the field needs it and otherwise as a warning. After an error the field in
    /// `merged` gets the unit back, so that no second message follows.
    pub fn report(self, merged: &mut Node, report: &mut Report) {
        let Self { command, field, type_name, unit, is_needed } = self;
        let spelled = unit.text().map(|text| text.value).unwrap_or_default();
        let cause = format!("`{field}` no longer has type `{type_name}`, and so has lost its unit, {spelled}");
        let mistake =
            field.span.error(cause).help(format!("add `unit: {spelled}`, or change `{type_name}` under `types`"));
        if !is_needed {
            return report.warn(mistake);
        }
        report.push(mistake);
        let path = ["commands", &command, "fields", &field];
        if let Some(own) = path.iter().try_fold(merged, |node, key| node.get_mut(key)) {
            own.set(&Text { span: field.span, value: "unit".to_owned() }, unit);
        }
    }
}
