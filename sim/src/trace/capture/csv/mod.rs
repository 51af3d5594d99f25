//! Reads the CSV files that logic analysers export: the levels of the lines, or the words of an SPI analyser.

mod cells;
mod clock;
mod header;
mod sigrok;

use std::io::{self, BufRead, Read};

use self::{
    cells::{Splitter, is_blank},
    clock::Clock,
    header::Header,
};
use super::{
    builder::Place,
    channels::{Channels, Unassigned},
    plain,
    sampler::{CHECK_CHANNELS, Sampler},
    stream, unreadable,
};
use crate::trace::{
    Reader, Signal, Trace, TraceError,
    error::{Problem, quoted},
};

const LONGEST_ROW: u64 = 1 << 20;
const LABELS: [&str; 2] = ["MOSI", "MISO"];

/// Reads `text`, which begins with `start`. `None` if it is not a table.
pub(super) fn read(
    reader: &Reader<'_>,
    name: &str,
    start: &str,
    text: impl BufRead,
) -> Option<Result<Trace, TraceError>> {
    let table = Header::find(reader, start)?.and_then(|header| Table::new(reader, header, start));
    Some(table.map_err(|problem| problem.locate(name, start)).and_then(|mut table| {
        table.read_rows(name, text)?;
        table.finish().map_err(|problem| problem.locate(name, start))
    }))
}

struct Table<'a> {
    header: Header<'a>,
    splitter: Splitter,
    channels: Channels,
    /// The column of the kind of frame, in Logic 2's table.
    frame_column: Option<usize>,
    /// The column that holds both words, as in `MOSI: 0x12;  MISO: 0x00`, in Logic 1's table. They are read as two more.
    result_column: Option<usize>,
    clock: Clock,
    sampler: Sampler<'a>,
    levels: Vec<Option<bool>>,
    rows: u64,
    /// The rows whose levels are those of the row before.
    repeats: u64,
    /// Whether any word was more than a single bit.
    saw_byte: bool,
}

impl<'a> Table<'a> {
    fn new(reader: &Reader<'a>, header: Header<'a>, start: &'a str) -> Result<Self, Problem<'a>> {
        let result_column = header.headings.iter().position(|heading| plain(heading) == "decodedprotocolresult");
        let names: Vec<_> = header.headings.iter().copied().chain(result_column.iter().flat_map(|_| LABELS)).collect();
        let channels = Channels::find(reader, &names).map_err(|unassigned| header.problem(unassigned))?;
        let mut splitter = Splitter::new(header.separator);
        let rows = start.lines().skip(header.line_count).filter(|line| !is_blank(line));
        let first_rows: Vec<_> = rows.take(2).map(|line| splitter.cells(line)).collect();
        Ok(Self {
            splitter,
            channels,
            frame_column: header.headings.iter().position(|heading| plain(heading) == "type"),
            result_column,
            clock: Clock::find(reader, &header, &first_rows)?,
            sampler: Sampler::new(reader, channels),
            levels: vec![None; names.len()],
            rows: 0,
            repeats: 0,
            saw_byte: false,
            header,
        })
    }

    fn read_rows(&mut self, name: &str, mut text: impl BufRead) -> Result<(), TraceError> {
        let (mut bytes, mut number) = (Vec::new(), 0);
        loop {
            bytes.clear();
            number += 1;
            match text.by_ref().take(LONGEST_ROW).read_until(b'\n', &mut bytes).map_err(|it| unreadable(name, it))? {
                0 => return Ok(()),
                length if length as u64 == LONGEST_ROW => {
                    let cause = format!("line {number} is longer than the limit of {} MiB", LONGEST_ROW >> 20);
                    return Err(TraceError::in_file(name, cause, None));
                }
                _ => {}
            }
            let line = stream::to_str(&bytes);
            let line = line.trim_end_matches(['\n', '\u{1A}']);
            if number <= self.header.line_count || is_blank(line) {
                continue;
            }
            self.sampler.builder.place = Place::Line(number);
            self.row(line).map_err(|problem| problem.locate_from(name, line, number))?;
            let repeats = self.skip_repeats(&bytes, &mut text).map_err(|cause| unreadable(name, cause))?;
            (self.rows, self.repeats, number) =
                (self.rows + 1 + repeats, self.repeats + repeats, number + repeats as usize);
        }
    }

    /// Passes over the rows that have the levels of `row`, which are nearly all of a capture, and counts them.
    fn skip_repeats(&self, row: &[u8], text: &mut impl BufRead) -> io::Result<u64> {
        let starts_with_time = self.clock.column() == Some(0);
        let time_length = |row: &[u8]| match starts_with_time {
            true => row.iter().take_while(|byte| byte.is_ascii_digit() || **byte == b'.').count(),
            false => 0,
        };
        let levels = &row[time_length(row)..];
        if self.channels.clock.is_none() || !levels.ends_with(b"\n") {
            return Ok(0);
        }
        let buffer = text.fill_buf()?;
        let (mut rest, mut count) = (buffer, 0);
        while let Some(after) = rest[time_length(rest)..].strip_prefix(levels) {
            (rest, count) = (after, count + 1);
        }
        let taken = buffer.len() - rest.len();
        text.consume(taken);
        Ok(count)
    }

    fn row<'b>(&mut self, line: &'b str) -> Result<(), Problem<'b>> {
        let (mut row, width) = (self.splitter.cells(line), self.header.width());
        if row.iter().skip(width).any(|cell| !cell.is_empty()) {
            let cause = format!("this row has {} cells, and the header has {width}", row.len());
            return Err(Problem::new(line, cause).help("where commas part the cells, write decimals with a point"));
        }
        // Spreadsheets leave out empty cells at the end of a row.
        row.resize(self.header.headings.len(), &line[line.len()..]);
        if let Some(result) = self.result_column.map(|column| row[column]) {
            let words = LABELS.map(|label| cells::labelled(result, label));
            if words[0].is_none() {
                self.sampler.builder.note("a row that is not an SPI result was left out");
                return Ok(());
            }
            if words[1].is_none() && self.channels.dc == Some(row.len() + 1) {
                let Unassigned { cause, help, .. } = Unassigned::lacking(Signal::Dc);
                return Err(Problem::new(result, cause).help(help));
            }
            row.extend(words.map(|word| word.unwrap_or(&result[result.len()..])));
        }
        let time = self.clock.time(&row, self.rows)?;
        if time < std::mem::replace(&mut self.sampler.builder.time, time) {
            let cell = row[self.clock.column().unwrap_or(0)];
            return Err(Problem::new(cell, "time runs backwards here").help("sort the rows by time"));
        }
        let refuse = |cause: String| Problem::new(row[0], cause);
        if self.channels.clock.is_some() {
            self.read_levels(&row, self.channels.used())?;
            return self.sampler.sample(|column| self.levels[column]).map_err(refuse);
        }
        self.read_levels(&row, [self.channels.reset, self.channels.busy].into_iter().flatten())?;
        self.sampler.sample_reset_and_busy(|column| self.levels[column]).map_err(refuse)?;
        self.word(&row)?.map_or(Ok(()), |(is_data, byte)| self.sampler.builder.word(is_data, byte).map_err(refuse))
    }

    fn read_levels<'b>(&mut self, row: &[&'b str], columns: impl Iterator<Item = usize>) -> Result<(), Problem<'b>> {
        for column in columns {
            self.levels[column] = cells::level(row[column])?;
        }
        Ok(())
    }

    /// Takes a row of an SPI analyser, and gives D/C and the byte if it holds a word.
    fn word<'b>(&mut self, row: &[&'b str]) -> Result<Option<(bool, u8)>, Problem<'b>> {
        let (cell, builder) = (row[self.channels.data], &mut self.sampler.builder);
        match self.frame_column.map(|column| plain(row[column])).as_deref() {
            Some("error") => builder.note("the analyser found the clock at the wrong level, and skipped a frame"),
            Some("result") | None => {
                let word = cells::number(cell)?;
                self.saw_byte |= word > 1;
                let (is_data, most) = match self.channels.dc {
                    Some(column) => (cells::dc(row[column])?, 0xFF),
                    None => (word & 0x100 != 0, 0x1FF),
                };
                if word > most {
                    let help = "set the analyser to 8 bits a word, or to 9 and pass `--three-wire`";
                    return Err(Problem::new(cell, format!("{} is too large for a word", quoted(cell))).help(help));
                }
                return Ok(Some((is_data, word as u8)));
            }
            Some(_) if cell.is_empty() => {}
            Some(_) => builder.note("a row that is not an SPI result was left out"),
        }
        Ok(None)
    }

    fn finish(self) -> Result<Trace, Problem<'a>> {
        if self.channels.clock.is_none() && !self.saw_byte && self.rows > 0 {
            return Err(self.header.problem(Unassigned::lacking(Signal::Clock)));
        }
        let mut trace =
            self.sampler.finish().map_err(|cause| Problem::new(self.header.line, cause).help(CHECK_CHANNELS))?;
        trace.notes.extend(self.clock.verdict(&self.header, self.rows, self.repeats)?.map(String::from));
        Ok(trace)
    }
}
