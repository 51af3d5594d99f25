//! What a vendor's driver sends in each mode, without its repeats and detours.

use std::collections::BTreeSet;

use inkgen_codegen::model::{CommandRole, Controller, EffectKind, Entry, FieldRole, Mode, Panel};
use inkgen_sim::{
    Drive, FindingKind, Waveform,
    audit::title,
    playback::{Act, Commands, Planes, Playback, Played, selector_of},
    trace::Data,
};

use super::{
    Request,
    glass::{Glass, axes},
};
use crate::compare::{
    Update,
    registers::power_on,
    rehearsal::opcodes_in,
    timing::{Gap, Pauses},
    update::{as_refresh, is_addressing, is_table},
};

/// A command, and the wait or pause that follows it.
#[derive(Clone)]
pub(super) struct Item {
    pub opcode: u8,
    /// The command's data, which is empty for pixels. A waveform table is cut to the datasheet's length, so that the
    /// spec can give it as levels and frames.
    pub data: Data,
    pub act: Act,
    pub gap: Gap,
    /// Whether the command is a selector or has one. A selector is a register that chooses what another command does.
    pub is_selective: bool,
}

impl Item {
    pub fn sends_the_same_as(&self, other: &Self) -> bool {
        (self.opcode, &self.data) == (other.opcode, &other.data)
    }
}

/// The vendor's update in one mode.
pub(super) struct Flow {
    pub mode: Mode,
    /// The commands from the reset to the refresh, without windows and counters.
    pub items: Vec<Item>,
    pub update: Update,
    pub planes: Planes,
    pub is_windowed: bool,
    /// The registers that have no effect on this refresh.
    pub unused: BTreeSet<u8>,
    /// The longest gap after each kind of command, over all the updates in this mode.
    pub pauses: Pauses,
}

pub(super) struct Vendor<'a> {
    /// The panel with the controller's sequences alone.
    pub base: &'a Panel,
    pub glass: &'a Glass,
    /// The registers of `base` at a full refresh.
    pub base_registers: Commands,
    /// One flow for each imported mode. `full` comes first, if it is among them.
    pub flows: Vec<Flow>,
    /// The commands of the first flow that need only be sent once, on waking.
    pub set_up: Vec<Item>,
    pub power_off: Vec<Item>,
    pub sleep: Vec<Item>,
    /// The longest gap after each kind of command, over the whole trace.
    pub pauses: Pauses,
    pub has_reset: bool,
    /// Whether the chip ignores the vendor's sleep command.
    pub is_sleep_refused: bool,
    /// The registers that were changed to make the pixels run by rows from the top left.
    pub redirected: BTreeSet<u8>,
    pub notes: Vec<String>,
}

impl<'a> Vendor<'a> {
    pub fn read(
        request: &Request<'_>,
        glass: &'a Glass,
        playback: &Playback<'a>,
        base_registers: &Commands,
    ) -> Result<Self, String> {
        let (base, updates) = (playback.panel, Update::each_in(playback)?);
        let mut flows = Vec::new();
        for &mode in Mode::ALL.iter().filter(|mode| request.wants(**mode)) {
            // A demo may also draw in windows with its full waveform. Among equals, the picture with the most colours
            // shows the most of the planes' codes.
            let preference = |number: &usize| {
                let is_differential = playback.snapshots[*number].refresh.drive == Drive::Differential;
                (is_differential, updates[*number].planes.values().map(|codes| codes.len()).max())
            };
            let in_mode = (0..updates.len()).filter(|number| updates[*number].apparent_mode == mode);
            // A later refresh with other steps may count on the waveform that the first one loaded.
            let steps = |number: usize| &playback.events[playback.snapshots[number].index].selector;
            let like_first = in_mode.clone().filter(|number| in_mode.clone().next().map(steps) == Some(steps(*number)));
            let Some(number) = like_first.rev().max_by_key(preference) else { continue };
            let pauses = longest_pauses(in_mode.map(|number| &updates[number]));
            let flow = Flow::read(playback, number, updates[number].clone(), pauses);
            if let Some(item) = flow.items.iter().find(|item| item.data.known().is_none()) {
                return Err(format!(
                    "the trace withholds bytes of {}, without which `{mode}` cannot be kept\n  = help: record the \
                     driver with those bytes, or leave that mode out with `--modes`",
                    title(&base.controller, item.opcode),
                ));
            }
            flows.push(flow);
        }
        if let Some(mode) = request.modes.iter().find(|mode| flows.iter().all(|flow| flow.mode != **mode)) {
            let seen: BTreeSet<_> = updates.iter().map(|update| update.apparent_mode.word()).collect();
            let seen = Vec::from_iter(seen).join(", ");
            return Err(format!("no refresh in the trace looks like `{mode}`\n  = help: its modes are {seen}"));
        }
        let pauses = longest_pauses(updates.iter());
        let ending = |act| ending(playback, act, &pauses);
        let (power_off, sleep) = (ending(Act::PowerOff), ending(Act::Sleep));
        let set_up = flows.first().map_or(Vec::new(), |flow| set_up(base, base_registers, flow, &pauses));
        flows.iter_mut().skip(1).for_each(|flow| flow.reset_supplies(&base.controller, &set_up));
        let is_sleep_refused = playback.misuse.iter().any(|finding| finding.kind == FindingKind::SleepRefused);
        Ok(Self {
            base,
            glass,
            base_registers: base_registers.clone(),
            notes: super::notes::about_trace(playback, &updates, &flows, is_sleep_refused),
            flows,
            set_up,
            power_off,
            sleep,
            pauses,
            has_reset: playback.events.iter().any(|played| played.act.is_reset()),
            is_sleep_refused,
            redirected: BTreeSet::new(),
        })
    }

    /// Changes the vendor's registers so that the pixels run by rows from the top left. `as_sent` is what
    /// `base_registers` would be with `Glass::mirror_as_sent`, so the bits in which the two differ are those that
    /// reverse the order.
    pub fn redirect(&mut self, as_sent: &Commands) {
        let chip = self.chip();
        for (&opcode, upright) in self.base_registers.iter().filter(|(opcode, _)| !is_window(chip, **opcode)) {
            let is_replaced = self.glass.is_sent_by_columns && is_addressing(chip, opcode);
            let Some(as_sent) = as_sent.get(&opcode).filter(|as_sent| is_replaced || *as_sent != upright) else {
                continue;
            };
            let flip = |(place, byte): (usize, Option<u8>)| {
                Some(byte? ^ upright.get(place).zip(as_sent.get(place)).map_or(0, |(new, old)| new ^ old))
            };
            let items = self.flows.iter_mut().flat_map(|flow| &mut flow.items).chain(&mut self.set_up);
            for item in items.filter(|item| (item.act, item.opcode) == (Act::Register, opcode)) {
                item.data =
                    if is_replaced { upright.clone() } else { item.data.iter().enumerate().map(flip).collect() };
            }
            self.redirected.insert(opcode);
        }
        let (new, old) = (axes(self.glass.mirror), axes(self.glass.mirror_as_sent));
        let sweeps = self.flows.iter_mut().filter_map(|flow| flow.planes.sweep.as_mut());
        // A chip with no address counter is mirrored by its scan direction, so the order in RAM does not change.
        for sweep in sweeps.filter(|_| chip.command_for(CommandRole::Counter).is_some()) {
            sweep.leftwards ^= new.0 != old.0;
            sweep.upwards ^= new.1 != old.1;
        }
    }

    pub fn chip(&self) -> &'a Controller {
        &self.base.controller
    }

    /// `full`, and the other modes that the trace shows.
    pub fn modes(&self) -> Vec<Mode> {
        let others = self.flows.iter().map(|flow| flow.mode).filter(|mode| *mode != Mode::Full);
        [Mode::Full].into_iter().chain(others).collect()
    }

    pub fn flow(&self, mode: Mode) -> Option<&Flow> {
        self.flows.iter().find(|flow| flow.mode == mode)
    }
}

fn longest_pauses<'a>(updates: impl Iterator<Item = &'a Update>) -> Pauses {
    let mut longest = Pauses::new();
    for (key, gap) in updates.flat_map(|update| &update.pauses) {
        longest.entry(*key).and_modify(|known| *known = known.longest(*gap)).or_insert(*gap);
    }
    longest
}

/// Whether a command places a window or a counter. One that only sets the direction is a setting like any other.
pub(super) fn is_window(chip: &Controller, opcode: u8) -> bool {
    let fields = chip.command(opcode).map_or(&[][..], |command| &command.layout.fields);
    let names_no_place = !fields.is_empty() && fields.iter().all(|field| field.role == FieldRole::Other);
    is_addressing(chip, opcode) && !(chip.role_of(opcode) == CommandRole::Addressing && names_no_place)
}

/// Whether a command is part of a waveform, as a table or as a value that comes with OTP's tables.
pub(super) fn is_waveform(chip: &Controller, opcode: u8) -> bool {
    is_table(chip, opcode) || chip.command(opcode).is_some_and(|command| command.is_all_from_otp())
}

/// Whether a command overwrites RAM, and so belongs to an update of the whole picture.
pub(super) fn fills_ram(chip: &Controller, opcode: u8) -> bool {
    chip.command(opcode).is_some_and(|command| command.effects.iter().any(|it| it.kind == EffectKind::LoseRam))
}

/// Whether a command sets up the high voltages, and so is read when they come on.
fn sets_supplies(chip: &Controller, opcode: u8) -> bool {
    chip.role_of(opcode) == CommandRole::Power
}

fn item(chip: &Controller, played: &Played<'_>, pauses: &Pauses) -> Option<Item> {
    let (opcode, data) = played.command()?;
    let mut pairs = chip.commands.iter().filter_map(|command| Some([command.opcode, selector_of(command)?]));
    let length = match chip.command(opcode) {
        _ if played.act == Act::Pixels => 0,
        Some(command) if is_table(chip, opcode) => command.layout.len(),
        _ => data.len(),
    };
    Some(Item {
        opcode: if played.act == Act::Refresh { as_refresh(chip, opcode) } else { opcode },
        data: data.iter().take(length).collect(),
        act: played.act,
        gap: pauses.get(&(played.act, Some(opcode))).copied().unwrap_or_default(),
        is_selective: pairs.any(|pair| pair.contains(&opcode)),
    })
}

impl Flow {
    /// Starts this flow by writing the power-on value to each supply register that `set_up` writes and this flow does
    /// not. The vendor gets those values from a reset, which the spec does not repeat between updates.
    fn reset_supplies(&mut self, chip: &Controller, set_up: &[Item]) {
        let is_unsent =
            |item: &&Item| sets_supplies(chip, item.opcode) && !self.update.refresh.contains_key(&item.opcode);
        let at_power_on = |item: &Item| {
            let bytes: Option<Vec<u8>> =
                power_on(&chip.command(item.opcode)?.layout).into_iter().take(item.data.len()).collect();
            Some(Item { data: bytes?.into(), gap: Gap::default(), ..item.clone() })
        };
        let resets: Vec<_> = set_up.iter().filter(is_unsent).filter_map(at_power_on).collect();
        self.items.splice(..0, resets);
    }

    fn read(playback: &Playback<'_>, number: usize, update: Update, pauses: Pauses) -> Self {
        let (chip, snapshot) = (&*playback.panel.controller, &playback.snapshots[number]);
        let events = &playback.events[..=snapshot.index];
        let start = events.iter().rposition(|played| played.clears_registers).unwrap_or(0);
        let previous_refresh = number.checked_sub(1).map(|number| playback.snapshots[number].index);
        let sent_on_waking = opcodes_in(playback.panel, Entry::Wake);
        let is_uploaded = snapshot.refresh.waveform == Waveform::Uploaded;

        // Going backwards, a command is kept if nothing later does its work again.
        let mut kept: Vec<Item> = Vec::new();
        let mut rewritten = BTreeSet::new();
        let mut needs_power_on = events[snapshot.index].was_powered;
        for (index, played) in events.iter().enumerate().skip(start).rev() {
            let Some(item) = item(chip, played, &pauses) else { continue };
            let opcode = item.opcode;
            let is_needed = match item.act {
                _ if is_window(chip, opcode) || chip.command(opcode).is_some_and(|command| command.otp) => false,
                Act::Refresh => index == snapshot.index,
                Act::Register => {
                    let is_unused =
                        is_table(chip, opcode) && (!is_uploaded || snapshot.refresh.unused.contains(&opcode));
                    !is_unused && rewritten.insert(opcode)
                }
                Act::Pixels => Some(index) > previous_refresh && rewritten.insert(opcode),
                Act::PowerOn => !played.was_powered && std::mem::take(&mut needs_power_on),
                Act::SoftwareReset => !(sent_on_waking.contains(&opcode) && item.data.is_empty()),
                // This is an earlier refresh that the chip could not make, as when it had no tables yet.
                Act::Other if opcode == update.refresh_opcode && !item.is_selective => false,
                Act::Other => {
                    let repeats_it = |later: &Played<'_>| {
                        later.act == Act::Other && later.event == played.event && later.selector == played.selector
                    };
                    !events[index + 1..].iter().any(repeats_it)
                }
                _ => false,
            };
            if !is_needed {
                continue;
            }
            // A register that this command reads must be written before it, even if it is written again later.
            match item.act {
                Act::Other if item.is_selective => rewritten
                    .retain(|it| kept.iter().any(|later| later.opcode == *it && !is_read_by_a_load(chip, later))),
                Act::PowerOn => rewritten.retain(|it| {
                    !sets_supplies(chip, *it) && Some(*it) != played.selector.as_ref().map(|selector| selector.0)
                }),
                _ => {}
            }
            kept.push(item);
        }
        // Other sequences write the selector too, so a refresh cannot count on its power-on value.
        let selector =
            chip.command(update.refresh_opcode).and_then(selector_of).and_then(|opcode| chip.command(opcode));
        if let Some(selector) = selector.filter(|it| !update.refresh.contains_key(&it.opcode)) {
            let (opcode, data) = (selector.opcode, selector.layout.default_bytes().into());
            kept.insert(1, Item { opcode, data, act: Act::Register, gap: Gap::default(), is_selective: true });
        }
        kept.reverse();
        // A short write leaves the rest of an earlier one in force.
        for item in kept.iter_mut().filter(|item| item.act == Act::Register && !is_table(chip, item.opcode)) {
            let whole = update.refresh.get(&item.opcode).filter(|whole| whole.filled().starts_with(item.data.filled()));
            item.data = whole.unwrap_or(&item.data).clone();
        }
        // RAM outlasts a reset, and some drivers set the chip up again between the pixels and the refresh.
        let before_reset = events.get(previous_refresh.unwrap_or(0)..start).unwrap_or_default();
        for played in before_reset.iter().rev().filter(|played| played.act == Act::Pixels) {
            let Some(pixels) = item(chip, played, &pauses).filter(|it| rewritten.insert(it.opcode)) else { continue };
            let follows = |it: &Item| {
                matches!(it.act, Act::Pixels | Act::Refresh) || it.act == Act::PowerOn && !played.was_powered
            };
            let place = kept.iter().position(follows).unwrap_or(0);
            let has_selector = kept[..place].last().is_some_and(|it| it.is_selective && it.act == Act::Register);
            kept.insert(place - usize::from(has_selector), pixels);
        }
        let (planes, is_windowed, unused) =
            (snapshot.planes.clone(), snapshot.refresh.windowed, snapshot.refresh.unused.clone());
        Self { mode: update.apparent_mode, items: without_repeats(kept), update, planes, is_windowed, unused, pauses }
    }
}

/// Whether a load from OTP depends on a register: the one that chooses it, or the temperature.
fn is_read_by_a_load(chip: &Controller, item: &Item) -> bool {
    item.is_selective || chip.role_of(item.opcode) == CommandRole::Temperature
}

/// Leaves out each write of the value that a register has already.
fn without_repeats(items: Vec<Item>) -> Vec<Item> {
    let mut current_values = Commands::new();
    let is_needed_write = |item: &Item| {
        item.act != Act::Register
            || item.is_selective
            || current_values.insert(item.opcode, item.data.clone()).as_ref() != Some(&item.data)
    };
    items.into_iter().filter(is_needed_write).collect()
}

/// The items of `flow` that can be sent once, on waking: those before power-on and the pixels, and later writes to
/// registers that the controller's sequences set too.
fn set_up(base: &Panel, base_registers: &Commands, flow: &Flow, pauses: &Pauses) -> Vec<Item> {
    let start_of_work = flow.items.iter().position(|item| matches!(item.act, Act::PowerOn | Act::Pixels));
    let mut set_up: Vec<Item> = Vec::new();
    for (index, item) in flow.items.iter().enumerate() {
        let is_early = start_of_work.is_none_or(|start| index < start);
        let belongs = match item.act {
            _ if item.is_selective || is_waveform(&base.controller, item.opcode) => false,
            _ if fills_ram(&base.controller, item.opcode) => false,
            Act::Register => is_early || base_registers.contains_key(&item.opcode),
            Act::Other | Act::SoftwareReset => is_early,
            _ => false,
        };
        let is_written = |earlier: &Item| earlier.opcode == item.opcode && earlier.act == Act::Register;
        if belongs && !set_up.iter().any(is_written) {
            set_up.push(Item {
                gap: pauses.get(&(item.act, Some(item.opcode))).copied().unwrap_or_default(),
                ..item.clone()
            });
        }
    }
    set_up
}

/// The command that does `act` after the last refresh that has one, with the settings that lead up to it.
fn ending(playback: &Playback<'_>, act: Act, pauses: &Pauses) -> Vec<Item> {
    let chip = &*playback.panel.controller;
    let after = |number: usize| &playback.events[playback.snapshots[number].index + 1..playback.span(number).end];
    let found = (0..playback.snapshots.len()).rev().find_map(|number| Played::leading_up_to(chip, after(number), act));
    found.into_iter().flatten().filter_map(|played| item(chip, played, pauses)).collect()
}
