//! From files to the checked model.

use std::{
    collections::HashSet,
    fs,
    path::{Path, PathBuf},
};

use crate::{
    Error, catalogue, elaborate, files,
    model::{Panel, Specs, Step},
    passes,
    read::{self, Documents},
    report::Report,
};

pub(crate) const MAX_SPEC_BYTES: u64 = 4 << 20;

/// Reads and checks the specs at `paths`: files, or folders that are searched for `.yaml` and `.yml` files.
///
/// # Errors
/// With every mistake in every file.
pub fn load(paths: &[impl AsRef<Path>]) -> Result<Specs, Error> {
    Ok(Loaded::from_paths(paths)?.specs)
}

/// The files that [`load`] reads for `paths`.
///
/// # Errors
/// If a folder cannot be read.
#[doc(hidden)]
pub fn spec_files(paths: &[impl AsRef<Path>]) -> Result<Vec<PathBuf>, Error> {
    let (mut seen, mut found) = (HashSet::new(), Vec::new());
    paths.iter().try_for_each(|path| find_specs(path.as_ref(), &mut seen, &mut found).map(drop))?;
    Ok(found)
}

/// Checks specs that are already text. `name` stands for the file in messages.
///
/// # Errors
/// With every mistake in the text.
pub fn load_text(name: &str, text: &str) -> Result<Specs, Error> {
    let mut report = Report::default();
    let mut documents = Documents::default();
    documents.read(name.to_owned(), normalize(name, text)?, &mut report);
    Ok(Loaded::check(documents, report)?.specs)
}

/// The panel in `text`, which is yet to be written to the file `name`, and may refer to the specs at `paths`.
///
/// # Errors
/// With every mistake in the text and the files.
#[doc(hidden)]
pub fn load_draft(name: &str, text: &str, paths: &[impl AsRef<Path>]) -> Result<Panel, Error> {
    let (mut documents, mut report) = Loaded::read(paths);
    let others = documents.panels.len();
    documents.read(name.to_owned(), normalize(name, text)?, &mut report);
    let drafted = documents.panels.get(others).and_then(|raw| raw.panel.clone());
    let specs = Loaded::check(documents, report)?.specs;
    drafted
        .and_then(|drafted| specs.panel(&drafted).cloned())
        .ok_or_else(|| Error::in_file(Path::new(name), "it holds no panel"))
}

/// The specs that ship with inkgen.
///
/// # Errors
/// Only if a file that was added to `inkgen-specs` is wrong.
pub fn builtin() -> Result<&'static Specs, Error> {
    Ok(&catalogue::whole()?.specs)
}

/// Encodes a YAML list of steps for `panel`, without its `settings` and without asking whether they are safe.
///
/// # Errors
/// With every mistake in the steps.
pub fn read_steps(panel: &Panel, yaml: &str) -> Result<Vec<Step>, Error> {
    let mut report = Report::default();
    let roots = read::parse("steps".to_owned(), normalize("steps", yaml)?, &mut report).unwrap_or_default();
    let steps = roots.iter().flat_map(|root| elaborate::sequence::loose_steps(panel, root, &mut report)).collect();
    report.finish(steps)
}

/// Checked specs, with the documents that they came from.
#[cfg_attr(not(feature = "reference"), expect(dead_code))]
pub(crate) struct Loaded {
    pub specs: Specs,
    pub own: Documents,
    /// The built-in specs that `own` refers to.
    pub library: Documents,
}

impl Loaded {
    pub fn from_paths(paths: &[impl AsRef<Path>]) -> Result<Self, Error> {
        let (documents, report) = Self::read(paths);
        Self::check(documents, report)
    }

    fn read(paths: &[impl AsRef<Path>]) -> (Documents, Report) {
        let mut report = Report::default();
        let mut documents = Documents::default();
        let mut seen = HashSet::new();
        for path in paths {
            let mut found = Vec::new();
            match find_specs(path.as_ref(), &mut seen, &mut found) {
                Ok(true) => {}
                Ok(false) => report.push_error(Error::in_file(path.as_ref(), "the folder holds no .yaml or .yml file")),
                Err(error) => report.push_error(error),
            }
            for file in found {
                match files::read_text(&file, MAX_SPEC_BYTES) {
                    Ok(text) => documents.read(file.display().to_string(), text, &mut report),
                    Err(error) => documents.unreadable(error, &mut report),
                }
            }
        }
        (documents, report)
    }

    pub fn check(mut own: Documents, mut report: Report) -> Result<Self, Error> {
        let library = catalogue::library(&own, &mut report);
        own.resolve_controllers(Some(&library), None, &mut report);
        let specs = passes::specs(&own, &library, &mut report);
        report.finish(Self { specs, own, library })
    }
}

pub(crate) fn is_yaml(path: &Path) -> bool {
    path.extension().is_some_and(|end| end.eq_ignore_ascii_case("yaml") || end.eq_ignore_ascii_case("yml"))
}

fn normalize(name: &str, text: &str) -> Result<String, Error> {
    files::decode_text(Path::new(name), text.as_bytes(), MAX_SPEC_BYTES)
}

/// Adds the specs at `path` that have not been `seen`, and tells whether it holds any.
fn find_specs(path: &Path, seen: &mut HashSet<PathBuf>, found: &mut Vec<PathBuf>) -> Result<bool, Error> {
    let failed = |cause| Error::in_file(path, format_args!("cannot read it: {cause}"));
    // A pipe such as /dev/stdin has no canonical path, and a missing file is reported when it is read.
    if !seen.insert(fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())) {
        return Ok(true);
    }
    if !path.is_dir() {
        found.push(path.to_owned());
        return Ok(true);
    }
    let entries = fs::read_dir(path).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut entries: Vec<PathBuf> = entries.map_err(failed)?;
    entries.sort();
    let mut any = false;
    for entry in entries {
        let name = entry.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let wanted = if entry.is_dir() { name != "target" } else { is_yaml(&entry) };
        if wanted && !name.starts_with('.') {
            any |= find_specs(&entry, seen, found)?;
        }
    }
    Ok(any)
}
