//! Two chips behind one panel, driven as Waveshare's drivers and GxEPD2 do.

use embedded_hal::{digital::OutputPin, spi::SpiBus};
use inkgen_sim::{Color, FindingKind, Simulator, Trace, decode};

use crate::{custom, misuse, panel, places, play, played, script};

const START: &str = "reset; wait; 12; delay 10; wait; 18 80";
const REFRESH: &str = "22 F7; 20; wait";

/// Waveshare sends bytes 0 to 49 of each row of its picture to 0x24, and bytes 49 to 98 to 0xA4, top row first.
#[test]
fn waveshare_draws_upright_on_the_5in79() {
    let windows = "11 01; 44 00 31; 45 0F 01 00 00; 4E 00; 4F 0F 01; 91 00; C4 31 00; C5 0F 01 00 00; CE 31; CF 0F 01";
    // Byte 49 is E7: its pixels 395 and 396 lie on either side of the seam.
    let pixels = "24 7F FF*48 E7 FF*13550; A4 E7 FF*13598 FE";
    let simulator = played("gdey0579t93", &format!("{START}; {windows}; {pixels}; {REFRESH}"));
    assert_eq!(places(&simulator, Color::Black), [(0, 0), (395, 0), (396, 0), (791, 271)]);
    assert_eq!(misuse(&simulator), []);
}

/// GxEPD2 gives its left half to the second chip and counts rows upwards, which is the same picture turned round.
#[test]
fn gxepd2_draws_upside_down_on_the_5in79() {
    let left = "91 03; C4 00 31; C5 00 00 0F 01; CE 00; CF 00 00; A4 3F FF*48 E7 FF*13550";
    let right = "11 02; 44 31 00; 45 00 00 0F 01; 4E 31; 4F 00 00; 24 E7 FF*13598 FE";
    let simulator = played("gdey0579t93", &format!("{START}; {left}; {right}; {REFRESH}"));
    assert_eq!(places(&simulator, Color::Black), [(0, 0), (395, 271), (396, 271), (790, 271), (791, 271)]);
}

fn small() -> Simulator {
    custom("extends: waveshare-13in3-e\nsize: 16x2")
}

/// As Waveshare's driver for the 13.3 inch (E) sends a command: with D/C low throughout.
fn send(simulator: &Simulator, to: [bool; 2], bytes: &[u8]) {
    let set = |high: [bool; 2]| {
        simulator.chip_selects().into_iter().zip(high).for_each(|(mut pin, high)| pin.set_state(high.into()).unwrap());
    };
    set(to.map(|is_selected| !is_selected));
    simulator.spi_bus().write(bytes).unwrap();
    set([true; 2]);
    simulator.settle();
}

#[test]
fn each_select_reaches_its_half_and_the_trace_replays() {
    let simulator = small();
    send(&simulator, [true, true], &[0x61, 0, 16, 0, 1]);
    send(&simulator, [true, false], &[0x10, 0x31, 0x11, 0x11, 0x11, 0x11, 0x11, 0x11, 0x11]);
    send(&simulator, [false, true], &[0x10, 0x13, 0x11, 0x11, 0x11, 0x11, 0x11, 0x11, 0x13]);
    send(&simulator, [true, true], &[0x04]);
    send(&simulator, [true, true], &[0x12, 0x00]);
    assert_eq!((places(&simulator, Color::Red), misuse(&simulator)), (vec![(0, 0), (9, 0), (15, 1)], vec![]));

    let (text, twin) = (simulator.trace().to_string(), small());
    assert!(text.contains("select second\ncmd 10 13"), "{text}");
    twin.replay(&Trace::parse("text", &text).unwrap());
    assert_eq!(twin.glass(), simulator.glass());
}

#[test]
fn a_select_that_rises_within_a_command_or_is_never_low_is_misuse() {
    let simulator = small();
    send(&simulator, [true, true], &[0x50]);
    simulator.dc().set_high().unwrap();
    send(&simulator, [true, true], &[0xF7]);
    assert_eq!(misuse(&simulator), [FindingKind::Framing]);

    let simulator = small();
    send(&simulator, [false, false], &[0x04]);
    assert_eq!((misuse(&simulator), simulator.is_powered()), (vec![FindingKind::Framing], false));
    assert_eq!(misuse(&played("gdey0154d67", "select first")), [FindingKind::Framing]);
}

#[test]
fn what_only_the_second_chip_suffers_is_reported_as_such() {
    let simulator = small();
    play(&simulator, "04; wait; select first; 02 00; wait; select both; 07 A5");
    assert!(simulator.misuse()[0].message.starts_with("on the second chip, 0x07"), "{:?}", simulator.misuse());
}

#[test]
fn decoding_names_the_chip() {
    let (panel, trace) = (panel("gdey0579t93"), script("4E 00; CE 31; CF 00 00; 20"));
    assert!(decode::explain(&panel.controller, &trace).contains("second chip, x_counter"));
    let steps = "- first_chip:\n    - x_counter: 0 px\n- second_chip:\n    - x_counter: 392 px\n    - y_counter: 0 px\n- activate\n";
    assert_eq!(decode::steps(panel, &trace), steps);
}
