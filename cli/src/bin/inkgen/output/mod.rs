//! The one place where commands write files. It never replaces an input, a link, a device or an edit.

mod folder;
mod names;
mod stamp;

use std::{
    fs::{self, File},
    io,
    path::{Path, PathBuf},
};

pub use folder::Folder;
use inkgen_codegen::files;
pub use names::{check_extension, check_folder, extension};

use self::stamp::Stamp;
use crate::{commands::Outcome, console, interrupt};

/// Starts the second line of an imported spec. The checksum of the other lines follows.
const CHECKSUM_PREFIX: &str = "# `inkgen import` replaces this file only until it is edited. Checksum: ";

/// The files and folders that a command reads, each with the noun for it.
#[derive(Default)]
pub struct Inputs(Vec<(&'static str, PathBuf)>);

impl Inputs {
    pub fn and<'a>(mut self, noun: &'static str, paths: impl IntoIterator<Item = &'a PathBuf>) -> Self {
        self.0.extend(paths.into_iter().map(|path| (noun, path.clone())));
        self
    }
}

#[derive(Clone, Copy, clap::Args)]
pub struct Force {
    /// Replace an output of an earlier run even if it has been edited
    #[arg(long)]
    pub force: bool,
}

pub struct Writer {
    inputs: Inputs,
    replaces_edits: bool,
}

impl Writer {
    pub fn protecting(inputs: Inputs) -> Self {
        Self { inputs, replaces_edits: false }
    }

    /// For `--force`.
    pub fn replacing_edits(self, replaces_edits: bool) -> Self {
        Self { replaces_edits, ..self }
    }

    /// Writes pictures, traces or frames: all of them, or none. One that may be a user's work is copied first.
    pub fn write(&self, outputs: &[(&Path, &[u8])]) -> Outcome {
        let mut copies = Vec::new();
        for (path, new) in outputs {
            self.check(path)?;
            let Some(old) = replaced_bytes(path)?.filter(|old| old != new && !old.is_empty()) else { continue };
            match Stamp::of(path, &old) {
                Stamp::Differs => self.check_edit(path)?,
                Stamp::Missing if !self.replaces_edits && is_picture_or_trace(&old) => {
                    copies.push((path, unused_name_for_copy(path), old));
                }
                _ => {}
            }
        }
        let copied = copies.iter().map(|(_, copy, old)| (copy.as_path(), old.as_slice()));
        self.replace(&copied.chain(outputs.iter().copied()).collect::<Vec<_>>())?;
        for (path, bytes) in outputs {
            replaced_file(path).iter().for_each(|file| Stamp::put(file, bytes));
        }
        for (path, copy, _) in copies {
            let (path, copy) = (path.display(), copy.display());
            console::note(format_args!(
                "note: nothing shows that inkgen wrote the old {path}, so it is kept as {copy}"
            ));
        }
        Ok(())
    }

    /// Writes all of the files, or none, once the caller has looked for edits.
    fn replace(&self, outputs: &[(&Path, &[u8])]) -> Outcome {
        outputs.iter().try_for_each(|(path, _)| self.check(path))?;
        interrupt::catch()?;
        Ok(files::write_files(outputs)?)
    }

    /// Refuses a `path` that is an input, or that its owner has protected.
    pub fn check(&self, path: &Path) -> Outcome {
        if let Some((noun, input)) = self.inputs.0.iter().find(|(_, input)| files::would_overwrite(path, input)) {
            let (path, input) = (path.display(), input.display());
            return Err(format!("{path}: this output would replace the {noun} {input}; choose another name").into());
        }
        let is_protected =
            replaced_file(path).and_then(|old| old.metadata().ok()).is_some_and(|old| old.permissions().readonly());
        if is_protected && !self.replaces_edits {
            return Err(format!("{}: the file is read-only; remove it, or choose another name", path.display()).into());
        }
        Ok(())
    }

    /// Writes a spec that its owner will go on to edit. Every such spec starts with `first_words`.
    pub fn write_spec(&self, path: &Path, yaml: &str, first_words: &str) -> Outcome {
        self.check(path)?;
        if let Some(old) = replaced_bytes(path)? {
            let old = String::from_utf8_lossy(&old).replace("\r\n", "\n");
            let without_checksum: String =
                old.split_inclusive('\n').filter(|line| !line.starts_with(CHECKSUM_PREFIX)).collect();
            let is_as_written = old == yaml || old == with_checksum(&without_checksum);
            if !old.is_empty() && !old.starts_with(first_words) && !old.contains(CHECKSUM_PREFIX) {
                let cause = "it exists and is not an imported spec; choose another `--out`";
                return Err(format!("{}: {cause}", path.display()).into());
            }
            if !old.is_empty() && !is_as_written {
                self.check_edit(path)?;
            }
        }
        self.replace(&[(path, with_checksum(yaml).as_bytes())])
    }

    /// Opens a file to read and rewrite in place, as soon as no other run has it.
    pub fn open_locked(&self, path: &Path) -> Outcome<File> {
        self.check(path)?;
        let target = files::resolve(path).ok_or_else(|| format!("{}: this must be a regular file", path.display()))?;
        let open = || {
            target.parent().map_or(Ok(()), fs::create_dir_all)?;
            let file = File::options().read(true).write(true).create(true).truncate(false).open(&target)?;
            lock(&file, path).map(|()| file)
        };
        Ok(open().map_err(|cause| format!("{}: cannot write it: {cause}", path.display()))?)
    }

    /// Copies aside the `bytes` at `path`, which are not the `kind` of file that belongs there. They may be a damaged
    /// file or a user's work. A file that is plainly the user's, such as an image, is refused instead.
    pub fn set_aside(&self, path: &Path, bytes: &[u8], kind: &str) -> Outcome {
        let is_a_document =
            check_extension(path, kind, &["bin", "raw", "json"]).is_err() || image::guess_format(bytes).is_ok();
        if is_a_document || fs::metadata(path)?.len() != bytes.len() as u64 {
            return Err(format!("{}: it exists and is not {kind}; choose another name", path.display()).into());
        }
        let copy = unused_name_for_copy(path);
        self.replace(&[(&copy, bytes)])?;
        console::note(format_args!(
            "warning: {} is not {kind}; what it held is now in {}",
            path.display(),
            copy.display()
        ));
        Ok(())
    }

    /// Refuses to replace a file that is known to be edited, unless `--force` was given.
    fn check_edit(&self, path: &Path) -> Outcome {
        if self.replaces_edits {
            return Ok(());
        }
        let help = "move it, choose another `--out`, or pass --force to lose the edits";
        Err(format!(
            "{}: it has been edited since inkgen wrote it, so nothing was written\n  = help: {help}",
            path.display()
        )
        .into())
    }
}

#[cfg(unix)]
fn lock(file: &File, path: &Path) -> io::Result<()> {
    use rustix::fs::{FlockOperation, flock};
    if flock(file, FlockOperation::NonBlockingLockExclusive).is_err() {
        console::note(format_args!("waiting for another run to finish with {}", path.display()));
        rustix::io::retry_on_intr(|| flock(file, FlockOperation::LockExclusive))?;
    }
    Ok(())
}

#[cfg(not(unix))]
fn lock(_: &File, _: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

/// The file whose place is taken by writing to `path`.
fn replaced_file(path: &Path) -> Option<PathBuf> {
    files::resolve(path).filter(|target| target.is_file())
}

fn replaced_bytes(path: &Path) -> Outcome<Option<Vec<u8>>> {
    let bytes = replaced_file(path).map(fs::read).transpose();
    Ok(bytes.map_err(|cause| format!("{}: cannot read it: {cause}", path.display()))?)
}

fn is_picture_or_trace(bytes: &[u8]) -> bool {
    image::guess_format(bytes).is_ok() || String::from_utf8_lossy(bytes).lines().any(|line| line.starts_with("cmd "))
}

fn unused_name_for_copy(path: &Path) -> PathBuf {
    let mut names = (1..u32::MAX).map(|number| PathBuf::from(format!("{}.replaced-{number}", path.display())));
    names.find(|name| name.symlink_metadata().is_err()).unwrap_or_default()
}

fn with_checksum(yaml: &str) -> String {
    let (first, rest) = yaml.split_once('\n').unwrap_or((yaml, ""));
    format!("{first}\n{CHECKSUM_PREFIX}{:08x}\n{rest}", checksum(yaml.as_bytes()))
}

/// A CRC-32 that ignores carriage returns, since Git may change line endings and that is not an edit.
fn checksum(bytes: &[u8]) -> u32 {
    let mut hasher = crc32fast::Hasher::new();
    bytes.split(|byte| *byte == b'\r').for_each(|part| hasher.update(part));
    hasher.finalize()
}
