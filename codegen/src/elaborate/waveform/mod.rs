//! A controller's `waveform_layout` names real fields.
//!
//! It changes no byte, so a part that does not fit is left out. That earns a warning if the spec itself wrote the
//! part, and none if an heir changed the commands under one that it inherits.

mod formula;
mod groups;

use std::ops::Range;

use groups::{Selectors, groups};

use super::{
    defaults::{self, Naming},
    effects::{field_at, guard, named},
};
use crate::{
    model::{
        Command, Drives, Field, TypeKind, WaveformLayout,
        waveform::{Border, Formula, Table, Tests},
    },
    read::{
        Document, Text, number,
        shape::{is_set, items},
        spec::{RawBorder, RawController, RawFrameRate, RawTable, RawWaveformLayout},
    },
    report::{Mistake, Report, Span},
};

pub(super) fn layout(
    controller: &Document<RawController>,
    commands: &[Command],
    report: &mut Report,
) -> WaveformLayout {
    let mut layout = WaveformLayout::default();
    let mut misfits = Vec::new();
    if let Some(raw) = &controller.waveform_layout {
        for (name, table) in items(&raw.tables).iter().filter_map(|(name, table)| Some((name, table.as_ref()?))) {
            layout.tables.extend(fitting(described_table(name, table, raw, commands), &mut misfits).flatten());
        }
        for (name, text) in items(&raw.volts).iter().filter_map(|(name, text)| Some((name, text.as_ref()?))) {
            let volts = fitting(formula::parse(text, &[], commands), &mut misfits);
            layout.volts.extend(volts.map(|volts| (name.value.clone(), volts)));
        }
        let rate = raw.frame_rate.as_ref().and_then(|rate| fitting(frame_rate(rate, commands), &mut misfits));
        layout.frame_rate = rate.flatten();
        let borders = items(&raw.border).iter().map(|own| fitting(border(own, raw, commands), &mut misfits));
        layout.borders = borders.flatten().flatten().collect();
    }
    misfits
        .into_iter()
        .filter(|misfit| controller.extent.contains(misfit.span()))
        .for_each(|misfit| report.warn(misfit));
    for command in commands {
        if layout.tables.iter().all(|table| table.opcode != command.opcode) {
            layout.tables.extend(command.layout.fields.iter().flat_map(|field| tables_by_name(command, field)));
        }
    }
    layout
}

fn fitting<T>(result: Result<T, Mistake>, misfits: &mut Vec<Mistake>) -> Option<T> {
    result.map_err(|misfit| misfits.push(misfit)).ok()
}

/// `None`, here and below, is for a record that was reported as incomplete.
fn described_table(
    name: &Text,
    raw: &RawTable,
    layout: &RawWaveformLayout,
    commands: &[Command],
) -> Result<Option<Table>, Mistake> {
    let (Some(command), Some(drives)) = (&raw.command, raw.drives) else { return Ok(None) };
    let command = named(command, commands)?;
    let selectors = Selectors {
        levels: items(if raw.levels.is_some() { &raw.levels } else { &layout.levels }),
        frames: items(&layout.frames),
        pair_repeat: items(&layout.pair_repeat),
        repeat: items(&layout.repeat),
    };
    let (_, groups) = groups(name.span, &selectors, command)?;
    let own = raw.groups.as_ref().map_or(Ok(0..groups.len()), |text| group_range(text, groups.len()))?;
    Ok(Some(Table {
        name: name.value.clone(),
        opcode: command.opcode,
        drives: drives.value,
        tests: tests(items(&raw.tests), commands)?,
        groups,
        own_groups: Some(own),
        ends_at_empty_group: is_set(layout.ends_at_empty_group),
        floats_at: items(&raw.floats_at).iter().map(|level| level.value.clone()).collect(),
    }))
}

fn group_range(text: &Text, count: usize) -> Result<Range<usize>, Mistake> {
    let wrong = || {
        text.span.error(format!("`{text}` is not a range of the table's {count} groups")).help("write one like `0..5`")
    };
    let (first, last) = text.halves("..").ok_or_else(wrong)?;
    let range = number::unsigned(&first)? as usize..(number::unsigned(&last)? as usize).saturating_add(1);
    if range.is_empty() || range.end > count { Err(wrong()) } else { Ok(range) }
}

fn tests(texts: &[Text], commands: &[Command]) -> Result<Tests, Mistake> {
    let test = |text: &Text| {
        let words: Vec<Text> = text.words().collect();
        let is_negated = words.first().is_some_and(|word| word.value == "not");
        Ok((guard(text, &words[usize::from(is_negated)..], None, commands)?, !is_negated))
    };
    texts.iter().map(test).collect::<Result<_, _>>().map(Tests)
}

fn frame_rate(raw: &RawFrameRate, commands: &[Command]) -> Result<Option<(Tests, Formula)>, Mistake> {
    let Some(hertz) = &raw.hertz else { return Ok(None) };
    Ok(Some((tests(items(&raw.tests), commands)?, formula::parse(hertz, items(&raw.names), commands)?)))
}

fn border(raw: &RawBorder, layout: &RawWaveformLayout, commands: &[Command]) -> Result<Option<Border>, Mistake> {
    let Some(by) = &raw.by else { return Ok(None) };
    let (command, index) = field_at(by, None, commands)?;
    let known = || items(&layout.tables).iter().map(|(name, _)| &**name).chain(["none"]);
    let table = |name: &Text| match known().any(|known| known == &**name) {
        true => Ok((name.value != "none").then(|| name.value.clone())),
        false => Err(name.span.unknown(format!("there is no table `{name}`"), name, known())),
    };
    let follows = items(&raw.follows).iter().map(table).collect::<Result<_, _>>()?;
    Ok(Some(Border { tests: tests(items(&raw.tests), commands)?, by: (command.opcode, index), follows }))
}

/// The tables that an array holds by the names of its members, where the spec does not describe its command.
fn tables_by_name(command: &Command, array: &Field) -> Vec<Table> {
    let TypeKind::Group(group) = &array.ty.kind else { return Vec::new() };
    let texts = |members: &[&str]| -> Vec<Text> {
        let path = |member: &&str| {
            if member.contains('.') { (*member).to_owned() } else { format!("{}.{member}", array.name) }
        };
        members.iter().map(|member| Text { span: Span::default(), value: path(member) }).collect()
    };
    let table = |naming: &Naming, levels: &[&str]| {
        let (levels, frames) = (texts(levels), texts(naming.frames));
        let present =
            |members: &[&str]| Some(texts(members)).filter(|texts| groups::exist(texts, command)).unwrap_or_default();
        let (pair_repeat, repeat) = (present(naming.pair_repeat), present(&[naming.repeat]));
        let selectors = Selectors { levels: &levels, frames: &frames, pair_repeat: &pair_repeat, repeat: &repeat };
        let (field, groups) = groups(Span::default(), &selectors, command).ok()?;
        Some(Table {
            name: format!("{}.{field}", command.name),
            opcode: command.opcode,
            drives: Drives::Color,
            tests: Tests::default(),
            own_groups: (!naming.is_shared).then_some(0..groups.len()),
            groups,
            ends_at_empty_group: naming.ends_at_empty_group,
            floats_at: Vec::new(),
        })
    };
    match defaults::NAMINGS.iter().find_map(|naming| table(naming, naming.levels)) {
        Some(whole) => vec![whole],
        None => group.fields.iter().filter_map(|member| table(&defaults::BY_MEMBER, &[&member.name])).collect(),
    }
}
