//! An output folder that may also hold a user's own files.

use std::{
    collections::BTreeSet,
    fs::{self, File},
    io::{self, Read},
    path::{Path, PathBuf},
};

use inkgen_codegen::files::{self, Output};

use crate::{commands::Outcome, console::counted, output};

/// Enough of a file to hold the line that marks it as ours.
const OPENING_BYTES: u64 = 256;

pub struct Folder<'a> {
    pub path: &'a Path,
    /// The subfolders that have a file for each spec, and the ending of those files.
    pub per_spec: (&'a [&'a str], &'a str),
    /// Tells from the start of a file whether inkgen wrote it.
    pub is_marked: fn(&str) -> bool,
}

impl Folder<'_> {
    /// Replaces the output of an earlier run and nothing else, and says what was done.
    pub fn write(&self, outputs: &[Output]) -> Outcome<String> {
        output::check_folder(self.path)?;
        let paths: BTreeSet<_> = outputs.iter().map(|output| self.path.join(&output.path)).collect();
        // README.md and mod.rs are names that a user's own files have too.
        if let Some(path) = paths.iter().find(|path| path.is_file() && !self.is_ours(path)) {
            let cure = "move it, or choose another folder with --out";
            return Err(
                format!("{}: inkgen did not write this file and will not replace it; {cure}", path.display()).into()
            );
        }
        files::write_folder(self.path, outputs)?;

        let mut report = format!("wrote {} to {}", counted(outputs.len(), "file"), self.path.display());
        let stale = self.stale(&paths);
        for path in &stale {
            fs::remove_file(path)
                .map_err(|cause| format!("{}: cannot remove this old file: {cause}", path.display()))?;
        }
        if !stale.is_empty() {
            report += &format!(" and removed {}", counted(stale.len(), "old file"));
        }
        Ok(report)
    }

    /// What an earlier run wrote for specs that are now gone.
    fn stale(&self, current: &BTreeSet<PathBuf>) -> Vec<PathBuf> {
        let (folders, ending) = self.per_spec;
        let folders = folders.iter().filter_map(|folder| fs::read_dir(self.path.join(folder)).ok());
        let paths = folders.flatten().flatten().map(|entry| entry.path());
        let is_alike = |path: &Path| path.extension().is_some_and(|own| own == ending) && path.is_file();
        paths.filter(|path| is_alike(path) && !current.contains(path) && self.is_ours(path)).collect()
    }

    fn is_ours(&self, path: &Path) -> bool {
        let opening = || -> io::Result<_> {
            let mut bytes = Vec::new();
            File::open(path)?.take(OPENING_BYTES).read_to_end(&mut bytes)?;
            Ok(bytes)
        };
        opening().is_ok_and(|bytes| (self.is_marked)(&String::from_utf8_lossy(&bytes)))
    }
}
