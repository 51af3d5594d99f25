//! Reads value change dumps.

use std::io::{self, BufRead, Read};

use vcd::{Command, IdCode, ParseError, Parser, Value};

use super::{
    builder::Place,
    channels::Channels,
    sampler::{CHECK_CHANNELS, Sampler},
    unreadable,
};
use crate::trace::{Reader, Trace, TraceError};

/// The parser keeps all of a command, such as a comment that never ends.
const LONGEST_COMMAND: u64 = 1 << 20;
const END_OF_HEADER: &str = "$enddefinitions";

pub(super) fn recognises(start: &str) -> bool {
    start[preface_length(start)..].trim_start().starts_with('$')
}

/// sigrok-cli prints its `META` lines among what it writes to standard output.
fn preface_length(start: &str) -> usize {
    start.split_inclusive('\n').take_while(|line| line.starts_with("META ")).map(str::len).sum()
}

pub(super) fn read(reader: &Reader<'_>, name: &str, start: &str, mut text: impl BufRead) -> Result<Trace, TraceError> {
    let Some(end) = start.find(END_OF_HEADER) else {
        return Err(TraceError::in_file(name, format_args!("the VCD header has no `{END_OF_HEADER}`"), None));
    };
    let header: Vec<_> = start.lines().take(start[..end].matches('\n').count()).map(mended).collect();
    for _ in &header {
        text.skip_until(b'\n').map_err(|cause| unreadable(name, cause))?;
    }
    let header = header.concat();
    // The parser needs a space after the last word.
    let mut dump = Dump { name, parser: Parser::new(header.as_bytes().chain(text).chain(&b"\n"[..]).take(0)) };

    let (seconds_per_tick, wires) = dump.definitions()?;
    let names: Vec<_> = wires.iter().map(|(_, name)| name.as_str()).collect();
    let channels = Channels::of_levels(reader, name, &names)?;
    let mut levels = vec![None; wires.len()];
    let mut sampler = Sampler::new(reader, channels);
    sampler.builder.time = Some(0.0);
    let mut now = 0;
    loop {
        let command = dump.next()?;
        let (code, value) = match command {
            Some(Command::ChangeScalar(code, value)) => (code, Some(value)),
            Some(Command::ChangeVector(code, bits)) => (code, bits.iter().last()),
            Some(Command::Timestamp(time)) if time < now => return Err(dump.mistake("time runs backwards here")),
            Some(Command::Timestamp(time)) if time > now => {
                // The changes of one instant take effect together.
                sampler.sample(|channel| levels[channel]).map_err(|cause| dump.mistake(cause))?;
                (now, sampler.builder.time) = (time, Some(time as f64 * seconds_per_tick));
                continue;
            }
            Some(_) => continue,
            None => break,
        };
        sampler.builder.place = Place::Line(dump.parser.line() as usize);
        for channel in channels.used().filter(|&channel| wires[channel].0 == code) {
            levels[channel] = value.filter(|value| matches!(value, Value::V0 | Value::V1)).map(|it| it == Value::V1);
        }
    }
    sampler.sample(|channel| levels[channel]).map_err(|cause| dump.mistake(cause))?;
    sampler.finish().map_err(|cause| TraceError::in_file(name, cause, Some(CHECK_CHANNELS)))
}

/// A line of the header as the standard has it. sigrok leaves the spaces in a channel's name.
fn mended(line: &str) -> String {
    match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["META", ..] => "\n".into(),
        ["$var", kind, "1", code, ref name @ .., "$end"] if name.iter().all(|word| !word.starts_with(['$', '['])) => {
            format!("$var {kind} 1 {code} {} $end\n", name.join("_"))
        }
        _ => format!("{line}\n"),
    }
}

struct Dump<'a, R> {
    name: &'a str,
    parser: Parser<io::Take<R>>,
}

impl<R: BufRead> Dump<'_, R> {
    fn mistake(&self, cause: impl std::fmt::Display) -> TraceError {
        TraceError::in_file(self.name, format_args!("line {}: {cause}", self.parser.line()), None)
    }

    fn next(&mut self) -> Result<Option<Command>, TraceError> {
        self.parser.reader().set_limit(LONGEST_COMMAND);
        let command = self.parser.next().transpose();
        if self.parser.reader().limit() == 0 {
            return Err(self.mistake(format_args!("a VCD command is longer than {} MiB", LONGEST_COMMAND >> 20)));
        }
        command.map_err(|error| match error.get_ref().and_then(|inner| inner.downcast_ref::<ParseError>()) {
            Some(inner) => self.mistake(format_args!("this is not valid VCD: {}", inner.kind())),
            None => self.mistake(error),
        })
    }

    /// The seconds in a tick, and the code and name of each one-bit variable.
    fn definitions(&mut self) -> Result<(f64, Vec<(IdCode, String)>), TraceError> {
        let (mut tick, mut wires) = (None, Vec::new());
        loop {
            match self.next()? {
                Some(Command::Timescale(count @ 1.., unit)) => tick = Some(f64::from(count) * unit.fraction()),
                Some(Command::VarDef(_, 1, code, name, index)) => {
                    // One wire can be listed in several scopes.
                    let wire = (code, index.map_or(name.clone(), |index| format!("{name}{index}")));
                    if !wires.contains(&wire) {
                        wires.push(wire);
                    }
                }
                Some(Command::Enddefinitions) | None => break,
                Some(_) => {}
            }
            if wires.len() > usize::from(u16::MAX) {
                return Err(self.mistake("the VCD header has too many variables"));
            }
        }
        let cause = "the VCD header has no `$timescale`, so its times cannot be known";
        let help = "add the length of a tick to the header, as in `$timescale 1 us $end`";
        Ok((tick.ok_or_else(|| TraceError::in_file(self.name, cause, Some(help)))?, wires))
    }
}
