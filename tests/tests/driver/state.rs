//! What the driver believes about the chip.

use std::{
    pin::pin,
    task::{Context, Waker},
    time::Duration,
};

use inkgen_codegen::model::{Entry, Step};
use inkgen_driver::{
    Border, Display, Error, Updated,
    controllers::{ssd1681, uc8179},
    generated::Value,
    graphics::Frame,
    mode::{Full, Partial},
    panels::{Gdey0154d67, HinkE075a41},
    picture::Change,
    transport::BitBang,
};
use inkgen_sim::{Color, Fault, Simulator, Wires, block_on, trace::Event};

use crate::{
    partial,
    rig::{AnyInks, Rig, STRIPS, assert_shows, panel_from, quick, sent, spec, wire},
};

#[test]
fn a_sleeping_chip_is_not_busy() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let frame = rig.art(1).frame();
        rig.display.update(Full, &frame).and_then(|()| rig.display.sleep()).unwrap();
        let pending = rig.display.start(Partial, Change::between(&frame, &frame)).unwrap();
        assert_eq!(rig.display.is_busy(), Ok(false));
        rig.display.finish(pending).unwrap();
        assert!(rig.sim.is_asleep());
    }
    each!(partial::panels(), test);
}

#[test]
fn an_update_says_what_it_was() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let [a, b] = [1, 2].map(|seed| rig.art(seed).frame());
        assert_eq!(rig.display.last_update(), None);
        for (previous, next, updated) in [(a, a, Updated::Full), (a, b, Updated::Partial), (b, b, Updated::NotNeeded)] {
            rig.display.update(Partial, Change::between(&previous, &next)).unwrap();
            assert_eq!(rig.display.last_update(), Some(updated));
        }
        let pending = rig.display.start(Partial, &a).unwrap();
        assert_eq!(rig.display.last_update(), None);
        rig.display.finish(pending).unwrap();
        assert_eq!(rig.display.last_update(), Some(Updated::Partial));
    }
    each!(partial::panels(), test);
}

#[test]
fn high_voltage_that_is_no_longer_wanted_goes_off_in_any_update() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let [a, b] = [1, 2].map(|seed| rig.art(seed).frame());
        let power_off = rig.spec.controller.command_named("power_off").map(|command| command.opcode);
        let powers_off = |step: &Step| matches!(step, Step::Command { opcode, .. } if Some(*opcode) == power_off);
        rig.display.set_keep_power(true);
        rig.display.update(Full, &a).and_then(|()| rig.display.update(Partial, &b)).unwrap();
        // These power off within the refresh: the first as its only driver does, the second ahead of a reset.
        let never_keeps = ["e0213a367", "waveshare-13in3-k"].iter().any(|name| rig.spec.name.starts_with(name));
        assert_ne!(rig.sim.is_powered(), never_keeps || rig.spec.sequences[&Entry::Partial].iter().any(powers_off));
        rig.display.set_keep_power(false);
        rig.display.update(Partial, Change::between(&b, &b)).unwrap();
        assert!(!rig.sim.is_powered());

        rig.display.set_keep_power(true);
        let pending = rig.display.start(Partial, &a).unwrap();
        rig.display.set_keep_power(false);
        rig.display.finish(pending).unwrap();
        assert!(!rig.sim.is_powered());
    }
    each!(partial::panels(), test);
}

#[test]
fn what_was_sent_outlasts_a_change_of_settings_before_or_after_it() {
    for sends_first in [false, true] {
        let sim = quick(spec(Gdey0154d67::NAME));
        let mut display = wire(Gdey0154d67, &sim).adjustable();
        let frame = Frame::blank(Gdey0154d67, [0; Gdey0154d67::FRAME_LEN]).unwrap();
        display.update(Full, &frame).unwrap();
        for sends in [sends_first, !sends_first] {
            if sends {
                display.send(ssd1681::Vcom { level: Value::millivolts::<-2_000>() }).unwrap();
            } else {
                display.set_border(Border::Black).and(display.supply_temperature(Some(320))).unwrap();
            }
        }
        display.update(Full, &frame).unwrap();
        assert_eq!(sim.border(), Color::Black);
        assert_eq!(sim.trace().events().iter().filter(|event| **event == Event::Reset).count(), 1);
        assert_eq!((sent(&sim, 0x12).len(), sent(&sim, 0x2C)), (1, vec![vec![0x50]]));
    }
}

#[test]
fn a_choice_that_wake_cannot_take_back_gets_a_reset() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        for border in [Border::Black, Border::White] {
            rig.display.set_border(border).unwrap();
            rig.show(Entry::Full, rig.art(1)).unwrap();
            let has_set_it = rig.sim.refreshes().pop().unwrap().registers.contains_key(&0x3C);
            assert_eq!(has_set_it, border == Border::Black);
        }
    }
    let border = "[{ if: black_border, then: [border: { drive: lut, lut: 0 }] }]";
    each!(panel_from(&format!("controller: ssd1681\nsize: 8x8\nsequences: {{ set_border: {border} }}")), test);
}

#[test]
fn a_chip_without_its_supply_is_left_alone_with_every_line_low() {
    fn test<I: AnyInks>(rig: Rig<I>) {
        let (sim, frame) = (&rig.sim, rig.art(1).frame());
        sim.set_limits(|limits| limits.lines_feed_chip = true);
        let mut display = wire(rig.panel, sim).with_power_pin(sim.power());
        display.power_off().and_then(|()| display.sleep()).unwrap();
        assert!(!sim.has_supply() && sim.statistics().bytes == 0);

        sim.inject(Fault::FailOperation(15));
        display.update(Full, &frame).unwrap_err();
        assert_eq!(sim.misuse(), []);
        sim.clear_records();
        display.power_off().and_then(|()| display.sleep()).unwrap();
        assert!(!sim.has_supply() && sim.statistics().operations == 0);

        display.update(Full, &frame).and_then(|()| display.sleep()).unwrap();
        assert_shows(sim, &rig.art(1).image, "4-wire");

        if rig.spec.controller.has_two_selects() {
            return;
        }
        let lines = sim.bit_bang(Wires::Four);
        let banged = BitBang::four_wire(lines.chip_select, lines.clock, lines.data, sim.dc(), sim.delay());
        let mut display =
            Display::new(rig.panel, banged, sim.reset(), sim.busy(), sim.delay()).with_power_pin(sim.power());
        for seed in [2, 3] {
            display.update(Full, &rig.art(seed).frame()).and_then(|()| display.sleep()).unwrap();
            assert_shows(sim, &rig.art(seed).image, "bit-banged");
        }
    }
    each!(STRIPS, test);
}

#[test]
fn a_display_does_not_finish_the_update_of_another() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let (mut other, frame) = (rig.fresh(), rig.art(1).frame());
        let (own, foreign) = (rig.display.start(Full, &frame).unwrap(), other.display.start(Full, &frame).unwrap());
        assert_eq!(rig.display.finish(foreign), Err(Error::Abandoned));
        rig.display.finish(own).and_then(|()| other.display.sleep()).unwrap();
        assert_eq!([rig.sim.misuse(), other.sim.misuse()], [[], []]);
    }
    each!(STRIPS, test);
}

#[test]
fn an_abandoned_refresh_that_never_ends_is_named() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let frame = rig.art(1).frame();
        let _abandoned = rig.display.start(Full, &frame).unwrap();
        let opcode = rig.sim.trace().commands().last().unwrap().0;
        rig.sim.inject(Fault::StuckBusy);
        assert_eq!(rig.display.sleep(), Err(Error::Timeout { opcode }));
    }
    each!(STRIPS, test);
}

#[test]
fn a_dropped_measurement_is_powered_off_by_command() {
    let sim = Simulator::new(spec(HinkE075a41::NAME)).unwrap();
    let mut display = wire(HinkE075a41, &sim).into_async();
    {
        let mut measurement = pin!(display.read_vcom());
        while sent(&sim, 0x80).is_empty() || !sim.is_busy() {
            assert!(measurement.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending());
        }
    }
    assert!(sim.is_powered());
    sim.clear_records();
    block_on(display.sleep()).unwrap();
    assert_eq!(sim.trace().commands().map(|(opcode, _)| opcode).collect::<Vec<_>>(), [0x02, 0x07]);
    assert!(!sim.trace().events().contains(&Event::Reset) && sim.misuse().is_empty());
}

#[test]
fn a_steps_own_deadline_is_never_shortened() {
    let sim = Simulator::new(spec(Gdey0154d67::NAME)).unwrap();
    let mut display = wire(Gdey0154d67, &sim).adjustable();
    display.set_timeout_ms(5_000);
    assert_eq!(display.read_vcom(), Ok(-1500));
    assert!(sim.statistics().longest_wait >= Duration::from_secs(10));
}

#[test]
fn a_data_stop_may_refresh_and_is_waited_for() {
    let sim = Simulator::new(spec(HinkE075a41::NAME)).unwrap();
    let mut display = wire(HinkE075a41, &sim);
    let white = Frame::blank(HinkE075a41, vec![0; HinkE075a41::FRAME_LEN]).unwrap();
    display.update(Full, &white).unwrap();
    display.send(uc8179::PowerOn).unwrap();
    display.send(uc8179::WriteNew { pixels: &[0; HinkE075a41::FRAME_LEN] }).unwrap();
    assert!(display.read(uc8179::DataStop).unwrap().complete);
    assert_eq!((sim.glass().pixel(0, 0), sim.is_busy()), (Color::Black, false));

    display.update(Partial, Change::between(&white, &white)).unwrap();
    assert_eq!((sim.glass().pixel(0, 0), sim.misuse()), (Color::White, vec![]));
}

#[test]
fn the_glass_check_gets_its_pause_however_it_is_read() {
    let sim = quick(spec(HinkE075a41::NAME));
    let mut display = wire(HinkE075a41, &sim);
    assert_eq!(display.read_glass_broken(), Ok(false));
    assert!(display.read(uc8179::GlassCheck).unwrap().intact);
    assert_eq!(sim.misuse(), []);
}
