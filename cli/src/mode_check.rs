//! Runs every ordered pair of a panel's modes on the simulator, to find what reading its spec cannot.

use std::collections::BTreeSet;

use inkgen_codegen::{
    Warning,
    model::{Color, Entry, Field, Mode, Panel, Place, Step, Unit, Variable, Verified},
};
use inkgen_sim::{FindingKind, Image, Refresh, Simulator, Waveform, trace::Data};

use crate::Screen;

const IDLE_CURE: &str = "send it after the waveform or the temperature is loaded, and have the refresh use it";

/// What the simulator has to say about a panel's spec.
#[derive(Clone, Debug, Default)]
#[doc(hidden)]
#[non_exhaustive]
pub struct ModeCheck {
    /// Wrong pictures, misuse of the chip, and registers that one mode leaves for another.
    pub warnings: Vec<Warning>,
    /// What could not be judged, a sentence each.
    pub notes: Vec<String>,
}

/// Shows a picture in each of the panel's modes after each other, with and without sleep between them, and with
/// high voltage kept on.
///
/// These warnings come on top of [`Panel::warnings`].
#[doc(hidden)]
pub fn check_modes(panel: &Panel) -> ModeCheck {
    let mut checker = Checker { panel, warnings: Vec::new(), topics: Vec::new(), unjudged: BTreeSet::new() };
    let mut refreshes = Vec::new();
    for &first in &panel.modes {
        for &second in &panel.modes {
            match checker.pair(first, second) {
                Ok(refresh) => refreshes.extend(refresh),
                Err(cause) => {
                    return ModeCheck {
                        warnings: Vec::new(),
                        notes: vec![format!("`{}` was not run: {cause}", panel.name)],
                    };
                }
            }
        }
    }
    checker.check_own_steps(&refreshes);
    let unjudged = |mode| {
        format!(
            "the simulator cannot judge the waveform that `{}` sends in `{mode}`, so that picture is unchecked",
            panel.name
        )
    };
    let notes = checker.unjudged.into_iter().map(unjudged).chain(doubtful_voltage(panel, &refreshes));
    ModeCheck { warnings: checker.warnings, notes: notes.collect() }
}

/// A note on a voltage that is set for a waveform from OTP, where the table is silent on what that replaces.
fn doubtful_voltage(panel: &Panel, refreshes: &[Refresh]) -> Option<String> {
    // What is known to work on the panel leaves no doubt that matters.
    if panel.verified != Verified::Datasheet {
        return None;
    }
    let chip = &panel.controller;
    let is_voltage = |field: &Field| field.ty.scale().is_some_and(|scale| scale.unit == Unit::Millivolts);
    let voltages =
        || chip.commands.iter().filter(|command| !command.busy && command.layout.fields.iter().any(is_voltage));
    let is_own = |opcode| {
        panel.settings.iter().any(|setting| setting.opcode == opcode)
            || [Entry::Wake, Entry::Full].into_iter().any(|entry| panel.own_step(entry, opcode).is_some())
    };
    let set = voltages().find(|command| is_own(command.opcode))?;
    let is_in_doubt =
        |refresh: &Refresh| refresh.waveform != Waveform::Uploaded && !refresh.unused.contains(&set.opcode);
    (voltages().all(|command| command.from_otp.is_empty()) && refreshes.iter().any(is_in_doubt)).then(|| {
        format!(
            "`{}` sets `{}`, but the spec of `{}` does not say whether a waveform from OTP overrides that",
            panel.name, set.name, chip.name
        )
    })
}

/// What happens between two updates.
#[derive(Clone, Copy, PartialEq)]
enum Between {
    PowerOff,
    PowerKept,
    Sleep,
}

/// One warning of each is enough.
#[derive(PartialEq)]
enum Topic {
    Failure,
    Finding(FindingKind),
    Picture(Mode),
    LeftBehind(u8),
    Idle(u8),
}

struct Checker<'a> {
    panel: &'a Panel,
    warnings: Vec<Warning>,
    topics: Vec<Topic>,
    unjudged: BTreeSet<Mode>,
}

impl<'a> Checker<'a> {
    /// The first of these sequences that the panel's own spec has a hand in, or else its name.
    fn place(&self, suspects: &[Entry]) -> &'a Place {
        suspects.iter().find_map(|entry| self.panel.own_part(*entry)).unwrap_or(&self.panel.place)
    }

    /// The refresh of `second` after sleep, if all went well.
    fn pair(&mut self, first: Mode, second: Mode) -> Result<Option<Refresh>, inkgen_sim::Error> {
        // Sleep resets the registers, so that run shows what `second` has by itself.
        let following = self.run(first, Between::PowerOff, second)?;
        // With no `restore`, a partial update after sleep may be a full one, which shows nothing about it.
        let stays_itself = second != Mode::Partial || self.panel.sequences.contains_key(&Entry::Restore);
        let fresh = self.run(first, Between::Sleep, second)?.filter(|_| stays_itself);
        if let (Some(following), Some(fresh)) = (&following, &fresh) {
            self.compare(first, second, fresh, following);
            self.check_settings(second, fresh);
        }
        self.run(first, Between::PowerKept, second)?;
        Ok(fresh)
    }

    /// The last refresh, if all went well.
    fn run(&mut self, first: Mode, between: Between, second: Mode) -> Result<Option<Refresh>, inkgen_sim::Error> {
        let simulator = Simulator::new(self.panel)?;
        let mut screen = Screen::simulated(self.panel, &simulator);
        screen.set_keep_power(between == Between::PowerKept);
        let mut picture = None;
        // A partial update needs a picture to change.
        let opening = (first == Mode::Partial).then_some((Mode::Full, false));
        let (mut earlier, sleeps) = (None, between == Between::Sleep);
        for (turn, (mode, after_sleep)) in opening.into_iter().chain([(first, false), (second, sleeps)]).enumerate() {
            let kept = picture.take().filter(|_| mode == Mode::Partial && earlier != Some(Mode::Gray));
            let picture = picture.insert(test_picture(self.panel, mode, turn, kept));
            let shown = if after_sleep { screen.sleep() } else { Ok(()) }.and_then(|()| screen.show(mode, picture));
            let when = match (earlier, after_sleep) {
                (None, _) => format!("`{mode}`"),
                (Some(earlier), _) if between == Between::PowerKept => {
                    format!("`{mode}` after `{earlier}` with `keep_power`")
                }
                (Some(earlier), false) => format!("`{mode}` after `{earlier}`"),
                (Some(earlier), true) => format!("`{mode}` after `{earlier}` and sleep"),
            };
            let around_sleep = [Entry::Sleep, Entry::Wake].into_iter().filter(|_| after_sleep);
            let just_run = around_sleep.chain(earlier.into_iter().chain([mode]).map(entry)).chain([Entry::Wake]);
            let place = self.place(&just_run.collect::<Vec<_>>());
            self.pass_on_findings(&simulator, &when, place);
            if let Err(error) = shown {
                // What follows is advice on wiring, of which there is none here.
                let cause = error.to_string().split(';').next().unwrap_or_default().to_owned();
                let help = "check each command's `busy` and `effects`, and the deadlines";
                self.warn(Topic::Failure, place, &format!("{when} fails on the simulator: {cause}"), help);
                return Ok(None);
            }
            if simulator.refreshes().last().is_some_and(|refresh| !refresh.is_judged) {
                self.unjudged.insert(mode);
            } else if let Some(mismatch) = simulator.glass().mismatch(picture) {
                let help = match earlier {
                    None => "check the sequence's colour codes, window and waveform; `inkgen show` draws the result",
                    Some(_) => "a sequence must leave the window, the mode and both RAMs as the next one expects them",
                };
                self.warn(Topic::Picture(mode), place, &format!("{when} leaves a wrong picture: {mismatch}"), help);
                return Ok(None);
            }
            earlier = Some(mode);
        }
        Ok(simulator.refreshes().pop())
    }

    fn pass_on_findings(&mut self, simulator: &Simulator, when: &str, place: &Place) {
        // A stale plane shows as a wrong picture.
        let matters = |kind| !matches!(kind, FindingKind::Departure | FindingKind::StaleOldPlane);
        for finding in simulator.findings().into_iter().filter(|finding| matters(finding.kind)) {
            let cause = format!("in {when}, {}", finding.message);
            self.warn(Topic::Finding(finding.kind), place, &cause, "`inkgen explain` prints the sequences in full");
        }
    }

    fn compare(&mut self, first: Mode, second: Mode, fresh: &Refresh, following: &Refresh) {
        let chip = &self.panel.controller;
        let opcodes = fresh.registers.keys().chain(following.registers.keys()).copied();
        for opcode in opcodes.filter(|opcode| !self.panel.sequences.values().any(|steps| sets_window(steps, *opcode))) {
            let command = chip.command(opcode);
            let [alone, after] = [fresh, following].map(|refresh| {
                let written = refresh.registers.get(&opcode).map_or(&[][..], Vec::as_slice);
                let power_on = command.map(|command| command.layout.default_bytes()).unwrap_or_default();
                [written, power_on.get(written.len()..).unwrap_or_default()].concat()
            });
            let is_idle = |refresh: &Refresh| refresh.unused.contains(&opcode);
            if is_idle(fresh) && is_idle(following) || !is_idle(fresh) && !is_idle(following) && alone == after {
                continue;
            }
            let name = command.map_or(format!("{opcode:#04X}"), |command| format!("`{}`", command.name));
            let [alone, after] = [(fresh, alone), (following, after)]
                .map(|(refresh, bytes)| if is_idle(refresh) { "unused".to_owned() } else { hex(&bytes) });
            let cause =
                format!("`{first}` leaves {name} behind: in `{second}` it is then {after}, but after sleep {alone}");
            let help = format!("undo it at the end of `{first}`, or set it in `{second}` too");
            self.warn(
                Topic::LeftBehind(opcode),
                self.panel.own_step(entry(first), opcode).unwrap_or(self.place(&[entry(first)])),
                &cause,
                &help,
            );
        }
    }

    /// The checker sees to the registers that the table marks `from_otp`.
    fn check_settings(&mut self, mode: Mode, refresh: &Refresh) {
        for setting in self.panel.settings.iter().filter(|setting| refresh.unused.contains(&setting.opcode)) {
            if let Some(command) =
                self.panel.controller.command(setting.opcode).filter(|command| command.from_otp.is_empty())
            {
                let cause = format!(
                    "the setting of `{}` has no effect in `{mode}`, where the chip takes it from OTP or its sensor",
                    command.name
                );
                self.warn(Topic::Idle(setting.opcode), &setting.place, &cause, IDLE_CURE);
            }
        }
    }

    /// Likewise for a value in one of the panel's own steps, which no mode uses.
    fn check_own_steps(&mut self, refreshes: &[Refresh]) {
        let panel = self.panel;
        for command in panel.controller.commands.iter().filter(|command| command.from_otp.is_empty()) {
            let (opcode, power_on) = (command.opcode, command.layout.default_bytes());
            let is_set =
                |refresh: &Refresh| refresh.registers.get(&opcode).is_some_and(|data| !power_on.starts_with(data));
            let is_idle =
                refreshes.iter().all(|refresh| refresh.unused.contains(&opcode)) && refreshes.iter().any(is_set);
            let mut entries = [Entry::Wake].into_iter().chain(panel.modes.iter().copied().map(entry));
            if is_idle && let Some(place) = entries.find_map(|entry| panel.own_step(entry, opcode)) {
                let cause = format!(
                    "this `{}` has no effect, as each mode takes it from OTP or the chip's sensor",
                    command.name
                );
                self.warn(Topic::Idle(opcode), place, &cause, IDLE_CURE);
            }
        }
    }

    fn warn(&mut self, topic: Topic, place: &Place, cause: &str, help: &str) {
        if !self.topics.contains(&topic) {
            self.topics.push(topic);
            self.warnings.push(place.warning(cause, help));
        }
    }
}

fn entry(mode: Mode) -> Entry {
    Entry::ALL.iter().copied().find(|entry| entry.word() == mode.word()).unwrap_or(Entry::Full)
}

/// A window that is left behind either does no harm or shows in the picture.
fn sets_window(steps: &[Step], wanted: u8) -> bool {
    steps.iter().any(|step| match step {
        Step::Command { opcode, patches, .. } => {
            *opcode == wanted && patches.iter().any(|patch| patch.variable != Variable::Temperature)
        }
        Step::If { then, otherwise, .. } => sets_window(then, wanted) || sets_window(otherwise, wanted),
        _ => false,
    })
}

fn hex(bytes: &[u8]) -> String {
    const SHOWN: usize = 8;
    let start = Data::from(bytes.iter().copied().take(SHOWN).collect::<Vec<_>>());
    match bytes.len() {
        0 => "unset".to_owned(),
        1..=SHOWN => start.to_string(),
        _ => format!("{start} ..."),
    }
}

/// Patches that change with `turn`: one off the centre of `kept`, or else that one and one in each corner of white.
fn test_picture(panel: &Panel, mode: Mode, turn: usize, kept: Option<Image>) -> Image {
    const SIDE: u16 = 12;
    let (width, height) = (panel.size.width, panel.size.height);
    let (right, bottom) = (width.saturating_sub(SIDE), height.saturating_sub(SIDE));
    let patches = [(width / 3, height / 4), (0, 0), (right, 0), (0, bottom), (right, bottom)];
    let count = if kept.is_some() { 1 } else { patches.len() };
    let mut picture = kept.unwrap_or_else(|| Image::filled(panel.size, Color::White));
    // A partial update is to stay one, so the patch that it changes has only colours that it can draw.
    let modes = [if mode == Mode::Gray { mode } else { Mode::Partial }].into_iter().chain([mode].into_iter().cycle());
    for ((left, top), palette) in patches.into_iter().take(count).zip(modes.map(|mode| panel.palette(mode))) {
        for (x, y) in (top..height.min(top + SIDE)).flat_map(|y| (left..width.min(left + SIDE)).map(move |x| (x, y))) {
            // No flip or shift maps this pattern onto itself.
            let (column, row) = (usize::from(x), usize::from(y));
            picture.set_pixel(
                x,
                y,
                palette[(column * column * 7 + row * (column + 3) * 5 + turn * (row + 11)) % 23 % palette.len()],
            );
        }
    }
    picture
}
