use std::path::PathBuf;

use inkgen::{Screen, picture::FileFormat};
use inkgen_codegen::model::{EffectKind, Mode, Panel};
use inkgen_driver::Error as DriverError;
use inkgen_sim::{Image, Simulator};

use super::Outcome;
use crate::{
    console,
    output::{self, Force, Writer},
    pictures::{Picture, PictureFlags, note_if_full},
    specs::PanelChoice,
};

#[derive(clap::Args)]
#[command(after_help = "Runs the real driver against the simulator: wake, each image in turn, sleep. An image is \
    fitted to the panel and dithered; one that already has the panel's size and colours passes through unchanged. \
    Images may have up to 16,384 pixels a side and 128 megapixels.\n\n\
    Examples:\n  inkgen show --panel gdey075t7 photo.jpg --mode gray --out glass.png\n  \
    inkgen show --panel gdep073e01 photo.jpg --fit cover --inks measured --out glass.png")]
pub struct Args {
    #[command(flatten)]
    panel: PanelChoice,
    /// PNG, JPEG, BMP, GIF or WebP files
    #[arg(value_name = "IMAGE", required_unless_present = "layers")]
    images: Vec<PathBuf>,
    /// Where to save what is on the glass at the end, as the image format that its extension names
    #[arg(long, value_name = "IMAGE")]
    out: PathBuf,
    /// Where to save the bus traffic, even if the run fails
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    #[command(flatten)]
    picture: PictureFlags,
    #[command(flatten)]
    replace: Force,
}

pub fn run(args: &Args) -> Outcome {
    let format = FileFormat::of(&args.out)
        .map_err(|error| format!("{error}\n  = help: `inkgen convert` writes a frame's bytes for firmware"))?;
    if let Some(path) = &args.trace {
        output::check_extension(path, "a trace", &["trace", "txt"])?;
    }
    let writer = Writer::protecting(args.panel.inputs().and("image", args.picture.files(&args.images)))
        .replacing_edits(args.replace.force);
    let hardware = args.panel.hardware()?;
    let panel = &hardware.panel;
    let conversion = args.picture.conversion(&hardware)?;
    let simulator = Simulator::new(panel)?;
    let pictures = args.picture.pictures(&conversion, &args.images)?;
    let shown = show_in_turn(Screen::simulated(panel, &simulator), args.picture.mode(), &pictures);

    let trace = args.trace.as_ref().map(|path| (path, simulator.trace().to_string()));
    let misuse = simulator.misuse().into_iter();
    let mut problems: Vec<_> =
        misuse.map(|finding| format!("the sequences of `{}` misuse the chip: {finding}", panel.name)).collect();
    problems
        .extend(shown.err().map(|error| format!("the driver failed on `{}`: {}", panel.name, blame(panel, &error))));
    if !problems.is_empty() {
        if let Some((path, text)) = trace {
            match writer.write(&[(path, text.as_bytes())]) {
                Ok(()) => console::note(format_args!("wrote the traffic up to the failure to {}", path.display())),
                Err(error) => problems.push(error.to_string().trim_start_matches("error: ").to_owned()),
            }
        }
        return Err(problems.join("\nerror: ").into());
    }

    remark_on(panel, &simulator.glass(), &pictures);
    let glass = format.encode(&conversion.preview(&simulator.glass()))?;
    let mut outputs = vec![(args.out.as_path(), glass.as_slice())];
    outputs.extend(trace.iter().map(|(path, text)| (path.as_path(), text.as_bytes())));
    writer.write(&outputs)?;
    console::note(format_args!("wrote {}: {}, {} {}", args.out.display(), panel.name, panel.size, panel.colors));
    Ok(())
}

/// Warns of a glass that is not what the user has in mind.
fn remark_on(panel: &Panel, glass: &Image, pictures: &[Picture]) {
    if let Some(settings) = inkgen::unmodelled_settings(panel) {
        console::note(format_args!("note: {settings}"));
    }
    if let Some(last) = pictures.last()
        && let Some(difference) = glass.mismatch(&last.image)
    {
        let help = format!(
            "the spec of `{}` does not draw what it is given; see its `mirror`, and `inkgen check`",
            panel.name
        );
        console::note(format_args!(
            "warning: the glass is not the picture of {}: {difference}\n  = help: {help}",
            last.name
        ));
    }
    if let ([first, second], &[_, _, accent]) = (pictures, panel.colors.palette())
        && pictures.iter().all(|picture| picture.image.mask(accent).is_none())
    {
        let (first, second) = (&first.name, &second.name);
        console::note(format_args!(
            "note: {second} has replaced {first}; if it is the {accent} half, pass --layer {accent}={second}"
        ));
    }
}

fn show_in_turn(mut screen: Screen, mode: Mode, pictures: &[Picture]) -> Result<(), inkgen::Error> {
    screen.wake()?;
    for (index, picture) in pictures.iter().enumerate() {
        screen.show(mode, &picture.image)?;
        if index > 0 {
            note_if_full(&screen, mode, &picture.name);
        }
    }
    screen.sleep()
}

/// The driver's own messages point at wires and the supply. On a simulator only the spec can be at fault.
fn blame(panel: &Panel, error: &inkgen::Error) -> String {
    let named = |opcode| match panel.controller.command(opcode) {
        Some(command) => format!("`{}` ({opcode:#04X})", command.name),
        None => format!("command {opcode:#04X}"),
    };
    let refreshes = |opcode| {
        let command = panel.controller.command(opcode);
        command.is_some_and(|command| command.effects.iter().any(|effect| effect.kind == EffectKind::Refresh))
    };
    let (cause, cure) = match error.driver() {
        Some(DriverError::ResetTimeout) => (
            "the simulated chip stayed busy after the reset".to_owned(),
            "check the controller's `busy`, `family` and `timeout`",
        ),
        Some(DriverError::Timeout { opcode }) if refreshes(opcode) => (
            format!("the simulated chip was still busy at the deadline of {}", named(opcode)),
            "check `refresh_timeout`, and the `timeout` of the step",
        ),
        Some(DriverError::Timeout { opcode }) => (
            format!("the simulated chip was still busy at the deadline of {}", named(opcode)),
            "if that command refreshes, give it `effects: [refresh]`, which brings the longer `refresh_timeout`; if \
             not, check `timeout`",
        ),
        Some(DriverError::NoRefresh { opcode }) => (
            format!("the simulated chip did not refresh at {}", named(opcode)),
            "check that command's `effects` and `busy`, and that the steps before it turn high voltage on",
        ),
        _ => return error.to_string(),
    };
    format!("{cause}\n  = help: {cure}")
}
