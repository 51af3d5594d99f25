//! The arguments that say how an image becomes a panel's picture.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use inkgen::picture::{Conversion, Dither, Fit, Inks, Rotation};
use inkgen::{Hardware, Screen, Updated};
use inkgen_codegen::model::Mode;

use crate::{commands::Outcome, console};

#[derive(clap::Args)]
#[group(id = "picture")]
pub struct PictureFlags {
    /// How to refresh. With partial, the first image gets a full refresh and later ones only what changed, where they can
    #[arg(long, default_value = "full", ignore_case = true, value_parser = modes())]
    pub mode: Mode,
    /// Degrees to turn the image clockwise on the panel [default: 0, unless it has the panel's size on its side]
    #[arg(long, value_parser = rotations())]
    rotate: Option<Rotation>,
    /// What to do with an image whose shape is not the panel's
    #[arg(long, value_name = "HOW", value_enum, ignore_case = true, default_value_t)]
    fit: Fit,
    /// How to stand in for colours that the panel lacks
    #[arg(long, value_name = "KIND", value_enum, ignore_case = true, default_value_t)]
    dither: Dither,
    /// What the inks are taken to look like, in dithering and in a preview
    #[arg(long, value_name = "KIND", value_enum, ignore_case = true, default_value_t)]
    inks: Inks,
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

impl PictureFlags {
    /// Prints a note if the measured inks are another panel's.
    pub fn conversion<'a>(&self, hardware: &'a Hardware) -> Outcome<Conversion<'a>> {
        let panel = &hardware.panel;
        let conversion = hardware.conversion(self.mode)?.fit(self.fit).dither(self.dither).inks(self.inks)?;
        let conversion = self.rotate.into_iter().fold(conversion, Conversion::rotation);
        if let Some(other) = conversion.measured_on().filter(|_| panel.inks.is_none()) {
            console::note(format_args!("note: `{}` has no measured inks; using those of `{}`", panel.name, other.name));
        }
        Ok(conversion)
    }
}

/// Says so if the partial update that was to show `name`, after an earlier picture, became a full one.
pub fn note_if_full(screen: &Screen, mode: Mode, name: impl std::fmt::Display) {
    if mode == Mode::Partial && screen.last_update() == Some(Updated::Full) {
        console::note(format_args!("note: {name} took a full refresh, as a partial one could not show it"));
    }
}
