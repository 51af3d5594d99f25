//! Steps with their places in the source, so that the checks can point at them.

use std::time::Duration;

use crate::{
    model::{Chips, Condition, Entry, Step},
    read::Text,
    report::Span,
};

/// A sequence that the driver starts from.
pub(crate) struct Sequence<'a> {
    pub entry: Entry,
    pub name: &'a Text,
    pub steps: Vec<Placed>,
}

/// A step and where it was written.
#[derive(Clone)]
pub(crate) struct Placed {
    pub span: Span,
    pub action: Action,
    /// Why a typed step holds a reserved code.
    pub reason: Option<String>,
    /// The chips that it is sent to. A step that sends nothing counts for both.
    pub chips: Chips,
}

#[derive(Clone)]
pub(crate) enum Action {
    Step(Step),
    Wait {
        own_deadline: Option<Duration>,
        /// Whether it waits for a refresh on some run. It is false until the waits are classed.
        refresh: bool,
    },
    If(Condition, Vec<Placed>, Vec<Placed>),
    /// A step whose mistake has been reported, with its opcode if that is known.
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

/// Every step, including both branches of each `if`. A step's index here is its position.
pub(crate) fn all(steps: &[Placed]) -> Vec<&Placed> {
    let mut found = Vec::new();
    for placed in steps {
        found.push(placed);
        if let Action::If(_, then, otherwise) = &placed.action {
            found.extend(all(then).into_iter().chain(all(otherwise)));
        }
    }
    found
}

/// Whether any `if` among the steps tests `condition`.
pub(crate) fn tests(steps: &[Placed], condition: Condition) -> bool {
    all(steps).iter().any(|placed| matches!(placed.action, Action::If(own, ..) if own == condition))
}

/// Replaces each step other than an `if` by what `edit` returns for its position and the step.
pub(crate) fn rewrite(steps: Vec<Placed>, edit: &mut dyn FnMut(usize, Placed) -> Vec<Placed>) -> Vec<Placed> {
    fn from(
        position: &mut usize,
        steps: Vec<Placed>,
        edit: &mut dyn FnMut(usize, Placed) -> Vec<Placed>,
    ) -> Vec<Placed> {
        let mut edited = Vec::new();
        for placed in steps {
            *position += 1;
            if let Action::If(condition, then, otherwise) = placed.action {
                let action = Action::If(condition, from(position, then, edit), from(position, otherwise, edit));
                edited.push(Placed { action, ..placed });
            } else {
                edited.extend(edit(*position - 1, placed));
            }
        }
        edited
    }
    from(&mut 0, steps, edit)
}
