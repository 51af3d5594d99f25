use std::{path::PathBuf, time::Duration};

use inkgen::{Hardware, board::WiringSpec};
use inkgen_codegen::model::Colors;

use super::Outcome;
use crate::{
    console::{self, counted},
    glass::{Session, test_card},
    output::Writer,
    pictures::PictureFlags,
    specs::{OwnSpecs, warn_about},
};

const USUAL_PAUSE: Duration = Duration::from_secs(5);
/// Coloured inks are driven for far longer, so they get the one interval that a built-in spec has from its sheet.
const COLOR_PAUSE: Duration = Duration::from_secs(180);

#[derive(clap::Args)]
#[command(after_help = "Drives a real panel on Linux, through spidev and the GPIO character device. A board's name \
    brings its pins. Any other panel gets those of Waveshare's e-Paper HAT: D/C 25, reset 17, BUSY 24, power 18, and \
    8 and 7 for two chip selects. After an error or Ctrl-C, a refresh is left to end and the panel is put \
    to sleep.\n\nExamples:\n  inkgen display --panel \"Waveshare 7.3 (E)\" photo.jpg --fit cover --inks measured\n  \
    inkgen display --panel my-panel.yaml --test-card > report.txt")]
pub struct Args {
    /// A board, or a panel by any name or as a YAML file [default: the Inky that its EEPROM names]
    #[arg(long, value_name = "PANEL")]
    panel: Option<PathBuf>,
    /// The HAT that the panel is plugged into, if --panel does not name it
    #[arg(long, value_name = "BOARD", requires = "panel")]
    board: Option<String>,
    #[command(flatten)]
    own: OwnSpecs,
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
    #[command(
        flatten,
        next_help_heading = "Wiring (a pin is a line of the GPIO chip: on a Raspberry Pi, its GPIO number)"
    )]
    wiring: WiringSpec,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.ok_or("expected a number of seconds, such as 30 or 0.5")
}

fn hardware(args: &Args) -> Outcome<Hardware> {
    let catalogue = args.own.catalogue()?;
    let hardware = match (&args.panel, &args.board) {
        (Some(panel), Some(board)) => catalogue.on_board(catalogue.find(panel)?, board)?,
        (Some(panel), None) => catalogue.find_plugged_in(panel)?,
        (None, _) => catalogue.detect()?,
    };
    if let Some(board) = hardware.detected() {
        console::note(format_args!("found {board}, with the panel `{}`", hardware.panel.name));
    }
    warn_about(&hardware);
    Ok(hardware)
}

pub fn run(args: &Args) -> Outcome {
    let hardware = hardware(args)?;
    let (panel, wiring) = (&hardware.panel, hardware.wiring_with(&args.wiring)?);
    let simulated = inkgen::check_modes(panel);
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
    if hardware.board().is_none() && args.wiring.has_no_pins() {
        console::note("note: using the pins of Waveshare's e-Paper HAT; name any other board with --panel or --board");
    }
    if args.test_card {
        let writer = Writer::sparing(args.own.inputs().and("spec", &args.panel));
        return test_card(panel, &wiring, &writer, &args.out.clone().unwrap_or_default(), warnings);
    }

    let conversion = args.picture.conversion(&hardware)?;
    let pictures = args.images.iter().map(|path| conversion.open(path)).collect::<Result<Vec<_>, _>>()?;
    let usual_pause = if panel.colors == Colors::BlackWhite { USUAL_PAUSE } else { COLOR_PAUSE };
    let pause = args.pause.or(panel.facts.update_interval).unwrap_or(usual_pause);
    Session::run(panel, &wiring, |session| {
        for (index, (path, picture)) in args.images.iter().zip(&pictures).enumerate() {
            if index > 0 {
                session.pause(pause)?;
            }
            session.show(&path.display().to_string(), args.picture.mode, picture)?;
        }
        Ok(())
    })
}
