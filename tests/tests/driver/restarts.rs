//! Carrying on after a restart of the MCU.

use inkgen_codegen::model::Entry;
use inkgen_driver::{
    SavedState, Updated,
    mode::{Full, Partial},
    panels::{Gdeh0154d67, Gdey0154d67},
    picture::Change,
};

use crate::{
    partial::{self, last_was_partial},
    rig::{AnyInks, Rig, assert_shows, quick, spec, wire},
};

impl<I: AnyInks> Rig<I> {
    fn save_and_restart(&mut self) -> SavedState {
        let mut saved = SavedState::default();
        std::mem::replace(&mut self.display, wire(self.panel, &self.sim).adjustable()).save_state(&mut saved);
        self.sim.restart_mcu();
        saved
    }

    /// Shows the first picture, sleeps and restarts.
    fn first_wake(&mut self) -> SavedState {
        self.show(Entry::Full, self.art(1)).and_then(|()| self.display.sleep()).unwrap();
        self.save_and_restart()
    }

    /// Changes the first picture, and returns how many bytes that took.
    fn tick(&mut self) -> u64 {
        self.sim.clear_records();
        self.change(Entry::Partial, self.art(1), self.art(2)).unwrap();
        self.sim.statistics().bytes
    }
}

#[test]
fn partial_updates_and_their_count_carry_on() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let (mut saved, mut partial) = (SavedState::default(), Vec::new());
        for minute in 1..10 {
            assert_eq!(rig.display.load_state(&mut saved), Ok(minute > 1));
            rig.display.set_full_refresh_after(3);
            rig.display
                .update(Partial, Change::between(&rig.art(minute - 1).frame(), &rig.art(minute).frame()))
                .unwrap();
            rig.display.sleep().unwrap();
            assert_shows(&rig.sim, &rig.art(minute).image, minute);
            partial.push(last_was_partial(&rig.sim));
            saved = rig.save_and_restart();
        }
        let expected = [false, true, true, true, false, true, true, true, false];
        assert_eq!(partial, expected.map(|is_partial| is_partial && rig.offers(Entry::Restore)));
    }
    each!(partial::panels(), test);
}

#[test]
fn a_restart_costs_no_more_bytes_than_sleep_does() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let mut awake = rig.fresh();
        awake.show(Entry::Full, rig.art(1)).and_then(|()| awake.display.sleep()).unwrap();
        let mut saved = rig.first_wake();
        rig.display.load_state(&mut saved).unwrap();
        assert_eq!(rig.tick(), awake.tick());
        let most = 100 * rig.spec.controller.each_chip().len() as u64;
        assert!(!rig.spec.controller.sleep_keeps_ram || partial::bytes_without_tables(&rig) < most);
    }
    each!(partial::panels(), test);
}

#[test]
fn corrupt_or_used_bytes_give_a_full_refresh() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let good = rig.first_wake();
        let flipped = (0..64).map(|bit| (u64::from_le_bytes(good) ^ 1 << bit).to_le_bytes());
        for mut bytes in flipped.chain([[0; 8], [0xFF; 8]]) {
            assert_eq!(rig.display.load_state(&mut bytes), Ok(false));
        }
        let mut saved = good;
        assert_eq!(rig.display.load_state(&mut saved), Ok(true));
        rig.tick();
        assert_eq!(rig.display.load_state(&mut { good }), Ok(false), "a driver that is in use knows better");

        // It crashes before it saves again.
        rig.restart();
        assert_eq!(rig.display.load_state(&mut saved), Ok(false));
        rig.tick();
        assert_eq!(rig.display.last_update(), Some(Updated::Full));
    }
    each!(partial::panels(), test);
}

#[test]
fn a_chip_that_lost_its_supply_meanwhile_gets_the_whole_picture() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let mut saved = rig.first_wake();
        rig.sim.interrupt_supply();
        rig.display.load_state(&mut saved).unwrap();
        rig.display.update(Partial, &rig.art(2).frame()).unwrap();
        assert_shows(&rig.sim, &rig.art(2).image, "lost");
        assert_eq!(rig.display.last_update(), Some(Updated::Full));
    }
    each!(partial::panels(), test);
}

#[test]
fn a_refresh_that_the_mcu_slept_through_is_powered_off() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let frame = rig.art(1).frame();
        let _abandoned = rig.display.start(Full, &frame).unwrap();
        let mut saved = rig.save_and_restart();
        rig.display.load_state(&mut saved).and_then(|_| rig.display.sleep()).unwrap();
        assert_shows(&rig.sim, &rig.art(1).image, "slept through");
        assert!(rig.sim.is_asleep() && !rig.sim.is_powered());
    }
    each!(partial::panels(), test);
}

#[test]
fn the_state_of_another_panel_is_refused() {
    let (sim, mut saved) = (quick(spec(Gdeh0154d67::NAME)), SavedState::default());
    let mut display = wire(Gdeh0154d67, &sim);
    display.sleep().unwrap();
    display.save_state(&mut saved);
    assert_eq!(wire(Gdey0154d67, &sim).load_state(&mut { saved }), Ok(false));
    assert_eq!(wire(Gdeh0154d67, &sim).load_state(&mut saved), Ok(true));
}
