//! epd-waveshare drives Waveshare's 2.13 V2 or its V3, by features that exclude each other. So the V2 is measured in a
//! second build of the programs and of this runner.

use std::time::Duration;

use anyhow::{Result, bail};

use crate::board::Traffic;
use crate::tools;

pub const PANEL: &str = "Waveshare 2.13 V2";
/// For the programs' package.
pub const ARGUMENTS: [&str; 2] =
    ["--no-default-features", "--features=inkgen-bench-sessions/epdsi-blocking,inkgen-bench-sessions/epd2in13-v2"];

/// Has the second build of the runner [`print`] the peer's traffic.
pub fn traffic() -> Result<Result<Traffic, String>> {
    let arguments = ["run", "--no-default-features", "--features=epd2in13-v2", "--", "--second-build"];
    let line = tools::run(tools::cargo(tools::bench()).args(arguments))?;
    if let Some(reason) = line.strip_prefix("failed: ") {
        return Ok(Err(reason.trim().into()));
    }
    let [bytes, transactions, delay_ns] = line.split_whitespace().map(str::parse).collect::<Result<Vec<u64>, _>>()?[..]
    else {
        bail!("the second build printed {line:?}");
    };
    Ok(Ok(Traffic { bytes, transactions, delay: Duration::from_nanos(delay_ns), selects_each_byte: false }))
}

pub fn print(traffic: Result<Traffic>) {
    match traffic {
        Ok(Traffic { bytes, transactions, delay, .. }) => println!("{bytes} {transactions} {}", delay.as_nanos()),
        Err(reason) => println!("failed: {reason}"),
    }
}
