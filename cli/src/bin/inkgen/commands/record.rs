use std::{cmp::Reverse, ffi::OsString, path::PathBuf, time::Duration};

use super::Outcome;
use crate::{
    console::{self, counted},
    output::{Force, Inputs, Writer},
    record::{Demo, Recording, Wiring},
};

#[derive(clap::Args)]
#[command(
    after_help = "This runs the demo's code on your computer, once or twice, and is no sandbox. Record only code that you would run anyway.
$PYTHON and $CXX name the interpreter and the compiler [default: python3, c++].

Examples:
  inkgen record epd_2in13_test.py --out vendor.trace
  inkgen record sketch/sketch.ino --with libraries/Panel --out vendor.trace"
)]
pub struct Args {
    /// A Python or MicroPython script, an Arduino sketch, or a program in C or C++
    demo: PathBuf,
    /// Where to write the trace
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// A folder of the demo's modules or headers, or one more file to compile. It may be repeated
    #[arg(long, value_name = "PATH")]
    with: Vec<PathBuf>,
    /// The level of BUSY while the chip is busy [default: the one that the demo waits for]
    #[arg(long, value_parser = ["high", "low"])]
    busy: Option<String>,
    /// The D/C pin, as the demo numbers it [default: told by how it is driven]
    #[arg(long, value_name = "PIN")]
    dc: Option<String>,
    /// The reset pin, likewise
    #[arg(long, value_name = "PIN")]
    reset: Option<String>,
    /// How long the demo may run. Its pauses take no time
    #[arg(long, value_name = "SECONDS", default_value_t = 30)]
    timeout: u64,
    #[command(flatten)]
    replace: Force,
    /// The demo's own arguments
    #[arg(last = true)]
    arguments: Vec<OsString>,
}

pub fn run(args: &Args) -> Outcome {
    let sources = args.with.iter().filter(|path| !path.is_dir());
    let writer = Writer::protecting(Inputs::default().and("demo", [&args.demo]).and("source", sources))
        .replacing_edits(args.replace.force);
    writer.check(&args.out)?;
    for path in args.with.iter().chain([&args.demo]) {
        path.metadata().map_err(|cause| format!("{}: cannot read it: {cause}", path.display()))?;
    }
    let (recording, busy) = record(args).map_err(|cause| format!("{}: {cause}", args.demo.display()))?;
    writer.write(&[(&args.out, recording.text.as_bytes())])?;
    recording.warnings.iter().for_each(|warning| console::note(format_args!("warning: {warning}")));
    let (commands, Wiring { dc, reset, framing }) = (counted(recording.commands, "command"), recording.wiring);
    let reset = reset.map(|pin| format!(", reset on {pin}")).unwrap_or_default();
    console::report_on(
        &args.out,
        format_args!(
            "wrote {}: {commands}, with D/C on pin {dc}{reset} and BUSY {busy} while busy; a chip select covers {framing}\n",
            args.out.display()
        ),
    )
}

/// The recording at the level of BUSY that the demo waits for, and that level.
fn record(args: &Args) -> Outcome<(Recording, &'static str)> {
    let demo = Demo::prepare(&args.demo, &args.with, &args.arguments)?;
    let (mut recordings, mut failure): (Vec<(Recording, _)>, _) = (Vec::new(), None);
    for busy in ["high", "low"].into_iter().filter(|level| args.busy.as_deref().is_none_or(|given| given == *level)) {
        let log = match demo.run(busy, Duration::from_secs(args.timeout)) {
            Ok(log) if log.is_stuck() => continue,
            Err(_) if recordings.iter().any(|(earlier, _)| earlier.unfinished_waits == 0) => break,
            outcome => outcome?,
        };
        let recording = match Recording::of(&log, args.dc.as_deref(), args.reset.as_deref()) {
            Ok(recording) => recording,
            Err(cause) => {
                failure = Some(cause);
                continue;
            }
        };
        if recording.unfinished_waits == 0 && (args.busy.is_some() || recordings.is_empty() && !log.looks_twice()) {
            return Ok((recording, busy));
        }
        recordings.push((recording, busy));
    }
    if let Some(cause) = failure.filter(|_| recordings.is_empty()) {
        return Err(cause.into());
    }
    if let Some(level) = &args.busy {
        return Err(format!("the demo does not wait while BUSY is {level}\n  = help: leave out `--busy`").into());
    }
    let help = "take out any wait for a button";
    // At the wrong level, a demo that checks its waits gives up early.
    let best =
        recordings.into_iter().min_by_key(|(recording, _)| (recording.unfinished_waits, Reverse(recording.commands)));
    best.ok_or_else(|| format!("the demo waits for an input that never comes\n  = help: {help}").into())
}
