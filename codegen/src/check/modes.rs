//! A panel offers only the modes that suit it.

use super::lineage::Lineage;
use crate::{
    model::{Colors, Mode},
    report::{Mistake, Report},
};

pub(super) fn offered(lineage: &Lineage<'_>, colors: Colors, left_out: &[Mode], report: &mut Report) -> Vec<Mode> {
    let mut modes = vec![Mode::Full];
    let heirs = || lineage.panels.iter().take_while(|raw| raw.modes.is_none());
    let is_recolored = heirs().any(|raw| raw.colors.is_some());
    // An uploaded waveform suits one kind of ink, and one chip's tables.
    let is_other_glass = is_recolored || heirs().any(|raw| raw.controller.is_some());
    let uploaded = lineage.get(|raw| &raw.needs_waveform).into_iter().flatten().filter(|_| is_other_glass);
    for word in lineage.get(|raw| &raw.modes).into_iter().flatten().filter(|word| !left_out.contains(&word.value)) {
        let is_impossible = word.value == Mode::Gray && colors != Colors::BlackWhite;
        if is_impossible && is_recolored || uploaded.clone().any(|mode| mode.value == word.value) {
            continue;
        }
        if is_impossible {
            report.push(word.span.error(format!("a {colors} panel has no gray mode")));
        } else {
            modes.push(word.value);
        }
    }
    modes.sort();
    modes.dedup();
    modes
}

/// The fewest modes of a built-in ancestor to leave out so that the panel has no mistake, or `None` if that is not enough.
///
/// A release may give a built-in panel a mode that its heirs were not written for, and they must still open.
/// `first_mistake` checks the panel without some modes.
pub(super) fn to_leave_out(
    lineage: &Lineage<'_>,
    first_mistake: impl Fn(&[Mode]) -> Option<Mistake>,
) -> Option<Vec<Mode>> {
    let mut choices = vec![Vec::new()];
    for mode in inherited(lineage) {
        choices.extend(choices.clone().into_iter().map(|others| [others, vec![mode]].concat()));
    }
    choices.sort_by_key(Vec::len);
    choices.into_iter().find(|modes| first_mistake(modes).is_none())
}

/// As [`to_leave_out`], with a warning for each mode that says what it would get wrong.
pub(super) fn leave_out(
    lineage: &Lineage<'_>,
    first_mistake: impl Fn(&[Mode]) -> Option<Mistake>,
    report: &mut Report,
) -> Vec<Mode> {
    let Some(parent) = lineage.panels[0].extends.as_ref().filter(|_| inherited(lineage).next().is_some()) else {
        return Vec::new();
    };
    let left_out = to_leave_out(lineage, &first_mistake).unwrap_or_default();
    for mode in &left_out {
        let others: Vec<_> = left_out.iter().copied().filter(|other| other != mode).collect();
        let Some(mistake) = first_mistake(&others) else { continue };
        let cause = format!("the `{mode}` mode of `{parent}` does not work on this panel, so it is left out");
        report.warn(parent.span.error(cause).because(mistake).help("give this panel its own list of `modes`"));
    }
    left_out
}

/// The optional modes, if a built-in ancestor lists them.
fn inherited(lineage: &Lineage<'_>) -> impl Iterator<Item = Mode> {
    let listed = lineage.get(|raw| &raw.modes).into_iter().flatten();
    listed.filter(|word| word.value != Mode::Full && lineage.is_builtin(word.span)).map(|word| word.value)
}
