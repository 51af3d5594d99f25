//! A display and its frame as one draw target.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use inkgen_codegen::model::{Entry, Mode};
use inkgen_driver::graphics::{BinaryColor, Frame, ThreeColor};
use inkgen_driver::{AnyDisplay, Buffered, Updated, mode::Full, panels};
use inkgen_sim::{Color, Fault, Image, Simulator, block_on};

use crate::art::{ROTATIONS, on_panel, rectangle};
use crate::rig::{STRIPS, assert_shows, quick, spec, wire};

/// Their chips lose both RAMs in deep sleep, and only a refresh gives access to the one with the previous picture.
const TOGGLE_RAM: [&str; 3] = ["gde0213b1", "gdeh029a1", "gdep015oc1"];

fn rgb(color: Color) -> Rgb888 {
    let [red, green, blue] = color.rgb();
    Rgb888::new(red, green, blue)
}

#[test]
fn random_drawing_reaches_the_glass_and_stays_partial_through_sleep() {
    let mut random = fastrand::Rng::with_seed(1);
    for (spec, panel) in STRIPS.iter() {
        let sim = quick(spec);
        let display = wire(*panel, &sim);
        let memory = vec![0; display.frame_len()];
        let mut screen = display.buffered_rgb(memory).unwrap();
        let mut expected = Image::filled(spec.size, Color::White);
        let has_partial = spec.sequences.contains_key(&Entry::Partial);
        // Black and white are pure colours in RGB, whatever the other inks are.
        let inks = if has_partial { spec.palette(Mode::Partial) } else { &[Color::Black, Color::White] };
        for round in 0..16 {
            let (before, rotation, sleeps) = (expected.clone(), ROTATIONS[random.usize(..4)], round % 2 == 1);
            if sleeps {
                screen.sleep().unwrap();
                let stays_in_standby = TOGGLE_RAM.iter().any(|name| spec.name.starts_with(name));
                assert_eq!(sim.is_asleep(), spec.controller.has_deep_sleep() && !stays_in_standby, "{}", spec.name);
                screen.wake().unwrap();
            }
            let area = rectangle(random.i32(-3..14), random.i32(-3..14), random.u32(1..20), random.u32(1..9));
            let ink = inks[random.usize(..inks.len())];
            screen.set_rotation(rotation);
            let Ok(()) = match random.bool() {
                true => screen.fill_solid(&area, rgb(ink)),
                false => screen.draw_iter(area.points().map(|point| Pixel(point, rgb(ink)))),
            };
            let places = area.points().filter_map(|point| on_panel(point, rotation, spec.size));
            places.for_each(|(x, y)| expected.set_pixel(x, y, ink));
            if round % 3 == 0 { screen.start_flush().and_then(|()| screen.finish_flush()) } else { screen.flush() }
                .unwrap();
            let updated = match round {
                1.. if expected == before => Updated::NotNeeded,
                1.. if has_partial => Updated::Partial,
                _ => Updated::Full,
            };
            assert_eq!(screen.last_update(), Some(updated), "{} in round {round}", spec.name);
            assert_shows(&sim, &expected, (&spec.name, round));
            assert!(!sim.is_powered());
        }
    }
}

fn screen(sim: &Simulator) -> Buffered<impl AnyDisplay<Color = BinaryColor> + use<>, Frame<BinaryColor, Vec<u8>>> {
    let mut display = wire(panels::Gdey075t7, sim).adjustable();
    display.set_full_refresh_after(2);
    display.buffered(Frame::blank(panels::Gdey075t7, vec![0; panels::Gdey075t7::FRAME_LEN]).unwrap())
}

#[test]
fn it_sends_only_what_changed_and_is_full_when_it_must_be() {
    let sim = quick(spec(panels::Gdey075t7::NAME));
    let (mut screen, mut expected) = (screen(&sim), Image::filled(sim.glass().size(), Color::White));
    let mut dot = |screen: &mut Buffered<_, _>, x: u16| {
        let Ok(()) = Pixel(Point::new(x.into(), 9), BinaryColor::On).draw(screen);
        expected.set_pixel(x, 9, Color::Black);
        sim.clear_records();
        screen.flush().unwrap();
        assert_shows(&sim, &expected, x);
        (screen.last_update().unwrap(), sim.statistics().bytes < 100)
    };
    assert_eq!(dot(&mut screen, 1), (Updated::Full, false));
    assert_eq!(dot(&mut screen, 1), (Updated::NotNeeded, true));
    assert_eq!([2, 3, 4].map(|x| dot(&mut screen, x).0), [Updated::Partial, Updated::Partial, Updated::Full]);
    assert_eq!(dot(&mut screen, 799), (Updated::Partial, true));

    // Once it has been drawn on, the frame is no longer the picture that the chip has lost.
    screen.flush_in(Full).and_then(|()| screen.sleep()).unwrap();
    assert_eq!(dot(&mut screen, 5).0, Updated::Full);
    screen.sleep().unwrap();
    let Ok(()) = Pixel(Point::new(6, 9), BinaryColor::On).draw(&mut screen);
    screen.wake().unwrap();
    assert_eq!(dot(&mut screen, 6).0, Updated::Full);

    // A flush that has failed is made up for, although nothing is drawn since.
    let Ok(()) = Pixel(Point::new(7, 9), BinaryColor::On).draw(&mut screen);
    sim.inject(Fault::FailOperation(3));
    screen.flush().unwrap_err();
    assert_eq!(dot(&mut screen, 7).0, Updated::Full);
}

#[test]
fn a_third_colour_that_is_drawn_or_erased_makes_a_full_update() {
    let sim = quick(spec(panels::Gdey042z98::NAME));
    let frame = Frame::blank(panels::Gdey042z98, vec![0; panels::Gdey042z98::FRAME_LEN]).unwrap();
    let mut screen = wire(panels::Gdey042z98, &sim).buffered(frame);
    let mut expected = Image::filled(sim.glass().size(), Color::White);
    for (x, ink, color, updated) in [
        (0, ThreeColor::Accent, Color::Red, Updated::Full),
        (100, ThreeColor::Black, Color::Black, Updated::Partial),
        (1, ThreeColor::Black, Color::Black, Updated::Full),
        (0, ThreeColor::White, Color::White, Updated::Full),
        (2, ThreeColor::Black, Color::Black, Updated::Partial),
    ] {
        let Ok(()) = Pixel(Point::new(x.into(), 0), ink).draw(&mut screen);
        expected.set_pixel(x, 0, color);
        screen.flush().unwrap();
        assert_eq!(screen.last_update(), Some(updated), "{x}");
        assert_shows(&sim, &expected, x);
    }
}

#[test]
fn the_next_page_is_drawn_during_the_refresh_and_a_dropped_flush_stays_partial() {
    use embedded_hal_async::delay::DelayNs;
    for (name, returns_early) in [("gdey075t7", true), ("gdeq0426t82", false)] {
        let (sim, panel) = (Simulator::builtin(name).unwrap(), panels::by_name(name).unwrap());
        let mut screen = wire(panel, &sim).into_async().buffered_rgb(vec![0; 48_000]).unwrap();
        let mut expected = Image::filled(sim.glass().size(), Color::White);
        let mut dot = |screen: &mut inkgen_driver::AsyncBuffered<_, _>, x: u16| {
            let Ok(()) = Pixel(Point::new(x.into(), 9), Rgb888::BLACK).draw(screen);
            expected.set_pixel(x, 9, Color::Black);
        };
        block_on(async {
            screen.flush().await.unwrap();
            dot(&mut screen, 10);
            screen.start_flush().await.unwrap();
            assert_eq!(sim.is_busy(), returns_early);
            dot(&mut screen, 200);
            screen.finish_flush().await.unwrap();
            embassy_futures::select::select(screen.flush(), sim.delay().delay_ms(300)).await;
            assert!(sim.is_busy());
            screen.wake().await.unwrap();
            dot(&mut screen, 400);
            screen.flush().await.unwrap();
        });
        assert_eq!(screen.last_update(), Some(Updated::Partial));
        assert_shows(&sim, &expected, name);
    }
}
