//! The arguments that say how an image becomes a panel's picture.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use image::RgbImage;
use inkgen::{
    Hardware, Image, Screen, Updated,
    picture::{self, Conversion, Dither, Fit, Inks, Rotation},
};
use inkgen_codegen::model::{Color, Colors, Mode};

use crate::{commands::Outcome, console};

#[derive(clap::Args)]
#[group(id = "picture")]
pub struct PictureFlags {
    /// How to refresh. With partial, the first image gets a full refresh and later ones only what changed, where they can [default: full]
    #[arg(long, ignore_case = true, value_parser = modes())]
    pub mode: Option<Mode>,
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
    /// Make colours stronger or weaker, as in 1.4
    #[arg(long, value_name = "FACTOR", value_parser = factor)]
    saturation: Option<f32>,
    /// Make the contrast stronger or weaker, as in 1.2
    #[arg(long, value_name = "FACTOR", value_parser = factor)]
    contrast: Option<f32>,
    /// Put an ink wherever this image is dark, for art with a file for each ink, as in red=logo-red.png. May be repeated
    #[arg(long = "layer", value_name = "INK=IMAGE", value_parser = layer)]
    layers: Vec<Layer>,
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
    /// The mode that was asked for, or else full.
    pub fn mode(&self) -> Mode {
        self.mode.unwrap_or(Mode::Full)
    }

    /// The files that the pictures of `images` are made from.
    pub fn files<'a>(&'a self, images: &'a [PathBuf]) -> impl Iterator<Item = &'a PathBuf> {
        images.iter().chain(self.layers.iter().map(|layer| &layer.path))
    }

    /// Prints a note if the measured inks are another panel's.
    pub fn conversion<'a>(&self, hardware: &'a Hardware) -> Outcome<Conversion<'a>> {
        let panel = &hardware.panel;
        let conversion = hardware.conversion(self.mode())?.fit(self.fit).dither(self.dither).inks(self.inks)?;
        if self.saturation.is_some() && (panel.colors == Colors::BlackWhite || self.mode() == Mode::Gray) {
            return Err(format!("--saturation would change nothing, as `{}` shows no colour here", panel.name).into());
        }
        let conversion = conversion.saturation(self.saturation.unwrap_or(1.0)).contrast(self.contrast.unwrap_or(1.0));
        let conversion = self.rotate.into_iter().fold(conversion, Conversion::rotation);
        if let Some(other) = conversion.measured_on().filter(|_| panel.inks.is_none()) {
            console::note(format_args!("note: `{}` has no measured inks; using those of `{}`", panel.name, other.name));
        }
        Ok(conversion)
    }

    /// A picture for each of `images` with the layers on it, or with no images one of the layers alone.
    pub fn pictures(&self, conversion: &Conversion, images: &[PathBuf]) -> Outcome<Vec<Picture>> {
        let mut pictures = Vec::new();
        for path in images {
            let image = conversion.convert(&self.read(conversion, path)?);
            pictures.push(Picture { name: path.display().to_string(), image });
        }
        if let ([], [first, ..]) = (images, &self.layers[..]) {
            pictures.push(Picture { name: first.path.display().to_string(), image: conversion.blank() });
        }
        for Layer { ink, path } in &self.layers {
            let layer = self.read(conversion, path)?;
            for picture in &mut pictures {
                conversion.add_layer(&mut picture.image, *ink, &layer)?;
            }
        }
        Ok(pictures)
    }

    fn read(&self, conversion: &Conversion, path: &Path) -> Outcome<RgbImage> {
        let (image, flaws) = picture::read_with_flaws(path)?;
        flaws.iter().for_each(|flaw| console::note(format_args!("warning: {}: {flaw}", path.display())));
        if conversion.would_fit_better_turned(&image) {
            console::note(format_args!("note: {} would fit better with --rotate 90 or 270", path.display()));
        }
        Ok(image)
    }
}

/// An image in a panel's size and inks, and what to call it in messages.
pub struct Picture {
    pub name: String,
    pub image: Image,
}

#[derive(Clone)]
struct Layer {
    ink: Color,
    path: PathBuf,
}

fn layer(text: &str) -> Result<Layer, String> {
    let (ink, path) = text.split_once('=').ok_or("expected an ink and an image, as in red=logo-red.png")?;
    Ok(Layer { ink: crate::traffic::word(ink, Color::ALL)?, path: path.into() })
}

fn factor(text: &str) -> Result<f32, &'static str> {
    let factor = text.parse().ok().filter(|factor| (0.0..=10.0).contains(factor));
    factor.ok_or("expected a factor from 0 to 10, such as 1.3; 1 changes nothing")
}

/// Says so if the partial update that was to show `name`, after an earlier picture, became a full one.
pub fn note_if_full(screen: &Screen, mode: Mode, name: impl std::fmt::Display) {
    if mode == Mode::Partial && screen.last_update() == Some(Updated::Full) {
        console::note(format_args!("note: {name} took a full refresh, as a partial one could not show it"));
    }
}
