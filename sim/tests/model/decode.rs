use inkgen_codegen::{
    model::{CommandKind, Step},
    read_steps,
};
use inkgen_sim::{Trace, decode, trace::Event};

use crate::{panel, script};

#[test]
fn the_window_before_a_stream_is_not_counted_as_pixels() {
    // The layout of 0x14 in the EK79652 datasheet: X, Y, W and L in two bytes each.
    let (panel, trace) = (panel("gdew027w3"), script("14 00 10 00 03 00 08 00 02 FF FF"));
    let text = decode::explain(&panel.controller, &trace);
    assert!(text.contains("x_start = 16") && text.contains("then 2 bytes, 16 pixels, all 1"), "{text}");
    assert!(decode::steps(panel, &trace).starts_with("# Left out: partial_write_old"));
}

#[test]
fn commands_are_explained_and_flagged_without_stopping() {
    let traffic = "reset; delay 10; 82 26; 74 54; 82 7F; 61 03 20; 13 F0*100; 20 xx*42; read 40 E7 00; A1; wait";
    assert_eq!(
        decode::explain(&panel("gdey075t7").controller, &script(traffic)),
        " 1  reset
 2  delay 10 ms
 3  82 26                    vcom (VDCS): level = -2.00 V
 4  74 54                    unknown opcode, with 1 byte
 5  82 7F                    vcom (VDCS): level = reserved 0x7F
                               ! reserved code 0x7F in `level`
 6  61 03 20                 resolution (TRES): width = 800 px
                               ! wrong length: 2 bytes where the table has 4
 7  13 F0 F0 F0 F0 F0 F0 ..  write_new (DTM2): 100 bytes, 800 pixels, 50% are 0, 50% are 1
 8  20 xx xx xx xx xx xx ..  lut_vcom (LUTC): 42 bytes withheld
 9  read 40 E7 00            temperature (TSC): temperature = -25 °C, fraction = 0 °C
10  A1                       program_otp (APG)
                               ! burns OTP, which cannot be undone
11  wait
"
    );
}

#[test]
fn steps_are_typed_where_the_table_allows() {
    let traffic =
        "reset; delay 601000; 03 17; 03 00; 1A 64; 22 FC; 04 41 00 32; 74 54; 32 xx*153; read 2F 01; 20; wait";
    assert_eq!(
        decode::steps(panel("hink-e0154a45"), &script(traffic)),
        r#"- reset
- delay: 600000 ms
- delay: 1000 ms
- gate_voltage: 20.00 V
- gate_voltage: code 0x00
- write_temperature: { temperature: 100 °C, send_bytes: 1 }
- update_control: [clock_on, analog_on, load_temperature, load_lut, mode2, display]
- raw: { bytes: "04 41 00 32", reason: "source_voltage: reserved code 0x00 in vsh2" }
- raw: { bytes: "74 54", reason: "unknown opcode, not in the table of ssd1681" }
- waveform # withheld in the trace: 0x32 `lut` with 153 bytes
- read_status # the host read 1 byte: 01
- activate
- wait
"#
    );
}

#[test]
fn pixel_steps_have_the_polarity_of_the_trace() {
    let steps = |name, setup: &str| {
        let yaml = decode::steps(panel(name), &script(&format!("{setup}; 04; wait; 12")));
        let pixel_steps = yaml.lines().filter_map(|line| Some(line.split_once(" # ")?.0.to_owned()));
        pixel_steps.collect::<Vec<_>>().join("\n")
    };
    assert_eq!(
        steps("gdey075t7", "00 1F; 50 10 07; 10 0F; 13 F0"),
        "- write_old: { black: 0, white: 1 }\n- write_new: { black: 1, white: 0 }"
    );
    assert_eq!(
        steps("gdey075t7", "00 1F; 50 29 07; 10 00; 13 F0"),
        "- write_old: { black: 0, white: 0 }\n- write_new: { black: 0, white: 1 }"
    );
    assert_eq!(
        steps("gdeh029z13", "50 77; 10 0F; 13 33"),
        "- write_old: { black: 0, white: 1, red: 1 }\n- write_new: { black: 1, white: 1, red: 0 }"
    );
}

/// Bytes that the table allows must come back from a typed step, and any others from a raw one.
#[test]
fn any_bytes_of_any_command_encode_back() {
    let specs = inkgen_codegen::builtin().unwrap();
    let mut random = fastrand::Rng::with_seed(3);
    for controller in &specs.controllers {
        let panel = specs.panels.iter().find(|panel| panel.controller.name == controller.name).unwrap();
        for command in controller.commands.iter().filter(|command| command.kind == CommandKind::Write) {
            for _ in 0..12 {
                let mut bytes = command.layout.default_bytes();
                for _ in 0..random.usize(..4).min(bytes.len()) {
                    let index = random.usize(..bytes.len());
                    bytes[index] ^= 1 << random.u8(..8);
                }
                if random.u8(..4) == 0 {
                    bytes.resize(random.usize(..bytes.len() + 2), 0);
                }
                let trace = Trace::from_iter([Event::Command { opcode: command.opcode, data: bytes.clone().into() }]);
                let yaml = decode::steps(panel, &trace);
                let is_flagged = decode::explain(controller, &trace).contains("  ! ");
                let mut steps = read_steps(panel, &yaml).unwrap();
                steps.retain(|step| !matches!(step, Step::Select(_)));
                match &steps[..] {
                    [Step::Command { opcode, data, .. }] if is_flagged || !yaml.contains("as_bytes") => {
                        assert_eq!((*opcode, data), (command.opcode, &bytes), "{yaml}");
                    }
                    [Step::Raw { opcode, data, .. }] if is_flagged => {
                        assert_eq!((*opcode, data), (command.opcode, &bytes), "{yaml}");
                    }
                    _ => panic!("on {}, {trace} is not as typed as it could be:\n{yaml}", controller.name),
                }
            }
        }
    }
}
