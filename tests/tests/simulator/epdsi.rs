use epdsi::prelude::*;
use inkgen_sim::{
    Color::{self, Black, Blue, Green, Red, White, Yellow},
    Simulator,
};

use crate::{MONO, WITH_RED, assert_at_rest, assert_shows, pack, picture, plane};

/// Initialises the panel, writes each plane of a picture in `$colors`, refreshes and sleeps.
macro_rules! show {
    ($simulator:expr, $controller:ident, $panel:ident, $colors:expr, $planes:expr) => {
        let simulator: Simulator = $simulator;
        let bus = SpiBusWrapper::new(simulator.spi(), simulator.dc(), simulator.reset(), simulator.busy());
        let mut driver = EpdBuilder::<_, $panel>::new($controller::new($panel::WIDTH, $panel::HEIGHT)).build(bus);
        let (image, mut delay) = (picture(&simulator, $colors, 1), simulator.delay());
        driver.init(&mut delay).unwrap();
        for (channel, bytes) in $planes(&image) {
            driver.write_frame(channel, &bytes).unwrap();
        }
        driver.refresh(&mut delay).unwrap();
        driver.sleep(&mut delay).unwrap();
        assert_shows(&simulator, &image);
        assert_at_rest(&simulator);
    };
}

fn builtin(name: &str) -> Simulator {
    Simulator::builtin(name).unwrap()
}

fn mono(image: &inkgen_sim::Image) -> [(ColorChannel, Vec<u8>); 1] {
    [(ColorChannel::BlackWhite, plane(image, &[White]))]
}

fn with_red(image: &inkgen_sim::Image) -> [(ColorChannel, Vec<u8>); 2] {
    [(ColorChannel::BlackWhite, plane(image, &[White])), (ColorChannel::RedYellow, plane(image, &[Red]))]
}

const FOUR_COLORS: &[Color] = &[Black, White, Yellow, Red];

fn packed_in_four(image: &inkgen_sim::Image) -> [(ColorChannel, Vec<u8>); 1] {
    let code = |color: Color| FOUR_COLORS.iter().position(|listed| *listed == color).unwrap() as u8;
    [(ColorChannel::BlackWhite, pack(image, 2, code))]
}

#[test]
fn ssd1681_in_three_colours() {
    show!(builtin("tse0154a44"), Ssd1681Controller, GDEM0154Z90, WITH_RED, with_red);
}

#[test]
fn ssd1681_in_black_and_white() {
    show!(builtin("hink-e0154a45"), Ssd1681Controller, GDEM0154Z90, MONO, mono);
}

#[test]
fn ssd1680_with_122_pixels_a_row() {
    show!(builtin("gdey0213b74"), Ssd1680Controller, GDEM0213B74, MONO, mono);
}

#[test]
fn ssd1680_in_three_colours() {
    show!(builtin("gdey0266z90"), Ssd1680Controller, GDEY0266Z90, WITH_RED, with_red);
}

#[test]
fn ssd1677_with_mirrored_gates() {
    show!(builtin("gdeq0426t82"), Ssd1677Controller, GDEQ0426T82, MONO, mono);
}

#[test]
fn uc8151() {
    show!(builtin("gdew0215t12"), Uc8151dController, GDEW0215T12, MONO, mono);
}

#[test]
fn four_colours() {
    show!(builtin("gdey0213f51"), Jd79661Controller, GDEY0213F51, FOUR_COLORS, packed_in_four);
}

#[test]
fn six_colours() {
    let code = |color| match color {
        Black => SevenColor::Black,
        Yellow => SevenColor::Yellow,
        Red => SevenColor::Red,
        Blue => SevenColor::Blue,
        Green => SevenColor::Green,
        _ => SevenColor::White,
    };
    let planes = |image| [(ColorChannel::Color7(0), pack(image, 4, |color| code(color) as u8))];
    show!(builtin("gdep073e01"), Ed2208Controller, GDEP073E01, &[Black, White, Yellow, Red, Blue, Green], planes);
}

#[test]
fn four_colours_with_the_set_up_in_otp() {
    show!(builtin("gdey0213f52"), Jd79676Controller, GDEY0213F52, FOUR_COLORS, packed_in_four);
}
