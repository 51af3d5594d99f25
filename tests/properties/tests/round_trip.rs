//! Every generated encoder and decoder agrees with the rows of its spec, field by field.
//!
//! The model reads the rows with code of its own. That the rows are right is for the datasheet tests to show.

use fastrand::Rng;
use inkgen_codegen::model::{Command, CommandKind, Layout, Leaf, TypeKind};
use inkgen_driver::generated::{self, DecodeError, Scale, Value, ValueError};

const ROUNDS: usize = 40;

struct Subject {
    /// `None` for the built-in specs.
    yaml: Option<&'static str>,
    probes: &'static [Probe],
}

/// `None` if a rule is broken.
type Encoded = Option<Vec<u8>>;

struct Probe {
    controller: &'static str,
    opcode: u8,
    default: Option<fn() -> Encoded>,
    decode: fn(&[u8]) -> Result<Decoded, DecodeError>,
}

struct Decoded {
    leaves: Vec<Seen>,
    encoded: Encoded,
}

struct Seen {
    code: u32,
    /// For a number on its scale: its value, and the codes of one less, itself and one more.
    number: Option<(i32, [Option<u32>; 3])>,
}

fn plain(code: u32) -> Seen {
    Seen { code, number: None }
}

fn number<S: Scale>(field: Value<S>, value: Option<i32>, new: fn(i32) -> Result<Value<S>, ValueError>) -> Seen {
    let near = |value: i32| [value - 1, value, value + 1].map(|value| new(value).ok().map(Value::code));
    Seen { code: field.code(), number: value.map(|value| (value, near(value))) }
}

fn encoded(command: &impl generated::Command) -> Encoded {
    command.data().ok().map(|data| data.as_ref().to_vec())
}

fn saved_and_loaded<T: serde::Serialize + serde::de::DeserializeOwned + std::hash::Hash>(command: T) -> T {
    serde_json::from_str(&serde_json::to_string(&command).unwrap()).unwrap()
}

const SUBJECTS: &[Subject] = include!(concat!(env!("OUT_DIR"), "/subjects.rs"));

fn for_each_command(mut check: impl FnMut(&Probe, &Command, &str)) {
    for subject in SUBJECTS {
        let specs = subject
            .yaml
            .map_or(inkgen_codegen::builtin().cloned(), |yaml| inkgen_codegen::load_text("", yaml))
            .unwrap();
        assert!(!subject.probes.is_empty());
        for probe in subject.probes {
            let command = specs.controller(probe.controller).unwrap().command(probe.opcode).unwrap();
            check(probe, command, &format!("{} {}", probe.controller, command.name));
        }
    }
}

fn valid_code(leaf: &Leaf<'_>, random: &mut Rng) -> u32 {
    match &leaf.field.ty.kind {
        TypeKind::Enum(variants) => random.choice(variants).unwrap().code,
        TypeKind::Flags { flags, .. } => flags.iter().filter(|_| random.bool()).map(|flag| flag.code).sum(),
        TypeKind::Number(scale) => {
            let segment = random.choice(&scale.segments).unwrap();
            let indices = [0, segment.count - 1, random.u32(..segment.count), random.u32(..segment.count)];
            segment.entry(random.choice(indices).unwrap()).0
        }
        _ => random.u32(..2),
    }
}

fn assemble(layout: &Layout, leaves: &[Leaf<'_>], codes: &[u32]) -> Vec<u8> {
    let (_, mut bytes) = layout.all_fixed();
    for (leaf, code) in leaves.iter().zip(codes) {
        leaf.pieces
            .iter()
            .for_each(|piece| bytes[piece.byte] |= (code >> piece.low << piece.shift) as u8 & piece.mask());
    }
    bytes
}

/// Optional bytes that hold no field need not be sent back.
fn assert_same_bytes(sent: &Encoded, bytes: &[u8], layout: &Layout, label: &str) {
    assert_eq!(sent.is_none(), layout.broken_rule(bytes).is_some(), "{label}: {bytes:02X?}");
    if let Some(sent) = sent {
        assert!(bytes.starts_with(sent) && sent.len() >= layout.required, "{label}: {sent:02X?} for {bytes:02X?}");
    }
}

#[test]
fn valid_bytes_decode_to_their_fields_and_encode_back() {
    let mut random = Rng::with_seed(1);
    for_each_command(|probe, command, label| {
        let leaves = command.layout.leaves();
        for _ in 0..ROUNDS {
            let codes: Vec<u32> = leaves.iter().map(|leaf| valid_code(leaf, &mut random)).collect();
            let bytes = assemble(&command.layout, &leaves, &codes);
            let decoded = (probe.decode)(&bytes).unwrap_or_else(|error| panic!("{label}: {bytes:02X?}: {error}"));
            assert_eq!(decoded.leaves.iter().map(|seen| seen.code).collect::<Vec<_>>(), codes, "{label}");
            for (leaf, seen) in leaves.iter().zip(&decoded.leaves).filter(|(leaf, _)| !leaf.field.ty.is_primitive()) {
                let expected = leaf.field.ty.scale().and_then(|scale| {
                    scale
                        .value(seen.code)
                        .map(|value| (value, [value - 1, value, value + 1].map(|value| scale.code(value))))
                });
                assert_eq!(seen.number, expected, "{label}: {}", leaf.path);
            }
            if command.kind == CommandKind::Write {
                assert_same_bytes(&decoded.encoded, &bytes, &command.layout, label);
                let end = command.layout.fields.iter().map(|field| field.bytes().end).max().unwrap_or(0);
                assert!(decoded.encoded.is_none_or(|sent| sent.len() >= end), "{label} drops a field");
            }
        }
    });
}

#[test]
fn any_bytes_are_decoded_or_refused_as_the_table_says() {
    let mut random = Rng::with_seed(2);
    for_each_command(|probe, command, label| {
        let (layout, is_reply) = (&command.layout, command.kind == CommandKind::Read);
        let ((mask, fixed), leaves) = (layout.all_fixed(), layout.leaves());
        assert_eq!((probe.decode)(&vec![0; layout.len() + 1]).err(), Some(DecodeError::Length), "{label}");
        if let Some(short) = layout.required.checked_sub(1) {
            assert_eq!((probe.decode)(&vec![0; short]).err(), Some(DecodeError::Length), "{label}");
        }
        for _ in 0..if layout.is_empty() { 0 } else { ROUNDS } {
            let mut bytes = layout.default_bytes();
            let at = random.usize(..bytes.len());
            bytes[at] = random.u8(..);
            let is_allowed = |leaf: &Leaf<'_>| {
                let code = leaf.read(&bytes).unwrap();
                leaf.field.ty.accepts(code) || leaf.field.por == Some(code)
            };
            let is_valid = is_reply || (bytes[at] & mask[at] == fixed[at] && leaves.iter().all(is_allowed));
            let codes =
                (probe.decode)(&bytes).ok().map(|decoded| decoded.leaves.iter().map(|seen| Some(seen.code)).collect());
            let expected: Vec<_> = leaves.iter().map(|leaf| leaf.read(&bytes)).collect();
            assert_eq!(codes, is_valid.then_some(expected), "{label}: {bytes:02X?}");
        }
    });
}

#[test]
fn defaults_encode_to_the_power_on_bytes() {
    for_each_command(|probe, command, label| {
        if let Some(default) = probe.default {
            assert_same_bytes(&default(), &command.layout.default_bytes(), &command.layout, label);
        }
    });
}

#[test]
fn serde_loads_no_reserved_code() {
    use generated::controllers::ssd1681::Vcom;
    use inkgen_properties::random8::controllers::rare::Options;
    // The SSD1681's table has every fourth code, and powers on with 0.
    let load = |code| serde_json::from_str::<Vcom>(&format!("{{ \"level\": {code} }}")).ok().map(|vcom| vcom.encode());
    assert_eq!([load(0x3C), load(0), load(0x3D), load(0x13C)], [Some([0x3C]), Some([0]), None, None]);
    assert_eq!(
        [5, 2].map(|bits| serde_json::from_str::<Options>(&format!("{{ \"set\": {bits} }}")).is_ok()),
        [true, false]
    );
}
