//! Finds the one panel or controller that a name or a path means.

use std::{path::Path, sync::Arc};

use crate::{
    Error, catalogue, files,
    load::{Loaded, is_yaml},
    message::Severity,
    model::{Controller, Panel, Specs},
    report::{closest_part, could_be_one_glass, list},
    search::candidates,
};

const MOST_CANDIDATES: usize = 12;

/// A built-in panel by part number, shop name or board, in any letter case, or the panel that a YAML file defines.
///
/// Of several panels in one file, it is the only one that no other extends.
///
/// # Errors
/// If there is no such panel, or the file is wrong or leaves a choice.
pub fn load_panel(name_or_path: impl AsRef<Path>) -> Result<Panel, Error> {
    find_panel(name_or_path, &[""; 0])
}

/// As [`load_panel`], with the files and folders `specs` added. A name is looked for there first, and a file may refer
/// to what they define.
///
/// # Errors
/// If there is no such panel, or a file is wrong or leaves a choice.
#[doc(hidden)]
pub fn find_panel(name_or_path: impl AsRef<Path>, specs: &[impl AsRef<Path>]) -> Result<Panel, Error> {
    let target = Target::new(name_or_path.as_ref(), specs, |specs, name| specs.panel(name).is_some())?;
    target.panel()?.cloned().ok_or_else(|| target.missing("panel", "; add one after a `---` line"))
}

/// A controller by name or alias, from `specs` or else built in, or the one that a YAML file defines.
///
/// # Errors
/// If there is no such controller, or a file is wrong or leaves a choice.
#[doc(hidden)]
pub fn find_controller(name_or_path: impl AsRef<Path>, specs: &[impl AsRef<Path>]) -> Result<Arc<Controller>, Error> {
    let target = Target::new(name_or_path.as_ref(), specs, |specs, name| controller(specs, name).is_some())?;
    target.controller()?.cloned().ok_or_else(|| target.missing("controller", ""))
}

/// A built-in panel by name, and never a file. An unknown name is also compared with the user's `own` specs.
///
/// # Errors
/// If there is no such panel.
#[doc(hidden)]
pub fn builtin_panel(name: &str, own: &Specs) -> Result<Panel, Error> {
    let builtin = catalogue::known_as(&[name], |specs| specs.panel(name).is_some())?;
    builtin.specs.panel(name).cloned().ok_or_else(|| unknown_name("panel or file", name, &[own, &builtin.specs]))
}

/// An error that gives `cause`, and then what tells each of `panels` from the rest.
#[doc(hidden)]
pub fn choice_among(cause: &str, panels: &[&Panel]) -> Error {
    Error::new(candidates(Severity::Error, cause, panels))
}

/// A name or a path, and the specs to look in.
pub(crate) struct Target<'a> {
    path: &'a Path,
    is_file: bool,
    own: Loaded,
    /// The built-in specs, for a name that the user's do not have.
    builtin: Option<Arc<Loaded>>,
}

impl<'a> Target<'a> {
    pub fn new(path: &'a Path, specs: &[impl AsRef<Path>], has: fn(&Specs, &str) -> bool) -> Result<Self, Error> {
        if !is_yaml(path) && !files::is_dash(path) {
            let (own, name) = (Loaded::from_paths(specs)?, path.to_string_lossy());
            let has_it = |specs: &Specs| has(specs, name.trim());
            let builtin = if has_it(&own.specs) { None } else { Some(catalogue::known_as(&[name.trim()], has_it)?) };
            if builtin.as_ref().is_none_or(|builtin| has_it(&builtin.specs)) || !path.exists() {
                return Ok(Self { path, is_file: false, own, builtin });
            }
        }
        let paths: Vec<&Path> = [path].into_iter().chain(specs.iter().map(AsRef::as_ref)).collect();
        Ok(Self { path, is_file: true, own: Loaded::from_paths(&paths)?, builtin: None })
    }

    pub fn loaded(&self) -> &Loaded {
        self.builtin.as_deref().unwrap_or(&self.own)
    }

    pub fn panel(&self) -> Result<Option<&Panel>, Error> {
        let specs = &self.loaded().specs;
        if !self.is_file {
            return Ok(specs.panel(self.path.to_string_lossy().trim()));
        }
        let panels = specs.panels.iter().filter(|panel| self.holds(panel.place.file()));
        self.only_heir("panel", panels.map(|panel| (panel, &panel.name, &panel.extends)).collect())
    }

    pub fn controller(&self) -> Result<Option<&Arc<Controller>>, Error> {
        let specs = &self.loaded().specs;
        if !self.is_file {
            return Ok(controller(specs, self.path.to_string_lossy().trim()));
        }
        let chips = specs.controllers.iter().filter(|chip| self.holds(chip.place.file()));
        self.only_heir("controller", chips.map(|chip| (chip, &chip.name, &chip.extends)).collect())
    }

    /// `cure` follows the message for a file.
    pub fn missing(&self, kind: &str, cure: &str) -> Error {
        if self.is_file {
            return Error::in_file(self.path, format_args!("no {kind} is defined here{cure}"));
        }
        let name = self.path.to_string_lossy();
        unknown_name(&format!("{kind} or file"), name.trim(), &[&self.own.specs, &self.loaded().specs])
    }

    fn holds(&self, file: &str) -> bool {
        Path::new(file).starts_with(&*self.path.to_string_lossy())
    }

    /// The one spec that no other extends. Each comes with its name and its parent's.
    fn only_heir<T: Copy>(&self, kind: &str, specs: Vec<(T, &String, &Option<String>)>) -> Result<Option<T>, Error> {
        let is_extended = |name| specs.iter().any(|(_, other, parent)| *other != name && parent.as_ref() == Some(name));
        let heirs: Vec<_> = specs.iter().filter(|(_, name, _)| !is_extended(*name)).collect();
        let [(_, first, _), _, ..] = heirs[..] else { return Ok(heirs.first().map(|heir| heir.0)) };
        let (path, names) = (self.path.display(), list(heirs.iter().map(|(_, name, _)| name.as_str())));
        let help = format!("give the {kind}'s name, such as `{first}`, and add `--specs {path}`");
        Err(Error::with_help(&format!("{path}: this could mean {names}"), &help))
    }
}

pub(crate) fn controller<'a>(specs: &'a Specs, name: &str) -> Option<&'a Arc<Controller>> {
    let by_alias =
        || specs.controllers.iter().find(|chip| chip.aliases.iter().any(|alias| alias.eq_ignore_ascii_case(name)));
    specs.controller(name).or_else(by_alias)
}

/// Says that `name` leads to no one `kind` in `all`, and what it could mean.
pub(crate) fn unknown_name(kind: &str, name: &str, all: &[&Specs]) -> Error {
    let panels = all.iter().flat_map(|specs| &specs.panels).filter(|_| kind.contains("panel"));
    let fitted: Vec<_> = panels.clone().filter(|panel| panel.is_fitted_to(name)).collect();
    if !fitted.is_empty() {
        return choice_among(&format!("`{name}` is sold with different glass"), &fitted);
    }
    let cause = format!("there is no {kind} `{name}`");
    let matching: Vec<_> = panels.clone().filter(|panel| panel.matches(name)).collect();
    if (1..=MOST_CANDIDATES).contains(&matching.len()) {
        return choice_among(&cause, &matching);
    }
    let names = panels.flat_map(|panel| [&panel.name].into_iter().chain(panel.trade_names()));
    let chips = all.iter().flat_map(|specs| &specs.controllers).filter(|_| kind.contains("controller"));
    let near = closest_part(name, names.map(String::as_str).filter(|other| could_be_one_glass(name, other)))
        .or_else(|| closest_part(name, chips.map(|chip| chip.name.as_str())));
    let guess = near.map(|near| format!("did you mean `{near}`? ")).unwrap_or_default();
    Error::with_help(&cause, &format!("{guess}`inkgen list` shows the built-in panels, and takes words to search by"))
}
