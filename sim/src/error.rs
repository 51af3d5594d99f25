//! Why a simulator could not be made, and why a part failed.

use std::fmt;

use embedded_hal::{digital, spi};
use inkgen_codegen::model::Family;

/// Why a panel cannot be simulated.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The built-in specs could not be read.
    Specs(String),
    /// No built-in panel has this name.
    UnknownPanel(String),
    /// The spec of this controller has no `family`.
    NoFamily(String),
    /// The controller's spec lacks something that its family needs.
    Incomplete {
        /// The controller's name.
        controller: String,
        /// Its family.
        family: Family,
        /// What is needed.
        needs: String,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Specs(cause) => f.write_str(cause),
            Self::UnknownPanel(name) => write!(f, "no built-in panel is named `{name}`; `inkgen list` shows them"),
            Self::NoFamily(controller) => {
                let families: Vec<_> = Family::ALL.iter().map(|family| family.word()).collect();
                write!(f, "cannot simulate `{controller}`: its spec needs a `family`, one of {}", families.join(", "))
            }
            Self::Incomplete { controller, family, needs } => {
                write!(f, "cannot simulate `{controller}`: the family `{family}` needs {needs}")
            }
        }
    }
}

impl std::error::Error for Error {}

/// The error of every simulated bus and pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PartError {
    /// A [`Fault`](crate::Fault) made the operation fail.
    Injected,
    /// The host has waited for BUSY for an hour of virtual time, and would hang on a real board.
    Hung,
    /// The board's [`Limits`](crate::Limits) do not allow the transaction.
    OverLimit,
}

impl fmt::Display for PartError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Injected => "an injected fault",
            Self::Hung => "waited an hour for BUSY with no deadline",
            Self::OverLimit => "the transaction is over a limit of the board",
        })
    }
}

impl std::error::Error for PartError {}

impl spi::Error for PartError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl digital::Error for PartError {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}
