//! Measures inkgen beside its peers and prints each target as met or missed. docs/performance.md has the methods.

mod bus;
mod clean_build;
mod drawing;
mod firmware;
mod flash;
mod generator;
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
    /// Fail if a target is missed by more than it has been
    #[arg(long)]
    check: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Section {
    /// Instructions to draw; needs valgrind
    Drawing,
    /// Bytes, transactions and delays on the simulator
    Bus,
    /// Code size on Cortex-M0
    Flash,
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
            Self::Bus => bus::run(),
            Self::Flash => flash::run(),
            Self::Unused => flash::unused(),
            Self::Ram => ram::run(),
            Self::Generator => generator::run(),
            Self::Build => clean_build::run(),
        }
    }
}

fn main() -> Result<()> {
    let args = Args::parse();
    let chosen = Section::value_variants().iter().filter(|one| args.sections.is_empty() || args.sections.contains(one));
    let mut targets = report::Table::new(&report::TARGET_COLUMNS);
    let mut missed = 0;
    for &section in chosen {
        println!("## {section:?}\n");
        let report = section.run().with_context(|| format!("measuring {section:?}"))?;
        println!("{}", report.figures());
        report.target_rows(section).for_each(|row| targets.row(row));
        missed += report.missed();
        if args.write {
            report.write_into(&tools::repository().join("docs/performance.md"), section)?;
        }
    }
    print!("## Targets\n\n{targets}");
    ensure!(!args.check || missed == 0, "targets missed: {missed}");
    Ok(())
}
