//! Boards' specs: the built-in ones against their makers' sources, and the mistakes in a user's.

use inkgen::{Hardware, board::Catalogue, linux::Wiring};

use crate::Desk;

const HAT: &str = "format: 1\nboard: My Kit\npanel: gdew0102t4\nwiring:\n  dc: 5\n  reset: 6\n  busy: 13\n";

/// The pins are those of Waveshare's `epdconfig.py`, Pimoroni's `inky_*.py` and Adafruit's `epd_bonnet.py`.
#[test]
fn each_hat_has_its_makers_pins() {
    let pins = |name| {
        let Wiring { dc, reset, busy, power, chip_select, .. } = Hardware::find(name).unwrap().wiring().unwrap();
        (dc, reset, busy, power, chip_select)
    };
    assert_eq!(pins("Waveshare 7.5 V2"), (25, 17, 24, Some(18), None));
    assert_eq!(pins("Inky Impression 13.3"), (22, 27, 17, None, None));
    // An Inky's panel must not get Waveshare's pins when it is asked for by its own name.
    let panels = inkgen_codegen::builtin().unwrap().panels.iter().map(|panel| &*panel.name);
    let inkys: Vec<_> = panels.filter(|name| name.starts_with("inky-")).collect();
    assert_eq!(inkys.len(), 22);
    for name in inkys.into_iter().chain(["Adafruit 4687 with SSD1680", "Adafruit 4687 with SSD1675B"]) {
        assert_eq!(pins(name), (22, 27, 17, None, Some(8)), "{name}");
    }
}

#[test]
fn a_panel_loaded_by_a_hats_name_refuses_the_default_pins() {
    let mut wiring = Wiring::default();
    wiring.spi = Desk::new().path("absent");
    let refusal = |name| wiring.open(&inkgen::load_panel(name).unwrap()).map(drop).unwrap_err().to_string();
    assert!(refusal("Inky Impression 13.3").contains("does not have the pins of Waveshare's HAT"));
    assert!(!refusal("el133uf1").contains("does not have the pins"));
}

#[test]
fn the_built_in_boards_and_names_pass_the_checks_of_a_users() {
    let folders = ["boards", "names"].map(|folder| format!("{}/../specs/{folder}", env!("CARGO_MANIFEST_DIR")));
    inkgen_codegen::builtin().unwrap();
    assert!(Catalogue::load(&folders).unwrap().own_board_count() > 20);
}

#[test]
fn a_board_may_share_a_file_with_its_panel() {
    let desk = Desk::new();
    desk.write("kit.yaml", HAT.replace("gdew0102t4", "mine") + "---\nformat: 1\npanel: mine\nextends: gdew0102t4\n");
    assert_eq!(desk.ok("check kit.yaml"), "ok: 0 controllers, 0 commands, 1 panel, 1 board\n");
    let hardware = Hardware::find(desk.path("kit.yaml")).unwrap();
    assert_eq!((&*hardware.panel.name, hardware.wiring().unwrap().busy), ("mine", 13));
}

#[test]
fn a_mistake_is_reported_at_its_place() {
    let desk = Desk::new();
    let two = "candidates: [{ panel: gdew0102t4 }, { panel: gdey0154d67 }]";
    for (from, to, place, cause) in [
        ("busy", "bsy", "7:3", "unknown field `bsy`"),
        ("13", "-1", "7:9", "expected the number of a pin, not `-1`"),
        ("13", "5", "4:1", "D/C and BUSY cannot both be on pin 5"),
        ("  reset: 6\n", "", "4:1", "the wiring lacks `reset`"),
        ("13", "13\n  cs0: 8", "4:1", "the wiring lacks `cs1`"),
        ("13", "13\n  bias: up", "8:9", "expected pull-up, pull-down or none"),
        ("format: 1", "format: 2", "1:9", "format"),
        ("gdew0102t4", "gdew0102t9", "3:8", "there is no panel `gdew0102t9`"),
        ("panel: gdew0102t4", two, "3:23", "a candidate needs `tell_by`"),
        ("wiring:", "unsupported: No.\nwiring:", "2:8", "only one of"),
    ] {
        desk.write("kit.yaml", HAT.replace(from, to));
        let message = Catalogue::load(&[desk.path("kit.yaml")]).map(drop).unwrap_err().to_string();
        assert!(message.contains(&format!("kit.yaml:{place}\n")) && message.contains(cause), "{message}");
    }
    assert!(desk.fails("check kit.yaml", 1).contains("kit.yaml:2:8"));
}
