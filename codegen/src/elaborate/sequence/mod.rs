//! The pass that builds a panel's sequences: it expands them, sends settings again and classes the waits.

mod arguments;
mod bands;
mod conditions;
mod definitions;
mod expression;
pub(crate) mod names;
mod record;
mod resend;
mod settings;
mod steps;

use std::{
    collections::{BTreeMap, BTreeSet, HashSet},
    mem,
    ops::RangeInclusive,
};

pub(super) use arguments::ARGUMENT_WORDS;
pub(crate) use definitions::Definitions;
pub(crate) use record::record;
pub(crate) use settings::Setting;
use steps::Expander;
pub(super) use steps::STEP_WORDS;

use super::Chip;
use crate::{
    model::{Colors, Controller, Entry, Panel, Step},
    read::Node,
    report::Report,
    walk::{self, Action, Sequence},
};

/// The sequences that a panel offers, which nothing changes from here on.
#[derive(Default)]
pub(crate) struct Built<'a> {
    pub sequences: Vec<Sequence<'a>>,
    /// These are parts of an update, and are not walked by themselves.
    bands: Vec<Sequence<'a>>,
    /// For each, the names of all the sequences that went into it.
    parts: BTreeMap<Entry, HashSet<String>>,
    /// The sequences that send each named waveform.
    waveforms: BTreeMap<String, BTreeSet<Entry>>,
    /// The supplied temperatures that every step can send.
    temperatures: Option<RangeInclusive<i32>>,
}

impl Built<'_> {
    fn runs_part(&self, name: &str) -> bool {
        self.parts.values().any(|parts| parts.contains(name))
    }

    /// Whether `condition` is named by a part of the sequence, or by a setting.
    pub fn mentions(&self, entry: Entry, condition: &str, definitions: &Definitions<'_>) -> bool {
        let parts = self.parts.get(&entry).into_iter().flatten().filter_map(|name| Some(definitions.sequence(name)?.1));
        let settings = definitions.settings.iter().flat_map(|setting| setting.layers.iter().copied());
        parts.chain(settings).any(|node| conditions::is_named_in(node, condition))
    }

    pub fn takes_temperature(&self) -> bool {
        self.temperatures.is_some()
    }
}

pub(crate) fn build<'a>(
    panel: &Panel,
    chip: &Chip<'_>,
    definitions: &Definitions<'a>,
    report: &mut Report,
) -> Built<'a> {
    let mut built = expand(panel, chip, definitions, report);
    for setting in &definitions.settings {
        resend::resend(setting, &mut built.sequences, &chip.model);
    }
    class_waits(&mut built.sequences, &chip.model);
    bands::add(&mut built, panel, chip, definitions);
    built
}

/// Steps outside any sequence, with no settings.
pub(crate) fn loose_steps(panel: &Panel, steps: &Node, report: &mut Report) -> Vec<Step> {
    record::plain_steps(&Expander::new(panel, &[], &Definitions::default(), None, report).list(steps), panel)
}

fn expand<'a>(panel: &Panel, chip: &Chip<'_>, definitions: &Definitions<'a>, report: &mut Report) -> Built<'a> {
    let mut built = Built::default();
    for &entry in Entry::ALL.iter().filter(|entry| is_wanted(**entry, panel) && definitions.offers(entry.word())) {
        let Some((name, _)) = definitions.sequence(entry.word()) else { continue };
        report.mode = entry.optional_mode();
        let mut expander = Expander::new(panel, &chip.broken, definitions, Some(entry), report);
        expander.temperatures = built.temperatures;
        built.sequences.push(Sequence { entry, name, steps: expander.run(name) });
        built.temperatures = expander.temperatures;
        built.parts.insert(entry, expander.visited);
        for name in expander.waveforms {
            built.waveforms.entry(name).or_default().insert(entry);
        }
    }
    report.mode = None;
    built
}

fn is_wanted(entry: Entry, panel: &Panel) -> bool {
    !entry.is_band()
        && (!entry.is_custom() || panel.colors == Colors::BlackWhite)
        && entry.optional_mode().is_none_or(|mode| panel.modes.contains(&mode))
}

/// Marks each wait that follows a refresh on some run.
fn class_waits(sequences: &mut [Sequence<'_>], controller: &Controller) {
    let mut in_refresh = BTreeSet::new();
    for run in walk::runs(sequences, controller) {
        let steps = run.steps.iter().filter(|played| played.before.busy.is_some_and(|busy| busy.refreshes));
        in_refresh.extend(steps.map(|played| (run.entry, played.position)));
    }
    for Sequence { entry, steps, .. } in sequences {
        *steps = walk::rewrite(mem::take(steps), &mut |position, mut placed| {
            if let Action::Wait { refresh, .. } = &mut placed.action {
                *refresh = in_refresh.contains(&(*entry, position));
            }
            vec![placed]
        });
    }
}
