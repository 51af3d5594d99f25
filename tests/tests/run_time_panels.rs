//! Panels and frames that are chosen at run time.

use std::time::Duration;

use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use inkgen_codegen::model::{self, Entry};
use inkgen_driver::{
    AnyPanel, Display, Error, Updated,
    generated::{Offers, Panel, inks, sequence},
    graphics::{AnyFrame, Format, Frame, FrameError, Rotation, ThreeColor},
    mode::{Fast, Full, Gray, Partial},
    panels::{self, Gdey0154d67, Gdey0213b74, Gdey0213z98},
    picture::{Bands, Change, Stream},
};
use inkgen_sim::{
    Color, Image, Simulator,
    parts::{Busy, Delay, Pin},
};

#[path = "driver/link.rs"]
mod link;
use link::Link;

type Wired<P> = Display<P, Link, Pin, Busy, Delay>;

fn wire<P: Panel>(panel: P, spec: &model::Panel) -> (Wired<P>, Simulator) {
    let sim = Simulator::new(spec).unwrap();
    sim.set_environment(|environment| environment.longest_busy = Some(Duration::from_millis(20)));
    (Display::new(panel, Link::new(panel, &sim), sim.reset(), sim.busy(), sim.delay()), sim)
}

fn spec(name: &str) -> model::Panel {
    inkgen::load_panel(name).unwrap()
}

/// A bar in each colour of `palette`, each lower and longer than the last.
fn bars(palette: &[Color]) -> impl Iterator<Item = (Rectangle, Color)> {
    (0..).zip(palette).map(|(index, color)| {
        (Rectangle::new(Point::new(3, 2 + 3 * index), Size::new(9 + 5 * index as u32, 2)), *color)
    })
}

fn draw<D: DrawTarget<Color = Rgb888>>(target: &mut D, palette: &[Color]) -> Result<(), D::Error> {
    bars(palette).try_for_each(|(area, color)| {
        let [red, green, blue] = color.rgb();
        target.fill_solid(&area, Rgb888::new(red, green, blue))
    })
}

#[track_caller]
fn assert_shows_bars(sim: &Simulator, palette: &[Color], name: &str) {
    let mut expected = Image::filled(sim.glass().size(), Color::White);
    for (area, color) in bars(palette) {
        area.points().for_each(|point| expected.set_pixel(point.x as u16, point.y as u16, color));
    }
    assert_eq!((sim.glass().mismatch(&expected), sim.misuse()), (None, vec![]), "{name}");
}

#[test]
fn one_piece_of_drawing_code_serves_every_panel_as_a_frame_or_in_bands() {
    let mut memory = vec![0; panels::all().iter().copied().map(AnyFrame::len_for).max().unwrap()];
    for spec in &inkgen_codegen::builtin().unwrap().panels {
        let (panel, palette) = (panels::by_name(&spec.name).unwrap(), spec.colors.palette());
        let (mut display, sim) = wire(panel, spec);
        let mut frame = AnyFrame::blank(panel, &mut memory).unwrap();
        let Ok(()) = draw(&mut frame, palette);
        display.update(Full, &frame).unwrap();
        assert_shows_bars(&sim, palette, &spec.name);
        assert_eq!(display.frame_len(), frame.into_buffer().len());

        let reversed: Vec<_> = palette.iter().rev().copied().collect();
        let band = AnyFrame::band_for(panel, &mut memory[..1001]).unwrap();
        display.update(Full, Bands::any(band, |band| draw(band, &reversed))).unwrap();
        assert_shows_bars(&sim, &reversed, &spec.name);
    }
}

#[test]
fn it_sends_what_the_panels_type_sends() {
    let spec = spec(Gdey0213b74::NAME);
    let area = Rectangle::new(Point::new(13, 7), Size::new(30, 9));
    let before = Frame::blank(Gdey0213b74, vec![0; Gdey0213b74::FRAME_LEN]).unwrap().with_rotation(Rotation::Deg90);
    let mut after = before.clone();
    let Ok(()) = after.fill_solid(&area, BinaryColor::On);
    let (mut typed, typed_sim) = wire(Gdey0213b74, &spec);
    typed.update(Fast, &before).and_then(|()| typed.sleep()).unwrap();
    typed.update(Partial, Change::between(&before, &after)).unwrap();
    let temperature = typed.read_temperature().unwrap();

    let (before, after) = (AnyFrame::from(before), AnyFrame::from(after));
    for panel in [Gdey0213b74::ANY, inkgen::any_panel(&spec)] {
        let (mut display, sim) = wire(panel, &spec);
        display.update(Fast, &before).and_then(|()| display.sleep()).unwrap();
        let mut display = display.into_async();
        inkgen_sim::block_on(display.update(Partial, after.change_from(&before))).unwrap();
        assert_eq!(display.last_update(), Some(Updated::Partial));
        assert_eq!(inkgen_sim::block_on(display.read_temperature()), Ok(temperature));
        assert!(sim.trace().commands().eq(typed_sim.trace().commands()));
    }
}

#[test]
fn a_generated_panel_has_the_programs_of_its_spec() {
    for (spec, &generated) in inkgen_codegen::builtin().unwrap().panels.iter().zip(panels::all()) {
        let loaded = inkgen::any_panel(spec);
        assert_eq!((generated.profile(), generated.colors()), (loaded.profile(), loaded.colors()), "{}", spec.name);
        macro_rules! same {
            ($($entry:ident)+) => {$(
                let [a, b] = [generated, loaded].map(Offers::<sequence::$entry>::program);
                assert_eq!((a, generated.offers(sequence::$entry)), (b, spec.sequences.contains_key(&Entry::$entry)));
            )+};
        }
        same!(Wake Full Fast Partial Gray Restore Auto PowerOff Sleep ReadTemperature ReadVcom ReadSupplyLow ReadGlassBroken);
    }
}

#[test]
fn a_name_is_a_part_number_or_a_shop_name_in_any_case() {
    assert_eq!(panels::by_name(" waveshare 7.3 (e)\n").map(AnyPanel::name), Some("waveshare-7in3-e"));
    assert_eq!(panels::by_name("HINK-E0154A45").map(AnyPanel::name), Some("hink-e0154a45"));
    assert!(panels::by_name("gdep073").is_none() && AnyPanel::find(&[Gdey0213b74::ANY], "gdep073e01").is_none());
}

#[test]
fn other_colours_or_a_missing_mode_are_refused_before_anything_is_sent() {
    let frame = |format: Format| AnyFrame::new(format, vec![0; format.buffer_len(122, 250)], 122, 250).unwrap();
    let (mut display, sim) = wire(Gdey0213z98::ANY, &spec(Gdey0213z98::NAME));
    let (three, other) = (frame(Format::ThreeColor), frame(Format::BlackWhite));
    for refused in [
        display.update(Full, &other),
        display.update(Full, &frame(Format::Gray)),
        display.update(Full, &frame(Format::FourColor)),
        display.update(Full, &Frame::blank(Gdey0213z98::ANY, vec![0; 4000]).unwrap()),
        display.update(Full, Stream::new(vec![0; 4000])),
        display.update(Full, three.change_from(&other)),
        display.update(Full, Bands::any(other.clone(), |band| band.clear(Rgb888::RED))),
    ] {
        assert_eq!(refused, Err(Error::PictureColors));
    }
    assert_eq!(display.update(Gray, &frame(Format::Gray)), Err(Error::Unsupported));
    assert_eq!(display.update(Partial, &three), Err(Error::Unsupported));

    let (mut typed, typed_sim) = wire(Gdey0213b74, &spec(Gdey0213b74::NAME));
    assert_eq!([typed.update(Full, &three), typed.resume(&three)], [Err(Error::PictureColors); 2]);
    assert_eq!((sim.statistics().operations, typed_sim.statistics().operations), (0, 0));
}

#[test]
fn gray_takes_a_gray_frame_and_no_other() {
    let (panel, spec) = (panels::Gdey075t7::ANY, spec("gdey075t7"));
    let (mut display, sim) = wire(panel, &spec);
    let mut frame = AnyFrame::new(Format::Gray, vec![0xFF; 96_000], panel.width(), panel.height()).unwrap();
    let Ok(()) = draw(&mut frame, Color::GRAYS);
    assert_eq!(display.update(Full, &frame), Err(Error::PictureColors));
    assert_eq!(display.update(Gray, &AnyFrame::for_panel(panel, vec![0; 48_000]).unwrap()), Err(Error::PictureColors));
    display.update(Gray, &frame).unwrap();
    assert_shows_bars(&sim, Color::GRAYS, "gray");
}

#[test]
fn a_frame_for_a_yellow_panel_knows_its_accent() {
    let yaml = "format: 1\npanel: yellow\nextends: gdey0213z98\ncolors: black-white-yellow\n";
    let panel = inkgen::any_panel(&inkgen_codegen::load_text("yellow.yaml", yaml).unwrap().panels[0]);
    let mut memory = [0; 8000];
    let mut any = AnyFrame::blank(panel, &mut memory).unwrap();
    let Ok(()) = any.clear(Rgb888::CSS_GOLD);
    assert_eq!(any.pixel(Point::zero()), Some(Rgb888::YELLOW));
    let mut band = Frame::band_for(panel.with_inks::<inks::BlackWhiteYellow>(), [0; 32]).unwrap();
    let Ok(()) = band.nearest_ink().clear(Rgb888::CSS_GOLD);
    assert_eq!(band.pixel(Point::zero()), Some(ThreeColor::Accent));
}

#[test]
fn too_little_memory_is_an_error() {
    let panel = Gdey0154d67::ANY;
    let short = FrameError::BufferLength { expected: 5000, actual: 4999 };
    assert_eq!(AnyFrame::blank(panel, &mut [0; 4999]).err(), Some(short));
    assert_eq!(AnyFrame::band_for(panel, &mut [0; 24]).err(), Some(FrameError::BandLength { row: 25, actual: 24 }));
    assert_eq!(AnyFrame::band_for(panel, &mut [0; 9000]).unwrap().rows(), 0..200);
}

#[test]
fn loading_a_spec_again_keeps_no_more_memory_and_an_edit_takes_effect() {
    let load = |size| {
        let yaml = format!("format: 1\npanel: mine\nextends: gdey0154d67\nsize: {size}\n");
        inkgen::any_panel(&inkgen_codegen::load_text("mine.yaml", &yaml).unwrap().panels[0])
    };
    let (first, edited, again) = (load("200x200"), load("96x96"), load("200x200"));
    assert!(std::ptr::eq(first.name(), again.name()));
    assert_eq!((edited.width(), again.width()), (96, 200));
}
