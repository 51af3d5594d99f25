//! Every field is of one kind, and its named codes are distinct and fit.

use std::{collections::HashMap, sync::Arc};

use super::{
    defaults, layout,
    names::{self, Scope},
    scale,
};
use crate::{
    model::{Type, TypeKind, Variant},
    read::{
        Text, number,
        quantity::{self, prose},
        shape::items,
        spec::{RawController, RawField, RawVariant},
    },
    report::{Mistake, Report, Span},
};

const MAX_GROUP_DEPTH: usize = 8;

/// How the rows draw a field.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Drawn {
    /// `omitted` low bits are left out, and always read `implied`.
    Bits { width: u32, omitted: u32, implied: u32 },
    /// As an element of an array.
    Element,
}

/// The Rust types of one controller.
pub(super) struct Types<'a> {
    pub scope: Scope,
    controller: &'a RawController,
    /// Each shared type as first drawn; `None` if it is wrong.
    shared: HashMap<String, Option<(Arc<Type>, Drawn, Span)>>,
    open_groups: Vec<String>,
}

impl<'a> Types<'a> {
    pub fn new(controller: &'a RawController, name: &Text) -> Self {
        let mut scope = Scope::default();
        // The name itself is checked among the controllers.
        scope.claim("controller", name, &names::type_name(name), &mut Report::default());
        Self { scope, controller, shared: HashMap::new(), open_groups: Vec::new() }
    }

    /// The field's type, and the shared definition that it came from.
    pub fn of_field(
        &mut self,
        owner: &Text,
        name: &Text,
        raw: &RawField,
        drawn: Drawn,
        report: &mut Report,
    ) -> Option<(Arc<Type>, Option<&'a RawField>)> {
        let shared = match &raw.shared {
            Some(type_name) => Some((type_name, self.definition(type_name, report)?)),
            None => None,
        };
        let bits = raw.bits.as_ref().or(shared.and_then(|(_, shared)| shared.bits.as_ref()));
        let drawn = report.ok(with_bits(drawn, raw.bits.as_ref(), bits, shared.map_or(raw, |(_, shared)| shared)))?;
        let Some((type_name, definition)) = shared else {
            let path = Text { span: name.span, value: format!("{owner}_{name}") };
            return Some((self.build(name, &path, raw, drawn, report)?, None));
        };
        if let Some((key, _)) = kind_keys(raw).next() {
            return report
                .fail(name.span.error(format!("`{name}` has a `type`, so it cannot have `{key}` of its own")));
        }
        if self.open_groups.contains(&type_name.value) {
            return report.fail(type_name.span.error(format!("type `{type_name}` contains itself")));
        }
        if !self.shared.contains_key(&type_name.value) {
            let key =
                items(&self.controller.types).iter().map(|(key, _)| key).find(|key| key.value == type_name.value)?;
            let built = self.build(key, key, definition, drawn, report);
            self.shared.insert(key.value.clone(), built.map(|ty| (ty, drawn, type_name.span)));
        }
        let (ty, first_drawn, first) = self.shared.get(&type_name.value)?.as_ref()?;
        if *first_drawn != drawn {
            let cause = format!("`{name}` has other bits than the first field of type `{type_name}`");
            return report.fail(type_name.span.error(cause).related(*first, "first used here"));
        }
        Some((ty.clone(), Some(definition)))
    }

    /// The field's `count`, or its type's. The outer `None` is for a type that is wrong.
    pub fn count<'r>(&self, raw: &'r RawField, report: &mut Report) -> Option<Option<&'r Text>>
    where
        'a: 'r,
    {
        match &raw.shared {
            Some(name) if raw.count.is_none() => Some(self.definition(name, report)?.count.as_ref()),
            _ => Some(raw.count.as_ref()),
        }
    }

    /// A type from outside `own` is inherited, and may go unused.
    pub fn check_unused(&self, own: Span, report: &mut Report) {
        let names = items(&self.controller.types).iter().map(|(name, _)| name);
        for name in names.filter(|name| own.contains(name.span) && !self.shared.contains_key(&name.value)) {
            report.push(name.span.error(format!("no field has type `{name}`")).help("use it or remove it"));
        }
    }

    fn definition(&self, name: &Text, report: &mut Report) -> Option<&'a RawField> {
        let types = items(&self.controller.types);
        let Some((_, raw)) = types.iter().find(|(own, _)| own.value == name.value) else {
            let known = types.iter().map(|(own, _)| &**own);
            let mistake = name.span.unknown(format!("the controller's `types` have no `{name}`"), name, known);
            return if self.controller.damaged { None } else { report.fail(mistake) };
        };
        let raw = raw.as_ref().filter(|raw| !raw.damaged)?;
        match &raw.shared {
            Some(text) => report.fail(text.span.error("an entry of `types` cannot have a `type` itself")),
            None => Some(raw),
        }
    }

    /// `path` is the type's name before case conversion.
    fn build(
        &mut self,
        name: &Text,
        path: &Text,
        raw: &RawField,
        drawn: Drawn,
        report: &mut Report,
    ) -> Option<Arc<Type>> {
        let mut keys = kind_keys(raw);
        let first = keys.next();
        if let Some(((first, _), (other, _))) =
            first.zip(keys.find(|(_, kind)| Some(*kind) != first.map(|(_, kind)| kind)))
        {
            return report.fail(name.span.error(format!("`{name}` cannot have both `{first}` and `{other}`")));
        }
        let (width, kind) = match (first.map(|(_, kind)| kind), drawn) {
            (Some(Kind::Group), Drawn::Element) => self.group(path, raw, report)?,
            (Some(Kind::Group), _) | (_, Drawn::Element) => {
                let help = format!("give it a `count`, and draw it as `{name}[*]`");
                return report
                    .fail(name.span.error(format!("`{name}` has rows of its own, so it is an array")).help(help));
            }
            (None, Drawn::Bits { width: 1, omitted: 0, .. }) => (1, TypeKind::Bool),
            (None | Some(Kind::Number), Drawn::Bits { width, omitted, implied }) => {
                (width, TypeKind::Number(scale::check(name, raw, width, omitted, implied, report)?))
            }
            (Some(Kind::Enum), Drawn::Bits { width, .. }) => (width, enumeration(name, raw, width, report)?),
            (Some(Kind::Flags), Drawn::Bits { width, .. }) => (width, flag_set(name, raw, width, report)?),
        };
        let ty =
            Type { rust_name: names::pascal(path), doc: raw.doc.as_ref().map(prose).unwrap_or_default(), width, kind };
        let is_generated = !matches!(ty.kind, TypeKind::Bool) && !ty.is_unscaled();
        (!is_generated || self.scope.claim("the type of", name, &ty.rust_name, report)).then(|| Arc::new(ty))
    }

    fn group(&mut self, path: &Text, raw: &RawField, report: &mut Report) -> Option<(u32, TypeKind)> {
        if self.open_groups.len() >= MAX_GROUP_DEPTH {
            return report
                .fail(path.span.error(format!("groups are nested deeper than the limit of {MAX_GROUP_DEPTH}")));
        }
        self.open_groups.push(path.value.clone());
        let layout = layout::check(path, items(&raw.bytes), items(&raw.fields), self, report);
        self.open_groups.pop();
        let layout = layout?;
        if layout.fields.is_empty() {
            return report.fail(path.span.error("a group needs `bytes` and `fields`"));
        }
        Some((layout.len() as u32 * 8, TypeKind::Group(layout)))
    }
}

/// Gives an array's plain element its width. Only a group stays `Element`.
fn with_bits(drawn: Drawn, own: Option<&Text>, bits: Option<&Text>, definition: &RawField) -> Result<Drawn, Mistake> {
    let is_group = kind_keys(definition).any(|(_, kind)| kind == Kind::Group);
    if drawn != Drawn::Element || is_group {
        return own.map_or(Ok(drawn), |text| Err(text.span.error("`bits` is only for an array of plain values")));
    }
    let width = bits.map_or(Ok(8), |text| match number::unsigned(text)? {
        width @ (1 | 2 | 4 | 8) => Ok(width),
        _ => Err(text
            .span
            .error("an element has 1, 2, 4 or 8 bits")
            .help("for other widths, give it `bytes` and `fields`")),
    })?;
    Ok(Drawn::Bits { width, omitted: 0, implied: 0 })
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Enum,
    Flags,
    Number,
    Group,
}

fn kind_keys(raw: &RawField) -> impl Iterator<Item = (&'static str, Kind)> {
    let keys = [
        ("values", Kind::Enum, raw.values.is_some()),
        ("flags", Kind::Flags, raw.flags.is_some()),
        ("combinations", Kind::Flags, raw.combinations.is_some()),
        ("unit", Kind::Number, raw.unit.is_some()),
        ("scale", Kind::Number, raw.scale.is_some()),
        ("signed", Kind::Number, raw.signed.is_some()),
        ("step", Kind::Number, raw.step.is_some()),
        ("range", Kind::Number, raw.range.is_some()),
        ("bytes", Kind::Group, raw.bytes.is_some()),
        ("fields", Kind::Group, raw.fields.is_some()),
    ];
    keys.into_iter().filter(|(.., is_given)| *is_given).map(|(key, kind, _)| (key, kind))
}

fn enumeration(name: &Text, raw: &RawField, width: u32, report: &mut Report) -> Option<TypeKind> {
    if items(&raw.values).is_empty() {
        return report.fail(name.span.error(format!("`{name}` has no values")));
    }
    variants(items(&raw.values), width, names::variant, &mut Scope::default(), |_| None, report).map(TypeKind::Enum)
}

fn flag_set(name: &Text, raw: &RawField, width: u32, report: &mut Report) -> Option<TypeKind> {
    if items(&raw.flags).is_empty() {
        return report.fail(name.span.error(format!("`{name}` has no flags")));
    }
    let mut scope = Scope::default();
    let not_one_bit = |code: u32| {
        (!code.is_power_of_two()).then_some("a flag is one bit, written as its mask; unions go in `combinations`")
    };
    let flags = variants(items(&raw.flags), width, names::constant, &mut scope, not_one_bit, report)?;
    let all = flags.iter().fold(0, |all, flag| all | flag.code);
    let stray = |code: u32| (code & !all != 0).then_some("this combination has a bit that is not among the `flags`");
    let combinations = variants(items(&raw.combinations), width, names::constant, &mut scope, stray, report)?;
    Some(TypeKind::Flags { flags, combinations })
}

fn variants(
    entries: &[(Text, Option<RawVariant>)],
    width: u32,
    rust_name: fn(&str) -> String,
    scope: &mut Scope,
    objection: impl Fn(u32) -> Option<&'static str>,
    report: &mut Report,
) -> Option<Vec<Variant>> {
    let mut seen: HashMap<u32, (&Text, Span)> = HashMap::new();
    let checked = entries.iter().map(|(name, raw)| {
        let rust_name = rust_name(name);
        let is_named = scope.claim("value", name, &rust_name, report);
        let raw = raw.as_ref()?;
        let text = raw.code.as_ref()?;
        let code = report.ok(scale::fitting_code(text, width))?;
        if let Some(cause) = objection(code) {
            return report.fail(text.span.error(cause));
        }
        if let Some((first, span)) = seen.get(&code) {
            return report.fail(
                text.span.error(format!("code {text} is already that of `{first}`")).related(*span, "first given here"),
            );
        }
        seen.insert(code, (name, text.span));
        let doc = raw.doc.as_ref().map(prose).unwrap_or_default();
        let is_differential = raw.differential.map_or(defaults::is_differential(name), |word| word.value);
        let size = match &raw.size {
            Some(text) => Some(report.ok(quantity::size(text))?),
            None => defaults::preset_size(name),
        };
        is_named.then(|| Variant { name: name.value.clone(), rust_name, code, is_differential, size, doc })
    });
    checked.collect::<Vec<_>>().into_iter().collect()
}
