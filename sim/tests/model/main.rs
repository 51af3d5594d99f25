//! The simulator and the decoder against bytes and outcomes taken from the datasheets and from vendors' drivers.

mod captures;
mod decode;
mod families;
mod faults;
mod geometry;
mod pairs;
mod solomon;
mod time;
mod traces;
mod ultrachip;
mod ultrachip_kin;
mod waveforms;
mod wires;

use inkgen_codegen::model::Panel;
use inkgen_sim::{Color, FindingKind, Simulator, Trace, trace::Event};

fn panel(name: &str) -> &'static Panel {
    inkgen_codegen::builtin().unwrap().panel(name).unwrap()
}

/// A panel defined by `keys`.
fn custom(keys: &str) -> Simulator {
    let specs = inkgen_codegen::load_text("test.yaml", &format!("format: 1\npanel: test\n{keys}\n")).unwrap();
    Simulator::new(&specs.panels[0]).unwrap()
}

/// A trace from events parted by `;`, where `cmd` may be left out and `FF*3` stands for `FF FF FF`.
fn script(text: &str) -> Trace {
    let line = |event: &str| {
        let words = event.split_whitespace().map(|word| match word.split_once('*') {
            Some((byte, count)) => format!("{byte} ").repeat(count.parse().unwrap()),
            None => format!("{word} "),
        });
        let is_command = event.split_whitespace().next().is_some_and(|word| word.len() == 2);
        format!("{}{}\n", if is_command { "cmd " } else { "" }, words.collect::<String>())
    };
    Trace::parse("script", &text.split(';').map(line).collect::<String>()).unwrap()
}

fn play(simulator: &Simulator, text: &str) {
    simulator.replay(&script(text));
}

fn played(panel: &str, text: &str) -> Simulator {
    let simulator = Simulator::builtin(panel).unwrap();
    play(&simulator, text);
    simulator
}

/// The reply to a read of `count` bytes.
fn read(simulator: &Simulator, opcode: u8, count: usize) -> Vec<u8> {
    play(simulator, &format!("read {opcode:02X} xx*{count}"));
    match simulator.trace().events().last() {
        Some(Event::Read { data, .. }) => data.known().unwrap().to_vec(),
        other => panic!("{other:?} is not a read"),
    }
}

/// Every pixel that has `color`.
fn places(simulator: &Simulator, color: Color) -> Vec<(u16, u16)> {
    let glass = simulator.glass();
    let width = usize::from(glass.size().width);
    let found = glass.pixels().enumerate().filter(|pixel| pixel.1 == color);
    found.map(|(index, _)| ((index % width) as u16, (index / width) as u16)).collect()
}

/// The first pixels of the top row.
fn corner<const N: usize>(simulator: &Simulator) -> [Color; N] {
    let glass = simulator.glass();
    std::array::from_fn(|x| glass.pixel(x as u16, 0))
}

fn misuse(simulator: &Simulator) -> Vec<FindingKind> {
    simulator.misuse().iter().map(|finding| finding.kind).collect()
}
