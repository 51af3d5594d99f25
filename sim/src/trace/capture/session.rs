//! Reads sigrok's `.sr` files: a zip archive of a `metadata` file and numbered chunks of samples.

use std::io::{Read, Seek};

use zip::ZipArchive;

use super::{
    builder::Place,
    channels::Channels,
    rate,
    sampler::{CHECK_CHANNELS, Sampler},
    unreadable,
};
use crate::trace::{Reader, Trace, TraceError};

/// The most bytes of samples, once unpacked: about six minutes of eight channels at 24 MHz.
const MOST_SAMPLE_BYTES: u64 = 8 << 30;
const MOST_METADATA_BYTES: u64 = 1 << 20;
const MOST_BYTES_PER_SAMPLE: usize = 128;
const BLOCK_SAMPLES: usize = 64 << 10;

pub(in crate::trace) fn read(
    reader: &Reader<'_>,
    name: &str,
    file: impl Read + Seek,
    progress: &mut dyn FnMut(u64, u64),
) -> Result<Trace, TraceError> {
    let refuse = |cause: String| TraceError::in_file(name, cause, None);
    let mut archive = ZipArchive::new(file).map_err(|cause| unreadable(name, cause))?;
    let metadata = Metadata::read(name, &mut archive)?;
    let (bits, names): (Vec<_>, Vec<_>) = metadata.probes().unzip();
    let channels = Channels::of_levels(reader, name, &names)?;
    let rate = reader.sample_rate.or_else(|| metadata.get("samplerate")?.parse().ok());
    let period = rate.ok_or_else(|| TraceError::in_file(name, rate::UNKNOWN, Some(rate::HOW_TO_GIVE)))?.period();
    let holds_channels = |bytes: &usize| channels.used().all(|channel| bits[channel] / 8 < *bytes);
    let sample_bytes = metadata.get("unitsize").and_then(|size| size.parse().ok());
    let sample_bytes = sample_bytes
        .filter(|bytes| *bytes <= MOST_BYTES_PER_SAMPLE && holds_channels(bytes))
        .ok_or_else(|| refuse("the `unitsize` in its metadata is missing, or does not suit its channels".into()))?;
    let chunks = chunks(&mut archive, metadata.get("capturefile").unwrap_or("logic-1")).map_err(refuse)?;
    let total = chunks.iter().fold(0, |total: u64, chunk| total.saturating_add(chunk.bytes));
    if total > MOST_SAMPLE_BYTES {
        return Err(refuse(format!("its samples unpack to more than the limit of {} GiB", MOST_SAMPLE_BYTES >> 30)));
    }

    let mut sampler = Sampler::new(reader, channels);
    let (mut block, mut previous) = (Vec::new(), Vec::new());
    let (mut bytes_read, mut samples_read) = (0, 0);
    for Chunk { index, bytes } in chunks {
        let mut chunk = archive.by_index(index).map_err(|cause| unreadable(name, cause))?;
        let end = bytes_read + bytes;
        loop {
            let mut part = chunk.by_ref().take((BLOCK_SAMPLES * sample_bytes) as u64);
            match part.read_to_end(&mut block).map_err(|cause| unreadable(name, cause))? {
                0 => break,
                count => bytes_read += count as u64,
            }
            if bytes_read > end {
                return Err(refuse("a chunk of samples unpacks to more than its stated size".into()));
            }
            let whole = block.len() / sample_bytes * sample_bytes;
            for (offset, sample) in changes(&block[..whole], sample_bytes, &previous) {
                let number = samples_read + offset as u64;
                (sampler.builder.place, sampler.builder.time) = (Place::Sample(number), Some(number as f64 * period));
                let level = |channel: usize| Some(sample[bits[channel] / 8] >> (bits[channel] % 8) & 1 == 1);
                sampler.sample(level).map_err(|cause| refuse(format!("sample {number}: {cause}")))?;
            }
            if let Some(last) = block[..whole].rchunks_exact(sample_bytes).next() {
                previous = last.to_vec();
            }
            block.drain(..whole);
            samples_read += (whole / sample_bytes) as u64;
            progress(bytes_read, total);
        }
    }
    if !block.is_empty() {
        return Err(refuse("its samples end part-way through one".into()));
    }
    sampler.finish().map_err(|cause| TraceError::in_file(name, cause, Some(CHECK_CHANNELS)))
}

/// Each sample that differs from the one before it, with its index in `block`.
fn changes<'a>(block: &'a [u8], width: usize, mut previous: &'a [u8]) -> impl Iterator<Item = (usize, &'a [u8])> {
    // Most blocks are idle throughout, and one comparison of the block with itself shows that.
    let is_idle = block.get(width..).is_some_and(|later| block.starts_with(later));
    let block = if is_idle { &block[..width] } else { block };
    block.chunks_exact(width).enumerate().filter(move |(_, sample)| std::mem::replace(&mut previous, sample) != *sample)
}

struct Chunk {
    index: usize,
    bytes: u64,
}

/// The files `PREFIX-1`, `PREFIX-2` and so on. The first version of the format has a single one, `PREFIX`.
fn chunks(archive: &mut ZipArchive<impl Read + Seek>, prefix: &str) -> Result<Vec<Chunk>, String> {
    let number = |name: &str| match name.strip_prefix(prefix)? {
        "" => Some(1),
        suffix => suffix.strip_prefix('-')?.parse::<usize>().ok(),
    };
    let numbered = |index| Some((number(archive.name_for_index(index)?)?, index));
    let mut found: Vec<_> = (0..archive.len()).filter_map(numbered).collect();
    found.sort_unstable();
    let chunk = |(expected, (number, index))| {
        if number != expected {
            return Err(format!("chunk {expected} of its samples is missing"));
        }
        Ok(Chunk { index, bytes: archive.by_index_raw(index).map_err(|cause| cause.to_string())?.size() })
    };
    (1..).zip(found).map(chunk).collect()
}

/// The text of a session's `metadata`, which is in the INI format.
struct Metadata(String);

impl Metadata {
    fn read(name: &str, archive: &mut ZipArchive<impl Read + Seek>) -> Result<Self, TraceError> {
        let Some(index) = archive.index_for_name("metadata") else {
            if archive.index_for_name("meta.json").is_some() {
                return Err(super::saleae_session(name));
            }
            let help = "unpack it, or export the capture as CSV or VCD";
            return Err(TraceError::in_file(name, "this zip archive is not a sigrok session", Some(help)));
        };
        let mut bytes = Vec::new();
        let file = archive.by_index(index).map_err(|cause| unreadable(name, cause))?;
        file.take(MOST_METADATA_BYTES + 1).read_to_end(&mut bytes).map_err(|cause| unreadable(name, cause))?;
        if bytes.len() as u64 > MOST_METADATA_BYTES {
            let cause = format!("its metadata unpacks to more than the limit of {} MiB", MOST_METADATA_BYTES >> 20);
            return Err(TraceError::in_file(name, cause, None));
        }
        Ok(Self(String::from_utf8_lossy(&bytes).into_owned()))
    }

    /// The keys and values of the first device.
    fn entries(&self) -> impl Iterator<Item = (&str, &str)> {
        let device = self.0.lines().skip_while(|line| !line.starts_with("[device")).skip(1);
        let pairs = device.take_while(|line| !line.starts_with('[')).filter_map(|line| line.split_once('='));
        pairs.map(|(key, value)| (key.trim(), value.trim()))
    }

    fn get(&self, key: &str) -> Option<&str> {
        self.entries().find(|entry| entry.0 == key).map(|entry| entry.1)
    }

    /// The bit and the name of each channel that was recorded.
    fn probes(&self) -> impl Iterator<Item = (usize, &str)> {
        let bit = |key: &str| key.strip_prefix("probe")?.parse::<usize>().ok()?.checked_sub(1);
        self.entries().filter_map(move |(key, name)| Some((bit(key)?, name)))
    }
}
