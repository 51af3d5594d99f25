//! From the fields that a layout names to the groups and phases of one table.

use crate::{
    model::{
        Command, Leaf, TypeKind,
        waveform::{Group, Phase, PhaseRun, Slot},
    },
    read::Text,
    report::{Mistake, Span},
};

/// Each is `array` or `array.member`, where the array `*` is every one in turn. Several in a list take turns.
pub(super) struct Selectors<'a> {
    pub levels: &'a [Text],
    pub frames: &'a [Text],
    pub pair_repeat: &'a [Text],
    pub repeat: &'a [Text],
}

/// The name of the field that holds the levels, and the groups.
pub(super) fn groups(
    table: Span,
    selectors: &Selectors<'_>,
    command: &Command,
) -> Result<(String, Vec<Group>), Mistake> {
    let leaves = command.layout.leaves();
    let [levels, frames, pair_repeats, repeats] =
        [selectors.levels, selectors.frames, selectors.pair_repeat, selectors.repeat]
            .map(|texts| select(texts, &leaves, command));
    let (levels, frames, pair_repeats, repeats) = (levels?, frames?, pair_repeats?, repeats?);
    let are_numbers = frames.iter().chain(&pair_repeats).chain(&repeats).all(|leaf| leaf.field.ty.scale().is_some());
    if !are_numbers || !levels.iter().all(|leaf| matches!(leaf.field.ty.kind, TypeKind::Enum(_))) {
        return Err(table.error("a table's levels are enums, and its frames and repeats are numbers"));
    }
    let group_count = repeats.len().max(1);
    let run_count = if pair_repeats.is_empty() { group_count } else { pair_repeats.len() };
    if levels.is_empty()
        || levels.len() != frames.len()
        || levels.len() % run_count != 0
        || run_count % group_count != 0
    {
        let (levels, frames, repeats) = (levels.len(), frames.len(), repeats.len() + pair_repeats.len());
        return Err(table.error(format!("{levels} levels do not go with {frames} lengths and {repeats} repeats")));
    }
    let slot = |leaf: &&Leaf<'_>| Slot { pieces: leaf.pieces.clone(), ty: leaf.field.ty.clone() };
    let mut phases =
        levels.iter().zip(&frames).map(|(level, frames)| Phase { level: slot(level), frames: slot(frames) });
    let mut runs = (0..run_count).map(|index| PhaseRun {
        repeat: pair_repeats.get(index).map(slot),
        phases: phases.by_ref().take(levels.len() / run_count).collect(),
    });
    let groups = (0..group_count).map(|index| Group {
        repeat: repeats.get(index).map(slot),
        runs: runs.by_ref().take(run_count / group_count).collect(),
    });
    Ok((field_name(&levels), groups.collect()))
}

pub(super) fn exist(texts: &[Text], command: &Command) -> bool {
    select(texts, &command.layout.leaves(), command).is_ok()
}

/// The array and the member that a path such as `groups[2].levels[0]` lies in.
fn names<'a>(leaf: &'a Leaf<'_>) -> (&'a str, &'a str) {
    let name = |part: &'a str| part.split_once('[').map_or(part, |(name, _)| name);
    let (array, member) = leaf.path.split_once('.').unwrap_or((&leaf.path, ""));
    (name(array), name(member))
}

/// The member, if each element holds one phase of it, and otherwise the array.
fn field_name(levels: &[&Leaf<'_>]) -> String {
    let (array, member) = names(levels[0]);
    let is_one_phase_each = levels.iter().all(|leaf| names(leaf).1 == member && !leaf.path.ends_with(']'));
    if is_one_phase_each { member } else { array }.to_owned()
}

fn select<'a>(texts: &[Text], leaves: &'a [Leaf<'a>], command: &Command) -> Result<Vec<&'a Leaf<'a>>, Mistake> {
    let mut columns = Vec::new();
    for text in texts {
        let (array, member) = text.split_once('.').map_or((&**text, None), |(array, member)| (array, Some(member)));
        // The test of the path's start is much quicker than taking it apart.
        let is_selected = |leaf: &&Leaf<'_>| {
            (array == "*" || leaf.path.starts_with(array) && names(leaf).0 == array)
                && member.is_none_or(|member| names(leaf).1 == member)
        };
        let column: Vec<_> = leaves.iter().filter(is_selected).collect();
        if column.is_empty() {
            return Err(text.span.error(format!("`{}` has no `{text}`", command.name)));
        }
        columns.push(column);
    }
    let rows = columns.iter().map(Vec::len).max().unwrap_or(0);
    Ok((0..rows).flat_map(|row| columns.iter().filter_map(move |column| column.get(row).copied())).collect())
}
