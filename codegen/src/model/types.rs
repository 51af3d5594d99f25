use super::{Layout, Scale, Size};

/// What a field's codes mean.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Type {
    /// The generated enum, flag set, group struct or scale marker. Unused for booleans and unscaled numbers.
    pub rust_name: String,
    /// A description.
    pub doc: String,
    /// The number of bits.
    pub width: u32,
    /// The kind of value.
    pub kind: TypeKind,
}

impl Type {
    /// The scale, for a number.
    pub fn scale(&self) -> Option<&Scale> {
        match &self.kind {
            TypeKind::Number(scale) => Some(scale),
            _ => None,
        }
    }

    /// Whether it is a number whose every code is its own value, with no unit.
    pub fn is_unscaled(&self) -> bool {
        self.scale().is_some_and(|scale| *scale == Scale::identity(self.width))
    }

    /// Whether Rust holds it in a bare `u8` or `u16`. Other numbers are a `Value`.
    pub fn is_primitive(&self) -> bool {
        self.is_unscaled() && matches!(self.width, 8 | 16)
    }

    /// Whether `code` has a meaning, as opposed to being reserved.
    pub fn accepts(&self, code: u32) -> bool {
        match &self.kind {
            TypeKind::Bool => code <= 1,
            TypeKind::Number(scale) => scale.value(code).is_some(),
            TypeKind::Enum(variants) => variants.iter().any(|variant| variant.code == code),
            TypeKind::Flags { flags, .. } => code & !flags.iter().fold(0, |all, flag| all | flag.code) == 0,
            TypeKind::Group(_) => false,
        }
    }

    /// `code` as a sequence step would spell its value, or `None` if it is reserved.
    pub fn describe(&self, code: u32) -> Option<String> {
        let named = |list: &[Variant]| list.iter().find(|item| item.code == code).map(|item| item.name.clone());
        match &self.kind {
            _ if !self.accepts(code) => None,
            TypeKind::Bool => Some((code == 1).to_string()),
            TypeKind::Number(scale) => Some(scale.format(scale.value(code)?)),
            TypeKind::Enum(variants) => named(variants),
            TypeKind::Flags { flags, combinations } => named(combinations).or_else(|| {
                let set: Vec<_> = flags.iter().filter(|flag| code & flag.code != 0).map(|flag| &*flag.name).collect();
                Some(format!("[{}]", set.join(", ")))
            }),
            TypeKind::Group(_) => None,
        }
    }
}

/// The kinds of value that a field can hold.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum TypeKind {
    /// One bit.
    Bool,
    /// A number on a scale.
    Number(Scale),
    /// One of several names.
    Enum(Vec<Variant>),
    /// Any set of named bits.
    Flags {
        /// The single bits.
        flags: Vec<Variant>,
        /// Named unions of them.
        combinations: Vec<Variant>,
    },
    /// An array's element with fields of its own.
    Group(Layout),
}

/// A named code.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Variant {
    /// Its name in specs.
    pub name: String,
    /// The generated enum variant or flag constant.
    pub rust_name: String,
    /// Its bits.
    pub code: u32,
    /// Whether it is a flag that chooses the display mode that compares the old picture with the new.
    pub is_differential: bool,
    /// The sources and gates that it turns on, if it is a value of a field that chooses a preset size.
    pub size: Option<Size>,
    /// A description.
    pub doc: String,
}
