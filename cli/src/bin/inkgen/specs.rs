//! The arguments that name specs. Loading them prints their warnings.

use std::path::PathBuf;

use inkgen::{Error, Hardware, board::Catalogue};
use inkgen_codegen::model::{Panel, Specs};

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
        Ok(self.load_with_boards()?.0)
    }

    pub fn are_builtin(&self) -> bool {
        self.paths.is_empty() && self.more.specs.is_empty()
    }

    /// The panels and controllers, and the boards and names that were checked beside them.
    pub fn load_with_boards(&self) -> Result<(Specs, Catalogue), Error> {
        let paths = [&self.paths[..], &self.more.specs].concat();
        let specs = if paths.is_empty() { inkgen_codegen::builtin()?.clone() } else { inkgen_codegen::load(&paths)? };
        let boards = Catalogue::around(specs.clone(), &paths)?;
        console::warn(specs.warnings());
        Ok((specs, boards))
    }
}

#[derive(clap::Args)]
pub struct OwnSpecs {
    /// A file or folder of specs to add to the built-in ones. May be repeated
    #[arg(long, value_name = "PATH")]
    pub specs: Vec<PathBuf>,
}

impl OwnSpecs {
    pub fn catalogue(&self) -> Result<Catalogue, Error> {
        Catalogue::load(&self.specs)
    }

    pub fn inputs(&self) -> Inputs {
        Inputs::default().and("spec", &self.specs)
    }
}

#[derive(clap::Args)]
pub struct PanelChoice {
    /// A panel's part number, shop name, board or name in another library, or a YAML file that defines one panel or board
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
        Ok(self.hardware()?.panel)
    }

    pub fn hardware(&self) -> Result<Hardware, Error> {
        self.own.catalogue()?.find(&self.panel).inspect(warn_about)
    }
}

pub fn warn_about(hardware: &Hardware) {
    hardware.warnings().iter().for_each(|warning| console::note(format_args!("{warning}\n")));
    console::warn(&hardware.panel.warnings);
}

/// For a command that can do with a command table alone.
#[derive(clap::Args)]
pub struct TableChoice {
    /// A panel's part number, shop name, board or name in another library, or a YAML file that defines one panel or board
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
        let stand_in = |name: &PathBuf| {
            let panel = Panel::stand_in(inkgen_codegen::find_controller(name, specs)?);
            console::warn(&panel.warnings);
            Ok(panel)
        };
        let has_no_panel =
            |path: &PathBuf| path.is_file() && inkgen_codegen::load(&[path]).is_ok_and(|own| own.panels.is_empty());
        let Some(name) = &self.panel else { return stand_in(&self.controller.clone().unwrap_or_default()) };
        match self.own.catalogue()?.find(name).inspect(warn_about) {
            Err(_) if has_no_panel(name) => stand_in(name),
            found => Ok(found?.panel),
        }
    }
}
