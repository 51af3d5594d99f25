//! When an update stays partial, and that the old picture in RAM stays right.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use inkgen_codegen::model::Entry;
use inkgen_driver::{
    Error,
    graphics::Rotation,
    mode::Partial,
    picture::{Change, Window},
};
use inkgen_sim::{Drive, Fault, Simulator};

use crate::{
    art::{Collage, rectangle},
    rig::{AnyInks, Loaded, Rig, STRIPS, assert_shows, commands, wire},
};

/// Those whose partial update draws all their colours. `third_color` has the others.
pub fn panels() -> Vec<&'static Loaded> {
    let offered = STRIPS.iter().filter(|panel| panel.0.sequences.contains_key(&Entry::Partial));
    offered.filter(|panel| !panel.0.has_black_white_partial()).collect()
}

pub fn last_was_partial(sim: &Simulator) -> bool {
    let refresh = sim.refreshes().pop().unwrap();
    refresh.windowed || refresh.drive == Drive::Differential
}

/// The bytes sent since the records were cleared, less those of any waveform's tables.
pub fn bytes_without_tables<I>(rig: &Rig<I>) -> u64 {
    let is_table = |opcode| rig.spec.controller.command(opcode).is_some_and(|command| command.layout.len() > 24);
    let tables = commands(&rig.sim).into_iter().filter(|command| is_table(command.0));
    rig.sim.statistics().bytes - tables.map(|(_, data)| 1 + data.len() as u64).sum::<u64>()
}

/// Room for the voltages and rates that go with a waveform's tables, on a panel that uploads any.
pub fn waveform_settings<I>(rig: &Rig<I>) -> u64 {
    if rig.spec.waveforms.is_empty() { 0 } else { 36 }
}

const AREA: Rectangle = Rectangle::new(Point::new(3, 2), Size::new(9, 5));

impl<I: AnyInks> Rig<I> {
    /// Changes a rectangle of `glass`, checks the result, and returns whether the refresh was partial.
    fn paste(&mut self, glass: &mut Collage<I::Color>, seed: u32, area: Rectangle) -> bool {
        self.display.update(Partial, Change::new(&glass.frame, &self.art(seed).frame(), area)).unwrap();
        glass.paste(self.art(seed), area, Rotation::Deg0);
        assert_shows(&self.sim, &glass.image, area);
        last_was_partial(&self.sim)
    }

    fn base(&mut self) -> Collage<I::Color> {
        self.show(Entry::Full, self.art(1)).unwrap();
        Collage::of(self.art(1))
    }
}

#[test]
fn the_first_update_is_full_and_overlapping_ones_after_it_are_partial() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let mut glass = Collage::of(rig.art(1));
        let areas = [AREA, rectangle(1, 1, 12, 8), rectangle(6, 4, 15, 9), rectangle(0, 3, 20, 3)];
        let partial: Vec<_> = (2..).zip(areas).map(|(seed, area)| rig.paste(&mut glass, seed, area)).collect();
        assert_eq!(partial, [false, true, true, true]);
    }
    each!(panels(), test);
}

#[test]
fn a_change_stays_partial_after_sleep_and_a_window_only_if_ram_is_kept() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let mut glass = rig.base();
        rig.display.sleep().unwrap();
        assert_eq!(rig.paste(&mut glass, 2, AREA), rig.offers(Entry::Restore));

        rig.display.sleep().unwrap();
        let window = rig.display.widen(AREA, Rotation::Deg0).unwrap();
        glass.paste(rig.art(3), window, Rotation::Deg0);
        rig.display.update(Partial, Window::new(&glass.frame, window)).unwrap();
        assert_shows(&rig.sim, &glass.image, "window");
        assert_eq!(last_was_partial(&rig.sim), rig.spec.controller.sleep_keeps_ram);
    }
    each!(panels(), test);
}

#[test]
fn ram_is_not_trusted_after_the_supply_was_cut() {
    fn test<I: AnyInks>(rig: Rig<I>) {
        let (sim, [a, b, c]) = (&rig.sim, [1, 2, 3].map(|seed| rig.art(seed)));
        let mut display = wire(rig.panel, sim).with_power_pin(sim.power());
        display.update(Partial, &a.frame()).unwrap();
        display.sleep().unwrap();
        assert!(!sim.has_supply());
        display.update(Partial, &b.frame()).unwrap();
        assert!(!last_was_partial(sim));
        display.sleep().unwrap();
        display.update(Partial, Change::between(&b.frame(), &c.frame())).unwrap();
        assert_eq!(last_was_partial(sim), rig.offers(Entry::Restore));
        assert_shows(sim, &c.image, "after the cut");
    }
    each!(panels(), test);
}

#[test]
fn a_restarted_mcu_resumes_from_the_previous_picture() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let mut glass = rig.base();
        rig.display.sleep().unwrap();
        rig.restart();
        let can_resume = rig.offers(Entry::Restore);
        assert_eq!(rig.display.resume(&glass.frame), if can_resume { Ok(()) } else { Err(Error::Unsupported) });
        assert_eq!(rig.sim.refreshes().len(), 1);
        assert_eq!(rig.paste(&mut glass, 2, AREA), can_resume);
        rig.restart();
        assert!(!rig.paste(&mut glass, 3, AREA));
    }
    each!(panels(), test);
}

#[test]
fn the_update_after_gray_or_a_failed_one_is_full() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        for entry in rig.updates().into_iter().filter(|entry| entry.is_gray()) {
            let mut glass = rig.base();
            rig.show(entry, rig.art_for(entry, 2)).unwrap();
            assert!(!rig.paste(&mut glass, 3, AREA), "{entry}");
        }
        let mut glass = rig.base();
        rig.sim.inject(Fault::FailOperation(9));
        rig.show(Entry::Partial, rig.art(2)).unwrap_err();
        assert!(!rig.paste(&mut glass, 3, AREA));
    }
    each!(panels(), test);
}

#[test]
fn a_full_refresh_comes_after_the_chosen_number_of_partial_ones() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let mut glass = rig.base();
        rig.display.set_full_refresh_after(2);
        let partial: Vec<_> = (0..6).map(|turn| rig.paste(&mut glass, 2 + turn % 2, AREA)).collect();
        assert_eq!(partial, [true, true, false, true, true, false]);
    }
    each!(panels(), test);
}

#[test]
fn the_changed_region_is_found_and_no_change_sends_nothing() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let before = Collage::<I::Color>::of(rig.art(1));
        rig.display.update(Partial, Change::between(&before.frame, &before.frame)).unwrap();
        assert_shows(&rig.sim, &before.image, "the glass was not known");
        rig.sim.clear_records();
        rig.display.update(Partial, Change::between(&before.frame, &before.frame)).unwrap();
        assert_eq!(rig.sim.statistics().operations, 0);

        let mut after = before.clone();
        after.paste(rig.art(2), AREA, Rotation::Deg0);
        let turned = after.frame.clone().with_rotation(Rotation::Deg270);
        rig.display.update(Partial, Change::between(&before.frame, &turned)).unwrap();
        assert_shows(&rig.sim, &after.image, "changed");
        let most = (100 + waveform_settings(&rig)) * rig.spec.controller.each_chip().len() as u64;
        assert!(last_was_partial(&rig.sim) && bytes_without_tables(&rig) < most);
    }
    each!(panels(), test);
}
