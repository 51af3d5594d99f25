//! A trace or capture is refused, or replays and decodes to steps that can be read. The first byte picks the panel.
#![no_main]

use inkgen_codegen::{builtin, read_steps};
use inkgen_sim::{Simulator, Trace, decode, trace::Reader};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((choice, text)) = input.split_first() else { return };
    let panels = &builtin().unwrap().panels;
    let panel = &panels[usize::from(*choice) % panels.len()];
    let Ok(trace) = Reader::new(&panel.controller).parse_bytes("fuzz.trace", text) else { return };
    Simulator::new(panel).unwrap().replay(&trace);
    decode::explain(&panel.controller, &trace);
    read_steps(panel, &decode::steps(panel, &trace)).unwrap();
    let written = trace.to_string();
    assert_eq!(Trace::parse("again.trace", &written).unwrap().to_string(), written);
});
