//! What firmware does, and what befalls it, while the glass refreshes.

use std::pin::pin;
use std::task::{Context, Waker};
use std::time::Duration;

use inkgen_codegen::model::Entry;
use inkgen_driver::mode::{Full, Partial};
use inkgen_driver::picture::Change;
use inkgen_driver::{AnyPanel, Error, Updated, generated::inks, graphics::Frame, panels};
use inkgen_sim::{Fault, Simulator, block_on};

use crate::art::Art;
use crate::rig::{AnyInks, Rig, SHAPES, assert_asleep, assert_shows, panel_from, spec, wire};

/// Polls `update` until the driver has seen its refresh begin, and drops it.
fn drop_in_refresh(update: impl Future, sim: &Simulator) {
    let (mut update, refreshes) = (pin!(update), sim.refreshes().len());
    while sim.refreshes().len() == refreshes {
        assert!(update.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending());
    }
    assert!(sim.is_busy());
}

#[test]
fn after_a_dropped_future_the_next_change_is_partial_and_right_whichever_picture_it_starts_from() {
    for (spec, panel) in SHAPES.iter().filter(|(spec, _)| {
        spec.sequences.contains_key(&Entry::Restore) && spec.modes.contains(&inkgen_codegen::model::Mode::Partial)
    }) {
        let (sim, inks) = (Simulator::new(spec).unwrap(), spec.palette(inkgen_codegen::model::Mode::Partial));
        let [first, dropped, last] = [1, 2, 3].map(|seed| Art::with_inks(spec.size, spec.colors.palette(), inks, seed));
        let any = |art: &'static Art| inkgen_driver::graphics::AnyFrame::for_panel(*panel, &art.bytes[..]).unwrap();
        let mut display = wire(*panel, &sim).into_async();
        for (previous, next) in [(dropped, last), (first, last), (first, first)] {
            block_on(display.update(Full, &any(first))).unwrap();
            drop_in_refresh(display.update(Partial, any(dropped).change_from(&any(first))), &sim);
            block_on(display.update(Partial, any(next).change_from(&any(previous)))).unwrap();
            assert_shows(&sim, &next.image, &spec.name);
            assert!(
                display.last_update() == Some(Updated::Partial) || !std::ptr::eq(previous, dropped),
                "{}",
                spec.name
            );
            assert!(!sim.is_powered());
        }
    }
}

#[test]
fn where_the_chip_keeps_the_picture_by_itself_one_frame_is_enough_for_that() {
    let (spec, sim) = (spec("gdey075t7"), Simulator::builtin("gdey075t7").unwrap());
    let [first, second] = [1, 2].map(|seed| Art::get(spec.size, spec.colors.palette(), seed));
    let mut display = wire(panels::Gdey075t7, &sim).into_async();
    drop_in_refresh(display.update(Full, &first.frame()), &sim);
    block_on(display.update(Partial, &second.frame())).unwrap();
    assert_eq!(display.last_update(), Some(Updated::Partial));
    assert_shows(&sim, &second.image, "one frame");
}

#[test]
fn the_frame_is_free_during_the_refresh_unless_pixels_follow_it() {
    let (panel, sim) = (panels::Gdey0154d67, Simulator::builtin("gdey0154d67").unwrap());
    let art = Art::get(sim.glass().size(), spec("gdey0154d67").colors.palette(), 1);
    let (mut display, mut bytes) = (wire(panel, &sim), art.bytes.clone());
    let frame = Frame::for_panel(panel, &bytes[..]).unwrap();
    let pending = display.start(Full, &frame).unwrap().without_picture().unwrap();
    bytes.fill(0);
    assert!(sim.is_busy());
    display.finish(pending).unwrap();
    assert_shows(&sim, &art.image, "full");

    let (previous, black) = (art.frame(), Frame::for_panel(panel, &bytes[..]).unwrap());
    let Err(pending) = display.start(Partial, Change::between(&previous, &black)).unwrap().without_picture() else {
        panic!("both RAMs are written after a partial refresh");
    };
    display.finish(pending).unwrap();
    assert_eq!((display.last_update(), sim.misuse()), (Some(Updated::Partial), vec![]));
}

#[test]
fn a_restart_of_the_mcu_lets_the_refresh_end_where_busy_can_tell() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        rig.sim.set_environment(|environment| environment.longest_busy = Some(Duration::from_millis(500)));
        let frame = rig.art(1).frame();
        let _ = rig.display.start(Full, &frame).unwrap();
        rig.sim.restart_mcu();
        rig.restart();
        rig.display.sleep().unwrap();
        assert_asleep(&rig.sim, rig.spec, "restarted");
        assert!(rig.spec.controller.busy_in_sleep || rig.sim.misuse().is_empty(), "{:?}", rig.sim.misuse());
    }
    each!(SHAPES, test);
}

#[test]
fn a_new_driver_does_not_wait_for_a_chip_that_is_held_in_reset_or_asleep() {
    use embedded_hal::digital::OutputPin;
    for name in ["gdey075t7", "gdey0154d67"] {
        let (panel, sim) = (panels::by_name(name).unwrap(), Simulator::builtin(name).unwrap());
        sim.reset().set_low().unwrap();
        for _ in 0..2 {
            wire(panel, &sim).sleep().unwrap();
        }
        assert!(sim.is_asleep() && sim.elapsed() < Duration::from_millis(200), "{name}: {:?}", sim.elapsed());
    }
}

#[test]
fn busy_that_falls_idle_for_good_after_start_leaves_no_high_voltage_on() {
    for name in ["gdey075t7", "gdew029t5"] {
        let (spec, sim) = (spec(name), Simulator::builtin(name).unwrap());
        let (mut display, art) =
            (wire(panels::by_name(name).unwrap(), &sim), Art::get(spec.size, spec.colors.palette(), 1));
        let frame = art.frame();
        let pending = display.start(Full, &frame).unwrap();
        sim.inject(Fault::StuckIdle);
        display.finish(pending).unwrap();
        sim.settle();
        assert!(!sim.is_powered() && sim.glass() == art.image, "{name}");
        assert!(matches!(display.update(Full, &frame), Err(Error::NoRefresh { .. })));
    }
}

#[test]
fn a_deadline_of_a_steps_own_stands_even_if_it_is_the_usual_one() {
    let yaml = "controller: ssd1681\nsize: 200x200\nsequences:\n  power_off: [update_control: [clock_on, analog_off, clock_off], activate, wait: 1 s]";
    let (spec, panel): &(_, AnyPanel) = &panel_from(yaml)[0];
    let sim = Simulator::new(spec).unwrap();
    let mut display = wire(panel.with_inks::<inks::BlackWhite>(), &sim).adjustable();
    display.wake().unwrap();
    display.set_timeout_ms(10);
    sim.inject(Fault::StuckBusy);
    assert!(matches!(display.read_temperature(), Err(Error::Timeout { .. })));
    assert!(sim.statistics().longest_wait >= Duration::from_secs(1));
}
