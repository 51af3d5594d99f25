//! Finds the shortest draft that the simulator accepts and that loses none of the vendor's values.

use inkgen_codegen::model::{EffectKind, Field, Panel};
use inkgen_sim::{Trace, playback::selector_of};

use super::{
    Request,
    draft::{Choice, Draft, Part},
    flow::{Vendor, fills_ram, is_window},
};
use crate::{
    check_modes,
    compare::{Comparer, Difference, Kind, distinct, update::is_table},
};

const MANUAL_STEPS_HELP: &str = "check `--controller`, `--size` and `--colors`; leave a mode out with `--modes`; or \
                                 start a spec from the steps that `inkgen decode --yaml` prints";

/// A draft that the simulator accepts.
pub(super) struct Tried<'a> {
    pub draft: Draft<'a>,
    pub yaml: String,
    pub panel: Panel,
    pub differences: Vec<Difference>,
    /// The differences in which a value of the vendor's is not kept.
    losses: Vec<Difference>,
}

/// How many losses and differences a draft has. Less is better, and the first counts most.
type Distance = (usize, usize);

const ANY_DISTANCE: Distance = (usize::MAX, usize::MAX);

pub(super) struct Search<'a> {
    pub request: &'a Request<'a>,
    pub trace: &'a Trace,
    pub vendor: &'a Vendor<'a>,
}

impl<'a> Search<'a> {
    /// # Errors
    /// If every draft loses a value of the vendor's or is refused. The message lists the losses, or else gives the
    /// refusal.
    pub fn best(&self) -> Result<Tried<'a>, String> {
        if let Ok(exact) = self.attempt(Draft::inherited(self.vendor), (0, 0)) {
            return Ok(exact);
        }
        let mended = Draft::mended(self.vendor);
        // The controller's set-up can undo the vendor's window, as when it chooses other sources.
        let mut without_set_up = mended.clone();
        without_set_up.choices.retain(|choice| !matches!(choice, Choice::Keep(_)));
        let with_usual_window = mended.toggled(Choice::Own(Part::Window));
        let drafts = [Draft::faithful(self.vendor), mended.clone(), without_set_up, with_usual_window];
        let (mut refusal, mut losses) = (String::new(), None);
        for draft in drafts {
            // This draft has every mend and still follows the vendor's flow, so its refusal says the most.
            let is_mended = draft.choices == mended.choices;
            match self.attempt(draft, ANY_DISTANCE).map(|tried| self.shortened(tried)) {
                Ok(tried) if tried.losses.is_empty() => return Ok(tried),
                Ok(tried) => losses = losses.or(Some(tried.losses)),
                Err(cause) if is_mended => refusal = cause,
                Err(_) => {}
            }
        }
        let Some(losses) = losses else {
            let cause = refusal.lines().next().unwrap_or_default();
            let cause = cause.trim_start_matches("error: ").trim_start_matches("warning: ");
            return Err(format!(
                "the vendor's flow is refused, even when mended: {cause}\n  = help: {MANUAL_STEPS_HELP}"
            ));
        };
        let lines: String = losses.iter().map(|loss| format!("\n    {}", loss.summary)).collect();
        Err(format!(
            "no spec was found that keeps all of the vendor's values:{lines}\n  = help: cut the trace down to one \
             refresh in each mode; {MANUAL_STEPS_HELP}"
        ))
    }

    /// Toggles one choice at a time. A removal is kept if the draft gets no further from the trace, and an addition
    /// only if it leaves fewer differences.
    fn shortened(&self, mut best: Tried<'a>) -> Tried<'a> {
        let mends = best.draft.choices.iter().copied().filter(|choice| !matches!(choice, Choice::Own(_)));
        let modes = best.draft.modes.iter().map(|mode| Part::Update(*mode));
        let parts =
            [Part::PowerOff, Part::Sleep, Part::Restore, Part::Window].into_iter().chain(modes).chain([Part::Init]);
        for choice in mends.chain(parts.map(Choice::Own)).collect::<Vec<_>>() {
            let is_addition = !best.draft.has(choice);
            let Some(limit) = best.differences.len().checked_sub(is_addition.into()) else { continue };
            let draft = best.draft.toggled(choice);
            if draft.yaml(self.request) == best.yaml {
                best.draft = if is_addition { best.draft } else { draft };
            } else if let Ok(tried) = self.attempt(draft, (best.losses.len(), limit)) {
                best = tried;
            }
        }
        best
    }

    /// Loads a draft and compares it with the trace. It is refused if its distance exceeds `limit`, or if it has any
    /// warning other than that of a one-sided waveform.
    fn attempt(&self, draft: Draft<'a>, limit: Distance) -> Result<Tried<'a>, String> {
        let yaml = draft.yaml(self.request);
        let panel = (self.request.load)(&yaml)?;
        let mut comparer = Comparer::new(&panel);
        let comparison = comparer.trace(self.trace, None, None)?;
        let differences = distinct(comparison.differences().cloned());

        // Some differences are not losses. A later refresh may run with a value that another mode left behind, and that
        // mode's flow keeps the value. It may also skip a step, such as loading the waveform again.
        let selectors: Vec<_> = self.vendor.chip().commands.iter().filter_map(selector_of).collect();
        let is_in_no_flow = |difference: &&Difference| {
            let theirs = |opcode| self.vendor.flows.iter().map(move |flow| flow.update.refresh.get(&opcode));
            difference.opcode.is_none_or(|opcode| {
                !selectors.contains(&opcode) && theirs(opcode).all(|data| data != difference.theirs.as_ref())
            })
        };
        let imported = comparison.sections().iter().filter(|section| self.request.wants(section.apparent_mode));
        let mut suspects: Vec<_> = imported.flat_map(|it| &it.differences).filter(is_in_no_flow).cloned().collect();
        for flow in &self.vendor.flows {
            suspects.extend(comparer.update(flow.mode, &flow.update)?);
        }
        let losses = distinct(suspects.into_iter().filter(|difference| self.is_loss(difference)));
        if (losses.len(), differences.len()) > limit {
            return Err("it differs more".into());
        }
        let fault = panel.warnings.iter().find(|warning| warning.one_sided_waveform().is_none());
        match fault.cloned().or_else(|| check_modes(&panel).warnings.into_iter().next()) {
            Some(warning) => Err(warning.to_string()),
            None => Ok(Tried { draft, yaml, panel, differences, losses }),
        }
    }

    /// Whether the chip gets a different voltage, waveform or setting than the vendor gives it, and no mend accounts
    /// for that.
    fn is_loss(&self, difference: &Difference) -> bool {
        let Some(opcode) = difference.opcode.filter(|_| difference.kind == Kind::Value) else { return false };
        let (chip, command) = (self.vendor.chip(), self.vendor.chip().command(opcode));
        let sleeps = command.is_some_and(|it| it.effects.iter().any(|effect| effect.kind == EffectKind::Sleep));
        let is_mend = is_window(chip, opcode)
            || fills_ram(chip, opcode)
            || self.vendor.redirected.contains(&opcode)
            || command.is_some_and(|command| command.otp)
            || sleeps && self.vendor.is_sleep_refused;
        match (&difference.ours, &difference.theirs) {
            _ if is_mend => false,
            // The vendor never writes this register, so our write is a loss only if it sets a waveform or a voltage.
            (_, None) => {
                is_table(chip, opcode) || command.is_some_and(|it| it.layout.fields.iter().any(Field::is_voltage))
            }
            (Some(ours), Some(theirs)) if is_table(chip, opcode) => {
                !theirs.iter().take(command.map_or(0, |it| it.layout.len())).eq(ours.iter())
            }
            (_, Some(theirs)) => !theirs.is_empty(),
        }
    }
}
