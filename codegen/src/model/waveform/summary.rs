//! The figures of a panel's uploaded waveforms, for `explain` and the reference.

use super::{Upload, upload::Charge};
use crate::model::Panel;

pub(crate) const KEY: &str = "Charge is in volt-frames against VCOM, and positive towards black.";
pub(crate) const ASSUMED_KEY: &str =
    "With ~, a voltage is OTP's or has a reserved code, and its power-on value stands in.";

/// A head of modes, and a row for each figure. It is empty if no mode uploads a waveform that can be read.
pub(crate) fn rows(panel: &Panel) -> Vec<Vec<String>> {
    let uploads = panel
        .at_refresh
        .iter()
        .filter_map(|(entry, registers)| Some((entry, Upload::of(&panel.controller, registers)?)));
    let columns: Vec<_> = uploads.map(|(entry, upload)| figures(entry.word(), &upload)).collect();
    let mut names: Vec<&String> = Vec::new();
    for (name, _) in columns.iter().flatten() {
        names.extend((!names.contains(&name)).then_some(name));
    }
    let row = |name: &String| {
        let cell = |column: &Vec<(String, String)>| {
            column.iter().find(|(own, _)| own == name).map_or("-".to_owned(), |(_, cell)| cell.clone())
        };
        [name.clone()].into_iter().chain(columns.iter().map(cell)).collect()
    };
    names.into_iter().map(row).collect()
}

pub(crate) fn has_assumptions(rows: &[Vec<String>]) -> bool {
    rows.iter().flatten().any(|cell| cell.starts_with('~'))
}

fn figures(mode: &str, upload: &Upload<'_>) -> Vec<(String, String)> {
    let length = upload.hertz.map(|hertz| format!("{:.0} ms at {hertz:.0} Hz", upload.frames as f64 * 1000.0 / hertz));
    let opening = [
        ("", mode.to_owned()),
        ("frames", upload.frames.to_string()),
        ("length", length.unwrap_or("rate unknown".to_owned())),
    ];
    let charges = upload.charges().into_iter().map(|(name, _, net)| (name, charge(net)));
    opening.into_iter().map(|(name, cell)| (name.to_owned(), cell)).chain(charges).collect()
}

pub(crate) fn charge(net: Charge) -> String {
    let Some(net) = net else { return "unknown".to_owned() };
    let (mark, whole) = (if net.is_assumed { "~" } else { "" }, net.value.round() as i64);
    if whole == 0 { format!("{mark}0") } else { format!("{mark}{whole:+}") }
}
