//! An output folder that may also hold a user's own files.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

use inkgen_codegen::files::Output;

use super::{Writer, check_folder, checksum, replaced_bytes};
use crate::{
    commands::Outcome,
    console::{self, counted},
};

const RECORD: &str = ".inkgen-written";
const RECORD_HEADING: &str = "# The CRC-32 of each file that inkgen wrote here, by which it knows an edited one.\n";
/// The folder for copies of replaced files, where no record shows whether they were edited.
const BACKUPS: &str = ".inkgen-replaced";

pub struct Folder<'a> {
    pub path: &'a Path,
    /// The subfolders that have a file for each spec, and the ending of those files.
    pub per_spec: (&'a [&'a str], &'a str),
    /// Tells from the start of a file whether it came from inkgen.
    pub is_marked: fn(&str) -> bool,
}

/// The checksum of each file as it was written, by its path within the folder.
struct Record(BTreeMap<String, u32>);

impl Record {
    /// A line that cannot be read is left out, so its file counts as unknown.
    fn read(path: &Path) -> Self {
        let text = fs::read_to_string(path).unwrap_or_default();
        let entry = |line: &str| {
            let (sum, name) = line.split_once(' ')?;
            Some((name.to_owned(), u32::from_str_radix(sum, 16).ok()?))
        };
        Self(text.lines().filter_map(entry).collect())
    }

    fn text(&self) -> String {
        self.0.iter().fold(RECORD_HEADING.to_owned(), |text, (name, sum)| text + &format!("{sum:08x} {name}\n"))
    }
}

impl Folder<'_> {
    /// Replaces the output of an earlier run and nothing else, and says what was done.
    pub fn write(&self, writer: &Writer, outputs: &[Output]) -> Outcome<String> {
        check_folder(self.path)?;
        let mut record = Record::read(&self.path.join(RECORD));
        let backups = self.unused_backup_folder();
        let mut files = Vec::new();
        for output in outputs {
            if let Some(old) = self.check_replacement(writer, &record, output)? {
                files.push((backups.join(&output.path), old));
            }
        }
        let backup_count = files.len();
        let stale = self.stale(&record, outputs);

        record.0.retain(|name, _| self.path.join(name).exists() && !stale.contains(name));
        for Output { path, contents } in outputs {
            record.0.insert(path.clone(), checksum(contents.as_bytes()));
            files.push((self.path.join(path), contents.clone().into_bytes()));
        }
        files.push((self.path.join(RECORD), record.text().into_bytes()));
        writer.replace(&files.iter().map(|(path, bytes)| (path.as_path(), bytes.as_slice())).collect::<Vec<_>>())?;
        if backup_count > 0 {
            console::note(format_args!(
                "note: nothing shows whether {} had been edited, so {} has a copy",
                counted(backup_count, "replaced file"),
                backups.display()
            ));
        }

        let mut report = format!("wrote {} to {}", counted(outputs.len(), "file"), self.path.display());
        for path in stale.iter().map(|name| self.path.join(name)) {
            fs::remove_file(&path)
                .map_err(|cause| format!("{}: cannot remove this old file: {cause}", path.display()))?;
            console::note(format_args!("removed {}, whose spec is gone", path.display()));
        }
        if !stale.is_empty() {
            report += &format!(" and removed {}", counted(stale.len(), "old file"));
        }
        Ok(report)
    }

    /// Refuses to replace a user's work with `output`. If the old file may have been edited, it returns the bytes to
    /// back up.
    fn check_replacement(&self, writer: &Writer, record: &Record, output: &Output) -> Outcome<Option<Vec<u8>>> {
        let path = self.path.join(&output.path);
        let Some(old) = replaced_bytes(&path)? else { return Ok(None) };
        match record.0.get(&output.path) {
            _ if old == output.contents.as_bytes() => Ok(None),
            Some(written) if *written == checksum(&old) => Ok(None),
            Some(_) => writer.check_edit(&path).map(|()| None),
            None if self.has_mark(&old) => Ok((!writer.replaces_edits).then_some(old)),
            // README.md and mod.rs are names that a user's own files have too.
            None => {
                let cure = "move it, or choose another folder with --out";
                Err(format!("{}: inkgen did not write this file and will not replace it; {cure}", path.display())
                    .into())
            }
        }
    }

    /// The unedited files that an earlier run wrote for specs that are now gone. Others that have inkgen's mark are
    /// kept, with a note.
    fn stale(&self, record: &Record, outputs: &[Output]) -> Vec<String> {
        let (folders, ending) = self.per_spec;
        let mut stale = Vec::new();
        for folder in folders {
            for entry in fs::read_dir(self.path.join(folder)).into_iter().flatten().flatten() {
                let (path, name) = (entry.path(), format!("{folder}/{}", entry.file_name().display()));
                let is_spec_output = path.extension().is_some_and(|own| own == ending)
                    && entry.file_type().is_ok_and(|kind| kind.is_file());
                if !is_spec_output || outputs.iter().any(|output| output.path == name) {
                    continue;
                }
                let Ok(bytes) = fs::read(&path) else { continue };
                if record.0.get(&name) == Some(&checksum(&bytes)) {
                    stale.push(name);
                } else if self.has_mark(&bytes) {
                    let path = path.display();
                    console::note(format_args!("note: kept {path}, which belongs to no spec but may have been edited"));
                }
            }
        }
        stale.sort();
        stale
    }

    fn has_mark(&self, bytes: &[u8]) -> bool {
        (self.is_marked)(&String::from_utf8_lossy(bytes))
    }

    fn unused_backup_folder(&self) -> PathBuf {
        let mut numbered = (1..u32::MAX).map(|number| self.path.join(BACKUPS).join(number.to_string()));
        numbered.find(|folder| !folder.exists()).unwrap_or_default()
    }
}
