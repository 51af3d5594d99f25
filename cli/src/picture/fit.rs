use image::{
    Rgb, RgbImage,
    imageops::{self, FilterType},
};

/// What to do with an image whose shape is not the panel's. Neither way distorts it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Fit {
    /// All of the image, centred on white
    #[default]
    Contain,
    /// The middle of the image, cropped to fill the panel
    #[cfg_attr(feature = "cli", value(alias = "crop", alias = "fill"))]
    Cover,
}

impl Fit {
    /// `image` on a white page of `width` by `height`.
    pub(super) fn apply(self, image: &RgbImage, width: u32, height: u32) -> RgbImage {
        let mut page = RgbImage::from_pixel(width, height, Rgb([255; 3]));
        if image.is_empty() {
            return page;
        }
        let (across, down) =
            (f64::from(width) / f64::from(image.width()), f64::from(height) / f64::from(image.height()));
        let scale = match self {
            Self::Contain => across.min(down),
            Self::Cover => across.max(down),
        };
        // Cropping comes first, or a long thin image would be enlarged beyond memory.
        let kept = |side: u32, room: u32| ((f64::from(room) / scale).ceil() as u32).clamp(1, side);
        let (columns, rows) = (kept(image.width(), width), kept(image.height(), height));
        let middle =
            imageops::crop_imm(image, (image.width() - columns) / 2, (image.height() - rows) / 2, columns, rows);

        let scaled = |side: u32| ((f64::from(side) * scale).round() as u32).max(1);
        // A whole factor keeps pixel art and QR codes sharp.
        let filter = if scale.fract() == 0.0 { FilterType::Nearest } else { FilterType::Triangle };
        let scaled = imageops::resize(&*middle, scaled(columns), scaled(rows), filter);
        let margin = |room: u32, side: u32| (i64::from(room) - i64::from(side)) / 2;
        imageops::replace(&mut page, &scaled, margin(width, scaled.width()), margin(height, scaled.height()));
        page
    }
}
