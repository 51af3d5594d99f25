//! The built-in controller, panel and board specs of inkgen, embedded as they were saved.
//!
//! The other crates of inkgen read them from here, so that a package or an installed tool needs no folder of YAML.
//!
//! ```
//! let spec = inkgen_specs::FILES.iter().find(|file| file.path == "panels/gdey075t7.yaml").unwrap();
//! assert!(str::from_utf8(spec.bytes).unwrap().contains("controller: uc8179"));
//! ```
//!
//! Some specs hold waveforms from other projects, whose terms are in [`NOTICE`].
#![no_std]

/// One YAML file.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct SpecFile {
    /// Its path within this crate, such as `panels/gdey075t7.yaml`.
    pub path: &'static str,
    /// Its contents, not yet decoded as text.
    pub bytes: &'static [u8],
}

/// Every built-in controller and panel: controllers, then panels, each sorted by file name.
pub const FILES: &[SpecFile] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

/// Every built-in board, and then the names that other libraries give to panels.
pub const BOARD_FILES: &[SpecFile] = include!(concat!(env!("OUT_DIR"), "/board_files.rs"));

/// The credits and the terms of the waveforms that come from other projects. Ship it with anything that holds one.
pub const NOTICE: &str = include_str!("../NOTICE");

#[doc(hidden)]
pub const LICENSE_MIT: &str = include_str!("../LICENSE-MIT");
