//! Generates Rust from random specs, and a probe for every command. `INKGEN_SEED` picks other specs.

mod arbitrary;
mod probes;

use std::{env, path::PathBuf};

use inkgen_codegen::{builtin, files, generate_with_derives, load_text};

const SPECS: usize = 8;
const DERIVES: [&str; 4] = ["serde::Serialize", "serde::Deserialize", "PartialOrd", "Ord"];
const RARE: &str = include_str!("rare.yaml");
const ATTEMPTS: usize = 2_000;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-env-changed=INKGEN_SEED");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let mut random = fastrand::Rng::with_seed(env::var("INKGEN_SEED").map_or(Ok(1), |seed| seed.parse())?);
    let accepted = (0..ATTEMPTS).filter_map(|_| {
        let yaml = arbitrary::spec(&mut random);
        load_text("random.yaml", &yaml).ok().map(|specs| (yaml, specs))
    });
    let mut accepted: Vec<_> = accepted.take(SPECS).collect();
    assert_eq!(accepted.len(), SPECS, "too few random specs pass the checks");
    accepted.push((RARE.to_owned(), load_text("rare.yaml", RARE)?));

    let mut modules = String::new();
    let mut subjects = probes::subject("None", "inkgen_driver::generated", builtin()?);
    for (index, (yaml, specs)) in accepted.iter().enumerate() {
        let name = format!("random{index}");
        files::write_folder(out.join(&name), &generate_with_derives(specs, &DERIVES)?)?;
        files::write_file(out.join(format!("{name}.yaml")), yaml)?;
        modules += &format!("/// From a random spec.\npub mod {name} {{ include!(\"{name}/mod.rs\"); }}\n");
        subjects += &probes::subject(
            &format!("Some(include_str!(\"{name}.yaml\"))"),
            &format!("inkgen_properties::{name}"),
            specs,
        );
    }
    files::write_file(out.join("modules.rs"), modules)?;
    Ok(files::write_file(out.join("subjects.rs"), format!("&[{subjects}]"))?)
}
