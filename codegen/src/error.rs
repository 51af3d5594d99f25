use std::{fmt, path::Path};

use crate::message::{Message, Severity};

/// Everything that was wrong in one run, displayed in rustc's style.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    rendered: String,
}

impl Error {
    #[doc(hidden)]
    pub fn new(rendered: String) -> Self {
        Self { rendered }
    }

    pub(crate) fn with_help(cause: &str, help: &str) -> Self {
        Self::new(Message { severity: Severity::Error, cause, place: None, help: Some(help), related: None }.render())
    }

    pub(crate) fn in_file(path: &Path, cause: impl fmt::Display) -> Self {
        Self::new(format!("error: {}: {cause}", path.display()))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.rendered)
    }
}

/// The same as `Display`, so that `unwrap` and a `main` that returns it stay readable.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
