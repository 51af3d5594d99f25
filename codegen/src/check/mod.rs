//! The checks of built sequences. They only read, and each sees the same runs. `passes` lists them.

pub(crate) mod pictures;
pub(crate) mod safety;
pub(crate) mod sequences;
pub(crate) mod settings;
pub(crate) mod timing;
pub(crate) mod values_used;
pub(crate) mod waveforms;

use crate::{
    elaborate::{
        Chip,
        sequence::{Built, Definitions},
    },
    inherit::WholePanel,
    model::Panel,
    report::{Report, list_all},
    walk::Run,
};

pub(crate) type Check = fn(&Subject<'_>, &mut Report);

/// A panel whose sequences have been built and walked.
pub(crate) struct Subject<'a> {
    /// It has no `sequences` yet.
    pub panel: &'a Panel,
    /// `None` for a panel that only stands in for a controller's.
    pub spec: Option<&'a WholePanel<'a>>,
    pub built: &'a Built<'a>,
    pub chip: &'a Chip<'a>,
    pub definitions: &'a Definitions<'a>,
    pub runs: &'a [Run<'a>],
}

/// Such as ``in `full` after `partial` with `black_border` ``.
fn case(run: &Run<'_>) -> String {
    let after = run.previous.map(|previous| format!(" after `{previous}`")).unwrap_or_default();
    let with = match run.conditions.as_slice() {
        [] => String::new(),
        conditions => format!(" with {}", list_all(conditions.iter().map(|condition| condition.word()))),
    };
    format!("in `{}`{after}{with}", run.entry)
}
