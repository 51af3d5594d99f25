//! Entry points for `build.rs`.

use std::{
    env,
    path::{Path, PathBuf},
    process,
};

use crate::{Error, builtin, emit, files, load, model::Specs, selection};

/// Generates the API for the specs at `paths`, for `inkgen_driver::include_panels!()` to include.
///
/// Call it from `build.rs`. Each path is a file or a folder, relative to the crate. Editing one reruns the script.
/// If a spec is wrong, this prints what `inkgen check` would and ends the script with a failure. Warnings appear
/// in cargo's output. [`Build`] has options.
pub fn build(paths: &[impl AsRef<Path>]) {
    Build::new(paths).run();
}

/// [`build`] with options.
///
/// ```no_run
/// inkgen_codegen::Build::new(&["specs"]).derive("serde::Serialize").deny_warnings().run();
/// ```
#[derive(Clone, Debug)]
#[must_use = "nothing is generated until `run`"]
pub struct Build {
    paths: Vec<PathBuf>,
    derives: Vec<String>,
    denies_warnings: bool,
}

impl Build {
    /// For the specs at `paths`.
    pub fn new(paths: &[impl AsRef<Path>]) -> Self {
        let paths = paths.iter().map(|path| path.as_ref().to_owned()).collect();
        Self { paths, derives: Vec::new(), denies_warnings: false }
    }

    /// Has the commands and their types derive one more trait. Those of serde and defmt need the `inkgen-driver`
    /// feature of that name.
    pub fn derive(mut self, path: impl Into<String>) -> Self {
        self.derives.push(path.into());
        self
    }

    /// Makes a warning fail the build.
    pub fn deny_warnings(mut self) -> Self {
        self.denies_warnings = true;
        self
    }

    /// Generates the API, or ends the script with a failure.
    pub fn run(self) {
        for path in &self.paths {
            println!("cargo::rerun-if-changed={}", path.display());
        }
        finish(load(&self.paths).and_then(|specs| {
            self.pass_on_warnings(&specs)?;
            selection::check_controllers_are_built(&specs)?;
            emit::generate_with_derives(&specs, &self.derives)
        }));
    }

    fn pass_on_warnings(&self, specs: &Specs) -> Result<(), Error> {
        let warnings = specs.warnings();
        for text in warnings.iter().map(ToString::to_string) {
            // Cargo takes a line at a time, and starts each with `warning:` itself.
            text.trim_start_matches("warning: ").lines().for_each(|line| println!("cargo::warning={line}"));
        }
        if self.denies_warnings && !warnings.is_empty() {
            return Err(Error::new("error: the specs have warnings, which `deny_warnings` refuses".to_owned()));
        }
        Ok(())
    }
}

/// The build script of `inkgen-generated`.
#[doc(hidden)]
pub fn build_builtin() {
    // The specs are linked into the script, so cargo reruns it when they change.
    println!("cargo::rerun-if-changed=build.rs");
    let encoding = files::Output { path: "op.rs".to_owned(), contents: include_str!("lower/op.rs").to_owned() };
    let outputs = selection::from_environment().and_then(|selected| match selected {
        Some(specs) => emit::generate_builtin(&specs),
        None => emit::generate_builtin(builtin()?),
    });
    finish(outputs.map(|outputs| outputs.into_iter().chain([encoding]).collect()));
}

fn finish(outputs: Result<Vec<files::Output>, Error>) {
    let written = outputs.and_then(|outputs| {
        let out_dir = env::var_os("OUT_DIR")
            .ok_or_else(|| Error::new("error: OUT_DIR is not set: call `build` from a build script".to_owned()))?;
        files::write_folder(Path::new(&out_dir).join("inkgen"), &outputs)
    });
    if let Err(error) = written {
        eprintln!("{error}");
        process::exit(1);
    }
}
