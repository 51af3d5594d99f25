//! What the driver knows, in a few bytes that outlast a restart of the MCU.

use inkgen_generated::Panel;

use super::{Chip, Engine, Glass, SetUp, State, Wiring};
use crate::digest;

/// The bytes of [`save_state`](crate::Display::save_state). Any other contents, such as zeros, stand for no state.
pub type SavedState = [u8; 8];

/// Changes whenever the meaning of the bytes does, which makes those of another release count as corrupt.
const VERSION: u8 = 1;

/// The states that are worth telling apart after a restart, by their place in these lists.
const CHIPS: [Chip; 5] = [Chip::Unseen, Chip::Asleep, Chip::Idle, Chip::HighVoltage, Chip::Working];
/// What is on the glass, and whether it is in RAM too.
const PICTURES: [(Glass, bool); 5] = [
    (Glass::Unknown, false),
    (Glass::Shown, false),
    (Glass::Shown, true),
    (Glass::ShownInGray, false),
    (Glass::ShownInGray, true),
];

impl<P: Panel, S, W> Engine<P, S, W> {
    pub fn save(&self) -> SavedState {
        let chip = if self.state.chip == Chip::Refreshing { Chip::Working } else { self.state.chip };
        let chip = CHIPS.iter().position(|listed| *listed == chip).unwrap_or(0) as u8;
        let picture = (self.state.glass, self.state.is_in_ram && self.state.is_settled());
        let picture = PICTURES.iter().position(|listed| *listed == picture).unwrap_or(0) as u8;
        let [low, high] = self.history.partials.to_le_bytes();
        self.seal([chip, picture, low, high])
    }

    /// The fields, and a check of them that also covers the panel and the version.
    fn seal(&self, [chip, picture, low, high]: [u8; 4]) -> SavedState {
        let [a, b] = self.panel.profile().fingerprint.to_le_bytes();
        let [c, d, e, f] = digest::extend(digest::EMPTY, [VERSION, a, b, chip, picture, low, high]).to_le_bytes();
        [chip, picture, low, high, c, d, e, f]
    }
}

/// Saved state that is whole, and waits to be compared with the chip.
pub(crate) struct Loaded {
    state: State,
    partials: u16,
    /// The level that BUSY has if the chip is still asleep, where it can tell.
    pub busy_level: Option<bool>,
}

impl<P: Panel, S, W: Wiring> Engine<P, S, W> {
    /// Takes the bytes, so that they cannot be loaded again once the panel has moved on.
    pub fn load(&self, saved: &mut SavedState) -> Option<Loaded> {
        let bytes @ [chip, picture, low, high, ..] = core::mem::take(saved);
        let is_new = matches!(self.state.chip, Chip::Unseen | Chip::Unknown | Chip::MaybeUnpowered)
            && self.history.last_opcode.is_none();
        if !is_new || bytes != self.seal([chip, picture, low, high]) {
            return None;
        }
        let (chip, (glass, is_in_ram)) = (*CHIPS.get(usize::from(chip))?, *PICTURES.get(usize::from(picture))?);
        // A power pin need not have kept its level through the restart.
        let chip = if W::HAS_POWER_PIN { Chip::MaybeUnpowered } else { chip };
        let state = State { chip, set_up: SetUp::Lost, glass, is_in_ram };
        let profile = self.panel.profile();
        let can_tell = state.chip == Chip::Asleep && profile.busy_in_sleep && W::HAS_BUSY;
        let busy_level = can_tell.then_some(profile.busy_high);
        Some(Loaded { state, partials: u16::from_le_bytes([low, high]), busy_level })
    }

    pub fn adopt(&mut self, loaded: Loaded) {
        (self.state, self.history.partials) = (loaded.state, loaded.partials);
    }
}
