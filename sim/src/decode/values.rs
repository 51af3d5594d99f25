//! The values of a command's fields, spelled as in a sequence step.

use inkgen_codegen::model::{Field, Layout, Placement, TypeKind};

use crate::trace::Data;

/// A field's value.
pub(super) enum Value {
    One(String),
    /// An array's elements, without those at the end that have their default.
    List(Vec<String>),
}

impl Value {
    pub fn inline(&self) -> String {
        match self {
            Self::One(text) => text.clone(),
            Self::List(items) => format!("[{}]", items.join(", ")),
        }
    }
}

/// Who reads the values.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Audience {
    Person,
    Spec,
    /// A spec in which a group leaves out the members that have their default.
    ShortSpec,
}

/// The name and value of each field that `data` reaches, in the command itself or in the group at `group_start`.
pub(super) fn fields<'a>(
    layout: &'a Layout,
    data: &Data,
    group_start: Option<usize>,
    audience: Audience,
) -> Vec<(&'a str, Value)> {
    let base = group_start.unwrap_or(0);
    let reached = layout.fields.iter().filter(|field| base + field.bytes().start < data.len());
    reached.map(|field| (field.name.as_str(), value(field, data, group_start, audience))).collect()
}

fn value(field: &Field, data: &Data, group_start: Option<usize>, audience: Audience) -> Value {
    let (base, span) = (group_start.unwrap_or(0), field.bytes());
    let span = base + span.start..data.len().min(base + span.end);
    let Placement::Array { count, .. } = field.placement else {
        let code = field.code(&data.filled()[base..]).filter(|_| !span.clone().any(|byte| data.is_unknown(byte)));
        return Value::One(spell(field, code, audience, group_start.is_none()));
    };
    let mut elements: Vec<(String, bool)> = match &field.ty.kind {
        TypeKind::Group(group) => {
            let default = group.default_bytes();
            let element = |start: usize| {
                let is_default = default.iter().zip(start..).all(|(&byte, index)| data.get(index) == Some(byte));
                (spell_group(group, data, start, audience), is_default)
            };
            span.step_by(group.len().max(1)).map(element).collect()
        }
        _ => {
            let width = field.ty.width as usize;
            let element = |bit: usize| {
                let code = data.get(bit / 8).map(|byte| u32::from(byte << (bit % 8) >> (8 - width)));
                (spell(field, code, audience, group_start.is_none()), code == Some(field.default_code()))
            };
            (span.start * 8..span.end * 8).step_by(width).take(count).map(element).collect()
        }
    };
    // A short list, such as the four phases of a group, reads better whole.
    if elements.len() > 8 || matches!(field.ty.kind, TypeKind::Group(_)) {
        elements.truncate(elements.iter().rposition(|element| !element.1).map_or(0, |last| last + 1));
    }
    Value::List(elements.into_iter().map(|element| element.0).collect())
}

fn spell_group(group: &Layout, data: &Data, start: usize, audience: Audience) -> String {
    let members = fields(group, data, Some(start), audience).into_iter().zip(&group.fields);
    let is_wanted = |field: &Field| {
        audience != Audience::ShortSpec || field.code(&data.filled()[start..]) != Some(field.default_code())
    };
    let mut members: Vec<_> = members.map(|((name, value), field)| (name, value.inline(), is_wanted(field))).collect();
    // A group of levels, one for each phase, needs no names.
    if audience == Audience::ShortSpec && group.fields.iter().all(|field| matches!(field.ty.kind, TypeKind::Enum(_))) {
        members.truncate(members.iter().rposition(|member| member.2).map_or(0, |last| last + 1));
        return Value::List(members.into_iter().map(|member| member.1).collect()).inline();
    }
    let named: Vec<_> =
        members.iter().filter(|member| member.2).map(|(name, value, _)| format!("{name}: {value}")).collect();
    if named.is_empty() { "{}".into() } else { format!("{{ {} }}", named.join(", ")) }
}

/// Bare bytes are written in hex if `is_opaque`. Inside a waveform's groups they are counts.
fn spell(field: &Field, code: Option<u32>, audience: Audience, is_opaque: bool) -> String {
    let (ty, Some(code)) = (&field.ty, code) else { return "xx".into() };
    let Some(text) = ty.describe(code) else { return format!("reserved 0x{code:02X}") };
    // Where two codes have one value, the value alone would be sent as the other.
    let is_twin = ty.scale().is_some_and(|scale| scale.value(code).and_then(|value| scale.code(value)) != Some(code));
    match &ty.kind {
        _ if is_twin && audience != Audience::Person => format!("code 0x{code:02X}"),
        _ if is_opaque && ty.is_primitive() && code > 9 => format!("0x{code:02X}"),
        TypeKind::Flags { flags, .. } if audience == Audience::Person && !text.starts_with('[') => {
            let set: Vec<_> = flags.iter().filter(|flag| code & flag.code != 0).map(|flag| &*flag.name).collect();
            format!("{text} [{}]", set.join(", "))
        }
        _ => text,
    }
}
