//! A panel's page.

use std::ops::RangeInclusive;

use super::{
    command_link, controller_link, documents, duration, facts, hex, listed, panel_link, part_number, ram_in_sleep,
    reset_pulse, size, steps, waveforms,
};
use crate::{
    model::{Entry, Mirror, Mode, Panel, Unit, Verified},
    reference::{
        document::{Anchor, Block, Narrow, Page, Place, Text, Tone, code, paragraphs, prose, section, table, text},
        names::Names,
    },
};

const NANOMETRES_PER_MILLIMETRE: f64 = 1e6;

pub fn page<'a>(panel: &'a Panel, all: &'a [Panel], names: &Names<'_>) -> Page<'a> {
    let mut body = paragraphs(&panel.doc);
    body.push(summary(panel, all, names));
    body.push(section(Anchor::Topic("verification"), "Verification", verification(panel)));
    body.push(section(Anchor::Topic("modes"), "Modes", vec![modes(panel)]));
    let waveforms = waveforms::describe(panel);
    body.extend((!waveforms.is_empty()).then(|| section(Anchor::Topic("waveforms"), "Waveforms", waveforms)));
    body.push(section(Anchor::Topic("sequences"), "Sequences", sequences(panel)));
    body.extend(documents(&panel.sources, &panel.errata));
    Page { place: Place::Panel(&panel.name), title: part_number(&panel.name), body }
}

pub fn verified_label(verified: Verified) -> &'static str {
    match verified {
        Verified::Datasheet => "Documents only",
        Verified::Driver => "Matches a driver",
        Verified::Hardware => "Run on hardware",
    }
}

fn summary<'a>(panel: &'a Panel, all: &'a [Panel], names: &Names<'_>) -> Block<'a> {
    let sheet = &panel.facts;
    let range = |range: &Option<RangeInclusive<i32>>, unit: Unit| {
        range.as_ref().map(|range| format!("{} to {}", unit.format(*range.start()), unit.format(*range.end())).into())
    };
    let clock = |hertz: Option<u32>| Some(format!("up to {}", Unit::Hertz.format(hertz?.try_into().ok()?)).into());
    let pitch = sheet.pixel_pitch_nm.map(|(x, y)| [x, y].map(|pitch| f64::from(pitch) / NANOMETRES_PER_MILLIMETRE));
    let area = pitch.map(|[x, y]| (x * f64::from(panel.size.width), y * f64::from(panel.size.height)));
    let mirror = panel.mirror.map(|mirror| match mirror {
        Mirror::X => "left to right",
        Mirror::Y => "top to bottom",
        Mirror::Xy => "on both axes",
    });
    let poll = panel.busy_poll.map(|opcode| text![named(panel, opcode), " is sent before each look at BUSY"]);
    let parent = |name: &String| {
        let found = all.iter().find(|other| other.name == *name && other.name != panel.name);
        found.map_or_else(|| part_number(name).into(), panel_link)
    };
    let other_names = names.of(panel).filter(|name| panel.trade_names().all(|own| own != name));
    let presets = listed(panel.presets.iter().map(|opcode| named(panel, *opcode)));
    facts([
        ("Sold as", listed(&panel.aliases)),
        ("Fitted to", listed(&panel.identity.boards)),
        ("Other names", listed(other_names)),
        ("Cable marking", listed(&panel.identity.markings)),
        ("Tell it by", panel.identity.tell_by.as_deref().map(prose)),
        ("Controller", Some(controller_link(&panel.controller))),
        ("Two chips", panel.controller.pair.as_ref().map(|pair| super::controller::two_chips(&panel.controller, pair))),
        ("Extends", panel.extends.as_ref().map(parent)),
        ("Diagonal", panel.identity.diagonal.map(|inches| format!("{inches} in").into())),
        ("Pixels", Some(size(panel.size).into())),
        ("Colours", listed(panel.colors.palette().iter().map(|color| color.word()))),
        ("Pixel pitch", pitch.map(|[x, y]| if x == y { format!("{x} mm") } else { format!("{x} × {y} mm") }.into())),
        ("Picture size", area.map(|(width, height)| format!("{width:.1} × {height:.1} mm").into())),
        ("Mirrored", mirror.map(|axes| format!("{axes}, which the sequences undo").into())),
        ("First source", panel.first_source.map(|source| format!("The glass starts at output S{source}").into())),
        ("Preset in OTP", presets.map(|presets| text![presets, ", which need not be sent"])),
        ("Temperature", range(&sheet.temperature, Unit::SixteenthsCelsius)),
        ("Supply", range(&sheet.supply, Unit::Millivolts)),
        ("Write clock", clock(sheet.write_clock_hz)),
        ("Read clock", clock(sheet.read_clock_hz)),
        ("Full refresh", sheet.refresh_time.map(|time| format!("typically {}", duration(time)).into())),
        ("Between updates", sheet.update_interval.map(|time| format!("at least {}", duration(time)).into())),
        ("Reset pulse", Some(reset_pulse(panel.reset).into())),
        ("Deep sleep", Some(ram_in_sleep(panel.sleep_keeps_ram).into())),
        ("Partial over grays", panel.partial_keeps_gray.as_deref().map(|proof| text!["keeps them. ", prose(proof)])),
        ("Measured inks", panel.inks.as_ref().map(|inks| prose(&inks.source))),
        ("Polling", poll),
        ("Rust", Some(code(format!("panels::{}", panel.rust_name)))),
    ])
}

fn verification(panel: &Panel) -> Vec<Block<'_>> {
    let (tone, claim) = match panel.verified {
        Verified::Datasheet => (
            Tone::Caution,
            "The spec is written from its sources. Its traffic has not been matched against a driver proven on this \
             panel, and it has not been run on hardware.",
        ),
        Verified::Driver => (
            Tone::Info,
            "Its traffic matches that of a public driver, but for any differences listed here. The table of modes \
             says what each rests on. The spec itself has not been run on hardware.",
        ),
        Verified::Hardware => (Tone::Info, "The spec's author reports having run it on a real panel."),
    };
    let mut blocks = vec![Block::Note(tone, verified_label(panel.verified), claim.into())];
    blocks.extend(panel.proven_by.as_ref().map(|evidence| Block::Paragraph(text!["Evidence: ", prose(evidence)])));
    if !panel.differences.is_empty() {
        let rows = panel.differences.iter().map(|item| vec![named(panel, item.opcode), prose(&item.reason)]);
        blocks.push(table(Narrow::Lines, &["Register", "Why it differs"], rows));
    }
    blocks
}

/// An opcode, with a link to its command if the table has it.
fn named(panel: &Panel, opcode: u8) -> Text<'_> {
    let command = panel.controller.command(opcode).map(|command| command_link(&panel.controller, command));
    Text::join([hex(opcode)].into_iter().chain(command), " ")
}

fn modes(panel: &Panel) -> Block<'_> {
    let rows = Mode::ALL.iter().map(|mode| {
        let (entry, meaning) = match mode {
            Mode::Full => (Entry::Full, "The standard waveform, which clears ghosts"),
            Mode::Fast => (Entry::Fast, "A shorter waveform over the whole panel"),
            Mode::Partial if panel.has_black_white_partial() => (Entry::Partial, "Only a window, in black and white"),
            Mode::Partial => (Entry::Partial, "Only a window, or only the pixels that change"),
            Mode::Gray => (Entry::Gray, "Four levels of gray"),
        };
        if let Some(evidence) = panel.evidence.get(mode) {
            let link = Text::from(mode.word()).link(Place::Panel(&panel.name).at(Anchor::Sequence(entry.word())));
            vec![link, format!("offered, resting on {}", evidence.description()).into(), meaning.into()]
        } else {
            [mode.word(), "not offered", meaning].map(|cell| Text::from(cell).muted()).into()
        }
    });
    table(Narrow::Lines, &["Mode", "On this panel", "Meaning"], rows)
}

fn sequences(panel: &Panel) -> Vec<Block<'_>> {
    let anchor = |entry: &Entry| Anchor::Sequence(entry.word());
    let links =
        panel.sequences.keys().map(|entry| Text::from(entry.word()).link(Place::Panel(&panel.name).at(anchor(entry))));
    let mut blocks = vec![
        Block::Paragraph(text![
            "What the driver sends, in hex, each opcode before its data. ",
            code("xx"),
            " is a byte that is filled in at run time.",
        ]),
        Block::Paragraph(Text::join(links, " · ")),
    ];
    blocks.extend(panel.sequences.iter().map(|(entry, list)| {
        let mut body = vec![Block::Paragraph(job(*entry).into())];
        if entry.is_windowed() {
            let [x_start, x_end, y_start, y_end] = ["x_start", "x_end", "y_start", "y_end"].map(code);
            let window = text!["The window is columns ", x_start, " to ", x_end, " and rows ", y_start, " to ", y_end];
            let widened = if panel.controller.pair.is_some() { "whole rows" } else { "multiples of 8 columns" };
            body.push(Block::Paragraph(text![window, format!(", ends included, widened to {widened}.")]));
        }
        body.extend(waveforms::link(panel, *entry));
        body.push(steps::list(panel, list));
        section(anchor(entry), entry.word(), body)
    }));
    blocks
}

fn job(entry: Entry) -> &'static str {
    match entry {
        Entry::Wake => "Resets the chip and sets it up.",
        Entry::Full => "Writes a picture and refreshes with the standard waveform.",
        Entry::Fast => "Writes a picture and refreshes with a shorter waveform.",
        Entry::Partial => "Writes and refreshes a window.",
        Entry::Gray => "Writes a picture and refreshes in four grays.",
        Entry::Restore => "Writes the picture that is on the glass into RAM, with no refresh.",
        Entry::Auto => "A full update in which the chip powers on, refreshes and powers off by itself.",
        Entry::CustomFull => "A full update with a waveform that the firmware supplies.",
        Entry::CustomPartial => "An update of a window with a waveform that the firmware supplies.",
        Entry::CustomGray => "An update in four grays with a waveform that the firmware supplies.",
        Entry::PowerOff => "Turns high voltage off, whatever the state.",
        Entry::Sleep => "Enters deep sleep. High voltage is already off.",
        Entry::ReadTemperature => "Measures the temperature.",
        Entry::ReadVcom => "Measures VCOM.",
        Entry::ReadSupplyLow => "Finds whether the supply is low.",
        Entry::ReadGlassBroken => "Finds whether the glass is broken.",
        Entry::ResetByCommand => "Stands in for the reset pulse, before `wake`, on a board with no reset line.",
        Entry::BeforeBand => "Addresses one band of a picture, before each of its pixel steps.",
        Entry::AfterBand => "Follows each pixel step of a band.",
    }
}
