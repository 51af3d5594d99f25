//! How two drivers' pixels differ.

use std::collections::BTreeSet;

use inkgen_codegen::model::{Color, Mode, Panel};
use inkgen_sim::{audit::counted, playback::Codes};

use super::{Difference, Kind, Update};

pub(super) fn differences(panel: &Panel, mode: Mode, ours: &Update, theirs: &Update) -> Vec<Difference> {
    let chip = &panel.controller;
    let mut opcodes: BTreeSet<u8> = ours.planes.keys().chain(theirs.planes.keys()).copied().collect();
    // The old plane of a partial update is whatever the update before left there.
    if mode == Mode::Partial && panel.palette(mode).len() == 2 {
        opcodes.retain(|opcode| Some(*opcode) == ours.main_plane);
    }
    // The third colour hides the black-and-white plane, so drivers may send either black or white under it.
    let is_covered = |color: &Color| panel.colors.palette().len() == 3 && !matches!(color, Color::Black | Color::White);
    let mut found = Vec::new();
    for opcode in opcodes {
        let (ours, theirs) = (ours.planes.get(&opcode), theirs.planes.get(&opcode));
        let agree = ours.zip(theirs).is_some_and(|(ours, theirs)| {
            // If a demo sends one picture to both planes, the third colour covers all of its black.
            let is_free = |code: &Option<u8>| code.is_none() || !theirs.contains_key(&Color::Black);
            theirs.iter().all(|(color, code)| ours.get(color) == Some(code) || is_covered(color) && is_free(code))
        });
        if !agree {
            let text = format!("ours {}; theirs {}", describe(ours), describe(theirs));
            let difference = Difference::about(chip, opcode, Kind::Plane, format_args!("has other codes: {text}"));
            found.push(difference.needs(words_for(ours, theirs)));
        }
    }
    let Some(main) = ours.main_plane else { return found };
    if let Some((ours, theirs)) = ours.orientation.zip(theirs.orientation).filter(|(ours, theirs)| ours != theirs) {
        let text = format!("has another orientation: ours {}, theirs {}", ours.describe(), theirs.describe());
        let help = "if the other driver's picture is upright, the panel needs another `mirror`";
        found.push(Difference::about(chip, main, Kind::Orientation, text).detail(help).needs(&["orientation"]));
    }
    if let Some((sent, held)) = theirs.wrong_length {
        let text = format!("gets {} from them, where its window on this panel holds {held}", counted(sent, "byte"));
        found.push(Difference::about(chip, main, Kind::Length, text).needs(&[&sent.to_string()]));
    }
    found
}

/// The words by which a reason names the way in which two planes differ.
fn words_for(ours: Option<&Codes>, theirs: Option<&Codes>) -> &'static [&'static str] {
    let Some((ours, theirs)) = ours.zip(theirs) else { return &["write", "writes", "written"] };
    let is_flipped =
        |(color, code): (&Color, &Option<u8>)| code.is_some_and(|it| ours.get(color) == Some(&Some(it ^ 1)));
    if theirs.iter().all(is_flipped) {
        &["polarity", "opposite", "inverted", "negative"]
    } else {
        &["codes", "picture", "plane", "fills"]
    }
}

fn describe(codes: Option<&Codes>) -> String {
    let Some(codes) = codes else { return "is not written".into() };
    let known: Option<Vec<_>> = codes.iter().map(|(color, code)| Some(format!("{color} {}", (*code)?))).collect();
    match known {
        Some(known) if known.is_empty() => "is withheld".into(),
        Some(known) => format!("has {}", known.join(", ")),
        None => "holds another picture".into(),
    }
}
