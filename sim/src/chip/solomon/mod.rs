//! Solomon Systech's SSD16xx chips, after the SSD1681, SSD1680, SSD1677 and SSD1608 datasheets.

mod counter;
mod tables;
mod update;

use std::{collections::BTreeSet, time::Duration};

use inkgen_codegen::model::{Controller, Family, FieldRole, Panel};

use self::{
    counter::Counter,
    update::{Loaded, Wiring},
};
use super::{
    Behaviour, Core, MOMENT, Role, Sweep, Task,
    filed_waveforms::FiledWaveforms,
    ram::{Noise, Ram},
    registers::{require_commands, require_fields},
};
use crate::{Error, FindingKind, Waveform};

const DRIVER_OUTPUT: u8 = 0x01;
const DEEP_SLEEP: u8 = 0x10;
const DATA_ENTRY: u8 = 0x11;
const SOFT_RESET: u8 = 0x12;
const DETECT_HIGH_VOLTAGE: u8 = 0x14;
const DETECT_SUPPLY: u8 = 0x15;
const SENSOR: u8 = 0x18;
const WRITE_TEMPERATURE: u8 = 0x1A;
const READ_TEMPERATURE: u8 = 0x1B;
const ACTIVATE: u8 = 0x20;
const RAM_OPTIONS: u8 = 0x21;
const UPDATE_STEPS: u8 = 0x22;
const WRITE_NEW: u8 = 0x24;
const WRITE_OLD: u8 = 0x26;
const READ_RAM: u8 = 0x27;
const SENSE_VCOM: u8 = 0x28;
const SENSE_DURATION: u8 = 0x29;
const VCOM: u8 = 0x2C;
const READ_OPTIONS: u8 = 0x2D;
const READ_USER_ID: u8 = 0x2E;
const READ_STATUS: u8 = 0x2F;
const LOAD_WAVEFORM: u8 = 0x31;
const WRITE_LUT: u8 = 0x32;
const DISPLAY_OPTIONS: u8 = 0x37;
const USER_ID: u8 = 0x38;
const BORDER: u8 = 0x3C;
const READ_RAM_OPTION: u8 = 0x41;
const X_WINDOW: u8 = 0x44;
const Y_WINDOW: u8 = 0x45;
const FILL_OLD: u8 = 0x46;
const FILL_NEW: u8 = 0x47;
const X_ADDRESS: u8 = 0x4E;
const Y_ADDRESS: u8 = 0x4F;
const NO_OPERATION: u8 = 0x7F;
/// That of older chips, which epd-waveshare sends after each activation.
const OLD_NO_OPERATION: u8 = 0xFF;
const BURN_OTP: [u8; 4] = [0x08, 0x2A, 0x30, 0x36];

/// Gate and source voltages, VCOM, the tables and their ending, as on the SSD1680.
const WAVEFORM_SETTING: [u8; 5] = [0x03, 0x04, VCOM, WRITE_LUT, 0x3F];

const SOFT_RESET_TIME: Duration = Duration::from_millis(2);
/// What the datasheets' operation flow waits after a software reset, whatever BUSY shows.
const SOFT_RESET_PAUSE: Duration = Duration::from_millis(10);

pub(super) struct Solomon {
    /// RAM 0x24.
    new: Ram,
    /// RAM 0x26: the old picture, or the third colour.
    old: Ram,
    /// Whether 0x24 is the only way to both RAMs, which then change places at each refresh and do not outlast sleep.
    toggles: bool,
    /// Whether the panel's own sequences never count on the counter wrapping from one RAM to the other.
    distrusts_wrap: bool,
    filed: FiledWaveforms,
    /// The registers that a waveform from OTP brings.
    waveform_setting: Vec<u8>,
    wiring: Wiring,
    state: State,
}

/// What a reset clears.
#[derive(Default)]
struct State {
    counter: Counter,
    /// The command that last wrote pixels, unless the counter has been set since.
    last_write: Option<u8>,
    clock: bool,
    /// The temperature register, and whether a sensor or the host set it.
    temperature: Option<(i16, Waveform)>,
    loaded: Option<Loaded>,
    /// The registers that hold what a waveform from OTP brought.
    from_otp: BTreeSet<u8>,
    /// The end of the pause after a software reset.
    settles_at: Duration,
    /// The VCOM register, where a measurement has replaced what the host wrote.
    sensed_vcom: Option<u8>,
    supply_low: bool,
    high_voltage_failed: bool,
}

impl Solomon {
    pub fn new(panel: &Panel, noise: &mut Noise) -> Result<Self, Error> {
        let controller = &panel.controller;
        let commands = [(ACTIVATE, "runs the update sequence"), (WRITE_NEW, "writes the black and white RAM")];
        require_commands(controller, Family::Solomon, &commands)?;
        let fields: [(u8, &[FieldRole]); 5] = [
            (DRIVER_OUTPUT, &[FieldRole::Gates]),
            (X_WINDOW, &[FieldRole::XStart, FieldRole::XEnd]),
            (Y_WINDOW, &[FieldRole::YStart, FieldRole::YEnd]),
            (X_ADDRESS, &[FieldRole::XAddress]),
            (Y_ADDRESS, &[FieldRole::YAddress]),
        ];
        require_fields(controller, Family::Solomon, &fields)?;
        let (new, old) = (Ram::new(controller.ram, 1, noise), Ram::new(controller.ram, 1, noise));
        // A table that lists only the commands in use may lack 0x26 as well.
        let toggles = controller.command(WRITE_OLD).is_none() && has_option(controller, FieldRole::BypassOld);
        let (distrusts_wrap, filed) =
            (counter::is_set_for_each_ram(panel), FiledWaveforms::of(panel, WRITE_TEMPERATURE));
        Ok(Self {
            new,
            old,
            toggles,
            distrusts_wrap,
            filed,
            waveform_setting: waveform_setting(controller),
            wiring: Wiring::of(panel),
            state: State::default(),
        })
    }

    /// Starts a measurement, which needs the clock and the analog block.
    fn measure(&self, core: &mut Core, opcode: u8, length: Duration) -> bool {
        let ready = self.state.clock && core.powered;
        if !ready {
            core.report_command(FindingKind::NoPower, opcode, "needs the clock and the analog block on");
        }
        core.work(Task::Command(opcode), if ready { length } else { MOMENT });
        ready
    }

    fn check_wrap(&mut self, core: &mut Core, opcode: u8) {
        if self.state.last_write.replace(opcode).is_some_and(|last| last != opcode) && self.distrusts_wrap {
            let why = "counts on the address wrapping after the other RAM, but this panel's spec sets it again";
            core.report_command(FindingKind::Risk, opcode, why);
        }
    }

    fn detect_supply(&mut self, core: &Core) {
        let level = core.registers.byte(DETECT_SUPPLY, 0).unwrap_or(4) & 7;
        self.state.supply_low = core.powered && core.environment.supply_millivolts < 1900 + 100 * i32::from(level);
    }
}

/// Chips differ in this, so it is the table's word, if the table marks any command as `from_otp`.
fn waveform_setting(controller: &Controller) -> Vec<u8> {
    let marked = controller.commands.iter().filter(|command| !command.from_otp.is_empty());
    let marked: Vec<_> = marked.map(|command| command.opcode).collect();
    if marked.is_empty() { WAVEFORM_SETTING.into() } else { marked }
}

fn has_option(controller: &Controller, role: FieldRole) -> bool {
    controller.command(RAM_OPTIONS).is_some_and(|command| command.layout.field_for(role).is_some())
}

/// Fills RAM with a chequerboard, whose steps double from 8 pixels.
fn fill(ram: &mut Ram, pattern: u8) {
    let (rows, columns) = (8 << (pattern >> 4 & 7), 1 << (pattern & 7));
    for y in 0..ram.rows {
        for (column, byte) in ram.row_mut(y).iter_mut().enumerate() {
            *byte = if (y / rows + column / columns) % 2 == usize::from(pattern >> 7) { 0 } else { 0xFF };
        }
    }
}

impl Behaviour for Solomon {
    fn accepts_while_busy(&self, core: &mut Core, opcode: u8, task: Task) -> bool {
        match opcode {
            READ_STATUS => {}
            NO_OPERATION | OLD_NO_OPERATION => {
                core.report_command(FindingKind::Departure, opcode, "came while BUSY was high, but does nothing");
            }
            // Waveshare's drivers set the counter while a waveform loads, and it takes effect.
            X_ADDRESS | Y_ADDRESS if task == Task::Command(ACTIVATE) => {
                core.report_command(FindingKind::Departure, opcode, "came while BUSY was high, outside a refresh");
            }
            _ => {
                core.report_command(FindingKind::WhileBusy, opcode, "came while the chip was busy; wait for BUSY first")
            }
        }
        true
    }

    fn begin(&mut self, core: &mut Core, opcode: u8) -> Option<Role> {
        if core.now < std::mem::take(&mut self.state.settles_at) {
            let why = "is followed by a command within 10 ms; the datasheets pause that long, whatever BUSY shows";
            core.report_command(FindingKind::Risk, SOFT_RESET, why);
        }
        self.state.from_otp.remove(&opcode);
        match opcode {
            WRITE_NEW | WRITE_OLD | READ_RAM => {
                if opcode != READ_RAM {
                    self.check_wrap(core, opcode);
                }
                self.state.counter.configure(core, &self.new);
                return Some(if opcode == READ_RAM { Role::Reply } else { Role::Pixels });
            }
            READ_TEMPERATURE | READ_OPTIONS | READ_USER_ID | READ_STATUS => return Some(Role::Reply),
            DETECT_HIGH_VOLTAGE => {
                self.state.high_voltage_failed = !self.measure(core, opcode, MOMENT);
                return Some(Role::Register);
            }
            DETECT_SUPPLY => {
                self.measure(core, opcode, MOMENT);
                self.detect_supply(core);
                return Some(Role::Register);
            }
            SOFT_RESET => {
                core.abort("a software reset");
                self.state = State { settles_at: core.now + SOFT_RESET_PAUSE, ..State::default() };
                core.work(Task::Command(opcode), SOFT_RESET_TIME);
            }
            ACTIVATE => {
                self.activate(core);
                if let Some(Loaded::Otp { temperature: Some(waveform), .. }) = self.state.loaded {
                    self.filed.check(core, waveform);
                }
            }
            LOAD_WAVEFORM => {
                self.load_from_otp(false);
                core.work(Task::Command(opcode), MOMENT);
            }
            SENSE_VCOM => {
                let seconds = (core.registers.byte(SENSE_DURATION, 0).unwrap_or(9) & 0x0F) + 1;
                if self.measure(core, opcode, Duration::from_secs(seconds.into())) {
                    // Steps of -0.1 V, four codes apart.
                    let steps = (50 - i64::from(core.environment.vcom_millivolts)) / 100;
                    self.state.sensed_vcom = Some(steps.clamp(2, 30) as u8 * 4);
                }
            }
            WRITE_LUT => {
                self.state.loaded = Some(Loaded::Uploaded);
                return Some(Role::Register);
            }
            DEEP_SLEEP | FILL_NEW | FILL_OLD => {}
            _ => return None,
        }
        Some(Role::Action)
    }

    fn parameter(&mut self, core: &mut Core, opcode: u8, index: usize, byte: u8) {
        match (opcode, index) {
            (DEEP_SLEEP, 0) if byte & 1 == 1 => {
                core.sleep(opcode);
                if byte & 2 != 0 || self.toggles {
                    self.lose_ram(core);
                }
            }
            (DEEP_SLEEP, 0) if byte != 0 => {
                core.report_command(FindingKind::SleepRefused, opcode, "has no valid mode, so the chip stays awake");
            }
            (FILL_NEW | FILL_OLD, 0) => {
                fill(if opcode == FILL_NEW { &mut self.new } else { &mut self.old }, byte);
                core.work(Task::Command(opcode), MOMENT);
            }
            (DETECT_SUPPLY, 0) => self.detect_supply(core),
            (WRITE_TEMPERATURE, 0 | 1) => {
                let bytes = [0, 1].map(|index| core.registers.byte(opcode, index).unwrap_or(0));
                let sixteenths_celsius = i16::from_be_bytes(bytes) >> 4;
                self.state.temperature = Some((sixteenths_celsius, Waveform::Forced { sixteenths_celsius }));
            }
            (VCOM, 0) => self.state.sensed_vcom = None,
            (X_ADDRESS, _) => self.state.counter.column = core.pixels(opcode, FieldRole::XAddress).unwrap_or(0) / 8,
            (Y_ADDRESS, _) => {
                self.state.counter.row = core.pixels(opcode, FieldRole::YAddress).unwrap_or(0);
                self.state.last_write = None;
            }
            _ => {}
        }
    }

    fn pixels(&mut self, core: &mut Core, opcode: u8, bytes: &[u8]) {
        if !self.state.counter.write(if opcode == WRITE_NEW { &mut self.new } else { &mut self.old }, bytes) {
            core.report_command(FindingKind::Geometry, opcode, "writes outside RAM; check the window and the address");
        }
    }

    fn ram(&self, opcode: u8) -> &Ram {
        if opcode == WRITE_NEW { &self.new } else { &self.old }
    }

    fn sweep(&self, _: &Core) -> Sweep {
        self.state.counter.sweep()
    }

    fn reply(&mut self, core: &mut Core, opcode: u8, index: usize) -> Option<u8> {
        let (state, registers) = (&mut self.state, &core.registers);
        match (opcode, index) {
            (READ_TEMPERATURE, 0 | 1) => Some((state.temperature.map_or(0x7FF, |set| set.0) << 4).to_be_bytes()[index]),
            (READ_RAM, 0) => Some(0),
            (READ_RAM, _) => {
                let old = registers.byte(READ_RAM_OPTION, 0).unwrap_or(0) & 1 == 1;
                state.counter.read(if old { &self.old } else { &self.new })
            }
            (READ_OPTIONS, 1) => state.sensed_vcom.or(registers.byte(VCOM, 0)).or(Some(0)),
            (READ_OPTIONS, 0..=10) => registers.byte(DISPLAY_OPTIONS, index.saturating_sub(1)).or(Some(0)),
            (READ_USER_ID, 0..=9) => {
                registers.byte(USER_ID, index).or(core.environment.user_id.get(index).copied()).or(Some(0))
            }
            (READ_STATUS, 0) => {
                let flags = [(state.high_voltage_failed, 0x20), (state.supply_low, 0x10), (core.busy.is_some(), 0x04)];
                Some(flags.iter().filter(|flag| flag.0).fold(0x01, |status, flag| status | flag.1))
            }
            _ => None,
        }
    }

    fn restart(&mut self, _: &mut Core, _: bool) {
        self.state = State::default();
    }

    fn may_keep_registers(&self) -> bool {
        true
    }

    fn lose_ram(&mut self, core: &mut Core) {
        core.noise.fill(&mut self.new.bytes);
        core.noise.fill(&mut self.old.bytes);
    }

    fn burns_otp(&self, opcode: u8) -> bool {
        BURN_OTP.contains(&opcode)
    }

    fn busy_in_sleep(&self) -> bool {
        true
    }
}
