//! Reads steps, expanding `run` and deciding build-time conditions.

mod chips;
mod traffic;

use std::{
    collections::{BTreeSet, HashSet},
    ops::RangeInclusive,
};

use super::{
    conditions::{Known, Undecided},
    definitions::Definitions,
};
use crate::{
    inherit::WITHDRAWN,
    model::{Chips, Entry, Panel, Step},
    read::{Content, Node, Text, number, quantity},
    report::{Report, Span, closest},
    walk::{Action, Placed},
};

pub(in crate::elaborate) const STEP_WORDS: &[&str] =
    &["reset", "wait", "delay", "run", "raw", "read", "waveform", "if", "then", "else"];
const MAX_STEPS: usize = 4096;
const MAX_DEPTH: usize = 32;

pub(super) struct Expander<'a> {
    panel: &'a Panel,
    broken: &'a [String],
    definitions: &'a Definitions<'a>,
    /// `None` for steps outside any sequence that the driver runs, which may use anything.
    entry: Option<Entry>,
    report: &'a mut Report,
    running: Vec<String>,
    depth: usize,
    count: usize,
    known: Known<'a>,
    /// Whom the steps that are being read are for.
    chips: Chips,
    /// The waveform that a `run` gave to the bare `waveform` steps in it, and whether there was one.
    bound: Option<(Text, bool)>,
    pub waveforms: BTreeSet<String>,
    pub temperatures: Option<RangeInclusive<i32>>,
    pub visited: HashSet<String>,
    pub sent: HashSet<String>,
}

impl<'a> Expander<'a> {
    pub fn new(
        panel: &'a Panel,
        broken: &'a [String],
        definitions: &'a Definitions<'a>,
        entry: Option<Entry>,
        report: &'a mut Report,
    ) -> Self {
        Self {
            panel,
            broken,
            definitions,
            entry,
            report,
            running: Vec::new(),
            depth: 0,
            count: 0,
            known: Known {
                panel,
                overrides_otp: definitions.settings.iter().any(|setting| setting.is_from_otp()),
                assumed: Vec::new(),
            },
            chips: Chips::Both,
            bound: None,
            waveforms: BTreeSet::new(),
            temperatures: None,
            visited: HashSet::new(),
            sent: HashSet::new(),
        }
    }

    pub fn run(&mut self, name: &Text) -> Vec<Placed> {
        let Some((_, steps)) = self.definitions.sequence(name) else {
            if !self.definitions.is_damaged {
                self.report.push(name.span.unknown(
                    format!("there is no sequence `{name}`"),
                    name,
                    self.definitions.names(),
                ));
            }
            return failed(name.span);
        };
        if let Some(start) = self.running.iter().position(|running| *running == name.value) {
            let mut members = self.running[start..].to_vec();
            members.sort();
            let first = self.definitions.sequence(&members[0]).map_or(name.span, |(first, _)| first.span);
            self.report.push(first.error(format!("sequence `{}` runs itself", members[0])));
            return failed(name.span);
        }
        self.visited.insert(name.value.clone());
        self.running.push(name.value.clone());
        let mut placed = self.list(steps);
        self.running.pop();
        for command in self.definitions.added_to(name) {
            placed.extend(self.bare_command(command));
        }
        placed
    }

    /// The command with no values but those of its setting.
    pub fn bare_command(&mut self, name: &Text) -> Vec<Placed> {
        let placed = self.command(name, &Node { span: name.span, content: Content::Empty });
        self.address(placed.unwrap_or_else(|| failed(name.span)))
    }

    /// The steps of a waveform that the specs hold.
    pub fn waveform(&mut self, name: &Text) -> Option<Vec<Placed>> {
        let Some((_, raw)) = self.definitions.waveforms.get(&**name) else {
            let mistake = name.span.unknown(
                format!("there is no waveform `{name}`"),
                name,
                self.definitions.waveforms.keys().copied(),
            );
            return if self.definitions.is_damaged { None } else { self.report.fail(mistake) };
        };
        self.waveforms.insert(name.value.clone());
        Some(self.list(&(*raw)?.steps.as_ref()?.0))
    }

    fn run_with_waveform(&mut self, target: &Node, waveform: &Node) -> Option<Vec<Placed>> {
        let target = self.report.ok(target.expect_text("the name of a sequence"))?;
        let name = self.report.ok(waveform.expect_text("the name of a waveform"))?;
        let (outer, mark) = (self.bound.replace((name, false)), self.report.mark());
        let placed = self.run(&target);
        let (name, is_used) = std::mem::replace(&mut self.bound, outer)?;
        if !is_used && self.report.mark() == mark {
            let help = format!("run a `custom_` sequence, or send it in a step of its own: `- waveform: {name}`");
            return self
                .report
                .fail(target.span.error(format!("`{target}` has no `waveform` step to fill")).help(help));
        }
        Some(placed)
    }

    pub fn list(&mut self, node: &Node) -> Vec<Placed> {
        let nodes = match &node.content {
            Content::Empty => return Vec::new(),
            Content::List(nodes) if self.depth < MAX_DEPTH => nodes,
            Content::List(_) => {
                self.report.push(node.span.error(format!("steps are nested deeper than the limit of {MAX_DEPTH}")));
                return failed(node.span);
            }
            _ => {
                self.report.push(node.mismatch("a list of steps").help(cure_for_no_list(node)));
                return failed(node.span);
            }
        };
        self.depth += 1;
        let mut placed = Vec::new();
        for node in nodes {
            self.count += 1;
            if self.count == MAX_STEPS + 1 {
                self.report.push(node.span.error(format!("the sequence has more steps than the limit of {MAX_STEPS}")));
            }
            if self.count > MAX_STEPS || self.report.is_full() {
                placed.extend(failed(node.span));
                break;
            }
            let steps = self.step(node).unwrap_or_else(|| failed(node.span));
            placed.extend(self.address(steps));
        }
        self.depth -= 1;
        placed
    }

    fn step(&mut self, node: &Node) -> Option<Vec<Placed>> {
        let nothing = Node { span: node.span, content: Content::Empty };
        let (name, argument) = match &node.content {
            Content::Map(_) if node.get("if").is_some() => return self.choice(node),
            Content::Map(entries) if entries.len() == 2 && node.get("run").and(node.get("waveform")).is_some() => {
                return self.run_with_waveform(node.get("run")?, node.get("waveform")?);
            }
            Content::Map(entries) => match beside_reason(node).map_or(&entries[..], std::slice::from_ref) {
                [(name, argument)] => (name.clone(), argument),
                [_, (extra, _), ..] => {
                    let help = "start a new step with `- `, or indent a command's fields further than its name";
                    return self
                        .report
                        .fail(extra.span.error(format!("`{extra}` is a second key in one step")).help(help));
                }
                [] => return self.report.fail(node.span.error("this step is empty")),
            },
            _ => (self.report.ok(node.expect_text("a step"))?, &nothing),
        };
        if let Some(chips) = self.chip_named(&name) {
            return self.for_chip(chips, &name, argument);
        }
        let action = match &*name {
            "run" => {
                let target = self.report.ok(argument.expect_text("the name of a sequence"))?;
                return Some(self.run(&target));
            }
            "waveform" if !argument.is_empty() => {
                let name = self.report.ok(argument.expect_text("the name of a waveform"))?;
                return self.waveform(&name);
            }
            "reset" if !argument.is_empty() => {
                return self.report.fail(argument.span.error(format!("`{name}` takes no value")));
            }
            "then" | "else" => {
                return self.report.fail(name.span.error(format!("`{name}` belongs in the same step as its `if`")));
            }
            "reset" => Action::Step(Step::Reset),
            "waveform" => match &mut self.bound {
                Some((name, is_used)) => {
                    *is_used = true;
                    let name = name.clone();
                    return self.waveform(&name);
                }
                None => Action::Step(Step::Waveform),
            },
            "wait" => {
                let own_deadline = if argument.is_empty() {
                    None
                } else {
                    Some(
                        self.report
                            .ok(argument.expect_text("a deadline").and_then(|text| quantity::deadline(&text)))?,
                    )
                };
                Action::Wait { own_deadline, refresh: false }
            }
            "delay" => Action::Step(Step::Delay(
                self.report
                    .ok(argument.expect_text("a time, such as `10 ms`").and_then(|text| quantity::pause(&text)))?,
            )),
            "raw" => {
                let bytes = argument.get("bytes").and_then(Node::text);
                bytes.as_ref().and_then(number::mixed_radix).into_iter().for_each(|doubt| self.report.warn(doubt));
                Action::Step(self.report.ok(traffic::raw(&name, argument))?)
            }
            "read" => Action::Step(self.read(argument)?),
            _ => return self.command(&name, argument),
        };
        Some(vec![Placed::new(name.span, action)])
    }

    fn choice(&mut self, node: &Node) -> Option<Vec<Placed>> {
        match self.known.branch(node) {
            Ok(steps) => Some(steps.map(|steps| self.list(steps)).unwrap_or_default()),
            Err(undecided) => self.each_case(undecided, |this| this.choice(node)),
        }
    }

    /// A choice at run time between what `encode` gives if the condition holds and if it does not.
    fn each_case(
        &mut self,
        undecided: Undecided,
        encode: impl Fn(&mut Self) -> Option<Vec<Placed>>,
    ) -> Option<Vec<Placed>> {
        let (condition, span) = match undecided {
            Undecided::Until(condition, span) => (condition, span),
            Undecided::Wrong(mistake) => return self.report.fail(mistake),
        };
        let [then, otherwise] = [true, false].map(|holds| {
            self.known.assumed.push((condition, holds));
            let steps = encode(self).unwrap_or_else(|| failed(span));
            self.known.assumed.pop();
            self.address(steps)
        });
        Some(vec![Placed::new(span, Action::If(condition, then, otherwise))])
    }
}

/// The command and its values, if `step` is one with a `reason` for a value that nothing uses.
pub(super) fn beside_reason(step: &Node) -> Option<&(Text, Node)> {
    let [first, second] = step.entries() else { return None };
    let (command, (key, reason)) = if first.0.value == "reason" { (second, first) } else { (first, second) };
    let sends = &*command.0 == "raw" || !STEP_WORDS.contains(&&*command.0);
    (key.value == "reason" && reason.text().is_some() && sends).then_some(command)
}

fn cure_for_no_list(node: &Node) -> String {
    let addition = node.entries().iter().find_map(|(key, _)| closest(key, ["before", "after"].into_iter()));
    match addition {
        _ if node.text().is_some_and(|text| text.value == WITHDRAWN) => "write `[]` to withdraw a sequence".to_owned(),
        Some(word) if node.get(word).is_none() => format!("did you mean `{word}`?"),
        _ => "start each step with `- `".to_owned(),
    }
}

fn failed(span: Span) -> Vec<Placed> {
    vec![Placed::new(span, Action::Failed(None))]
}
