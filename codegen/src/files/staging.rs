//! Writes each new file to a temporary file beside its target, and renames them once all are complete.

use std::{
    collections::BTreeSet,
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
    process,
    sync::{
        Mutex, MutexGuard, PoisonError,
        atomic::{AtomicUsize, Ordering},
    },
};

const PREFIX: &str = ".inkgen-";
const SUFFIX: &str = ".tmp";

/// Every staged file of this process, so that a signal's handler can find them.
static STAGED: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());

fn staged() -> MutexGuard<'static, BTreeSet<PathBuf>> {
    STAGED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Ends the process with `status`. A write that is under way has then replaced all of its files, or none.
#[doc(hidden)]
pub fn exit_without_leftovers(status: i32) -> ! {
    let staged = staged();
    for path in staged.iter() {
        let _nowhere_left_to_report = fs::remove_file(path);
    }
    process::exit(status)
}

/// The files of one write. Those that were not put in place are removed on drop.
#[derive(Default)]
pub(super) struct Staging {
    files: Vec<StagedFile>,
    folders: BTreeSet<PathBuf>,
}

struct StagedFile {
    temporary: PathBuf,
    target: PathBuf,
}

impl Staging {
    /// Stages `bytes` for `target`, unless that already holds them.
    pub fn add(&mut self, target: &Path, bytes: &[u8]) -> io::Result<()> {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        if let Some(folder) = target.parent().filter(|folder| self.folders.insert(folder.to_path_buf())) {
            fs::create_dir_all(folder)?;
            remove_leftovers(folder);
        }
        let old = fs::metadata(target).ok();
        if old.as_ref().is_some_and(|old| old.len() == bytes.len() as u64)
            && fs::read(target).is_ok_and(|old| old == bytes)
        {
            return Ok(());
        }

        let mut staged = staged();
        let (mut file, temporary) = loop {
            let number = COUNT.fetch_add(1, Ordering::Relaxed);
            let temporary = target.with_file_name(format!("{PREFIX}{}-{number}{SUFFIX}", process::id()));
            match File::create_new(&temporary) {
                Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => {}
                created => break (created?, temporary),
            }
        };
        staged.insert(temporary.clone());
        drop(staged);
        self.files.push(StagedFile { temporary, target: target.to_owned() });
        if let Some(old) = old {
            inherit_access(&file, &old)?;
        }
        file.write_all(bytes)
    }

    /// Puts every file in place. An error comes with the target that it is about.
    pub fn commit(&self) -> Result<(), (&Path, io::Error)> {
        let _no_exit_meanwhile = staged();
        self.files.iter().try_for_each(|StagedFile { temporary, target }| {
            fs::rename(temporary, target).map_err(|cause| (target.as_path(), cause))
        })
    }
}

impl Drop for Staging {
    fn drop(&mut self) {
        let mut staged = staged();
        for file in &self.files {
            let _already_renamed = fs::remove_file(&file.temporary);
            staged.remove(&file.temporary);
        }
    }
}

fn inherit_access(file: &File, old: &fs::Metadata) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        let _only_a_member_may = fchown(file, None, Some(old.gid()));
        let _only_root_may = fchown(file, Some(old.uid()), None);
    }
    // Some file systems, such as FAT, refuse any change of mode.
    if file.metadata()?.permissions() == old.permissions() { Ok(()) } else { file.set_permissions(old.permissions()) }
}

/// Removes the temporary files that a killed process left in `folder`. This needs `/proc`, to tell which processes are
/// running.
fn remove_leftovers(folder: &Path) {
    let processes = Path::new("/proc");
    if !processes.join("self").exists() {
        return;
    }
    let owner = |name: &str| -> Option<u32> {
        let (process, number) = name.strip_prefix(PREFIX)?.strip_suffix(SUFFIX)?.split_once('-')?;
        number.parse::<usize>().and(process.parse()).ok()
    };
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if owner(&entry.file_name().to_string_lossy()).is_some_and(|id| !processes.join(id.to_string()).exists()) {
            let _harmless_if_it_stays = fs::remove_file(entry.path());
        }
    }
}
