//! Turns the log of a demo into a trace.

use std::{fmt, time::Duration};

use super::{
    framing::Framing,
    log::{Entry, Log},
    pins::Pins,
};

/// The status command that drivers send before each look at BUSY.
const POLL: u8 = 0x71;
/// Reading the mock clock takes a microsecond, which must not count as a pause.
const SHORTEST_PAUSE: Duration = Duration::from_micros(5);

pub struct Recording {
    pub text: String,
    pub commands: usize,
    /// How often the demo carried on although BUSY was raised, as it does when the level is the wrong one.
    pub unfinished_waits: usize,
    pub wiring: Wiring,
    pub warnings: Vec<String>,
}

/// The pins, as the demo names them.
pub struct Wiring {
    pub dc: String,
    pub reset: Option<String>,
    pub framing: Framing,
}

impl Recording {
    /// `dc` and `reset` are the pins that the user named.
    pub fn of(log: &Log, dc: Option<&str>, reset: Option<&str>) -> Result<Self, String> {
        let pins = Pins::find(log, dc, reset)?;
        let (lines, unfinished_waits) = lines(log, &pins)?;
        let name = |pin: usize| log.pins[pin].clone();
        let warnings = [
            pins.reset.is_none().then(|| "no pin was pulsed as a reset; if one is, name it with `--reset`".into()),
            pins.second_select.map(|pin| {
                format!("pin {} seems to select another chip, whose traffic is mixed into this trace", name(pin))
            }),
            (unfinished_waits > 0).then(|| "the demo did not always wait when BUSY was raised; check its waits".into()),
        ];
        Ok(Self {
            text: lines.iter().map(|line| format!("{line}\n")).collect(),
            commands: lines.iter().filter(|line| matches!(line, Line::Command { .. })).count(),
            unfinished_waits,
            wiring: Wiring { dc: name(pins.dc), reset: pins.reset.map(name), framing: Framing::of(log, &pins) },
            warnings: warnings.into_iter().flatten().collect(),
        })
    }
}

enum Line {
    Reset { low: Duration },
    Command { opcode: u8, data: Vec<u8>, reply_length: usize },
    Delay(Duration),
    Wait,
}

/// The lines of the trace, and the number of unfinished waits.
fn lines(log: &Log, pins: &Pins) -> Result<(Vec<Line>, usize), String> {
    let (mut lines, mut unfinished_waits) = (Vec::new(), 0);
    let (mut is_data, mut in_reset) = (false, None);
    // How many lines there were when BUSY was seen raised, until it is seen idle.
    let mut wait_start = None;
    for entry in &log.entries {
        match entry {
            Entry::Pin(pin, high) if *pin == pins.dc => is_data = *high,
            Entry::Pin(pin, false) if Some(*pin) == pins.reset => in_reset = in_reset.or(Some(Duration::ZERO)),
            Entry::Pin(pin, true) if Some(*pin) == pins.reset => {
                lines.extend(in_reset.take().map(|low| Line::Reset { low }));
            }
            Entry::Write(bytes) if !is_data => {
                lines.extend(bytes.iter().map(|&opcode| Line::Command { opcode, data: Vec::new(), reply_length: 0 }));
            }
            Entry::Write(bytes) => {
                let (data, _) = open_command(&mut lines)
                    .ok_or("data came with no command before it\n  = help: name the D/C pin with `--dc`")?;
                data.extend(bytes);
                unfinished_waits += usize::from(wait_start.take().is_some());
            }
            Entry::Read(length) => open_command(&mut lines).into_iter().for_each(|(_, reply)| *reply += length),
            Entry::Sleep(length) if *length < SHORTEST_PAUSE => {}
            Entry::Sleep(length) => {
                let can_extend = wait_start != Some(lines.len()) && !is_another_yield(&lines, *length);
                match (&mut in_reset, lines.last_mut()) {
                    (Some(low), _) => *low += *length,
                    (None, Some(Line::Delay(pause))) if can_extend => *pause += *length,
                    (None, _) => lines.push(Line::Delay(*length)),
                }
            }
            Entry::Busy => wait_start = Some(lines.len()),
            Entry::Idle => {
                // The pauses and polls of a wait are no part of the trace.
                let is_waiting = |line: &Line| matches!(line, Line::Delay(_) | Line::Command { opcode: POLL, .. });
                match wait_start.take() {
                    Some(start) if lines[start..].iter().all(is_waiting) => lines.truncate(start),
                    Some(_) => unfinished_waits += 1,
                    None => {}
                }
                if !matches!(lines.last(), Some(Line::Wait)) {
                    lines.push(Line::Wait);
                }
            }
            Entry::Pin(..) | Entry::Stuck | Entry::Endless => {}
        }
    }
    Ok((lines, unfinished_waits + usize::from(wait_start.is_some())))
}

/// Whether a pause is the second or third of 1 ms in a row. Drivers yield in that way, and `compare` recognises yields
/// only if they stay separate lines.
fn is_another_yield(lines: &[Line], length: Duration) -> bool {
    let is_yield = |line: &&Line| matches!(line, Line::Delay(pause) if *pause == length);
    length == Duration::from_millis(1) && (1..3).contains(&lines.iter().rev().take_while(is_yield).count())
}

/// The data and the length of the reply of the last command since a reset.
fn open_command(lines: &mut [Line]) -> Option<(&mut Vec<u8>, &mut usize)> {
    match lines.iter_mut().rfind(|line| matches!(line, Line::Command { .. } | Line::Reset { .. }))? {
        Line::Command { data, reply_length, .. } => Some((data, reply_length)),
        _ => None,
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let millis = |length: &Duration| length.as_micros() as f64 / 1000.0;
        match self {
            Self::Reset { low } => write!(f, "reset # low for {} ms", millis(low)),
            Self::Delay(pause) => write!(f, "delay {}", millis(pause)),
            Self::Wait => f.write_str("wait"),
            // No chip answered, so the reply is withheld.
            Self::Command { opcode, data, reply_length: length @ 1.. } if data.is_empty() => {
                write!(f, "read {opcode:02X}{}", " xx".repeat(*length))
            }
            Self::Command { opcode, data, .. } => {
                write!(f, "cmd {opcode:02X}")?;
                data.iter().try_for_each(|byte| write!(f, " {byte:02X}"))
            }
        }
    }
}
