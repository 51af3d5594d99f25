//! Each bus and pin operation fails in turn, and BUSY sticks both ways, on every shape of program and in every mode.

use std::time::Duration;

use inkgen_codegen::model::{Entry, Panel, Step};
use inkgen_driver::{Error, Pin, mode::Full};
use inkgen_sim::{Fault, FindingKind};

use crate::rig::{AnyInks, Rig, SHAPES, assert_asleep, assert_shows, wire};
use crate::typed::AsType;

/// From deep sleep with a known picture: an update, which includes waking and perhaps restoring, and sleep again.
fn session<I: AnyInks>(rig: &mut Rig<I>, entry: Entry) -> Result<(), Error> {
    rig.change(entry, rig.art(1), rig.art_for(entry, 2))?;
    rig.display.sleep()
}

/// Ends the fault, and checks that the next update, partial if possible, is right. Ends as a session starts.
fn recover<I: AnyInks>(rig: &mut Rig<I>, context: impl std::fmt::Debug) {
    rig.sim.clear_records();
    let entry = if rig.offers(Entry::Partial) { Entry::Partial } else { Entry::Full };
    rig.show(entry, rig.art(1)).unwrap();
    rig.display.sleep().unwrap();
    assert_shows(&rig.sim, &rig.art(1).image, context);
    rig.sim.clear_records();
}

fn operations<I: AnyInks>(rig: &mut Rig<I>, entry: Entry) -> u64 {
    recover(rig, entry);
    session(rig, entry).unwrap();
    let operations = rig.sim.statistics().operations;
    recover(rig, entry);
    operations
}

#[test]
fn each_failed_operation_is_reported_and_leaves_high_voltage_off() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        for entry in rig.updates() {
            for index in 0..operations(&mut rig, entry) {
                // An operation that fails may still have had its effect.
                for fault in [Fault::FailOperation(index), Fault::FailAfterOperation(index)] {
                    rig.sim.inject(fault);
                    let result = session(&mut rig, entry);
                    assert!(matches!(result, Err(Error::Spi(_) | Error::Pin(_))), "{entry} {fault:?}: {result:?}");
                    assert!(!rig.sim.is_powered(), "{entry} {fault:?}");
                    recover(&mut rig, (entry, fault));
                }
            }
        }
    }
    each!(SHAPES, test);
}

#[test]
fn so_it_is_with_a_panels_type_and_fixed_settings() {
    fn test<I: AnyInks>(rig: Rig<I>) {
        let (sim, art) = (&rig.sim, rig.art(1));
        let mut display = wire(AsType(rig.panel), sim);
        let mut session = || display.update(Full, &art.frame()).and_then(|()| display.sleep());
        session().unwrap();
        sim.clear_records();
        session().unwrap();
        let faults = (0..sim.statistics().operations)
            .flat_map(|index| [Fault::FailOperation(index), Fault::FailAfterOperation(index)]);
        for fault in faults.chain([Fault::StuckBusy, Fault::StuckIdle]) {
            sim.clear_records();
            sim.inject(fault);
            assert!(session().is_err() && !sim.is_powered(), "{fault:?}");
            sim.clear_records();
            session().unwrap();
            assert_shows(sim, &art.image, fault);
        }
    }
    each!(SHAPES, test);
}

#[test]
fn after_a_dead_bus_sleep_still_turns_high_voltage_off() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        for index in 0..operations(&mut rig, Entry::Full) {
            rig.sim.inject(Fault::FailFrom(index));
            session(&mut rig, Entry::Full).unwrap_err();
            rig.sim.clear_faults();
            rig.display.sleep().unwrap();
            assert_asleep(&rig.sim, rig.spec, index);
            assert!(rig.sim.misuse().iter().all(|finding| finding.kind == FindingKind::Interrupted), "{index}");
            recover(&mut rig, index);
        }
    }
    each!(SHAPES, test);
}

#[test]
fn if_the_reset_fails_too_the_chip_is_told_to_power_off() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        rig.display.set_keep_power(true);
        rig.show(Entry::Full, rig.art(1)).unwrap();
        rig.show(*rig.updates().iter().find(|entry| **entry == Entry::Partial).unwrap_or(&Entry::Full), rig.art(2))
            .unwrap();
        rig.sim.clear_records();
        rig.sim.inject(Fault::FailOperation(0));
        rig.sim.inject(Fault::FailOperation(1));
        let first_pin = if rig.spec.controller.has_two_selects() { Pin::ChipSelect } else { Pin::DataCommand };
        assert_eq!(rig.show(Entry::Full, rig.art(1)), Err(Error::Pin(first_pin)));
        assert!(!rig.sim.is_powered() && rig.sim.statistics().bytes > 0);
    }
    each!(SHAPES, test);
}

#[test]
fn with_a_power_pin_each_failure_ends_with_the_supply_off() {
    fn test<I: AnyInks>(rig: Rig<I>) {
        let (sim, art) = (&rig.sim, rig.art(1));
        let mut display = wire(rig.panel, sim).with_power_pin(sim.power());
        let mut session = || display.update(Full, &art.frame()).and_then(|()| display.sleep());
        session().unwrap();
        for index in 0..sim.statistics().operations {
            sim.inject(Fault::FailOperation(index));
            let error = session().unwrap_err();
            assert!(!sim.is_powered() && (!sim.has_supply() || error == Error::Pin(Pin::Power)), "{index}");
            sim.clear_records();
            session().unwrap();
            assert_shows(sim, &art.image, index);
        }
    }
    each!(SHAPES, test);
}

/// What waking and an update may spend on the spec's own pauses, with two more resets for the recovery.
fn pauses(spec: &Panel, update: Entry) -> Duration {
    let pause = |step: &Step| match step {
        Step::Delay(length) => *length,
        Step::Reset => spec.reset.before + spec.reset.low + spec.reset.after,
        _ => Duration::ZERO,
    };
    let steps = [Entry::Wake, update].into_iter().flat_map(|entry| &spec.sequences[&entry]);
    steps.chain(&[Step::Reset, Step::Reset]).map(pause).sum()
}

#[test]
fn busy_stuck_either_way_is_an_error_and_no_hang() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        rig.display.set_timeout_ms(50);
        rig.display.set_refresh_timeout_ms(100);
        for entry in rig.updates() {
            for (fault, awake) in [Fault::StuckBusy, Fault::StuckIdle].into_iter().flat_map(|f| [(f, false), (f, true)])
            {
                recover(&mut rig, (entry, fault));
                if awake {
                    rig.display.wake().unwrap();
                }
                rig.sim.inject(fault);
                let (start, result) = (rig.sim.elapsed(), session(&mut rig, entry));
                let starts_with_reset = rig.spec.sequences[&entry][0] == Step::Reset;
                match (fault, awake) {
                    (Fault::StuckIdle, _) => assert!(matches!(result, Err(Error::NoRefresh { .. })), "{result:?}"),
                    (_, true) if !starts_with_reset => {
                        assert!(matches!(result, Err(Error::Timeout { .. })), "{result:?}")
                    }
                    _ => assert!(matches!(result, Err(Error::ResetTimeout | Error::Timeout { .. })), "{result:?}"),
                }
                let limit = Duration::from_secs(1) + pauses(rig.spec, entry);
                assert!(rig.sim.elapsed() - start < limit && !rig.sim.is_powered(), "{entry} {fault:?}");
            }
        }
        recover(&mut rig, "the end");
    }
    each!(SHAPES, test);
}
