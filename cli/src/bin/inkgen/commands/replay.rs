use std::path::PathBuf;

use inkgen::picture::{FileFormat, pure_colors};
use inkgen_codegen::model::Panel;
use inkgen_sim::{Simulator, Trace};

use super::Outcome;
use crate::{
    console::{self, counted},
    output::{Force, Writer},
    specs::PanelChoice,
    traffic::Traffic,
};

#[derive(clap::Args)]
#[command(after_help = "Misuse and harmless departures from the command table are listed on standard error.

Example:
  inkgen replay --panel gdey075t7 vendor.trace --out glass.png")]
pub struct Args {
    #[command(flatten)]
    panel: PanelChoice,
    #[command(flatten)]
    traffic: Traffic,
    /// Where to save what the glass shows at the end, as the image format that its extension names
    #[arg(long, value_name = "IMAGE")]
    out: PathBuf,
    /// Fail on misuse, and assume nothing that the datasheets do not promise
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    replace: Force,
}

pub fn run(args: &Args) -> Outcome {
    let format = FileFormat::of(&args.out)?;
    let panel = args.panel.load()?;
    let trace = args.traffic.load(&panel)?;
    let writer =
        Writer::protecting(args.panel.inputs().and("trace", [&args.traffic.path])).replacing_edits(args.replace.force);
    let mut run = Run::new(&panel, &trace, false)?;
    let name = args.traffic.path.display();
    for finding in run.simulator.findings() {
        let line = finding.line.map(|line| format!(":{line}")).unwrap_or_default();
        console::note(format_args!("{name}{line}: {finding}"));
    }
    if !args.strict && run.faults() > 0 {
        let lenient = Run::new(&panel, &trace, true)?;
        if lenient.faults() < run.faults() && lenient.simulator.glass() != run.simulator.glass() {
            console::note(
                "warning: the picture assumes what the trace relies on and no datasheet promises: presets in OTP, \
                 registers or RAM that outlast a reset, or a pause after one",
            );
            run = lenient;
        }
    }
    if run.shows_noise {
        console::note(format_args!("{name}: misuse: the glass shows RAM that was never written, or was lost in sleep"));
    }
    if args.strict && run.faults() > 0 {
        return Err(format!("{name}: found {} of misuse", counted(run.faults(), "kind")).into());
    }

    let simulator = run.simulator;
    writer.write(&[(&args.out, &format.encode(&pure_colors(&simulator.glass()))?)])?;
    let refreshes = simulator.refreshes().len();
    console::report_on(
        &args.out,
        format_args!(
            "{}: {refreshes} {}; the border is {}; the chip ends {} with high voltage {}\n",
            args.out.display(),
            if refreshes == 1 { "refresh" } else { "refreshes" },
            simulator.border(),
            if simulator.is_asleep() { "asleep" } else { "awake" },
            if simulator.is_powered() { "on" } else { "off" },
        ),
    )
}

struct Run {
    simulator: Simulator,
    /// Whether the picture changes with the noise that RAM starts with.
    shows_noise: bool,
}

impl Run {
    fn new(panel: &Panel, trace: &Trace, lenient: bool) -> Outcome<Self> {
        let replay = |seed| -> Outcome<Simulator> {
            let simulator = Simulator::with_seed(panel, seed)?;
            simulator.set_environment(|environment| environment.lenient = lenient);
            simulator.replay(trace);
            simulator.settle();
            Ok(simulator)
        };
        let simulator = replay(0)?;
        Ok(Self { shows_noise: simulator.glass() != replay(1)?.glass(), simulator })
    }

    fn faults(&self) -> usize {
        self.simulator.misuse().len() + usize::from(self.shows_noise)
    }
}
