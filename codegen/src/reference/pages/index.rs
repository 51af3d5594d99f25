//! The front page: all panels and controllers.

use super::{controller_link, counted, panel::verified_label, panel_link, size};
use crate::{
    model::{Controller, Coverage, Panel, Verified},
    reference::document::{Anchor, Block, Narrow, Page, Place, Text, code, section, table, text},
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
    vec![Block::Paragraph(advice.into()), table(Narrow::Cards, &head, rows)]
}

/// Such as `full, fast (driver); gray (same-glass)`.
fn modes(panel: &Panel) -> String {
    let groups = panel.modes_by_evidence().into_iter().map(|(evidence, modes)| {
        format!("{} ({evidence})", modes.iter().map(|mode| mode.word()).collect::<Vec<_>>().join(", "))
    });
    groups.collect::<Vec<_>>().join("; ")
}
