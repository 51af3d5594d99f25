//! A partial update changes its rectangle and nothing else.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use inkgen_codegen::model::Entry;
use inkgen_driver::{
    graphics::{FrameRef, Rotation},
    mode::Partial,
    picture::{Change, Window},
};

use crate::{
    art::{Collage, ROTATIONS, rectangle},
    partial::{self, bytes_without_tables},
    rig::{AnyInks, PANELS, Rig, STRIPS, assert_shows},
};

/// Single pixels, single rows and columns, and edges on and beside the multiples of 8 and 256, off the panel too.
fn awkward(size: Size) -> Vec<Rectangle> {
    let (width, height) = (size.width as i32, size.height as i32);
    let mut areas = vec![
        rectangle(0, 0, 1, 1),
        rectangle(width - 1, height - 1, 1, 1),
        rectangle(0, height / 2, size.width, 1),
        rectangle(width / 2, 0, 1, size.height),
        rectangle(-3, -2, 6, 5),
        rectangle(width - 3, height - 2, 9, 9),
    ];
    for edge in [7, 8, 9, 255, 256, 257, 511, 512].into_iter().filter(|edge| *edge < width.max(height)) {
        let (x, y) = (edge.min(width - 1), edge.min(height - 1));
        areas.extend([rectangle(x, y, 3, 2), rectangle(x - 5, y - 3, 5, 3)]);
    }
    areas
}

fn any_rectangle<I: AnyInks>(mut rig: Rig<I>) {
    if !rig.offers(Entry::Partial) {
        return;
    }
    let mut glass = Collage::<I::Color>::of(rig.partial_art(1));
    rig.show(Entry::Full, rig.partial_art(1)).unwrap();
    // Otherwise its first partial update would have to send all of the previous picture.
    if rig.spec.has_black_white_partial() {
        rig.display.resume(&glass.frame).unwrap();
    }
    let size = rig.spec.size;
    for rotation in ROTATIONS {
        for (index, area) in awkward(rotation.size(size.width, size.height)).into_iter().enumerate() {
            // The new picture differs everywhere, not only in the rectangle.
            let art = rig.partial_art(2 + index as u32 % 2);
            rig.sim.clear_records();
            rig.display.update(Partial, Change::new(&glass.frame, &art.frame().with_rotation(rotation), area)).unwrap();
            glass.paste(art, area, rotation);
            assert_shows(&rig.sim, &glass.image, (rotation, area));

            let window = rig.display.widen(area, rotation).unwrap().size;
            let most =
                u64::from((window.width + 7) * (window.height + 7)) * 3 / 8 + 64 + partial::waveform_settings(&rig);
            assert!(bytes_without_tables(&rig) <= most, "{area:?} sent more than its window");
        }
    }
}

#[test]
fn any_rectangle_changes_only_itself_on_every_panel() {
    each!(PANELS, any_rectangle);
}

#[test]
fn a_widened_window_is_the_smallest_and_changes_only_itself() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        let mut glass = Collage::<I::Color>::of(rig.art(1));
        rig.show(Entry::Full, rig.art(1)).unwrap();
        let (size, least) = (rig.spec.size, rig.spec.min_window());
        for rotation in ROTATIONS {
            let whole = Rectangle::new(Point::zero(), rotation.size(size.width, size.height));
            for (index, area) in awkward(whole.size).into_iter().enumerate() {
                let (art, window) = (rig.art(2 + index as u32 % 2), rig.display.widen(area, rotation).unwrap());
                assert_eq!(window.intersection(&area), whole.intersection(&area));
                if area.size == Size::new(1, 1) {
                    assert!(window.size.width * window.size.height <= u32::from(least.width * least.height));
                }
                let frame: FrameRef<I::Color> = art.frame().with_rotation(rotation);
                rig.display.update(Partial, Window::new(&frame, window)).unwrap();
                glass.paste(art, window, rotation);
                assert_shows(&rig.sim, &glass.image, (rotation, area));
            }
        }
        assert_eq!(rig.display.widen(rectangle(-5, 0, 5, 5), Rotation::Deg0), None);
    }
    each!(partial::panels(), test);
}

#[test]
fn a_change_keeps_to_its_rectangle_in_every_mode_and_colour() {
    fn test<I: AnyInks>(mut rig: Rig<I>) {
        for (entry, rotation) in rig.updates().into_iter().filter(|entry| !entry.is_gray()).zip(ROTATIONS.repeat(2)) {
            let (mut glass, area) = (Collage::<I::Color>::of(rig.art(1)), rectangle(3, 5, 10, 6));
            rig.show(Entry::Full, rig.art(1)).unwrap();
            let next = rig.art(2).frame().with_rotation(rotation);
            rig.update(entry, Change::new(&rig.art(1).frame(), &next, area)).unwrap();
            glass.paste(rig.art(2), area, rotation);
            assert_shows(&rig.sim, &glass.image, entry);
        }
    }
    each!(STRIPS, test);
}
