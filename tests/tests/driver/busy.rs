//! Waiting: deadlines, a late or missing BUSY line, a slow host, and starting a refresh to finish it later.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use inkgen_codegen::model::{self, Entry};
use inkgen_driver::{
    Border, Display, Error, NoBusy,
    mode::{Full, Partial},
    panels::{HinkE075a41, HinkE0154a45},
    picture::{Change, Stream},
};
use inkgen_sim::{Color, Fault, Simulator, parts::Delay};

use crate::{
    link::Link,
    partial::last_was_partial,
    rig::{AnyInks, Rig, STRIPS, assert_asleep, assert_shows, commands, panel_from, sent, spec, wire},
};

fn ms(ms: u64) -> Duration {
    Duration::from_millis(ms)
}

fn white(bytes: usize) -> Stream<std::iter::RepeatN<u8>> {
    Stream::new(std::iter::repeat_n(0xFF, bytes))
}

#[test]
fn deadlines_come_from_the_spec_and_errors_name_the_step() {
    let spec = spec(HinkE0154a45::NAME);
    let sim = Simulator::new(spec).unwrap();
    let mut display = wire(HinkE0154a45, &sim);
    sim.inject(Fault::StuckBusy);
    assert_eq!(display.wake(), Err(Error::ResetTimeout));
    assert!(sim.statistics().polling >= spec.controller.timeout, "it did not pause between looks");
    assert!(sim.elapsed().abs_diff(spec.controller.timeout) < ms(100));

    sim.clear_faults();
    display.wake().unwrap();
    sim.inject(Fault::StuckBusy);
    let (start, error) = (sim.elapsed(), display.update(Full, white(5000)).unwrap_err());
    assert!((sim.elapsed() - start).abs_diff(spec.refresh_timeout) < ms(100));
    assert_eq!(
        error.to_string(),
        "BUSY did not go idle after command 0x20; check the supply, the booster circuit and the cable, or allow longer"
    );
}

#[test]
fn firmware_can_replace_a_deadline_and_return_to_the_spec() {
    let sim = Simulator::new(spec(HinkE075a41::NAME)).unwrap();
    let mut display = wire(HinkE075a41, &sim).adjustable();
    display.set_refresh_timeout_ms(500);
    assert_eq!(display.update(Full, white(48_000)), Err(Error::Timeout { opcode: 0x12 }));
    display.set_refresh_timeout_ms(0);
    display.set_timeout_ms(1);
    assert_eq!(display.update(Full, white(48_000)), Err(Error::Timeout { opcode: 0x04 }));
    display.set_timeout_ms(u32::MAX);
    assert_eq!(display.update(Full, white(48_000)), Ok(()));
}

#[test]
fn busy_may_rise_late() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        for (late, settle) in [(4, 0), (40, 45)] {
            rig.sim.inject(Fault::BusyLate(ms(late)));
            rig.display.set_settle_ms(settle);
            for entry in rig.updates() {
                rig.show(entry, rig.art_for(entry, 1)).unwrap();
                assert!(!rig.sim.is_busy() && !rig.sim.is_powered(), "{entry}");
                assert_shows(&rig.sim, &rig.art_for(entry, 1).image, (entry, late));
            }
        }
    }
    each!(STRIPS, test);
}

#[test]
fn a_host_whose_delays_outlast_a_refresh_still_sees_it() {
    struct Slow(Delay);
    impl DelayNs for Slow {
        fn delay_ns(&mut self, _: u32) {
            self.0.delay_ms(60_000);
        }
    }
    fn test<I: AnyInks>(rig: Rig<I>) {
        let (sim, art) = (&rig.sim, rig.art(1));
        let transport = Link::new(rig.panel, sim);
        Display::new(rig.panel, transport, sim.reset(), sim.busy(), Slow(sim.delay()))
            .update(Full, &art.frame())
            .unwrap();
        assert_shows(sim, &art.image, "slow");
    }
    each!(STRIPS, test);
}

#[test]
fn a_spec_can_ask_for_a_status_command_between_looks() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        rig.sim.set_environment(|environment| environment.longest_busy = Some(ms(10)));
        rig.show(Entry::Full, rig.art(1)).unwrap();
        assert_shows(&rig.sim, &rig.art(1).image, "polled");
        assert!(!sent(&rig.sim, 0x71).is_empty());
        // The reply must be the sensor's, and not that of a status command sent while it measured.
        assert_eq!(rig.display.read_temperature(), Ok(25 * 16));
    }
    each!(panel_from("extends: hink-e075a41\nsize: 16x16\nbusy_poll: status"), test);
}

#[test]
fn without_a_busy_pin_waits_are_timed() {
    fn test<I: AnyInks>(rig: Rig<I>) {
        let (sim, art) = (Simulator::new(rig.spec).unwrap(), rig.art(1));
        let mut display = Display::new(rig.panel, Link::new(rig.panel, &sim), sim.reset(), NoBusy, sim.delay());
        display.update(Full, &art.frame()).unwrap();
        assert!(!sim.is_busy());
        let (mut display, start) = (display.adjustable(), sim.elapsed());
        display.set_refresh_timeout_ms(130_000);
        display.update(Full, &art.frame()).unwrap();
        display.sleep().unwrap();
        assert!((130..140).contains(&(sim.elapsed() - start).as_secs()));
        assert_shows(&sim, &art.image, "timed");
    }
    each!(STRIPS, test);
}

#[test]
fn start_returns_during_the_refresh_and_finish_may_come_at_any_time() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let mut twin = rig.fresh();
        for (seed, sleeps) in [(1, true), (2, false), (3, true)] {
            let frame = rig.art(seed).frame();
            macro_rules! run {
                ($mode:ident) => {{
                    twin.display.update($mode, &frame).unwrap();
                    let pending = rig.display.start($mode, &frame).unwrap();
                    assert!(rig.sim.is_busy() && rig.display.is_busy().unwrap());
                    if sleeps {
                        rig.sim.delay().delay_ms(3_600_000);
                        assert!(!rig.display.is_busy().unwrap());
                    }
                    rig.display.finish(pending).unwrap();
                }};
            }
            if rig.offers(Entry::Partial) {
                run!(Partial)
            } else {
                run!(Full)
            }
            assert_shows(&rig.sim, &rig.art(seed).image, seed);
            assert!(!rig.sim.is_powered());
        }
        // How often a chip is asked for its status depends on when `finish` comes.
        let [own, twins] = [&rig.sim, &twin.sim]
            .map(|sim| commands(sim).into_iter().filter(|(opcode, _)| Some(*opcode) != rig.spec.busy_poll));
        assert!(own.eq(twins));
        rig.sim.inject(Fault::StuckIdle);
        assert!(matches!(rig.display.start(Full, &rig.art(1).frame()), Err(Error::NoRefresh { .. })));
    }
    each!(STRIPS, test);
}

#[test]
fn an_abandoned_refresh_runs_to_its_end_and_cannot_be_finished() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let [first, second] = [1, 2].map(|seed| rig.art(seed).frame());
        let abandoned = rig.display.start(Full, &first).unwrap();
        let pending = rig.display.start(Full, &second).unwrap();
        assert_eq!(rig.display.finish(abandoned), Err(Error::Abandoned));
        rig.display.sleep().unwrap();
        assert_eq!(rig.display.finish(pending), Err(Error::Abandoned));
        assert_shows(&rig.sim, &rig.art(2).image, "abandoned");
        assert_asleep(&rig.sim, rig.spec, "abandoned");
        let first = rig.spec.sequences[&Entry::PowerOff].iter().find(|step| !matches!(step, model::Step::Delay(_)));
        let Some(model::Step::Command { opcode, data, .. }) = first else { panic!() };
        assert_eq!(
            sent(&rig.sim, *opcode).iter().filter(|sent| *sent == data).count(),
            2,
            "only a reset powered it off"
        );
    }
    each!(STRIPS, test);
}

#[test]
fn a_setting_made_before_finish_applies_to_the_next_update() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let [first, second] = [1, 2].map(|seed| rig.art(seed).frame());
        let pending = rig.display.start(Full, &first).unwrap();
        rig.display.set_border(Border::Black).unwrap();
        rig.display.finish(pending).unwrap();
        rig.display.update(Partial, Change::between(&first, &second)).unwrap();
        assert!(last_was_partial(&rig.sim));
        rig.display.update(Full, &second).unwrap();
        assert_eq!(rig.sim.border(), Color::Black);
    }
    each!(panel_from("extends: hink-e0154a45\nsize: 16x16"), test);
}
