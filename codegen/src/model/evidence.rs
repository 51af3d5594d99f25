use super::{Mode, Panel, words};

words! {
    /// What a mode rests on, weakest first.
    #[non_exhaustive]
    Evidence {
        /// Documents alone.
        Documents = "documents",
        /// A driver for the same glass under another name.
        SameGlass = "same-glass",
        /// A driver for this very panel.
        Driver = "driver",
        /// A run on a real panel.
        Hardware = "hardware",
    }
}

impl Evidence {
    /// The words that follow "rests on".
    pub(crate) fn description(self) -> &'static str {
        match self {
            Self::Documents => "documents alone",
            Self::SameGlass => "a driver for the same glass under another name",
            Self::Driver => "a driver for this very panel",
            Self::Hardware => "a run on a real panel",
        }
    }
}

impl Panel {
    /// Each kind of evidence that its modes rest on, strongest first, with those modes.
    #[doc(hidden)]
    pub fn modes_by_evidence(&self) -> Vec<(Evidence, Vec<Mode>)> {
        let modes = |wanted| self.evidence.iter().filter(|(_, it)| **it == wanted).map(|(mode, _)| *mode).collect();
        let all = Evidence::ALL.iter().rev().map(|&evidence| (evidence, modes(evidence)));
        all.filter(|(_, modes): &(_, Vec<_>)| !modes.is_empty()).collect()
    }
}
