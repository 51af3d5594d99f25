//! Lists the generated panels, so that tests reach each type without naming it.

use std::{env, fs, path::Path};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let panels = inkgen_codegen::builtin()?.panels.iter().map(|panel| {
        let sequences: Vec<_> =
            inkgen_codegen::lower::programs(panel).keys().map(|entry| format!("{entry:?}")).collect();
        format!("with_panel!({}, {});\n", panel.rust_name, sequences.join(" "))
    });
    fs::write(Path::new(&env::var("OUT_DIR")?).join("panels.rs"), format!("{{\n{}}}", String::from_iter(panels)))?;
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
