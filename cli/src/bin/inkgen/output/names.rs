//! Checks on the name of an output. Its extension is honoured or refused, so that no file claims to be what it is not.

use std::path::Path;

use crate::commands::Outcome;

/// Endings that promise a format. Any other is taken as part of a name, as in `v1.2`.
const FORMATS: &[&str] = &[
    "bin", "bmp", "c", "cpp", "csv", "gif", "gz", "h", "htm", "html", "jpeg", "jpg", "json", "md", "pdf", "png", "py",
    "raw", "rs", "sal", "sr", "svg", "tar", "tif", "tiff", "toml", "trace", "txt", "vcd", "webp", "xml", "yaml", "yml",
    "zip",
];

/// The extension of `path`, in lower case.
pub fn extension(path: &Path) -> Option<String> {
    Some(path.extension()?.to_string_lossy().to_lowercase())
}

/// Refuses a `path` whose extension names a format other than that of `contents`. `fitting` lists the right extensions.
pub fn check_extension(path: &Path, contents: &str, fitting: &[&str]) -> Outcome {
    match extension(path).filter(|ending| FORMATS.contains(&ending.as_str()) && !fitting.contains(&ending.as_str())) {
        Some(ending) => {
            let cure =
                fitting.first().map_or("leave the extension out".to_owned(), |own| format!("end the name in .{own}"));
            Err(format!("{}: this output is {contents}, not a .{ending} file; {cure}", path.display()).into())
        }
        None => Ok(()),
    }
}

/// Refuses to make a folder with the name of a file.
pub fn check_folder(path: &Path) -> Outcome {
    if inkgen_codegen::files::is_dash(path) {
        return Err("this output is a folder, so it cannot go to standard output".into());
    }
    if path.is_dir() { Ok(()) } else { check_extension(path, "a folder", &[]) }
}
