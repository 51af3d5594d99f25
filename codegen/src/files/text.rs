use std::{io::Read, path::Path};

use crate::Error;

/// Reads a file in UTF-8, UTF-16 or Windows-1252, and gives it with no byte-order mark and with `\n` line endings.
///
/// # Errors
/// If it cannot be read, is longer than `limit` bytes, or is not text.
pub fn read_text(path: impl AsRef<Path>, limit: u64) -> Result<String, Error> {
    let path = path.as_ref();
    let mut bytes = Vec::new();
    super::open(path)
        .and_then(|file| file.take(limit.saturating_add(1)).read_to_end(&mut bytes))
        .map_err(|cause| Error::in_file(path, format_args!("cannot read it: {cause}")))?;
    decode_text(path, &bytes, limit)
}

/// As [`read_text`], for bytes that were already read from `path`.
///
/// # Errors
/// If there are more than `limit` bytes, or they are not text.
#[doc(hidden)]
pub fn decode_text(path: &Path, bytes: &[u8], limit: u64) -> Result<String, Error> {
    if bytes.len() as u64 > limit {
        let limit = if limit >= 1 << 20 { format!("{} MiB", limit >> 20) } else { format!("{limit} bytes") };
        return Err(Error::in_file(path, format_args!("the file is larger than the limit of {limit}")));
    }
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => utf16(bytes, u16::from_be_bytes),
        _ if bytes.contains(&0) => None,
        _ => Some(narrow(path, bytes)?),
    };
    let text = text
        .filter(|text| !text.contains('\0'))
        .ok_or_else(|| Error::in_file(path, "this is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8"))?;
    // DOS tools end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}');
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<_, _>>().ok()
}

/// UTF-8 or Windows-1252, line by line, as a file that two editors have touched can hold both.
fn narrow(path: &Path, bytes: &[u8]) -> Result<String, Error> {
    if let Ok(text) = str::from_utf8(bytes) {
        return Ok(text.to_owned());
    }
    let line = |(index, line): (usize, &[u8])| {
        if let Ok(text) = str::from_utf8(line) {
            return Ok(text.to_owned());
        }
        let content = line.split(|byte| *byte == b'#').next().unwrap_or(line);
        let is_mixed = content.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
        // Western text has a few such bytes together; Cyrillic and Asian code pages have whole words of them.
        let is_other_code_page = content.split(u8::is_ascii).any(|run| run.len() > 3);
        if is_mixed || is_other_code_page {
            let cause = format!("line {} is in neither UTF-8 nor Windows-1252; save the file as UTF-8", index + 1);
            return Err(Error::in_file(path, cause));
        }
        Ok(line.iter().map(windows_1252).collect())
    };
    bytes.split_inclusive(|byte| *byte == b'\n').enumerate().map(line).collect()
}

fn windows_1252(byte: &u8) -> char {
    // The only range in which the code page differs from Latin-1.
    const HIGH: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";
    byte.checked_sub(0x80).and_then(|index| HIGH.chars().nth(index.into())).unwrap_or(char::from(*byte))
}
