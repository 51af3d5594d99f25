//! A panel fits its controller, and claims no more than it shows.

use std::{collections::HashMap, time::Duration};

use super::{
    busy_times,
    controller::{Chip, find_command, reset_timing},
    evidence, facts, identity, inks, modes, names, pair,
};
use crate::{
    inherit::{Lineage, WholePanel},
    model::{Colors, CommandKind, Difference, Mode, Panel, Size, Verified},
    read::{
        Document, Text, number,
        quantity::{self, prose},
        shape::items,
        spec::RawPanel,
    },
    report::{Mistake, Report, list},
};

/// For a key that every panel needs.
pub(crate) fn missing(key: &str, name: &Text) -> Mistake {
    name.span.error(format!("this panel has no `{key}`")).help("give one, or name a panel in `extends`")
}

/// All of a panel but its sequences. With no `chip`, only what does not depend on one is checked.
pub(crate) fn describe(
    name: &Text,
    whole: &WholePanel<'_>,
    chip: Option<&Chip<'_>>,
    left_out: &[Mode],
    report: &mut Report,
) -> Option<Panel> {
    let raw = whole.lineage.heir();
    let facts = facts::check(whole, report);
    let size_text = whole.size.as_ref();
    if size_text.is_none() && !whole.damaged {
        report.push(missing("size", name));
    }
    let size = size_text.and_then(|text| report.ok(quantity::size(text)));
    let chip = chip?;
    if chip.model.is_table_only {
        let cause = format!("controller `{}` is only a command table, so it drives no panel", chip.model.name);
        let mistake = whole.controller.as_ref()?.span.error(cause);
        return if chip.raw.damaged {
            None
        } else {
            report.fail(mistake.help("give it `ram`, `busy` and `sequences`"))
        };
    }
    let size = size_text.zip(size).and_then(|(text, size)| report.ok(fitting(text, size, chip)));
    let colors = colors(whole, name, chip, report)?;
    let refresh_timeout =
        facts::parse(&whole.refresh_timeout, quantity::deadline, report).unwrap_or(chip.refresh_timeout);
    if let Some((text, time)) = whole.refresh_time.as_ref().zip(facts.refresh_time) {
        check_deadline(text, time, refresh_timeout, whole.lineage, report);
    }
    if let Some(word) =
        raw.verified.filter(|word| word.value != Verified::Datasheet && raw.proven_by.is_none() && !raw.damaged)
    {
        report.push(
            word.span
                .error(format!("`verified: {}` needs `proven_by`", word.value))
                .help("name the driver or the test"),
        );
    }
    let modes = modes::offered(whole, colors, left_out, report);
    Some(Panel {
        name: name.to_lowercase(),
        rust_name: names::type_name(name),
        doc: raw.doc.as_ref().map(prose).unwrap_or_default(),
        aliases: items(&raw.aliases).iter().map(prose).collect(),
        identity: identity::check(whole, report),
        extends: raw.extends.as_ref().map(|name| name.to_lowercase()),
        // With a wrong size the sequences can still be checked, at one that is known to work.
        size: size.unwrap_or(chip.model.largest_panel()),
        colors,
        partial_keeps_gray: (whole.partial_keeps_gray.as_ref().map(prose))
            .filter(|_| modes.contains(&Mode::Gray) && modes.contains(&Mode::Partial)),
        evidence: evidence::check(raw, &modes, report),
        modes,
        mirror: whole.mirror.as_ref().map(|word| word.value),
        first_source: (whole.first_source.as_ref().zip(size))
            .and_then(|(text, size)| report.ok(first_source(text, size, chip))),
        presets: items(&whole.presets).iter().filter_map(|name| preset(name, chip, report)).collect(),
        facts,
        inks: inks::check(whole, colors, report),
        sources: items(&whole.sources).iter().map(prose).collect(),
        errata: items(&whole.errata).iter().map(prose).collect(),
        verified: raw.verified.map_or(Verified::Datasheet, |word| word.value),
        proven_by: raw.proven_by.as_ref().map(prose),
        differences: differences(raw, chip, report),
        refresh_timeout,
        busy_times: busy_times::of_panel(whole, chip, report),
        busy_poll: whole.busy_poll.as_ref().map_or(chip.busy_poll, |name| chip.poll_opcode(name, report)),
        reset: reset_timing(whole.reset.as_ref(), chip.model.reset, report),
        place: report.place(name.span),
        ..Panel::stand_in(chip.model.clone())
    })
}

fn check_deadline(text: &Text, refresh_time: Duration, deadline: Duration, lineage: &Lineage<'_>, report: &mut Report) {
    let seconds = deadline.as_secs_f32();
    let mistake = if refresh_time >= deadline {
        let cause = format!("a refresh of {text} would not meet its deadline of {seconds} s");
        text.span.error(cause).help("give the panel a longer `refresh_timeout`")
    } else if refresh_time * 2 > deadline {
        let cause = format!("a refresh of {text} is slower in the cold, and may then miss its deadline of {seconds} s");
        text.span.error(cause).help("give the panel a `refresh_timeout` of at least twice its time")
    } else {
        return;
    };
    match lineage.heir().extends.as_ref().filter(|_| lineage.is_builtin(text.span)) {
        // The heir may have been written before that time was known.
        Some(parent) => report.warn(mistake.related(parent.span, "the time is inherited here")),
        None if refresh_time >= deadline => report.push(mistake),
        None => report.warn(mistake),
    }
}

fn fitting(text: &Text, size: Size, chip: &Chip<'_>) -> Result<Size, Mistake> {
    let (name, ram, least) = (&chip.model.name, chip.model.largest_panel(), chip.model.min_window);
    if size.width > ram.width || size.height > ram.height {
        let mistake = text.span.error(format!("a {size} panel is larger than the {ram} RAM of `{name}`"));
        let turned = Size { width: size.height, height: size.width };
        let fits_turned = turned.width <= ram.width && turned.height <= ram.height;
        return Err(if fits_turned {
            mistake.help(format!("write `{turned}`, and rotate when drawing"))
        } else {
            mistake
        });
    }
    if size.stride() < least.width || size.height < least.height {
        return Err(text.span.error(format!("a {size} panel is smaller than the least window of `{name}`, {least}")));
    }
    chip.model.pair.as_ref().map_or(Ok(()), |pair| pair::check_width(text, size, pair))?;
    Ok(size)
}

fn colors(whole: &WholePanel<'_>, name: &Text, chip: &Chip<'_>, report: &mut Report) -> Option<Colors> {
    let word = whole.colors.as_ref();
    let colors = word.map_or(Colors::BlackWhite, |word| word.value);
    if chip.colors.contains(&colors) {
        return Some(colors);
    }
    if whole.damaged || chip.raw.damaged {
        return None;
    }
    let cause = format!("controller `{}` does not drive {colors} panels", chip.model.name);
    let help = format!("its `colors` are {}", list(chip.colors.iter().map(|colors| colors.word())));
    report.fail(word.map_or(name.span, |word| word.span).error(cause).help(help))
}

fn first_source(text: &Text, size: Size, chip: &Chip<'_>) -> Result<u16, Mistake> {
    let (name, sources) = (&chip.model.name, chip.model.ram.width);
    if chip.model.pair.is_some() {
        return Err(text.span.error("a panel on a pair of chips cannot have a `first_source`"));
    }
    let fits = |first: &u16| *first <= sources.saturating_sub(size.width);
    u16::try_from(number::unsigned(text)?).ok().filter(fits).ok_or_else(|| {
        text.span.error(format!("{} columns from source {text} do not fit the {sources} of `{name}`", size.width))
    })
}

fn preset(name: &Text, chip: &Chip<'_>, report: &mut Report) -> Option<u8> {
    let command = find_command(&chip.model, &chip.broken, name, report)?;
    if command.kind != CommandKind::Write || command.layout.fields.is_empty() {
        return report.fail(name.span.error(format!("`{name}` sets no register, so OTP cannot preset it")));
    }
    Some(command.opcode)
}

fn differences(raw: &RawPanel, chip: &Chip<'_>, report: &mut Report) -> Vec<Difference> {
    let difference = |(key, reason): &(Text, Option<Text>)| {
        let opcode = match number::byte(key) {
            Ok(opcode) if chip.model.command_named(key).is_none() => opcode,
            _ => find_command(&chip.model, &chip.broken, key, report)?.opcode,
        };
        Some(Difference { opcode, reason: prose(reason.as_ref()?) })
    };
    items(&raw.differences).iter().filter_map(difference).collect()
}

/// A shop name leads to one panel.
pub(crate) fn check_aliases(panels: &[Document<RawPanel>], report: &mut Report) {
    let names = panels.iter().filter_map(|raw| raw.panel.as_ref());
    let mut seen: HashMap<String, &Text> = names.map(|name| (name.to_lowercase(), name)).collect();
    for alias in panels.iter().flat_map(|raw| items(&raw.aliases)) {
        if let Some(first) = seen.insert(alias.to_lowercase(), alias) {
            report.push(
                alias.span.error(format!("`{alias}` already names a panel")).related(first.span, "first given here"),
            );
        }
    }
}
