//! Compares the glass that a trace leaves with the picture that its driver was given.

use std::{collections::BTreeMap, path::Path};

use image::RgbImage;
use inkgen_codegen::model::{Color, Mode, Panel, Size};
use inkgen_sim::Image;

use super::{Difference, Kind};

/// How a picture may lie on the glass: whether its axes are swapped, and whether X and Y are then reversed.
type Placement = (bool, bool, bool);

const PLACEMENTS: [(Placement, &str); 8] = [
    ((false, false, false), "upright"),
    ((false, true, false), "mirrored left to right"),
    ((false, false, true), "mirrored top to bottom"),
    ((false, true, true), "upside down"),
    ((true, true, false), "turned by a quarter"),
    ((true, false, true), "turned by a quarter"),
    ((true, false, false), "turned by a quarter and mirrored"),
    ((true, true, true), "turned by a quarter and mirrored"),
];

/// Whether a placement is correct: upright if the sizes match, and otherwise a quarter turn, as a driver must rotate a
/// landscape picture for a portrait glass.
fn is_expected(glass: &Image, picture: &Image, (swapped, flip_x, flip_y): Placement) -> bool {
    if picture.size() == glass.size() { !(swapped || flip_x || flip_y) } else { flip_x != flip_y }
}

/// How the glass shows the picture, with the colours that change. `None` if it does not show it at all.
pub(crate) fn best_fit(glass: &Image, picture: &Image) -> Option<(Placement, BTreeMap<Color, Color>)> {
    let fits = PLACEMENTS.iter().filter_map(|&(placement, _)| Some((placement, colors(glass, picture, placement)?)));
    fits.min_by_key(|(placement, changed)| (changed.len(), !is_expected(glass, picture, *placement)))
}

pub(crate) fn difference(glass: &Image, picture: &Image) -> Option<Difference> {
    if glass == picture {
        return None;
    }
    let summary = match best_fit(glass, picture) {
        Some((placement, changed)) if is_expected(glass, picture, placement) && changed.is_empty() => return None,
        Some((placement, changed)) => {
            let name = PLACEMENTS.iter().find(|named| named.0 == placement)?.1;
            let changed = changed.iter().map(|(given, shown)| format!(", with {shown} for {given}"));
            format!("on this panel the trace shows the picture {name}{}", changed.collect::<String>())
        }
        None => format!("on this panel the trace does not show the picture: {}", glass.mismatch(picture)?),
    };
    Some(Difference::new(None, Kind::Picture, summary))
}

/// The colours that change if the glass shows the picture so placed. `None` if it does not.
fn colors(glass: &Image, picture: &Image, (swapped, flip_x, flip_y): Placement) -> Option<BTreeMap<Color, Color>> {
    let Size { width, height } = glass.size();
    if picture.size() != if swapped { Size { width: height, height: width } } else { glass.size() } {
        return None;
    }
    let mut shown = BTreeMap::new();
    for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
        let (across, down) = (if flip_x { width - 1 - x } else { x }, if flip_y { height - 1 - y } else { y });
        let given = if swapped { picture.pixel(down, across) } else { picture.pixel(across, down) };
        if *shown.entry(given).or_insert(glass.pixel(x, y)) != glass.pixel(x, y) {
            return None;
        }
    }
    // A blank glass would fit any picture.
    let is_blank = shown.len() > 1 && shown.values().all(|color| Some(color) == shown.values().next());
    shown.retain(|given, shown| given != shown);
    (!is_blank).then_some(shown)
}

/// The image with each pixel as its nearest ink, neither scaled nor dithered.
///
/// # Errors
/// If it cannot be read, or has not the size of the panel either way round.
pub fn known_picture(panel: &Panel, path: &Path) -> Result<Image, String> {
    let image = crate::picture::read(path).map_err(|error| error.to_string())?;
    in_inks(panel, &image).map_err(|cause| format!("{}: {cause}", path.display()))
}

/// As [`known_picture`], for an image that is already in memory.
pub(crate) fn in_inks(panel: &Panel, image: &RgbImage) -> Result<Image, String> {
    let Size { width, height } = panel.size;
    let is_given = |size: &Size| image.dimensions() == (size.width.into(), size.height.into());
    let Some(size) = [panel.size, Size { width: height, height: width }].into_iter().find(is_given) else {
        let (across, down) = image.dimensions();
        return Err(format!("the picture is {across}x{down}, and the panel {}", panel.size));
    };
    let inks = if panel.modes.contains(&Mode::Gray) { Color::GRAYS } else { panel.colors.palette() };
    Ok(Image::from_fn(size, |x, y| nearest(inks, image.get_pixel(x.into(), y.into()).0)))
}

pub(crate) fn nearest(inks: &[Color], pixel: [u8; 3]) -> Color {
    let distance = |ink: &Color| ink.rgb().iter().zip(pixel).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum::<u32>();
    inks.iter().copied().min_by_key(distance).unwrap_or(Color::White)
}
