//! The slips that someone makes in a spec.

use fastrand::Rng;
use inkgen_codegen::{explain, model::Panel};
use serde_yaml::{Mapping, Value};

const CONDITIONS: [&str; 4] = ["keep_power", "supplied_temperature", "black_border", "accent_border"];
const TIMES: [&str; 6] = ["reset", "command", "full", "fast", "partial", "gray"];

/// A spec that extends `parent`, with one or two slips in one of its sequences or with one wrong time.
pub fn heir_of(parent: &Panel, random: &mut Rng) -> String {
    let opening = format!("format: 1\npanel: mutant\nextends: {}\n", parent.name);
    if random.usize(..12) == 0 {
        return format!("{opening}busy_times: {{ {}: {} ms }}\n", pick(&TIMES, random), 1 << random.u32(..12));
    }
    let whole: Value = serde_yaml::from_str(&explain(&parent.name, &[""; 0]).unwrap()).unwrap();
    let sequences: Vec<_> = whole["sequences"].as_mapping().unwrap().iter().collect();
    let (name, steps) = pick(&sequences, random);
    let (mut steps, mut donors) = (steps.clone(), Vec::new());
    sequences.iter().for_each(|(_, steps)| donors.extend(steps.as_sequence().into_iter().flatten()));
    (0..random.usize(1..=2)).for_each(|_| slip(&mut steps, &donors, random));
    // An heir with sequences of its own would not inherit the times.
    let times = whole.get("busy_times").map(|times| ("busy_times".into(), times.clone()));
    let sequences = Mapping::from_iter([(name.clone(), steps)]);
    opening
        + &serde_yaml::to_string(&Mapping::from_iter(times.into_iter().chain([("sequences".into(), sequences.into())])))
            .unwrap()
}

fn pick<T: Copy>(items: &[T], random: &mut Rng) -> T {
    items[random.usize(..items.len())]
}

/// Changes `value` or something in it. `donors` are steps from anywhere in the spec.
fn slip(value: &mut Value, donors: &[&Value], random: &mut Rng) {
    match value {
        Value::Sequence(steps) if steps.is_empty() => steps.push(pick(donors, random).clone()),
        Value::Sequence(steps) => {
            let (at, other) = (random.usize(..steps.len()), random.usize(..steps.len()));
            match random.usize(..9) {
                0 => drop(steps.remove(at)),
                1 => steps.swap(at, other),
                2 => steps.insert(at, pick(donors, random).clone()),
                3 => steps[at] = choice(Vec::new(), vec![steps[at].clone()], random),
                4 => steps.insert(at, choice(vec![pick(donors, random).clone()], Vec::new(), random)),
                _ => slip(&mut steps[at], donors, random),
            }
        }
        Value::Mapping(entries) => {
            let Some(key) = entries.keys().nth(random.usize(..entries.len().max(1))).cloned() else { return };
            if entries.len() > 1 && random.usize(..4) == 0 {
                entries.remove(&key);
            } else {
                slip(&mut entries[&key], donors, random);
            }
        }
        Value::Bool(flag) => *flag = !*flag,
        Value::Number(number) => *value = (number.as_u64().unwrap_or(0) ^ 1 << random.u32(..3)).into(),
        Value::String(word) if CONDITIONS.iter().any(|condition| word.ends_with(condition)) => {
            *word = format!("{}{}", pick(&["", "not "], random), pick(&CONDITIONS, random));
        }
        // Another word that has a part of this one, such as `update_mode1` for `load_mode1`.
        Value::String(word) => {
            let mut words = Vec::new();
            donors.iter().for_each(|step| collect_words(step, &mut words));
            let alike: Vec<_> = words
                .iter()
                .copied()
                .filter(|other| other != word && other.split('_').any(|part| word.contains(part)))
                .collect();
            *word = pick(if alike.is_empty() { &words } else { &alike }, random).to_owned();
        }
        Value::Null | Value::Tagged(_) => {}
    }
}

fn choice(then: Vec<Value>, otherwise: Vec<Value>, random: &mut Rng) -> Value {
    let entries = [("if", pick(&CONDITIONS, random).into()), ("then", then.into()), ("else", otherwise.into())];
    Mapping::from_iter(entries.map(|(key, value): (&str, Value)| (key.into(), value))).into()
}

fn collect_words<'a>(value: &'a Value, words: &mut Vec<&'a str>) {
    match value {
        Value::String(word) => words.push(word),
        Value::Sequence(items) => items.iter().for_each(|item| collect_words(item, words)),
        Value::Mapping(entries) => entries.values().for_each(|item| collect_words(item, words)),
        _ => {}
    }
}
