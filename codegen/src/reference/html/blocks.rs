//! The markup of each kind of block.

use maud::{Markup, PreEscaped, html};

use super::{BREAK, data, plot};
use crate::reference::{
    Format,
    diagram::{Cell, Diagram, Role},
    document::{Block, Fold, Hue, Narrow, Place, Section, Table, Text, Tone},
};

/// The number of field colours in the style sheet.
const HUES: usize = 8;

/// On a phone, a one-bit cell with a longer label turns it sideways.
const LONGEST_UPRIGHT: usize = 3;

pub struct Printer<'a> {
    pub place: Place<'a>,
}

impl Printer<'_> {
    pub fn blocks(&self, blocks: &[Block<'_>], level: usize) -> Markup {
        html! { @for block in blocks { (BREAK) (self.block(block, level)) } }
    }

    fn block(&self, block: &Block<'_>, level: usize) -> Markup {
        match block {
            Block::Section(section) => self.section(section, level),
            Block::Paragraph(text) => html! { p { (self.text(text)) } },
            Block::Note(tone, label, text) => html! {
                p.note.(tone_class(*tone)) { strong { (label) "." } " " (self.text(text)) }
            },
            Block::List(items) => html! { ul { @for item in items { li { (self.text(item)) } } } },
            Block::Facts(facts) => html! {
                dl.facts { @for (label, value) in facts { dt { (label) } dd { (self.text(value)) } } }
            },
            Block::Table(table) => self.table(table),
            Block::Lookup(pairs) => html! {
                dl.lookup { @for (code, value) in pairs { div { dt { code { (code) } } dd { (value) } } } }
            },
            Block::Diagram(drawn) => diagram(drawn),
            Block::Plot(drawn, credit) => plot::figures(drawn, &self.text(credit)),
            Block::Field { hue, title, body } => html! {
                div.field.(hue_class(*hue)) { p.title { (self.text(title)) } (self.blocks(body, level)) }
            },
            Block::Steps(steps) => html! { ol.steps { @for step in steps { li { (self.blocks(step, level)) } } } },
            Block::Folded(Fold { summary, anchor, is_open, body }) => html! {
                details id=[anchor.map(|anchor| anchor.id())] open[*is_open] {
                    summary { (summary) }
                    (self.blocks(body, level))
                }
            },
            // The style sheet breaks the rows, so that a copy is one line, as the calculator and the decoder take it.
            Block::Listing(text) => {
                let (opcode, data) = text.split_once('\n').unwrap_or((text, ""));
                html! { pre.listing { b { (opcode) } " " (data.replace('\n', " ")) } }
            }
            Block::Verbatim(text) => html! { pre { (text) } },
            Block::Calculator(controller, command) => html! {
                details.calculator hidden {
                    summary { "Calculator" }
                    script type="application/json" { (PreEscaped(data::calculator(controller, command))) }
                }
            },
            Block::Decoder => html! { details #decoder hidden { summary { "Decode a whole sequence" } } },
        }
    }

    fn section(&self, section: &Section<'_>, level: usize) -> Markup {
        let id = section.anchor.id();
        let title = html! { a href={ "#" (id) } { (self.text(&section.title)) } };
        html! {
            section id=(id) {
                @let alias = section.alias.map(|alias| alias.id());
                @if level == 2 { h2 id=[alias] { (title) } } @else { h3 id=[alias] { (title) } }
                (self.blocks(&section.body, level + 1))
            }
        }
    }

    fn table(&self, table: &Table<'_>) -> Markup {
        let class = match table.narrow {
            Narrow::Scroll => "grid",
            Narrow::Lines => "lines",
            Narrow::Cards => "cards",
        };
        let labelled = matches!(table.narrow, Narrow::Cards);
        html! {
            div.scroll {
                table.(class) {
                    thead { tr { @for label in &table.head { th scope="col" { (label) } } } }
                    tbody {
                        @for row in &table.rows {
                            (BREAK)
                            tr {
                                @for (cell, label) in row.iter().zip(&table.head) {
                                    td data-label=[labelled.then_some(label)] { (self.text(cell)) }
                                }
                            }
                        }
                    }
                }
            }
        }
    }

    pub fn text(&self, text: &Text<'_>) -> Markup {
        match text {
            Text::Plain(text) => html! { (text) },
            Text::Code(text) => html! { code { (text) } },
            Text::Bytes(text) => {
                let (opcode, data) = text.split_at_checked(2).unwrap_or((text, ""));
                html! { code.bytes { b { (opcode) } (data) } }
            }
            Text::Muted(text) => html! { span.muted { (self.text(text)) } },
            Text::Link(text, target) => html! { a href=(target.url(self.place, Format::Html)) { (self.text(text)) } },
            Text::Badge(tone, label) => html! { span.badge.(tone_class(*tone)) { (label) } },
            Text::Run(parts) => html! { @for part in parts { (self.text(part)) } },
        }
    }
}

fn diagram(diagram: &Diagram) -> Markup {
    html! {
        table.bits {
            thead {
                tr {
                    th.edge scope="col" { "Byte" }
                    @for bit in (0..8).rev() { th scope="col" { "D" (bit) } }
                    @if diagram.has_power_on { th.edge scope="col" { "Power-on" } }
                }
            }
            tbody {
                @for row in &diagram.rows {
                    (BREAK)
                    tr {
                        th scope="row" { (row.label) @if row.optional { " " small { "optional" } } }
                        @for drawn in &row.cells { (cell(drawn)) }
                        @if diagram.has_power_on { td.power-on { (row.power_on) } }
                    }
                }
            }
        }
    }
}

fn cell(cell: &Cell) -> Markup {
    let class = match cell.role {
        Role::Field(hue) => format!("held {}", hue_class(hue)),
        Role::Fixed => "fixed".into(),
        Role::Unused => "unused".into(),
    };
    let long = cell.bits == 1 && cell.label.len() > LONGEST_UPRIGHT;
    // A label breaks after an underscore or before its bit numbers, sooner than in a word.
    let (name, bits) = cell.label.split_at(cell.label.find('[').unwrap_or(cell.label.len()));
    html! {
        td class=(class) colspan=[(cell.bits > 1).then_some(cell.bits)] {
            span class=[long.then_some("long")] { @for word in name.split_inclusive('_') { (word) wbr; } (bits) }
        }
    }
}

fn hue_class(hue: Hue) -> String {
    format!("hue{}", hue.0 % HUES)
}

fn tone_class(tone: Tone) -> &'static str {
    match tone {
        Tone::Info => "info",
        Tone::Caution => "caution",
        Tone::Danger => "danger",
    }
}
