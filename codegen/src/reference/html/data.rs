//! What the scripts read, as JSON.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::{
    model::{Command, CommandKind, Controller, Field, Layout, Panel, Placement, Type, TypeKind, Variant},
    reference::{
        Format,
        document::{Anchor, Place, Target, printable},
        names::Names,
        pages::part_number,
    },
    search,
};

/// JSON that is inert inside a `<script>` element. These characters only occur in strings, where escapes are allowed.
fn embeddable(value: &Value) -> String {
    value.to_string().replace('<', "\\u003c").replace('>', "\\u003e").replace('&', "\\u0026")
}

pub fn calculator(controller: &Controller, command: &Command) -> String {
    let kind = match command.kind {
        CommandKind::Write => "write",
        CommandKind::Pixels { .. } => "pixels",
        CommandKind::Read => "read",
        CommandKind::ReadStream => "stream",
    };
    embeddable(&json!({
        "opcode": command.opcode,
        "secondOpcode": controller.pair.as_ref().and_then(|pair| pair.opcodes.get(&command.opcode)),
        "name": command.name,
        "module": controller.rust_module,
        "rust": command.rust_name,
        "busy": command.busy,
        "kind": kind,
        "otp": command.otp,
        "layout": layout(&command.layout),
    }))
}

fn layout(layout: &Layout) -> Value {
    let (fixed_mask, fixed_bits) = layout.all_fixed();
    let rules = layout.rules.iter().map(
        |rule| json!({ "left": rule.left, "comparison": rule.comparison.word(), "right": rule.right, "text": rule.text }),
    );
    json!({
        "fixedMask": fixed_mask,
        "fixedBits": fixed_bits,
        "required": layout.required,
        "fields": layout.fields.iter().map(field).collect::<Value>(),
        "rules": rules.collect::<Value>(),
    })
}

fn field(field: &Field) -> Value {
    let mut value = json!({
        "name": field.name,
        "rust": field.rust_name,
        "type": ty(&field.ty),
        "default": field.default_code(),
        "powerOn": field.por,
        "optional": field.optional,
        "start": field.bytes().start,
        "end": field.bytes().end,
    });
    match &field.placement {
        Placement::Array { count, .. } => value["count"] = json!(count),
        Placement::Bits(pieces) => {
            let pieces =
                pieces.iter().map(|p| json!({ "byte": p.byte, "shift": p.shift, "width": p.width, "low": p.low }));
            value["pieces"] = pieces.collect();
        }
    }
    value
}

fn ty(ty: &Type) -> Value {
    let names = |variants: &[Variant]| -> Value {
        variants.iter().map(|item| json!({ "name": item.name, "rust": item.rust_name, "code": item.code })).collect()
    };
    let mut value = match &ty.kind {
        TypeKind::Bool => json!({ "kind": "bool" }),
        TypeKind::Number(scale) => {
            let segments = scale.segments.iter().map(|run| {
                json!({
                    "code": run.first_code,
                    "codeStep": run.code_step,
                    "count": run.count,
                    "value": run.first_value,
                    "valueStep": run.value_step,
                })
            });
            let segments: Value = segments.collect();
            json!({ "kind": "number", "unit": scale.unit.word(), "primitive": ty.is_primitive(), "segments": segments })
        }
        TypeKind::Enum(variants) => json!({ "kind": "enum", "variants": names(variants) }),
        TypeKind::Flags { flags, combinations } => {
            json!({ "kind": "flags", "flags": names(flags), "combinations": names(combinations) })
        }
        TypeKind::Group(group) => json!({ "kind": "group", "layout": layout(group) }),
    };
    value["rust"] = json!(ty.rust_name);
    value["width"] = json!(ty.width);
    value
}

/// An entry for each page and command. `names` are what it is called; `parts` are what it holds; a panel's
/// `keywords` and `others` are found only whole.
pub fn search_index(controllers: &[&Controller], panels: &[Panel], names: &Names<'_>) -> String {
    let url = |target: Target<'_>| target.url(Place::Index, Format::Html);
    let printed = |names: &[String]| names.iter().map(|name| printable(name)).collect::<Vec<_>>();
    let mut entries = Vec::new();
    for controller in controllers {
        let (place, chip) = (Place::Controller(&controller.name), part_number(&controller.name));
        let chips = [vec![chip.clone()], printed(&controller.aliases)].concat();
        entries.push(json!({
            "title": chip,
            "owner": "controller",
            "url": url(place.top()),
            "names": printed(&controller.aliases),
            "parts": [],
        }));
        entries.extend(controller.commands.iter().map(|command| {
            let mut parts = BTreeSet::new();
            field_names(&command.layout, &mut parts);
            json!({
                "title": command.name,
                "owner": chip,
                "url": url(place.at(Anchor::Command(&command.name))),
                "opcode": command.opcode,
                "lengths": (command.kind == CommandKind::Write).then_some([command.layout.required, command.layout.len()]),
                "chips": chips,
                "names": printed(command.mnemonic.as_slice()),
                "parts": parts,
            })
        }));
    }
    entries.extend(panels.iter().map(|panel| {
        let diagonal = panel.identity.diagonal.map(|inches| format!("{inches} in, ")).unwrap_or_default();
        let chip = part_number(&panel.controller.name);
        json!({
            "title": part_number(&panel.name),
            "owner": format!("panel, {diagonal}{}, {}, {chip}", panel.size, panel.colors),
            "chips": ([vec![chip], printed(&panel.controller.aliases)].concat()),
            "url": url(Place::Panel(&panel.name).top()),
            "names": printed(&panel.aliases),
            "boards": printed(&panel.identity.boards),
            "others": names.of(panel).map(printable).collect::<Value>(),
            "parts": printed(&panel.identity.markings),
            "keywords": panel.keywords(),
        })
    }));
    entries.extend(names.without_panel.iter().flat_map(|(reason, names)| {
        let (owner, url) =
            (printable(reason), url(Place::Index.top()) + &url(Place::Index.at(Anchor::Topic("no-panel"))));
        names
            .iter()
            .map(move |name| json!({ "title": printable(name), "owner": owner, "url": url, "isUnsupported": true }))
    }));
    embeddable(&Value::Array(entries))
}

/// The constants by which `Panel::matches` reads a query, for the script to read it alike.
pub fn search_rules() -> String {
    embeddable(
        &json!({ "fillers": search::FILLERS, "shortestFragment": search::SHORTEST_FRAGMENT, "inkCounts": search::INK_COUNTS }),
    )
}

fn field_names(layout: &Layout, names: &mut BTreeSet<String>) {
    for field in &layout.fields {
        names.extend([&field.name].into_iter().chain(&field.alias).map(|name| printable(name)));
        match &field.ty.kind {
            TypeKind::Group(group) => field_names(group, names),
            TypeKind::Flags { flags, .. } => names.extend(flags.iter().map(|flag| flag.name.clone())),
            TypeKind::Bool | TypeKind::Number(_) | TypeKind::Enum(_) => {}
        }
    }
}
