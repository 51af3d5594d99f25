//! A panel from a spec that was read at run time, for the real driver to run with no compile step.

use std::{
    collections::BTreeMap,
    sync::{Mutex, PoisonError},
};

use inkgen_codegen::{
    lower::{self, Reading},
    model::{self, Field},
};
use inkgen_driver::{
    AnyPanel,
    generated::{
        Colors, Profile,
        any_panel::{Description, Entry, Measurement},
        program::Program,
    },
};

/// `spec` as a panel for the driver's own `Display`, on any embedded-hal parts.
///
/// The driver's programs last for good, so each spec that differs in what the driver sees keeps a few kilobytes.
/// Loading the same one again keeps nothing more.
pub fn any_panel(spec: &model::Panel) -> AnyPanel {
    static KEPT: Mutex<BTreeMap<String, AnyPanel>> = Mutex::new(BTreeMap::new());
    let lowered = Lowered::new(spec);
    let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    *kept.entry(format!("{lowered:?}")).or_insert_with(|| AnyPanel::new(Box::leak(Box::new(lowered.leak()))))
}

/// All that goes into a [`Description`].
#[derive(Debug)]
struct Lowered {
    names: Vec<String>,
    colors: Colors,
    profile: lower::Profile,
    programs: Vec<(Entry, lower::Program)>,
    readings: Vec<Decoding>,
}

#[derive(Debug)]
struct Decoding {
    entry: Entry,
    reply_len: usize,
    field: Field,
    negated: bool,
}

impl Lowered {
    fn new(spec: &model::Panel) -> Self {
        let programs = lower::programs(spec);
        let decoding = |entry: &model::Entry| {
            let Reading { command, field, negated } = lower::reading(spec, *entry)?;
            Some(Decoding {
                entry: counterpart(*entry)?,
                reply_len: command.layout.len(),
                field: field.clone(),
                negated,
            })
        };
        Self {
            names: [&spec.name].into_iter().chain(&spec.aliases).cloned().collect(),
            colors: colors(spec.colors),
            profile: lower::profile(spec),
            readings: programs.keys().filter_map(decoding).collect(),
            programs: programs
                .into_iter()
                .filter_map(|(entry, code)| Some((counterpart(entry)?, code)))
                .chain(lower::keep_gray(spec).map(|code| (Entry::KeepGray, code)))
                .collect(),
        }
    }

    fn leak(self) -> Description {
        Description {
            names: Vec::leak(self.names.into_iter().map(|name| &*name.leak()).collect()),
            colors: self.colors,
            profile: profile(self.profile),
            programs: Vec::leak(self.programs.into_iter().map(|(entry, code)| (entry, program(code))).collect()),
            measurements: Vec::leak(self.readings.into_iter().map(measurement).collect()),
        }
    }
}

fn measurement(Decoding { entry, reply_len, field, negated }: Decoding) -> Measurement {
    let value = move |reply: &[u8]| match field.ty.scale() {
        Some(_) => field.value(reply),
        None => Some(((field.code(reply)? == 1) != negated).into()),
    };
    Measurement { entry, reply_len, value: Box::leak(Box::new(value)) }
}

pub(crate) fn colors(colors: model::Colors) -> Colors {
    match colors {
        model::Colors::BlackWhite => Colors::BlackWhite,
        model::Colors::BlackWhiteRed => Colors::BlackWhiteRed,
        model::Colors::BlackWhiteYellow => Colors::BlackWhiteYellow,
        model::Colors::BlackWhiteRedYellow => Colors::BlackWhiteRedYellow,
        model::Colors::SixColor => Colors::SixColor,
        model::Colors::SevenColor => Colors::SevenColor,
        other => unreachable!("inkgen-codegen is newer than this crate: it has {other} panels"),
    }
}

/// `None` for a sequence that the driver does not ask for by name.
fn counterpart(entry: model::Entry) -> Option<Entry> {
    macro_rules! by_name {
        ($($name:ident)+) => {
            match entry {
                $(model::Entry::$name => Some(Entry::$name),)+
                _ => None,
            }
        };
    }
    by_name! {
        Wake Full Fast Partial Gray Restore Auto CustomFull CustomPartial CustomGray PowerOff Sleep
        ReadTemperature ReadVcom ReadSupplyLow ReadGlassBroken
    }
}

fn profile(lowered: lower::Profile) -> Profile {
    Profile {
        width: lowered.width,
        height: lowered.height,
        min_window: lowered.min_window,
        is_pair: lowered.is_pair,
        has_two_selects: lowered.has_two_selects,
        has_long_commands: lowered.has_long_commands,
        selects_each_byte: lowered.selects_each_byte,
        fingerprint: lowered.fingerprint,
        busy_high: lowered.busy_high,
        busy_in_sleep: lowered.busy_in_sleep,
        busy_poll: lowered.busy_poll,
        reset_ms: lowered.reset_ms,
        timeout_ms: lowered.timeout_ms,
        refresh_timeout_ms: lowered.refresh_timeout_ms,
        full_refresh_ticks: lowered.full_refresh_ticks,
        sleep_keeps_ram: lowered.sleep_keeps_ram,
        has_black_white_partial: lowered.has_black_white_partial,
        supplied_temperature: lowered.supplied_temperature,
        reset_by_command: program(lowered.reset_by_command),
        adjust: lowered.adjust.map(program),
        around_band: lowered.around_band.map(program),
    }
}

fn program(lowered: lower::Program) -> Program {
    Program::new(lowered.guarded.leak(), lowered.plain.leak(), lowered.traits)
}
