//! Puts built sequences, and what their runs show, into the model.

use std::{collections::BTreeSet, mem};

use super::{Built, Definitions, settings::named_fields};
use crate::{
    model::{Chips, CommandRole, EffectKind, Entry, Panel, Setting, Step, Waveform},
    read::quantity::prose,
    report::Report,
    walk::{self, Action, Placed, Run, Sequence},
};

pub(crate) fn record(
    panel: &mut Panel,
    built: &Built<'_>,
    runs: &[Run<'_>],
    definitions: &Definitions<'_>,
    report: &Report,
) {
    panel.sequences =
        built.sequences.iter().chain(&built.bands).map(|own| (own.entry, plain_steps(&own.steps, panel))).collect();
    panel.supplied_temperature = built.temperatures.clone();
    panel.waveforms = built.waveforms.iter().filter_map(|(name, sent_by)| credit(name, sent_by, definitions)).collect();
    let settings = definitions.settings.iter();
    panel.settings =
        settings.map(|own| Setting { opcode: own.command.opcode, place: report.place(own.name.span) }).collect();
    built.sequences.iter().for_each(|own| note_places(panel, own, definitions, report));
    panel.users_values = users_values(runs, definitions, report);

    let round_sleep = runs.iter().filter(|run| matches!(run.entry, Entry::Sleep | Entry::ResetByCommand | Entry::Wake));
    let loses_ram = round_sleep.flat_map(|run| &run.steps).any(|played| played.does(EffectKind::LoseRam));
    panel.sleep_keeps_ram = panel.controller.sleep_keeps_ram && !loses_ram;
    // The first run of a sequence has every choice at its default.
    for run in runs.iter().filter(|run| run.entry.is_own_update()) {
        let registers = run.steps.iter().find_map(|played| played.at_refresh.as_ref()).unwrap_or(&run.registers_at_end);
        panel.at_refresh.entry(run.entry).or_insert_with(|| registers.clone());
    }
}

/// A step counts for the fields that it takes off their power-on values, unless they are a waveform's.
fn users_values(runs: &[Run<'_>], definitions: &Definitions<'_>, report: &Report) -> BTreeSet<(u8, Option<usize>)> {
    let mut values = BTreeSet::new();
    for setting in &definitions.settings {
        let layers = setting.layers.iter().filter(|layer| !report.is_builtin(layer.span));
        let fields = layers.flat_map(|layer| named_fields(setting.command, layer));
        values.extend(fields.map(|index| (setting.command.opcode, Some(index))));
    }
    let steps =
        runs.iter().filter(|run| run.entry == Entry::Wake || run.entry.is_own_update()).flat_map(|run| &run.steps);
    for played in steps.filter(|played| !report.is_builtin(played.placed.span)) {
        let Some((opcode, data)) = played.placed.opcode().zip(played.data) else { continue };
        match played.command {
            None => drop(values.insert((opcode, None))),
            Some(command) if played.acts() || command.is_all_from_otp() || command.role == CommandRole::Waveform => {}
            Some(command) => {
                let fields =
                    command.layout.fields.iter().enumerate().filter(|(_, field)| field.bytes().start < data.len());
                let changed = fields.filter(|(_, field)| field.por.is_none() || field.code(data) != field.por);
                values.extend(changed.map(|(index, _)| (opcode, Some(index))));
            }
        }
    }
    values
}

fn credit(name: &str, sent_by: &BTreeSet<Entry>, definitions: &Definitions<'_>) -> Option<Waveform> {
    let raw = definitions.waveforms.get(name)?.1?;
    let doc = raw.doc.as_ref().map(prose).unwrap_or_default();
    let (source, license) = (prose(raw.source.as_ref()?), prose(raw.license.as_ref()?));
    Some(Waveform { name: name.to_owned(), doc, source, license, sent_by: sent_by.clone() })
}

fn note_places(panel: &mut Panel, sequence: &Sequence<'_>, definitions: &Definitions<'_>, report: &Report) {
    let steps = walk::all(&sequence.steps).into_iter().map(|placed| (placed.opcode(), placed.span));
    for (opcode, span) in
        [(None, sequence.name.span)].into_iter().chain(steps).filter(|(_, span)| definitions.is_own(*span))
    {
        panel.places.entry((sequence.entry, None)).or_insert_with(|| report.place(span));
        panel.places.extend(opcode.map(|opcode| ((sequence.entry, Some(opcode)), report.place(span))));
    }
}

pub(super) fn plain_steps(steps: &[Placed], panel: &Panel) -> Vec<Step> {
    let (mut plain, mut selected) = (Vec::new(), Chips::Both);
    for placed in steps {
        let chips = placed.chips;
        let steps = plain_step(placed.clone(), panel);
        if !steps.is_empty() && mem::replace(&mut selected, chips) != chips {
            plain.push(Step::Select(chips));
        }
        plain.extend(steps);
    }
    plain.extend((selected != Chips::Both).then_some(Step::Select(Chips::Both)));
    plain
}

fn plain_step(placed: Placed, panel: &Panel) -> Vec<Step> {
    match (placed.action, placed.reason) {
        (Action::Step(Step::Command { opcode, data, patches }), Some(reason)) if patches.is_empty() => {
            vec![Step::Raw { opcode, data, reason }]
        }
        (Action::Step(step), _) => vec![step],
        (Action::Wait { own_deadline, refresh }, _) => {
            let usual = panel.usual_deadline(refresh);
            let wait = Step::Wait { timeout: own_deadline.unwrap_or(usual), refresh };
            if own_deadline == Some(usual) { vec![Step::OwnDeadline, wait] } else { vec![wait] }
        }
        (Action::If(_, then, otherwise), _) if then.is_empty() && otherwise.is_empty() => Vec::new(),
        (Action::If(condition, then, otherwise), _) => {
            vec![Step::If { condition, then: plain_steps(&then, panel), otherwise: plain_steps(&otherwise, panel) }]
        }
        (Action::Failed(_), _) => Vec::new(),
    }
}
