//! A built-in panel that is altered at random, and still passes `check`, behaves under every option.

mod alter;
mod exercise;

use std::env;

use inkgen_codegen::{builtin, load_text, model::Panel};

/// Alters panels until `wanted` have passed `check` with no warning, and runs each of those.
fn none_misbehaves(seed: u64, wanted: usize, is_chosen: fn(&Panel) -> bool) {
    let parents: Vec<_> = builtin().unwrap().panels.iter().filter(|panel| is_chosen(panel)).collect();
    let mut random = fastrand::Rng::with_seed(seed);
    let (mut tried, mut passed, mut faults) = (0, 0, Vec::new());
    while passed < wanted {
        tried += 1;
        assert!(tried < 100 * wanted, "hardly any altered spec passes");
        let parent = parents[random.usize(..parents.len())];
        let spec = alter::heir_of(parent, &mut random);
        let Ok(mut specs) = load_text("mutant.yaml", &spec) else { continue };
        let mutant = specs.panels.remove(0);
        let is_same = mutant.sequences == parent.sequences && mutant.busy_times == parent.busy_times;
        if is_same || !mutant.warnings.is_empty() || !inkgen::check_modes(&mutant).warnings.is_empty() {
            continue;
        }
        passed += 1;
        faults.extend(exercise::under_every_option(&mutant, &mut random).err().map(|fault| format!("{spec}{fault}\n")));
    }
    println!("{passed} of {tried} altered specs passed `check`, and {} of those misbehave", faults.len());
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_few_mutants_of_small_panels_behave() {
    none_misbehaves(1, 12, |panel| panel.size.width <= 152 && panel.size.height <= 250);
}

#[test]
#[ignore = "takes minutes; INKGEN_SEED chooses other mutants"]
fn many_mutants_of_every_panel_behave() {
    none_misbehaves(env::var("INKGEN_SEED").map_or(2, |seed| seed.parse().unwrap()), 513, |_| true);
}

#[test]
fn the_exercise_finds_what_check_once_missed() {
    for spec in [
        "controller: ssd1681\nsize: 16x16\nsequences:
  init: { after: [update_control: { if: black_border, then: [clock_on, analog_on, load_temperature, load_lut, display], else: update_mode1 }] }
  full: [run: write_picture, activate, wait]",
        "extends: gdey0213z98\nbusy_times: { full: 15 ms }",
        "extends: gdey0154d67\nsequences:
  full: [run: write_picture, update_control: { if: supplied_temperature, then: load_display_mode1, else: update_mode1 }, run: run_steps]",
    ] {
        let panel = crate::sequences::panel(&format!("format: 1\npanel: mine\n{spec}"));
        assert!(exercise::under_every_option(&panel, &mut fastrand::Rng::with_seed(0)).is_err(), "{spec}");
    }
}
