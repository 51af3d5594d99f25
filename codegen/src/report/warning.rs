//! What a spec may not mean, and the places that it points at.

use std::{fmt, sync::Arc};

use super::{File, Span};
use crate::message::{Excerpt, Message, Severity};

/// Something in an accepted spec that will not do what it seems to. It displays in rustc's style, from `warning:` on.
#[derive(Clone, PartialEq, Eq)]
pub struct Warning {
    pub(super) span: Span,
    pub(super) cause: String,
    pub(super) rendered: String,
    pub(super) is_about_charge: bool,
}

impl Warning {
    /// Its cause, if that is a one-sided waveform. Only a person can judge such a waveform, so `import` keeps it.
    #[doc(hidden)]
    pub fn one_sided_waveform(&self) -> Option<&str> {
        self.is_about_charge.then_some(&self.cause)
    }

    /// Whether both find the same at the same place, for whichever panel.
    pub(crate) fn repeats(&self, other: &Self) -> bool {
        self.span == other.span && self.cause == other.cause
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.rendered)
    }
}

impl fmt::Debug for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Where something is written, for a check that runs once the specs have been read.
#[derive(Clone, Default)]
pub struct Place {
    pub(super) file: Arc<File>,
    pub(super) span: Span,
}

impl Place {
    /// The file's name, as messages give it.
    pub fn file(&self) -> &str {
        &self.file.name
    }

    /// A warning that points here. `help` is the cure.
    #[doc(hidden)]
    pub fn warning(&self, cause: &str, help: &str) -> Warning {
        let place = Some(self.excerpt());
        let message = Message { severity: Severity::Warning, cause, place, help: Some(help), related: None };
        Warning { span: self.span, cause: cause.to_owned(), rendered: message.render(), is_about_charge: false }
    }

    fn excerpt(&self) -> Excerpt<'_> {
        self.file.excerpt(self.span)
    }
}

impl fmt::Debug for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file(), self.excerpt().line)
    }
}
