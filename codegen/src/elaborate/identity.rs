//! What a buyer can know a panel by.

use crate::{
    model::{Diagonal, Identity},
    read::{Text, quantity::prose, shape::items, spec::RawPanel},
    report::{Mistake, Report},
};

pub(super) fn check(raw: &RawPanel, report: &mut Report) -> Identity {
    Identity {
        diagonal: raw.diagonal.as_ref().and_then(|text| report.ok(diagonal(text))),
        markings: items(&raw.markings).iter().map(prose).collect(),
        boards: items(&raw.boards).iter().map(prose).collect(),
        tell_by: raw.tell_by.as_ref().map(prose),
        named_board: None,
    }
}

fn diagonal(text: &Text) -> Result<Diagonal, Mistake> {
    let help = "write inches with at most two decimals, such as `2.13 in`";
    Diagonal::parse(text.trim()).ok_or_else(|| text.span.error(format!("`{text}` is not a diagonal")).help(help))
}
