//! Shows a photo on the board or panel that `settings.yaml` names, or else on an Inky. Turn SPI on in `raspi-config`.

use inkgen::picture::{Fit, Inks};
use inkgen::{Hardware, Mode};

#[derive(serde::Deserialize)]
struct Settings {
    panel: Option<String>,
    photo: std::path::PathBuf,
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let settings: Settings = serde_yaml::from_str(&std::fs::read_to_string("settings.yaml")?)?;
    let hardware = settings.panel.map_or_else(Hardware::detect, Hardware::find_plugged_in)?;
    hardware.warnings().iter().for_each(|warning| eprintln!("{warning}"));
    let pure = hardware.conversion(Mode::Full)?.fit(Fit::Cover);
    let picture = pure.clone().inks(Inks::Measured).unwrap_or(pure).open(&settings.photo)?;

    let mut screen = hardware.open()?;
    screen.show(Mode::Full, &picture)?;
    Ok(screen.sleep()?)
}
