//! The arguments that name specs. Loading them prints their warnings.

use std::path::{Path, PathBuf};

use inkgen_codegen::{
    Error,
    model::{Panel, Specs},
};

use crate::{console, output::Inputs};

#[derive(clap::Args)]
pub struct Paths {
    /// Spec files, or folders of them [default: the built-in specs]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    more: OwnSpecs,
}

impl Paths {
    pub fn inputs(&self) -> Inputs {
        self.more.inputs().and("spec", &self.paths)
    }

    pub fn load(&self) -> Result<Specs, Error> {
        let paths = [&self.paths[..], &self.more.specs].concat();
        let specs = if paths.is_empty() { inkgen_codegen::builtin()?.clone() } else { inkgen_codegen::load(&paths)? };
        console::warn(specs.warnings());
        Ok(specs)
    }
}

#[derive(clap::Args)]
pub struct OwnSpecs {
    /// A file or folder of specs to add to the built-in ones. May be repeated
    #[arg(long, value_name = "PATH")]
    pub specs: Vec<PathBuf>,
}

impl OwnSpecs {
    pub fn inputs(&self) -> Inputs {
        Inputs::default().and("spec", &self.specs)
    }
}

#[derive(clap::Args)]
pub struct PanelChoice {
    /// A panel's part number, shop name or board, in any letter case, or a YAML file that defines one panel
    #[arg(long, value_name = "PANEL")]
    panel: PathBuf,
    #[command(flatten)]
    own: OwnSpecs,
}

impl PanelChoice {
    pub fn inputs(&self) -> Inputs {
        self.own.inputs().and("spec", [&self.panel])
    }

    pub fn load(&self) -> Result<Panel, Error> {
        let panel = inkgen_codegen::find_panel(&self.panel, &self.own.specs)?;
        warn_about(&self.panel, &panel);
        Ok(panel)
    }
}

fn warn_about(name: &Path, panel: &Panel) {
    if let Some(warning) = inkgen_codegen::other_glass_warning(&name.to_string_lossy(), panel) {
        console::note(format_args!("{warning}\n"));
    }
    console::warn(&panel.warnings);
}

/// For a command that can do with a command table alone.
#[derive(clap::Args)]
pub struct TableChoice {
    /// A panel's part number, shop name or board, in any letter case, or a YAML file that defines one panel
    #[arg(long, value_name = "PANEL", required_unless_present = "controller")]
    panel: Option<PathBuf>,
    /// In place of a panel, a controller's name or a YAML file that defines one
    #[arg(long, value_name = "NAME", conflicts_with = "panel")]
    controller: Option<PathBuf>,
    #[command(flatten)]
    own: OwnSpecs,
}

impl TableChoice {
    /// The panel, or a stand-in for one on the controller. A file with no panel may also be given as `--panel`.
    pub fn load(&self) -> Result<Panel, Error> {
        let specs = &self.own.specs;
        let stand_in = |name: &PathBuf| inkgen_codegen::find_controller(name, specs).map(Panel::stand_in);
        let has_no_panel =
            |path: &PathBuf| path.is_file() && inkgen_codegen::load(&[path]).is_ok_and(|own| own.panels.is_empty());
        let panel = match &self.panel {
            Some(name) => match inkgen_codegen::find_panel(name, specs) {
                Err(_) if has_no_panel(name) => stand_in(name)?,
                found => found?,
            },
            None => stand_in(&self.controller.clone().unwrap_or_default())?,
        };
        warn_about(&self.panel.clone().unwrap_or_default(), &panel);
        Ok(panel)
    }
}
