//! Ctrl-C, SIGTERM and SIGHUP. A process has one handler for them, which writing and a real panel share.

use std::sync::OnceLock;

use inkgen_codegen::files;

use crate::commands::Outcome;

/// What a shell reports for a command that Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

static DIVERSION: OnceLock<Box<dyn Fn() + Send + Sync>> = OnceLock::new();

/// From now on a signal leaves no temporary file behind.
pub fn catch() -> Outcome {
    let handler = || match DIVERSION.get() {
        Some(diversion) => diversion(),
        None => files::exit_without_leftovers(INTERRUPTED),
    };
    match ctrlc::set_handler(handler) {
        Ok(()) | Err(ctrlc::Error::MultipleHandlers) => Ok(()),
        Err(cause) => Err(format!("cannot catch Ctrl-C: {cause}").into()),
    }
}

/// From now on a signal calls `diversion`, and does not end the process.
pub fn divert(diversion: impl Fn() + Send + Sync + 'static) -> Outcome {
    DIVERSION.get_or_init(|| Box::new(diversion));
    catch()
}
