//! A run-time panel with the type of its inks, for the driver's tests.

pub use inkgen_driver::generated::AnyController;
use inkgen_driver::generated::{Colors, inks};

/// A panel with the inks `I`.
pub type RuntimePanel<I> = inkgen_driver::AnyPanel<I>;

/// A [`RuntimePanel`] by the colour type of its frames.
#[derive(Clone, Copy)]
pub enum AnyPanel {
    /// Frames in `BinaryColor`.
    BlackWhite(RuntimePanel<inks::BlackWhite>),
    /// Frames in `ThreeColor`, whether the accent is red or yellow.
    ThreeColor(RuntimePanel<inks::BlackWhiteRed>),
    /// Frames in `FourColor`.
    FourColor(RuntimePanel<inks::BlackWhiteRedYellow>),
    /// Frames in `SixColor`.
    SixColor(RuntimePanel<inks::SixColor>),
}

impl AnyPanel {
    /// As [`any_panel`](crate::any_panel()).
    pub fn new(spec: &crate::Panel) -> Self {
        let panel = crate::any_panel(spec);
        match panel.colors() {
            Colors::BlackWhite => Self::BlackWhite(panel.with_inks()),
            Colors::BlackWhiteRedYellow => Self::FourColor(panel.with_inks()),
            Colors::SixColor => Self::SixColor(panel.with_inks()),
            _ => Self::ThreeColor(panel.with_inks()),
        }
    }
}
