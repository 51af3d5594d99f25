//! Which file a path leads to, whatever links and redirections lie between.

#[cfg(windows)]
use std::os::windows::io::AsHandle as Stream;
#[cfg(unix)]
use std::os::{fd::AsFd as Stream, unix::fs::MetadataExt};
use std::{
    fs::{self, File},
    io,
    path::Path,
};

use super::destination::Destination;

/// Whether `path` is `-`.
#[doc(hidden)]
pub fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Opens a file for reading, or standard input for `-`.
///
/// # Errors
/// As [`File::open`].
#[doc(hidden)]
pub fn open(path: impl AsRef<Path>) -> io::Result<File> {
    if is_dash(path.as_ref()) { duplicate(io::stdin()) } else { File::open(path) }
}

/// Whether `output` and `input` are one regular file.
#[doc(hidden)]
pub fn would_overwrite(output: &Path, input: &Path) -> bool {
    let output = match Destination::of(output) {
        Ok(Destination::StandardOutput) => FileId::of_stream(io::stdout()),
        Ok(Destination::File(target)) => FileId::of(&target),
        _ => FileId::of(output),
    };
    let input = if is_dash(input) { FileId::of_stream(io::stdin()) } else { FileId::of(input) };
    output.is_some() && output == input
}

fn duplicate(stream: impl Stream) -> io::Result<File> {
    #[cfg(unix)]
    let borrowed = stream.as_fd();
    #[cfg(windows)]
    let borrowed = stream.as_handle();
    borrowed.try_clone_to_owned().map(File::from)
}

/// The identity of a regular file.
#[cfg(unix)]
#[derive(PartialEq, Eq)]
pub(super) struct FileId {
    device: u64,
    inode: u64,
}

#[cfg(unix)]
impl FileId {
    pub fn of(path: &Path) -> Option<Self> {
        Self::in_metadata(&fs::metadata(path).ok()?)
    }

    pub fn of_stream(stream: impl Stream) -> Option<Self> {
        Self::in_metadata(&duplicate(stream).ok()?.metadata().ok()?)
    }

    fn in_metadata(metadata: &fs::Metadata) -> Option<Self> {
        metadata.is_file().then(|| Self { device: metadata.dev(), inode: metadata.ino() })
    }
}

/// The standard library gives no file numbers here, so the full path has to do.
#[cfg(not(unix))]
#[derive(PartialEq, Eq)]
pub(super) struct FileId(std::path::PathBuf);

#[cfg(not(unix))]
impl FileId {
    pub fn of(path: &Path) -> Option<Self> {
        fs::canonicalize(path).ok().filter(|path| path.is_file()).map(Self)
    }

    pub fn of_stream(_: impl Stream) -> Option<Self> {
        None
    }
}
