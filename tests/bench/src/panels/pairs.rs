//! The built-in panels that a peer drives, by the part number or shop name under which the peer lists it.
//!
//! Two of epdsi's panels are not built in: Pervasive Displays' E2154QS0F1 and E2417QS0A3.

use inkgen_bench_sessions::*;
use inkgen_sim::block_on;

use super::second_build;
use crate::board::SimulatedParts;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Driver {
    Inkgen,
    Waveshare,
    WaveshareAsync,
    Epdsi,
}

impl Driver {
    pub fn name(self) -> &'static str {
        match self {
            Self::Inkgen => "inkgen",
            Self::Waveshare => "epd-waveshare",
            Self::WaveshareAsync => "epd-waveshare-async",
            Self::Epdsi => "epdsi",
        }
    }

    pub fn has_deadlines(self) -> bool {
        matches!(self, Self::Inkgen | Self::Epdsi)
    }
}

/// One expression in `parts` and `frame`, both as text for a Cortex-M0 and compiled for the simulator.
pub struct Session {
    pub driver: Driver,
    pub source: &'static str,
    pub run: fn(SimulatedParts, &[u8]) -> Option<()>,
}

macro_rules! session {
    ($driver:ident, |$parts:ident, $frame:ident| $body:expr) => {
        Session { driver: Driver::$driver, source: stringify!($body), run: |$parts, $frame| $body }
    };
}

macro_rules! inkgen {
    ($panel:ident) => {
        session!(Inkgen, |parts, frame| parts.inkgen(panels::$panel, frame))
    };
}

macro_rules! waveshare {
    ($module:ident::$epd:ident) => {
        session!(Waveshare, |parts, frame| parts.waveshare::<epd_waveshare::$module::$epd<_, _, _, _, _>>(frame))
    };
    ($module:ident::$epd:ident, three colors) => {
        session!(Waveshare, |parts, frame| parts.waveshare_color::<epd_waveshare::$module::$epd<_, _, _, _, _>>(frame))
    };
}

macro_rules! waveshare_async {
    ($method:ident) => {
        session!(WaveshareAsync, |parts, frame| block_on(parts.$method(frame)))
    };
}

macro_rules! epdsi {
    ($panel:ident, $controller:ident $(, $variant:expr)?) => {
        session!(Epdsi, |parts, frame| parts.epdsi(epdsi::$panel, frame, |width, height| {
            epdsi::$controller::new(width, height)$(.with_variant($variant))?
        }))
    };
}

/// A panel and its sessions, of which inkgen's is the first.
pub type Pair = (&'static str, &'static [Session]);

#[rustfmt::skip]
pub const PAIRS: &[Pair] = &[
    ("Waveshare 1.54 V1", &[inkgen!(Gdep015oc1), waveshare!(epd1in54::Epd1in54)]),
    ("Waveshare 1.54 V2", &[inkgen!(Waveshare1in54V2), waveshare!(epd1in54_v2::Epd1in54)]),
    ("Waveshare 1.54 (C)", &[inkgen!(Waveshare1in54C), waveshare!(epd1in54c::Epd1in54c, three colors)]),
    (second_build::PANEL, &[inkgen!(Waveshare2in13V2), waveshare!(epd2in13_v2::Epd2in13)]),
    ("Waveshare 2.13 V3", &[inkgen!(Waveshare2in13V3), waveshare!(epd2in13_v2::Epd2in13)]),
    ("Waveshare 2.13 (B)", &[inkgen!(Gdew0213z16), waveshare!(epd2in13bc::Epd2in13bc, three colors)]),
    ("Waveshare 2.66 (B)", &[
        inkgen!(Gdey0266z90), waveshare!(epd2in66b::Epd2in66b, three colors), epdsi!(GDEY0266Z90, Ssd1680Controller),
    ]),
    ("Waveshare 2.7 (B)", &[inkgen!(Gdew027c44), waveshare!(epd2in7b::Epd2in7b, three colors)]),
    ("Waveshare 2.9 V1", &[inkgen!(Gdeh029a1), waveshare!(epd2in9::Epd2in9), waveshare_async!(async_2in9)]),
    ("Waveshare 2.9 V2", &[
        inkgen!(Waveshare2in9V2), waveshare!(epd2in9_v2::Epd2in9), waveshare_async!(async_2in9_v2),
    ]),
    ("Waveshare 2.9 (B)", &[inkgen!(Waveshare2in9B), waveshare!(epd2in9bc::Epd2in9bc, three colors)]),
    ("Waveshare 2.9 (D)", &[inkgen!(Gdew029i6fd), waveshare!(epd2in9d::Epd2in9d)]),
    ("Waveshare 3.7", &[inkgen!(Ed037tc1), waveshare!(epd3in7::EPD3in7)]),
    ("Waveshare 4.2", &[inkgen!(Gdew042t2), waveshare!(epd4in2::Epd4in2)]),
    ("Waveshare 5.65 (F)", &[inkgen!(Waveshare5in65F), waveshare!(epd5in65f::Epd5in65f)]),
    ("Waveshare 5.83 V2", &[inkgen!(Gdeq0583t31), waveshare!(epd5in83_v2::Epd5in83)]),
    ("Waveshare 5.83 (B) V2", &[inkgen!(Gdew0583z83), waveshare!(epd5in83b_v2::Epd5in83, three colors)]),
    ("Waveshare 7.3 (F)", &[inkgen!(Waveshare7in3F), waveshare!(epd7in3f::Epd7in3f)]),
    ("Waveshare 7.5", &[inkgen!(Gdew075t8), waveshare!(epd7in5::Epd7in5)]),
    ("Waveshare 7.5 HD", &[inkgen!(Waveshare7in5Hd), waveshare!(epd7in5_hd::Epd7in5)]),
    ("Waveshare 7.5 V2", &[inkgen!(Gdey075t7), waveshare!(epd7in5_v2::Epd7in5), waveshare_async!(async_7in5_v2)]),
    ("Waveshare 7.5 V2 early", &[
        inkgen!(Waveshare7in5V2Early), waveshare!(epd7in5_v2::Epd7in5), waveshare_async!(async_7in5_v2),
    ]),
    // On these two, `update_and_display_frame` takes both planes.
    ("Waveshare 7.5 (B) V2", &[inkgen!(Gdey075z08), waveshare!(epd7in5b_v2::Epd7in5)]),
    ("Waveshare 7.5 (B) V2 early", &[inkgen!(Gdew075z08), waveshare!(epd7in5b_v2::Epd7in5)]),
    ("Waveshare 2.66", &[inkgen!(Waveshare2in66), epdsi!(GDEY0266T90, Ssd1680Controller)]),
    ("Waveshare 3.52 (B)", &[
        inkgen!(Waveshare3in52B), epdsi!(SE0352N14TNGA0, Uc8253Controller, epdsi::Uc8253Variant::Se0352n14),
    ]),
    ("Waveshare 3.7 (G)", &[inkgen!(Waveshare3in7G), epdsi!(GDEM037F51, Ist7163Controller)]),
    // epdsi lists this as GDEM0154Z90, and as GxEPD2's driver for the GDEH0154Z90.
    ("gdeh0154z90", &[inkgen!(Gdeh0154z90), epdsi!(GDEM0154Z90, Ssd1681Controller)]),
    ("gdem0154f51h", &[inkgen!(Gdem0154f51h), epdsi!(GDEM0154F51H, Jd79660Controller)]),
    ("gdem0213b74", &[inkgen!(Gdem0213b74), epdsi!(GDEM0213B74, Ssd1680Controller)]),
    ("gdep073e01", &[inkgen!(Gdep073e01), epdsi!(GDEP073E01, Ed2208Controller)]),
    ("gdeq0426t82", &[inkgen!(Gdeq0426t82), epdsi!(GDEQ0426T82, Ssd1677Controller)]),
    ("gdey0213f51", &[inkgen!(Gdey0213f51), epdsi!(ZJY122250_0213AJH_E5, Jd79661Controller)]),
    ("gdey0266t90", &[inkgen!(Gdey0266t90), epdsi!(GDEY0266T90, Ssd1680Controller)]),
    ("gdew0215t12", &[inkgen!(Gdew0215t12), epdsi!(GDEW0215T12, Uc8151dController)]),
    ("gdey0213f52", &[inkgen!(Gdey0213f52), epdsi!(GDEY0213F52, Jd79676Controller)]),
    ("gdem0154f61h", &[inkgen!(Gdem0154f61h), session!(Epdsi, |parts, frame| {
        parts.epdsi(epdsi::GDEM0154F61H, frame, |_, _| epdsi::Ssd2681Controller::new())
    })]),
    ("gdey0266t90h", &[inkgen!(Gdey0266t90h), session!(Epdsi, |parts, frame| {
        let variant = epdsi::Ssd168xVariant::Ssd1685;
        parts.epdsi(epdsi::GDEY0266T90H, frame, |width, height| epdsi::Ssd168xController::new(width, height, variant))
    })]),
    ("e2266ks0c1", &[inkgen!(E2266ks0c1), epdsi!(E2266KS0C1, PervasiveBwController)]),
    ("e2290ks0f1", &[inkgen!(E2290ks0f1), session!(Epdsi, |parts, frame| {
        parts.epdsi(epdsi::E2290KS0F1, frame, |width, height| {
            epdsi::PervasiveBwController::new(width, height).with_driver_variant(epdsi::PervasiveDriverVariant::DriverF)
        })
    })]),
    ("gdew0154z04", &[inkgen!(Gdew0154z04), waveshare!(epd1in54b::Epd1in54b, three colors)]),
    ("gdey037t03", &[inkgen!(Gdey037t03), epdsi!(GDEY037T03, Uc8253Controller)]),
];
