//! The update sequence: clock, analog block, temperature, waveform and refresh.

use std::time::Duration;

use inkgen_codegen::model::{Color, Controller, Entry, FieldRole, Panel};

use super::{
    ACTIVATE, BORDER, Core, DISPLAY_OPTIONS, DRIVER_OUTPUT, MOMENT, RAM_OPTIONS, SENSOR, Solomon, Task, UPDATE_STEPS,
    WRITE_LUT, WRITE_NEW, WRITE_OLD, WRITE_TEMPERATURE, has_option, tables,
};
use crate::{
    Drive, FindingKind, Waveform,
    chip::{
        core::Plan,
        glass::{Axis, Scan},
        recipe::Recipe,
        waveform::{self, DIFFERENTIAL, Meaning, Outcome::Becomes, Outcome::Stays, Outcomes, Pulses, TO_NEW},
    },
};

const CLOCK_ON: u8 = 0x80;
const ANALOG_ON: u8 = 0x40;
const LOAD_TEMPERATURE: u8 = 0x20;
const LOAD_LUT: u8 = 0x10;
const MODE_2: u8 = 0x08;
const DISPLAY: u8 = 0x04;
const ANALOG_OFF: u8 = 0x02;
const CLOCK_OFF: u8 = 0x01;

const INTERNAL_SENSOR: u8 = 0x80;
/// GD and SM, which must suit how the gates are wired.
const GATE_ORDER: u8 = 0x06;
/// A chip with this many sources can leave out eight at each side.
const TRIMMABLE_SOURCES: u16 = 176;
/// On a chip with this many sources, a border that follows a mode 2 table has been seen to turn black.
const RINGED_SOURCES: u16 = 960;

const ANALOG_TIME: Duration = Duration::from_millis(90);

/// The waveform in the LUT register.
#[derive(Clone, Copy)]
pub(super) enum Loaded {
    Otp { mode_2: bool, temperature: Option<Waveform> },
    Uploaded,
}

/// What depends on the panel and not on the chip.
pub(super) struct Wiring {
    gate_order: u8,
    /// Whether the chip has a choice of source ranges.
    is_trimmable: bool,
    /// The source at which glass of this width starts on such a chip, unless the spec gives its own.
    usual_first_source: Option<isize>,
    /// The forced temperature, in degrees, at which OTP holds a gray waveform, and what that does.
    gray: Option<(i8, Outcomes)>,
    /// Whether OTP holds a black-white waveform for mode 2 although the glass has a third colour.
    black_white_mode_2: bool,
    /// Whether OTP has no waveform that compares two pictures, so that mode 2 drives every pixel as mode 1 does.
    full_mode_2: bool,
}

impl Wiring {
    pub fn of(panel: &Panel) -> Self {
        let order =
            Recipe::of(panel, Entry::Full).and_then(|recipe| recipe.byte(DRIVER_OUTPUT, order_byte(&panel.controller)));
        let first_source = if panel.size.width <= TRIMMABLE_SOURCES - 16 { 8 } else { 0 };
        Self {
            gate_order: order.unwrap_or(0) & GATE_ORDER,
            is_trimmable: panel.controller.ram.width == TRIMMABLE_SOURCES,
            usual_first_source: panel.first_source.is_none().then_some(first_source),
            gray: otp_gray(panel),
            black_white_mode_2: panel.has_black_white_partial(),
            // A driver that leaves 0x22 alone gets mode 2, so it works only on such glass.
            full_mode_2: panel.presets.contains(&UPDATE_STEPS),
        }
    }
}

/// The byte of 0x01 that orders the gates. It follows their number, which is one byte on the SSD1673.
fn order_byte(controller: &Controller) -> usize {
    let gates = controller.command(DRIVER_OUTPUT).and_then(|command| command.layout.field_for(FieldRole::Gates));
    gates.map_or(2, |field| field.bytes().end)
}

fn otp_gray(panel: &Panel) -> Option<(i8, Outcomes)> {
    let recipe = Recipe::of(panel, Entry::Gray).filter(|recipe| recipe.byte(WRITE_LUT, 0).is_none())?;
    let options = recipe.byte(RAM_OPTIONS, 0).unwrap_or(0);
    let mut outcomes = TO_NEW;
    for &color in Color::GRAYS {
        let bits = 2 * usize::from(recipe.bit(WRITE_OLD, color)?) + usize::from(recipe.bit(WRITE_NEW, color)?);
        outcomes[table_number(bits, options)] = Becomes(color);
    }
    Some((recipe.byte(WRITE_TEMPERATURE, 0)? as i8, outcomes))
}

/// The table that a pair of RAM bits selects, once each RAM is bypassed or inverted as `options` say.
fn table_number(bits: usize, options: u8) -> usize {
    let through = |bit: usize, option: u8| usize::from((bit == 1 && option & 4 == 0) != (option & 8 != 0));
    2 * through(bits >> 1, options >> 4) + through(bits & 1, options)
}

/// The same where RAM toggles. The SSD1608 can only bypass the old picture, and has its stand-in bit one place lower.
fn toggling_table_number(bits: usize, options: u8, core: &Core) -> usize {
    let has_both = has_option(&core.controller, FieldRole::BypassNew);
    let options = if has_both { options } else { options & 0x80 | (options & 0x10) << 1 };
    let through = |bit: usize, [bypass, value, invert]: [u8; 3]| {
        usize::from(if options & bypass != 0 { options & value != 0 } else { bit == 1 } != (options & invert != 0))
    };
    2 * through(bits >> 1, [0x80, 0x20, 0x08]) + through(bits & 1, [0x40, 0x10, 0x04])
}

impl Solomon {
    pub(super) fn activate(&mut self, core: &mut Core) {
        let steps = core.registers.byte(UPDATE_STEPS, 0).unwrap_or(0xFF);
        let has = |step: u8| steps & step != 0;
        self.state.clock |= has(CLOCK_ON);
        core.powered |= has(ANALOG_ON) && self.state.clock;
        if has(LOAD_TEMPERATURE) {
            let (environment, sensor) = (&core.environment, core.registers.byte(SENSOR, 0));
            let internal = sensor.map_or(core.is_preset(SENSOR), |sensor| sensor == INTERNAL_SENSOR);
            let measured = (environment.sixteenths_celsius.clamp(-0x800, 0x7FF), Waveform::Sensed);
            self.state.temperature = (internal || environment.external_sensor).then_some(measured);
        }
        // Where RAM toggles, this bit asks for a clearing pass before the picture.
        let mode_2 = has(MODE_2) && !self.toggles;
        if has(LOAD_LUT) {
            self.load_from_otp(mode_2);
        }
        if has(DISPLAY) {
            self.display(core, mode_2);
        }
        let length = if has(ANALOG_ON | ANALOG_OFF) { ANALOG_TIME } else { 5 * MOMENT };
        core.work(Task::Command(ACTIVATE), length).then_power_off = has(ANALOG_OFF);
        self.state.clock &= !has(CLOCK_OFF);
    }

    pub(super) fn load_from_otp(&mut self, mode_2: bool) {
        self.state.from_otp.extend(&self.waveform_setting);
        self.state.loaded = Some(Loaded::Otp { mode_2, temperature: self.state.temperature.map(|set| set.1) });
    }

    fn display(&mut self, core: &mut Core, mode_2: bool) {
        let (tables, waveform) = match self.waveform(core, mode_2) {
            Ok(found) => found,
            Err((kind, why)) => return core.report_command(kind, ACTIVATE, why),
        };
        let options = core.registers.byte(RAM_OPTIONS, 0).unwrap_or(0);
        let number =
            |bits| if self.toggles { toggling_table_number(bits, options, core) } else { table_number(bits, options) };
        let outcomes: Outcomes = std::array::from_fn(|bits| tables[number(bits)]);
        // A waveform may lack table 2 alone, as it counts on a cleared red RAM, and still drives every pixel.
        let drives_all = matches!(tables, [Becomes(Color::Black), Becomes(Color::White), Stays(_), Becomes(_)]);
        let drive = if drives_all { Drive::Full } else { waveform::drive(&tables) };
        let border = border(core, &tables);
        if drive == Drive::Differential && border.is_some() && core.controller.ram.width == RINGED_SOURCES {
            let why = "drives the border in a partial refresh, which has left a black ring; hold it at VCOM";
            core.report_command(FindingKind::Risk, BORDER, why);
        }
        let mut unused = self.state.from_otp.clone();
        unused.extend((!matches!(waveform, Waveform::Forced { .. })).then_some(WRITE_TEMPERATURE));
        let is_judged = waveform != Waveform::Uploaded
            || if mode_2 || core.accent().is_none() {
                uploaded(core).is_some()
            } else {
                uploaded_colors(core).is_some()
            };
        let plan = Plan { scan: self.scan(core), drive, waveform, windowed: false, border, unused, is_judged };
        core.meaning = Some(Meaning::new([WRITE_OLD, WRITE_NEW], &outcomes));
        core.refresh(plan, |y, row| row.look_up(self.old.row(y), self.new.row(y), &outcomes));

        let ping_pong =
            core.registers.byte(DISPLAY_OPTIONS, 5).map_or(core.is_preset(DISPLAY_OPTIONS), |byte| byte & 0x40 != 0);
        if self.toggles {
            std::mem::swap(&mut self.old, &mut self.new);
        } else if mode_2 && ping_pong && (core.accent().is_none() || drive == Drive::Differential) {
            self.old.bytes.copy_from_slice(&self.new.bytes);
        }
    }

    /// What each of the four tables does, or why the glass is not driven.
    fn waveform(&self, core: &Core, mode_2: bool) -> Result<(Outcomes, Waveform), (FindingKind, &'static str)> {
        if !(core.powered && self.state.clock) {
            return Err((FindingKind::NoPower, "refreshes with the clock or the analog block off, so nothing changes"));
        }
        let three_colors = core.accent().map(|accent| [TO_NEW[0], TO_NEW[1], Becomes(accent), Becomes(accent)]);
        match self.state.loaded {
            None => Err((FindingKind::NoWaveform, "refreshes with no waveform loaded or uploaded, so nothing changes")),
            Some(Loaded::Otp { temperature: None, .. }) => Err((
                FindingKind::NoTemperature,
                "refreshes with a waveform loaded for no temperature; select the internal sensor with 0x18, or write \
                 0x1A and do not load the temperature",
            )),
            Some(Loaded::Otp { mode_2, temperature: Some(waveform) }) => {
                let mode_2 = mode_2 && !self.wiring.full_mode_2;
                let selected = |(degrees, _): &(i8, Outcomes)| matches!(waveform, Waveform::Forced { sixteenths_celsius } if sixteenths_celsius >> 4 == i16::from(*degrees));
                let gray = self.wiring.gray.filter(|gray| !mode_2 && selected(gray)).map(|gray| gray.1);
                let three_colors = three_colors.filter(|_| !(mode_2 && self.wiring.black_white_mode_2));
                Ok((three_colors.or(gray).unwrap_or(if mode_2 { DIFFERENTIAL } else { TO_NEW }), waveform))
            }
            Some(Loaded::Uploaded) => {
                let outcomes = match (three_colors.filter(|_| !mode_2), uploaded(core)) {
                    (Some(three_colors), _) => uploaded_colors(core).or(Some(three_colors)),
                    (None, Some(tables)) => waveform::judge(&tables),
                    (None, None) => Some(TO_NEW),
                };
                let idle = (FindingKind::NoWaveform, "refreshes with an uploaded waveform that drives no pixel");
                Ok((outcomes.ok_or(idle)?, Waveform::Uploaded))
            }
        }
    }

    fn scan(&self, core: &mut Core) -> Scan {
        let gates =
            core.pixels(DRIVER_OUTPUT, FieldRole::Gates).map_or(self.new.rows, |gates| gates.min(self.new.rows));
        let order = core.registers.byte(DRIVER_OUTPUT, order_byte(&core.controller));
        if order.is_some_and(|order| order & GATE_ORDER != self.wiring.gate_order) {
            let why = "orders the gates (GD, SM) unlike the panel's spec, which would shuffle the rows";
            core.report_command(FindingKind::Geometry, DRIVER_OUTPUT, why);
        }
        let (mut first, mut sources) = (0, self.new.row_bytes * 8);
        // Modules whose drivers never choose a range have the right one preset.
        if let Some(choice) = core.registers.byte(RAM_OPTIONS, 1).filter(|_| self.wiring.is_trimmable) {
            // The glass sees to a first source that the spec gives.
            let (trimmed, wired) = (choice & 0x80 != 0, self.wiring.usual_first_source.unwrap_or(0));
            first = if trimmed { 8 - wired } else { -wired };
            sources -= if trimmed { 16 } else { 0 };
        }
        let y = Axis::scan(0, gates, order.unwrap_or(0) & 1 == 1);
        Scan { columns: 0..sources, rows: 0..gates, x: Axis::scan(first, sources, false), y }
    }
}

fn uploaded(core: &Core) -> Option<[Pulses; 4]> {
    let bytes = core.registers.get(WRITE_LUT)?.known()?;
    // Vendors keep the voltages at the end of the same array, and some send them along.
    tables::read(bytes).or_else(|| tables::read(bytes.get(..core.controller.command(WRITE_LUT)?.layout.len())?))
}

fn uploaded_colors(core: &Core) -> Option<Outcomes> {
    tables::three_colors(core.registers.get(WRITE_LUT)?.known()?, core.accent()?)
}

fn border(core: &Core, tables: &Outcomes) -> Option<Color> {
    let setting = core.registers.byte(BORDER, 0)?;
    match setting >> 6 {
        0 => {
            // Where the table has bit 2, clearing it replaces the third colour's drive by VCOM.
            let fields = &core.controller.command(BORDER)?.layout.fields;
            let muted = setting & 4 == 0 && fields.iter().any(|field| field.code(&[4]).is_some_and(|code| code != 0));
            tables[usize::from(setting & 3)].driven().filter(|color| !muted || Some(*color) != core.accent())
        }
        1 => [None, Some(Color::Black), Some(Color::White), core.accent()][usize::from(setting >> 4 & 3)],
        _ => None,
    }
}
