//! Runs a panel's own sequences on the simulator.

use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

use inkgen_codegen::model::{Chips, Color, Entry, Mode, Panel, Step};
use inkgen_driver::graphics::Region;
use inkgen_sim::{Image, Simulator, playback::Window};

use super::Update;
use crate::{Error, Screen};

/// A panel's own updates, each run once.
pub struct Rehearsal<'a> {
    panel: &'a Panel,
    seen: BTreeMap<(Mode, Chips, Window, bool), Rc<Update>>,
}

impl<'a> Rehearsal<'a> {
    /// Runs the updates of `panel`.
    pub fn new(panel: &'a Panel) -> Self {
        Self { panel, seen: BTreeMap::new() }
    }

    /// Makes updates in these `modes`, and gives the simulator after them.
    ///
    /// # Errors
    /// Unless each refreshes once, the glass ends with the last picture, and the chip is not misused.
    pub fn run(&self, modes: &[Mode], window: Window, keep_power: bool) -> Result<Simulator, String> {
        let simulator = Simulator::new(self.panel).map_err(|error| error.to_string())?;
        // The driver makes a partial update full if the pictures have colours that `partial` cannot draw.
        let has_partial = modes.contains(&Mode::Partial);
        let palette = |mode| self.panel.palette(if has_partial && mode != Mode::Gray { Mode::Partial } else { mode });
        let updates = modes.iter().enumerate().map(|(index, &mode)| (mode, self.picture(palette(mode), window, index)));
        let updates: Vec<_> = updates.collect();
        let failure = show(Screen::simulated(self.panel, &simulator), &updates, window, keep_power)
            .err()
            .map(|error| error.to_string())
            .or_else(|| Some(simulator.misuse().first()?.message.clone()))
            .or_else(|| simulator.glass().mismatch(&updates.last()?.1))
            .or_else(|| (simulator.refreshes().len() < modes.len()).then(|| "an update does not refresh".into()));
        let modes: Vec<_> = modes.iter().map(|mode| format!("`{mode}`")).collect();
        match failure {
            Some(cause) => {
                Err(format!("`{}` fails on the simulator in {}: {cause}", self.panel.name, modes.join(", then ")))
            }
            None => Ok(simulator),
        }
    }

    /// What `chip` sees of an update in `mode` after waking, with a full one before it if it is partial.
    pub(crate) fn update(
        &mut self,
        mode: Mode,
        chip: Chips,
        window: Window,
        keep_power: bool,
    ) -> Result<Rc<Update>, String> {
        if let Some(update) = self.seen.get(&(mode, chip, window, keep_power)) {
            return Ok(Rc::clone(update));
        }
        let modes = if mode == Mode::Partial { &[Mode::Full, mode][..] } else { &[mode] };
        let trace = self.run(modes, window, keep_power)?.trace();
        let (mut updates, _) = Update::all_of(self.panel, chip, &trace)?;
        let mut update = updates.remove(updates.len() - 1);
        // The other driver may wake the chip for any update, so the commands and pauses of our waking count for this
        // one too.
        for earlier in updates {
            update.other_commands.extend(earlier.other_commands);
            for (key, gap) in earlier.pauses {
                update.pauses.entry(key).or_insert(gap);
            }
        }
        Ok(Rc::clone(self.seen.entry((mode, chip, window, keep_power)).or_insert(Rc::new(update))))
    }

    /// A white picture with a patch of every colour in the window's corner. Any flip or shift changes the patch.
    fn picture(&self, palette: &[Color], window: Window, index: usize) -> Image {
        let mut picture = Image::filled(self.panel.size, Color::White);
        for y in 0..window.height.min(32) {
            for x in 0..window.width.min(48) {
                let (across, down) = (usize::from(x), usize::from(y));
                let shade = across / (1 + index % 2) + down / 3 + across * down / 5 + index;
                picture.set_pixel(window.x + x, window.y + y, palette[shade % palette.len()]);
                // The second chip of a pair needs every colour too.
                if let Some(x) =
                    self.panel.controller.pair.as_ref().map(|_| x + window.width / 2).filter(|x| *x < window.width)
                {
                    picture.set_pixel(window.x + x, window.y + y, palette[shade % palette.len()]);
                }
            }
        }
        picture
    }
}

/// Makes the updates in turn, from power-up to deep sleep. A partial one sends `window`.
fn show(mut screen: Screen, updates: &[(Mode, Image)], window: Window, keep_power: bool) -> Result<(), Error> {
    let Window { x, y, width, height } = window;
    screen.set_keep_power(keep_power);
    for (mode, picture) in updates {
        screen.update(mode.entry(), picture, (*mode == Mode::Partial).then_some(Region { x, y, width, height }))?;
    }
    screen.sleep()
}

/// Every opcode that one of the panel's sequences may send.
pub(crate) fn opcodes_in(panel: &Panel, entry: Entry) -> BTreeSet<u8> {
    fn collect(steps: &[Step], opcodes: &mut BTreeSet<u8>) {
        for step in steps {
            match step {
                Step::Command { opcode, .. } | Step::Raw { opcode, .. } => drop(opcodes.insert(*opcode)),
                Step::If { then, otherwise, .. } => [then, otherwise].into_iter().for_each(|it| collect(it, opcodes)),
                _ => {}
            }
        }
    }
    let mut opcodes = BTreeSet::new();
    collect(panel.sequences.get(&entry).map_or(&[], Vec::as_slice), &mut opcodes);
    opcodes
}
