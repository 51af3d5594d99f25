use image::{Rgb, RgbImage, imageops};
use inkgen::{Image, Screen, Updated};
use inkgen_codegen::model::{Color, Colors, Mode, Panel};
use inkgen_sim::{Simulator, Trace};

use crate::{Desk, asymmetric};

fn check_mode(desk: &Desk, panel: &Panel, mode: Mode) {
    let palette = if mode == Mode::Gray { Color::GRAYS } else { panel.colors.palette() };
    let picture = asymmetric(panel.size.width.into(), panel.size.height.into(), palette);
    picture.save(desk.path("in.bmp")).unwrap();
    desk.ok(&format!(
        "show --panel {} in.bmp --mode {mode} --out out.png --trace out.trace",
        panel.name.to_uppercase()
    ));
    assert!(desk.image("out.png") == picture, "{} {mode}", panel.name);

    let simulator = Simulator::new(panel).unwrap();
    simulator.replay(&Trace::load(desk.path("out.trace")).unwrap());
    let is_at_rest = simulator.is_asleep() == panel.controller.has_deep_sleep() && !simulator.is_powered();
    assert!(is_at_rest && simulator.misuse().is_empty(), "{} {mode}", panel.name);
}

/// The driver's own tests cover every panel; here one of each kind shows that the command line maps colours right.
#[test]
fn a_picture_in_the_panels_colours_comes_back_unchanged() {
    let (desk, panels) = (Desk::new(), &inkgen_codegen::builtin().unwrap().panels);
    let smallest = |wanted: &dyn Fn(&Panel) -> bool| {
        panels.iter().filter(|panel| wanted(panel)).min_by_key(|panel| panel.size.width)
    };
    for panel in Colors::ALL.iter().filter_map(|colors| smallest(&|panel| panel.colors == *colors)) {
        check_mode(&desk, panel, Mode::Full);
    }
    for mode in [Mode::Fast, Mode::Gray] {
        check_mode(&desk, smallest(&|panel| panel.modes.contains(&mode)).unwrap(), mode);
    }
}

#[test]
fn so_it_does_on_the_five_datasheet_panels() {
    for name in ["hink-e0154a45", "tink-epd154a45", "tse0154a44", "htew0154t8", "hink-e075a41"] {
        check_mode(&Desk::new(), &inkgen_codegen::load_panel(name).unwrap(), Mode::Full);
    }
}

#[test]
fn rotation_is_clockwise() {
    let desk = Desk::new();
    let wide = asymmetric(250, 122, Colors::BlackWhite.palette());
    let tall = asymmetric(122, 250, Colors::BlackWhite.palette());
    for (degrees, input, expected) in [
        (90, &wide, imageops::rotate90(&wide)),
        (180, &tall, imageops::rotate180(&tall)),
        (270, &wide, imageops::rotate270(&wide)),
    ] {
        input.save(desk.path("in.png")).unwrap();
        desk.ok(&format!("show --panel gdey0213b74 in.png --rotate {degrees} --out out.png"));
        assert!(desk.image("out.png") == expected, "{degrees}");
    }
}

#[test]
fn partial_mode_sends_only_what_changed() {
    let desk = Desk::new();
    let first = asymmetric(200, 200, Colors::BlackWhite.palette());
    let mut second = first.clone();
    imageops::replace(&mut second, &RgbImage::new(13, 9), 45, 70);
    first.save(desk.path("1.png")).unwrap();
    second.save(desk.path("2.png")).unwrap();
    desk.ok("show --panel gdeh0154d67 1.png 2.png 2.png --mode partial --out out.png --trace out.trace");
    assert!(desk.image("out.png") == second);
    let trace = desk.read("out.trace");
    let planes: Vec<usize> =
        trace.lines().filter(|line| line.starts_with("cmd 24")).map(|line| line.split(' ').count() - 2).collect();
    assert!(planes[0] == 5000 && planes.len() > 1 && planes[1..].iter().all(|bytes| *bytes <= 3 * 9), "{planes:?}");
}

#[test]
fn a_partial_update_that_has_to_be_full_is_noted() {
    let desk = Desk::new();
    for (name, color) in [("white", [255; 3]), ("black", [0; 3]), ("red", [255, 0, 0])] {
        RgbImage::from_pixel(400, 300, Rgb(color)).save(desk.path(&format!("{name}.png"))).unwrap();
    }
    let run = desk.run("show --panel gdey042z98 white.png black.png red.png --mode partial --out out.png");
    let said = String::from_utf8(run.stderr).unwrap();
    let notes: Vec<_> = said.lines().filter(|line| line.contains("took a full refresh")).collect();
    assert!(matches!(notes[..], [note] if note.contains("red.png")), "{said}");
}

#[test]
fn gray_is_dithered_to_its_brightness_with_no_colour() {
    let desk = Desk::new();
    RgbImage::from_pixel(50, 50, Rgb([64; 3])).save(desk.path("in.png")).unwrap();
    for (kind, white) in [("floyd-steinberg", 23..=27), ("atkinson", 12..=27), ("ordered", 25..=25), ("none", 0..=0)] {
        desk.ok(&format!("show --panel tse0154a44 in.png --dither {kind} --out out.png"));
        let glass = desk.image("out.png");
        let share = |color: Color| glass.pixels().filter(|pixel| pixel.0 == color.rgb()).count();
        assert!(
            white.contains(&(share(Color::White) / 400)) && share(Color::Red) == 0,
            "{kind}: {}",
            share(Color::White)
        );
    }
}

#[test]
fn orange_is_dithered_from_red_and_yellow() {
    let desk = Desk::new();
    RgbImage::from_pixel(122, 250, Rgb([255, 128, 0])).save(desk.path("in.png")).unwrap();
    desk.ok("show --panel gdey0213f51 in.png --out out.png");
    let glass = desk.image("out.png");
    let percent = |color: Color| glass.pixels().filter(|pixel| pixel.0 == color.rgb()).count() * 100 / (122 * 250);
    assert!((48..=51).contains(&percent(Color::Red)) && (48..=51).contains(&percent(Color::Yellow)));
}

#[test]
fn another_shape_is_centred_on_white() {
    let desk = Desk::new();
    RgbImage::new(900, 450).save(desk.path("in.png")).unwrap();
    desk.ok("show --panel gdeh0154d67 in.png --out out.png");
    assert!(
        desk.image("out.png")
            == RgbImage::from_fn(200, 200, |_, y| Rgb([if (50..150).contains(&y) { 0 } else { 255 }; 3]))
    );
}

#[test]
fn a_yaml_panel_needs_no_compile_step() {
    let desk = Desk::new();
    desk.write("my.yaml", include_str!("../../../examples/own-panel/specs/own-controller.yaml"));
    let picture = asymmetric(128, 296, Colors::BlackWhite.palette());
    picture.save(desk.path("in.png")).unwrap();
    desk.ok("show --panel my.yaml in.png --out out.png");
    assert!(desk.image("out.png") == picture);
}

#[test]
fn a_failed_run_says_why_and_leaves_earlier_output() {
    let desk = Desk::new();
    RgbImage::new(8, 8).save(desk.path("in.png")).unwrap();
    desk.write("out.png", "earlier");
    for (line, status, cause) in [
        ("--panel gdeh0154d76 in.png", 1, "did you mean `gdeh0154d67`?"),
        ("--panel tse0154a44 in.png --mode gray", 1, "has no gray mode; it offers full"),
        ("--panel tse0154a44 in.png gone.png", 1, "gone.png: cannot read it"),
        ("--panel tse0154a44 in.png --trace in.png/trace", 1, "in.png/trace: cannot write it"),
        ("--panel tse0154a44 in.png --trace ./out.png", 1, "is a trace, not a .png file"),
        ("--panel tse0154a44 in.png --rotate 45", 2, "possible values: 0, 90, 180, 270"),
    ] {
        let message = desk.fails(&format!("show {line} --out out.png"), status);
        assert!(message.contains(cause), "{message}");
        assert_eq!(desk.read("out.png"), "earlier");
    }
    assert!(
        desk.fails("show --panel tse0154a44 in.png --out both --trace ./both", 1).contains("cannot go to one file")
    );
    assert_eq!(std::fs::read_dir(desk.path("")).unwrap().count(), 2);
}

#[test]
fn a_run_that_fails_on_the_simulator_leaves_its_trace_and_blames_the_spec() {
    let desk = Desk::new();
    RgbImage::new(8, 8).save(desk.path("in.png")).unwrap();
    let own = include_str!("../../../examples/own-panel/specs/own-controller.yaml");
    // Without `effects`, the refresh gets only this deadline.
    desk.write("my.yaml", own.replace(", effects: [refresh]", "").replace("busy: low", "busy: low\ntimeout: 1 s"));
    let message = desk.fails("show --panel my.yaml in.png --out out.png --trace out.trace", 1);
    let (_, failure) = message.split_once("the driver failed").expect(&message);
    assert!(failure.contains("`effects: [refresh]`") && !failure.contains("cable"), "{message}");
    let trace = Trace::load(desk.path("out.trace")).unwrap();
    assert!(trace.commands().any(|(opcode, _)| opcode == 0x12) && !desk.path("out.png").exists());
}

/// The table only has the shape that the simulator reads as four grays. It is no waveform for real glass.
#[test]
fn a_waveform_in_yaml_adds_a_mode() {
    let desk = Desk::new();
    let spec = "format: 1
panel: mine
extends: gdeh0154d67
modes: [full, gray]
sequences:
  gray:
    - run: window
    - write_bw: { white: 0, light: 1, dark: 0, black: 1 }
    - write_red: { white: 0, light: 0, dark: 1, black: 1 }
    - lut:
        lut0: [{ a: vsl }]
        lut1: [{ a: vsl, b: vsh1 }]
        lut2: [{ a: vsl, b: vsh1, c: vsh1 }]
        lut3: [{ d: vsh1 }]
        timing: [{ a: 20, b: 3, c: 5, d: 20, repeat: 1 }]
    - update_control: display_mode1
    - run: run_steps
    - run: restart
";
    desk.write("my.yaml", spec);
    let picture = asymmetric(200, 200, Color::GRAYS);
    picture.save(desk.path("in.png")).unwrap();
    desk.ok("show --panel my.yaml in.png --mode gray --out out.png --trace out.trace");
    assert!(desk.image("out.png") == picture);

    // Offsets from figure 6-6 of the SSD1681 datasheet.
    let mut table = [0; 153];
    [table[0], table[12], table[24], table[36]] = [0x80, 0x90, 0x94, 0x01];
    table[60..67].copy_from_slice(&[20, 3, 0, 5, 20, 0, 0]);
    let trace = Trace::load(desk.path("out.trace")).unwrap();
    assert!(trace.commands().any(|(opcode, data)| opcode == 0x32 && data.known() == Some(&table[..])));
}

#[test]
fn a_glass_that_is_not_the_picture_gets_a_warning() {
    let desk = Desk::new();
    asymmetric(64, 64, Colors::BlackWhite.palette()).save(desk.path("in.png")).unwrap();
    for (mirror, is_wrong) in [("", false), ("mirror: x", true)] {
        desk.write("my.yaml", format!("format: 1\npanel: mine\nextends: gdey073d46\nsize: 64x64\n{mirror}"));
        let said = String::from_utf8(desk.run("show --panel my.yaml in.png --out out.png").stderr).unwrap();
        assert_eq!(said.contains("warning: the glass is not the picture of in.png"), is_wrong, "{said}");
    }
}

#[test]
fn a_setting_that_the_preview_ignores_gets_a_note() {
    let desk = Desk::new();
    asymmetric(64, 64, Colors::BlackWhite.palette()).save(desk.path("in.png")).unwrap();
    for (settings, is_ignored) in [("", false), ("settings: { dual_spi: { enabled: true } }", true)] {
        desk.write("my.yaml", format!("format: 1\npanel: mine\nextends: gdey075t7\nsize: 64x64\n{settings}"));
        let said = String::from_utf8(desk.run("show --panel my.yaml in.png --out out.png").stderr).unwrap();
        assert_eq!(said.contains("does not model what `mine` sets in `dual_spi.enabled`"), is_ignored, "{said}");
    }
}

#[test]
fn a_new_screen_carries_on_from_the_glass_where_the_chip_allows() {
    for (name, expected) in [("gdey042z98", Updated::Partial), ("gde0213b1", Updated::Full)] {
        let panel = inkgen::load_panel(name).unwrap();
        let (sim, mut picture) = (Simulator::new(&panel).unwrap(), Image::filled(panel.size, Color::White));
        let mut screen = Screen::simulated(&panel, &sim);
        screen.show(Mode::Full, &picture).and_then(|()| screen.sleep()).unwrap();
        sim.interrupt_supply();

        let mut screen = Screen::simulated(&panel, &sim);
        assert_eq!(screen.resume(&picture).unwrap(), expected == Updated::Partial);
        picture.set_pixel(9, 9, Color::Black);
        screen.show(Mode::Partial, &picture).unwrap();
        assert_eq!((screen.last_update(), sim.glass()), (Some(expected), picture));
    }
}
