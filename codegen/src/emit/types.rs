//! The Rust types of fields.

use std::collections::{BTreeSet, HashMap, HashSet};

use proc_macro2::TokenStream;
use quote::quote;

use super::{
    decode::{self, Strictness},
    derives::Derives,
    docs, encode,
    named_codes::{enumeration, flag_set},
    tokens::{hex, ident, int},
};
use crate::model::{CommandKind, Controller, Field, Layout, Placement, Scale, Type, TypeKind, Unit};

/// serde knows no longer arrays.
const SERDE_ARRAY: usize = 32;

/// The types of one controller. Several fields can share one.
pub(super) struct Types<'a> {
    derives: &'a Derives,
    emitted: HashSet<&'a str>,
    /// Those that must hold whatever the chip sends.
    in_replies: HashSet<&'a str>,
    off_scale_power_on: HashMap<&'a str, BTreeSet<u32>>,
}

impl<'a> Types<'a> {
    pub fn new(controller: &'a Controller, derives: &'a Derives) -> Self {
        let mut types =
            Self { derives, emitted: HashSet::new(), in_replies: HashSet::new(), off_scale_power_on: HashMap::new() };
        for command in &controller.commands {
            types.note_uses(&command.layout, command.kind == CommandKind::Read);
        }
        types
    }

    fn note_uses(&mut self, layout: &'a Layout, is_reply: bool) {
        for Field { ty, por, .. } in &layout.fields {
            self.in_replies.extend(is_reply.then_some(&*ty.rust_name));
            if let Some(code) = por.filter(|code| !ty.accepts(*code)) {
                self.off_scale_power_on.entry(&ty.rust_name).or_default().insert(code);
            }
            if let TypeKind::Group(group) = &ty.kind {
                self.note_uses(group, is_reply);
            }
        }
    }

    /// Those of the layout's types that have not been written yet.
    pub fn types_of(&mut self, layout: &'a Layout) -> TokenStream {
        let mut tokens = TokenStream::new();
        for Field { ty, name, .. } in &layout.fields {
            if matches!(ty.kind, TypeKind::Bool) || ty.is_unscaled() || !self.emitted.insert(&ty.rust_name) {
                continue;
            }
            let doc = docs::described(&ty.doc, name);
            let (derives, in_reply) = (self.derives, self.in_replies.contains(&*ty.rust_name));
            tokens.extend(match &ty.kind {
                TypeKind::Bool => continue,
                TypeKind::Number(scale) => scale_marker(ty, doc, scale, self.off_scale_power_on.get(&*ty.rust_name)),
                TypeKind::Enum(variants) => enumeration(ty, &doc, variants, in_reply, derives),
                TypeKind::Flags { flags, combinations } => flag_set(ty, &doc, flags, combinations, in_reply, derives),
                TypeKind::Group(group) => {
                    let lenient = if in_reply { decode::function(group, Strictness::GroupInReply) } else { quote!() };
                    let own =
                        writable(&ty.rust_name, &docs::paragraphs([doc, docs::rows(group)]), group, &lenient, derives);
                    let inner = self.types_of(group);
                    quote!(#own #inner)
                }
            });
        }
        tokens
    }
}

pub(super) fn fields(layout: &Layout, derives: &Derives) -> TokenStream {
    let fields = layout.fields.iter().map(|field| {
        let (mut doc, name, mut ty) = (docs::field(field), ident(&field.rust_name), element_type(&field.ty));
        if let Placement::Array { count, .. } = field.placement {
            if count > SERDE_ARRAY {
                let module = if field.optional { "rt::saved::optional_array" } else { "rt::saved::BigArray" };
                doc.extend(derives.serde(&quote!(with = #module)));
            }
            let count = int(count);
            ty = quote!([#ty; #count]);
        }
        if field.optional { quote!(#doc pub #name: Option<#ty>) } else { quote!(#doc pub #name: #ty) }
    });
    if layout.fields.is_empty() { quote!(;) } else { quote!({ #(#fields,)* }) }
}

/// A struct with `DEFAULT`, `encode` and `decode`, and these other `items`.
pub(super) fn writable(
    name: &str,
    doc: &TokenStream,
    layout: &Layout,
    items: &TokenStream,
    derives: &Derives,
) -> TokenStream {
    let (name, members, derives) = (ident(name), fields(layout, derives), derives.attributes());
    let defaults = layout.fields.iter().map(|field| {
        let (name, value) = (ident(&field.rust_name), default_value(field));
        match (field.optional, field.por) {
            (false, _) => quote!(#name: #value),
            (true, Some(_)) => quote!(#name: Some(#value)),
            (true, None) => quote!(#name: None),
        }
    });
    let default = if layout.fields.is_empty() { quote!(Self) } else { quote!(Self { #(#defaults,)* }) };
    let (encode, decode) = (encode::function(layout), decode::function(layout, Strictness::Command));
    quote! {
        #doc
        #derives
        pub struct #name #members

        impl #name {
            #items
            #[doc = " The power-on values; the lowest valid code where the datasheet gives none."]
            pub const DEFAULT: Self = #default;
            #encode
            #decode
        }

        impl Default for #name {
            #[inline]
            fn default() -> Self {
                Self::DEFAULT
            }
        }
    }
}

fn element_type(ty: &Type) -> TokenStream {
    let (name, width) = (ident(&ty.rust_name), int(ty.width));
    match ty.kind {
        TypeKind::Bool => quote!(bool),
        _ if ty.is_primitive() && ty.width == 8 => quote!(u8),
        _ if ty.is_primitive() => quote!(u16),
        _ if ty.is_unscaled() => quote!(rt::Value<rt::Bits<#width>>),
        TypeKind::Number(_) => quote!(rt::Value<#name>),
        _ => quote!(#name),
    }
}

/// The field's default, outside any `Option`.
pub(super) fn default_value(field: &Field) -> TokenStream {
    let (name, code) = (ident(&field.ty.rust_name), field.default_code());
    let literal = hex(code);
    let element = match &field.ty.kind {
        TypeKind::Bool => {
            let is_set = code == 1;
            quote!(#is_set)
        }
        TypeKind::Number(_) if field.ty.is_primitive() => quote!(#literal),
        TypeKind::Number(_) => quote!(rt::Value::from_any_code(#literal)),
        TypeKind::Enum(variants) => {
            let variant = variants.iter().find(|variant| variant.code == code).map(|variant| ident(&variant.rust_name));
            quote!(#name::#variant)
        }
        TypeKind::Flags { .. } => quote!(#name(#literal)),
        TypeKind::Group(_) => quote!(#name::DEFAULT),
    };
    match field.placement {
        Placement::Bits(_) => element,
        Placement::Array { count, .. } => {
            let count = int(count);
            quote!([#element; #count])
        }
    }
}

fn scale_marker(ty: &Type, doc: String, scale: &Scale, power_on: Option<&BTreeSet<u32>>) -> TokenStream {
    let (name, doc) = (ident(&ty.rust_name), docs::paragraphs([doc, docs::scale(scale)]));
    let unit = ident(&if scale.unit == Unit::Count { "Number".to_owned() } else { format!("{:?}", scale.unit) });
    let segments = scale.segments.iter().map(|segment| {
        let (code, code_step, count) = (hex(segment.first_code), int(segment.code_step), int(segment.count));
        let (value, value_step) = (int(segment.first_value), int(segment.value_step));
        quote!(rt::Segment::new((#code, #code_step), (#value, #value_step), #count))
    });
    let power_on = power_on.map(|codes| codes.iter().copied().map(hex));
    let power_on = power_on.map(|codes| quote!(const POWER_ON_CODES: &'static [u32] = &[#(#codes),*];));
    quote! {
        #doc
        pub enum #name {}

        impl rt::Scale for #name {
            type Unit = rt::unit::#unit;
            const SEGMENTS: &'static [rt::Segment] = &[#(#segments),*];
            #power_on
        }
    }
}
