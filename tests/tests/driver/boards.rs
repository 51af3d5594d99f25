//! The limits of real boards and HALs, and wires that they leave out.

use std::time::Duration;

use inkgen_codegen::model::Entry;
use inkgen_driver::{
    Display, Error, NoBusy, NoReset, Updated,
    controllers::{ssd1681, uc8179},
    graphics::Frame,
    mode::{Full, Partial},
    panels::{Gdew029t5d, Gdey0154d67, Gdey0213b74, HinkE075a41},
    picture::Stream,
    transport::{FourWire, ThroughRam},
};
use inkgen_sim::{Color, Fault, FindingKind, Limits, Simulator, block_on};

use crate::link::Link;
use crate::rig::{AnyInks, PANELS, Rig, STRIPS, assert_shows, panel_from, quick, spec, wire};

/// The tightest of each: embassy-nrf 0.11's copy of data in flash, embassy-stm32 0.6's DMA count, and spidev's default.
fn every_hal(limits: &mut Limits) {
    (limits.longest_from_flash, limits.longest_transfer, limits.spidev_buffer) = (Some(255), Some(0xFFFF), Some(4096));
}

static FLASH: [u8; 1 << 20] = [0; 1 << 20];

#[test]
fn the_defaults_show_a_picture_from_flash_on_every_hal() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        rig.sim.set_limits(every_hal);
        let frame = Frame::for_panel(rig.panel, &FLASH[..rig.display.frame_len()]).unwrap();
        rig.display.update(Full, &frame).unwrap();
        assert!(rig.sim.misuse().is_empty() && rig.sim.glass().pixel(9, 9) == Color::Black);
    }
    each!(PANELS, test);
}

#[test]
fn a_hal_that_takes_nothing_from_flash_needs_a_copy_in_ram() {
    let sim = quick(spec(Gdey0154d67::NAME));
    sim.set_limits(|limits| limits.longest_from_flash = Some(0));
    let frame = Frame::for_panel(Gdey0154d67, &FLASH[..Gdey0154d67::FRAME_LEN]).unwrap();
    assert!(matches!(wire(Gdey0154d67, &sim).update(Full, &frame), Err(Error::Spi(_))));
    assert_eq!(sim.misuse()[0].kind, FindingKind::OverLimit);

    if cfg!(target_os = "linux") {
        sim.clear_records();
        let transport = ThroughRam(FourWire::new(sim.spi(), sim.dc()));
        let mut display = Display::new(Gdey0154d67, transport, sim.reset(), sim.busy(), sim.delay());
        display.update(Full, &frame).unwrap();
        block_on(display.into_async().update(Full, &frame)).unwrap();
        assert!(sim.misuse().is_empty() && sim.glass().pixel(9, 9) == Color::Black);
    }
}

#[test]
fn a_long_read_fits_spidev_after_its_rounding() {
    let sim = quick(spec(Gdey0154d67::NAME));
    sim.set_limits(|limits| limits.spidev_buffer = Some(4096));
    let picture: Vec<u8> = (0..5000).map(|index| (index % 251) as u8).collect();
    for length in [3968, 3969, 4095, 4096, 5000] {
        let transport = FourWire::new(sim.spi(), sim.dc());
        let transport = if cfg!(target_os = "linux") { transport } else { transport.with_max_transfer(4096) };
        let mut display = Display::new(Gdey0154d67, transport, sim.reset(), sim.busy(), sim.delay());
        display.update(Full, &Frame::for_panel(Gdey0154d67, &picture).unwrap()).unwrap();
        let mut read = vec![0; length];
        display.read_stream(ssd1681::ReadRam, &mut read).unwrap();
        assert!(read == picture[..length], "{length}");
    }
}

#[test]
fn a_coarse_delay_keeps_every_wait_within_twice_its_deadline() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let frame = rig.art(1).frame();
        rig.sim.set_limits(|limits| limits.delay_tick = Some(Duration::from_millis(10)));
        for chosen_ms in [0, 10, 30, 40, 200] {
            rig.sim.clear_records();
            rig.display.set_refresh_timeout_ms(chosen_ms);
            let pending = rig.display.start(Full, &frame).unwrap();
            rig.sim.clear_records();
            rig.sim.inject(Fault::StuckBusy);
            assert!(matches!(rig.display.finish(pending), Err(Error::Timeout { .. })));
            let deadline =
                if chosen_ms == 0 { rig.spec.refresh_timeout } else { Duration::from_millis(chosen_ms.into()) };
            let waited = rig.sim.statistics().longest_wait;
            assert!((deadline..=2 * deadline).contains(&waited), "{waited:?} for {deadline:?}");
        }
    }
    each!(STRIPS, test);
}

fn without_reset(sim: &Simulator) {
    sim.set_limits(|limits| limits.reset_missing = true);
}

#[test]
fn with_neither_reset_nor_busy_every_mode_shows_its_picture() {
    fn test<I: AnyInks>(rig: Rig<I>) {
        let sim = Simulator::new(rig.spec).unwrap();
        sim.set_limits(|limits| (limits.reset_missing, limits.busy_missing) = (true, true));
        let mut display = Display::new(rig.panel, Link::new(rig.panel, &sim), NoReset, NoBusy, sim.delay());
        for seed in 1..4 {
            let frame = rig.art(seed).frame();
            if rig.offers(Entry::Partial) { display.update(Partial, &frame) } else { display.update(Full, &frame) }
                .unwrap();
            display.sleep().unwrap();
            assert_shows(&sim, &rig.art(seed).image, seed);
            assert!(!sim.is_powered() && !sim.is_busy() && !sim.is_asleep());
        }
    }
    each!(STRIPS, test);
}

#[test]
fn with_no_reset_a_refresh_that_outlasts_its_deadline_is_powered_off_later() {
    let sim = Simulator::new(spec(Gdew029t5d::NAME)).unwrap();
    without_reset(&sim);
    let transport = FourWire::new(sim.spi(), sim.dc());
    let mut display = Display::new(Gdew029t5d, transport, NoReset, sim.busy(), sim.delay()).adjustable();
    display.set_refresh_timeout_ms(100);
    let black = Stream::new(std::iter::repeat_n(0, Gdew029t5d::FRAME_LEN));
    assert_eq!(display.update(Full, black), Err(Error::Timeout { opcode: 0x12 }));
    assert!(display.power_off().is_err() || !sim.is_powered());
    sim.settle();
    display.power_off().unwrap();
    assert!(!sim.is_powered());
}

#[test]
fn with_no_reset_nothing_is_sent_that_would_need_one() {
    let sim = quick(spec(HinkE075a41::NAME));
    let mut display = Display::new(HinkE075a41, FourWire::new(sim.spi(), sim.dc()), NoReset, sim.busy(), sim.delay());
    assert_eq!((display.send(uc8179::DeepSleep), sim.statistics().operations), (Err(Error::Unsupported), 0));

    fn test<I: AnyInks>(rig: Rig<I>) {
        let sim = &rig.sim;
        let mut display = Display::new(rig.panel, FourWire::new(sim.spi(), sim.dc()), NoReset, sim.busy(), sim.delay());
        assert_eq!(display.update(Full, &rig.art(1).frame()), Err(Error::Unsupported));
    }
    let full = "[run: wake, run: write_picture, update_control: update_mode1, run: run_steps]";
    each!(panel_from(&format!("controller: ssd1681\nsize: 8x8\nsequences: {{ full: {full} }}")), test);
}

#[test]
fn with_no_busy_each_mode_gets_a_wait_of_its_own() {
    for chosen_ms in [0, 500] {
        let sim = Simulator::new(spec(Gdey0213b74::NAME)).unwrap();
        let transport = FourWire::new(sim.spi(), sim.dc());
        let mut display = Display::new(Gdey0213b74, transport, sim.reset(), NoBusy, sim.delay()).adjustable();
        display.set_refresh_timeout_ms(chosen_ms);
        // The least are what GxEPD2 records for a full and a partial refresh of such glass.
        for (byte, updated, range) in [(0, Updated::Full, 3502..8000), (0xFF, Updated::Partial, 457..850)] {
            let start = sim.elapsed();
            display.update(Partial, Stream::new(std::iter::repeat_n(byte, Gdey0213b74::FRAME_LEN))).unwrap();
            display.sleep().unwrap();
            assert_eq!(display.last_update(), Some(updated));
            assert!(range.contains(&(sim.elapsed() - start).as_millis()), "{:?}", sim.elapsed() - start);
        }
        assert_eq!(sim.misuse(), []);
    }
}

#[test]
fn a_panel_with_sequences_of_its_own_inherits_no_refresh_times() {
    let partial = |yaml| panel_from(yaml)[0].0.busy_times.partial;
    assert_eq!(partial("extends: gdey0213b74"), Some(Duration::from_millis(457)));
    assert_eq!(partial("extends: gdey0213b74\nsequences: { fast: [run: full] }"), None);
}
