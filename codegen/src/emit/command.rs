//! A struct for each command, with the trait that lets a driver send or read it.

use proc_macro2::TokenStream;
use quote::quote;

use super::{
    decode::{self, Strictness},
    derives::Derives,
    docs, encode,
    tokens::{hex, ident, int},
    types,
};
use crate::model::{Command, CommandKind, Controller, Effect, EffectKind, Test};

pub(super) fn command(command: &Command, controller: &Controller, derives: &Derives) -> TokenStream {
    let (name, marker, opcode) = (ident(&command.rust_name), ident(&controller.rust_name), hex(command.opcode));
    let doc = docs::command(command);
    let constant = quote! {
        #[doc = " The byte sent with D/C low."]
        pub const OPCODE: u8 = #opcode;
    };
    let busy = command.busy.then(|| {
        quote!(
            const RAISES_BUSY: bool = true;
        )
    });
    let common = quote! {
        type Controller = #marker;
        const OPCODE: u8 = #opcode;
        #busy
    };
    let len = int(command.layout.len());
    let derived = derives.attributes();
    let request = quote! {
        #doc
        #derived
        #[derive(Default)]
        pub struct #name;

        impl #name {
            #constant
        }
    };
    match command.kind {
        CommandKind::Write => {
            write(command, &types::writable(&command.rust_name, &doc, &command.layout, &constant, derives), &common)
        }
        CommandKind::Pixels { .. } => pixels(command, &quote!(#doc #derived), &constant, &common),
        CommandKind::ReadStream => quote! {
            #request

            impl rt::StreamQuery for #name {
                #common
                const DUMMY_BYTES: usize = #len;
            }
        },
        CommandKind::Read => {
            let reply = ident(&command.reply_name());
            let reply_doc = docs::markdown(&format!("What the chip answers to [`{name}`](struct@{name})."));
            let (members, decode) =
                (types::fields(&command.layout, derives), decode::function(&command.layout, Strictness::Reply));
            let effects = effects(command).map(|all| quote!(const EFFECTS: rt::Effects = #all;));
            let delay = Some(command.reply_delay.as_micros()).filter(|us| *us > 0).map(int);
            let delay = delay.map(|us| quote!(const REPLY_DELAY_US: u32 = #us;));
            quote! {
                #request

                impl rt::Query for #name {
                    #common
                    type Bytes = [u8; #len];
                    type Reply = #reply;
                    const BUFFER: Self::Bytes = [0; #len];
                    #effects
                    #delay

                    #[inline]
                    fn reply(bytes: &Self::Bytes) -> Result<Self::Reply, rt::DecodeError> {
                        #reply::decode(bytes)
                    }
                }

                #reply_doc
                #derived
                #[non_exhaustive]
                pub struct #reply #members

                impl #reply {
                    #decode
                }
            }
        }
    }
}

fn write(command: &Command, definition: &TokenStream, common: &TokenStream) -> TokenStream {
    let (name, data) = (ident(&command.rust_name), encode::data_type(&command.layout));
    let encoded = if command.layout.rules.is_empty() { quote!(Ok(self.encode())) } else { quote!(self.encode()) };
    let effects = effects(command).map(|all| quote!(fn effects(&self) -> rt::Effects { #all }));
    let sendable = (!command.otp).then(|| quote!(#[diagnostic::do_not_recommend] impl rt::Sendable for #name {}));
    quote! {
        #definition

        impl rt::Command for #name {
            #common
            type Data = #data;

            #[inline]
            fn data(&self) -> Result<Self::Data, rt::BrokenRule> {
                #encoded
            }

            #effects
        }

        #sendable
    }
}

fn effects(command: &Command) -> Option<TokenStream> {
    // The driver has no use for where the waveform comes from.
    let effects = command.effects.iter().filter(|own| own.kind != EffectKind::LoadWaveform);
    effects.map(|own| effect(own, command)).reduce(|all, next| quote!(#all.union(#next)))
}

fn effect(effect: &Effect, command: &Command) -> TokenStream {
    let kind = match effect.kind {
        EffectKind::LoseRam => ident("WRITES_PIXELS"),
        kind => ident(&kind.word().to_uppercase()),
    };
    // What another register holds is not known here, so such an effect counts as possible.
    let Some(guard) = effect.guard.as_ref().filter(|guard| guard.opcode == command.opcode) else {
        return quote!(rt::Effects::#kind);
    };
    let (code, operand) = (encode::code(&command.layout.fields[guard.field]).operand(), hex(guard.code));
    match guard.test {
        Test::Is => quote!(rt::Effects::#kind.when(#code == #operand)),
        Test::IsNot => quote!(rt::Effects::#kind.when(#code != #operand)),
        Test::Has if guard.code == 0 => quote!(rt::Effects::#kind),
        Test::Has => quote!(rt::Effects::#kind.when(#code & #operand == #operand)),
    }
}

fn pixels(command: &Command, attributes: &TokenStream, constant: &TokenStream, common: &TokenStream) -> TokenStream {
    let name = ident(&command.rust_name);
    quote! {
        #attributes
        #[derive(Default)]
        pub struct #name<'a> {
            #[doc = " Packed pixels, the leftmost in the highest bits."]
            pub pixels: &'a [u8],
        }

        impl<'a> #name<'a> {
            #constant

            #[doc = " The bytes to send."]
            #[inline]
            pub const fn encode(&self) -> &'a [u8] {
                self.pixels
            }

            #[doc = " Takes any bytes as pixels."]
            #[inline]
            pub fn decode(pixels: &'a [u8]) -> Result<Self, rt::DecodeError> {
                Ok(Self { pixels })
            }
        }

        impl<'a> rt::Command for #name<'a> {
            #common
            type Data = &'a [u8];

            #[inline]
            fn data(&self) -> Result<Self::Data, rt::BrokenRule> {
                Ok(self.pixels)
            }

            #[inline]
            fn effects(&self) -> rt::Effects {
                rt::Effects::WRITES_PIXELS
            }
        }

        #[diagnostic::do_not_recommend]
        impl rt::Sendable for #name<'_> {}
    }
}
