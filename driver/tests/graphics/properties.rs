//! Seeded random drawing in every format and rotation, on whole frames and bands, near and far from the panel.

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use fastrand::Rng;
use inkgen_driver::graphics::{BinaryColor, Bitmap, FourColor, Frame, Gray2, Region, SevenColor, SixColor, ThreeColor};

use crate::reference::{Palette, Reference, enclose, offset};

const CASES: u64 = 300;

fn coordinate(rng: &mut Rng, extent: u32) -> i32 {
    match rng.u8(..16) {
        0 => [i32::MIN, i32::MIN + 1, -65536, -65530, 65536, 65540, i32::MAX - 1, i32::MAX][rng.usize(..8)],
        1..5 => rng.i32(-20..=0),
        _ => rng.i32(0..=extent as i32),
    }
}

fn length(rng: &mut Rng, extent: u32) -> u32 {
    match rng.u8(..12) {
        0 => [0, 65536, 1 << 31, (1 << 31) + 5, u32::MAX][rng.usize(..5)],
        1..4 => rng.u32(1..10),
        _ => rng.u32(1..extent + 30),
    }
}

fn point(rng: &mut Rng, size: Size) -> Point {
    Point::new(coordinate(rng, size.width), coordinate(rng, size.height))
}

fn rectangle(rng: &mut Rng, size: Size) -> Rectangle {
    Rectangle::new(point(rng, size), Size::new(length(rng, size.width), length(rng, size.height)))
}

/// A whole frame, or any band, that holds the reference's picture.
pub fn frame_of<C: Palette>(reference: &Reference<C>, rng: &mut Rng) -> Frame<C, Vec<u8>> {
    let Reference { width, height, rotation, .. } = *reference;
    if rng.bool() {
        return Frame::new(reference.buffer(0..height, height), width, height).unwrap().with_rotation(rotation);
    }
    let (top, capacity) = (rng.u16(..height), if rng.u8(..4) == 0 { 1 } else { rng.u16(1..=height) });
    let rows = top..height.min(top + capacity);
    let mut band = Frame::band(reference.buffer(rows.clone(), capacity), width, height).unwrap();
    assert!(band.move_band(top));
    assert_eq!(band.rows(), rows);
    band.with_rotation(rotation)
}

/// Does the same to a frame and to the reference, and compares all of their memory, padding included.
fn compare<C: Palette>(draw: impl Fn(&mut Rng, &mut Frame<C, Vec<u8>>, &mut Reference<C>)) {
    for seed in 0..CASES {
        let rng = &mut Rng::with_seed(seed);
        let mut reference = Reference::noise(rng);
        let mut frame = frame_of(&reference, rng);
        for _ in 0..3 {
            draw(rng, &mut frame, &mut reference);
        }
        for plane in 0..C::FORMAT.planes() {
            assert_eq!(frame.plane(plane).unwrap(), reference.plane(plane, frame.rows()), "seed {seed}, {frame:?}");
        }
    }
}

fn pixels<C: Palette>() {
    compare::<C>(|rng, frame, reference| {
        let pixels: Vec<_> = (0..60).map(|_| Pixel(point(rng, frame.size()), C::random(rng))).collect();
        let last: std::collections::HashMap<_, _> = pixels.iter().map(|&Pixel(at, color)| (at, color)).collect();
        reference.paint(frame.bounding_box(), |x, y| last.get(&Point::new(x as i32, y as i32)).copied());
        frame.draw_iter(pixels).unwrap();
    });
}

fn solid_fills<C: Palette>() {
    compare::<C>(|rng, frame, reference| {
        let (area, color) = (rectangle(rng, frame.size()), C::random(rng));
        frame.fill_solid(&area, color).unwrap();
        reference.paint(area, |_, _| Some(color));
    });
}

fn contiguous_fills<C: Palette>() {
    compare::<C>(|rng, frame, reference| {
        let area = rectangle(rng, frame.size());
        let exact = u64::from(area.size.width) * u64::from(area.size.height);
        let supplied = [exact, exact, u64::MAX, rng.u64(..=exact)][rng.usize(..4)];
        let color = |index: u64| C::random(&mut Rng::with_seed(index));
        frame.fill_contiguous(&area, Indexed { indices: 0..supplied, color }).unwrap();
        reference.paint(area, |x, y| Some(y * u64::from(area.size.width) + x).filter(|&i| i < supplied).map(color));
    });
}

/// Colours that can be skipped in constant time, as an area of billions of pixels needs.
struct Indexed<F> {
    indices: std::ops::Range<u64>,
    color: F,
}

impl<C, F: Fn(u64) -> C> Iterator for Indexed<F> {
    type Item = C;

    fn next(&mut self) -> Option<C> {
        self.indices.next().map(&self.color)
    }

    fn nth(&mut self, n: usize) -> Option<C> {
        self.indices.nth(n).map(&self.color)
    }
}

fn clearing<C: Palette>() {
    compare::<C>(|rng, frame, reference| {
        let color = C::random(rng);
        frame.clear(color).unwrap();
        reference.rows.iter_mut().for_each(|row| row.fill(color));
    });
}

fn bitmaps<C: Palette>() {
    compare::<C>(|rng, frame, reference| {
        let longest = if rng.bool() { 20 } else { 150 };
        let (width, height) = (rng.u16(1..longest), rng.u16(1..longest));
        let row_len = u64::from(width.div_ceil(8));
        let bytes: Vec<u8> = (0..row_len * u64::from(height)).map(|_| rng.u8(..)).collect();
        let bitmap = Bitmap::new(&bytes, width, height).unwrap();
        let (at, ink, paper) = (point(rng, frame.size()), C::random(rng), rng.bool().then(|| C::random(rng)));
        frame.draw_bitmap(bitmap, at, ink, paper);
        let is_set = |x: u64, y: u64| bytes[(y * row_len + x / 8) as usize] & (0x80 >> (x % 8)) != 0;
        reference.paint(Rectangle::new(at, bitmap.size()), |x, y| if is_set(x, y) { Some(ink) } else { paper });
    });
}

fn reading<C: Palette>() {
    for seed in 0..CASES {
        let rng = &mut Rng::with_seed(seed);
        let reference = Reference::<C>::noise(rng);
        let owner = frame_of(&reference, rng);
        let frame = owner.view();
        let is_held = |y: usize| frame.rows().contains(&(y as u16));
        for (point, x, y) in reference.points() {
            assert_eq!(frame.pixel(point), is_held(y).then_some(reference.rows[y][x]), "seed {seed}");
        }
        for point in (0..20).map(|_| point(rng, frame.size())) {
            assert_eq!(frame.pixel(point).is_some(), offset(frame.visible_area(), point).is_some(), "seed {seed}");
        }
        for (plane, y) in (0..3).flat_map(|plane| (0..=reference.height).map(move |y| (plane, y))) {
            let expected = (plane < C::INK.bits().len() && is_held(y.into())).then(|| reference.plane(plane, y..y + 1));
            assert_eq!(frame.row(plane, y), expected.as_deref(), "seed {seed}");
        }
    }
}

fn changes<C: Palette>() {
    for seed in 0..CASES {
        let rng = &mut Rng::with_seed(seed);
        let before = Reference::<C>::noise(rng);
        let mut after = before.clone();
        for row in &mut after.rows {
            row[before.width.into()..].fill(C::random(rng));
        }
        for _ in 0..rng.u8(..5) {
            after.rows[rng.usize(..usize::from(before.height))][rng.usize(..usize::from(before.width))] =
                C::random(rng);
        }
        let (old, new) = (frame_of(&before, &mut rng.clone()), frame_of(&after, &mut rng.clone()));
        let differs = |x: usize, y: usize| new.rows().contains(&(y as u16)) && before.rows[y][x] != after.rows[y][x];
        let expected = enclose(before.points().filter(|&(_, x, y)| differs(x, y)).map(|(point, ..)| point));
        assert_eq!(new.changed_area(&old), Ok(expected), "seed {seed}");
    }
}

#[test]
fn areas_map_through_the_rotation() {
    for seed in 0..CASES * 4 {
        let rng = &mut Rng::with_seed(seed);
        let reference = Reference::<BinaryColor>::noise(rng);
        let frame = frame_of(&reference, rng);
        let area = rectangle(rng, frame.size());
        let inside = || reference.points().filter(|&(point, ..)| offset(area, point).is_some());
        let held = |&(_, _, y): &(Point, usize, usize)| frame.rows().contains(&(y as u16));
        let expected = enclose(inside().map(|(_, x, y)| Point::new(x as i32, y as i32))).map(|area| Region {
            x: area.top_left.x as u16,
            y: area.top_left.y as u16,
            width: area.size.width as u16,
            height: area.size.height as u16,
        });
        assert_eq!(reference.rotation.to_panel(area, reference.width, reference.height), expected, "seed {seed}");
        assert_eq!(frame.is_visible(area), inside().any(|pixel| held(&pixel)), "seed {seed}");
        assert_eq!(Some(frame.visible_area()), enclose(reference.points().filter(held).map(|(point, ..)| point)));
        assert_eq!(Some(frame.bounding_box()), enclose(reference.points().map(|(point, ..)| point)));
    }
}

macro_rules! in_every_format {
    ($($test:ident: $property:ident,)*) => {$(
        #[test]
        fn $test() {
            $property::<BinaryColor>();
            $property::<ThreeColor>();
            $property::<Gray2>();
            $property::<FourColor>();
            $property::<SixColor>();
            $property::<SevenColor>();
        }
    )*};
}

in_every_format! {
    single_pixels_match_the_reference: pixels,
    solid_fills_match_the_reference: solid_fills,
    contiguous_fills_match_the_reference: contiguous_fills,
    clearing_matches_the_reference: clearing,
    bitmaps_match_the_reference: bitmaps,
    pixels_and_rows_read_back: reading,
    the_changed_area_is_tight_and_ignores_padding: changes,
}
