//! A JSON Schema for editors, from the records that specs are read into.

use serde_json::{Map, Value, json};

use crate::{
    inherit::{
        WITHDRAWN,
        borrow::{self, AS_IN},
    },
    read::{
        shape::{Record, Shape, Shaped},
        spec::{RawController, RawPanel},
    },
};

/// The JSON Schema of a spec file, as text.
pub fn schema() -> String {
    let mut definitions = Map::new();
    definitions.insert("steps".to_owned(), steps());
    let borrowed = json!({ "type": "object", "properties": { AS_IN: scalar() }, "required": [AS_IN], "additionalProperties": false });
    definitions.insert("borrowed".to_owned(), borrowed);
    definitions.insert("sequence".to_owned(), sequence());
    let panel = describe(&RawPanel::shape(), Form::Whole, &mut definitions);
    let [controller, heir] =
        [Form::Whole, Form::Changes].map(|form| describe(&RawController::shape(), form, &mut definitions));
    let schema = json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "inkgen spec",
        "description": "An e-paper controller or panel.",
        "type": "object",
        "if": { "required": ["panel"] },
        "then": panel,
        "else": { "if": { "required": ["extends"] }, "then": heir, "else": controller },
        "definitions": definitions,
    });
    format!("{schema:#}\n")
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Whole,
    /// Laid over what is inherited, so no key is required and any can be withdrawn.
    Changes,
}

fn scalar() -> Value {
    json!({ "type": ["string", "number", "boolean"] })
}

fn reference(name: &str) -> Value {
    // Wrapped, because draft 7 ignores a description beside `$ref`.
    json!({ "allOf": [{ "$ref": format!("#/definitions/{name}") }] })
}

fn describe(shape: &Shape, form: Form, definitions: &mut Map<String, Value>) -> Value {
    match shape {
        Shape::Text => scalar(),
        Shape::Any => json!({}),
        Shape::Steps => reference("sequence"),
        Shape::Word(words) if words.iter().any(|(word, _)| *word == "true") => json!({ "type": "boolean" }),
        Shape::Word(words) => {
            let choices = words.iter().map(|(word, doc)| json!({ "const": word, "description": doc.trim() }));
            json!({ "oneOf": choices.collect::<Value>() })
        }
        Shape::List(item) => {
            let item = describe(&item(), Form::Whole, definitions);
            json!({ "anyOf": [{ "type": ["array", "null"], "items": item }, item] })
        }
        Shape::Entries(item) => {
            json!({ "type": ["object", "null"], "additionalProperties": describe_value(&item(), form, definitions) })
        }
        Shape::Record(record) => {
            let name = record.name.replace(' ', "_") + if form == Form::Changes { "_changes" } else { "" };
            if !definitions.contains_key(&name) {
                // Claim the name first: a field can hold fields.
                definitions.insert(name.clone(), Value::Null);
                let definition = describe_record(record, form, definitions);
                definitions.insert(name.clone(), definition);
            }
            reference(&name)
        }
    }
}

fn describe_value(shape: &Shape, form: Form, definitions: &mut Map<String, Value>) -> Value {
    let value = describe(shape, form, definitions);
    if form == Form::Changes { json!({ "anyOf": [value, { "const": WITHDRAWN }] }) } else { value }
}

fn describe_record(record: &Record, form: Form, definitions: &mut Map<String, Value>) -> Value {
    let mut properties = Map::new();
    for key in record.keys {
        let mut property = describe_value(&(key.shape)(), form, definitions);
        if borrow::SECTIONS.contains(&key.name) && record.key("panel").is_some() {
            let item = property["additionalProperties"].take();
            property["additionalProperties"] = json!({ "anyOf": [item, reference("borrowed")] });
        }
        property["description"] = key.doc.trim().into();
        properties.insert(key.name.to_owned(), property);
    }
    let required: Vec<_> =
        record.keys.iter().filter(|key| key.required && form == Form::Whole).map(|key| key.name).collect();
    let kind = if required.is_empty() { json!(["object", "null"]) } else { json!("object") };
    let object = json!({ "type": kind, "properties": properties, "required": required, "additionalProperties": false });
    if record.shorthand.is_some() { json!({ "anyOf": [scalar(), object] }) } else { object }
}

fn sequence() -> Value {
    let addition = json!({
        "type": "object",
        "description": "Steps to add to the inherited sequence.",
        "properties": { "before": reference("steps"), "after": reference("steps") },
        "additionalProperties": false,
    });
    json!({ "anyOf": [reference("steps"), addition] })
}

fn steps() -> Value {
    let described = |mut schema: Value, doc: &str| {
        schema["description"] = doc.into();
        schema
    };
    let raw = json!({
        "type": "object",
        "properties": { "bytes": described(scalar(), "The opcode and its data, in hex."), "reason": described(scalar(), "Why the table cannot say it.") },
        "required": ["bytes", "reason"],
        "additionalProperties": false,
    });
    json!({
        "type": ["array", "null"],
        "items": {
            "description": "A step: reset, wait, waveform, a command's name, or a map.",
            "type": ["string", "object"],
            "properties": {
                "wait": { "description": "Wait for BUSY with this deadline, such as 17 s." },
                "delay": described(scalar(), "Pause, such as 10 ms."),
                "run": described(scalar(), "The steps of another sequence."),
                "waveform": { "description": "A waveform by name. Beside `run`, it fills that sequence's `waveform` step." },
                "read": described(scalar(), "The result of a measurement: command.field, or not command.field."),
                "raw": described(raw, "Traffic that the command table does not allow."),
                "reason": described(scalar(), "Beside a command: why it sends a value that nothing uses."),
                "first_chip": described(reference("steps"), "On a pair, steps for the chip of the left half alone."),
                "second_chip": described(reference("steps"), "On a pair, steps for the chip of the right half alone."),
                "if": described(scalar(), "A condition, such as accent or keep_power."),
                "then": described(reference("steps"), "The steps if the condition holds."),
                "else": described(reference("steps"), "The steps if it does not."),
            },
        },
    })
}
