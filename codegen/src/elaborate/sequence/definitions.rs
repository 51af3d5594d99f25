//! The sequences, waveforms and settings that apply to one panel, after inheritance.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::{
    arguments,
    settings::{Setting, is_action, named_fields},
    steps::{self, Expander},
};
use crate::{
    elaborate::{
        controller::{Chip, find_command},
        defaults, names,
    },
    inherit::{self, WholePanel},
    model::{CommandKind, Entry, Mode, Panel, Word},
    read::{
        Content, Node, Text,
        shape::{Entries, Keyword, items},
        spec::RawWaveform,
    },
    report::{Report, Span},
};

#[derive(Default)]
pub(crate) struct Definitions<'a> {
    sequences: BTreeMap<&'a str, (&'a Text, &'a Node)>,
    /// `None` for one that was reported as wrong.
    pub waveforms: BTreeMap<&'a str, (&'a Text, Option<&'a RawWaveform>)>,
    pub settings: Vec<Setting<'a>>,
    /// The modes that OTP has no waveform for, each where the panel lists it.
    pub needs_waveform: Vec<Keyword<Mode>>,
    /// The names that some step runs, or that replace an inherited sequence.
    used: HashSet<&'a str>,
    /// The `reason` of each step that gives one, by the place of its command's name.
    pub reasons: HashMap<Span, Text>,
    /// The text of the spec that is being checked, without what it inherits.
    extent: Span,
    /// The sequence at whose end settings are added.
    settings_after: &'a str,
    /// Some sequences could not be read, so one that is not found may exist.
    pub is_damaged: bool,
}

impl<'a> Definitions<'a> {
    pub fn of_controller(chip: &'a Chip<'_>, report: &mut Report) -> Self {
        let mut definitions = Self { is_damaged: chip.raw.damaged, extent: chip.raw.extent, ..Self::default() };
        definitions.add_steps(&chip.raw.root, &chip.raw.waveforms, report);
        definitions
    }

    pub fn of_panel(whole: &'a WholePanel<'_>, panel: &Panel, chip: &'a Chip<'_>, report: &mut Report) -> Self {
        let (is_damaged, extent) = (chip.raw.damaged || whole.damaged, whole.lineage.heir().extent);
        let mut definitions = Self { is_damaged, extent, ..Self::default() };
        definitions.add_steps(&whole.root, &whole.waveforms, report);
        let inherited = whole.lineage.specs[1..].iter().map(|raw| &raw.sequences).chain([&chip.raw.sequences]);
        definitions.used.extend(inherited.flat_map(items).map(|(name, _)| &**name));
        for (name, node) in items(&whole.settings) {
            definitions.add_setting(name, node.as_ref(), chip, report);
        }
        definitions.place_settings(panel, chip);
        let listed =
            |mode: &Keyword<Mode>| *items(&whole.modes).iter().find(|own| own.value == mode.value).unwrap_or(mode);
        definitions.needs_waveform = items(&whole.needs_waveform).iter().map(listed).collect();
        definitions
    }

    fn add_steps(&mut self, spec: &'a Node, waveforms: &'a Option<Entries<RawWaveform>>, report: &mut Report) {
        for (name, steps) in spec.get("sequences").map_or(&[][..], Node::entries) {
            if names::is_valid("sequence", name, report) {
                self.add_sequence(name, steps, report);
            }
        }
        for (name, raw) in items(waveforms) {
            let raw = raw.as_ref().filter(|raw| names::is_valid("waveform", name, report) && !raw.damaged);
            self.waveforms.insert(name, (name, raw));
            raw.iter().filter_map(|raw| raw.steps.as_ref()).for_each(|steps| self.note_references(&steps.0));
        }
    }

    fn add_sequence(&mut self, name: &'a Text, steps: &'a Node, report: &mut Report) {
        self.note_references(steps);
        // Inheritance has made every addition that had something to add to.
        if inherit::is_addition(steps) {
            report.push(name.span.unknown(format!("no sequence `{name}` is inherited to add to"), name, self.names()));
            self.is_damaged = true;
        } else {
            self.sequences.insert(name, (name, steps));
        }
    }

    fn note_references(&mut self, node: &'a Node) {
        if let Some(Content::Scalar(name)) = node.get("run").map(|target| &target.content) {
            self.used.insert(name);
        }
        self.reasons
            .extend(steps::beside_reason(node).and_then(|(name, _)| Some((name.span, node.get("reason")?.text()?))));
        match &node.content {
            Content::List(nodes) => nodes.iter().for_each(|node| self.note_references(node)),
            Content::Map(entries) => entries.iter().for_each(|(_, node)| self.note_references(node)),
            Content::Scalar(_) | Content::Empty => {}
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

    /// Finds which settings need a step of their own, from what the sequences send without one.
    fn place_settings(&mut self, panel: &Panel, chip: &'a Chip<'_>) {
        if self.settings.is_empty() {
            return;
        }
        let dry_run = |entry: Entry| {
            let mut ignored = Report::default();
            let mut expander = Expander::new(panel, &chip.broken, self, Some(entry), &mut ignored);
            self.sequence(entry.word()).map(|(name, _)| expander.run(name));
            (expander.sent, expander.visited)
        };
        let fits_wake = |setting: &Setting<'_>| {
            let mut trial = Report::default();
            Expander::new(panel, &chip.broken, self, Some(Entry::Wake), &mut trial).bare_command(setting.name);
            trial.mark() == 0 && !is_action(setting.command)
        };
        let (sent, visited) = dry_run(Entry::Wake);
        let is_added = |setting: &Setting<'_>| {
            let name = &setting.command.name;
            !sent.contains(name)
                && (fits_wake(setting)
                    || !Entry::ALL.iter().any(|entry| !entry.is_band() && dry_run(*entry).0.contains(name)))
        };
        let added: Vec<bool> = self.settings.iter().map(is_added).collect();
        self.settings.iter_mut().zip(added).for_each(|(setting, is_added)| setting.is_added = is_added);
        let part = chip.raw.settings_after.as_deref().unwrap_or(defaults::SETTINGS_AFTER);
        self.settings_after = if visited.contains(part) { part } else { Entry::Wake.word() };
    }

    pub fn sequence(&self, name: &str) -> Option<(&'a Text, &Node)> {
        self.sequences.get(name).copied()
    }

    pub fn names(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.sequences.keys().copied()
    }

    /// The sequences that the spec itself writes, in that order.
    pub fn own_sequences(&self) -> impl Iterator<Item = &'a Text> {
        let mut own: Vec<_> =
            self.sequences.values().map(|(name, _)| *name).filter(|name| self.is_own(name.span)).collect();
        own.sort_by_key(|name| name.span);
        own.into_iter()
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
        let is_home = sequence == self.settings_after;
        self.settings.iter().filter(move |setting| is_home && setting.is_added).map(|setting| setting.name)
    }
}
