//! Building for Cortex-M0, and reading what was linked.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use object::{Object, ObjectSection, ObjectSymbol, SectionKind};

use crate::tools;

const TRIPLE: &str = "thumbv6m-none-eabi";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";

/// The programs of a crate, built for release.
pub struct Programs {
    folder: PathBuf,
    pub rust_version: String,
}

#[derive(Clone, Copy)]
pub struct Linked {
    /// Bytes of code, constants and initial data.
    pub flash: u64,
    pub has_panic: bool,
    pub has_formatting: bool,
}

impl Linked {
    pub fn can_panic_or_format(self) -> bool {
        self.has_panic || self.has_formatting
    }
}

/// A program that is written out when it is needed, as an example of the package in `flash`.
pub struct Source {
    pub name: String,
    pub items: String,
}

impl Programs {
    /// The package's own programs.
    pub fn build(package: &Path) -> Result<Self> {
        Self::build_with(package, &[])
    }

    /// Builds `sources` in one run of cargo, so that they share their dependencies.
    pub fn from_sources(sources: &[Source], arguments: &[&str]) -> Result<Self> {
        let package = tools::bench().join("flash");
        fs::create_dir_all(package.join("examples"))?;
        let mut arguments = arguments.to_vec();
        for Source { name, items } in sources {
            let path = package.join(format!("examples/{name}.rs"));
            let text = format!(
                "#![no_std]\n#![no_main]\n#![allow(unused_imports)]\n\
                 use inkgen_bench_flash::*;\nuse inkgen_bench_sessions::*;\n{items}\n"
            );
            // Cargo would build a file again for its new date alone.
            if fs::read_to_string(&path).ok().as_ref() != Some(&text) {
                fs::write(path, text)?;
            }
            arguments.extend(["--example", name]);
        }
        let built = Self::build_with(&package, &arguments)?;
        Ok(Self { folder: built.folder.join("examples"), ..built })
    }

    /// Uses rustup's target where it is installed, and otherwise has Debian's Rust build `core` from source.
    fn build_with(package: &Path, arguments: &[&str]) -> Result<Self> {
        let sysroot = PathBuf::from(tools::run(Command::new("rustc").args(["--print", "sysroot"]))?.trim());
        let target = tools::target().join("firmware");
        let (mut cargo, rustc) = if sysroot.join("lib/rustlib").join(TRIPLE).exists() {
            (tools::cargo(package), "rustc")
        } else {
            ensure!(Path::new(DEBIAN_RUSTC).exists(), "this section needs `rustup target add {TRIPLE}`");
            let host = tools::run(Command::new("rustc").args(["--print", "host-tuple"]))?;
            let linker = sysroot.join("lib/rustlib").join(host.trim()).join("bin/rust-lld");
            let mut cargo = Command::new("/usr/bin/cargo");
            cargo.current_dir(package).arg("-Zbuild-std=core").env("RUSTC", DEBIAN_RUSTC).env("RUSTC_BOOTSTRAP", "1");
            cargo.env("CARGO_TARGET_THUMBV6M_NONE_EABI_LINKER", linker);
            (cargo, DEBIAN_RUSTC)
        };
        tools::run(
            cargo.args(["build", "--release", "--target", TRIPLE, "--target-dir"]).arg(&target).args(arguments),
        )?;
        Ok(Self { folder: target.join(TRIPLE).join("release"), rust_version: tools::rust_version(rustc)? })
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.join(name)
    }

    pub fn symbol_size(&self, name: &str, symbol: &str) -> Result<u64> {
        let bytes = fs::read(self.path(name))?;
        let elf = object::File::parse(&*bytes)?;
        let found = elf.symbols().find(|each| each.size() > 0 && each.name().is_ok_and(|each| each.contains(symbol)));
        Ok(found.with_context(|| format!("{name} has no symbol {symbol}"))?.size())
    }

    pub fn inspect(&self, name: &str) -> Result<Linked> {
        let bytes = fs::read(self.path(name)).with_context(|| format!("reading the program {name}"))?;
        let elf = object::File::parse(&*bytes)?;
        let in_flash = |kind| {
            matches!(
                kind,
                SectionKind::Text | SectionKind::ReadOnlyData | SectionKind::ReadOnlyString | SectionKind::Data
            )
        };
        let has = |part: &str| elf.symbols().any(|symbol| symbol.name().is_ok_and(|name| name.contains(part)));
        Ok(Linked {
            flash: elf.sections().filter(|section| in_flash(section.kind())).map(|section| section.size()).sum(),
            has_panic: has("panic"),
            has_formatting: has("3fmt") || has("..fmt.."),
        })
    }
}
