//! Compares another driver's traffic with what a panel's own sequences send.
//!
//! Both sides are played on the simulator and reduced to an [`Update`] for each refresh, so that the comparison sees
//! what the chip is given and not how a driver's code is arranged.

mod difference;
pub(crate) mod picture;
mod planes;
pub(crate) mod reason;
pub(crate) mod registers;
pub(crate) mod rehearsal;
mod report;
pub(crate) mod timing;
pub(crate) mod update;

use inkgen_codegen::model::{Chips, Mode, Panel};
use inkgen_sim::{Image, Trace};

pub use inkgen_sim::playback::{Commands, Window};

use self::reason::Reasons;
pub use self::{
    difference::{Difference, Kind},
    picture::known_picture,
    registers::between as register_differences,
    rehearsal::Rehearsal,
    report::{Comparison, Section},
    update::Update,
};

/// Compares traffic with one panel's.
pub struct Comparer<'a> {
    panel: &'a Panel,
    reasons: Reasons,
    rehearsal: Rehearsal<'a>,
}

impl<'a> Comparer<'a> {
    /// Compares with what the driver sends to `panel`.
    pub fn new(panel: &'a Panel) -> Self {
        Self { panel, reasons: Reasons::of(panel), rehearsal: Rehearsal::new(panel) }
    }

    /// Compares each refresh of `trace` with the mode that is nearest to it.
    ///
    /// With `only`, it takes the refreshes that are nearest to that mode, or else the last. `picture` is what the last
    /// refresh is known to show.
    ///
    /// # Errors
    /// If the trace has no refresh, or the panel's own sequences fail on the simulator.
    pub fn trace(&mut self, trace: &Trace, only: Option<Mode>, picture: Option<&Image>) -> Result<Comparison, String> {
        if let Some(mode) = only.filter(|mode| !self.panel.modes.contains(mode)) {
            return Err(format!("`{}` does not offer the mode `{mode}`", self.panel.name));
        }
        let (mut sections, mut parts) = (Vec::new(), Vec::new());
        for &chip in self.panel.controller.each_chip() {
            let (updates, glass) = Update::all_of(self.panel, chip, trace)?;
            sections.extend(self.sections(&updates, only)?);
            parts.push(glass);
        }
        let glass = parts.into_iter().reduce(|left, right| left.beside(&right));
        let wrong_picture = glass.zip(picture).and_then(|(glass, picture)| picture::difference(&glass, picture));
        if picture.is_some() && wrong_picture.is_none() {
            // The picture came out right, so their order of rows suits this glass as well as ours does.
            sections.iter_mut().for_each(|section| section.differences.retain(|it| it.kind != Kind::Orientation));
        }
        Ok(Comparison::new(self.panel, sections, wrong_picture, picture.is_some()))
    }

    fn sections(&mut self, updates: &[Update], only: Option<Mode>) -> Result<Vec<Section>, String> {
        let mut sections = Vec::new();
        for (index, update) in updates.iter().enumerate() {
            sections.push(Section::new(self.panel, updates, index, self.nearest_mode(update)?));
        }
        if let Some(mode) = only {
            sections.retain(|section| section.mode == mode);
            if let Some(last) = updates.last().filter(|_| sections.is_empty()) {
                sections.push(Section::new(self.panel, updates, updates.len() - 1, (mode, self.update(mode, last)?)));
            }
        }
        Ok(sections)
    }

    fn nearest_mode(&mut self, theirs: &Update) -> Result<(Mode, Vec<Difference>), String> {
        /// A mode other than the one that the refresh looks like is charged this many extra differences.
        const OTHER_MODE_PENALTY: usize = 3;
        let apparent = theirs.apparent_mode;
        let is_whole_picture = |mode| matches!(mode, Mode::Full | Mode::Fast);
        if !is_whole_picture(apparent) && !self.panel.modes.contains(&apparent) {
            return Ok((apparent, vec![Difference::not_offered(theirs)]));
        }
        let mut modes = self.panel.modes.clone();
        modes.sort_by_key(|&mode| mode != apparent);
        let mut candidates = Vec::new();
        for mode in modes {
            let differences = self.update(mode, theirs)?;
            let value_differences = || differences.iter().filter(|it| matches!(it.kind, Kind::Value | Kind::Plane));
            // A refresh that looks partial is compared as partial, unless its values match another mode exactly.
            if apparent == Mode::Partial && mode != apparent && value_differences().next().is_some() {
                continue;
            }
            let is_unexplained = value_differences().any(|it| !self.reasons.excuse(it));
            let distance =
                (is_unexplained, value_differences().count() + if mode == apparent { 0 } else { OTHER_MODE_PENALTY });
            // No other mode can be nearer, and each costs a run on the simulator.
            if distance <= (false, OTHER_MODE_PENALTY) {
                return Ok((mode, differences));
            }
            candidates.push((distance, mode, differences));
        }
        let nearest = candidates.into_iter().min_by_key(|candidate| (candidate.0, candidate.1));
        Ok(nearest.map_or((Mode::Full, Vec::new()), |(_, mode, differences)| (mode, differences)))
    }

    /// How `theirs` differs from an update in `mode`.
    ///
    /// # Errors
    /// If the panel's own sequences fail on the simulator.
    pub fn update(&mut self, mode: Mode, theirs: &Update) -> Result<Vec<Difference>, String> {
        let whole = Window::whole(self.panel.size);
        let window = match (mode, theirs.chip) {
            (Mode::Partial, Chips::Both) => theirs.window,
            (Mode::Partial, _) => Window { y: theirs.window.y, height: theirs.window.height, ..whole },
            _ => whole,
        };
        let ours = self.rehearsal.update(mode, theirs.chip, window, false)?;
        // If they keep high voltage on, ours is also run with `keep_power`, since only then has it a separate power-off
        // to compare.
        let ours_with_their_power = self.rehearsal.update(mode, theirs.chip, window, theirs.keeps_power)?;

        let chip = &self.panel.controller;
        let mut found = registers::at_refresh(chip, mode, &ours, theirs);
        found.extend(registers::at_refresh(chip, mode, &ours_with_their_power, theirs));
        found.extend(planes::differences(self.panel, mode, &ours, theirs));
        found.extend(timing::order(chip, &ours, theirs));
        found.extend(registers::after_refresh(self.panel, &ours_with_their_power, theirs));
        found.extend(timing::pauses(chip, [&ours, &ours_with_their_power], theirs));
        Ok(distinct(found))
    }
}

pub(crate) fn distinct(differences: impl IntoIterator<Item = Difference>) -> Vec<Difference> {
    let mut distinct = Vec::new();
    for difference in differences {
        if !distinct.contains(&difference) {
            distinct.push(difference);
        }
    }
    distinct
}
