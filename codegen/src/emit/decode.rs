//! A struct's `decode`.

use proc_macro2::TokenStream;
use quote::quote;

use super::{
    tokens::{Expr, hex, ident, int},
    types::default_value,
};
use crate::model::{Field, Layout, Piece, Placement, TypeKind};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Strictness {
    /// Only what the encoder could have sent.
    Command,
    /// Whatever the chip says: fixed bits are ignored, and a code may be reserved.
    Reply,
    /// The same for a group, whose `decode` is that of a command.
    GroupInReply,
}

pub(super) fn function(layout: &Layout, strictness: Strictness) -> TokenStream {
    let (len, required) = (int(layout.len()), int(layout.required));
    let fixed = (0..layout.len())
        .filter(|byte| strictness == Strictness::Command && layout.fixed_mask[*byte] != 0)
        .map(|byte| {
            let (index, mask, bits) = (int(byte), hex(layout.fixed_mask[byte]), hex(layout.fixed_bits[byte]));
            quote!((#index, #mask, #bits))
        });
    let padded = quote!(rt::wire::padded::<#len>(bytes, #required, &[#(#fixed),*])?);
    let fields = layout.fields.iter().map(|field| {
        let (name, value, start) = (ident(&field.rust_name), field_value(field, strictness), int(field.bytes().start));
        if field.optional {
            quote!(#name: if rt::wire::reaches(bytes, #start) { Some(#value) } else { None })
        } else {
            quote!(#name: #value)
        }
    });
    let body = if layout.fields.is_empty() {
        quote!(#padded; Ok(Self))
    } else {
        quote!(let b = #padded; Ok(Self { #(#fields,)* }))
    };
    let head = match strictness {
        Strictness::GroupInReply => quote!(#[inline] fn from_reply),
        _ => {
            quote!(#[doc = " Reads the fields from bytes, or tells what the table does not allow."] #[inline] pub fn decode)
        }
    };
    quote! {
        #head(bytes: &[u8]) -> Result<Self, rt::DecodeError> {
            #body
        }
    }
}

fn field_value(field: &Field, strictness: Strictness) -> TokenStream {
    let ty = &field.ty;
    match &field.placement {
        Placement::Bits(pieces) if matches!(ty.kind, TypeKind::Bool) => {
            let (index, mask) = (int(pieces[0].byte), hex(pieces[0].mask()));
            quote!(b[#index] & #mask != 0)
        }
        Placement::Bits(pieces) if ty.is_primitive() => {
            let joined = join(pieces, (ty.width == 16).then_some("u16"));
            quote!(#joined)
        }
        Placement::Bits(pieces) => {
            let code = join(pieces, Some("u32"));
            match checked(field, &code, strictness) {
                Some(checked) => quote!(#checked?),
                None => unchecked(field, &code),
            }
        }
        Placement::Array { byte, .. } => {
            let (first, width, name) = (int(*byte), int(ty.width), ident(&ty.rust_name));
            let code = Expr::atom(quote!(rt::wire::element(&b, #first, index, #width)));
            let element = match &ty.kind {
                TypeKind::Group(group) => {
                    let len = int(group.len());
                    let decode = ident(if strictness == Strictness::Command { "decode" } else { "from_reply" });
                    quote!(#name::#decode(rt::wire::group(&b, #first, index, #len)))
                }
                TypeKind::Bool => quote!(Ok(#code != 0)),
                _ if ty.is_primitive() => quote!(Ok(#code as u8)),
                _ => checked(field, &code, strictness).unwrap_or_else(|| {
                    let value = unchecked(field, &code);
                    quote!(Ok(#value))
                }),
            };
            let default = default_value(field);
            quote!(rt::wire::array(#default, |index| #element)?)
        }
    }
}

fn join(pieces: &[Piece], widen: Option<&str>) -> Expr {
    let part = |piece: &Piece| {
        let index = int(piece.byte);
        let bits = Expr::atom(quote!(b[#index])).shr(piece.shift).keep(piece.width, piece.shift + piece.width < 8);
        widen.map_or(bits.clone(), |ty| bits.cast(ty)).shl(piece.low)
    };
    Expr::union(pieces.iter().map(part).collect())
}

fn unchecked(field: &Field, code: &Expr) -> TokenStream {
    let ty = ident(&field.ty.rust_name);
    match field.ty.kind {
        TypeKind::Enum(_) => quote!(#ty::from_reply(#code)),
        TypeKind::Flags { .. } => quote!(#ty(#code)),
        _ => quote!(rt::Value::from_any_code(#code)),
    }
}

/// A `Result` for `code`, unless the field takes any.
fn checked(field: &Field, code: &Expr, strictness: Strictness) -> Option<TokenStream> {
    let (label, ty) = (&field.name, ident(&field.ty.rust_name));
    match (&field.ty.kind, field.por.filter(|por| !field.ty.accepts(*por)).map(hex)) {
        _ if strictness != Strictness::Command || field.ty.is_unscaled() => None,
        (TypeKind::Number(_), Some(por)) => {
            Some(quote!(rt::wire::field(#label, #code, rt::wire::value_or_power_on::<_, #por>)))
        }
        (TypeKind::Number(_), None) => Some(quote!(rt::wire::field(#label, #code, rt::Value::from_code))),
        _ => Some(quote!(rt::wire::field(#label, #code, #ty::from_code))),
    }
}
