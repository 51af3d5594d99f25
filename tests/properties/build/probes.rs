//! Source text that lets a test reach every generated command without naming it.

use inkgen_codegen::model::{Command, CommandKind, Field, Layout, Placement, Specs, TypeKind};

/// A `Subject` for the specs that were generated into `root`.
pub fn subject(yaml: &str, root: &str, specs: &Specs) -> String {
    let probes = specs.controllers.iter().flat_map(|controller| {
        let module = format!("{root}::controllers::{}", controller.rust_module);
        controller.commands.iter().filter_map(move |command| {
            let (name, opcode, rest) = (&controller.name, command.opcode, probe(&module, command)?);
            Some(format!("Probe {{ controller: {name:?}, opcode: {opcode}, {rest} }},\n"))
        })
    });
    format!("Subject {{ yaml: {yaml}, probes: &[{}] }},\n", probes.collect::<String>())
}

fn probe(module: &str, command: &Command) -> Option<String> {
    let ty = format!("{module}::{}", command.rust_name);
    let reply = command.reply_name();
    let leaves = leaves("_value", &command.layout, 0);
    let read = format!("let mut _leaves = Vec::new(); {leaves} Ok(Decoded {{ leaves: _leaves, encoded");
    match command.kind {
        CommandKind::Write => Some(format!(
            "default: Some(|| encoded(&<{ty} as Default>::default())), decode: |bytes| {{ let _value = {ty}::decode(bytes)?; {read}: encoded(&saved_and_loaded(_value)) }}) }}"
        )),
        CommandKind::Read => Some(format!(
            "default: None, decode: |bytes| {{ let _value = {module}::{reply}::decode(bytes)?; {read}: None }}) }}"
        )),
        _ => None,
    }
}

/// Statements that push each single value of `owner`, in the order of `Layout::leaves`.
fn leaves(owner: &str, layout: &Layout, depth: usize) -> String {
    let field = |field: &Field| {
        let name = format!("v{depth}");
        let mut body = match &field.ty.kind {
            TypeKind::Group(group) => leaves(&name, group, depth + 1),
            TypeKind::Number(scale) if !field.ty.is_primitive() => {
                let unit = scale.unit.word();
                format!("_leaves.push(number({name}, {name}.to_{unit}(), Value::try_{unit}));")
            }
            TypeKind::Bool | TypeKind::Number(_) => format!("_leaves.push(plain({name}.into()));"),
            _ => format!("_leaves.push(plain({name}.code()));"),
        };
        if matches!(field.placement, Placement::Array { .. }) {
            body = format!("for {name} in {name} {{ {body} }}");
        }
        let access = format!("{owner}.{}", field.rust_name);
        if field.optional {
            format!("if let Some({name}) = {access} {{ {body} }}")
        } else {
            format!("let {name} = {access}; {body}")
        }
    };
    layout.fields.iter().map(field).collect::<Vec<_>>().join("\n")
}
