//! A panel together with the board that it is on.

use std::path::Path;

use inkgen_codegen::model::{Mode, Panel};

use super::{
    Catalogue, WiringSpec,
    catalogue::{error, usual_board},
    spec::Board,
};
use crate::{Error, Screen, linux::Wiring, picture::Conversion};

const BUILT_IN_ONLY: &[&str] = &[];

/// What a name stands for: a panel, and the wiring of the board that it names, if it names one.
///
/// ```
/// let inky = inkgen::Hardware::find("Inky Impression 13.3")?;
/// assert_eq!(inky.panel.name, "el133uf1");
/// assert_eq!(inky.wiring()?.busy, 17);
/// # Ok::<(), inkgen::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Hardware {
    /// The panel.
    pub panel: Panel,
    pub(super) warnings: Vec<String>,
    pub(super) detected: Option<String>,
    pub(super) board: Option<Board>,
    /// A board that only a panel's spec names, so that its pins are not known.
    pub(super) unwired_board: Option<String>,
}

/// A panel by any name that [`Hardware::find`] takes, or the panel that a YAML file defines.
///
/// # Errors
/// If there is no such panel, the name leaves a choice, or the file is wrong.
pub fn load_panel(name_or_path: impl AsRef<Path>) -> Result<Panel, inkgen_codegen::Error> {
    let hardware = Hardware::find(name_or_path).map_err(|error| inkgen_codegen::Error::new(error.to_string()))?;
    let has_other_pins = hardware.wiring().is_ok_and(|wiring| !wiring.has_usual_pins());
    let Hardware { mut panel, board, .. } = hardware;
    panel.identity.named_board = board.filter(|_| has_other_pins).map(|board| board.name);
    Ok(panel)
}

impl Hardware {
    pub(super) fn bare(panel: Panel) -> Self {
        Self { panel, warnings: Vec::new(), detected: None, board: None, unwired_board: None }
    }

    /// By a part number, a shop's name, a board, or the name in another library; or from a YAML file that defines one
    /// board or one panel.
    ///
    /// # Errors
    /// If there is no such panel, the name leaves a choice, or the file is wrong.
    pub fn find(name_or_path: impl AsRef<Path>) -> Result<Self, Error> {
        Catalogue::load(BUILT_IN_ONLY)?.find(name_or_path.as_ref())
    }

    /// As [`find`](Self::find). For an Inky that is sold with different glass, its EEPROM makes the choice.
    ///
    /// # Errors
    /// As for `find`.
    pub fn find_plugged_in(name_or_path: impl AsRef<Path>) -> Result<Self, Error> {
        Catalogue::load(BUILT_IN_ONLY)?.find_plugged_in(name_or_path.as_ref())
    }

    /// The Pimoroni Inky on this Raspberry Pi, by its EEPROM.
    ///
    /// # Errors
    /// If no EEPROM answers, or it names a board that is not supported.
    pub fn detect() -> Result<Self, Error> {
        Catalogue::load(BUILT_IN_ONLY)?.detect()
    }

    /// What to tell the user about the choice, such as that other glass is sold under the same name.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// What an EEPROM said, if that made the choice.
    pub fn detected(&self) -> Option<&str> {
        self.detected.as_deref()
    }

    /// The name of the board, if one was named or detected.
    pub fn board(&self) -> Option<&str> {
        self.board.as_ref().map(|board| &board.name).or(self.unwired_board.as_ref()).map(String::as_str)
    }

    /// The board's wiring. A panel that was named without a board gets that of Waveshare's HAT.
    ///
    /// # Errors
    /// If the board's pins are not known.
    pub fn wiring(&self) -> Result<Wiring, Error> {
        self.wiring_with(&WiringSpec::default())
    }

    /// As [`wiring`](Self::wiring), with `flags` over the board's.
    #[doc(hidden)]
    pub fn wiring_with(&self, flags: &WiringSpec) -> Result<Wiring, Error> {
        flags.check_selects_suit(&self.panel).map_err(Error::new)?;
        let board = if self.board().is_some() { self.board.as_ref() } else { Some(usual_board()?) };
        let known = board.and_then(|board| board.wiring.clone()).unwrap_or_default();
        let has_two_selects = self.panel.controller.has_two_selects();
        let missing = match flags.over(&known).complete(has_two_selects) {
            Ok(wiring) => return Ok(wiring),
            Err(missing) => missing.join(", --"),
        };
        let cause = format!("the pins of `{}` are not known, so none was driven", self.board().unwrap_or_default());
        let help =
            format!("give --{missing}, name the HAT that it is plugged into with --board, or write a board's spec");
        Err(error(&cause, &help, []))
    }

    /// Takes the SPI device and the pins of [`wiring`](Self::wiring).
    ///
    /// # Errors
    /// As for that and for [`Wiring::open`].
    pub fn open(&self) -> Result<Screen, Error> {
        self.wiring()?.open(&self.panel)
    }

    /// As [`Conversion::new`], and an image that lies on its side is turned as the board's maker turns it.
    ///
    /// # Errors
    /// If the panel lacks that mode.
    pub fn conversion(&self, mode: Mode) -> Result<Conversion<'_>, Error> {
        let conversion = Conversion::new(&self.panel, mode)?;
        Ok(match self.board.as_ref().and_then(|board| board.sideways) {
            Some(turn) => conversion.sideways(turn.0),
            None => conversion,
        })
    }
}

impl Default for Wiring {
    fn default() -> Self {
        let wiring = usual_board().ok().and_then(|board| board.wiring.as_ref()?.complete(true).ok());
        wiring.expect("the built-in spec of Waveshare's HAT has its whole wiring")
    }
}
