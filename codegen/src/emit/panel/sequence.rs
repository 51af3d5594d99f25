//! A panel's programs, and how its measurements are decoded.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::item;
use crate::{
    emit::{
        docs,
        tokens::{hex, ident, int},
    },
    lower::{self, Program, Reading},
    model::{Entry, Panel},
};

pub(super) fn sequence(panel: &Panel, entry: Entry, lowered: &Program) -> TokenStream {
    let (name, marker) = (ident(&panel.rust_name), super::marker(entry.word()));
    let measurement = lower::reading(panel, entry).map(|reading| {
        let methods = decoding(panel, reading);
        quote!(#[diagnostic::do_not_recommend] impl rt::Measures<rt::sequence::#marker> for #name { #methods })
    });
    let offers = offers(panel, &marker, entry, lowered);
    quote!(#offers #measurement)
}

/// `lowered` is made from the steps of `entry`.
pub(super) fn offers(panel: &Panel, marker: &Ident, entry: Entry, lowered: &Program) -> TokenStream {
    let (name, program) = (ident(&panel.rust_name), program(lowered));
    let credits = docs::markdown(&docs::credits(panel.waveforms_of(entry)));
    quote! {
        #credits
        #[diagnostic::do_not_recommend]
        impl rt::Offers<rt::sequence::#marker> for #name {
            #[inline]
            fn program(self) -> rt::program::Program {
                #program
            }
        }
    }
}

pub(super) fn program(program: &Program) -> TokenStream {
    let [guarded, plain] = [&program.guarded, &program.plain].map(|code| Literal::byte_string(code));
    let traits = hex(program.traits);
    quote!(rt::program::Program::new(#guarded, #plain, #traits))
}

/// The methods that find a measurement's result in its reply.
fn decoding(panel: &Panel, Reading { command, field, negated }: Reading<'_>) -> TokenStream {
    let (reply, length) = (item(panel, &command.reply_name()), int(command.layout.len()));
    let name = ident(&field.rust_name);
    let value = match field.ty.scale() {
        Some(scale) => {
            let getter = format_ident!("to_{}", scale.unit.word());
            quote!(reply.#name.#getter())
        }
        None if negated => quote!(Some(i32::from(!reply.#name))),
        None => quote!(Some(i32::from(reply.#name))),
    };
    quote! {
        #[inline]
        fn buffer(self) -> impl ::core::convert::AsMut<[u8]> {
            [0; #length]
        }

        #[inline]
        fn value(self, reply: &[u8]) -> Option<i32> {
            let reply = #reply::decode(reply).ok()?;
            #value
        }
    }
}
