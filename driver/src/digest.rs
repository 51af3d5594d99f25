//! FNV-1a, to notice bytes that have changed by accident.

pub(crate) const EMPTY: u32 = 0x811C_9DC5;

/// The digest of the bytes behind `digest`, and then `bytes`.
#[inline]
pub(crate) fn extend(digest: u32, bytes: impl IntoIterator<Item = u8>) -> u32 {
    bytes.into_iter().fold(digest, |digest, byte| (digest ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
