//! What a panel is sent as a picture shows as that picture.

use super::Subject;
use crate::{
    model::{CommandRole, EffectKind, Entry, Mirror, Step},
    read::shape::items,
    report::{Report, list_all},
    walk::Played,
};

pub(crate) fn codes_are_the_chips(Subject { panel, runs, .. }: &Subject<'_>, report: &mut Report) {
    for played in runs.iter().filter(|run| !run.entry.is_gray()).flat_map(|run| &run.steps) {
        let Some(Step::Pixels { opcode, codes, .. }) = played.step() else { continue };
        // One code for all fills the glass, as before a picture on some panels.
        let Some(inks) = panel.ink_codes(*opcode).filter(|_| codes.iter().any(|code| code.1 != codes[0].1)) else {
            continue;
        };
        if let Some(((color, sent), (_, right))) = codes.iter().zip(&inks).find(|(sent, right)| sent != right) {
            let cause = format!("this sends {color} as {sent}, but on `{}` its code is {right}", panel.controller.name);
            let help = "for glass with other inks, extend the controller and give the command its `codes`";
            report.warn(played.placed.span.error(cause).help(help));
        }
    }
}

pub(crate) fn streams_need_no_header(Subject { panel, runs, .. }: &Subject<'_>, report: &mut Report) {
    for played in
        runs.iter().flat_map(|run| &run.steps).filter(|played| matches!(played.step(), Some(Step::Pixels { .. })))
    {
        if let Some((command, header)) = played.command.and_then(|own| Some((own, panel.controller.header_of(own)?))) {
            let cause = format!(
                "`{}` takes {} bytes before its pixels, and this step sends none",
                command.name,
                header.layout.len()
            );
            report.warn(played.placed.span.error(cause).help("write the pixels with a command that takes only pixels"));
        }
    }
}

/// Each mode tests the axes on which the panel's own `mirror` differs from its parent's, or else the panel itself
/// sends something that could turn the picture.
pub(crate) fn mirror_is_undone(subject: &Subject<'_>, report: &mut Report) {
    let Subject { panel, definitions, built, runs, .. } = subject;
    let Some((spec, word)) = subject.spec.and_then(|spec| Some((spec, spec.lineage.heir().mirror?))) else { return };
    let parents = spec.lineage.specs[1..].iter().find_map(|raw| raw.mirror).map(|word| word.value);
    let chip = &panel.controller;
    let could_turn = |role: CommandRole| {
        role == CommandRole::Scan || role.steers_pixels() || chip.command_for(CommandRole::Scan).is_none()
    };
    let is_own_turn = |played: &Played<'_>| {
        let is_set = |opcode| definitions.setting(opcode).is_some_and(|setting| definitions.is_own(setting.name.span));
        played.placed.opcode().is_some_and(|opcode| {
            (definitions.is_own(played.placed.span) || is_set(opcode))
                && played.data.is_some()
                && played.command.is_none_or(|command| could_turn(command.role))
        })
    };
    for (condition, other_axis) in [("mirror_x", Mirror::Y), ("mirror_y", Mirror::X)] {
        let has_axis = |mirror: Option<Mirror>| mirror.is_some_and(|mirror| mirror != other_axis);
        let ignores_it = |entry: &Entry| {
            [Entry::Wake, *entry].iter().all(|entry| !built.mentions(*entry, condition, definitions))
                && !runs.iter().filter(|run| run.entry == *entry).flat_map(|run| run.after_wake()).any(is_own_turn)
        };
        let modes =
            panel.modes.iter().map(|mode| mode.entry()).filter(|_| has_axis(Some(word.value)) != has_axis(parents));
        let unturned: Vec<_> = modes.filter(ignores_it).map(Entry::word).collect();
        if !unturned.is_empty() {
            let cause = format!(
                "no step of {} tests `{condition}`, so the picture comes out mirrored",
                list_all(unturned.into_iter())
            );
            report.warn(word.span.error(cause).help("undo the mirroring under `settings` or `sequences`"));
        }
    }
}

/// A part that a parent has `superseded` no longer writes the picture that `full` shows.
pub(crate) fn own_parts_write_the_picture(Subject { spec, definitions, runs, .. }: &Subject<'_>, report: &mut Report) {
    let own = |name: &str| definitions.sequence(name).filter(|(name, _)| definitions.is_own(name.span));
    let Some(full) = runs.iter().find(|run| run.entry == Entry::Full) else { return };
    for (part, successor) in spec.iter().flat_map(|spec| items(&spec.superseded)) {
        let (Some((name, steps)), Some(successor)) = (own(part), successor) else { continue };
        let mut before_refresh = full.steps.iter().take_while(|played| !played.does(EffectKind::Refresh));
        let is_run = before_refresh.any(|played| steps.extent().contains(played.placed.span));
        if !is_run && own(successor).is_none() && own(Entry::Full.word()).is_none() {
            let cause = format!("`full` does not write its picture with `{name}`, but with `{successor}`");
            report.warn(name.span.error(cause).help(format!("to have yours run, add `{successor}: [run: {name}]`")));
        }
    }
}
