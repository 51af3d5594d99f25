//! A controller's page.

use super::{
    command, command_link, documents, facts, hex, listed, panel_link, part_number, ram_in_sleep, reset_pulse, size,
};
use crate::{
    model::{Addressing, Command, Controller, Coverage, Pair, Panel},
    reference::document::{Anchor, Block, Narrow, Page, Place, Text, Tone, code, paragraphs, section, table, text},
};

pub fn page<'a>(controller: &'a Controller, panels: &'a [Panel]) -> Page<'a> {
    let mut body = paragraphs(&controller.doc);
    if controller.coverage == Coverage::Drivers {
        let warning = "This table holds only what vendors' drivers send. The chip may have other commands and bits.";
        body.push(Block::Note(Tone::Caution, "Incomplete", warning.into()));
    }
    body.push(summary(controller, panels));
    body.push(section(Anchor::Topic("index"), "Command index", vec![index(controller)]));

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
    commands.extend(controller.commands.iter().map(|command| command::section(controller, command, panels)));
    body.push(section(Anchor::Topic("commands"), "Commands", commands));
    body.extend(documents(&controller.sources, &controller.errata));
    Page { place: Place::Controller(&controller.name), title: part_number(&controller.name), body }
}

fn summary<'a>(controller: &'a Controller, panels: &'a [Panel]) -> Block<'a> {
    let users = panels.iter().filter(|panel| panel.controller.name == controller.name);
    let of_hardware = |fact: Text<'a>| (!controller.is_table_only).then_some(fact);
    facts([
        ("Also sold as", listed(&controller.aliases)),
        ("Extends", controller.extends.as_deref().map(|base| part_number(base).into())),
        ("Largest panel", of_hardware(size(controller.largest_panel()).into())),
        ("Two chips", controller.pair.as_ref().map(|pair| two_chips(controller, pair))),
        ("Smallest window", of_hardware(size(controller.min_window).into()).filter(|_| controller.pair.is_none())),
        ("BUSY", of_hardware(format!("{} while the chip is busy", controller.busy).into())),
        ("Chip select", controller.select_each_byte.then(|| "rises after each byte".into())),
        ("Reset pulse", of_hardware(reset_pulse(controller.reset).into())),
        ("Deep sleep", of_hardware(ram_in_sleep(controller.sleep_keeps_ram).into())),
        ("Rust module", Some(code(format!("controllers::{}", controller.rust_module)))),
        ("Panels", listed(users.map(panel_link))),
    ])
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

fn index(controller: &Controller) -> Block<'_> {
    let has_mnemonics = controller.commands.iter().any(|command| command.mnemonic.is_some());
    let rows = controller.commands.iter().map(|command| {
        let mut row = vec![hex(command.opcode), command_link(controller, command)];
        row.extend(has_mnemonics.then(|| command.mnemonic.as_deref().unwrap_or_default().into()));
        row.extend([Text::from(command::data_summary(command)).muted(), purpose(command)]);
        row
    });
    let mut head = vec!["Opcode", "Command"];
    head.extend(has_mnemonics.then_some("Mnemonic"));
    head.extend(["Data", "Purpose"]);
    table(Narrow::Lines, &head, rows)
}

fn purpose(command: &Command) -> Text<'_> {
    let mut parts = vec![command::first_sentence(command)];
    parts.extend(command.busy.then_some(Text::Badge(Tone::Caution, "BUSY")));
    parts.extend(command.otp.then_some(Text::Badge(Tone::Danger, "OTP")));
    Text::join(parts, " ")
}
