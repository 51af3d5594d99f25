//! The built-in controller, panel and board specs of inkgen, embedded as they were saved.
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
