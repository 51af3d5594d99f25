//! Seeded random operations, settings, faults, dropped futures and restarts on boards with real limits, against a model
//! of what must then be true. `INKGEN_SEED` chooses other runs, and `tests/planted-faults.sh` shows what they catch.

mod choose;
mod step;
mod subject;

use std::time::Duration;

use inkgen_codegen::model::{self, Entry};
use inkgen_driver::generated::{Colors, inks};
use inkgen_driver::{Error, SavedState, Updated, graphics::Format};
use inkgen_sim::{Color, Drive, Fault, FindingKind, Image, Simulator};

use self::{
    step::{Sent, Setting, Source, Step},
    subject::{Board, Maker, Subject},
};
use crate::rig::SHAPES;

const STEPS: usize = 250;
/// The longest deadline that a step of a built-in spec has of its own.
const OWN_DEADLINE: Duration = Duration::from_secs(15);

/// What firmware has set, of what the checks need.
#[derive(Default)]
struct Chosen {
    keep_power: bool,
    most_partials: u16,
    refresh_timeout_ms: u32,
    timeout_ms: u32,
}

struct Model {
    spec: &'static model::Panel,
    board: Board,
    sim: Simulator,
    subject: Box<dyn Subject>,
    random: fastrand::Rng,
    chosen: Chosen,
    /// What firmware takes to be on the glass.
    previous: Image,
    /// The picture of the last `start`, until it is finished, and whether nothing has used the chip since.
    started: Option<(Image, bool)>,
    /// Whether firmware has asked for high voltage, or left an operation in the middle, and not yet put that right.
    may_be_powered: bool,
    /// The misuse that something outside the driver's control has made unavoidable.
    excused: Vec<FindingKind>,
    partials: u16,
    saved: SavedState,
    log: Vec<String>,
}

impl Model {
    fn new(spec: &'static model::Panel, board: Board, make: &Maker, seed: u64) -> Self {
        let (sim, mut random) = (Simulator::with_seed(spec, seed).unwrap(), fastrand::Rng::with_seed(seed));
        sim.set_limits(|limits| {
            limits.longest_transfer = Some(255);
            limits.longest_from_flash = Some(if board.through_ram { 0 } else { 255 });
            limits.spidev_buffer = Some(4096);
            limits.delay_tick = (random.u8(0..3) > 0).then_some(Duration::from_millis(10));
            (limits.reset_missing, limits.busy_missing, limits.lines_feed_chip) = (!board.reset, !board.busy, true);
        });
        Self {
            spec,
            board,
            subject: make(&sim),
            sim,
            random,
            chosen: Chosen::default(),
            previous: Image::filled(spec.size, Color::White),
            started: None,
            may_be_powered: false,
            excused: Vec::new(),
            partials: 0,
            saved: SavedState::default(),
            log: Vec::new(),
        }
    }

    #[track_caller]
    fn check(&self, holds: bool, what: &str) {
        let last_steps = &self.log[self.log.len().saturating_sub(10)..];
        assert!(
            holds,
            "{what}\n{} on {:?}, after {last_steps:#?}\n{:#?}",
            self.spec.name,
            self.board,
            self.sim.misuse()
        );
    }

    fn restart(&mut self, make: &Maker) {
        let saves = self.random.u8(0..4) > 0;
        let old = std::mem::replace(&mut self.subject, make(&self.sim));
        // Otherwise it crashed, and the bytes are those that the last restart loaded.
        if saves {
            old.save_state(&mut self.saved);
        }
        if self.may_be_powered {
            self.excused.extend([FindingKind::Interrupted, FindingKind::HighVoltageOn]);
        }
        self.sim.restart_mcu();
        let damage = self.random.u8(0..8);
        if damage == 0 {
            self.saved[self.random.usize(..8)] ^= 1 << self.random.u8(..8);
        }
        // In any other state nothing shows a loss of supply, and the manual has the bytes be lost with it.
        let loses_supply = damage == 1 && self.board.busy && self.spec.controller.busy_in_sleep && self.sim.is_asleep();
        if loses_supply {
            self.sim.interrupt_supply();
        }
        let loaded = self.subject.load_state(&mut self.saved);
        self.log.push(format!("restart, saved: {saves}, damage: {damage}, loaded: {loaded}"));
        self.check(!loaded || (saves && damage != 0), "stale or corrupt bytes were loaded");
        self.check(loaded || !saves || damage <= 1, "good bytes were refused");
        (self.chosen, self.started) = (Chosen::default(), None);
        self.partials = if loaded { self.partials } else { 0 };
    }

    fn step(&mut self) {
        let (step, picture) = self.choose();
        let fault = self.fault(&step);
        let polls = if self.board.is_async && self.random.u8(0..8) == 0 { self.random.u32(1..80) } else { u32::MAX };
        let before = self.sim.glass();
        let was_busy = self.sim.is_busy();
        self.sim.clear_records();
        fault.into_iter().for_each(|fault| self.sim.inject(fault));
        let result = self.subject.perform(&step, polls);
        self.log.push(format!("{step:?}, {fault:?}: {result:?}"));

        let failures = self.sim.statistics().failed_operations;
        let is_stuck = matches!(fault, Some(Fault::StuckBusy | Fault::StuckIdle));
        let has_failed = failures > 0 || (is_stuck && !matches!(result, Some(Ok(_))));
        let has_timed_out = match result {
            Some(result) => matches!(result, Err(Error::Timeout { .. } | Error::ResetTimeout)),
            None => self.is_impatient(),
        };
        self.check_misuse(has_failed || is_stuck || has_timed_out, has_timed_out, result.is_none());
        self.check_waits();
        if let Some(result) = result {
            self.check_error(&step, result, failures, is_stuck);
        }
        if matches!(result, Some(Err(Error::Picture | Error::PictureSize | Error::TwoPasses))) && !was_busy {
            self.check(self.sim.glass() == before, "a picture failed, and the glass changed");
        }
        self.follow_picture(&step, picture, result);
        // A picture that fails while BUSY is stuck makes two faults.
        self.follow_power(
            &step,
            result,
            failures + u64::from(is_stuck && matches!(result, Some(Err(Error::Picture | Error::PictureSize)))),
        );
        if let (Step::Set(setting), Some(Ok(_))) = (&step, result) {
            self.follow_setting(*setting);
        }
    }

    fn check_misuse(&mut self, is_faulty: bool, has_timed_out: bool, was_dropped: bool) {
        let is_excused = |kind| match kind {
            FindingKind::OverLimit => false,
            _ => is_faulty || self.excused.contains(&kind),
        };
        self.check(self.sim.misuse().iter().all(|finding| is_excused(finding.kind)), "misuse");
        if was_dropped {
            self.excused.push(FindingKind::ResetTiming);
        }
        // The reset that follows a fault may have been put off until the next operation.
        let faults = self.sim.statistics().failed_operations + u64::from(has_timed_out);
        if is_faulty && (was_dropped || faults > 1) {
            self.excused.extend([FindingKind::Interrupted, FindingKind::ResetTiming]);
            self.excused.extend(
                self.board
                    .power_pin
                    .then_some([FindingKind::HighVoltageOn, FindingKind::BackPowered])
                    .into_iter()
                    .flatten(),
            );
        }
    }

    /// Whether firmware has set a deadline that a refresh can outlast.
    fn is_impatient(&self) -> bool {
        (1..OWN_DEADLINE.as_millis()).contains(&self.chosen.refresh_timeout_ms.into())
    }

    fn check_waits(&self) {
        let or = |chosen_ms: u32, usual| if chosen_ms == 0 { usual } else { Duration::from_millis(chosen_ms.into()) };
        let refresh = or(self.chosen.refresh_timeout_ms, self.spec.refresh_timeout);
        let deadline = refresh.max(or(self.chosen.timeout_ms, self.spec.controller.timeout)).max(OWN_DEADLINE);
        self.check(self.sim.statistics().longest_wait <= 2 * deadline, "a wait was over twice its deadline");
    }

    fn check_error(&self, step: &Step, result: Result<i32, Error>, failures: u64, is_stuck: bool) {
        let lacks = |entry| !self.spec.sequences.contains_key(&entry);
        let resets = |entry| self.spec.sequences[&entry].contains(&model::Step::Reset);
        let is_right = match (step, result) {
            (_, Ok(_)) if failures > 0 => false,
            (Step::Measure(Entry::ReadTemperature), Ok(value)) => value == 25 * 16,
            (Step::Measure(Entry::ReadVcom), Ok(value)) => value == -1500,
            (Step::Finish, Ok(_)) => self.started.as_ref().is_some_and(|started| started.1),
            (Step::Update(_, Source::Bands { fails_at, .. }), Ok(_)) => fails_at.is_none(),
            (Step::Update(_, Source::Once { fails_at, .. }), Ok(_)) => fails_at.is_none(),
            (Step::Update(_, Source::Written { ends_at, .. }), Ok(_)) => ends_at.is_none(),
            (_, Ok(value)) => value == 0,
            (_, Err(Error::Spi(_) | Error::Pin(_))) => failures > 0,
            (_, Err(Error::NoRefresh { .. })) => is_stuck,
            (_, Err(Error::Timeout { .. } | Error::ResetTimeout)) => is_stuck || self.is_impatient(),
            (Step::Update(_, Source::Bands { fails_at, .. }), Err(Error::Picture)) => fails_at.is_some(),
            (Step::Update(_, Source::Once { fails_at, .. }), Err(Error::Picture)) => fails_at.is_some(),
            (Step::Update(_, Source::Written { ends_at, .. }), Err(Error::PictureSize)) => ends_at.is_some(),
            (Step::Update(_, Source::Once { .. } | Source::Written { .. }), Err(Error::TwoPasses)) => true,
            (Step::Finish, Err(Error::Abandoned)) => self.started.as_ref().is_some_and(|started| !started.1),
            (Step::Measure(entry), Err(Error::Unsupported)) => lacks(*entry),
            (Step::Update(entry, _), Err(Error::Unsupported)) => !self.board.reset && resets(*entry),
            (Step::ReadStatus | Step::ReadDataStop, Err(Error::Unsupported)) => self.spec.controller.pair.is_some(),
            (Step::Resume(_), Err(Error::Unsupported)) => lacks(Entry::Restore),
            (Step::Send(Sent::DeepSleep), Err(Error::Unsupported)) => !self.board.reset,
            (Step::Set(Setting::Border(_) | Setting::Temperature(_)), Err(Error::Unsupported)) => true,
            _ => false,
        };
        self.check(is_right, "a wrong result");
    }

    fn follow_picture(&mut self, step: &Step, mut picture: Option<Image>, result: Option<Result<i32, Error>>) {
        let has_begun = !matches!(result, Some(Err(Error::TwoPasses | Error::Unsupported | Error::Abandoned)));
        if let Step::Finish = step {
            picture = self.started.take().map(|started| started.0).filter(|_| has_begun);
        } else if let Some(started) = self.started.as_mut().filter(|_| has_begun && !matches!(step, Step::Set(_))) {
            started.1 = false;
        }
        if picture.is_some() && !self.sim.refreshes().is_empty() {
            let is_partial = self.seen_update() == Updated::Partial;
            self.partials = if is_partial { self.partials + 1 } else { 0 };
            let most = self.chosen.most_partials;
            self.check(
                most == 0 || self.partials <= most || result != Some(Ok(0)),
                "too many partial updates in a row",
            );
        }
        let Some(picture) = picture.filter(|_| has_begun) else { return };
        let is_gray = matches!(step, Step::Update(entry, _) if entry.is_gray());
        // After a failure, firmware may take either picture to be on the glass.
        if !is_gray && (result == Some(Ok(0)) || self.random.bool()) {
            self.previous = picture.clone();
        }
        match (step, result) {
            (Step::Start { .. }, Some(Ok(_))) => self.started = Some((picture, true)),
            (_, Some(Ok(_))) => {
                self.check(self.sim.glass() == picture, "the glass is wrong");
                let is_done = !self.sim.is_busy() || self.subject.last_update() == Some(Updated::NotNeeded);
                self.check(is_done, "the update returned before the chip was done");
                self.check(
                    matches!(step, Step::Finish) || self.subject.last_update() == Some(self.seen_update()),
                    "`last_update` is wrong",
                );
            }
            _ => self.check(self.subject.last_update().is_none(), "`last_update` names one that failed"),
        }
    }

    fn seen_update(&self) -> Updated {
        match self.sim.refreshes().last() {
            None => Updated::NotNeeded,
            Some(refresh) if refresh.drive == Drive::Differential => Updated::Partial,
            // A panel with no partial update may have its whole glass for a window.
            Some(refresh) if refresh.windowed && self.spec.sequences.contains_key(&Entry::Partial) => Updated::Partial,
            Some(_) => Updated::Full,
        }
    }

    fn follow_power(&mut self, step: &Step, result: Option<Result<i32, Error>>, failures: u64) {
        let was_refused = matches!(result, Some(Err(Error::TwoPasses | Error::Unsupported | Error::Abandoned)));
        self.may_be_powered = match (step, result) {
            _ if was_refused => self.may_be_powered,
            (_, None) | (Step::Start { .. } | Step::Send(Sent::PowerOn), Some(Ok(_))) => true,
            (Step::Sleep | Step::PowerOff | Step::Wake | Step::Send(Sent::DeepSleep), Some(Ok(_))) => false,
            (Step::Update(..) | Step::Finish, Some(Ok(_))) => self.chosen.keep_power,
            (_, Some(Ok(_))) => self.may_be_powered,
            // With no reset line, a chip that is still at work cannot be told to power off.
            (_, Some(Err(Error::Timeout { .. } | Error::ResetTimeout))) if failures == 0 => {
                !self.board.reset && !self.board.power_pin
            }
            (_, Some(Err(_))) if !self.board.reset && self.is_impatient() => !self.board.power_pin || failures > 1,
            // A second failure may be in the very step that turns it off.
            (_, Some(Err(error))) => failures + u64::from(!matches!(error, Error::Spi(_) | Error::Pin(_))) > 1,
        };
        if !self.may_be_powered {
            // A power-off that was sent while BUSY was faulty has not been waited for.
            if !matches!(result, Some(Ok(_))) {
                self.sim.settle();
            }
            self.check(!self.sim.is_powered(), "high voltage is on");
        }
        if let (Step::Sleep, Some(Ok(_))) = (step, result) {
            let can_sleep = self.board.reset && self.spec.controller.has_deep_sleep();
            let is_asleep =
                if self.board.power_pin { !self.sim.has_supply() } else { self.sim.is_asleep() == can_sleep };
            self.check(is_asleep, "the chip is not as asleep as the board allows");
        }
        if let (Step::Update(..), Some(Ok(_))) = (step, result)
            && !self.sim.refreshes().is_empty()
        {
            self.excused.clear();
        }
    }

    fn follow_setting(&mut self, setting: Setting) {
        match setting {
            Setting::KeepPower(keep) => self.chosen.keep_power = keep,
            Setting::FullRefreshAfter(count) => self.chosen.most_partials = count,
            Setting::Timeout(ms) => self.chosen.timeout_ms = ms,
            Setting::RefreshTimeout(ms) => self.chosen.refresh_timeout_ms = ms,
            _ => {}
        }
    }
}

#[test]
fn random_steps_keep_the_glass_right_and_high_voltage_off() {
    let first_seed: u64 = std::env::var("INKGEN_SEED").map_or(0, |seed| seed.parse().unwrap());
    for (index, (spec, panel)) in (0..).zip(SHAPES.iter()) {
        let mut boards = with_any!(*panel, panel => subject::common(spec, panel));
        if panel.colors() == Colors::BlackWhite {
            boards.extend(subject::others(spec, panel.with_inks::<inks::BlackWhite>()));
        }
        match Format::of(panel.colors()) {
            Format::BlackWhite => boards.extend(subject::typed(spec, panel.with_inks::<inks::BlackWhite>())),
            Format::ThreeColor => boards.extend(subject::typed(spec, panel.with_inks::<inks::BlackWhiteRed>())),
            _ => {}
        }
        for (place, (board, make)) in (0..).zip(boards) {
            let mut model = Model::new(spec, board, &make, first_seed << 20 | index << 4 | place);
            for _ in 0..STEPS {
                if model.random.u8(0..16) == 0 {
                    model.sim.clear_faults();
                    model.restart(&make);
                }
                model.step();
            }
        }
    }
}
