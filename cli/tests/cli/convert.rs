//! Frames for firmware, fitting, measured inks, and the extensions of outputs.

use std::{env, fs, process::Command};

use image::{ImageFormat, Rgb, RgbImage, imageops};
use inkgen::{Image, Screen, picture::Conversion};
use inkgen_codegen::model::{Color, Colors, Mode};
use inkgen_driver::{Display, graphics::Frame, mode::Full, panels::Gdey0213z98, transport::FourWire};
use inkgen_sim::Simulator;

use crate::{Desk, asymmetric};

/// The six-colour panel's measured inks, on little glass.
const SMALL_SIX: &str = "format: 1\npanel: small\nextends: gdep073e01\nsize: 64x64\n";
const SIX_WHITE: [u8; 3] = [168, 180, 182];
const SIX_BLACK: [u8; 3] = [31, 24, 41];
const SIX_RED: [u8; 3] = [113, 24, 19];

fn percent(image: &RgbImage, rgb: [u8; 3]) -> usize {
    image.pixels().filter(|pixel| pixel.0 == rgb).count() * 100 / image.pixels().len()
}

#[test]
fn firmware_shows_a_converted_picture_as_it_was() {
    let (desk, picture) = (Desk::new(), asymmetric(250, 122, Colors::BlackWhiteRed.palette()));
    picture.save(desk.path("in.png")).unwrap();
    desk.ok("convert --panel gdey0213z98 in.png --rotate 90 --out logo.bin");

    let (bytes, sim) = (fs::read(desk.path("logo.bin")).unwrap(), Simulator::builtin("gdey0213z98").unwrap());
    let mut display =
        Display::new(Gdey0213z98, FourWire::new(sim.spi(), sim.dc()), sim.reset(), sim.busy(), sim.delay());
    display.update(Full, &Frame::for_panel(Gdey0213z98, &bytes).unwrap()).unwrap();
    assert!(sim.glass().to_rgb() == *imageops::rotate90(&picture));
}

/// It runs itself again, in the surroundings that cargo gives a build script.
#[test]
fn a_build_script_writes_what_the_command_does() {
    if env::var_os("AS_BUILD_SCRIPT").is_some() {
        let panel = inkgen::load_panel("gdey0213z98").unwrap();
        return Conversion::new(&panel, Mode::Full).unwrap().build("in.png", "logo.bin").unwrap();
    }
    let desk = Desk::new();
    asymmetric(90, 70, Colors::SixColor.palette()).save(desk.path("in.png")).unwrap();
    let mut script = Command::new(env::current_exe().unwrap());
    script.args(["a_build_script_writes", "--nocapture"]).current_dir(desk.path(""));
    let output = script.env("AS_BUILD_SCRIPT", "").env("OUT_DIR", desk.path("out")).output().unwrap();
    assert!(String::from_utf8(output.stdout).unwrap().contains("cargo::rerun-if-changed=in.png\n"));
    desk.ok("convert --panel gdey0213z98 in.png --out logo.bin");
    assert!(fs::read(desk.path("out/logo.bin")).unwrap() == fs::read(desk.path("logo.bin")).unwrap());
}

#[test]
fn a_picture_for_another_panel_is_refused() {
    let panel = inkgen::load_panel("gdey0154d67").unwrap();
    let (conversion, sim) = (Conversion::new(&panel, Mode::Full).unwrap(), Simulator::new(&panel).unwrap());
    let other_size = inkgen::load_panel("gdey0213b74").unwrap().size;
    for (picture, cause) in [
        (Image::filled(other_size, Color::White), "the picture is 122x250, but the panel is 200x200"),
        (Image::filled(panel.size, Color::Red), "the picture has red pixels"),
    ] {
        assert!(conversion.frame_bytes(&picture).unwrap_err().to_string().contains(cause));
        assert!(Screen::simulated(&panel, &sim).show(Mode::Full, &picture).unwrap_err().to_string().contains(cause));
    }
    assert_eq!(sim.statistics().operations, 0);
}

/// The codes are those of the table in docs/drawing.md.
#[test]
fn each_kind_of_frame_has_its_documented_bytes() {
    let desk = Desk::new();
    desk.write("yellow.yaml", "format: 1\npanel: y\nextends: gdey0213z98\ncolors: black-white-yellow\n");
    desk.write("six.yaml", SMALL_SIX);
    for (panel, mode, palette, len, first, second_plane) in [
        ("gdey0213b74", "full", Colors::BlackWhite.palette(), 4000, &[0x7F][..], None),
        ("gdey0213z98", "full", Colors::BlackWhiteRed.palette(), 8000, &[0x7F], Some(0x20)),
        ("yellow.yaml", "full", Colors::BlackWhiteYellow.palette(), 8000, &[0x7F], Some(0x20)),
        ("gdey075t7", "gray", Color::GRAYS, 96_000, &[0x3F], Some(0x5F)),
        ("gdey0213f51", "full", Colors::BlackWhiteRedYellow.palette(), 8000, &[0b00_01_11_10, 0x55], None),
        ("six.yaml", "full", Colors::SixColor.palette(), 2048, &[0x01, 0x32, 0x56, 0x11], None),
        ("gdep0565d90", "full", Colors::SevenColor.palette(), 134_400, &[0x01, 0x45, 0x32, 0x61], None),
    ] {
        let size =
            inkgen::load_panel(if panel.ends_with("yaml") { desk.path(panel) } else { panel.into() }).unwrap().size;
        let color = |x: u32| palette.get(x as usize).unwrap_or(&Color::White).rgb();
        RgbImage::from_fn(size.width.into(), size.height.into(), |x, _| Rgb(color(x)))
            .save(desk.path("in.bmp"))
            .unwrap();
        desk.ok(&format!("convert --panel {panel} in.bmp --mode {mode} --out out.bin"));
        let bytes = fs::read(desk.path("out.bin")).unwrap();
        assert_eq!((bytes.len(), &bytes[..first.len()]), (len, first), "{panel}");
        assert!(second_plane.is_none_or(|byte| bytes[len / 2] == byte), "{panel}");
    }
}

#[test]
fn an_image_is_written_in_the_format_that_its_extension_names() {
    let (desk, picture) = (Desk::new(), asymmetric(200, 200, Colors::BlackWhiteRed.palette()));
    picture.save(desk.path("in.png")).unwrap();
    desk.ok("show --panel tse0154a44 in.png --out glass --trace bus.trace");
    assert_eq!(image::guess_format(&fs::read(desk.path("glass")).unwrap()).unwrap(), ImageFormat::Png);
    for (command, name, format) in [
        ("show --panel tse0154a44 in.png", "a.BMP", ImageFormat::Bmp),
        ("show --panel tse0154a44 in.png", "b.jpg", ImageFormat::Jpeg),
        ("replay --panel tse0154a44 bus.trace", "c.gif", ImageFormat::Gif),
        ("convert --panel tse0154a44 in.png", "d.webp", ImageFormat::WebP),
        ("convert --panel tse0154a44 in.png", "e.png", ImageFormat::Png),
    ] {
        desk.ok(&format!("{command} --out {name}"));
        assert_eq!(image::guess_format(&fs::read(desk.path(name)).unwrap()).unwrap(), format);
        assert!(format == ImageFormat::Jpeg || desk.image(name) == picture, "{name}");
    }
}

#[test]
fn any_other_extension_is_refused_and_nothing_is_written() {
    let desk = Desk::new();
    RgbImage::new(8, 8).save(desk.path("in.png")).unwrap();
    desk.write("bus.trace", "cmd 12\n");
    for (line, cure) in [
        ("show --panel tse0154a44 in.png --out logo.bin", "`inkgen convert`"),
        ("show --panel tse0154a44 in.png --out logo.tiff", "end the name in .png"),
        ("show --panel tse0154a44 in.png --out a.png --trace bus.csv", "end the name in .trace"),
        ("replay --panel tse0154a44 bus.trace --out glass.svg", "end the name in .png"),
        ("convert --panel tse0154a44 in.png --out logo.h", "in .bin for the frame's bytes"),
        ("convert --panel tse0154a44 in.png --out ./in.png", "would replace the image"),
        ("generate --out api.rs", "is a folder, not a .rs file"),
        ("docs --out reference.HTML", "is a folder, not a .html file"),
        ("display --panel tse0154a44 --test-card --out card.png --spi absent", "is a folder, not a .png file"),
    ] {
        let message = desk.fails(line, 1);
        assert!(message.contains(cure), "{message}");
    }
    assert_eq!(fs::read_dir(desk.path("")).unwrap().count(), 2);
}

#[test]
fn cover_crops_the_middle_to_fill_the_panel() {
    let desk = Desk::new();
    let cover = |image: &RgbImage| {
        image.save(desk.path("in.png")).unwrap();
        desk.ok("convert --panel gdeh0154d67 in.png --fit cover --out out.png");
        desk.image("out.png")
    };
    let (wide, tall) =
        (asymmetric(300, 200, Colors::BlackWhite.palette()), asymmetric(50, 90, Colors::BlackWhite.palette()));
    assert!(cover(&wide) == imageops::crop_imm(&wide, 50, 0, 200, 200).to_image());
    assert!(cover(&tall) == RgbImage::from_fn(200, 200, |x, y| tall[(x / 4, 20 + y / 4)]));
    for (width, height) in [(1, 16_384), (333, 7), (201, 977)] {
        assert_eq!(percent(&cover(&RgbImage::new(width, height)), [0; 3]), 100, "{width}x{height}");
    }
}

fn in_measured_inks(desk: &Desk, panel: &str, rgb: [u8; 3], flags: &str) -> RgbImage {
    RgbImage::from_pixel(8, 8, Rgb(rgb)).save(desk.path("in.png")).unwrap();
    desk.ok(&format!("convert --panel {panel} in.png --fit cover --inks measured {flags} --out out.png"));
    desk.image("out.png")
}

/// IEC 61966-2-1 gives code 188 half the light of white, and code 128 21.6%.
#[test]
fn measured_inks_are_mixed_in_linear_light_and_previewed_as_they_look() {
    let desk = Desk::new();
    desk.write("six.yaml", SMALL_SIX);
    for (gray, white) in [(188, 49..=51), (128, 20..=22)] {
        for kind in ["floyd-steinberg", "ordered"] {
            let shown = in_measured_inks(&desk, "six.yaml", [gray; 3], &format!("--dither {kind}"));
            assert!(white.contains(&percent(&shown, SIX_WHITE)), "{gray} {kind}: {}", percent(&shown, SIX_WHITE));
            assert!(shown.pixels().all(|pixel| [SIX_WHITE, SIX_BLACK].contains(&pixel.0)), "{gray} {kind}");
        }
    }
    for (rgb, flags) in [([255, 0, 0], ""), ([190, 30, 20], "--dither none")] {
        assert_eq!(percent(&in_measured_inks(&desk, "six.yaml", rgb, flags), SIX_RED), 100);
    }
}

#[test]
fn a_colour_that_an_ink_really_has_gets_that_ink() {
    let desk = Desk::new();
    let inks = "inks: { source: a test, black: [0, 0, 0], white: [255, 255, 255], red: [150, 60, 50] }";
    desk.write("my.yaml", format!("format: 1\npanel: mine\nextends: tse0154a44\n{inks}"));
    assert!(percent(&in_measured_inks(&desk, "my.yaml", [150, 60, 50], ""), [150, 60, 50]) >= 98);
}

#[test]
fn a_colour_out_of_reach_does_not_bleed_into_its_neighbours() {
    let desk = Desk::new();
    desk.write("six.yaml", SMALL_SIX);
    let halves = RgbImage::from_fn(64, 64, |_, y| Rgb(if y < 32 { [0, 250, 250] } else { [250; 3] }));
    halves.save(desk.path("in.png")).unwrap();
    desk.ok("show --panel six.yaml in.png --inks measured --out out.png");
    let below = imageops::crop_imm(&desk.image("out.png"), 0, 33, 64, 6).to_image();
    assert!(percent(&below, SIX_WHITE) >= 93, "{}", percent(&below, SIX_WHITE));
}

#[test]
fn a_panel_with_no_measured_inks_says_whose_it_gets() {
    let desk = Desk::new();
    RgbImage::new(8, 8).save(desk.path("in.png")).unwrap();
    let notes = |panel| {
        let output = desk.run(&format!("convert --panel {panel} in.png --inks measured --out out.bin"));
        assert!(output.status.success());
        String::from_utf8(output.stderr).unwrap()
    };
    assert!(notes("tse0154a44").contains("`tse0154a44` has no measured inks; using those of `gdey0213f51`"));
    assert!(!notes("gdey0213f51").contains("no measured inks"));
}

/// `getbuffer` in Waveshare's `epd2in13_V4.py` turns such an image a quarter to the left.
#[test]
fn an_image_of_the_panels_size_on_its_side_is_turned() {
    let (desk, wide) = (Desk::new(), asymmetric(128, 80, Colors::BlackWhite.palette()));
    let convert = |image: &RgbImage, flags| {
        image.save(desk.path("in.png")).unwrap();
        let said = desk.run(&format!("convert --panel gdew0102t4 in.png --out out.png {flags}")).stderr;
        (desk.image("out.png") == imageops::rotate270(&wide), String::from_utf8(said).unwrap().contains("--rotate"))
    };
    assert_eq!(convert(&wide, ""), (true, false));
    assert_eq!(convert(&wide, "--rotate 0"), (false, false));
    assert_eq!(convert(&RgbImage::new(30, 20), ""), (false, true));
}

#[test]
fn four_grays_at_any_levels_become_the_panels() {
    let panel = inkgen::load_panel("gdew029t5").unwrap();
    let conversion = Conversion::new(&panel, Mode::Gray).unwrap();
    let stripes = |levels: &[u8]| RgbImage::from_fn(128, 296, |x, _| Rgb([levels[x as usize % levels.len()]; 3]));
    for (levels, wanted) in [
        (&[0, 128, 192, 255][..], &[0, 85, 170, 255][..]),
        (&[200, 16, 64, 240], &[170, 0, 85, 255]),
        (&[0, 128, 255], &[0, 85, 255]),
    ] {
        assert!(conversion.convert(&stripes(levels)).to_rgb() == *stripes(wanted), "{levels:?}");
    }
}

#[test]
fn art_may_have_a_file_for_each_ink() {
    let (desk, wanted) = (Desk::new(), asymmetric(122, 250, Colors::BlackWhiteRed.palette()));
    for ink in [Color::Black, Color::Red] {
        let layer = RgbImage::from_fn(122, 250, |x, y| Rgb([if wanted[(x, y)].0 == ink.rgb() { 0 } else { 255 }; 3]));
        layer.save(desk.path(&format!("{ink}.png"))).unwrap();
    }
    let convert = "convert --panel gdey0213z98 --out out.png";
    for files in ["black.png --layer red=red.png", "--layer black=black.png --layer RED=red.png"] {
        desk.ok(&format!("{convert} {files}"));
        assert!(desk.image("out.png") == wanted, "{files}");
    }
    assert!(desk.fails(&format!("{convert} --layer blue=red.png"), 1).contains("has no blue"));
    let said = desk.run("show --panel gdey0213z98 black.png red.png --out out.png").stderr;
    assert!(String::from_utf8(said).unwrap().contains("--layer red=red.png"));
}

#[test]
fn saturation_and_contrast_change_the_mix_of_inks() {
    let desk = Desk::new();
    desk.write("six.yaml", SMALL_SIX);
    let share = |rgb, flags, ink: Color| {
        RgbImage::from_pixel(64, 64, Rgb(rgb)).save(desk.path("in.png")).unwrap();
        desk.ok(&format!("convert --panel six.yaml in.png --out out.png {flags}"));
        percent(&desk.image("out.png"), ink.rgb())
    };
    assert_eq!(share([180, 90, 90], "--saturation 0", Color::Red), 0);
    assert!(share([180, 90, 90], "--saturation 2", Color::Red) > share([180, 90, 90], "", Color::Red) + 20);
    // 160 is 32.5 above the middle, and 192.5 is 75% of white.
    assert!((74..=76).contains(&share([160; 3], "--contrast 2", Color::White)));
    assert!(desk.fails("convert --panel gdew0102t4 in.png --out out.png --saturation 2", 1).contains("no colour"));
}

#[test]
fn a_mode_that_the_panel_lacks_changes_nothing() {
    let panel = inkgen::load_panel("gdew0102t4").unwrap();
    let mut screen = Screen::simulated(&panel, &Simulator::new(&panel).unwrap());
    let [white, black] = [Color::White, Color::Black].map(|color| Image::filled(panel.size, color));
    screen.show(Mode::Full, &white).unwrap();
    assert!(screen.show(Mode::Fast, &black).is_err() && screen.show(Mode::Gray, &black).is_err());
    screen.show(Mode::Partial, &black).unwrap();
    assert_eq!(screen.last_update(), Some(inkgen::Updated::Partial));
}

#[test]
fn a_sky_in_seven_measured_inks_is_blue_and_white() {
    let desk = Desk::new();
    desk.write("seven.yaml", "format: 1\npanel: small\nextends: gdep0565d90\nsize: 64x64\n");
    let sky = in_measured_inks(&desk, "seven.yaml", [120, 190, 250], "");
    // The blue and the white of `SATURATED_PALETTE` in Pimoroni's `inky_uc8159.py`.
    assert!(percent(&sky, [61, 59, 94]) + percent(&sky, [255; 3]) >= 95);
}
