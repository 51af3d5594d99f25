//! The partial update of three-colour panels, which draws only black and white.

use embedded_graphics::primitives::Rectangle;
use inkgen_codegen::model::Entry;
use inkgen_driver::{
    Border, Updated,
    generated::inks::BlackWhiteRed,
    graphics::{Frame, Rotation, ThreeColor},
    mode::Partial,
    picture::{Bands, Change, Window},
};
use inkgen_sim::{Color, Image};

use crate::{
    art::{Art, rectangle},
    partial::last_was_partial,
    rig::{Rig, STRIPS, assert_shows},
};

type RedRig = Rig<BlackWhiteRed>;

/// Whole bytes, so that it is its own window.
fn area() -> Rectangle {
    rectangle(8, 3, 16, 6)
}

fn each_panel(test: impl Fn(RedRig)) {
    let panels: Vec<_> = STRIPS.iter().filter(|panel| panel.0.has_black_white_partial()).collect();
    assert!(panels.len() >= 3);
    for (spec, panel) in panels {
        println!("{}", spec.name);
        test(Rig::new(spec, panel.with_inks()));
    }
}

/// Noise in all three colours, but for black-white noise in `area` and then a red pixel at `red`.
fn picture(rig: &RedRig, seed: u32, red: Option<(u16, u16)>) -> Art {
    let (around, inside) = (&rig.art(1).image, &rig.partial_art(seed).image);
    let image = Image::from_fn(rig.spec.size, |x, y| match (x, y) {
        _ if red == Some((x, y)) => Color::Red,
        (8..24, 3..9) => inside.pixel(x, y),
        _ => around.pixel(x, y),
    });
    Art::of(image, rig.spec.colors.palette())
}

fn change(rig: &mut RedRig, previous: &Art, next: &Art, area: Rectangle) -> Updated {
    rig.display.update(Partial, Change::new(&previous.frame(), &next.frame(), area)).unwrap();
    assert_shows(&rig.sim, &next.image, area);
    let updated = rig.display.last_update().unwrap();
    assert_eq!(updated == Updated::Partial, last_was_partial(&rig.sim));
    updated
}

#[test]
fn black_and_white_change_quickly_and_the_third_colour_around_them_stays() {
    each_panel(|mut rig| {
        rig.display.set_border(Border::Accent).unwrap();
        let [a, b, c, d] = [1, 2, 3, 4].map(|seed| picture(&rig, seed, None));
        rig.show(Entry::Full, &a).unwrap();
        assert_eq!(change(&mut rig, &a, &b, area()), Updated::Partial);
        assert_eq!(change(&mut rig, &b, &c, area()), Updated::Partial);
        rig.display.sleep().unwrap();
        assert_eq!(change(&mut rig, &c, &d, area()), Updated::Partial);
        assert_eq!(rig.sim.border(), Color::Red);
    });
}

#[test]
fn the_third_colour_in_the_window_before_or_after_makes_the_update_full() {
    each_panel(|mut rig| {
        for corner in [(8, 3), (23, 3), (8, 8), (23, 8)] {
            let [plain, red, again] =
                [(1, None), (2, Some(corner)), (3, None)].map(|(seed, red)| picture(&rig, seed, red));
            rig.show(Entry::Full, &plain).unwrap();
            assert_eq!(change(&mut rig, &plain, &red, area()), Updated::Full);
            assert_eq!(change(&mut rig, &red, &again, area()), Updated::Full);
            assert_eq!(change(&mut rig, &again, &plain, area()), Updated::Partial);
        }
    });
}

#[test]
fn one_picture_cannot_show_that_the_glass_has_no_third_colour_there() {
    each_panel(|mut rig| {
        let (red, plain) = (picture(&rig, 1, Some((12, 5))), picture(&rig, 2, None));
        rig.show(Entry::Full, &red).unwrap();
        rig.display.resume(&red.frame()).unwrap();
        let window = rig.display.widen(area(), Rotation::Deg0).unwrap();
        rig.display.update(Partial, Window::new(&plain.frame(), window)).unwrap();
        assert_shows(&rig.sim, &plain.image, "window");
        assert_eq!(rig.display.last_update(), Some(Updated::Full));
    });
}

#[test]
fn bands_stay_partial() {
    each_panel(|mut rig| {
        let [a, b] = [1, 2].map(|seed| picture(&rig, seed, None));
        rig.show(Entry::Full, &a).unwrap();
        let bands = |art: &Art| {
            let (size, art) = (art.image.size(), art.clone());
            let two_rows = vec![0; usize::from(size.stride()) / 2];
            Bands::new(Frame::<ThreeColor, _>::band(two_rows, size.width, size.height).unwrap(), move |band| {
                art.draw(band);
                Ok(())
            })
        };
        rig.display.update(Partial, Change::new(bands(&a), bands(&b), area())).unwrap();
        assert_shows(&rig.sim, &b.image, "bands");
        assert!(last_was_partial(&rig.sim));
    });
}
