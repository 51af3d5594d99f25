//! A controller's page.

use super::{
    command, command_link, controller_link, documents, facts, hex, kin, listed, panel_link, part_number, ram_in_sleep,
    reset_pulse, size,
};
use crate::{
    model::{Addressing, Command, Controller, Coverage, Pair, Panel},
    reference::{
        document::{Anchor, Block, Narrow, Page, Place, Text, Tone, code, paragraphs, section, table, text},
        kin::{Comparison, comparisons, extends},
    },
};

pub fn page<'a>(controller: &'a Controller, all: &[&'a Controller], panels: &'a [Panel]) -> Page<'a> {
    let kin = comparisons(controller, all);
    let mut body = paragraphs(&controller.doc);
    if controller.coverage == Coverage::Drivers {
        let warning = "This table holds only what vendors' drivers send. The chip may have other commands and bits.";
        body.push(Block::Note(Tone::Caution, "Incomplete", warning.into()));
    }
    body.extend([summary(controller, all, panels), Block::Decoder]);
    body.push(section(Anchor::Topic("index"), "Command index", vec![index(controller, &kin)]));
    if !kin.is_empty() {
        body.push(section(Anchor::Topic("kin"), "Beside related chips", kin::comparisons(controller, &kin)));
    }

    let mut commands = vec![Block::Paragraph(text![
        "An opcode is sent with D/C low, and its data with D/C high. In the diagrams ",
        code("0"),
        " and ",
        code("1"),
        " are fixed bits, and ",
        code("x"),
        " is an unused bit, sent as 0. Bytes are in hex, and ",
        code("xx"),
        " is one that the sources do not give. In Rust, ",
        code("Value"),
        " and ",
        code("OtpBurn"),
        " come from ",
        code("inkgen_driver::generated"),
        ", and the other types from this controller's module.",
    ])];
    commands.extend(controller.commands.iter().map(|command| command::section(controller, command, &kin, panels)));
    body.push(section(Anchor::Topic("commands"), "Commands", commands));
    body.extend(documents(&controller.sources, &controller.errata));
    Page { place: Place::Controller(&controller.name), title: part_number(&controller.name), body }
}

fn summary<'a>(controller: &'a Controller, all: &[&'a Controller], panels: &'a [Panel]) -> Block<'a> {
    let users = panels.iter().filter(|panel| panel.controller.name == controller.name);
    let with_differences = |other: &&'a Controller| {
        let differences =
            Text::from("differences").link(Place::Controller(&controller.name).at(Anchor::Beside(&other.name)));
        text![controller_link(other), " (", differences, ")"]
    };
    let parent = all.iter().find(|other| extends(controller, other)).map(with_differences);
    let base = controller.extends.as_ref().map(|base| text![code(base), ", a table that several chips share"]);
    let relatives = [
        ("Also sold as", listed(&controller.aliases)),
        ("Extends", parent.or(base)),
        ("Extended by", listed(all.iter().filter(|other| extends(other, controller)).map(with_differences))),
    ];
    let rest = [
        ("Two chips", controller.pair.as_ref().map(|pair| two_chips(controller, pair))),
        ("Rust module", Some(code(format!("controllers::{}", controller.rust_module)))),
        ("Panels", listed(users.map(panel_link))),
    ];
    let hardware = hardware(controller).map(|(label, fact)| (label, fact.map(Text::from)));
    facts(relatives.into_iter().chain(hardware).chain(rest))
}

/// What a driver must know beside the commands. A spec that is only a table says none of it.
pub fn hardware(controller: &Controller) -> [(&'static str, Option<String>); 6] {
    let select = if controller.select_each_byte { "Rises after each byte" } else { "May stay low between bytes" };
    let facts = [
        ("Largest panel", Some(size(controller.largest_panel()))),
        ("Smallest window", controller.pair.is_none().then(|| size(controller.min_window))),
        ("BUSY", Some(format!("{} while the chip is busy", controller.busy))),
        ("Chip select", Some(select.into())),
        ("Reset pulse", Some(reset_pulse(controller.reset))),
        ("Deep sleep", Some(ram_in_sleep(controller.sleep_keeps_ram).into())),
    ];
    facts.map(|(label, fact)| (label, fact.filter(|_| !controller.is_table_only)))
}

/// How the chips of a pair are reached.
pub fn two_chips<'a>(controller: &'a Controller, pair: &Pair) -> Text<'a> {
    let own = |(first, second): (&u8, &u8)| {
        Some(text![hex(*second), " for ", command_link(controller, controller.command(*first)?)])
    };
    let how = match pair.by {
        Addressing::Opcode => {
            text![
                "The second takes ",
                Text::join(pair.opcodes.iter().filter_map(own), ", "),
                ". Other commands reach both"
            ]
        }
        Addressing::ChipSelect if pair.holds_select => {
            "Each has a chip select, which stays low from an opcode to the end of its data".into()
        }
        Addressing::ChipSelect => "Each has a chip select".into(),
    };
    text!["The first drives the left half and the second the right. ", how]
}

fn index<'a>(controller: &'a Controller, kin: &[Comparison<'_>]) -> Block<'a> {
    let has_mnemonics = controller.commands.iter().any(|command| command.mnemonic.is_some());
    let rows = controller.commands.iter().map(|command| {
        let mut row = vec![hex(command.opcode), command_link(controller, command)];
        row.extend(has_mnemonics.then(|| command.mnemonic.as_deref().unwrap_or_default().into()));
        row.extend([Text::from(command::data_summary(command)).muted(), purpose(command, kin)]);
        row
    });
    let mut head = vec!["Opcode", "Command"];
    head.extend(has_mnemonics.then_some("Mnemonic"));
    head.extend(["Data", "Purpose"]);
    table(Narrow::Lines, &head, rows)
}

fn purpose<'a>(command: &'a Command, kin: &[Comparison<'_>]) -> Text<'a> {
    let mut parts = vec![command::first_sentence(command)];
    parts.extend(command.busy.then_some(Text::Badge(Tone::Caution, "BUSY")));
    parts.extend(command.otp.then_some(Text::Badge(Tone::Danger, "OTP")));
    parts.extend(kin::badge(command, kin));
    Text::join(parts, " ")
}
