//! The async front end.

use std::{
    pin::pin,
    task::{Context, Waker},
    time::Duration,
};

use inkgen_codegen::model::Entry;
use inkgen_driver::{
    AnyPanel, Async, Error,
    mode::{Auto, Fast, Full, Gray, Partial},
    picture::Change,
};
use inkgen_sim::{Fault, FindingKind, Simulator, block_on};

use crate::{
    art::rectangle,
    rig::{AnyInks, Rig, STRIPS, Wired, assert_asleep, assert_shows, commands, wire},
};

/// Every kind of operation. Those that the panel lacks give the same error both ways.
macro_rules! script {
    ($rig:ident, $display:ident, $run:expr) => {{
        let [a, b] = [1, 2].map(|seed| $rig.art(seed).frame());
        let mut results = vec![
            $run($display.update(Full, &a)),
            $run($display.update(Partial, Change::new(&a, &b, rectangle(3, 1, 9, 7)))),
            $run($display.update(Fast, &b)),
            $run($display.update(Gray, &$rig.art_for(Entry::Gray, 1).frame())),
            $run($display.update(Auto, &b)),
            $run($display.sleep()),
            $run($display.resume(&b)),
            $run($display.read_temperature()).map(drop),
            $display.supply_temperature(Some(20 * 16)),
        ];
        $display.set_keep_power(true);
        let pending = $run($display.start(Full, &a)).unwrap();
        results.extend([$run($display.finish(pending)), $run($display.power_off()), $run($display.sleep())]);
        results
    }};
}

fn asynchronous<I: AnyInks>(rig: &Rig<I>, sim: &Simulator) -> Wired<AnyPanel<I>, Async> {
    wire(rig.panel, sim).adjustable().into_async()
}

#[test]
fn async_sends_the_same_bytes_as_blocking() {
    fn test<I: AnyInks>(rig: Rig<I>) {
        let Rig { sim, mut display, .. } = rig.fresh();
        let expected = script!(rig, display, std::convert::identity);
        assert!(expected.iter().all(|result| matches!(result, Ok(()) | Err(Error::Unsupported))), "{expected:?}");
        let mut display = asynchronous(&rig, &rig.sim);
        assert_eq!(script!(rig, display, block_on), expected);
        assert!(commands(&rig.sim) == commands(&sim));
        assert_shows(&rig.sim, &rig.art(1).image, "async");
    }
    each!(STRIPS, test);
}

#[test]
fn it_waits_on_the_edge_with_a_deadline() {
    fn test<I: AnyInks>(rig: Rig<I>) {
        let (sim, frame) = (Simulator::new(rig.spec).unwrap(), rig.art(1).frame());
        let mut display = asynchronous(&rig, &sim);
        block_on(display.update(Full, &frame)).unwrap();
        // Two selects take six more pin operations for each command.
        let each = if rig.spec.controller.has_two_selects() { 12 } else { 6 };
        let transfers = if rig.spec.controller.select_each_byte { sim.statistics().bytes } else { 0 };
        let most = transfers + 200.max(each * commands(&sim).len() as u64);
        // A chip that must be asked for its status has no edge to wait for.
        let must_poll = rig.spec.busy_poll.is_some();
        assert!(sim.elapsed() > Duration::from_secs(1));
        assert!(must_poll || sim.statistics().operations < most, "it polled");
        sim.inject(Fault::StuckBusy);
        assert!(matches!(block_on(display.update(Full, &frame)), Err(Error::Timeout { .. })));
        sim.inject(Fault::StuckIdle);
        assert!(matches!(block_on(display.update(Full, &frame)), Err(Error::NoRefresh { .. })));
        assert!(!sim.is_powered());
    }
    each!(STRIPS, test);
}

#[test]
fn each_failed_operation_is_reported() {
    fn test<I: AnyInks>(rig: Rig<I>) {
        let (sim, frame) = (&rig.sim, rig.art(1).frame());
        let mut display = asynchronous(&rig, sim);
        let mut session = || block_on(display.update(Full, &frame)).and_then(|()| block_on(display.sleep()));
        // The first also looks for a refresh from before the driver.
        session().unwrap();
        sim.clear_records();
        session().unwrap();
        for index in 0..sim.statistics().operations {
            sim.inject(Fault::FailOperation(index));
            assert!(session().is_err() && !sim.is_powered(), "{index}");
        }
    }
    each!(STRIPS, test);
}

#[test]
fn a_future_dropped_at_any_point_leaves_the_driver_recoverable() {
    fn test<I: AnyInks>(rig: Rig<I>) {
        let (sim, [a, b]) = (&rig.sim, [1, 2].map(|seed| rig.art(seed).frame()));
        let (mut display, partial) = (asynchronous(&rig, sim), rig.offers(Entry::Partial));
        for polls in 1.. {
            let ended = {
                let mut session = pin!(async {
                    if partial {
                        display.update(Partial, Change::between(&a, &b)).await?;
                    }
                    display.update(Full, &b).await?;
                    display.sleep().await
                });
                (0..polls).any(|_| session.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready())
            };
            if polls % 2 == 0 {
                block_on(display.sleep()).unwrap();
                assert_asleep(sim, rig.spec, polls);
            }
            let next = if partial { block_on(display.update(Partial, &a)) } else { block_on(display.update(Full, &a)) };
            next.and_then(|()| block_on(display.sleep())).unwrap();
            // Only a reset pulse or a command that the drop cut short may be remarked on.
            let misuse = sim.misuse();
            assert!(misuse.iter().all(|finding| finding.kind == FindingKind::ResetTiming), "{polls}: {misuse:?}");
            assert_eq!(sim.glass().mismatch(&rig.art(1).image), None, "{polls}");
            sim.clear_records();
            if ended {
                return assert!(polls > 10);
            }
        }
    }
    each!(STRIPS, test);
}
