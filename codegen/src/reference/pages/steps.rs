//! A sequence, step by step.

use super::{command::first_sentence, command_link, duration, hex_bytes, values};
use crate::{
    model::{Chips, Color, Condition, Pair, Panel, Patch, Step},
    reference::document::{Block, Text, Tone, code, folded, prose, text},
};

/// Longer data moves from the step's line to a listing, with this many bytes a row.
const BYTES_IN_LINE: usize = 12;

pub fn list<'a>(panel: &'a Panel, steps: &'a [Step]) -> Block<'a> {
    if steps.is_empty() {
        return Block::Paragraph("Nothing is sent.".into());
    }
    let mut chips = Chips::Both;
    let described = steps.iter().filter_map(|step| {
        if let Step::Select(selected) = step {
            chips = *selected;
        }
        describe(panel, chips, step)
    });
    Block::Steps(described.collect())
}

fn describe<'a>(panel: &'a Panel, chips: Chips, step: &'a Step) -> Option<Vec<Block<'a>>> {
    let line = match step {
        Step::Select(_) | Step::OwnDeadline => return None,
        Step::Reset => format!("Pulse the reset line low for {}.", duration(panel.reset.low)).into(),
        Step::Delay(time) => format!("Pause for {}.", duration(*time)).into(),
        Step::Wait { timeout, refresh } => {
            let end = if *refresh { "the refresh ends" } else { "the chip is idle" };
            format!("Wait until {end}, for at most {}.", duration(*timeout)).into()
        }
        Step::Command { opcode, data, patches } => return Some(command(panel, chips, *opcode, data, patches)),
        Step::Raw { opcode, data, reason } => {
            let (bytes, listing) = traffic(panel, chips, *opcode, data, &[]);
            let line = text![bytes, " ", Text::Badge(Tone::Caution, "Outside the table"), " ", prose(reason)];
            return Some([Block::Paragraph(line)].into_iter().chain(listing.map(Block::Listing)).collect());
        }
        Step::Pixels { opcode, bits, codes } => {
            let sent = |(color, value): &(Color, u8)| {
                text![color.word(), " as ", code(format!("{value:00$b}", usize::from(*bits)))]
            };
            let bytes = addressed(chips, format!("{:02X} …", panel.controller.opcode_for(chips, *opcode)));
            let columns = Pair::columns(panel.size, chips);
            let pixels = match chips {
                Chips::Both => ": the pixels, with ".to_owned(),
                _ => format!(": the pixels of columns {} to {}, with ", columns.start, columns.end - 1),
            };
            text![bytes, name(panel, *opcode), pixels, Text::join(codes.iter().map(sent), ", ")]
        }
        Step::Read { opcode, field, negated } => {
            let command = panel.controller.command(*opcode);
            let field = command.and_then(|command| command.layout.fields.get(*field)).map_or("", |field| &field.name);
            let wait =
                if command.is_some_and(|command| command.busy) { "wait until the chip is idle and " } else { "" };
            let result =
                format!(": {wait}read the reply. The result is {}", if *negated { "the opposite of " } else { "" });
            text![Text::Bytes(format!("{opcode:02X}")), name(panel, *opcode), result, code(field), "."]
        }
        Step::Waveform => "Send the firmware's waveform commands.".into(),
        Step::If { condition, then, otherwise } => return Some(choice(panel, *condition, then, otherwise)),
    };
    Some(vec![Block::Paragraph(line)])
}

fn choice<'a>(panel: &'a Panel, condition: Condition, then: &'a [Step], otherwise: &'a [Step]) -> Vec<Block<'a>> {
    let holds = match condition {
        Condition::KeepPower => "the firmware asked for high voltage to stay on",
        Condition::SuppliedTemperature => "the firmware supplied a temperature",
        Condition::BlackBorder => "the firmware chose a black border",
        Condition::AccentBorder => "the firmware chose a border in the third colour",
    };
    let branch =
        |word, rest: &str, steps| [Block::Paragraph(text![Text::Badge(Tone::Info, word), rest]), list(panel, steps)];
    let test = format!(" {holds}:");
    match (then, otherwise) {
        ([], _) => branch("Unless", &test, otherwise).into(),
        (_, []) => branch("If", &test, then).into(),
        _ => branch("If", &test, then).into_iter().chain(branch("Otherwise", "", otherwise)).collect(),
    }
}

fn command<'a>(panel: &'a Panel, chips: Chips, opcode: u8, data: &[u8], patches: &[Patch]) -> Vec<Block<'a>> {
    let (bytes, listing) = traffic(panel, chips, opcode, data, patches);
    let mut line = vec![bytes, name(panel, opcode)];
    let mut detail: Vec<_> = listing.map(Block::Listing).into_iter().collect();
    if let Some(command) = panel.controller.command(opcode) {
        let meaning = values::meaning(&command.layout, data, patches);
        if !meaning.settings.is_empty() {
            line.extend([": ".into(), Text::join(meaning.settings, ", ")]);
        } else if !command.doc.is_empty() {
            line.extend([": ".into(), first_sentence(command)]);
        }
        detail.extend(meaning.tables);
    }
    let detail = (!detail.is_empty()).then(|| folded("Bytes and values", detail));
    [Block::Paragraph(Text::Run(line))].into_iter().chain(detail).collect()
}

/// The bytes for the step's line, and a listing of them if they are too many for that.
fn traffic<'a>(panel: &Panel, chips: Chips, opcode: u8, data: &[u8], patches: &[Patch]) -> (Text<'a>, Option<String>) {
    let opcode = panel.controller.opcode_for(chips, opcode);
    let known = |(index, byte): (usize, &u8)| patches.iter().all(|patch| patch.byte != index).then_some(*byte);
    let data: Vec<_> = data.iter().enumerate().map(known).collect();
    if data.len() <= BYTES_IN_LINE {
        return (addressed(chips, hex_bytes(&[&[Some(opcode)], &data[..]].concat())), None);
    }
    let rows: Vec<_> = [&[Some(opcode)][..]].into_iter().chain(data.chunks(BYTES_IN_LINE)).map(hex_bytes).collect();
    (addressed(chips, format!("{opcode:02X} + {} bytes", data.len())), Some(rows.join("\n")))
}

/// Bytes on the bus, after the chip that they go to if that is one of two.
fn addressed<'a>(chips: Chips, bytes: String) -> Text<'a> {
    match chips {
        Chips::First => text![Text::Badge(Tone::Info, "First chip"), " ", Text::Bytes(bytes)],
        Chips::Second => text![Text::Badge(Tone::Info, "Second chip"), " ", Text::Bytes(bytes)],
        Chips::Both => Text::Bytes(bytes),
    }
}

fn name(panel: &Panel, opcode: u8) -> Text<'_> {
    let link = |command| text![" ", command_link(&panel.controller, command)];
    panel.controller.command(opcode).map_or(text![], link)
}
