//! The front page: all panels and controllers.

use super::{controller_link, counted, panel::verified_label, panel_link, size};
use crate::{
    model::{Controller, Coverage, Evidence, Panel, Verified},
    notice_for,
    reference::{
        document::{Anchor, Block, Narrow, Page, Place, Text, code, folded, prose, section, table, text},
        names::Names,
    },
};

/// What the whole reference holds.
pub fn contents<'a>(controllers: &[&'a Controller], panels: &[Panel]) -> Text<'a> {
    text![
        match panels.len() {
            0 => "The commands of ".into(),
            count => format!("The sequences of {} and the commands of ", counted(count, "panel")),
        },
        Text::join(controllers.iter().map(|controller| controller_link(controller)), ", "),
        ", from the specs that generate the Rust API.",
    ]
}

pub fn about_the_sample(controller: &Controller) -> Text<'_> {
    text![
        "This is the front page of the reference, with the page of the ",
        controller_link(controller),
        " as a sample. ",
        code("inkgen docs --out site"),
        " writes the whole of it, with search, a page for every panel and controller, and any that are newer than \
         this table.",
    ]
}

pub fn page<'a>(introduction: Text<'a>, controllers: &[&'a Controller], panels: &'a [Panel]) -> Page<'a> {
    let mut body = vec![Block::Paragraph(introduction)];
    if !panels.is_empty() {
        body.push(section(Anchor::Topic("panels"), "Panels", panel_table(panels)));
    }
    let rows = controllers.iter().map(|controller| {
        let source = match controller.coverage {
            Coverage::Datasheet => "The datasheet",
            Coverage::Drivers => "Vendors' drivers only",
        };
        vec![
            controller_link(controller),
            Text::join(&controller.aliases, ", "),
            if controller.is_table_only { "A table only".into() } else { size(controller.largest_panel()).into() },
            controller.commands.len().to_string().into(),
            source.into(),
        ]
    });
    let head = ["Controller", "Also sold as", "Largest panel", "Commands", "Table from"];
    body.push(section(Anchor::Topic("controllers"), "Controllers", vec![table(Narrow::Cards, &head, rows)]));
    Page { place: Place::Index, title: "E-paper register reference".into(), body }
}

fn panel_table(panels: &[Panel]) -> Vec<Block<'_>> {
    let mut sorted: Vec<_> = panels.iter().collect();
    sorted.sort_by_key(|panel| panel.shelf_order());
    let rows = sorted.into_iter().map(|panel| {
        vec![
            panel_link(panel),
            Text::join(panel.aliases.iter().chain(&panel.identity.boards), ", "),
            Text::join(&panel.identity.markings, ", "),
            panel.identity.diagonal.map(|inches| inches.to_string()).unwrap_or_default().into(),
            size(panel.size).into(),
            Text::join(panel.colors.palette().iter().map(|color| color.word()), ", "),
            controller_link(&panel.controller),
            modes(panel).into(),
            if panel.sleep_keeps_ram { "kept" } else { "lost" }.into(),
            Text::from(verified_label(panel.verified))
                .link(Place::Panel(&panel.name).at(Anchor::Topic("verification"))),
        ]
    });
    let mut advice = String::from(
        "Smallest first. Panels that look alike can need different voltages, so match the part number or the \
         shop's name with its version, not just the size.",
    );
    if panels.iter().all(|panel| panel.verified != Verified::Hardware) {
        advice += " None of these specs has been run on a real panel.";
    }
    let head = [
        "Panel",
        "Sold as or in",
        "Cable",
        "Inches",
        "Pixels",
        "Colours",
        "Controller",
        "Modes (evidence)",
        "RAM in sleep",
        "Verified",
    ];
    vec![Block::Paragraph(advice.into()), key(), table(Narrow::Cards, &head, rows)]
}

/// What the words in the table of panels mean.
fn key<'a>() -> Block<'a> {
    let evidence = Evidence::ALL.iter().rev().map(|kind| text![code(kind.word()), " is ", kind.description()]);
    let modes = "`full` clears ghosts, `fast` is shorter, `partial` changes only a part, and `gray` has four levels";
    Block::Facts(vec![
        ("Modes", prose(modes)),
        ("Evidence", text!["What a mode rests on: ", Text::join(evidence, "; ")]),
        ("RAM in sleep", "Whether the chip still holds the picture after deep sleep".into()),
        (
            "Verified",
            "Whether the spec's traffic has been matched against a public driver's, or run on hardware".into(),
        ),
    ])
}

pub fn names_without_panel<'a>(names: &Names<'_>) -> Option<Block<'a>> {
    let rows = names
        .without_panel
        .iter()
        .map(|(reason, names)| text![Text::join(names.iter().copied(), ", "), ": ", prose(reason).muted()]);
    let list = vec![Block::List(rows.collect())];
    (!names.without_panel.is_empty()).then(|| section(Anchor::Topic("no-panel"), "Names with no panel", list))
}

pub fn licences<'a>(panels: &[Panel]) -> Option<Block<'a>> {
    let about = "Some panels' pages hold waveforms from other projects, each beside its source and its licence.";
    let notice = folded("Their notice", vec![Block::Verbatim(notice_for(panels)?)]);
    Some(section(Anchor::Topic("licences"), "Licences", vec![Block::Paragraph(about.into()), notice]))
}

/// Such as `full, fast (driver); gray (same-glass)`.
fn modes(panel: &Panel) -> String {
    let groups = panel.modes_by_evidence().into_iter().map(|(evidence, modes)| {
        format!("{} ({evidence})", modes.iter().map(|mode| mode.word()).collect::<Vec<_>>().join(", "))
    });
    groups.collect::<Vec<_>>().join("; ")
}
