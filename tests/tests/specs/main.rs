//! Reading and checking specs.

mod build_script;
mod corrections;
mod diagnostics;
mod finding;
mod inheritance;
mod limits;
mod mutants;
mod mutations;
mod options;
mod schema;
mod sequences;
mod settings;
mod spelling;
mod waveforms;
