//! How the command tables of related chips differ. Commands are matched by opcode, and fields by name.

use std::collections::BTreeSet;

use super::pages::data_summary;
use crate::model::{Command, Controller, Field, Layout, Placement, Scale, TypeKind, Variant};

/// One chip's table beside that of `other`.
pub struct Comparison<'a> {
    pub other: &'a Controller,
    pub added: Vec<&'a Command>,
    /// Each with its changes, in which backticks mark code.
    pub changed: Vec<(&'a Command, Vec<String>)>,
    /// These are commands of `other`.
    pub lacking: Vec<&'a Command>,
}

/// A comparison with each of `all` that is of the chip's family, or is its parent, child or sibling. The parent comes
/// first, and then those that differ least.
pub fn comparisons<'a>(chip: &'a Controller, all: &[&'a Controller]) -> Vec<Comparison<'a>> {
    let is_kin = |other: &&&Controller| {
        let shares_family = chip.family.is_some() && chip.family == other.family;
        let shares_parent = chip.extends.is_some() && chip.extends == other.extends;
        other.name != chip.name && (shares_family || shares_parent || extends(chip, other) || extends(other, chip))
    };
    let mut found: Vec<_> = all.iter().filter(is_kin).map(|other| Comparison::new(chip, other)).collect();
    found.sort_by_key(|it| (!extends(chip, it.other), it.added.len() + it.changed.len() + it.lacking.len()));
    found
}

pub fn extends(heir: &Controller, parent: &Controller) -> bool {
    heir.extends.as_ref() == Some(&parent.name)
}

impl<'a> Comparison<'a> {
    fn new(chip: &'a Controller, other: &'a Controller) -> Self {
        let only_in = |one: &'a Controller, another: &Controller| {
            one.commands.iter().filter(|command| another.command(command.opcode).is_none()).collect()
        };
        let shared = chip.commands.iter().filter_map(|own| Some((own, changes(own, other.command(own.opcode)?))));
        let changed = shared.filter(|(_, changes)| !changes.is_empty()).collect();
        Self { other, added: only_in(chip, other), changed, lacking: only_in(other, chip) }
    }

    pub fn adds(&self, command: &Command) -> bool {
        self.other.command(command.opcode).is_none()
    }

    pub fn changes(&self, command: &Command) -> Option<&[String]> {
        self.changed.iter().find(|(own, _)| own.opcode == command.opcode).map(|(_, changes)| &changes[..])
    }
}

/// Such as `3 bytes, not 2 bytes`, if the two differ.
fn instead(own: &str, other: &str) -> Option<String> {
    (own != other).then(|| format!("{own}, not {other}"))
}

fn changes(own: &Command, other: &Command) -> Vec<String> {
    let effects = |command: &Command| -> Vec<_> {
        command.effects.iter().map(|effect| (effect.kind, effect.guard.as_ref().map(|it| it.text.clone()))).collect()
    };
    let whether =
        |own: bool, other: bool, yes: &str, no: &str| (own != other).then(|| if own { yes } else { no }.into());
    let of_command = [
        (own.name != other.name).then(|| format!("takes the place of `{}`", other.name)),
        instead(&data_summary(own), &data_summary(other)).map(|data| format!("data: {data}")),
        whether(own.busy, other.busy, "raises BUSY", "does not raise BUSY"),
        whether(own.otp, other.otp, "burns OTP", "does not burn OTP"),
        (effects(own) != effects(other)).then(|| "has other effects".into()),
        (own.codes != other.codes).then(|| "has other codes for the inks".into()),
    ];
    of_command.into_iter().flatten().chain(layout_changes(&own.layout, &other.layout)).collect()
}

fn layout_changes(own: &Layout, other: &Layout) -> Vec<String> {
    let names = |layout: &Layout| layout.fields.iter().map(|field| format!("`{}`", field.name)).collect();
    let rules = |layout: &Layout| layout.rules.iter().map(|rule| format!("the rule `{}`", rule.text)).collect();
    let mut changes = adds_and_lacks(names(own), names(other));
    let shared = own.fields.iter().filter_map(|field| Some((field, other.field(&field.name)?)));
    changes.extend(shared.filter_map(|(own, other)| {
        let parts: Vec<_> =
            [moved(own, other), values(own, other), power_on(own, other)].into_iter().flatten().collect();
        (!parts.is_empty()).then(|| format!("`{}` {}", own.name, parts.join(", and ")))
    }));
    let fixed_bits_differ = own.fixed_bits.iter().zip(&other.fixed_bits).any(|(own, other)| own != other);
    changes.extend(fixed_bits_differ.then(|| "has other fixed bits".into()));
    changes.extend(adds_and_lacks(rules(own), rules(other)));
    changes
}

fn adds_and_lacks(own: Vec<String>, other: Vec<String>) -> Vec<String> {
    let only_in = |verb: &str, one: &[String], another: &[String]| {
        let items: Vec<_> = one.iter().filter(|item| !another.contains(item)).map(String::as_str).collect();
        (!items.is_empty()).then(|| format!("{verb} {}", items.join(", ")))
    };
    [only_in("adds", &own, &other), only_in("lacks", &other, &own)].into_iter().flatten().collect()
}

fn moved(own: &Field, other: &Field) -> Option<String> {
    match (&own.placement, &other.placement) {
        (Placement::Array { count, .. }, Placement::Array { count: others, .. }) if count != others => {
            Some(format!("has {count} elements, not {others}"))
        }
        (Placement::Array { .. }, Placement::Array { .. }) if own.bytes() == other.bytes() => None,
        (Placement::Bits(own), Placement::Bits(other)) if own == other => None,
        _ => Some("is in other bits".into()),
    }
}

fn values(own: &Field, other: &Field) -> Option<String> {
    let named = |own: &[&[Variant]], other: &[&[Variant]]| {
        let spell = |lists: &[&[Variant]]| {
            lists.iter().copied().flatten().map(|item| format!("`{}` ({:#04X})", item.name, item.code)).collect()
        };
        Some(adds_and_lacks(spell(own), spell(other)).join(" and ")).filter(|text| !text.is_empty())
    };
    match (&own.ty.kind, &other.ty.kind) {
        (TypeKind::Bool, TypeKind::Bool) => None,
        (TypeKind::Number(own), TypeKind::Number(other)) => scale_change(own, other),
        (TypeKind::Enum(own), TypeKind::Enum(other)) => named(&[own], &[other]),
        (TypeKind::Flags { flags, combinations }, TypeKind::Flags { flags: others, combinations: theirs }) => {
            named(&[flags, combinations], &[others, theirs])
        }
        (TypeKind::Group(own), TypeKind::Group(other)) => {
            (!layout_changes(own, other).is_empty()).then(|| "has elements of another form".into())
        }
        _ => Some("holds another kind of value".into()),
    }
}

fn scale_change(own: &Scale, other: &Scale) -> Option<String> {
    if own == other {
        return None;
    }
    let range = |scale: &Scale| format!("{} to {}", scale.format(scale.bounds().0), scale.format(scale.bounds().1));
    let entries = |scale: &Scale| -> BTreeSet<_> {
        scale.segments.iter().flat_map(|run| (0..run.count).map(|index| run.entry(index))).collect()
    };
    // The same code for another voltage is what harms a panel in a port, so it is named before a mere range.
    let ends = own.segments.iter().flat_map(|run| [run.entry(0), run.last()]);
    let recoded = ends.filter(|_| own.unit == other.unit).find_map(|(code, value)| {
        let meaning = instead(&own.format(value), &other.format(other.value(code)?))?;
        Some(format!("has another scale, on which {code:#04X} is {meaning}"))
    });
    recoded
        .or_else(|| instead(&range(own), &range(other)).map(|ranges| format!("runs from {ranges}")))
        .or_else(|| (entries(own) != entries(other)).then(|| "has other codes".into()))
}

fn power_on(own: &Field, other: &Field) -> Option<String> {
    let (own, other) = (own.por?, other.por?);
    (own != other).then(|| format!("powers on as {own:#04X}, not {other:#04X}"))
}
