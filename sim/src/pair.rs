//! A panel with two chips as two panels with one.

use std::borrow::Cow;

use inkgen_codegen::model::{Chips, Mirror, Panel};

/// The part of `panel` that `chip` drives, as a panel of its own.
pub(crate) fn part_of(panel: &Panel, chip: Chips) -> Cow<'_, Panel> {
    let Some(pair) = &panel.controller.pair else { return Cow::Borrowed(panel) };
    let mut half = panel.clone();
    half.size = panel.size_per_chip();
    // A panel on a pair is never mirrored in X itself.
    if pair.mirrored && chip == Chips::Second {
        half.mirror = Some(if panel.mirror.is_some() { Mirror::Xy } else { Mirror::X });
    }
    Cow::Owned(half)
}
