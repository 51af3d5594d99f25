//! The part of the catalogue that a firmware's build asks for.
//!
//! It is named in an environment variable. Cargo features would need a line in a manifest for each panel, and could
//! not mean "all" when none is on, as turning one on must never take an item away.

use std::{env, sync::Arc};

use crate::{
    Error, catalogue,
    find::{self, unknown_name},
    model::{Controller, Specs},
};

const VARIABLE: &str = "INKGEN_PANELS";

/// The built-in panels and controllers that the variable names, with those panels' controllers. `None` means all.
///
/// This also has cargo run the build script again when the variable changes.
pub(crate) fn from_environment() -> Result<Option<Specs>, Error> {
    println!("cargo::rerun-if-env-changed={VARIABLE}");
    let value = env::var_os(VARIABLE).unwrap_or_default();
    let value = value.to_string_lossy();
    let names: Vec<_> = value.split(',').map(str::trim).filter(|name| !name.is_empty()).collect();
    if names.is_empty() {
        return Ok(None);
    }
    let part = catalogue::known_as(&names, |specs| names.iter().all(|name| controller_for(specs, name).is_some()))?;
    select(&part.specs, &names).map(Some).map_err(|error| {
        Error::new(format!("{error}\nnote: the name is from {VARIABLE}, which lists panels with commas between them"))
    })
}

fn select(all: &Specs, names: &[&str]) -> Result<Specs, Error> {
    let mut chips = Vec::new();
    for name in names {
        chips.push(&controller_for(all, name).ok_or_else(|| unknown_name("panel or controller", name, &[all]))?.name);
    }
    let panels: Vec<_> = names.iter().filter_map(|name| Some(&all.panel(name)?.name)).collect();
    let mut chosen = Specs::default();
    chosen.controllers.extend(all.controllers.iter().filter(|chip| chips.contains(&&chip.name)).cloned());
    chosen.panels.extend(all.panels.iter().filter(|panel| panels.contains(&&panel.name)).cloned());
    Ok(chosen)
}

fn controller_for<'a>(specs: &'a Specs, name: &str) -> Option<&'a Arc<Controller>> {
    specs.panel(name).map(|panel| &panel.controller).or_else(|| find::controller(specs, name))
}

/// A user's panel on a built-in controller refers to that controller's module, so the selection must hold it.
pub(crate) fn check_controllers_are_built(own: &Specs) -> Result<(), Error> {
    let Some(built) = from_environment()? else { return Ok(()) };
    let mut on_builtin = own.panels.iter().filter(|panel| panel.controller.builtin);
    let Some(panel) = on_builtin.find(|panel| built.controller(&panel.controller.name).is_none()) else {
        return Ok(());
    };
    let chip = &panel.controller.name;
    let cause = format!("panel `{}` runs on the built-in `{chip}`, which {VARIABLE} leaves out", panel.name);
    Err(Error::with_help(&cause, &format!("add `{chip}` to {VARIABLE}")))
}
