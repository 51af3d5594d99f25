//! What firmware can choose.

use std::time::Duration;

use inkgen_codegen::model::{Coverage, Entry};
use inkgen_driver::{
    Border, Error,
    graphics::Frame,
    mode::Full,
    panels::{HinkE075a41, HinkE0154a45},
};
use inkgen_sim::{Color, Waveform};

use crate::rig::{AnyInks, Rig, STRIPS, Wired, panel_from, quick, sent, spec, wire};

#[test]
fn a_fixed_display_sends_what_an_adjustable_one_does_by_default() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let (sim, frame) = (quick(rig.spec), rig.art(1).frame());
        let mut fixed = wire(rig.panel, &sim);
        fixed.update(Full, &frame).and_then(|()| fixed.sleep()).unwrap();
        rig.display.update(Full, &frame).and_then(|()| rig.display.sleep()).unwrap();
        assert!(sim.trace() == rig.sim.trace());
    }
    each!(STRIPS, test);
}

#[test]
fn the_border_takes_each_colour_that_is_accepted() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let accent = rig.spec.colors.palette().get(2).copied();
        for (border, color) in
            [(Border::Black, Some(Color::Black)), (Border::Accent, accent), (Border::White, Some(Color::White))]
        {
            rig.show(Entry::Full, rig.art(1)).unwrap();
            match rig.display.set_border(border) {
                Ok(()) => {
                    rig.show(Entry::Full, rig.art(1)).map(|()| assert_eq!(Some(rig.sim.border()), color)).unwrap()
                }
                Err(error) => {
                    let chip = &rig.spec.controller;
                    // No datasheet says how a pair of chips or the IL0376F drives the border.
                    let is_unknown = rig.spec.colors.palette().len() > 3
                        || chip.coverage == Coverage::Drivers
                        || chip.pair.is_some()
                        || chip.name == "il0376f";
                    assert!(error == Error::Unsupported && (color.is_none() || is_unknown));
                }
            }
        }
    }
    each!(STRIPS, test);
}

#[test]
fn a_supplied_temperature_chooses_the_waveform_until_it_is_withdrawn() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let Some(range) = rig.spec.supplied_temperature.clone() else {
            return assert_eq!(rig.display.supply_temperature(Some(0)), Err(Error::Unsupported));
        };
        for outside in [range.start() - 1, range.end() + 1] {
            assert_eq!(rig.display.supply_temperature(Some(outside as i16)), Err(Error::Temperature));
        }
        for supplied in [Some(*range.start() as i16), Some(21 * 16), None] {
            rig.display.supply_temperature(supplied).unwrap();
            rig.show(Entry::Full, rig.art(1)).unwrap();
            // Pervasive Displays' chips are always given a temperature.
            let usual = ["e2266", "e2290"].iter().any(|name| rig.spec.name.starts_with(name)).then_some(25 * 16);
            let expected = supplied
                .or(usual)
                .map_or(Waveform::Sensed, |sixteenths_celsius| Waveform::Forced { sixteenths_celsius });
            assert_eq!(rig.sim.refreshes().pop().unwrap().waveform, expected);
        }
    }
    each!(STRIPS, test);
}

#[test]
fn a_temperature_that_wake_sends_is_sent_again_when_it_changes() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        // -0.5 and 25.0625 degrees, as the SSD1681's datasheet encodes them.
        for temperature in [-8, -8, 0x191] {
            rig.display.supply_temperature(Some(temperature)).unwrap();
            rig.display.power_off().and_then(|()| rig.display.read_supply_low()).unwrap();
        }
        assert_eq!(sent(&rig.sim, 0x1A), [[0xFF, 0x80], [0x19, 0x10]]);
    }
    let wake = "[reset, wait, { if: supplied_temperature, then: [write_temperature: temperature] }, run: init]";
    each!(panel_from(&format!("controller: ssd1681\nsize: 8x8\nsequences: {{ wake: {wake} }}")), test);
}

#[test]
fn high_voltage_stays_on_only_when_asked_and_goes_off_before_sleep_or_a_reset() {
    let sim = quick(spec(HinkE075a41::NAME));
    let mut display = wire(HinkE075a41, &sim).adjustable();
    let frame = Frame::blank(HinkE075a41, vec![0; HinkE075a41::FRAME_LEN]).unwrap();
    display.set_keep_power(true);
    type Display = Wired<HinkE075a41>;
    for (ends, end) in [Display::power_off, Display::wake, Display::sleep].iter().enumerate() {
        display.update(Full, &frame).unwrap();
        assert!(sim.is_powered());
        end(&mut display).unwrap();
        assert!(!sim.is_powered() && sent(&sim, 0x02).len() == ends + 1);
    }
    sim.clear_records();
    display.sleep().and_then(|()| display.power_off()).unwrap();
    assert_eq!(sim.statistics().operations, 0);
}

#[test]
fn the_reset_pulse_is_short_by_default_and_can_be_set() {
    struct Timed(inkgen_sim::Simulator, Vec<(bool, Duration)>);
    impl embedded_hal::digital::ErrorType for Timed {
        type Error = inkgen_sim::PartError;
    }
    impl embedded_hal::digital::OutputPin for Timed {
        fn set_low(&mut self) -> Result<(), Self::Error> {
            self.1.push((false, self.0.elapsed()));
            self.0.reset().set_low()
        }
        fn set_high(&mut self) -> Result<(), Self::Error> {
            self.1.push((true, self.0.elapsed()));
            self.0.reset().set_high()
        }
    }
    for (timing, [low_at, high_at]) in [((0, 0, 0), [20, 22]), ((100, 10, 300), [100, 110])] {
        let sim = quick(spec(HinkE0154a45::NAME));
        let (transport, _, busy, delay, _) = wire(HinkE0154a45, &sim).release();
        let mut reset = Timed(sim.clone(), Vec::new());
        let mut display = inkgen_driver::Display::new(HinkE0154a45, transport, &mut reset, busy, delay).adjustable();
        display.set_reset_timing_ms(timing.0, timing.1, timing.2);
        display.wake().unwrap();
        assert_eq!(
            reset.1,
            [(true, 0), (false, low_at), (true, high_at)].map(|(level, ms)| (level, Duration::from_millis(ms)))
        );
        assert!(sim.elapsed() >= Duration::from_millis(high_at + u64::from(timing.2)));
    }
}
