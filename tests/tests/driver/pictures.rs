//! Every panel shows the right colours in every mode, from every kind of picture.

use std::cell::Cell;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use inkgen_codegen::model::Entry;
use inkgen_driver::{
    Error,
    graphics::{self, Frame},
    mode::{Full, Partial},
    panels::{Gdey075t7, HinkE0154a45},
    picture::{Bands, Change, Picture, Stream, Window},
};
use inkgen_sim::{Color, Drive, Image};

use crate::{
    art::{Art, ROTATIONS, on_panel, rectangle},
    rig::{AnyInks, PANELS, Rig, STRIPS, assert_asleep, assert_shows, quick, spec, wire},
};

#[test]
fn every_mode_shows_the_picture_and_ends_powered_off() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        for entry in rig.updates() {
            rig.show(Entry::Full, rig.art(1)).unwrap();
            let art = rig.art_for(entry, 2);
            rig.show(entry, art).unwrap();
            assert_shows(&rig.sim, &art.image, entry);
            assert!(!rig.sim.is_powered() && !rig.sim.is_busy(), "{entry}");
            assert_eq!(rig.sim.refreshes().pop().unwrap().drive == Drive::Gray, entry.is_gray());
        }
        rig.display.sleep().unwrap();
        assert_asleep(&rig.sim, rig.spec, "at the end");
        assert_eq!(rig.sim.misuse(), []);
    }
    each!(PANELS, test);
}

fn bands<C: graphics::Color>(art: &Art, rows: u16) -> impl Picture<C> {
    let size = art.image.size();
    let band = Frame::band(vec![0; C::FORMAT.buffer_len(size.width, rows)], size.width, size.height).unwrap();
    Bands::new(band, |band| {
        art.draw(band);
        Ok(())
    })
}

#[test]
fn one_row_is_enough_on_every_panel() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let art = rig.art(1);
        rig.display.update(Full, bands(art, 1)).unwrap();
        assert_shows(&rig.sim, &art.image, "bands");
    }
    each!(PANELS, test);
}

#[test]
fn bands_and_streams_send_the_same_bytes_as_a_frame_in_every_mode() {
    fn test<I: AnyInks>(rig: Rig<I>) {
        for entry in rig.updates() {
            let art = rig.art_for(entry, 2);
            let trace = |update: &dyn Fn(&mut Rig<I>) -> Result<(), Error>| {
                let mut rig = rig.fresh();
                rig.show(Entry::Full, rig.art(1)).unwrap();
                update(&mut rig).unwrap();
                assert_shows(&rig.sim, &art.image, entry);
                rig.sim.trace()
            };
            let expected = trace(&|rig| rig.show(entry, art));
            let stream = || Stream::new(art.bytes.iter().copied());
            let others = if entry.is_gray() {
                [trace(&|rig| rig.update_gray(entry, bands(art, 7))), trace(&|rig| rig.update_gray(entry, stream()))]
            } else {
                [trace(&|rig| rig.update(entry, bands(art, 7))), trace(&|rig| rig.update(entry, stream()))]
            };
            assert!(others.iter().all(|other| *other == expected), "{entry}");
        }
    }
    each!(STRIPS, test);
}

#[test]
fn a_change_can_be_made_of_bands_and_streams() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let (previous, next, area) = (rig.art(1), rig.art(2), rectangle(3, 2, 14, 9));
        let entry = if rig.offers(Entry::Partial) { Entry::Partial } else { Entry::Full };
        let mut expected = crate::art::Collage::<I::Color>::of(previous);
        expected.paste(next, area, ROTATIONS[0]);
        rig.show(Entry::Full, previous).unwrap();
        rig.display.sleep().unwrap();
        rig.update(entry, Change::new(Stream::new(previous.bytes.iter().copied()), bands(next, 2), area)).unwrap();
        assert_shows(&rig.sim, &expected.image, entry);
    }
    each!(STRIPS, test);
}

#[test]
fn bands_start_white_and_keep_their_rotation() {
    let spec = spec(HinkE0154a45::NAME);
    for rotation in ROTATIONS {
        let sim = quick(spec);
        let band = Frame::band_for(HinkE0154a45, [0; 3 * HinkE0154a45::ROW_LEN]).unwrap().with_rotation(rotation);
        let area = rectangle(5, 9, 30, 70);
        let bands = Bands::new(band, |band| {
            band.fill_solid(&area, BinaryColor::On)?;
            band.set_rotation(ROTATIONS[2]);
            Ok(())
        });
        wire(HinkE0154a45, &sim).update(Full, bands).unwrap();
        let mut expected = Image::filled(spec.size, Color::White);
        let black = area.points().filter_map(|point| on_panel(point, rotation, spec.size));
        black.for_each(|(x, y)| expected.set_pixel(x, y, Color::Black));
        assert_shows(&sim, &expected, rotation);
    }
}

#[test]
fn a_wrong_picture_or_window_is_refused_before_anything_is_sent() {
    let sim = quick(spec(HinkE0154a45::NAME));
    let mut display = wire(HinkE0154a45, &sim);
    let good = Frame::blank(HinkE0154a45, [0; HinkE0154a45::FRAME_LEN]).unwrap();
    let same_length = Frame::new([0; 5000], 400, 100).unwrap();
    let band = Frame::band_for(HinkE0154a45, [0; 50]).unwrap();
    let results = [
        display.update(Full, &same_length),
        display.update(Full, &band),
        display.update(Full, Bands::new(Frame::band([0; 50], 200, 199).unwrap(), |_| Ok(()))),
        display.update(Full, Stream::new([0; 4999])),
        display.update(Full, Stream::new([0; 5001])),
        display.update(Full, Stream::new(std::iter::repeat(0))),
        display.update(Partial, Change::between(&same_length, &good)),
        display.update(Partial, Change::between(&good, &same_length)),
        display.resume(&same_length),
    ];
    assert_eq!(results, [Err(Error::PictureSize); 9]);
    for area in [(1, 0, 7, 1), (0, 0, 9, 1), (0, 0, 0, 0), (-8, 0, 16, 1), (192, 199, 8, 2), (200, 0, 8, 1)] {
        let window = Window::new(&good, rectangle(area.0, area.1, area.2, area.3));
        assert_eq!(display.update(Partial, window), Err(Error::Window), "{area:?}");
    }
    assert_eq!(sim.statistics().operations, 0);
    assert!(Frame::blank(HinkE0154a45, [0; 4999]).is_err());
}

#[test]
fn a_stream_that_ends_early_the_second_time_is_an_error() {
    let sim = quick(spec(HinkE0154a45::NAME));
    let taken = Cell::new(0);
    let dries_up = (0..5000).map_while(|_| (taken.replace(taken.get() + 1) < 6000).then_some(0));
    assert_eq!(wire(HinkE0154a45, &sim).update(Full, Stream::new(dries_up)), Err(Error::PictureSize));
    assert!(sim.refreshes().is_empty());
}

#[test]
fn a_frame_larger_than_a_16_bit_address_space_streams() {
    let spec = spec(Gdey075t7::NAME);
    let (sim, art) = (quick(spec), Art::get(spec.size, Color::GRAYS, 2));
    assert_eq!((art.bytes.len(), Gdey075t7::GRAY_FRAME_LEN), (96_000, 96_000));
    wire(Gdey075t7, &sim).update(inkgen_driver::mode::Gray, Stream::new(art.bytes.iter().copied())).unwrap();
    assert_shows(&sim, &art.image, "gray");
}
