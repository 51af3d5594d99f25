//! The result of a comparison, and its text.

use std::fmt;

use inkgen_codegen::model::{Chips, Mode, Panel};
use inkgen_sim::audit::{counted, title};

use super::{Difference, Update, reason::Reasons};

/// Refreshes that were compared with one mode, with one result.
#[non_exhaustive]
pub struct Section {
    /// The mode.
    pub mode: Mode,
    /// How they differ from it.
    pub differences: Vec<Difference>,
    /// What could not be compared.
    pub remarks: Vec<String>,
    /// Whether the last refresh of the trace is among them.
    pub has_last: bool,
    /// The mode that they look like, whatever the panel offers.
    pub(crate) apparent_mode: Mode,
    chip: Chips,
    /// The refreshes, counted from 1.
    numbers: Vec<usize>,
    line: Option<usize>,
}

impl Section {
    pub(super) fn new(
        panel: &Panel,
        updates: &[Update],
        index: usize,
        (mode, differences): (Mode, Vec<Difference>),
    ) -> Self {
        let update = &updates[index];
        let withheld = update.refresh.iter().filter(|(_, data)| data.known().is_none()).map(|(opcode, _)| opcode);
        let blank = update.planes.iter().filter(|(_, codes)| codes.is_empty()).map(|(opcode, _)| opcode);
        let is_unmentioned = |opcode: &&u8| differences.iter().all(|it| it.opcode != Some(**opcode));
        let remark = |opcode: &u8| format!("the trace withholds bytes of {}", title(&panel.controller, *opcode));
        let remarks = withheld.chain(blank).filter(is_unmentioned).map(remark).collect();
        Self {
            mode,
            differences,
            apparent_mode: update.apparent_mode,
            chip: update.chip,
            numbers: vec![index + 1],
            line: update.line,
            remarks,
            has_last: index + 1 == updates.len(),
        }
    }
}

/// How a trace differs from a panel's own traffic. It displays as a report.
pub struct Comparison {
    sections: Vec<Section>,
    wrong_picture: Option<Difference>,
    knows_picture: bool,
    reasons: Reasons,
    modes_not_seen: Vec<Mode>,
}

impl Comparison {
    pub(super) fn new(
        panel: &Panel,
        each: Vec<Section>,
        wrong_picture: Option<Difference>,
        knows_picture: bool,
    ) -> Self {
        let mut sections: Vec<Section> = Vec::new();
        for section in each {
            let is_alike = |it: &&mut Section| {
                (it.mode, it.apparent_mode, it.chip, &it.differences, &it.remarks)
                    == (section.mode, section.apparent_mode, section.chip, &section.differences, &section.remarks)
            };
            match sections.iter_mut().find(is_alike) {
                Some(earlier) => {
                    earlier.numbers.extend(section.numbers);
                    earlier.has_last |= section.has_last;
                }
                None => sections.push(section),
            }
        }
        let modes_not_seen =
            panel.modes.iter().copied().filter(|mode| sections.iter().all(|it| it.mode != *mode)).collect();
        Self { sections, wrong_picture, knows_picture, reasons: Reasons::of(panel), modes_not_seen }
    }

    /// The refreshes that were compared.
    pub fn sections(&self) -> &[Section] {
        &self.sections
    }

    /// Every difference.
    pub fn differences(&self) -> impl Iterator<Item = &Difference> {
        self.sections.iter().flat_map(|section| &section.differences).chain(&self.wrong_picture)
    }

    /// The differences that the panel's spec gives no reason for.
    pub fn unexplained(&self) -> impl Iterator<Item = &Difference> {
        self.differences().filter(|it| !self.reasons.excuse(it))
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, difference: &Difference) -> fmt::Result {
        let reason = self.reasons.nearest(difference);
        let objection = reason.map(|reason| difference.objection(reason));
        writeln!(f, "  {}: {}", if objection == Some(None) { "explained" } else { "differs" }, difference.summary)?;
        difference.details.iter().try_for_each(|line| writeln!(f, "      {line}"))?;
        match (reason, objection.flatten()) {
            (_, Some(objection)) => writeln!(f, "      the spec's reason for this command {objection}"),
            (Some(reason), None) => writeln!(f, "      reason: {reason}"),
            (None, None) => Ok(()),
        }
    }
}

impl fmt::Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Section { mode, differences, chip, numbers, line, remarks, .. } in &self.sections {
            let numbers: Vec<_> = numbers.iter().map(usize::to_string).collect();
            let noun = if numbers.len() == 1 { "refresh" } else { "refreshes" };
            let line = line.map(|line| format!(" (line {line})")).unwrap_or_default();
            let verdict = if differences.is_empty() { " the same" } else { "" };
            let chip = if *chip == Chips::Both { String::new() } else { format!(" of the {chip} chip") };
            writeln!(f, "{noun} {}{line}{chip}, as `{mode}`:{verdict}", numbers.join(", "))?;
            differences.iter().try_for_each(|difference| self.write(f, difference))?;
            remarks.iter().try_for_each(|remark| writeln!(f, "  not compared: {remark}"))?;
        }
        match &self.wrong_picture {
            Some(difference) => writeln!(f, "the picture:").and_then(|()| self.write(f, difference))?,
            None if self.knows_picture => writeln!(f, "the picture: the same")?,
            None => {}
        }
        if !self.modes_not_seen.is_empty() {
            let modes: Vec<_> = self.modes_not_seen.iter().map(|mode| format!("`{mode}`")).collect();
            writeln!(f, "not compared: {}", modes.join(", "))?;
        }
        let (all, unexplained) = (self.differences().count(), self.unexplained().count());
        match (all, unexplained) {
            (0, _) => writeln!(f, "ok: no differences"),
            (_, 0) => writeln!(f, "ok: {}, with reasons in the spec", counted(all, "difference")),
            _ => Ok(()),
        }
    }
}
