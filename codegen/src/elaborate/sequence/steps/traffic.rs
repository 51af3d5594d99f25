//! The steps that put bytes on the bus: commands, reads and raw bytes.

use super::Expander;
use crate::{
    elaborate::{
        controller::find_command,
        layout,
        sequence::{
            arguments::{self, Argument},
            expression::Terms,
        },
    },
    model::{Color, Command, CommandKind, Condition, Entry, Placement, Step, TypeKind, Unit},
    read::{Content, Node, Text, number, quantity},
    report::Mistake,
    walk::{Action, Placed},
};

impl Expander<'_> {
    pub(super) fn command(&mut self, name: &Text, node: &Node) -> Option<Vec<Placed>> {
        let command = find_command(&self.panel.controller, self.broken, name, self.report)?;
        self.sent.insert(name.value.clone());
        let step = match command.kind {
            CommandKind::Write => return self.write(name, command, node),
            CommandKind::Pixels { bits } => {
                let palette = match self.entry {
                    Some(entry) if entry.is_gray() => Color::GRAYS,
                    Some(_) => self.panel.colors.palette(),
                    None => &[],
                };
                let codes = self.report.ok(arguments::color_codes(name, node, bits, palette));
                codes.map(|codes| Step::Pixels { opcode: command.opcode, bits, codes })
            }
            _ if node.is_empty() => {
                Some(Step::Command { opcode: command.opcode, data: Vec::new(), patches: Vec::new() })
            }
            _ => self.report.fail(node.span.error(format!("`{name}` is read, so it takes no values"))),
        };
        Some(vec![Placed::new(name.span, step.map_or(Action::Failed(Some(command.opcode)), Action::Step))])
    }

    fn write(&mut self, name: &Text, command: &Command, node: &Node) -> Option<Vec<Placed>> {
        let wrong = || vec![Placed::new(name.span, Action::Failed(Some(command.opcode)))];
        let layers = self.definitions.setting(command.opcode).map_or(&[][..], |setting| &setting.layers);
        let decided = [node].into_iter().chain(layers.iter().copied()).map(|node| self.known.arguments(command, node));
        let layers: Vec<_> = match decided.collect() {
            Ok(layers) => layers,
            Err(undecided) => {
                return self.each_case(undecided, |this| this.write(name, command, node)).or_else(|| Some(wrong()));
            }
        };
        let merged = layers.iter().fold(Vec::new(), |base, over| arguments::merge(&base, over));
        self.warn_of_overruled(&layers[0], &merged);
        let mut terms = Terms {
            panel: self.panel,
            is_windowed: self.entry.is_none_or(Entry::is_windowed),
            has_temperature: self.entry.is_none()
                || self.known.assumed.contains(&(Condition::SuppliedTemperature, true)),
            temperatures: &mut self.temperatures,
        };
        let encoded = arguments::encode(name, command, &merged, &mut terms, self.report);
        Some(
            encoded.map_or_else(wrong, |(step, reason)| {
                vec![Placed { reason, ..Placed::new(name.span, Action::Step(step)) }]
            }),
        )
    }

    /// A setting is there to overrule inherited steps. One of the spec's own was written to no end.
    fn warn_of_overruled(&mut self, written: &[Argument<'_>], sent: &[Argument<'_>]) {
        for (field, value) in written.iter().filter(|(field, _)| self.definitions.is_own(field.span)) {
            let spelled = |node: &Node| node.text().map(|text| text.replace(' ', ""));
            let is_rival =
                |(other, rival): &&Argument<'_>| other.value == field.value && spelled(rival) != spelled(value);
            if let Some((setting, _)) = sent.iter().find(is_rival) {
                let doubt =
                    field.span.error(format!("this value of `{field}` is never sent, as a setting replaces it"));
                self.report.warn(doubt.help("remove one of the two").related(setting.span, "it is set here"));
            }
        }
    }

    pub(super) fn read(&mut self, node: &Node) -> Option<Step> {
        let text = self.report.ok(node.expect_text("`command.field`"))?;
        let path = text.strip_prefix("not ").map(|path| text.part(path));
        let negated = path.is_some();
        let path = path.unwrap_or(text.clone());
        let (name, field_name) = self.report.ok(path.halves(".").ok_or_else(|| node.mismatch("`command.field`")))?;
        let command = find_command(&self.panel.controller, self.broken, &name, self.report)?;
        if command.kind != CommandKind::Read {
            return self.report.fail(name.span.error(format!("`{name}` has no reply")));
        }
        let index = self.report.ok(layout::field_index(&command.layout, &field_name))?;
        let field = &command.layout.fields[index];
        let has_unit = |unit| !negated && field.ty.scale().is_some_and(|scale| scale.unit == unit);
        let (fits, wanted) = match self.entry {
            Some(Entry::ReadTemperature) => (has_unit(Unit::SixteenthsCelsius), "a temperature"),
            Some(Entry::ReadVcom) => (has_unit(Unit::Millivolts), "a voltage"),
            Some(Entry::ReadSupplyLow | Entry::ReadGlassBroken) => {
                (matches!(field.ty.kind, TypeKind::Bool), "a boolean")
            }
            _ => (true, "a single value"),
        };
        if !fits || matches!(field.placement, Placement::Array { .. }) {
            return self
                .report
                .fail(text.span.error(format!("this sequence must read {wanted}, which `{text}` is not")));
        }
        Some(Step::Read { opcode: command.opcode, field: index, negated })
    }
}

pub(super) fn raw(name: &Text, node: &Node) -> Result<Step, Mistake> {
    let Content::Map(_) = &node.content else { return Err(node.mismatch("`{ bytes: ..., reason: ... }`")) };
    node.expect_keys(&["bytes", "reason"], "a raw step")?;
    let reason =
        node.get("reason").and_then(Node::text).map(|text| quantity::prose(&text)).filter(|reason| !reason.is_empty());
    let reason = reason.ok_or_else(|| {
        name.span.error("a raw step needs a `reason`").help("say where the bytes come from, and why no command fits")
    })?;
    let bytes = node
        .get("bytes")
        .map(|bytes| number::hex_bytes(&bytes.expect_text("bytes in hex, such as `74 54`")?))
        .transpose()?;
    match bytes.unwrap_or_default().split_first() {
        Some((opcode, data)) if data.len() <= layout::MAX_BYTES => {
            Ok(Step::Raw { opcode: *opcode, data: data.to_vec(), reason })
        }
        _ => Err(name
            .span
            .error(format!("a raw step needs `bytes`: an opcode and at most {} of data", layout::MAX_BYTES))),
    }
}
