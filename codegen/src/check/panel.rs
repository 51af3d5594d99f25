//! A panel fits its controller, and claims no more than it shows.

use std::{collections::HashMap, rc::Rc, time::Duration};

use super::{
    World, busy_times,
    controller::{Chip, find_command, reset_timing},
    evidence, facts, identity, inks, names, pair,
    quantity::{self, prose},
    sequence,
};
use crate::{
    model::{Colors, Difference, Mode, Panel, Size, Verified},
    read::{Document, MAX_EXTENDS, Text, number, shape::items, spec::RawPanel},
    report::{Mistake, Report, list},
};

/// A panel and those it extends, nearest first.
pub(super) struct Lineage<'a>(pub Vec<&'a Document<RawPanel>>);

impl<'a> Lineage<'a> {
    pub fn get<T>(&self, key: impl Fn(&'a RawPanel) -> &'a Option<T>) -> Option<&'a T> {
        self.0.iter().find_map(|raw| key(raw).as_ref())
    }

    pub fn parse<T>(
        &self,
        key: impl Fn(&'a RawPanel) -> &'a Option<Text>,
        parse: impl Fn(&Text) -> Result<T, Mistake>,
        report: &mut Report,
    ) -> Option<T> {
        report.ok(parse(self.get(key)?))
    }

    pub fn is_damaged(&self) -> bool {
        self.0.iter().any(|raw| raw.damaged)
    }

    fn require(&self, key: &str, value: Option<&'a Text>, name: &Text, report: &mut Report) -> Option<&'a Text> {
        if value.is_none() && !self.is_damaged() {
            report.push(
                name.span.error(format!("this panel has no `{key}`")).help("give one, or name a panel in `extends`"),
            );
        }
        value
    }
}

pub(super) fn check<'a>(raw: &'a Document<RawPanel>, world: &mut World<'a>, report: &mut Report) -> Option<Panel> {
    let name = raw.panel.as_ref()?;
    let lineage = lineage(raw, world, report)?;
    let chip = chip(name, &lineage, world, report);
    let mut panel = on_chip(name, &lineage, chip.as_deref(), report)?;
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
    let is_builtin_text = || world.library.panels.iter().any(|raw| raw.extent.contains(chip_name.span));
    if world.own.controller(chip_name).is_none() || !is_builtin_text() {
        return own;
    }
    // The user has a controller with the name that a built-in parent gives. It takes that one's place where it can.
    let builtin = world.builtin_chip(chip_name, report);
    let fits = |chip: &Option<Rc<Chip<'_>>>| {
        let mut trial = report.scratch();
        on_chip(name, lineage, chip.as_deref(), &mut trial).is_some() && trial.mark() == 0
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
    report.warn(lineage.0[0].extends.as_ref()?.span.error(cause).help(help));
    chip
}

fn on_chip(name: &Text, lineage: &Lineage<'_>, chip: Option<&Chip<'_>>, report: &mut Report) -> Option<Panel> {
    let raw = lineage.0[0];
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
        check_deadline(text, time, refresh_timeout, report);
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
    let modes = modes(lineage, colors, report);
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
            .0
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

fn lineage<'a>(raw: &'a Document<RawPanel>, world: &World<'a>, report: &mut Report) -> Option<Lineage<'a>> {
    let mut chain = vec![raw];
    while let Some(name) = &chain[chain.len() - 1].extends {
        let Some(parent) = world.own.panel(name).or_else(|| world.library.panel(name)) else {
            let known = world.own.panels.iter().chain(&world.library.panels).map(|raw| (&raw.panel, &raw.aliases));
            return world.unknown("panel", name, known, report);
        };
        if let Some(start) = chain.iter().position(|seen| std::ptr::eq(*seen, parent)) {
            return report.fail(cycle(chain.split_off(start))?);
        }
        if chain.len() > MAX_EXTENDS {
            return report.fail(
                raw.extends.as_ref()?.span.error(format!("`extends` goes deeper than the limit of {MAX_EXTENDS}")),
            );
        }
        chain.push(parent);
    }
    Some(Lineage(chain))
}

/// The same message from whichever member the cycle is found, so that it is shown once.
fn cycle(mut members: Vec<&Document<RawPanel>>) -> Option<Mistake> {
    let first = (0..members.len()).min_by_key(|index| members[*index].panel.as_ref().map(|name| name.span))?;
    members.rotate_left(first);
    let path: Vec<&str> = members.iter().chain(&members[..1]).filter_map(|raw| raw.panel.as_deref()).collect();
    let mistake = members[0].extends.as_ref()?.span.error(format!("`extends` goes in a cycle: {}", path.join(" -> ")));
    Some(mistake.help("a panel needs another name than those it extends, and the last of them needs a `controller`"))
}

fn check_deadline(text: &Text, refresh_time: Duration, deadline: Duration, report: &mut Report) {
    let seconds = deadline.as_secs_f32();
    if refresh_time >= deadline {
        let cause = format!("a refresh of {text} would not meet its deadline of {seconds} s");
        report.push(text.span.error(cause).help("give the panel a longer `refresh_timeout`"));
    } else if refresh_time * 2 > deadline {
        let cause = format!("a refresh of {text} is slower in the cold, and may then miss its deadline of {seconds} s");
        report.warn(text.span.error(cause).help("give the panel a `refresh_timeout` of at least twice its time"));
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

fn modes(lineage: &Lineage<'_>, colors: Colors, report: &mut Report) -> Vec<Mode> {
    let mut modes = vec![Mode::Full];
    let heirs = || lineage.0.iter().take_while(|raw| raw.modes.is_none());
    let is_recolored = heirs().any(|raw| raw.colors.is_some());
    // An uploaded waveform suits one kind of ink, and one chip's tables.
    let is_other_glass = is_recolored || heirs().any(|raw| raw.controller.is_some());
    let uploaded = lineage.get(|raw| &raw.needs_waveform).into_iter().flatten().filter(|_| is_other_glass);
    for word in lineage.get(|raw| &raw.modes).into_iter().flatten() {
        let is_impossible = word.value == Mode::Gray && colors != Colors::BlackWhite;
        if is_impossible && is_recolored || uploaded.clone().any(|mode| mode.value == word.value) {
            continue;
        }
        if is_impossible {
            report.push(word.span.error(format!("a {colors} panel has no gray mode")));
        } else {
            modes.push(word.value);
        }
    }
    modes.sort();
    modes.dedup();
    modes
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
