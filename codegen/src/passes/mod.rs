//! The passes from records to the model, in order.
//!
//! | Pass | What it does | What it assumes |
//! |---|---|---|
//! | `read` | Text to records | Nothing |
//! | `inherit` | Lays a spec over its ancestors | Controllers come before panels |
//! | `elaborate::controller`, `elaborate::panel` | Records to the model, but for sequences | Nothing is left to inherit |
//! | `elaborate::sequence::build` | Expands steps, sends settings again and classes waits | The table and the panel's size, colours and modes are known |
//! | `walk` | Follows the chip through each way through each sequence | The sequences are final |
//! | [`CHECKS`] | Read those runs | The same |
//! | `elaborate::sequence::record` | Puts the sequences into the model | The same |
//!
//! `lower`, `emit` and `reference` then work from the model alone, and only if no pass found a mistake.

mod lookup;
mod older_heirs;

use std::{rc::Rc, sync::Arc};

use lookup::Lookup;

use crate::{
    check::{self, Check, Subject},
    elaborate::{
        self, Chip, Origin,
        names::{self, Scope},
        sequence::{self, Built, Definitions},
    },
    inherit::{Lineage, WholePanel},
    model::{Mode, Panel, Specs},
    read::{
        Document, Documents, Text,
        spec::{RawController, RawPanel},
    },
    report::Report,
    walk,
};

/// The checks on a panel's runs. No check depends on another.
const CHECKS: &[Check] = &[
    check::safety::check,
    check::settings::check,
    check::sequences::check,
    check::sequences::supplied_temperature_is_sent,
    check::sequences::advice_is_followed,
    check::values_used::check,
    check::pictures::codes_are_the_chips,
    check::pictures::streams_need_no_header,
    check::pictures::mirror_is_undone,
    check::pictures::own_parts_write_the_picture,
    check::timing::check,
    check::waveforms::are_sent,
    check::waveforms::are_balanced,
];

/// Checks `own`, which may refer to `library`.
pub(crate) fn specs(own: &Documents, library: &Documents, report: &mut Report) -> Specs {
    run(own, &own.panels, library, Origin::Own, report)
}

/// Checks some `panels` of built-in `documents`, and the controllers' tables.
pub(crate) fn builtin_part(documents: &Documents, panels: &[Document<RawPanel>], report: &mut Report) -> Specs {
    run(documents, panels, &Documents::default(), Origin::Catalogue, report)
}

fn run(
    own: &Documents,
    panels: &[Document<RawPanel>],
    library: &Documents,
    origin: Origin,
    report: &mut Report,
) -> Specs {
    let (mut lookup, mut specs) = (Lookup::new(own, library), Specs::default());
    let mut scope = Scope::default();
    for raw in &own.controllers {
        let Some(name) = &raw.controller else { continue };
        let chip = controller(raw, own, origin, report);
        if scope.claim("controller", name, &names::type_name(name), report) {
            specs.controllers.extend(chip.iter().map(|chip| chip.model.clone()));
            lookup.own_chips.insert(name.to_lowercase(), chip.map(Rc::new));
        }
    }
    let mut scope = Scope::default();
    for raw in panels {
        let Some(name) = &raw.panel else { continue };
        scope.claim("panel", name, &names::type_name(name), report);
        specs.panels.extend(panel(raw, name, &mut lookup, report));
    }
    elaborate::panel::check_aliases(panels, report);
    specs.controllers.sort_by(|a, b| a.name.cmp(&b.name));
    specs.panels.sort_by(|a, b| a.name.cmp(&b.name));
    specs
}

fn controller<'a>(
    raw: &'a Document<RawController>,
    own: &Documents,
    origin: Origin,
    report: &mut Report,
) -> Option<Chip<'a>> {
    let name = raw.controller.as_ref()?;
    report.subject = Some((name.span, format!("in what controller `{name}` inherits")));
    let mut chip = elaborate::controller::table(raw, name, origin, report);
    // A built-in controller's own sequences are checked when inkgen is built.
    if let Some(chip) = chip.as_ref().filter(|_| origin == Origin::Own) {
        let definitions = Definitions::of_controller(chip, report);
        let mut panels = chip.stand_ins();
        let built: Vec<_> = panels.iter_mut().map(|panel| sequences(panel, None, chip, &definitions, report)).collect();
        if let Some(panel) = panels.last() {
            sequence::names::check_unreached(&built, panel, chip, &definitions, report);
        }
        sequence::names::check_controller(&built, own, chip, &definitions, report);
    }
    report.subject = None;
    let warnings = report.take_warnings();
    if let Some(model) = chip.as_mut().and_then(|chip| Arc::get_mut(&mut chip.model)) {
        model.warnings = warnings;
    }
    chip
}

fn panel<'a>(raw: &'a Document<RawPanel>, name: &Text, lookup: &mut Lookup<'a>, report: &mut Report) -> Option<Panel> {
    let lineage = lookup.lineage(raw, report)?;
    let panel = older_heirs::open(name, &lineage, lookup, report);
    lineage.warn_of_namesakes(lookup.own, report);
    let (mut panel, mut warnings) = (panel?, report.take_warnings());
    warnings.retain(|own| !panel.controller.warnings.iter().any(|chips| chips.repeats(own)));
    panel.warnings.extend(warnings);
    Some(panel)
}

fn panel_on_chip(
    name: &Text,
    lineage: &Lineage<'_>,
    chip: Option<&Chip<'_>>,
    left_out: &[Mode],
    report: &mut Report,
) -> Option<Panel> {
    let whole = lineage.merge(chip.map(|chip| chip.raw), report);
    let (mut panel, chip) = (elaborate::panel::describe(name, &whole, chip, left_out, report)?, chip?);
    report.subject = Some((name.span, format!("in a sequence of panel `{}`", panel.name)));
    let definitions = Definitions::of_panel(&whole, &panel, chip, report);
    sequence::names::check_panel(&mut panel, name, &whole, chip, &definitions, report);
    let built = [sequences(&mut panel, Some(&whole), chip, &definitions, report)];
    sequence::names::check_unreached(&built, &panel, chip, &definitions, report);
    sequence::names::warn_of_unreached(&built, chip, &definitions, report);
    report.subject = None;
    Some(panel)
}

fn sequences<'a>(
    panel: &mut Panel,
    spec: Option<&WholePanel<'_>>,
    chip: &Chip<'_>,
    definitions: &Definitions<'a>,
    report: &mut Report,
) -> Built<'a> {
    let built = sequence::build(panel, chip, definitions, report);
    let runs = walk::runs(&built.sequences, &chip.model);
    for check in CHECKS {
        check(&Subject { panel, spec, built: &built, chip, definitions, runs: &runs }, report);
    }
    sequence::record(panel, &built, &runs, definitions, report);
    built
}
