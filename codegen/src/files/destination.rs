//! What an output's path names, and so whether it is replaced or written through.

use std::{
    fs, io,
    path::{self, Component, Path, PathBuf},
};

use super::identity::{FileId, is_dash};

/// The most symbolic links to follow in a row, which is also Linux's limit.
const MOST_LINKS: usize = 40;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Destination {
    StandardOutput,
    StandardError,
    /// A device, a pipe, or a file that a process holds open, as `/dev/fd/3` is.
    Stream(PathBuf),
    /// A regular file, which need not exist yet. No link is left in the path.
    File(PathBuf),
}

/// Whether writing to `path` writes to standard output.
#[doc(hidden)]
pub fn is_standard_output(path: &Path) -> bool {
    matches!(Destination::of(path), Ok(Destination::StandardOutput))
}

/// The regular file that writing to `path` makes or replaces. `None` if it is written through, or cannot be written.
#[doc(hidden)]
pub fn resolve(path: &Path) -> Option<PathBuf> {
    match Destination::of(path) {
        Ok(Destination::File(target)) => Some(target),
        _ => None,
    }
}

impl Destination {
    pub fn of(path: &Path) -> io::Result<Self> {
        let id = FileId::of(path);
        if is_dash(path) || (id.is_some() && id == FileId::of_stream(io::stdout())) {
            return Ok(Self::StandardOutput);
        }
        if id.is_some() && id == FileId::of_stream(io::stderr()) {
            return Ok(Self::StandardError);
        }
        if path.is_dir() || path.to_string_lossy().ends_with(path::is_separator) {
            return Err(io::Error::other("it is a folder"));
        }
        // Links are followed one at a time, since the last may lead to a file that does not exist yet.
        let mut path = path::absolute(path)?;
        for _ in 0..MOST_LINKS {
            let (Some(folder), Some(name)) = (path.parent().map(real_folder), path.file_name()) else {
                return Err(io::Error::other("it is a folder"));
            };
            if let Some(stream) = Self::descriptor(&folder, Path::new(name)) {
                return Ok(stream);
            }
            path = folder.join(name);
            match fs::symlink_metadata(&path) {
                Ok(metadata) if metadata.is_symlink() => path = folder.join(fs::read_link(&path)?),
                Ok(metadata) if !metadata.is_file() => return Ok(Self::Stream(path)),
                _ => return Ok(Self::File(path)),
            }
        }
        Err(io::Error::other("its links go round in a circle"))
    }

    /// Recognises a path such as `/dev/fd/3`. Linux shows an open file as a link to its name, but replacing that name
    /// would cut off the process that has it open.
    fn descriptor(folder: &Path, number: &Path) -> Option<Self> {
        let is_own = fs::canonicalize("/dev/fd").is_ok_and(|own| own == folder);
        match number.to_str() {
            Some("1") if is_own => Some(Self::StandardOutput),
            Some("2") if is_own => Some(Self::StandardError),
            _ if is_own || (folder.starts_with("/proc") && folder.ends_with("fd")) => {
                Some(Self::Stream(folder.join(number)))
            }
            _ => None,
        }
    }
}

/// The absolute `folder` with no link or `..` in it. Its last parts need not exist.
fn real_folder(folder: &Path) -> PathBuf {
    let mut real = PathBuf::new();
    for part in folder.components() {
        if part == Component::ParentDir {
            real.pop();
        } else {
            real.push(part);
            real = fs::canonicalize(&real).unwrap_or(real);
        }
    }
    real
}
