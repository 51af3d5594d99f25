//! Runs a panel on the simulator in every way that firmware can, to find what reading its spec cannot.

mod notes;
mod options;
mod picture;
mod updates;

use std::collections::BTreeSet;

use inkgen_codegen::{
    Warning,
    model::{Entry, Mode, Panel, Place, Step, Variable},
};
use inkgen_driver::AnyPanel;
use inkgen_sim::{Finding, FindingKind, Image, Refresh, Simulator, trace::Data};
pub use notes::unmodelled_settings;
use options::Options;
use picture::test_picture;
use updates::{Case, Update, short_tour, tour};

use crate::{Error, any_panel};

const NO_EFFECT_HELP: &str = "send it after the waveform or the temperature is loaded, and have the refresh use it";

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

/// Shows a picture in each of the panel's modes after each other, with and without sleep between them. It does so
/// again with each border, a supplied temperature, high voltage kept on, no BUSY line and no reset line.
///
/// These warnings come on top of [`Panel::warnings`].
#[doc(hidden)]
pub fn check_modes(panel: &Panel) -> ModeCheck {
    let lowered = any_panel(panel);
    let mut checker = Checker { panel, lowered, warnings: Vec::new(), topics: Vec::new(), unjudged: BTreeSet::new() };
    let refreshes = match checker.all_runs() {
        Ok(refreshes) => refreshes,
        Err(cause) => {
            return ModeCheck { warnings: Vec::new(), notes: vec![format!("`{}` was not run: {cause}", panel.name)] };
        }
    };
    checker.check_own_steps(&refreshes);
    let unjudged = |mode| {
        format!(
            "the simulator cannot judge the waveform that `{}` sends in `{mode}`, so that picture is unchecked",
            panel.name
        )
    };
    let notes = checker
        .unjudged
        .into_iter()
        .map(unjudged)
        .chain(notes::doubtful_voltage(panel, &refreshes))
        .chain(unmodelled_settings(panel));
    ModeCheck { warnings: checker.warnings, notes: notes.collect() }
}

/// What a warning is about. Only the first warning on each topic is kept.
#[derive(PartialEq)]
enum Topic {
    Failure,
    Finding(FindingKind),
    Picture(Mode),
    Border,
    LeftBehind(u8),
    NoEffect(u8),
}

struct Checker<'a> {
    panel: &'a Panel,
    lowered: AnyPanel,
    warnings: Vec<Warning>,
    topics: Vec<Topic>,
    unjudged: BTreeSet<Mode>,
}

impl<'a> Checker<'a> {
    /// Where to point a warning: at the first of these sequences that the panel's own spec changes, or else at the
    /// panel's name.
    fn place(&self, suspects: &[Entry]) -> &'a Place {
        suspects.iter().find_map(|entry| self.panel.own_part(*entry)).unwrap_or(&self.panel.place)
    }

    /// Runs every pair of modes, then a tour with each set of options. Returns what `run_pair` gives for the pairs that
    /// succeed.
    fn all_runs(&mut self) -> Result<Vec<Refresh>, inkgen_sim::Error> {
        let (panel, mut refreshes) = (self.panel, Vec::new());
        for &first in &panel.modes {
            for &second in &panel.modes {
                refreshes.extend(self.run_pair(first, second)?);
            }
        }
        let (tour, short_tour) = (tour(panel), short_tour(panel));
        for options in Options::all_for(panel) {
            self.run(options, if options.is_mix() { &short_tour } else { &tour })?;
        }
        Ok(refreshes)
    }

    /// Runs `second` after `first`, with and without sleep between them, and compares the two. Returns the refresh of
    /// `second` after sleep, if that run succeeded.
    fn run_pair(&mut self, first: Mode, second: Mode) -> Result<Option<Refresh>, inkgen_sim::Error> {
        let updates = |sleeps| -> Vec<Update> {
            // A partial update needs a picture to change.
            let opening = (first == Mode::Partial).then_some(Update::new(Mode::Full, false));
            opening.into_iter().chain([Update::new(first, false), Update::new(second, sleeps)]).collect()
        };
        // Sleep resets the registers, so only the run without it shows what `first` leaves behind.
        let following = self.run(Options::default(), &updates(false))?;
        // With no `restore`, a partial update after sleep may be a full one, which shows nothing about it.
        let keeps_mode_after_sleep = second != Mode::Partial || self.panel.sequences.contains_key(&Entry::Restore);
        let fresh = self.run(Options::default(), &updates(true))?.filter(|_| keeps_mode_after_sleep);
        if let (Some(following), Some(fresh)) = (&following, &fresh) {
            self.check_left_behind(first, second, fresh, following);
            self.check_settings(second, fresh);
        }
        Ok(fresh)
    }

    /// Makes the updates on a new simulator. Returns the last refresh, or `None` if the run could not finish.
    fn run(&mut self, options: Options, updates: &[Update]) -> Result<Option<Refresh>, inkgen_sim::Error> {
        let simulator = Simulator::new(self.panel)?;
        let Some(mut screen) = options.screen(self.panel, self.lowered, &simulator) else { return Ok(None) };
        let (mut picture, mut earlier) = (None, None::<Update>);
        for (turn, &update) in updates.iter().enumerate() {
            simulator.clear_records();
            let is_change = update.mode == Mode::Partial && earlier.is_some_and(|earlier| earlier.mode != Mode::Gray);
            let next = test_picture(self.panel, update.mode, turn, picture.take_if(|_| is_change));
            let slept = if update.follows_sleep { screen.sleep() } else { Ok(()) };
            let shown = slept.and_then(|()| screen.update(update.entry, &next, None));
            if options.lacks_reset
                && shown.as_ref().is_err_and(|error| error.driver() == Some(inkgen_driver::Error::Unsupported))
            {
                // The driver itself refuses a mode that only a reset undoes.
                continue;
            }
            if !self.judge(&simulator, &Case { options, earlier: earlier.map(|it| it.entry), update }, shown, &next) {
                return Ok(None);
            }
            (picture, earlier) = (Some(next), Some(update));
        }
        Ok(simulator.refreshes().pop())
    }

    /// Warns of what went wrong in an update, and tells whether the run can go on.
    fn judge(&mut self, simulator: &Simulator, case: &Case, shown: Result<(), Error>, picture: &Image) -> bool {
        let (Case { options, earlier, update }, place) = (case, self.place(&case.suspects()));
        let busy_time_help = "lengthen its time under `busy_times`; the simulator's refresh takes the panel's `refresh_time`, or a typical time";
        let mismatch = simulator.glass().mismatch(picture);
        // If a stale plane spoils the picture, only the wrong picture is reported.
        let is_worth_reporting = |finding: &Finding| finding.kind != FindingKind::StaleOldPlane || mismatch.is_none();
        for finding in simulator.concerns().into_iter().filter(is_worth_reporting) {
            let is_early =
                options.lacks_busy && matches!(finding.kind, FindingKind::WhileBusy | FindingKind::Interrupted);
            let help = if is_early { busy_time_help } else { "`inkgen explain` prints the sequences in full" };
            self.warn(Topic::Finding(finding.kind), place, &format!("in {case}, {}", finding.message), help);
        }
        if let Err(error) = shown {
            let help = "check each command's `busy` and `effects`, and the deadlines";
            self.warn(Topic::Failure, place, &format!("{case} fails on the simulator: {}", cause_of(&error)), help);
            return false;
        }
        if simulator.is_busy() {
            self.warn(
                Topic::Finding(FindingKind::WhileBusy),
                place,
                &format!("{case} returns while the chip is busy"),
                busy_time_help,
            );
            return false;
        }
        if simulator.is_powered() && !options.keeps_power {
            let cause = format!("{case} leaves high voltage on, which can ruin the panel");
            self.warn(Topic::Finding(FindingKind::HighVoltageOn), place, &cause, "power off before the end, and wait");
        }
        if simulator.refreshes().last().is_some_and(|refresh| !refresh.is_judged) {
            self.unjudged.insert(update.mode);
        } else if let Some(mismatch) = mismatch {
            let help = match earlier {
                None => "check the sequence's colour codes, window and waveform; `inkgen show` draws the result",
                Some(_) => "a sequence must leave the window, the mode and both RAMs as the next one expects them",
            };
            self.warn(Topic::Picture(update.mode), place, &format!("{case} leaves a wrong picture: {mismatch}"), help);
            return false;
        } else if let Some(wanted) = options
            .border_color(self.panel)
            .filter(|wanted| update.entry == Entry::Full && *wanted != simulator.border())
        {
            let cause = format!("{case} leaves the border {}, and not {wanted}", simulator.border());
            self.warn(Topic::Border, place, &cause, "check the steps that test `black_border` and `accent_border`");
        }
        true
    }

    fn check_left_behind(&mut self, first: Mode, second: Mode, fresh: &Refresh, following: &Refresh) {
        let chip = &self.panel.controller;
        let opcodes = fresh.registers.keys().chain(following.registers.keys()).copied();
        for opcode in opcodes.filter(|opcode| !self.panel.sequences.values().any(|steps| sets_window(steps, *opcode))) {
            let command = chip.command(opcode);
            let [alone, after] = [fresh, following].map(|refresh| {
                let written = refresh.registers.get(&opcode).map_or(&[][..], Vec::as_slice);
                let power_on = command.map(|command| command.layout.default_bytes()).unwrap_or_default();
                [written, power_on.get(written.len()..).unwrap_or_default()].concat()
            });
            let is_unused = |refresh: &Refresh| refresh.unused.contains(&opcode);
            if is_unused(fresh) && is_unused(following) || !is_unused(fresh) && !is_unused(following) && alone == after
            {
                continue;
            }
            let name = command.map_or(format!("{opcode:#04X}"), |command| format!("`{}`", command.name));
            let [alone, after] = [(fresh, alone), (following, after)]
                .map(|(refresh, bytes)| if is_unused(refresh) { "unused".to_owned() } else { hex(&bytes) });
            let cause =
                format!("`{first}` leaves {name} behind: in `{second}` it is then {after}, but after sleep {alone}");
            let help = format!("undo it at the end of `{first}`, or set it in `{second}` too");
            self.warn(
                Topic::LeftBehind(opcode),
                self.panel.own_step(first.entry(), opcode).unwrap_or(self.place(&[first.entry()])),
                &cause,
                &help,
            );
        }
    }

    /// Warns of each setting that has no effect in `mode`. The spec checker already covers registers that the table
    /// marks `from_otp`.
    fn check_settings(&mut self, mode: Mode, refresh: &Refresh) {
        for setting in self.panel.settings.iter().filter(|setting| refresh.unused.contains(&setting.opcode)) {
            if let Some(command) =
                self.panel.controller.command(setting.opcode).filter(|command| command.from_otp.is_empty())
            {
                let cause = format!(
                    "the setting of `{}` has no effect in `{mode}`, where the chip takes it from OTP or its sensor",
                    command.name
                );
                self.warn(Topic::NoEffect(setting.opcode), &setting.place, &cause, NO_EFFECT_HELP);
            }
        }
    }

    /// Warns of each value in the panel's own steps that has no effect in any mode.
    fn check_own_steps(&mut self, refreshes: &[Refresh]) {
        let panel = self.panel;
        for command in panel.controller.commands.iter().filter(|command| command.from_otp.is_empty()) {
            let (opcode, power_on) = (command.opcode, command.layout.default_bytes());
            let is_set =
                |refresh: &Refresh| refresh.registers.get(&opcode).is_some_and(|data| !power_on.starts_with(data));
            let is_unused =
                refreshes.iter().all(|refresh| refresh.unused.contains(&opcode)) && refreshes.iter().any(is_set);
            let mut entries = [Entry::Wake].into_iter().chain(panel.modes.iter().copied().map(Mode::entry));
            if is_unused && let Some(place) = entries.find_map(|entry| panel.own_step(entry, opcode)) {
                let cause = format!(
                    "this `{}` has no effect, as each mode takes it from OTP or the chip's sensor",
                    command.name
                );
                self.warn(Topic::NoEffect(opcode), place, &cause, NO_EFFECT_HELP);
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

/// The error's message without the driver's advice on wiring, which does not apply to the simulator.
fn cause_of(error: &Error) -> String {
    use inkgen_driver::Error::{NoRefresh, ResetTimeout, Timeout};
    match error.driver() {
        Some(ResetTimeout) => "BUSY did not go idle after reset".to_owned(),
        Some(Timeout { opcode }) => format!("BUSY did not go idle after command {opcode:#04X}"),
        Some(NoRefresh { opcode }) => format!("BUSY did not rise after the refresh command {opcode:#04X}"),
        _ => error.to_string(),
    }
}

/// Whether the steps put window coordinates in the register `wanted`. Such a register is not compared, since a stale
/// window is either harmless or shows in the picture.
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
