//! What real boards and their HALs cannot do.

use std::{ops::Range, sync::LazyLock, time::Duration};

use embedded_hal::spi::Operation;

/// Linux rounds each part of a transaction up to its alignment for DMA, which is at most this.
const SPIDEV_ALIGNMENT: usize = 128;

/// The limits of the host's board. There are none at first; set them with
/// [`Simulator::set_limits`](crate::Simulator::set_limits).
///
/// A transaction that breaks one is not sent. It fails with [`PartError::OverLimit`](crate::PartError::OverLimit) and is
/// reported as misuse, since a real HAL may panic.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The most words in one read or write, as where DMA has a 16-bit count.
    pub longest_transfer: Option<usize>,
    /// The most words in one write from flash, which DMA cannot read: the size of the HAL's own buffer, or 0 if it has
    /// none. Flash is the program's read-only memory. On a host other than Linux, all memory counts as flash.
    pub longest_from_flash: Option<usize>,
    /// spidev's `bufsiz`: the most bytes that a transaction writes, and reads, with each part rounded up to 128.
    pub spidev_buffer: Option<usize>,
    /// Each delay is rounded up to a multiple of this, as by a scheduler.
    pub delay_tick: Option<Duration>,
    /// The SPI clock in hertz. Without it, words take no time on the bus.
    pub spi_clock_hz: Option<u32>,
    /// What the HAL spends on each SPI transaction, beside its words.
    pub transaction_time: Duration,
    /// The reset pin leads nowhere.
    pub reset_missing: bool,
    /// The BUSY pin leads nowhere, and reads as idle.
    pub busy_missing: bool,
    /// Nothing isolates the chip while its supply is off, so a pin that is then high is misuse.
    pub lines_feed_chip: bool,
}

impl Limits {
    pub(crate) fn round_delay(&self, length: Duration) -> Duration {
        let Some(tick) = self.delay_tick.filter(|tick| !tick.is_zero()) else { return length };
        tick.saturating_mul(length.as_nanos().div_ceil(tick.as_nanos()).try_into().unwrap_or(u32::MAX))
    }

    /// How long a transaction takes, but for its own delays, if its words have `bits` bits.
    pub(crate) fn bus_time<W>(&self, operations: &[Operation<'_, W>], bits: u32) -> Duration {
        let words = operations.iter().map(|operation| match operation {
            Operation::Write(words) => words.len(),
            Operation::Read(words) | Operation::TransferInPlace(words) => words.len(),
            Operation::Transfer(incoming, outgoing) => incoming.len().max(outgoing.len()),
            Operation::DelayNs(_) => 0,
        });
        let clocks = Duration::from_secs(words.sum::<usize>() as u64) * bits;
        self.transaction_time + self.spi_clock_hz.and_then(|hertz| clocks.checked_div(hertz)).unwrap_or_default()
    }

    /// Says which limit a transaction breaks.
    pub(crate) fn check<W>(&self, operations: &[Operation<'_, W>]) -> Result<(), String> {
        let (mut written, mut read) = (0, 0);
        for operation in operations {
            let (outgoing, incoming): (&[W], _) = match operation {
                Operation::Write(words) => (words, 0),
                Operation::Read(words) => (&[], words.len()),
                Operation::Transfer(incoming, outgoing) => (outgoing, incoming.len()),
                Operation::TransferInPlace(words) => (words, words.len()),
                Operation::DelayNs(_) => continue,
            };
            let words = outgoing.len().max(incoming);
            if let Some(most) = self.longest_transfer.filter(|most| words > *most) {
                return Err(format!("a transfer of {words} words is over the board's limit of {most}"));
            }
            if let Some(most) = self.longest_from_flash.filter(|most| outgoing.len() > *most && is_in_flash(outgoing)) {
                return Err(format!("a write of {words} words from flash is over the board's limit of {most}"));
            }
            written += size_of_val(outgoing).next_multiple_of(SPIDEV_ALIGNMENT);
            read += (incoming * size_of::<W>()).next_multiple_of(SPIDEV_ALIGNMENT);
        }
        let bytes = written.max(read);
        match self.spidev_buffer.filter(|most| bytes > *most) {
            Some(most) => Err(format!("a transaction counts as {bytes} bytes, and spidev's buffer has {most}")),
            None => Ok(()),
        }
    }
}

fn is_in_flash<W>(words: &[W]) -> bool {
    static READ_ONLY: LazyLock<Option<Vec<Range<usize>>>> = LazyLock::new(|| {
        Some(std::fs::read_to_string("/proc/self/maps").ok()?.lines().filter_map(read_only).collect())
    });
    READ_ONLY.as_ref().is_none_or(|ranges| ranges.iter().any(|range| range.contains(&words.as_ptr().addr())))
}

/// The addresses in a line such as `55d0c000-55d0f000 r--p …`, if they can be read and not written.
fn read_only(mapping: &str) -> Option<Range<usize>> {
    let (addresses, _) = mapping.split_once(' ').filter(|(_, rest)| rest.starts_with("r-"))?;
    let (start, end) = addresses.split_once('-')?;
    Some(usize::from_str_radix(start, 16).ok()?..usize::from_str_radix(end, 16).ok()?)
}
