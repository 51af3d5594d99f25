//! The built-in specs. Debug builds and build scripts run unoptimised, so only the files that are needed are read.

use std::{
    collections::HashSet,
    path::Path,
    sync::{Arc, LazyLock, OnceLock},
};

use inkgen_specs::{FILES, SpecFile};

use crate::{
    Error, files,
    load::{Loaded, MAX_SPEC_BYTES},
    model::Specs,
    passes,
    read::{Documents, quantity::prose, shape::items},
    report::Report,
};

static WHOLE: OnceLock<Result<Arc<Loaded>, Error>> = OnceLock::new();

/// All of them, checked once.
pub(crate) fn whole() -> Result<&'static Arc<Loaded>, Error> {
    let load = || {
        let (mut documents, mut report) = (Documents::default(), Report::default());
        FILES.iter().for_each(|file| read(file, &mut documents, &mut report));
        Loaded::check(documents, report).map(Arc::new)
    };
    WHOLE.get_or_init(load).as_ref().map_err(Clone::clone)
}

/// The specs that `names` could mean, if they `suffice`. Otherwise all, as a name that is not found is compared with
/// every other.
pub(crate) fn known_as(names: &[&str], suffice: impl Fn(&Specs) -> bool) -> Result<Arc<Loaded>, Error> {
    let mut wanted = HashSet::new();
    for name in names {
        // A part number comes before any shop name.
        match path_of("panels", name) {
            Some(path) => drop(wanted.insert(path)),
            None => wanted.extend(paths_sold_as(name)),
        }
        wanted.extend(path_of("controllers", name));
    }
    let part = part(&wanted)?;
    if suffice(&part.specs) { Ok(part) } else { whole().cloned() }
}

/// At least the panels with a shop name or a board that starts with `name`.
pub(crate) fn sold_as(name: &str) -> Result<Arc<Loaded>, Error> {
    part(&paths_sold_as(name).collect())
}

/// The specs that `own` refers to.
pub(crate) fn library(own: &Documents, report: &mut Report) -> Documents {
    let mut library = Documents::default();
    let is_whole = read_needed(own, &mut library, FILES.to_vec(), report);
    let chips = own.controllers_of_panels().chain(library.controllers_of_panels()).collect();
    library.resolve_controllers(None, (!is_whole).then_some(&chips), report);
    library
}

/// At least the specs in these files, and their panels' controllers. What they extend is read, but not checked by itself.
fn part(paths: &HashSet<&str>) -> Result<Arc<Loaded>, Error> {
    if WHOLE.get().is_some() {
        return whole().cloned();
    }
    let (mut own, mut report) = (Documents::default(), Report::default());
    let (wanted, unread): (Vec<_>, _) = FILES.iter().copied().partition(|file| paths.contains(file.path));
    wanted.iter().for_each(|file| read(file, &mut own, &mut report));
    let (panels, mut chips) = (own.panels.len(), own.controller_names().collect::<HashSet<_>>());
    read_needed(&Documents::default(), &mut own, unread, &mut report);
    chips.extend(own.controllers_of_panels());
    own.resolve_controllers(None, Some(&chips), &mut report);
    let specs = passes::builtin_part(&own, &own.panels[..panels], &mut report);
    report.finish(Loaded { specs, own, library: Documents::default() }).map(Arc::new)
}

fn path_of(folder: &str, name: &str) -> Option<&'static str> {
    let path = format!("{folder}/{name}.yaml");
    FILES.iter().map(|file| file.path).find(|own| own.eq_ignore_ascii_case(&path))
}

fn paths_sold_as(name: &str) -> impl Iterator<Item = &'static str> {
    static TRADE_NAMES: LazyLock<Vec<(String, &str)>> = LazyLock::new(|| {
        let panel_files = FILES.iter().filter(|file| file.path.starts_with("panels/"));
        panel_files.flat_map(|file| trade_names(file).into_iter().map(|name| (name, file.path))).collect()
    });
    let start = name.to_lowercase();
    TRADE_NAMES.iter().filter(move |(name, _)| name.starts_with(&start)).map(|(_, path)| *path)
}

/// In lower case. A mistake in the file is left for whoever checks it.
fn trade_names(file: &SpecFile) -> Vec<String> {
    let mut documents = Documents::default();
    read(file, &mut documents, &mut Report::default());
    let names = documents.panels.iter().flat_map(|raw| items(&raw.aliases).iter().chain(items(&raw.boards)));
    names.map(|name| prose(name).to_lowercase()).collect()
}

/// Adds to `library` those of the `unread` files that it or `own` refers to, and tells whether that is all of them.
fn read_needed(own: &Documents, library: &mut Documents, mut unread: Vec<SpecFile>, report: &mut Report) -> bool {
    while let Some(path) = own.wanted_file(library).filter(|_| !unread.is_empty()) {
        // A name that no file has may be in any of them, and a misspelt one is compared with them all.
        let files = unread.iter().position(|file| file.path == path).map_or(0..unread.len(), |index| index..index + 1);
        unread.drain(files).for_each(|file| read(&file, library, report));
    }
    unread.is_empty()
}

fn read(file: &SpecFile, documents: &mut Documents, report: &mut Report) {
    let name = format!("specs/{}", file.path);
    match files::decode_text(Path::new(&name), file.bytes, MAX_SPEC_BYTES) {
        Ok(text) => documents.read(name, text, report),
        Err(error) => documents.unreadable(error, report),
    }
}
