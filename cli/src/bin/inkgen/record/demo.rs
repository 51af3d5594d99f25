//! Builds a demo against the mocks, and runs it.

use std::{
    collections::BTreeSet,
    env,
    ffi::{OsStr, OsString},
    fs,
    io::{self, ErrorKind},
    path::{Path, PathBuf},
    process::{Command, Stdio},
    thread,
    time::{Duration, Instant},
};

use tempfile::TempDir;

use super::log::{Entry, Log};
use crate::{commands::Outcome, output};

macro_rules! mocks {
    ($($path:literal),*) => { [$(($path, include_str!(concat!("../../../../mocks/", $path)))),*] };
}

const MOCKS: [(&str, &str); 12] = mocks![
    "python/bus.py",
    "python/guard.py",
    "python/mock_linux.py",
    "python/mock_micropython.py",
    "python/run_demo.py",
    "c/Arduino.h",
    "c/DEV_Config.h",
    "c/SPI.h",
    "c/inkgen_bus.cpp",
    "c/inkgen_bus.h",
    "c/inkgen_sketch.cpp",
    "c/pgmspace.h"
];
const WAVESHARE_LAYER: &str = "DEV_Config.h";
const MOST_LOG_BYTES: u64 = 256 << 20;
const MOST_LINES_SHOWN: usize = 12;

/// A demo that is ready to run.
pub struct Demo {
    /// Holds the mocks, the program and its log.
    folder: TempDir,
    command_line: Vec<OsString>,
    /// Where Python finds the demo's modules.
    module_path: Option<OsString>,
}

impl Demo {
    /// `with` holds folders of modules or headers, and more files to compile.
    pub fn prepare(demo: &Path, with: &[PathBuf], arguments: &[OsString]) -> Outcome<Self> {
        let folder = TempDir::new()?;
        let mocks = folder.path();
        ["python", "c/avr"].iter().try_for_each(|name| fs::create_dir_all(mocks.join(name)))?;
        MOCKS.iter().try_for_each(|(path, text)| fs::write(mocks.join(path), text))?;
        fs::write(mocks.join("c/avr/pgmspace.h"), "#include \"../pgmspace.h\"\n")?;
        let (mut command_line, module_path) = match output::extension(demo).as_deref() {
            Some("py") => {
                let inherited = env::var_os("PYTHONPATH").map_or(Vec::new(), |it| env::split_paths(&it).collect());
                let python = tool("PYTHON", "python3");
                let line = vec![python, "-B".into(), mocks.join("python/run_demo.py").into(), demo.into()];
                (line, Some(env::join_paths(with.iter().chain(&inherited))?))
            }
            Some("ino" | "c" | "cpp" | "cc") => (vec![compile(demo, with, mocks)?.into()], None),
            _ => return Err("a demo is a `.py`, `.ino`, `.c` or `.cpp` file".into()),
        };
        command_line.extend_from_slice(arguments);
        Ok(Self { folder, command_line, module_path })
    }

    /// Runs it with BUSY at the level `high` or `low` while the chip is busy.
    pub fn run(&self, busy: &str, timeout: Duration) -> Outcome<Log> {
        let (log, messages) = (self.folder.path().join("log"), self.folder.path().join("messages"));
        let (mut command, printed) = (Command::new(&self.command_line[0]), fs::File::create(&messages)?);
        command.args(&self.command_line[1..]).env("INKGEN_LOG", &log).env("INKGEN_BUSY", busy);
        command.envs(self.module_path.iter().map(|path| ("PYTHONPATH", path)));
        command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(printed);
        fs::write(&log, "")?;
        let mut child = command.spawn().map_err(|cause| missing(&self.command_line[0], "PYTHON", &cause))?;
        let start = Instant::now();
        let status = loop {
            if let Some(status) = child.try_wait()? {
                break status;
            }
            let is_too_long =
                [&log, &messages].iter().any(|it| it.metadata().is_ok_and(|it| it.len() > MOST_LOG_BYTES));
            if is_too_long || start.elapsed() > timeout {
                child.kill()?;
                child.wait()?;
                let limit = if is_too_long { "256 MiB of traffic".into() } else { format!("{} s", timeout.as_secs()) };
                return Err(endless(&limit).into());
            }
            thread::sleep(Duration::from_millis(10));
        };
        if !status.success() {
            let messages = String::from_utf8_lossy(&fs::read(&messages)?).into_owned();
            let lines: Vec<_> = messages.lines().collect();
            let last = indented(&lines[lines.len().saturating_sub(MOST_LINES_SHOWN)..]);
            let help =
                "\n  = help: install that module, or give its folder with `--with`; it may be one that has no mock";
            let help = if messages.contains("ModuleNotFoundError") { help } else { "" };
            return Err(format!("the demo failed ({status}){last}{help}").into());
        }
        let log = Log::parse(&fs::read_to_string(&log)?)?;
        match log.entries.last() {
            Some(Entry::Endless) => Err(endless("a day of its own pauses").into()),
            _ => Ok(log),
        }
    }
}

fn endless(limit: &str) -> String {
    format!(
        "the demo did not end, and was stopped after {limit}\n  = help: take out the loop that follows its last picture; \
         for a demo that is only slow, raise `--timeout`"
    )
}

fn tool(variable: &str, usual: &str) -> OsString {
    env::var_os(variable).filter(|name| !name.is_empty()).unwrap_or_else(|| usual.into())
}

fn missing(program: &OsStr, variable: &str, cause: &io::Error) -> String {
    let kind = if variable == "CXX" { "a C++ compiler" } else { "Python 3.10 or later" };
    let cause = if cause.kind() == ErrorKind::NotFound { "it is not installed".into() } else { cause.to_string() };
    format!("cannot run `{}`: {cause}\n  = help: install {kind}, or name one in ${variable}", program.to_string_lossy())
}

fn indented(lines: &[&str]) -> String {
    lines.iter().map(|line| format!("\n    {line}")).collect()
}

/// Compiles the demo, and the source beside each header that is included on the way. Gives the program.
///
/// Arduino compiles every source of a sketch and of its libraries. So if a sketch fails to link, the other sources in
/// those folders are added.
fn compile(demo: &Path, with: &[PathBuf], mocks: &Path) -> Outcome<PathBuf> {
    let own_folder = demo.canonicalize()?.parent().map(Path::to_owned);
    let mut folders: Vec<_> = own_folder.into_iter().collect();
    for folder in with.iter().filter(|path| path.is_dir()) {
        let inner: BTreeSet<_> = fs::read_dir(folder)?.flatten().map(|it| it.path()).filter(|it| it.is_dir()).collect();
        folders.extend([folder.clone()].into_iter().chain(inner));
    }
    let has_waveshare_layer = folders.iter().any(|folder| folder.join(WAVESHARE_LAYER).exists());
    let is_sketch =
        output::extension(demo).as_deref() == Some("ino") || !has_main(&String::from_utf8_lossy(&fs::read(demo)?));

    let mut sources = vec![demo.canonicalize()?, mocks.join("c/inkgen_bus.cpp")];
    sources.extend(is_sketch.then(|| mocks.join("c/inkgen_sketch.cpp")));
    for file in with.iter().filter(|path| !path.is_dir()).map(|path| path.canonicalize()) {
        sources.extend(Some(file?).filter(|file| !sources.contains(file)));
    }
    let (mut objects, program) = (Vec::new(), mocks.join("demo"));
    loop {
        let Some(source) = sources.get(objects.len()).cloned() else {
            let Err(cause) = run_compiler(Command::new(tool("CXX", "c++")).args(&objects).arg("-o").arg(&program))
            else {
                return Ok(program);
            };
            let others = neighbours(&sources, mocks);
            if !is_sketch || others.is_empty() {
                return Err(cause.into());
            }
            sources.extend(others);
            continue;
        };
        let (object, mut compiler) = (mocks.join(format!("{}.o", objects.len())), Command::new(tool("CXX", "c++")));
        let is_c = output::extension(&source).as_deref() == Some("c");
        compiler.args(if is_c { ["-x", "c", "-std=gnu11"] } else { ["-x", "c++", "-std=gnu++17"] });
        compiler.args(["-w", "-H", "-c", "-DARDUINO=10819", "-I"]).arg(mocks.join("c"));
        compiler.args(folders.iter().flat_map(|folder| [OsStr::new("-I"), folder.as_os_str()]));
        let forced = [(is_sketch && objects.is_empty(), "Arduino.h"), (has_waveshare_layer, WAVESHARE_LAYER)];
        for (_, header) in forced.iter().filter(|(is_forced, _)| *is_forced) {
            compiler.arg("-include").arg(mocks.join("c").join(header));
        }
        // `-H` lists each header after a row of dots.
        let listing = run_compiler(compiler.arg(&source).arg("-o").arg(&object))?;
        let headers =
            listing.lines().filter_map(|line| line.strip_prefix('.')?.trim_start_matches('.').strip_prefix(' '));
        for header in headers.map(Path::new).filter(|header| !header.ends_with(WAVESHARE_LAYER)) {
            let beside = ["c", "cpp", "cc"].iter().find_map(|it| header.with_extension(it).canonicalize().ok());
            let is_included = |path: &PathBuf| header.canonicalize().is_ok_and(|header| header == *path);
            let is_new = |path: &PathBuf| !(sources.contains(path) || is_included(path) || header.starts_with(mocks));
            sources.extend(beside.filter(is_new));
        }
        objects.push(object);
    }
}

fn has_main(source: &str) -> bool {
    let code = source.lines().map(|line| line.split("//").next().unwrap_or(line));
    let mut called =
        code.flat_map(|line| line.rsplit('(').skip(1)).filter_map(|before| before.split_whitespace().last());
    called.any(|name| name == "main")
}

/// The other sources in the folders of `sources`.
fn neighbours(sources: &[PathBuf], mocks: &Path) -> BTreeSet<PathBuf> {
    let folders = sources.iter().filter(|source| !source.starts_with(mocks)).filter_map(|source| source.parent());
    let files = folders.flat_map(fs::read_dir).flatten().flatten().map(|entry| entry.path());
    let is_source = |file: &PathBuf| matches!(output::extension(file).as_deref(), Some("c" | "cpp" | "cc"));
    let is_mocked = |file: &PathBuf| file.with_extension("h").ends_with(WAVESHARE_LAYER);
    files.filter(|file| is_source(file) && !is_mocked(file) && !sources.contains(file)).collect()
}

/// Gives what the compiler prints.
fn run_compiler(compiler: &mut Command) -> Result<String, String> {
    let output =
        compiler.env("LC_ALL", "C").output().map_err(|cause| missing(compiler.get_program(), "CXX", &cause))?;
    let text = String::from_utf8_lossy(&output.stderr).into_owned();
    if output.status.success() {
        return Ok(text);
    }
    let is_fault =
        |line: &&str| ["error", "undefined", "multiple definition"].iter().any(|it| line.to_lowercase().contains(it));
    let faults: Vec<_> = text.lines().filter(is_fault).take(MOST_LINES_SHOWN).collect();
    let (cause, help) = if text.contains("No such file") || text.contains("file not found") {
        let help = "give its folder with `--with`; the mocks are Arduino.h, SPI.h, pgmspace.h and DEV_Config.h";
        ("the demo includes a header that is not there and has no mock", help)
    } else {
        ("the demo does not build", "give each further source with `--with`; in a sketch, declare functions before use")
    };
    Err(format!("{cause}:{}\n  = help: {help}", indented(&faults)))
}
