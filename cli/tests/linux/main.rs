//! `inkgen display`, end to end on stand-in devices. This needs Linux, a C compiler and the kernel's headers, so it
//! runs only by name: `cargo test -p inkgen --test linux`.

mod board;
mod hats;
mod state;

use std::fs;

use board::{Board, EACCES, EIO, ENOENT, Mishap};
use image::{Rgb, RgbImage, imageops};
use inkgen::picture::pure_colors;
use inkgen_codegen::model::{Color, Mode, Verified};
use inkgen_sim::{Drive, Fault, Simulator};

const SIGHUP: i32 = 1;
const SIGINT: i32 = 2;
const SIGTERM: i32 = 15;

/// Saves a picture in the panel's colours that no flip or shift leaves the same.
fn save_picture(board: &Board, name: &str, palette: &[Color], seed: u32) -> RgbImage {
    let size = board.sim.glass().size();
    let color = |x: u32, y: u32| palette[((x + 3 * y + seed) / 5 + x * y / 97) as usize % palette.len()];
    let picture = RgbImage::from_fn(size.width.into(), size.height.into(), |x, y| Rgb(color(x, y).rgb()));
    picture.save(board.path(name)).unwrap();
    picture
}

/// A small black-white panel, with `a.png` and `b.png` to show.
fn small_board() -> (Board, [RgbImage; 2]) {
    let board = Board::with_hat("gdey0154d67");
    let pictures = [("a.png", 0), ("b.png", 3)]
        .map(|(name, seed)| save_picture(&board, name, &[Color::Black, Color::White], seed));
    (board, pictures)
}

#[track_caller]
fn assert_at_rest(board: &Board) {
    assert_eq!(board.sim.misuse(), []);
    assert!(!board.sim.is_powered(), "high voltage is on");
    assert!(!board.interrupted_work, "reset or the supply went low while the chip was at work");
    match board.power {
        Some(_) => assert!(board.levels.values().all(|level| *level != Some(true)), "{:?}", board.levels),
        None => assert!(board.sim.is_asleep()),
    }
}

#[track_caller]
fn assert_shows(board: &Board, picture: &RgbImage) {
    assert!(pure_colors(&board.sim.glass()) == *picture, "{:?}", board.sim.glass());
    assert_at_rest(board);
}

/// A mishap for the first look at BUSY once a refresh has begun.
fn in_refresh(board: &mut Board, mishap: Mishap) {
    let mut mishap = Some(mishap);
    let is_due = |words: &[&str], sim: &Simulator| words[0] == "get" && sim.is_powered() && !sim.refreshes().is_empty();
    board.mishaps = Box::new(move |words, sim| mishap.take_if(|_| is_due(words, sim)));
}

#[test]
fn two_chip_selects_are_plain_pins() {
    // Waveshare's HAT, and the pins of Pimoroni's `inky_el133uf1.py`.
    let inky = "--dc 22 --reset 27 --busy 17 --power none --cs0 26 --cs1 16";
    for (flags, pins, power, selects) in [("", [25, 17, 24], Some(18), [8, 7]), (inky, [22, 27, 17], None, [26, 16])] {
        let mut board =
            Board { pins, power, chip_selects: Some(selects), taken: [].into(), ..Board::with_hat("gdem1085t51") };
        let picture = save_picture(&board, "a.png", &[Color::Black, Color::White], 0);
        assert_eq!(board.display(&format!("--panel gdem1085t51 a.png {flags}"), "").status, Some(0));
        assert_shows(&board, &picture);
    }

    let mut board = Board { taken: [(8, "spi0")].into(), ..Board::with_hat("gdem1085t51") };
    save_picture(&board, "a.png", &[Color::Black, Color::White], 0);
    assert!(board.display("--panel gdem1085t51 a.png", "").stderr.contains("dtoverlay=spi0-0cs"));
    assert!(board.levels.is_empty());
}

#[test]
fn the_defaults_show_a_picture_on_the_hat() {
    for name in ["gdey0213b74", "gdey075t7", "gdey042z98", "gdey0213f51", "gdep073e01"] {
        let mut board = Board::with_hat(name);
        let picture = save_picture(&board, "a.png", inkgen::load_panel(name).unwrap().colors.palette(), 0);
        let run = board.display(&format!("--panel {name} a.png"), "");
        assert_eq!((run.status, board.clock_hz), (Some(0), Some(4_000_000)));
        assert_shows(&board, &picture);
    }
}

#[test]
fn a_long_refresh_shows_progress() {
    let mut board = Board::with_hat("gdey042z98");
    save_picture(&board, "a.png", &[Color::Red], 0);
    let run = board.display("--panel gdey042z98 a.png", "");
    assert!(run.stderr.matches("a.png (full): busy for ").count() >= 2 && run.stderr.contains("done; BUSY lasted"));
}

#[test]
fn flags_choose_the_devices_the_clock_and_the_pins_for_a_yaml_panel() {
    let (mut board, [picture, _]) = small_board();
    (board.spi, board.header.0, board.pins, board.power) = ("/dev/spidev1.2", "/dev/gpiochip4", [5, 6, 7], None);
    board.taken.clear();
    fs::write(board.path("my.yaml"), "format: 1\npanel: mine\nextends: gdey0154d67\n").unwrap();
    let wiring = "--spi /dev/spidev1.2 --gpio /dev/gpiochip4 --clock 1.5MHz --dc 5 --reset 6 --busy 7 --power none";
    let run = board.display(&format!("--panel my.yaml a.png --rotate 180 {wiring}"), "");
    assert_eq!((run.status, board.clock_hz), (Some(0), Some(1_500_000)));
    assert_eq!(board.levels.keys().collect::<Vec<_>>(), [&5, &6, &7]);
    assert_shows(&board, &imageops::rotate180(&picture));
}

#[test]
fn the_header_of_a_raspberry_pi_5_is_found() {
    for chip in ["/dev/gpiochip4", "/dev/gpiochip15"] {
        let (mut board, [picture, _]) = small_board();
        board.header = (chip, "pinctrl-rp1");
        assert_eq!(board.display("--panel gdey0154d67 a.png", "").status, Some(0));
        assert_shows(&board, &picture);
    }
}

#[test]
fn the_default_clock_keeps_to_the_panels_limit() {
    let (mut board, _) = small_board();
    fs::write(board.path("my.yaml"), "format: 1\npanel: mine\nextends: gdey0154d67\nwrite_clock: 2 MHz\n").unwrap();
    assert_eq!((board.display("--panel my.yaml a.png", "").status, board.clock_hz), (Some(0), Some(2_000_000)));
}

#[test]
fn the_panel_sleeps_between_images_and_a_partial_update_stays_one() {
    let (mut board, [_, second]) = small_board();
    let run = board.display("--panel gdey0154d67 a.png b.png --mode partial --pause 60", "");
    assert_eq!((run.status, board.supply_cuts), (Some(0), 2));
    let [first, next] = &board.sim.refreshes()[..] else { panic!("not two refreshes") };
    assert_eq!((first.drive, next.drive), (Drive::Full, Drive::Differential));
    assert!((next.time - first.time).as_secs() >= 60);
    assert_shows(&board, &second);
}

#[test]
fn a_signal_lets_the_refresh_end_and_leaves_the_panel_asleep() {
    for (signal, power) in [(SIGINT, "18"), (SIGINT, "none"), (SIGTERM, "none"), (SIGHUP, "none")] {
        let (mut board, [first, _]) = small_board();
        board.power = power.parse().ok();
        in_refresh(&mut board, Mishap::Signal(signal));
        let run = board.display(&format!("--panel gdey0154d67 a.png b.png --pause 0 --power {power}"), "");
        assert_eq!((run.status, board.sim.refreshes().len()), (Some(1), 1));
        assert!(run.stderr.ends_with("error: interrupted\n"));
        assert_shows(&board, &first);
    }
}

#[test]
fn a_failed_look_at_busy_lets_the_refresh_end() {
    for (power, is_lasting) in [("18", false), ("none", false), ("18", true)] {
        let (mut board, [first, _]) = small_board();
        board.power = power.parse().ok();
        in_refresh(&mut board, Mishap::Errno(EIO));
        if is_lasting {
            board.mishaps =
                Box::new(|words, sim| (words[0] == "get" && !sim.refreshes().is_empty()).then_some(Mishap::Errno(EIO)));
        }
        let run = board.display(&format!("--panel gdey0154d67 a.png --power {power}"), "");
        assert_eq!(run.status, Some(1));
        assert!(run.stderr.contains("cannot read pin 24 of /dev/gpiochip0: Input/output error"));
        assert_shows(&board, &first);
    }
}

#[test]
fn a_failure_of_any_transfer_leaves_the_panel_off_and_asleep() {
    for failing in 0.. {
        let mut board = Board::with_hat("gdew029t5d");
        save_picture(&board, "a.png", &[Color::Black], 0);
        board.sim.set_environment(|environment| environment.longest_busy = Some(std::time::Duration::from_millis(30)));
        board.power = None;
        // Only commands are counted and fail, as the pixels take many transfers.
        let (mut commands, mut is_command) = (0, false);
        board.mishaps = Box::new(move |words, _| {
            is_command = if let ["set", "25", level] = words { *level == "0" } else { is_command };
            commands += u32::from(is_command && words[0] == "write");
            (is_command && words[0] == "write" && commands == failing + 1).then_some(Mishap::Errno(EIO))
        });
        let run = board.display("--panel gdew029t5d a.png --power none", "");
        assert_at_rest(&board);
        if run.status == Some(0) {
            assert!(failing > 5);
            break;
        }
        assert!(run.stderr.contains("cannot write to /dev/spidev0.0: Input/output error"));
    }
}

#[test]
fn what_stands_in_the_way_gets_its_remedy_and_no_pin_is_touched() {
    let denied = |path, errno| Some((path, errno));
    for (flags, refusal, taken, cause, remedy) in [
        ("", denied("/dev/spidev0.0", ENOENT), None, "/dev/spidev0.0: there is no such device", "raspi-config"),
        ("", denied("/dev/spidev0.0", EACCES), None, "/dev/spidev0.0: permission denied", "usermod -aG spi"),
        ("", denied("/dev/gpiochip0", EACCES), None, "/dev/gpiochip0: permission denied", "usermod -aG gpio"),
        ("--gpio /dev/gpiochip9", None, None, "/dev/gpiochip9: there is no such device", "gpiodetect"),
        ("--gpio a.png", None, None, "a.png: this is not a GPIO chip", "gpiodetect"),
        ("--spi a.png", None, None, "a.png: cannot set SPI mode 0", "--spi takes a spidev device"),
        ("", None, Some((18, "pwm-fan")), "pin 18 is in use by `pwm-fan`", "--power"),
        ("", None, Some((17, "")), "pin 17 is in use by the kernel", "--reset"),
        ("--dc 54", None, None, "there is no pin 54", "--dc"),
        ("--busy 17", None, None, "reset and BUSY cannot both be on pin 17", ""),
        ("--cs0 8", None, None, "has one chip select", "takes --cs,"),
        ("--cs 7", None, None, "pin 7 is in use by `spi0 CS1`", "dtoverlay=spi0-0cs"),
        ("--cs 25", None, None, "D/C and chip select cannot both be on pin 25", ""),
        ("", None, Some((8, "inky")), "pin 8 is in use by `inky`", "--cs"),
        ("--clock 30MHz", None, None, "30000000 Hz is too fast", "up to 20000000 Hz"),
        ("gone.png", None, None, "gone.png: cannot read it", ""),
    ] {
        let (mut board, _) = small_board();
        board.taken.extend(taken);
        board.mishaps = Box::new(move |words, _| {
            refusal.filter(|(path, _)| words == ["open", *path]).map(|(_, errno)| Mishap::Errno(errno))
        });
        let run = board.display(&format!("--panel hink-e0154a45 a.png {flags}"), "");
        assert!(run.status == Some(1) && run.stderr.contains(cause) && run.stderr.contains(remedy), "{cause}");
        assert!(board.levels.is_empty() && board.clock_hz.is_none());
    }
}

#[test]
fn a_spec_with_warnings_is_refused_unless_told_to_go_on() {
    let (mut board, [picture, _]) = small_board();
    fs::write(board.path("my.yaml"), include_str!("warned.yaml")).unwrap();
    for rest in ["a.png", "--test-card"] {
        let run = board.display(&format!("--panel my.yaml {rest}"), "");
        assert!(run.status == Some(1) && run.stderr.starts_with("warning:") && run.stderr.contains("--allow-warnings"));
        assert!(board.levels.is_empty());
    }
    assert_eq!(board.display("--panel my.yaml a.png --allow-warnings", "").status, Some(0));
    assert!(pure_colors(&board.sim.glass()) == picture);
}

#[test]
fn a_confirmed_test_card_gives_the_keys_for_the_spec() {
    let mut board = Board::with_hat("gdey075t7");
    let panel = inkgen::load_panel("gdey075t7").unwrap();
    assert_eq!(panel.modes, [Mode::Full, Mode::Fast, Mode::Partial, Mode::Gray]);
    // Each question comes with the panel's supply cut, so that is when the user looks.
    let (sender, seen) = std::sync::mpsc::channel();
    board.mishaps = Box::new(move |words, sim| {
        (words == ["set", "18", "0"]).then(|| sender.send(pure_colors(&sim.glass())).unwrap());
        None
    });
    let run =
        board.display("--panel gdey075t7 --test-card --out cards", "y\n\nno\nY\nyes\ny\nFPC-C001 \"#2\": a HAT\n");
    assert_eq!(run.status, Some(0));
    assert_at_rest(&board);
    let expected = panel.modes.iter().map(|mode| image::open(board.path(&format!("cards/test-card-{mode}.png"))));
    assert!(seen.try_iter().eq(expected.map(|card| card.unwrap().into_rgb8())));
    let drives: Vec<_> = board.sim.refreshes().iter().map(|refresh| refresh.drive).collect();
    assert_eq!(drives[4..], [Drive::Full, Drive::Differential, Drive::Differential, Drive::Gray, Drive::Gray]);

    let keys = &run.stdout[run.stdout.find("verified: hardware").unwrap()..];
    let spec = format!("format: 1\npanel: mine\nextends: gdey075t7\n{keys}");
    let mine = &inkgen_codegen::load_text("mine.yaml", &spec).unwrap().panels[0];
    assert_eq!(mine.verified, Verified::Hardware);
    assert!(mine.proven_by.as_ref().unwrap().ends_with("full, fast, partial, gray, on FPC-C001 \"#2\": a HAT"));
}

#[test]
fn the_test_card_times_busy() {
    let mut board = Board::with_hat("gdey0213z98");
    board.sim.set_environment(|environment| environment.longest_busy = Some(std::time::Duration::from_millis(1234)));
    let report = board.display("--panel gdey0213z98 --test-card", "y\n").stdout;
    let after = report.split("full: right; BUSY lasted ").nth(1).unwrap();
    // The chip turns high voltage on and off within the same spell of BUSY.
    assert!((1230..=1260).contains(&after.split(' ').next().unwrap().parse::<u32>().unwrap()));
}

#[test]
fn a_flaw_or_no_answer_verifies_nothing() {
    for (typed, found) in [("y\nm, g\ny\n", "`mirror: y`"), ("y\n", "fast: not confirmed"), ("", "full: not confirmed")]
    {
        let (mut board, _) = small_board();
        let run = board.display("--panel gdey0154d67 --test-card", typed);
        assert!(run.status == Some(1) && run.stdout.contains(found) && !run.stdout.contains("verified: hardware"));
        assert_at_rest(&board);
    }
}

#[test]
fn a_panel_that_does_not_answer_is_in_the_report() {
    let (mut board, _) = small_board();
    board.sim.inject(Fault::StuckIdle);
    let run = board.display("--panel gdey0154d67 --test-card", "y\ny\ny\n");
    assert!(
        run.status == Some(1)
            && run.stdout.contains("stopped: BUSY did not rise")
            && run.stdout.contains("fast: not run")
    );
    assert!(!board.sim.is_powered());
}

#[test]
fn the_card_shows_every_ink_and_differs_from_its_mirror_images() {
    for name in ["gdey0213f51", "gdew0213z19", "gdep073e01"] {
        let mut board = Board::with_hat(name);
        board.sim.set_environment(|environment| environment.longest_busy = Some(std::time::Duration::from_millis(30)));
        assert_eq!(board.display(&format!("--panel {name} --test-card"), "y\ny\n").status, Some(0));
        let card = image::open(board.path("test-card-full.png")).unwrap().into_rgb8();
        assert_shows(&board, &card);
        for ink in inkgen::load_panel(name).unwrap().colors.palette() {
            assert!(card.pixels().any(|pixel| pixel.0 == ink.rgb()), "{name} {ink}");
        }
        assert!(card != imageops::flip_horizontal(&card) && card != imageops::flip_vertical(&card));
        let (right, bottom) = (card.width() - 1, card.height() - 1);
        let mut edge = card.enumerate_pixels().filter(|(x, y, _)| [0, right].contains(x) || [0, bottom].contains(y));
        assert!(edge.all(|(.., pixel)| pixel.0 == [0; 3]), "{name}");
    }
}
