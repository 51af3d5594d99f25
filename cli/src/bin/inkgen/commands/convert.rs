use std::path::PathBuf;

use inkgen::picture::FileFormat;
use inkgen_codegen::model::Mode;

use super::Outcome;
use crate::{
    console,
    output::{self, Force, Writer},
    pictures::PictureFlags,
    specs::PanelChoice,
};

#[derive(clap::Args)]
#[command(
    after_help = "Firmware shows the file with Frame::for_panel(panel, include_bytes!(\"logo.bin\")). To convert \
    at build time, call inkgen::picture::Conversion::build from build.rs.\n\n\
    Example:\n  inkgen convert --panel gdey0213z98 logo.png --rotate 90 --dither none --out logo.bin"
)]
pub struct Args {
    #[command(flatten)]
    panel: PanelChoice,
    /// A PNG, JPEG, BMP, GIF or WebP file
    #[arg(required_unless_present = "layers")]
    image: Option<PathBuf>,
    /// Where to save the frame's bytes, as .bin. With an image's extension, it gets a preview of them
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    #[command(flatten)]
    picture: PictureFlags,
    #[command(flatten)]
    replace: Force,
}

pub fn run(args: &Args) -> Outcome {
    let preview = match output::extension(&args.out).as_deref() {
        None | Some("bin" | "raw") => None,
        Some(_) => Some(
            FileFormat::of(&args.out)
                .map_err(|error| format!("{error} for a preview, or in .bin for the frame's bytes"))?,
        ),
    };
    let writer = Writer::protecting(args.panel.inputs().and("image", args.picture.files(args.image.as_slice())))
        .replacing_edits(args.replace.force);
    let hardware = args.panel.hardware()?;
    let panel = &hardware.panel;
    let conversion = args.picture.conversion(&hardware)?;
    let picture = args.picture.pictures(&conversion, args.image.as_slice())?.pop().ok_or("no image was given")?.image;
    let (bytes, contents) = match preview {
        Some(format) => (format.encode(&conversion.preview(&picture))?, "a preview".to_owned()),
        None => {
            let bytes = conversion.frame_bytes(&picture)?;
            let taker = if args.picture.mode() == Mode::Gray { "Frame::<Gray2, _>::new" } else { "Frame::for_panel" };
            let contents = format!("{} bytes for {taker}", bytes.len());
            (bytes, contents)
        }
    };
    writer.write(&[(&args.out, &bytes)])?;
    console::note(format_args!("wrote {}: {}, {}, {contents}", args.out.display(), panel.name, panel.size));
    Ok(())
}
