//! One kept run of a driver, and the trace that it stands for. `keep.py` writes them.

use std::{collections::HashMap, fmt::Write, time::Duration};

use inkgen_codegen::model::{Color, Mode, Panel, Size};
use inkgen_sim::{Image, Trace, trace::Event};
use serde::Deserialize;

/// A driver's traffic from reset to sleep. A partial update shows the picture `new` over `old`, and any other mode
/// shows `new` alone.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Run {
    /// The mode of the last refresh.
    #[serde(deserialize_with = "crate::recording::mode")]
    pub mode: Mode,
    /// The colours of the pictures. `accent` is the panel's third.
    inks: Vec<String>,
    /// The part of `new` that the last refresh shows, as `x16..55 y11..31`.
    window: Option<String>,
    /// Whether the driver takes the other end of the glass for its top.
    #[serde(default)]
    pub upside_down: bool,
    /// Why the run is no evidence for its mode.
    pub inexact: Option<String>,
    pub traffic: Vec<String>,
}

impl Run {
    pub fn trace(&self, size: Size) -> Trace {
        let pictures = [Picture::old(size, self.inks.len()), Picture::new(size, self.inks.len())];
        self.steps().iter().map(|step| event(step, &pictures)).collect()
    }

    /// What the glass should end with.
    pub fn picture(&self, panel: &Panel) -> Image {
        let ink = |name: &String| match name.as_str() {
            "accent" => panel.colors.palette()[2],
            _ => *Color::ALL.iter().find(|color| color.word() == name).unwrap_or_else(|| panic!("no colour {name}")),
        };
        let (size, inks) = (panel.size, self.inks.iter().map(ink).collect::<Vec<_>>());
        let (old, new) = (Picture::old(size, inks.len()), Picture::new(size, inks.len()));
        let mut rows: Vec<_> = (0..size.height).map(|y| new.row(y.into()).to_vec()).collect();
        if let Some((xs, ys)) = self.window.as_ref().and_then(|window| window.split_once(' ')) {
            let (xs, ys) = (span(xs), span(ys));
            let columns = xs[0] as usize..xs[0] as usize + xs.len();
            for (y, row) in (0..).zip(&mut rows) {
                row.copy_from_slice(old.row(y));
                if ys.contains(&y) {
                    row[columns.clone()].copy_from_slice(&new.row(y)[columns.clone()]);
                }
            }
        }
        if self.upside_down {
            rows.reverse();
            rows.iter_mut().for_each(|row| row.reverse());
        }
        let (pixels, inks, width) = (&rows.concat()[..], &inks[..], usize::from(size.width));
        Image::from_fn(size, |x, y| inks[pixels[y as usize * width + x as usize] as usize])
    }

    /// The longest time for which the reset line is low, and the most pulses with no command between them.
    pub fn reset_pulses(&self) -> (Duration, usize) {
        let low = |step: &String| millis(step.strip_prefix("reset ")?);
        let bursts = self.traffic.split(|step| opcode(step).is_some());
        let most = bursts.map(|steps| steps.iter().filter_map(low).count()).max();
        (self.traffic.iter().filter_map(low).max().unwrap_or_default(), most.unwrap_or(0))
    }

    /// The steps, with those that the driver repeats for each row written out.
    fn steps(&self) -> Vec<String> {
        let written_out = |step: &String| match step.strip_prefix("for ").and_then(|rest| rest.split_once(" rows ")) {
            None => vec![step.clone()],
            Some((count, steps)) => (0..count.parse().unwrap())
                .flat_map(|row: u16| {
                    let [low, high] = row.to_le_bytes();
                    let steps = steps.replace("LO HI", &format!("{low:02X} {high:02X}"));
                    steps.replace("yROW", &format!("y{row}..{row}")).split("; ").map(str::to_owned).collect::<Vec<_>>()
                })
                .collect(),
        };
        self.traffic.iter().flat_map(written_out).collect()
    }
}

/// The opcode of a step that is a command.
pub fn opcode(step: &str) -> Option<u8> {
    u8::from_str_radix(step.split(' ').next()?, 16).ok().filter(|_| millis(step).is_none())
}

fn millis(text: &str) -> Option<Duration> {
    Some(Duration::from_secs_f64(text.strip_suffix(" ms")?.parse::<f64>().ok()? / 1000.0))
}

fn event(step: &str, [old, new]: &[Picture; 2]) -> Event {
    let words: Vec<_> = step.split(' ').collect();
    let line = match (&words[..], opcode(step)) {
        ([_, name @ ("old" | "new"), xs, ys, "as", rest @ ..], Some(opcode)) => {
            let picture = if *name == "old" { old } else { new };
            let (codes, (byte, count)) = match rest {
                [codes @ .., "then", fill] => (codes, repeated(fill)),
                codes => (codes, ("00", 0)),
            };
            let mut data = picture.pack(&span(xs), &span(ys), codes);
            data.resize(data.len() + count, u8::from_str_radix(byte, 16).unwrap());
            return Event::Command { opcode, data: data.into() };
        }
        ([_, fill], Some(opcode)) if fill.contains('*') && !fill.starts_with("xx") => {
            let (byte, count) = repeated(fill);
            return Event::Command { opcode, data: vec![u8::from_str_radix(byte, 16).unwrap(); count].into() };
        }
        (_, Some(_)) => words.iter().map(|word| repeated(word)).fold(String::from("cmd"), |mut line, (byte, count)| {
            (0..count).for_each(|_| write!(line, " {byte}").unwrap());
            line
        }),
        (["reset", _, "ms"], _) => "reset".into(),
        ([_, "ms"], _) => format!("delay {step}"),
        _ => step.to_owned(),
    };
    Trace::parse(step, &line).unwrap_or_else(|error| panic!("{error}")).events()[0].clone()
}

/// `FF*5000`, or one byte.
fn repeated(word: &str) -> (&str, usize) {
    word.split_once('*').map_or((word, 1), |(byte, count)| (byte, count.parse().unwrap()))
}

/// The places in `x0..199` or `y199..0`, both ends included.
fn span(text: &str) -> Vec<i32> {
    let (first, last) = text[1..].split_once("..").unwrap_or_else(|| panic!("`{text}` is no span"));
    let (first, last): (i32, i32) = (first.parse().unwrap(), last.parse().unwrap());
    if first <= last { (first..=last).collect() } else { (last..=first).rev().collect() }
}

/// A few rows of noise in a random order, which no flip or shift leaves as they were, and which are quick to pack.
struct Picture {
    /// Indices among the inks.
    patterns: Vec<Vec<u8>>,
    /// The pattern of each row.
    order: Vec<usize>,
}

impl Picture {
    const PATTERNS: usize = 5;

    fn old(size: Size, inks: usize) -> Self {
        Self::noise(size, inks, 1)
    }

    fn new(size: Size, inks: usize) -> Self {
        Self::noise(size, inks, 2)
    }

    fn noise(size: Size, inks: usize, seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let order = (0..size.height).map(|_| random.usize(..Self::PATTERNS)).collect();
        let pattern = |_| (0..size.width).map(|_| random.u8(..inks as u8)).collect();
        Self { patterns: (0..Self::PATTERNS).map(pattern).collect(), order }
    }

    fn row(&self, y: i32) -> &[u8] {
        &self.patterns[self.order[y as usize]]
    }

    /// Packs the pixels at `xs` and `ys` into bytes. `codes` has each ink's code in binary. Pixels past the edge of the
    /// glass get the first ink.
    fn pack(&self, xs: &[i32], ys: &[i32], codes: &[&str]) -> Vec<u8> {
        let bits = codes[0].len();
        let codes: Vec<_> = codes.iter().map(|code| u8::from_str_radix(code, 2).unwrap()).collect();
        let (mut packed, mut bytes) = (HashMap::new(), Vec::new());
        for &y in ys {
            let code = |x: &i32| codes[usize::from(self.row(y).get(*x as usize).copied().unwrap_or(0))];
            let byte = |xs: &[i32]| xs.iter().map(code).fold(0, |byte, code| byte << bits | code);
            let pack_row = || xs.chunks(8 / bits).map(byte).collect::<Vec<u8>>();
            bytes.extend_from_slice(packed.entry(self.order[y as usize]).or_insert_with(pack_row));
        }
        bytes
    }
}
