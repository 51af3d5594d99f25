//! Display RAM and the noise that it starts with.

use inkgen_codegen::model::Size;

/// SplitMix64, so that a seed gives the same noise everywhere.
pub(crate) struct Noise(pub u64);

impl Noise {
    pub fn fill(&mut self, bytes: &mut [u8]) {
        let (words, rest) = bytes.as_chunks_mut::<8>();
        words.iter_mut().for_each(|word| *word = self.word());
        rest.copy_from_slice(&self.word()[..rest.len()]);
    }

    fn word(&mut self) -> [u8; 8] {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        (mixed ^ mixed >> 31).to_le_bytes()
    }
}

/// One plane of RAM, in rows of bytes.
#[derive(Clone)]
pub(crate) struct Ram {
    pub bytes: Vec<u8>,
    pub row_bytes: usize,
    pub rows: usize,
}

impl Ram {
    pub fn new(size: Size, bits: usize, noise: &mut Noise) -> Self {
        let (row_bytes, rows) = (usize::from(size.width).div_ceil(8) * bits, usize::from(size.height));
        let mut bytes = vec![0; row_bytes * rows];
        noise.fill(&mut bytes);
        Self { bytes, row_bytes, rows }
    }

    pub fn row(&self, y: usize) -> &[u8] {
        &self.bytes[y * self.row_bytes..][..self.row_bytes]
    }

    pub fn row_mut(&mut self, y: usize) -> &mut [u8] {
        &mut self.bytes[y * self.row_bytes..][..self.row_bytes]
    }

    pub fn get(&self, column: usize, y: usize) -> Option<u8> {
        (column < self.row_bytes && y < self.rows).then(|| self.row(y)[column])
    }

    /// Stores as much of `run` as lies inside RAM, and tells whether that was all.
    pub fn store(&mut self, column: usize, y: usize, run: &[u8]) -> bool {
        if column >= self.row_bytes || y >= self.rows {
            return false;
        }
        let fitting = run.len().min(self.row_bytes - column);
        self.row_mut(y)[column..][..fitting].copy_from_slice(&run[..fitting]);
        fitting == run.len()
    }
}
