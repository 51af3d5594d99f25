//! Compares ways to dither by their colour error after blurring, as a Markdown table.
//!
//! `cargo run --release -p inkgen --example dither_error -- PANEL PHOTO...`
//!
//! Each result is painted in the measured inks. It and the original, with black and white mapped to those inks, are
//! blurred in linear light. The figure is their mean CIE76 difference, with the panel's white as the reference white.

use std::{array, error::Error, time::Instant};

use epaper_dithering_core::{
    DitherConfig,
    enums::{DitherMode, GamutCompression, ToneCompression},
    palettes::Palette,
    types::ImageBuffer,
};
use inkgen::{
    Color, Image, Mode, Panel,
    image::{Rgb, Rgb32FImage, RgbImage, imageops},
    picture::{self, Conversion, Dither, Inks},
};

/// The blur's standard deviations, in pixels.
const BLURS: [f32; 2] = [1.0, 2.0];

struct Glass<'a> {
    panel: &'a Panel,
    measured: Conversion<'a>,
    palette: Palette,
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let panel = inkgen::load_panel(arguments.next().ok_or("give a panel and some photographs")?)?;
    let (width, height) = (u32::from(panel.size.width), u32::from(panel.size.height));
    let fill = |photo| image::DynamicImage::from(photo).resize_to_fill(width, height, imageops::Triangle).into_rgb8();
    let photos = arguments.map(|path| picture::read(path).map(fill)).collect::<Result<Vec<_>, _>>()?;
    let ramp = [RgbImage::from_fn(width, height, |x, _| Rgb([(x * 255 / (width - 1).max(1)) as u8; 3]))];

    let pure = Conversion::new(&panel, Mode::Full)?;
    let measured = pure.clone().inks(Inks::Measured)?;
    let ordered = measured.clone().dither(Dither::Ordered);
    let look = |color: &Color| measured.preview(&Image::filled(panel.size, *color)).get_pixel(0, 0).0;
    let palette = Palette { colors: panel.colors.palette().iter().map(look).collect(), accent_idx: 0 };
    let glass = Glass { panel: &panel, measured: measured.clone(), palette };

    let diffusion = DitherConfig { mode: DitherMode::FloydSteinberg, ..Default::default() };
    let automatic = DitherConfig { tone: ToneCompression::Auto, gamut: GamutCompression::Auto, ..diffusion.clone() };
    let search = DitherConfig { dbs: Some(Default::default()), ..diffusion.clone() };
    let row = |name: &str, dither: &dyn Fn(&RgbImage) -> Image| {
        let (start, results) = (Instant::now(), photos.iter().map(dither).collect::<Vec<_>>());
        let seconds = start.elapsed().as_secs_f32() / photos.len() as f32;
        let (on_photos, on_ramp) = (glass.errors(&photos, &results), glass.errors(&ramp, &[dither(&ramp[0])]));
        println!("| {name} | {on_photos} | {on_ramp} | {seconds:.2} s |");
    };
    println!("| Method | Photographs | Gray ramp | Time |\n|---|--:|--:|--:|");
    row("`--inks pure`", &|photo| pure.convert(photo));
    row("`--inks measured`", &|photo| measured.convert(photo));
    row("`--inks measured --dither ordered`", &|photo| ordered.convert(photo));
    row("Peer, with its own tone mapping", &|photo| glass.peer(photo, &automatic));
    row("Peer, given the mapped original", &|photo| glass.peer(&glass.mapped(photo), &diffusion));
    row("The same, refined by direct binary search", &|photo| glass.peer(&glass.mapped(photo), &search));
    Ok(())
}

impl Glass<'_> {
    fn peer(&self, photo: &RgbImage, config: &DitherConfig) -> Image {
        let width = photo.width() as usize;
        let indices = epaper_dithering_core::dither(&ImageBuffer::new(photo, width), &self.palette, config.clone());
        let color = |x, y| self.panel.colors.palette()[usize::from(indices[usize::from(y) * width + usize::from(x)])];
        Image::from_fn(self.panel.size, color)
    }

    /// `photo` with its black and white moved to the panel's, in linear light.
    fn target(&self, photo: &RgbImage) -> Rgb32FImage {
        let [black, white] = [0, 1].map(|index| self.palette.colors[index].map(decode));
        let light = |rgb: [u8; 3]| array::from_fn(|at| black[at] + decode(rgb[at]) * (white[at] - black[at]));
        Rgb32FImage::from_fn(photo.width(), photo.height(), |x, y| Rgb(light(photo.get_pixel(x, y).0)))
    }

    fn mapped(&self, photo: &RgbImage) -> RgbImage {
        let target = self.target(photo);
        RgbImage::from_fn(photo.width(), photo.height(), |x, y| Rgb(target.get_pixel(x, y).0.map(encode)))
    }

    fn errors(&self, photos: &[RgbImage], results: &[Image]) -> String {
        let error = |photo: &RgbImage, result: &Image, blur: f32| {
            let shown = self.measured.preview(result);
            let shown = Rgb32FImage::from_fn(shown.width(), shown.height(), |x, y| Rgb(shown[(x, y)].0.map(decode)));
            let [shown, wanted] = [shown, self.target(photo)].map(|light| imageops::blur(&light, blur));
            let differences = shown.pixels().zip(wanted.pixels()).map(|(a, b)| {
                let squares = self.lab(a.0).into_iter().zip(self.lab(b.0)).map(|(a, b)| (a - b).powi(2));
                f64::from(squares.sum::<f32>().sqrt())
            });
            differences.sum::<f64>() / f64::from(photo.width() * photo.height())
        };
        let total = |blur| photos.iter().zip(results).map(|(photo, result)| error(photo, result, blur)).sum::<f64>();
        BLURS.map(|blur| format!("{:.1}", total(blur) / photos.len() as f64)).join(" / ")
    }

    fn lab(&self, light: [f32; 3]) -> [f32; 3] {
        let white = self.palette.colors[1].map(decode);
        let [x, y, z] = [[0.4124, 0.3576, 0.1805], [0.2126, 0.7152, 0.0722], [0.0193, 0.1192, 0.9505]].map(|row| {
            let share = (0..3).map(|at| row[at] * light[at] / white[at]).sum::<f32>() / row.iter().sum::<f32>();
            if share > 0.008856 { share.cbrt() } else { 7.787 * share + 16.0 / 116.0 }
        });
        [116.0 * y - 16.0, 500.0 * (x - y), 200.0 * (y - z)]
    }
}

fn decode(code: u8) -> f32 {
    epaper_dithering_core::color_space::srgb_channel_to_linear(code) as f32
}

fn encode(light: f32) -> u8 {
    epaper_dithering_core::color_space::linear_channel_to_srgb(light.into())
}
