//! No update or measurement leaves a register behind for a later refresh.

use std::collections::{BTreeMap, HashMap};

use inkgen_codegen::model::Entry;
use inkgen_driver::Border;
use inkgen_sim::Refresh;

use crate::{
    partial::last_was_partial,
    rig::{AnyInks, Rig, STRIPS, assert_shows},
};

/// What decides a refresh, with the registers that were never written at their power-on values.
fn effective<I>(rig: &Rig<I>, refresh: Refresh) -> BTreeMap<&'static str, Vec<u8>> {
    let mut registers = BTreeMap::new();
    for command in &rig.spec.controller.commands {
        let mut data = command.layout.default_bytes();
        let written = refresh.registers.get(&command.opcode).into_iter().flatten();
        data.iter_mut().zip(written).for_each(|(byte, written)| *byte = *written);
        // These are left as they are, and count only when another register selects them.
        let is_dormant = match &*command.name {
            "force_temperature" | "write_temperature" => {
                !matches!(refresh.waveform, inkgen_sim::Waveform::Forced { .. })
            }
            "partial_window" => !refresh.windowed,
            "measure_vcom" | "vcom_sense_time" | "detect_supply" => true,
            "lut" => refresh.unused.contains(&command.opcode),
            name => {
                name.starts_with("lut_")
                    && command.layout.len() > 30
                    && refresh.waveform != inkgen_sim::Waveform::Uploaded
            }
        };
        if command.name == "write_temperature" {
            // As in vendors' drivers, a fast update writes whole degrees and leaves the fraction.
            data.truncate(1);
        }
        if !is_dormant {
            registers.insert(&*command.name, data);
        }
    }
    registers.insert(
        "waveform",
        format!("{:?} {:?} {}", std::mem::discriminant(&refresh.waveform), refresh.drive, refresh.windowed).into(),
    );
    registers
}

#[test]
fn registers_at_a_refresh_do_not_depend_on_what_came_before() {
    fn test<I: AnyInks>(rig: Rig<I>) {
        let earlier: Vec<_> = rig.updates().into_iter().chain(rig.measurements()).collect();
        for has_choices in [false, true] {
            let mut first_seen = HashMap::new();
            for (&before, entry) in
                earlier.iter().flat_map(|before| rig.updates().into_iter().map(move |entry| (before, entry)))
            {
                let mut rig = rig.fresh();
                if has_choices {
                    rig.display.set_keep_power(true);
                    let _ = rig.display.set_border(Border::Black).and(rig.display.supply_temperature(Some(160)));
                }
                rig.show(Entry::Full, rig.art(1)).unwrap();
                if before.is_measurement() {
                    rig.measure(before).map(drop)
                } else {
                    rig.show(before, rig.art_for(before, 2))
                }
                .unwrap();
                rig.show(entry, rig.art_for(entry, 3)).unwrap();
                assert_shows(&rig.sim, &rig.art_for(entry, 3).image, (before, entry));
                let ran = if entry.is_windowed() && !last_was_partial(&rig.sim) { Entry::Full } else { entry };
                let registers = effective(&rig, rig.sim.refreshes().pop().unwrap());
                let expected = first_seen.entry(ran).or_insert_with(|| registers.clone());
                let differing: Vec<_> =
                    registers.iter().filter(|(name, data)| expected.get(*name) != Some(data)).collect();
                assert!(differing.is_empty(), "{ran} after {before}, choices: {has_choices}: {differing:02X?}");
            }
        }
    }
    each!(STRIPS, test);
}
