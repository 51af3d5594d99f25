//! Prints a page as GitHub-flavoured Markdown.

use super::{
    Format, NOTICE,
    diagram::Diagram,
    document::{Block, Fold, Page, Place, Section, Text},
};
use crate::files::Output;

/// Pairs of a code and its value in one row of a look-up table.
const LOOKUP_COLUMNS: usize = 4;

/// A link becomes plain text unless `has_page` holds for where it leads.
pub fn page(page: &Page<'_>, has_page: &dyn Fn(Place<'_>) -> bool) -> Output {
    let printer = Printer { place: page.place, has_page };
    let mut parts = vec![format!("<!-- {NOTICE} -->"), format!("# {}", escape(&page.title))];
    if page.place != Place::Index {
        parts.push(printer.text(&Text::from("All panels and controllers").link(Place::Index.top())));
    }
    parts.push(printer.blocks(&page.body, 2));
    Output { path: page.place.path(Format::Markdown), contents: parts.join("\n\n") + "\n" }
}

struct Printer<'a> {
    place: Place<'a>,
    has_page: &'a dyn Fn(Place<'_>) -> bool,
}

impl Printer<'_> {
    fn blocks(&self, blocks: &[Block<'_>], level: usize) -> String {
        let parts = blocks.iter().map(|block| self.block(block, level)).filter(|part| !part.is_empty());
        parts.collect::<Vec<_>>().join("\n\n")
    }

    fn block(&self, block: &Block<'_>, level: usize) -> String {
        match block {
            Block::Section(section) => self.section(section, level),
            Block::Paragraph(text) => self.line(text),
            Block::Note(_, label, text) => format!("> **{label}.** {}", self.line(text)),
            Block::List(items) => lines(items.iter().map(|item| format!("- {}", self.line(item)))),
            Block::Facts(facts) => {
                let rows = facts.iter().map(|(label, value)| vec![format!("**{label}**"), self.text(value)]);
                table(vec![String::new(); 2], rows)
            }
            Block::Table(grid) => table(
                grid.head.iter().map(|label| escape(label)).collect(),
                grid.rows.iter().map(|row| row.iter().map(|cell| self.text(cell)).collect()),
            ),
            Block::Lookup(pairs) => lookup(pairs),
            Block::Diagram(diagram) => listing(&drawing(diagram)),
            Block::Field { title, body, .. } => {
                item("- ", format!("{}\n\n{}", self.line(title), self.blocks(body, level)).trim_end())
            }
            Block::Steps(steps) => {
                let step =
                    |(index, step): (usize, &Vec<_>)| item(&format!("{}. ", index + 1), &self.blocks(step, level));
                lines(steps.iter().enumerate().map(step))
            }
            Block::Folded(Fold { summary, anchor, is_open, body }) => {
                let anchor = anchor.map(|anchor| format!("<a id=\"{}\"></a>\n\n", anchor.id())).unwrap_or_default();
                let (open, body) = (if *is_open { " open" } else { "" }, self.blocks(body, level));
                format!("{anchor}<details{open}><summary>{summary}</summary>\n\n{body}\n\n</details>\n")
            }
            Block::Listing(text) => listing(text),
            Block::Verbatim(text) => listing(text.trim_end()),
            Block::Calculator(..) | Block::Plot(..) | Block::Decoder => String::new(),
        }
    }

    fn section(&self, section: &Section<'_>, level: usize) -> String {
        let anchors = [Some(section.anchor), section.alias].into_iter().flatten();
        let anchors: String = anchors.map(|anchor| format!("<a id=\"{}\"></a>", anchor.id())).collect();
        let (marks, title) = ("#".repeat(level), self.text(&section.title));
        format!("{anchors}\n\n{marks} {title}\n\n{}", self.blocks(&section.body, level + 1)).trim_end().into()
    }

    /// Text at the start of a line, where it must not pass for a list item or a rule.
    fn line(&self, text: &Text<'_>) -> String {
        let text = self.text(text);
        let text = text.trim();
        let (digits, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
        let marks: &[char] = if digits.is_empty() { &['-', '+', '='] } else { &['.', ')'] };
        if rest.starts_with(marks) { format!("{digits}\\{rest}") } else { text.into() }
    }

    fn text(&self, text: &Text<'_>) -> String {
        match text {
            Text::Plain(text) => escape(text),
            Text::Code(text) | Text::Bytes(text) => code(text),
            Text::Muted(text) => self.text(text),
            Text::Link(text, target) if !(self.has_page)(target.place) => self.text(text),
            Text::Link(text, target) => format!("[{}]({})", self.text(text), target.url(self.place, Format::Markdown)),
            Text::Badge(_, label) => format!("**{label}**"),
            Text::Run(parts) => parts.iter().map(|part| self.text(part)).collect(),
        }
    }
}

fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for (index, c) in text.char_indices() {
        let (before, after) = (&text[..index], &text[index + c.len_utf8()..]);
        let special = match c {
            '\\' | '`' | '*' | '[' | ']' | '<' | '>' | '&' | '|' | '~' | '#' | '!' | '$' | '@' => true,
            '_' => !(before.ends_with(char::is_alphanumeric) && after.starts_with(char::is_alphanumeric)),
            // Bare addresses would become links.
            ':' => after.starts_with("//"),
            '.' => before.ends_with("www"),
            _ => false,
        };
        escaped.extend(special.then_some('\\').into_iter().chain([c]));
    }
    escaped
}

fn code(text: &str) -> String {
    // A code span has no escapes that work both inside a table and outside it.
    if text.contains(['`', '|', '\\']) || text.trim().is_empty() {
        format!("<code>{}</code>", escape(text))
    } else {
        format!("`{text}`")
    }
}

fn lines(lines: impl Iterator<Item = String>) -> String {
    lines.collect::<Vec<_>>().join("\n")
}

fn listing(text: &str) -> String {
    format!("```text\n{text}\n```")
}

fn item(marker: &str, body: &str) -> String {
    let indent = " ".repeat(marker.len());
    lines(body.split('\n').enumerate().map(|(index, line)| match index {
        0 => format!("{marker}{line}"),
        _ if line.is_empty() => String::new(),
        _ => format!("{indent}{line}"),
    }))
}

fn table(head: Vec<String>, rows: impl Iterator<Item = Vec<String>>) -> String {
    let rule = vec!["---".to_owned(); head.len()];
    lines([head, rule].into_iter().chain(rows).map(|cells| format!("| {} |", cells.join(" | "))))
}

fn lookup(pairs: &[(String, String)]) -> String {
    let height = pairs.len().div_ceil(LOOKUP_COLUMNS).max(1);
    let columns: Vec<_> = pairs.chunks(height).collect();
    let cells =
        |pair: Option<&(String, String)>| pair.map(|(key, value)| [code(key), escape(value)]).unwrap_or_default();
    let head = columns.iter().flat_map(|_| ["Code".into(), "Value".into()]).collect();
    table(head, (0..height).map(|row| columns.iter().flat_map(|column| cells(column.get(row))).collect()))
}

/// Markdown's tables cannot merge cells, so the diagram is drawn in characters.
fn drawing(diagram: &Diagram) -> String {
    const BAR: &str = " | ";
    let span = |widths: &[usize]| widths.iter().sum::<usize>() + BAR.len() * (widths.len() - 1);
    let mut placed = Vec::new();
    for (index, row) in diagram.rows.iter().enumerate() {
        let mut column = 0;
        for cell in &row.cells {
            placed.push((index, column..column + cell.bits as usize, &cell.label));
            column += cell.bits as usize;
        }
    }

    let mut widths = [2; 8];
    let mut narrowest_first: Vec<_> = placed.iter().collect();
    narrowest_first.sort_by_key(|(_, columns, _)| columns.len());
    for (_, columns, label) in narrowest_first {
        let missing = label.chars().count().saturating_sub(span(&widths[columns.clone()]));
        columns.clone().cycle().take(missing).for_each(|column| widths[column] += 1);
    }

    let heads =
        diagram.rows.iter().map(|row| format!("{}{}", row.label, if row.optional { " (optional)" } else { "" }));
    let heads: Vec<_> = heads.collect();
    let margin = heads.iter().map(|head| head.chars().count()).fold("Byte".len(), usize::max);
    let line = |head: &str, cells: Vec<String>, power_on: &str| {
        let power_on = if diagram.has_power_on { power_on } else { "" };
        format!("{head:margin$}{BAR}{}{BAR}{power_on}", cells.join(BAR)).trim_end().to_owned()
    };
    let bits = widths.iter().zip((0..8).rev()).map(|(&width, bit)| format!("{:^width$}", format!("D{bit}")));
    let rows = diagram.rows.iter().zip(&heads).enumerate().map(|(index, (row, head))| {
        let cells = placed.iter().filter(|(row, ..)| *row == index);
        let cells = cells.map(|(_, columns, label)| format!("{label:^0$}", span(&widths[columns.clone()])));
        line(head, cells.collect(), &row.power_on)
    });
    lines([line("Byte", bits.collect(), "Power-on")].into_iter().chain(rows))
}
