//! The state that every family has: time, BUSY, power, registers and the glass.

use std::{collections::BTreeSet, sync::Arc, time::Duration};

use inkgen_codegen::model::{Color, Colors, CommandKind, Controller, FieldRole, Panel};

use super::{
    glass::{Glass, Row, Scan},
    ram::Noise,
    registers::Registers,
    waveform::Meaning,
};
use crate::{
    Drive, Environment, Finding, FindingKind, Refresh, Waveform,
    audit::{counted, title},
    finding::Findings,
};

/// Why the chip is busy.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Task {
    /// It is starting up after a reset.
    Starting,
    /// It is driving the glass.
    Refreshing,
    /// It is carrying out this command.
    Command(u8),
}

#[derive(Clone, Copy)]
pub(crate) struct Busy {
    pub task: Task,
    pub since: Duration,
    pub until: Duration,
    pub then_power_off: bool,
    pub then_sleep: bool,
}

pub(crate) struct Core {
    pub controller: Arc<Controller>,
    pub colors: Colors,
    pub environment: Environment,
    pub now: Duration,
    pub busy: Option<Busy>,
    /// Whether high voltage is on.
    pub powered: bool,
    pub asleep: bool,
    pub registers: Registers,
    pub glass: Glass,
    pub noise: Noise,
    pub findings: Findings,
    pub refreshes: Vec<Refresh>,
    /// What the last refresh from two planes made of their bits.
    pub meaning: Option<Meaning>,
    /// Whether the last pixel command held a picture for the whole glass.
    pub has_whole_picture: bool,
    /// The line of the trace that is being replayed.
    pub line: Option<usize>,
    /// Makes room for a BUSY line that rises late.
    pub shortest_busy: Duration,
    /// The reset pulse, where the panel asks for a longer one than its chip does.
    pub asked_reset: Option<Duration>,
    /// Whether the size of the glass is a panel's, and not just that of RAM.
    pub has_real_size: bool,
    presets: BTreeSet<u8>,
    full_refresh: Duration,
}

/// Work ends only as time passes, so it must take some.
const SHORTEST_WORK: Duration = Duration::from_nanos(1);

/// Typical lengths of the refreshes that a panel's sheet gives no figure for.
const MONO_REFRESH: Duration = Duration::from_secs(2);
const COLOR_REFRESH: Duration = Duration::from_secs(12);
const SPECIAL_REFRESH: Duration = Duration::from_millis(1200);
const DIFFERENTIAL_REFRESH: Duration = Duration::from_millis(400);

impl Core {
    pub fn new(panel: &Panel, seed: u64) -> Self {
        let typical = if panel.colors == Colors::BlackWhite { MONO_REFRESH } else { COLOR_REFRESH };
        Self {
            controller: Arc::clone(&panel.controller),
            colors: panel.colors,
            environment: Environment::default(),
            now: Duration::ZERO,
            busy: None,
            powered: false,
            asleep: false,
            registers: Registers::default(),
            glass: Glass::new(panel),
            noise: Noise(seed),
            findings: Findings::default(),
            refreshes: Vec::new(),
            meaning: None,
            has_whole_picture: false,
            line: None,
            shortest_busy: Duration::ZERO,
            asked_reset: Some(panel.reset.low).filter(|low| *low > panel.controller.reset.low),
            has_real_size: !panel.name.is_empty(),
            presets: panel.presets.clone(),
            full_refresh: panel.facts.refresh_time.unwrap_or(typical.min(panel.refresh_timeout / 2)),
        }
    }

    pub fn report(&mut self, kind: FindingKind, message: impl Into<String>) {
        self.findings.add(Finding { kind, message: message.into(), time: self.now, line: self.line, count: 1 });
    }

    /// Reports `what` about a command, after its opcode and name.
    pub fn report_command(&mut self, kind: FindingKind, opcode: u8, what: &str) {
        self.report(kind, format!("{} {what}", title(&self.controller, opcode)));
    }

    /// Whether a register that the host has not written may be taken to suit the glass.
    pub fn is_preset(&self, opcode: u8) -> bool {
        self.environment.lenient || self.presets.contains(&opcode)
    }

    /// The third ink of a three-colour panel.
    pub fn accent(&self) -> Option<Color> {
        self.colors.palette().get(2).copied()
    }

    pub fn task(&self) -> Option<Task> {
        self.busy.map(|busy| busy.task)
    }

    /// Raises BUSY. Work that is under way is not cut short by it.
    pub fn work(&mut self, task: Task, length: Duration) -> &mut Busy {
        let length = self.environment.longest_busy.map_or(length, |longest| length.min(longest.max(SHORTEST_WORK)));
        let least = if task == Task::Starting { Duration::ZERO } else { self.shortest_busy };
        let (since, until) = (self.now, self.now + length.max(least));
        let busy = self.busy.get_or_insert(Busy { task, since, until, then_power_off: false, then_sleep: false });
        busy.until = busy.until.max(until);
        if task == Task::Refreshing {
            busy.task = task;
        }
        busy
    }

    pub fn pixels(&self, opcode: u8, role: FieldRole) -> Option<usize> {
        self.registers.pixels(&self.controller, opcode, role)
    }

    /// Bits per pixel in the data of the pixel command `opcode`.
    pub fn pixel_bits(&self, opcode: u8) -> usize {
        match self.controller.command(opcode).map(|command| command.kind) {
            Some(CommandKind::Pixels { bits }) => bits.into(),
            _ => 1,
        }
    }

    pub fn sleep(&mut self, opcode: u8) {
        if self.powered {
            self.report_command(FindingKind::HighVoltageOn, opcode, "enters deep sleep with high voltage on");
        }
        (self.powered, self.asleep) = (false, true);
    }

    /// Drives the glass, records the refresh and raises BUSY. Returns how many pixels were wrongly left undriven.
    pub fn refresh(&mut self, plan: Plan, fill: impl FnMut(usize, &mut Row)) -> u32 {
        let Plan { scan, drive, waveform, windowed, border, unused, is_judged } = plan;
        let (size, columns, rows) = (self.glass.image.size(), scan.columns.len(), scan.rows.len());
        if self.has_whole_picture && !windowed && (columns < size.width.into() || rows < size.height.into()) {
            let message =
                format!("a refresh scans {columns}x{rows} of a glass of {size}; set the resolution or the gates");
            self.report(FindingKind::Geometry, message);
        }
        let fixed = self.accent().filter(|_| drive == Drive::Differential);
        let stale = self.glass.drive(&scan, fixed, fill);
        if stale > 0 && drive == Drive::Differential {
            let pixels = counted(stale as usize, "pixel");
            let message = format!("a differential refresh left {pixels} wrong: the old plane did not match the glass");
            self.report(FindingKind::StaleOldPlane, message);
        }
        self.glass.border = border.unwrap_or(self.glass.border);

        let written = self.registers.0.iter();
        let registers = written.clone().filter_map(|(opcode, data)| Some((*opcode, data.known()?.to_vec()))).collect();
        let withheld = written.filter(|(_, data)| data.known().is_none()).map(|(opcode, _)| *opcode).collect();
        self.refreshes.push(Refresh {
            time: self.now,
            drive,
            waveform,
            windowed,
            registers,
            withheld,
            unused,
            is_judged,
        });

        let longest = match (drive, waveform) {
            (Drive::Differential, _) => DIFFERENTIAL_REFRESH,
            (_, Waveform::Sensed) => self.full_refresh,
            // A temperature that a room can have is the real one, and selects the standard waveform.
            (_, Waveform::Forced { sixteenths_celsius }) if sixteenths_celsius <= 60 * 16 => self.full_refresh,
            _ => SPECIAL_REFRESH,
        };
        self.work(Task::Refreshing, self.full_refresh.min(longest));
        stale
    }

    /// Stops whatever is under way, and returns the registers to their power-on values.
    pub fn abort(&mut self, cause: &str) {
        if self.task() == Some(Task::Refreshing) {
            self.glass.interrupt(&mut self.noise);
            self.report(FindingKind::Interrupted, format!("{cause} cut a refresh short, which spoils the picture"));
        }
        (self.busy, self.powered, self.asleep) = (None, false, false);
        self.registers.0.clear();
    }
}

/// All about a refresh but its pixels.
pub(crate) struct Plan {
    pub scan: Scan,
    pub drive: Drive,
    pub waveform: Waveform,
    pub windowed: bool,
    /// The colour that the border is driven to.
    pub border: Option<Color>,
    pub unused: BTreeSet<u8>,
    pub is_judged: bool,
}
