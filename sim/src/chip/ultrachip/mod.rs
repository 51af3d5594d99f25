//! UltraChip's UC81xx chips, after the UC8151d and UC8179c datasheets, and the colour chips that share their power
//! commands.

mod packed;
mod planes;
mod replies;
mod stages;
mod window;

use std::time::Duration;

use inkgen_codegen::model::{CommandKind, Family, FieldRole, Panel};

use self::{
    packed::Packed,
    planes::Planes,
    stages::Stages,
    window::{Cursor, Window},
};
use super::{
    Behaviour, Core, MOMENT, Role, Sweep, Task,
    ram::{Noise, Ram},
    registers::{require_commands, require_fields},
};
use crate::{Error, FindingKind, Waveform};

const PANEL_SETTING: u8 = 0x00;
const POWER_OFF: u8 = 0x02;
const POWER_ON: u8 = 0x04;
const DEEP_SLEEP: u8 = 0x07;
const WRITE_OLD: u8 = 0x10;
const DATA_STOP: u8 = 0x11;
const REFRESH: u8 = 0x12;
const WRITE_NEW: u8 = 0x13;
const WRITE_OLD_WINDOW: u8 = 0x14;
const WRITE_NEW_WINDOW: u8 = 0x15;
const REFRESH_WINDOW: u8 = 0x16;
const AUTO: u8 = 0x17;
const READ_TEMPERATURE: u8 = 0x40;
const SENSOR: u8 = 0x41;
const CHECK_GLASS: u8 = 0x44;
const DATA_INTERVAL: u8 = 0x50;
const CHECK_SUPPLY: u8 = 0x51;
const RESOLUTION: u8 = 0x61;
const FIRST_OUTPUTS: u8 = 0x65;
const REVISION: u8 = 0x70;
const STATUS: u8 = 0x71;
const MEASURE_VCOM: u8 = 0x80;
const READ_VCOM: u8 = 0x81;
const PACKED_WINDOW: u8 = 0x83;
const WINDOW: u8 = 0x90;
const PARTIAL_IN: u8 = 0x91;
const PARTIAL_OUT: u8 = 0x92;
const BURN_OTP: u8 = 0xA1;
const CASCADE: u8 = 0xE0;
const FORCE_TEMPERATURE: u8 = 0xE5;

const PANEL_SETTING_AT_RESET: u8 = 0x0F;
const BLACK_WHITE_MODE: u8 = 0x10;
const BOOSTER_ON: u8 = 0x02;
const NOT_RESET: u8 = 0x01;
const CHECK_CODE: u8 = 0xA5;
const AUTO_THEN_SLEEP: u8 = 0xA7;

const POWER_ON_TIME: Duration = Duration::from_millis(60);
const POWER_OFF_TIME: Duration = Duration::from_millis(20);
const GLASS_CHECK_TIME: Duration = Duration::from_micros(20);

const NOT_MODELLED: &str = "brings a window of its own, which is not modelled, so the picture may be wrong";

/// Why a refresh changes nothing.
type Refusal = (FindingKind, &'static str);

enum Memory {
    Planes(Planes),
    Stages(Stages),
    Packed(Packed),
}

impl Memory {
    /// The RAM that the pixel command `opcode` writes.
    fn ram_mut(&mut self, opcode: u8) -> &mut Ram {
        match self {
            Self::Planes(Planes { new: ram, .. }) | Self::Stages(Stages { accent: ram, .. }) if opcode == WRITE_NEW => {
                ram
            }
            Self::Planes(Planes { old: ram, .. }) | Self::Stages(Stages { levels: ram, .. }) => ram,
            Self::Packed(packed) => &mut packed.ram,
        }
    }
}

pub(super) struct Ultrachip {
    memory: Memory,
    state: State,
}

/// What a reset clears.
#[derive(Default)]
struct State {
    partial: bool,
    cursor: Cursor,
    vcom: u8,
    /// Whether a packed-colour chip has refreshed since high voltage was last off.
    has_refreshed: bool,
    glass_checked_at: Duration,
    /// Whether a data stop began the latest refresh.
    refreshed_by_stop: bool,
}

impl Ultrachip {
    pub fn two_planes(panel: &Panel, noise: &mut Noise) -> Result<Self, Error> {
        check(panel, Family::Ultrachip, WINDOW)?;
        require_commands(&panel.controller, Family::Ultrachip, &[(WRITE_NEW, "writes the new plane")])?;
        let memory = match panel.controller.command(WRITE_OLD).map(|command| command.kind) {
            Some(CommandKind::Pixels { bits: stages::LEVEL_BITS }) => Memory::Stages(Stages::new(panel, noise)),
            _ => Memory::Planes(Planes::new(panel, noise)),
        };
        Ok(Self { memory, state: State::default() })
    }

    pub fn packed(panel: &Panel, noise: &mut Noise) -> Result<Self, Error> {
        check(panel, Family::PackedColor, PACKED_WINDOW)?;
        Ok(Self { memory: Memory::Packed(Packed::new(panel, noise)?), state: State::default() })
    }

    /// The part of RAM that writes and refreshes are limited to.
    fn window(&self, core: &Core) -> Window {
        let limit = match &self.memory {
            Memory::Planes(_) => self.state.partial.then_some(WINDOW),
            Memory::Stages(_) => None,
            // The last byte of the window turns it on.
            Memory::Packed(_) => core.registers.byte(PACKED_WINDOW, 8).filter(|on| on & 1 == 1).map(|_| PACKED_WINDOW),
        };
        Window::new(core, limit)
    }

    fn refresh(&mut self, core: &mut Core, opcode: u8) {
        self.state.refreshed_by_stop = opcode == DATA_STOP;
        let window = self.window(core);
        let refused = match &mut self.memory {
            _ if !core.powered => Err((FindingKind::NoPower, "refreshes with high voltage off, so nothing changes")),
            Memory::Planes(planes) => planes.refresh(core, &window),
            Memory::Stages(stages) => stages.refresh(core, &window),
            Memory::Packed(packed) => {
                if std::mem::replace(&mut self.state.has_refreshed, true) {
                    let why = "refreshes again with no power-off since the last time, which has shown wrong colours";
                    core.report_command(FindingKind::Risk, opcode, why);
                }
                packed.refresh(core, &window);
                Ok(())
            }
        };
        if let Err((kind, why)) = refused {
            core.report_command(kind, opcode, why);
        }
        core.work(Task::Command(opcode), MOMENT);
    }
}

fn check(panel: &Panel, family: Family, window: u8) -> Result<(), Error> {
    let commands = [(POWER_ON, "turns high voltage on"), (REFRESH, "refreshes")];
    require_commands(&panel.controller, family, &commands)?;
    let fields: [(u8, &[FieldRole]); 2] = [
        (RESOLUTION, &[FieldRole::Width, FieldRole::Height]),
        (window, &[FieldRole::XStart, FieldRole::XEnd, FieldRole::YStart, FieldRole::YEnd]),
    ];
    require_fields(&panel.controller, family, &fields)
}

fn panel_setting(core: &Core) -> u8 {
    core.registers.byte(PANEL_SETTING, 0).unwrap_or(PANEL_SETTING_AT_RESET)
}

fn power_on(core: &mut Core) {
    core.powered = panel_setting(core) & BOOSTER_ON != 0;
}

fn uses_external_sensor(core: &Core) -> bool {
    core.registers.byte(SENSOR, 0).unwrap_or(0) & 0x80 != 0
}

/// How OTP's waveform is chosen, given the two registers that can force a temperature.
fn otp_waveform(cascade: Option<u8>, forced: Option<u8>) -> Waveform {
    match cascade.unwrap_or(0) & 2 {
        0 => Waveform::Sensed,
        _ => Waveform::Forced { sixteenths_celsius: i16::from(forced.unwrap_or(0) as i8) * 16 },
    }
}

impl Behaviour for Ultrachip {
    fn accepts_while_busy(&self, core: &mut Core, opcode: u8, task: Task) -> bool {
        let (kind, why, accepted) = match task {
            Task::Starting if core.environment.lenient => {
                core.busy = None;
                return true;
            }
            _ if matches!(opcode, REVISION | STATUS | READ_VCOM) => return true,
            Task::Starting => (FindingKind::ResetTiming, "is ignored, since it came within 1 ms of a reset", false),
            // Drivers that work send both.
            Task::Refreshing if opcode == REFRESH && self.state.refreshed_by_stop => {
                (FindingKind::Departure, "does nothing, since the data stop began the refresh", false)
            }
            Task::Refreshing => (FindingKind::WhileBusy, "is ignored during a refresh; wait for BUSY first", false),
            Task::Command(_) => (FindingKind::WhileBusy, "came while the chip was busy; wait for BUSY first", true),
        };
        core.report_command(kind, opcode, why);
        accepted
    }

    fn begin(&mut self, core: &mut Core, opcode: u8) -> Option<Role> {
        let bits = match &self.memory {
            Memory::Stages(_) if opcode == WRITE_OLD => stages::LEVEL_BITS.into(),
            Memory::Planes(_) | Memory::Stages(_) => 1,
            Memory::Packed(packed) => packed.bits,
        };
        let two_planes = !matches!(self.memory, Memory::Packed(_));
        match opcode {
            WRITE_OLD | WRITE_NEW if two_planes || opcode == WRITE_OLD => {
                self.state.cursor = self.window(core).cursor(bits);
                return Some(Role::Pixels);
            }
            WRITE_OLD_WINDOW | WRITE_NEW_WINDOW if core.controller.command(WRITE_OLD_WINDOW).is_some() => {
                core.report_command(FindingKind::Risk, opcode, NOT_MODELLED);
                return None;
            }
            CHECK_SUPPLY if core.controller.command(opcode).is_some_and(|command| !command.busy) => return None,
            READ_TEMPERATURE | CHECK_SUPPLY => {
                core.work(Task::Command(opcode), MOMENT);
                return Some(Role::Reply);
            }
            DATA_STOP if two_planes && core.powered && self.state.cursor.is_complete() => {
                self.refresh(core, opcode);
                return Some(Role::Reply);
            }
            CHECK_GLASS if two_planes => {
                self.state.glass_checked_at = core.now + GLASS_CHECK_TIME;
                return None;
            }
            DATA_STOP | REVISION | STATUS => return Some(Role::Reply),
            PANEL_SETTING | MEASURE_VCOM => return Some(Role::Register),
            POWER_ON => {
                let length = if core.powered { MOMENT } else { POWER_ON_TIME };
                power_on(core);
                core.work(Task::Command(opcode), length).then_power_off = false;
            }
            POWER_OFF => {
                self.state.has_refreshed = false;
                let length = if core.powered { POWER_OFF_TIME } else { MOMENT };
                core.work(Task::Command(opcode), length).then_power_off = true;
            }
            REFRESH => self.refresh(core, opcode),
            PARTIAL_IN | PARTIAL_OUT if two_planes => self.state.partial = opcode == PARTIAL_IN,
            DEEP_SLEEP | AUTO => {}
            _ => return None,
        }
        Some(Role::Action)
    }

    fn parameter(&mut self, core: &mut Core, opcode: u8, index: usize, byte: u8) {
        match (opcode, index, byte) {
            (PANEL_SETTING, 0, _) if byte & NOT_RESET == 0 => {
                core.abort("a software reset");
                self.state = State::default();
            }
            // The rest of a command that reset the chip sets nothing.
            (PANEL_SETTING, 1.., _) if core.registers.byte(opcode, 0).is_none() => {
                core.registers.0.remove(&opcode);
            }
            (PANEL_SETTING, 0, _) => core.powered &= byte & BOOSTER_ON != 0,
            // A chip that draws in two stages has no deep sleep.
            (DEEP_SLEEP, ..) if matches!(self.memory, Memory::Stages(_)) => {}
            (DEEP_SLEEP, 0, CHECK_CODE) => core.sleep(opcode),
            (DEEP_SLEEP, 0, _) => {
                core.report_command(
                    FindingKind::SleepRefused,
                    opcode,
                    "lacks the check code 0xA5, so the chip stays awake",
                );
            }
            (AUTO, 0, CHECK_CODE | AUTO_THEN_SLEEP) if core.controller.command(opcode).is_some() => {
                power_on(core);
                self.refresh(core, opcode);
                let busy = core.work(Task::Command(opcode), POWER_ON_TIME + POWER_OFF_TIME);
                (busy.then_power_off, busy.then_sleep) = (true, byte == AUTO_THEN_SLEEP);
            }
            // Drivers send the first byte alone, which refreshes nothing.
            (REFRESH_WINDOW, 1, _) if core.controller.command(WRITE_OLD_WINDOW).is_some() => {
                core.report_command(FindingKind::Risk, opcode, NOT_MODELLED);
            }
            (MEASURE_VCOM, 0, _) if byte & 1 == 1 && core.powered => {
                self.state.vcom = ((-75 - i64::from(core.environment.vcom_millivolts)) / 50).clamp(0, 0x4F) as u8;
                core.work(Task::Command(opcode), Duration::from_secs([3, 5, 8, 10][usize::from(byte >> 4 & 3)]));
            }
            (MEASURE_VCOM, 0, _) if byte & 1 == 1 => {
                core.report_command(FindingKind::NoPower, opcode, "measures VCOM with high voltage off");
            }
            _ => {}
        }
    }

    fn pixels(&mut self, core: &mut Core, opcode: u8, bytes: &[u8]) {
        if let Err((kind, why)) = self.state.cursor.write(self.memory.ram_mut(opcode), bytes) {
            core.report_command(kind, opcode, why);
        }
    }

    fn ram(&self, opcode: u8) -> &Ram {
        match &self.memory {
            Memory::Planes(planes) if opcode == WRITE_NEW => &planes.new,
            Memory::Planes(planes) => &planes.old,
            Memory::Stages(stages) if opcode == WRITE_NEW => &stages.accent,
            Memory::Stages(stages) => &stages.levels,
            Memory::Packed(packed) => &packed.ram,
        }
    }

    fn sweep(&self, core: &Core) -> Sweep {
        self.window(core).sweep()
    }

    fn reply(&mut self, core: &mut Core, opcode: u8, index: usize) -> Option<u8> {
        if opcode == CHECK_GLASS && core.now < self.state.glass_checked_at {
            core.report_command(FindingKind::WhileBusy, opcode, "was read before the check had had its 20 us");
            return Some(0);
        }
        replies::byte(&self.state, core, opcode, index)
    }

    fn restart(&mut self, core: &mut Core, was_asleep: bool) {
        self.state = State::default();
        if was_asleep && !(core.controller.sleep_keeps_ram || core.environment.lenient) {
            self.lose_ram(core);
        }
        core.work(Task::Starting, MOMENT);
    }

    fn may_keep_registers(&self) -> bool {
        false
    }

    fn lose_ram(&mut self, core: &mut Core) {
        match &mut self.memory {
            Memory::Planes(Planes { old: first, new: second, .. })
            | Memory::Stages(Stages { levels: first, accent: second }) => {
                [first, second].into_iter().for_each(|ram| core.noise.fill(&mut ram.bytes))
            }
            Memory::Packed(packed) => core.noise.fill(&mut packed.ram.bytes),
        }
    }

    fn burns_otp(&self, opcode: u8) -> bool {
        opcode == BURN_OTP && matches!(self.memory, Memory::Planes(_))
    }

    fn busy_in_sleep(&self) -> bool {
        false
    }
}
