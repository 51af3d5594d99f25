//! Bytes of which some may be unknown.

use std::{collections::BTreeSet, fmt};

/// The bytes after an opcode. A trace may withhold some as `xx`.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Data {
    /// With 0 for each unknown byte.
    bytes: Vec<u8>,
    unknown: BTreeSet<usize>,
}

impl Data {
    /// The number of bytes.
    pub fn len(&self) -> usize {
        self.bytes.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    /// The bytes, if all are known.
    pub fn known(&self) -> Option<&[u8]> {
        self.unknown.is_empty().then_some(&self.bytes)
    }

    /// Each byte, or `None` where it is unknown.
    pub fn iter(&self) -> impl Iterator<Item = Option<u8>> + '_ {
        (0..self.len()).map(|index| self.get(index))
    }

    #[doc(hidden)]
    pub fn get(&self, index: usize) -> Option<u8> {
        self.bytes.get(index).copied().filter(|_| !self.is_unknown(index))
    }

    #[doc(hidden)]
    pub fn is_unknown(&self, index: usize) -> bool {
        self.unknown.contains(&index)
    }

    /// The bytes, with 0 for the unknown ones.
    #[doc(hidden)]
    pub fn filled(&self) -> &[u8] {
        &self.bytes
    }

    /// Hex in the room of `most` bytes, with `..` for the rest.
    #[doc(hidden)]
    pub fn abridged(&self, most: usize) -> String {
        if self.len() <= most {
            self.to_string()
        } else {
            format!("{} ..", self.iter().take(most - 1).collect::<Self>())
        }
    }

    pub(crate) fn extend(&mut self, bytes: &[u8]) {
        self.bytes.extend_from_slice(bytes);
    }

    pub(crate) fn push(&mut self, byte: Option<u8>) {
        self.set(self.len(), byte);
    }

    /// Sets a byte. Any that are skipped are unknown.
    pub(crate) fn set(&mut self, index: usize, byte: Option<u8>) {
        if index >= self.len() {
            self.unknown.extend(self.len()..index);
            self.bytes.resize(index + 1, 0);
        }
        self.bytes[index] = byte.unwrap_or(0);
        match byte {
            Some(_) => self.unknown.remove(&index),
            None => self.unknown.insert(index),
        };
    }
}

impl From<Vec<u8>> for Data {
    fn from(bytes: Vec<u8>) -> Self {
        Self { bytes, unknown: BTreeSet::new() }
    }
}

impl FromIterator<Option<u8>> for Data {
    fn from_iter<I: IntoIterator<Item = Option<u8>>>(bytes: I) -> Self {
        let mut data = Self::default();
        bytes.into_iter().for_each(|byte| data.push(byte));
        data
    }
}

/// Hex, with a space between bytes.
impl fmt::Display for Data {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digit = |nibble: u8| char::from(b"0123456789ABCDEF"[usize::from(nibble)]);
        let mut text = String::with_capacity(3 * self.len());
        for byte in self.iter() {
            text.extend(byte.map_or(['x', 'x', ' '], |byte| [digit(byte >> 4), digit(byte & 15), ' ']));
        }
        f.write_str(text.trim_end())
    }
}

/// Leaves out most of a frame, so that a failed `assert_eq!` is readable.
impl fmt::Debug for Data {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[{}]", self.len(), self.abridged(16))
    }
}
