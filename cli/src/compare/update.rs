//! All that is compared of one refresh and of the traffic around it.

use std::collections::BTreeMap;

use inkgen_codegen::model::{
    Chips, Color, Colors, Command, CommandKind, CommandRole, Controller, EffectKind, Mode, Panel, TypeKind,
};
use inkgen_sim::{
    Drive, Image, Trace, Waveform,
    playback::{Act, Codes, Commands, Orientation, Playback, Played, Snapshot, Window, part_for},
    trace::{Data, Event},
};

use super::timing::{self, Pauses};

/// Whether a command only steers pixel writes. A differential update repeats these after its refresh.
pub(crate) fn is_addressing(chip: &Controller, opcode: u8) -> bool {
    chip.role_of(opcode).steers_pixels()
}

/// Whether a command holds a waveform's table.
pub(crate) fn is_table(chip: &Controller, opcode: u8) -> bool {
    chip.role_of(opcode) == CommandRole::Waveform
}

/// The opcode under which a refresh is compared. A data stop that starts a refresh counts as the refresh command.
pub(crate) fn as_refresh(chip: &Controller, opcode: u8) -> u8 {
    let only_refreshes = |command: &&Command| {
        let has = |kind| command.effects.iter().any(|effect| effect.kind == kind);
        command.kind == CommandKind::Write && has(EffectKind::Refresh) && !has(EffectKind::PowerOn)
    };
    let is_stop = chip.command(opcode).is_some_and(|command| command.kind == CommandKind::Read);
    chip.commands.iter().find(only_refreshes).filter(|_| is_stop).map_or(opcode, |command| command.opcode)
}

/// One refresh, with what led up to it and what followed. What is `None` is unknown, and is not compared.
#[derive(Clone)]
pub struct Update {
    /// Which chip of a pair this update is for. Its opcodes are those of the command table, and its window is on that
    /// chip's half of the glass.
    pub chip: Chips,
    /// The registers written since the last reset, the refresh command, and partial mode if it is on.
    pub refresh: Commands,
    /// Where the picture was written.
    pub window: Window,
    /// Whether high voltage is still on when the refresh ends.
    pub keeps_power: bool,
    /// Whether high voltage came on before the last pixels were sent.
    pub powers_on_first: Option<bool>,
    /// The settings and commands that turn high voltage off, unless the refresh does.
    pub power_off: Option<Commands>,
    /// The command that enters deep sleep, and the settings just before it.
    pub sleep: Option<Commands>,
    /// The planes that were written since the refresh before.
    pub(crate) planes: BTreeMap<u8, Codes>,
    /// The plane that every update writes.
    pub(crate) main_plane: Option<u8>,
    pub(crate) orientation: Option<Orientation>,
    /// How many bytes the main plane was sent and how many its window holds, where those differ.
    pub(crate) wrong_length: Option<(usize, usize)>,
    /// Whether the picture was written a band at a time, which leaves the last band's window in the registers.
    pub(crate) is_banded: bool,
    /// The commands before the refresh that are neither settings, pixels nor power, each with its selector's data.
    pub(crate) other_commands: Vec<(u8, Data)>,
    /// The commands after the refresh that the table lacks.
    pub(crate) unknown_after: Vec<(u8, Data)>,
    pub(crate) pauses: Pauses,
    pub(crate) apparent_mode: Mode,
    pub(crate) refresh_opcode: u8,
    pub(crate) line: Option<usize>,
}

impl Update {
    /// An update of which only values were kept: its registers, and the code of each colour in each plane.
    pub fn from_values(refresh: Commands, planes: &BTreeMap<u8, Vec<(Color, u8)>>, window: Window) -> Self {
        let codes = |codes: &[(Color, u8)]| codes.iter().map(|&(color, code)| (color, Some(code))).collect();
        Self {
            chip: Chips::Both,
            refresh,
            window,
            keeps_power: false,
            powers_on_first: None,
            power_off: None,
            sleep: None,
            planes: planes.iter().map(|(opcode, plane)| (*opcode, codes(plane))).collect(),
            main_plane: None,
            orientation: Some(Orientation::UPRIGHT),
            wrong_length: None,
            is_banded: false,
            other_commands: Vec::new(),
            unknown_after: Vec::new(),
            pauses: Pauses::new(),
            apparent_mode: Mode::Full,
            refresh_opcode: 0,
            line: None,
        }
    }

    /// An update for each refresh that `chip` makes in `trace`, and its part of the glass at the end.
    pub(crate) fn all_of(panel: &Panel, chip: Chips, trace: &Trace) -> Result<(Vec<Self>, Image), String> {
        let (panel, trace) = part_for(chip, panel, trace);
        let playback = Playback::of(&panel, &trace)?;
        Ok((Self::each_in(&playback)?.into_iter().map(|update| Self { chip, ..update }).collect(), playback.glass))
    }

    /// An update for each refresh. There is at least one.
    pub(crate) fn each_in(playback: &Playback<'_>) -> Result<Vec<Self>, String> {
        if playback.snapshots.is_empty() {
            let help = match playback.misuse.first() {
                Some(finding) => format!("is it for this chip? The simulator says: {}", finding.message),
                None => {
                    "capture from the reset until the picture has appeared; `inkgen decode` explains any trace".into()
                }
            };
            return Err(format!(
                "the trace never refreshes the glass of `{}`\n  = help: {help}",
                playback.panel.controller.name
            ));
        }
        Ok((0..playback.snapshots.len()).map(|number| Self::observed(playback, number)).collect())
    }

    /// The update around the refresh with this `number`, counted from 0.
    pub(crate) fn observed(playback: &Playback<'_>, number: usize) -> Self {
        let (chip, snapshot, events) = (&*playback.panel.controller, &playback.snapshots[number], &playback.events);
        let span = playback.span(number);
        let (before, after) = (&events[span.start..snapshot.index], &events[snapshot.index + 1..span.end]);
        let is_last = number + 1 == playback.snapshots.len();

        let mut refresh = snapshot.registers.clone();
        if snapshot.refresh.waveform != Waveform::Uploaded {
            refresh.retain(|&opcode, _| !is_table(chip, opcode));
        }
        let (refresh_opcode, data) =
            events[snapshot.index].command().map(|(it, data)| (as_refresh(chip, it), data.clone())).unwrap_or_default();
        refresh.insert(refresh_opcode, data);
        if snapshot.refresh.windowed {
            refresh.extend(chip.command_for(CommandRole::EnterWindow).map(|command| (command.opcode, Data::default())));
        }

        let sleep = commands_up_to(chip, after, Act::Sleep);
        let still_on = after.split(|played| played.act.is_reset() || played.act == Act::Sleep).next().unwrap_or(after);
        let power_off = commands_up_to(chip, still_on, Act::PowerOff).filter(|_| snapshot.keeps_power);
        // A driver that goes on to another update need neither power off nor sleep.
        let is_finished = is_last || sleep.is_some() || !snapshot.keeps_power;
        let others = before.iter().filter(|played| matches!(played.act, Act::Other | Act::SoftwareReset));
        let other_commands = others.filter_map(|played| {
            let (opcode, data) = played.command().filter(|(opcode, _)| !is_addressing(chip, *opcode))?;
            Some((opcode, played.selector.as_ref().map_or(data, |selector| &selector.1).clone()))
        });
        let unknown = after.iter().filter_map(Played::command).filter(|(opcode, _)| chip.command(*opcode).is_none());
        let planes = &playback.snapshots[first_of_repeats(playback, number)].planes;
        Self {
            chip: Chips::Both,
            refresh,
            window: planes.window,
            keeps_power: snapshot.keeps_power,
            powers_on_first: timing::powers_on_first(before, &events[snapshot.index]),
            power_off: power_off.or_else(|| is_finished.then(Commands::new)),
            sleep: sleep.or_else(|| is_last.then(Commands::new)),
            planes: planes.codes.clone(),
            main_plane: planes.main,
            orientation: planes.orientation,
            wrong_length: planes.wrong_length,
            is_banded: planes.is_banded,
            other_commands: other_commands.collect(),
            unknown_after: unknown.map(|(opcode, data)| (opcode, data.clone())).collect(),
            pauses: timing::observe(events, span),
            apparent_mode: apparent_mode(playback, first_of_repeats(playback, number)),
            refresh_opcode,
            line: events[snapshot.index].line,
        }
    }
}

/// A driver may send the refresh command again before it waits. This gives the first refresh of such a run, or `number`
/// if that refresh is not a repeat.
fn first_of_repeats(playback: &Playback<'_>, number: usize) -> usize {
    let is_repeat = |number: usize| {
        let between = &playback.events[playback.snapshots[number - 1].index + 1..playback.snapshots[number].index];
        between.iter().all(|played| matches!(played.event, Event::Delay(_)))
    };
    (1..=number).rfind(|number| !is_repeat(*number)).unwrap_or(0)
}

/// The first command that does `act`, with the settings that lead straight up to it.
fn commands_up_to(chip: &Controller, events: &[Played<'_>], act: Act) -> Option<Commands> {
    let commands = Played::leading_up_to(chip, events, act)?.into_iter().filter_map(Played::command);
    Some(commands.map(|(opcode, data)| (opcode, data.clone())).collect())
}

/// The mode that a refresh looks like, whatever the panel offers.
fn apparent_mode(playback: &Playback<'_>, number: usize) -> Mode {
    /// Makers store special waveforms in OTP under temperatures above any room's.
    const HOTTEST_ROOM_SIXTEENTHS: i16 = 60 * 16;
    let (panel, snapshot) = (playback.panel, &playback.snapshots[number]);
    let (refresh, planes) = (&snapshot.refresh, &snapshot.planes);
    let is_black_white = panel.colors == Colors::BlackWhite;
    let is_special = match refresh.waveform {
        Waveform::Forced { sixteenths_celsius } => sixteenths_celsius > HOTTEST_ROOM_SIXTEENTHS,
        waveform => waveform == Waveform::Uploaded,
    };
    let is_small = planes.written.is_some_and(|it| it.width < panel.size.width || it.height < panel.size.height)
        && planes.window != Window::whole(panel.size);
    let writes_only_new = is_black_white && is_special && refresh.windowed && planes.codes.len() == 1;
    let is_slower = |other: &Snapshot| match other.refresh.waveform {
        _ if other.refresh.drive != Drive::Full || selects_mode_2(playback, other) => false,
        Waveform::Uploaded => other.index < snapshot.index && !tables(playback, other).eq(tables(playback, snapshot)),
        waveform => waveform == Waveform::Sensed,
    };
    let has_gray_planes = is_black_white && is_special && planes.hold_two_pictures;
    if refresh.drive == Drive::Gray || has_gray_planes && !refresh.is_judged {
        Mode::Gray
    } else if refresh.drive == Drive::Differential || is_small || writes_only_new {
        Mode::Partial
    } else if has_gray_planes {
        Mode::Gray
    } else if selects_mode_2(playback, snapshot) && is_black_white && number > 0 {
        Mode::Partial
    } else if is_special && (refresh.waveform != Waveform::Uploaded || playback.snapshots.iter().any(is_slower)) {
        Mode::Fast
    } else {
        Mode::Full
    }
}

fn tables<'a>(playback: &'a Playback<'_>, snapshot: &'a Snapshot) -> impl Iterator<Item = (&'a u8, &'a Data)> {
    snapshot.registers.iter().filter(|(opcode, _)| is_table(&playback.panel.controller, **opcode))
}

/// Whether a refresh is in the display mode that chips with a choice of two have for partial updates.
fn selects_mode_2(playback: &Playback<'_>, snapshot: &Snapshot) -> bool {
    let Some((opcode, data)) = &playback.events[snapshot.index].selector else { return false };
    playback.panel.controller.command(*opcode).into_iter().flat_map(|command| &command.layout.fields).any(|field| {
        let TypeKind::Flags { flags, .. } = &field.ty.kind else { return false };
        flags.iter().any(|flag| flag.is_differential && field.code(data.filled()).unwrap_or(0) & flag.code != 0)
    })
}
