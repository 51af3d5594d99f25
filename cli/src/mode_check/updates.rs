//! The runs of updates that the check makes.

use std::fmt;

use inkgen_codegen::model::{Entry, Mode, Panel};

use super::Options;

/// One update of a run.
#[derive(Clone, Copy)]
pub(super) struct Update {
    pub entry: Entry,
    /// The mode whose picture it shows.
    pub mode: Mode,
    pub follows_sleep: bool,
}

impl Update {
    pub fn new(mode: Mode, follows_sleep: bool) -> Self {
        Self { entry: mode.entry(), mode, follows_sleep }
    }
}

/// A run of updates in which every mode follows every mode, itself included, and also follows sleep.
pub(super) fn tour(panel: &Panel) -> Vec<Update> {
    let mut modes = Vec::new();
    for (index, &mode) in panel.modes.iter().enumerate() {
        modes.push(mode);
        modes.extend(panel.modes[index + 1..].iter().flat_map(|&later| [mode, later]));
    }
    modes.push(Mode::Full);
    let awake = modes.into_iter().map(|mode| Update::new(mode, false)).chain(auto(panel));
    awake.chain(panel.modes.iter().map(|&mode| Update::new(mode, true))).collect()
}

/// Updates in each mode, with two partial ones in a row, and then a full and a partial one after sleep.
pub(super) fn short_tour(panel: &Panel) -> Vec<Update> {
    let partial = || panel.modes.iter().copied().filter(|mode| *mode == Mode::Partial);
    let whole = panel.modes.iter().copied().filter(|mode| *mode != Mode::Partial);
    let awake = whole.chain([Mode::Full]).chain(partial()).chain(partial());
    let after_sleep = [Mode::Full].into_iter().chain(partial());
    awake
        .map(|mode| Update::new(mode, false))
        .chain(auto(panel))
        .chain(after_sleep.map(|mode| Update::new(mode, true)))
        .collect()
}

fn auto(panel: &Panel) -> Option<Update> {
    panel
        .sequences
        .contains_key(&Entry::Auto)
        .then_some(Update { entry: Entry::Auto, ..Update::new(Mode::Full, false) })
}

/// An update and what led up to it.
pub(super) struct Case {
    pub options: Options,
    pub earlier: Option<Entry>,
    pub update: Update,
}

impl Case {
    /// The sequences that have just run.
    pub fn suspects(&self) -> Vec<Entry> {
        let around_sleep = [Entry::Sleep, Entry::Wake].into_iter().filter(|_| self.update.follows_sleep);
        let for_reset = self.options.lacks_reset.then_some(Entry::ResetByCommand);
        around_sleep.chain(self.earlier).chain([self.update.entry, Entry::Wake]).chain(for_reset).collect()
    }
}

impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let after = self.earlier.map(|earlier| format!(" after `{earlier}`")).unwrap_or_default();
        let sleep = if self.update.follows_sleep { " and sleep" } else { "" };
        write!(f, "`{}`{after}{sleep}{}", self.update.entry, self.options)
    }
}
