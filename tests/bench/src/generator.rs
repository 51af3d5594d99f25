//! CPU time, peak memory and lines to generate the same commands with `inkgen generate` and device-driver's `ddc`,
//! and how ours grow with the commands and the panels.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::report::{Report, Table, grouped, times};
use crate::tools;

const DDC_VERSION: &str = "2.2.0";
/// The least counts. With fewer, a busy host moves the growth from one size to the next by half.
const RUNS: usize = 9;
const COMMANDS: [usize; 3] = [50, 500, 5000];
const PANELS: [usize; 2] = [100, 1000];
/// The panels are copies of these in turn, each with a name of its own: two families, and from two colours to six.
const MODELS: [&str; 5] = ["gdey029t94", "gdey042z98", "gdey075t7", "gdew029z10", "gdep073e01"];
/// An opcode is one byte, so both generators get the commands spread over chips of this many.
const PER_CONTROLLER: usize = 250;

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    kilobytes: u64,
    lines: u64,
}

impl Cost {
    fn cells(self) -> [String; 3] {
        [(self.seconds * 1e3).round() as u64, (self.kilobytes + 512) / 1024, self.lines].map(grouped)
    }

    fn growth_from(self, smaller: Self) -> String {
        let (time, memory) = (self.seconds / smaller.seconds, self.kilobytes as f64 / smaller.kilobytes as f64);
        format!("{} the time and {} the memory", times(time), times(memory))
    }
}

pub fn run() -> Result<Report> {
    let (inkgen, ddc) = (build_inkgen()?, install_ddc()?);
    let mut table = Table::new(&["inkgen / device-driver", "CPU, ms", "Peak memory, MB", "Lines"]);
    let mut by_commands = Vec::new();
    for commands in COMMANDS {
        let (ours, theirs) = measure_commands(&inkgen, &ddc, commands)?;
        let cells = ours.cells().into_iter().zip(theirs.cells()).map(|(ours, theirs)| format!("{ours} / {theirs}"));
        table.row([format!("{} commands", grouped(commands as u64))].into_iter().chain(cells));
        by_commands.push(ours);
    }
    let mut by_panels = Vec::new();
    for panels in PANELS {
        let ours = measure_panels(&inkgen, panels)?;
        table.row([format!("{} panels", grouped(panels as u64))].into_iter().chain(ours.cells()));
        by_panels.push(ours);
    }
    let mut report = Report::default();
    report.add(table);
    report.add(format!(
        "The last tenfold step takes {} for commands,\nand {} for panels.",
        by_commands[2].growth_from(by_commands[1]),
        by_panels[1].growth_from(by_panels[0]),
    ));
    Ok(report)
}

/// A fresh folder, with `specs` in it.
fn folder() -> Result<PathBuf> {
    let folder = tools::scratch("generator")?;
    fs::create_dir(folder.join("specs"))?;
    Ok(folder)
}

/// Our cost and theirs.
fn measure_commands(inkgen: &Path, ddc: &Path, commands: usize) -> Result<(Cost, Cost)> {
    let folder = folder()?;
    let chips = (0..commands).step_by(PER_CONTROLLER).map(|first| first..commands.min(first + PER_CONTROLLER));
    for chip in chips.clone() {
        fs::write(folder.join(format!("specs/chip{}.yaml", chip.start)), yaml(chip))?;
    }
    let devices: String = chips.map(ddsl).collect();
    fs::write(folder.join("chip.ddsl"), format!("manifest Chips {{\n{devices}}}\n"))?;
    fs::create_dir(folder.join("theirs"))?;
    let items = ["pub struct Command", "pub enum Command"].map(|item| (item, commands));
    let ours = measure(&folder, inkgen, "generate specs --out ours", "ours", &items)?;
    Ok((ours, measure(&folder, ddc, "build rust -s chip.ddsl -o theirs/chip.rs", "theirs", &items)?))
}

fn measure_panels(inkgen: &Path, panels: usize) -> Result<Cost> {
    let folder = folder()?;
    for (number, model) in (0..panels).zip(MODELS.iter().cycle()) {
        let spec = format!("format: 1\npanel: copy{number}\nextends: {model}\n");
        fs::write(folder.join(format!("specs/copy{number}.yaml")), spec)?;
    }
    measure(&folder, inkgen, "generate specs --out ours", "ours", &[("pub struct Copy", panels)])
}

fn build_inkgen() -> Result<PathBuf> {
    let target = tools::target().join("tools/inkgen");
    tools::run(
        tools::cargo(tools::repository()).args(["build", "--release", "-p", "inkgen", "--target-dir"]).arg(&target),
    )?;
    Ok(target.join("release/inkgen"))
}

fn install_ddc() -> Result<PathBuf> {
    let root = tools::target().join(format!("tools/device-driver-cli-{DDC_VERSION}"));
    let ddc = root.join("bin/ddc");
    if !ddc.exists() {
        let install = ["install", "--locked", "--no-default-features", &format!("device-driver-cli@={DDC_VERSION}")];
        tools::run(tools::cargo(tools::bench()).args(install).arg("--root").arg(root))?;
    }
    Ok(ddc)
}

/// The code in `out` must have each of `items` that many times.
fn measure(folder: &Path, program: &Path, arguments: &str, out: &str, items: &[(&str, usize)]) -> Result<Cost> {
    let mut cost = Cost { seconds: f64::MAX, kilobytes: u64::MAX, lines: 0 };
    for _ in 0..RUNS {
        // A child's peak memory starts at its parent's, so a small parent has to stand between.
        let mut time = Command::new("time");
        time.current_dir(folder).args(["--format=%M", "--output=memory"]).arg(program).args(arguments.split(' '));
        cost.seconds = cost.seconds.min(tools::cpu_seconds(&mut time)?.0);
        cost.kilobytes = cost.kilobytes.min(fs::read_to_string(folder.join("memory"))?.trim().parse()?);
    }
    let code = rust_under(&folder.join(out)).with_context(|| format!("reading what {} wrote", program.display()))?;
    for &(item, wanted) in items {
        let found = code.matches(item).count();
        ensure!(found == wanted, "{} wrote `{item}` {found} times, not {wanted}", program.display());
    }
    Ok(Cost { lines: code.lines().count() as u64, ..cost })
}

fn rust_under(path: &Path) -> Result<String> {
    if path.is_dir() {
        fs::read_dir(path)?.map(|entry| rust_under(&entry?.path())).collect()
    } else if path.extension() == Some(OsStr::new("rs")) {
        Ok(fs::read_to_string(path)?)
    } else {
        Ok(String::new())
    }
}

fn yaml(commands: std::ops::Range<usize>) -> String {
    let head = format!("format: 1\ncontroller: chip{}\nram: 128x64\nbusy: low\ncommands:\n", commands.start);
    let commands = commands.enumerate().map(|(opcode, number)| {
        format!(
            "  command{number}:
    opcode: {opcode}
    doc: Sets up one part.
    bytes:
      - x enable mode[1:0] level[3:0]
      - count[7:0]
    fields:
      enable: {{ doc: Turns it on., por: 0 }}
      mode: {{ doc: How it runs., values: {{ slow: 0, normal: 1, fast: 2, fastest: 3 }}, por: slow }}
      level: {{ doc: How strongly., por: 0 }}
      count: {{ doc: How often., por: 0 }}
"
        )
    });
    head + &commands.collect::<String>()
}

fn ddsl(commands: std::ops::Range<usize>) -> String {
    let first = commands.start;
    let commands = commands.enumerate().map(|(opcode, number)| {
        format!(
            "/// Sets up one part.
command Command{number} {{
    address: {opcode},
    fields-in: fieldset Command{number}Fields {{
        size-bytes: 2,
        /// Turns it on.
        field enable 14 -> bool,
        /// How it runs.
        field mode 13:12 -> uint as enum Command{number}Mode {{ Slow: 0, Normal: 1, Fast: 2, Fastest: 3 }},
        /// How strongly.
        field level 11:8 -> uint,
        /// How often.
        field count 7:0 -> uint,
    }}
}},
"
        )
    });
    let head = "default-byte-order: BE,\ncommand-address-type: u8,\ndefault-access: RW,\n";
    format!("device Chip{first} {{\n{head}{}}},\n", commands.collect::<String>())
}
