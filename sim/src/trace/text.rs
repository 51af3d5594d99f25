//! Reads the text form of a trace.

use std::time::Duration;

use inkgen_codegen::model::Chips;

use super::{
    Data, Event, Trace,
    error::{Problem, quoted},
    lines,
};

pub(super) const LONGEST_DELAY: Duration = Duration::from_secs(24 * 60 * 60);
/// Unknown bytes are dear to keep, and no chip has nearly this many.
const MOST_UNKNOWN_BYTES: usize = 4 << 20;

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|letter: char| letter.is_whitespace() || matches!(letter, ',' | '\u{FEFF}'))
        .filter(|word| !word.is_empty())
}

/// Whether `line` starts as an event does.
pub(super) fn is_keyword(line: &str) -> bool {
    let mut words = words(line.split('#').next().unwrap_or(line));
    let is = |word: &str, keywords: &[&str]| keywords.iter().any(|keyword| word.eq_ignore_ascii_case(keyword));
    // A capture's first column may be headed `reset`.
    words.next().is_some_and(|word| {
        is(word, &["cmd", "read", "delay"])
            || is(word, &["select"]) && chips(words.next()).is_some()
            || is(word, &["reset", "wait"]) && words.next().is_none()
    })
}

pub(super) fn parse(text: &str) -> Result<Trace, Problem<'_>> {
    let mut trace = Trace::default();
    let mut unknown_bytes = 0;
    for (number, line) in lines(text) {
        let line = line.split('#').next().unwrap_or(line);
        let mut words = words(line);
        let Some(keyword) = words.next() else { continue };
        let is = |word: &str| keyword.eq_ignore_ascii_case(word);
        let event = if is("cmd") || is("read") {
            let opcode = opcode(keyword, words.next())?;
            let mut data = Data::default();
            for word in words.by_ref() {
                let byte = byte(word)?;
                unknown_bytes += usize::from(byte.is_none());
                if unknown_bytes > MOST_UNKNOWN_BYTES {
                    return Err(Problem::new(
                        word,
                        format!("the trace has more than {MOST_UNKNOWN_BYTES} unknown bytes"),
                    ));
                }
                data.push(byte);
            }
            if is("cmd") { Event::Command { opcode, data } } else { Event::Read { opcode, data } }
        } else if is("delay") {
            Event::Delay(delay(keyword, &mut words)?)
        } else if is("reset") {
            Event::Reset
        } else if is("wait") {
            Event::Wait
        } else if is("select") {
            let lacking = || Problem::new(keyword, "`select` needs `first`, `second` or `both`");
            Event::Select(chips(words.next()).ok_or_else(lacking)?)
        } else {
            let help = "a line starts with `cmd`, `read`, `delay`, `wait`, `reset` or `select`, and a comment with `#`";
            return Err(Problem::new(keyword, format!("unknown event {}", quoted(keyword))).help(help));
        };
        if let Some(extra) = words.next() {
            let cause = format!("unexpected {} after `{event}`", quoted(extra));
            return Err(Problem::new(extra, cause).help("write one event on each line, and start a comment with `#`"));
        }
        trace.push(Some(number), event).map_err(|cause| Problem::new(keyword, cause))?;
    }
    if trace.events.is_empty() {
        return Err(Problem::new(&text[..0], "the trace holds no events"));
    }
    Ok(trace)
}

fn chips(word: Option<&str>) -> Option<Chips> {
    Chips::ALL.iter().copied().find(|chips| word.is_some_and(|word| word.eq_ignore_ascii_case(chips.word())))
}

fn opcode<'a>(keyword: &'a str, word: Option<&'a str>) -> Result<u8, Problem<'a>> {
    let word = word.ok_or_else(|| Problem::new(keyword, format!("{} needs an opcode", quoted(keyword))))?;
    byte(word)?.ok_or_else(|| Problem::new(word, "an opcode cannot be unknown"))
}

pub(super) fn strip_prefix<'a>(word: &'a str, prefix: &str) -> Option<&'a str> {
    word.split_at_checked(prefix.len()).filter(|(start, _)| start.eq_ignore_ascii_case(prefix)).map(|(_, rest)| rest)
}

fn byte(word: &str) -> Result<Option<u8>, Problem<'_>> {
    let digits = strip_prefix(word, "0x").or_else(|| word.strip_suffix(['h', 'H'])).unwrap_or(word);
    if digits.eq_ignore_ascii_case("xx") {
        return Ok(None);
    }
    let is_hex = digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    match u8::from_str_radix(digits, 16) {
        Ok(byte) if is_hex && digits.len() <= 2 => Ok(Some(byte)),
        _ if is_hex && digits.len() > 2 => Err(Problem::new(word, format!("{} is more than one byte", quoted(word)))
            .help("bytes are hex, of two digits each, with a space or a comma between them")),
        _ => Err(Problem::new(word, format!("{} is not a byte", quoted(word)))
            .help("write it in hex, as `1A`, `0x1A` or `1Ah`, or as `xx` if it is unknown")),
    }
}

fn delay<'a>(keyword: &'a str, words: &mut impl Iterator<Item = &'a str>) -> Result<Duration, Problem<'a>> {
    let help = "give milliseconds in decimal, as in `delay 10` or `delay 0.5`, with no other unit and no comma";
    let word = words.next().ok_or_else(|| Problem::new(keyword, "`delay` needs a length").help(help))?;
    if let Some(extra) = words.next().filter(|unit| !unit.eq_ignore_ascii_case("ms")) {
        return Err(Problem::new(extra, format!("unexpected {} after the length of a delay", quoted(extra))).help(help));
    }
    let lower = word.to_ascii_lowercase();
    let number = lower.strip_suffix("ms").unwrap_or(&lower);
    let is_decimal = number.bytes().all(|digit| digit.is_ascii_digit() || digit == b'.');
    match number.parse::<f64>().ok().filter(|_| is_decimal) {
        Some(millis) if millis <= LONGEST_DELAY.as_millis() as f64 => {
            Ok(Duration::from_nanos((millis * 1e6).round() as u64))
        }
        Some(_) => Err(Problem::new(word, "a delay may last a day at most").help(help)),
        None => Err(Problem::new(word, format!("{} is not a number of milliseconds", quoted(word))).help(help)),
    }
}
