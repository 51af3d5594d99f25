use core::fmt;

/// Why memory cannot serve as a frame or a bitmap, or two frames cannot be compared.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum FrameError {
    /// The width or the height is zero.
    Empty,
    /// The buffer is not the size of the picture. [`Format::buffer_len`](super::Format::buffer_len) gives that size.
    BufferLength {
        /// Bytes that the picture takes.
        expected: usize,
        /// Bytes in the buffer.
        actual: usize,
    },
    /// A band's buffer must hold a whole number of rows, at least one and at most the panel's height.
    BandLength {
        /// Bytes that one row takes, over all planes.
        row: usize,
        /// Bytes in the buffer.
        actual: usize,
    },
    /// The two frames differ in size or format, or hold different rows.
    Mismatch,
    /// The row for error diffusion is shorter than [`Format::diffusion_len`](super::Format::diffusion_len).
    DiffusionLength {
        /// Items that the frame needs.
        expected: usize,
        /// Items in the row.
        actual: usize,
    },
}

impl fmt::Display for FrameError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => f.write_str("the picture's width or height is zero"),
            Self::BufferLength { expected, actual } => {
                write!(f, "the buffer has {actual} bytes, but the picture takes {expected}")
            }
            Self::BandLength { row, actual } => {
                write!(
                    f,
                    "the buffer has {actual} bytes, but a band takes whole rows of {row}, up to the panel's height"
                )
            }
            Self::Mismatch => f.write_str("the two frames differ in size or format, or hold different rows"),
            Self::DiffusionLength { expected, actual } => {
                write!(f, "the row for error diffusion has {actual} items, but this frame needs {expected}")
            }
        }
    }
}

impl core::error::Error for FrameError {}
