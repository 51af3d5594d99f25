//! A panel fits its controller, and claims no more than it shows.

use std::{collections::HashMap, rc::Rc, time::Duration};

use super::{
    World, busy_times,
    controller::{Chip, find_command, reset_timing},
    evidence, facts, identity, inks,
    lineage::Lineage,
    modes, names, pair,
    quantity::{self, prose},
    sequence,
};
use crate::{
    model::{Colors, Difference, Mode, Panel, Size, Verified},
    read::{Document, Text, number, shape::items, spec::RawPanel},
    report::{Mistake, Report, list},
};

pub(super) fn check<'a>(raw: &'a Document<RawPanel>, world: &mut World<'a>, report: &mut Report) -> Option<Panel> {
    let name = raw.panel.as_ref()?;
    let lineage = Lineage::of(raw, world, report)?;
    let chip = chip(name, &lineage, world, report);
    let blank = report.scratch();
    let left_out = modes::leave_out(&lineage, trial(name, &lineage, chip.as_deref(), &blank), report);
    let mut panel = on_chip(name, &lineage, chip.as_deref(), &left_out, report)?;
    let own = report
        .take_warnings()
        .into_iter()
        .filter(|own| !panel.controller.warnings.iter().any(|chip| chip.repeats(own)));
    panel.warnings.extend(own.collect::<Vec<_>>());
    Some(panel)
}

fn chip<'a>(name: &Text, lineage: &Lineage<'a>, world: &mut World<'a>, report: &mut Report) -> Option<Rc<Chip<'a>>> {
    let chip_name = lineage.require("controller", lineage.get(|raw| &raw.controller), name, report)?;
    let own = world.chip(chip_name, report);
    if world.own.controller(chip_name).is_none() || !lineage.is_builtin(chip_name.span) {
        return own;
    }
    // The user has a controller with the name that a built-in parent gives. It takes that one's place where it can.
    let builtin = world.builtin_chip(chip_name, report);
    let fits = |chip: &Option<Rc<Chip<'_>>>| {
        modes::to_leave_out(lineage, trial(name, lineage, chip.as_deref(), report)).is_some()
    };
    let (chip, cause) = if fits(&own) || !fits(&builtin) {
        (
            own,
            format!("`{name}` runs on your `{chip_name}`, and not on the built-in one that its parent was written for"),
        )
    } else {
        (builtin, format!("`{name}` runs on the built-in `{chip_name}`, as yours lacks what its parent needs"))
    };
    let help = format!("rename your controller, or write `controller: {chip_name}` in this panel to choose yours");
    report.warn(lineage.panels[0].extends.as_ref()?.span.error(cause).help(help));
    chip
}

/// Checks the panel without some modes and off the record, and gives its first mistake.
fn trial(
    name: &Text,
    lineage: &Lineage<'_>,
    chip: Option<&Chip<'_>>,
    report: &Report,
) -> impl Fn(&[Mode]) -> Option<Mistake> {
    move |left_out| {
        let mut scratch = report.scratch();
        let panel = on_chip(name, lineage, chip, left_out, &mut scratch);
        scratch.into_first_mistake().or_else(|| panel.is_none().then(|| name.span.error("it could not be checked")))
    }
}

fn on_chip(
    name: &Text,
    lineage: &Lineage<'_>,
    chip: Option<&Chip<'_>>,
    left_out: &[Mode],
    report: &mut Report,
) -> Option<Panel> {
    let raw = lineage.panels[0];
    let facts = facts::check(lineage, report);
    let size_text = lineage.require("size", lineage.get(|raw| &raw.size), name, report);
    let size = size_text.and_then(|text| report.ok(quantity::size(text)));
    let chip = chip?;
    if chip.model.is_table_only {
        let cause = format!("controller `{}` is only a command table, so it drives no panel", chip.model.name);
        let mistake = lineage.get(|raw| &raw.controller)?.span.error(cause);
        return if chip.raw.damaged {
            None
        } else {
            report.fail(mistake.help("give it `ram`, `busy` and `sequences`"))
        };
    }
    let size = size_text.zip(size).and_then(|(text, size)| report.ok(fitting(text, size, chip)));
    let colors = colors(lineage, name, chip, report)?;
    let refresh_timeout =
        lineage.parse(|raw| &raw.refresh_timeout, quantity::deadline, report).unwrap_or(chip.refresh_timeout);
    if let Some((text, time)) = lineage.get(|raw| &raw.refresh_time).zip(facts.refresh_time) {
        check_deadline(text, time, refresh_timeout, lineage, report);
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
    let inherited =
        |key: fn(&RawPanel) -> &Option<Vec<Text>>| lineage.get(key).into_iter().flatten().map(prose).collect();
    let modes = modes::offered(lineage, colors, left_out, report);
    let mut panel = Panel {
        name: name.to_lowercase(),
        rust_name: names::type_name(name),
        doc: raw.doc.as_ref().map(prose).unwrap_or_default(),
        aliases: items(&raw.aliases).iter().map(prose).collect(),
        identity: identity::check(lineage, report),
        extends: raw.extends.as_ref().map(|name| name.to_lowercase()),
        // With a wrong size the sequences can still be checked, at one that is known to work.
        size: size.unwrap_or(chip.model.largest_panel()),
        colors,
        evidence: evidence::check(raw, &modes, report),
        modes,
        mirror: lineage.get(|raw| &raw.mirror).map(|word| word.value),
        facts,
        inks: inks::check(lineage, colors, report),
        sources: inherited(|raw| &raw.sources),
        errata: inherited(|raw| &raw.errata),
        verified: raw.verified.map_or(Verified::Datasheet, |word| word.value),
        proven_by: raw.proven_by.as_ref().map(prose),
        differences: differences(raw, chip, report),
        refresh_timeout,
        busy_times: busy_times::of_panel(lineage, chip, report),
        busy_poll: lineage.get(|raw| &raw.busy_poll).map_or(chip.busy_poll, |name| chip.poll_opcode(name, report)),
        reset: lineage
            .panels
            .iter()
            .rfold(chip.model.reset, |inherited, raw| reset_timing(raw.reset.as_ref(), inherited, report)),
        place: report.place(name.span),
        ..Panel::stand_in(chip.model.clone())
    };
    report.subject = Some((name.span, format!("in a sequence of panel `{}`", panel.name)));
    sequence::check_panel(&mut panel, name, lineage, chip, report);
    report.subject = None;
    Some(panel)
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
    match lineage.panels[0].extends.as_ref().filter(|_| lineage.is_builtin(text.span)) {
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

fn colors(lineage: &Lineage<'_>, name: &Text, chip: &Chip<'_>, report: &mut Report) -> Option<Colors> {
    let word = lineage.get(|raw| &raw.colors);
    let colors = word.map_or(Colors::BlackWhite, |word| word.value);
    if chip.colors.contains(&colors) {
        return Some(colors);
    }
    if lineage.is_damaged() || chip.raw.damaged {
        return None;
    }
    let cause = format!("controller `{}` does not drive {colors} panels", chip.model.name);
    let help = format!("its `colors` are {}", list(chip.colors.iter().map(|colors| colors.word())));
    report.fail(word.map_or(name.span, |word| word.span).error(cause).help(help))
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
pub(super) fn check_aliases(panels: &[Document<RawPanel>], report: &mut Report) {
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
