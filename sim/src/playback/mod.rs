//! Plays a trace on the simulator, and says what each event did. The host library compares and imports traffic by this.

mod planes;

use std::{borrow::Cow, collections::BTreeMap, ops::Range};

use inkgen_codegen::model::{Chips, Command, CommandKind, Controller, EffectKind, Panel};

pub use self::planes::{Codes, Orientation, Planes, Window};
pub use crate::chip::{Meaning, Recipe, Sweep};
use crate::{
    Finding, Image, Refresh, Trace,
    board::Shared,
    chip::{Chip, Core},
    pair,
    trace::{Data, Event},
};

/// Opcode to data.
pub type Commands = BTreeMap<u8, Data>;

/// One chip's part of a panel and of its traffic, as those of a panel of its own.
pub fn part_for<'a>(chip: Chips, panel: &'a Panel, trace: &'a Trace) -> (Cow<'a, Panel>, Cow<'a, Trace>) {
    (pair::part_of(panel, chip), trace.seen_by(&panel.controller, chip))
}

/// What an event did to the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Act {
    HardwareReset,
    SoftwareReset,
    /// A delay, a wait, a read or a status poll.
    Idle,
    Register,
    Pixels,
    PowerOn,
    Refresh,
    PowerOff,
    Sleep,
    /// Any other command, such as one that loads a waveform or fills RAM.
    Other,
}

impl Act {
    pub fn is_reset(self) -> bool {
        matches!(self, Self::HardwareReset | Self::SoftwareReset)
    }
}

pub struct Played<'a> {
    pub event: &'a Event,
    pub line: Option<usize>,
    pub act: Act,
    /// Whether high voltage was on before it.
    pub was_powered: bool,
    /// Whether it is a reset that clears the registers.
    pub clears_registers: bool,
    /// The register that chose what it does, with its data, as for a Solomon chip's `activate`.
    pub selector: Option<(u8, Data)>,
    /// Where its pixels went.
    pub sweep: Option<Sweep>,
}

impl<'a> Played<'a> {
    /// Its opcode and data, if it is a command that does something.
    pub fn command(&self) -> Option<(u8, &'a Data)> {
        match self.event {
            Event::Command { opcode, data } if self.act != Act::Idle => Some((*opcode, data)),
            _ => None,
        }
    }

    /// The first of `events` that does `act`, after the settings that lead straight up to it.
    pub fn leading_up_to<'b>(chip: &Controller, events: &'b [Self], act: Act) -> Option<Vec<&'b Self>> {
        let end = events.iter().position(|played| played.act == act)?;
        let steers_pixels =
            |played: &Self| played.command().is_some_and(|(opcode, _)| chip.role_of(opcode).steers_pixels());
        let is_setting = |played: &Self| matches!(played.act, Act::Register | Act::Idle) || steers_pixels(played);
        let start = events[..end].iter().rposition(|played| !is_setting(played)).map_or(0, |last| last + 1);
        Some(events[start..=end].iter().filter(|played| !steers_pixels(played)).collect())
    }
}

/// The chip at a refresh.
pub struct Snapshot {
    /// The index of the event.
    pub index: usize,
    pub refresh: Refresh,
    /// The registers, with those that a trace withheld.
    pub registers: Commands,
    pub keeps_power: bool,
    pub planes: Planes,
}

pub struct Playback<'a> {
    pub panel: &'a Panel,
    pub events: Vec<Played<'a>>,
    pub snapshots: Vec<Snapshot>,
    pub glass: Image,
    pub misuse: Vec<Finding>,
}

/// Each refresh costs a pass over the glass, and no demo makes nearly this many.
const MOST_REFRESHES: usize = 1000;

impl<'a> Playback<'a> {
    /// Plays `trace` on a lenient simulator, which allows what vendors' drivers rely on and waits for BUSY where they
    /// do not. For a pair of chips, pass one chip's part from [`part_for`].
    pub fn of(panel: &'a Panel, trace: &'a Trace) -> Result<Self, String> {
        let mut chip = Chip::new(panel, 0).map_err(|error| error.to_string())?;
        chip.core.environment.lenient = true;
        let shared = Shared::alone(chip);
        let mut board = shared.lock();
        let (mut events, mut snapshots) = (Vec::new(), Vec::new());
        for (index, (line, event)) in trace.numbered().enumerate() {
            let (was_powered, was_asleep) = (board.chip.core.powered, board.chip.core.asleep);
            let (command, data) = match event {
                Event::Command { opcode, data } => (panel.controller.command(*opcode), Some(data)),
                _ => (None, None),
            };
            if command.is_some_and(|command| is_spare_data_stop(panel, command, &trace.events()[index + 1..])) {
                let (act, selector, sweep) = (Act::Idle, None, None);
                events.push(Played { event, line, act, was_powered, clears_registers: false, selector, sweep });
                continue;
            }
            let effects =
                command.zip(data).map_or(Vec::new(), |(command, data)| effects(&board.chip.core, command, data));
            let selector = command.and_then(selector_of);
            let selector = selector.and_then(|opcode| Some((opcode, board.chip.core.registers.get(opcode)?.clone())));
            let before = effects.contains(&EffectKind::Refresh).then(|| Planes::before_refresh(&board.chip));

            board.chip.core.line = line;
            board.play(event);
            board.finish_work();

            let chip = &mut board.chip;
            let refresh = chip.core.refreshes.pop().zip(before);
            let act = match event {
                Event::Reset => Act::HardwareReset,
                Event::Command { .. } if refresh.is_some() => Act::Refresh,
                Event::Command { data, .. } if data.is_empty() && is_poll(command, &trace.events()[index + 1..]) => {
                    Act::Idle
                }
                Event::Command { opcode, data } if !was_asleep => act(&chip.core, *opcode, data, &effects),
                _ => Act::Idle,
            };
            if let Some((refresh, before)) = refresh {
                if snapshots.len() == MOST_REFRESHES {
                    return Err(format!("the trace has more than {MOST_REFRESHES} refreshes"));
                }
                let (registers, keeps_power) = (chip.core.registers.0.clone(), chip.core.powered);
                snapshots.push(Snapshot { index, refresh, registers, keeps_power, planes: before.read(chip, &events) });
            }
            let clears_registers = act.is_reset() && chip.core.registers.0.is_empty();
            let sweep = (act == Act::Pixels).then(|| chip.sweep());
            events.push(Played { event, line, act, was_powered, clears_registers, selector, sweep });
        }
        let misuse = board.chip.noticed().into_iter().filter(Finding::is_misuse).collect();
        Ok(Self { panel, events, snapshots, glass: board.chip.core.glass.image.clone(), misuse })
    }

    /// The events that belong to a refresh: those that lead up to it, and any power-off and sleep after it.
    pub fn span(&self, number: usize) -> Range<usize> {
        let end = |number: usize| {
            let Some(next) = self.snapshots.get(number + 1) else { return self.events.len() };
            let after = self.snapshots[number].index + 1;
            let is_ending = |played: &Played<'_>| played.act == Act::Sleep || played.act == Act::PowerOff;
            after + self.events[after..next.index].iter().rposition(is_ending).map_or(0, |last| last + 1)
        };
        number.checked_sub(1).map_or(0, end)..end(number)
    }
}

/// Whether a command with no data is a status poll: the table lacks it, and a wait follows. Some drivers poll with
/// another chip's status command.
fn is_poll(command: Option<&Command>, later: &[Event]) -> bool {
    command.is_none() && later.iter().find(|event| !matches!(event, Event::Delay(_))) == Some(&Event::Wait)
}

/// Whether a command is a data stop that a refresh command follows. Drivers send both, and mean one refresh.
fn is_spare_data_stop(panel: &Panel, command: &Command, later: &[Event]) -> bool {
    let has = |command: &Command, kind| command.effects.iter().any(|effect| effect.kind == kind);
    let is_stop = |command: &Command| command.kind == CommandKind::Read && has(command, EffectKind::Refresh);
    let commands = later.iter().take_while(|event| **event != Event::Reset).filter_map(|event| match event {
        Event::Command { opcode, .. } => panel.controller.command(*opcode),
        _ => None,
    });
    // A stop may follow each of two planes.
    let mut ends = commands.filter(|it| has(it, EffectKind::Refresh) || has(it, EffectKind::PowerOff)).take(2);
    is_stop(command) && ends.find(|it| !is_stop(it)).is_some_and(|it| has(it, EffectKind::Refresh))
}

/// What the table says that `command` does, given the registers before it.
fn effects(core: &Core, command: &Command, data: &Data) -> Vec<EffectKind> {
    let holds = |guard: &inkgen_codegen::model::Guard| {
        let field = core.controller.command(guard.opcode)?.layout.fields.get(guard.field)?;
        let data = if guard.opcode == command.opcode { Some(data) } else { core.registers.get(guard.opcode) };
        Some(guard.passes(data.and_then(|data| field.code(data.filled())).or(field.por)?))
    };
    let active = command.effects.iter().filter(|it| it.guard.as_ref().is_none_or(|guard| holds(guard) == Some(true)));
    active.map(|effect| effect.kind).collect()
}

/// The other register that chooses whether `command` powers on, refreshes or powers off.
pub fn selector_of(command: &Command) -> Option<u8> {
    let drives = |kind| matches!(kind, EffectKind::PowerOn | EffectKind::Refresh | EffectKind::PowerOff);
    let guards = command.effects.iter().filter(|effect| drives(effect.kind)).flat_map(|effect| &effect.guard);
    guards.map(|guard| guard.opcode).find(|opcode| *opcode != command.opcode)
}

/// Classifies a command that did not refresh. `core` is the chip after the command.
fn act(core: &Core, opcode: u8, data: &Data, effects: &[EffectKind]) -> Act {
    match core.controller.command(opcode).map(|command| command.kind) {
        Some(CommandKind::Read | CommandKind::ReadStream) => Act::Idle,
        Some(CommandKind::Pixels { .. }) if !data.is_empty() => Act::Pixels,
        _ if core.asleep || effects.contains(&EffectKind::Sleep) => Act::Sleep,
        _ if effects.contains(&EffectKind::Reset) => Act::SoftwareReset,
        _ if !data.is_empty() && core.registers.get(opcode).is_some() => Act::Register,
        _ if effects.contains(&EffectKind::PowerOff) => Act::PowerOff,
        _ if effects.contains(&EffectKind::PowerOn) => Act::PowerOn,
        _ => Act::Other,
    }
}
