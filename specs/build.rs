//! Embeds whatever specs are in the folders, so that a new file needs no list.

use std::{env, error::Error, fmt::Write, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    embed(&["controllers", "panels"], "files.rs")?;
    embed(&["boards", "names"], "board_files.rs")
}

fn embed(folders: &[&str], list_file: &str) -> Result<(), Box<dyn Error>> {
    let mut list = String::from("&[\n");
    for folder in folders {
        println!("cargo::rerun-if-changed={folder}");
        let mut names = Vec::new();
        for entry in fs::read_dir(folder)? {
            names.push(entry?.file_name().to_string_lossy().into_owned());
        }
        names.sort();
        for name in names {
            let lower = name.to_lowercase();
            if !name.starts_with('.') && (lower.ends_with(".yaml") || lower.ends_with(".yml")) {
                let path = format!("{folder}/{name}");
                let bytes = format!(r#"include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/", {path:?}))"#);
                writeln!(list, "SpecFile {{ path: {path:?}, bytes: {bytes} }},")?;
            }
        }
    }
    fs::write(Path::new(&env::var("OUT_DIR")?).join(list_file), list + "]")?;
    Ok(())
}
