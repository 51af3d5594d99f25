//! No mode claims stronger evidence than its panel's `verified`.

use std::collections::BTreeMap;

use crate::{
    model::{Evidence, Mode, Verified, Word},
    read::{shape::items, spec::RawPanel},
    report::{Report, list},
};

pub(super) fn check(raw: &RawPanel, modes: &[Mode], report: &mut Report) -> BTreeMap<Mode, Evidence> {
    let verified = raw.verified.map_or(Verified::Datasheet, |word| word.value);
    let strongest = match verified {
        Verified::Datasheet => Evidence::Documents,
        Verified::Driver => Evidence::Driver,
        Verified::Hardware => Evidence::Hardware,
    };
    let mut evidence: BTreeMap<_, _> = modes.iter().map(|&mode| (mode, strongest)).collect();
    for (key, word) in items(&raw.evidence) {
        let Some(word) = word else { continue };
        match Mode::from_word(key).and_then(|mode| evidence.get_mut(&mode)) {
            _ if raw.damaged => {}
            None => {
                let help = format!("its `modes` are {}", list(modes.iter().map(|mode| mode.word())));
                report.push(key.span.error(format!("this panel offers no mode `{key}`")).help(help));
            }
            Some(_) if word.value > strongest => {
                let cause = format!("`{}` claims more than `verified: {verified}`", word.value);
                report.push(word.span.error(cause).help("set `verified` to the strongest evidence of any mode"));
            }
            Some(entry) => *entry = word.value,
        }
    }
    evidence
}
