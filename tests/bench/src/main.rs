//! Measures inkgen beside its peers. docs/performance.md has the methods.

mod board;
mod clean_build;
mod clock;
mod drawing;
mod emulator;
mod firmware;
mod flash;
mod generator;
mod limits;
mod panels;
mod partial;
mod profile;
mod ram;
mod report;
mod tools;

use anyhow::{Context, Result, ensure};
use clap::{Parser, ValueEnum};

use report::Report;

/// Measures inkgen beside its peers
#[derive(Parser)]
struct Args {
    /// The sections to run [default: all]
    sections: Vec<Section>,
    /// Also put the figures into docs/performance.md
    #[arg(long)]
    write: bool,
    /// Fail if a figure is above its limit in limits.txt
    #[arg(long)]
    check: bool,
    /// Set the limits in limits.txt to the figures and their margins
    #[arg(long, conflicts_with = "check")]
    set_limits: bool,
    /// Only list the flash, by source file, of each driver's program for this panel
    #[arg(long, value_name = "PANEL", exclusive = true)]
    profile: Option<String>,
    #[arg(long, hide = true, exclusive = true)]
    second_build: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Section {
    /// Instructions to draw; needs valgrind
    Drawing,
    /// Flash on Cortex-M0 and traffic on the simulator, for every panel that a peer drives
    Panels,
    /// Bytes of a partial update
    Partial,
    /// Flash, RAM and traffic of a clock; needs QEMU
    Clock,
    /// Code size with the other panels and modes taken out of the specs
    Unused,
    /// RAM on Cortex-M0; needs QEMU
    Ram,
    /// The generator's time, memory and lines; needs GNU time
    Generator,
    /// CPU time of a clean build
    Build,
}

impl Section {
    fn run(self) -> Result<Report> {
        match self {
            Self::Drawing => drawing::run(),
            Self::Panels => panels::run(),
            Self::Partial => partial::run(),
            Self::Clock => clock::run(),
            Self::Unused => flash::unused(),
            Self::Ram => ram::run(),
            Self::Generator => generator::run(),
            Self::Build => clean_build::run(),
        }
    }
}

fn main() -> Result<()> {
    let args = Args::parse();
    if let Some(panel) = &args.profile {
        return panels::print_profiles(panel);
    }
    if args.second_build {
        return panels::print_second_build();
    }
    let chosen = Section::value_variants().iter().filter(|one| args.sections.is_empty() || args.sections.contains(one));
    let mut exceeded = Vec::new();
    for &section in chosen {
        println!("## {section:?}\n");
        let report = section.run().with_context(|| format!("measuring {section:?}"))?;
        println!("{}{}", report.details(), report.figures());
        if args.write {
            report.write_into(&tools::repository().join("docs/performance.md"), section)?;
        }
        if args.set_limits {
            limits::set(section, &report.held)?;
        }
        if args.check {
            exceeded.extend(limits::exceeded(section, &report.held)?);
        }
    }
    ensure!(exceeded.is_empty(), "{}\nIf that is meant, run again with --set-limits --write.", exceeded.join("\n"));
    Ok(())
}
