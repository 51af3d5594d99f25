//! RGB and gray colours on every kind of frame.

use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::pixelcolor::{Bgr565, Gray4, Gray8, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use inkgen_driver::graphics::{
    Accent, AnyFrame, BinaryColor, Color, FourColor, Frame, FrameError, Gray2, Rotation, SevenColor, SixColor,
    ThreeColor,
};
use tinybmp::Bmp;

const SIDE: u16 = 64;

#[derive(Clone, Copy, Debug)]
enum Way {
    Nearest,
    Ordered,
    Diffusion,
}

const WAYS: [Way; 3] = [Way::Nearest, Way::Ordered, Way::Diffusion];

fn frame<C: Color>() -> Frame<C, Vec<u8>> {
    Frame::new(vec![0x55; C::FORMAT.buffer_len(SIDE, SIDE)], SIDE, SIDE).unwrap()
}

fn draw<C: Color>(frame: &mut Frame<C, Vec<u8>>, way: Way, scene: &impl Drawable<Color: Into<Rgb888>>) {
    let mut row = vec![i16::MAX; C::FORMAT.diffusion_len(frame.size().width as u16)];
    let Ok(_) = match way {
        Way::Nearest => scene.draw(&mut frame.nearest_ink()),
        Way::Ordered => scene.draw(&mut frame.ordered_dither()),
        Way::Diffusion => scene.draw(&mut frame.error_diffusion(&mut row).unwrap()),
    };
}

/// How much of `frame` each of `inks` covers once it is filled with `color`.
fn percent<C: Color, const N: usize>(mut frame: Frame<C, Vec<u8>>, way: Way, color: Rgb888, inks: [C; N]) -> [f32; N] {
    let area = frame.bounding_box();
    draw(&mut frame, way, &area.into_styled(PrimitiveStyle::with_fill(color)));
    let count = |ink| area.points().filter(|point| frame.pixel(*point) == Some(ink)).count();
    inks.map(|ink| count(ink) as f32 * 100.0 / f32::from(SIDE * SIDE))
}

#[track_caller]
fn assert_near<const N: usize>(found: [f32; N], expected: [f32; N], way: Way) {
    assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 2.0), "{way:?}: {found:?}, not {expected:?}");
}

/// A 24-bit BMP of one row.
fn bmp(colors: &[Rgb888]) -> Vec<u8> {
    let mut pixels: Vec<u8> = colors.iter().flat_map(|color| [color.b(), color.g(), color.r()]).collect();
    pixels.resize(pixels.len().next_multiple_of(4), 0);
    let len = pixels.len() as u32;
    let header = [54 + len, 0, 54, 40, colors.len() as u32, 1, 24 << 16 | 1, 0, len, 0, 0, 0, 0];
    [b"BM".to_vec(), header.map(u32::to_le_bytes).concat(), pixels].concat()
}

fn first_pixels<C: Color, const N: usize>(frame: &Frame<C, Vec<u8>>) -> [C; N] {
    std::array::from_fn(|x| frame.pixel(Point::new(x as i32, 0)).unwrap())
}

#[test]
fn a_bmp_is_no_negative_in_any_colour_type() {
    fn check<C: Color + std::fmt::Debug>() {
        let bytes = bmp(&[Rgb888::BLACK, Rgb888::WHITE]);
        macro_rules! read_as {
            ($($source:ty)+) => {$(for way in WAYS {
                let mut frame = frame::<C>();
                draw(&mut frame, way, &Image::new(&Bmp::<$source>::from_slice(&bytes).unwrap(), Point::zero()));
                assert_eq!(first_pixels(&frame), [C::INK, C::PAPER], "{} {way:?}", stringify!($source));
            })+};
        }
        read_as!(BinaryColor Gray4 Gray8 Rgb565 Bgr565 Rgb888);
    }
    check::<BinaryColor>();
    check::<Gray2>();
    check::<ThreeColor>();
    check::<FourColor>();
    check::<SixColor>();
    check::<SevenColor>();
}

#[test]
fn colour_frames_take_rgb_as_it_is_or_converted() {
    let dull = [(20, 20, 30), (230, 235, 225), (200, 40, 30), (240, 220, 40), (30, 50, 210), (40, 200, 60)];
    let bytes = bmp(&dull.map(|(red, green, blue)| Rgb888::new(red, green, blue)));

    let mut six = frame::<SixColor>();
    let Ok(()) = Image::new(&Bmp::<SixColor>::from_slice(&bytes).unwrap(), Point::zero()).draw(&mut six);
    let expected = [SixColor::Black, SixColor::White, SixColor::Red, SixColor::Yellow, SixColor::Blue, SixColor::Green];
    assert_eq!(first_pixels(&six), expected);

    let rgb = Bmp::<Rgb888>::from_slice(&bytes).unwrap();
    let (mut four, mut three) = (frame::<FourColor>(), frame::<ThreeColor>());
    let Ok(()) = Image::new(&rgb, Point::zero()).draw(&mut four.color_converted());
    let Ok(()) = Image::new(&rgb, Point::zero()).draw(&mut three.color_converted());
    assert_eq!(first_pixels(&four), [FourColor::Black, FourColor::White, FourColor::Red, FourColor::Yellow]);
    assert_eq!(first_pixels(&three), [ThreeColor::Black, ThreeColor::White, ThreeColor::Accent, ThreeColor::White]);
}

#[test]
fn the_accent_decides_which_hue_gets_the_third_ink() {
    for way in WAYS {
        for (accent, own, other) in
            [(Accent::Red, Rgb888::RED, Rgb888::YELLOW), (Accent::Yellow, Rgb888::YELLOW, Rgb888::RED)]
        {
            assert_eq!(percent(frame().with_accent(accent), way, own, [ThreeColor::Accent]), [100.0]);
            assert_eq!(percent(frame().with_accent(accent), way, other, [ThreeColor::Accent]), [0.0]);
        }
    }
}

#[test]
fn gray_keeps_its_brightness_and_gets_no_colour() {
    for level in 0..=255 {
        assert_eq!(SixColor::from(Gray8::new(level)), if level < 128 { SixColor::Black } else { SixColor::White });
    }
    for way in [Way::Ordered, Way::Diffusion] {
        for level in (0..=255).step_by(17).chain([127, 128]) {
            let (gray, white) = (Rgb888::new(level, level, level), f32::from(level) / 2.55);
            assert_near(percent(frame(), way, gray, [BinaryColor::Off]), [white], way);
            let [on_six, black] = percent(frame(), way, gray, [SixColor::White, SixColor::Black]);
            assert_near([on_six], [white], way);
            assert_eq!(on_six + black, 100.0, "{way:?} {level}");
        }
        let levels = percent(frame(), way, Rgb888::new(102, 102, 102), [0, 1, 2, 3].map(Gray2::new));
        assert_near(levels, [0.0, 80.0, 20.0, 0.0], way);
    }
}

#[test]
fn orange_ink_takes_orange_and_no_gray() {
    use SevenColor::{Black, Orange, Red, White};
    assert_eq!(SevenColor::from(Rgb888::new(240, 140, 20)), Orange);
    for level in 0..=255 {
        assert_eq!(SevenColor::from(Gray8::new(level)), if level < 128 { Black } else { White });
    }
    for way in [Way::Ordered, Way::Diffusion] {
        assert_near(percent(frame(), way, Rgb888::new(255, 64, 0), [Red, Orange]), [50.0; 2], way);
        assert_near(percent(frame(), way, Rgb888::new(128, 128, 128), [Black, White]), [50.0; 2], way);
    }
}

#[test]
fn hues_are_mixed_from_the_inks_beside_them() {
    use SixColor::{Black, Blue, Green, Red, White, Yellow};
    for way in [Way::Ordered, Way::Diffusion] {
        let orange = percent(frame(), way, Rgb888::new(255, 128, 0), [FourColor::Red, FourColor::Yellow]);
        assert_near(orange, [50.0; 2], way);
        let pink = percent(frame(), way, Rgb888::new(255, 191, 191), [ThreeColor::Accent, ThreeColor::White]);
        assert_near(pink, [25.0, 75.0], way);
        assert_near(percent(frame(), way, Rgb888::new(0, 0, 128), [Blue, Black]), [50.0; 2], way);
        assert_near(percent(frame(), way, Rgb888::MAGENTA, [Red, Blue]), [50.0; 2], way);
        assert_near(percent(frame(), way, Rgb888::new(128, 255, 0), [Green, Yellow, White]), [50.0, 50.0, 0.0], way);
        // BT.601 gives green 58.7% of white's luma.
        assert_near(percent(frame(), way, Rgb888::GREEN, [ThreeColor::White, ThreeColor::Accent]), [58.7, 0.0], way);
    }
}

/// An image that hangs over two edges, and shapes that are drawn as solid rows and as single pixels.
struct Scene(Vec<u8>);

impl Drawable for Scene {
    type Color = Rgb888;
    type Output = ();

    fn draw<D: DrawTarget<Color = Rgb888>>(&self, target: &mut D) -> Result<(), D::Error> {
        target.fill_solid(&Rectangle::new(Point::new_equal(i32::MIN), Size::new_equal(u32::MAX)), Rgb888::CSS_TAN)?;
        Image::new(&ImageRaw::<Rgb888>::new(&self.0, 30), Point::new(-4, -3)).draw(target)?;
        Circle::new(Point::new(9, 7), 20).into_styled(PrimitiveStyle::with_fill(Rgb888::CSS_TEAL)).draw(target)?;
        target.draw_iter((-5..50).map(|step| Pixel(Point::new(30 - step, step), Rgb888::CSS_GRAY)))
    }
}

#[test]
fn bands_of_any_height_get_the_pixels_of_a_whole_frame() {
    fn check<C: Color + std::fmt::Debug>(way: Way, rotation: Rotation) {
        let mut random = fastrand::Rng::with_seed(1);
        let scene = Scene((0..30 * 20 * 3).map(|_| random.u8(..)).collect());
        let band = |rows| Frame::<C, _>::band(vec![0; C::FORMAT.buffer_len(37, rows)], 37, 23).unwrap();
        let mut whole = band(23).with_rotation(rotation);
        draw(&mut whole, way, &scene);
        for rows in [1, 5] {
            let mut band = band(rows).with_rotation(rotation);
            for top in (0..23).step_by(rows.into()) {
                band.move_band(top);
                draw(&mut band, way, &scene);
                for point in band.visible_area().points() {
                    assert_eq!(band.pixel(point), whole.pixel(point), "{way:?} {rotation:?} {rows} {point}");
                }
            }
        }
    }
    for way in WAYS {
        check::<BinaryColor>(way, Rotation::Deg0);
        check::<Gray2>(way, Rotation::Deg180);
        check::<ThreeColor>(way, Rotation::Deg90);
        check::<SixColor>(way, Rotation::Deg270);
        check::<SevenColor>(way, Rotation::Deg270);
    }
}

#[test]
fn an_image_over_the_edge_lands_where_it_would_on_the_frame_itself() {
    let bits: Vec<u8> = (0..10 * 80).map(|index: u32| (index * index / 7) as u8).collect();
    let (raw, corner) = (ImageRaw::<BinaryColor>::new(&bits, 80), Point::new(-7, -9));
    let mut direct = frame::<BinaryColor>();
    let Ok(()) = Image::new(&raw, corner).draw(&mut direct);
    for way in WAYS {
        let mut adapted = frame::<BinaryColor>();
        draw(&mut adapted, way, &Image::new(&raw, corner));
        let mut points = direct.bounding_box().points();
        assert!(points.all(|point| adapted.pixel(point) == direct.pixel(point).map(BinaryColor::invert)), "{way:?}");
    }
}

/// Compressed BMPs are drawn like this.
#[test]
fn error_diffusion_follows_rows_that_come_one_by_one_from_the_bottom() {
    let (mut frame, mut row) = (frame::<BinaryColor>(), [0; SIDE as usize]);
    let mut target = frame.error_diffusion(&mut row).unwrap();
    for y in (0..SIDE.into()).rev() {
        let area = Rectangle::new(Point::new(0, y), Size::new(SIDE.into(), 1));
        let Ok(()) = target.fill_contiguous(&area, [Gray8::new(51); SIDE as usize]);
    }
    let white = frame.bounding_box().points().filter(|point| frame.pixel(*point) == Some(BinaryColor::Off)).count();
    assert_near([white as f32 / 40.96], [20.0], Way::Diffusion);
}

#[test]
fn a_short_row_for_error_diffusion_is_refused() {
    let mut turned = Frame::<SixColor, _>::new([0; 4 * 20], 8, 20).unwrap().with_rotation(Rotation::Deg90);
    let refusal = turned.error_diffusion::<Rgb888>(&mut [0; 59]).err();
    assert_eq!(refusal, Some(FrameError::DiffusionLength { expected: 60, actual: 59 }));
}

#[test]
fn a_frame_in_run_time_colours_gets_the_bytes_of_a_typed_one() {
    fn check<C: Color>() {
        let scene = Scene((0..30 * 20 * 3).map(|index: u32| (index * index / 7) as u8).collect());
        let mut row = [0; 3 * SIDE as usize];
        for way in WAYS {
            let mut typed = frame::<C>().with_rotation(Rotation::Deg90).with_accent(Accent::Yellow);
            let mut any = AnyFrame::from(typed.clone());
            draw(&mut typed, way, &scene);
            let Ok(()) = match way {
                Way::Nearest => scene.draw(&mut any),
                Way::Ordered => scene.draw(&mut any.ordered_dither()),
                Way::Diffusion => scene.draw(&mut any.error_diffusion(&mut row).unwrap()),
            };
            assert!(any.format() == C::FORMAT && any.into_buffer() == typed.into_buffer(), "{:?} {way:?}", C::FORMAT);
        }
    }
    check::<BinaryColor>();
    check::<Gray2>();
    check::<ThreeColor>();
    check::<FourColor>();
    check::<SixColor>();
    check::<SevenColor>();
}
