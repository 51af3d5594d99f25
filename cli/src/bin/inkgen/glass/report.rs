//! What a run of the test card found.

use std::{fmt, time::Duration};

use inkgen::{board::PinOrNone, linux::Wiring};
use inkgen_codegen::model::{Mode, Panel};

use super::session::typical_time;
use crate::console::counted;

/// Something wrong that the user can see, and where to look for its cause.
pub struct Flaw {
    pub key: char,
    pub sight: &'static str,
    advice: &'static str,
}

/// No key is `n` or `o`, so that a plain "no" is asked about and not misread.
pub const FLAWS: &[Flaw] = &[
    Flaw {
        key: 'b',
        sight: "blank, or it did not change",
        advice: "check the cable's side and latch, the supply, the board's RESE or A/B switch, and that the part \
                 number on the cable is this panel's",
    },
    Flaw {
        key: 'm',
        sight: "mirrored: the text reads backwards",
        advice: "add or remove `mirror: y`; if the picture is then upside down for your use, make it `mirror: x`",
    },
    Flaw {
        key: 'c',
        sight: "colours swapped, or a negative",
        advice: "check `colors`, and the code that each colour gets in the steps that write the picture",
    },
    Flaw {
        key: 's',
        sight: "shifted or cut: an edge's line is missing, or the marks miss the box's corners",
        advice: "check `size`, and the steps that set the resolution, the window and the RAM counters",
    },
    Flaw {
        key: 'g',
        sight: "ghosts: squares still show in the box",
        advice: "check this mode's waveform and the temperature that it assumes, and that the previous picture is \
                 written to the chip",
    },
    Flaw {
        key: 'f',
        sight: "faint or uneven",
        advice: "check the supply under load, the board's RESE or A/B switch, the booster's settings and VCOM",
    },
    Flaw {
        key: 'x',
        sight: "noise, stripes or anything else",
        advice: "try `--clock 1MHz` and shorter wires; then check `size` and `controller` against the part number",
    },
];

pub enum Seen {
    Right,
    Wrong(Vec<&'static Flaw>),
    Unanswered,
}

/// One mode's test.
pub struct Trial {
    pub mode: Mode,
    /// How long each refresh in that mode kept BUSY.
    pub busy: Vec<Duration>,
    pub seen: Seen,
}

pub struct Report<'a> {
    pub panel: &'a Panel,
    pub wiring: &'a Wiring,
    pub clock_hz: u32,
    pub warnings: usize,
    pub trials: Vec<Trial>,
    /// The cable's marking and the board, in the user's words.
    pub hardware: Option<String>,
    pub failure: Option<String>,
}

impl Report<'_> {
    pub fn passed(&self) -> bool {
        self.failure.is_none() && self.trials.iter().all(|trial| matches!(trial.seen, Seen::Right))
    }

    fn setup(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Panel { name, size, colors, controller, .. } = self.panel;
        let Wiring { spi, gpio, dc, reset, busy, power, chip_selects: [first, second], .. } = self.wiring;
        let gpio = gpio.as_ref().map_or("the default GPIO chip".to_owned(), |path| path.display().to_string());
        let mirror = self.panel.mirror.map(|axes| format!(", mirror: {axes}")).unwrap_or_default();
        writeln!(f, "Test card report, inkgen {}", env!("CARGO_PKG_VERSION"))?;
        writeln!(f, "panel:    {name}, {size} {colors} on {}{mirror}", controller.name)?;
        writeln!(f, "spec:     verified: {}, {}", self.panel.verified, counted(self.warnings, "warning"))?;
        writeln!(f, "hardware: {}", self.hardware.as_deref().unwrap_or("not given"))?;
        writeln!(f, "SPI:      {} at {} Hz", spi.display(), self.clock_hz)?;
        let selects = match self.wiring.chip_select {
            _ if controller.has_two_selects() => format!(", CS0 {first}, CS1 {second}"),
            Some(line) => format!(", CS {line}"),
            None => String::new(),
        };
        writeln!(f, "pins:     D/C {dc}, reset {reset}, BUSY {busy}, power {}{selects}, on {gpio}", PinOrNone(*power))
    }

    fn trial(&self, f: &mut fmt::Formatter<'_>, trial: &Trial) -> fmt::Result {
        let verdict = match trial.seen {
            Seen::Right => "right",
            Seen::Wrong(_) => "WRONG",
            Seen::Unanswered => "not confirmed",
        };
        write!(f, "{}: {verdict}", trial.mode)?;
        if !trial.busy.is_empty() {
            let times: Vec<_> = trial.busy.iter().map(|time| format!("{} ms", time.as_millis())).collect();
            write!(f, "; BUSY lasted {}", times.join(" and "))?;
        }
        if let Some(typical) = typical_time(self.panel, trial.mode) {
            write!(f, "; the spec expects {} ms", typical.as_millis())?;
        }
        writeln!(f)?;
        let Seen::Wrong(flaws) = &trial.seen else { return Ok(()) };
        flaws.iter().try_for_each(|flaw| writeln!(f, "  seen: {}\n  help: {}", flaw.sight, flaw.advice))
    }

    /// The keys that record this test in a spec.
    fn spec_keys(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let modes: Vec<_> = self.trials.iter().map(|trial| trial.mode.word()).collect();
        let hardware = self.hardware.as_ref().map(|text| format!(", on {text}")).unwrap_or_default();
        let proof = format!("The test card of inkgen {} in {}{hardware}", env!("CARGO_PKG_VERSION"), modes.join(", "));
        let longest =
            |trial: &Trial| Some(format!("{}: {} ms", trial.mode, trial.busy.iter().max()?.as_millis().max(1)));
        let times: Vec<_> = self.trials.iter().filter_map(longest).collect();
        writeln!(f, "verified: hardware")?;
        // A JSON string is also one in YAML.
        writeln!(f, "proven_by: {}", serde_json::Value::from(proof))?;
        writeln!(f, "busy_times: {{ {} }}", times.join(", "))
    }
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.setup(f)?;
        writeln!(f)?;
        self.trials.iter().try_for_each(|trial| self.trial(f, trial))?;
        if let Some(failure) = &self.failure {
            writeln!(f, "  stopped: {failure}")?;
        }
        for mode in self.panel.modes.iter().skip(self.trials.len()) {
            writeln!(f, "{mode}: not run")?;
        }
        if self.passed() {
            writeln!(f, "\nEvery mode was right. These keys say so in the panel's spec:\n")?;
            self.spec_keys(f)
        } else {
            writeln!(f, "\nThe spec is not verified. `inkgen show --trace` and `inkgen decode` show what it sends.")
        }
    }
}
