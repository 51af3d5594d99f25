use std::path::PathBuf;

use inkgen_codegen::{message::clipped, model::Panel, notice_for};

use super::Outcome;
use crate::{
    console,
    specs::{OwnSpecs, warn_about},
};

const OWN_TERMS: &str = "inkgen and the code that it generates are under the MIT or the Apache-2.0 licence, at your \
    option.\nIts MIT terms:";

#[derive(clap::Args)]
#[command(after_help = "Ship this text with firmware or a program that holds these panels. It leaves out the other \
    crates that you link.\n\nExamples:\n  inkgen notices\n  inkgen notices --panel gdey029t94 > NOTICE.txt")]
pub struct Args {
    /// Only what firmware for this panel needs, by any name or file that `show` takes. May be repeated
    #[arg(long, value_name = "PANEL")]
    panel: Vec<PathBuf>,
    #[command(flatten)]
    own: OwnSpecs,
}

pub fn run(args: &Args) -> Outcome {
    let catalogue = args.own.catalogue()?;
    let named = args.panel.iter().map(|name| Ok(catalogue.find(name).inspect(warn_about)?.panel));
    let panels: Vec<Panel> = match args.panel[..] {
        [] => catalogue.panels()?.cloned().collect(),
        _ => named.collect::<Outcome<_>>()?,
    };
    let mut credits = String::new();
    for (panel, waveform) in panels.iter().flat_map(|panel| panel.waveforms.iter().map(move |own| (panel, own))) {
        let credit = format!("{}, {}: {}. Licence: {}", panel.name, waveform.name, waveform.source, waveform.license);
        credits += &format!("    {}\n", clipped(&credit, usize::MAX));
        if !waveform.is_in_notice() {
            console::note(format_args!(
                "warning: inkgen has no notice for the waveform `{}` of `{}`; add the one that its source asks for",
                waveform.name, panel.name
            ));
        }
    }
    let waveforms = match &credits[..] {
        "" => "No panel here is sent a waveform from another project.\n".to_owned(),
        _ => format!("These waveforms are under terms of their own:\n\n{credits}"),
    };
    let notice = notice_for(&panels).map(|notice| format!("\n{notice}")).unwrap_or_default();
    console::print(format_args!("{OWN_TERMS}\n\n{}\n{waveforms}{notice}", inkgen_specs::LICENSE_MIT))
}
