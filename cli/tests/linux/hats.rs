//! A board's name brings its wiring. The pins here are those of the makers' drivers, and not read from the specs.

use std::{fs, time::Duration};

use inkgen_codegen::model::Color;

use crate::{assert_shows, board::Board, save_picture, small_board};

fn quickly(board: Board) -> Board {
    board.sim.set_environment(|environment| environment.longest_busy = Some(Duration::from_millis(30)));
    board
}

/// As `EPDType.encode` in Pimoroni's `eeprom.py` packs it.
fn eeprom(width: u16, height: u16, color: u8, variant: u8) -> Option<Vec<u8>> {
    Some(
        [&width.to_le_bytes()[..], &height.to_le_bytes(), &[color, 12, variant, 21], b"2025-04-01 10:00:00.0"].concat(),
    )
}

#[test]
fn the_inky_13_3_gets_pimoronis_pins_and_turn() {
    let mut board = quickly(Board { chip_selects: Some([26, 16]), plain_select: None, ..Board::with_inky("el133uf1") });
    let wide = image::RgbImage::from_fn(1600, 1200, |x, y| image::Rgb(if x < 9 && y < 5 { [0; 3] } else { [255; 3] }));
    wide.save(board.path("a.bmp")).unwrap();
    assert_eq!(board.display("--panel inky-impression-13.3 a.bmp", "").status, Some(0));
    assert_eq!(board.levels.keys().collect::<Vec<_>>(), [&16, &17, &22, &26, &27]);
    assert_eq!(board.bias, "pull-up");
    // `inky_el133uf1.py` has `numpy.rot90(region, -1)`.
    assert_shows(&board, &image::imageops::rotate90(&wide));
}

/// The pins and the clock are those of `epd_bonnet.py` and `epd.py` in Adafruit_CircuitPython_EPD.
#[test]
fn chip_select_is_driven_only_where_the_kernel_leaves_it() {
    for (flags, is_the_kernels) in
        [("--panel adafruit-4687-with-ssd1680", false), ("--panel gdey0213b74 --board adafruit-bonnet", true)]
    {
        let mut board = quickly(Board::with_inky("gdey0213b74"));
        if is_the_kernels {
            (board.plain_select, board.taken) = (None, [(8, "spi0 CS0")].into());
        }
        let picture = save_picture(&board, "a.png", &[Color::Black, Color::White], 0);
        assert_eq!((board.display(&format!("{flags} a.png"), "").status, board.clock_hz), (Some(0), Some(1_000_000)));
        assert_shows(&board, &picture);
    }
    for (flags, line) in [("", 8), ("--cs 5", 5)] {
        let (mut board, [picture, _]) = small_board();
        (board.plain_select, board.taken) = (Some(line), [].into());
        assert_eq!(board.display(&format!("--panel gdey0154d67 a.png {flags}"), "").status, Some(0));
        assert_shows(&board, &picture);
    }
}

#[test]
fn busy_is_pulled_towards_idle() {
    for (panel, flags, bias) in
        [("gdey0154d67", "", "pull-down"), ("gdew0102t4", "", "pull-up"), ("gdew0102t4", "--bias none", "floating")]
    {
        let mut board = quickly(Board::with_hat(panel));
        save_picture(&board, "a.png", &[Color::Black], 0);
        assert_eq!(board.display(&format!("--panel {panel} a.png {flags}"), "").status, Some(0));
        assert_eq!(board.bias, bias);
    }
}

#[test]
fn an_inky_is_known_by_its_eeprom() {
    for flags in ["", "--panel inky-what"] {
        let mut board = quickly(Board { eeprom: eeprom(400, 300, 7, 24), ..Board::with_inky("inky-what-jd79668") });
        let picture = save_picture(&board, "a.bmp", &[Color::Red, Color::Yellow], 0);
        let run = board.display(&format!("a.bmp {flags}"), "");
        assert!(run.status == Some(0) && run.stderr.contains("found Inky wHAT JD79668"));
        assert_shows(&board, &picture);
    }
}

/// As `auto.py` and `inky.py` choose. The last record is a real board's, from issue 63 of Pimoroni's library.
#[test]
fn the_eeproms_colour_chooses_the_inks_and_its_size_may_be_the_older_glasss() {
    for (colour, variant, panel, name) in [
        (2, 1, "inky-phat-original-red-ht", "Inky pHAT original red HT"),
        (2, 4, "inky-phat-original-red", "Inky pHAT original red,"),
        (3, 10, "inky-phat-ssd1608-yellow", "Inky pHAT SSD1608 yellow"),
    ] {
        let mut board = quickly(Board { eeprom: eeprom(212, 104, colour, variant), ..Board::with_inky(panel) });
        let picture = save_picture(&board, "a.bmp", &[Color::Black], 0);
        let run = board.display("a.bmp", "");
        assert!(run.status == Some(0) && run.stderr.contains(&format!("found {name}")), "{}", run.stderr);
        assert_shows(&board, &picture);
    }
}

#[test]
fn no_pin_is_touched_unless_the_board_and_its_pins_are_known() {
    for (flags, stored, cause) in [
        ("", None, "no Inky's EEPROM answers"),
        ("", Some(Vec::new()), "display variant 255"),
        ("", eeprom(212, 104, 0, 1), "its colour does not tell which `Inky pHAT` it is"),
        ("", eeprom(64, 64, 1, 22), "has 800x480 pixels"),
        ("--panel inky-impression-7.3", None, "is sold with different glass"),
        ("--panel Watchy", None, "give --dc, --reset, --busy"),
        ("--panel reterminal-e1002 --dc 5", None, "give --reset, --busy"),
        ("--panel el133uf1 --board inky-what", None, "give --cs0, --cs1"),
        ("--panel inky-impression-13.3 --cs 8", None, "has two chip selects"),
        ("--panel gdey0154d67 --board Watchy", None, "there is no wiring for a board `Watchy`"),
    ] {
        let mut board = Board { eeprom: stored, ..Board::with_inky("gdey0154d67") };
        save_picture(&board, "a.png", &[Color::Black], 0);
        let run = board.display(&format!("a.png {flags}"), "");
        assert!(run.status == Some(1) && run.stderr.contains(cause) && board.levels.is_empty(), "{cause}");
    }
}

#[test]
fn a_users_board_gives_the_wiring_and_flags_override_it() {
    let (mut board, [picture, _]) = small_board();
    (board.pins, board.power, board.plain_select) = ([5, 6, 13], None, Some(12));
    let spec =
        "format: 1\nboard: My HAT\npanel: gdey0154d67\nwiring: { dc: 5, reset: 6, busy: 19, cs: 12, clock: 2 MHz }";
    fs::write(board.path("hat.yaml"), spec).unwrap();
    for flags in ["--panel hat.yaml", "--panel my-hat --specs ."] {
        let run = board.display(&format!("{flags} a.png --busy 13"), "");
        assert_eq!((run.status, board.clock_hz), (Some(0), Some(2_000_000)));
        assert_shows(&board, &picture);
    }
}
