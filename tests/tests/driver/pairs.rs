//! Two chips behind one panel. The bytes are those of Waveshare's EPD_5in79.c and EPD_13in3e.c.

use inkgen_codegen::model::Entry;
use inkgen_driver::{
    Display, Error,
    controllers::{ssd1683_cascade, unnamed_13in3e},
    mode::Full,
    panels::{Gdey0579t93, Waveshare13in3E},
    transport::FourWire,
};
use inkgen_sim::{Chips, Color, trace::Event};

use crate::{
    art::Art,
    rig::{AnyInks, Rig, STRIPS, quick, sent, spec, wire},
};

/// The bytes `columns` of each row of `length` bytes.
fn part(art: &Art, length: usize, columns: std::ops::Range<usize>) -> Vec<u8> {
    art.bytes.chunks(length).flat_map(|row| &row[columns.clone()]).copied().collect()
}

#[test]
fn by_opcode_each_chip_gets_50_bytes_of_a_row_of_99() {
    let spec = spec(Gdey0579t93::NAME);
    let (sim, art) = (quick(spec), Art::get(spec.size, &[Color::Black, Color::White], 1));
    wire(Gdey0579t93, &sim).update(Full, &art.frame()).unwrap();
    assert!(sent(&sim, 0x24) == [part(art, 99, 0..50)] && sent(&sim, 0xA4) == [part(art, 99, 49..99)]);
    let second: [(u8, &[u8]); 5] =
        [(0x91, &[0]), (0xC4, &[0x31, 0]), (0xC5, &[0x0F, 1, 0, 0]), (0xCE, &[0x31]), (0xCF, &[0x0F, 1])];
    second.into_iter().for_each(|(opcode, data)| assert_eq!(sent(&sim, opcode), [data], "{opcode:02X}"));
}

#[test]
fn by_chip_select_each_chip_gets_half_a_row_and_both_refresh_at_once() {
    let spec = spec(Waveshare13in3E::NAME);
    let (sim, art) = (quick(spec), Art::get(spec.size, spec.colors.palette(), 1));
    wire(Waveshare13in3E, &sim).update(Full, &art.frame()).unwrap();
    assert!(sent(&sim, 0x10) == [part(art, 600, 0..300), part(art, 600, 300..600)]);

    let (mut selected, mut order) = (Chips::Both, Vec::new());
    for event in sim.trace().events() {
        match event {
            Event::Select(chips) => selected = *chips,
            Event::Command { opcode, .. } => order.push((selected, *opcode)),
            _ => {}
        }
    }
    let expected: [(Chips, &[u8]); 5] = [
        (Chips::First, &[0x74]),
        (Chips::Both, &[0xF0, 0x00, 0x50, 0x60, 0x86, 0xE3, 0xE0, 0x61]),
        (Chips::First, &[0x01, 0xB6, 0x06, 0xB7, 0x05, 0xB0, 0xB1, 0x10]),
        (Chips::Second, &[0x10]),
        (Chips::Both, &[0x04, 0x12, 0x02]),
    ];
    let expected = expected.into_iter().flat_map(|(chips, opcodes)| opcodes.iter().map(move |opcode| (chips, *opcode)));
    assert_eq!(order, expected.collect::<Vec<_>>());
    assert_eq!(sim.findings(), []);
}

#[test]
fn a_transport_with_one_select_is_refused_with_no_byte_sent() {
    fn test<I: AnyInks>(rig: Rig<I>) {
        let sim = &rig.sim;
        let mut display =
            Display::new(rig.panel, FourWire::new(sim.spi(), sim.dc()), sim.reset(), sim.busy(), sim.delay());
        assert_eq!(display.update(Full, &rig.art(1).frame()), Err(Error::Unsupported));
        assert_eq!((display.sleep(), sim.statistics().bytes), (Err(Error::Unsupported), 0));
    }
    let two_selects: Vec<_> = STRIPS.iter().filter(|panel| panel.0.controller.has_two_selects()).collect();
    assert!(!two_selects.is_empty());
    each!(two_selects, test);
}

#[test]
fn a_command_from_firmware_reaches_both_chips_and_ends_before_the_wait() {
    let sim = quick(spec(Waveshare13in3E::NAME));
    let mut display = wire(Waveshare13in3E, &sim);
    // The last steps of `wake` are for the first chip alone.
    display.send(unnamed_13in3e::PowerOn).unwrap();
    display.send(unnamed_13in3e::DeepSleep).unwrap();
    assert!(sim.is_asleep());
    assert_eq!(sim.findings(), []);
}

#[test]
fn a_pair_is_not_read() {
    let sim = quick(spec(Gdey0579t93::NAME));
    let read = wire(Gdey0579t93, &sim).read(ssd1683_cascade::ReadStatus);
    assert_eq!((read.err(), sim.statistics().operations), (Some(Error::Unsupported), 0));
    assert!(!spec(Gdey0579t93::NAME).sequences.keys().copied().any(Entry::is_measurement));
}
