//! CPU time, peak memory and lines to generate the same commands with `inkgen generate` and device-driver's `ddc`.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::report::{Report, Table, grouped};
use crate::tools;

const DDC_VERSION: &str = "2.2.0";
/// Commands, and runs of which the least counts.
const SIZES: [(usize, usize); 3] = [(50, 7), (500, 3), (5000, 1)];
/// An opcode is one byte, so inkgen's commands are spread over controllers.
const PER_CONTROLLER: usize = 250;

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    kilobytes: u64,
    lines: u64,
}

pub fn run() -> Result<Report> {
    let (inkgen, ddc) = (build_inkgen()?, install_ddc()?);
    let mut report = Report::default();
    let mut table = Table::new(&["Commands", "Generator", "CPU, ms", "Peak memory, MB", "Lines"]);
    for (commands, runs) in SIZES {
        let folder = tools::scratch("generator")?;
        for part in ["specs", "theirs"] {
            fs::create_dir(folder.join(part))?;
        }
        for first in (0..commands).step_by(PER_CONTROLLER) {
            fs::write(
                folder.join(format!("specs/chip{first}.yaml")),
                yaml(first..commands.min(first + PER_CONTROLLER)),
            )?;
        }
        fs::write(folder.join("chip.ddsl"), ddsl(commands))?;
        let ours = measure(&folder, &inkgen, "generate specs --out ours", "ours", commands, runs.max(3))?;
        let theirs = measure(&folder, &ddc, "build rust -s chip.ddsl -o theirs/chip.rs", "theirs", commands, runs)?;

        let count = grouped(commands as u64);
        for (name, cost) in [("inkgen", ours), ("device-driver", theirs)] {
            let figures = [(cost.seconds * 1e3).round() as u64, (cost.kilobytes + 512) / 1024, cost.lines];
            table.row([count.clone(), name.into()].into_iter().chain(figures.map(grouped)));
        }
    }
    report.add(table);
    Ok(report)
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

fn measure(folder: &Path, program: &Path, arguments: &str, out: &str, commands: usize, runs: usize) -> Result<Cost> {
    let mut cost = Cost { seconds: f64::MAX, kilobytes: u64::MAX, lines: 0 };
    for _ in 0..runs {
        // A child's peak memory starts at its parent's, so a small parent has to stand between.
        let mut time = Command::new("time");
        time.current_dir(folder).args(["--format=%M", "--output=memory"]).arg(program).args(arguments.split(' '));
        cost.seconds = cost.seconds.min(tools::cpu_seconds(&mut time)?.0);
        cost.kilobytes = cost.kilobytes.min(fs::read_to_string(folder.join("memory"))?.trim().parse()?);
    }
    let code = rust_under(&folder.join(out)).with_context(|| format!("reading what {} wrote", program.display()))?;
    // Each command must have given a struct and an enum.
    for item in ["pub struct Command", "pub enum Command"] {
        let found = code.matches(item).count();
        ensure!(found == commands, "{} wrote `{item}` {found} times for {commands} commands", program.display());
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

fn ddsl(commands: usize) -> String {
    let commands = (0..commands).map(|number| {
        format!(
            "/// Sets up one part.
command Command{number} {{
    address: {number},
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
    let head = "default-byte-order: BE,\ncommand-address-type: u16,\ndefault-access: RW,\n";
    format!("device Chip {{\n{head}{}}}\n", commands.collect::<String>())
}
