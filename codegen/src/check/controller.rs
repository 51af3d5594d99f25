use std::{sync::Arc, time::Duration};

use super::{
    busy_times, command, effects,
    field::Types,
    names,
    quantity::{self, prose},
    sequence,
};
use crate::{
    model::{BusyTimes, Colors, Command, CommandKind, Controller, Coverage, Level, ResetTiming, Size},
    read::{
        Text,
        shape::{is_set, items},
        spec::{RawController, RawReset},
    },
    report::{Mistake, Report},
};

/// A controller, with what its panels are checked against.
pub(super) struct Chip<'a> {
    pub raw: &'a RawController,
    pub model: Arc<Controller>,
    /// Commands that were reported as wrong and left out of the model.
    pub broken: Vec<String>,
    pub colors: Vec<Colors>,
    pub refresh_timeout: Duration,
    pub busy_times: BusyTimes,
    pub busy_poll: Option<u8>,
}

pub(super) fn check<'a>(raw: &'a RawController, builtin: bool, report: &mut Report) -> Option<Chip<'a>> {
    let name = raw.controller.as_ref()?;
    let (commands, broken) = commands(raw, name, report);
    let mut time = |text: &Option<Text>, parse: fn(&Text) -> Result<Duration, Mistake>, default| {
        text.as_ref().and_then(|text| report.ok(parse(text))).unwrap_or(Duration::from_millis(default))
    };
    let unstated = RawReset::default();
    let reset = raw.reset.as_ref().unwrap_or(&unstated);
    let reset = ResetTiming {
        before: time(&reset.before, quantity::pause, 20),
        low: time(&reset.low, quantity::deadline, 2),
        after: time(&reset.after, quantity::pause, 20),
    };
    let timeout = time(&raw.timeout, quantity::deadline, 2_000);
    let refresh_timeout = time(&raw.refresh_timeout, quantity::deadline, 30_000);
    let min_window = raw.min_window.as_ref().and_then(|text| report.ok(min_window(text)));
    let model = Controller {
        name: name.to_lowercase(),
        rust_name: names::type_name(name),
        rust_module: names::snake(&name.to_lowercase()),
        doc: raw.doc.as_ref().map(prose).unwrap_or_default(),
        aliases: items(&raw.aliases).iter().map(prose).collect(),
        sources: items(&raw.sources).iter().filter_map(|(_, title)| title.as_ref().map(prose)).collect(),
        errata: items(&raw.errata).iter().map(prose).collect(),
        coverage: raw.coverage.map_or(Coverage::Datasheet, |word| word.value),
        family: raw.family.map(|word| word.value),
        ram: report.ok(quantity::size(raw.ram.as_ref()?))?,
        busy: raw.busy.map_or(Level::High, |word| word.value),
        busy_in_sleep: is_set(raw.busy_in_sleep),
        reset,
        timeout,
        min_window: min_window.unwrap_or(Size { width: 8, height: 1 }),
        sleep_keeps_ram: is_set(raw.sleep_keeps_ram),
        commands,
        builtin,
    };
    raw.commands.as_ref()?;
    let colors = match items(&raw.colors) {
        [] => vec![Colors::BlackWhite],
        words => words.iter().map(|word| word.value).collect(),
    };
    let busy_times = busy_times::read(raw.busy_times.as_ref(), report);
    let mut chip = Chip { raw, model: Arc::new(model), broken, colors, refresh_timeout, busy_times, busy_poll: None };
    chip.busy_poll = raw.busy_poll.as_ref().and_then(|name| chip.poll_opcode(name, report));
    // A built-in controller's own sequences are checked when inkgen is built.
    if !builtin {
        sequence::check_controller(&chip, report);
    }
    Some(chip)
}

fn min_window(text: &Text) -> Result<Size, Mistake> {
    let odd = || text.span.error("a window's width is a multiple of 8");
    Some(quantity::size(text)?).filter(|size| size.width == size.stride()).ok_or_else(odd)
}

fn commands(raw: &RawController, name: &Text, report: &mut Report) -> (Vec<Command>, Vec<String>) {
    let mut types = Types::new(raw, name);
    let mut commands = Vec::new();
    let mut broken = Vec::new();
    let mut opcodes = command::Opcodes::default();
    for (name, raw_command) in items(&raw.commands) {
        if report.is_full() {
            broken.push(name.value.clone());
            continue;
        }
        match raw_command.as_ref().and_then(|own| command::check(name, own, raw, &mut opcodes, &mut types, report)) {
            Some(command) => commands.push(command),
            None => broken.push(name.value.clone()),
        }
    }
    if broken.is_empty() {
        types.check_unused(report);
    }
    effects::attach(raw, &mut commands, &mut broken, report);
    commands.sort_by_key(|command| command.opcode);
    (commands, broken)
}

impl Chip<'_> {
    /// The opcode of a `busy_poll`.
    pub fn poll_opcode(&self, name: &Text, report: &mut Report) -> Option<u8> {
        if name.value == "none" {
            return None;
        }
        let command = find_command(&self.model, &self.broken, name, report)?;
        let takes_no_data =
            command.kind == CommandKind::Read || (command.kind == CommandKind::Write && command.layout.is_empty());
        if !takes_no_data || command.busy || command.otp || !command.effects.is_empty() {
            let help = "name a status command that takes no data and has no effect";
            return report.fail(name.span.error(format!("`{name}` cannot be sent while the chip is busy")).help(help));
        }
        Some(command.opcode)
    }
}

/// The command of that name. One that is `broken` is not reported again.
pub(super) fn find_command<'a>(
    controller: &'a Controller,
    broken: &[String],
    name: &Text,
    report: &mut Report,
) -> Option<&'a Command> {
    let found = controller.command_named(name);
    if found.is_none() && !broken.contains(&name.value) {
        let cause = format!("controller `{}` has no command `{name}`", controller.name);
        let by_mnemonic =
            |command: &&Command| command.mnemonic.as_ref().is_some_and(|own| own.eq_ignore_ascii_case(name));
        report.push(match controller.commands.iter().find(by_mnemonic) {
            Some(command) => name.span.error(cause).help(format!("did you mean `{}`?", command.name)),
            None => {
                let names = controller.commands.iter().map(|command| command.name.as_str());
                name.span.unknown(cause, name, names.chain(sequence::STEP_WORDS.iter().copied()))
            }
        });
    }
    found
}
