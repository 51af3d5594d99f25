//! Steps that still know where they were written, for the checks that follow them.

use std::{cell::Cell, mem, time::Duration};

use crate::{
    model::{Chips, Condition, Entry, Panel, Step},
    read::Text,
    report::Span,
};

/// A sequence that the driver starts from.
pub(super) struct Encoded<'a> {
    pub entry: Entry,
    pub name: &'a Text,
    pub steps: Vec<Placed>,
}

/// A step and where it was written.
#[derive(Clone)]
pub(super) struct Placed {
    pub span: Span,
    pub action: Action,
    /// Why a typed step holds a reserved code.
    pub reason: Option<String>,
    /// Whom it is sent to. Anything that sends nothing is for both.
    pub chips: Chips,
}

#[derive(Clone)]
pub(super) enum Action {
    Step(Step),
    /// Whether it waits for a refresh, and so its usual deadline, is known only after `safety` has run.
    Wait {
        own_deadline: Option<Duration>,
        refresh: Cell<bool>,
    },
    If(Condition, Vec<Placed>, Vec<Placed>),
    /// Reported as wrong; the opcode if at least that is known.
    Failed(Option<u8>),
}

impl Placed {
    pub fn new(span: Span, action: Action) -> Self {
        Self { span, action, reason: None, chips: Chips::Both }
    }

    pub fn opcode(&self) -> Option<u8> {
        match self.action {
            Action::Step(
                Step::Command { opcode, .. }
                | Step::Raw { opcode, .. }
                | Step::Pixels { opcode, .. }
                | Step::Read { opcode, .. },
            ) => Some(opcode),
            _ => None,
        }
    }
}

/// Every step, in either branch of each choice.
pub(super) fn all(steps: &[Placed]) -> Vec<&Placed> {
    let mut found = Vec::new();
    for placed in steps {
        found.push(placed);
        if let Action::If(_, then, otherwise) = &placed.action {
            found.extend(all(then).into_iter().chain(all(otherwise)));
        }
    }
    found
}

/// Each set of conditions that can hold at once, of those that the sequences test.
pub(super) fn choices(sequences: &[&[Placed]]) -> Vec<Vec<Condition>> {
    let steps: Vec<&Placed> = sequences.iter().flat_map(|steps| all(steps)).collect();
    let is_tested =
        |condition| steps.iter().any(|placed| matches!(placed.action, Action::If(own, ..) if own == condition));
    let mut choices = vec![Vec::new()];
    for &condition in Condition::ALL.iter().filter(|condition| is_tested(**condition)) {
        choices.extend(choices.clone().into_iter().map(|chosen: Vec<_>| [chosen, vec![condition]].concat()));
    }
    choices.retain(|chosen| !(chosen.contains(&Condition::BlackBorder) && chosen.contains(&Condition::AccentBorder)));
    choices
}

pub(super) fn lower(steps: Vec<Placed>, panel: &Panel) -> Vec<Step> {
    let (mut lowered, mut selected) = (Vec::new(), Chips::Both);
    for placed in steps {
        let chips = placed.chips;
        let steps = lower_step(placed, panel);
        if !steps.is_empty() && mem::replace(&mut selected, chips) != chips {
            lowered.push(Step::Select(chips));
        }
        lowered.extend(steps);
    }
    lowered.extend((selected != Chips::Both).then_some(Step::Select(Chips::Both)));
    lowered
}

fn lower_step(placed: Placed, panel: &Panel) -> Vec<Step> {
    match (placed.action, placed.reason) {
        (Action::Step(Step::Command { opcode, data, patches }), Some(reason)) if patches.is_empty() => {
            vec![Step::Raw { opcode, data, reason }]
        }
        (Action::Step(step), _) => vec![step],
        (Action::Wait { own_deadline, refresh }, _) => {
            let usual = panel.usual_deadline(refresh.get());
            let wait = Step::Wait { timeout: own_deadline.unwrap_or(usual), refresh: refresh.get() };
            if own_deadline == Some(usual) { vec![Step::OwnDeadline, wait] } else { vec![wait] }
        }
        (Action::If(_, then, otherwise), _) if then.is_empty() && otherwise.is_empty() => Vec::new(),
        (Action::If(condition, then, otherwise), _) => {
            vec![Step::If { condition, then: lower(then, panel), otherwise: lower(otherwise, panel) }]
        }
        (Action::Failed(_), _) => Vec::new(),
    }
}
