//! Reading and checking specs.

mod build_script;
mod corrections;
mod diagnostics;
mod finding;
mod inheritance;
mod limits;
mod mutations;
mod schema;
mod sequences;
mod settings;
mod spelling;
