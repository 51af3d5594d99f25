//! A text file as a stream of bytes with `\n` line endings, whatever its encoding and its own endings.

use std::{
    borrow::Cow,
    io::{self, BufRead, Read},
};

const BLOCK_BYTES: u64 = 64 << 10;

#[derive(Clone, Copy)]
enum Encoding {
    /// UTF-8 or Windows-1252, which are passed on as they are.
    Narrow,
    Utf16(fn([u8; 2]) -> u16),
}

pub(super) struct Text<R> {
    source: R,
    /// `None` until the first block is read.
    encoding: Option<Encoding>,
    block: Vec<u8>,
    taken: usize,
    /// Whether the last block ended with a carriage return.
    after_return: bool,
}

impl<R: Read> Text<R> {
    pub fn new(source: R) -> Self {
        Self { source, encoding: None, block: Vec::new(), taken: 0, after_return: false }
    }

    /// Tells whether the source had any more.
    fn read_block(&mut self) -> io::Result<bool> {
        self.block.clear();
        self.taken = 0;
        if self.source.by_ref().take(BLOCK_BYTES).read_to_end(&mut self.block)? == 0 {
            return Ok(false);
        }
        let is_first = self.encoding.is_none();
        let encoding = *self.encoding.get_or_insert(match self.block[..] {
            [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => Encoding::Utf16(u16::from_le_bytes),
            [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => Encoding::Utf16(u16::from_be_bytes),
            _ => Encoding::Narrow,
        });
        if let Encoding::Utf16(unit) = encoding {
            // A pair of surrogates may be split between blocks, but no number or heading holds one.
            let units: Vec<_> = self.block.as_chunks().0.iter().copied().map(unit).collect();
            self.block = String::from_utf16_lossy(&units).into_bytes();
        }
        if self.after_return || self.block.contains(&b'\r') {
            self.block.retain_mut(|byte| {
                let ends_pair = std::mem::replace(&mut self.after_return, *byte == b'\r') && *byte == b'\n';
                *byte = if self.after_return { b'\n' } else { *byte };
                !ends_pair
            });
        }
        let mark = "\u{FEFF}".as_bytes();
        while is_first && self.block[self.taken..].starts_with(mark) {
            self.taken += mark.len();
        }
        Ok(true)
    }
}

impl<R: Read> BufRead for Text<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.taken == self.block.len() && self.read_block()? {}
        Ok(&self.block[self.taken..])
    }

    fn consume(&mut self, count: usize) {
        self.taken += count;
    }
}

impl<R: Read> Read for Text<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}

/// UTF-8, or else Latin-1, which agrees with Windows-1252 on `µ` and on letters.
pub(super) fn to_str(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes).map(Cow::Borrowed).unwrap_or_else(|_| {
        let chunks = bytes.utf8_chunks();
        chunks.flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().copied().map(char::from))).collect()
    })
}
