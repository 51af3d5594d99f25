//! The checks of built sequences. They only read, and each sees the same runs. `passes` lists them.

pub(crate) mod conduct;
pub(crate) mod safety;
pub(crate) mod settings;
pub(crate) mod values_used;

use crate::{
    elaborate::{Chip, sequence::Definitions},
    model::Panel,
    report::Report,
    walk::Run,
};

pub(crate) type Check = fn(&Subject<'_>, &mut Report);

/// A panel whose sequences have been built and walked.
pub(crate) struct Subject<'a> {
    /// It has no `sequences` yet.
    pub panel: &'a Panel,
    pub chip: &'a Chip<'a>,
    pub definitions: &'a Definitions<'a>,
    pub runs: &'a [Run<'a>],
}
