//! A panel's type and its constants.

mod any;
mod sequence;

use std::{ops::RangeInclusive, time::Duration};

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

pub(super) use self::any::catalogue;
use super::{
    docs::{self, markdown},
    tokens::{hex, ident, int},
};
use crate::{
    lower,
    model::{Colors, Entry, Mode, Panel},
};

/// The mode that is no sequence of a spec.
const KEEP_GRAY: &str = "keep_gray";

pub(super) fn panel(panel: &Panel) -> TokenStream {
    let name = ident(&panel.rust_name);
    let controller = item(panel, &panel.controller.rust_name);
    let inks = marker(panel.colors.word());
    let (docs, constants, profile) = (description(panel), constants(panel), profile(panel));
    let any = any::constant(panel);
    let programs = lower::programs(panel);
    let sequences = programs.iter().map(|(&entry, program)| sequence::sequence(panel, entry, program));
    let keep_gray =
        lower::keep_gray(panel).map(|program| sequence::offers(panel, &marker(KEEP_GRAY), Entry::Partial, &program));
    let modes = programs.keys().filter(|&&entry| (entry.is_update() && !entry.is_custom()) || entry == Entry::Restore);
    let modes = modes.map(|entry| entry.word()).chain(keep_gray.as_ref().map(|_| KEEP_GRAY)).map(marker);
    let modes =
        modes.map(|mode| quote!(rt::any_panel::Entry::#mode => rt::Offers::<rt::sequence::#mode>::program(self)));
    quote! {
        #docs
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct #name;

        impl #name {
            #constants
            #any
        }

        impl rt::Panel for #name {
            type Controller = #controller;
            type Inks = rt::inks::#inks;

            #[inline]
            fn profile(self) -> rt::Profile {
                #profile
            }

            #[inline]
            fn program_of(self, entry: rt::any_panel::Entry) -> rt::program::Program {
                match entry {
                    #(#modes,)*
                    _ => rt::program::Program::EMPTY,
                }
            }
        }

        #(#sequences)*
        #keep_gray
    }
}

fn description(panel: &Panel) -> TokenStream {
    let modes = panel.evidence.iter().map(|(mode, evidence)| format!("`{mode}` rests on {}", evidence.description()));
    let (size, colors, chip) = (panel.size, panel.colors, &panel.controller.name);
    let sold_as = (!panel.aliases.is_empty()).then(|| format!("Also sold as: {}.", panel.aliases.join("; ")));
    let after_sleep = if panel.sleep_keeps_ram {
        "It keeps its RAM in deep sleep, so an update after that can be partial."
    } else {
        "It loses its RAM in deep sleep, so an update after that is partial only with a `Change` or a buffered display."
    };
    docs::paragraphs([
        format!("`{}`: {size}, {colors}, on the `{chip}`.", panel.name),
        docs::escape(&panel.doc),
        docs::escape(&sold_as.unwrap_or_default()),
        format!("Modes: {}.", modes.collect::<Vec<_>>().join("; ")),
        if panel.modes.contains(&Mode::Partial) { after_sleep.to_owned() } else { String::new() },
        docs::credits(&panel.waveforms),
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
        Colors::SixColor | Colors::SevenColor => 4,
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
        constant(
            "Whether the chip keeps its RAM in deep sleep.",
            "KEEPS_RAM_IN_SLEEP",
            quote!(bool),
            Some(panel.sleep_keeps_ram),
        ),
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
    let profile = lower::profile(panel);
    let lower::Profile {
        is_pair,
        has_two_selects,
        has_long_commands,
        selects_each_byte,
        busy_high,
        busy_in_sleep,
        sleep_keeps_ram,
        has_black_white_partial,
        ..
    } = profile;
    let [min_width, min_height, fingerprint, full_refresh_ticks] =
        [profile.min_window.0, profile.min_window.1, profile.fingerprint, profile.full_refresh_ticks].map(int);
    let busy_poll = option(profile.busy_poll.map(|opcode| hex(opcode).into_token_stream()));
    let reset = profile.reset_ms.map(int);
    let [timeout, refresh_timeout] = [profile.timeout_ms, profile.refresh_timeout_ms].map(int);
    let temperature = option(profile.supplied_temperature.as_ref().map(range));
    let reset_by_command = sequence::program(&profile.reset_by_command);
    let around_band = profile.around_band.iter().map(sequence::program);
    let adjust = option(profile.adjust.as_ref().map(sequence::program));
    quote! {
        rt::Profile {
            width: Self::WIDTH,
            height: Self::HEIGHT,
            min_window: (#min_width, #min_height),
            is_pair: #is_pair,
            has_two_selects: #has_two_selects,
            has_long_commands: #has_long_commands,
            selects_each_byte: #selects_each_byte,
            fingerprint: #fingerprint,
            busy_high: #busy_high,
            busy_in_sleep: #busy_in_sleep,
            busy_poll: #busy_poll,
            reset_ms: [#(#reset),*],
            timeout_ms: #timeout,
            refresh_timeout_ms: #refresh_timeout,
            full_refresh_ticks: #full_refresh_ticks,
            sleep_keeps_ram: #sleep_keeps_ram,
            has_black_white_partial: #has_black_white_partial,
            supplied_temperature: #temperature,
            reset_by_command: #reset_by_command,
            adjust: #adjust,
            around_band: [#(#around_band),*],
        }
    }
}

/// The path of an item in the controller's module.
fn item(panel: &Panel, name: &str) -> TokenStream {
    let (module, name) = (ident(&panel.controller.rust_module), ident(name));
    // A controller of the user's may have the same name.
    if panel.controller.builtin { quote!(rt::controllers::#module::#name) } else { quote!(#module::#name) }
}

/// The type in `inkgen-generated` for a word of the spec format, such as `PowerOff` for `power_off`.
fn marker(word: &str) -> Ident {
    let parts = word.split(['_', '-']).map(|part| part.split_at(1));
    ident(&parts.map(|(first, rest)| first.to_uppercase() + rest).collect::<String>())
}

fn option(value: Option<TokenStream>) -> TokenStream {
    value.map_or_else(|| quote!(None), |value| quote!(Some(#value)))
}

fn range(range: &RangeInclusive<i32>) -> TokenStream {
    let (start, end) = (int(*range.start()), int(*range.end()));
    quote!(#start..=#end)
}
