//! Refreshes from two planes: old and new, or black and red.

use std::collections::BTreeSet;

use inkgen_codegen::model::{Color, Colors, Controller, Entry, Panel, Verified};

use super::{
    BLACK_WHITE_MODE, CASCADE, Core, DATA_INTERVAL, FORCE_TEMPERATURE, PANEL_SETTING, Refusal, WRITE_NEW, WRITE_OLD,
    Window, otp_waveform, panel_setting, uses_external_sensor,
};
use crate::{
    Drive, FindingKind, Waveform,
    chip::{
        core::Plan,
        filed_waveforms::FiledWaveforms,
        glass::Scan,
        ram::{Noise, Ram},
        recipe::Recipe,
        waveform::{self, DIFFERENTIAL, Meaning, Outcome::Becomes, Outcomes, Pulses, TO_NEW, phases},
    },
};

const LUT_FROM_REGISTERS: u8 = 0x20;

const VCOM_LUT: u8 = 0x20;
const WHITE_TO_WHITE_LUT: u8 = 0x21;
/// By `2 * old + new`, where a bit is 1 for white.
const PIXEL_LUTS: [u8; 4] = [0x24, 0x22, 0x23, WHITE_TO_WHITE_LUT];
/// A chip that lacks the others has only these: one for white and one for black.
const WHITE_AND_BLACK_LUTS: [u8; 2] = [0x23, 0x24];
const ACCENT_LUT: u8 = 0x22;
/// Eight groups of seven bytes, as on the JD79653A.
const PAIRED_VCOM_LUT_LEN: usize = 56;
const BORDER_LUT: u8 = 0x25;
/// What the UC8179's OTP holds beside the tables: gate options, frame rate, end voltages and VCOM.
const WITH_OTP_TABLES: [u8; 4] = [0x2A, 0x30, 0x52, 0x82];
const BOOSTER: u8 = 0x06;
const BOOSTER_AT_RESET: u8 = 0x17;
const TO_WHITE: usize = 1;
const TO_BLACK: usize = 2;

/// The first byte of 0x50, whose layout depends on whether the command has a second.
struct DataSetting {
    /// DDX\[0\]: whether a set bit is white.
    one_is_white: bool,
    /// DDX\[1\]: with three colours, whether a clear bit is red; with two, whether the old plane is ignored.
    second_polarity: bool,
    /// The border's table, counted as it is when `one_is_white` is false. `None` if the border floats.
    border: Option<u8>,
    copies_new_to_old: bool,
    has_border_lut: bool,
    /// Whether the chip has only two tables. `second_polarity` then spares the pixels that do not change.
    has_two_luts: bool,
}

impl DataSetting {
    fn read(controller: &Controller, byte: Option<u8>) -> Self {
        let long = controller.command(DATA_INTERVAL).is_some_and(|command| command.layout.len() > 1);
        let byte = byte.unwrap_or(if long { 0x31 } else { 0xD7 });
        let (polarity, border) = if long { (byte, byte >> 4 & 3) } else { (byte >> 4, byte >> 6) };
        let one_is_white = polarity & 1 != 0;
        Self {
            one_is_white,
            second_polarity: polarity & 2 != 0,
            border: (!long || byte & 0x80 == 0).then_some(if one_is_white { 3 - border } else { border }),
            // The short form has no such bit, and drivers that work never write its old plane.
            copies_new_to_old: !long || byte & 0x08 != 0,
            has_border_lut: long,
            has_two_luts: has_two_luts(controller),
        }
    }

    /// The table for a pair of RAM bits in black and white mode.
    fn table(&self, bits: usize) -> usize {
        let whites = if self.one_is_white { bits } else { bits ^ 3 };
        match (self.second_polarity && !self.has_two_luts, whites & 1) {
            (false, _) => whites,
            (true, 0) => TO_BLACK,
            (true, _) => TO_WHITE,
        }
    }
}

fn has_two_luts(controller: &Controller) -> bool {
    controller.command(WHITE_TO_WHITE_LUT).is_none()
        && WHITE_AND_BLACK_LUTS.iter().all(|&lut| controller.command(lut).is_some())
}

/// Whether an update is in three-colour mode, with the black-white picture in the first plane alone.
fn selects_three_colors(recipe: &Recipe<'_>) -> bool {
    let is_three_color_mode = recipe.byte(PANEL_SETTING, 0).unwrap_or(0) & BLACK_WHITE_MODE == 0;
    is_three_color_mode && recipe.bit(WRITE_NEW, Color::White) == recipe.bit(WRITE_NEW, Color::Black)
}

/// Where the table lacks 0x50 or the spec leaves it to OTP, what must be preset there for the panel's own codes to hold. The border floats.
fn preset_setting(panel: &Panel) -> Option<u8> {
    let command = panel.controller.command(DATA_INTERVAL);
    let recipe =
        Recipe::of(panel, Entry::Full).filter(|_| command.is_none() || panel.presets.contains(&DATA_INTERVAL))?;
    let is_set = |opcode| recipe.bit(opcode, Color::White);
    let (one_is_white, accent_is_zero) = match panel.colors {
        Colors::BlackWhite if !selects_three_colors(&recipe) => (is_set(WRITE_NEW)?, false),
        _ => (is_set(WRITE_OLD)?, is_set(WRITE_NEW)?),
    };
    if command.is_some_and(|command| command.layout.len() > 1) {
        return Some(0x80 | u8::from(accent_is_zero) << 1 | u8::from(one_is_white));
    }
    Some(if one_is_white { 0xD7 } else { 0x07 } | u8::from(accent_is_zero) << 5)
}

pub(super) struct Planes {
    pub old: Ram,
    pub new: Ram,
    /// The forced temperatures at which OTP holds something other than a full waveform.
    special: Vec<(Waveform, Outcomes)>,
    /// Whether a driver shows what this glass needs in the old plane.
    is_proven: bool,
    /// Whether the panel's own sequences find the booster too weak as it powers on.
    needs_booster: bool,
    /// Whether the panel's own `full` uses three-colour mode, as some black-white glass is made for.
    takes_three_colors: bool,
    filed: FiledWaveforms,
    preset_setting: Option<u8>,
}

impl Planes {
    pub fn new(panel: &Panel, noise: &mut Noise) -> Self {
        let forced = |entry| {
            let recipe = Recipe::of(panel, entry)?;
            let waveform = otp_waveform(recipe.byte(CASCADE, 0), recipe.byte(FORCE_TEMPERATURE, 0));
            let from_otp = recipe.byte(PANEL_SETTING, 0).unwrap_or(0) & LUT_FROM_REGISTERS == 0;
            (from_otp && waveform != Waveform::Sensed).then_some((waveform, recipe))
        };
        let is_full =
            |waveform| [Entry::Full, Entry::Fast].into_iter().filter_map(forced).any(|full| full.0 == waveform);
        let partial = forced(Entry::Partial).filter(|found| !is_full(found.0)).map(|found| (found.0, DIFFERENTIAL));
        let gray = forced(Entry::Gray).and_then(|(waveform, recipe)| Some((waveform, grays(panel, &recipe)?)));
        let ram = panel.controller.ram;
        Self {
            old: Ram::new(ram, 1, noise),
            new: Ram::new(ram, 1, noise),
            special: partial.into_iter().chain(gray).collect(),
            is_proven: panel.verified != Verified::Datasheet || panel.extends.is_some(),
            needs_booster: Recipe::of(panel, Entry::Full)
                .and_then(|recipe| recipe.byte(BOOSTER, 2))
                .is_some_and(|phase_c| phase_c > BOOSTER_AT_RESET),
            takes_three_colors: Recipe::of(panel, Entry::Full).is_some_and(|recipe| selects_three_colors(&recipe)),
            filed: FiledWaveforms::of(panel, FORCE_TEMPERATURE),
            preset_setting: preset_setting(panel),
        }
    }

    pub fn refresh(&mut self, core: &mut Core, window: &Window) -> Result<(), Refusal> {
        let setting =
            DataSetting::read(&core.controller, core.registers.byte(DATA_INTERVAL, 0).or(self.preset_setting));
        let two_colors = setting.has_two_luts || panel_setting(core) & BLACK_WHITE_MODE != 0;
        let waveform = source(core, two_colors)?;
        self.filed.check(core, waveform);
        let (outcomes, borders): (Outcomes, _) = if two_colors {
            let tables = self.tables(core, waveform, &setting)?;
            let borders = [TO_WHITE, TO_BLACK, 0].map(|table| tables[table].driven());
            let third = borders[2].filter(|_| setting.has_border_lut);
            (std::array::from_fn(|bits| tables[setting.table(bits)]), [borders[0], borders[1], third])
        } else {
            let accent = core.accent().unwrap_or_else(|| {
                if !self.takes_three_colors || self.has_accent(&window.scan(core), &setting) {
                    let why = "selects three colours on a black and white panel, which takes the new plane for red";
                    core.report_command(FindingKind::Geometry, PANEL_SETTING, why);
                }
                Color::Black
            });
            let color = |bits: usize| match (
                (bits & 1 == 1) != setting.second_polarity,
                (bits >> 1 == 1) == setting.one_is_white,
            ) {
                (true, _) => accent,
                (false, true) => Color::White,
                (false, false) => Color::Black,
            };
            (std::array::from_fn(|bits| Becomes(color(bits))), [accent, Color::White, Color::Black].map(Some))
        };
        let border = match setting.border {
            Some(0) if setting.has_border_lut && waveform == Waveform::Uploaded => {
                pulses(core, BORDER_LUT).and_then(|table| table.color())
            }
            Some(table @ 1..) => borders[usize::from(table) - 1],
            _ => None,
        };

        let drive = waveform::drive(&outcomes);
        if drive == Drive::Full && waveform == Waveform::Sensed && two_colors && !window.partial {
            self.report_doubts(core, window, &setting);
        }
        let is_judged = waveform != Waveform::Uploaded
            || if two_colors { pixel_pulses(core, &setting).is_some() } else { three_colors_end_right(core) };
        let unused = unused(waveform, &setting);
        let plan =
            Plan { scan: window.scan(core), drive, waveform, windowed: window.partial, border, unused, is_judged };
        core.meaning = Some(Meaning::new([WRITE_OLD, WRITE_NEW], &outcomes));
        core.refresh(plan, |y, row| row.look_up(self.old.row(y), self.new.row(y), &outcomes));
        if two_colors && setting.copies_new_to_old && !setting.second_polarity {
            window.copy(&self.new, &mut self.old);
        }
        Ok(())
    }

    /// Whether three-colour mode would find the third colour anywhere in `scan`.
    fn has_accent(&self, scan: &Scan, setting: &DataSetting) -> bool {
        let blank = if setting.second_polarity { 0xFF } else { 0x00 };
        let bytes = |y| self.new.row(y).iter().take(scan.columns.end.div_ceil(8)).skip(scan.columns.start / 8);
        scan.rows.clone().flat_map(bytes).any(|byte| *byte != blank)
    }

    /// What the glass may not take well in a full black-white refresh from OTP.
    fn report_doubts(&self, core: &mut Core, window: &Window, setting: &DataSetting) {
        let scan = window.scan(core);
        let rows = || scan.rows.clone().map(|y| [&self.old, &self.new].map(|ram| &ram.row(y)[..scan.columns.end / 8]));
        let is_plain = |fill| rows().all(|[_, new]| new.iter().all(|byte| *byte == fill));
        let is_doubted = !self.is_proven && (!setting.second_polarity || setting.has_two_luts);
        if is_doubted && rows().all(|[old, new]| old == new) && !is_plain(0x00) && !is_plain(0xFF) {
            let why =
                "holds the new picture, so every pixel counts as unchanged, which no driver shows to suit this glass";
            core.report_command(FindingKind::Departure, WRITE_OLD, why);
        }
        if self.needs_booster && core.registers.get(BOOSTER).is_none() {
            core.report_command(FindingKind::Risk, BOOSTER, "was not sent, and glass that needs it fades to white");
        }
    }

    /// What each of the four tables of black and white mode does.
    fn tables(&self, core: &Core, waveform: Waveform, setting: &DataSetting) -> Result<Outcomes, Refusal> {
        if waveform != Waveform::Uploaded {
            return Ok(self.special.iter().find(|special| special.0 == waveform).map_or(TO_NEW, |special| special.1));
        }
        let Some(tables) = pixel_pulses(core, setting) else { return Ok(TO_NEW) };
        let idle = (FindingKind::NoWaveform, "refreshes with an uploaded waveform that drives no pixel");
        waveform::judge(&tables).ok_or(idle)
    }
}

/// The tables for unchanged pixels give black and white. Only the spec can say which of the others is the lighter.
fn grays(panel: &Panel, recipe: &Recipe<'_>) -> Option<Outcomes> {
    let setting = DataSetting::read(&panel.controller, recipe.byte(DATA_INTERVAL, 0));
    let bit = |opcode| recipe.bit(opcode, Color::Light).map(usize::from);
    let mut outcomes = [Color::Black, Color::Light, Color::Dark, Color::White];
    if setting.table(2 * bit(WRITE_OLD)? + bit(WRITE_NEW)?) == TO_BLACK {
        outcomes.swap(TO_WHITE, TO_BLACK);
    }
    Some(outcomes.map(Becomes))
}

fn unused(waveform: Waveform, setting: &DataSetting) -> BTreeSet<u8> {
    let mut unused = BTreeSet::new();
    if waveform != Waveform::Uploaded {
        unused.extend(VCOM_LUT..=BORDER_LUT);
        unused.extend(WITH_OTP_TABLES.into_iter().filter(|_| setting.has_border_lut));
    }
    if !matches!(waveform, Waveform::Forced { .. }) {
        unused.insert(FORCE_TEMPERATURE);
    }
    unused
}

fn source(core: &Core, two_colors: bool) -> Result<Waveform, Refusal> {
    if panel_setting(core) & LUT_FROM_REGISTERS != 0 {
        let is_needed = |lut| match has_two_luts(&core.controller) {
            true => WHITE_AND_BLACK_LUTS.contains(&lut),
            false => two_colors || lut != WHITE_TO_WHITE_LUT,
        };
        let mut needed = PIXEL_LUTS.iter().chain(&[VCOM_LUT]).filter(|&&lut| is_needed(lut));
        let missing = "refreshes with tables from registers, but not all of 0x20 to 0x24 were written since the reset";
        let complete = needed.all(|&lut| core.registers.get(lut).is_some());
        return if complete { Ok(Waveform::Uploaded) } else { Err((FindingKind::NoWaveform, missing)) };
    }
    let waveform = otp_waveform(core.registers.byte(CASCADE, 0), core.registers.byte(FORCE_TEMPERATURE, 0));
    if waveform == Waveform::Sensed && uses_external_sensor(core) && !core.environment.external_sensor {
        return Err((FindingKind::NoTemperature, "refreshes by an external temperature sensor, and there is none"));
    }
    Ok(waveform)
}

/// The uploaded tables by `2 * old + new`, if all can be read.
fn pixel_pulses(core: &Core, setting: &DataSetting) -> Option<[Pulses; 4]> {
    if !setting.has_two_luts {
        let [a, b, c, d] = PIXEL_LUTS.map(|opcode| pulses(core, opcode));
        return Some([a?, b?, c?, d?]);
    }
    let [white, black] = WHITE_AND_BLACK_LUTS.map(|opcode| pulses(core, opcode));
    let (white, black) = (white?, black?);
    let unchanged = |table: &Pulses| if setting.second_polarity { Pulses::default() } else { table.clone() };
    Some([unchanged(&black), white.clone(), black, unchanged(&white)])
}

/// Whether the uploaded tables for white and black push that way last, and the third colour's away from white.
fn three_colors_end_right(core: &Core) -> bool {
    let ends =
        [(ACCENT_LUT, Color::Black), (WHITE_AND_BLACK_LUTS[0], Color::White), (WHITE_AND_BLACK_LUTS[1], Color::Black)];
    ends.into_iter().all(|(lut, color)| pulses(core, lut).and_then(|table| table.color()) == Some(color))
}

/// A table of groups of seven bytes: a count, two states of two phases, and a count for each state.
fn paired_pulses(bytes: &[u8]) -> Pulses {
    let mut pulses = Pulses::default();
    let phase = |byte: u8| (byte >> 6, byte & 0x3F);
    // Black and white mode has six groups.
    for &[times, a, b, c, d, first, second] in bytes.as_chunks().0.iter().take(6) {
        let states = [[phase(a), phase(b)].repeat(first.into()), [phase(c), phase(d)].repeat(second.into())];
        pulses.repeat(&states.concat(), times.into());
    }
    pulses
}

/// An uploaded table, if its bytes are known and in a known form. Most are groups of levels, four lengths and a count.
fn pulses(core: &Core, opcode: u8) -> Option<Pulses> {
    let length = |opcode| core.controller.command(opcode).map(|command| command.layout.len());
    let (listed, bytes) = (length(opcode)?, core.registers.get(opcode)?.known()?);
    if length(VCOM_LUT) == Some(PAIRED_VCOM_LUT_LEN) {
        return Some(paired_pulses(bytes));
    }
    if !matches!(listed, 36 | 42 | 60) {
        return None;
    }
    let mut pulses = Pulses::default();
    // Black and white mode has seven groups, and stops at the first empty one.
    let groups = bytes.as_chunks().0.iter().take(7.min(listed / 6));
    for &[levels, a, b, c, d, times] in groups.take_while(|group| group[5] != 0 && group[1..5] != [0; 4]) {
        pulses.repeat(&phases(levels, [a, b, c, d]), times.into());
    }
    Some(pulses)
}
