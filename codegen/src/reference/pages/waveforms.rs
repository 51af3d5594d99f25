//! The part of a panel's page on the waveforms that it is sent.

use crate::{
    model::{Entry, Panel, Waveform, Word, waveform::summary},
    reference::{
        document::{Anchor, Block, Narrow, Place, Text, code, prose, section, table, text},
        plot::Plot,
    },
};

pub fn describe(panel: &Panel) -> Vec<Block<'_>> {
    let mut blocks = Vec::new();
    if !panel.waveforms.is_empty() {
        let credits = panel.waveforms.iter();
        let rows = credits.map(|own| vec![code(&own.name), prose(&own.source), prose(&own.license), prose(&own.doc)]);
        blocks.push(table(Narrow::Cards, &["Waveform", "Source", "Licence", "Notes"], rows));
    }
    let figures = summary::rows(panel);
    if let Some((modes, rows)) = figures.split_first() {
        let head: Vec<_> = ["Figure"]
            .into_iter()
            .chain(modes[1..].iter().filter_map(|mode| Some(Entry::from_word(mode)?.word())))
            .collect();
        blocks.push(Block::Paragraph(summary::KEY.into()));
        blocks.push(table(Narrow::Scroll, &head, rows.iter().map(|row| row.iter().cloned().map(Text::from).collect())));
        blocks.extend(summary::has_assumptions(rows).then(|| Block::Paragraph(summary::ASSUMED_KEY.into())));
    }
    blocks.extend(panel.sequences.keys().filter_map(|entry| plots(panel, *entry)));
    blocks
}

fn plots(panel: &Panel, entry: Entry) -> Option<Block<'_>> {
    let plot = Plot::of(panel, entry)?;
    let sequence = Text::from(entry.word()).link(Place::Panel(&panel.name).at(Anchor::Sequence(entry.word())));
    let mut about = vec!["As the refresh of ".into(), sequence, " runs it.".into()];
    if plot.hertz.is_none() {
        about.push(" The specs give no frame rate for it, so time is in frames.".into());
    }
    if entry.is_gray() {
        about.push(" In this mode a pixel's two bits choose its gray, so each table draws one of the grays.".into());
    }
    let body = vec![Block::Paragraph(Text::Run(about)), Block::Plot(plot, credits(panel, entry))];
    Some(section(Anchor::Waveform(entry.word()), format!("Waveform of {entry}"), body))
}

fn credits(panel: &Panel, entry: Entry) -> Text<'_> {
    let credit = |own: &Waveform| {
        let name = code(&own.name).link(Place::Panel(&panel.name).at(Anchor::Topic("waveforms")));
        text![name, " from ", prose(&own.source), ". Licence: ", prose(&own.license), "."]
    };
    // What `wake` uploads is in force only if the update uploads nothing itself.
    let sent = [entry, Entry::Wake].map(|entry| panel.waveforms_of(entry).map(credit).collect::<Vec<_>>());
    match sent.into_iter().find(|credits| !credits.is_empty()) {
        Some(credits) => Text::join(credits, " "),
        None => "The spec sends it as plain steps, and names no source or licence.".into(),
    }
}

/// A link from a sequence to the plots of its waveform, if there are any.
pub fn link(panel: &Panel, entry: Entry) -> Option<Block<'_>> {
    Plot::of(panel, entry)?;
    let link = Text::from("Its waveform").link(Place::Panel(&panel.name).at(Anchor::Waveform(entry.word())));
    Some(Block::Paragraph(text![link, ": ", credits(panel, entry)]))
}
