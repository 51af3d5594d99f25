//! Runs every ordered pair of a panel's modes on the simulator, to find what reading its spec cannot.

use std::{collections::BTreeSet, ptr};

use inkgen_codegen::{
    Warning,
    model::{Color, Entry, Mode, Panel, Place, Step, Variable},
};
use inkgen_sim::{FindingKind, Image, Refresh, Simulator, trace::Data};

use crate::Screen;

/// What the simulator has to say about a panel's spec.
#[derive(Clone, Debug, Default)]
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
pub fn check_modes(panel: &Panel) -> ModeCheck {
    let mut checker = Checker { panel, warnings: Vec::new(), topics: Vec::new(), unjudged: BTreeSet::new() };
    for &first in &panel.modes {
        for &second in &panel.modes {
            if let Err(cause) = checker.pair(first, second) {
                return ModeCheck {
                    warnings: Vec::new(),
                    notes: vec![format!("`{}` was not run: {cause}", panel.name)],
                };
            }
        }
    }
    let note = |mode| {
        format!(
            "the simulator cannot judge the waveform that `{}` sends in `{mode}`, so that picture is unchecked",
            panel.name
        )
    };
    ModeCheck { warnings: checker.warnings, notes: checker.unjudged.into_iter().map(note).collect() }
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
    IdleSetting(u8),
}

struct Checker<'a> {
    panel: &'a Panel,
    warnings: Vec<Warning>,
    topics: Vec<Topic>,
    unjudged: BTreeSet<Mode>,
}

impl Checker<'_> {
    fn pair(&mut self, first: Mode, second: Mode) -> Result<(), inkgen_sim::Error> {
        // Sleep resets the registers, so that run shows what `second` has by itself.
        let following = self.run(first, Between::PowerOff, second)?;
        if let (Some(following), Some(fresh)) = (following, self.run(first, Between::Sleep, second)?) {
            self.compare(first, second, &fresh, &following);
            self.check_settings(second, &fresh);
        }
        self.run(first, Between::PowerKept, second).map(drop)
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
            // Of the sequences that have just run, the first that the panel's own spec has a hand in.
            let around_sleep = [Entry::Sleep, Entry::Wake].into_iter().filter(|_| after_sleep);
            let suspects = around_sleep.chain(earlier.into_iter().chain([mode]).map(entry)).chain([Entry::Wake]);
            let mut places = suspects.map(|entry| self.panel.place_of(entry, None));
            let place = places.find(|place| !ptr::eq(*place, &self.panel.place)).unwrap_or(&self.panel.place);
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
            self.warn(Topic::LeftBehind(opcode), self.panel.place_of(entry(first), Some(opcode)), &cause, &help);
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
                let help = "send it after the waveform or the temperature is loaded, in a sequence that then keeps it";
                self.warn(Topic::IdleSetting(setting.opcode), &setting.place, &cause, help);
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
    let palette = if mode == Mode::Gray { Color::GRAYS } else { panel.colors.palette() };
    let (width, height) = (panel.size.width, panel.size.height);
    let (right, bottom) = (width.saturating_sub(SIDE), height.saturating_sub(SIDE));
    let patches = [(width / 3, height / 4), (0, 0), (right, 0), (0, bottom), (right, bottom)];
    let count = if kept.is_some() { 1 } else { patches.len() };
    let mut picture = kept.unwrap_or_else(|| Image::filled(panel.size, Color::White));
    for (left, top) in patches.into_iter().take(count) {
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
