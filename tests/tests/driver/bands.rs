//! Pictures that arrive once: bands for `begin`, and bytes for `update_from`.

use std::io::Read;

use inkgen_codegen::model::Entry;
use inkgen_driver::mode::{Full, Gray, Partial};
use inkgen_driver::picture::Change;
use inkgen_driver::{AnyDisplay, Error, SourceError, Updated, graphics::Frame, panels};
use inkgen_sim::{Color, block_on};

use crate::art::Art;
use crate::rig::{AnyInks, PANELS, Rig, STRIPS, assert_shows, panel_from, quick, spec, wire};

/// These need more than one pass over a band, and no proven driver shows a window that the spec format can express.
const NO_BANDS: &str = "el133uf1 gdew0154z04 gdew027c44 inkplate-2 lcmen2r13efc1 waveshare-10in85-g waveshare-13in3-e \
    waveshare-3in52-b waveshare-4in37-b";
/// These need more than one pass over a plane and have no such window, or need both planes in one stream.
const NO_BYTES: &str = "el133uf1 gdew0154z04 gdew0583z21 gdew075z09 lcmen2r13efc1 waveshare-10in85-g waveshare-13in3-e \
    waveshare-5in83-b waveshare-5in83-c waveshare-7in5-b waveshare-7in5-c";

fn write<D: AnyDisplay>(display: &mut D, art: &Art, rows: u16) -> Result<(), Error> {
    let mut update = display.begin(Full)?;
    for top in (0..art.image.size().height).step_by(rows.into()) {
        update.write(&art.band(top, rows))?;
    }
    update.refresh()
}

#[test]
fn every_panel_takes_bands_and_bytes_or_says_beforehand_that_it_cannot() {
    let (mut no_bands, mut no_bytes) = (Vec::new(), Vec::new());
    for (spec, panel) in PANELS.iter() {
        let (sim, art) = (quick(spec), |seed| Art::get(spec.size, spec.colors.palette(), seed));
        let mut display = wire(*panel, &sim);
        let mut bytes = &art(1).bytes[..];
        match display.update_from(Full, |room| bytes.read(room)) {
            Ok(()) if display.takes_bytes(Full) => assert_shows(&sim, &art(1).image, &spec.name),
            Err(SourceError::Display(Error::TwoPasses))
                if !display.takes_bytes(Full) && sim.statistics().operations == 0 =>
            {
                no_bytes.push(&*spec.name)
            }
            other => panic!("{}: {other:?}", spec.name),
        }
        match with_any!(*panel, panel => write(&mut wire(panel, &sim), art(2), 7)) {
            Ok(()) if display.takes_bands(Full) => assert_shows(&sim, &art(2).image, &spec.name),
            Err(Error::TwoPasses) if !display.takes_bands(Full) => no_bands.push(&*spec.name),
            other => panic!("{}: {other:?}", spec.name),
        }
        assert!(!sim.is_powered());
    }
    assert_eq!([no_bands.join(" "), no_bytes.join(" ")], [NO_BANDS, NO_BYTES]);
}

#[test]
fn bands_may_have_any_height_and_the_next_change_is_right() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let height = rig.spec.size.height;
        for (seed, rows) in
            (1..).zip([1, 2, height - 1, height]).filter(|_| rig.display.takes_bands(Full)).collect::<Vec<_>>()
        {
            let (art, next) = (rig.partial_art(seed), rig.partial_art(9));
            write(&mut rig.display, art, rows).unwrap();
            assert_shows(&rig.sim, &art.image, rows);
            if rig.offers(Entry::Partial) {
                rig.display.update(Partial, Change::between(&art.frame(), &next.frame())).unwrap();
                assert_shows(&rig.sim, &next.image, rows);
                assert!(rig.display.last_update() == Some(Updated::Partial) || !rig.offers(Entry::Restore));
            }
        }
    }
    each!(STRIPS, test);
}

#[test]
fn an_abandoned_update_leaves_the_glass_as_it_was_and_high_voltage_off() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let (shown, next) = (rig.art(1), rig.art(2));
        rig.show(Entry::Full, shown).unwrap();
        for asks_for_refresh in [false, true] {
            let Ok(mut update) = rig.display.begin(Full) else { return };
            update.write(&next.band(0, 4)).unwrap();
            assert_eq!(update.write(&next.band(5, 4)), Err(Error::Window));
            update.write(&next.band(4, 4)).unwrap();
            if asks_for_refresh {
                assert_eq!(update.refresh(), Err(Error::PictureSize));
            } else {
                drop(update);
            }
            assert!(!rig.sim.is_powered());
            assert_shows(&rig.sim, &shown.image, asks_for_refresh);
        }
        let entry = if rig.offers(Entry::Partial) { Entry::Partial } else { Entry::Full };
        rig.show(entry, next).unwrap();
        assert_shows(&rig.sim, &next.image, "afterwards");
    }
    each!(STRIPS, test);
}

#[test]
fn async_firmware_waits_between_bands_and_works_during_the_refresh() {
    use embedded_hal_async::delay::DelayNs;
    let spec = spec(panels::Gdey029t94::NAME);
    let (sim, art) = (inkgen_sim::Simulator::new(spec).unwrap(), Art::get(spec.size, Color::GRAYS, 1));
    let mut display = wire(panels::Gdey029t94, &sim).into_async();
    block_on(async {
        let mut update = display.begin(Gray).await.unwrap();
        assert!(size_of_val(&update) < 300);
        for top in (0..spec.size.height).step_by(40) {
            sim.delay().delay_ms(60_000).await;
            update.write(&art.band(top, 40)).await.unwrap();
        }
        let pending = update.start().await.unwrap();
        assert!(sim.is_busy());
        display.finish(pending).await.unwrap();
    });
    assert_shows(&sim, &art.image, "gray");
    assert!(!sim.is_powered() && display.last_update() == Some(Updated::Full));
}

#[test]
fn a_band_of_another_panel_is_refused() {
    let sim = quick(spec(panels::Gdey029t94::NAME));
    let mut display = wire(panels::Gdey029t94, &sim);
    let mut update = display.begin(Full).unwrap();
    assert_eq!(update.write(&Frame::band_for(panels::Gdey0154d67, [0; 25]).unwrap()), Err(Error::PictureSize));
    let band = Frame::<inkgen_driver::graphics::ThreeColor, _>::band([0; 32], 128, 296).unwrap();
    assert_eq!(update.write(&inkgen_driver::graphics::AnyFrame::from(band)), Err(Error::PictureColors));
}

/// Its bands would land where `window` says, and not where its whole pictures do.
#[test]
fn an_heir_that_moves_its_picture_and_not_its_window_takes_no_bands() {
    fn test<I: AnyInks>(rig: Rig<I>) {
        assert!(!rig.display.takes_bands(Full) && !rig.display.takes_bytes(Full));
    }
    let steps = "[run: window, y_counter: 8, write_bw: { white: 1, black: 0 }, write_red: { white: 1, black: 0 }]";
    each!(panel_from(&format!("extends: gdey0154d67\nsequences: {{ write_picture: {steps} }}")), test);
}
