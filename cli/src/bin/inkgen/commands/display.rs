use std::{path::PathBuf, time::Duration};

use inkgen::{Hardware, Panel, board::WiringSpec};
use inkgen_codegen::model::{Colors, Mode};

use super::Outcome;
use crate::{
    console::{self, counted},
    glass::{Slideshow, StateFile, test_card},
    output::Writer,
    pictures::PictureFlags,
    specs::{OwnSpecs, warn_about},
};

const USUAL_PAUSE: Duration = Duration::from_secs(5);
/// Coloured inks are driven for far longer, so they get the one interval that a built-in spec has from its sheet.
const COLOR_PAUSE: Duration = Duration::from_secs(180);
const USUAL_FULL_AFTER: u16 = 10;

#[derive(clap::Args)]
#[command(after_help = "Drives a real panel on Linux, through spidev and the GPIO character device. A board's name \
    brings its pins. Any other panel gets those of Waveshare's e-Paper HAT: D/C 25, reset 17, BUSY 24, power 18, and \
    8 and 7 for two chip selects. After an error or Ctrl-C, a refresh is left to end and the panel is put \
    to sleep.\n\nExamples:\n  inkgen display --panel \"Waveshare 7.3 (E)\" photo.jpg --fit cover --inks measured\n  \
    inkgen display --panel epd2in13_V4 clock.png --state /run/clock.state\n  \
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
    #[arg(value_name = "IMAGE", required_unless_present_any = ["test_card", "layers"])]
    images: Vec<PathBuf>,
    /// Seconds between images [default: the panel's update_interval, or else 5 in black and white and 180 in colour]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pause: Option<Duration>,
    /// Keep the picture in this file, so that the next run can update only what changed. The mode is then partial
    #[arg(long, value_name = "FILE")]
    state: Option<PathBuf>,
    /// Refresh in full after so many partial updates, to clear ghosts; 0 is never [default: 10 with --state, or else 0]
    #[arg(long, value_name = "COUNT")]
    full_after: Option<u16>,
    /// Run each of the panel's modes on a test card, ask what was seen, and print a report
    #[arg(long, conflicts_with_all = ["images", "pause", "state", "full_after", "picture"])]
    test_card: bool,
    /// The folder for the PNGs of what the test card should look like [default: the current one]
    #[arg(long, value_name = "DIR", conflicts_with_all = ["images", "layers"])]
    out: Option<PathBuf>,
    /// Replace one of those PNGs even if it has been edited
    #[arg(long, requires = "test_card")]
    force: bool,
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
    let inputs = args.own.inputs().and("spec", &args.panel).and("image", args.picture.files(&args.images));
    let writer = Writer::protecting(inputs).replacing_edits(args.force);
    if args.test_card {
        return test_card(panel, &wiring, &writer, &args.out.clone().unwrap_or_default(), warnings);
    }

    let pictures = args.picture.pictures(&args.picture.conversion(&hardware)?, &args.images)?;
    check_flags_have_effect(args, panel, pictures.len())?;
    let usual_pause = if panel.colors == Colors::BlackWhite { USUAL_PAUSE } else { COLOR_PAUSE };
    let pause = args.pause.or(panel.facts.update_interval).unwrap_or(usual_pause);
    let state = args.state.as_ref().map(|path| StateFile::open(path, &writer, panel, &wiring));
    let (file, on_glass) = state.transpose()?.unzip();
    let full_after = args.full_after.unwrap_or(if file.is_some() { USUAL_FULL_AFTER } else { 0 });
    Slideshow { panel, mode: args.picture.mode, pause, full_after, file, on_glass: on_glass.flatten() }
        .run(&wiring, &pictures)
}

fn check_flags_have_effect(args: &Args, panel: &Panel, pictures: usize) -> Outcome {
    let is_partial = args.picture.mode.map_or(args.state.is_some(), |mode| mode == Mode::Partial);
    if args.full_after.is_some() && !(is_partial && panel.modes.contains(&Mode::Partial)) {
        return Err(
            "--full-after counts partial updates, which need --state or --mode partial, and a panel that has them"
                .into(),
        );
    }
    // A script may well pass these with however many images it has, so they are no error.
    if pictures == 1 && args.pause.is_some() {
        console::note("note: --pause is the time between images, and there is only one");
    }
    if pictures == 1 && is_partial && args.state.is_none() {
        console::note(
            "note: a partial update needs the picture before it, so this one is full; --state FILE keeps that",
        );
    }
    Ok(())
}
