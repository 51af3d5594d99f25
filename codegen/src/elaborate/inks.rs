//! Measured inks cover the panel's colours, and black is darker than white.

use std::collections::BTreeMap;

use crate::{
    inherit::WholePanel,
    model::{Color, Colors, MeasuredInks},
    read::{Content, Node, number, quantity::prose},
    report::{Mistake, Report},
};

pub(super) fn check(whole: &WholePanel<'_>, colors: Colors, report: &mut Report) -> Option<MeasuredInks> {
    let raw = whole.inks.as_ref().filter(|raw| !raw.damaged)?;
    let source = raw.source.as_ref()?;
    let given = [
        (Color::Black, &raw.black),
        (Color::White, &raw.white),
        (Color::Red, &raw.red),
        (Color::Yellow, &raw.yellow),
        (Color::Blue, &raw.blue),
        (Color::Green, &raw.green),
        (Color::Orange, &raw.orange),
        (Color::Dark, &raw.dark),
        (Color::Light, &raw.light),
    ];
    let read = given.into_iter().filter_map(|(color, node)| Some(rgb(node.as_ref()?).map(|rgb| (color, rgb))));
    let inks: BTreeMap<Color, [u8; 3]> = report.ok(read.collect())?;
    if let Some(missing) = colors.palette().iter().find(|color| !inks.contains_key(color)) {
        // Inherited inks are those of other glass.
        whole.lineage.heir().inks.as_ref()?;
        return report.fail(source.span.error(format!("these `inks` have no {missing}, which the panel shows")));
    }
    if inks.get(&Color::Black)?.iter().zip(inks.get(&Color::White)?).any(|(black, white)| black >= white) {
        return report.fail(raw.black.as_ref()?.span.error("black must be darker than white in each channel"));
    }
    Some(MeasuredInks { source: prose(source), colors: inks })
}

fn rgb(node: &Node) -> Result<[u8; 3], Mistake> {
    let channel = |node: &Node| number::byte(&node.expect_text("a number from 0 to 255")?);
    match &node.content {
        Content::List(channels) if channels.len() == 3 => {
            Ok([channel(&channels[0])?, channel(&channels[1])?, channel(&channels[2])?])
        }
        _ => Err(node
            .span
            .error("an ink is three bytes of sRGB")
            .help("write red, green and blue, as in `[31, 24, 41]`")),
    }
}
