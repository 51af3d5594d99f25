//! How a panel's inks look.

use std::collections::BTreeMap;

use inkgen_codegen::model::{Color, Panel};

use super::linear::gray_between;
use crate::Error;

/// What a panel's inks are taken to look like.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Inks {
    /// Pure colours, mixed by their sRGB values
    #[default]
    Pure,
    /// The colours that were measured on a panel, mixed in linear light: truer for photographs
    Measured,
}

/// The measured sRGB of each of a panel's colours, and of the grays.
#[derive(Clone, Debug)]
pub(super) struct Measurements<'a> {
    /// The panel whose spec has them.
    pub of: &'a Panel,
    colors: BTreeMap<Color, [u8; 3]>,
}

impl<'a> Measurements<'a> {
    /// The panel's own, or else those of the built-in panel that has its colours and the fewest others.
    pub fn find(panel: &'a Panel) -> Result<Self, Error> {
        if let Some(own) = Self::in_spec(panel) {
            return Ok(own);
        }
        let has_colors = |found: &Self| panel.colors.palette().iter().all(|color| found.colors.contains_key(color));
        let others = inkgen_codegen::builtin()?.panels.iter().filter_map(Self::in_spec).filter(has_colors);
        others.min_by_key(|found| found.colors.len()).ok_or_else(|| {
            let Panel { name, colors, .. } = panel;
            Error::new(format!("no {colors} panel has measured inks; give `inks` in a spec that extends `{name}`"))
        })
    }

    fn in_spec(panel: &'a Panel) -> Option<Self> {
        let mut colors = panel.inks.as_ref()?.colors.clone();
        let (black, white) = (*colors.get(&Color::Black)?, *colors.get(&Color::White)?);
        // Panel datasheets define gray levels as even steps of lightness.
        colors.entry(Color::Dark).or_insert_with(|| gray_between(black, white, 1.0 / 3.0));
        colors.entry(Color::Light).or_insert_with(|| gray_between(black, white, 2.0 / 3.0));
        Some(Self { of: panel, colors })
    }

    pub fn rgb(&self, color: Color) -> [u8; 3] {
        self.colors.get(&color).copied().unwrap_or(color.rgb())
    }
}
