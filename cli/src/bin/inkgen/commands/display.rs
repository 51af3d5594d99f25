use std::{path::PathBuf, time::Duration};

use inkgen_codegen::model::Colors;

use super::Outcome;
use crate::{
    console::{self, counted},
    glass::{Session, WiringFlags, test_card},
    output::Writer,
    pictures::PictureFlags,
    specs::PanelChoice,
};

const USUAL_PAUSE: Duration = Duration::from_secs(5);
/// Coloured inks are driven for far longer, so they get the one interval that a built-in spec has from its sheet.
const COLOR_PAUSE: Duration = Duration::from_secs(180);

#[derive(clap::Args)]
#[command(after_help = "Drives a real panel on Linux, through spidev and the GPIO character device. The defaults fit \
    Waveshare's e-Paper HAT on a Raspberry Pi. After an error or Ctrl-C, a refresh is left to end and the panel is put \
    to sleep.\n\nExamples:\n  inkgen display --panel \"Waveshare 7.3 (E)\" photo.jpg --fit cover --inks measured\n  \
    inkgen display --panel my-panel.yaml --test-card > report.txt")]
pub struct Args {
    #[command(flatten)]
    panel: PanelChoice,
    /// PNG, JPEG, BMP, GIF or WebP files, to show in turn
    #[arg(value_name = "IMAGE", required_unless_present = "test_card")]
    images: Vec<PathBuf>,
    /// Seconds between images [default: the panel's update_interval, or else 5 in black and white and 180 in colour]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pause: Option<Duration>,
    /// Run each of the panel's modes on a test card, ask what was seen, and print a report
    #[arg(long, conflicts_with_all = ["images", "pause", "mode", "rotate", "fit", "dither", "inks"])]
    test_card: bool,
    /// The folder for the PNGs of what the test card should look like [default: the current one]
    #[arg(long, value_name = "DIR", conflicts_with = "images")]
    out: Option<PathBuf>,
    /// Go on even if the spec has warnings
    #[arg(long)]
    allow_warnings: bool,
    #[command(flatten)]
    picture: PictureFlags,
    #[command(flatten)]
    wiring: WiringFlags,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.ok_or("expected a number of seconds, such as 30 or 0.5")
}

pub fn run(args: &Args) -> Outcome {
    let panel = args.panel.load()?;
    let simulated = inkgen::check_modes(&panel);
    console::warn(&simulated.warnings);
    simulated.notes.iter().for_each(|note| console::note(format_args!("note: {note}")));
    let warnings = panel.warnings.len() + simulated.warnings.len();
    if warnings > 0 && !args.allow_warnings {
        let cause = format!("the spec of `{}` has {}, so nothing was sent", panel.name, counted(warnings, "warning"));
        return Err(format!(
            "{cause}\n  = help: a wrong byte can damage the glass; mend the spec, or pass --allow-warnings"
        )
        .into());
    }
    if args.test_card {
        let writer = Writer::sparing(args.panel.inputs());
        return test_card(&panel, &args.wiring.wiring(), &writer, &args.out.clone().unwrap_or_default(), warnings);
    }

    let conversion = args.picture.conversion(&panel)?;
    let pictures = args.images.iter().map(|path| conversion.open(path)).collect::<Result<Vec<_>, _>>()?;
    let usual_pause = if panel.colors == Colors::BlackWhite { USUAL_PAUSE } else { COLOR_PAUSE };
    let pause = args.pause.or(panel.facts.update_interval).unwrap_or(usual_pause);
    Session::run(&panel, &args.wiring.wiring(), |session| {
        for (index, (path, picture)) in args.images.iter().zip(&pictures).enumerate() {
            if index > 0 {
                session.pause(pause)?;
            }
            session.show(&path.display().to_string(), args.picture.mode, picture)?;
        }
        Ok(())
    })
}
