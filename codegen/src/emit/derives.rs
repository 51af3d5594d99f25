//! The traits that generated types derive.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::parse::Parser;

use crate::Error;

const ALWAYS: [&str; 6] = ["Clone", "Copy", "Debug", "PartialEq", "Eq", "Hash"];

pub(super) enum Derives {
    /// serde and defmt behind the features of `inkgen-generated`.
    ByFeature,
    /// Those that the user asked for, each as the segments of its path.
    Added(Vec<Vec<Ident>>),
}

impl Derives {
    pub fn added(paths: &[&str]) -> Result<Self, Error> {
        let mut added = Vec::new();
        for text in paths {
            let help = "name one derive by its path, such as `serde::Serialize`";
            let path = syn::Path::parse_mod_style.parse_str(text);
            let path = path.map_err(|_| Error::with_help(&format!("`{text}` cannot be derived"), help))?;
            let path: Vec<Ident> = path.segments.into_iter().map(|segment| segment.ident).collect();
            // `Default` is derived or written out wherever it has a meaning.
            if !ends_in(&path, &ALWAYS) && !ends_in(&path, &["Default"]) && !added.contains(&path) {
                added.push(path);
            }
        }
        Ok(Self::Added(added))
    }

    pub fn attributes(&self) -> TokenStream {
        let always = ALWAYS.map(super::tokens::ident);
        match self {
            Self::Added(paths) => quote!(#[derive(#(#always,)* #(#(#paths)::*),*)]),
            Self::ByFeature => quote! {
                #[derive(#(#always),*)]
                #[cfg_attr(feature = "serde", derive(::serde::Serialize, ::serde::Deserialize))]
                #[cfg_attr(feature = "defmt", derive(::defmt::Format))]
            },
        }
    }

    /// `#[serde(..)]`, wherever serde is derived.
    pub fn serde(&self, argument: &TokenStream) -> TokenStream {
        // Other crates have derives of the same names.
        let is_serde = |path: &Vec<Ident>| {
            ends_in(path, &["Serialize", "Deserialize"]) && path[0].to_string().starts_with("serde")
        };
        match self {
            Self::ByFeature => quote!(#[cfg_attr(feature = "serde", serde(#argument))]),
            Self::Added(paths) if paths.iter().any(is_serde) => quote!(#[serde(#argument)]),
            Self::Added(_) => TokenStream::new(),
        }
    }
}

fn ends_in(path: &[Ident], names: &[&str]) -> bool {
    path.last().is_some_and(|last| names.iter().any(|name| last == name))
}
