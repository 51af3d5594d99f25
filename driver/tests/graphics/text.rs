//! `draw_text` against embedded-graphics' own drawing of the same seeded random text.

use embedded_graphics::mono_font::{MonoFont, MonoTextStyle, MonoTextStyleBuilder, ascii, iso_8859_5, jis_x0201};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Alignment, Baseline, DecorationColor, LineHeight, Text, TextStyleBuilder};
use fastrand::Rng;
use inkgen_driver::graphics::{AnyFrame, BinaryColor, SixColor, ThreeColor};

use crate::properties::frame_of;
use crate::reference::{Palette, Reference};

const CASES: u64 = 1500;

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn font(rng: &mut Rng) -> MonoFont<'static> {
    let mut font = pick(rng, &[ascii::FONT_4X6, ascii::FONT_10X20, iso_8859_5::FONT_7X13, jis_x0201::FONT_6X13]);
    font.character_spacing = pick(rng, &[0, 0, 1, 3, 25]);
    font.underline.offset += pick(rng, &[0, 0, 9]);
    // Some of these glyphs lie partly or wholly outside the font's image.
    match rng.u8(..16) {
        0 => font.character_size += Size::new(3, 5),
        1 => font.character_size.width = pick(rng, &[0, 1000]),
        _ => {}
    }
    font
}

fn words(rng: &mut Rng) -> String {
    (0..rng.u8(..30)).map(|_| pick(rng, &["W", "g", "j", "_", "#", " ", "Ж", "ｱ", "北", "🙂", "\n", "\r\n"])).collect()
}

fn text<'a, C: PixelColor>(
    rng: &mut Rng,
    words: &'a str,
    font: &'a MonoFont<'a>,
    size: Size,
    color: impl Fn(&mut Rng) -> C,
) -> Text<'a, MonoTextStyle<'a, C>> {
    let mut style = MonoTextStyleBuilder::new().font(font).build();
    style.text_color = (rng.u8(..5) > 0).then(|| color(rng));
    style.background_color = rng.bool().then(|| color(rng));
    for decoration in [&mut style.underline_color, &mut style.strikethrough_color] {
        let custom = DecorationColor::Custom(color(rng));
        *decoration = pick(rng, &[DecorationColor::None, DecorationColor::TextColor, custom]);
    }
    let layout = TextStyleBuilder::new()
        .alignment(pick(rng, &[Alignment::Left, Alignment::Center, Alignment::Right]))
        .baseline(pick(rng, &[Baseline::Top, Baseline::Middle, Baseline::Alphabetic, Baseline::Bottom]))
        .line_height(pick(rng, &[LineHeight::Percent(100), LineHeight::Percent(150), LineHeight::Pixels(3)]));
    let position = Point::new(rng.i32(-10..size.width as i32 + 5), rng.i32(-10..size.height as i32 + 5));
    Text::with_text_style(words, position, style, layout.build())
}

fn compare<C: Palette>() {
    let mut changed = 0;
    for seed in 0..CASES {
        let rng = &mut Rng::with_seed(seed);
        let before = frame_of(&Reference::<C>::noise(rng), rng);
        let (words, font) = (words(rng), font(rng));

        let (mut ours, mut theirs) = (before.clone(), before.clone());
        let typed = text(rng, &words, &font, before.size(), C::random);
        assert_eq!(Ok(ours.draw_text(&typed)), typed.draw(&mut theirs), "seed {seed}");
        let theirs = theirs.into_buffer();
        assert_eq!(ours.into_buffer(), theirs, "seed {seed}");
        changed += u64::from(theirs != before.clone().into_buffer());

        let (mut ours, mut theirs) = (AnyFrame::from(before.clone()), AnyFrame::from(before));
        let rgb = text(rng, &words, &font, ours.size(), |rng| Rgb888::new(rng.u8(..), rng.u8(..), rng.u8(..)));
        assert_eq!(Ok(ours.draw_text(&rgb)), rgb.draw(&mut theirs), "seed {seed}");
        assert_eq!(ours.into_buffer(), theirs.into_buffer(), "seed {seed}");
    }
    assert!(changed > CASES / 3, "only {changed} cases drew anything");
}

#[test]
fn draw_text_gives_the_pixels_and_position_that_embedded_graphics_does() {
    compare::<BinaryColor>();
    compare::<ThreeColor>();
    compare::<SixColor>();
}
