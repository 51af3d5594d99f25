//! A buyer's words lead to the right glass, or to a choice, and never to other glass.

use std::fs;

use inkgen_codegen::{builtin, find_panel, load_panel, load_text, model::Specs, other_glass_warning};

const SHELF: &str = "\
{ format: 1, panel: ab042, controller: ssd1683, size: 400x300, diagonal: 4.2 in, aliases: [Shop 4.2 V2], boards: [Kit] }
---
{ format: 1, panel: ab042r, extends: ab042, colors: black-white-red, aliases: [Shop 4.2 (B)], boards: [Kit, Badge],
  markings: [FPC-1], tell_by: A red tab. }
---
{ format: 1, panel: cd0426, controller: ssd1677, size: 800x480, diagonal: 4.26 in, markings: [FPC-7519 rev.b] }
---
{ format: 1, panel: small, extends: ab042, size: 200x200 }
";

fn shelf() -> Specs {
    load_text("shelf.yaml", SHELF).unwrap()
}

fn refusal(name: &str) -> String {
    load_panel(name).map(|panel| panel.name).unwrap_err().to_string()
}

#[test]
fn every_word_narrows_the_list() {
    let shelf = shelf();
    for (query, expected) in [
        ("4.2", "ab042 ab042r"),
        ("4.20\" RED", "ab042r"),
        ("4.26 inch", "cd0426"),
        ("4", ""),
        ("Shop 4.2inch e-Paper Module (B)", "ab042r"),
        ("b", "ab042r"),
        ("4.2 bw", "ab042"),
        ("3-colour", "ab042r"),
        ("three-color", "ab042r"),
        ("Tri-Colour", "ab042r"),
        ("480×800", "cd0426"),
        ("fpc7519", "cd0426"),
        ("kit v2", "ab042"),
        ("SSD1683 200", "small"),
        ("4.26 red", ""),
    ] {
        let found: Vec<_> = shelf.panels.iter().filter(|panel| panel.matches(query)).map(|it| &*it.name).collect();
        assert_eq!(found.join(" "), expected, "{query}");
    }
}

#[test]
fn a_board_resolves_only_if_one_panel_is_fitted_to_it() {
    let shelf = shelf();
    assert_eq!(shelf.panel("badge").unwrap().name, "ab042r");
    assert!(shelf.panel("Kit").is_none());
    assert!(shelf.panel("FPC-7519 rev.b").is_none());
}

#[test]
fn a_diagonal_is_in_inches() {
    for wrong in ["74 mm", "0 in", "2.135 in", "2.1.3", "-2.9 in", "290"] {
        let error = load_text("shelf.yaml", &SHELF.replace("4.26 in", wrong)).unwrap_err().to_string();
        assert!(error.contains(&format!("`{wrong}` is not a diagonal")), "{error}");
    }
}

#[test]
fn a_name_on_different_glass_lists_the_candidates() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, SHELF).unwrap();
    let message = find_panel("kit", &[&file]).map(|panel| panel.name).unwrap_err().to_string();
    for part in ["is sold with different glass", "ab042: 4.2 in, 400x300", "ab042r: ", "marked FPC-1. A red tab."] {
        assert!(message.contains(part), "{message}");
    }
}

#[test]
fn a_shop_name_that_resolves_warns_of_its_namesakes() {
    let warning = |name| other_glass_warning(name, &load_panel(name).unwrap());
    let message = warning("waveshare 7.5 v2").unwrap();
    assert!(message.contains("is taken as `gdey075t7`") && message.contains("waveshare-7in5-v2-early: "), "{message}");
    assert!(!message.contains("gdey075z08"), "{message}");
    assert_eq!(warning("gdey075t7"), None);
    assert_eq!(warning("WeAct 2.9 BWR"), None);
}

#[test]
fn a_suggestion_is_never_of_another_size_or_other_inks() {
    assert!(refusal("Wavshare 4.2 V2").contains("did you mean `Waveshare 4.2 V2`?"));
    assert!(refusal("gdey29t94").contains("did you mean `gdey029t94`?"));
    for name in ["Waveshare 2.4 V2", "Waveshare 4.3 V2", "Waveshare 42 V2", "gdey092t94", "gdey028t94", "WeAct 9.2"] {
        let message = refusal(name);
        assert!(!message.contains("did you mean") && !message.contains(" in, "), "{message}");
    }
    for other_inks in ["Waveshare 5.79 (Q)", "Waveshare 7.3 (B)", "waveshare2in13b_v4", "WeAct 4.2 BWR", "gdey0213z74"]
    {
        assert!(!refusal(other_inks).contains("did you mean"), "{other_inks}");
    }
    let error = load_text("my.yaml", "{ format: 1, panel: my, extends: gdey092t94 }").unwrap_err().to_string();
    assert!(!error.contains("did you mean"), "{error}");
}

#[test]
fn a_suggestion_is_never_of_another_version_or_part() {
    assert!(refusal("gdey0154d6x7").contains("did you mean `gdey0154d67`?"));
    for name in ["Waveshare 4.2 V7", "Waveshare 2.13 (G) V3", "GDEW0154Z05", "GDEW026T1"] {
        assert!(!refusal(name).contains("did you mean"), "{name}");
    }
}

/// A diagonal that is missing or mistyped would hide a panel from those who search by it.
#[test]
fn a_shop_name_has_the_diagonal_of_its_panel() {
    for panel in &builtin().unwrap().panels {
        let diagonal = panel.identity.diagonal.unwrap_or_else(|| panic!("{} has no diagonal", panel.name));
        let sizes = panel.aliases.iter().flat_map(|name| name.split(' ')).filter(|word| word.contains('.'));
        for inches in sizes.filter_map(|word| word.parse::<f64>().ok()) {
            assert!((inches - diagonal.inches()).abs() < 0.1, "{}", panel.name);
        }
    }
}
