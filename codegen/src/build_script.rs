//! Entry points for `build.rs`.

use std::{env, path::Path, process};

use crate::{Error, builtin, emit, files, load};

/// Generates the API for the specs at `paths`, for `inkgen_driver::include_panels!()` to include.
///
/// Call it from `build.rs`. Each path is a file or a folder, relative to the crate. Editing one reruns the script.
/// If a spec is wrong, this prints what `inkgen check` would and ends the script with a failure.
pub fn build(paths: &[impl AsRef<Path>]) {
    for path in paths {
        println!("cargo::rerun-if-changed={}", path.as_ref().display());
    }
    finish(load(paths).and_then(|specs| emit::generate(&specs)));
}

/// The build script of `inkgen-generated`.
#[doc(hidden)]
pub fn build_builtin() {
    // The specs are linked into the script, so cargo reruns it when they change.
    println!("cargo::rerun-if-changed=build.rs");
    let encoding = files::Output { path: "op.rs".to_owned(), contents: include_str!("lower/op.rs").to_owned() };
    finish(builtin().and_then(emit::generate_builtin).map(|outputs| outputs.into_iter().chain([encoding]).collect()));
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
