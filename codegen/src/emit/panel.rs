//! A panel's type and its constants.

mod sequence;

use std::{ops::RangeInclusive, time::Duration};

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::{
    docs::{self, markdown},
    tokens::{hex, ident, int},
};
use crate::model::{Colors, Command, Entry, Level, Mode, Panel};

pub(super) fn panel(panel: &Panel, earlier: &[Panel]) -> TokenStream {
    let name = ident(&panel.rust_name);
    let controller = item(panel, &panel.controller.rust_name);
    let inks = variant(panel.colors);
    let (docs, constants, profile) = (description(panel), constants(panel), profile(panel));
    let sequences = panel.sequences.iter().map(|(&entry, steps)| sequence::sequence(panel, entry, steps, earlier));
    quote! {
        #docs
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub struct #name;

        impl #name {
            #constants
        }

        impl rt::Panel for #name {
            type Controller = #controller;
            type Inks = rt::inks::#inks;

            #[inline]
            fn profile(self) -> rt::Profile {
                #profile
            }
        }

        #(#sequences)*
    }
}

fn description(panel: &Panel) -> TokenStream {
    let modes = panel.evidence.iter().map(|(mode, evidence)| format!("`{mode}` rests on {}", evidence.description()));
    let (size, colors, chip) = (panel.size, panel.colors, &panel.controller.name);
    let sold_as = (!panel.aliases.is_empty()).then(|| format!("Also sold as: {}.", panel.aliases.join("; ")));
    docs::paragraphs([
        format!("`{}`: {size}, {colors}, on the `{chip}`.", panel.name),
        docs::escape(&panel.doc),
        docs::escape(&sold_as.unwrap_or_default()),
        format!("Modes: {}.", modes.collect::<Vec<_>>().join("; ")),
    ])
}

fn constants(panel: &Panel) -> TokenStream {
    fn constant(about: &str, name: &str, ty: TokenStream, value: Option<impl ToTokens>) -> TokenStream {
        let (about, name) = (markdown(about), ident(name));
        value.map(|value| quote!(#about pub const #name: #ty = #value;)).unwrap_or_default()
    }
    let length = |about, name, bytes: u64| {
        let fits = (bytes > i16::MAX as u64).then(|| quote!(#[cfg(not(target_pointer_width = "16"))]));
        let constant = constant(about, name, quote!(usize), Some(int(bytes)));
        quote!(#fits #constant)
    };
    let bounds = |about, name, bounds: &Option<RangeInclusive<i32>>| {
        constant(about, name, quote!(::core::ops::RangeInclusive<i32>), bounds.as_ref().map(range))
    };
    let time = |about, name, time: Option<Duration>| {
        let (ty, ms) = (quote!(::core::time::Duration), time.map(|time| int(time.as_millis())));
        constant(about, name, ty.clone(), ms.map(|ms| quote!(#ty::from_millis(#ms))))
    };
    let hertz = |about, name, hertz: Option<u32>| constant(about, name, quote!(u32), hertz.map(int));

    let (size, facts) = (panel.size, &panel.facts);
    let bits = match panel.colors {
        Colors::BlackWhite => 1,
        Colors::BlackWhiteRed | Colors::BlackWhiteYellow | Colors::BlackWhiteRedYellow => 2,
        Colors::SixColor => 4,
    };
    let (row, rows) = (u64::from(size.stride() / 8), u64::from(size.height));
    let has_gray = panel.modes.contains(&Mode::Gray) || panel.sequences.contains_key(&Entry::CustomGray);
    let pitch = facts.pixel_pitch_nm.map(|(x, y)| (int(x), int(y))).map(|(x, y)| quote!((#x, #y)));
    TokenStream::from_iter([
        constant("Its name in the specs.", "NAME", quote!(&str), Some(&panel.name)),
        constant("Pixels in a row, unrotated.", "WIDTH", quote!(u16), Some(int(size.width))),
        constant("Rows, unrotated.", "HEIGHT", quote!(u16), Some(int(size.height))),
        length("Bytes that each row of a band takes.", "ROW_LEN", row * bits),
        length("Bytes that a frame takes.", "FRAME_LEN", row * bits * rows),
        if has_gray { length("Bytes that a gray frame takes.", "GRAY_FRAME_LEN", row * 2 * rows) } else { quote!() },
        constant("The distance between pixels in X and Y, in nanometres.", "PIXEL_PITCH_NM", quote!((u32, u32)), pitch),
        bounds("The operating temperature.", "TEMPERATURE_SIXTEENTHS_CELSIUS", &facts.temperature),
        bounds("The supply voltage.", "SUPPLY_MILLIVOLTS", &facts.supply),
        hertz("The highest SPI clock for writes.", "WRITE_CLOCK_HZ", facts.write_clock_hz),
        hertz("The highest SPI clock for reads.", "READ_CLOCK_HZ", facts.read_clock_hz),
        time("How long a full refresh typically takes.", "REFRESH_TIME", facts.refresh_time),
        time("The least time between updates.", "UPDATE_INTERVAL", facts.update_interval),
    ])
}

fn profile(panel: &Panel) -> TokenStream {
    let chip = &panel.controller;
    let [min_width, min_height] = [chip.min_window.width, chip.min_window.height].map(int);
    let busy_high = chip.busy == Level::High;
    let busy_poll = option(panel.busy_poll.map(|poll| opcode(panel, poll)));
    let reset = [chip.reset.before, chip.reset.low, chip.reset.after].map(milliseconds);
    let [timeout, refresh_timeout] = [chip.timeout, panel.refresh_timeout].map(milliseconds);
    let keeps_ram = chip.sleep_keeps_ram;
    let temperature = option(panel.supplied_temperature.as_ref().map(range));
    quote! {
        rt::Profile {
            width: Self::WIDTH,
            height: Self::HEIGHT,
            min_window: (#min_width, #min_height),
            busy_high: #busy_high,
            busy_poll: #busy_poll,
            reset_ms: [#(#reset),*],
            timeout_ms: #timeout,
            refresh_timeout_ms: #refresh_timeout,
            sleep_keeps_ram: #keeps_ram,
            supplied_temperature: #temperature,
        }
    }
}

/// An opcode by its command's name.
fn opcode(panel: &Panel, opcode: u8) -> TokenStream {
    let named = |command: &Command| {
        let command = item(panel, &command.rust_name);
        quote!(#command::OPCODE)
    };
    panel.controller.command(opcode).map_or_else(|| hex(opcode).into_token_stream(), named)
}

/// The path of an item in the controller's module.
fn item(panel: &Panel, name: &str) -> TokenStream {
    let (module, name) = (ident(&panel.controller.rust_module), ident(name));
    quote!(#module::#name)
}

/// The model's enums and their counterparts in `inkgen-generated` name their variants alike.
fn variant(value: impl std::fmt::Debug) -> Ident {
    ident(&format!("{value:?}"))
}

fn option(value: Option<TokenStream>) -> TokenStream {
    value.map_or_else(|| quote!(None), |value| quote!(Some(#value)))
}

fn range(range: &RangeInclusive<i32>) -> TokenStream {
    let (start, end) = (int(*range.start()), int(*range.end()));
    quote!(#start..=#end)
}

fn milliseconds(time: Duration) -> TokenStream {
    int(time.as_millis())
}
