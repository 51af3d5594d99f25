//! RAM on Cortex-M0: the driver's state, and the micro:bit example under QEMU.

use anyhow::{Context, Result, ensure};

use crate::firmware::Programs;
use crate::limits::Margin;
use crate::report::{Report, Table, grouped};
use crate::{emulator, tools};

pub fn run() -> Result<Report> {
    let programs = Programs::build(&tools::bench().join("flash"))?;
    let (plain, state) =
        (programs.symbol_size("state", "PLAIN_DISPLAY")?, programs.symbol_size("state", "LARGEST_DISPLAY")?);

    let example = tools::repository().join("examples/microbit");
    let host = ["run", "--package", "microbit-host", "--target-dir"];
    let expected = tools::run(tools::cargo(&example).args(host).arg(tools::target()))?;
    let firmware = Programs::build(&example)?.path("microbit");
    let printed = tools::run(&mut emulator::qemu(&firmware))?;
    ensure!(printed.lines().any(|line| line == expected.trim()), "the host {expected}but the firmware {printed}");
    let used = printed.lines().find_map(|line| line.strip_prefix("ram: ")?.split(' ').next());
    let used: u64 = used.with_context(|| format!("the firmware did not report its RAM: {printed}"))?.parse()?;

    let mut table = Table::new(&["RAM", "Bytes"]);
    table.row(["`Display`".into(), grouped(plain)]);
    table.row(["`Display`, adjustable and with a power pin".into(), grouped(state)]);
    table.row(["800x480 in bands of one row, with the stack".into(), grouped(used)]);
    let mut report = Report::default();
    report.add(table);
    report.hold("the largest Display", state, Margin::None);
    report.hold("800x480 in bands of one row", used, Margin::Compiler);
    Ok(report)
}
