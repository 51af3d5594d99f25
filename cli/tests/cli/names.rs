//! Names as people type them lead to the right glass, to a choice, or to why there is none.

use inkgen::{Hardware, board::Catalogue, load_panel};

use crate::Desk;

fn catalogue() -> Catalogue {
    // With the whole catalogue loaded, no name has to load its own part.
    inkgen_codegen::builtin().unwrap();
    Catalogue::load(&[""; 0]).unwrap()
}

fn refusal(name: &str) -> String {
    load_panel(name).map(|panel| panel.name).unwrap_err().to_string()
}

#[test]
fn other_libraries_names_and_shops_titles_are_taken() {
    let catalogue = catalogue();
    for (typed, panel) in [
        ("epd7in5_V2", "gdey075t7"),
        ("EPD_7IN5_V2_old.c", "waveshare-7in5-v2-early"),
        ("waveshare_epd.epd7in5b_V2", "gdey075z08"),
        ("waveshare2in13b_v4", "gdey0213z98"),
        ("2.90inv2", "waveshare-2in9-v2"),
        ("7.50inV2p", "gdey075t7"),
        ("13.3in-b", "gdem133z91"),
        ("waveshare-2.13in-bv4", "gdey0213z98"),
        ("GxEPD2_290_BS", "depg0290bs"),
        ("epdsi::panels::GDEM0154Z90", "gdeh0154z90"),
        ("ZJY122250_0213AJH_E5", "gdey0213f51"),
        ("DEPG0213BNS800", "depg0213bn"),
        ("Waveshare 2.13inch e-Paper HAT v2", "waveshare-2in13-v2"),
        ("Waveshare V4 2,13″", "gdey0213b74"),
        ("Waveshare 7.5 Inch E-Paper Display Hat Module V2", "gdey075t7"),
        ("reTerminal E1001", "gdey075t7"),
        ("Inky Impression 5.7\"", "inky-impression-5in7"),
    ] {
        assert_eq!(load_panel(typed).unwrap().name, panel, "{typed}");
        assert!(catalogue.search(typed).unwrap().panels.iter().any(|found| found.name == panel), "{typed}");
    }
}

#[test]
fn a_partial_match_is_offered_and_never_taken() {
    let catalogue = catalogue();
    for (typed, offered) in [
        ("7.5inch e-Paper HAT (B)", "gdey075z08"),
        ("7.5 inch V2", "gdey075t7"),
        ("Waveshare 2.9 inch tri-color e-Paper Module (B)", "waveshare-2in9-b-v4"),
        ("Waveshare 2.13 V4 red", "gdey0213z98"),
        ("7.3inch E Ink Spectra 6 (E6) Full Color", "gdep073e01"),
        ("epd2in13bc", "waveshare-2in13-c"),
        ("MagTag", "gdey029t94"),
        ("T-Echo", "gdey0154d67"),
    ] {
        assert!(refusal(typed).contains(offered), "{}", refusal(typed));
        assert!(catalogue.search(typed).unwrap().panels.iter().any(|found| found.name == offered), "{typed}");
    }
}

#[test]
fn glass_that_is_lacking_is_named() {
    let catalogue = catalogue();
    for typed in ["Badger 2350", "CrowPanel 1.54", "Waveshare 3.52\"", "GxEPD2_it60", "E2417QS0A3"] {
        assert!(refusal(typed).contains("not supported"), "{typed}");
        assert!(catalogue.search(typed).unwrap().notes.concat().contains("not supported"), "{typed}");
    }
    assert!(Hardware::find("Waveshare 2.13 (G)").unwrap().warnings().concat().contains("waveshare-2in13-g-v2"));
    // Some batches of these have a spec and some have none.
    for typed in ["Xteink X3", "Xteink X4", "CrowPanel 4.2"] {
        assert!(["different glass", "not supported"].iter().all(|words| refusal(typed).contains(words)), "{typed}");
    }
}

#[test]
fn a_panel_that_is_left_out_names_the_crate_that_drives_it() {
    for (typed, driver) in [
        ("E2154QS0F1", "epdsi"),
        ("Waveshare 7.8", "it8951"),
        ("M5Paper", "it8951"),
        ("LilyGo T5 4.7", "lilygo-epd47"),
        ("Waveshare 12.48 (B) V2", "epd-waveshare"),
    ] {
        assert!(catalogue().search(typed).unwrap().notes.concat().contains(&format!("{driver} crate")), "{typed}");
    }
}

#[test]
fn no_board_or_library_hides_a_name_that_a_panel_has() {
    let (catalogue, specs) = (catalogue(), inkgen_codegen::builtin().unwrap());
    let names =
        specs.panels.iter().flat_map(|panel| panel.aliases.iter().chain(&panel.identity.boards).chain([&panel.name]));
    for name in names.filter(|name| catalogue.knows(name)) {
        let found = catalogue.find(name.as_ref()).ok().map(|hardware| hardware.panel.name);
        assert_eq!(found.as_ref(), specs.panel(name).map(|panel| &panel.name), "{name}");
    }
}

#[test]
fn completions_offer_names_that_are_taken() {
    let desk = Desk::new();
    let script = desk.ok("completions bash");
    for name in ["gdey075t7", "waveshare-7.5-b-v2", "inky-impression-13.3"] {
        assert!(script.contains(&format!(" {name} ")) && load_panel(name).is_ok(), "{name}");
    }
    assert!(desk.ok("explain epd1in02").contains("panel: gdew0102t4"));
}
