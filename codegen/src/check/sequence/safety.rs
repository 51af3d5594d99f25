//! No sequence can harm a panel or hang, whatever the firmware chooses at run time.

use super::placed::{self, Action, Placed};
use crate::{
    model::{Chips, Command, Condition, Controller, EffectKind, Entry, Registers, Step},
    read::Text,
    report::{Report, Span},
};

pub(super) fn check(
    entry: Entry,
    name: &Text,
    steps: &[Placed],
    wake: &[Placed],
    controller: &Controller,
    report: &mut Report,
) {
    if entry.is_measurement() {
        expect_one_result(steps, &mut None, report);
    }
    let choices = placed::choices(&[steps]);
    for (conditions, &side) in
        choices.iter().flat_map(|chosen| controller.each_chip().iter().map(move |side| (chosen, side)))
    {
        let mut ignored = Report::default();
        let mut before =
            Walk { entry: Entry::Wake, controller, conditions, side, report: &mut ignored, chip: Chip::default() };
        if entry != Entry::Wake {
            before.steps(wake);
        }
        // `power_off` must work from any state.
        let power = (entry == Entry::PowerOff).then_some(name.span);
        let chip = Chip { registers: before.chip.registers, power, ..Chip::default() };
        let mut walk = Walk { entry, controller, conditions, side, report, chip };
        walk.steps(steps);
        walk.finish(name);
    }
}

/// The generated code decodes a measurement in one way, whichever branch read it.
fn expect_one_result<'a>(steps: &'a [Placed], first: &mut Option<&'a Step>, report: &mut Report) {
    for Placed { span, action, .. } in steps {
        match action {
            Action::If(_, then, otherwise) => {
                expect_one_result(then, first, report);
                expect_one_result(otherwise, first, report);
            }
            Action::Step(read @ Step::Read { .. }) if *first.get_or_insert(read) != read => {
                report.push(
                    span.error("this `read` differs from the sequence's first, and a measurement has one result"),
                );
            }
            _ => {}
        }
    }
}

/// What is known of the chip at one point. Each span is the step that caused it.
#[derive(Default)]
struct Chip<'a> {
    registers: Registers<'a>,
    power: Option<Span>,
    asleep: Option<Span>,
    /// A command that raised BUSY and has not been waited for, and whether it refreshes.
    busy: Option<(Span, &'a Command, bool)>,
    refreshes: usize,
    planes: usize,
    reads: usize,
    waveforms: usize,
    /// A step was wrong, so the state after it is a guess.
    is_uncertain: bool,
}

struct Walk<'a, 'r> {
    entry: Entry,
    controller: &'a Controller,
    conditions: &'a [Condition],
    /// The chip that is followed.
    side: Chips,
    report: &'r mut Report,
    chip: Chip<'a>,
}

impl<'a> Walk<'a, '_> {
    fn steps(&mut self, steps: &'a [Placed]) {
        let side = self.side;
        for Placed { span, action, .. } in steps.iter().filter(|placed| placed.chips.reach(side)) {
            match action {
                Action::If(condition, then, otherwise) => {
                    self.steps(if self.conditions.contains(condition) { then } else { otherwise })
                }
                Action::Wait { refresh, .. } => {
                    self.expect_awake(*span, "BUSY may never go idle in deep sleep, so this wait could hang");
                    refresh.set(refresh.get() | self.chip.busy.take().is_some_and(|(.., refreshes)| refreshes));
                }
                Action::Failed(opcode) => {
                    self.chip.is_uncertain = true;
                    match opcode {
                        Some(opcode) => self.send(*span, *opcode, None),
                        None => (self.chip.busy, self.chip.asleep) = (None, None),
                    }
                }
                Action::Step(step) => self.step(*span, step),
            }
        }
    }

    fn step(&mut self, span: Span, step: &'a Step) {
        let entry = self.entry;
        let mut allow = |is_allowed: bool, what: &str| {
            if !is_allowed {
                self.report.push(span.error(format!("sequence `{entry}` cannot {what}")));
            }
        };
        match step {
            Step::Command { opcode, data, .. } | Step::Raw { opcode, data, .. } => self.send(span, *opcode, Some(data)),
            Step::Pixels { opcode, .. } => {
                allow(entry.is_update() || entry == Entry::Restore, "write pixels, as it has no picture");
                self.chip.planes += 1;
                self.send(span, *opcode, None);
            }
            Step::Read { opcode, .. } => {
                allow(entry.is_measurement() && self.chip.reads == 0, "use the result of this `read`");
                self.chip.reads += 1;
                self.send(span, *opcode, None);
                self.chip.busy = None;
            }
            Step::Waveform => {
                if !entry.is_custom() {
                    let cause =
                        format!("sequence `{entry}` cannot send a waveform; only the `custom_` sequences get one");
                    let help = "name one of your `waveforms`, as in `{ run: custom_full, waveform: quick }`";
                    self.report.push(span.error(cause).help(help));
                }
                self.chip.waveforms += 1;
                self.expect_idle();
            }
            Step::Reset => {
                self.expect_idle();
                (self.chip.power, self.chip.asleep) = (None, None);
                self.chip.registers.reset();
            }
            Step::Delay(_) | Step::OwnDeadline | Step::Wait { .. } | Step::Select(_) | Step::If { .. } => {}
        }
    }

    fn expect_idle(&mut self) {
        if let Some((span, command, _)) = self.chip.busy.take() {
            let cause = format!("`{}` raises BUSY, but nothing waits for it", command.name);
            self.report.push(span.error(cause).help("add `- wait` after it"));
        }
    }

    fn expect_awake(&mut self, span: Span, cause: &str) {
        if let Some(sleep) = self.chip.asleep {
            self.report.push(
                span.error(cause)
                    .help("remove this step; only `reset` ends deep sleep")
                    .related(sleep, "the chip sleeps here"),
            );
        }
    }

    fn send(&mut self, span: Span, opcode: u8, data: Option<&'a [u8]>) {
        self.expect_idle();
        self.expect_awake(span, "the chip ignores this command in deep sleep");
        let Some(command) = self.controller.command(opcode) else { return };
        if command.otp {
            let help = "a burn cannot be undone; send it once from firmware, wrapped in `OtpBurn`";
            self.report.push(span.error(format!("`{}` burns OTP, which no sequence may do", command.name)).help(help));
            return;
        }
        let refreshes = self.chip.refreshes;
        for effect in self.chip.registers.send(self.controller, command, data) {
            self.apply(span, effect);
        }
        if command.busy && self.chip.asleep.is_none() {
            self.chip.busy = Some((span, command, self.chip.refreshes > refreshes));
        }
    }

    fn apply(&mut self, span: Span, effect: EffectKind) {
        let is_certain = !self.chip.is_uncertain;
        match effect {
            EffectKind::PowerOn => self.chip.power = Some(span),
            EffectKind::PowerOff => self.chip.power = None,
            EffectKind::Reset | EffectKind::LoadWaveform | EffectKind::LoseRam => {}
            EffectKind::Refresh => {
                self.chip.refreshes += 1;
                if is_certain && self.chip.power.is_none() && self.controller.declares(EffectKind::PowerOn) {
                    self.report
                        .push(span.error("this refreshes with high voltage off").help("power on first, and wait"));
                }
            }
            EffectKind::Sleep => {
                self.chip.asleep = Some(span);
                if let Some(on) = self.chip.power.take().filter(|_| is_certain) {
                    let mistake = span.error("this sleeps with high voltage on, which can ruin the panel");
                    self.report.push(mistake.help("power off first, and wait").related(on, "it comes on here"));
                }
            }
        }
    }

    fn finish(mut self, name: &Text) {
        self.expect_idle();
        let (entry, chip) = (self.entry, &self.chip);
        if chip.is_uncertain {
            return;
        }
        let may_keep_power = entry.is_update() && self.conditions.contains(&Condition::KeepPower);
        let wants_pixels = entry.is_update() || entry == Entry::Restore;
        let shortcomings = [
            (
                entry == Entry::PowerOff && chip.power.is_some() && self.controller.declares(EffectKind::PowerOn),
                "does not turn high voltage off",
            ),
            (
                entry == Entry::Sleep && chip.asleep.is_none() && self.controller.declares(EffectKind::Sleep),
                "does not enter deep sleep",
            ),
            (entry != Entry::Sleep && chip.asleep.is_some(), "ends in deep sleep, which only `sleep` may"),
            (wants_pixels && chip.planes == 0, "writes no pixels"),
            (
                entry.is_update() && chip.refreshes == 0 && self.controller.declares(EffectKind::Refresh),
                "does not refresh",
            ),
            (entry.is_measurement() && chip.reads == 0, "has no `read` step"),
            (entry.is_custom() && chip.waveforms == 0, "has no `waveform` step"),
        ];
        if let Some((_, shortcoming)) = shortcomings.iter().find(|(applies, _)| *applies) {
            let whose = if self.side == Chips::Both { String::new() } else { format!(" on the {} chip", self.side) };
            self.report.push(name.span.error(format!("sequence `{name}` {shortcoming}{whose}")));
        } else if let Some(on) = chip.power.filter(|_| !may_keep_power && entry != Entry::PowerOff) {
            let help = if entry == Entry::Wake {
                "power on in each update, just before the refresh"
            } else {
                "power off before the end, and wait"
            };
            self.report
                .push(on.error("high voltage comes on here and is left on, which can ruin the panel").help(help));
        }
    }
}
