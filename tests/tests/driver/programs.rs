//! From a spec's steps to bytes on the wire.

use inkgen_codegen::model::Entry;
use inkgen_driver::{
    Display, Error, NoBusy,
    generated::{Offers, Panel, sequence},
    mode::{Fast, Full},
    panels,
    transport::Transport,
};
use inkgen_sim::Color;

use crate::{
    art::Art,
    rig::{AnyInks, PANELS, Rig, panel_from, quick, spec, wire},
};

/// The driver knows a panel only by these, so equal ones give equal traffic.
#[test]
fn each_generated_panel_has_the_programs_of_its_run_time_twin() {
    let mut count = 0;
    macro_rules! with_panel {
        ($name:ident, $($entry:ident)+) => {
            let (generated, name) = (panels::$name, panels::$name::NAME);
            let twin = PANELS.iter().find(|panel| panel.0.name == name).unwrap().1;
            assert_eq!(generated.profile(), twin.profile(), "{name}");
            let programs = [$(Offers::<sequence::$entry>::program(generated)),+];
            assert_eq!(programs, [$(Offers::<sequence::$entry>::program(twin)),+], "{name}");
            count += 1;
        };
    }
    include!(concat!(env!("OUT_DIR"), "/panels.rs"));
    assert_eq!(count, PANELS.len());
}

#[test]
fn a_run_time_panel_sends_the_same_bytes_and_refuses_a_missing_mode() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        assert_eq!(rig.display.update(Fast, &rig.art(1).frame()), Err(Error::Unsupported));
        assert_eq!(rig.display.resume(&rig.art(1).frame()), Err(Error::Unsupported));
        assert_eq!(rig.sim.statistics().operations, 0);
        rig.show(Entry::Full, rig.art(1)).and_then(|()| rig.display.sleep()).unwrap();

        let sim = quick(spec(panels::Tse0154a44::NAME));
        let mut display = wire(panels::Tse0154a44, &sim);
        display.update(Full, &rig.art(1).frame()).and_then(|()| display.sleep()).unwrap();
        assert!(sim.trace() == rig.sim.trace());
    }
    each!(panel_from("extends: tse0154a44"), test);
}

#[derive(Default)]
struct Log(Vec<(u8, Vec<u8>)>);

impl Transport for &mut Log {
    fn command(&mut self, opcode: u8) -> Result<(), Error> {
        self.0.push((opcode, Vec::new()));
        Ok(())
    }

    fn data(&mut self, bytes: &[u8]) -> Result<(), Error> {
        self.0.last_mut().unwrap().1.extend(bytes);
        Ok(())
    }
}

/// What a full update sends on a chip that takes pixels of `bits` bits, and how long it takes.
fn update(colors: &str, bits: u8, full: &str, palette: &'static [Color]) -> (Log, &'static Art, u64) {
    let yaml = format!(
        "controller: any\nsize: 300x3\ncolors: {colors}\n---\nformat: 1\ncontroller: any\nram: 304x8\nbusy: high\n\
         colors: [{colors}]\ncommands:\n  pixels: {{ opcode: 0x10, pixels: {bits} }}\n  nothing: {{ opcode: 0x00 }}\n\
         sequences: {{ wake: [nothing], power_off: [nothing], sleep: [nothing], full: {full} }}"
    );
    let (loaded, any) = &panel_from(&yaml)[0];
    let (art, mut log, sim) = (Art::get(loaded.size, palette, 1), Log::default(), quick(spec("hink-e0154a45")));
    with_any!(*any, panel => Display::new(panel, &mut log, sim.reset(), NoBusy, sim.delay()).update(Full, &art.frame()))
        .unwrap();
    (log, art, sim.elapsed().as_millis() as u64)
}

#[test]
fn pixels_take_any_code_in_any_number_of_bits() {
    let mut random = fastrand::Rng::with_seed(1);
    for &colors in inkgen_codegen::model::Colors::ALL {
        for bits in [1, 2, 4].repeat(8) {
            let palette = colors.palette();
            let codes: Vec<_> = palette.iter().map(|_| random.u8(0..1 << bits)).collect();
            let table: Vec<_> = palette.iter().zip(&codes).map(|(color, code)| format!("{color}: {code}")).collect();
            let (log, art, _) = update(colors.word(), bits, &format!("[pixels: {{ {} }}]", table.join(", ")), palette);

            let (wire, bits) = (&log.0[1].1, usize::from(bits));
            assert_eq!(wire.len(), 304 * 3 * bits / 8);
            for (index, color) in art.image.pixels().enumerate() {
                let bit = (index / 300 * 304 + index % 300) * bits;
                let code = wire[bit / 8] >> (8 - bits - bit % 8) & ((1 << bits) - 1);
                assert_eq!(code, codes[palette.iter().position(|c| *c == color).unwrap()], "{table:?} in {bits} bits");
            }
        }
    }
}

#[test]
fn long_commands_and_delays_are_whole() {
    for length in [254, 255, 256, 510, 511, 4095] {
        let data: Vec<_> = (0..length).map(|index| (index % 251) as u8).collect();
        let hex: String = data.iter().map(|byte| format!(" {byte:02X}")).collect();
        let steps =
            format!("[raw: {{ bytes: 77{hex}, reason: test }}, delay: 600 s, pixels: {{ white: 1, black: 0 }}]");
        let (log, _, ms) = update("black-white", 1, &steps, &[Color::Black, Color::White]);
        assert_eq!((&log.0[1], log.0.len(), ms), (&(0x77, data), 3, 600_000));
    }
}
