//! The cells of a row, and the values in them.

use csv_core::{ReadFieldResult, ReaderBuilder};

use crate::trace::{
    error::{Problem, quoted},
    text::strip_prefix,
};

/// Splits rows into cells that are slices of the row, so that an error can point at one.
pub(super) struct Splitter(csv_core::Reader);

impl Splitter {
    pub fn new(separator: u8) -> Self {
        Self(ReaderBuilder::new().delimiter(separator).build())
    }

    /// The cells of `row`, without their quotes and padding.
    pub fn cells<'a>(&mut self, row: &'a str) -> Vec<&'a str> {
        let trimmed = |cell: &'a str| cell.trim_matches(|letter: char| letter.is_whitespace() || letter == '"');
        let (mut cells, mut start, mut end) = (Vec::with_capacity(16), 0, 0);
        let mut unused = [0; 32];
        self.0.reset();
        while end < row.len() {
            let (result, taken, _) = self.0.read_field(&row.as_bytes()[end..], &mut unused);
            end += taken;
            if let ReadFieldResult::Field { .. } = result {
                cells.push(trimmed(&row[start..end - 1]));
                start = end;
            }
        }
        cells.push(trimmed(&row[start..]));
        cells
    }
}

/// A blank line, or a row of empty cells. DOS tools end a file with Ctrl-Z.
pub(super) fn is_blank(line: &str) -> bool {
    line.chars().all(|letter| letter.is_whitespace() || ",;\"\u{1A}".contains(letter))
}

/// What follows `label` in a cell such as `MOSI: 0x12;  MISO: 0x00`.
pub(super) fn labelled<'a>(cell: &'a str, label: &str) -> Option<&'a str> {
    cell.split(';').find_map(|part| Some(part.trim().strip_prefix(label)?.strip_prefix(':')?.trim()))
}

pub(super) fn time(cell: &str) -> Result<f64, Problem<'_>> {
    let number = cell.parse().or_else(|_| cell.replace(',', ".").replace('−', "-").parse::<f64>());
    number.ok().filter(|time| time.is_finite()).ok_or_else(|| {
        Problem::new(cell, format!("{} is not a time", quoted(cell)))
            .help("a time is a bare number, with no unit or date")
    })
}

/// `None` where the analyser has no sample.
pub(super) fn level(cell: &str) -> Result<Option<bool>, Problem<'_>> {
    match cell {
        "0" | "0.0" => Ok(Some(false)),
        "1" | "1.0" => Ok(Some(true)),
        "X" | "x" => Ok(None),
        "" => Err(Problem::new(cell, "a level is missing here")),
        _ => Err(Problem::new(cell, format!("{} is not a level", quoted(cell)))
            .help("export the digital channels, as 0 and 1")),
    }
}

/// A level, or the word that an analyser reads from a line that stays at it.
pub(super) fn dc(cell: &str) -> Result<bool, Problem<'_>> {
    match number(cell).ok() {
        Some(0) => Ok(false),
        Some(1 | 0xFF) => Ok(true),
        _ => Err(Problem::new(cell, format!("{} is not a level of D/C", quoted(cell)))
            .help("take D/C as the SPI analyser's MISO channel, which then reads 0x00 or 0xFF")),
    }
}

pub(super) fn number(cell: &str) -> Result<u16, Problem<'_>> {
    let prefixed = |prefix, radix| Some((strip_prefix(cell, prefix)?, radix));
    let suffixed = || Some((cell.strip_suffix(['h', 'H'])?, 16));
    let (digits, radix) = prefixed("0x", 16).or_else(suffixed).or_else(|| prefixed("0b", 2)).unwrap_or((cell, 10));
    let digits = digits.replace([' ', '_'], "");
    // A padded number is likely to be hex without its prefix.
    let is_ambiguous = radix == 10 && digits.len() > 1 && digits.starts_with('0');
    u16::from_str_radix(&digits, radix).ok().filter(|_| !is_ambiguous).ok_or_else(|| {
        let cause =
            if cell.is_empty() { "a word is missing here".into() } else { format!("{} is not a word", quoted(cell)) };
        Problem::new(cell, cause).help("export in hexadecimal with its prefix, as in `0x1A`")
    })
}
