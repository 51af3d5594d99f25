//! What the driver knows, in a few bytes that outlast a restart of the MCU.

use inkgen_generated::Panel;

use super::{Action, Chip, Engine, Kept, Outcome, SetUp, State, Wiring};
use crate::digest;

/// The bytes of [`save_state`](crate::Display::save_state). Any other contents, such as zeros, stand for no state.
pub type SavedState = [u8; 8];

/// Changes whenever the meaning of the bytes does, which makes those of another release count as corrupt.
const VERSION: u8 = 1;

/// How long BUSY may take to show that the chip is asleep. An async pin may need an interrupt to say so.
const LOOK_MS: u32 = 5;

/// The states that are worth telling apart after a restart, by their place in these lists.
const CHIPS: [Chip; 5] = [Chip::Unknown, Chip::Asleep, Chip::Idle, Chip::HighVoltage, Chip::Working];
const PICTURES: [Kept; 3] = [Kept::Nowhere, Kept::OnGlass, Kept::OnGlassAndInRam];

impl<P: Panel, S, W> Engine<P, S, W> {
    pub fn save(&self) -> SavedState {
        let chip = if self.state.chip == Chip::Refreshing { Chip::Working } else { self.state.chip };
        let chip = CHIPS.iter().position(|listed| *listed == chip).unwrap_or(0) as u8;
        let picture = PICTURES.iter().position(|listed| *listed == self.state.picture).unwrap_or(0) as u8;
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
}

impl<P: Panel, S, W: Wiring> Engine<P, S, W> {
    /// Takes the bytes, so that they cannot be loaded again once the panel has moved on.
    ///
    /// The action tells whether the chip is still asleep, where BUSY can. If not, it has lost its supply or been used.
    pub fn load(&self, saved: &mut SavedState) -> Option<(Loaded, Action)> {
        let bytes @ [chip, picture, low, high, ..] = core::mem::take(saved);
        let is_new =
            matches!(self.state.chip, Chip::Unknown | Chip::MaybeUnpowered) && self.history.last_opcode.is_none();
        if !is_new || bytes != self.seal([chip, picture, low, high]) {
            return None;
        }
        let (chip, picture) = (*CHIPS.get(usize::from(chip))?, *PICTURES.get(usize::from(picture))?);
        let state = State { chip, set_up: SetUp::Lost, picture };
        // A power pin need not have kept its level through the restart.
        let state = if W::HAS_POWER_PIN { state.disturbed(Chip::MaybeUnpowered) } else { state };
        let profile = self.panel.profile();
        let can_tell = state.chip == Chip::Asleep && profile.busy_in_sleep && W::HAS_BUSY;
        let look = Action::Watch { high: profile.busy_high, ms: LOOK_MS, status: None };
        let loaded = Loaded { state, partials: u16::from_le_bytes([low, high]) };
        Some((loaded, if can_tell { look } else { Action::NOTHING }))
    }

    /// Returns whether the state was taken on, given how its action went.
    pub fn take_on(&mut self, loaded: Loaded, checked: Outcome) -> bool {
        if checked == Outcome::Done {
            (self.state, self.history.partials) = (loaded.state, loaded.partials);
        }
        checked == Outcome::Done
    }
}
