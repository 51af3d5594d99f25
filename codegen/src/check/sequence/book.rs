//! The sequences, waveforms and settings that apply to one panel, after inheritance.

use std::{
    borrow::Cow,
    collections::{BTreeMap, HashSet},
};

use super::{
    arguments, conditions,
    steps::{self, Encoder},
};
use crate::{
    check::{
        controller::{Chip, find_command},
        names,
    },
    model::{Command, CommandKind, EffectKind, Entry, Panel, Word},
    read::{
        Content, Document, Node, Text, inherit,
        shape::items,
        spec::{RawPanel, RawWaveform},
    },
    report::{Report, Span},
};

#[derive(Default)]
pub(super) struct Book<'a> {
    sequences: BTreeMap<&'a str, (&'a Text, Cow<'a, Node>)>,
    /// `None` for one that was reported as wrong.
    pub waveforms: BTreeMap<&'a str, (&'a Text, Option<&'a RawWaveform>)>,
    pub settings: Vec<Setting<'a>>,
    /// The names that some step runs, or that replace an inherited sequence.
    used: HashSet<&'a str>,
    /// Every word that is a value in some step, conditions among them.
    pub mentioned: HashSet<&'a str>,
    /// The steps that give a `reason`, by the place of their command's name.
    pub with_reason: HashSet<Span>,
    /// The text of the spec that is being checked, without what it inherits.
    extent: Span,
    wake_runs_init: bool,
    /// Some sequences could not be read, so one that is not found may exist.
    pub is_damaged: bool,
}

pub(super) struct Setting<'a> {
    /// Where the nearest panel sets it.
    pub name: &'a Text,
    pub command: &'a Command,
    /// Its values in each panel, the nearest last.
    pub layers: Vec<&'a Node>,
    /// The indices of the fields that it sets.
    pub fields: Vec<usize>,
    /// `wake` does not send the command by itself.
    is_added: bool,
}

impl Setting<'_> {
    pub fn is_from_otp(&self) -> bool {
        self.fields.iter().any(|field| self.command.from_otp.contains(field))
    }
}

impl<'a> Book<'a> {
    /// `panels` are nearest first.
    pub fn new(chip: &'a Chip<'_>, panels: &[&'a Document<RawPanel>], report: &mut Report) -> Self {
        let mut book = Self {
            is_damaged: chip.raw.damaged || panels.iter().any(|raw| raw.damaged),
            extent: panels.first().map_or(chip.raw.extent, |own| own.extent),
            ..Self::default()
        };
        let layers = [&chip.raw.sequences].into_iter().chain(panels.iter().rev().map(|raw| &raw.sequences));
        for (name, steps) in layers.flat_map(items) {
            if let Some(steps) = steps.as_ref().filter(|_| names::is_valid("sequence", name, report)) {
                book.add_sequence(name, &steps.0, report);
            }
        }
        let layers = [&chip.raw.waveforms].into_iter().chain(panels.iter().rev().map(|raw| &raw.waveforms));
        for (name, raw) in layers.flat_map(items) {
            let raw = raw.as_ref().filter(|raw| names::is_valid("waveform", name, report) && !raw.damaged);
            book.waveforms.insert(name, (name, raw));
            raw.iter().filter_map(|raw| raw.steps.as_ref()).for_each(|steps| book.note_references(&steps.0));
        }
        for (name, node) in panels.iter().rev().flat_map(|raw| items(&raw.settings)) {
            book.add_setting(name, node.as_ref(), chip, report);
        }
        book
    }

    fn add_sequence(&mut self, name: &'a Text, own: &'a Node, report: &mut Report) {
        self.note_references(own);
        let steps = match self.sequence(name) {
            _ if !inherit::is_addition(own) => Some(Cow::Borrowed(own)),
            Some((_, inherited)) => report.ok(inherit::steps(inherited, own)).map(Cow::Owned),
            None => report.fail(name.span.unknown(
                format!("no sequence `{name}` is inherited to add to"),
                name,
                self.names(),
            )),
        };
        match steps {
            Some(steps) if self.sequences.contains_key(&**name) => {
                self.used.insert(name);
                self.sequences.insert(name, (name, steps));
            }
            Some(steps) => drop(self.sequences.insert(name, (name, steps))),
            None => self.is_damaged = true,
        }
    }

    fn note_references(&mut self, node: &'a Node) {
        if let Some(Content::Scalar(name)) = node.get("run").map(|target| &target.content) {
            self.used.insert(name);
        }
        self.with_reason.extend(steps::beside_reason(node).map(|(name, _)| name.span));
        match &node.content {
            Content::List(nodes) => nodes.iter().for_each(|node| self.note_references(node)),
            Content::Map(entries) => entries.iter().for_each(|(_, node)| self.note_references(node)),
            Content::Scalar(word) => drop(self.mentioned.insert(conditions::subject(word))),
            Content::Empty => {}
        }
    }

    fn add_setting(
        &mut self,
        name: &'a Text,
        node: Option<&'a Node>,
        chip: &'a Chip<'_>,
        report: &mut Report,
    ) -> Option<()> {
        let command = find_command(&chip.model, &chip.broken, name, report)?;
        if command.kind != CommandKind::Write {
            return report.fail(name.span.error(format!("`{name}` is not a register, so it has no settings")));
        }
        let node = node?;
        if node.get("if").is_none() {
            report.ok(arguments::read(command, node))?;
        }
        if self.setting(command.opcode).is_none() {
            self.settings.push(Setting { name, command, layers: Vec::new(), fields: Vec::new(), is_added: false });
        }
        let setting = self.settings.iter_mut().find(|setting| setting.command.opcode == command.opcode)?;
        setting.name = name;
        setting.layers.push(node);
        setting.fields.extend(named_fields(command, node));
        setting.fields.sort_unstable();
        setting.fields.dedup();
        Some(())
    }

    /// Finds which settings need a step of their own, by dry runs.
    pub fn place_settings(&mut self, panel: &Panel, chip: &Chip<'_>) {
        if self.settings.is_empty() {
            return;
        }
        let dry_run = |entry: Entry| {
            let mut ignored = Report::default();
            let mut encoder = Encoder::new(panel, &chip.broken, self, Some(entry), &mut ignored);
            self.sequence(entry.word()).map(|(name, _)| encoder.run(name));
            (encoder.sent, encoder.visited)
        };
        let fits_wake = |setting: &Setting<'_>| {
            let mut trial = Report::default();
            Encoder::new(panel, &chip.broken, self, Some(Entry::Wake), &mut trial).bare_command(setting.name);
            trial.mark() == 0 && !is_action(setting.command)
        };
        let (sent, visited) = dry_run(Entry::Wake);
        let is_added = |setting: &Setting<'_>| {
            let name = &setting.command.name;
            !sent.contains(name)
                && (fits_wake(setting) || !Entry::ALL.iter().any(|entry| dry_run(*entry).0.contains(name)))
        };
        let added: Vec<bool> = self.settings.iter().map(is_added).collect();
        self.settings.iter_mut().zip(added).for_each(|(setting, is_added)| setting.is_added = is_added);
        self.wake_runs_init = visited.contains("init");
    }

    pub fn sequence(&self, name: &str) -> Option<(&'a Text, &Node)> {
        self.sequences.get(name).map(|(name, steps)| (*name, &**steps))
    }

    pub fn names(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.sequences.keys().copied()
    }

    /// Whether the sequence exists and was not withdrawn.
    pub fn offers(&self, name: &str) -> bool {
        self.sequence(name).is_some_and(|(_, node)| match &node.content {
            Content::List(steps) => !steps.is_empty(),
            _ => !node.is_empty(),
        })
    }

    pub fn is_used(&self, name: &str) -> bool {
        self.used.contains(name) || Entry::from_word(name).is_some()
    }

    /// Whether this is written in the spec that is being checked.
    pub fn is_own(&self, span: Span) -> bool {
        self.extent.contains(span)
    }

    pub fn setting(&self, opcode: u8) -> Option<&Setting<'a>> {
        self.settings.iter().find(|setting| setting.command.opcode == opcode)
    }

    /// The commands to send at the end of `sequence`.
    pub fn added_to(&self, sequence: &str) -> impl Iterator<Item = &'a Text> {
        let is_home = sequence == "init" || (sequence == Entry::Wake.word() && !self.wake_runs_init);
        self.settings.iter().filter(move |setting| is_home && setting.is_added).map(|setting| setting.name)
    }
}

/// Whether sending it does more than store a value.
fn is_action(command: &Command) -> bool {
    let acts = |kind| matches!(kind, EffectKind::PowerOn | EffectKind::Refresh | EffectKind::Sleep);
    command.busy || command.effects.iter().any(|effect| acts(effect.kind))
}

/// A setting that names no field, or gives bytes, sets them all.
fn named_fields(command: &Command, node: &Node) -> Vec<usize> {
    let fields = &command.layout.fields;
    if node.get("if").is_some() && command.layout.field("if").is_none() {
        return ["then", "else"]
            .iter()
            .filter_map(|key| node.get(key))
            .flat_map(|node| named_fields(command, node))
            .collect();
    }
    let named: Vec<_> = (0..fields.len()).filter(|index| node.get(&fields[*index].name).is_some()).collect();
    if named.is_empty() || node.get(arguments::AS_BYTES).is_some() { (0..fields.len()).collect() } else { named }
}
