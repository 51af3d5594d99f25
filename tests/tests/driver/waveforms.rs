//! Waveforms from the firmware. The tables here only tell the simulator which way to push; they are not for glass.

use inkgen_codegen::model::{self, Entry};
use inkgen_driver::{
    Error,
    controllers::{
        ssd1681::{Activate, GateVoltage, Lut, LutTiming, SourceDrive, SourceVoltage, WriteBw},
        uc8179,
    },
    generated::{AnyController, BrokenRule, Command, Sendable, Value},
    mode::{Custom, Full, Waveform},
    panels::{HinkE075a41, HinkE0154a45},
};
use inkgen_sim::{Color, trace::Event};

use crate::{
    art::Art,
    rig::{assert_shows, quick, spec, wire},
};

pub struct Table<const OPCODE: u8>(Vec<u8>);

impl<const OPCODE: u8> Command for Table<OPCODE> {
    type Controller = AnyController;
    type Data = Vec<u8>;
    const OPCODE: u8 = OPCODE;

    fn data(&self) -> Result<Vec<u8>, BrokenRule> {
        Ok(self.0.clone())
    }
}

impl<const OPCODE: u8> Sendable for Table<OPCODE> {}

/// The length of each of four phases, and levels for them: 1 pushes to black and 2 to white.
const FRAMES: [u8; 4] = [20, 3, 5, 20];
const BLACK: u8 = 0b00_00_00_01;
const WHITE: u8 = 0b10_00_00_00;
const LIGHT: u8 = 0b10_01_00_00;
const DARK: u8 = 0b10_01_01_00;

/// By twice the old bit plus the new, where 1 is white.
fn levels(entry: Entry, grays: [u8; 4]) -> [u8; 4] {
    match entry {
        Entry::CustomFull => [BLACK, WHITE, BLACK, WHITE],
        Entry::CustomPartial => [0, WHITE, BLACK, 0],
        _ => grays,
    }
}

pub fn solomon(spec: &model::Panel, entry: Entry) -> Waveform<Table<0x32>> {
    let mut bytes = spec.controller.command(0x32).unwrap().layout.default_bytes();
    if bytes.len() <= 30 {
        return Waveform::new(Table(one_phase(bytes, entry))).unwrap();
    }
    let [a, b, c, d] = FRAMES;
    // As in Waveshare's gray waveform for the SSD1683, and in those of GxEPD2_4G for the other chips.
    let grays = if bytes.len() == 227 { [BLACK, DARK, LIGHT, WHITE] } else { [WHITE, LIGHT, DARK, BLACK] };
    for (index, levels) in levels(entry, grays).into_iter().enumerate() {
        let phase = |phase: usize| levels << (2 * phase) & 0xC0 | FRAMES[phase];
        let (timing_at, timing): (_, &[u8]) = match bytes.len() {
            227 => ((4 - index) * 42, &[1, phase(0), phase(1), phase(2), phase(3), 1, 1]),
            153 => (60, &[a, b, 0, c, d]),
            70 => (35, &FRAMES),
            _ => (50, &FRAMES),
        };
        if bytes.len() != 227 {
            bytes[index * timing_at / 5] = levels;
        }
        bytes[timing_at..][..timing.len()].copy_from_slice(timing);
    }
    Waveform::new(Table(bytes)).unwrap()
}

/// For the chips whose first byte holds a level for each pair of RAM bits, from 11 down.
fn one_phase(mut bytes: Vec<u8>, entry: Entry) -> Vec<u8> {
    let frames_at = if bytes.len() == 30 { 20 } else { 16 };
    (bytes[0], bytes[frames_at]) = (if entry == Entry::CustomPartial { 0b00_01_10_00 } else { 0b10_01_10_01 }, 10);
    bytes
}

type Then<const OPCODE: u8, E> = Waveform<Table<OPCODE>, E>;
type Five = Then<0x24, Then<0x23, Then<0x22, Then<0x21, Then<0x20, ()>>>>>;

pub fn ultrachip(spec: &model::Panel, entry: Entry) -> Five {
    let vcom_length = spec.controller.command(0x20).map(|command| command.layout.len());
    let table = |levels: u8| {
        let phase = |phase: usize| levels << (2 * phase) & 0xC0 | FRAMES[phase];
        let mut bytes = match vcom_length {
            Some(56) => vec![1, phase(0), phase(1), phase(2), phase(3), 1, 1],
            _ => [&[levels][..], &FRAMES, &[1]].concat(),
        };
        bytes.resize(42, 0);
        bytes
    };
    // A chip with no table for VCOM has only 0x23, for white, and 0x24, for black.
    let levels = vcom_length.map_or([BLACK, 0, WHITE, 0], |_| levels(entry, [BLACK, DARK, LIGHT, WHITE]));
    let [stays_black, to_white, to_black, stays_white] = levels.map(table);
    let waveform = Waveform::new(Table(table(0))).unwrap().and(Table(stays_white)).unwrap();
    waveform.and(Table(to_white)).unwrap().and(Table(to_black)).unwrap().and(Table(stays_black)).unwrap()
}

#[test]
fn typed_commands_replace_the_factory_waveform_for_one_update() {
    let mut lut = Lut::DEFAULT;
    (lut.lut0[0].a, lut.lut3[0].a) = (SourceDrive::Vsh1, SourceDrive::Vsl);
    lut.timing[0] = LutTiming { a: Value::frames::<10>(), ..LutTiming::DEFAULT };
    let waveform = Waveform::new(lut).unwrap().and(GateVoltage { vgh: Value::millivolts::<15_000>() }).unwrap();

    let spec = spec(HinkE0154a45::NAME);
    let (sim, art) = (quick(spec), Art::get(spec.size, &[Color::Black, Color::White], 1));
    let mut display = wire(HinkE0154a45, &sim);
    display.update(Custom(Full, &waveform), &art.frame()).unwrap();
    assert_shows(&sim, &art.image, "custom");
    display.update(Full, &art.frame()).unwrap();

    let [custom, factory] = &sim.refreshes()[..] else { panic!("not two refreshes") };
    assert_eq!((custom.waveform, &custom.registers[&0x03][..]), (inkgen_sim::Waveform::Uploaded, &[0x0D][..]));
    assert_eq!((factory.waveform, factory.registers.get(&0x03)), (inkgen_sim::Waveform::Sensed, None));
}

#[test]
fn nothing_that_a_waveform_set_is_in_force_at_a_later_refresh() {
    let spec = spec(HinkE075a41::NAME);
    let (sim, art) = (quick(spec), Art::get(spec.size, &[Color::Black, Color::White], 1));
    let tables = || {
        let first = Waveform::new(uc8179::LutVcom::DEFAULT).and_then(|all| all.and(uc8179::LutWhiteToWhite::DEFAULT));
        first.unwrap()
    };
    let boosted = tables().and(uc8179::Booster::DEFAULT).unwrap().and(uc8179::BlackWhiteOption::DEFAULT).unwrap();
    let mut display = wire(HinkE075a41, &sim);
    display.update(Full, &art.frame()).unwrap();
    let factory = sim.refreshes().pop().unwrap().registers;

    // The tables are not whole, so these refreshes are refused, but the registers are written all the same.
    display.update(Custom(Full, &boosted), &art.frame()).unwrap();
    display.update(Full, &art.frame()).unwrap();
    assert_eq!(sim.refreshes().pop().unwrap().registers, factory);

    let resets = || sim.trace().events().iter().filter(|event| **event == Event::Reset).count();
    display.update(Custom(Full, &boosted), &art.frame()).unwrap();
    let before = resets();
    display.update(Custom(Full, &boosted), &art.frame()).unwrap();
    assert_eq!(resets(), before, "the same waveform sets the same registers");
    display.update(Custom(Full, &tables()), &art.frame()).unwrap();
    assert_eq!(resets(), before + 1);
}

#[test]
fn a_waveform_holds_only_valid_settings() {
    assert_eq!(Waveform::new(Activate).err(), Some(Error::NotAWaveform { opcode: 0x20 }));
    assert_eq!(Waveform::new(WriteBw { pixels: &[] }).err(), Some(Error::NotAWaveform { opcode: 0x24 }));
    let (vsh1, vsh2) = (Value::millivolts::<5_000>(), Value::millivolts::<15_000>());
    let upside_down = SourceVoltage { vsh1, vsh2, ..SourceVoltage::DEFAULT };
    assert_eq!(Waveform::new(upside_down).err(), Some(Error::BrokenRule { opcode: 0x04 }));
}
