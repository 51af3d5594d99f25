use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use inkgen::{
    Screen,
    picture::{self, Conversion, Dither},
};
use inkgen_codegen::{files, model::Mode};
use inkgen_driver::graphics::Rotation;
use inkgen_sim::{Image, Simulator};

use super::Outcome;
use crate::{console, specs::PanelChoice};

#[derive(clap::Args)]
#[command(after_help = "Runs the real driver against the simulator: wake, each image in turn, sleep. An image is \
    fitted to the panel, centred on white and dithered; one that already has the panel's size and colours passes \
    through unchanged. Images may have up to 16,384 pixels a side and 128 megapixels.\n\n\
    Example:\n  inkgen show --panel gdey075t7 photo.jpg --mode gray --out glass.png")]
pub struct Args {
    #[command(flatten)]
    panel: PanelChoice,
    /// PNG, JPEG or BMP files
    #[arg(value_name = "IMAGE", required = true)]
    images: Vec<PathBuf>,
    /// Where to save what is on the glass at the end
    #[arg(long, value_name = "PNG")]
    out: PathBuf,
    /// Where to save the bus traffic
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    /// How to refresh. With partial, the first image gets a full refresh and later ones only what changed
    #[arg(long, default_value = "full", ignore_case = true, value_parser = modes())]
    mode: Mode,
    /// Degrees to turn the image clockwise on the panel
    #[arg(long, default_value = "0", value_parser = rotations())]
    rotate: Rotation,
    /// How to stand in for colours that the panel lacks
    #[arg(long, value_name = "KIND", value_enum, ignore_case = true, default_value_t)]
    dither: Dither,
}

fn modes() -> impl TypedValueParser<Value = Mode> {
    let find = |word: String| Mode::ALL.iter().copied().find(|mode| mode.word().eq_ignore_ascii_case(&word));
    PossibleValuesParser::new(Mode::ALL.iter().map(|mode| mode.word()))
        .try_map(move |word| find(word).ok_or("unknown mode"))
}

fn rotations() -> impl TypedValueParser<Value = Rotation> {
    PossibleValuesParser::new(["0", "90", "180", "270"]).map(|degrees| match degrees.as_str() {
        "90" => Rotation::Deg90,
        "180" => Rotation::Deg180,
        "270" => Rotation::Deg270,
        _ => Rotation::Deg0,
    })
}

pub fn run(args: &Args) -> Outcome {
    let panel = args.panel.load()?;
    let conversion = Conversion::new(&panel, args.mode)?.rotation(args.rotate).dither(args.dither);
    let simulator = Simulator::new(&panel)?;
    let pictures = args.images.iter().map(|path| conversion.open(path)).collect::<Result<Vec<_>, _>>()?;
    let shown = show_in_turn(Screen::simulated(&panel, &simulator), args.mode, &pictures);
    let misuse = simulator
        .misuse()
        .into_iter()
        .map(|finding| format!("the sequences of `{}` misuse the chip: {finding}", panel.name));
    let problems: Vec<String> =
        misuse.chain(shown.err().map(|error| format!("the driver failed on `{}`: {error}", panel.name))).collect();
    if !problems.is_empty() {
        return Err(problems.join("\nerror: ").into());
    }
    let (glass, trace) =
        (picture::png(&simulator.glass())?, args.trace.as_ref().map(|path| (path, simulator.trace().to_string())));
    let mut outputs = vec![(&args.out, glass.as_slice())];
    outputs.extend(trace.iter().map(|(path, text)| (*path, text.as_bytes())));
    files::write_files(&outputs)?;
    console::note(format_args!("wrote {}: {}, {} {}", args.out.display(), panel.name, panel.size, panel.colors));
    Ok(())
}

fn show_in_turn(mut screen: Screen, mode: Mode, pictures: &[Image]) -> Result<(), inkgen::Error> {
    screen.wake()?;
    pictures.iter().try_for_each(|picture| screen.show(mode, picture))?;
    screen.sleep()
}
