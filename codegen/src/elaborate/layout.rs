//! Every bit of every field is drawn exactly once.

use std::collections::{HashMap, HashSet};

use super::{
    defaults,
    field::{Drawn, Types},
    names::{self, Scope},
    rows::{self, Row, Token},
    sequence::ARGUMENT_WORDS,
    value,
};
use crate::{
    model::{Field, Layout, Piece, Placement},
    read::{Node, Text, number, quantity::prose, spec::RawField},
    report::{Mistake, Report, Span, closest},
};

pub(super) const MAX_BYTES: usize = 4096;

pub(super) fn field_index(layout: &Layout, name: &Text) -> Result<usize, Mistake> {
    layout.fields.iter().position(|field| field.name == name.value).ok_or_else(|| {
        name.span.unknown(format!("there is no field `{name}`"), name, layout.fields.iter().map(|field| &*field.name))
    })
}

/// A run of a field's bits as a row draws it.
struct Run {
    span: Span,
    /// Its `low` still counts any bits that are left out.
    piece: Piece,
    /// The value of the rest of the row, if no field is drawn there.
    tail: Option<u32>,
}

/// `owner` is the command or group, and prefixes the names of the fields' types.
pub(super) fn check(
    owner: &Text,
    rows: &[Node],
    fields: &[(Text, Option<RawField>)],
    types: &mut Types<'_>,
    report: &mut Report,
) -> Option<Layout> {
    let mut scope = Scope::default();
    let mut is_sound = true;
    for (name, _) in fields {
        is_sound &= scope.claim("field", name, &names::snake(name), report);
        if name.eq_ignore_ascii_case("x") || ARGUMENT_WORDS.contains(&&**name) {
            report.push(name.span.error(format!("`{name}` has a meaning of its own, so no field can have that name")));
            is_sound = false;
        }
    }
    let rows: Vec<_> = rows.iter().map(|node| report.ok(rows::parse(node))).collect();
    let rows: Vec<Row> = rows.into_iter().collect::<Option<_>>().filter(|_| is_sound)?;
    let mut builder =
        Builder { owner, fields, types, report, layout: Layout::default(), runs: HashMap::new(), is_sound };
    builder.draw(&rows);
    builder.finish()
}

struct Builder<'a, 'b> {
    owner: &'a Text,
    fields: &'a [(Text, Option<RawField>)],
    types: &'a mut Types<'b>,
    report: &'a mut Report,
    layout: Layout,
    /// By index in `fields`. An array has an entry with no runs.
    runs: HashMap<usize, Vec<Run>>,
    is_sound: bool,
}

impl Builder<'_, '_> {
    fn fail<T>(&mut self, mistake: Mistake) -> Option<T> {
        self.is_sound = false;
        self.report.fail(mistake)
    }

    fn draw(&mut self, rows: &[Row]) {
        let mut excused = HashSet::new();
        for row in rows {
            match row {
                Row::Byte(tokens) => self.draw_byte(tokens, &mut excused),
                Row::Array(name) => self.is_sound &= self.draw_array(name, &mut excused).is_some(),
            }
            if self.layout.len() > MAX_BYTES || self.report.is_full() {
                let cause = format!("`{}` has more bytes than the limit of {MAX_BYTES}", self.owner);
                self.fail::<()>(self.owner.span.error(cause));
                return;
            }
        }
        for (index, (name, _)) in self.fields.iter().enumerate() {
            if !self.runs.contains_key(&index) && !excused.contains(&*name.value) {
                self.fail::<()>(name.span.error(format!("no row draws field `{name}`")));
            }
        }
    }

    /// The index of a drawn field. A field that it may be a slip for is `excused` from not being drawn.
    fn find(&mut self, name: &Text, excused: &mut HashSet<String>) -> Option<usize> {
        self.fields.iter().position(|(own, _)| own.value == name.value).or_else(|| {
            let mistake = name.span.error(format!("`{name}` is not among the `fields`"));
            let near = closest(name, self.fields.iter().map(|(own, _)| &**own));
            excused.extend(near.map(str::to_owned));
            self.fail(
                mistake.help(
                    near.map_or(format!("add `{name}` under `fields`"), |near| format!("did you mean `{near}`?")),
                ),
            )
        })
    }

    fn draw_byte(&mut self, tokens: &[Token], excused: &mut HashSet<String>) {
        let (mut mask, mut bits, mut shift) = (0, 0, 8);
        for (position, token) in tokens.iter().enumerate() {
            shift -= token.width();
            match token {
                Token::Fixed(bit) => (mask, bits) = (mask | 1 << shift, bits | u8::from(*bit) << shift),
                Token::Unused => {}
                Token::Field { name, low, width } => {
                    let Some(index) = self.find(name, excused) else { continue };
                    let tail = tokens[position + 1..].iter().try_fold(0, |tail, token| match token {
                        Token::Field { .. } => None,
                        _ => Some(tail << 1 | u32::from(matches!(token, Token::Fixed(true)))),
                    });
                    let piece = Piece { byte: self.layout.len(), shift, width: *width, low: *low };
                    self.runs.entry(index).or_default().push(Run { span: name.span, piece, tail });
                }
            }
        }
        self.layout.fixed_mask.push(mask);
        self.layout.fixed_bits.push(bits);
    }

    fn draw_array(&mut self, name: &Text, excused: &mut HashSet<String>) -> Option<()> {
        let index = self.find(name, excused)?;
        if self.runs.contains_key(&index) {
            return self.fail(name.span.error(format!("`{name}` is drawn twice")));
        }
        self.runs.insert(index, Vec::new());
        let raw = self.fields[index].1.as_ref().filter(|raw| !raw.damaged)?;
        let Some(count_text) = self.types.count(raw, self.report)? else {
            return self.fail(name.span.error(format!("`{name}` is drawn as an array, but has no `count`")));
        };
        let count = self.report.ok(number::unsigned(count_text))? as usize;
        let byte = self.layout.len();
        let field = self.field(index, Drawn::Element, Placement::Array { byte, count })?;
        let bits = count as u64 * u64::from(field.ty.width);
        if bits == 0 || !bits.is_multiple_of(8) {
            return self
                .fail(count_text.span.error(format!("an array fills whole bytes, but this one has {bits} bits")));
        }
        let len = byte + (bits / 8).min(MAX_BYTES as u64 + 1) as usize;
        self.layout.fixed_mask.resize(len, 0);
        self.layout.fixed_bits.resize(len, 0);
        self.layout.fields.push(field);
        Some(())
    }

    fn finish(mut self) -> Option<Layout> {
        // A misspelt run would look like missing bits.
        let is_fully_drawn = self.is_sound;
        for (index, (name, raw)) in self.fields.iter().enumerate() {
            let Some(runs) = self.runs.remove(&index).filter(|runs| !runs.is_empty()) else { continue };
            if let Some(count) = raw.as_ref().and_then(|raw| self.types.count(raw, self.report)?) {
                self.fail::<()>(count.span.error(format!("`{name}` has a `count`, so its only row is `{name}[*]`")));
                continue;
            }
            match join(name, &runs) {
                Ok((drawn, pieces)) if is_fully_drawn => match self.field(index, drawn, Placement::Bits(pieces)) {
                    Some(field) => self.layout.fields.push(field),
                    None => self.is_sound = false,
                },
                Err(mistake) if is_fully_drawn => drop(self.fail::<()>(mistake)),
                _ => {}
            }
        }
        self.layout.required = self.layout.len();
        self.layout.fields.sort_by_key(|field| match &field.placement {
            Placement::Bits(pieces) => (pieces[0].byte, 8 - pieces[0].shift),
            Placement::Array { byte, .. } => (*byte, 0),
        });
        self.is_sound.then_some(self.layout)
    }

    fn field(&mut self, index: usize, drawn: Drawn, placement: Placement) -> Option<Field> {
        let (name, raw) = &self.fields[index];
        let raw = raw.as_ref().filter(|raw| !raw.damaged)?;
        let (ty, shared) = self.types.of_field(self.owner, name, raw, drawn, self.report)?;
        let mut field = Field {
            name: name.value.clone(),
            rust_name: names::snake(name),
            role: raw
                .role
                .or(shared.and_then(|shared| shared.role))
                .map_or(defaults::field_role(name), |word| word.value),
            alias: raw.alias.as_ref().or(shared.and_then(|shared| shared.alias.as_ref())).map(prose),
            doc: raw.doc.as_ref().map_or_else(|| ty.doc.clone(), prose),
            ty,
            placement,
            por: None,
            optional: false,
        };
        if let Some(por) = raw.por.as_ref().or(shared.and_then(|shared| shared.por.as_ref())) {
            field.por = Some(self.report.ok(value::power_on(por, &field))?);
            value::ambiguous_power_on(por, &field).into_iter().for_each(|doubt| self.report.warn(doubt));
        }
        Some(field)
    }
}

/// Joins a field's runs into one value.
fn join(name: &Text, runs: &[Run]) -> Result<(Drawn, Vec<Piece>), Mistake> {
    let bits = |run: &Run| ((1u32 << run.piece.width) - 1) << run.piece.low;
    let mut seen = 0;
    for run in runs {
        if let Some(first) = runs.iter().find(|first| bits(first) & bits(run) & seen != 0) {
            let cause = format!("bit {} of `{name}` is drawn twice", (bits(first) & bits(run)).ilog2());
            return Err(run.span.error(cause).related(first.span, "first drawn here"));
        }
        seen |= bits(run);
    }
    let lowest = runs.iter().min_by_key(|run| run.piece.low).unwrap_or(&runs[0]);
    let omitted = lowest.piece.low;
    let implied = if omitted == 0 { Some(0) } else { lowest.tail.filter(|_| lowest.piece.shift == omitted) };
    let mut missing = !seen & ((1 << seen.ilog2()) - 1);
    if implied.is_some() {
        missing &= !((1 << omitted) - 1);
    }
    if missing != 0 {
        let above = runs.iter().find(|run| run.piece.low == missing.ilog2() + 1).unwrap_or(lowest);
        return Err(above.span.error(format!("no row draws bit {} of `{name}`", missing.ilog2())));
    }
    let drawn = Drawn::Bits { width: seen.count_ones(), omitted, implied: implied.unwrap_or(0) };
    Ok((drawn, runs.iter().map(|run| Piece { low: run.piece.low - omitted, ..run.piece }).collect()))
}
