//! Gives a spec all that it inherits.
//!
//! Controllers and panels inherit in one way. [`Ancestry`] follows `extends`, and `merge` lays each spec's YAML over
//! its parent's, as the records in `read::spec` say for each key. A panel's eldest ancestor is laid over its controller.

pub(crate) mod borrow;
mod controller;
mod lost_units;
mod merge;
mod panel;

use std::ptr;

pub(crate) use merge::is_addition;
pub(crate) use panel::{Lineage, WholePanel, without_withdrawals};

use crate::{
    read::{Content, Node, Text},
    report::Mistake,
};

/// The value that removes an inherited key.
pub(crate) const WITHDRAWN: &str = "withdrawn";
/// The first words of an erratum that was found in the documents of another spec.
const ATTRIBUTION: &str = "Noted for";
const MAX_EXTENDS: usize = 32;

/// A spec and those that it extends.
pub(crate) struct Ancestry<'a, T> {
    /// Nearest first.
    pub specs: Vec<&'a T>,
    /// How many of them are the user's. The rest are built in.
    own: usize,
}

/// Why a chain of `extends` cannot be followed to its end.
pub(crate) enum BrokenChain<'a, T> {
    Unknown(Text),
    /// The specs so far, and the index of the one that the last of them extends.
    Cycle(Vec<&'a T>, usize),
    TooDeep(Mistake),
}

impl<'a, T> Ancestry<'a, T> {
    /// `users` and `builtin` find the parent that a spec names.
    fn follow(
        spec: &'a T,
        extends: impl Fn(&T) -> Option<Text>,
        users: impl Fn(&'a T, &str) -> Option<&'a T>,
        builtin: impl Fn(&'a T, &str) -> Option<&'a T>,
    ) -> Result<Self, BrokenChain<'a, T>> {
        let (mut specs, mut own, mut heir) = (vec![spec], 1, spec);
        while let Some(name) = extends(heir) {
            // A built-in spec always extends the built-in parent, even if a user's spec has the same name.
            let users = users(heir, &name).filter(|_| own == specs.len());
            let Some(parent) = users.or_else(|| builtin(heir, &name)) else { return Err(BrokenChain::Unknown(name)) };
            if let Some(start) = specs.iter().position(|seen| ptr::eq(*seen, parent)) {
                return Err(BrokenChain::Cycle(specs, start));
            }
            if specs.len() > MAX_EXTENDS {
                let cause = format!("`extends` goes deeper than the limit of {MAX_EXTENDS}");
                return Err(BrokenChain::TooDeep(extends(spec).unwrap_or(name).span.error(cause)));
            }
            own += usize::from(users.is_some());
            specs.push(parent);
            heir = parent;
        }
        Ok(Self { specs, own })
    }
}

/// Starts each inherited erratum with the name of the spec whose documents it is about.
fn attribute(errata: &mut Node, author: &str) {
    match &mut errata.content {
        Content::Scalar(erratum) if erratum.starts_with(ATTRIBUTION) => {}
        Content::Scalar(erratum) => {
            *erratum = format!("{ATTRIBUTION} `{author}`, whose documents may differ: {erratum}")
        }
        Content::List(errata) => errata.iter_mut().for_each(|erratum| attribute(erratum, author)),
        Content::Map(_) | Content::Empty => {}
    }
}
