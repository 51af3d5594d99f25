use std::{
    collections::HashSet,
    fs::File,
    io::{self, Write},
    path::Path,
};

use super::{destination::Destination, staging::Staging};
use crate::Error;

/// A generated file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Output {
    /// Its path within the output folder, with `/` between parts.
    pub path: String,
    /// Its text.
    pub contents: String,
}

/// Writes one file; see [`write_files`].
///
/// # Errors
/// If it cannot be written.
pub fn write_file(path: impl AsRef<Path>, bytes: impl AsRef<[u8]>) -> Result<(), Error> {
    write_files(&[(path.as_ref(), bytes.as_ref())])
}

/// Writes `outputs` under `folder`, and leaves other files there alone; see [`write_files`].
///
/// # Errors
/// If one cannot be written.
pub fn write_folder(folder: impl AsRef<Path>, outputs: &[Output]) -> Result<(), Error> {
    let files = outputs.iter().map(|output| (folder.as_ref().join(&output.path), output.contents.as_bytes()));
    write_files(&files.collect::<Vec<_>>())
}

/// Writes files, creating their folders. None is replaced until all are on disk, and unchanged ones are not touched.
///
/// A replaced file keeps its permissions. A link is followed, and a device, a pipe or standard output is written
/// through.
///
/// # Errors
/// If one cannot be written.
pub fn write_files(files: &[(impl AsRef<Path>, &[u8])]) -> Result<(), Error> {
    let failed = |path: &Path, cause| Error::in_file(path, format_args!("cannot write it: {cause}"));
    let mut staging = Staging::default();
    let mut streams: Vec<(_, _, Box<dyn Write>)> = Vec::new();
    let mut seen = HashSet::new();
    for (path, bytes) in files {
        let path = path.as_ref();
        let destination = Destination::of(path).map_err(|cause| failed(path, cause))?;
        if !seen.insert(destination.clone()) {
            return Err(Error::in_file(path, "two outputs cannot go to one file"));
        }
        match destination {
            Destination::File(target) => staging.add(&target, bytes).map_err(|cause| failed(path, cause))?,
            Destination::StandardOutput => streams.push((path, bytes, Box::new(io::stdout()))),
            Destination::StandardError => streams.push((path, bytes, Box::new(io::stderr()))),
            Destination::Stream(target) => {
                let stream = File::options().append(true).open(target).map_err(|cause| failed(path, cause))?;
                streams.push((path, bytes, Box::new(stream)));
            }
        }
    }
    for (path, bytes, mut stream) in streams {
        match stream.write_all(bytes).and_then(|()| stream.flush()) {
            // A reader such as `head` has had all that it wants.
            Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => return Err(failed(path, cause)),
            _ => {}
        }
    }
    staging.commit().map_err(|(path, cause)| failed(path, cause))
}
