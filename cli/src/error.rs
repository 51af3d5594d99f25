use std::{fmt, path::Path};

use inkgen_driver::graphics::FrameError;

/// What went wrong, in words for the user.
#[derive(Clone)]
pub struct Error {
    message: String,
    driver: Option<inkgen_driver::Error>,
}

impl Error {
    pub(crate) fn new(message: String) -> Self {
        Self { message, driver: None }
    }

    pub(crate) fn of_driver(error: inkgen_driver::Error, message: String) -> Self {
        Self { message, driver: Some(error) }
    }

    pub(crate) fn in_file(path: &Path, cause: impl fmt::Display) -> Self {
        Self::new(format!("{}: {cause}", path.display()))
    }

    /// The driver's error, if it was the driver that failed.
    pub fn driver(&self) -> Option<inkgen_driver::Error> {
        self.driver
    }
}

impl From<inkgen_driver::Error> for Error {
    fn from(error: inkgen_driver::Error) -> Self {
        Self::of_driver(error, error.to_string())
    }
}

impl From<FrameError> for Error {
    fn from(error: FrameError) -> Self {
        Self::new(error.to_string())
    }
}

impl From<inkgen_codegen::Error> for Error {
    fn from(error: inkgen_codegen::Error) -> Self {
        Self::new(error.to_string())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

/// The same as `Display`, so that `unwrap` and a `main` that returns it stay readable.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
