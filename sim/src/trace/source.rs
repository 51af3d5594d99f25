//! Reads the calls in a vendor's C as a trace. Nothing is run, so all that would need running gets a note.
//!
//! The reference's `paste.js` reads C in the same way, and the browser tests hold the two together.

use std::{collections::BTreeMap, time::Duration};

use super::{
    Data, Event, Trace,
    error::{Problem, quoted},
};

pub(super) const RECORD_IT: &str = "`inkgen record` runs a whole demo, and gives all of its traffic";

/// What a function does, by its name.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Call {
    Command,
    Byte,
    /// It sends data that its arguments only point to.
    Buffer,
    Milliseconds,
    Microseconds,
    Wait,
    Reset,
}

impl Call {
    fn named(name: &str) -> Option<Self> {
        let plain = name.to_ascii_lowercase().replace('_', "");
        let ends = |endings: &[&str]| endings.iter().any(|ending| plain.ends_with(ending));
        let has = |parts: &[&str]| parts.iter().any(|part| plain.contains(part));
        let calls = [
            (Self::Command, ends(&["sendcommand", "writecommand", "sendcmd", "writecmd", "writecom", "wrreg"])),
            (Self::Byte, ends(&["senddata", "writedata", "wrdata8"]) || name == "_transfer"),
            (Self::Buffer, has(&["senddata", "writedata"])),
            (Self::Microseconds, has(&["delay"]) && ends(&["us", "microseconds"])),
            (Self::Milliseconds, has(&["delay"]) && ends(&["ms"]) || plain == "delay" || plain == "haldelay"),
            (Self::Wait, has(&["busy", "untilidle", "chkstatus"])),
            (Self::Reset, ends(&["reset", "rst0"]) && !has(&["soft", "swreset"])),
        ];
        calls.into_iter().find(|(_, fits)| *fits).map(|(call, _)| call)
    }
}

/// Whether `text` calls a function that sends an opcode.
pub(super) fn recognises(text: &str) -> bool {
    tokens(text).windows(2).any(|pair| pair[1] == "(" && Call::named(pair[0]) == Some(Call::Command))
}

pub(super) fn parse(text: &str) -> Result<Trace, Problem<'_>> {
    let line_starts = super::lines(text).map(|(_, line)| line.as_ptr().addr()).collect();
    let mut reader = Reader { line_starts, ..Reader::default() };
    let (tokens, mut index) = (tokens(text), 0);
    while index < tokens.len() {
        index = reader.read(&tokens, index)?;
    }
    if reader.trace.commands().next().is_none() {
        return Err(Problem::new(&text[..0], "this C sends no command").help(RECORD_IT));
    }
    Ok(Trace { is_from_c: true, ..reader.trace })
}

#[derive(Default)]
struct Reader<'a> {
    trace: Trace,
    /// The address of each line of the text.
    line_starts: Vec<usize>,
    constants: BTreeMap<&'a str, u32>,
    /// The index of the first token after the loops that have begun.
    loop_end: usize,
    has_function: bool,
}

impl<'a> Reader<'a> {
    /// Reads what begins at `index`, and gives the index to go on from.
    fn read(&mut self, tokens: &[&'a str], index: usize) -> Result<usize, Problem<'a>> {
        let (token, next) = (tokens[index], tokens.get(index + 1).copied());
        let previous = tokens[..index].last().copied().unwrap_or(";");
        let end = if next == Some("(") && is_word(token) { closing(tokens, index + 1) } else { index };
        let arguments = tokens.get(index + 2..end).unwrap_or_default();
        let is_macro = next == Some(";") && token.starts_with(char::is_uppercase) && ";{})".contains(previous);
        // After a type on its line, a name only declares a function.
        let follows_type = is_word(previous)
            && !matches!(previous, "else" | "do" | "return")
            && self.line(previous) == self.line(token);
        match token {
            _ if token.starts_with('#') => self.directive(token),
            "while" if arguments.iter().any(|word| Call::named(word) == Some(Call::Wait)) => {
                self.push(token, Event::Wait)?;
                return Ok(statement_end(tokens, index));
            }
            "for" | "while" | "do" | "if" | "else" | "switch" => {
                let (body_end, is_loop) = (statement_end(tokens, index), matches!(token, "for" | "while" | "do"));
                if tokens[index..body_end].iter().any(|word| Call::named(word).is_some()) {
                    self.note(token, format!("`{token}` is not followed, and the calls under it are read once"));
                }
                self.loop_end = self.loop_end.max(if is_loop { body_end } else { 0 });
            }
            _ if end == index && !is_macro => {}
            _ if tokens.get(end + 1) == Some(&"{") => {
                if std::mem::replace(&mut self.has_function, true) {
                    self.note(token, format!("{} is another function, and is read as if it ran next", quoted(token)));
                }
            }
            _ if follows_type => {}
            _ => self.call(token, arguments, index < self.loop_end)?,
        }
        Ok(end + 1)
    }

    fn directive(&mut self, line: &'a str) {
        match &tokens(&line[1..])[..] {
            ["define", name, value @ ..] => match self.number(value) {
                Some(number) => drop(self.constants.insert(name, number)),
                None => drop(self.constants.remove(name)),
            },
            ["if" | "ifdef" | "ifndef", ..] => self.note(line, "`#if` is not followed, and each branch is read".into()),
            _ => {}
        }
    }

    fn call(&mut self, name: &'a str, arguments: &[&'a str], is_in_loop: bool) -> Result<(), Problem<'a>> {
        match (Call::named(name), self.number(arguments)) {
            (Some(Call::Command), _) => {
                let first = arguments.split(|token| *token == ",").next().unwrap_or_default();
                let unknown = || {
                    Problem::new(first.first().unwrap_or(&name), "this opcode is not a plain number")
                        .help("add its `#define` above it, or have `inkgen record` run the demo")
                };
                let opcode = byte(name, self.number(first).ok_or_else(unknown)?)?;
                self.push(name, Event::Command { opcode, data: Data::default() })?;
                if first.len() < arguments.len() { self.data(name, None) } else { Ok(()) }
            }
            (Some(Call::Byte), Some(number)) if !is_in_loop => self.data(name, Some(byte(name, number)?)),
            (Some(Call::Byte | Call::Buffer), _) => self.data(name, None),
            (Some(Call::Milliseconds), Some(ms)) => self.push(name, Event::Delay(Duration::from_millis(ms.into()))),
            (Some(Call::Microseconds), Some(us)) => self.push(name, Event::Delay(Duration::from_micros(us.into()))),
            (Some(Call::Wait), _) => self.push(name, Event::Wait),
            (Some(Call::Reset), _) => self.push(name, Event::Reset),
            // A call with a string only prints.
            _ if arguments.iter().any(|token| token.starts_with('"')) => Ok(()),
            _ => {
                self.note(name, format!("{} is not followed, so whatever it does is left out", quoted(name)));
                Ok(())
            }
        }
    }

    fn data(&mut self, name: &'a str, byte: Option<u8>) -> Result<(), Problem<'a>> {
        let last = self.trace.events.iter_mut().rfind(|event| matches!(event, Event::Command { .. }));
        let Some(Event::Command { data, .. }) = last else {
            return Err(Problem::new(name, "this data comes before any command"));
        };
        let is_first_unknown = byte.is_none() && data.known().is_some();
        data.push(byte);
        if is_first_unknown {
            self.note(name, "data is computed or repeated; an unknown byte stands for each such call".into());
        }
        Ok(())
    }

    /// The value of a literal, or of a name that `#define` gave one.
    fn number(&self, tokens: &[&str]) -> Option<u32> {
        let ([word] | ["(", word, ")"]) = tokens else { return None };
        let literal = word.to_ascii_lowercase();
        let literal = literal.trim_end_matches(['u', 'l']);
        let radixes = [("0x", 16), ("0b", 2), ("0", 8), ("", 10)];
        let (digits, radix) = radixes.iter().find_map(|(prefix, radix)| {
            Some((literal.strip_prefix(prefix).filter(|digits| !digits.is_empty())?, *radix))
        })?;
        u32::from_str_radix(digits, radix).ok().or_else(|| self.constants.get(word).copied())
    }

    fn line(&self, token: &str) -> usize {
        self.line_starts.partition_point(|start| *start <= token.as_ptr().addr())
    }

    fn push(&mut self, token: &'a str, event: Event) -> Result<(), Problem<'a>> {
        self.trace.push(Some(self.line(token)), event).map_err(|cause| Problem::new(token, cause))
    }

    fn note(&mut self, token: &str, note: String) {
        self.trace.notes.push(format!("line {}: {note}", self.line(token)));
    }
}

fn byte(call: &str, number: u32) -> Result<u8, Problem<'_>> {
    number.try_into().map_err(|_| Problem::new(call, format!("{number:#X} is more than one byte")))
}

fn is_word(token: &str) -> bool {
    token.starts_with(|letter: char| letter.is_ascii_alphanumeric() || letter == '_')
}

/// Words, strings, whole directives and single marks, without the comments.
fn tokens(text: &str) -> Vec<&str> {
    let (mut tokens, mut rest) = (Vec::new(), text.trim_start());
    while let Some(first) = rest.chars().next() {
        let line_end = || rest.find(['\n', '\r']).unwrap_or(rest.len());
        let length = match first {
            '/' if rest.starts_with("/*") => rest[2..].find("*/").map_or(rest.len(), |end| end + 4),
            '/' if rest.starts_with("//") => line_end(),
            '#' => line_end(),
            '"' => rest[1..].find(['"', '\n']).map_or(rest.len(), |end| end + 2),
            _ if is_word(rest) => rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(rest.len()),
            _ => first.len_utf8(),
        };
        tokens.extend((first != '/' || length == 1).then_some(&rest[..length]));
        rest = rest[length..].trim_start();
    }
    tokens
}

/// Each token from `start` on, with its index and how many brackets are open after it.
fn depths<'a>(tokens: &'a [&str], start: usize) -> impl Iterator<Item = (usize, &'a str, isize)> {
    tokens.iter().enumerate().skip(start).scan(0, |depth, (index, token)| {
        *depth += isize::from(matches!(*token, "(" | "{")) - isize::from(matches!(*token, ")" | "}"));
        Some((index, *token, *depth))
    })
}

/// The index of the bracket that closes the one at `open`.
fn closing(tokens: &[&str], open: usize) -> usize {
    depths(tokens, open).find(|(.., depth)| *depth == 0).map_or(tokens.len(), |(index, ..)| index)
}

/// The index after the statement that begins at `start`.
fn statement_end(tokens: &[&str], start: usize) -> usize {
    let ends = |&(index, token, depth): &(usize, &str, isize)| {
        depth <= 0 && matches!(token, ";" | "}") && tokens.get(index + 1) != Some(&"else")
    };
    depths(tokens, start).find(ends).map_or(tokens.len(), |(index, ..)| index + 1)
}
