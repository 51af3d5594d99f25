//! What a panel is known by is its own, and not its parent's.

use super::{
    lineage::Lineage,
    quantity::{self, prose},
};
use crate::{
    model::{Diagonal, Identity},
    read::{Text, shape::items},
    report::{Mistake, Report},
};

pub(super) fn check(lineage: &Lineage<'_>, report: &mut Report) -> Identity {
    let raw = lineage.panels[0];
    Identity {
        diagonal: diagonal_text(lineage).and_then(|text| report.ok(diagonal(text))),
        markings: items(&raw.markings).iter().map(prose).collect(),
        boards: items(&raw.boards).iter().map(prose).collect(),
        named_board: None,
        tell_by: raw.tell_by.as_ref().map(prose),
    }
}

/// A parent's diagonal holds only for a panel with as many pixels.
fn diagonal_text<'a>(lineage: &Lineage<'a>) -> Option<&'a Text> {
    let size_at = |depth: usize| {
        lineage.panels[depth..].iter().find_map(|raw| raw.size.as_ref()).and_then(|text| quantity::size(text).ok())
    };
    let depth = lineage.panels.iter().position(|raw| raw.diagonal.is_some())?;
    lineage.panels[depth].diagonal.as_ref().filter(|_| size_at(depth) == size_at(0))
}

fn diagonal(text: &Text) -> Result<Diagonal, Mistake> {
    let help = "write inches with at most two decimals, such as `2.13 in`";
    Diagonal::parse(text.trim()).ok_or_else(|| text.span.error(format!("`{text}` is not a diagonal")).help(help))
}
