//! Panels as values, for choosing one at run time.

use proc_macro2::TokenStream;
use quote::quote;

use super::{KEEP_GRAY, marker, profile, sequence};
use crate::{
    emit::{
        docs::{self, markdown},
        tokens::{ident, int},
    },
    lower,
    model::Panel,
};

/// The panel's constant `ANY`.
pub(super) fn constant(panel: &Panel) -> TokenStream {
    let names = [&panel.name].into_iter().chain(&panel.aliases);
    let (colors, profile) = (marker(panel.colors.word()), profile(panel));
    // A waveform from the firmware is made of one chip's commands, which such a panel does not take.
    let offered: Vec<_> = lower::programs(panel).into_iter().filter(|(entry, _)| !entry.is_custom()).collect();
    let keep_gray = lower::keep_gray(panel);
    let programs = offered.iter().map(|(entry, program)| (entry.word(), program));
    let programs = programs.chain(keep_gray.iter().map(|program| (KEEP_GRAY, program))).map(|(word, program)| {
        let (entry, program) = (marker(word), sequence::program(program));
        quote!((rt::any_panel::Entry::#entry, #program))
    });
    let measurements = offered.iter().filter_map(|(entry, _)| {
        let (length, entry) = (int(lower::reading(panel, *entry)?.command.layout.len()), marker(entry.word()));
        Some(quote! {
            rt::any_panel::Measurement {
                entry: rt::any_panel::Entry::#entry,
                reply_len: #length,
                value: &|reply| rt::Measures::<rt::sequence::#entry>::value(Self, reply),
            }
        })
    });
    let about = docs::paragraphs([
        "This panel as a value, to choose among several at run time.".to_owned(),
        docs::credits(&panel.waveforms),
    ]);
    quote! {
        #about
        pub const ANY: rt::AnyPanel = rt::AnyPanel::new(&rt::any_panel::Description {
            names: &[#(#names),*],
            colors: rt::Colors::#colors,
            profile: #profile,
            programs: &[#(#programs),*],
            measurements: &[#(#measurements),*],
        });
    }
}

/// The functions that list the panels and find one by name.
pub(in crate::emit) fn catalogue(panels: &[Panel]) -> TokenStream {
    let names = panels.iter().map(|panel| ident(&panel.rust_name));
    let all = markdown("Every panel of this module. Firmware that calls this links them all.");
    let by_name = markdown("The panel with this part number or shop name, in any letter case. This links every panel.");
    quote! {
        #all
        pub const fn all() -> &'static [rt::AnyPanel] {
            const ALL_PANELS: &[rt::AnyPanel] = &[#(#names::ANY),*];
            ALL_PANELS
        }

        #by_name
        pub fn by_name(name: &str) -> ::core::option::Option<rt::AnyPanel> {
            rt::AnyPanel::find(all(), name)
        }
    }
}
