//! The list of drawing cases, which the measured program and the runner share.

pub const WIDTH: u16 = 800;
pub const HEIGHT: u16 = 480;

/// With the first, each glyph lies in one band. With the second, the edges of bands cut as many as they can.
pub const TEXT_OFFSETS: [i32; 2] = [0, 5];

/// The function whose instructions are counted. It is called once for each case.
pub const MEASURED: &str = "inkgen_bench_drawing::subjects::measure";
/// What the program prints for a case whose picture equals the reference, and for one whose picture does not.
pub const CORRECT: &str = "correct";
pub const WRONG: &str = "wrong";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Workload {
    Clear,
    Rectangles,
    AlignedRectangles,
    Text,
    /// Text with a background colour.
    OpaqueText,
    /// The text through `Frame::draw_text`, this far right of the origin and below it.
    DrawText(i32),
    Image,
    /// The image through `Frame::draw_bitmap`, this far right of the origin.
    Bitmap(i32),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    Inkgen,
    InkgenBands,
    Waveshare,
    WaveshareAsync,
    Epdsi,
    EpdsiBands,
    /// `slice::fill` on the buffer.
    PlainFill,
    /// A target that only counts its pixels: the share of embedded-graphics itself.
    Counter,
}

pub use inkgen_driver::graphics::Rotation;

pub const ROTATIONS: [Rotation; 4] = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Case {
    pub workload: Workload,
    pub subject: Subject,
    pub rotation: Rotation,
}

/// Every case, in the order in which they run.
pub fn cases() -> Vec<Case> {
    use {Subject::*, Workload::*};
    let mut cases = Vec::new();
    let mut add = |workloads: &[Workload], subjects: &[Subject], rotations: &[Rotation]| {
        for &workload in workloads {
            for &subject in subjects {
                cases.extend(rotations.iter().map(|&rotation| Case { workload, subject, rotation }));
            }
        }
    };
    let whole = [Inkgen, Waveshare, WaveshareAsync, Epdsi];
    add(&[Clear], &[PlainFill], &ROTATIONS[..1]);
    add(&[Text], &[Counter], &ROTATIONS[..1]);
    add(&[Clear, Text, Image], &whole, &ROTATIONS);
    add(&[Rectangles, AlignedRectangles, OpaqueText], &whole, &ROTATIONS[..2]);
    add(&(0..8).map(Bitmap).collect::<Vec<_>>(), &[Inkgen], &ROTATIONS);
    add(&[Rectangles, Text, OpaqueText, Image], &[InkgenBands, EpdsiBands], &ROTATIONS[..2]);
    add(&[Bitmap(0)], &[InkgenBands], &ROTATIONS[..2]);
    add(&TEXT_OFFSETS.map(DrawText), &[Inkgen, InkgenBands], &ROTATIONS);
    cases
}
