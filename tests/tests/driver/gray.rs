//! A gray page of which a black-white part changes.

use embedded_graphics::prelude::*;
use inkgen_driver::graphics::{AnyFrame, Frame, Gray2};
use inkgen_driver::mode::{Gray, KeepGray, Partial};
use inkgen_driver::picture::Change;
use inkgen_driver::{Error, Updated, panels};
use inkgen_sim::{Color, Image};

use crate::art::{Art, rectangle};
use crate::rig::{assert_shows, quick, spec, wire};

/// Noise in four grays, with a box of `color` for a clock.
fn page(color: Color) -> Art {
    let size = spec("gdey075t7").size;
    let noise = &Art::get(size, Color::GRAYS, 1).image;
    let is_clock = |x: u16, y: u16| rectangle(64, 10, 32, 20).contains(Point::new(x.into(), y.into()));
    Art::of(Image::from_fn(size, |x, y| if is_clock(x, y) { color } else { noise.pixel(x, y) }), Color::GRAYS)
}

#[test]
fn the_grays_stay_while_a_clock_changes() {
    let pages = [Color::White, Color::Black, Color::Light].map(page);
    for name in ["gdey075t7", "gdeq0426t82"] {
        let sim = quick(spec(name));
        let mut display = wire(panels::by_name(name).unwrap(), &sim);
        display.update(Gray, &pages[0].frame()).unwrap();
        // It sleeps before the second. A gray that is drawn or erased needs the whole page.
        for (from, to, updated) in
            [(0, 1, Updated::Partial), (1, 0, Updated::Partial), (0, 2, Updated::Full), (2, 1, Updated::Full)]
        {
            display.update(KeepGray, Change::between(&pages[from].frame(), &pages[to].frame())).unwrap();
            assert_eq!(display.last_update(), Some(updated), "{name}");
            assert_shows(&sim, &pages[to].image, (name, to));
            display.sleep().unwrap();
        }

        let mut screen =
            display.buffered(AnyFrame::from(Frame::<Gray2, _>::new(pages[1].bytes.clone(), 800, 480).unwrap()));
        screen.flush().unwrap();
        let Ok(()) = screen.fill_solid(&rectangle(64, 10, 32, 20), RgbColor::WHITE);
        screen.flush().unwrap();
        assert_eq!(screen.last_update(), Some(Updated::Partial));
        assert_shows(&sim, &pages[0].image, name);

        // A picture in black and white says that no gray is to stay.
        let (mut display, plain) = (screen.release().0, Art::get(sim.glass().size(), &[Color::Black, Color::White], 1));
        display.update(Partial, &plain.frame()).unwrap();
        assert_eq!(display.last_update(), Some(Updated::Full));
        assert_shows(&sim, &plain.image, name);
    }
}

#[test]
fn only_a_panel_with_evidence_keeps_its_grays() {
    let kept: Vec<_> = panels::all().iter().filter(|panel| panel.offers(KeepGray)).map(|panel| panel.name()).collect();
    assert_eq!(kept, ["gdeq0426t82", "gdey075t7"]);
    let (spec, sim) = (spec("gdey029t94"), quick(spec("gdey029t94")));
    let page = Art::get(spec.size, Color::GRAYS, 1).frame();
    assert_eq!(wire(panels::Gdey029t94::ANY, &sim).update(KeepGray, &page), Err(Error::Unsupported));
}
