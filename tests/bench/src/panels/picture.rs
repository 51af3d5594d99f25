//! The picture that every driver shows, and its bytes.

use anyhow::{Result, bail};
use inkgen_codegen::model::Panel;
use inkgen_sim::{Color, Image};

use crate::board::{is_black, pack};

pub struct Picture {
    pub image: Image,
    planes: Vec<Vec<u8>>,
}

impl Picture {
    /// Black, white, and a third ink where the panel has one.
    pub fn new(panel: &Panel) -> Result<Self> {
        let (size, palette) = (panel.size, panel.colors.palette());
        let accent = [Color::Red, Color::Yellow].into_iter().find(|ink| palette.contains(ink));
        let color = |x, y| match accent {
            _ if is_black(x, y) => Color::Black,
            Some(accent) if x > y => accent,
            _ => Color::White,
        };
        let is_accent = |x, y| Some(color(x, y)) == accent;
        let not_black = || pack(size, 1, |x, y| (!is_black(x, y)).into());
        let packed = |bits, red| pack(size, bits, |x, y| if is_accent(x, y) { red } else { (!is_black(x, y)).into() });
        let planes = match palette.len() {
            2 => vec![not_black()],
            3 => vec![not_black(), pack(size, 1, |x, y| is_accent(x, y).into())],
            4 => vec![packed(2, 3)],
            6 => vec![packed(4, 3)],
            7 => vec![packed(4, 4)],
            inks => bail!("no layout is known for {inks} inks"),
        };
        Ok(Self { image: Image::from_fn(size, color), planes })
    }

    /// The bytes in inkgen's layout.
    pub fn frame(&self) -> Vec<u8> {
        self.planes.concat()
    }

    /// The frame with each choice of planes inverted. Peers pass bytes on as they are, so each has its chip's polarity.
    pub fn polarities(&self) -> impl Iterator<Item = Vec<u8>> {
        (0..1 << self.planes.len()).map(|choice: u8| {
            let masks = (0..).map(|plane| if choice >> plane & 1 == 1 { 0xFF } else { 0 });
            self.planes.iter().zip(masks).flat_map(|(plane, mask)| plane.iter().map(move |byte| byte ^ mask)).collect()
        })
    }
}
