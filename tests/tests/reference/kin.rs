//! What a controller's page says about related chips.

use inkgen_codegen::{
    load_text,
    reference::{Format, render},
};

use crate::{assert_says, builtin, file, part};

/// The SSD1680's datasheet has 296 gates and the command 0x0F. The SSD1681's has 200, and no such command.
#[test]
fn two_chips_tell_their_differences_from_both_sides() {
    let files = builtin(Format::Markdown);
    let (heir, parent) = (file(files, "controllers/ssd1681.md"), file(files, "controllers/ssd1680.md"));
    assert_says(
        part(heir, "beside-ssd1680"),
        &[
            "which it extends",
            "ssd1680.md#beside-ssd1681",
            "| Lacks | `0x0F` |",
            "`gates` runs from 1 px to 200 px, not",
        ],
    );
    assert_says(
        part(parent, "beside-ssd1681"),
        &["which extends it", "ssd1681.md#beside-ssd1680", "| Adds | `0x0F` |"],
    );
    assert_says(part(heir, "op-01"), &["**Changed.** Beside the [SSD1680](../controllers/ssd1680.md#op-01)"]);
    assert_says(part(parent, "op-0f"), &["| **Not on** |", "[SSD1681]"]);
    assert!(!part(heir, "op-2c").contains("**Changed.**") && !heir.contains("beside-uc8179"));
}

#[test]
fn each_kind_of_change_is_named() {
    let yaml = "
format: 1
controller: old
commands:
  same: { opcode: 0x01 }
  gone: { opcode: 0x02 }
  level: { opcode: 0x03, bytes: ['0 0 0 0 volts[3:0]'], fields: { volts: { unit: V, scale: { 0..15: 0..15 }, por: 1 } } }
  mode: { opcode: 0x04, bytes: ['0 0 0 a b 0 kind[1:0]'], fields: { a: { por: 0 }, b: { por: 0 }, kind: { values: { slow: 0, fast: 1 } } } }
---
format: 1
controller: new
extends: old
commands:
  gone: withdrawn
  extra: { opcode: 0x05 }
  level: { busy: true, fields: { volts: { unit: V, scale: { 0..15: 5..20 }, por: 2 } } }
  mode: { bytes: ['1 0 a c 0 0 kind[1:0]'], fields: { b: withdrawn, c: { por: 0 }, kind: { values: { slow: 0, fast: 1, off: 2 } } } }
";
    let files = render(&load_text("chips.yaml", yaml).unwrap_or_else(|error| panic!("{error}")), Format::Markdown);
    let page = file(&files, "controllers/new.md");
    assert_says(
        part(page, "beside-old"),
        &[
            "adds 1, changes 2, lacks 1",
            "raises BUSY; `volts` has another scale, on which 0x00 is 5.00 V, not 0.00 V, and powers on as 0x02, not 0x01.",
            "adds `c`; lacks `b`; `a` is in other bits; `kind` adds `off` (0x02); has other fixed bits.",
        ],
    );
    assert_says(part(page, "index"), &["[extra](#cmd-extra) | no data | **New** |", "**BUSY** **Changed** |"]);
}

#[test]
fn a_chip_of_the_users_is_compared_with_its_builtin_parent() {
    let yaml = "{ format: 1, controller: mine, extends: ssd1681, commands: { extra: { opcode: 0xEE } } }";
    let files = render(&load_text("mine.yaml", yaml).unwrap(), Format::Markdown);
    assert_says(file(&files, "controllers/mine.md"), &["SSD1681, which it extends: adds 1, changes 0, lacks 0"]);
    assert_says(file(&files, "controllers/ssd1681.md"), &["MINE, which extends it: adds 0, changes 0, lacks 1"]);
}
