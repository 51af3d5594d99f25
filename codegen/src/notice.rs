//! The notices that must go with the waveforms in a panel's programs.

use inkgen_specs::NOTICE;

use crate::model::{Panel, Waveform};

impl Waveform {
    /// Whether it comes from a project that the built-in notice names. Each has a line that starts with its name and a
    /// comma, above indented ones.
    #[doc(hidden)]
    pub fn is_in_notice(&self) -> bool {
        let headings = NOTICE.lines().zip(NOTICE.lines().skip(1)).filter(|(_, next)| next.starts_with(' '));
        let mut projects = headings.filter_map(|(heading, _)| Some(heading.split_once(", ")?.0));
        projects.any(|project| self.source.strip_prefix(project).is_some_and(|rest| rest.starts_with([' ', ','])))
    }
}

/// The built-in notice, if one of the panels is sent a waveform that it covers.
#[doc(hidden)]
pub fn notice_for(panels: &[Panel]) -> Option<&'static str> {
    panels.iter().flat_map(|panel| &panel.waveforms).any(Waveform::is_in_notice).then_some(NOTICE)
}
