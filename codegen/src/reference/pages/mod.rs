//! What each page says.

mod command;
mod controller;
mod fields;
mod index;
mod kin;
mod panel;
mod steps;
mod values;
mod waveforms;

use std::time::Duration;

pub use self::command::data_summary;
use super::{
    document::{Anchor, Block, Page, Place, Text, code, prose, section},
    kin::extends,
    names::Names,
};
use crate::model::{Command, Controller, Panel, ResetTiming, Size, Unit};

pub fn all<'a>(controllers: &[&'a Controller], panels: &'a [Panel], names: &Names<'_>) -> Vec<Page<'a>> {
    let mut front = index::page(index::contents(controllers, panels), controllers, panels);
    front.body.extend(index::names_without_panel(names).into_iter().chain(index::licences(panels)));
    let mut pages = vec![front];
    pages.extend(controllers.iter().map(|controller| controller::page(controller, controllers, panels)));
    pages.extend(panels.iter().map(|panel| panel::page(panel, panels, names)));
    pages
}

/// The controller's page names no panel and no chip but its parent, so that a new one does not change it.
pub fn sample<'a>(controllers: &[&'a Controller], panels: &'a [Panel], chosen: &'a Controller) -> [Page<'a>; 2] {
    let parent: Vec<_> = controllers.iter().copied().filter(|other| extends(chosen, other)).collect();
    [index::page(index::about_the_sample(chosen), controllers, panels), controller::page(chosen, &parent, &[])]
}

/// A chip's or panel's name as it is printed on the part.
pub fn part_number(name: &str) -> String {
    name.to_ascii_uppercase()
}

fn controller_link(controller: &Controller) -> Text<'_> {
    Text::from(part_number(&controller.name)).link(Place::Controller(&controller.name).top())
}

fn panel_link(panel: &Panel) -> Text<'_> {
    Text::from(part_number(&panel.name)).link(Place::Panel(&panel.name).top())
}

fn command_link<'a>(controller: &'a Controller, command: &'a Command) -> Text<'a> {
    Text::from(&command.name).link(Place::Controller(&controller.name).at(Anchor::Command(&command.name)))
}

/// The sections on documents and their faults, each only if it has something to say.
fn documents<'a>(sources: &[String], errata: &[String]) -> Vec<Block<'a>> {
    let lists = [("errata", "Errata", errata), ("sources", "Sources", sources)];
    let list = |(id, title, items): (_, &str, &[String])| {
        section(Anchor::Topic(id), title, vec![Block::List(items.iter().map(|item| prose(item)).collect())])
    };
    lists.into_iter().filter(|(.., items)| !items.is_empty()).map(list).collect()
}

/// The facts that are known.
fn facts<'a>(facts: impl IntoIterator<Item = (&'static str, Option<Text<'a>>)>) -> Block<'a> {
    Block::Facts(facts.into_iter().filter_map(|(label, value)| Some((label, value?))).collect())
}

/// `items` with commas between them, unless there are none.
fn listed<'a>(items: impl IntoIterator<Item = impl Into<Text<'a>>>) -> Option<Text<'a>> {
    let mut items = items.into_iter().peekable();
    items.peek().is_some().then(|| Text::join(items, ", "))
}

fn hex<'a>(number: impl Into<u32>) -> Text<'a> {
    code(format!("{:#04X}", number.into()))
}

/// Bytes as traces spell them, with `xx` for one that is not known.
fn hex_bytes(bytes: &[Option<u8>]) -> String {
    let spell = |byte: &Option<u8>| byte.map_or_else(|| "xx".into(), |byte| format!("{byte:02X}"));
    bytes.iter().map(spell).collect::<Vec<_>>().join(" ")
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn size(size: Size) -> String {
    format!("{}×{}", size.width, size.height)
}

fn duration(time: Duration) -> String {
    match time.as_secs() {
        seconds @ 7200.. if seconds.is_multiple_of(3600) => format!("{} h", seconds / 3600),
        1.. => format!("{} s", time.as_millis() as f64 / 1000.0),
        0 => Unit::Milliseconds.format(time.subsec_millis().cast_signed()),
    }
}

fn reset_pulse(timing: ResetTiming) -> String {
    let [before, low, after] = [timing.before, timing.low, timing.after].map(duration);
    format!("High for {before}, low for {low}, high for {after}")
}

fn ram_in_sleep(is_kept: bool) -> &'static str {
    if is_kept { "Keeps the picture in RAM" } else { "RAM must be written again" }
}
