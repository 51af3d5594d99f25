use std::sync::Arc;

use super::{Rule, Type, TypeKind, words};

/// Where fields sit in a run of bytes.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Layout {
    /// For each byte, the bits that are fixed. Bits neither fixed nor in a field are unused.
    pub fixed_mask: Vec<u8>,
    /// For each byte, the values of its fixed bits.
    pub fixed_bits: Vec<u8>,
    /// How many bytes must be sent; the rest are optional.
    pub required: usize,
    /// The fields, in the order in which the rows first draw them.
    pub fields: Vec<Field>,
    /// Relations that must hold between fields.
    pub rules: Vec<Rule>,
}

impl Layout {
    /// The number of bytes, optional ones included.
    pub fn len(&self) -> usize {
        self.fixed_bits.len()
    }

    /// Whether there are no bytes.
    pub fn is_empty(&self) -> bool {
        self.fixed_bits.is_empty()
    }

    /// Finds a field by name.
    pub fn field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.name == name)
    }

    /// Finds the first field with this role.
    #[doc(hidden)]
    pub fn field_for(&self, role: FieldRole) -> Option<&Field> {
        self.fields.iter().find(|field| field.role == role)
    }

    /// Every single value, with arrays and groups unrolled.
    pub fn leaves(&self) -> Vec<Leaf<'_>> {
        let mut leaves = Vec::new();
        self.collect_leaves("", 0, &mut leaves);
        leaves
    }

    fn collect_leaves<'a>(&'a self, prefix: &str, base: usize, leaves: &mut Vec<Leaf<'a>>) {
        for field in &self.fields {
            let name = &field.name;
            match &field.placement {
                Placement::Bits(pieces) => {
                    let pieces = pieces.iter().map(|piece| Piece { byte: base + piece.byte, ..*piece });
                    leaves.push(Leaf { path: format!("{prefix}{name}"), field, pieces: pieces.collect() });
                }
                Placement::Array { byte, count } => {
                    for index in 0..*count {
                        let path = format!("{prefix}{name}[{index}]");
                        if let TypeKind::Group(group) = &field.ty.kind {
                            group.collect_leaves(&format!("{path}."), base + byte + index * group.len(), leaves);
                        } else {
                            let pieces = vec![Piece::element(base + byte, index, field.ty.width)];
                            leaves.push(Leaf { path, field, pieces });
                        }
                    }
                }
            }
        }
    }

    /// The fixed bits' mask and values for each byte, those inside groups included.
    pub fn all_fixed(&self) -> (Vec<u8>, Vec<u8>) {
        let (mut mask, mut bits) = (self.fixed_mask.clone(), self.fixed_bits.clone());
        for field in &self.fields {
            if let TypeKind::Group(group) = &field.ty.kind {
                let (group_mask, group_bits) = group.all_fixed();
                for (index, byte) in field.bytes().enumerate() {
                    mask[byte] = group_mask[index % group.len()];
                    bits[byte] = group_bits[index % group.len()];
                }
            }
        }
        (mask, bits)
    }

    /// All the bytes with each field at its [default code](Field::default_code).
    pub fn default_bytes(&self) -> Vec<u8> {
        let (_, mut bytes) = self.all_fixed();
        for leaf in self.leaves() {
            leaf.write(leaf.field.default_code(), &mut bytes);
        }
        bytes
    }

    /// The first rule that `bytes` break. A rule over a reserved code or an absent byte counts as kept.
    pub fn broken_rule(&self, bytes: &[u8]) -> Option<&Rule> {
        self.rules.iter().find(|rule| self.breaks(rule, bytes))
    }

    pub(crate) fn breaks(&self, rule: &Rule, bytes: &[u8]) -> bool {
        let value = |index: usize| self.fields.get(index)?.value(bytes);
        value(rule.left).zip(value(rule.right)).is_some_and(|(left, right)| !rule.comparison.holds(left, right))
    }
}

/// A named part of a command's data.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Field {
    /// Its name in specs.
    pub name: String,
    /// The generated struct field.
    pub rust_name: String,
    /// The datasheet's name for it.
    pub alias: Option<String>,
    /// A description.
    pub doc: String,
    /// What it is for.
    pub role: FieldRole,
    /// What its codes mean; for an array, those of an element.
    pub ty: Arc<Type>,
    /// Which bits hold it.
    pub placement: Placement,
    /// Its code at power-on, where the datasheet gives one. It may be off the scale.
    pub por: Option<u32>,
    /// Whether it lies wholly in optional bytes, which makes it an `Option` in Rust.
    pub optional: bool,
}

impl Field {
    /// Whether its values are in volts.
    #[doc(hidden)]
    pub fn is_voltage(&self) -> bool {
        self.ty.scale().is_some_and(|scale| scale.unit == super::Unit::Millivolts)
    }

    /// The power-on code; failing that, 0 if it is valid; failing that, the first valid code.
    pub fn default_code(&self) -> u32 {
        self.por.unwrap_or_else(|| match &self.ty.kind {
            _ if self.ty.accepts(0) => 0,
            TypeKind::Number(scale) => scale.segments.first().map_or(0, |segment| segment.first_code),
            TypeKind::Enum(variants) => variants.first().map_or(0, |variant| variant.code),
            _ => 0,
        })
    }

    /// The bytes from its first to its last.
    pub fn bytes(&self) -> std::ops::Range<usize> {
        match &self.placement {
            Placement::Bits(pieces) => {
                let bytes = pieces.iter().map(|piece| piece.byte);
                bytes.clone().min().unwrap_or(0)..bytes.max().map_or(0, |last| last + 1)
            }
            Placement::Array { byte, count } => *byte..byte + count * self.ty.width as usize / 8,
        }
    }

    /// Its code in `bytes`, with the bits of absent bytes as 0. `None` for an array, or if all are absent.
    pub fn code(&self, bytes: &[u8]) -> Option<u32> {
        match &self.placement {
            Placement::Bits(pieces) => read(pieces, bytes),
            Placement::Array { .. } => None,
        }
    }

    /// Its value in `bytes`, if it is a number whose code there is on its scale.
    pub fn value(&self, bytes: &[u8]) -> Option<i32> {
        self.ty.scale()?.value(self.code(bytes)?)
    }
}

words! {
    /// What a field is for, where a check or the simulator must know.
    #[non_exhaustive]
    FieldRole {
        /// None of the others.
        Other = "other",
        /// It is the first byte, and the command holds a value for each of its codes.
        Index = "index",
        /// It replaces the old picture by a constant, on a chip whose RAMs change places.
        BypassOld = "bypass-old",
        /// It does so for the new picture.
        BypassNew = "bypass-new",
        /// The first column of a window, or the first source that is driven.
        XStart = "x-start",
        /// The last column of a window.
        XEnd = "x-end",
        /// The first row of a window, or the first gate that is driven.
        YStart = "y-start",
        /// The last row of a window.
        YEnd = "y-end",
        /// The column of the next pixel.
        XAddress = "x-address",
        /// The row of the next pixel.
        YAddress = "y-address",
        /// The columns of the resolution.
        Width = "width",
        /// The rows of the resolution.
        Height = "height",
        /// How many sources are driven.
        Sources = "sources",
        /// How many gates are driven.
        Gates = "gates",
        /// It chooses among preset resolutions.
        Size = "size",
        /// It says which code of a pixel is white.
        WhiteIsOne = "white-is-one",
    }
}

impl FieldRole {
    /// The name of a field that has this role without saying so.
    #[doc(hidden)]
    pub fn usual_name(self) -> String {
        if self == Self::Index { "address".to_owned() } else { self.to_string().replace('-', "_") }
    }
}

/// Which bits hold a field.
#[derive(Clone, Debug)]
pub enum Placement {
    /// One value, in runs of bits.
    Bits(Vec<Piece>),
    /// Elements packed into whole bytes, the first in the highest bits.
    Array {
        /// The first byte.
        byte: usize,
        /// The number of elements.
        count: usize,
    },
}

/// A run of a field's bits within one byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Piece {
    /// The index of the byte.
    pub byte: usize,
    /// The position of the run's lowest bit in the byte.
    pub shift: u32,
    /// The number of bits.
    pub width: u32,
    /// The position of the run's lowest bit in the field's code.
    pub low: u32,
}

impl Piece {
    /// The run's bits within its byte.
    pub const fn mask(self) -> u8 {
        (((1u32 << self.width) - 1) << self.shift) as u8
    }

    pub(crate) fn element(first_byte: usize, index: usize, width: u32) -> Self {
        let bit = index * width as usize;
        Self { byte: first_byte + bit / 8, shift: 8 - width - (bit % 8) as u32, width, low: 0 }
    }

    pub(crate) fn write(self, code: u32, bytes: &mut [u8]) {
        if let Some(byte) = bytes.get_mut(self.byte) {
            *byte = *byte & !self.mask() | (code >> self.low << self.shift) as u8 & self.mask();
        }
    }
}

pub(super) fn read(pieces: &[Piece], bytes: &[u8]) -> Option<u32> {
    let part = |piece: &Piece| Some(u32::from(bytes.get(piece.byte)? & piece.mask()) >> piece.shift << piece.low);
    pieces.iter().filter_map(part).reduce(|code, part| code | part)
}

/// One value: a plain field, or an element or member of an array.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Leaf<'a> {
    /// Such as `vsh1`, `id[3]` or `groups[2].repeat`.
    pub path: String,
    /// The innermost field.
    pub field: &'a Field,
    /// Its bits, counted from the command's first byte.
    pub pieces: Vec<Piece>,
}

impl Leaf<'_> {
    /// Its code in `bytes`, with the bits of absent bytes as 0. `None` if all are absent.
    pub fn read(&self, bytes: &[u8]) -> Option<u32> {
        read(&self.pieces, bytes)
    }

    pub(crate) fn write(&self, code: u32, bytes: &mut [u8]) {
        self.pieces.iter().for_each(|piece| piece.write(code, bytes));
    }
}
