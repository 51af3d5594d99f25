//! Images as programs and cameras save them.

use std::io::Cursor;

use image::{DynamicImage, ImageEncoder, ImageFormat, Rgb, RgbImage, Rgba, RgbaImage, imageops};
use inkgen_codegen::model::Colors;

use crate::{Desk, asymmetric};

fn encoded(image: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    image.into().write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

fn shown(bytes: &[u8]) -> RgbImage {
    let desk = Desk::new();
    desk.write("picture", bytes);
    desk.ok("show --panel gdeh0154d67 picture --dither none --out out.png");
    desk.image("out.png")
}

fn refusal(bytes: &[u8]) -> String {
    let desk = Desk::new();
    desk.write("picture", bytes);
    desk.fails("show --panel gdeh0154d67 picture --out out.png", 1)
}

fn picture() -> RgbImage {
    asymmetric(200, 200, Colors::BlackWhite.palette())
}

/// Each pixel of `picture()` as whether it is white.
fn indexed_png() -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, 200, 200);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(&[0; 6][..]);
    encoder.set_trns(&[255, 0][..]);
    encoder
        .write_header()
        .unwrap()
        .write_image_data(&picture().pixels().map(|pixel| pixel[0] & 1).collect::<Vec<_>>())
        .unwrap();
    bytes
}

fn animated_gif(frames: [RgbaImage; 2]) -> Vec<u8> {
    let mut bytes = Vec::new();
    image::codecs::gif::GifEncoder::new(&mut bytes).encode_frames(frames.map(image::Frame::new)).unwrap();
    bytes
}

#[test]
fn depth_palette_and_alpha_do_not_matter() {
    let (picture, dynamic) = (picture(), DynamicImage::from(picture()));
    let ink_on_glass = RgbaImage::from_fn(200, 200, |x, y| Rgba([0, 0, 0, !picture.get_pixel(x, y)[0]]));
    for (form, bytes) in [
        ("16-bit", encoded(dynamic.to_rgb16(), ImageFormat::Png)),
        ("gray", encoded(dynamic.to_luma8(), ImageFormat::Png)),
        ("transparent black", encoded(ink_on_glass.clone(), ImageFormat::Png)),
        ("WebP", encoded(ink_on_glass.clone(), ImageFormat::WebP)),
        ("an animated GIF", animated_gif([ink_on_glass, RgbaImage::from_pixel(200, 200, Rgba([0, 0, 0, 255]))])),
        ("a palette with a transparent entry", indexed_png()),
        ("BMP with a palette", encoded(dynamic.to_luma8(), ImageFormat::Bmp)),
    ] {
        assert!(shown(&bytes) == picture, "{form}");
    }
}

#[test]
fn a_photograph_is_turned_as_its_exif_says() {
    let corner = RgbImage::from_fn(200, 200, |x, y| Rgb([if x < 96 && y < 48 { 0 } else { 255 }; 3]));
    let jpeg = encoded(corner.clone(), ImageFormat::Jpeg);
    assert!(shown(&jpeg) == corner);
    // An APP1 segment with one tag: orientation 6, a quarter turn clockwise.
    let exif = b"\xFF\xE1\x00\x22Exif\0\0MM\0\x2A\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    assert!(shown(&[&jpeg[..2], exif, &jpeg[2..]].concat()) == imageops::rotate90(&corner));
}

#[test]
fn damaged_and_oversized_images_are_refused() {
    let half = |bytes: Vec<u8>| bytes[..bytes.len() / 2].to_vec();
    assert!(refusal(b"II*\0").contains("picture: this is not a PNG, JPEG, BMP, GIF or WebP image"));
    for format in [ImageFormat::Gif, ImageFormat::WebP] {
        assert!(refusal(&half(encoded(picture(), format))).contains("picture: cannot decode"), "{format:?}");
    }
    assert!(refusal(&half(encoded(picture(), ImageFormat::Jpeg))).contains("picture: the JPEG is cut short"));
    assert!(refusal(&half(encoded(picture(), ImageFormat::Png))).contains("picture: cannot decode"));
    let mut huge = encoded(picture(), ImageFormat::Bmp);
    huge[18..26].copy_from_slice(&[20_000u32.to_le_bytes(); 2].concat());
    assert!(refusal(&huge).contains("the image is 20000x20000; the limits are"));
}

/// What the library makes of a file with these bytes.
fn read(bytes: &[u8]) -> Result<RgbImage, String> {
    let desk = Desk::new();
    desk.write("picture", bytes);
    inkgen::picture::read(desk.path("picture")).map_err(|error| error.to_string())
}

/// libjpeg-turbo wrote the progressive sample, with restart markers.
#[test]
fn a_jpeg_with_a_hole_in_it_is_noticed() {
    let baseline = encoded(asymmetric(64, 64, Colors::SixColor.palette()), ImageFormat::Jpeg);
    for jpeg in [&baseline[..], include_bytes!("samples/progressive.jpg")] {
        assert!(read(jpeg).is_ok());
        let (head, tail) = jpeg.split_at(jpeg.len() - 150);
        for damaged in
            [[head, &tail[100..]].concat(), [head, &[0; 100], &tail[100..]].concat(), [head, b"\xFF\xD9"].concat()]
        {
            assert!(read(&damaged).unwrap_err().contains("the JPEG is damaged"));
        }
    }
    let desk = Desk::new();
    desk.write("in.jpg", include_bytes!("samples/damaged.jpg"));
    let said = desk.run("convert --panel gdew0102t4 in.jpg --out out.bin").stderr;
    assert!(said.starts_with(b"warning: in.jpg: the JPEG is damaged"));
}

/// By the matrices of CSS Color 4, the red of sRGB is (234, 51, 35) in Display P3.
#[test]
fn a_colour_profile_is_applied() {
    let tagged = |profile: moxcms::ColorProfile| {
        let mut bytes = Vec::new();
        let mut encoder = image::codecs::png::PngEncoder::new(&mut bytes);
        encoder.set_icc_profile(profile.encode().unwrap()).unwrap();
        encoder.write_image(&[234, 51, 35, 255, 255, 255], 2, 1, image::ExtendedColorType::Rgb8).unwrap();
        read(&bytes).unwrap().into_raw()
    };
    assert!(matches!(tagged(moxcms::ColorProfile::new_display_p3())[..], [253..=255, ..=4, ..=4, 255, 255, 255]));
    assert_eq!(tagged(moxcms::ColorProfile::new_srgb()), [234, 51, 35, 255, 255, 255]);
}

#[test]
fn a_format_that_cannot_be_read_is_named_with_its_cure() {
    for (opening, cure) in [
        (&b"\0\0\0\x1Cftypheic\0\0\0\0mif1heic"[..], "HEIC\n  = help: convert it first, as with `heif-convert"),
        (b"\0\0\0\x1Cftypavif\0\0\0\0mif1avif", "AVIF"),
        (b"<?xml version=\"1.0\"?>\n<svg>", "SVG"),
    ] {
        assert!(read(opening).unwrap_err().contains(cure), "{cure}");
    }
}
