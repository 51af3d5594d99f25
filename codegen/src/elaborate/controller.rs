use std::{collections::BTreeMap, sync::Arc, time::Duration};

use super::{busy_times, command, effects, field::Types, names, pair, sequence, timing, waveform};
use crate::{
    model::{
        BusyTimes, Colors, Command, CommandKind, Controller, Coverage, Level, Mirror, Mode, Panel, ResetTiming, Size,
        WaveformLayout,
    },
    read::{
        Document, Text,
        quantity::{self, prose},
        shape::{is_set, items},
        spec::{RawController, RawReset},
    },
    report::{Mistake, Report, Span},
};

/// A controller, with what its panels are checked against.
pub(crate) struct Chip<'a> {
    pub raw: &'a Document<RawController>,
    pub model: Arc<Controller>,
    /// Commands that were reported as wrong and left out of the model.
    pub broken: Vec<String>,
    pub colors: Vec<Colors>,
    pub refresh_timeout: Duration,
    pub busy_times: BusyTimes,
    pub busy_poll: Option<u8>,
}

/// Why a controller is checked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    /// It is in the files that were asked for.
    Own,
    /// It is built in, and those files refer to it.
    Library,
    /// It is built in, and was asked for by its name or a panel's.
    Catalogue,
}

const USUAL_RESET: ResetTiming =
    ResetTiming { before: Duration::from_millis(20), low: Duration::from_millis(2), after: Duration::from_millis(20) };
const LEAST_WINDOW: Size = Size { width: 8, height: 1 };

/// All of a controller but its sequences, which only a panel gives a meaning.
pub(crate) fn table<'a>(
    raw: &'a Document<RawController>,
    name: &Text,
    origin: Origin,
    report: &mut Report,
) -> Option<Chip<'a>> {
    let is_table_only = raw.ram.is_none() && items(&raw.sequences).is_empty();
    for (key, is_given) in [("ram", raw.ram.is_some()), ("busy", raw.busy.is_some())] {
        if !is_given && !is_table_only && !raw.damaged {
            report.push(name.span.error(format!("this controller has no `{key}`")));
        }
    }
    let (commands, broken) = commands(raw, name, report);
    let reset = reset_timing(raw.reset.as_ref(), USUAL_RESET, report);
    let mut time = |text: &Option<Text>, default| {
        text.as_ref().and_then(|text| report.ok(quantity::deadline(text))).unwrap_or(default)
    };
    let timeout = time(&raw.timeout, Duration::from_secs(2));
    let refresh_timeout = time(&raw.refresh_timeout, Panel::USUAL_REFRESH_TIMEOUT);
    let min_window = raw.min_window.as_ref().and_then(|text| report.ok(min_window(text)));
    let mut model = Controller {
        name: name.to_lowercase(),
        rust_name: names::type_name(name),
        rust_module: names::snake(&name.to_lowercase()),
        doc: raw.doc.as_ref().map(prose).unwrap_or_default(),
        aliases: items(&raw.aliases).iter().map(prose).collect(),
        extends: raw.extends.as_ref().map(|name| name.to_lowercase()),
        sources: items(&raw.sources).iter().filter_map(|(_, title)| title.as_ref().map(prose)).collect(),
        errata: items(&raw.errata).iter().map(prose).collect(),
        coverage: raw.coverage.map_or(Coverage::Datasheet, |word| word.value),
        family: raw.family.map(|word| word.value),
        is_table_only,
        ram: if is_table_only { LEAST_WINDOW } else { report.ok(quantity::size(raw.ram.as_ref()?))? },
        pair: None,
        busy: raw.busy.map_or(Level::High, |word| word.value),
        busy_in_sleep: is_set(raw.busy_in_sleep),
        select_each_byte: is_set(raw.select_each_byte),
        reset,
        timing: BTreeMap::new(),
        timeout,
        min_window: min_window.unwrap_or(LEAST_WINDOW),
        sleep_keeps_ram: is_set(raw.sleep_keeps_ram),
        commands,
        builtin: origin == Origin::Library,
        place: report.place(name.span),
        warnings: Vec::new(),
        waveform_layout: WaveformLayout::default(),
    };
    raw.commands.as_ref()?;
    model.waveform_layout = waveform::layout(raw, &model.commands, report);
    model.timing = timing::reasons(raw, &model, &broken, report);
    if let Some(pair) = &raw.pair {
        model.pair = Some(pair::check(pair, &model, &broken, report)?);
    }
    if let Some(word) = raw.select_each_byte.filter(|word| word.value && model.has_two_selects()) {
        let cause =
            "a pair `by: chip-select` holds its selects through each command, so they cannot rise after each byte";
        report.push(word.span.error(cause));
    }
    if let Some(word) = raw.lacks_deep_sleep.filter(|word| word.value && model.has_deep_sleep()) {
        report
            .push(word.span.error("the chip does not lack deep sleep, as one of its commands has the effect `sleep`"));
    }
    let colors = match items(&raw.colors) {
        [] => vec![Colors::BlackWhite],
        words => words.iter().map(|word| word.value).collect(),
    };
    let busy_times = busy_times::read(raw.busy_times.as_ref(), report);
    let mut chip = Chip { raw, model: Arc::new(model), broken, colors, refresh_timeout, busy_times, busy_poll: None };
    chip.busy_poll = raw.busy_poll.as_ref().and_then(|name| chip.poll_opcode(name, report));
    Some(chip)
}

/// `inherited`, with the times that `raw` gives in their place.
pub(super) fn reset_timing(raw: Option<&RawReset>, inherited: ResetTiming, report: &mut Report) -> ResetTiming {
    let Some(raw) = raw else { return inherited };
    let mut time =
        |text: &Option<Text>, parse: fn(&Text) -> Result<Duration, Mistake>| report.ok(parse(text.as_ref()?));
    ResetTiming {
        before: time(&raw.before, quantity::pause).unwrap_or(inherited.before),
        low: time(&raw.low, quantity::deadline).unwrap_or(inherited.low),
        after: time(&raw.after, quantity::pause).unwrap_or(inherited.after),
    }
}

fn min_window(text: &Text) -> Result<Size, Mistake> {
    let odd = || text.span.error("a window's width is a multiple of 8");
    Some(quantity::size(text)?).filter(|size| size.width == size.stride()).ok_or_else(odd)
}

fn commands(raw: &Document<RawController>, name: &Text, report: &mut Report) -> (Vec<Command>, Vec<String>) {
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
        types.check_unused(raw.extent, report);
    }
    effects::attach(raw, &mut commands, &mut broken, report);
    effects::attach_links(raw, &mut commands, &broken, report);
    commands.sort_by_key(|command| command.opcode);
    (commands, broken)
}

impl Chip<'_> {
    /// Panels that between them take each build-time branch of the controller's sequences.
    pub fn stand_ins(&self) -> Vec<Panel> {
        let mut panels = Vec::new();
        for &colors in &self.colors {
            let panel = Panel { colors, refresh_timeout: self.refresh_timeout, ..Panel::stand_in(self.model.clone()) };
            if colors == Colors::BlackWhite {
                panels.push(Panel { modes: Mode::ALL.to_vec(), mirror: Some(Mirror::Xy), ..panel.clone() });
            }
            panels.push(panel);
        }
        panels
    }

    /// Where the command's name is written.
    pub fn span_of(&self, command: &Command) -> Span {
        let mut names = items(&self.raw.commands).iter().map(|(name, _)| name);
        names.find(|name| name.value == command.name).map_or(self.raw.extent, |name| name.span)
    }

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
