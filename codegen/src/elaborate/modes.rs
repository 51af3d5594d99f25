//! A panel offers only the modes that suit it.

use crate::{
    inherit::WholePanel,
    model::{Colors, Mode},
    read::shape::items,
    report::Report,
};

pub(super) fn offered(whole: &WholePanel<'_>, colors: Colors, left_out: &[Mode], report: &mut Report) -> Vec<Mode> {
    let mut modes = vec![Mode::Full];
    let heirs = || whole.lineage.nearer_than(|raw| raw.modes.is_some());
    let is_recolored = heirs().any(|raw| raw.colors.is_some());
    // An uploaded waveform suits one kind of ink, and one chip's tables.
    let is_other_glass = is_recolored || heirs().any(|raw| raw.controller.is_some());
    let uploaded = items(&whole.needs_waveform).iter().filter(|_| is_other_glass);
    for word in items(&whole.modes).iter().filter(|word| !left_out.contains(&word.value)) {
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
