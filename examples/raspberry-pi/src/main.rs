//! Shows a photo on the panel that `settings.yaml` names, through Waveshare's HAT. Turn SPI on in `raspi-config` first.

use inkgen::picture::{Conversion, Fit, Inks};
use inkgen::{Mode, linux::Wiring};

#[derive(serde::Deserialize)]
struct Settings {
    panel: String,
    photo: std::path::PathBuf,
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let settings: Settings = serde_yaml::from_str(&std::fs::read_to_string("settings.yaml")?)?;
    let panel = inkgen::load_panel(&settings.panel)?;
    let pure = Conversion::new(&panel, Mode::Full)?.fit(Fit::Cover);
    let picture = pure.clone().inks(Inks::Measured).unwrap_or(pure).open(&settings.photo)?;

    let mut screen = Wiring::default().open(&panel)?;
    screen.show(Mode::Full, &picture)?;
    Ok(screen.sleep()?)
}
