//! What the panels' sheets state.

use std::time::Duration;

use inkgen_codegen::model::{Colors, Entry, Panel, Size, Step};

/// The shortest clock cycles, 100 ns to write and 150 ns to read, rounded down to whole kilohertz.
const CLOCKS_HZ: (Option<u32>, Option<u32>) = (Some(10_000_000), Some(6_666_000));

fn panel(name: &str) -> &'static Panel {
    inkgen_codegen::builtin().unwrap().panel(name).unwrap()
}

#[test]
fn htew0154t8() {
    let Panel { controller, size, colors, facts, refresh_timeout, .. } = panel("htew0154t8");
    assert_eq!(controller.name, "uc8151");
    assert_eq!((*size, *colors), (Size { width: 152, height: 152 }, Colors::BlackWhite));
    assert_eq!(facts.pixel_pitch_nm, Some((181_000, 181_000)));
    assert_eq!(facts.temperature, Some(0..=50 * 16));
    assert_eq!(facts.supply, Some(2_300..=3_600));
    assert_eq!((facts.write_clock_hz, facts.read_clock_hz), CLOCKS_HZ);
    assert_eq!(facts.refresh_time, Some(Duration::from_secs(6)));
    assert_eq!(facts.update_interval, Some(Duration::from_secs(180)));
    assert!(*refresh_timeout > Duration::from_secs(8), "the sheet's longest refresh");
}

/// The sheet gives no times, and the clocks are those of the UC8179c datasheet.
#[test]
fn hink_e075a41() {
    let Panel { controller, size, colors, facts, .. } = panel("hink-e075a41");
    assert_eq!(controller.name, "uc8179");
    assert_eq!((*size, *colors), (Size { width: 800, height: 480 }, Colors::BlackWhite));
    assert_eq!(facts.pixel_pitch_nm, Some((204_000, 204_000)));
    assert_eq!(facts.temperature, Some(0..=40 * 16));
    assert_eq!(facts.supply, Some(2_300..=3_600));
    assert_eq!((facts.write_clock_hz, facts.read_clock_hz), CLOCKS_HZ);
    assert_eq!((facts.refresh_time, facts.update_interval), (None, None));
}

/// GxEPD2's drivers name the chip of each. On revision c's table they would get 4 V more than was asked for.
#[test]
fn panels_with_revision_d_use_its_voltages() {
    for name in ["gdeh029z13", "gdew0213t5d", "gdew0213z19", "gdew029m06", "gdew029t5d"] {
        assert_eq!(panel(name).controller.name, "uc8151d", "{name}");
    }
}

/// A recording keeps only the last value of each command, and 0xF8 writes a register for each first byte.
#[test]
fn undocumented_registers_are_those_of_the_vendors_drivers() {
    let cases: [(_, &[u16]); 3] = [
        ("gdew027w3", &[0x60A5, 0x89A5, 0x9000, 0x932A, 0xA0A5, 0xA100, 0x7341]),
        ("gdew027c44", &[0x60A5, 0x89A5, 0x9000, 0x932A, 0x7341]),
        ("waveshare-5in84", &[0x60A5, 0x89A5, 0x761F, 0x7E31, 0xB880, 0x9200, 0x8701, 0x8806, 0xA830, 0xE888]),
    ];
    for (name, expected) in cases {
        let sent = panel(name).sequences[&Entry::Wake].iter().filter_map(|step| match step {
            Step::Command { opcode: 0xF8, data, .. } => Some(u16::from_be_bytes([data[0], data[1]])),
            _ => None,
        });
        assert_eq!(sent.collect::<Vec<_>>(), expected, "{name}");
    }
}
