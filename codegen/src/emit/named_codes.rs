//! Enums and flag sets.

use proc_macro2::TokenStream;
use quote::quote;

use super::{
    derives::Derives,
    docs,
    tokens::{hex, ident},
};
use crate::model::{Type, Variant};

/// A wider enum would need too many variants for its reserved codes.
const LISTED_BITS: u32 = 8;

pub(super) fn enumeration(
    ty: &Type,
    doc: &str,
    variants: &[Variant],
    in_reply: bool,
    derives: &Derives,
) -> TokenStream {
    let (name, doc) = (ident(&ty.rust_name), docs::markdown(doc));
    let variant_docs = variants.iter().map(|variant| docs::markdown(&docs::described(&variant.doc, &variant.name)));
    let names: Vec<_> = variants.iter().map(|variant| ident(&variant.rust_name)).collect();
    let codes: Vec<_> = variants.iter().map(|variant| hex(variant.code)).collect();
    let Reserved { repr, variants: reserved, code, from_reply } =
        if in_reply { Reserved::of(ty, variants) } else { Reserved::default() };
    let (code, derives) = (code.unwrap_or(quote!(self as u32)), derives.attributes());
    quote! {
        #doc
        #derives
        #repr
        #[non_exhaustive]
        pub enum #name {
            #(#variant_docs #names = #codes,)*
            #reserved
        }

        impl #name {
            #[doc = " The field's bits."]
            #[inline]
            pub const fn code(self) -> u32 {
                #code
            }

            #from_reply

            #[doc = " The value with these bits, or `None` if they are reserved."]
            #[inline]
            pub const fn from_code(code: u32) -> Option<Self> {
                match code {
                    #(#codes => Some(Self::#names),)*
                    _ => None,
                }
            }
        }
    }
}

/// What an enum gains to hold the reserved codes of a reply.
#[derive(Default)]
struct Reserved {
    repr: TokenStream,
    variants: TokenStream,
    /// The body of `code`, where a cast will not do.
    code: Option<TokenStream>,
    from_reply: TokenStream,
}

impl Reserved {
    fn of(ty: &Type, named: &[Variant]) -> Self {
        let free_name = |mut name: String| {
            while named.iter().any(|variant| variant.rust_name == name) {
                name.push('_');
            }
            ident(&name)
        };
        let doc = quote!(#[doc = " A code that the table reserves, as the chip sent it."]);
        let mut arms: Vec<_> = named.iter().map(|variant| (hex(variant.code), ident(&variant.rust_name))).collect();
        let mut reserved = Self::default();
        let otherwise = if ty.width <= LISTED_BITS || named.len() == 1 << ty.width {
            let unnamed = (0..1 << ty.width).filter(|code| !ty.accepts(*code));
            for (code, name) in unnamed.map(|code: u32| (hex(code), free_name(format!("Reserved{code}")))) {
                reserved.variants.extend(quote!(#doc #name = #code,));
                arms.push((code, name));
            }
            let last = arms.pop().map(|(_, name)| name);
            quote!(Self::#last)
        } else {
            let (name, beyond, mask) =
                (free_name("Reserved".to_owned()), hex(1u32 << ty.width), hex((1u32 << ty.width) - 1));
            let known = arms.iter().map(|(code, name)| quote!(Self::#name => #code,));
            reserved.repr = quote!(#[repr(u32)]);
            reserved.variants = quote!(#doc #name(u32) = #beyond,);
            reserved.code = Some(quote!(match self { #(#known)* Self::#name(code) => code & #mask, }));
            quote!(Self::#name(code))
        };
        let arms = arms.iter().map(|(code, name)| quote!(#code => Self::#name,));
        reserved.from_reply = quote! {
            #[inline]
            const fn from_reply(code: u32) -> Self {
                match code { #(#arms)* _ => #otherwise, }
            }
        };
        reserved
    }
}

pub(super) fn flag_set(
    ty: &Type,
    doc: &str,
    flags: &[Variant],
    combinations: &[Variant],
    in_reply: bool,
    derives: &Derives,
) -> TokenStream {
    let (name, doc) = (ident(&ty.rust_name), docs::markdown(doc));
    let named_bits = flags.iter().fold(0, |all, flag| all | flag.code);
    let saved_bits = if in_reply { (1 << ty.width) - 1 } else { named_bits };
    let (all, check) = (hex(named_bits), format!("rt::saved::flags::<{saved_bits:#04X}, _>"));
    let (checked, derives) = (derives.serde(&quote!(deserialize_with = #check)), derives.attributes());
    let constants = flags.iter().chain(combinations).map(|flag| {
        let (doc, name, code) =
            (docs::markdown(&docs::described(&flag.doc, &flag.name)), ident(&flag.rust_name), hex(flag.code));
        quote!(#doc pub const #name: Self = Self(#code);)
    });
    quote! {
        #doc
        #derives
        pub struct #name(#checked u32);

        impl #name {
            #[doc = " No flag."]
            pub const EMPTY: Self = Self(0);
            #(#constants)*

            #[doc = " The flags of both sets."]
            #[must_use]
            #[inline]
            pub const fn union(self, other: Self) -> Self {
                Self(self.0 | other.0)
            }

            #[doc = " Whether all of `other` is set."]
            #[inline]
            pub const fn contains(self, other: Self) -> bool {
                self.0 & other.0 == other.0
            }

            #[doc = " The field's bits."]
            #[inline]
            pub const fn code(self) -> u32 {
                self.0
            }

            #[doc = " The set with these bits, or `None` if one is reserved."]
            #[inline]
            pub const fn from_code(code: u32) -> Option<Self> {
                if code & !#all == 0 { Some(Self(code)) } else { None }
            }
        }

        impl ::core::ops::BitOr for #name {
            type Output = Self;

            #[inline]
            fn bitor(self, other: Self) -> Self {
                self.union(other)
            }
        }
    }
}
