use std::path::{Path, PathBuf};

use inkgen::import::{self, Fit, Request};
use inkgen_codegen::model::{Colors, Mode, Size};
use inkgen_sim::trace::Reader;

use super::Outcome;
use crate::{
    console::{self, counted},
    output::{self, Writer},
    specs::OwnSpecs,
    traffic::Traffic,
};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  inkgen import vendor.sr
  inkgen import vendor.sr --controller ssd1680 --size 128x296 --colors black-white-red --out my-290.yaml")]
pub struct Args {
    #[command(flatten)]
    traffic: Traffic,
    /// The chip, by name or as a YAML file. Without it, the chips that fit the traffic are listed, best first
    #[arg(long, value_name = "NAME", requires_all = ["size", "out"])]
    controller: Option<PathBuf>,
    /// Sources by gates, as the chip sees them, as in 122x250
    #[arg(long, value_name = "WxH", value_parser = size)]
    size: Option<Size>,
    /// The inks, as in black-white-red [default: those of the picture, or black-white, or what the chip drives]
    #[arg(long, value_parser = |word: &str| crate::traffic::word(word, Colors::ALL))]
    colors: Option<Colors>,
    /// The picture that the driver showed last, pixel for pixel. It settles orientation and inks
    #[arg(long, value_name = "IMAGE", requires = "controller")]
    picture: Option<PathBuf>,
    /// Take only these modes from the trace, as in full,partial [default: all that it shows]
    #[arg(long, value_delimiter = ',', requires = "controller")]
    #[arg(value_parser = |word: &str| crate::traffic::word(word, Mode::ALL))]
    modes: Vec<Mode>,
    /// Where to write the spec. The panel is named after it
    #[arg(long, value_name = "FILE.yaml")]
    out: Option<PathBuf>,
    /// Replace an imported spec even if it has been edited
    #[arg(long, requires = "controller")]
    force: bool,
    #[command(flatten)]
    own: OwnSpecs,
}

fn size(text: &str) -> Result<Size, &'static str> {
    let sides = text
        .split_once(['x', 'X', '×'])
        .and_then(|(width, height)| Some((width.trim().parse().ok()?, height.trim().parse().ok()?)));
    sides.map(|(width, height)| Size { width, height }).ok_or("expected a width and a height, as in 122x250")
}

pub fn run(args: &Args) -> Outcome {
    let (Some(controller), Some(size), Some(out)) = (&args.controller, args.size, &args.out) else {
        return list_chips(args);
    };
    output::check_extension(out, "a spec", &["yaml", "yml"])?;
    let inputs =
        args.own.inputs().and("spec", [controller]).and("trace", [&args.traffic.path]).and("picture", &args.picture);
    let writer = Writer::protecting(inputs).replacing_edits(args.force);
    let specs: Vec<_> = args.own.specs.iter().chain(Some(controller).filter(|path| path.is_file())).collect();
    let controller = inkgen_codegen::find_controller(controller, &args.own.specs)?;
    let trace = args.traffic.load_with(Reader::new(&controller))?;

    let picture = args.picture.as_deref().map(inkgen::picture::read).transpose()?;

    let load = |text: &str| {
        inkgen_codegen::load_draft(&out.to_string_lossy(), text, &specs).map_err(|error| error.to_string())
    };
    let (name, source) = (panel_name(out), args.traffic.path.file_name().unwrap_or_default().to_string_lossy());
    let request = |colors| Request {
        name: &name,
        source: &source,
        controller: &controller,
        size,
        colors,
        modes: &args.modes,
        picture: picture.as_ref(),
        load: &load,
    };
    let is_driven = |colors: &Colors| import::base_panel(&request(*colors)).is_ok();
    let mut candidates = picture.iter().flat_map(import::colors_with).chain(Colors::ALL.iter().copied());
    let colors = args.colors.or_else(|| candidates.find(is_driven)).unwrap_or(Colors::BlackWhite);
    import::base_panel(&request(colors))?;
    let imported = import::import(&request(colors), &trace)
        .map_err(|cause| format!("{}: {cause}", args.traffic.path.display()))?;

    writer.write_spec(out, &imported.yaml, import::FIRST_WORDS)?;
    imported.notes.iter().for_each(|note| console::note(format_args!("note: {note}")));
    if imported.reasons > 0 {
        let commands = counted(imported.reasons, "command");
        console::note(format_args!(
            "warning: the spec departs from the trace in {commands}; `compare` fails until you have reviewed its `differences` and given your own reasons"
        ));
    }
    let modes: Vec<_> = imported.modes.iter().map(|mode| mode.word()).collect();
    console::report_on(
        out,
        format_args!("wrote {}: {name}, {size} {colors}, with {}\n", out.display(), modes.join(", ")),
    )
}

/// The file's name, in the letters that a panel's may have.
fn panel_name(out: &Path) -> String {
    let stem = out.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
    let words: Vec<_> = stem
        .split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_')
        .filter(|word| !word.is_empty())
        .collect();
    if stem.contains(|letter: char| letter.is_ascii_alphanumeric()) { words.join("-") } else { "imported".into() }
}

fn list_chips(args: &Args) -> Outcome {
    let mut controllers = inkgen_codegen::load(&args.own.specs)?.controllers;
    let is_replaced = |name: &str| controllers.iter().any(|own| own.name == name);
    let builtin: Vec<_> =
        inkgen_codegen::builtin()?.controllers.iter().filter(|chip| !is_replaced(&chip.name)).cloned().collect();
    controllers.extend(builtin);
    let fits = import::fitting_chips(&controllers, &args.traffic.load_with(Reader::for_unknown_chip())?, args.size);
    if fits.is_empty() {
        let help = "check which channel is which, or see \"Adding a controller\" in the manual";
        return Err(
            format!("{}: no known chip fits this traffic\n  = help: {help}", args.traffic.path.display()).into()
        );
    }
    let width = fits.iter().map(|fit| fit.controller.name.len()).max().unwrap_or(0);
    let line = |Fit { controller, fitting, commands, misfit, picture, .. }: &Fit| {
        let picture = picture.map(|size| format!(", with a picture of {size}")).unwrap_or_default();
        let misfit = misfit.as_ref().map(|misfit| format!("; not {misfit}")).unwrap_or_default();
        format!("{:width$}  {fitting} of {commands} commands fit{picture}{misfit}\n", controller.name)
    };
    console::print(fits.iter().map(line).collect::<String>())?;
    console::note(
        "note: related chips take the same bytes for other voltages, so confirm the chip before you pass `--controller`",
    );
    Ok(())
}
