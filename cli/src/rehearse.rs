//! What the comparison of traffic needs of the driver and of image files.

use std::path::Path;

use inkgen_codegen::model::{Color, Entry, Mode, Panel, Size};
use inkgen_driver::graphics::Region;
use inkgen_sim::{
    Image, Simulator,
    trace::compare::{Script, Window},
};

use crate::{Error, Screen, picture};

/// Carries out `script` on `simulator`.
///
/// # Errors
/// With the driver's message.
pub fn rehearse(panel: &Panel, simulator: &Simulator, script: &Script) -> Result<(), String> {
    run(&mut Screen::simulated(panel, simulator), script).map_err(|error| error.to_string())
}

fn run(screen: &mut Screen, script: &Script) -> Result<(), Error> {
    let Window { x, y, width, height } = script.window;
    screen.set_keep_power(script.keep_power);
    for (mode, picture) in &script.updates {
        match mode {
            Mode::Partial => screen.update(Entry::Partial, picture, Some(Region { x, y, width, height }))?,
            _ => screen.show(*mode, picture)?,
        }
    }
    screen.sleep()
}

/// The image with each pixel as its nearest ink, neither scaled nor dithered.
///
/// # Errors
/// If it cannot be read, or has not the size of the panel either way round.
pub fn known_picture(panel: &Panel, path: &Path) -> Result<Image, String> {
    let image = picture::read(path).map_err(|error| error.to_string())?;
    let Size { width, height } = panel.size;
    let is_given = |size: &Size| image.dimensions() == (size.width.into(), size.height.into());
    let Some(size) = [panel.size, Size { width: height, height: width }].into_iter().find(is_given) else {
        let (across, down) = image.dimensions();
        return Err(format!("{}: the picture is {across}x{down}, and the panel {}", path.display(), panel.size));
    };
    let inks = if panel.modes.contains(&Mode::Gray) { Color::GRAYS } else { panel.colors.palette() };
    Ok(Image::from_fn(size, |x, y| {
        let pixel = image.get_pixel(x.into(), y.into()).0;
        let distance =
            |ink: &Color| ink.rgb().iter().zip(pixel).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum::<u32>();
        inks.iter().copied().min_by_key(distance).unwrap_or(Color::White)
    }))
}
