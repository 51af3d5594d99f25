//! Pictures that can be read only once, or may fail midway.

use std::io::Read;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use inkgen_codegen::model::{Entry, Step};
use inkgen_driver::{
    Error, SourceError,
    graphics::Frame,
    mode::{Full, Gray},
    panels::{Gdey075t7, Gdey0154d67},
    picture::Bands,
};
use inkgen_sim::{Color, block_on};

use crate::rig::{AnyInks, PANELS, Rig, STRIPS, assert_shows, quick, spec, wire};

#[test]
fn a_picture_that_is_read_once_is_shown_or_refused_unread() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let art = rig.art(1);
        let followed = [&art.bytes[..], b"more"].concat();
        let mut source = &followed[..];
        let result = rig.display.update_from(Full, |buffer| source.by_ref().take(77).read(buffer).map_err(drop));
        if result == Err(SourceError::Display(Error::TwoPasses)) {
            // Only a panel that keeps the picture for a partial update has a use for a second copy, and only a packed
            // stream needs both planes of a three-colour picture at once.
            let colors = rig.spec.colors.palette().len();
            let packs =
                rig.spec.sequences[&Entry::Full].iter().any(|step| matches!(step, Step::Pixels { bits: 2.., .. }));
            // Each chip of a pair takes its half of all the rows in turn.
            assert!(colors == 2 || colors == 3 && packs || rig.spec.controller.pair.is_some(), "{:?}", rig.spec.colors);
            return assert_eq!((source.len(), rig.sim.statistics().operations), (followed.len(), 0));
        }
        assert_eq!((result, source), (Ok(()), &b"more"[..]));
        assert_shows(&rig.sim, &art.image, "once");
    }
    each!(PANELS, test);
}

#[test]
fn a_source_that_fails_or_ends_early_leaves_the_glass_as_it_was() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        rig.show(Entry::Full, rig.art(1)).unwrap();
        let bytes = &rig.art(2).bytes;
        for (length, fails) in
            [0, 1, bytes.len() / 2, bytes.len() - 1].into_iter().flat_map(|at| [(at, true), (at, false)])
        {
            let mut source = &bytes[..length];
            let result = rig.display.update_from(Full, |buffer| match source.read(buffer) {
                Ok(0) if fails => Err("card removed"),
                read => Ok(read.unwrap()),
            });
            let expected =
                if fails { SourceError::Source("card removed") } else { SourceError::Display(Error::PictureSize) };
            assert!(result == Err(expected) || result == Err(SourceError::Display(Error::TwoPasses)), "{result:?}");
            assert_shows(&rig.sim, &rig.art(1).image, length);
            assert!(!rig.sim.is_powered());
        }
    }
    each!(STRIPS, test);
}

#[test]
fn an_async_source_is_awaited_and_may_have_its_planes_in_another_order() {
    let sim = quick(spec(Gdey075t7::NAME));
    let mut display = wire(Gdey075t7, &sim).into_async();
    let (mut socket, mut count) = (sim.delay(), 0);
    let mut read = async |buffer: &mut [u8]| {
        embedded_hal_async::delay::DelayNs::delay_ms(&mut socket, 1).await;
        buffer.fill(if count % 96_000 < 48_000 { 0 } else { 0xFF });
        count += buffer.len();
        Ok::<_, ()>(buffer.len())
    };
    assert_eq!(block_on(display.update_from(Gray, &mut read)), Ok(()));
    assert!(sim.glass().pixels().all(|color| color == Color::Dark));
    assert_eq!(block_on(display.update_from(Full, &mut read)), Ok(()));
    assert!(sim.glass().pixels().all(|color| color == Color::Black) && sim.misuse().is_empty());
}

#[test]
fn a_partial_update_that_writes_ram_again_after_its_refresh_is_refused() {
    let sim = quick(spec(Gdey0154d67::NAME));
    let mut display = wire(Gdey0154d67, &sim);
    let result = display.update_from(inkgen_driver::mode::Partial, |buffer| Ok::<_, ()>(buffer.len()));
    assert_eq!((result, sim.statistics().operations), (Err(SourceError::Display(Error::TwoPasses)), 0));
}

#[test]
fn bands_that_fail_end_the_update_with_no_refresh() {
    let sim = quick(spec(Gdey075t7::NAME));
    let band = Frame::band_for(Gdey075t7, [0; Gdey075t7::ROW_LEN]).unwrap();
    let mut bands = Bands::try_new(band, |band| if band.rows().start == 479 { Err("card removed") } else { Ok(()) });
    assert_eq!(wire(Gdey075t7, &sim).update(Full, &mut bands), Err(Error::Picture));
    assert_eq!((bands.take_error(), sim.refreshes().len()), (Some("card removed"), 0));
}

#[test]
fn bands_from_a_source_that_dries_up_never_give_a_wrong_picture() {
    macro_rules! show_black_once {
        ($panel:ident) => {{
            let (sim, mut rows) = (quick(spec($panel::NAME)), 0..$panel::HEIGHT);
            let band = Frame::band_for($panel, [0; $panel::ROW_LEN]).unwrap();
            let bands = Bands::new(band, |band| rows.next().map_or(Ok(()), |_| band.clear(BinaryColor::On)));
            (wire($panel, &sim).update(Full, bands), sim.refreshes().len(), sim.glass().pixel(0, 0))
        }};
    }
    assert_eq!(show_black_once!(Gdey075t7), (Ok(()), 1, Color::Black));
    assert_eq!(show_black_once!(Gdey0154d67), (Err(Error::TwoPasses), 0, Color::White));
}
