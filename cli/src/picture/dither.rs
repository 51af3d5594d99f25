use image::RgbImage;
use inkgen_codegen::model::Color;
use inkgen_driver::graphics::bayer_rank;

/// How to stand in for colours that the panel lacks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Dither {
    /// Error diffusion, for photographs
    #[default]
    FloydSteinberg,
    /// Error diffusion with more contrast
    Atkinson,
    /// A fixed pattern, which keeps partial updates small
    #[cfg_attr(feature = "cli", value(alias = "bayer"))]
    Ordered,
    /// The nearest colour, for text and line art
    #[cfg_attr(feature = "cli", value(alias = "threshold"))]
    None,
}

impl Dither {
    /// The shares of a pixel's error that go to its neighbours, as (ahead, down, share).
    fn kernel(self) -> &'static [(isize, usize, f32)] {
        match self {
            Self::FloydSteinberg => &[(1, 0, 7.0 / 16.0), (-1, 1, 3.0 / 16.0), (0, 1, 5.0 / 16.0), (1, 1, 1.0 / 16.0)],
            Self::Atkinson => {
                &[(1, 0, 0.125), (2, 0, 0.125), (-1, 1, 0.125), (0, 1, 0.125), (1, 1, 0.125), (0, 2, 0.125)]
            }
            Self::Ordered | Self::None => &[],
        }
    }
}

type Shade = [f32; 3];

/// The error that the pixels of this row and the next two inherit.
pub struct Diffusion {
    kernel: &'static [(isize, usize, f32)],
    rows: [Vec<Shade>; 3],
}

impl Diffusion {
    pub fn new(kind: Dither, width: usize) -> Self {
        Self { kernel: kind.kernel(), rows: std::array::from_fn(|_| vec![[0.0; 3]; width]) }
    }

    pub fn inherited(&self, x: usize) -> Shade {
        self.rows[0][x]
    }

    /// Shares out the error of the pixel at `x`, in a row that may be gone through `leftward`.
    pub fn spread(&mut self, x: usize, error: Shade, leftward: bool) {
        for &(ahead, down, share) in self.kernel {
            let column = x.checked_add_signed(if leftward { -ahead } else { ahead });
            if let Some(inherited) = column.and_then(|column| self.rows[down].get_mut(column)) {
                (0..3).for_each(|channel| inherited[channel] += error[channel] * share);
            }
        }
    }

    pub fn next_row(&mut self) {
        self.rows.rotate_left(1);
        self.rows[2].fill([0.0; 3]);
    }
}

/// A colour of `palette` for each pixel, row by row, with the inks as pure colours.
///
/// A pixel that already has one of them keeps it.
pub fn dither(image: &RgbImage, palette: &[Color], kind: Dither) -> Vec<Color> {
    let is_gray = |color: &&Color| Color::GRAYS.contains(color);
    let has_hues = !palette.iter().all(|color| is_gray(&color));
    let gray_step = 255.0 / (palette.iter().filter(is_gray).count() - 1) as f32;
    let inks: Vec<(Color, Shade)> = palette.iter().map(|color| (*color, color.rgb().map(f32::from))).collect();
    // Unless hue counts double, a middle gray is nearer to orange than to black or white.
    let hue_weight = if palette.contains(&Color::Orange) { 2.0 } else { 1.0 };
    let width = image.width() as usize;
    let mut diffusion = Diffusion::new(kind, width);
    let mut colors = Vec::with_capacity(width * image.height() as usize);
    for (y, row) in image.rows().enumerate() {
        for (x, pixel) in row.enumerate() {
            if let Some(exact) = palette.iter().find(|color| color.rgb() == pixel.0) {
                colors.push(*exact);
                continue;
            }
            let source = pixel.0.map(f32::from);
            let source = if has_hues { source } else { [luma(source); 3] };
            let bias = if matches!(kind, Dither::Ordered) { (bayer(x, y) - 0.5) * gray_step } else { 0.0 };
            let inherited = diffusion.inherited(x);
            // Bounded, or a hue that the panel lacks would pile up error without end.
            let wanted: Shade =
                std::array::from_fn(|channel| (source[channel] + inherited[channel] + bias).clamp(-128.0, 383.0));
            let away = |ink: Shade| distance(wanted, ink, hue_weight);
            let nearest = inks.iter().min_by(|a, b| away(a.1).total_cmp(&away(b.1)));
            let (color, shown) = nearest.copied().unwrap_or((Color::White, wanted));
            colors.push(color);
            diffusion.spread(x, std::array::from_fn(|channel| wanted[channel] - shown[channel]), false);
        }
        diffusion.next_row();
    }
    colors
}

/// Weights from ITU-R BT.601.
pub fn luma([red, green, blue]: Shade) -> f32 {
    0.299 * red + 0.587 * green + 0.114 * blue
}

/// In brightness and hue, so that no gray is nearer to a coloured ink than to black or white.
fn distance(a: Shade, b: Shade, hue_weight: f32) -> f32 {
    let difference: Shade = std::array::from_fn(|channel| a[channel] - b[channel]);
    let brightness = luma(difference);
    let (blue, red) = (0.564 * (difference[2] - brightness), 0.713 * (difference[0] - brightness));
    brightness * brightness + hue_weight * blue * blue + hue_weight * red * red
}

/// The 8x8 Bayer matrix, between 0 and 1.
pub fn bayer(x: usize, y: usize) -> f32 {
    (f32::from(bayer_rank(x, y)) + 0.5) / 64.0
}
