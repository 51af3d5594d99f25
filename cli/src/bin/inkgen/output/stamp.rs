//! Tells whether a picture, a trace or a frame has been edited since it was written.
//!
//! Their bytes have no room for a checksum, so it is kept in an extended attribute of the file.

use std::path::Path;

#[cfg_attr(not(any(target_os = "linux", target_os = "macos")), allow(dead_code))]
pub enum Stamp {
    Matches,
    Differs,
    /// The file is another program's, or an editor has saved a new file in its place.
    Missing,
    /// The system or the file system has no extended attributes.
    Unsupported,
}

#[cfg(any(target_os = "linux", target_os = "macos"))]
impl Stamp {
    const ATTRIBUTE: &str = "user.inkgen.crc32";

    pub fn of(path: &Path, bytes: &[u8]) -> Self {
        let mut sum = [0; 4];
        match rustix::fs::getxattr(path, Self::ATTRIBUTE, &mut sum) {
            Ok(_) if u32::from_be_bytes(sum) == crc32fast::hash(bytes) => Self::Matches,
            Ok(_) => Self::Differs,
            Err(rustix::io::Errno::NOTSUP) => Self::Unsupported,
            Err(_) => Self::Missing,
        }
    }

    /// If this fails, the file is copied before it is next replaced, so nothing is lost.
    pub fn put(path: &Path, bytes: &[u8]) {
        let sum = crc32fast::hash(bytes).to_be_bytes();
        let _ = rustix::fs::setxattr(path, Self::ATTRIBUTE, &sum, rustix::fs::XattrFlags::empty());
    }
}

#[cfg(not(any(target_os = "linux", target_os = "macos")))]
impl Stamp {
    pub fn of(_: &Path, _: &[u8]) -> Self {
        Self::Unsupported
    }

    pub fn put(_: &Path, _: &[u8]) {}
}
